"""Decides a plant's properties. ABC searches; the engine replays whatever it finds."""

from __future__ import annotations

import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Literal

from bivio.interlocking.engine import Interlocking
from bivio.interlocking.program import Watch
from bivio.model.plant_model import Property, Provision
from bivio.model.terms import Term
from bivio.proof import regime as regimes
from bivio.proof.abc import Abc, AbcError, Ticks
from bivio.proof.aig import FALSE
from bivio.proof.circuit import Circuit, settled
from bivio.proof.induction import Induction, Step
from bivio.proof.near_misses import near_miss
from bivio.proof.regime import DUTIES_KEPT, SEALS_INTACT, Bar, Event, Regime

MAX_SWEEPS = 12
EVENTS_TO_A_HAZARD = 12
_FOR_INDUCTION = 0.85  # of the time left; the rest shows what can be said if that is too little
_AFTER_A_SURPRISE = 8.0  # seconds left for the rest, once a property has failed: that comes first


@dataclass
class Decision:
    property: Property
    result: Literal["proved", "violated", "unknown"] = "proved"
    regime: Regime | None = None  # in which it is violated or undecided
    events: list[Event] = field(default_factory=list)
    reason: str = ""
    excused: bool = False  # by its finding
    warning: str = ""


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


def _is_big(circuit: Circuit) -> bool:
    """Then pdr may be slow to find even a short trace."""
    return len(circuit.aig.latches) > 400


