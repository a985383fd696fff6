"""Runs a case on the interlocking, and fails it for anything that it does not own up to."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress

from bivio.features.feature import Group
from bivio.findings import InputError, Place
from bivio.interlocking import why
from bivio.interlocking.engine import Entry, Interlocking, Outcome, Unmet
from bivio.model import terms
from bivio.model.plant_model import Duty, Provision
from bivio.model.wording import Text, say
from bivio.rulebook.scalar import plain
from bivio.scenarios.case import LEAVING, Case, CaseStep
from bivio.scenarios.vocabulary import OWED, Act, Expire, Journal, See, Verdict, Wait

Onlooker = Callable[[Interlocking, CaseStep, list[Outcome]], None]


class StepError(AssertionError):
    def __init__(self, place: Place, *lines: str) -> None:
        super().__init__("\n".join([f"{place}: {lines[0]}", *lines[1:]]))
        self.place, self.lines = place, lines
        self.summary = ", ".join(line for line in lines if line is lines[0] or line.startswith("but"))


def perform(plant: Interlocking, step: Act | Wait | Expire, blanks: dict[str, str] | None = None) -> Outcome:
    if isinstance(step, Act):
        return plant.do(step.action, blanks)
    return plant.wait(step.seconds) if isinstance(step, Wait) else plant.expire(step.timer)


def closing_admissions(lines: Sequence[CaseStep]) -> list[CaseStep]:
    """What is said to be still owed, once nothing more is done."""
    last = max((n for n, line in enumerate(lines) if line.kind != "then" and line.flow not in LEAVING), default=-1)
    return [line for line in lines[last + 1 :] if line.verdict in OWED]


class ScenarioRun:
    def __init__(self, case: Case, onlooker: Onlooker | None = None, at_rest: Interlocking | None = None) -> None:
        self.case = case
        self.language = case.scenario.language
        self.onlooker = onlooker
        self.plant = (at_rest or case.installation.at_rest).copy()
        if case.opening.lead:
            self.plant.wait(case.opening.lead)
        self.last = Outcome(impossible=True)  # no step has been taken yet
        self.journal: list[Entry] = []
        self.owned: set[Provision] = set()
        self.done = 0  # lines
        self.stated = 0  # of the scenario's own steps

    def run(self) -> None:
        for _ in self.case.scenario.steps[1:]:
            self.advance()

    def advance(self) -> None:
        """Runs the scenario's next step, with whatever the checklist is followed for on the way."""
        case, course = self.case, self.case.course
        stop = course.stops[self.stated] if course else self.stated + 1
        self.stated += 1
        try:
            while self.done < stop:
                self.step(case.lines[self.done])
            if course and course.stuck and self.done == len(case.lines):
                raise StepError(course.stuck.place, course.stuck.message, *filter(None, [course.stuck.hint]))
            if self.stated == len(case.scenario.steps) - 1:
                self.finish()
        except StepError as failure:
            raise StepError(failure.place, *failure.lines, *self.way_here()) from None

    def way_here(self) -> list[str]:
        case = self.case
        if not (case.course or case.choices.each or case.choices.fixed):
            return []
        phases: list[Group] = []
        for line in case.lines[: self.done + 1]:
            if line.phase and line.kind != "given" and line.phase not in phases[-1:]:
                phases.append(line.phase)
        way = [f'  in phase "{phases[-1].name}"'] if phases else []
        way += [f"  by way of: {' > '.join(phase.name for phase in phases[:-1])}"] if phases[1:] else []
        return [*way, f'  testing "{case.scenario.name}" ({case.scenario.place}) on {case.name}']

    def step(self, line: CaseStep) -> None:
        meaning, outcomes = line.meaning, []
        if isinstance(meaning, See):
            self.see(line, meaning)
        elif isinstance(meaning, Verdict):
            self.judge(line, meaning)
        elif isinstance(meaning, Journal):
            if not any(meaning.holds in plain(words) for entry in self.journal for words in entry.text.values()):
                written = [f"  {self.say(entry.text)}" for entry in self.journal] or ["  nothing"]
                raise StepError(
                    line.step.place, f'expected the journal to hold "{meaning.holds}", but it has:', *written
                )
        elif line.events:
            outcomes = [self.take(line, step) for step in line.events]
        if self.onlooker:
            self.onlooker(self.plant, line, outcomes)
        self.done += 1

    def say(self, text: Text) -> str:
        return say(text, self.language)

    def told(self, unmet: Iterable[Unmet]) -> list[str]:
        return [line for each in unmet for line in why.told(why.why_unmet(self.plant, each), self.language)]

    def advice(self, kind: str, subject: Text) -> str:
        return f"If that is meant, say: Then {self.say(self.case.installation.vocabulary.verdict(kind, subject).words)}"

    def take(self, line: CaseStep, step: Act | Wait | Expire) -> Outcome:
        place, doing = line.step.place, f'"{self.say(step.words)}"'
        try:
            self.last = outcome = perform(self.plant, step, line.blanks)
        except InputError as error:
            raise StepError(place, str(error)) from None
        self.journal += outcome.entries
        if outcome.impossible:
            if step is line.meaning and any(it.kind == "impossible" for it in self.case.verdicts_after(self.done)):
                return outcome
            if not isinstance(step, Act):
                raise StepError(place, "that timer is not running")
            needs = terms.slots_in(step.action.possible)
            state = ", ".join(f"{self.plant.model.slots[n].name} is {terms.spell(self.plant.values[n])}" for n in needs)
            raise StepError(place, f"{doing} cannot happen now {why.cited(step.action)}", f"  here {state}")
        if not (outcome.refusals or outcome.breaches or outcome.hazards):
            return outcome
        verdicts = self.case.verdicts_after(self.done) if step is line.meaning else []
        self.owned.update(
            each for verdict in verdicts if verdict.kind in ("breach", "hazard") for each in verdict.about
        )
        if outcome.refusals and not any(verdict.kind.startswith("refused") for verdict in verdicts):
            advice = self.advice("refused-for", outcome.refusals[0].conditions[0].says)
            raise StepError(
                place, f"expected {doing} to work, but the apparatus refuses", *self.told(outcome.refusals), advice
            )
        for breach in () if self.case.scenario.is_demonstration else outcome.breaches:
            duty = breach.provision
            if duty not in self.owned and isinstance(duty, Duty):
                problem = f"{doing} breaks the duty to {self.say(duty.to)}"
                leads_to = self.leads_to(outcome)
                raise StepError(place, problem, *self.told([breach]), *leads_to, self.advice("breach", duty.to))
        for danger in outcome.hazards:
            if danger not in self.owned:
                problem = f"after {doing}, the danger is that {self.say(danger.hazard)}"
                raise StepError(
                    place, problem, *self.told([self.plant.unmet(danger)]), self.advice("hazard", danger.hazard)
                )
        return outcome

    def leads_to(self, outcome: Outcome) -> list[str]:
        """The first hazard that the rest of the run would meet, which says why the duty matters."""
        plant, hazards, place = self.plant.copy(), outcome.hazards, self.case.lines[self.done].step.place
        for line in self.case.lines[self.done + 1 :]:
            if not hazards:
                with suppress(InputError):
                    hazards = [each for step in line.events for each in perform(plant, step).hazards]
                place = line.step.place
        return [f"and at {place}, the danger is that {self.say(each.hazard)}" for each in hazards]

    def see(self, line: CaseStep, expected: See) -> None:
        indication = expected.indication
        value = self.plant.read(indication.term)
        if value != expected.value:
            found = indication.reads.get(value) or {"": f"{indication.id} is {terms.spell(value)}"}
            raise StepError(
                line.step.place,
                f"expected: {self.say(expected.words)}",
                f"but found: {self.say(found)} ({self.plant.model.id})",
                *why.told(why.why(self.plant, indication.term), self.language),
            )

    def judge(self, line: CaseStep, verdict: Verdict) -> None:
        last, kind = self.last, verdict.kind
        found: list[Unmet] = []
        if kind in ("allowed", "refused", "refused-for"):
            found = last.refusals
            failed = [condition for unmet in found for condition in unmet.conditions]
            holds = not last.impossible and bool(found) == (kind != "allowed")
            holds &= kind != "refused-for" or any(
                each.says == known.says for each in failed for known in verdict.conditions
            )
        elif kind == "impossible":
            holds = last.impossible
        elif kind.startswith("design"):
            holds = all(condition.met is True for condition in verdict.conditions) == (kind == "design-met")
        elif kind == "hazard":
            holds = any(self.plant.model.properties[number] in verdict.about for number in self.plant.violated)
        else:
            found = last.breaches if kind == "breach" else self.plant.outstanding()
            holds = any(unmet.provision in verdict.about for unmet in found)
        if not holds:
            instead = "but found instead:" if found else "but that is not so"
            raise StepError(line.step.place, f"expected: {self.say(verdict.words)}", instead, *self.told(found))

    def finish(self) -> None:
        case, place = self.case, self.case.lines[-1].step.place
        if not case.scenario.is_right_way:
            return
        owed = case.course.owed if case.course else closing_admissions(case.lines)
        admitted = [line.meaning.about for line in owed if isinstance(line.meaning, Verdict)]
        for line, about in zip(owed, admitted, strict=True):
            if line.verdict == "outstanding" and not any(it.provision in about for it in self.plant.outstanding()):
                raise StepError(line.step.place, "this is said to remain, but has been done by the end")
        for unmet in self.plant.outstanding():
            duty = unmet.provision
            if isinstance(duty, Duty) and not any(duty in about for about in admitted):
                advice = [self.advice("outstanding", duty.to)] if duty.due == "by-the-end" else []
                problem = f"the procedure ends without keeping the duty to {self.say(duty.to)}"
                raise StepError(place, problem, *self.told([unmet]), *advice)
