"""Runs of a checklist under faults that its scenarios do not name, for drills."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace

from bivio.checklists.checklist import Callee, Checklist, Item
from bivio.checklists.follower import Follower, Stuck
from bivio.checklists.symptoms import opening_cases, opening_of
from bivio.findings import InputError
from bivio.interlocking.engine import Interlocking
from bivio.model.plant_model import Action
from bivio.scenarios.case import Case, CaseStep, Course
from bivio.scenarios.run import ScenarioRun, StepError, perform
from bivio.scenarios.vocabulary import Act, Wait


def runs_under_other_faults(checklist: Checklist, cases: list[Case]) -> Iterator[tuple[Case, Item]]:
    """Each with its end. The fault changes what staff see, and the run passes as a scenario would have to."""
    right = [it for it in cases if it.installation is checklist.installation and it.scenario.is_right_way]
    tried = {(case.combination, *faults) for case in right if len(faults := _faults(case)) == 1}
    for case in _openings(checklist, cases):
        givens = [line for line in opening_of(case) if line.kind == "given" and not line.flow]
        at = next((n for n, line in enumerate(givens) if line.fault), len(givens))
        before, after = givens[:at], [line for line in givens[at:] if not line.fault]
        start = ScenarioRun(case).plant
        _take(start, before)
        sound = _follow(checklist, case, Follower(start.copy()), after)
        for fault in checklist.model.actions:
            if not (fault.hidden and start.read(fault.possible)) or (case.combination, fault) in tried:
                continue
            failing = replace(case.lines[0], meaning=Act(fault.says, fault), kind="given", blanks={})
            follower = _follow(checklist, case, Follower(start.copy()), [failing, *after])
            if follower and not (sound and follower.trail == sound.trail):
                lines = (*before, failing, *after, *follower.steps)
                run = replace(case, lines=lines, course=Course((len(lines),), tuple(follower.owed)))
                if _passes(run):
                    tried.add((case.combination, fault))
                    yield run, follower.trail[-1][0]


def _openings(checklist: Checklist, cases: list[Case]) -> Iterator[Case]:
    """Enough of them to take in each value of each choice, and each Given. All their combinations would be too many."""
    covered: set[Hashable] = set()
    for case in opening_cases(checklist, cases):
        givens = [event for line in opening_of(case) if not line.fault for event in _events(line)]
        values = enumerate(case.choices.combinations[case.combination])
        if fresh := {("lead", case.opening.lead), ("bare", not givens), *values, *givens} - covered:
            covered |= fresh
            yield case


def _faults(case: Case) -> list[Action]:
    return [line.fault for line in case.lines if line.fault]


def _events(line: CaseStep) -> Iterator[Hashable]:
    for step in line.events:
        yield step.action if isinstance(step, Act) else step.seconds if isinstance(step, Wait) else (step.timer,)


def _take(plant: Interlocking, lines: list[CaseStep]) -> None:
    for step in (step for line in lines for step in line.events):
        perform(plant, step)


def _follow(checklist: Checklist, case: Case, follower: Follower, givens: list[CaseStep]) -> Follower | None:
    try:
        _take(follower.plant, givens)
        follower.carry_out(Callee(checklist, case.combination), called=False)
    except (Stuck, InputError):
        return None
    return follower


def _passes(case: Case) -> bool:
    """The follower does not look for broken duties, nor for what is left owing."""
    run = ScenarioRun(case)
    try:
        for line in case.lines:
            run.step(line)
        run.finish()
    except StepError:
        return False
    return True
