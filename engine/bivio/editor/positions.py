"""Places in a file as Bivio counts them, and as an editor does.

Bivio counts the letters of the text that `files.decode` leaves, from 1. An editor counts from 0, most often in UTF-16
units, and also counts the accents that were joined to their letters and the characters that nobody can see.
"""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right

from lsprotocol.types import Position, Range
from pygls.workspace import PositionCodec

from bivio import files
from bivio.findings import Place


class Page:
    """A file's text as the editor holds it."""

    def __init__(self, text: str, codec: PositionCodec) -> None:
        self.typed, self.codec = re.split(r"\r\n|\r|\n", text), codec
        self.lines = list(map(files.tidied, self.typed))

    def range_of(self, place: Place) -> Range:
        """As `check` underlines it."""
        number = max(0, min(place.line, len(self.lines)) - 1)
        line = self.lines[number].rstrip()
        start = min(max(place.column - 1, len(line) - len(line.lstrip())), len(line))
        return self.span(number, start, min(start + place.width, len(line)) if place.width else len(line))

    def span(self, number: int, start: int, end: int) -> Range:
        """Of a line's letters, counting both from 0."""
        return Range(Position(number, self._units(number, start)), Position(number, self._units(number, end)))

    def letter_at(self, position: Position) -> tuple[int, int]:
        number = min(position.line, len(self.lines) - 1)
        typed = self.typed[number]
        count = bisect_left(range(len(typed)), position.character, key=lambda n: self.codec.client_num_units(typed[:n]))
        return number, len(files.tidied(typed[:count]))

    def _units(self, number: int, letters: int) -> int:
        typed = self.typed[number]
        count = bisect_right(range(len(typed) + 1), letters, key=lambda n: len(files.tidied(typed[:n]))) - 1
        return int(self.codec.client_num_units(typed[:count]))
