"""What staff see before they act, and which of it is owed to a fault."""

from __future__ import annotations

from itertools import takewhile

from bivio.interlocking.engine import Interlocking
from bivio.model.parts import Action
from bivio.procedures.rehearsal import perform
from bivio.procedures.script import Line, Script
from bivio.procedures.vocabulary import See


def opening_of(script: Script) -> list[Line]:
    """The lines before the first action."""
    return list(takewhile(lambda line: line.kind != "when", script.lines))


def set_up(script: Script, fault: Action | None) -> Interlocking:
    """The scenario's starting position with another fault, or none, in place of its own."""
    plant = script.stage.at_rest.copy()
    plant.wait(script.opening.lead)
    for line in opening_of(script):
        if not line.fault:
            for step in line.events:
                perform(plant, step)
        elif fault:
            plant.do(fault)
            fault = None
    return plant


def signs_of(script: Script) -> list[Line]:
    """The opening observations that would not be made without the scenario's faults."""
    if not any(line.fault for line in opening_of(script)):
        return []
    sound = set_up(script, None)
    return [
        line
        for line in opening_of(script)
        if isinstance(seen := line.meaning, See)
        and not seen.indication.record.hidden
        and sound.read(seen.indication.term) != seen.value
    ]
