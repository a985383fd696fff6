"""Weakens each condition, bypass and effect of the records, one at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from bivio.findings import Place
from bivio.model import terms
from bivio.model.plant_model import Action, Condition, Provision, Rule
from bivio.model.wording import say
from bivio.rulebook.records import behaviour
from bivio.rulebook.scalar import Scalar
from bivio.scenarios.installation import Installation

Edit = Callable[[Any], dict[str, Any]]
"""Given a target, the fields that differ in the mutant."""
Target = Provision | Action


@dataclass(eq=False)
class Mutant:
    """One change to one record, made in every device that the record governs."""

    name: Scalar  # of the rule, duty, control or event
    place: Place
    change: str
    edit: Edit
    redundant: str = ""  # the record's own reason why no scenario can notice
    mark: Place | None = None  # where that reason is written
    targets: dict[Installation, list[Target]] = field(default_factory=dict)


def mutants_of(installations: Sequence[Installation]) -> list[Mutant]:
    governed: dict[Place, dict[Installation, list[Target]]] = {}
    for installation in installations:
        model = installation.model
        targets: list[Target] = [*model.all_rules(), *model.all_duties(), *model.actions]
        for target in targets:
            governed.setdefault(_name_of(target).place, {}).setdefault(installation, []).append(target)
    mutants = []
    for _, by_installation in sorted(governed.items(), key=lambda pair: pair[0]):
        first = next(iter(by_installation.values()))[0]
        for mutant in _variants(_name_of(first), first.record) if first.record else ():
            for installation, targets in by_installation.items():
                if altered := [each for each in targets if _alters(each, mutant.edit)]:
                    mutant.targets[installation] = altered
            if mutant.targets:  # otherwise no plant is wired so as to use this part
                mutants.append(mutant)
    return mutants


def _name_of(target: Target) -> Scalar:
    if isinstance(target, Provision):
        return target.record.id
    return Scalar.at(target.id.partition(":")[0].rpartition(".")[2], target.place)


def _alters(target: Target, edit: Edit) -> bool:
    return any(repr(_terms(new)) != repr(_terms(getattr(target, name))) for name, new in edit(target).items())


def _terms(value: Any) -> Any:
    if isinstance(value, Condition):
        return value.met
    return [_terms(each) for each in value] if isinstance(value, tuple) else value


def _variants(name: Scalar, record: behaviour.Provision | behaviour.Event) -> Iterator[Mutant]:
    marks = {str(key): (say(why, "en"), key.place) for key, why in getattr(record, "redundant", {}).items()}
    unmarked = ("", None)
    for state in getattr(record, "then", ()):
        without = partial(_without_effect, state.place)
        yield Mutant(name, state.place, "effect removed", without, *marks.get(state, unmarked))
    if isinstance(record, behaviour.Event):  # its `when` says what is physically possible, which no step can deny
        return
    for condition in record.requires:
        why = (say(condition.redundant, "en"), condition.that.place) if condition.redundant else unmarked
        edit = partial(_edit_condition, condition)
        yield Mutant(name, condition.that.place, "condition removed", edit("that", lambda _: True), *why)
        yield Mutant(name, condition.that.place, "condition negated", edit("that", terms.negation), *why)
        if condition.bypass:
            yield Mutant(name, condition.bypass.place, "bypass removed", edit("bypass", lambda _: False), *why)
            yield Mutant(name, condition.bypass.place, "bypass negated", edit("bypass", terms.negation), *why)
    if not isinstance(record, behaviour.Rule):
        return
    if record.when:
        yield Mutant(name, record.when.place, '"when" removed', lambda _: {"when": True}, *marks.get("when", unmarked))
    for number, case in enumerate(record.cases):
        if case.when:
            removed = partial(_without_case, number)
            yield Mutant(name, case.when.place, "case removed", removed, *marks.get(str(number + 1), unmarked))


def _edit_condition(record: behaviour.Condition, part: str, change: Callable[[terms.Term], terms.Term]) -> Edit:
    def edited(condition: Condition) -> Condition:
        changes: dict[str, Any] = {part: change(getattr(condition, part))}
        return replace(condition, **changes) if condition.record is record else condition

    return lambda provision: {"requires": tuple(map(edited, provision.requires))}


def _without_effect(place: Place, target: Rule | Action) -> dict[str, Any]:
    return {"effects": tuple(effect for effect in target.effects if effect.place != place)}


def _without_case(number: int, rule: Rule) -> dict[str, Any]:
    return {"cases": tuple((False if n == number else test, value) for n, (test, value) in enumerate(rule.cases))}
