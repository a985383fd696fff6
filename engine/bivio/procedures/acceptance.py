"""Hands our one reading of each feature to behave, which selects, runs and reports it."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import behave.runner
from behave import model, step_registry
from behave.configuration import Configuration
from behave.matchers import Match
from behave.model_type import FileLocation

from bivio import files
from bivio.features.feature import Scenario, Step
from bivio.findings import Finding, InputError, Place, errors, in_order, refuse
from bivio.memory import collect_rarely
from bivio.procedures.knowledge import KnowledgeBase, Procedure
from bivio.scenarios.case import Case
from bivio.scenarios.run import Onlooker, ScenarioRun

Selection = Sequence[tuple[Path, int | None]]
"""Files, each with the line of one scenario or none for all."""


@dataclass
class Results:
    passed: list[Scenario] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)
    steps: int = 0


class _Step(model.Step):  # type: ignore[misc]
    """A step that carries what it does, so that no pattern is matched a second time."""

    perform: Callable[[], None]


class _Unreadable(model.Scenario):  # type: ignore[misc]
    """Stands in for what could not be read. No choice of tags or names leaves it out."""

    def should_run_with_tags(self, tag_expression: object) -> bool:
        return True

    def should_run_with_name_select(self, config: object) -> bool:
        return True


class _Registry(step_registry.StepRegistry):  # type: ignore[misc]
    def find_match(self, step: _Step) -> Any:
        match = Match(None, [])
        match.func, match.location = lambda context: step.perform(), step.location
        return match


class Acceptance:
    def __init__(self, base: KnowledgeBase, watch: Callable[[Case], Onlooker] | None = None) -> None:
        self.base, self.watch = base, watch
        self.results = Results()

    def features(self, selection: Selection) -> list[Any]:
        lines: dict[Path, list[int | None]] = {}
        for path, line in selection:
            lines.setdefault(path.resolve(), []).append(line)
        return [self._feature(self.base.procedure(path), path, chosen) for path, chosen in lines.items()]

    def _feature(self, procedure: Procedure, path: Path, lines: list[int | None]) -> Any:
        source, file = procedure.feature, str(path)
        feature = (
            model.Feature(
                file, source.place.line, source.keyword, source.name, _tags(source.tags), language=source.language
            )
            if source
            else model.Feature(file, 1, "Feature", procedure.file)
        )
        if faults := errors(procedure.findings):
            step = _Step(file, faults[0].place.line, "Then", "then", "the file can be read without fault")
            step.perform = self._guarded(lambda: self._refuse(faults))
            feature.add_scenario(_Unreadable(file, faults[0].place.line, "Scenario", "The file is sound", steps=[step]))
        every = source.scenarios if source else ()
        chosen = {each for line in lines for each in (scenarios_at(every, line) if line else every)}
        for scenario in every:
            steps = [_behave_step(file, step) for step in scenario.steps]
            self._bind(procedure, scenario, steps)
            kind = _Unreadable if scenario in procedure.faults else model.Scenario
            feature.add_scenario(
                kind(file, scenario.place.line, scenario.keyword, scenario.name, _tags(scenario.tags), steps)
            )
            if scenario not in chosen:
                feature.scenarios[-1].mark_skipped()
        return feature

    def _refuse(self, faults: Iterable[Finding]) -> None:
        raise AssertionError("\n".join(files.show(fault, self.base.root) for fault in in_order(faults)))

    def _guarded(self, perform: Callable[[], None]) -> Callable[[], None]:
        def guarded() -> None:
            self.results.steps += 1
            try:
                try:
                    perform()
                except InputError as error:
                    self._refuse(error.findings)
            except AssertionError as failure:
                self.results.failures.append(str(failure))
                raise

        return guarded

    def _bind(self, procedure: Procedure, scenario: Scenario, steps: list[_Step]) -> None:
        runs: list[ScenarioRun] = []

        def begin() -> None:
            if scenario in procedure.faults:
                raise InputError(*procedure.faults[scenario])
            runs[:] = [ScenarioRun(each, self.watch and self.watch(each)) for each in procedure.cases[scenario]]

        def advance() -> None:
            for running in runs:
                running.advance()
            if runs[0].done == len(steps) - 1:
                self.results.passed.append(scenario)
                runs.clear()

        steps[0].perform, later = self._guarded(begin), self._guarded(advance)
        for step in steps[1:]:
            step.perform = later

    def run(self, selection: Selection) -> Results:
        """As `bivio test`: behave's own runner, with the reporting left to the caller."""
        config = Configuration(["--no-capture", "--no-logcapture", "--no-summary"], load_config=False)
        runner = behave.runner.ModelRunner(config, self.features(selection), _Registry())
        if runner.run_model() and not self.results.failures:
            self.results.failures.append("behave stopped before the end")
        return self.results


def scenarios_at(scenarios: Sequence[Scenario], line: int) -> list[Scenario]:
    """The row of examples on a line, or else the scenario or outline that the line is in."""
    heading = max((each.heading_line for each in scenarios if each.heading_line <= line), default=0)
    within = [each for each in scenarios if not heading or each.heading_line == heading]
    return [each for each in within if each.place.line == line] or within


def _tags(names: Iterable[str]) -> list[Any]:
    return [model.Tag(name, 0) for name in names]


def _behave_step(file: str, step: Step) -> _Step:
    table = (
        model.Table(list(step.table[0]), [list(row) for row in step.table[1:]], step.place.line) if step.table else None
    )
    return _Step(file, step.place.line, step.keyword, step.kind or "step", step.text, table=table)


def attach_to_behave(environment_file: str) -> None:
    """Makes plain `behave` read features, and find their steps, as `bivio test` does.

    Call it from features/environment.py with `__file__`.
    """
    collect_rarely()
    root = Path(environment_file).resolve().parents[1]

    def run_model(runner: Any) -> bool:
        try:
            base = KnowledgeBase(root)
            acceptance = Acceptance(base)
            features = acceptance.features(_selected(runner, base))
            if faults := errors(base.check_plants()):
                raise InputError(*faults)
        except InputError as error:
            print(*(files.show(each, root) for each in in_order(errors(error.findings))), sep="\n\n")
            return True
        runner.step_registry, runner.features = _Registry(), features
        failed = bool(behave.runner.ModelRunner.run_model(runner))
        if not acceptance.results.steps:
            if runner.config.dry_run:
                return any(isinstance(each, _Unreadable) for feature in features for each in feature.scenarios)
            print("No scenario ran, so nothing has passed. Check the paths, tags and names.")
        return failed or not acceptance.results.steps

    # behave loads this file just before it parses the features: take over from there.
    behave.runner.parse_features = lambda *arguments, **options: []
    behave.runner.Runner.run_model = run_model


def _selected(runner: Any, base: KnowledgeBase) -> Selection:
    locations = list(runner.feature_locations())
    for folder in filter(Path.is_dir, map(Path, runner.config.paths)):
        locations += [FileLocation(os.fspath(path)) for path in base.feature_files(folder)]
    selection = [(Path(each.filename), each.line) for each in locations if not runner.config.exclude(each)]
    if not selection:
        raise refuse("no-scenarios", Place("features"), "no feature file was chosen")
    return selection
