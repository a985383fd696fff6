"""Turns a condition into a term: its names resolved, its types checked, its lists unrolled."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import repeat
from typing import Any

from bivio.findings import InputError, nearest
from bivio.model import quantities, terms
from bivio.model.operands import ANY_NAME, Count, Installed, Quantity, Typed, Unit, describe, listed, truth
from bivio.model.quantities import MAX_PAIRS, NUMBER, ORDERS, quantity_of
from bivio.model.terms import BOOLEAN, Term, Value
from bivio.rulebook.book import spelt
from bivio.rulebook.expression import Syntax, fault
from bivio.rulebook.scalar import Scalar

MAX_UNROLLED = 90_000

Bound = Mapping[str, Any]
"""What each loop variable stands for."""

_CONSTANTS = {"true": True, "false": False, "none": None}
_LOGIC = {"not", "and", "or", "implies", "in", *ORDERS}


class Resolver:
    """One pass over one condition."""

    def __init__(self, unit: Unit, installed: Installed, text: Scalar) -> None:
        self.unit, self.installed, self.text, self.unrolled = unit, installed, text, 0

    def slip(self, node: Syntax, message: str, hint: str = "", code: str = "type") -> InputError:
        return fault(self.text, node, code, message, hint)

    def quote(self, node: Syntax) -> str:
        return f'"{self.text[node.start : node.end]}"'

    def condition(self, node: Syntax, bound: Bound) -> Term:
        kind, parts = node.kind, node.parts
        if kind not in _LOGIC:
            return self.stated(node, bound)
        if kind == "not":
            return terms.negation(self.condition(parts[0], bound))
        if kind in ("and", "or"):
            # Stops at a part that the wiring decides, so that a later part may use an optional wire.
            return (terms.every if kind == "and" else terms.some)(map(self.condition, parts, repeat(bound)))
        if kind == "implies":
            premise = self.condition(parts[0], bound)
            return premise is False or terms.implies(premise, self.condition(parts[1], bound))
        if kind == "in":
            return self.among(node, bound)
        left = self.thing(parts[0], bound)
        expected = _expected_beside(left) if kind in ("==", "!=") else ()
        return self.compare(node, kind, left, self.thing(parts[1], bound, expected))

    def stated(self, node: Syntax, bound: Bound) -> Term:
        thing = self.thing(node, bound)
        if not isinstance(thing, Typed) or thing.values != BOOLEAN:
            raise self.slip(node, f"{self.quote(node)} is {describe(thing)}, but a condition is needed")
        return thing.term

    def value(self, node: Syntax, bound: Bound, values: Sequence[Value]) -> Typed:
        thing = self.thing(node, bound, values)
        if not isinstance(thing, Typed) and values != BOOLEAN and (quantity := quantity_of(thing)):
            thing = quantities.as_value(quantity, values)
        if not isinstance(thing, Typed):
            raise self.slip(node, f"{self.quote(node)} is {describe(thing)}, but a value is needed")
        if values is not ANY_NAME and (strays := [each for each in _possible(thing) if each not in values]):
            raise self.slip(node, f"{self.quote(node)} can be {listed(strays)}, but only {listed(values)} will do")
        return thing

    def items(self, node: Syntax, bound: Bound, expected: Sequence[Value] = ()) -> list[Any]:
        thing = self.thing(node, bound, expected if node.kind in ("list", "each") else ())
        if not isinstance(thing, (list, dict)):
            raise self.slip(node, f"{self.quote(node)} is {describe(thing)}, but a list is needed")
        return list(thing)

    def thing(self, node: Syntax, bound: Bound, expected: Sequence[Value] = ()) -> Any:
        match node.kind:
            case "name" | "quoted":
                return self.name(node, bound, expected)
            case "attribute":
                return self.attribute(node, bound)
            case "call":
                return self.call(node, bound)
            case "each":
                return self.unroll(node.parts[0], node.parts[1:], bound, expected, [])
            case "if":
                return self.either(node, bound, expected)
            case "list":
                return [self.thing(part, bound, expected) for part in node.parts]
            case "index":
                return self.position(node, bound)
            case "+" | "-":
                sides = [self.thing(part, bound) for part in node.parts]
                return quantities.added(*self.numbers(node, *sides), node.kind)
        return truth(self.condition(node, bound))

    def numbers(self, node: Syntax, left: Any, right: Any) -> tuple[Quantity, Quantity]:
        first, second = quantity_of(left), quantity_of(right)
        if not (first and second):
            side, thing = (node.parts[1], right) if first else (node.parts[0], left)
            raise self.slip(side, f'{self.quote(side)} is {describe(thing)}, but "{node.kind}" needs a number')
        if len(first.cases) * len(second.cases) > MAX_PAIRS:
            raise self.slip(node, f"this is over the limit of {MAX_PAIRS:,} pairs of numbers", code="limit")
        return first, second

    def attribute(self, node: Syntax, bound: Bound) -> Any:
        holder = node.parts[0]
        owner = self.thing(holder, bound)
        if not isinstance(owner, Unit):
            raise self.slip(holder, f"{self.quote(holder)} is {describe(owner)}, but a device is needed")
        if (member := spelt(node.word, owner.members)) is None:
            message = f'{owner.type} "{owner.id}" has no "{node.word}"'
            raise self.slip(node, message, nearest(node.word, owner.members), "unknown-name")
        return owner.get(member)

    def position(self, node: Syntax, bound: Bound) -> Any:
        listing, device = node.parts
        table, key = self.thing(listing, bound), self.thing(device, bound)
        if not isinstance(table, dict) or not isinstance(key, Unit) or key not in table:
            raise self.slip(node, f"{self.quote(listing)} gives no position for {self.quote(device)}")
        return table[key]

    def among(self, node: Syntax, bound: Bound) -> Term:
        item, group = node.parts
        if group.kind == "list":
            left = self.thing(item, bound)
            options = self.items(group, bound, _expected_beside(left))
        else:
            options = self.items(group, bound)
            left = self.thing(item, bound, _expected_beside(options[0]) if options else ANY_NAME)
        if isinstance(left, Unit):
            return left in options
        return terms.some([self.compare(node, "==", left, option) for option in options])

    def name(self, node: Syntax, bound: Bound, expected: Sequence[Value]) -> Any:
        word, unit = node.word, self.unit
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
        if NUMBER.fullmatch(word) and not expected:
            return float(word)
        values = [value for value in expected if isinstance(value, str)]
        if value := spelt(word, values):
            return Typed(value, tuple(expected))
        if member := spelt(word, unit.members):
            return unit.get(member)
        hint = nearest(word, values or [*bound, *unit.members])
        code, what = ("unknown-value", "value") if values else ("unknown-name", "name")
        raise self.slip(node, f'unknown {what} "{word}"', hint, code)

    def either(self, node: Syntax, bound: Bound, expected: Sequence[Value]) -> Any:
        test = self.condition(node.parts[0], bound)
        if isinstance(test, bool):
            return self.thing(node.parts[1 if test else 2], bound, expected)
        then, otherwise = (self.value(part, bound, expected or ANY_NAME) for part in node.parts[1:])
        values = union([then, otherwise])
        if values is None:
            raise self.slip(node, "one branch gives a condition and the other a value")
        return Typed(terms.choice(test, then.term, otherwise.term), values)

    def unroll(
        self, item: Syntax, clauses: Sequence[Syntax], bound: Bound, expected: Sequence[Value], made: list[Any]
    ) -> list[Any]:
        self.unrolled += 1
        if self.unrolled > MAX_UNROLLED:
            raise self.slip(item, f"this is over the limit of {MAX_UNROLLED:,} repeats", code="limit")
        if not clauses:
            made.append(self.thing(item, bound, expected))
        elif clauses[0].kind == "for":
            for each in self.candidates(clauses, bound):
                self.unroll(item, clauses[1:], {**bound, clauses[0].word: each}, expected, made)
        elif (test := self.condition(clauses[0].parts[0], bound)) is True:
            self.unroll(item, clauses[1:], bound, expected, made)
        elif test is not False:
            raise self.slip(clauses[0], 'an "if" after "for" may depend on wiring only', 'Use "and" or "implies".')
        return made

    def candidates(self, clauses: Sequence[Syntax], bound: Bound) -> list[Any]:
        """What a `for` runs over. "for r in installed(route) if self in r.points" need not try every route."""
        group = clauses[0].parts[0]
        wired = group.kind == "name" and group.word in self.unit.members and group.word not in bound
        if (wired or (group.kind, group.word) == ("call", "installed")) and clauses[1:] and clauses[1].kind == "if":
            test = clauses[1].parts[0]
            sides = test.parts if test.kind == "in" else test.parts[::-1] if test.kind == "==" else ()
            if sides and sides[0].kind == "name" and sides[1].kind == "attribute":
                device, holder = bound.get(sides[0].word), sides[1].parts[0]
                if isinstance(device, Unit) and (holder.kind, holder.word) == ("name", clauses[0].word):
                    units = self.thing(group, bound)
                    if not wired or (isinstance(units, list) and units and isinstance(units[0], Unit)):
                        return self.installed.wired_to(units, sides[1].word, device)
        return self.items(group, bound, ANY_NAME)

    def call(self, node: Syntax, bound: Bound) -> Any:
        argument = node.parts[0]
        if node.word == "installed":
            if (kind := spelt(argument.word, self.installed)) is None:
                hint = nearest(argument.word, self.installed)
                raise self.slip(argument, f"there is no equipment {self.quote(argument)}", hint, "unknown-name")
            return self.installed[kind]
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
            return bool(ORDERS[sign](left, right))
        if isinstance(left, Count) and isinstance(right, float) and right.is_integer():
            reached, passed = (terms.at_least(int(right) + more, left.terms) for more in (0, 1))
            exactly = terms.every([reached, terms.negation(passed)])
            term = {">=": reached, "<": reached, ">": passed, "<=": passed}.get(sign, exactly)
            return terms.negation(term) if sign in ("<", "<=", "!=") else term
        named = isinstance(left, Typed) and isinstance(right, Typed)
        if sign not in ("==", "!=") or (not named and quantity_of(left) and quantity_of(right)):
            return quantities.compared(*self.numbers(node, left, right), sign)
        if left is None or right is None or (isinstance(left, Unit) and isinstance(right, Unit)):
            same: Term = left is right
        elif isinstance(left, Typed) and isinstance(right, Typed) and _comparable(left.values, right.values):
            same = terms.equal(left.term, right.term)
        else:
            raise self.slip(node, f"this compares {describe(left)} with {describe(right)}, which never match")
        return same if sign == "==" else terms.negation(same)


def _possible(typed: Typed) -> tuple[Value, ...]:
    return (typed.term,) if isinstance(typed.term, terms.VALUE) else typed.values


def union(choices: Sequence[Typed]) -> tuple[Value, ...] | None:
    """All the values of several terms, unless they mix conditions and names."""
    values = tuple(dict.fromkeys(value for typed in choices for value in _possible(typed)))
    truths = sum(isinstance(value, bool) for value in values)
    return values if not truths else BOOLEAN if truths == len(values) else None


def _expected_beside(thing: Any) -> Sequence[Value]:
    return (thing.values or ANY_NAME) if isinstance(thing, Typed) else ()


def _comparable(these: tuple[Value, ...], those: tuple[Value, ...]) -> bool:
    return bool(set(these) & set(those)) if these and those else BOOLEAN not in (these, those)
