from __future__ import annotations

import re
import shutil
import tempfile
from argparse import Namespace
from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path

from bivio import files
from bivio.cli.console import Console, UsageError, counted
from bivio.findings import InputError, errors
from bivio.model.audit import audit_table
from bivio.model.wiring import sections_of
from bivio.model.wording import say
from bivio.procedures.knowledge import KnowledgeBase
from bivio.rulebook.book import Rulebook, spelt
from bivio.tables.account import Account, Remark, Spot
from bivio.tables.headings import ROLES
from bivio.tables.layout import Layout, read_layout
from bivio.tables.plan import Plan
from bivio.tables.plant_files import Host, layout_files, plant_files, table_files
from bivio.tables.reader import read_table
from bivio.tables.saving import save
from bivio.tables.sheet import some
from bivio.tables.table import Route, Table

_RESERVED = re.compile(r"con|prn|aux|nul|(com|lpt)[0-9¹²³]", re.IGNORECASE)
_UNSEEN = ("a wrong lie of points", "a missing section", "an unprotected diamond", "an open flank", "a short overlap")
_UNSEEN_ON_TRACK = ("a missing or short overlap",)
_FOLDERS = ("rules/plants", "features")
_SHOWN_OF_A_KIND = 20
_ROUTES_SHOWN = 3


def run(arguments: Namespace, console: Console) -> int:
    plant: str = arguments.plant
    is_layout = arguments.routes.suffix.lower() in (".json", ".railjson")
    _check_usage(arguments, console, is_layout)
    root, book = console.root, console.base.book
    on_track = not is_layout and plant in book.plants and _has_track(book, plant)
    needed = ("track-lever", "track-way") if is_layout or on_track else ("path", "route-lever")
    for name in ("track-circuit", "points", "signal", "route", *needed):
        if name not in book.installable():
            raise UsageError(f'the equipment "{name}" is needed. Set "bundled_equipment: true" in {files.SETTINGS}')
    earlier = [
        path.relative_to(root)
        for folder, ending in zip(_FOLDERS, ("yaml", "feature"), strict=True)
        for path in (root / folder / plant).glob(f"routes*.{ending}")
        if re.fullmatch(r"routes(-\d{3}1)?", path.stem)  # any other is the author's own
    ]

    account, title, source = Account(), arguments.routes.name, arguments.routes.resolve()
    layout, plan = None, None
    try:
        if is_layout:
            layout = read_layout(source, account, arguments.derive)
            table, plan = layout.table, layout.plan
        else:
            points = arguments.points and arguments.points.resolve()
            table = read_table(source, points, account, dict(map(_column, arguments.column)), arguments.sheet)
    finally:  # how it was understood also explains a refusal
        console.blank |= account.as_json()
        for line in _told(account):
            console.show(line)

    with _copy_of_rules(root, without=earlier) as trial:  # tried on a copy, so that a failure changes nothing
        if layout:
            made = layout_files(layout, plant, title)
        elif on_track:
            plan, host = _host(KnowledgeBase(trial), plant)
            table = plan.fit(table, account)
            made = table_files(table, plan, plant, title, host)
        else:
            made = plant_files(table, plant, title)
        taken = (plant in book.plants and not on_track) or earlier or any((root / name).exists() for name in made)
        if taken and not arguments.replace:
            raise UsageError(
                f'plant "{plant}" or its files already exist. Choose another id, or overwrite them with --replace.'
            )
        _write(trial, made, [])
        try:
            base = KnowledgeBase(trial)
            audit = list(audit_table(base.installations.of(base.book.plants[plant])[-1].model))
        except InputError as error:
            raise files.QuotedError(list(error.findings), trial) from None
    _write(root, made, earlier)

    if layout:
        console.show(*_of_layout(layout))
    if table.routes:
        console.show(*_first_routes(table))
    for warning in account.findings:
        console.show(f"{warning.place}: warning: {warning.message}. {warning.hint}".rstrip())
    console.show(f"Imported {counted(len(table.routes), 'route')}:", *(f"  {name}" for name in made))
    unplaced = [name for name, section in table.points.items() if not section]
    unused = [route for route, way in plan.routes() if way not in plan.taken.values()] if plan else []
    console.show(*(_against_track(unused) if plan else _against_itself(table, unplaced)))
    wrong = len(errors(audit))
    verdict = f"{counted(wrong, 'error')} and {counted(len(audit) - wrong, 'warning')}, kept as given. See: bivio check"
    if table.routes:
        console.show(f"The table has {verdict}" if audit else f"Next: bivio test, then bivio prove --plant {plant}")
    return console.finish(
        0,
        **account.as_json(),
        plant=plant,
        routes=len(table.routes),
        conflicts=len(
            {frozenset((it.name, other)) for it in table.routes for other in it.conflicts if other != it.name}
        ),
        derived=bool(layout and layout.derived),
        files=list(made),
        findings=[each.as_json() for each in (*account.findings, *audit)],
        judged_against="its-track" if plan else "itself",
        cannot_see=list(_UNSEEN_ON_TRACK if plan else _UNSEEN),
        points_without_section=unplaced,
        ways_not_offered=[route.name for route in unused],
    )


