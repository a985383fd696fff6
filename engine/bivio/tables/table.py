"""A control table as its spreadsheet gives it, mistakes included."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path

from bivio.findings import Finding, InputError, Place, nearest, refuse
from bivio.model.plant_model import Model
from bivio.model.wording import say
from bivio.rulebook.book import duplicate, spelt
from bivio.rulebook.dates import MONTHS
from bivio.rulebook.scalar import Scalar
from bivio.tables.grid import read_grid

ROUTE_COLUMNS = {
    "route": ("routes", "itinerario", "itinerari"),
    "from": ("da", "origine", "inizio", "partenza"),
    "to": ("a", "fine", "destinazione", "arrivo", "termine"),
    "sections": ("section", "sezioni", "sezione", "cdb", "circuiti", "circuiti di binario", "tratti"),
    "points": ("point", "deviatoi", "deviatoio", "scambi", "scambio"),
    "conflicts": ("conflict", "conflitti", "incompatibili", "incompatibilità", "itinerari incompatibili"),
}
POINTS_COLUMNS = {
    "points": ROUTE_COLUMNS["points"],
    "section": ("sections", "circuito", "circuito di binario", *ROUTE_COLUMNS["sections"]),
}

_LIES = dict.fromkeys(("n", "normal", "normale"), "normal") | dict.fromkeys(
    ("r", "reverse", "rovescio", "rovescia"), "reverse"
)
_MONTH = "|".join(name[:3] for names in MONTHS.values() for name in names.split())
_DATE = re.compile(
    rf"\d{{4}}-\d\d-\d\d|\d\d?[/.-]\d\d?[/.-]\d{{4}}|\d\d?/\d\d?/\d\d|\d\d?[-/]({_MONTH})([-/]\d+)?|({_MONTH})[-/]\d\d?|\d\d:\d\d:\d\d",
    re.IGNORECASE,
)


@dataclass
class Route:
    name: str
    entry: str
    exit: str
    sections: list[str]
    points: dict[str, str]
    conflicts: list[str]


@dataclass
class Table:
    routes: list[Route] = field(default_factory=list)
    points: dict[str, str] = field(default_factory=dict)  # the section that each lies in, where known

    def route_rows(self) -> list[list[str]]:
        def lies(route: Route) -> str:
            return " ".join(f"{name}={lie[0].upper()}" for name, lie in route.points.items())

        return [
            list(ROUTE_COLUMNS),
            *(
                [it.name, it.entry, it.exit, " ".join(it.sections), lies(it), " ".join(it.conflicts)]
                for it in self.routes
            ),
        ]

    def points_rows(self) -> list[list[str]]:
        return [list(POINTS_COLUMNS), *([name, section] for name, section in self.points.items() if section)]


def read_table(routes_file: Path, points_file: Path | None) -> Table:
    """Raises InputError with every cell that cannot be understood."""
    reader = _Reader()
    rows = read_grid(routes_file, ROUTE_COLUMNS)
    if not rows:
        raise refuse("table", Place(routes_file.as_posix()), "the table has a header but no route")
    names: dict[str, Scalar] = {}
    for row in rows:
        if (name := reader.one(row, "route")) in names:
            reader.findings.append(duplicate(row["route"], names[name]))
        names.setdefault(name, row["route"])
    table = Table([reader.route(row, names) for row in rows])
    for row in read_grid(points_file, POINTS_COLUMNS) if points_file else ():
        name = reader.same("points", reader.one(row, "points"))
        if name in table.points:
            reader.fault(row["points"], f'the points "{name}" are listed twice')
        table.points[name] = reader.same("sections", reader.one(row, "section"))
    if reader.findings:
        raise InputError(*reader.findings)
    used = dict.fromkeys((name for route in table.routes for name in route.points), "")
    table.points |= {name: "" for name in used if name not in table.points}
    return table


class _Reader:
    def __init__(self) -> None:
        self.findings: list[Finding] = []
        self.spellings: dict[tuple[str, str], str] = {}

    def fault(self, cell: Scalar, message: str, hint: str = "", code: str = "table") -> None:
        self.findings.append(Finding(code, cell.place, message, hint))

    def same(self, kind: str, name: str) -> str:
        """The first spelling of a name, whatever its letter case."""
        return self.spellings.setdefault((kind, name.casefold()), name)

    def listed(self, cell: Scalar) -> list[str]:
        items = [item for item in re.split(r"[\s,;]+", re.sub(r"\s*=\s*", "=", cell)) if item.strip("-")]
        for item in filter(_DATE.fullmatch, items):
            hint = "A spreadsheet does that to names such as 1-2. Format the column as text and type it again."
            self.fault(cell, f'"{item}" has turned into a date', hint, "date-cell")
        return items

    def one(self, row: dict[str, Scalar], column: str) -> str:
        if not self.listed(row[column]):
            self.fault(row[column], f'the "{column}" cell is empty')
        return str(row[column])

    def route(self, row: dict[str, Scalar], names: dict[str, Scalar]) -> Route:
        sections = [self.same("sections", name) for name in self.listed(row["sections"])]
        if not sections:
            self.fault(row["sections"], "the route has no section")
        cell = row["conflicts"]
        items = self.listed(cell)
        if not all(spelt(item, names) for item in items):  # then names with spaces may be parted by commas
            whole = [part.strip() for part in re.split("[,;]", cell) if part.strip()]
            items = whole if all(spelt(item, names) for item in whole) else items
        for item in items:
            if not spelt(item, names) and not _DATE.fullmatch(item):
                self.fault(cell, f'there is no route "{item}"', nearest(item, names), "unknown-name")
        entry, leaving = (self.same("signals", self.one(row, column)) for column in ("from", "to"))
        conflicts = [spelt(item, names) or item for item in items]
        return Route(str(row["route"]), entry, leaving, sections, self.lies(row["points"]), conflicts)

    def lies(self, cell: Scalar) -> dict[str, str]:
        lies: dict[str, str] = {}
        for item in self.listed(cell):
            found = re.fullmatch(r"(.+)[=:](\w+)", item)
            if not found or found[2].casefold() not in _LIES:
                self.fault(cell, f'"{item}" does not give a position', "Write name=N or name=R.")
            elif lies.setdefault(self.same("points", found[1]), lie := _LIES[found[2].casefold()]) != lie:
                self.fault(cell, f'the route wants "{found[1]}" both normal and reverse')
        return lies


def table_of(model: Model) -> Table:
    """The table of any plant whose rows are wired with sections."""
    devices = model.devices

    def labels(ids: object) -> list[str]:
        return [devices[name].label for name in ids] if isinstance(ids, list | dict) else []

    table = Table()
    for row in model.routes():
        lies = row.wired.get("points", {})
        ending = next((say(cell, "en") for wire, _, cell in row.columns if wire == "exit"), "")
        points = {devices[name].label: lie for name, lie in lies.items()} if isinstance(lies, dict) else {}
        entry = "".join(labels(row.wired.get("signal")))
        table.routes.append(
            Route(row.label, entry, ending, labels(row.wired["sections"]), points, labels(row.wired.get("conflicts")))
        )
    table.points = {devices[name].label: devices[section].label for name, section in model.points_sections().items()}
    return table
