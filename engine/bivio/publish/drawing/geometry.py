"""Where each node of a track lies on the drawing, and the course of each strand. x runs right and y down."""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise

from bivio.model.track import Piece, Track
from bivio.publish.drawing.rows import Diamond, Line, Link, rows_of
from bivio.publish.drawing.strands import SLANT, Node, Strand, Strands, Tip

PITCH = 2.4  # between rows
_BULGE = 0.9  # of a bend

Point = tuple[float, float]


class Geometry:
    def __init__(self, track: Track, room: Callable[[Piece], float]) -> None:
        strands = Strands(track, room)
        self.strands = strands.all
        self._lines = _lines_of(self.strands)
        links, beside = [], dict[Node, list[Line]]()
        for strand in self.strands:
            left, right = self._lines[strand.left.node], self._lines[strand.right.node]
            strand.direct = strand.direct and left is not right
            if not strand.direct:
                self._lines[strand] = (
                    Line() if strand.left.slanted and strand.right.slanted else right if strand.left.slanted else left
                )
            for tip, own, other, way in ((strand.left, left, right, 1), (strand.right, right, left, -1)):
                own.cover(tip.x)
                line, x = self._lines.get(strand, other), tip.x + way * _slant(strand)
                if tip.slanted:
                    beside.setdefault(tip.node, []).append(line)
                if tip.slanted and not strand.direct:
                    line.cover(x)
                    links.append(Link(own, tip.x, line, x))
            if strand.direct:
                links.append(Link(left, strand.left.x, right, strand.right.x))
        outward = {tip.node: way for it in self.strands for tip, way in ((it.left, -1), (it.right, 1))}
        for first, second in strands.bends:
            links.append(
                Link(self._lines[first.node], first.x, self._lines[second.node], first.x + outward[first.node] * _BULGE)
            )
        diamonds = [Diamond(self._lines[node], *lines) for node, lines in beside.items() if len(lines) == 2]
        self._rows = rows_of(list(dict.fromkeys(self._lines.values())), links, diamonds)
        self.bends = [(first, self._bend(first, second, outward[first.node])) for first, second in strands.bends]

    def at(self, tip: Tip) -> Point:
        return tip.x, self._rows[self._lines[tip.node]] * PITCH

    def _bend(self, first: Tip, second: Tip, way: int) -> list[Point]:
        (x, top), (_, bottom) = sorted((self.at(first), self.at(second)))
        out, inset = x + way * _BULGE, x - way * 0.2
        return [(inset, top), (x, top), (out, top + _BULGE), (out, bottom - _BULGE), (x, bottom), (inset, bottom)]

    def course(self, strand: Strand) -> list[Point]:
        left, right = self.at(strand.left), self.at(strand.right)
        if strand.direct:
            return [left, right]
        y, slant = self._rows[self._lines[strand]] * PITCH, _slant(strand)
        return [
            left,
            *[(left[0] + slant, y)] * strand.left.slanted,
            *[(right[0] - slant, y)] * strand.right.slanted,
            right,
        ]


def _slant(strand: Strand) -> float:
    """Less where a crossover turns out to join a line to itself, and has no room for two."""
    both = strand.left.slanted and strand.right.slanted
    return min(SLANT, (strand.right.x - strand.left.x) / 2.2) if both else SLANT


def _lines_of(strands: list[Strand]) -> dict[Node | Strand, Line]:
    """Nodes share a line where a strand runs straight from one to the next."""
    straight = {it.left.node: it.right.node for it in strands if not (it.left.slanted or it.right.slanted)}
    followers = set(straight.values())
    lines: dict[Node | Strand, Line] = {}
    for first in dict.fromkeys(tip.node for it in strands for tip in (it.left, it.right) if tip.node not in followers):
        line, node = Line(), first
        lines[node] = line
        while node in straight:
            lines[node := straight[node]] = line
    return lines


def between(course: list[Point], start: float, end: float) -> list[Point]:
    """The part of a course from one x to another."""

    def at(x: float) -> Point:
        (x0, y0), (x1, y1) = next((it for it in pairwise(course) if x <= it[1][0]), (course[-2], course[-1]))
        return x, y0 + (y1 - y0) * (x - x0) / (x1 - x0)

    return [at(start), *(corner for corner in course if start + 0.01 < corner[0] < end - 0.01), at(end)]
