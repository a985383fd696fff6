"""Between runs of events and Gherkin."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from bivio.interlocking.engine import Interlocking, Outcome
from bivio.model.plant_model import Property
from bivio.model.wording import capital, say
from bivio.proof.regime import Event
from bivio.rulebook.scalar import plain
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.installation import Installation, Installations
from bivio.scenarios.run import ScenarioRun, StepError, perform
from bivio.scenarios.vocabulary import Act, Expire, Wait, waiting

Step = tuple[str, str, list[str]]
"""A keyword, its sentence and the rows below it."""


def as_feature(
    installations: Installations, installation: Installation, events: Sequence[Event], broken: Property
) -> str:
    """A scenario that passes for as long as the hazard can be reached this way."""
    steps = _steps(installation, events, broken, by_waiting=True) or _steps(
        installation, events, broken, by_waiting=False
    )
    titles = {code: plain(capital(say(broken.hazard, code))) for code in installation.model.languages.codes}
    title, others = titles.pop("en"), [f"Title ({code}): {words}" for code, words in titles.items()]
    lines = ["@apparatus", f"Feature: {title}", *(f"  {each}" for each in others), ""]
    lines += [f"  Scenario: {title}", *(f"    {each}" for each in others)]
    previous = ""
    for keyword, words, table in [("Given", say(installations.opening_of(installation.model).words, "en"), []), *steps]:
        lines += [f"    {'And' if keyword == previous else keyword} {plain(words)}", *table]
        previous = keyword
    return "\n".join(lines) + "\n"


def _steps(installation: Installation, events: Sequence[Event], broken: Property, by_waiting: bool) -> list[Step]:
    """Timers run out in their own time if that leads to the same hazard, and otherwise by name. Else nothing."""
    plant, steps = installation.at_rest.copy(), list[Step]()
    named = {each.timer: each for each in installation.vocabulary.meanings if isinstance(each, Expire)}

    def danger(hazard: Property) -> Step:
        return "Then", say(installation.vocabulary.verdict("hazard", hazard.hazard).words, "en"), []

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
        lasting = [each for each in outcome.hazards if installation.model.properties.index(each) in plant.violated]
        if outcome.impossible or outcome.refusals or lasting != outcome.hazards:
            return []
        said = list(map(danger, outcome.hazards))
        steps += [each for n, each in enumerate(said) if each not in said[:n]]
    return (steps or [danger(broken)]) if installation.model.properties.index(broken) in plant.violated else []


def events_of_case(case: Case) -> list[Event]:
    """What a scenario does, as far as it passes."""
    events: list[Event] = []
    timers = {rule: number for number, rule in enumerate(case.installation.model.timers)}

    def look(plant: Interlocking, line: CaseStep, outcomes: list[Outcome]) -> None:
        for step, outcome in zip(line.events, outcomes, strict=True):
            events.extend([step.action] if isinstance(step, Act) else (timers[r] for r in outcome.acted if r in timers))

    with suppress(StepError):
        ScenarioRun(case, look).run()
    return events
