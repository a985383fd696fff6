"""Tries each checklist against the faults that it was not written for."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from bivio.interlocking.engine import Interlocking, Outcome
from bivio.model.parts import Action, Property
from bivio.procedures.checklist import Checklist, Node, sight
from bivio.procedures.rehearsal import perform
from bivio.procedures.script import Line, Script
from bivio.procedures.vocabulary import Act, Expire, See, Situation, Wait


@dataclass(frozen=True)
class Gap:
    """Another fault shows the same symptoms, and the checklist fails it at `line`."""

    fault: Action
    line: Line
    hazard: Property | None  # none: the checklist has no branch for what is seen there


def gaps_in(checklist: Checklist) -> list[Gap]:
    root, model = checklist.root, checklist.stage.model
    written_for = {line.meaning.action for script in root.scripts for line in script.lines if _is_fault(line)}  # type: ignore[union-attr]
    others = [action for action in model.actions if action.hidden and action not in written_for]
    gaps: dict[Action, Gap] = {}
    for script in root.scripts:
        opening = [line for line in _before_first_action(script) if line.kind == "given"]
        symptoms = [line for line in _before_first_action(script) if line.kind == "then" and sight(line)]
        if not any(map(_is_fault, opening)) or _seen(_set_up(script, opening, None), symptoms):
            continue  # the symptoms are no sign of a fault
        for fault in others:
            if fault not in gaps and _seen(plant := _set_up(script, opening, fault), symptoms):
                assert plant
                if gap := _follow(plant, root, fault):
                    gaps[fault] = gap
    return list(gaps.values())


def _is_fault(line: Line) -> bool:
    return isinstance(line.meaning, Act) and line.meaning.action.hidden


def _before_first_action(script: Script) -> Iterator[Line]:
    for line in script.lines:
        if line.kind == "when":
            return
        yield line


def _set_up(script: Script, opening: list[Line], fault: Action | None) -> Interlocking | None:
    """The scenario's starting position with another fault, or none, in place of its own."""
    plant = script.stage.at_rest.copy()
    for line in opening:
        if not _is_fault(line):
            for step in line.meaning.steps if isinstance(line.meaning, Situation) else [line.meaning]:
                assert isinstance(step, Act | Wait | Expire)
                outcome = perform(plant, step)
                if outcome.impossible or outcome.refusals:
                    return None
        elif fault:
            if plant.do(fault).impossible:
                return None
            fault = None
    return plant


def _seen(plant: Interlocking | None, sights: list[Line], last: Outcome | None = None) -> bool:
    return plant is not None and _unseen(plant, sights, last) is None


def _unseen(plant: Interlocking, sights: list[Line], last: Outcome | None) -> Line | None:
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
            fitting = next((branch for branch in node.branches if _seen(plant, branch.sights, last)), None)
            if not fitting:
                return Gap(fault, node.branches[0].sights[0], None)
            node = fitting
        elif not node.next:
            return None
        else:
            line = node.action[0]
            assert isinstance(line.meaning, Act | Wait | Expire)
            last = perform(plant, line.meaning)
            if last.hazards or last.impossible:
                return Gap(fault, line, last.hazards[0] if last.hazards else None)
            node = node.next
