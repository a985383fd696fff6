"""Sees whether any scenario notices a mutant."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from bivio.findings import InputError, Place
from bivio.interlocking.engine import Interlocking
from bivio.model.plant_model import Provision
from bivio.proof.mutation import Mutant, Target
from bivio.scenarios.case import Case
from bivio.scenarios.installation import Installation
from bivio.scenarios.observer import Observer
from bivio.scenarios.run import ScenarioRun, StepError
from bivio.scenarios.vocabulary import Act


@contextmanager
def _applied(mutant: Mutant, installation: Installation) -> Iterator[None]:
    """Scripts hold the model's own actions, so the model is changed in place and then put back."""
    edits = [(each, mutant.edit(each)) for each in mutant.targets[installation]]
    originals = [(each, {name: getattr(each, name) for name in fields}) for each, fields in edits]

    def put(settings: list[tuple[Target, dict[str, Any]]]) -> None:
        for target, fields in settings:
            for name, value in fields.items():
                setattr(target, name, value)
        installation.at_rest.program.reread([target for target, _ in settings if isinstance(target, Provision)])

    put(edits)
    try:
        yield
    finally:
        put(originals)


class Trial:
    """Runs scenarios against mutants, the likeliest to notice first."""

    def __init__(self, observer: Observer) -> None:
        self.cases: dict[Installation, list[Case]] = {}
        self.users: dict[Place, set[Case]] = {}
        for case, uses in observer.uses.items():
            self.cases.setdefault(case.installation, []).append(case)
            taken = [step.action.place for line in case.lines for step in line.events if isinstance(step, Act)]
            for place in (*(provision.record.id.place for provision, _ in uses), *taken):
                self.users.setdefault(place, set()).add(case)

    def survives(self, mutant: Mutant) -> bool:
        users = self.users.get(mutant.name.place, set())
        for likely in (True, False):
            for installation in mutant.targets:
                cases = [case for case in self.cases.get(installation, ()) if (case in users) == likely]
                if cases and self._noticed(mutant, installation, cases):
                    return False
        return True

    def _noticed(self, mutant: Mutant, installation: Installation, cases: list[Case]) -> bool:
        program = installation.at_rest.program
        with _applied(mutant, installation):
            try:
                at_rest = Interlocking(program)
                for case in cases:
                    ScenarioRun(case, at_rest=at_rest).run()
            except (StepError, InputError):
                return True
        return False
