"""Between runs of events and Gherkin."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress

from bivio.interlocking.engine import Interlocking, Outcome
from bivio.model.plant_model import Action, Model, Property
from bivio.model.wording import Text, capital, say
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
    number = installation.model.properties.index(broken)
    steps = steps_for(installation, events, lambda plant: number in plant.violated)
    return written(installations, installation, broken.hazard, steps or [danger(installation, broken)])


def written(installations: Installations, installation: Installation, title: Text, steps: list[Step]) -> str:
    titles = {code: plain(capital(say(title, code))) for code in installation.model.languages.codes}
    first, others = titles.pop("en"), [f"Title ({code}): {words}" for code, words in titles.items()]
    lines = ["@apparatus", f"Feature: {first}", *(f"  {each}" for each in others), ""]
    lines += [f"  Scenario: {first}", *(f"    {each}" for each in others)]
    previous = ""
    for keyword, words, table in [("Given", say(installations.opening_of(installation.model).words, "en"), []), *steps]:
        lines += [f"    {'And' if keyword == previous != '#' else keyword} {plain(words)}", *table]
        previous = keyword
    return "\n".join(lines) + "\n"


def danger(installation: Installation, hazard: Property) -> Step:
    return "Then", say(installation.vocabulary.verdict("hazard", hazard.hazard).words, "en"), []


def step_of(action: Action) -> Step:
    blanks = [f"      | {name} | … |" for name in (action.form.blanks if action.form else ())]
    return "Given" if action.hidden else "When", say(action.says, "en"), blanks


def steps_for(
    installation: Installation, events: Sequence[Event | Step], arrived: Callable[[Interlocking], bool]
) -> list[Step]:
    """Timers run out in their own time if that leads to the same state, and otherwise by name. Else nothing."""
    tries = (_steps(installation, events, by_waiting) for by_waiting in (True, False))
    return next((steps for steps, plant in tries if plant and arrived(plant)), [])


def _steps(
    installation: Installation, events: Sequence[Event | Step], by_waiting: bool
) -> tuple[list[Step], Interlocking | None]:
    plant, steps = installation.at_rest.copy(), list[Step]()
    named = {each.timer: each for each in installation.vocabulary.meanings if isinstance(each, Expire)}
    for event in events:
        step: Act | Wait | Expire
        if isinstance(event, tuple):
            steps.append(event)
            continue
        if not isinstance(event, int):
            step = Act(event.says, event)
            steps.append(step_of(event))
        elif event in plant.deadlines:
            step = waiting(plant.deadlines[event] - plant.now) if by_waiting else named[event]
            steps.append(("When", say(step.words, "en"), []))
        else:
            continue  # it ran out in an earlier wait
        outcome = perform(plant, step)
        lasting = [each for each in outcome.hazards if installation.model.properties.index(each) in plant.violated]
        if outcome.impossible or outcome.refusals or lasting != outcome.hazards:
            return [], None
        said = [danger(installation, each) for each in outcome.hazards]
        steps += [each for n, each in enumerate(said) if each not in said[:n]]
    return steps, plant


def events_behind(step: Act | Wait | Expire, outcome: Outcome, model: Model) -> list[Event]:
    """A step's action, or else the timers that ran out in it."""
    return [step.action] if isinstance(step, Act) else timers_in(outcome, model)


def timers_in(outcome: Outcome, model: Model) -> list[Event]:
    timers = {rule: number for number, rule in enumerate(model.timers)}
    return [timers[rule] for rule in outcome.acted if rule in timers]


def events_of_case(case: Case) -> list[Event]:
    """What a scenario does, as far as it passes."""
    events: list[Event] = []

    def look(plant: Interlocking, line: CaseStep, outcomes: list[Outcome]) -> None:
        for step, outcome in zip(line.events, outcomes, strict=True):
            events.extend(events_behind(step, outcome, plant.model))

    with suppress(StepError):
        ScenarioRun(case, look).run()
    return events
