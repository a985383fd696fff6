"""Reads a control table from its spreadsheets."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path

from bivio.findings import InputError, errors, nearest
from bivio.rulebook.book import spelt
from bivio.tables import cells
from bivio.tables.account import Account, Spot
from bivio.tables.blocks import MATRIX, POINTS, ROUTES, Block
from bivio.tables.columns import LIE, MARK, Columns
from bivio.tables.entries import Entry, entries_of
from bivio.tables.headings import FLANK, IGNORE, OVERLAP, Headings
from bivio.tables.matrix import Square, add_conflicts, squares_of
from bivio.tables.protection import protection_of
from bivio.tables.sheet import Cell
from bivio.tables.spreadsheet import open_sheets, tables_in
from bivio.tables.table import Route, Table


def read_table(
    routes_file: Path, points_file: Path | None, account: Account, columns: Mapping[str, str], sheets: Collection[str]
) -> Table:
    """Fills in the account as it goes. Raises InputError with every cell that cannot be understood."""
    headings = Headings(columns)
    reader = _Reader(headings, account)
    wanted = [ROUTES, MATRIX, *([POINTS] if points_file == routes_file else [])]
    blocks = tables_in(open_sheets(routes_file, headings, account), wanted, sheets, headings, account)
    if points_file and points_file != routes_file:
        blocks += tables_in(open_sheets(points_file, headings, account), [POINTS], (), headings, account)
    routes, matrices, points = ([it for it in blocks if it.holds == holds] for holds in (ROUTES, MATRIX, POINTS))
    start = Spot(routes_file.as_posix())
    if points_file and not points:
        account.fault(start, 'there is no table of points here, with the columns "points" and "section"')
    table = Table(reader.routes(routes, matrices), reader.points(points))
    for heading in headings.unused.values():
        account.fault(start, f'--column names "{heading}", but no table has such a column')
    if not table.routes and not errors(account.findings):
        account.fault(start, "the table has a header but no route")
    if errors(account.findings):
        raise InputError(*account.findings)
    held = (name for route in table.routes for name in (*route.points, *route.flank, *route.overlap_points))
    table.points |= {name: "" for name in held if name not in table.points}
    return table


class _Reader:
    def __init__(self, headings: Headings, account: Account) -> None:
        self.headings, self.account = headings, account
        self.spellings: dict[tuple[str, str], str] = {}
        self.named: dict[str, Entry] = {}
        self.struck: set[str] = set()
        self.bare_lies: set[str] = set()  # what the columns for single points hold

    def same(self, kind: str, name: str) -> str:
        """The first spelling of a name, whatever its letter case."""
        return self.spellings.setdefault((kind, name.casefold()), name)

    def entries(self, tables: list[Columns], elsewhere: Collection[str] = ()) -> list[Entry]:
        """A table that lacks a column is an error, unless another has them all."""
        lacking = {table: [role for role in table.missing() if role not in elsewhere] for table in tables}
        entries = []
        for table, missing in lacking.items():
            if missing and not all(lacking.values()):
                what = f'the table headed "{table.block.header[0]}", which has no column "{missing[0]}"'
                self.account.leave_out(table.spot, "table", what, f'To read it: --column "HEADING={missing[0]}"')
                continue
            before = len(errors(self.account.findings))
            table.explain(self.account, missing)
            if len(errors(self.account.findings)) == before:
                entries += entries_of(table, self.account)
            else:
                entries.append(Entry(table.spot, sound=False))
        return entries

    def routes(self, blocks: list[Block], matrices: list[Block]) -> list[Route]:
        tables = [Columns(block, self.headings) for block in blocks]
        names = {text.casefold() for table in tables for column in table.having("route") for text in column.texts}
        for table in tables:
            table.by_cells(names)
            _check_side_labels(table, names, self.account)
            self.bare_lies |= {text for column in table.having(LIE) for text in column.texts}
        entries = self.entries(tables, ["conflicts"] if matrices else [])
        if any(not entry.sound and not entry.of("route") for entry in entries):
            return []  # with names unknown, every mention of them would be one more error
        self.struck = {entry.struck for entry in entries if entry.struck}
        for entry in entries:
            if not entry.struck:
                self.name(entry)
        routes = {name: self.route(name, entry) for name, entry in self.named.items()}
        sections = {name for kind, name in self.spellings if kind == "sections"}
        marks = {text for table in tables for it in table.having(LIE, FLANK, OVERLAP) for text in it.texts}
        for name, entry in self.named.items():
            self.protect(routes[name], entry, sections, signed="+" in marks)
        squares = [
            Square(name, other, cell)
            for name, entry in self.named.items()
            for column, cell in entry.cells
            if column.role == MARK and (other := spelt(column.subject, routes))
        ]
        squares += [square for block in matrices for square in squares_of(block, routes, self.struck, self.account)]
        add_conflicts(routes, squares, self.account)
        return list(routes.values())

    def name(self, entry: Entry) -> None:
        name = self.one(entry, "route")
        if not name or (first := self.named.setdefault(name, entry)) is entry:
            return
        elsewhere = first.spot.sheet != entry.spot.sheet
        if elsewhere and first.says() == entry.says():
            self.account.pass_over(entry.spot, "row", f'route "{name}", the same as on sheet "{first.spot.sheet}"')
        else:
            at = f'row {first.spot.line} of sheet "{first.spot.sheet}"' if first.spot.sheet else first.spot.place
            hint = "Give one of them another name" + (", or choose with --sheet." if elsewhere else ".")
            self.account.fault(entry.spot, f'"{name}" is already used at {at}', hint, "duplicate-id")

    def points(self, blocks: list[Block]) -> dict[str, str]:
        sections: dict[str, str] = {}
        for entry in self.entries([Columns(block, self.headings) for block in blocks]):
            if entry.sound and not entry.struck:
                name = self.same("points", self.one(entry, "points"))
                if name in sections:
                    self.account.fault(entry.spot, f'the points "{name}" are listed twice')
                sections[name] = self.same("sections", self.one(entry, "sections", "section"))
        return sections

    def one(self, entry: Entry, role: str, called: str = "") -> str:
        found = [cell.text for cell in entry.of(role) if cells.items(cell, self.account)]
        if len(set(found)) > 1:
            self.account.fault(entry.spot, f'is "{called or role}" "{found[0]}" or "{found[-1]}"?', "Keep one.")
        elif not found and entry.sound:
            self.account.fault(entry.spot, f'the "{called or role}" cell is empty')
        return found[0] if found else ""

    def route(self, name: str, entry: Entry) -> Route:
        sections = [
            self.same("sections", it) for cell in entry.of("sections") for it in cells.names(cell, self.account)
        ]
        if not sections and entry.sound:
            self.account.fault(entry.spot, "the route has no section")
        conflicts = [other for cell in entry.of("conflicts") for other in self.conflicts(cell)]
        start, end = (self.same("signals", self.one(entry, role)) for role in ("from", "to"))
        lies: dict[str, str] = {}
        for points, written, cell in self.lies(entry):
            if written in cells.SIGNS:
                self.account.assume(cell.spot._replace(line=1), "signs", "+ is normal, and - is reverse")
            if lies.setdefault(self.same("points", points), lie := cells.LIES[written.casefold()]) != lie:
                self.account.fault(cell.spot, f'the route wants "{points}" both normal and reverse')
        return Route(name, start, end, sections, lies, conflicts, spot=entry.spot)

    def protect(self, route: Route, entry: Entry, sections: Collection[str], signed: bool) -> None:
        for column, cell in (each for each in entry.cells if each[0].role in (FLANK, OVERLAP)):
            for name, written in protection_of(column, cell, sections, signed, self.account):
                if not written:
                    route.overlap += [it for it in [self.same("sections", name)] if it not in route.overlap]
                    continue
                if written in cells.SIGNS:
                    self.account.assume(cell.spot._replace(line=1), "signs", "+ is normal, and - is reverse")
                points, lie = self.same("points", name), cells.LIES[written.casefold()]
                if (route.points | route.flank | route.overlap_points).get(points, lie) != lie:
                    what = f'"{points}" {lie} in {column}, since the route also wants them the other way'
                    self.account.leave_out(cell.spot, "protection", what)
                else:
                    (route.flank if column.role == FLANK else route.overlap_points)[points] = lie

    def conflicts(self, cell: Cell) -> Iterator[str]:
        def known(item: str) -> bool:
            return bool(spelt(item, self.named) or spelt(item, self.struck))

        if cells.is_nothing(cell.text) and not known(cell.text):
            return
        items = cells.items(cell, self.account)
        if not all(map(known, items)):  # then names with spaces may be parted by commas
            whole = [part.strip() for part in re.split("[,;]", cell.text) if part.strip()]
            items = whole if all(map(known, whole)) else items
        for item in items:
            if name := spelt(item, self.named):
                yield name
            elif known(item):
                self.account.leave_out(cell.spot, "struck", f'the conflict with "{item}", a route that is struck out')
            elif not cells.DATE.fullmatch(item):
                self.account.fault(cell.spot, f'there is no route "{item}"', nearest(item, self.named), "unknown-name")

    def lies(self, entry: Entry) -> Iterator[tuple[str, str, Cell]]:
        for column, cell in entry.cells:
            if column.role == "points":
                yield from ((name, lie, cell) for name, lie in cells.lies(cell, self.account))
            elif column.role in ("normal", "reverse"):
                for name in cells.names(cell, self.account):
                    if cells.states_a_lie(name) or name.casefold() in cells.LIES:
                        message = f'is "{name}" in {column} a name, or does it give a lie?'
                        self.account.fault(cell.spot, message, f"Write names alone, or use {column.option('points')}")
                    yield name, column.role, cell
            elif column.role == LIE and (cells.is_lie(cell.text) or (cell.text == "-" and self.is_minus(cell))):
                yield column.subject, cell.text, cell
            elif column.role == LIE and not cells.is_nothing(cell.text):
                self.account.fault(cell.spot, f'"{cell.text}" in {column} does not give a position', "Write N or R.")

    def is_minus(self, dash: Cell) -> bool:
        """Beside + a dash is reverse; beside N and R it is nothing."""
        letters = any(cells.is_lie(text) for text in self.bare_lies - {"+"})
        if letters == ("+" in self.bare_lies):
            message = f'does "-" in cell {dash.name} mean reverse, or that the points are not needed?'
            self.account.fault(dash.spot, message, "Write R, or leave it empty.")
        return not letters


def _check_side_labels(table: Columns, routes: Collection[str], account: Account) -> None:
    """A matrix beside the table may label its own rows, in another order."""
    marks, names = table.having(MARK), table.having("route")
    for column in table.all if marks and names else ():
        if column.at == marks[0].at - 1 and column.role in ("", IGNORE):
            for row in table.block.rows:
                label, name = row.text(column.at), row.text(names[0].at)
                if label.casefold() in routes and label.casefold() != name.casefold():
                    message = f'are the marks in this row those of "{name}" or of "{label}"?'
                    account.fault(row.spot, message, "Put the matrix in the table's order, or on its own sheet.")
