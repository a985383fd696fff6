"""Traces a value back to the rules and conditions that make it so."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from bivio.interlocking.engine import Interlocking, Unmet
from bivio.model import terms
from bivio.model.plant_model import Action, Condition, Provision, Rule
from bivio.model.terms import Term
from bivio.model.wording import say


class Reason(NamedTuple):
    """A rule that bears on a value: it acted, or `condition` fails. `because` goes one level deeper."""

    cause: Provision | Action
    condition: Condition | None = None
    because: tuple[Reason, ...] = ()


def why(plant: Interlocking, term: Term) -> tuple[Reason, ...]:
    return _Tracer(plant).term(term)


def why_unmet(plant: Interlocking, unmet: Unmet) -> tuple[Reason, ...]:
    return tuple(_Tracer(plant).unmet(unmet))


def flattened(reasons: tuple[Reason, ...]) -> Iterator[Reason]:
    for reason in reasons:
        yield reason
        yield from flattened(reason.because)


def cited(cause: Provision | Action) -> str:
    place = cause.place if isinstance(cause, Action) else cause.record.id.place
    return f"[{'; '.join([cause.id, *cause.basis.cites, str(place)])}]"


def told(reasons: tuple[Reason, ...], language: str, indent: str = "  ") -> list[str]:
    lines = []
    for cause, condition, because in reasons:
        if condition:
            lines.append(f"{indent}not met: {say(condition.says, language)} {cited(cause)}")
        else:
            lead = "since " if isinstance(cause, Action) else ""
            lines.append(f"{indent}{lead}{say(cause.says, language)} {cited(cause)}")
        lines += told(because, language, indent + "  ")
    return lines


class _Tracer:
    def __init__(self, plant: Interlocking) -> None:
        self.plant = plant
        self.seen: set[int] = set()

    def term(self, term: Term) -> tuple[Reason, ...]:
        return tuple(reason for slot in self.deciding(term) for reason in self.slot(slot))

    def deciding(self, term: Term) -> list[int]:
        """The slots that settle a term's present value."""
        if not isinstance(term, tuple):
            return terms.slots_in(term)
        parts = term[1:]
        if term[0] in ("and", "or"):
            parts = tuple(part for part in parts if self.plant.read(part) == self.plant.read(term))
        elif term[0] == "if":
            parts = (parts[0], parts[1] if self.plant.read(parts[0]) else parts[2])
        return [slot for part in parts for slot in self.deciding(part)]

    def unmet(self, unmet: Unmet) -> Iterator[Reason]:
        for condition in unmet.conditions:
            yield Reason(unmet.provision, condition, self.term(condition.that))

    def slot(self, number: int) -> Iterator[Reason]:
        plant = self.plant
        if number in self.seen:
            return
        self.seen.add(number)
        rules = plant.model.slots[number].rules
        if not rules:
            waiting = [
                rule for rule in plant.program.writers.get(number, ()) if plant.program.wanted(rule)(plant.values)
            ]
            for rule in waiting:
                yield from self.unmet(plant.unmet(rule))
            if cause := plant.causes.get(number):
                yield Reason(cause)
        elif rules[0].cases:
            yield Reason(rules[0], None, self.cases(rules[0]))
        else:
            for rule in rules:
                if plant.read(rule.when):
                    yield from [Reason(rule)] if plant.values[number] else self.unmet(plant.unmet(rule))

    def cases(self, rule: Rule) -> tuple[Reason, ...]:
        reasons: tuple[Reason, ...] = ()
        for test, value in rule.cases:
            reasons += self.term(test)
            if self.plant.read(test):
                return reasons + self.term(value)
        return reasons
