"""Sees whether any scenario notices a mutant."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from bivio.findings import InputError, Place
from bivio.interlocking.engine import Interlocking
from bivio.model.parts import Provision
from bivio.procedures.coverage import Observer
from bivio.procedures.rehearsal import Rehearsal, StepError
from bivio.procedures.script import Script
from bivio.procedures.stage import Stage
from bivio.procedures.vocabulary import Act
from bivio.proof.mutation import Mutant, Target


@contextmanager
def _applied(mutant: Mutant, stage: Stage) -> Iterator[None]:
    """Scripts hold the model's own actions, so the model is changed in place and then put back."""
    edits = [(each, mutant.edit(each)) for each in mutant.targets[stage]]
    originals = [(each, {name: getattr(each, name) for name in fields}) for each, fields in edits]

    def put(settings: list[tuple[Target, dict[str, Any]]]) -> None:
        for target, fields in settings:
            for name, value in fields.items():
                setattr(target, name, value)
        stage.at_rest.program.reread([target for target, _ in settings if isinstance(target, Provision)])

    put(edits)
    try:
        yield
    finally:
        put(originals)


class Trial:
    """Runs scenarios against mutants, the likeliest to notice first."""

    def __init__(self, observer: Observer) -> None:
        self.scripts: dict[Stage, list[Script]] = {}
        self.users: dict[Place, set[Script]] = {}
        for script, uses in observer.uses.items():
            self.scripts.setdefault(script.stage, []).append(script)
            taken = [step.action.place for line in script.lines for step in line.events if isinstance(step, Act)]
            for place in (*(provision.record.id.place for provision, _ in uses), *taken):
                self.users.setdefault(place, set()).add(script)

    def survives(self, mutant: Mutant) -> bool:
        users = self.users.get(mutant.name.place, set())
        for likely in (True, False):
            for stage in mutant.targets:
                scripts = [script for script in self.scripts.get(stage, ()) if (script in users) == likely]
                if scripts and self._noticed(mutant, stage, scripts):
                    return False
        return True

    def _noticed(self, mutant: Mutant, stage: Stage, scripts: list[Script]) -> bool:
        program = stage.at_rest.program
        with _applied(mutant, stage):
            try:
                at_rest = Interlocking(program)
                for script in scripts:
                    Rehearsal(script, at_rest=at_rest).run()
            except (StepError, InputError):
                return True
        return False
