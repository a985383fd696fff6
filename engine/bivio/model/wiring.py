"""Which devices a plant has in one edition, and what their wires carry."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from bivio.findings import nearest, refuse
from bivio.model.operands import ANY_NAME, Typed, Unit, Worded, truth
from bivio.model.scope import Scope
from bivio.model.terms import Value
from bivio.rulebook.book import Rulebook, known_name, look_up, spelt
from bivio.rulebook.dates import parse_duration
from bivio.rulebook.languages import Languages
from bivio.rulebook.records import plants
from bivio.rulebook.records.fields import ANY_LANGUAGE, FORMERLY
from bivio.rulebook.scalar import Scalar

_MERGED = ("wiring", "redundant", "words", "orders", "how", "things")
GROUPS = ("layout", "apparatus", "table")


@dataclass
class Fitting:
    """A device with its amendments applied."""

    group: str
    record: plants.Device


def sections_of(book: Rulebook, plant: plants.Plant, edition: str) -> list[plants.Section]:
    return [
        section
        for each in book.lineage(plant)
        for section in (each, *(part for part in book.parts_of(each) if part.holds_in(edition)))
    ]


def fittings(sections: list[plants.Section], edition: str) -> dict[str, Fitting]:
    found: dict[str, Fitting] = {}
    for section in sections:
        for name in section.without if isinstance(section, plants.Plant) else ():
            found.pop(spelt(name, found) or "", None)
        for group in GROUPS:
            for device in (each for each in getattr(section, group) if each.holds_in(edition)):
                if device.type:
                    found[device.id] = Fitting(group, device)
                elif device.id in found:
                    found[device.id].record = _amended(found[device.id].record, device)
                else:
                    raise refuse("missing-field", device.id.place, 'this record needs "type"')
                for amendment in device.amendments:
                    if amendment.holds_in(edition):
                        found[device.id].record = _amended(found[device.id].record, amendment)
    return found


def _amended(device: plants.Device, amendment: plants.Amendment) -> plants.Device:
    names = amendment.model_fields_set & set(plants.Amendment.model_fields)
    changes = {name: getattr(amendment, name) for name in names}
    changes |= {name: getattr(device, name) | new for name, new in changes.items() if name in _MERGED}
    return device.model_copy(update=changes)


def settings_of(device: plants.Device, equipment: plants.Equipment) -> dict[Scalar, Any]:
    """What the plant gives each wire, under the wire's own name."""
    given = {known_name(name, equipment.wiring, f"{equipment.id} wire"): each for name, each in device.wiring.items()}
    for name in device.redundant:
        known_name(name, equipment.wiring, f"{equipment.id} wire")
    for name, wire in equipment.wiring.items():
        if name not in given and wire.default is None:
            raise refuse("missing-field", device.id.place, f'{equipment.id} "{device.id}" needs the wire "{name}"')
    return {name: given.get(name, wire.default) for name, wire in equipment.wiring.items()}


def carried(wire: plants.Wire, setting: Any, plant: Scope, own: Scope, devices: dict[str, Unit]) -> Any:
    """A wire's setting as conditions see it. What the plant wrote is read in the plant's scope."""
    values: tuple[Value, ...] = tuple(map(str, wire.values))
    if wire.takes in ("devices", "names"):
        listed = [] if setting in ("none", "") else setting if isinstance(setting, list) else [setting]
        if wire.takes == "devices":
            return [_device(_one(each), wire, devices) for each in listed]
        return [_named(_one(each), values) for each in listed]
    if wire.takes == "positions":
        if setting in ("none", ""):
            return {}
        if not isinstance(setting, dict):
            raise refuse("bad-value", setting.place, 'write this as "device: position", one for each device')
        return {_device(name, wire, devices): _named(_one(lie), values) for name, lie in setting.items()}
    if wire.takes == "text" and isinstance(setting, dict):
        codes = own.languages.codes
        keys = {
            key: key if key.removesuffix(FORMERLY) in codes else known_name(key, codes, "language") for key in setting
        }
        return Worded(own.text({str(code): _one(setting[key]) for key, code in keys.items()}))
    text = _one(setting)
    scope = own if setting is wire.default else plant
    if text == "none" and text not in values and wire.default is not None:
        return None
    match wire.takes:
        case "device":
            return _device(text, wire, devices)
        case "text":
            return Worded(own.text({ANY_LANGUAGE: text}))
        case "condition":
            return truth(scope.condition(text))
        case "value":
            typed = scope.value(text, values or ANY_NAME)
            return Typed(typed.term, values or typed.values)
    return float(seconds(text, own.languages)) if wire.takes == "duration" else _number(text)


def seconds(text: Scalar, languages: Languages) -> int:
    try:
        return parse_duration(text, languages)
    except ValueError as error:
        raise refuse("bad-value", text.place, str(error)) from None


def _number(text: Scalar) -> float:
    if not (text.isascii() and text.replace(".", "", 1).isdigit()):
        raise refuse("bad-value", text.place, f'"{text}" is not a number')
    return float(text)


def _one(setting: Any) -> Scalar:
    if not isinstance(setting, Scalar) or not setting:
        raise refuse("bad-value", setting.place, "one value is needed here")
    return setting


def _named(name: Scalar, values: tuple[Value, ...]) -> Typed:
    known = [str(value) for value in values]
    if known and spelt(name, known) is None:
        raise refuse("unknown-value", name.place, f'unknown value "{name}"', nearest(name, known))
    return Typed(spelt(name, known) or name, values)


def _device(name: Scalar, wire: plants.Wire, devices: dict[str, Unit]) -> Unit:
    unit = look_up(name, devices, "device")
    if wire.of and spelt(unit.type, list(wire.of)) is None:
        raise refuse("type", name.place, f'"{name}" is a {unit.type}, but this wire takes a {" or ".join(wire.of)}')
    return unit
