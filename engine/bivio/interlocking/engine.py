"""Applies an event, then runs the automatic rules in order until nothing changes."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from heapq import heappop, heappush
from typing import NamedTuple

from bivio.findings import refuse
from bivio.interlocking.program import Program
from bivio.model import wording
from bivio.model.plant_model import Action, Condition, Duty, Effect, Property, Provision, Rule
from bivio.model.terms import Term, Value
from bivio.model.wording import Text

MAX_SWEEPS = 100
MAX_EXPIRIES = 10_000


class Change(NamedTuple):
    slot: int
    old: Value
    new: Value
    cause: Rule | Action | None  # none for a derived value, which its slot's rules explain


class Unmet(NamedTuple):
    provision: Provision
    conditions: tuple[Condition, ...]


class Entry(NamedTuple):
    """A line of the journal: a dispatch, register entry or notice, or a line that a rule logs."""

    time: int
    kind: str
    text: Text


@dataclass(slots=True)
class Outcome:
    impossible: bool = False
    refusals: list[Unmet] = field(default_factory=list)
    acted: list[Rule] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)
    held_back: list[Unmet] = field(default_factory=list)  # rules that the event woke, but a condition stops
    kept: list[Duty] = field(default_factory=list)
    breaches: list[Unmet] = field(default_factory=list)
    hazards: list[Property] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)


class Interlocking:
    """A plant at work. An event costs in proportion to what it touches, not to the size of the plant."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.model = model = program.model
        self.values = [slot.initial for slot in model.slots]
        self.now = 0
        self.deadlines: dict[int, int] = {}
        self.owed: set[int] = set()
        self.violated: set[int] = set()
        self.causes: dict[int, Rule | Action] = {}
        for slot, read in program.derived.read.items():
            self.values[slot] = read(self.values)
        self._settle(Outcome(), range(len(model.slots)))

    def copy(self) -> Interlocking:
        twin = copy.copy(self)
        twin.values, twin.deadlines, twin.causes = self.values.copy(), self.deadlines.copy(), self.causes.copy()
        twin.owed, twin.violated = self.owed.copy(), self.violated.copy()
        return twin

    def read(self, term: Term) -> Value:
        return term if isinstance(term, bool) else self.program.reader(term)(self.values)

    def unmet(self, provision: Provision) -> Unmet:
        failing = [each for each in provision.requires if not (self.read(each.that) or self.read(each.bypass))]
        return Unmet(provision, tuple(failing))

    def do(self, action: Action, blanks: Mapping[str, str] | None = None) -> Outcome:
        if not self.read(action.possible):
            return Outcome(impossible=True)
        outcome = Outcome()
        rules = [rule for rule in action.rules if self.read(rule.when)]
        for duty in action.duties:
            if self.read(duty.when):
                if (unmet := self.unmet(duty)).conditions:
                    outcome.breaches.append(unmet)
                else:
                    outcome.kept.append(duty)
        outcome.refusals = [unmet for unmet in map(self.unmet, rules) if unmet.conditions]
        if outcome.refusals:
            return outcome
        urgent = self._urgent(action.role) if action.role and self.owed else []
        if action.form:
            typed = blanks or {}
            text = wording.fill(action.form.text, lambda name, _: {"": typed.get(name) or "…"}, self.model.languages)
            outcome.entries.append(Entry(self.now, action.form.kind, text))
        self._settle(outcome, self._apply(outcome, [action, *rules]))
        outcome.breaches += [self.unmet(self.model.duties[number]) for number in urgent if number in self.owed]
        return outcome

    def expire(self, timer: int, outcome: Outcome | None = None) -> Outcome:
        """A running timer runs out now, whatever time it had left."""
        if timer not in self.deadlines:
            return Outcome(impossible=True)
        if outcome is None:
            outcome = self._lingering()
        del self.deadlines[timer]
        self._settle(outcome, self._apply(outcome, [self.model.timers[timer]]))
        return outcome

    def wait(self, seconds: int) -> Outcome:
        outcome, end = self._lingering(), self.now + seconds
        for _ in range(MAX_EXPIRIES):
            due, timer = min(((due, timer) for timer, due in self.deadlines.items()), default=(end + 1, 0))
            if due > end:
                self.now = end
                return outcome
            self.now = due
            self.expire(timer, outcome)
        rule = self.model.timers[timer]
        raise refuse("oscillation", rule.record.id.place, f'timer "{rule.id}" keeps running out and starting again')

    def outstanding(self) -> list[Unmet]:
        return [self.unmet(self.model.duties[number]) for number in sorted(self.owed)]

    def _urgent(self, role: str | None) -> list[int]:
        """The duties that are owed at once by a role, or by anyone."""
        return [number for number in sorted(self.owed) if self.model.duties[number].is_urgent_for(role)]

    def _lingering(self) -> Outcome:
        return Outcome(breaches=[self.unmet(self.model.duties[number]) for number in self._urgent(None)])

    def _apply(self, outcome: Outcome, causes: list[Rule | Action]) -> list[int]:
        """Sets state all at once, brings derived values up to date, and returns the slots that changed."""
        values, derived = self.values, self.program.derived
        settings: list[tuple[Effect, Value, Rule | Action]] = []
        for cause in causes:
            settings += [(effect, self.read(effect.value), cause) for effect in cause.effects]
            if isinstance(cause, Rule):
                outcome.acted.append(cause)
                if cause.logs:
                    outcome.entries.append(Entry(self.now, "log", cause.logs))
        first = len(outcome.changes)
        stale: list[int] = []

        def put(slot: int, value: Value, cause: Rule | Action | None) -> None:
            if values[slot] != value:
                outcome.changes.append(Change(slot, values[slot], value, cause))
                values[slot] = value
                if cause:
                    self.causes[slot] = cause
                for dependent in derived.by_slot[slot]:
                    heappush(stale, dependent)

        for effect, value, cause in settings:
            put(effect.slot, value, cause)
        last = -1
        while stale:  # a derived slot reads only earlier ones, so once each in rising order is enough
            if (slot := heappop(stale)) != last:
                put(slot, derived.read[slot](values), None)
            last = slot
        return [change.slot for change in outcome.changes[first:]]

    def _settle(self, outcome: Outcome, changed: Iterable[int]) -> None:
        """As if every rule were tried in order, over and over; only those whose inputs changed really are."""
        rules, watch = self.model.automatic, self.program.automatic
        touched = set(changed)
        sweep = watch.touched(touched)
        woken = set(sweep)
        for _ in range(MAX_SWEEPS):
            later: set[int] = set()
            last = -1
            while sweep:
                number = heappop(sweep)
                if number != last and watch.read[number](self.values):
                    slots = self._apply(outcome, [rules[number]])
                    touched.update(slots)
                    for other in watch.touched(slots):
                        woken.add(other)
                        if other > number:
                            heappush(sweep, other)
                        else:
                            later.add(other)
                last = number
            if not later:
                break
            sweep = sorted(later)
        else:
            cycle = sorted(set(outcome.acted[-MAX_SWEEPS // 2 :]), key=lambda rule: rule.id)
            message = f"these rules keep undoing one another: {', '.join(rule.id for rule in cycle)}"
            second = cycle[-1].record.id.place if len(cycle) > 1 else None
            raise refuse("oscillation", cycle[0].record.id.place, message, other=second)
        self._take_stock(outcome, touched, [rules[number] for number in sorted(woken)])

    def _take_stock(self, outcome: Outcome, touched: set[int], woken: list[Rule]) -> None:
        program, model, values = self.program, self.model, self.values
        for number in program.timers.touched(touched):
            if program.timers.read[number](values):
                self.deadlines.setdefault(number, self.now + model.timers[number].after)
            else:
                self.deadlines.pop(number, None)
                woken.append(model.timers[number])
        outcome.held_back += [self.unmet(rule) for rule in woken if rule.requires and program.wanted(rule)(values)]
        for number in program.duties.touched(touched):
            if not program.duties.read[number](values):
                self.owed.add(number)
            elif number in self.owed:
                self.owed.remove(number)
                outcome.kept.append(model.duties[number])
        for number in program.properties.touched(touched):
            if program.properties.read[number](values):
                self.violated.discard(number)
            elif number not in self.violated:
                self.violated.add(number)
                outcome.hazards.append(model.properties[number])
