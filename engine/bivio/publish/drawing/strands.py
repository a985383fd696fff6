"""A track as nodes and the strands between them, each with its place from left to right. Lengths are in squares."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from graphlib import TopologicalSorter
from typing import NamedTuple

from bivio.model.track import Piece, Port, Track, opposite

SLANT = 1.7  # how far a reverse leg runs while it changes rows
STUB = 0.8
_NODES = ("points", "diamond", "end", "buffer")


@dataclass(eq=False)
class Column:
    x: float = 0


@dataclass(eq=False)
class Node:
    """Points, a diamond or an end; with no piece, one side of a bend that turns the track back."""

    piece: Piece | None
    column: Column = field(default_factory=Column)


class Tip(NamedTuple):
    node: Node
    port: Port  # at a bend, that of the node beyond it
    slanted: bool = False

    @property
    def x(self) -> float:
        return self.node.column.x

    @property
    def stub(self) -> float:
        return SLANT + 0.4 if self.slanted else 0 if self.port.piece.kind in ("end", "buffer") else STUB


class Laid(NamedTuple):
    piece: Piece
    rightwards: bool  # a signal faces that way on the drawing


@dataclass(eq=False)
class Strand:
    left: Tip
    right: Tip
    along: list[Laid]
    widths: list[float] = field(default_factory=list)
    direct: bool = False  # one slanting line, as in a crossover

    @property
    def length(self) -> float:
        return SLANT if self.direct else self.left.stub + self.right.stub + max(STUB, sum(self.widths))


class Strands:
    def __init__(self, track: Track, room: Callable[[Piece], float]) -> None:
        """`room` is the width of a piece's label."""
        self.all: list[Strand] = []
        self.bends: list[tuple[Tip, Tip]] = []
        self.nodes: dict[Piece, Node] = {it: Node(it) for it in track.pieces if it.kind in _NODES}
        self._slanted: set[Piece] = set()
        roads: dict[str, list[Piece]] = {}
        for piece in track.of_kind("diamond"):
            roads.setdefault(piece.name, []).append(piece)
        for pair in roads.values():
            main, crossing = sorted(pair, key=_straight_length, reverse=True)
            self.nodes[crossing] = self.nodes[main]
            self._slanted.add(crossing)
        self._walked: set[Port] = set()
        for piece in (*self.nodes, *track.pieces):
            if piece not in self.nodes and Port(piece, "left") not in self._walked:
                self.nodes[piece] = Node(piece)  # a plain ring has no other
            for side in piece.joins if piece in self.nodes else ():
                self._walk(Port(piece, side))
        for strand in list(self._leading_back()):
            self._double_back(strand)
        for strand in self.all:
            strand.widths = list(_widths(strand, room))
            only_rail = all(it.piece.kind == "section" for it in strand.along) and len(strand.along) < 3
            strand.direct = strand.left.slanted and strand.right.slanted and only_rail
        self._set_out()

    def _tip(self, port: Port) -> Tip:
        return Tip(self.nodes[port.piece], port, port.side == "branch" or port.piece in self._slanted)

    def _walk(self, start: Port) -> None:
        if start in self._walked:
            return
        along, port = [], start.piece.joins[start.side]
        while port.piece not in self.nodes:
            along.append(Laid(port.piece, port.piece.faces != port.side))
            self._walked.update((port, leaving := Port(port.piece, opposite(port.side))))
            port = port.piece.joins[leaving.side]
        self._walked.update((start, port))
        first, last = self._tip(start), self._tip(port)
        if _heads_right(start) != _heads_right(port):
            self._add(first, last, along, _heads_right(start))
        else:
            near, far = self._bend(port)
            self._add(first, near, along, _heads_right(start))
            self._add(last, far, [], _heads_right(start))

    def _add(self, first: Tip, last: Tip, along: list[Laid], rightwards: bool) -> None:
        self.all.append(Strand(first, last, along) if rightwards else Strand(last, first, _turned(along)))

    def _bend(self, port: Port) -> tuple[Tip, Tip]:
        column = Column()
        self.bends.append((Tip(Node(None, column), port), Tip(Node(None, column), port)))
        return self.bends[-1]

    def _leading_back(self) -> Iterator[Strand]:
        """Those that close a circle, which cannot run rightwards all the way."""
        onward: dict[Column, list[Strand]] = {}
        for strand in self.all:
            onward.setdefault(strand.left.node.column, []).append(strand)
        reached = {strand.right.node.column for strand in self.all}
        is_open: dict[Column, bool] = {}
        for start in (it for it in sorted(onward, key=reached.__contains__) if it not in is_open):
            stack, is_open[start] = [(start, iter(onward[start]))], True
            while stack:
                column, strands = stack[-1]
                if not (each := next(strands, None)):
                    is_open[column] = False
                    stack.pop()
                elif (following := each.right.node.column) not in is_open:
                    is_open[following] = True
                    stack.append((following, iter(onward.get(following, ()))))
                elif is_open[following]:
                    yield each

    def _double_back(self, strand: Strand) -> None:
        (out, back), (behind, into) = self._bend(strand.left.port), self._bend(strand.right.port)
        self.all.remove(strand)
        self.all += [
            Strand(strand.left, out, []),
            Strand(behind, back, _turned(strand.along)),
            Strand(into, strand.right, []),
        ]

    def _set_out(self) -> None:
        before: dict[Column, list[Strand]] = {tip.node.column: [] for it in self.all for tip in (it.left, it.right)}
        after: dict[Column, list[Strand]] = {column: [] for column in before}
        for strand in self.all:
            before[strand.right.node.column].append(strand)
            after[strand.left.node.column].append(strand)
        sorter = TopologicalSorter({it: [strand.left.node.column for strand in before[it]] for it in before})
        order, floors, lengths = list(sorter.static_order()), dict[Column, float](), {it: it.length for it in self.all}

        def leftmost() -> None:
            for column in order:
                column.x = max([floors.get(column, 0), *(it.left.x + lengths[it] for it in before[column])])

        leftmost()
        # A crossover draws its near end up to its far one, unless that only pushes the far one on.
        for strand in [it for it in self.all if it.direct] * 3:
            near, far = strand.left.node.column, strand.right.x
            if strand.direct and far - near.x > SLANT + 0.01:
                floor, floors[near] = floors.get(near, 0), far - SLANT
                leftmost()
                if strand.right.x > far + 0.01:
                    floors[near], strand.direct = floor, False
                    lengths[strand] = strand.length
                    leftmost()
        siding: set[Column] = set()
        for column in order:
            if len(after[column]) < 2 and all(it.left.node.column in siding for it in before[column]):
                siding.add(column)
        for column in reversed(order):  # what fans out, or only leads in, stays close to what follows it
            draws_up = column in siding or len(after[column]) > len(before[column])
            if after[column] and draws_up and not any(it.direct for it in before[column]):
                column.x = min(it.right.x - lengths[it] for it in after[column])


def _heads_right(port: Port) -> bool:
    return (port.piece.faces if port.side == "branch" else port.side) == "right"


def _turned(along: list[Laid]) -> list[Laid]:
    return [Laid(piece, not rightwards) for piece, rightwards in reversed(along)]


def _straight_length(piece: Piece) -> int:
    seen = {piece}
    for side in piece.joins:
        port = piece.joins[side]
        while port.side != "branch" and port.piece not in seen and len(port.piece.joins) > 1:
            seen.add(port.piece)
            port = port.piece.joins[opposite(port.side)]
    return len(seen)


def _widths(strand: Strand, room: Callable[[Piece], float]) -> Iterator[float]:
    at_nodes = (strand.left.port.piece.section, strand.right.port.piece.section)
    open_line = sum(it.piece.kind == "section" for it in strand.along) > 4
    for piece, _ in strand.along:
        if piece.kind != "section":
            yield max(1.4, room(piece) + 0.3)
        else:
            yield 0.5 if piece.name in at_nodes else 1.2 if open_line else max(2, room(piece) + 0.6)
