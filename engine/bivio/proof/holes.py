"""Decides a property that has a finding: its own hole must still be there, and no other."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from bivio.interlocking.engine import Interlocking
from bivio.model.plant_model import Action, Model, Property
from bivio.proof.prover import Decision, Prover, holds
from bivio.proof.regime import DUTIES_KEPT, SEALS_INTACT, Bar, Event, Regime, events_of, replay


def decide_finding(prover: Prover, claim: Property) -> Decision:
    own = _lawful_trace(prover, claim) or prover.failures([claim], expected=True).get(claim)
    if not own or own.result == "unknown":
        return own or Decision(claim, reason="its finding no longer holds")
    if claim.through is None:
        return _unpinned(prover, own)
    bars = tuple(Bar(action, when) for action, when in claim.through)
    if other := prover.failures([claim], bars).get(claim):
        return replace(other, reason=other.reason or "this is not the hole that its finding describes")
    arises = _situation(prover, claim, bars)
    if arises and arises.result == "unknown":
        return arises
    wide = 'its situation never arises outside "through", so its finding excuses every violation'
    return replace(own, excused=True, warning="" if arises else wide)


def _lawful_trace(prover: Prover, claim: Property) -> Decision | None:
    """A violation that breaks no duty but those that were added to close the hole."""
    if claim.through is None:
        return None
    ours = frozenset(() if claim.rests_on_duties else (duty.id for duty in claim.closed_by))
    for regime in (replace(SEALS_INTACT, duties_kept=True, dropped=ours), DUTIES_KEPT):
        if found := prover.under(regime, [claim], expected=True):
            return _by_one_hand(prover.at_rest, found[claim], regime)
    return None


def _by_one_hand(at_rest: Interlocking, found: Decision, regime: Regime) -> Decision:
    """ABC shares a job among all who may do it. Where he can, whoever acts last takes the earlier steps too."""

    def violates(trial: list[Event]) -> bool:
        states = [plant for _, plant in replay(at_rest, trial, regime)]
        return len(states) == len(trial) and not holds(states[-1], found.property)

    events = found.events
    roles = [each.role for each in events if isinstance(each, Action) and each.role]
    actions = {each.id: each for each in at_rest.model.actions}
    for step in found.events:
        if isinstance(step, Action) and step.role and step.role != roles[-1]:
            twin, at = actions.get(step.id.removesuffix(step.role) + roles[-1]), events.index(step)
            rest = [*events[:at], *events[at + 1 :]]
            trials = ([*rest[:n], twin, *rest[n:]] for n in range(at, len(events)) if twin)
            events = next(filter(violates, trials), events)
    return replace(found, events=events)


def _situation(prover: Prover, claim: Property, bars: tuple[Bar, ...]) -> Decision | None:
    """Nothing if the bars keep the property's situation from ever arising."""
    never = replace(claim, requires=tuple(replace(each, that=False, bypass=False) for each in claim.requires))
    found = prover.failures([never], bars, expected=True).get(never)
    return found and replace(found, property=claim)


def _unpinned(prover: Prover, own: Decision) -> Decision:
    """Text alone cannot be checked, but it tells of one hole: some one step of the trace must explain them all."""
    claim, other = own.property, own
    if not own.events:
        return replace(own, excused=True, warning="it is violated at rest, so its finding excuses every violation")
    for number, (step, bars) in enumerate(_guesses(prover.model, own)):
        if found := prover.failures([claim], bars).get(claim):
            if found.result == "unknown":
                return found
            other = found if number == 0 else other
        elif arises := own if number == 0 else _situation(prover, claim, bars):
            name = prover.model.timers[step].id if isinstance(step, int) else step.id.partition(":")[0]
            warning = f'its finding is unpinned, so it excuses any violation by a step like {name}. Add "through"'
            return arises if arises.result == "unknown" else replace(own, excused=True, warning=warning)
    return replace(other, reason='it has more than one hole, and its finding is unpinned. Name each under "through"')


def _guesses(model: Model, own: Decision) -> Iterator[tuple[Event, tuple[Bar, ...]]]:
    """The last step, where it breaks the property; each step, wherever taken; all that set the same state."""
    kinds = kinds_of_event(model)
    last = own.events[-1]
    yield last, tuple(Bar(each, unless_after=own.property.holds) for each in kinds if kinds[each] == kinds[last])
    for kind, step in {kinds[step]: step for step in reversed(own.events)}.items():
        yield step, tuple(Bar(each) for each in kinds if kinds[each] == kind)
    for step in (each for each in reversed(own.events) if isinstance(each, Action)):
        slots = {effect.slot for effect in step.effects}
        yield step, tuple(Bar(it) for it in model.actions if slots & {effect.slot for effect in it.effects})


def kinds_of_event(model: Model) -> dict[Event, int]:
    """Events have the same number if one record makes them, for whichever device, role or choice."""
    numbers: dict[object, int] = {}
    return {
        event: numbers.setdefault(
            model.timers[event].record.id.place if isinstance(event, int) else (event.place, event.hidden), len(numbers)
        )
        for event in events_of(model)
    }
