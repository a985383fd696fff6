"""What each column of a table holds, going by its heading and, failing that, by its cells."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass
from itertools import pairwise

from bivio.findings import nearest
from bivio.tables.account import Account
from bivio.tables.blocks import POINTS, Block
from bivio.tables.cells import is_ditto, is_lie, is_mark, is_no_mark, is_nothing
from bivio.tables.headings import (
    ASIDE,
    CHOSEN,
    COLUMNS,
    IGNORE,
    KEYS,
    VAGUE,
    Headings,
    Meaning,
    columns_among,
    is_aside,
    key,
    protection_in,
)
from bivio.tables.sheet import Cell, letter, shortened, some

LIE, MARK = "lie", "mark"  # a column for one set of points, or for one conflicting route
_LISTS = ("sections", "points", "normal", "reverse", "conflicts")


@dataclass(eq=False)
class Column:
    at: int
    cells: list[Cell]  # of its heading, from the top
    texts: list[str]  # below it
    role: str = ""
    rank: int = VAGUE
    group: str = ""  # the role of a heading that it shares with others
    subject: str = ""  # the points or route that it is about
    rival: Column | None = None  # read in its stead

    @property
    def heading(self) -> str:
        return " ".join(cell.text for cell in self.cells)

    @property
    def own(self) -> str:
        return self.cells[-1].text if self.cells else ""

    @property
    def is_read(self) -> bool:
        return self.role not in ("", IGNORE, ASIDE)

    @property
    def reading(self) -> str:
        return {LIE: "the lie of those points", MARK: "a conflict with that route"}.get(self.role, self.role)

    def option(self, role: str = "ROLE") -> str:
        return f'--column "{self.heading or letter(self.at)}={role}"'

    def __str__(self) -> str:
        return f'column {letter(self.at)} "{shortened(self.heading)}"' if self.heading else f"column {letter(self.at)}"


class Columns:
    def __init__(self, block: Block, headings: Headings) -> None:
        self.block, self.headings, self.spot = block, headings, block.header[0].spot
        below: dict[int, list[str]] = {at: [] for row in block.header for at in row.cells}
        for row in block.rows:
            for at, cell in row.cells.items():
                if cell.text and (cell.column == at or len(row.filled()) > 1):  # not a caption across the row
                    below.setdefault(at, []).append(cell.text)
        self.all: list[Column] = []
        for at in sorted(below):
            self.all.append(Column(at, self._heading(at), below[at]))
        written = {key(column.heading) for column in self.all}
        for column in self.all:
            by_letter = [] if key(letter(column.at)) in written or block.holds == POINTS else [letter(column.at)]
            chosen = headings.choice(column.heading, column.own, *by_letter)
            if chosen:
                column.role, column.rank = chosen, CHOSEN
            else:
                self._by_heading(column)
            if block.holds == POINTS and column.role not in ("points", "sections", IGNORE):
                column.role = ""
        for role in (*KEYS, *_LISTS):
            self._prefer(role)

    def having(self, *roles: str) -> list[Column]:
        return [column for column in self.all if column.role in roles]

    def missing(self) -> list[str]:
        found = columns_among({LIE: "points", MARK: "conflicts"}.get(it.role, it.role) for it in self.all)
        return [it for it in (("points", "sections") if self.block.holds == POINTS else COLUMNS) if it not in found]

    def _heading(self, at: int) -> list[Cell]:
        cells = list(dict.fromkeys(row.cells[at] for row in self.block.header if row.text(at)))
        left = self.all[-1] if self.all and self.all[-1].at == at - 1 else None
        if cells and left and len(left.cells) > 1 and at not in self.block.header[0].cells:
            # CSV keeps a merged heading only above its first column.
            role, shared = self.headings.exactly(cells[-1].text).role, left.cells[0]
            if role in ("", "normal", "reverse") or (is_aside(shared.text) and role in ("points", "sections")):
                return [shared, *cells]
        return cells

    def _by_heading(self, column: Column) -> None:
        headings, upper = self.headings, " ".join(cell.text for cell in column.cells[:-1])
        meaning = headings.exactly(column.heading) if upper else headings.loosely(column.heading)
        if is_aside(column.heading):
            meaning = Meaning(protection_in(column.heading)[0])
        elif upper and not meaning.role:
            group, own = headings.exactly(upper), headings.loosely(column.own)
            if own.role and not (group.role in _LISTS and own.role in KEYS):
                meaning = own if group.role else Meaning(own.role)  # "Sections" under "Approach locking" gives way
            elif group.role:
                column.group = group.role
                alone = sum(bool(other.cells) and other.cells[0] is column.cells[0] for other in self.all) == 1
                meaning = group if alone or column.own.isdecimal() else meaning
        column.role, column.rank = meaning
        filled = [text for text in column.texts if not is_nothing(text) and not is_ditto(text)]
        if column.role == "to" and key(column.own) == "a" and all(map(is_mark, filled)):
            texts = (cell.text for row in self.block.rows for cell in row.cells.values())
            column.rank = VAGUE if column.own in texts else column.rank  # rather the column of a route named A
        crossed = filled and all(is_mark(text) and text != "1" for text in filled)
        if column.role == "sections" and crossed and (column.group or re.search(r"\d", column.own)):
            column.role, column.group = "", "sections"  # crosses give no running order
        named = "points" in (column.role, column.group) and (column.group or re.search(r"\d", column.own))
        if named and self.block.holds != POINTS and (any(map(is_lie, filled)) or not filled):
            self._of_points(column)

    def _of_points(self, column: Column) -> None:
        word, _, name = column.own.partition(" ")
        column.role = LIE
        column.subject = name if name and self.headings.exactly(word).role == "points" else column.own

    def _prefer(self, role: str) -> None:
        """The plainest heading wins. A list that the user names is read as well."""
        rivals = [column for column in self.having(role) if role in KEYS or column.rank != CHOSEN]
        best = min(rivals, key=lambda column: column.rank, default=None)
        for column in rivals:
            if best and column.rank > best.rank:
                column.role, column.rival = "", best
            elif role in ("normal", "reverse") and column.rank == VAGUE and self.having("points"):
                column.role, column.rival = "", self.having("points")[0]

    def by_cells(self, routes: Collection[str]) -> None:
        """Finds the columns that are headed by a route or by points. `routes` is in lower case."""
        for left, right in pairwise(self.all):
            if (left.heading, right.heading) in (("N", "R"), ("+", "-")) and "points" in self.missing():
                left.role, right.role = left.role or "normal", right.role or "reverse"
        listed = self.having("points", "normal", "reverse")
        yes = any("Y" in column.texts for column in self.all if column.own.casefold() in routes)
        has_list = any(not column.group for column in self.having("conflicts"))
        for column in self.all:
            if column.rank == CHOSEN or column.role not in ("", "conflicts") or (column.role and not column.group):
                continue
            lies, marks = any(map(is_lie, column.texts)), any(map(is_mark, column.texts))
            blank = all(is_no_mark(text) or (yes and text == "N") for text in column.texts)
            if has_list:  # then a stray X does not make a matrix
                marks = marks and all(is_mark(text) or is_no_mark(text) for text in column.texts)
            if column.own.casefold() in routes and (marks or blank) and column.group in ("", "conflicts"):
                column.role, column.subject = MARK, column.own
            elif not listed and not column.group and re.fullmatch(r"\S*\d\S*", column.own) and (lies or blank):
                self._of_points(column)
        if not any(is_lie(text) or text == "-" for column in self.having(LIE) for text in column.texts):
            for column in self.having(LIE):  # nothing shows that it stands for one set of points
                column.role = column.group or self.headings.loosely(column.own).role

    def explain(self, account: Account, missing: list[str]) -> None:
        """Asks about what is missing or unclear, and names each column that is not read."""
        strays = [column for column in self.all if column.heading and not column.role]
        for role in missing:
            name = "section" if self.block.holds == POINTS and role == "sections" else role
            like = nearest(role, [column.heading for column in strays]).partition("Did you mean: ")[2]
            hint = f'Say which column holds it: --column "{like or "HEADING"}={role}"'
            unknown = f" Not understood: {some(column.heading for column in strays)}" if strays and not like else ""
            account.fault(self.spot, f'the column "{name}" is missing', f"{hint}.{unknown}")
        for role in (*KEYS, *_LISTS):
            self._ask_if_twice(role, account)
        signed = any("+" in column.texts for column in self.having(LIE))
        for column in self.all:
            for cell in column.cells:
                if cell.flaw:
                    account.warn(cell.spot, "doubtful-cell", f"heading {cell.name} {cell.flaw}")
            if not column.is_read:
                self._pass_over(column, account, bool(missing))
            elif any(column.at in hidden for hidden in self.block.sheet.hidden_columns):
                account.warn(self.spot, "hidden", f"{column} is hidden, and was read")
            ambiguous = column.role == MARK and signed and not column.group and column.texts.count("-") > 1
            if ambiguous and not any(is_mark(text) for other in self.having(MARK) for text in other.texts):
                account.fault(self.spot, f"is {column} a route or points?", f'Head it "Points {column.own}" if so.')

    def _ask_if_twice(self, role: str, account: Account) -> None:
        heads = {column.cells[-1]: column for column in self.having(role) if column.cells}
        if role in _LISTS:  # "Section 1", "Section 2" and so on are one list
            heads = {cell: column for cell, column in heads.items() if column.rank != CHOSEN}
            if len({cell.text for cell in heads if re.search(r"\d", cell.text)}) == len(heads):
                return
        if len(heads) > 1:
            first, second, *_ = heads.values()
            at = letter(second.at)
            both = (
                f", or read both: --column {at}={role}" if role in _LISTS else ", or put a second table below the first"
            )
            message = f'the column "{role}" is there twice, as {first} and {second}'
            account.fault(self.spot, message, f"Leave one out: --column {at}=ignore{both}")

    def _pass_over(self, column: Column, account: Account, refused: bool) -> None:
        filled = [text for text in column.texts if not is_nothing(text)]
        what = f"{column} ({shortened(some(filled))})" if filled else f"{column}, which is empty"
        width = max(row.width or 0 for row in self.block.header)
        choices = f"Say what it holds, with {column.option()}, or leave it out, with {column.option(IGNORE)}."
        lies, marks = all(map(is_lie, filled)), all(map(is_mark, filled))
        if column.role == IGNORE:
            account.pass_over(self.spot, "column", f"{what}, as you asked")
        elif column.role == ASIDE:
            account.pass_over(
                self.spot,
                "column",
                f"{what}: of a flank only the points are locked, and of an overlap the points and sections",
            )
        elif not column.heading and 0 < width <= column.at:
            hint = "Put a list in quotes, or part its items with spaces."
            for row in self.block.rows:
                if column.at in row.cells:
                    account.fault(row.spot, "this row has more cells than the header", hint)
        elif not filled or refused:
            account.pass_over(self.spot, "column", what)
        elif (
            marks
            and column.group != "sections"
            and self.having(MARK)
            and (column.group or re.search(r"\d", column.own))
        ):
            account.fault(self.spot, f"{column} holds marks, but names no route", choices, "unknown-name")
        elif lies and self.having(LIE):
            hint = f'If so, head it "Points {column.own}", with a number. If not: {column.option(IGNORE)}'
            account.fault(self.spot, f"does {column} give the lie of points?", hint)
        elif column.group:
            account.fault(self.spot, f"what does {column} hold?", choices)
        elif not column.heading:
            struck = some(row.cells[column.at].struck for row in self.block.header if column.at in row.cells)
            why = f'whose heading "{struck}" is struck out' if struck else "which has no heading"
            account.leave_out(self.spot, "column", f"{what}, {why}", choices)
        elif column.rival and column.rival.role in _LISTS:
            account.leave_out(self.spot, "column", f"{what}, in favour of {column.rival}", choices)
        elif lies and re.search(r"\d", column.own):
            account.leave_out(self.spot, "column", f"{what}, which looks like points", "List them with the others.")
        else:
            account.pass_over(self.spot, "column", what)
