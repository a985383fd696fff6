from __future__ import annotations

import tempfile
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from bivio import files
from bivio.cli.console import Console, UsageError, ending_tidily
from bivio.cli.notice import Notice
from bivio.cli.revision import GitError, Revision
from bivio.findings import InputError, errors, nearest
from bivio.procedures import edits
from bivio.procedures.amendment import Amendment, amendment_between
from bivio.procedures.knowledge import KnowledgeBase
from bivio.rulebook.book import spelt
from bivio.rulebook.changes import Change
from bivio.scenarios.installation import Installation


@ending_tidily()
def run(arguments: Namespace, console: Console) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        notice = _editions(arguments, console) or _revisions(arguments, console, Path(scratch))
    console.show(*notice.lines(arguments.a, arguments.b))
    return console.finish(
        1 if notice.unread else 0,
        plants=[{"plant": name, **_plant_json(each)} for name, each in notice.amendments.items() if each],
        changes=[_change_json(change, plants) for change, plants in notice.changes],
        unread=notice.unread,
    )


def _known_editions(console: Console) -> dict[str, list[str]]:
    """Two revisions can be compared while the files as they stand are half edited."""
    try:
        book = console.base.book
    except InputError:
        return {}
    return {name: [each.id for each in book.editions(plant)] for name, plant in book.plants.items()}


def _editions(arguments: Namespace, console: Console) -> Notice | None:
    if not any({arguments.a, arguments.b} <= set(known) for known in _known_editions(console).values()):
        return None
    base, installations = console.base, console.installations(arguments.plant)
    if faults := errors(each for procedure in base.procedures() for each in procedure.all_findings()):
        raise InputError(*faults)
    notice = Notice(console.language(arguments.language), base.book)
    found: dict[str, tuple[Change, list[str]]] = {}
    for old in (each for each in installations if each.model.edition.id == arguments.a):
        for new in (each for each in installations if each.model.edition.id == arguments.b):
            if new.model.plant is old.model.plant:
                name = old.model.plant.id
                notice.amendments[name] = amendment_between((base, old), (base, new), notice.language)
                for change in edits.between_editions(base.book, old.model, new.model):
                    found.setdefault(repr((change.path[2:], change[1:4], change.place)), (change, []))[1].append(name)
    notice.changes = list(found.values())
    return notice if notice.amendments else None


def _revisions(arguments: Namespace, console: Console, scratch: Path) -> Notice:
    unread: list[str] = []
    bases = [_at(name, console, scratch / str(n), unread) for n, name in enumerate((arguments.a, arguments.b))]
    plants = bases[0].book.plants | bases[1].book.plants
    chosen = arguments.plant and spelt(arguments.plant, plants)
    if arguments.plant and not chosen:
        raise UsageError(f'there is no plant "{arguments.plant}". {nearest(arguments.plant, plants)}')
    notice = Notice(console.language(arguments.language, bases[1].book), bases[1].book, unread=sorted(set(unread)))
    old, new = ({each.model.id: each for each in base.installations.real()} for base in bases)
    concerned: dict[tuple[str, ...], list[str]] = {}
    for name, installation in (old | new).items():
        if chosen in (None, installation.model.plant.id):
            sides = (bases[0], old.get(name)), (bases[1], new.get(name))
            notice.amendments[name] = amendment_between(*sides, notice.language)
            for used in {each for base, it in sides if it for each in _uses(base, it)}:
                concerned.setdefault(used, []).append(name)
    for change in edits.between_revisions(*bases):
        names = concerned.get(change.path[:2], [])
        if names or not chosen or change.path[0] not in ("plants", "equipment", "procedures", "sources"):
            notice.changes.append((change, names))
    return notice


def _uses(base: KnowledgeBase, installation: Installation) -> Iterator[tuple[str, str]]:
    model = installation.model
    yield from (("plants", plant.id) for plant in base.book.lineage(model.plant))
    yield from (("equipment", device.equipment.id) for device in model.devices.values())
    yield from (("forms", action.form.id) for action in model.actions if action.form)
    cited = (cite for each in (*model.all_rules(), *model.all_duties()) for cite in each.basis.cites)
    yield from (("sources", name) for name in (*model.sources, *(cite.partition(" ")[0] for cite in cited)))
    for procedure in base.procedures():
        if any(each.installation is installation for each in procedure.all_cases() or procedure.checklists):
            yield "procedures", procedure.file


def _at(name: str, console: Console, folder: Path, unread: list[str]) -> KnowledgeBase:
    root = console.root
    if name != ".":
        try:
            revision = Revision(name, root, folder)
        except GitError as error:
            known = ", ".join(dict.fromkeys(each for listed in _known_editions(console).values() for each in listed))
            aside = (
                "" if "submodule" in str(error) or not known else f". Nor are the two editions of one plant ({known})"
            )
            raise UsageError(f'the revision "{name}" cannot be read: {error}{aside}') from None
        root = revision.root
        unread += revision.unrecorded
        if not (root / files.SETTINGS).is_file():
            raise UsageError(f'at "{name}" there is no {files.SETTINGS}')
    with _blamed_on(name, root):
        base = console.base if name == "." else KnowledgeBase(root)
        base.installations.real()
        if faults := errors(each for procedure in base.procedures() for each in procedure.all_findings()):
            raise UsageError(f'at "{name}" a feature cannot be read: {files.show(faults[0], root)}')
    return base


@contextmanager
def _blamed_on(name: str, root: Path) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        if name == ".":
            raise
        findings = [replace(each, message=f'at "{name}": {each.message}') for each in error.findings]
        raise files.QuotedError(findings, root) from None


def _plant_json(amendment: Amendment) -> dict[str, object]:
    rules = amendment.rules
    return {
        "added": [each.id for each in rules.added],
        "withdrawn": [each.id for each in rules.withdrawn],
        "changed": [each.provision.id for each in rules.changed],
        "scenarios": [{"file": it.place.file, "line": it.place.line, "now": how} for it, how in amendment.endings],
        "procedures": [{"file": file, "change": how} for file, _, how in amendment.reread],
    }


def _change_json(change: Change, plants: list[str]) -> dict[str, object]:
    kind, name, *field = change.path
    place = change.place
    return {
        "kind": kind,
        "id": name,
        "field": field,
        "change": change.how,
        "was": _plain(change.was),
        "now": _plain(change.now),
        "file": place.file if place else name if kind == "manual" else None,
        "line": place and place.line,
        "plants": plants,
    }


def _plain(value: object) -> object:
    if isinstance(value, dict):
        return {key: _plain(it) for key, it in value.items()}
    if isinstance(value, list):
        return list(map(_plain, value))
    return value if value is None or isinstance(value, int | float) else str(value)
