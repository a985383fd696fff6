"""Hands our one reading of each feature to behave, which selects, runs and reports it."""

from __future__ import annotations

import io
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import wraps
from pathlib import Path
from typing import Any

import behave.runner
from behave.configuration import Configuration
from behave.formatter.steps import AbstractStepsFormatter
from behave.model_type import FileLocation, Status
from behave.runner_util import FeatureListParser, FileLocationParser

from bivio import files
from bivio.features.feature import Scenario, scenarios_at
from bivio.findings import Finding, InputError, errors, in_order
from bivio.memory import collect_rarely
from bivio.procedures.behave_model import FailedFeature, Failure, Translation
from bivio.procedures.behave_steps import Steps, Watch
from bivio.procedures.knowledge import KnowledgeBase, feature_files_in
from bivio.procedures.own_code import OwnCode

Selection = Sequence[tuple[Path, int | None]]
"""Files, each with a line that chooses some of its scenarios, or none for all."""

_NOTHING_RAN = "No scenario ran, so nothing has passed. Check the paths, tags and names."


@dataclass
class Results:
    passed: list[Scenario] = field(default_factory=list)
    passed_with_python: int = 0  # these are not in `passed`: nothing is published or covered by them
    failed: int = 0
    skipped: int = 0  # in the chosen files: not chosen, or left out by a hook
    not_modelled: int = 0  # of those skipped
    failures: list[str] = field(default_factory=list)
    steps: int = 0


class _Suite:
    """The chosen features, as behave's."""

    def __init__(self, base: KnowledgeBase, steps: Steps, selection: Selection) -> None:
        self.base, self.steps = base, steps
        self.translations: list[Translation] = []
        self.not_modelled = 0  # scenarios
        lines: dict[Path, list[int | None]] = {}
        for path, line in selection:
            lines.setdefault(_from_root(path, base.root), []).append(line)
        self.features = [self._feature(path, chosen) for path, chosen in lines.items()]

    def _feature(self, path: Path, lines: list[int | None]) -> Any:
        procedure = self.base.procedure(path)
        source, faults = procedure.feature, errors(procedure.findings)
        # At line 1, so that a rerun takes in the whole file.
        failure = Failure(path, 1, "The file is sound", "the file can be read without fault", self.steps.told(faults))
        if not source:
            return FailedFeature(path, procedure.file, failure)
        self.translations.append(made := Translation(path, procedure, source, self.steps, failure if faults else None))
        chosen = {each for line in lines for each in scenarios_at(source.scenarios, line or 0)}
        for scenario, theirs in made.scenarios.items():
            if scenario not in chosen and not {"setup", "teardown"} & set(theirs.tags):
                theirs.mark_skipped()
            elif not (source.modelled or scenario in procedure.faults):
                theirs.mark_skipped()
                self.not_modelled += 1
        return made.feature

    def faults_not_shown(self) -> list[Finding]:
        """Those of the scenarios that were left out, or only dry-run."""
        return [
            fault
            for each in self.translations
            for scenario, faults in each.procedure.faults.items()
            if each.scenarios[scenario].was_dry_run or not each.scenarios[scenario].status.has_failed()
            for fault in faults
        ]


class Acceptance:
    """As `bivio test`: behave's own runner and the author's hooks, with the reporting left to the caller."""

    def __init__(self, base: KnowledgeBase, watch: Watch | None = None) -> None:
        self.base, self.watch = base, watch
        self.results = Results()

    def run(self, selection: Selection) -> Results:
        code = self.base.own_code
        suite = _Suite(self.base, Steps(self.base.root, code.load(), watch=self.watch), selection)
        config = Configuration(["--no-capture", "--no-logcapture", "--no-summary"], load_config=False)
        config.base_dir, config.paths, config.capture_hooks = str(code.folder), [str(code.folder)], False
        runner = behave.runner.ModelRunner(config, suite.features, suite.steps)
        runner.hooks = {
            name: self._reported(hook)
            for name, hook in code.hooks.items()
            if name.startswith(("before_", "after_")) and callable(hook)
        }
        with code.running():
            try:
                failed = runner.run_model()
            except SystemExit as error:  # from a Python step, and perhaps with status 0
                raise InputError(code.fault(error)) from None
        self._count(suite)
        if failed and not self.results.failures:
            self.results.failures.append("behave stopped before the end, or a clean-up of yours failed")
        return self.results

    def _reported(self, hook: Callable[..., None]) -> Callable[..., None]:
        @wraps(hook)
        def reported(*arguments: object) -> None:
            try:
                hook(*arguments)
            except Exception as error:
                self.results.failures.append(self._told(error))
                raise

        return reported

    def _told(self, error: BaseException) -> str:
        return files.show(self.base.own_code.fault(error), self.base.root)

    def _count(self, suite: _Suite) -> None:
        results = self.results
        results.not_modelled = suite.not_modelled
        ours = {
            id(theirs): scenario
            for each in suite.translations
            for scenario, theirs in each.scenarios.items()
            if scenario in each.procedure.cases
        }
        for scenario in _scenarios(suite.features):
            if scenario.status.has_failed():
                results.failed += 1
            elif scenario.status != Status.passed:
                results.skipped += 1
            elif id(scenario) in ours:
                results.passed.append(ours[id(scenario)])
            else:
                results.passed_with_python += 1
            for step in scenario.all_steps:
                results.steps += step.status == Status.passed
                if step.has_failed():
                    results.steps += 1
                    results.failures += self._failure(step)
                    break

    def _failure(self, step: Any) -> list[str]:
        if step.hook_failed:  # the hook has been reported
            return []
        if getattr(step, "perform", None) and isinstance(step.exception, AssertionError):
            return [str(step.exception)]
        if getattr(step, "perform", None) and step.exception:
            raise step.exception  # an interrupt, or a fault of ours: the author's scenario is not to blame
        cause = (
            self._told(step.exception)
            if step.exception
            else "A row or step that a hook adds can use only Python steps."
        )
        return [f'{step.location}: "{step.name}" failed\n{cause}']


