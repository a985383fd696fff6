"""Says what notices a mutant. For wiring it asks `check`, then the scenarios, then the proof: the cheapest first."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from bivio.findings import InputError, Place, errors
from bivio.interlocking.engine import Interlocking
from bivio.interlocking.program import Program
from bivio.model.audit import audit_table
from bivio.model.plant_model import Model
from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.abc import Abc, AbcError
from bivio.proof.miswiring import Miswiring, miswirings_of
from bivio.proof.mutation import Mutant, mutants_of
from bivio.proof.probe import Probe, clock
from bivio.proof.prover import Prover
from bivio.proof.rebinding import GoneError, Rebinding
from bivio.proof.regime import Event
from bivio.proof.store import digest_of
from bivio.proof.trace import events_behind, events_of_case, timers_in
from bivio.proof.trial import Witnesses, first_to_notice
from bivio.scenarios.case import Case
from bivio.scenarios.installation import Installation
from bivio.scenarios.run import ScenarioRun, StepError, perform

_SECOND_TRY = 30  # times as long


@dataclass(frozen=True)
class Terms:
    """How mutants are to be judged."""

    plant: str | None  # whose scenarios go first
    left_out: frozenset[Place]  # the scenarios that the author's hooks skip
    abc: str | None
    seconds: float
    prove_all: bool


@dataclass(frozen=True)
class Judgement:
    noticed_by: str = ""  # check, scenario or proof
    where: str = ""  # the plant and edition
    detail: str = ""  # the finding's code, the scenario's place, or the property
    proof: str = "not-asked"  # or violated, holds, undecided
    hazard: bool = False  # the scenario noticed it by meeting a hazard
    idle: bool = False  # the plant works exactly as before
    abc_fault: str = ""


def _faults(at_rest: Interlocking) -> Iterator[tuple[str, ...]]:
    model = at_rest.model
    yield from (("design", each.id) for each in model.design if each.met is not True)
    yield from ((each.code, *each.subjects) for each in errors(audit_table(model)))
    yield from (("unsafe-at-rest", model.properties[number].id) for number in sorted(at_rest.violated))


def _workings(model: Model) -> object:
    return digest_of(model), repr([(each.id, each.term) for each in model.indications])


def _events(case: Case, run: ScenarioRun, at_rest: Interlocking) -> tuple[list[Event], bool]:
    """What a scenario did, up to and with the step that failed, and whether that kept every duty."""
    plant, events, dutiful = at_rest.copy(), list[Event](), True
    events += timers_in(plant.wait(case.opening.lead), plant.model)
    for step in (step for line in case.lines[: run.done + 1] for step in line.events):
        outcome = perform(plant, step)
        events += events_behind(step, outcome, plant.model)
        dutiful &= not outcome.breaches
    return events, dutiful


class _Sound:
    """What is known of a plant as it is written."""

    def __init__(self, installation: Installation, witnesses: Witnesses) -> None:
        self.installation, self.witnesses = installation, witnesses
        self.faults = set(_faults(installation.at_rest))

    @cached_property
    def workings(self) -> object:
        return _workings(self.installation.model)

    @cached_property
    def sweeps(self) -> int:
        """As far as a case of each scenario shows. The probe adds more if it needs them."""
        runs = map(events_of_case, {case.scenario: case for case in self.witnesses.of(self.installation)}.values())
        return Prover(self.installation.at_rest, Abc(""), 0, runs).sweeps


class Judge:
    def __init__(self, base: KnowledgeBase, terms: Terms) -> None:
        self.base, self.terms = base, terms
        self.witnesses = Witnesses(base, terms.left_out)
        real = base.installations.real()
        self.mutants: list[Mutant | Miswiring] = [*mutants_of(real), *miswirings_of(base.book, real)]
        self._sound: dict[Installation, _Sound] = {}

    def judge(self, number: int) -> Judgement:
        mutant = self.mutants[number]
        # Other plants are tried only for what the chosen one misses, so that the choice changes no verdict.
        chosen = [each for each in mutant.targets if self.terms.plant in (None, each.model.plant.id)]
        others = [each for each in mutant.targets if each not in chosen]
        if isinstance(mutant, Miswiring):
            return self._miswired(mutant, chosen + others)
        case = first_to_notice(mutant, chosen, self.witnesses) or first_to_notice(mutant, others, self.witnesses)
        return Judgement("scenario", case.installation.model.id, str(case.scenario.place)) if case else Judgement()

    def sound(self, installation: Installation) -> _Sound:
        if installation not in self._sound:
            self._sound[installation] = _Sound(installation, self.witnesses)
        return self._sound[installation]

    def _miswired(self, mutant: Miswiring, installations: Sequence[Installation]) -> Judgement:
        built: dict[Installation, Interlocking] = {}
        found = Judgement()
        for installation in installations:
            sound, where = self.sound(installation), installation.model.id
            try:
                at_rest = Interlocking(Program(mutant.model(self.base.book, installation)))
            except InputError as error:
                return Judgement("check", where, error.findings[0].code)
            if fault := next((each for each in _faults(at_rest) if each not in sound.faults), None):
                return Judgement("check", where, fault[0])
            if _workings(at_rest.model) == sound.workings:
                continue
            built[installation] = at_rest
            if not found.noticed_by:
                found = self._by_scenarios(mutant, installation, at_rest)
            if found.proof == "violated" or (found.noticed_by and not (found.hazard or self.terms.prove_all)):
                return found
        if not built:
            return Judgement(idle=True)
        # The proof lets a timer run out at any moment, so it cannot tell one time from another.
        if mutant.slip.kind == "cut":
            return found
        judged = self._by_proof(found, built, self.terms.seconds)
        if judged.proof == "undecided" and not mutant.redundant and (found.hazard or not found.noticed_by):
            # ABC goes by the wall clock, and the command must not fail because the machine is busy.
            return self._by_proof(found, built, _SECOND_TRY * self.terms.seconds)
        return judged

    def _by_scenarios(self, mutant: Miswiring, installation: Installation, at_rest: Interlocking) -> Judgement:
        rebinding, named = Rebinding(installation.model, at_rest.model), mutant.targets[installation].devices

        def unlikeliness(case: Case) -> tuple[bool, int]:
            devices = self.witnesses.devices[case]
            return mutant.device not in devices, -len(devices.intersection(named))

        for case in sorted(self.witnesses.of(installation), key=unlikeliness):
            run = None
            try:
                run = ScenarioRun(rebinding.case(case), at_rest=at_rest)
                run.run()
            except (StepError, InputError, GoneError):
                found = Judgement("scenario", installation.model.id, str(case.scenario.place))
                if not run or run.owned.issuperset(run.last.hazards):
                    return found
                with suppress(InputError):
                    events, dutiful = _events(run.case, run, at_rest)
                    if Probe(installation.at_rest, at_rest, 1).confirms(events):
                        found = replace(found, proof="violated")
                    elif not dutiful:
                        return found  # what a broken duty leads to is outside the proof
                return replace(found, hazard=True)
        return Judgement()

    def _by_proof(self, found: Judgement, built: dict[Installation, Interlocking], seconds: float) -> Judgement:
        if not self.terms.abc:
            return found
        found, deadline = replace(found, proof="holds"), clock() + seconds
        for installation, at_rest in built.items():
            probe, where = Probe(installation.at_rest, at_rest, self.sound(installation).sweeps), installation.model.id
            try:
                result = probe.search(Abc(self.terms.abc), deadline)
            except AbcError as error:
                return replace(found, proof="undecided", abc_fault=str(error))
            except InputError as error:  # the trace leads to rules that never settle, which stops `prove` too
                result, detail = "violated", error.findings[0].code
            else:
                detail = probe.broken.id if probe.broken else ""
            if result == "violated":
                return replace(found, proof=result) if found.noticed_by else Judgement("proof", where, detail, result)
            if result == "undecided":
                return replace(found, proof=result)
        return found
