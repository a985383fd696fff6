"""A sheet as rows of cells, each with whatever its text does not show."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field

from bivio.findings import refuse
from bivio.rulebook.scalar import plain
from bivio.tables.account import Spot
from bivio.tables.csv_text import FORMULA_SIGNS

MAX_ROWS = 5000
MAX_CELLS = 1_000_000


@dataclass(eq=False, slots=True)
class Cell:
    """Merged cells are one object, found at each of their places."""

    text: str
    spot: Spot
    column: int = 0
    struck: str = ""  # what is struck out, and so is no part of the text
    flaw: str = ""  # why it cannot be read
    doubt: str = ""  # why it may not say what its author meant

    @property
    def name(self) -> str:
        return f"{letter(self.column)}{self.spot.line}"


@dataclass(eq=False)
class Row:
    spot: Spot
    number: int  # counts empty rows, but not the line breaks within a cell
    cells: dict[int, Cell]  # those that hold something, by column from 0
    width: int | None = None  # of a CSV row, empty cells included
    hidden: bool = False

    def text(self, column: int) -> str:
        return self.cells[column].text if column in self.cells else ""

    def filled(self) -> list[Cell]:
        return list(dict.fromkeys(self.cells[column] for column in sorted(self.cells)))

    def __str__(self) -> str:
        return shortened(" | ".join(cell.text or cell.struck for cell in self.filled()))


@dataclass
class Sheet:
    spot: Spot
    rows: list[Row] = field(default_factory=list)
    hidden: bool = False
    hidden_columns: list[range] = field(default_factory=list)
    comments: list[Cell] = field(default_factory=list)
    drawn_on: bool = False
    size: int = 0

    def add(self, row: Row) -> None:
        if row.cells:
            self.rows.append(row)
            self.grow(len(row.cells))
        if len(self.rows) > MAX_ROWS:
            raise refuse("limit", row.spot.place, row.spot.told(f"the table is over the limit of {MAX_ROWS:,} rows"))

    def grow(self, cells: int) -> None:
        self.size += cells
        if self.size > MAX_CELLS:
            message = self.spot.told(f"the table is over the limit of {MAX_CELLS:,} cells")
            raise refuse("limit", self.spot.place, message)


def cleaned(cell: str) -> str:
    text = plain(unicodedata.normalize("NFC", cell).replace("−", "-").replace("\u200b", ""))
    return text[1:] if text.startswith("'") and text[1:].startswith(FORMULA_SIGNS) else text


def letter(column: int) -> str:
    return (letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def shortened(text: str) -> str:
    return text if len(text) <= 60 else f"{text[:57]}..."


def some(names: Iterable[str]) -> str:
    listed = list(dict.fromkeys(names))
    return ", ".join(listed[:6]) + (f" and {len(listed) - 6:,} more" if len(listed) > 6 else "")
