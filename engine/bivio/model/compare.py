"""What differs between two models, in railway terms."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from bivio.model.plant_model import Device, Model, Provision, Rule
from bivio.model.terms import Term
from bivio.model.wording import Text, say


@dataclass
class Revision:
    """A rule or duty that stands in both models, but not alike."""

    provision: Provision
    conditions_added: list[Text]
    conditions_withdrawn: list[Text]
    reworded_only: bool


@dataclass
class Comparison:
    devices_added: list[Device] = field(default_factory=list)
    devices_withdrawn: list[Device] = field(default_factory=list)
    added: list[Provision] = field(default_factory=list)
    withdrawn: list[Provision] = field(default_factory=list)
    changed: list[Revision] = field(default_factory=list)

    def __bool__(self) -> bool:
        return any(vars(self).values())


def by_id(model: Model | None) -> dict[str, list[Provision]]:
    """A rule that is repeated, or governs several steps, has one id and several provisions."""
    found: dict[str, list[Provision]] = {}
    for provision in (*model.all_rules(), *model.all_duties(), *model.design) if model else ():
        if model and not model.on_the_ground(provision.device):
            found.setdefault(provision.id, []).append(provision)
    return found


def compare(old: Model | None, new: Model | None) -> Comparison:
    before, after = by_id(old), by_id(new)
    had, has = (
        {name: it for name, it in (model.devices if model else {}).items() if it.group != "ground"}
        for model in (old, new)
    )
    comparison = Comparison(
        [device for name, device in has.items() if name not in had],
        [device for name, device in had.items() if name not in has],
        [each[0] for name, each in after.items() if name not in before],
        [each[0] for name, each in before.items() if name not in after],
    )
    for name, now in after.items():
        if old and new and (was := before.get(name)):
            alike = _logic(old, was) == _logic(new, now)
            needed, needs = ({say(c.says, "en"): c.says for each in side for c in each.requires} for side in (was, now))
            if not alike or _wording(was) != _wording(now):
                added = [text for key, text in needs.items() if key not in needed]
                withdrawn = [text for key, text in needed.items() if key not in needs]
                comparison.changed.append(Revision(now[0], added, withdrawn, alike))
    return comparison


def _wording(provisions: list[Provision]) -> list[Any]:
    return [
        (each.says, getattr(each, "to", None), getattr(each, "logs", None), [it.says for it in each.requires])
        for each in provisions
    ]


def _logic(model: Model, provisions: list[Provision]) -> list[Any]:
    def named(term: Term) -> Any:
        if isinstance(term, tuple):
            return [named(part) for part in term]
        return term if isinstance(term, bool | str) else [model.slots[term].name]

    def doing(rule: Provision) -> Any:
        if not isinstance(rule, Rule):
            return getattr(rule, "due", None), getattr(rule, "roles", ())
        return [named((effect.slot, effect.value)) for effect in rule.effects], rule.after, named(rule.cases)

    return [(named(each.when), named(each.met), doing(each), getattr(each.record, "on", ())) for each in provisions]
