from __future__ import annotations

import re
import shutil
import tempfile
from argparse import Namespace
from collections import Counter
from collections.abc import Collection, Iterator
from pathlib import Path

from bivio import files
from bivio.cli.console import Console, UsageError, counted
from bivio.findings import errors
from bivio.model.audit import audit_table
from bivio.procedures.knowledge import KnowledgeBase
from bivio.rulebook.book import spelt
from bivio.tables.account import Account, Remark, Spot
from bivio.tables.headings import ROLES
from bivio.tables.plant_files import EQUIPMENT, plant_files
from bivio.tables.reader import read_table
from bivio.tables.saving import save
from bivio.tables.sheet import some
from bivio.tables.table import Table

_RESERVED = re.compile(r"con|prn|aux|nul|(com|lpt)[0-9¹²³]", re.IGNORECASE)
_UNSEEN = ("a wrong lie of points", "a missing section", "an unprotected diamond", "flank protection", "overlaps")
_SHOWN_OF_A_KIND = 20
_ROUTES_SHOWN = 3


def run(arguments: Namespace, console: Console) -> int:
    plant: str = arguments.plant
    if not re.fullmatch(r"\w{1,30}(-\w{1,30}){0,3}", plant) or len(plant) > 60:
        raise UsageError(f'"{plant}" cannot be a plant\'s id: use letters, digits and -')
    if _RESERVED.fullmatch(plant):
        raise UsageError(f'"{plant}" cannot be a plant\'s id: Windows allows no folder of that name')
    columns = dict(map(_column, arguments.column))
    if not (console.chosen_root or files.find_root(Path.cwd())):
        raise UsageError("there is no knowledge base here to import into. Make one with: bivio init DIR")
    for given in filter(None, (arguments.routes, arguments.points)):
        if not given.is_file():
            raise UsageError(f"there is no file {given}")
    root, book = console.root, console.base.book
    if missing := [name for name in EQUIPMENT if name not in book.installable()]:
        raise UsageError(f'the equipment "{missing[0]}" is needed. Set "bundled_equipment: true" in {files.SETTINGS}')
    folders = [root / "rules/plants", root / "features"]
    for other in (*book.plants, *(path.name for folder in folders for path in folder.glob("*"))):
        if other != plant and other.casefold() == plant.casefold():
            raise UsageError(f'"{plant}" differs only in case from "{other}", and Windows would take them for one')

    account = Account()
    try:
        points = arguments.points and arguments.points.resolve()
        table = read_table(arguments.routes.resolve(), points, account, columns, arguments.sheet)
    finally:  # how it was understood also explains a refusal
        console.blank |= account.as_json()
        for line in _told(account):
            console.show(line)
    made = plant_files(table, plant, arguments.routes.name)
    earlier = [
        path.relative_to(root)
        for folder, ending in zip(folders, ("yaml", "feature"), strict=True)
        for path in (folder / plant).glob(f"routes*.{ending}")
        if re.fullmatch(r"routes(-\d{3}1)?", path.stem)  # any other is the author's own
    ]
    if not arguments.replace and (plant in book.plants or earlier or any((root / name).exists() for name in made)):
        raise UsageError(
            f'plant "{plant}" or its files already exist. Choose another id, or overwrite them with --replace.'
        )

    with tempfile.TemporaryDirectory() as name:  # tried on a copy, so that a failure changes nothing
        trial = Path(name)
        shutil.copytree(root / "rules", trial / "rules", copy_function=shutil.copyfile)
        for folder in (trial / "rules").glob("**/"):
            folder.chmod(0o700)  # the copy of a read-only folder is read-only
        _write(trial, made, [path for path in earlier if (trial / path).exists()])
        base = KnowledgeBase(trial)
        audit = list(audit_table(base.installations.of(base.book.plants[plant])[0].model))
    _write(root, made, earlier)

    console.show(*_first_routes(table))
    for warning in account.findings:
        console.show(f"{warning.place}: warning: {warning.message}. {warning.hint}".rstrip())
    console.show(f"Imported {counted(len(table.routes), 'route')}:", *(f"  {name}" for name in made))
    console.show(
        "This table is judged only against itself: there is no track layout to compare it with.",
        f"Neither check nor prove can see {', '.join(_UNSEEN[:-1])} or {_UNSEEN[-1]}.",
    )
    if unplaced := [name for name, section in table.points.items() if not section]:
        console.show(
            f"No section is given for {len(unplaced)} of {len(table.points)} points ({some(unplaced)}), so a route"
            " that crosses them without setting them is not seen either. Give their sections with --points."
        )
    wrong = len(errors(audit))
    verdict = f"{counted(wrong, 'error')} and {counted(len(audit) - wrong, 'warning')}, kept as given. See: bivio check"
    console.show(f"The table has {verdict}" if audit else f"Next: bivio test, then bivio prove --plant {plant}")
    return console.finish(
        0,
        plant=plant,
        routes=len(table.routes),
        files=list(made),
        findings=[each.as_json() for each in (*account.findings, *audit)],
        judged_against="itself",
        cannot_see=list(_UNSEEN),
        points_without_section=unplaced,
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
    shown = table.routes[:_ROUTES_SHOWN]
    yield f"As understood ({len(shown)} of {counted(len(table.routes), 'route')}; export writes them all):"
    for route in shown:
        lies = some(f"{name} {lie}" for name, lie in route.points.items()) or "no points"
        yield (
            f"  {route.name} from {route.entry} to {route.exit} over {some(route.sections)}; {lies};"
            f" conflicts with {some(route.conflicts) or 'none'}"
        )
