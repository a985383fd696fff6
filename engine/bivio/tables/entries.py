"""A table's rows as one entry for each route, with ditto marks, merged cells and continuation rows worked out."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from bivio.tables.account import Account, Part, Spot
from bivio.tables.blocks import POINTS
from bivio.tables.cells import is_ditto, is_nothing, is_sound
from bivio.tables.columns import LIE, MARK, Column, Columns
from bivio.tables.headings import KEYS
from bivio.tables.sheet import Cell, Row, letter, shortened

_PROSE = re.compile(r":|(?:^| )[A-Z]?[a-z]{2,}(?:$|[ .,])")


@dataclass(eq=False)
class Entry:
    spot: Spot
    cells: list[tuple[Column, Cell]] = field(default_factory=list)
    struck: str = ""  # its name, if that is struck out
    sound: bool = True

    def of(self, role: str) -> list[Cell]:
        return list(dict.fromkeys(cell for column, cell in self.cells if column.role == role and cell.text))

    def says(self) -> list[tuple[str, str, str]]:
        return sorted((column.role, column.subject, cell.text) for column, cell in self.cells)


def entries_of(columns: Columns, account: Account) -> list[Entry]:
    block = columns.block
    read = {column.at: column for column in columns.all if column.is_read}
    naming = "points" if block.holds == POINTS else "route"
    entries: list[Entry] = []
    count, last = 0, None
    for row in block.rows:
        cells = [(read[at], cell) for at, cell in sorted(row.cells.items()) if at in read]
        name = next((cell for column, cell in cells if column.role == naming), None)
        if _is_caption(row, cells, name):
            account.pass_over(row.spot, "row", f'"{row}", which gives no {naming}')
            last = None
            continue
        above = entries[-1] if entries else None
        if above and name and any(name is cell for _, cell in above.cells):
            entry = above
        elif above and naming == "route" and _continues(cells, name, above) and last and last.number == row.number - 1:
            entry = above
            for column, cell in cells:
                if column.role in ("sections", "normal", "reverse") and _PROSE.search(cell.text):
                    message = f'is "{shortened(cell.text)}" a note, or more of the route above?'
                    account.fault(row.spot, message, "Move it to a column of notes, or to the route's own row.")
            account.assume(row.spot, "continuation", f"this row continues the route of row {above.spot.line}")
        else:
            entry = Entry(row.spot, struck=name.struck if name and not name.text else "")
            entries.append(entry)
        last = row
        if entry.struck:
            entry.cells += cells
            message = f'row {row.spot.line}, since {naming} "{entry.struck}" is struck out'
            account.leave_out(row.spot, "struck", message, "Clear the strike-through to have it read.", entry.struck)
            continue
        count += 1
        if row.hidden:
            account.warn(row.spot, "hidden", f'the row "{row}" is hidden, and was read')
        for column, cell in cells:
            _add(entry, above, column, cell, read, account)
    described = [(letter(column.at), column.heading, column.reading) for column in read.values()]
    account.read.append(Part(columns.spot, block.holds, count, described))
    return entries


def _is_caption(row: Row, cells: list[tuple[Column, Cell]], name: Cell | None) -> bool:
    """A title or note, or a rule of dashes. A lone name such as S9A is an unfinished route instead."""
    if all(re.fullmatch(r"[-=_:`]+", cell.text) for _, cell in cells):
        return name is not None or not cells
    if not name or any(cell is not name for _, cell in cells) or name.spot != row.spot or name.flaw:
        return False
    return len(cells) > 1 or " " in name.text or (len(name.text) > 3 and not re.search(r"\d", name.text))


def _continues(cells: list[tuple[Column, Cell]], name: Cell | None, above: Entry) -> bool:
    """It names no route, and no other signal. With both signals given, it is a route whose name was forgotten."""
    if name and not is_ditto(name.text):
        return False
    ends = [(column, cell) for column, cell in cells if column.role in ("from", "to") and not is_ditto(cell.text)]
    own = [(column, cell) for column, cell in ends if cell not in above.of(column.role)]
    return len(own) < 2 and all(cell.text in [it.text for it in above.of(column.role)] for column, cell in own)


def _add(
    entry: Entry, above: Entry | None, column: Column, cell: Cell, read: dict[int, Column], account: Account
) -> None:
    if not is_sound(cell, account):
        entry.sound = False
    elif cell.column != column.at and (cell.column not in read or read[cell.column].role != column.role):
        if not is_nothing(cell.text):
            account.fault(cell.spot, f"cell {cell.name} is merged across into {column}", "Give each its own cell.")
            entry.sound = False
    elif is_ditto(cell.text):
        if entry is not above:
            _repeat(entry, above, column, cell, account)
    elif not (column.role in KEYS and entry is above and cell.text in [it.text for it in entry.of(column.role)]):
        entry.cells.append((column, cell))
        if cell.spot.line < entry.spot.line and column.role not in (LIE, MARK):
            account.assume(entry.spot, "merged", f'{column} is "{cell.text}", merged down from {cell.name}')


def _repeat(entry: Entry, above: Entry | None, column: Column, ditto: Cell, account: Account) -> None:
    found = list(dict.fromkeys(cell for at, cell in (above.cells if above else ()) if at is column))
    if len(found) == 1 and found[0].text:
        entry.cells.append((column, Cell(found[0].text, ditto.spot, ditto.column)))
        account.assume(ditto.spot, "ditto", f'the ditto mark in {column} stands for "{found[0].text}"')
    else:
        account.fault(ditto.spot, f"what does the ditto mark in {column} stand for?", "Write it out.")
        entry.sound = False
