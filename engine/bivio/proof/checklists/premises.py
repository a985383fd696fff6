"""What a checklist's proof takes from the scenarios and from the plant's own proof."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from bivio.checklists.checklist import Checklist
from bivio.checklists.symptoms import opening_cases, opening_of, signs_of
from bivio.checklists.tree import sight
from bivio.findings import InputError
from bivio.model import terms
from bivio.model.plant_model import Property
from bivio.model.terms import Term
from bivio.proof.regime import Event
from bivio.proof.trace import events_behind, timers_in
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.run import perform
from bivio.scenarios.vocabulary import See

Lead = tuple[int, tuple[Event, ...]]
"""A combination of choices, and the events by which a scenario comes to the opening."""


@dataclass(frozen=True)
class Premises:
    sweeps: int
    holes: list[Property]  # those that fail as their finding says. The rest hold while no duty is broken
    cards: list[Term]  # of all the plant's checklists
    own: Openings


def shown(steps: Iterable[CaseStep]) -> Term:
    seen = (step.meaning for step in steps if sight(step.meaning))
    return terms.every(terms.equal(it.indication.term, it.value) for it in seen if isinstance(it, See))


class Openings(NamedTuple):
    """How a checklist's scenarios come to open it."""

    cards: list[Term]  # what staff see, for each that a fault brings from the finder
    inherited: dict[int, set[int]]  # for each combination, the duties that it settles or starts by owing
    leads: list[Lead]


def openings_of(checklist: Checklist, cases: list[Case]) -> Openings:
    """`cases` are the whole runs of its procedure."""
    cases, leads = opening_cases(checklist, cases), dict[Lead, None]()
    declared = [n for n, duty in enumerate(checklist.model.duties) if duty.id in checklist.feature.settles]
    inherited = {each: set(declared) for each in sorted(checklist.combinations)}
    for case in cases:
        plant, events = checklist.installation.at_rest.copy(), list[Event]()
        with suppress(InputError):  # the scenario's own failure
            events += timers_in(plant.wait(case.opening.lead), plant.model)
            for step in (step for line in opening_of(case) for step in line.events):
                events += events_behind(step, perform(plant, step), plant.model)
        inherited[case.combination] |= plant.owed
        leads[case.combination, tuple(events)] = None
    offered = [] if checklist.feature.is_called else cases
    cards = dict.fromkeys(shown(opening_of(case)) for case in offered if signs_of(case))
    return Openings(list(cards), inherited, list(leads) or [(each, ()) for each in inherited])
