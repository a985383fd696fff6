"""Conditions with every name resolved: what the engine, the proof and the browser all evaluate.

A term is a value (true, false or a name), the number of a slot, or a tuple:
("not", a), ("and", ...), ("or", ...), ("eq", a, b), ("if", test, a, b), ("atleast", ...) with a count first.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from operator import itemgetter
from typing import Any, TypeAlias

Value: TypeAlias = bool | str
Term: TypeAlias = bool | str | int | tuple[Any, ...]
Reader: TypeAlias = Callable[[Sequence[Value]], Value]

BOOLEAN: tuple[Value, ...] = (False, True)
VALUE = (bool, str)  # for isinstance: "bool | str" would be built anew at each call


def is_value(term: Term) -> bool:
    return isinstance(term, VALUE)


def spell(value: Value) -> str:
    return str(value).lower() if isinstance(value, bool) else value


def negation(term: Term) -> Term:
    if isinstance(term, bool):
        return not term
    return term[1] if isinstance(term, tuple) and term[0] == "not" else ("not", term)


def _joined(word: str, neutral: bool, terms: Iterable[Term]) -> Term:
    kept = []
    for term in terms:
        if not isinstance(term, bool):
            kept.append(term)
        elif term is not neutral:
            return term
    return neutral if not kept else kept[0] if len(kept) == 1 else (word, *kept)


def every(terms: Iterable[Term]) -> Term:
    return _joined("and", True, terms)


def some(terms: Iterable[Term]) -> Term:
    return _joined("or", False, terms)


def implies(premise: Term, conclusion: Term) -> Term:
    return some([negation(premise), conclusion])


def equal(left: Term, right: Term) -> Term:
    if isinstance(left, VALUE):
        if isinstance(right, VALUE):
            return left == right
        left, right = right, left
    if isinstance(right, bool):
        return left if right else negation(left)
    return ("eq", left, right)


def choice(test: Term, then: Term, otherwise: Term) -> Term:
    if isinstance(test, bool):
        return then if test else otherwise
    return ("if", test, then, otherwise)


def at_least(count: int, terms: Sequence[Term]) -> Term:
    count -= sum(term is True for term in terms)
    open_terms = [term for term in terms if not isinstance(term, bool)]
    if count <= 0 or count > len(open_terms):
        return count <= 0
    return some(open_terms) if count == 1 else ("atleast", str(count), *open_terms)


def slots_in(term: Term) -> list[int]:
    slots, waiting = [], [term]
    while waiting:
        if type(part := waiting.pop()) is int:
            slots.append(part)
        elif isinstance(part, tuple):
            waiting += part[:0:-1]
    return slots


def reader(term: Term) -> Reader:
    """A function from the slots' values to the term's value."""
    if isinstance(term, VALUE):
        return lambda _: term
    if isinstance(term, int):
        return _slot_reader(term)
    if term[0] == "eq" and isinstance(term[1], int) and isinstance(term[2], str):
        return _comparer(term[1], term[2])
    parts = [reader(part) for part in term[1:]]
    return _COMBINE[term[0]](*parts)


@cache
def _slot_reader(slot: int) -> Reader:
    return itemgetter(slot)


@cache
def _comparer(slot: int, value: str) -> Reader:
    return lambda values: values[slot] == value


def _every(*parts: Reader) -> Reader:
    """Halved, since a pair is quicker than a loop and a long chain would be too deep."""
    if len(parts) == 1:
        return parts[0]
    first, second = _every(*parts[: len(parts) // 2]), _every(*parts[len(parts) // 2 :])
    return lambda values: first(values) and second(values)


def _some(*parts: Reader) -> Reader:
    if len(parts) == 1:
        return parts[0]
    first, second = _some(*parts[: len(parts) // 2]), _some(*parts[len(parts) // 2 :])
    return lambda values: first(values) or second(values)


_COMBINE: dict[str, Callable[..., Reader]] = {
    "not": lambda a: lambda values: not a(values),
    "and": _every,
    "or": _some,
    "eq": lambda a, b: lambda values: a(values) == b(values),
    "if": lambda test, a, b: lambda values: a(values) if test(values) else b(values),
    "atleast": lambda n, *parts: lambda values: sum(part(values) for part in parts) >= int(n(values)),
}
