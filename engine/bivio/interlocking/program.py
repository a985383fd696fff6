"""A model made ready to run: its terms as functions, and who must be told when a slot changes."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cached_property, partial

from bivio.model import terms
from bivio.model.plant_model import Model, Provision, Rule
from bivio.model.terms import Reader, Term


class Watch:
    """Some terms, and for each slot the numbers of those that read it."""

    def __init__(self, watched: Iterable[tuple[int, Term]], slots: int) -> None:
        self.read: dict[int, Reader] = {}
        self.by_slot: list[list[int]] = [[] for _ in range(slots)]
        for number, term in watched:
            self.read[number] = terms.reader(term)
            for slot in set(terms.slots_in(term)):
                self.by_slot[slot].append(number)

    def touched(self, slots: Iterable[int]) -> list[int]:
        numbers: set[int] = set()
        for slot in slots:
            numbers.update(self.by_slot[slot])
        return sorted(numbers)


class Program:
    def __init__(self, model: Model) -> None:
        size = len(model.slots)
        self.model = model
        self.derived = Watch(((n, slot.term) for n, slot in enumerate(model.slots) if slot.rules), size)
        self.automatic = Watch(enumerate(rule.ready for rule in model.automatic), size)
        self.timers = Watch(enumerate(rule.ready for rule in model.timers), size)
        self.duties = Watch(enumerate(duty.holds for duty in model.duties), size)
        self.properties = Watch(enumerate(each.holds for each in model.properties), size)
        self._readers: dict[int, tuple[Term, Reader]] = {}
        self._wanted: dict[Provision, Reader] = {}

    def reader(self, term: Term) -> Reader:
        # Keyed by identity: true and slot 1 are equal to Python. The term is kept so that its id stays its own.
        known = self._readers.get(id(term))
        if known is None:
            known = self._readers[id(term)] = (term, terms.reader(term))
        return known[1]

    def wanted(self, rule: Rule) -> Reader:
        if rule not in self._wanted:
            self._wanted[rule] = terms.reader(rule.wanted)
        return self._wanted[rule]

    def reread(self, changed: Iterable[Provision]) -> None:
        """After provisions were weakened in place. They may read fewer slots than before, never more."""
        for provision in changed:
            self._wanted.pop(provision, None)
            if provision in self._watched:
                watch, number, term = self._watched[provision]
                watch.read[number] = terms.reader(term())

    @cached_property
    def _watched(self) -> dict[Provision, tuple[Watch, int, Callable[[], Term]]]:
        model = self.model
        found: dict[Provision, tuple[Watch, int, Callable[[], Term]]] = {}
        for number, slot in enumerate(model.slots):
            found |= dict.fromkeys(slot.rules, (self.derived, number, partial(getattr, slot, "term")))
        for watch, provisions, term in (
            (self.automatic, model.automatic, "ready"),
            (self.timers, model.timers, "ready"),
            (self.duties, model.duties, "holds"),
        ):
            found |= {each: (watch, n, partial(getattr, each, term)) for n, each in enumerate(provisions)}
        return found

    @cached_property
    def writers(self) -> dict[int, list[Rule]]:
        """For each piece of state, the automatic and timed rules that set it."""
        found: dict[int, list[Rule]] = {}
        for rule in (*self.model.automatic, *self.model.timers):
            for effect in rule.effects:
                found.setdefault(effect.slot, []).append(rule)
        return found
