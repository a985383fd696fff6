"""Reads a route's flank points and its overlap. What cannot be locked is left out with a warning."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from dataclasses import replace

from bivio.findings import errors
from bivio.tables import cells
from bivio.tables.account import Account
from bivio.tables.columns import Column
from bivio.tables.headings import FLANK, protection_in
from bivio.tables.sheet import Cell, shortened

_LENGTH = re.compile(r"\d+([.,]\d+)? ?(m|metres|meters|metri|yds?|yards)\.?", re.IGNORECASE)
_SPACED_LIE = re.compile(r"(?<=\w) (?:\(([NR])\)|([NR]))(?=$|[ ,;])", re.IGNORECASE)


def protection_of(
    column: Column, cell: Cell, sections: Collection[str], signed: bool, account: Account
) -> Iterator[tuple[str, str]]:
    """Points with their lie as written, and sections with none. `sections` are the table's own, in lower case."""
    text, holds = cell.text, protection_in(column.heading)[1]

    def leave_out(what: str, why: str) -> None:
        hint = 'Write points as 101=N or 101=R, and head a column of sections "Overlap sections".'
        account.leave_out(cell.spot, "protection", f'"{shortened(what)}" in {column}, which {why}', hint)

    if (cells.is_lie(text) or (text == "-" and signed)) and re.search(r"\d", column.own):
        yield column.own.split()[-1], text
    elif cells.is_nothing(text):
        return
    elif holds in ("normal", "reverse"):
        yield from ((name, holds) for name in cells.names(cell, account))
    elif holds == "sections" and column.role != FLANK:
        yield from ((name, "") for name in cells.names(cell, account))
    elif _LENGTH.fullmatch(text):
        leave_out(text, "is a length")
    elif text.casefold() not in sections and (lies := _lies(cell)):
        yield from lies
    else:
        for item in cells.names(_reading(cell, _SPACED_LIE.sub(r"=\1\2", text)), account):
            if item.casefold() not in sections and (lies := _lies(_reading(cell, item))):
                yield from lies
            elif column.role == FLANK or holds == "points":
                leave_out(item, "gives no lie of points")
            elif item.casefold() not in sections and (item.isdecimal() or item.islower() or cells.is_mark(item)):
                leave_out(item, "may not be a section")
            else:
                yield item, ""


def _reading(cell: Cell, text: str) -> Cell:
    return replace(cell, text=text)


def _lies(cell: Cell) -> list[tuple[str, str]]:
    """None unless the cell holds nothing else."""
    found = cells.lies(cell, trial := Account())
    return [] if errors(trial.findings) else found
