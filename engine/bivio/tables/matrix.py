"""Conflicts given as marks in a grid of routes."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import NamedTuple

from bivio.findings import nearest
from bivio.rulebook.book import spelt
from bivio.tables.account import Account, Part
from bivio.tables.blocks import Block
from bivio.tables.cells import is_mark, is_no_mark, is_sound
from bivio.tables.sheet import Cell, letter, some
from bivio.tables.table import Route


class Square(NamedTuple):
    down: str
    across: str
    cell: Cell


def squares_of(block: Block, routes: Collection[str], struck: Collection[str], account: Account) -> Iterator[Square]:
    """Of a matrix with a header of its own."""

    def route(cell: Cell) -> str | None:
        name = spelt(cell.text, routes)
        if is_sound(cell, account) and cell.text and not name and not spelt(cell.text, struck):
            account.fault(cell.spot, f'there is no route "{cell.text}"', nearest(cell.text, routes), "unknown-name")
        return name

    (header,), left = block.header, min((min(row.cells) for row in block.rows[:1]), default=0)
    marked = {at for row in block.rows for at, cell in row.cells.items() if is_mark(cell.text)}
    across: dict[int, str] = {}
    for at in sorted({at for row in (header, *block.rows) for at in row.cells if at > left}):
        if at in header.cells and (at in marked or spelt(header.text(at), routes)):
            across |= {at: name} if (name := route(header.cells[at])) else {}
        else:
            account.leave_out(header.spot, "column", f'column {letter(at)} "{header.text(at)}", which names no route')
    down = []
    for row in block.rows:
        if left not in row.cells or not (spelt(row.text(left), routes) or any(is_mark(row.text(at)) for at in across)):
            account.leave_out(row.spot, "row", f'"{row}", which names no route')
        elif name := route(row.cells[left]):
            down.append(name)
            yield from (Square(name, other, row.cells[at]) for at, other in across.items() if at in row.cells)
    if absent := [name for name in routes if name not in {*down, *across.values()}]:
        account.warn(header.spot, "doubtful-matrix", f"the matrix of conflicts does not have {some(absent)}")
    columns = [(letter(at), name, "a conflict with that route") for at, name in across.items()]
    account.read.append(Part(header.spot, block.holds, len(down), columns))


def _denies(text: str) -> bool:
    return is_no_mark(text) or text.casefold() == "n"


def add_conflicts(routes: dict[str, Route], squares: list[Square], account: Account) -> None:
    pairs: dict[tuple[str, str], Cell] = {}
    for down, across, cell in squares:
        if down == across or not is_sound(cell, account) or _denies(cell.text):
            continue
        if is_mark(cell.text):
            pairs[down, across] = cell
        else:
            message = f'does "{cell.text}" in cell {cell.name} mean that {down} and {across} conflict?'
            account.fault(cell.spot, message, "Write X, or leave it empty.")
    if not pairs:
        return
    spot = next(iter(pairs.values())).spot
    denied = {(down, across) for down, across, cell in squares if cell.text.strip("-") and _denies(cell.text)}
    rows = {down: cell.spot.line for down, _, cell in squares}
    order = {across: cell.column for _, across, cell in squares}
    # An empty row or column has no square, so the routes that have both decide.
    sides = {rows[a] < rows[b] for a, b in pairs if b in rows} | {order[a] < order[b] for a, b in pairs if a in order}
    marked = set(pairs)
    if len(sides) < 2 and not any(pair[::-1] in denied or pair[::-1] in pairs for pair in pairs):
        account.warn(spot, "doubtful-matrix", "only half of the matrix is filled in, so each mark was read both ways")
        marked |= {(across, down) for down, across in pairs}
    listed = {(name, other) for name, route in routes.items() for other in route.conflicts if other != name}
    if listed and (differing := sorted(listed ^ marked)):
        message = f"the matrix and the lists of conflicts differ on {some(f'{a} with {b}' for a, b in differing)}"
        account.warn(spot, "doubtful-matrix", message, "Both were read.")
    added = marked - listed
    for name in {down for down, _ in added}:
        routes[name].conflicts += [other for other in routes if (name, other) in added]
