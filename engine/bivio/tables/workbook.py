"""An XLSX file as sheets, each cell as a spreadsheet shows it.

openpyxl's read-only sheets hide merges and trust the declared size; its full ones fill every merged range, however
large. So this reads with the parser that lies under both.
"""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from bisect import bisect_left
from datetime import date, time, timedelta
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

import openpyxl
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.cell.rich_text import CellRichText
from openpyxl.comments.comment_sheet import CommentSheet
from openpyxl.packaging.relationship import get_dependents, get_rels_path
from openpyxl.utils import coordinate_to_tuple
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser
from openpyxl.xml.functions import fromstring

from bivio.findings import InputError, Place, refuse
from bivio.tables.account import Spot
from bivio.tables.sheet import Cell, Row, Sheet, cleaned

MAX_UNPACKED = 40_000_000
_FORMAT_PIECE = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|(general|@|[#0][#0,]*(?:\.[#0]+)?)|(.)', re.IGNORECASE)
_TRUE = ("1", "true")


class _Parser(WorkSheetParser):  # type: ignore[misc]
    def parse_cell(self, element: Any) -> dict[str, Any]:
        formula = element.find(FORMULA_TAG) is not None
        return {**super().parse_cell(element), "formula": formula, "gives_text": element.get("t") == "str"}


def read_workbook(data: bytes, name: str) -> list[Sheet]:
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED:
            raise refuse("limit", Place(name), f"the workbook unpacks past the limit of {MAX_UNPACKED:,} bytes")
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, rich_text=True)
            charts = [Sheet(Spot(name, chart.title), drawn_on=True) for chart in book.chartsheets]
            return [*(_sheet(source, archive, name) for source in book.worksheets), *charts]
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its zip and XML readers raise
        raise refuse("table", Place(name), f"this is not a readable .xlsx file ({error})") from None


def _sheet(source: Any, archive: zipfile.ZipFile, name: str) -> Sheet:
    book, sheet = source.parent, Sheet(Spot(name, source.title), hidden=source.sheet_state != "visible")
    with archive.open(source._worksheet_path) as stream:
        parser = _Parser(
            stream, source._shared_strings, True, book.epoch, book._date_formats, book._timedelta_formats, True
        )
        for number, parsed in parser.parse():
            spot = sheet.spot._replace(line=number)
            cells = [_cell(source, each, spot) for each in parsed if each["value"] is not None or each["formula"]]
            hidden = parser.row_dimensions.pop(str(number), {}).get("hidden") in _TRUE
            sheet.add(Row(spot, number, {it.column: it for it in cells if it.text or it.struck}, hidden=hidden))
    sheet.rows.sort(key=lambda row: row.number)
    sheet.hidden_columns = [
        range(int(each["min"]) - 1, int(each.get("max", each["min"])))
        for each in parser.column_dimensions.values()
        if each.get("hidden") in _TRUE
    ]
    _merge(sheet, parser.merged_cells.mergeCell if parser.merged_cells else [])
    if (links := get_rels_path(source._worksheet_path)) in archive.namelist():
        for link in get_dependents(archive, links):
            sheet.drawn_on |= link.Type.endswith("/drawing")
            if link.Type.endswith("/comments"):
                for at, comment in CommentSheet.from_tree(fromstring(archive.read(link.target))).comments:
                    line, column = coordinate_to_tuple(at.partition(":")[0])
                    sheet.comments.append(Cell(cleaned(comment.text), sheet.spot._replace(line=line), column - 1))
    return sheet


def _merge(sheet: Sheet, ranges: list[Any]) -> None:
    numbers = [row.number for row in sheet.rows]
    width = max((max(row.cells) + 1 for row in sheet.rows), default=0)
    for merged in ranges:
        rows = sheet.rows[bisect_left(numbers, merged.min_row) : bisect_left(numbers, merged.max_row + 1)]
        columns = range(merged.min_col - 1, min(merged.max_col, width))
        sheet.grow(len(rows) * len(columns))
        if not (rows and rows[0].number == merged.min_row and (cell := rows[0].cells.get(columns.start))):
            continue
        for row in rows:
            for column in columns:
                if (covered := row.cells.get(column)) and covered.text != cell.text:
                    cell.doubt = f'is merged over {covered.name}, whose hidden "{covered.text}" was not read'
                row.cells[column] = cell


def _cell(source: Any, parsed: dict[str, Any], spot: Spot) -> Cell:
    value, cell = parsed["value"], Cell("", spot, parsed["column"] - 1)
    style = ReadOnlyCell(source, spot.line, parsed["column"], value, style_id=parsed["style_id"])
    if value is None:
        if not parsed["gives_text"]:
            cell.text, cell.flaw = "=?", "is a formula with no saved result. Open the workbook and save it again"
    elif isinstance(value, CellRichText):
        runs = [(str(run), getattr(run, "font", style.font).strike) for run in value]
        cell.text = cleaned("".join(text for text, struck in runs if not struck))
        cell.struck = cleaned(" ".join(text for text, struck in runs if struck))
    else:
        shown = _as_shown(value, style.number_format)
        if parsed["data_type"] == "e":
            cell.flaw = f"holds the error {value}"
        elif shown is None:
            cell.flaw = f'holds {value} in the format "{style.number_format}". Format it as text and type it again'
        elif parsed["formula"] and shown == "0":
            cell.doubt = "is a formula that gives 0, as one does that was never worked out or points at an empty cell"
        text = cleaned(str(value) if shown is None else shown)
        cell.text, cell.struck = ("", text) if style.font.strike else (text, "")
    return cell


def _as_shown(value: object, number_format: str) -> str | None:
    """None for a format, such as a fraction, that hides what was typed."""
    if isinstance(value, date | time | timedelta):
        return f"{value:%Y-%m-%d}" if isinstance(value, date) else str(value).zfill(8)
    if isinstance(value, bool):
        return str(value).upper()
    forms = number_format.split(";")
    if not isinstance(value, int | float):
        return _formatted(str(value), forms[-1]) or str(value) if "@" in forms[-1] else str(value)
    if value < 0 and len(forms) > 1:
        return _formatted(-value, forms[1])
    return _formatted(value, forms[0])


def _formatted(value: str | float, form: str) -> str | None:
    pieces = _FORMAT_PIECE.findall(form)
    if sum(bool(digits) for _, _, digits, _ in pieces) != 1 or any(other in ("%", "?") for *_, other in pieces):
        return None
    return "".join(
        _digits(value, digits) if digits else quoted + escaped + other for quoted, escaped, digits, other in pieces
    )


def _digits(value: str | float, form: str) -> str:
    if isinstance(value, str):
        return value
    if form[0] not in "#0":
        return str(int(value)) if value == int(value) else f"{value:.15g}"
    whole, _, fraction = form.partition(".")
    rounded = Decimal(str(value)).quantize(Decimal(10) ** -len(fraction), ROUND_HALF_UP)
    before, _, after = format(rounded, ",f" if "," in whole else "f").partition(".")
    after = after.rstrip("0").ljust(fraction.count("0"), "0")
    return before.zfill(whole.count("0")) + (f".{after}" if after else "")
