"""What a checklist's proof takes from the scenarios and from the plant's own proof."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass

from bivio.checklists.checklist import Checklist
from bivio.checklists.symptoms import opening_cases, opening_of, signs_of
from bivio.checklists.tree import sight
from bivio.findings import InputError
from bivio.model import terms
from bivio.model.plant_model import Property
from bivio.model.terms import Term
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.run import perform
from bivio.scenarios.vocabulary import See


@dataclass(frozen=True)
class Premises:
    sweeps: int
    doubted: list[Property]  # the plant's proof does not hold these for every run that keeps the duties
    holes: list[Property]  # those that fail only as their finding says
    cards: list[Term]  # each way in which a fault leads to a checklist from the finder
    for_a_fault: bool
    inherited: dict[int, set[int]]  # for each combination, the duties that some scenario starts by owing


def shown(steps: Iterable[CaseStep]) -> Term:
    seen = (step.meaning for step in steps if sight(step.meaning))
    return terms.every(terms.equal(it.indication.term, it.value) for it in seen if isinstance(it, See))


def cards_of(checklist: Checklist, cases: list[Case]) -> list[Term]:
    if "called" in checklist.feature.tags:
        return []
    return list(dict.fromkeys(shown(opening_of(case)) for case in opening_cases(checklist, cases) if signs_of(case)))


def inherited_by(checklist: Checklist, cases: list[Case]) -> dict[int, set[int]]:
    owed: dict[int, set[int]] = {combination: set() for combination in sorted(checklist.combinations)}
    for case in opening_cases(checklist, cases):
        plant = case.installation.at_rest.copy()
        with suppress(InputError):
            for step in (step for line in opening_of(case) for step in line.events):
                perform(plant, step)
        owed[case.combination] |= plant.owed
    return owed
