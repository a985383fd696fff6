"""An installed device as pages, tables and audits see it."""

from __future__ import annotations

import re
from typing import Any

from bivio.model.operands import Unit
from bivio.model.plant_model import Device
from bivio.model.provisions import Owner
from bivio.model.scope import Scope
from bivio.model.wiring import Fitting
from bivio.model.wording import Text, reworded, say
from bivio.rulebook.book import known_name
from bivio.rulebook.records.plants import Equipment


def device_of(fitting: Fitting, owner: Owner, places: dict[str, Text]) -> Device:
    record, scope, equipment = fitting.record, owner.scope, owner.bodies[0]
    assert isinstance(equipment, Equipment)
    wires = [(str(name), wire, scope.unit.get(name)) for name, wire in equipment.wiring.items()]
    return Device(
        id=scope.unit.id,
        equipment=equipment,
        at=record.id.place,
        group=fitting.group,
        name=scope.unit.get("name").text,
        label=str(record.label or record.id),
        caption=_caption(scope.unit, scope),
        place=known_name(record.place, places, "place") if record.place else None,
        basis=owner.basis,
        columns=tuple(
            (name, wire.name, {language: _cell(thing, scope, language) for language in scope.languages.codes})
            for name, wire, thing in wires
            if wire.name
        ),
        wired={name: _ids(thing) for name, wire, thing in wires if wire.takes in ("device", "devices", "positions")},
    )


def _ids(thing: Any) -> list[str] | dict[str, str]:
    if isinstance(thing, dict):
        return {unit.id: str(position.term) for unit, position in thing.items()}
    return [unit.id for unit in (thing if isinstance(thing, list) else [thing]) if unit]


def _caption(unit: Unit, scope: Scope) -> Text:
    """Its label. An id such as "east-closure" is the author's word, in one language, so its name stands in."""
    label: Text = unit.get("label").text
    is_word = say(label, "") == unit.id and re.search(r"[a-z]{4}", unit.id)
    return reworded(unit.get("name").text, scope.languages.bare) if is_word else label


def _cell(thing: Any, scope: Scope, language: str) -> str:
    if isinstance(thing, dict):
        return ", ".join(f"{_cell(key, scope, language)} {_cell(thing[key], scope, language)}" for key in thing)
    if isinstance(thing, list):
        return ", ".join(_cell(item, scope, language) for item in thing)
    return say(scope.words_for(thing) if not isinstance(thing, Unit) else _caption(thing, scope), language)
