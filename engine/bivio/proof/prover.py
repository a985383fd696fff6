"""Decides a plant's properties. ABC searches; the engine replays whatever it finds."""

from __future__ import annotations

import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

from bivio.interlocking.engine import Interlocking
from bivio.interlocking.program import Watch
from bivio.model.plant_model import Property, Provision
from bivio.model.terms import Term
from bivio.proof import regime as regimes
from bivio.proof.abc import Abc, Ticks
from bivio.proof.aig import FALSE
from bivio.proof.circuit import Circuit, settled
from bivio.proof.induction import step
from bivio.proof.regime import DUTIES_KEPT, SEALS_INTACT, Event, Regime

MAX_SWEEPS = 12
_EVENTS_TO_A_HAZARD = 12
_AFTER_A_SURPRISE = 8.0  # seconds left for the rest, once a property has failed: that comes first


@dataclass
class Decision:
    property: Property
    result: Literal["proved", "violated", "unknown"] = "proved"
    regime: Regime | None = None  # in which it is violated or undecided
    events: list[Event] = field(default_factory=list)
    reason: str = ""


def holds(plant: Interlocking, provision: Provision) -> bool:
    return not plant.read(provision.when) or not plant.unmet(provision).conditions


def shortened(at_rest: Interlocking, events: Sequence[Event], regime: Regime, broken: Provision) -> list[Event]:
    """The trace without any event, or pair of events, that the violation does not need."""

    def up_to_violation(trial: Iterable[Event]) -> list[Event] | None:
        taken = []
        for event, plant in regimes.replay(at_rest, trial, regime):
            taken.append(event)
            if not holds(plant, broken):
                return taken
        return None

    best = up_to_violation(events) or []
    while True:
        gaps = (
            (a, b) for width in range(len(best) if len(best) < 30 else 1) for a in range(len(best)) for b in [a + width]
        )
        trials = ([event for n, event in enumerate(best) if n not in gap] for gap in gaps)
        shorter = next(filter(None, map(up_to_violation, trials)), None)
        if not shorter:
            return best
        best = shorter


