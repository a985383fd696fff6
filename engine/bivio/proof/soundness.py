"""Tries each checklist against the faults that it was not written for."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from bivio.checklists.checklist import Callee, Checklist
from bivio.checklists.follower import Follower, Stuck
from bivio.checklists.symptoms import opening_cases, opening_of, set_up, signs_of
from bivio.checklists.tree import sight
from bivio.findings import Place
from bivio.model.plant_model import Action, Property
from bivio.scenarios.case import Case
from bivio.scenarios.vocabulary import See


@dataclass(frozen=True)
class Gap:
    """Another fault shows the same symptoms, and the checklist fails it at `place`."""

    fault: Action
    place: Place
    hazard: Property | None  # none: the checklist has no branch for what is seen there


Skipped = Literal["no-fault", "no-sign", "no-look-alike"]


@dataclass(frozen=True)
class Tried:
    gaps: list[Gap]
    faults: int  # the look-alikes with which the checklist was followed
    skipped: Skipped | None  # why there were none


def try_look_alikes(checklist: Checklist, cases: list[Case]) -> Tried:
    """`cases` are the whole runs of its procedure."""
    right = [case for case in cases if case.installation is checklist.installation and case.scenario.is_right_way]
    opening = opening_cases(checklist, cases)
    gaps: dict[Action, Gap] = {}
    alike: set[Action] = set()
    showing = list(filter(signs_of, opening))
    for case in showing:
        written_for = {line.fault for it in right if it.combination == case.combination for line in it.lines}
        symptoms = [line for line in opening_of(case) if isinstance(line.meaning, See) and sight(line.meaning)]
        for fault in (it for it in checklist.model.actions if it.hidden and it not in written_for and it not in gaps):
            follower = Follower(set_up(case, fault))
            if all(map(follower.sees, symptoms)):
                alike.add(fault)
                try:
                    follower.carry_out(Callee(checklist, case.combination), called=False)
                except Stuck as stuck:
                    gaps[fault] = Gap(fault, stuck.finding.place, stuck.hazard)
    if alike:
        return Tried(list(gaps.values()), len(alike), None)
    faulty = any(line.fault for case in opening for line in opening_of(case))
    return Tried([], 0, "no-look-alike" if showing else "no-sign" if faulty else "no-fault")
