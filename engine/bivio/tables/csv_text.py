"""CSV that a spreadsheet opens as text."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable

FORMULA_SIGNS = ("=", "+", "-", "@", "\t", "\r")


def as_csv(rows: Iterable[Iterable[str]]) -> str:
    """With a byte-order mark, for Excel, and an apostrophe before any cell that would be a formula."""
    stream = io.StringIO()
    csv.writer(stream).writerows(
        [f"'{cell}" if cell.startswith(FORMULA_SIGNS) else cell for cell in row] for row in rows
    )
    return "\ufeff" + stream.getvalue()
