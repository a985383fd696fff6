"""Everything that is written differently in two revisions, or holds differently in two editions."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from bivio import files
from bivio.features.feature import Feature, Scenario
from bivio.model.plant_model import Model
from bivio.model.wiring import GROUPS, fittings, sections_of
from bivio.procedures.knowledge import KnowledgeBase
from bivio.rulebook.book import Rulebook
from bivio.rulebook.changes import Change, Fields, as_data, changes
from bivio.rulebook.records.plants import Plant, Section


def between_revisions(old: KnowledgeBase, new: KnowledgeBase) -> list[Change]:
    """Each path starts with the kind of record and its id. A feature's id is its file."""
    was, now = _shelves(old.book, new.book), _shelves(new.book, old.book)
    for shelves, base in ((was, old), (now, new)):
        shelves["procedures"] = {it.file: _feature(it.feature) for it in base.procedures() if it.feature}
    found: dict[object, Change] = {}
    for number, change in enumerate(changes(was, now)):
        found.setdefault(_typed_edit(change) if change.path[0] == "procedures" else number, change)
    return [*found.values(), *_manual_changes(old.root, new.root)]


def between_editions(book: Rulebook, old: Model, new: Model) -> list[Change]:
    installed = [{device.equipment.id: device.equipment for device in it.devices.values()} for it in (old, new)]
    sides = []
    for model in (old, new):
        edition = model.edition.id
        plant = _plant(book, model.plant, edition)
        for base in book.lineage(model.plant)[:-1]:
            _join(plant, {key: it for key, it in _plant(book, base, edition).items() if key in Section.model_fields})
        fitted = fittings(sections_of(book, model.plant, edition), edition).values()
        for group in GROUPS:
            plant[group] = [
                as_data(it.record.model_copy(update={"amendments": ()})) for it in fitted if it.group == group
            ]
        shelves = {
            "sources": {name: as_data(book.sources[name]) for name in model.sources},
            "equipment": {name: as_data(it) for name, it in installed[0].items() if name in installed[1]},
            "plants": {model.plant.id: plant},
        }
        sides.append(_in_edition(shelves, edition, set(model.plant.without)))
    return list(changes(sides[0], sides[1]))


def _shelves(book: Rulebook, other: Rulebook) -> dict[str, Any]:
    shelves = {
        name: it
        for name, it in vars(book).items()
        if name not in ("clauses", "parts", "languages", "linking", "library")
    }
    shelves["settings"] = {"rulebook": book.settings}
    # A record of the author's that takes the place of a bundled one changes it.
    for name, known in (("equipment", book.installable()), ("roles", book.known_roles())):
        shelves[name] = {key: it for key, it in known.items() if key in shelves[name] or key in getattr(other, name)}
    plants = {name: _plant(book, plant) for name, plant in shelves.pop("plants").items()}
    return {name: as_data(shelf) for name, shelf in shelves.items()} | {"plants": plants}


def _plant(book: Rulebook, plant: Plant, edition: str | None = None) -> Fields:
    """With its parts, so that moving a record to another file is no change."""
    whole: Fields = as_data(plant)
    for part in (each for each in book.parts_of(plant) if not edition or each.holds_in(edition)):
        more = {key: it for key, it in as_data(part).items() if key not in ("of", "editions")}
        for name, held in more.items() if part.editions and not edition else ():
            if isinstance(held, dict):
                more[name] = {f"{key} ({', '.join(part.editions)})": it for key, it in held.items()}
            else:
                for record in held:
                    own = record.get("editions", part.editions)
                    record["editions"] = [each for each in own if each in part.editions]
        _join(whole, more)
    return whole


def _join(whole: Fields, more: dict[str, Any]) -> None:
    for name, held in more.items():
        whole[name] = whole.get(name, {}) | held if isinstance(held, dict) else whole.get(name, []) + held


def _in_edition(value: Any, edition: str, without: set[str]) -> Any:
    def holds(it: Any) -> bool:
        if not isinstance(it, Fields):
            return True
        dated = [name for name in it.get("editions", ()) if isinstance(name, str)]
        return (not dated or edition in dated) and it.get("id") not in without

    if isinstance(value, list):
        return [_in_edition(it, edition, without) for it in value if holds(it)]
    for key, it in list(value.items()) if isinstance(value, dict) else ():
        if holds(it) and not (key == "editions" and isinstance(value, Fields)):
            value[key] = _in_edition(it, edition, without)
        else:
            del value[key]
    return value


def _feature(feature: Feature) -> Fields:
    """With its background and tags given once, as they are written."""
    whole: Fields = as_data(feature)
    for scenario, fields in zip(feature.scenarios, whole.get("scenarios", ()), strict=True):
        whole["background"] = fields["steps"][: scenario.background]
        del fields["steps"][: scenario.background]
        inherited = (*feature.tags, *(scenario.group.tags if scenario.group else ()))
        if tags := [tag for tag in fields.pop("tags", ()) if tag not in inherited]:
            fields["tags"] = tags
    return whole


def _typed_edit(change: Change) -> object:
    """One edit to an outline, or to a rule's heading or background, is met in several scenarios."""
    innermost = change.within[-1].record
    field = "" if change.path[-1].isdecimal() else change.path[-1]
    line = (change.path[1], innermost.heading_line) if field and isinstance(innermost, Scenario) else change.place
    was, now = (Counter(re.findall(r"\w+|\S", repr(each))) for each in (change.was, change.now))
    return line, field, change.how, repr((was - now, now - was)) if change.how == "changed" else ""


def _manual_changes(old: Path, new: Path) -> Iterator[Change]:
    was, now = (
        {files.name_of(path, root): path for path in files.files_below(root / files.MANUAL)} for root in (old, new)
    )
    for name in sorted(was | now):
        if name not in was or name not in now:
            yield Change(("manual", name), "added" if name in now else "withdrawn", None, None, ())
        elif len({side[name].read_bytes().replace(b"\r\n", b"\n") for side in (was, now)}) > 1:
            yield Change(("manual", name), "changed", None, None, ())
