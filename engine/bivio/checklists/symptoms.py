"""What staff see before they act, and which of it is owed to a fault."""

from __future__ import annotations

from itertools import takewhile

from bivio.checklists.checklist import Checklist
from bivio.interlocking.engine import Interlocking
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.run import perform
from bivio.scenarios.vocabulary import See


def opening_cases(checklist: Checklist, cases: list[Case]) -> list[Case]:
    """Of a procedure's whole runs, those of this checklist whose own steps open it."""
    return [
        case
        for case in cases
        if case.installation is checklist.installation
        and case.scenario.is_right_way
        and not any(line.followed and line.kind != "given" for line in opening_of(case, with_action=True))
    ]


def opening_of(case: Case, with_action: bool = False) -> list[CaseStep]:
    """The lines before the first action."""
    count = len(list(takewhile(lambda line: line.kind != "when", case.lines)))
    return list(case.lines[: count + with_action])


def _without_faults(case: Case) -> Interlocking:
    """The scenario's starting position, had its faults not arisen."""
    plant = case.installation.at_rest.copy()
    plant.wait(case.opening.lead)
    for line in opening_of(case):
        if not line.fault:
            for step in line.events:
                perform(plant, step)
    return plant


def signs_of(case: Case) -> list[CaseStep]:
    """The opening observations that would not be made without the scenario's faults."""
    if not any(line.fault for line in opening_of(case)):
        return []
    sound = _without_faults(case)
    return [
        line
        for line in opening_of(case)
        if isinstance(seen := line.meaning, See)
        and not seen.indication.record.hidden
        and sound.read(seen.indication.term) != seen.value
    ]
