"""A model as a circuit: one clock tick is one event, and the rules settling after it."""

from __future__ import annotations

from collections.abc import Sequence

from bivio.interlocking.engine import Interlocking
from bivio.model import terms
from bivio.model.plant_model import Effect, Model, Rule
from bivio.model.terms import Term, Value
from bivio.proof.aig import FALSE, TRUE, Aig
from bivio.proof.regime import Event, Regime, breaks_a_seal, events_of

Word = dict[Value, int]
"""For each value of a slot, the literal that is true when it has it."""

Spare = tuple[int, int]
"""For a subclass: how many numbers the inputs need beyond the events', and how many latches, which come last."""


def width(count: int) -> int:
    return max(count - 1, 0).bit_length()


class Frame:
    """Every slot at one instant. Derived slots are built when first read."""

    def __init__(self, aig: Aig, at_rest: Interlocking, words: dict[int, Word]) -> None:
        self.aig, self.at_rest, self.words = aig, at_rest, words
        self._written: dict[int, int] = {}  # for each piece of state, the literal that is true if it has been set
        self._sources: dict[int, frozenset[int]] = {}

    def word(self, term: Term) -> Word:
        if isinstance(term, bool | str):
            return {term: TRUE}
        if isinstance(term, int):
            if term not in self.words:
                self.words[term] = self.word(self.at_rest.model.slots[term].term)
            return self.words[term]
        if term[0] == "if":
            return self.mixed(self.truth(term[1]), self.word(term[2]), self.word(term[3]))
        literal = self.truth(term)
        return {True: literal, False: literal ^ 1}

    def mixed(self, test: int, then: Word, otherwise: Word) -> Word:
        if any(isinstance(value, bool) for value in then):
            literal = self.aig.choice(test, then.get(True, FALSE), otherwise.get(True, FALSE))
            return {True: literal, False: literal ^ 1}
        return {
            each: self.aig.choice(test, then.get(each, FALSE), otherwise.get(each, FALSE)) for each in otherwise | then
        }

    def truth(self, term: Term) -> int:
        aig = self.aig
        if not isinstance(term, tuple) or term[0] == "if":
            return self.word(term).get(True, FALSE)
        match term[0]:
            case "not":
                return self.truth(term[1]) ^ 1
            case "and":
                return aig.every(map(self.truth, term[1:]))
            case "or":
                return aig.some(map(self.truth, term[1:]))
            case "atleast":
                return aig.at_least(int(term[1]), map(self.truth, term[2:]))
        left, right = self.word(term[1]), self.word(term[2])
        return aig.some(aig.both(left[value], right[value]) for value in left if value in right)

    def sources(self, term: Term) -> frozenset[int]:
        """The pieces of state that it reads, directly or not."""
        slots = terms.slots_in(term)
        for number in (each for each in slots if each not in self._sources):
            slot = self.at_rest.model.slots[number]
            self._sources[number] = self.sources(slot.term) if slot.rules else frozenset([number])
        return frozenset().union(*(self._sources[each] for each in slots))

    def stirred(self, term: Term) -> int:
        """Something that it reads has been set in this frame."""
        return self.aig.some(self._written.get(slot, FALSE) for slot in sorted(self.sources(term)))

    def set(self, settings: Sequence[tuple[int, Effect]]) -> None:
        """Applies effects, each under its own condition, reading all of them first."""
        values = [self.word(effect.value) for _, effect in settings]
        dependents = self.at_rest.program.derived.by_slot
        for (test, effect), value in zip(settings, values, strict=True):
            self.words[effect.slot] = self.mixed(test, value, self.words[effect.slot])
            self._written[effect.slot] = self.aig.some([self._written.get(effect.slot, FALSE), test])
            stale = list(dependents[effect.slot])
            while stale:
                if self.words.pop(slot := stale.pop(), None):
                    stale += dependents[slot]


