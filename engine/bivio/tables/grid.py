"""A CSV or XLSX file as rows of named cells, wherever its header is."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from datetime import date, time, timedelta
from pathlib import Path
from typing import Any

from bivio import files
from bivio.findings import Finding, InputError, Place, nearest, refuse
from bivio.rulebook.scalar import Scalar, plain
from bivio.tables.csv_text import FORMULA_SIGNS

MAX_ROWS = 5000
MAX_UNPACKED = 40_000_000
_MAX_COLUMNS = 100
_HEADER_WITHIN = 30  # rows

Row = tuple[int, list[str]]
"""A line number and the cells on it."""


def _heading(cell: str) -> str:
    return re.sub(r"[^a-z]", "", unicodedata.normalize("NFD", cell.casefold()))


def read_grid(path: Path, columns: Mapping[str, Sequence[str]]) -> list[dict[str, Scalar]]:
    """`columns` gives the headings that each column may have, besides its own name."""
    name = path.as_posix()
    data = files.read_bytes(path, name)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refuse("table", Place(name), "this is an old or locked Excel file", "Save it as .xlsx or .csv.")
    grids = _sheets(data, name) if data.startswith(b"PK\x03\x04") else _splittings(files.decode(data, name), name)
    known = {_heading(heading): column for column, others in columns.items() for heading in (column, *others)}
    headers = [(grid, number) for grid in grids for number in range(min(len(grid), _HEADER_WITHIN))]
    if not headers:
        raise refuse("empty-file", Place(name), "the file is empty")
    grid, number = max(headers, key=lambda at: len({known.get(_heading(cell)) for cell in at[0][at[1]][1]} - {None}))
    line, header = grid[number]
    found = [known.get(_heading(cell)) for cell in header]
    for column in columns:
        if found.count(column) != 1:
            problem = "is there twice" if column in found else "is missing"
            strays = [cell for cell, meant in zip(header, found, strict=True) if cell and not meant]
            like = nearest(column, strays).partition("Did you mean: ")[2]
            hint = f'Rename "{like}".' if like else f"The header needs: {', '.join(columns)}"
            raise refuse("table", Place(name, line), f'the column "{column}" {problem}', hint)
    body = [(line, cells) for line, cells in grid[number + 1 :] if any(cells) and cells != header]
    if surplus := [line for line, cells in body if any(cells[len(header) :])]:
        hint = "Put a list in quotes, or part its items with spaces."
        raise InputError(
            *(Finding("table", Place(name, line), "this row has more cells than the header", hint) for line in surplus)
        )
    return [
        {column: Scalar.at("".join(cells[found.index(column) :][:1]), Place(name, line)) for column in columns}
        for line, cells in body
    ]


def _cleaned(cell: str) -> str:
    text = plain(unicodedata.normalize("NFC", cell))
    return text[1:] if text.startswith("'") and text[1:].startswith(FORMULA_SIGNS) else text


def _limited(rows: Iterator[Row], name: str) -> list[Row]:
    kept = []
    for count, row in enumerate(rows):
        if any(row[1]):
            kept.append(row)
        if len(kept) > MAX_ROWS or count > 20 * MAX_ROWS:
            raise refuse("limit", Place(name, row[0]), f"the table is over the limit of {MAX_ROWS:,} rows")
    return kept


def _splittings(text: str, name: str) -> list[list[Row]]:
    """The file as each separator would split it."""

    def rows(separator: str) -> Iterator[Row]:
        reader, line = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True), 1
        try:
            for cells in reader:
                yield line, list(map(_cleaned, cells))
                line = reader.line_num + 1
        except csv.Error:
            raise refuse("table", Place(name, line), "a cell is too long: is a quote left open?") from None

    return [_limited(rows(separator), name) for separator in ",;\t|" if separator in text or separator == ","]


def _sheets(data: bytes, name: str) -> list[list[Row]]:
    import openpyxl  # slow to import, and most tables are CSV

    try:
        if sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist()) > MAX_UNPACKED:
            raise refuse("limit", Place(name), f"the workbook unpacks past the limit of {MAX_UNPACKED:,} bytes")
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return [
                _limited(
                    ((n, list(map(_as_shown, row))) for n, row in enumerate(sheet.iter_rows(max_col=_MAX_COLUMNS), 1)),
                    name,
                )
                for sheet in book.worksheets
            ]
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its zip and XML readers raise
        raise refuse("table", Place(name), f"this is not a readable .xlsx file ({error})") from None


def _as_shown(cell: Any) -> str:
    value = cell.value
    if isinstance(value, date | time | timedelta):
        return f"{value:%Y-%m-%d}" if isinstance(value, date) else str(value).zfill(8)
    if isinstance(value, int | float) and value == int(value):
        return str(int(value)).zfill(len(cell.number_format) if set(cell.number_format) == {"0"} else 0)
    return "" if value is None else _cleaned(str(value))
