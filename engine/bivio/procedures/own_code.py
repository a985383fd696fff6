"""Loads the author's own Python as behave would: features/environment.py, then features/steps/*.py."""

from __future__ import annotations

import os
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from pathlib import Path
from typing import Any, ClassVar

from bivio import files
from bivio.findings import Finding, InputError, Place


class OwnCode:
    loading: ClassVar[bool] = False  # environment.py is being read by us, and not by behave
    _imported: ClassVar[list[str]] = []

    def __init__(self, root: Path) -> None:
        self.root, self.folder = root, root / "features"
        self.hooks: dict[str, Any] = {}
        self.registry: Any = None  # plain behave has loaded it already, and sets it
        self._fault: Finding | None = None

    @property
    def has_steps(self) -> bool:
        return any(self.registry.steps.values()) if self.registry else bool(self._step_files())

    def _step_files(self) -> list[Path]:
        return list(self.folder.glob("steps/*.py"))

    def load(self) -> Any:
        """The registry of the author's steps. Raises InputError if their Python fails."""
        if not (self.registry or self._fault):
            OwnCode.loading = True
            try:
                with self.running():
                    self._load()
            except (Exception, SystemExit) as error:
                self._fault = self.fault(error)
            finally:
                OwnCode.loading = False
        if self._fault:
            raise InputError(self._fault)
        return self.registry

    def _load(self) -> None:
        # Imported late, since most commands on most knowledge bases never need behave.
        from behave import runner, runner_util, step_registry

        for name in OwnCode._imported:  # of an earlier load in this process, and perhaps edited since
            sys.modules.pop(name, None)
        known, shared = set(sys.modules), runner.the_step_registry
        shared.clear()
        runner_util.reset_runtime()
        try:
            if (environment := self.folder / "environment.py").is_file():
                runner_util.exec_file(str(environment), self.hooks)
            if self._step_files():
                runner_util.load_step_modules([str(self.folder / "steps")])
        finally:
            new = {name: getattr(sys.modules[name], "__file__", None) for name in set(sys.modules) - known}
            OwnCode._imported = [name for name, file in new.items() if file and Path(file).is_relative_to(self.folder)]
        self.registry = step_registry.StepRegistry()
        self.registry.steps = shared.steps

    @contextmanager
    def running(self) -> Iterator[None]:
        """Gives it behave's import path, and keeps what it prints out of a command's JSON."""
        before = list(sys.path)
        sys.path[:0] = [str(self.root), str(self.folder)]
        try:
            with redirect_stdout(sys.stderr):
                yield
        finally:
            sys.path[:] = before

    def fault(self, error: BaseException) -> Finding:
        """An exception, at the last line of the author's that it passed through."""
        frames = [(each.filename, each.lineno) for each in traceback.extract_tb(error.__traceback__)]
        frames += [(error.filename or "", error.lineno)] if isinstance(error, SyntaxError) else []
        place = Place("features")
        for name, line in frames:
            if (path := Path(os.path.normpath(Path(name).absolute()))).is_relative_to(self.folder):
                place = Place(files.name_of(path, self.root), line or 1)
        return Finding("python", place, f"your Python raised {type(error).__name__}: {error}".removesuffix(": "))
