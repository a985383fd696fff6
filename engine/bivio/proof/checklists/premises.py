"""What a checklist's proof takes from the scenarios and from the plant's own proof."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from bivio.checklists.checklist import Checklist
from bivio.checklists.symptoms import opening_cases, opening_of, signs_of
from bivio.checklists.tree import sight
from bivio.findings import InputError
from bivio.model import terms
from bivio.model.plant_model import Property
from bivio.model.terms import Term
from bivio.proof.regime import Event
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.run import perform
from bivio.scenarios.vocabulary import Act, See

Lead = tuple[int, tuple[Event, ...]]
"""A combination of choices, and the events by which a scenario comes to the opening."""


@dataclass(frozen=True)
class Premises:
    sweeps: int
    doubted: list[Property]  # the plant's proof does not hold these for every run that keeps the duties
    holes: list[Property]  # those that fail only as their finding says
    cards: list[Term]  # each way in which a fault leads to a checklist from the finder
    for_a_fault: bool
    inherited: dict[int, set[int]]
    leads: list[Lead]


def shown(steps: Iterable[CaseStep]) -> Term:
    seen = (step.meaning for step in steps if sight(step.meaning))
    return terms.every(terms.equal(it.indication.term, it.value) for it in seen if isinstance(it, See))


class Openings:
    """How a checklist's scenarios come to open it."""

    def __init__(self, checklist: Checklist, cases: list[Case]) -> None:
        """`cases` are the whole runs of its procedure."""
        self.checklist, self.cases = checklist, opening_cases(checklist, cases)
        self.inherited: dict[int, set[int]] = {each: set() for each in sorted(checklist.combinations)}  # duties owed
        leads: dict[Lead, None] = {}
        timers = {rule: number for number, rule in enumerate(checklist.model.timers)}
        for case in self.cases:
            plant, events = checklist.installation.at_rest.copy(), list[Event]()
            with suppress(InputError):  # the scenario's own failure
                events += [timers[it] for it in plant.wait(case.opening.lead).acted if it in timers]
                for step in (step for line in opening_of(case) for step in line.events):
                    acted = perform(plant, step).acted
                    events += [step.action] if isinstance(step, Act) else [timers[it] for it in acted if it in timers]
            self.inherited[case.combination] |= plant.owed
            leads[case.combination, tuple(events)] = None
        self.leads = list(leads) or [(each, ()) for each in self.inherited]

    @cached_property
    def cards(self) -> list[Term]:
        offered = [] if "called" in self.checklist.feature.tags else self.cases
        return list(dict.fromkeys(shown(opening_of(case)) for case in offered if signs_of(case)))
