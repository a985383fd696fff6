"""Finds the scenarios that use the author's own Python steps, which may stand where no checklist is made."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from difflib import get_close_matches
from types import SimpleNamespace
from typing import Any

from bivio.checklists.course import needs_following
from bivio.features.feature import Feature, Scenario, Step
from bivio.findings import Finding, InputError, refuse
from bivio.procedures.own_code import OwnCode
from bivio.rulebook.scalar import plain
from bivio.scenarios.case import Case, bound, cases_of
from bivio.scenarios.choices import Choices
from bivio.scenarios.installation import Installations, Opening


@dataclass(frozen=True)
class OwnScenario:
    definitions: dict[Step, Any]  # behave's, for each Python step
    cases: list[Case]  # of the other steps; none where it names no plant


def step_types(steps: Iterable[Step]) -> Iterator[str]:
    """As behave has them: "*" goes on from the step before."""
    kind = "given"
    for step in steps:
        yield (kind := step.kind or kind)


def take_own_scenarios(
    feature: Feature, faults: dict[Scenario, tuple[Finding, ...]], installations: Installations, code: OwnCode
) -> dict[Scenario, OwnScenario]:
    """Takes out of `faults` those that Python steps make whole, and corrects the faults of those that they do not."""
    unknown = [scenario for scenario, found in faults.items() if any(each.code == "unknown-step" for each in found)]
    if not unknown or not code.has_steps:
        return {}
    openings = {each: _opening(each, installations) for each in feature.scenarios}
    own = {}
    for scenario in unknown:
        try:
            definitions = _definitions(scenario, openings[scenario], installations, code.load())
            if definitions and (scenario.is_demonstration or not any(openings.values())):
                own[scenario] = OwnScenario(definitions, _cases(scenario, definitions, installations))
                del faults[scenario]
            elif definitions:
                places = {step.place for step in definitions}
                others = [each for each in faults[scenario] if each.place not in places]
                faults[scenario] = (*(_not_for_staff(*each) for each in definitions.items()), *others)
        except InputError as error:
            faults[scenario] = error.findings
    return own


def _opening(scenario: Scenario, installations: Installations) -> Opening | None:
    for step in scenario.steps:
        try:
            return installations.opening(step.text, step.place)
        except InputError:
            continue
    return None


def _definitions(
    scenario: Scenario, opening: Opening | None, installations: Installations, registry: Any
) -> dict[Step, Any]:
    """A step of the rules always means what the rules say, and a slip in one never falls to a Python pattern."""
    editions = opening.editions if opening else ()
    vocabularies = [installations.installation(opening.plant, each).vocabulary for each in editions if opening]
    openings = [each for plant in installations.book.plants.values() for each in installations.openings(plant)]
    ours = [words.casefold() for each in openings for words in each.words.values()]
    ours += [sentence for each in vocabularies for sentence in each.book.folded]
    found = {}
    for step, kind in zip(scenario.steps, step_types(scenario.steps), strict=True):
        if installations.is_opening(step.text) or any(each.find(step.text) for each in vocabularies):
            continue
        definition = registry.find_step_definition(SimpleNamespace(step_type=kind, name=step.text))
        if not definition or _opening(replace(scenario, steps=(step,)), installations):
            continue
        if definition.match(step.text).arguments and (
            (opening and definition.match("\N{SNOWMAN} any words at all"))
            or get_close_matches(plain(step.text).casefold(), ours, 1, 0.9)
        ):
            continue
        found[step] = definition
    return found


def _cases(scenario: Scenario, definitions: dict[Step, Any], installations: Installations) -> list[Case]:
    rest = replace(
        scenario,
        steps=tuple(step for step in scenario.steps if step not in definitions),
        background=sum(step not in definitions for step in scenario.steps[: scenario.background]),
    )
    observes = any(step.kind in ("then", "") for step in definitions)
    if not rest.steps:
        if not observes:
            raise refuse("observes-nothing", scenario.place, "the scenario observes nothing", "Add a Then step.")
        return []
    try:
        cases = cases_of(rest, installations)
        if needs_following(cases[0]):
            message = "a scenario with Python steps cannot stand in a phase, make a choice or call a procedure"
            raise refuse("unknown-step", next(iter(definitions)).place, message)
        return cases
    except InputError as error:
        if not (opening := _opening(rest, installations)) and not installations.is_opening(rest.steps[0].text):
            message = "unknown step: it names no plant, and matches no Python step in features/steps/"
            raise InputError(replace(error.findings[0], message=message)) from None
        if not (opening and observes and error.findings[0].code == "observes-nothing"):
            raise
    built = [installations.installation(opening.plant, each) for each in opening.editions]
    return [bound(Case(rest, each, opening, (), Choices()), each) for each in built]


def _not_for_staff(step: Step, definition: Any) -> Finding:
    message = (
        f"this is a Python step ({definition.location}), and the scenario makes a checklist: "
        "staff and the site can follow only steps that the rules declare"
    )
    hint = "Declare the step under rules/, tag the scenario @apparatus, or move it to a feature that names no plant."
    return Finding("unknown-step", step.place, message, hint)
