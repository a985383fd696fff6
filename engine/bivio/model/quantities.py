"""Numbers that change. Each can take only a few values, so sums and comparisons are spelt out case by case."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Sequence
from typing import Any

from bivio.model import terms
from bivio.model.operands import Count, Quantity, Typed
from bivio.model.terms import Term, Value

MAX_COUNT = 100
MAX_PAIRS = (MAX_COUNT + 1) ** 2

NUMBER = re.compile(r"\d+(\.\d+)?")
ORDERS: dict[str, Callable[[float, float], bool]] = {
    "==": operator.eq, "!=": operator.ne, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
}  # fmt: skip


def number_in(value: Value) -> float | None:
    return float(value) if isinstance(value, str) and NUMBER.fullmatch(value.removeprefix("-")) else None


def quantity_of(thing: Any) -> Quantity | None:
    if isinstance(thing, float):
        return Quantity({thing: True})
    if isinstance(thing, Count):
        reached = [terms.at_least(n, thing.terms) for n in range(len(thing.terms) + 2)]
        exactly = (terms.every([reached[n], terms.negation(reached[n + 1])]) for n in range(len(reached) - 1))
        return _gathered([(float(n), term) for n, term in enumerate(exactly)])
    if isinstance(thing, Typed):
        values = (thing.term,) if isinstance(thing.term, terms.VALUE) else thing.values
        cases = [(n, terms.equal(thing.term, it)) for it in values if (n := number_in(it)) is not None]
        return _gathered(cases) if cases and len(cases) == len(values) else None
    return thing if isinstance(thing, Quantity) else None


def _gathered(cases: Sequence[tuple[float, Term]]) -> Quantity:
    by_number: dict[float, list[Term]] = {}
    for number, term in cases:
        if term is not False:
            by_number.setdefault(number, []).append(term)
    return Quantity({number: terms.some(by_number[number]) for number in sorted(by_number)})


def added(left: Quantity, right: Quantity, sign: str) -> Quantity | float:
    times = 1 if sign == "+" else -1
    pairs = ((a, b) for a in left.cases for b in right.cases)
    made = _gathered([(round(a + times * b, 9), terms.every([left.cases[a], right.cases[b]])) for a, b in pairs])
    return made if len(made.cases) > 1 else next(iter(made.cases))


def compared(left: Quantity, right: Quantity, sign: str) -> Term:
    holding = [(a, b) for a in left.cases for b in right.cases if ORDERS[sign](a, b)]
    if len(holding) == len(left.cases) * len(right.cases):
        return True
    return terms.some(terms.every([left.cases[a], right.cases[b]]) for a, b in holding)


def as_value(quantity: Quantity, values: Sequence[Value]) -> Typed:
    """In the spelling of `values`. If they are all numbers, it stops at the lowest and the highest."""
    known = {number: value for value in values if (number := number_in(value)) is not None}
    cases = list(quantity.cases.items())
    if known and len(known) == len(values) and len(cases) > 1:
        cases = [(min(max(number, min(known)), max(known)), term) for number, term in cases]
    named = [(known.get(number) or f"{number:.15g}", term) for number, term in _gathered(cases).cases.items()]
    return Typed(_chosen(named), tuple(name for name, _ in named))


def _chosen(named: Sequence[tuple[Value, Term]]) -> Term:
    """Halved, since a long chain would be too deep."""
    if len(named) == 1:
        return named[0][0]
    lower, upper = named[: len(named) // 2], named[len(named) // 2 :]
    return terms.choice(terms.some(term for _, term in lower), _chosen(lower), _chosen(upper))
