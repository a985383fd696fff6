"""Weakens each condition, bypass and effect of the rules and duties, and sees whether a scenario notices."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from bivio.findings import InputError, Place
from bivio.interlocking.engine import Interlocking
from bivio.model import terms
from bivio.model.parts import Condition, Provision, Rule
from bivio.model.wording import say
from bivio.procedures.coverage import Observer
from bivio.procedures.rehearsal import Rehearsal, StepError
from bivio.procedures.script import Script
from bivio.procedures.stage import Stage
from bivio.rulebook.records import behaviour

Edit = Callable[[Any], dict[str, Any]]
"""Given a provision, the fields that differ in the mutant."""


@dataclass(eq=False)
class Mutant:
    """One change to one record, made in every device that the record governs."""

    record: behaviour.Provision
    place: Place
    change: str
    edit: Edit
    redundant: str = ""  # the record's own reason why no scenario can notice
    targets: dict[Stage, list[Provision]] = field(default_factory=dict)


def mutants_of(stages: Sequence[Stage]) -> list[Mutant]:
    governed: dict[Place, dict[Stage, list[Provision]]] = {}
    records: dict[Place, behaviour.Provision] = {}
    for stage in stages:
        for provision in (*stage.model.all_rules(), *stage.model.all_duties()):
            place = provision.record.id.place
            records[place] = provision.record
            governed.setdefault(place, {}).setdefault(stage, []).append(provision)
    mutants = []
    for place, record in sorted(records.items(), key=lambda pair: pair[0]):
        for mutant in _variants(record):
            for stage, provisions in governed[place].items():
                if altered := [each for each in provisions if _alters(each, mutant.edit)]:
                    mutant.targets[stage] = altered
            if mutant.targets:  # otherwise no plant is wired so as to use this part
                mutants.append(mutant)
    return mutants


def _alters(provision: Provision, edit: Edit) -> bool:
    return any(repr(_terms(new)) != repr(_terms(getattr(provision, name))) for name, new in edit(provision).items())


def _terms(value: Any) -> Any:
    if isinstance(value, Condition):
        return value.met
    return [_terms(each) for each in value] if isinstance(value, tuple) else value


def _variants(record: behaviour.Provision) -> Iterator[Mutant]:
    reasons = {str(key): say(why, "en") for key, why in getattr(record, "redundant", {}).items()}
    for condition in record.requires:
        why = say(condition.redundant, "en")
        edit = partial(_edit_condition, condition)
        yield Mutant(record, condition.that.place, "condition removed", edit("that", lambda _: True), why)
        yield Mutant(record, condition.that.place, "condition negated", edit("that", terms.negation), why)
        if condition.bypass:
            yield Mutant(record, condition.bypass.place, "bypass removed", edit("bypass", lambda _: False), why)
            yield Mutant(record, condition.bypass.place, "bypass negated", edit("bypass", terms.negation), why)
    if not isinstance(record, behaviour.Rule):
        return
    if record.when:
        yield Mutant(record, record.when.place, '"when" removed', lambda _: {"when": True}, reasons.get("when", ""))
    for target in record.then:
        yield Mutant(
            record, target.place, "effect removed", partial(_without_effect, target.place), reasons.get(target, "")
        )
    for number, case in enumerate(record.cases):
        if case.when:
            yield Mutant(
                record,
                case.when.place,
                "case removed",
                partial(_without_case, number),
                reasons.get(str(number + 1), ""),
            )


def _edit_condition(record: behaviour.Condition, part: str, change: Callable[[terms.Term], terms.Term]) -> Edit:
    def edited(condition: Condition) -> Condition:
        changes: dict[str, Any] = {part: change(getattr(condition, part))}
        return replace(condition, **changes) if condition.record is record else condition

    return lambda provision: {"requires": tuple(map(edited, provision.requires))}


def _without_effect(place: Place, rule: Rule) -> dict[str, Any]:
    return {"effects": tuple(effect for effect in rule.effects if effect.place != place)}


def _without_case(number: int, rule: Rule) -> dict[str, Any]:
    return {"cases": tuple((False if n == number else test, value) for n, (test, value) in enumerate(rule.cases))}


@contextmanager
def _applied(mutant: Mutant, stage: Stage) -> Iterator[None]:
    """Scripts hold the model's own actions, so the model is changed in place and then put back."""
    edits = [(each, mutant.edit(each)) for each in mutant.targets[stage]]
    originals = [(each, {name: getattr(each, name) for name in fields}) for each, fields in edits]

    def put(settings: list[tuple[Provision, dict[str, Any]]]) -> None:
        for provision, fields in settings:
            for name, value in fields.items():
                setattr(provision, name, value)
        stage.at_rest.program.reread([provision for provision, _ in settings])

    put(edits)
    try:
        yield
    finally:
        put(originals)


class Trial:
    """Runs scenarios against mutants, the likeliest to notice first."""

    def __init__(self, observer: Observer) -> None:
        self.scripts: dict[Stage, list[Script]] = {}
        self.users: dict[Place, set[Script]] = {}
        for script, uses in observer.uses.items():
            self.scripts.setdefault(script.stage, []).append(script)
            for provision, _ in uses:
                self.users.setdefault(provision.record.id.place, set()).add(script)

    def survives(self, mutant: Mutant) -> bool:
        users = self.users.get(mutant.record.id.place, set())
        for likely in (True, False):
            for stage in mutant.targets:
                scripts = [script for script in self.scripts.get(stage, ()) if (script in users) == likely]
                if scripts and self._noticed(mutant, stage, scripts):
                    return False
        return True

    def _noticed(self, mutant: Mutant, stage: Stage, scripts: list[Script]) -> bool:
        program = stage.at_rest.program
        with _applied(mutant, stage):
            try:
                at_rest = Interlocking(program)
                for script in scripts:
                    Rehearsal(script, at_rest=at_rest).run()
            except (StepError, InputError):
                return True
        return False
