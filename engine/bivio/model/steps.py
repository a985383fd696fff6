"""What can be done to a plant and seen of it: its controls, events, faults and indications."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from typing import Any, get_args

from bivio.findings import refuse
from bivio.model import plant_model, terms
from bivio.model.operands import Typed, Unit, Worded
from bivio.model.provisions import Applier, Owner, target_of
from bivio.model.scope import Scope
from bivio.model.terms import BOOLEAN
from bivio.model.wording import Text, reworded
from bivio.rulebook.book import known_name, look_up, spelt
from bivio.rulebook.records import behaviour
from bivio.rulebook.scalar import Scalar

_LEADER = re.compile(r" (?:\.{3,}|…) ")
_PICKS = re.compile(r"(\w+)\.(\w+) == (\w+) and [\w.]+$")
_LOOKS = get_args(behaviour.Look)


class Steps:
    def __init__(self, apply: Applier) -> None:
        self.apply, self.book, self.model = apply, apply.book, apply.model
        # Each device's actions by name, with the choices that a rule "on" them may read.
        self.actions: dict[Unit, dict[str, list[tuple[plant_model.Action, dict[str, Any]]]]] = {}

    def add_event(self, name: Scalar, event: behaviour.Event, owner: Owner) -> None:
        unit = owner.scope.unit
        made = self.actions.setdefault(unit, {}).setdefault(name, [])
        control = event if isinstance(event, behaviour.Control) else None
        device = owner.device
        order = control and (_own(name, device.orders if device else {}) or control.order)
        how = control and (_own(name, device.how if device else {}) or control.how)
        for chosen in self.apply.scopes(event, owner.scope):
            choices = {key: thing for key, thing in chosen.bound.items() if key != "self"}
            forms = self.apply.names([control.form], chosen) if control and control.form else []
            for role in self.apply.roles(control.by, chosen) if control else [None]:
                bound = dict(choices)
                if role:
                    bound |= {"role": Typed(role, tuple(self.model.roles)), "who": Worded(self.model.roles[role].name)}
                scope = chosen.with_bound(bound)
                keys = [_key(each) for name, each in bound.items() if name != "who"]
                action = plant_model.Action(
                    id=":".join([unit.qualified(name), *keys]),
                    device=unit.id,
                    place=name.place,
                    says=scope.text(event.says),
                    basis=owner.basis,
                    record=event,
                    role=role,
                    hidden=event.hidden,
                    form=look_up(forms[0], self.book.forms, "form") if forms else None,
                    choice=scope.words_for(next(iter(choices.values()), None)),
                    order=_order(scope.text(order)) if order else None,
                    how=scope.text(how) if how else None,
                    possible=scope.condition(event.when),
                    effects=self.apply.effects(event.then, scope),
                )
                self.model.actions.append(action)
                made.append((action, bound))

    def add_fault(self, name: Scalar, fault: behaviour.Fault, owner: Owner) -> None:
        scope = owner.scope
        if not self.apply.fitted(fault, scope):
            return
        slot = scope.unit.get(name).term
        arises = terms.every([terms.negation(slot), scope.condition(fault.when)])
        for failing, says in ((True, fault.fails), (False, fault.mended)):
            if says:
                key = name if failing else f"{name}-mended"
                action = plant_model.Action(
                    scope.unit.qualified(key), scope.unit.id, name.place, scope.text(says), owner.basis,
                    hidden=failing, possible=arises if failing else slot,
                    effects=(plant_model.Effect(name.place, slot, failing),),
                )  # fmt: skip
                self.model.actions.append(action)
                self.actions.setdefault(scope.unit, {})[key] = [(action, {})]

    def add_indication(self, name: Scalar, record: behaviour.Indication, owner: Owner) -> None:
        scope = owner.scope
        if not self.apply.fitted(record, scope):
            return
        shown = scope.thing(record.of or name)
        if not isinstance(shown, Typed):
            raise refuse("type", (record.of or name).place, "an indication shows a condition or a value")
        # Equipment may word more values than this device can show.
        reads, looks, briefs = {}, {}, {}
        thing = _own(name, owner.device.things if owner.device else {}) or record.thing
        if bool(thing) != bool(record.states):
            raise refuse("missing-field", name.place, 'an indication needs both "thing" and "states", or neither')
        for value in shown.values or [shown.term]:
            assert isinstance(value, terms.VALUE)
            word = terms.spell(value)
            showing = scope.with_bound({"value": Typed(value, ())})
            if sentence := _own(word, record.reads) or _own("otherwise", record.reads):
                reads[value] = showing.text(sentence)
            if thing and (state := _own(word, record.states) or _own("otherwise", record.states)):
                briefs[value] = plant_model.Brief(scope.text(thing), showing.text(state))
            if key := spelt(word, record.looks):
                looks[value] = str(record.looks[Scalar(key)])
            elif word in _LOOKS:
                looks[value] = word
        spellings = list(map(terms.spell, shown.values))
        for key in (*record.reads, *record.looks, *record.states):
            if key in spellings or key == "otherwise":
                continue
            unworded = set(spellings) - set(record.reads if key not in record.states else record.states)
            if not (reads or looks) or shown.values == BOOLEAN or get_close_matches(key, unworded, 1, 0.8):
                known_name(key, spellings, "value")
        caption = scope.text(record.name) if record.name else None
        made = plant_model.Indication(
            scope.unit.qualified(name), scope.unit.id, record, caption, shown.term, reads, looks, briefs
        )
        self.model.indications.append(made)

    def governed(
        self, paths: tuple[Scalar, ...], scope: Scope, when: Scalar | None = None
    ) -> Iterator[tuple[plant_model.Action, Scope]]:
        """A `when` such as "leg.signal == signal and leg.gone" rules out the other choices unread."""
        picks = _PICKS.match(when or "")
        holder = scope.bound.get(picks[1]) if picks else None
        for path in paths:
            unit, name = target_of(path, scope)
            actions = look_up(name, self.actions.get(unit, {}), "control or event")
            if picks and isinstance(holder, Unit) and picks[2] in holder.members:
                picked = holder.get(picks[2])
                actions = [(action, bound) for action, bound in actions if _may_be(bound.get(picks[3]), picked)]
            for action, bound in actions:
                yield action, scope.with_bound(bound)


def _may_be(choice: Any, device: Any) -> bool:
    return choice is device or not (isinstance(choice, Unit) and isinstance(device, Unit))


def _own(name: str, texts: Mapping[Scalar, Text]) -> Text | None:
    key = spelt(name, texts)
    return texts[Scalar(key)] if key else None


def _order(text: Text) -> plant_model.Brief:
    if not all(map(_LEADER.search, text.values())):
        return plant_model.Brief(text)
    thing = reworded(text, lambda words: _LEADER.split(words, maxsplit=1)[0])
    return plant_model.Brief(thing, reworded(text, lambda words: _LEADER.split(words, maxsplit=1)[1]))


def _key(choice: Any) -> str:
    return choice.id if isinstance(choice, Unit) else str(getattr(choice, "term", choice))
