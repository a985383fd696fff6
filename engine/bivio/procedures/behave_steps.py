"""What each step does when behave runs it, and how behave's step formatters come to know it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from behave import model, step_registry
from behave.matchers import Match, Matcher
from behave.model_type import FileLocation

from bivio import files
from bivio.features.feature import Scenario, Step
from bivio.findings import Finding, InputError, Place, in_order
from bivio.procedures.procedure import Procedure
from bivio.scenarios.case import Case
from bivio.scenarios.run import Onlooker, ScenarioRun
from bivio.scenarios.vocabulary import Act, See

Watch = Callable[[Case], Onlooker]


class BoundStep(model.Step):  # type: ignore[misc]
    """A step that carries what it does, so that no pattern is matched a second time."""

    perform: Callable[[], None] | None = None
    definition: Any = None  # none if the step is unknown


class _Definition(Matcher):  # type: ignore[misc]
    """A sentence of the rules, in the guise of a step definition."""

    def __init__(self, step: BoundStep, place: Place) -> None:
        def impl(context: object) -> None: ...  # a name that steps.doc leaves out

        super().__init__(impl, step.name, step.step_type)
        self._location = FileLocation(place.file, place.line)

    def check_match(self, text: str) -> None:
        """It means something only on a scenario's plant, so a copy that a hook makes of the step is undefined."""


class _Playing:
    """One scenario's steps of ours, on each edition that it names."""

    def __init__(self, cases: Sequence[Case], length: int, watch: Watch | None) -> None:
        self.cases, self.length, self.watch = cases, length, watch
        self.runs: list[ScenarioRun] = []
        self.next = 0

    def take(self, number: int) -> None:
        if number and number != self.next:  # a hook can drop a step, or go on after a failure
            raise AssertionError("this step cannot be judged, because one before it did not pass")
        self.next = 0
        if number == 0:
            self.runs = [ScenarioRun(case, self.watch and self.watch(case)) for case in self.cases]
        else:
            for running in self.runs:
                running.advance()
        self.next = number + 1
        if self.next == self.length:
            self.runs = []


def _not_modelled() -> None:
    raise AssertionError("this feature is not modelled, so it cannot be tested")


class Steps(step_registry.StepRegistry):  # type: ignore[misc]
    """The steps of the chosen features, beside the author's own."""

    def __init__(self, root: Path, own: Any, dry_run: bool = False, watch: Watch | None = None) -> None:
        super().__init__()
        self.root, self.own, self.dry_run, self.watch = root, own, dry_run, watch
        self.steps: dict[str, list[Any]] = {kind: list(definitions) for kind, definitions in own.steps.items()}
        self._definitions: dict[tuple[str, str], _Definition] = {}

    def bind(self, procedure: Procedure, scenario: Scenario, steps: Sequence[BoundStep]) -> None:
        pairs = list(zip(scenario.steps, steps, strict=True))
        if faults := procedure.faults.get(scenario):
            unknown = {each.place for each in faults if each.code == "unknown-step"}
            for source, step in pairs:
                if source.place not in unknown:
                    step.definition, step.perform = self._define(step, source, ()), partial(self.refuse, faults)
            if not self.dry_run:  # the reason is worth more than behave's bare "undefined"
                steps[0].perform = partial(self.refuse, faults)
            return
        if not procedure.modelled:  # the scenario is skipped, and must not pass if a hook has it run after all
            for source, step in pairs:
                step.definition, step.perform = self._define(step, source, ()), _not_modelled
            return
        own = procedure.own.get(scenario)
        cases, theirs = (own.cases, own.definitions) if own else (procedure.cases[scenario], {})
        ours = [(source, step) for source, step in pairs if source not in theirs] if own else pairs
        playing = _Playing(cases, len(ours), None if own else self.watch)
        for number, (source, step) in enumerate(ours):
            step.definition, step.perform = self._define(step, source, cases), partial(playing.take, number)
        for source, step in pairs if own else ():
            step.definition = theirs.get(source, step.definition)

    def _define(self, step: BoundStep, source: Step, cases: Sequence[Case]) -> _Definition:
        """Placed where the rules declare it, or else where it is first used."""
        key = (step.step_type, step.name)
        if key not in self._definitions:
            meaning = cases[0].installation.vocabulary.find(source.text) if cases else None
            place = meaning.action.place if isinstance(meaning, Act) else source.place
            if isinstance(meaning, See):
                place = next(iter(meaning.indication.record.reads)).place
            self._definitions[key] = _Definition(step, place)
            self.steps[step.step_type].append(self._definitions[key])
        return self._definitions[key]

    def told(self, faults: Iterable[Finding]) -> str:
        return "\n".join(files.show(fault, self.root) for fault in in_order(faults))

    def refuse(self, faults: Iterable[Finding]) -> None:
        raise AssertionError(self.told(faults))

    def find_step_definition(self, step: Any) -> Any:
        return step.definition if isinstance(step, BoundStep) else self.own.find_step_definition(step)

    def find_match(self, step: Any) -> Any:
        if not isinstance(step, BoundStep):  # from context.execute_steps, or a row that a hook added
            return self.own.find_match(step)
        if not (perform := step.perform):
            return step.definition and step.definition.match(step.name)

        def run(context: object) -> None:
            try:
                perform()
            except InputError as error:
                raise AssertionError(self.told(error.findings)) from None

        match = Match(None, [])
        match.func, match.location = run, (step.definition or step).location
        return match
