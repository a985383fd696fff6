"""Between runs of events and Gherkin."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from bivio.interlocking.engine import Interlocking, Outcome
from bivio.model.parts import Property
from bivio.model.wording import capital, say
from bivio.procedures.rehearsal import Rehearsal, StepError, perform
from bivio.procedures.script import Line, Script
from bivio.procedures.stage import Stage, Stages
from bivio.procedures.vocabulary import Act, Expire, Wait, waiting
from bivio.proof.regime import Event
from bivio.rulebook.scalar import plain

Step = tuple[str, str, list[str]]
"""A keyword, its sentence and the rows below it."""


def as_feature(stages: Stages, stage: Stage, events: Sequence[Event], broken: Property) -> str:
    """A scenario that passes for as long as the hazard can be reached this way."""
    steps = _steps(stage, events, broken, by_waiting=True) or _steps(stage, events, broken, by_waiting=False)
    titles = [plain(capital(say(broken.hazard, language))) for language in ("en", "it")]
    lines = ["@apparatus", f"Feature: {titles[0]}", f"  Title (it): {titles[1]}", ""]
    lines += [f"  Scenario: {titles[0]}", f"    Title (it): {titles[1]}"]
    previous = ""
    for keyword, words, table in [("Given", say(stages.opening_of(stage.model).words, "en"), []), *steps]:
        lines += [f"    {'And' if keyword == previous else keyword} {plain(words)}", *table]
        previous = keyword
    return "\n".join(lines) + "\n"


def _steps(stage: Stage, events: Sequence[Event], broken: Property, by_waiting: bool) -> list[Step]:
    """Timers run out in their own time if that leads to the same hazard, and otherwise by name. Else nothing."""
    plant, steps = stage.at_rest.copy(), list[Step]()
    named = {each.timer: each for each in stage.vocabulary.meanings if isinstance(each, Expire)}

    def danger(hazard: Property) -> Step:
        return "Then", say(stage.vocabulary.verdict("hazard", hazard.hazard).words, "en"), []

    for event in events:
        step: Act | Wait | Expire
        if not isinstance(event, int):
            step = Act(event.says, event)
            blanks = [f"      | {name} | … |" for name in (event.form.blanks if event.form else ())]
            steps.append(("Given" if event.hidden else "When", say(event.says, "en"), blanks))
        elif event in plant.deadlines:
            step = waiting(plant.deadlines[event] - plant.now) if by_waiting else named[event]
            steps.append(("When", say(step.words, "en"), []))
        else:
            continue  # it ran out in an earlier wait
        outcome = perform(plant, step)
        lasting = [each for each in outcome.hazards if stage.model.properties.index(each) in plant.violated]
        if outcome.impossible or outcome.refusals or lasting != outcome.hazards:
            return []
        steps += map(danger, outcome.hazards)
    return (steps or [danger(broken)]) if stage.model.properties.index(broken) in plant.violated else []


def events_of_script(script: Script) -> list[Event]:
    """What a scenario does, as far as it passes."""
    events: list[Event] = []
    timers = {rule: number for number, rule in enumerate(script.stage.model.timers)}

    def look(plant: Interlocking, line: Line, outcomes: list[Outcome]) -> None:
        for step, outcome in zip(line.events, outcomes, strict=True):
            events.extend([step.action] if isinstance(step, Act) else (timers[r] for r in outcome.acted if r in timers))

    with suppress(StepError):
        Rehearsal(script, look).run()
    return events