def _check_usage(arguments: Namespace, console: Console, is_layout: bool) -> None:
    plant: str = arguments.plant
    if not re.fullmatch(r"\w{1,30}(-\w{1,30}){0,3}", plant) or len(plant) > 60:
        raise UsageError(f'"{plant}" cannot be a plant\'s id: use letters, digits and -')
    if _RESERVED.fullmatch(plant):
        raise UsageError(f'"{plant}" cannot be a plant\'s id: Windows allows no folder of that name')
    if is_layout and (arguments.points or arguments.column or arguments.sheet):
        raise UsageError("--points, --column and --sheet are for a spreadsheet, not for a layout")
    if arguments.derive and not is_layout:
        raise UsageError("--derive is for a .json layout. For the routes of a plant's own track: bivio export --derive")
    if not (console.chosen_root or files.find_root(Path.cwd())):
        raise UsageError("there is no knowledge base here to import into. Make one with: bivio init DIR")
    for given in filter(None, (arguments.routes, arguments.points)):
        if not given.is_file():
            raise UsageError(f"there is no file {given}")
    folders = [console.root / folder for folder in _FOLDERS]
    for other in (*console.base.book.plants, *(path.name for folder in folders for path in folder.glob("*"))):
        if other != plant and other.casefold() == plant.casefold():
            raise UsageError(f'"{plant}" differs only in case from "{other}", and Windows would take them for one')


@contextmanager
def _copy_of_rules(root: Path, without: list[Path]) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as name:
        trial = Path(name)
        shutil.copytree(root / "rules", trial / "rules", copy_function=shutil.copyfile)
        for folder in (trial / "rules").glob("**/"):
            folder.chmod(0o700)  # the copy of a read-only folder is read-only
        for path in without:
            (trial / path).unlink(missing_ok=True)
        yield trial


def _has_track(book: Rulebook, plant: str) -> bool:
    record = book.plants[plant]
    return any(any(section.track) for section in sections_of(book, record, book.editions(record)[-1].id))


def _host(base: KnowledgeBase, plant: str) -> tuple[Plan, Host]:
    """The plant in its latest edition, less any table that was imported before."""
    *others, last = base.installations.of(base.book.plants[plant])
    model = last.model
    if rows := model.routes():
        raise UsageError(f'plant "{plant}" has a table of its own, at {rows[0].at}. Remove it first: import will not.')
    plan = Plan.of(model)
    return plan, Host(
        opening=say(base.installations.opening_of(model).words, "en"),
        edition=model.edition.id if others else "",
        names={name: say(model.devices[name].name, "en") for name in plan.labels},
        travel=max([2, *(rule.after for rule in model.timers if rule.device in plan.section_of)]),
    )