class Circuit:
    """The inputs number an event; one that cannot happen, or is outside the regime, changes nothing.

    With `droppable` duties, more inputs choose one of them at the first tick, and that one may be broken.
    """

    def __init__(
        self, at_rest: Interlocking, regime: Regime, sweeps: int, droppable: Sequence[str] = (), spare: Spare = (0, 0)
    ) -> None:
        self.model: Model = at_rest.model
        self.regime = regime
        self.events = events_of(self.model)
        # The value at rest comes first, so that every latch starts at 0.
        self.codes = {
            number: sorted(slot.values, key=lambda value: value != at_rest.values[number])
            for number, slot in enumerate(self.model.slots)
            if not slot.rules
        }
        self.event_bits = max(1, width(len(self.events) + spare[0]))
        choice_bits = width(len(droppable) + 1)
        state_bits = sum(width(len(values)) for values in self.codes.values())
        self.aig = aig = Aig(self.event_bits + choice_bits, max(1, state_bits + choice_bits + spare[1]))
        self.now = Frame(aig, at_rest, self._decoded())
        held = aig.latches[state_bits : state_bits + choice_bits]
        self.dropped = {duty: aig.number_is(held, n) for n, duty in enumerate(droppable, 1)}
        self.dropped |= dict.fromkeys(regime.dropped, TRUE)

        self.next = Frame(aig, at_rest, {slot: self.now.words[slot] for slot in self.codes})
        chosen = self._choose()
        for bar in (each for each in regime.bars if each.unless_after is False):
            chosen[bar.event] = aig.both(chosen[bar.event], self.now.truth(bar.when) ^ 1)
        self.happens: dict[Event, int] = {}
        self.next.set([each for pair in chosen.items() for each in self._settings(*pair)])
        for _ in range(sweeps):
            for rule in self.model.automatic:
                test = aig.both(self._wakes(rule), self.next.truth(terms.every([rule.when, rule.met])))
                self.next.set([(test, effect) for effect in rule.effects])
        self.attempted = self.next  # before any undoing
        if (undone := aig.some([self._late(chosen), self._barred(chosen)])) != FALSE:
            undone = aig.both(undone, self._has_settled())
            kept = {slot: self.now.mixed(undone, self.now.words[slot], self.next.words[slot]) for slot in self.codes}
            self.next = Frame(aig, at_rest, kept)
        self.undone = undone

        undecided = aig.number_is(held, 0)
        self.following = [
            *self._encoded(),
            *(aig.choice(undecided, new, old) for new, old in zip(aig.inputs[self.event_bits :], held, strict=True)),
        ] or [FALSE] * (not spare[1])

    def _choose(self) -> dict[Event, int]:
        return {event: self.aig.number_is(self.aig.inputs[: self.event_bits], n) for n, event in enumerate(self.events)}

    def _wakes(self, rule: Rule) -> int:
        return TRUE

    def _has_settled(self) -> int:
        """Undoing an event whose rules have not would hide that the sweeps are too few."""
        return self.next.truth(settled(self.model.automatic))

    def _decoded(self) -> dict[int, Word]:
        """A spare code counts as the last value, so that every setting of the latches is a state."""
        aig, words, at = self.aig, {}, 0
        for slot, values in self.codes.items():
            bits = aig.latches[at : (at := at + width(len(values)))]
            literals = [aig.number_is(bits, n) for n in range(len(values))]
            if len(values) != 1 << len(bits):
                literals[-1] = aig.some(literals[:-1]) ^ 1
            words[slot] = dict(zip(values, literals, strict=True))
        return words

    def _encoded(self) -> list[int]:
        return [
            self.aig.some(self.next.words[slot][value] for n, value in enumerate(values) if n >> bit & 1)
            for slot, values in self.codes.items()
            for bit in range(width(len(values)))
        ]

    def _settings(self, event: Event, chosen: int) -> list[tuple[int, Effect]]:
        aig, now = self.aig, self.now
        if isinstance(event, int):
            timer = self.model.timers[event]
            self.happens[event] = aig.both(chosen, now.truth(timer.ready))
            return [(self.happens[event], effect) for effect in timer.effects]
        if self.regime.seals_intact and breaks_a_seal(self.model, event):
            return []
        allowed = [
            chosen,
            now.truth(event.possible),
            *(now.truth(each.holds) for each in (*event.rules, *event.assumptions)),
        ]
        if self.regime.duties_kept:
            allowed += [aig.some([now.truth(duty.holds), self.dropped.get(duty.id, FALSE)]) for duty in event.duties]
        happens = self.happens[event] = aig.every(allowed)
        ruled = [(aig.both(happens, now.truth(rule.when)), effect) for rule in event.rules for effect in rule.effects]
        return [*((happens, effect) for effect in event.effects), *ruled]

    def _barred(self, chosen: dict[Event, int]) -> int:
        """The event is barred for what it leads to."""
        return self.aig.some(
            self.aig.every([chosen[bar.event], self.now.truth(bar.when), self.next.truth(bar.unless_after) ^ 1])
            for bar in self.regime.bars
            if bar.unless_after is not False
        )

    def _late(self, chosen: dict[Event, int]) -> int:
        """The event leaves undone something that was owed at once."""
        aig, late = self.aig, []
        for duty in self.model.duties:
            if duty.due == "at-once" and self.regime.duties_kept:
                binds = aig.some(
                    literal
                    for event, literal in chosen.items()
                    if isinstance(event, int) or (event.role and duty.is_urgent_for(event.role))
                )
                excused = [self.now.truth(duty.holds), self.next.truth(duty.holds), self.dropped.get(duty.id, FALSE)]
                late.append(aig.both(binds, aig.some(excused) ^ 1))
        return aig.some(late)

    def offer(self, event: Event) -> tuple[str, Term]:
        """Its kind, and when it could lawfully happen."""
        if isinstance(event, int):
            return "timer", self.model.timers[event].ready
        provisions = (*event.rules, *event.duties, *event.assumptions)
        return "fault" if event.is_fault else "other", terms.every([event.possible, *(it.holds for it in provisions)])

    def events_in(self, ticks: Sequence[Sequence[bool]]) -> list[Event]:
        numbers = (sum(bit << n for n, bit in enumerate(bits[: self.event_bits])) for bits in ticks)
        return [self.events[number] for number in numbers if number < len(self.events)]


def settled(rules: Sequence[Rule]) -> Term:
    return terms.every(terms.negation(rule.ready) for rule in rules)
