"""Gives each straight line of a drawing its row, so that slanting links are short and cross as little as can be."""

from __future__ import annotations

import math
import random
from dataclasses import dataclass, field
from itertools import combinations
from typing import NamedTuple

_CROSSING, _NEW_ROW = 20, 0.4  # costs, where a link costs 1 for each row that it spans
_CLEAR = 2.0  # squares between two lines of one row
_EFFORT = 1500  # lines placed afresh, in search of a drawing with no crossing


@dataclass(eq=False)
class Line:
    start: float = math.inf
    end: float = -math.inf

    def cover(self, x: float) -> None:
        self.start, self.end = min(self.start, x), max(self.end, x)


@dataclass(eq=False)
class Link:
    first: Line
    first_x: float
    second: Line
    second_x: float
    lines: list[Line] = field(default_factory=list)  # that it might cross
    links: list[Link] = field(default_factory=list)

    def meets(self, start: float, end: float) -> bool:
        return min(self.first_x, self.second_x) < end and start < max(self.first_x, self.second_x)


class Diamond(NamedTuple):
    """One road lies along a line. The other must come from one side of it, and leave on the other."""

    on: Line
    before: Line
    after: Line


Rows = dict[Line, float]


def rows_of(lines: list[Line], links: list[Link], diamonds: list[Diamond]) -> Rows:
    search, best = _Search(lines, links, diamonds), (math.inf, Rows())
    for seed in range(min(30, 1 + _EFFORT // (3 * len(lines)) // (1 + len(lines) // 40))):
        crossings, length = search.attempt(random.Random(seed), shuffled=seed > 0)
        best = min(best, (crossings * _CROSSING + length, search.rows), key=lambda found: found[0])
        if not crossings:
            break
    return best[1]


class _Search:
    def __init__(self, lines: list[Line], links: list[Link], diamonds: list[Diamond]) -> None:
        self.lines, self.links, self.diamonds, self.rows = lines, links, diamonds, Rows()
        self.own: dict[Line, list[Link]] = {line: [] for line in lines}
        self.passing: dict[Line, list[Link]] = {line: [] for line in lines}
        self.rivals: dict[Line, list[Line]] = {line: [] for line in lines}  # that cannot share its row
        for link in links:
            for line, other in ((link.first, link.second), (link.second, link.first)):
                self.own[line].append(link)
                self.rivals[line].append(other)
            link.lines = [
                it for it in lines if it not in (link.first, link.second) and link.meets(it.start - 0.5, it.end + 0.5)
            ]
            for line in link.lines:
                self.passing[line].append(link)
        for one, another in combinations(links, 2):
            if one.meets(*sorted((another.first_x, another.second_x))):
                one.links.append(another)
                another.links.append(one)
        for line, other in combinations(lines, 2):
            if line.start < other.end + _CLEAR and other.start < line.end + _CLEAR:
                self.rivals[line].append(other)
                self.rivals[other].append(line)

    def attempt(self, chance: random.Random, shuffled: bool) -> tuple[float, float]:
        """Lays the longest lines first, each next to one that is laid; then tries each again."""
        weights = {it: (it.end - it.start + 1) * (chance.random() ** 2 if shuffled else 1) for it in self.lines}
        self.rows, near = {}, dict[Line, None]()
        while len(self.rows) < len(self.lines):
            line = max(near or (it for it in self.lines if it not in self.rows), key=weights.__getitem__)
            self.place(line, chance if shuffled else None)
            near |= dict.fromkeys(end for link in self.own[line] for end in (link.first, link.second))
            near = {it: None for it in near if it not in self.rows}
        for line in [it for it in self.rows if self.own[it]] * 2:
            self.place(line, None)
        crossings = sum(self.crosses(link, line) for link in self.links for line in link.lines)
        crossings += sum(self.tangled(link, other) for link in self.links for other in link.links) // 2
        length = sum(abs(self.rows[link.first] - self.rows[link.second]) for link in self.links)
        return crossings + sum(map(self.glances, self.diamonds)), length

    def place(self, line: Line, chance: random.Random | None) -> None:
        """On a row that there is, or on a new one between two."""
        self.rows.pop(line, None)
        self.renumber()
        rows, count = self.rows, len(set(self.rows.values()))
        ends = [rows[end] for link in self.own[line] for end in (link.first, link.second) if end in rows]
        taken = {rows[it] for it in self.rivals[line] if it in rows}
        spans = [
            sorted((rows[it.first], rows[it.second])) for it in self.links if it.first in rows and it.second in rows
        ]
        diamonds = [it for it in self.diamonds if line in it]
        free = (half / 2 for half in range(2 * count - 1, -2, -1) if half / 2 not in taken)
        lengths = {
            row: sum(math.ceil(abs(row - end)) for end in ends) + (chance.random() / 4 if chance else 0) for row in free
        }
        best = (math.inf, count - 0.5)
        for row in sorted(lengths, key=lengths.__getitem__) if ends else ():
            if lengths[row] >= best[0]:
                break
            rows[line] = row
            crossings = sum(self.crosses(link, line) for link in self.passing[line]) + sum(map(self.glances, diamonds))
            for link in self.own[line]:
                crossings += sum(self.crosses(link, it) for it in link.lines) + sum(
                    self.tangled(link, it) for it in link.links
                )
            stretched = _NEW_ROW + sum(top < row < bottom for top, bottom in spans) if row % 1 else 0
            best = min(best, (lengths[row] + stretched + crossings * _CROSSING, row), key=lambda found: found[0])
        rows[line] = best[1]
        self.renumber()

    def renumber(self) -> None:
        numbers = {row: number for number, row in enumerate(sorted(set(self.rows.values())))}
        self.rows = {line: numbers[row] for line, row in self.rows.items()}

    def crosses(self, link: Link, line: Line) -> bool:
        rows = self.rows
        laid = line in rows and link.first in rows and link.second in rows
        return laid and (rows[link.first] - rows[line]) * (rows[link.second] - rows[line]) < 0

    def tangled(self, link: Link, other: Link) -> bool:
        rows = self.rows
        if not (link.first in rows and link.second in rows and other.first in rows and other.second in rows):
            return False

        def parts(by: Link, it: Link) -> bool:
            across, down = by.second_x - by.first_x, rows[by.second] - rows[by.first]
            ends = ((it.first_x, rows[it.first]), (it.second_x, rows[it.second]))
            return math.prod(across * (y - rows[by.first]) - down * (x - by.first_x) for x, y in ends) < -1e-6

        return parts(link, other) and parts(other, link)

    def glances(self, diamond: Diamond) -> bool:
        if not all(line in self.rows for line in diamond):
            return False
        on, before, after = (self.rows[line] for line in diamond)
        return (before - on) * (after - on) > 0
