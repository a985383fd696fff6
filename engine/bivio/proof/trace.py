"""Between runs of events and Gherkin."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from bivio.interlocking.engine import Interlocking, Outcome
from bivio.model.parts import Property
from bivio.model.wording import capital, say
from bivio.procedures.rehearsal import Rehearsal, StepError
from bivio.procedures.script import Line, Script
from bivio.procedures.stage import Stage, Stages
from bivio.procedures.vocabulary import Act, Expire, Wait, waiting
from bivio.proof.regime import Event
from bivio.rulebook.scalar import plain


def as_feature(stages: Stages, stage: Stage, events: Sequence[Event], broken: Property) -> str:
    """A scenario that passes for as long as the hazard can be reached this way."""
    steps: list[tuple[str, str, list[str]]] = [("Given", say(stages.opening_of(stage.model).words, "en"), [])]
    plant = stage.at_rest.copy()
    for event in events:
        if isinstance(event, int):
            plant, outcome, passing = _run_out(plant, event, stage)
            steps.append(("When", say(passing.words, "en"), []))
        else:
            outcome = plant.do(event)
            blanks = [f"      | {name} | … |" for name in (event.form.blanks if event.form else ())]
            steps.append(("Given" if event.hidden else "When", say(event.says, "en"), blanks))
        for danger in outcome.hazards:
            steps.append(("Then", say(stage.vocabulary.verdict("hazard", danger.hazard).words, "en"), []))
    if not events:
        steps.append(("Then", say(stage.vocabulary.verdict("hazard", broken.hazard).words, "en"), []))
    titles = [plain(capital(say(broken.hazard, language))) for language in ("en", "it")]
    lines = ["@apparatus", f"Feature: {titles[0]}", f"  Title (it): {titles[1]}", ""]
    lines += [f"  Scenario: {titles[0]}", f"    Title (it): {titles[1]}"]
    previous = ""
    for keyword, words, table in steps:
        lines += [f"    {'And' if keyword == previous else keyword} {plain(words)}", *table]
        previous = keyword
    return "\n".join(lines) + "\n"


def _run_out(plant: Interlocking, timer: int, stage: Stage) -> tuple[Interlocking, Outcome, Wait | Expire]:
    """By waiting, where that comes to the same; otherwise by name."""
    waited, seconds = plant.copy(), plant.deadlines[timer] - plant.now
    outcome, by_waiting = plant.expire(timer), waited.wait(seconds)
    if seconds > 0 and waited.values == plant.values and by_waiting.acted == outcome.acted:
        return waited, by_waiting, waiting(seconds)
    return (
        plant,
        outcome,
        next(each for each in stage.vocabulary.meanings if isinstance(each, Expire) and each.timer == timer),
    )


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
