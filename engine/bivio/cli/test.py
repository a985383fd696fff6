from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from bivio.cli.console import Console, counted
from bivio.findings import InputError, errors
from bivio.procedures.acceptance import Acceptance, Results, Selection
from bivio.scenarios.observer import Observer


def run(arguments: Namespace, console: Console) -> int:
    console.blank = tally(Results())
    selection: list[tuple[Path, int | None]] = []
    for path, line in map(console.locate, arguments.paths):
        selection += [(each, None) for each in console.base.feature_files(path)] if path.is_dir() else [(path, line)]
    if faults := errors(console.base.check_plants()):
        raise InputError(*faults)
    results = run_scenarios(console, selection if arguments.paths else None)
    return console.finish(0 if succeeded(results) else 1, **tally(results))


def run_scenarios(console: Console, selection: Selection | None = None, observer: Observer | None = None) -> Results:
    """Runs the chosen scenarios, or all, and prints each failure and the totals."""
    if selection is None:
        selection = [(path, None) for path in console.base.feature_files()]
    results = Acceptance(console.base, observer.watch if observer else None).run(selection)
    for failure in dict.fromkeys(results.failures):
        console.show(failure, "")
    skipped = f", {results.skipped} skipped" if results.skipped else ""
    console.show(f"Scenarios: {_passed(results)} passed, {results.failed} failed{skipped}")
    if results.not_modelled:
        console.show(f"Not modelled, so not tested: {results.not_modelled}")
    if results.passed_with_python:
        console.show(f"With Python steps, so neither published nor counted in coverage: {results.passed_with_python}")
    console.show(
        f"{counted(results.steps, 'step')} ran." if results.steps else "No scenario ran, so nothing has passed."
    )
    return results


def _passed(results: Results) -> int:
    return len(results.passed) + results.passed_with_python


def succeeded(results: Results) -> bool:
    return bool(_passed(results)) and not results.failures


def publishable(results: Results) -> bool:
    """A rulebook may start with nothing but plain words."""
    return succeeded(results) or (bool(results.not_modelled) and not results.failures)


def tally(results: Results) -> dict[str, object]:
    return {
        "scenarios": {"passed": _passed(results), "failed": results.failed},
        "skipped": results.skipped,
        "not_modelled": results.not_modelled,
        "with_python_steps": results.passed_with_python,
        "steps": results.steps,
        "failures": results.failures,
    }