def _of_layout(layout: Layout) -> Iterator[str]:
    ids, routes = layout.plan.ids, layout.table.routes
    sections, signals, diamonds = (counted(len(ids[kind]), kind) for kind in ("section", "signal", "diamond"))
    yield f"The track has {sections}, {counted(len(ids['points']), 'set')} of points, {diamonds} and {signals}."
    pairs = counted(sum(len(route.conflicts) for route in routes) // 2, "conflicting pair")
    if not routes:
        yield "It has no route, since no way leads from a route signal or buffer stop to another."
    elif layout.derived:
        yield f"The routes are derived from it, and so are their {pairs}."
    else:
        yield f"The routes and their lies are the file's. Their sections and {pairs} are derived from the track."


def _against_track(unused: list[Route]) -> Iterator[str]:
    yield f"The table is judged against the plant's track. Neither check nor prove can see {_UNSEEN_ON_TRACK[0]}."
    if unused:
        yield f"It has no route for {counted(len(unused), 'way')}, which is no fault: {some(it.name for it in unused)}"


def _against_itself(table: Table, unplaced: list[str]) -> Iterator[str]:
    yield "This table is judged only against itself: there is no track layout to compare it with."
    yield f"Neither check nor prove can see {', '.join(_UNSEEN[:-1])} or {_UNSEEN[-1]}."
    if unplaced:
        yield (
            f"No section is given for {len(unplaced)} of {len(table.points)} points ({some(unplaced)}), so a route"
            " that crosses them without setting them is not seen either. Give their sections with --points."
        )


def _column(option: str) -> tuple[str, str]:
    heading, _, role = (part.strip() for part in option.rpartition("="))
    if not heading or not (known := spelt("sections" if role == "section" else role, ROLES)):
        raise UsageError(f'--column takes HEADING=ROLE, not "{option}". The roles are: {", ".join(ROLES)}')
    return heading, known


def _write(root: Path, made: dict[str, str], earlier: list[Path]) -> None:
    save({root / name: text.encode() for name, text in made.items()}, [root / path for path in earlier])


def _at(spot: Spot) -> str:
    return f"{Path(spot.file).name}:{spot.line}" + (f', sheet "{spot.sheet}"' if spot.sheet else "")


def _told(account: Account) -> Iterator[str]:
    before = None
    for part in account.read:
        yield f"Read {counted(part.rows, 'row')} of {part.holds} below the header at {_at(part.spot)}"
        headings: dict[str, list[str]] = {}
        for column, heading, reading in part.columns:
            headings.setdefault(reading, []).append(f'"{heading}"' if heading else f"column {column}")
        if headings != before:
            yield from (f"  {some(names)} as {reading}" for reading, names in headings.items())
        before = headings
    yield from _remarks("Assumed:", account.assumed)
    yield from _remarks("Passed over:", account.passed_over)


def _remarks(title: str, remarks: Collection[Remark]) -> Iterator[str]:
    if remarks:
        yield title
    seen = Counter[str]()
    for remark in remarks:
        seen[remark.kind] += 1
        if seen[remark.kind] <= _SHOWN_OF_A_KIND:
            yield f"  {_at(remark.spot)}: {remark.text}"
    for kind, count in seen.items():
        if count > _SHOWN_OF_A_KIND:
            yield f"  ... and {count - _SHOWN_OF_A_KIND:,} more of the kind {kind}; --json lists them all."


def _first_routes(table: Table) -> Iterator[str]:
    def said(lies: dict[str, str]) -> str:
        return some(f"{name} {lie}" for name, lie in lies.items())

    shown = table.routes[:_ROUTES_SHOWN]
    yield f"As understood ({len(shown)} of {counted(len(table.routes), 'route')}; export writes them all):"
    for route in shown:
        lies = said(route.points) or "no points"
        yield (
            f"  {route.name} from {route.entry} to {route.exit} over {some(route.sections)}; {lies};"
            f" conflicts with {some(route.conflicts) or 'none'}"
            + (f"; flank {said(route.flank)}" if route.flank else "")
            + (f"; overlap {some(route.overlap)}" if route.overlap else "")
            + (f"; overlap points {said(route.overlap_points)}" if route.overlap_points else "")
        )