class Prover:
    def __init__(
        self, at_rest: Interlocking, abc: Abc, seconds: float, known_runs: Iterable[Sequence[Event]] = ()
    ) -> None:
        self.at_rest, self.model, self.abc = at_rest, at_rest.model, abc
        self.deadline = time.monotonic() + seconds
        self.decisions = {each: Decision(each) for each in self.model.properties}
        self.false_lemmas: list[Provision] = []
        self.unreached = {each for each in self.model.properties if not at_rest.read(each.when)}
        self._situations = Watch(enumerate(each.when for each in self.model.properties), len(self.model.slots))
        self.sweeps = 1
        self._circuits: dict[tuple[Regime, int], Circuit] = {}
        self._order = {rule: number for number, rule in enumerate(self.model.automatic)}
        for run in known_runs:
            self._learn(run)

    @property
    def seconds_left(self) -> float:
        return self.deadline - time.monotonic()

    def _learn(self, run: Sequence[Event], regime: Regime = DUTIES_KEPT) -> None:
        """Notes the situations that a run reaches, and how many sweeps its rules take to settle."""
        plant = self.at_rest
        for event in run:
            if result := regimes.after(plant, event, regime):
                plant, outcome = result
                order = [self._order[rule] for rule in outcome.acted if rule in self._order]
                self.sweeps = max(self.sweeps, 1 + sum(b <= a for a, b in pairwise(order)))
                touched = self._situations.touched(change.slot for change in outcome.changes)
                near = self.unreached.intersection(self.model.properties[number] for number in touched)
                self.unreached -= {each for each in near if plant.read(each.when)}

    def decide(self, hunches: Sequence[list[Event]] = ()) -> list[Decision]:
        """`hunches` are runs that may well break something: trying them first can save a deep search."""
        for hunch in hunches:
            standing = [each for each, it in self.decisions.items() if it.result == "proved"]
            self._note(DUTIES_KEPT, hunch, standing, [])
        self._learn([event for event, _ in regimes.wander(self.at_rest, DUTIES_KEPT, 1, 600)])
        has_duties = bool(self.model.all_duties())
        has_seals = any(slot.kind == "seal" for slot in self.model.slots)
        # With no seals, the first regime allows all that the second does.
        for regime in (SEALS_INTACT, DUTIES_KEPT):
            open_ones = [each for each, decision in self.decisions.items() if decision.result == "proved"]
            if regime is SEALS_INTACT:
                self._under(regime, [each for each in open_ones if not (each.rests_on_duties and has_duties)])
            elif has_seals or any(each.rests_on_duties and has_duties for each in open_ones):
                self._under(regime, open_ones)
        self._reach_situations()
        return list(self.decisions.values())

    def _under(self, regime: Regime, properties: list[Property]) -> None:
        lemmas = list(self.model.lemmas)
        self._note(regime, [], properties, lemmas)
        while properties:
            if lemmas and self._inductive(regime, lemmas, properties):
                return
            circuit, sweeps = self._circuit(regime), self.sweeps
            doubted = bool(lemmas) or any(each.finding for each in properties)
            ticks = self._refute(circuit, [each.holds for each in (*lemmas, *properties)], doubted)
            if ticks is True:
                return
            if ticks is None or sweeps > MAX_SWEEPS:
                for each in properties:
                    self.decisions[each] = Decision(each, "unknown", regime, reason="not decided in the time allowed")
                return
            events = circuit.events_in(ticks)
            if not self._note(regime, events, properties, lemmas):  # so the rules had not settled
                self._learn(events, regime)
                self.sweeps = max(self.sweeps, sweeps + 1)

    def _circuit(self, regime: Regime) -> Circuit:
        if (regime, self.sweeps) not in self._circuits:
            self._circuits[regime, self.sweeps] = Circuit(self.at_rest, regime, self.sweeps)
        return self._circuits[regime, self.sweeps]

    def _inductive(self, regime: Regime, lemmas: list[Provision], properties: list[Property]) -> bool:
        """The base case was checked on the engine, at rest."""
        learnt = self.sweeps
        while (found := step(self._circuit(regime), lemmas, properties, self.abc, self.deadline)) == "unsettled":
            self.sweeps += 1
            if self.sweeps >= MAX_SWEEPS:
                break
        if found != "holds":  # the extra sweeps may serve only states that cannot be reached
            self.sweeps = learnt
        return found == "holds"

    def _refute(self, circuit: Circuit, claims: list[Term], doubted: bool) -> Ticks | Literal[True] | None:
        """A trace that breaks a claim; true if there is none; nothing if time ran out."""
        aig, inputs = circuit.aig, len(circuit.aig.inputs)
        broken = aig.every(map(circuit.now.truth, [settled(self.model.automatic), *claims])) ^ 1
        if broken == FALSE:  # ABC has no verdict for a circuit with nothing in it
            return True
        aiger = aig.aiger([broken], circuit.following)
        if (
            doubted
            and self.seconds_left > 0
            and (found := self.abc.search(aiger, inputs, 12, self.seconds_left / 3)).traces
        ):
            return found.traces[0]
        if self.seconds_left <= 0:
            return None
        answer = self.abc.decide(aiger, inputs, self.seconds_left)
        return True if answer.never else answer.traces.get(0)

    def _note(self, regime: Regime, events: list[Event], properties: list[Property], lemmas: list[Provision]) -> bool:
        """Strikes off whatever a trace breaks, and says if anything did."""
        states = [self.at_rest, *(plant for _, plant in regimes.replay(self.at_rest, events, regime))]
        broken = [each for each in properties if not all(holds(plant, each) for plant in states)]
        false = [each for each in lemmas if not all(holds(plant, each) for plant in states)]
        for each in broken:
            trace = shortened(self.at_rest, events, regime, each) if holds(self.at_rest, each) else []
            self.decisions[each] = Decision(each, "violated", regime, trace)
            properties.remove(each)
            if not each.finding:
                self.deadline = min(self.deadline, time.monotonic() + _AFTER_A_SURPRISE)
        lemmas[:] = [each for each in lemmas if each not in false]
        self.false_lemmas += false
        return bool(broken or false)

    def _reach_situations(self) -> None:
        """A property whose situation never arises holds emptily, and is not called proved."""
        pending = [each for each, it in self.decisions.items() if it.result == "proved" and each in self.unreached]
        for regime in (DUTIES_KEPT, SEALS_INTACT):
            circuit = self._circuit(regime) if pending else None
            while circuit and (left := [each for each in pending if each in self.unreached]) and self.seconds_left > 0:
                aig = circuit.aig
                aiger = aig.aiger([aig.some(circuit.now.truth(each.when) for each in left)], circuit.following)
                for ticks in self.abc.decide(aiger, len(aig.inputs), self.seconds_left).traces.values():
                    self._learn(circuit.events_in(ticks), regime)
                if self.unreached.issuperset(left):
                    break
            pending = [each for each in pending if each in self.unreached]
        for each in pending:
            reason = "its situation was never reached, so it may hold emptily"
            self.decisions[each] = Decision(each, "unknown", reason=reason)

    def hazards_without(self, duties: Sequence[str], seconds: float) -> dict[str, tuple[Property, list[Event]]]:
        """For each duty whose breach alone is found to break a proved property, that property and the trace."""
        proved = [each for each, decision in self.decisions.items() if decision.result == "proved"]
        if not (duties and proved):
            return {}
        circuit = Circuit(self.at_rest, DUTIES_KEPT, self.sweeps, duties)
        aig = circuit.aig
        unsafe = aig.every(circuit.now.truth(each.holds) for each in proved) ^ 1
        aiger = aig.aiger([aig.both(unsafe, circuit.dropped[duty]) for duty in duties], circuit.following)
        found = {}
        for output, ticks in self.abc.search(
            aiger, len(aig.inputs), _EVENTS_TO_A_HAZARD + 1, seconds, every=True
        ).traces.items():
            regime, events = (
                Regime("duty-dropped", duties_kept=True, dropped=duties[output]),
                circuit.events_in(ticks),
            )
            for _, plant in regimes.replay(self.at_rest, events, regime):
                if broken := next((each for each in proved if not holds(plant, each)), None):
                    found[duties[output]] = (broken, shortened(self.at_rest, events, regime, broken))
                    break
        return found
