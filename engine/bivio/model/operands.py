"""What a name in a condition can stand for, while a model is being built."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from bivio.findings import refuse
from bivio.model import terms
from bivio.model.terms import BOOLEAN, Term, Value
from bivio.model.wording import Text
from bivio.rulebook.scalar import Scalar

ANY_NAME: tuple[Value, ...] = ("",)  # as the expected values: take any unknown name for a value


@dataclass(slots=True)
class Typed:
    """A term and the values that it may take. With none listed, any name may be compared with it."""

    term: Term
    values: tuple[Value, ...]


class Count(NamedTuple):
    terms: list[Term]


class Quantity(NamedTuple):
    """A number that changes. For each that it can be, when it is."""

    cases: dict[float, Term]


class Worded(NamedTuple):
    text: Text


@dataclass(eq=False)
class Unit:
    """A device, or the plant itself, while the model is being built. Members are worked out on first use."""

    id: str
    type: str
    words: dict[str, Text] = field(default_factory=dict)
    members: dict[str, Callable[[], Any]] = field(default_factory=dict)
    places: dict[str, Scalar] = field(default_factory=dict)
    _known: dict[str, Any] = field(default_factory=dict)
    _open: set[str] = field(default_factory=set)

    def declare(self, name: Scalar, make: Callable[[], Any]) -> None:
        if name in self.members:
            first = self.places[name].place if name in self.places else None
            raise refuse("duplicate-id", name.place, f'"{name}" is already a name here', other=first)
        self.members[name], self.places[name] = make, name

    def get(self, name: str) -> Any:
        if name not in self._known:
            if name in self._open:
                raise refuse("circular", self.places[name].place, f'"{self.qualified(name)}" depends on itself')
            self._open.add(name)
            try:
                self._known[name] = self.members[name]()
            finally:
                self._open.discard(name)
        return self._known[name]

    def qualified(self, name: str) -> str:
        return f"{self.id}.{name}" if self.id else str(name)


class Installed(dict[str, list[Unit]]):
    """The devices of each type of equipment."""

    def __init__(self, units: Mapping[str, list[Unit]]) -> None:
        super().__init__(units)
        self._by_wire: dict[tuple[int, str], dict[Unit, list[Unit]] | None] = {}

    def wired_to(self, units: list[Unit], wire: str, device: Unit) -> list[Unit]:
        """Narrows one of these lists, or a wire's, to those whose wire names a device: a big plant needs that."""
        key = (id(units), wire)
        if key not in self._by_wire:
            self._by_wire[key] = None
            if all(wire in unit.members for unit in units):
                carried = [(unit, unit.get(wire)) for unit in units]
                if all(isinstance(thing, Unit | list | dict | None) for _, thing in carried):
                    index = self._by_wire[key] = dict[Unit, list[Unit]]()
                    for unit, thing in carried:
                        for other in dict.fromkeys(thing if isinstance(thing, list | dict) else [thing]):
                            index.setdefault(other, []).append(unit)
        known = self._by_wire[key]
        return units if known is None else known.get(device, [])


def truth(term: Term) -> Typed:
    return Typed(term, BOOLEAN)


def describe(thing: Any) -> str:
    if isinstance(thing, Typed):
        return "a condition" if thing.values == BOOLEAN else f"one of {listed(thing.values) or thing.term}"
    kinds = {Unit: "a device", list: "a list", dict: "a list", Worded: "text", type(None): "not connected"}
    return kinds.get(type(thing), "a number")


def listed(values: Iterable[Value]) -> str:
    return ", ".join(map(terms.spell, values))