class Prover:
    def __init__(
        self, at_rest: Interlocking, abc: Abc, seconds: float, known_runs: Iterable[Sequence[Event]] = ()
    ) -> None:
        self.at_rest, self.model, self.abc = at_rest, at_rest.model, abc
        self.deadline = time.monotonic() + seconds
        self._out_of_time = "not decided in the time allowed"
        self.false_lemmas: list[Provision] = []
        self.unreached = {each for each in self.model.properties if not at_rest.read(each.when)}
        self._situations = Watch(enumerate(each.when for each in self.model.properties), len(self.model.slots))
        self.sweeps = 1
        self._circuits: dict[tuple[Regime, int], Circuit] = {}
        self._order = {rule: number for number, rule in enumerate(self.model.automatic)}
        self._runs = list(known_runs)
        for run in self._runs:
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

    def decide(self, properties: Sequence[Property], hunches: Sequence[list[Event]] = ()) -> dict[Property, Decision]:
        """Those that are not proved. `hunches` are runs that may well break something, and so save a deep search."""
        failed: dict[Property, Decision] = {}
        for hunch in hunches:
            failed |= self._broken_by(DUTIES_KEPT, hunch, [each for each in properties if each not in failed], [])
        self._learn([event for event, _ in regimes.wander(self.at_rest, DUTIES_KEPT, 1, 600)])
        return failed | self.failures([each for each in properties if each not in failed])

    def failures(
        self, properties: Sequence[Property], bars: tuple[Bar, ...] = (), expected: bool = False
    ) -> dict[Property, Decision]:
        """Those that are violated or undecided in a regime that applies to them."""
        has_duties = bool(self.model.all_duties())
        unaided = [each for each in properties if not (each.rests_on_duties and has_duties)]
        failed = self.under(replace(SEALS_INTACT, bars=bars), unaided, expected)
        # With no seals, the first regime allows all that the second does.
        if len(unaided) < len(properties) or any(slot.kind == "seal" for slot in self.model.slots):
            standing = [each for each in properties if each not in failed]
            failed |= self.under(replace(DUTIES_KEPT, bars=bars), standing, expected)
        return failed

    def under(self, regime: Regime, properties: Sequence[Property], expected: bool = False) -> dict[Property, Decision]:
        """The failures in one regime. If they are `expected`, a short trace is sought before any proof."""
        lemmas = [] if expected else list(self.model.lemmas)
        failed = self._broken_by(regime, [], properties, lemmas)
        reason, sure = "", set[Property]()
        try:
            while not reason and (left := [each for each in properties if each not in failed]):
                found = self._inductive(regime, lemmas, left) if lemmas else Step("fails")
                if found.result == "holds":
                    break
                circuit, sweeps, claims = self._circuit(regime), self.sweeps, [*lemmas, *left]
                terms, progress, big = [each.holds for each in claims], "", bool(lemmas) and _is_big(circuit)
                soon = time.monotonic() + self.seconds_left / 3
                events = near_miss(self.at_rest, self._runs, regime, left, soon) if big else []
                if events and (broken := self._broken_by(regime, events, left, lemmas)):
                    failed |= broken
                    continue
                ticks: Ticks | Literal[True] | None
                if found.result == "late":
                    sure.update(Induction([], left, self.abc, self.deadline).implied(circuit))
                    ticks, depth = self._search_while_time_lasts(circuit, terms)
                    progress = (
                        f": the inductive step was shown for {found.kept:,} of {len(claims):,} properties and lemmas"
                    )
                    progress += f", and no run of up to {depth} events breaks any" * bool(depth)
                else:
                    ticks = self._refute(circuit, terms, expected or big)
                if ticks is True:
                    break
                if ticks is None:
                    reason = self._out_of_time + progress
                    continue
                events = circuit.events_in(ticks)
                failed |= (broken := self._broken_by(regime, events, left, lemmas))
                if not broken and len(lemmas) + len(left) == len(claims):  # so the rules had not settled
                    self._learn(events, regime)
                    self.sweeps = max(self.sweeps, sweeps + 1)
                    if sweeps >= MAX_SWEEPS:
                        reason = f"ABC's trace does not replay, or the rules take over {MAX_SWEEPS} rounds to settle"
        except AbcError as error:
            reason = str(error)
        unknown = [each for each in properties if reason and each not in sure]
        return {each: Decision(each, "unknown", regime, reason=reason) for each in unknown} | failed

    def _circuit(self, regime: Regime) -> Circuit:
        if (regime, self.sweeps) not in self._circuits:
            self._circuits[regime, self.sweeps] = Circuit(self.at_rest, regime, self.sweeps)
        return self._circuits[regime, self.sweeps]

    def _inductive(self, regime: Regime, lemmas: list[Provision], properties: list[Property]) -> Step:
        """The base case was checked on the engine, at rest."""
        learnt, deadline = self.sweeps, time.monotonic() + self.seconds_left * _FOR_INDUCTION
        induction = Induction(lemmas, properties, self.abc, deadline)
        if (claims := induction.rule_by_rule(self.at_rest, regime)).result == "late":
            return claims
        while (found := induction.settles(self._circuit(regime))).result == "unsettled" and self.sweeps < MAX_SWEEPS:
            self.sweeps += 1
        if found.result == "holds" and claims.result == "fails":
            found = induction.event_by_event(self._circuit(regime))
        if found.result != "holds":  # the extra sweeps may serve only states that cannot be reached
            self.sweeps = learnt
        return found

    def _search_while_time_lasts(self, circuit: Circuit, claims: list[Term]) -> tuple[Ticks | None, int]:
        """A trace that breaks a claim; or else the number of events within which there is none."""
        aig, depth = circuit.aig, 0
        broken = aig.every(map(circuit.now.truth, [settled(self.model.automatic), *claims])) ^ 1
        aiger = aig.aiger([broken], circuit.following)
        for events in (2, 3, 4, 6, 8, EVENTS_TO_A_HAZARD):
            answer = self.abc.search(aiger, len(aig.inputs), events + 1, self.seconds_left)
            if answer.traces or answer.out_of_time:
                return answer.traces.get(0), depth
            depth = events
        return None, depth

    def _refute(self, circuit: Circuit, claims: list[Term], doubted: bool) -> Ticks | Literal[True] | None:
        """A trace that breaks a claim; true if there is none; nothing if time ran out."""
        aig, inputs = circuit.aig, len(circuit.aig.inputs)
        broken = aig.every(map(circuit.now.truth, [settled(self.model.automatic), *claims])) ^ 1
        if broken == FALSE:  # ABC has no verdict for a circuit with nothing in it
            return True
        aiger = aig.aiger([broken], circuit.following)
        if doubted and (found := self.abc.search(aiger, inputs, 12, self.seconds_left / 3)).traces:
            return found.traces[0]
        answer = self.abc.decide(aiger, inputs, self.seconds_left)
        return True if answer.never else answer.traces.get(0)

    def _broken_by(
        self, regime: Regime, events: list[Event], properties: Sequence[Property], lemmas: list[Provision]
    ) -> dict[Property, Decision]:
        """The properties that a trace breaks. The lemmas that it breaks are struck off."""
        states = [self.at_rest, *(plant for _, plant in regimes.replay(self.at_rest, events, regime))]
        false = [each for each in lemmas if not all(holds(plant, each) for plant in states)]
        lemmas[:] = [each for each in lemmas if each not in false]
        self.false_lemmas += false
        broken = {}
        for each in (each for each in properties if not all(holds(plant, each) for plant in states)):
            trace = shortened(self.at_rest, events, regime, each) if holds(self.at_rest, each) else []
            broken[each] = Decision(each, "violated", regime, trace)
            if not each.finding and self.seconds_left > _AFTER_A_SURPRISE:
                self.deadline = time.monotonic() + _AFTER_A_SURPRISE
                self._out_of_time = "set aside, since another property of this plant is violated"
        return broken

    def empty(self, properties: Sequence[Property]) -> dict[Property, Decision]:
        """A property whose situation never arises holds emptily, and is not called proved."""
        reason = "its situation was never reached, so it may hold emptily"
        if self.model.lemmas and self.unreached.intersection(
            properties
        ):  # in a big plant, ABC is slow to find even these
            for event in regimes.events_of(self.model):
                self._learn([event])
        try:
            for regime in (DUTIES_KEPT, SEALS_INTACT):
                while left := [each for each in properties if each in self.unreached]:
                    circuit = self._circuit(regime)
                    aig = circuit.aig
                    if (arises := aig.some(circuit.now.truth(each.when) for each in left)) == FALSE:
                        break
                    answer = self.abc.decide(aig.aiger([arises], circuit.following), len(aig.inputs), self.seconds_left)
                    for ticks in answer.traces.values():
                        self._learn(circuit.events_in(ticks), regime)
                    if answer.out_of_time:
                        reason = f"it holds, but whether its situation ever arises was {self._out_of_time}"
                    if self.unreached.issuperset(left):
                        break
        except AbcError as error:
            reason = str(error)
        return {each: Decision(each, "unknown", reason=reason) for each in properties if each in self.unreached}

    def hazards_without(
        self, duties: Sequence[str], proved: Sequence[Property], seconds: float
    ) -> tuple[dict[str, tuple[Property, list[Event]]], str]:
        """For each duty whose breach alone breaks a proved property, that and the trace; and why the search stopped."""
        if not (duties and proved):
            return {}, ""
        circuit = Circuit(self.at_rest, DUTIES_KEPT, self.sweeps, duties)
        aig = circuit.aig
        unsafe = aig.every(circuit.now.truth(each.holds) for each in proved) ^ 1
        aiger = aig.aiger([aig.both(unsafe, circuit.dropped[duty]) for duty in duties], circuit.following)
        try:
            answer = self.abc.search(aiger, len(aig.inputs), EVENTS_TO_A_HAZARD + 1, seconds, every=True)
        except AbcError as error:
            return {}, str(error)
        found = {}
        for output, ticks in answer.traces.items():
            regime, events = replace(DUTIES_KEPT, dropped=frozenset([duties[output]])), circuit.events_in(ticks)
            for _, plant in regimes.replay(self.at_rest, events, regime):
                if broken := next((each for each in proved if not holds(plant, each)), None):
                    found[duties[output]] = (broken, shortened(self.at_rest, events, regime, broken))
                    break
        return found, "half of --timeout ran out" if answer.out_of_time else ""
