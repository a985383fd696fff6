"""A scenario states only its own phase. Its course is the whole run, with the rest followed for it."""

from __future__ import annotations

from dataclasses import replace

from bivio.checklists.calls import Calls, endings_named
from bivio.checklists.checklist import Checklist, Item
from bivio.checklists.follower import Follower, Stuck
from bivio.checklists.numbering import phase_named
from bivio.checklists.rounds import go_round
from bivio.features.feature import Group
from bivio.findings import Finding
from bivio.scenarios.case import Case, CaseStep, Course, is_judged
from bivio.scenarios.run import closing_admissions
from bivio.scenarios.vocabulary import Verdict


def needs_following(case: Case) -> bool:
    return bool(case.scenario.phase) or any(line.flow for line in case.lines)


def not_followed(case: Case, why: Finding) -> Case:
    return replace(case, lines=(), course=Course((0,) * len(case.lines), stuck=why))


def followed(case: Case, checklist: Checklist | None, calls: Calls) -> Case:
    walk = _Walk(case, checklist, calls)
    stuck = None
    try:
        walk.run()
    except Stuck as error:
        stuck = error.finding
    steps = walk.follower.steps
    if not stuck and not is_judged(steps, case):
        stuck = Finding("observes-nothing", case.scenario.place, "the run observes nothing", "Add a Then step.")
    stops = [*walk.stops, *[len(steps)] * len(case.lines)][: len(case.lines) - 1]
    return replace(case, lines=tuple(steps), course=Course((*stops, len(steps)), tuple(walk.follower.owed), stuck))


class _Walk:
    def __init__(self, case: Case, checklist: Checklist | None, calls: Calls) -> None:
        self.case, self.checklist, self.calls = case, checklist, calls
        plant = case.installation.at_rest.copy()
        plant.wait(case.opening.lead)
        self.follower = Follower(plant)
        self.stops: list[int] = []
        self.at: Item | None = None  # the first item of the phase that staff have come to

    def run(self) -> None:
        case, follower, checklist = self.case, self.follower, self.checklist
        begun = False
        for number, line in enumerate(case.lines):
            if line.flow == "reached" and begun:
                raise Stuck(line, "staff are in the scenario's own phase by now", "Put this among the opening Givens.")
            if line.flow == "reached":
                self.come_to(phase_named(line, checklist.feature) if checklist else None, line)
            elif line.kind != "given" and not begun:
                begun = True
                if case.scenario.phase:
                    self.come_to(case.scenario.phase, line)
                    assert self.at
                    go_round(follower, self.at, case.combination, case.lines[number:])
                else:
                    self.open(line)
            follower.do(line)
            if line.flow == "call":
                self.call(line, next((it for it in case.lines[number + 1 :][:1] if it.flow == "ended"), None))
            self.stops.append(len(follower.steps))
        if not begun:
            raise Stuck(case.lines[-1], "staff neither do nor see anything in this scenario")
        if case.scenario.is_right_way and checklist:
            follower.owed += closing_admissions(case.lines)
            self.go_on(checklist, case.lines[-1])

    def come_to(self, phase: Group | None, line: CaseStep) -> None:
        checklist, combination = self.checklist, self.case.combination
        if not (checklist and phase in checklist.phases and combination in checklist.phases[phase].combinations):
            raise Stuck(line, f"there is no such phase of the checklist for {self.case.name}")
        first = checklist.phases[phase]
        if not self.at:
            self.open(line)
            self.at = checklist.start.to
            if self.at is not first:
                self.follower.expect(checklist.symptoms, combination)
        self.at = self.follower.follow(self.at, combination, until=[first])
        if self.at is not first:
            hint = "Add the Given that sends staff here, or say which choices this applies to."
            raise Stuck(line, f'the checklist ends without coming to "{phase.name}"', hint)

    def open(self, line: CaseStep) -> None:
        """What a @called procedure finds owed when it starts is its caller's to settle."""
        if self.checklist and self.checklist.feature.is_called:
            about = {unmet.provision for unmet in self.follower.plant.outstanding()}
            self.follower.owed.append(replace(line, meaning=Verdict({}, "left", {}, about)))

    def call(self, line: CaseStep, ended: CaseStep | None) -> None:
        follower, callee = self.follower, self.calls[line]
        steps, owed = len(follower.steps), len(follower.owed)
        end = follower.carry_out(callee)
        if line.kind == "given":
            done = [it for it in follower.steps[steps:] if it.kind == "when" or it.verdict]
            follower.steps[steps:] = [replace(it, kind="given") if it.kind == "when" else it for it in done]
            del follower.owed[owed:]
        if end.ending not in (endings_named(ended, callee.checklist) if ended else [""]):
            how = f'was cut short as "{end.ending}"' if end.ending else "was not cut short"
            raise Stuck(ended or line, f'"{callee.checklist.feature.name}" {how}')

    def go_on(self, checklist: Checklist, last: CaseStep) -> None:
        combination, own = self.case.combination, self.case.scenario.phase
        if last.flow == "hand-over":
            self.follower.carry_out(self.calls[last], called=False)
        elif last.flow.startswith("go"):
            self.follower.follow(checklist.phases[phase_named(last, checklist.feature)], combination)
        elif own and last.flow not in ("complete", "cut-short"):
            later = (first for phase, first in checklist.phases.items() if phase.place > own.place)
            if first := next((item for item in later if combination in item.combinations), None):
                self.follower.follow(first, combination)