def _scenarios(features: Iterable[Any]) -> Iterator[Any]:
    return (scenario for feature in features for scenario in feature.walk_scenarios())


def _from_root(path: Path, root: Path) -> Path:
    """Follows links as far as the root and no further: a linked feature or folder keeps the name of its link."""
    path = Path(os.path.normpath(path.absolute()))
    if path.is_relative_to(root):
        return path
    return next((root / path.relative_to(each) for each in path.parents if each.resolve() == root), path)


def attach_to_behave(environment_file: str) -> None:
    """Makes plain `behave` read features, and find their steps, as `bivio test` does.

    Call it from features/environment.py with `__file__`.
    """
    if OwnCode.loading:
        return
    collect_rarely()
    if isinstance(sys.stdout, io.TextIOWrapper):  # a pipe on Windows cannot take every letter of a title
        sys.stdout.reconfigure(errors="backslashreplace")
    root = Path(environment_file).absolute().parents[1].resolve()
    # behave loads this file just before it looks for features: take over from there.
    behave.runner.Runner.feature_locations = lambda runner: []
    behave.runner.Runner.run_model = lambda runner: _run_in_behave(runner, root)


def _run_in_behave(runner: Any, root: Path) -> bool:
    """Always goes through behave's own run, so that every report is closed and shows what went wrong."""
    config, own = runner.config, behave.runner.the_step_registry
    runner.step_registry = steps = Steps(root, own, config.dry_run)
    config.show_snippets = config.show_snippets and any(own.steps.values())  # a new step belongs in rules/
    for formatter in runner.formatters:
        if isinstance(formatter, AbstractStepsFormatter):
            formatter.step_registry = steps
    selection: Selection = []
    try:
        selection = list(_selected(config))
        base = KnowledgeBase(root)
        base.own_code.registry = own
        if faults := errors(base.check_plants()):
            raise InputError(*faults)
    except InputError as error:
        faults = in_order(errors(error.findings))
        brief = steps.told(faults[:5]) + (f"\n... and {len(faults) - 5} more" if faults[5:] else "")
        name, expected = "The knowledge base is sound", "its rules and folders can be read without fault"
        runner.features = [
            FailedFeature(path, files.name_of(path, root), Failure(path, 1, name, expected, brief))
            for path in dict.fromkeys(_from_root(path, root) for path, _ in selection or [(root / "features", None)])
        ]
        behave.runner.ModelRunner.run_model(runner)
        print(*(files.show(each, root) for each in faults), sep="\n\n")
        return True
    suite = _Suite(base, steps, selection)
    runner.features = suite.features

    def features() -> Iterator[Any]:
        yield from suite.features
        ran = (each.was_dry_run or each.status == Status.passed for each in _scenarios(suite.features))
        if not (any(ran) or runner.aborted or any(each.status.has_failed() for each in suite.features)):
            path = Path(suite.features[0].filename) if suite.features else root / "features"
            yield FailedFeature(path, "The run", Failure(path, 1, "Something ran", "a scenario ran", _NOTHING_RAN))
            print(_NOTHING_RAN)

    failed = bool(behave.runner.ModelRunner.run_model(runner, features()))
    if unshown := suite.faults_not_shown():
        print("These faults are in scenarios that did not run:", steps.told(unshown), sep="\n")
    faulty = (each.scenarios[scenario] for each in suite.translations for scenario in each.procedure.faults)
    return failed or any(each.was_dry_run for each in faulty)


def _selected(config: Any) -> Iterator[tuple[Path, int | None]]:
    """As behave chooses files, but a folder holds what `bivio test` finds in it."""
    for argument in config.paths:
        named = FeatureListParser.parse_file(argument) if argument[0] == "@" else [FileLocationParser.parse(argument)]
        for location in named:
            folder = Path(location.filename)
            found = [FileLocation(str(each)) for each in feature_files_in(folder)] if folder.is_dir() else [location]
            yield from ((Path(each.filename), each.line) for each in found if not config.exclude(each))
