"""What a condition means for one device: its names resolved, its types checked, its lists unrolled."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from bivio.findings import InputError, nearest, refuse
from bivio.model import terms, wording
from bivio.model.terms import BOOLEAN, Term, Value
from bivio.model.wording import Text
from bivio.rulebook.book import spelt
from bivio.rulebook.expression import Syntax, fault, parse
from bivio.rulebook.records.fields import ANY_LANGUAGE
from bivio.rulebook.scalar import Scalar

MAX_UNROLLED = 300_000

_CONSTANTS = {"true": True, "false": False, "none": None}
_NUMBER = re.compile(r"\d+(\.\d+)?")
_ORDERS = {
    "==": operator.eq, "!=": operator.ne, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
}  # fmt: skip
ANY_NAME: tuple[Value, ...] = ("",)  # as the expected values: take any unknown name for a value


class Typed(NamedTuple):
    """A term and the values that it may take. With none listed, any name may be compared with it."""

    term: Term
    values: tuple[Value, ...]


class Count(NamedTuple):
    terms: list[Term]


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
        """Narrows one of these lists to those whose wire names a device, so that a big plant builds in linear time."""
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
        return "a condition" if thing.values == BOOLEAN else f"one of {_listed(thing.values) or thing.term}"
    kinds = {Unit: "a device", list: "a list", dict: "a list", Worded: "text", type(None): "not connected"}
    return kinds.get(type(thing), "a number")


def _listed(values: Iterable[Value]) -> str:
    return ", ".join(map(terms.spell, values))


@dataclass(slots=True)
class Scope:
    unit: Unit
    installed: Installed
    bound: Mapping[str, Any] = field(default_factory=dict)

    def with_bound(self, bound: Mapping[str, Any]) -> Scope:
        return Scope(self.unit, self.installed, {**self.bound, **bound})

    def thing(self, text: Scalar, expected: Sequence[Value] = ()) -> Any:
        return _Reading(self, text).thing(parse(text), self.bound, expected)

    def condition(self, text: Scalar | None, otherwise: bool = True) -> Term:
        return otherwise if text is None else _Reading(self, text).condition(parse(text), self.bound)

    def value(self, text: Scalar, values: Sequence[Value]) -> Typed:
        return _Reading(self, text).value(parse(text), self.bound, values)

    def fixed(self, text: Scalar | None) -> bool:
        if text is None:
            return True
        if not isinstance(term := self.condition(text), bool):
            raise refuse("type", text.place, "this may depend on wiring only, not on anything that changes")
        return bool(term)

    def each(self, loops: Sequence[Scalar]) -> list[Scope]:
        """One scope for each choice of "name in list"."""
        scopes = [self]
        for loop in loops:
            tree = parse(loop)
            if tree.kind != "in" or tree.parts[0].kind != "name":
                raise refuse("expression", loop.place, 'write this as "name in list"')
            scopes = [
                scope.with_bound({tree.parts[0].word: item})
                for scope in scopes
                for item in _Reading(scope, loop).items(tree.parts[1], scope.bound, ANY_NAME)
            ]
            if len(scopes) > MAX_UNROLLED // 30:
                raise refuse("limit", loop.place, f"this is over the limit of {MAX_UNROLLED // 30:,} repeats")
        return scopes

    def text(self, text: Text) -> Text:
        return wording.fill(text, self._blank)

    def _blank(self, name: str, sentence: Any) -> Text:
        first, *rest = name.split(".")
        if first not in self.bound and first not in self.unit.members:
            hint = nearest(first, [*self.bound, *self.unit.members]) or "For a dollar sign, write $$."
            raise refuse("unknown-name", sentence.place, f'nothing here is called "${first}"', hint)
        thing = self.bound[first] if first in self.bound else self.unit.get(first)
        for member in rest:
            if not isinstance(thing, Unit) or member not in thing.members:
                raise refuse("unknown-name", sentence.place, f'"${name}" names nothing')
            thing = thing.get(member)
        words = self.words_for(thing)
        if words is None:
            raise refuse("type", sentence.place, f'"${name}" is {describe(thing)}, which cannot stand in a sentence')
        return words

    def words_for(self, thing: Any) -> Text | None:
        if isinstance(thing, Unit):
            thing = thing.get("name")
        if isinstance(thing, Worded):
            return thing.text
        if isinstance(thing, Typed) and isinstance(thing.term, bool | str):
            name = terms.spell(thing.term)
            return self.unit.words.get(name) or {ANY_LANGUAGE: name}
        return {ANY_LANGUAGE: f"{thing:g}"} if isinstance(thing, int | float) else None


class _Reading:
    """One pass over one condition."""

    def __init__(self, scope: Scope, text: Scalar) -> None:
        self.scope, self.text, self.unrolled = scope, text, 0

    def slip(self, node: Syntax, message: str, hint: str = "", code: str = "type") -> InputError:
        return fault(self.text, node, code, message, hint)

    def quote(self, node: Syntax) -> str:
        return f'"{self.text[node.start : node.end]}"'

    def condition(self, node: Syntax, bound: Mapping[str, Any]) -> Term:
        thing = self.thing(node, bound)
        if not isinstance(thing, Typed) or thing.values != BOOLEAN:
            raise self.slip(node, f"{self.quote(node)} is {describe(thing)}, but a condition is needed")
        return thing.term

    def value(self, node: Syntax, bound: Mapping[str, Any], values: Sequence[Value]) -> Typed:
        thing = self.thing(node, bound, values)
        if not isinstance(thing, Typed):
            raise self.slip(node, f"{self.quote(node)} is {describe(thing)}, but a value is needed")
        if values is not ANY_NAME and (strays := [each for each in _possible(thing) if each not in values]):
            raise self.slip(node, f"{self.quote(node)} can be {_listed(strays)}, but only {_listed(values)} will do")
        return thing

    def items(self, node: Syntax, bound: Mapping[str, Any], expected: Sequence[Value] = ()) -> list[Any]:
        thing = self.thing(node, bound, expected if node.kind in ("list", "each") else ())
        if not isinstance(thing, list | dict):
            raise self.slip(node, f"{self.quote(node)} is {describe(thing)}, but a list is needed")
        return list(thing)

    def thing(self, node: Syntax, bound: Mapping[str, Any], expected: Sequence[Value] = ()) -> Any:
        parts = node.parts
        match node.kind:
            case "name" | "quoted":
                return self.name(node, bound, expected)
            case "attribute":
                owner = self.thing(parts[0], bound)
                if not isinstance(owner, Unit):
                    raise self.slip(parts[0], f"{self.quote(parts[0])} is {describe(owner)}, but a device is needed")
                if (member := spelt(node.word, owner.members)) is None:
                    message = f'{owner.type} "{owner.id}" has no "{node.word}"'
                    raise self.slip(node, message, nearest(node.word, owner.members), "unknown-name")
                return owner.get(member)
            case "index":
                table, key = self.thing(parts[0], bound), self.thing(parts[1], bound)
                if not isinstance(table, dict) or not isinstance(key, Unit) or key not in table:
                    raise self.slip(node, f"{self.quote(parts[0])} gives no position for {self.quote(parts[1])}")
                return table[key]
            case "not":
                return truth(terms.negation(self.condition(parts[0], bound)))
            case "and" | "or":
                # Stops at a part that the wiring decides, so that a later part may use an optional wire.
                join = terms.every if node.kind == "and" else terms.some
                return truth(join(self.condition(part, bound) for part in parts))
            case "implies":
                premise = self.condition(parts[0], bound)
                return truth(premise is False or terms.implies(premise, self.condition(parts[1], bound)))
            case "if":
                return self.either(node, bound, expected)
            case "list":
                return [self.thing(part, bound, expected) for part in parts]
            case "each":
                return list(self.unroll(parts[0], parts[1:], bound, expected))
            case "call":
                return self.call(node, bound)
            case "in":
                return truth(self.among(node, bound))
        left = self.thing(parts[0], bound)
        return truth(self.compare(node, node.kind, left, self.thing(parts[1], bound, _expected_beside(left))))

    def among(self, node: Syntax, bound: Mapping[str, Any]) -> Term:
        item, listed = node.parts
        if listed.kind == "list":
            left = self.thing(item, bound)
            options = self.items(listed, bound, _expected_beside(left))
        else:
            options = self.items(listed, bound)
            left = self.thing(item, bound, _expected_beside(options[0]) if options else ANY_NAME)
        if isinstance(left, Unit):
            return left in options
        return terms.some([self.compare(node, "==", left, option) for option in options])

    def name(self, node: Syntax, bound: Mapping[str, Any], expected: Sequence[Value]) -> Any:
        word, unit = node.word, self.scope.unit
        if node.kind == "name" and word in bound:
            return bound[word]
        if word in expected:
            return Typed(word, tuple(expected))
        if node.kind == "name":
            if word in unit.members:
                return unit.get(word)
            if word.lower() in _CONSTANTS:
                constant = _CONSTANTS[word.lower()]
                return None if constant is None else truth(constant)
        if expected is ANY_NAME or (node.kind == "quoted" and not expected):
            return Typed(word, ())
        if _NUMBER.fullmatch(word) and not expected:
            return float(word)
        values = [value for value in expected if isinstance(value, str)]
        if value := spelt(word, values):
            return Typed(value, tuple(expected))
        if member := spelt(word, unit.members):
            return unit.get(member)
        hint = nearest(word, values or [*bound, *unit.members])
        code, what = ("unknown-value", "value") if values else ("unknown-name", "name")
        raise self.slip(node, f'unknown {what} "{word}"', hint, code)

    def either(self, node: Syntax, bound: Mapping[str, Any], expected: Sequence[Value]) -> Any:
        test = self.condition(node.parts[0], bound)
        if isinstance(test, bool):
            return self.thing(node.parts[1 if test else 2], bound, expected)
        then, otherwise = (self.value(part, bound, expected or ANY_NAME) for part in node.parts[1:])
        values = union([then, otherwise])
        if values is None:
            raise self.slip(node, "one branch gives a condition and the other a value")
        return Typed(terms.choice(test, then.term, otherwise.term), values)

    def unroll(
        self, item: Syntax, clauses: Sequence[Syntax], bound: Mapping[str, Any], expected: Sequence[Value]
    ) -> Iterator[Any]:
        self.unrolled += 1
        if self.unrolled > MAX_UNROLLED:
            raise self.slip(item, f"this is over the limit of {MAX_UNROLLED:,} repeats", code="limit")
        if not clauses:
            yield self.thing(item, bound, expected)
        elif clauses[0].kind == "for":
            for each in self.candidates(clauses, bound):
                yield from self.unroll(item, clauses[1:], {**bound, clauses[0].word: each}, expected)
        elif (test := self.condition(clauses[0].parts[0], bound)) is True:
            yield from self.unroll(item, clauses[1:], bound, expected)
        elif test is not False:
            raise self.slip(clauses[0], 'an "if" after "for" may depend on wiring only', 'Use "and" or "implies".')

    def candidates(self, clauses: Sequence[Syntax], bound: Mapping[str, Any]) -> list[Any]:
        """What a `for` runs over. "for r in installed(route) if self in r.points" need not try every route."""
        listed = clauses[0].parts[0]
        if listed.kind == "call" and listed.word == "installed" and clauses[1:] and clauses[1].kind == "if":
            test = clauses[1].parts[0]
            sides = test.parts if test.kind == "in" else test.parts[::-1] if test.kind == "==" else ()
            if sides and sides[0].kind == "name" and sides[1].kind == "attribute":
                device, holder = bound.get(sides[0].word), sides[1].parts[0]
                if isinstance(device, Unit) and (holder.kind, holder.word) == ("name", clauses[0].word):
                    return self.scope.installed.wired_to(self.thing(listed, bound), sides[1].word, device)
        return self.items(listed, bound, ANY_NAME)

    def call(self, node: Syntax, bound: Mapping[str, Any]) -> Any:
        argument = node.parts[0]
        if node.word == "installed":
            if (kind := spelt(argument.word, self.scope.installed)) is None:
                hint = nearest(argument.word, self.scope.installed)
                raise self.slip(argument, f"there is no equipment {self.quote(argument)}", hint, "unknown-name")
            return self.scope.installed[kind]
        items = self.items(argument, bound)
        if node.word in ("first", "last"):
            return items[0 if node.word == "first" else -1] if items else None
        tests = [item.term for item in items if isinstance(item, Typed) and item.values == BOOLEAN]
        if node.word == "count":
            tests += [True] * (len(items) - len(tests))
            return float(sum(map(bool, tests))) if all(map(terms.is_value, tests)) else Count(tests)
        if len(tests) < len(items):
            raise self.slip(argument, f"{node.word}() needs conditions")
        return truth(terms.every(tests) if node.word == "all" else terms.some(tests))

    def compare(self, node: Syntax, sign: str, left: Any, right: Any) -> Term:
        if isinstance(left, float) and isinstance(right, float):
            return bool(_ORDERS[sign](left, right))
        if isinstance(left, Count) and isinstance(right, float):
            reached, passed = (terms.at_least(int(right) + more, left.terms) for more in (0, 1))
            exactly = terms.every([reached, terms.negation(passed)])
            term = {">=": reached, "<": reached, ">": passed, "<=": passed}.get(sign, exactly)
            return terms.negation(term) if sign in ("<", "<=", "!=") else term
        if sign not in ("==", "!="):
            raise self.slip(node, f'"{sign}" compares numbers, or a count with a number')
        if left is None or right is None or (isinstance(left, Unit) and isinstance(right, Unit)):
            same: Term = left is right
        elif isinstance(left, Typed) and isinstance(right, Typed) and _comparable(left.values, right.values):
            same = terms.equal(left.term, right.term)
        else:
            raise self.slip(node, f"this compares {describe(left)} with {describe(right)}, which never match")
        return same if sign == "==" else terms.negation(same)


def _possible(typed: Typed) -> tuple[Value, ...]:
    return (typed.term,) if isinstance(typed.term, bool | str) else typed.values


def union(choices: Sequence[Typed]) -> tuple[Value, ...] | None:
    """All the values of several terms, unless they mix conditions and names."""
    values = tuple(dict.fromkeys(value for typed in choices for value in _possible(typed)))
    truths = sum(isinstance(value, bool) for value in values)
    return values if not truths else BOOLEAN if truths == len(values) else None


def _expected_beside(thing: Any) -> Sequence[Value]:
    return (thing.values or ANY_NAME) if isinstance(thing, Typed) else ()


def _comparable(these: tuple[Value, ...], those: tuple[Value, ...]) -> bool:
    return bool(set(these) & set(those)) if these and those else BOOLEAN not in (these, those)
