"""Sees whether any scenario notices a mutant of a record."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from bivio.findings import InputError, Place
from bivio.interlocking.engine import Interlocking
from bivio.model.plant_model import Provision
from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.mutation import Mutant, Target
from bivio.scenarios.case import Case
from bivio.scenarios.installation import Installation
from bivio.scenarios.observer import Observer
from bivio.scenarios.run import ScenarioRun, StepError
from bivio.scenarios.vocabulary import Act

_LEAP = 211  # a prime above any number of choices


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


def _in_turn(cases: list[Case]) -> list[Case]:
    """A case of each scenario, shortest first, before a second of any: most mutants fail whatever is chosen."""
    by_scenario: dict[object, list[Case]] = {}
    for case in cases:
        by_scenario.setdefault(case.scenario, []).append(case)
    # Each scenario starts at another choice, and then leaps, since neighbouring cases differ least.
    turns = {
        case: (number + place) * _LEAP % len(each)
        for number, each in enumerate(by_scenario.values())
        for place, case in enumerate(each)
    }
    return sorted(cases, key=lambda case: (turns[case], len(case.lines)))


class Witnesses:
    """Each plant's scenarios that pass, and what they exercise. A plant's are run when first asked for."""

    def __init__(self, base: KnowledgeBase, left_out: Collection[Place]) -> None:
        self._all: dict[Installation, list[Case]] = {}
        for case in (case for procedure in base.procedures() for case in procedure.all_cases()):
            if case.scenario.place not in left_out:
                self._all.setdefault(case.installation, []).append(case)
        self._passing: dict[Installation, list[Case]] = {}
        self.records: dict[Case, set[Place]] = {}
        self.devices: dict[Case, set[str]] = {}

    def of(self, installation: Installation) -> list[Case]:
        if installation not in self._passing:
            self._passing[installation] = list(filter(self._passes, _in_turn(self._all.get(installation, []))))
        return self._passing[installation]

    def _passes(self, case: Case) -> bool:
        observer = Observer()
        try:
            ScenarioRun(case, observer.watch(case)).run()
        except (StepError, InputError):
            return False
        used = [provision for provision, _ in observer.uses[case]]
        taken = [step.action for line in case.lines for step in line.events if isinstance(step, Act)]
        self.records[case] = {*(each.record.id.place for each in used), *(each.place for each in taken)}
        self.devices[case] = {*(each.device for each in used), *(each.device for each in taken)}
        return True


def first_to_notice(mutant: Mutant, installations: Sequence[Installation], witnesses: Witnesses) -> Case | None:
    """Those that exercise the record are run first."""
    for likely in (True, False):
        for installation in installations:
            cases = [it for it in witnesses.of(installation) if (mutant.name.place in witnesses.records[it]) == likely]
            if cases and (case := _failing(mutant, installation, cases)):
                return case
    return None


def _failing(mutant: Mutant, installation: Installation, cases: list[Case]) -> Case | None:
    program, case = installation.at_rest.program, cases[0]
    with _applied(mutant, installation):
        try:
            at_rest = Interlocking(program)
            for case in cases:
                ScenarioRun(case, at_rest=at_rest).run()
        except (StepError, InputError):
            return case
    return None
