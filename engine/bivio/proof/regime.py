"""What staff are taken to do in a proof, and the engine run under the same terms."""

from __future__ import annotations

import random
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from bivio.interlocking.engine import Interlocking, Outcome
from bivio.model.plant_model import Action, Model
from bivio.model.terms import Term

Event = Action | int
"""An action, or the number of a timer that runs out."""


@dataclass(frozen=True, eq=False)
class Bar:
    """An event that is taken not to happen: in some states, or where it would break a claim."""

    event: Event
    when: Term = True
    unless_after: Term = False


@dataclass(frozen=True)
class Regime:
    name: str
    seals_intact: bool = False
    duties_kept: bool = False
    dropped: frozenset[str] = frozenset()  # the ids of the duties that may be broken
    bars: tuple[Bar, ...] = ()


SEALS_INTACT = Regime("seals-intact", seals_intact=True)
DUTIES_KEPT = Regime("duties-kept", duties_kept=True)


def events_of(model: Model) -> list[Event]:
    return [*model.actions, *range(len(model.timers))]


def breaks_a_seal(model: Model, event: Event) -> bool:
    effects = () if isinstance(event, int) else (*event.effects, *(e for rule in event.rules for e in rule.effects))
    return any(model.slots[effect.slot].kind == "seal" and effect.value is not False for effect in effects)


def after(plant: Interlocking, event: Event, regime: Regime) -> tuple[Interlocking, Outcome] | None:
    """The plant after an event, unless it is impossible, refused or outside the regime."""
    if isinstance(event, int):
        if event not in plant.deadlines:
            return None
    elif not plant.read(event.possible) or any(
        plant.read(each.when) and plant.unmet(each).conditions for each in event.assumptions
    ):
        return None
    if regime.seals_intact and breaks_a_seal(plant.model, event):
        return None
    bars = [bar for bar in regime.bars if bar.event == event and plant.read(bar.when)]
    plant = plant.copy()
    outcome = plant.expire(event) if isinstance(event, int) else plant.do(event)
    breached = regime.duties_kept and any(breach.provision.id not in regime.dropped for breach in outcome.breaches)
    barred = not all(plant.read(bar.unless_after) for bar in bars)
    return None if outcome.refusals or breached or barred else (plant, outcome)


def replay(plant: Interlocking, events: Iterable[Event], regime: Regime) -> Iterator[tuple[Event, Interlocking]]:
    """The events that have an effect, each with the plant after it."""
    for event in events:
        if result := after(plant, event, regime):
            plant = result[0]
            yield event, plant


def wander(plant: Interlocking, regime: Regime, seed: int, length: int) -> Iterator[tuple[Event, Interlocking]]:
    """A seeded random run. Faults are rare and timers prompt, or it would seldom get anything done."""
    events: Sequence[Event] = events_of(plant.model)
    weights = [8.0 if isinstance(each, int) else 0.05 if each.hidden else 1.0 if each.role else 4.0 for each in events]
    return replay(plant, random.Random(seed).choices(events, weights, k=length) if events else (), regime)
