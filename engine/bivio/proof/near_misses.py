"""Looks for a hazard on the scenarios' runs, or one event off them. In a big plant ABC is slow to find even that."""

from __future__ import annotations

import time
from collections.abc import Iterable, Sequence
from functools import cache

from bivio.interlocking.engine import Interlocking
from bivio.interlocking.program import Watch
from bivio.model.plant_model import Action, Property
from bivio.model.terms import Term, slots_in
from bivio.proof.regime import Event, Regime, after


def near_miss(
    at_rest: Interlocking, runs: Iterable[Sequence[Event]], regime: Regime, claims: Sequence[Property], deadline: float
) -> list[Event]:
    """Where a property's situation arises, each event that sets what it requires is tried. Empty if none breaks one."""
    model, sought = at_rest.model, set(claims)
    situations = Watch(enumerate(each.when for each in claims), len(model.slots))
    setting: dict[int, list[Action]] = {}
    for action in model.actions:
        for effect in action.effects:
            setting.setdefault(effect.slot, []).append(action)

    def state_in(term: Term) -> set[int]:
        return set().union(*map(state_behind, set(slots_in(term))))

    @cache
    def state_behind(slot: int) -> set[int]:
        return state_in(model.slots[slot].term) if model.slots[slot].rules else {slot}

    @cache
    def threats(claim: int) -> list[Action]:
        return list(dict.fromkeys(it for slot in sorted(state_in(claims[claim].met)) for it in setting.get(slot, ())))

    def is_unsafe(plant: Interlocking) -> bool:
        return any(model.properties[number] in sought for number in plant.violated)

    for run in runs:
        plant, taken = at_rest, list[Event]()
        for event in run:
            if time.monotonic() > deadline:
                return []
            if not (result := after(plant, event, regime)):
                continue
            before, (plant, outcome) = plant, result
            taken.append(event)
            if is_unsafe(plant):
                return taken
            touched = situations.touched(change.slot for change in outcome.changes)
            arisen = (it for it in touched if plant.read(claims[it].when) and not before.read(claims[it].when))
            for threat in dict.fromkeys(action for it in arisen for action in threats(it)):
                if (beside := after(plant, threat, regime)) and is_unsafe(beside[0]):
                    return [*taken, threat]
    return []
