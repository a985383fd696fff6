"""A CSV file as a sheet, whatever parts its cells."""

from __future__ import annotations

import codecs
import csv
import io
from collections.abc import Iterator
from itertools import islice

from bivio import files
from bivio.findings import Place, refuse
from bivio.tables.account import Account, Spot
from bivio.tables.headings import Headings
from bivio.tables.sheet import MAX_ROWS, Cell, Row, Sheet, cleaned

_END = "\x01"  # no decoded text holds it, so it shows whether the last quote was closed
_QUOTES = 'Close the quote. A ditto mark is written """" in CSV.'


def read_csv(data: bytes, name: str, headings: Headings, account: Account) -> Sheet:
    text = files.decode(data, name)
    if line := _first_line_not_unicode(data):
        sample = "".join(dict.fromkeys(character for character in text if not character.isascii()))[:20]
        message = f'not Unicode, so read as Windows-1252, which gives "{sample}". If that is wrong, save it as UTF-8'
        account.assume(Spot(name, "", line), "encoding", message)

    def headings_found(separator: str) -> int:
        rows = islice((cells for _, cells in _split(text, separator) if any(cells)), MAX_ROWS)
        return max((len({headings.loosely(cell).role for cell in cells} - {""}) for cells in rows), default=0)

    separator = max((each for each in ",;\t|" if each in text or each == ","), key=headings_found)
    sheet, line = Sheet(Spot(name)), 1
    for number, (line, texts) in enumerate(_split(text, separator)):
        if texts == [_END]:
            return sheet
        if any(_END in each or _swallows_rows(each, separator) for each in texts):
            break
        spot = Spot(name, "", line)
        cells = {at: Cell(shown, spot, at) for at, each in enumerate(texts) if each and (shown := cleaned(each))}
        sheet.add(Row(spot, number, cells, len(texts)))
    raise refuse("table", Place(name, line), "a quote is left open, or a cell is too long", _QUOTES)


def _first_line_not_unicode(data: bytes) -> int | None:
    if not data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_BE)):
        try:
            data.decode()
        except UnicodeDecodeError as error:
            return data[: error.start].count(b"\n") + 1
    return None


def _split(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    reader, line = csv.reader(io.StringIO(f"{text}\n{_END}"), delimiter=separator, skipinitialspace=True), 1
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        yield line, []


def _swallows_rows(cell: str, separator: str) -> bool:
    """Two bare ditto marks make one cell of all that lies between them."""
    return "\n" in cell and cell.startswith((separator, "\n")) and cell.endswith(separator)
