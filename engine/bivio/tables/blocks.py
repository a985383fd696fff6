"""Finds the tables on a sheet: each header, of one row or several, with the rows below it."""

from __future__ import annotations

from dataclasses import dataclass, field

from bivio.tables.cells import is_mark, is_no_mark
from bivio.tables.headings import COLUMNS, KEYS, VAGUE, Headings, columns_among, is_aside
from bivio.tables.sheet import Row, Sheet

ROUTES, POINTS, MATRIX, TEXT = "routes", "points", "conflicts", "text"
_HEADER_ROWS = 3


@dataclass
class Block:
    holds: str
    sheet: Sheet
    header: list[Row]
    rows: list[Row] = field(default_factory=list)


def blocks_of(sheet: Sheet, headings: Headings) -> list[Block]:
    """Every row is in one block. The first is the text above any header."""
    blocks, rows, at = [Block(TEXT, sheet, [])], sheet.rows, 0
    while at < len(rows):
        above = blocks[-1]
        header = _header(rows[at : at + _HEADER_ROWS], headings)
        if above.holds == ROUTES and any(_alike(row, above.header[0]) for row in header[1:]):
            header = header[:1]  # the last route of a page
        roles = _roles(header, headings)
        if len(roles) >= (3 if "route" in roles or above.holds != ROUTES else 4):
            repeated = above.holds == ROUTES and _alike(header[0], above.header[0])
            grouped = above.rows and not repeated and _groups(above.rows[-1], header[0], headings)
            blocks.append(Block(ROUTES, sheet, [above.rows.pop(), *header] if grouped else header))
            at += len(header)
            continue
        if _roles([rows[at]], headings) >= {"points", "sections"} and "route" not in roles:
            blocks.append(Block(POINTS, sheet, [rows[at]]))
        elif above.holds != MATRIX and _heads_a_matrix(rows[at], rows[at + 1 : at + 3], above.holds == ROUTES):
            blocks.append(Block(MATRIX, sheet, [rows[at]]))
        else:
            above.rows.append(rows[at])
        at += 1
    return blocks


def likeliest(holds: str, sheets: list[Sheet], headings: Headings) -> list[Block]:
    """For a file with no plain header: one sheet, headed by the row that is most like one."""

    def likeness(row: Row) -> tuple[int, int]:
        return len(columns_among(headings.loosely(cell.text).role for cell in row.filled())), min(len(row.filled()), 2)

    sheet, at = max(((it, at) for it in sheets for at in range(len(it.rows))), key=lambda p: likeness(p[0].rows[p[1]]))
    return [Block(TEXT, sheet, [], sheet.rows[:at]), Block(holds, sheet, [sheet.rows[at]], sheet.rows[at + 1 :])]


def _roles(rows: list[Row], headings: Headings) -> set[str]:
    meanings = (headings.exactly(cell.text) for row in rows for cell in row.cells.values())
    return columns_among(meaning.role for meaning in meanings if meaning.rank < VAGUE)


def _alike(row: Row, other: Row) -> bool:
    return [cell.text for cell in row.filled()] == [cell.text for cell in other.filled()]


def _is_whole(row: Row, headings: Headings) -> bool:
    return len(columns_among(headings.loosely(cell.text).role for cell in row.cells.values())) == len(COLUMNS)


def _header(rows: list[Row], headings: Headings) -> list[Row]:
    """The first row, and those below it that only divide its headings."""
    header = rows[:1]
    if len(_roles(header, headings)) >= 2:
        for row in rows[1:]:
            if row.number != header[-1].number + 1 or not _divides(header, row, headings):
                break
            header.append(row)
    return header


def _divides(header: list[Row], row: Row, headings: Headings) -> bool:
    keys = {
        at: (role, cell)
        for upper in header
        for at, cell in upper.cells.items()
        if (role := headings.loosely(cell.text).role) in KEYS
    }
    own = [(role, upper, row.cells[at]) for at, (role, upper) in keys.items() if row.cells.get(at, upper) is not upper]
    roles = _roles([row], headings)
    if not any(role == "route" for role, _ in keys.values()):
        return ("route" in roles or roles >= {"from", "to"}) and _may_group(header[0], row, headings)
    if _is_whole(row, headings) and all(cell.spot == row.spot for cell in row.filled()):
        return False
    if _is_whole(header[0], headings) and any(role != "route" for role, _, _ in own):
        return all(headings.exactly(f"{upper.text} {lower.text}").role == role for role, upper, lower in own)
    return all(
        headings.exactly(f"{upper.text} {lower.text}").role in KEYS
        or (headings.exactly(lower.text).role in KEYS and roles >= {"from", "to"} and lower.text != upper.text)
        for _, upper, lower in own
    )


def _may_group(upper: Row, header: Row, headings: Headings) -> bool:
    """A header that has every column needs no row above it, unless that row tells two of them apart."""
    roles = [headings.exactly(cell.text).role for cell in header.filled()]
    groups = len(upper.filled()) > 1 and not _roles([upper], headings) & {"from", "to"}
    twice = groups and any(roles.count(role) > 1 for role in ("sections", "points"))
    return twice or not _is_whole(header, headings) or any(is_aside(cell.text) for cell in upper.filled())


def _groups(upper: Row, header: Row, headings: Headings) -> bool:
    """Whether the row above a header groups its columns, and is no title."""
    return (
        upper.number == header.number - 1
        and min(header.cells) not in upper.cells
        and any(headings.exactly(cell.text).rank < VAGUE or is_aside(cell.text) for cell in upper.filled())
        and _may_group(upper, header, headings)
    )


def _heads_a_matrix(header: Row, below: list[Row], among_routes: bool) -> bool:
    """The rows below start with names that stand further right in this one, and go on with marks."""
    across = {cell.text.casefold(): at for at, cell in header.cells.items()}
    for row in below:
        label, *marks = row.filled()
        # Half a matrix may have no column for its first route.
        if across.get(label.text.casefold(), -1) <= label.column and (among_routes or row is not below[0]):
            return False
        if not all(is_mark(it.text) or is_no_mark(it.text) or (len(it.text) < 2 and not among_routes) for it in marks):
            return False
    return len(below) > 1 and len(across) > 1 and min(below[0].cells) == min(below[1].cells) <= min(header.cells)
