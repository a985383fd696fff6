"""Tries each checklist against the faults that it was not written for."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from bivio.checklists.checklist import Checklist, Node, sight
from bivio.checklists.symptoms import opening_of, set_up, signs_of
from bivio.interlocking.engine import Interlocking, Outcome
from bivio.model.plant_model import Action, Property
from bivio.scenarios.case import CaseStep
from bivio.scenarios.run import perform
from bivio.scenarios.vocabulary import See


@dataclass(frozen=True)
class Gap:
    """Another fault shows the same symptoms, and the checklist fails it at `line`."""

    fault: Action
    line: CaseStep
    hazard: Property | None  # none: the checklist has no branch for what is seen there


Skipped = Literal["no-fault", "no-sign", "no-look-alike"]


@dataclass(frozen=True)
class Tried:
    gaps: list[Gap]
    faults: int  # the look-alikes with which the checklist was followed
    skipped: Skipped | None  # why there were none


def try_look_alikes(checklist: Checklist) -> Tried:
    root, model = checklist.root, checklist.installation.model
    written_for = {line.fault for case in root.cases for line in case.lines}
    others = [action for action in model.actions if action.hidden and action not in written_for]
    gaps: dict[Action, Gap] = {}
    alike: set[Action] = set()
    showing = list(filter(signs_of, root.cases))
    for case in showing:
        symptoms = [line for line in opening_of(case) if line.kind == "then" and sight(line)]
        for fault in (each for each in others if each not in gaps):
            plant = set_up(case, fault)
            if not _unseen(plant, symptoms, None):
                alike.add(fault)
                if gap := _follow(plant, root, fault):
                    gaps[fault] = gap
    if alike:
        return Tried(list(gaps.values()), len(alike), None)
    faulty = any(line.fault for case in root.cases for line in opening_of(case))
    return Tried([], 0, "no-look-alike" if showing else "no-sign" if faulty else "no-fault")


def _unseen(plant: Interlocking, sights: list[CaseStep], last: Outcome | None) -> CaseStep | None:
    for line in sights:
        if isinstance(line.meaning, See):
            if plant.read(line.meaning.indication.term) != line.meaning.value:
                return line
        elif last and sight(line) == ("allowed", bool(last.refusals)):
            return line
    return None


def _follow(plant: Interlocking, node: Node, fault: Action) -> Gap | None:
    last = None
    while True:
        if missed := _unseen(plant, node.sights, last):
            return Gap(fault, missed, None)
        if node.branches:
            fitting = next((branch for branch in node.branches if not _unseen(plant, branch.sights, last)), None)
            if not fitting:
                return Gap(fault, node.branches[0].sights[0], None)
            node = fitting
        elif not node.next:
            return None
        else:
            line = node.action[0]
            last = perform(plant, line.events[0])
            if last.hazards or last.impossible:
                return Gap(fault, line, last.hazards[0] if last.hazards else None)
            node = node.next
