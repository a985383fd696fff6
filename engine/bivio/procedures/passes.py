"""The procedures whose scenarios have passed, so that `serve` runs only those that a save has touched."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from bivio import files
from bivio.procedures.acceptance import Results, Selection
from bivio.procedures.knowledge import KnowledgeBase
from bivio.procedures.procedure import Procedure
from bivio.scenarios.observer import Observer


class Passes:
    def __init__(self) -> None:
        self.observer = Observer()  # of all their runs
        self._passed: set[Procedure] = set()
        self._python: dict[Path, bytes] = {}

    def wanting(self, base: KnowledgeBase) -> Selection:
        """A change to the author's hooks may fail any scenario."""
        python = {path: path.read_bytes() for path in files.files_below(base.root / "features") if path.suffix == ".py"}
        if python != self._python:
            self._python, self._passed = python, set()
        return [(path, None) for path in base.feature_files() if base.procedure(path) not in self._passed]

    def add(self, base: KnowledgeBase, results: Results) -> Results:
        """Takes the results of what was wanting, and returns them with all that had passed before."""
        procedures, seen = base.procedures(), self.observer
        passed = {*results.passed, *(each for it in procedures if it in self._passed for each in it.cases)}
        # A hook can fail after its scenarios have passed.
        if not (results.failures and any(name.startswith(("before_", "after_")) for name in base.own_code.hooks)):
            self._passed |= {each for each in procedures if each.cases and passed.issuperset(each.cases)}
        self._passed &= set(procedures)
        cases = [case for each in procedures for case in each.all_cases() if case in seen.uses]
        self.observer = Observer()  # in the order of a whole run, and without what has been replaced
        self.observer.uses = {case: seen.uses[case] for case in cases}
        self.observer.outcomes = {it: seen.outcomes[it] for case in cases for it in case.lines if it in seen.outcomes}
        return replace(results, passed=[each for it in procedures for each in it.cases if each in passed])
