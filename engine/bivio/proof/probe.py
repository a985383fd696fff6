"""A short search for a hazard in a miswired plant, on the terms of `prove`. The engine replays whatever is found."""

from __future__ import annotations

import os
import time
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal

from bivio.interlocking.engine import Interlocking
from bivio.model.plant_model import Property
from bivio.proof.abc import Abc
from bivio.proof.aig import FALSE
from bivio.proof.circuit import Circuit, settled
from bivio.proof.prover import MAX_SWEEPS, holds
from bivio.proof.rebinding import Rebinding
from bivio.proof.regime import DUTIES_KEPT, SEALS_INTACT, Bar, Event, Regime, replay

Result = Literal["violated", "holds", "undecided"]


def clock() -> float:
    """ABC's processor time, so that a busy machine gives the same verdicts. Windows does not keep it."""
    times = os.times()
    return time.monotonic() if os.name == "nt" else times.children_user + times.children_system


class Probe:
    def __init__(self, sound: Interlocking, miswired: Interlocking, sweeps: int) -> None:
        self.sound, self.at_rest, self.sweeps = sound, miswired, sweeps
        self.broken: Property | None = None
        self._not_new: set[str] = set()  # the sound plant breaks these in the same way

    def questions(self) -> Iterator[tuple[Regime, list[Property]]]:
        """A pinned finding excuses only its own hole. An unpinned one is taken to excuse anything."""
        model = self.at_rest.model
        groups: dict[object, tuple[tuple[Bar, ...], list[Property]]] = {}
        for claim in model.properties:
            if not claim.finding or claim.through is not None:
                bars = tuple(Bar(action, when) for action, when in claim.through or ())
                groups.setdefault(repr([(it.id, when) for it, when in claim.through or ()]), (bars, []))[1].append(
                    claim
                )
        has_duties, has_seals = bool(model.all_duties()), any(slot.kind == "seal" for slot in model.slots)
        for bars, claims in sorted(groups.values(), key=lambda group: bool(group[0])):
            unaided = [each for each in claims if not (each.rests_on_duties and has_duties)]
            yield replace(DUTIES_KEPT, bars=bars), [each for each in claims if has_seals or each not in unaided]
            yield replace(SEALS_INTACT, bars=bars), unaided

    def confirms(self, events: Sequence[Event]) -> bool:
        """The run breaks a property within a regime, so no proof of that property can succeed."""
        return any(self._breaks(regime, claims, events) for regime, claims in self.questions())

    def _breaks(self, regime: Regime, claims: list[Property], events: Sequence[Event]) -> bool:
        properties, taken = self.at_rest.model.properties, []
        for event, plant in replay(self.at_rest, events, regime) if claims else ():
            taken.append(event)
            for claim in (properties[number] for number in sorted(plant.violated)):
                if claim in claims and claim.id not in self._not_new:
                    if self._is_new(claim, taken, regime):
                        self.broken = claim
                        return True
                    self._not_new.add(claim.id)
        return False

    def _is_new(self, claim: Property, events: list[Event], regime: Regime) -> bool:
        back = Rebinding(self.at_rest.model, self.sound.model).events
        same = [each for each in self.sound.model.properties if each.id == claim.id]
        bars = tuple(Bar(action, when) for each in same for action, when in each.through or ())
        run = replay(self.sound, (back[each] for each in events if each in back), replace(regime, bars=bars))
        return all(holds(plant, each) for _, plant in run for each in same)

    def search(self, abc: Abc, deadline: float) -> Result:
        """Raises AbcError. The deadline is by `clock`."""
        answers = (self._ask(regime, claims, abc, deadline) for regime, claims in self.questions())
        return next((each for each in answers if each != "holds"), "holds")

    def _ask(self, regime: Regime, claims: list[Property], abc: Abc, deadline: float) -> Result:
        while left := [each for each in claims if each.id not in self._not_new]:
            if (seconds := deadline - clock()) <= 0:
                return "undecided"
            circuit = Circuit(self.at_rest, regime, self.sweeps)
            aig, terms = circuit.aig, [settled(circuit.model.automatic), *(each.holds for each in left)]
            if (broken := aig.every(map(circuit.now.truth, terms)) ^ 1) == FALSE:
                break
            aiger = aig.aiger([broken], circuit.following)
            answer = abc.decide(aiger, len(aig.inputs), seconds)
            if answer.never:
                break
            if not answer.traces:
                return "undecided"
            known = len(self._not_new)
            if self._breaks(regime, left, circuit.events_in(answer.traces[0])):
                return "violated"
            if len(self._not_new) == known:  # so the rules had not settled
                if self.sweeps >= MAX_SWEEPS:
                    return "undecided"
                self.sweeps += 1
        return "holds"
