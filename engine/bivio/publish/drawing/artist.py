"""The shapes of a plant's track: its rails lit by section, its signals, and labels where there is room."""

from __future__ import annotations

import math
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from bivio.interlocking.engine import Interlocking
from bivio.model.ground import ground_of
from bivio.model.plant_model import Indication, Model
from bivio.model.track import Piece, Port
from bivio.model.track_audit import TrackAudit
from bivio.publish.drawing.geometry import PITCH, Geometry, Point, between
from bivio.publish.drawing.shapes import LETTER, SQUARE, Shape
from bivio.publish.drawing.strands import STUB, Strand, Tip
from bivio.rulebook.records.fields import ANY_LANGUAGE

_JOINT = 0.07  # half the gap between two sections
_POST = 0.5  # from the rail to a signal
_HIGH = 0.4  # a label
_MARKS = {"signal": "signal", "crossing": "crossing", "derailer": "derailer", "buffer": "buffer", "end": "arrow"}


class _Rail(NamedTuple):
    section: str
    start: float
    end: float
    passed: tuple[Piece, str] | None  # what a way passes if it runs here, with any lie


def lamps_of(model: Model) -> dict[str, Indication]:
    """For each device on a track that is not drawn by hand, what lights it."""
    lamps: dict[str, Indication] = {}
    for each in (it for it in model.indications if it.looks and not it.record.hidden):
        lamps.setdefault(each.device, each)
    pieces = model.track.pieces if model.track and not model.diagram else []
    devices = [model.devices[it.name] for it in pieces if it.kind in ("section", "signal", "derailer", "crossing")]
    shown = ((it.id, name) for it in devices for name in (*it.wired.get("barriers", ()), it.id) if name in lamps)
    return {device: lamps[name] for device, name in shown}


class Artist:
    def __init__(self, at_rest: Interlocking) -> None:
        self.at_rest, self.model = at_rest, at_rest.model
        assert self.model.track
        self.shapes: list[Shape] = []
        self.lamps, self.indications = lamps_of(self.model), {it.id: it for it in self.model.indications}
        self.ways = TrackAudit(self.model).ways
        self.rows_over: dict[tuple[Piece, str] | str, set[str]] = {}
        for row, way in self.ways.items():
            for piece, lie, _ in (each for leg in way.legs for each in leg.over):
                for key in ((piece, lie), (piece, ""), piece.section):
                    self.rows_over.setdefault(key, set()).add(row)
        self.marks: dict[Piece, Shape] = {}
        self.berths: dict[str, list[tuple[bool, float, Shape, Point]]] = {}
        self.wanted: list[tuple[int, str, list[Point]]] = []  # labels: their rank, their words and their places
        self.taken: dict[int, list[tuple[float, float, float]]] = {}  # by half row: x, y and half the width
        self.geometry = Geometry(self.model.track, lambda piece: self.room(self.label(piece)))
        for strand in self.geometry.strands:
            self.draw_strand(strand)
        for tip, course in self.geometry.bends:
            self.draw_rail(tip.port.piece.section, course, _passed(tip.port))
        for section, found in self.berths.items():
            *_, shape, (x, y) = max(found, key=lambda it: it[:2])
            shape.piece = self.indications.get(f"{ground_of(section)}.occupied")
            self.wanted.append((2, self.model.devices[section].label, [(x, y - _HIGH), (x, y + _HIGH)]))
        self.write_labels()
        self.offer_routes()

    def label(self, piece: Piece) -> str:
        return piece.name if piece.kind in ("end", "buffer") else self.model.devices[piece.name].label

    @staticmethod
    def room(words: str) -> float:
        return len(words) * LETTER / SQUARE

    def add(self, draw: str, corners: list[Point], device: str = "", facing: int = 1) -> Shape:
        shape = Shape(draw, [(x * SQUARE, y * SQUARE) for x, y in corners], facing, devices=[device] if device else [])
        if lamp := self.lamps.get(device):
            shape.indication, shape.look = lamp, lamp.looks.get(self.at_rest.read(lamp.term), "dark")
            shape.devices += [lamp.device] if lamp.device != device else []
        self.shapes.append(shape)
        return shape

    def draw_rail(self, section: str, course: list[Point], passed: tuple[Piece, str] | None) -> Shape:
        shape = self.add("track", course, section)
        rows = self.rows_over.get(passed, set()) if passed else None
        if rows is not None and rows != self.rows_over.get(section, set()):
            locks = (self.indications.get(f"{row}.locked") for row in rows)
            shape.locks = sorted(it.term for it in locks if it and isinstance(it.term, int))
        for a, b in (pair for pair in pairwise(course) if pair[0][1] != pair[1][1]):
            steps = math.ceil(math.dist(a, b) / 0.3)
            for step in range(1, steps):
                self.take(a[0] + (b[0] - a[0]) * step / steps, a[1] + (b[1] - a[1]) * step / steps, 0.1)
        return shape

    def draw_strand(self, strand: Strand) -> None:
        course, rails = self.geometry.course(strand), _rails(strand)
        for (piece, rightwards), rail in zip(strand.along, rails[1:], strict=False):
            if piece.kind != "section":
                self.draw_device(piece, between(course, (rail.start + rail.end) / 2, rail.end)[0], rightwards)
        for section, group in groupby(rails, lambda it: it.section):
            run = list(group)
            start = run[0].start + _JOINT * (run[0] is not rails[0])
            end = run[-1].end - _JOINT * (run[-1] is not rails[-1])
            if end > start:
                part = between(course, start, end)
                passed = max((it.passed for it in run if it.passed), key=lambda it: it[1], default=None)
                shape = self.draw_rail(section, part, passed)
                a, b = max(pairwise(part), key=lambda ends: (ends[0][1] == ends[1][1], ends[1][0] - ends[0][0]))
                middle = ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2)
                if section:  # a vehicle is shown where every way through the section passes, if there is such a place
                    self.berths.setdefault(section, []).append((shape.locks is None, b[0] - a[0], shape, middle))
        for tip, way in ((strand.left, 1), (strand.right, -1)):
            self.draw_tip(tip, way, course)

    def draw_device(self, piece: Piece, at: Point, rightwards: bool) -> None:
        (x, y), way = at, 1 if rightwards else -1
        if piece.kind == "signal":  # on the driver's left
            shape = self.add("signal", [(x + way * 0.25, y - way * _POST)], piece.name, way)
            self.take(x, y - way * _POST, 0.6)
            self.wanted.append((0, self.label(piece), [(x, y - way * (_POST + 0.52))]))
        else:
            shape = self.add(_MARKS[piece.kind], [at], piece.name)
            clear = 1.2 if piece.kind == "crossing" else 0.6
            self.take(x, y - _HIGH, 0.5)
            self.wanted.append((1, self.label(piece), [(x, y - clear), (x, y + clear)]))
        self.marks[piece] = shape

    def draw_tip(self, tip: Tip, way: int, course: list[Point]) -> None:
        piece, (x, y) = tip.node.piece, self.geometry.at(tip)
        if piece and piece.kind in ("end", "buffer"):
            self.marks[piece] = self.add(_MARKS[piece.kind], [(x, y)], facing=-way)
            self.marks[piece].label = {ANY_LANGUAGE: piece.name or self.label(piece.joins[tip.port.side].piece)}
            half = self.room(piece.name) / 2
            if piece.name not in ("", self.label(piece.joins[tip.port.side].piece)):  # as a signal there may be called
                self.wanted.append((1, piece.name, [(x - way * (half + 0.6), y), (x, y - 0.6), (x, y + 0.6)]))
        elif piece and piece.kind == "points" and (lie := _passed(tip.port)[1]):
            ends = sorted((x, x + way * min(STUB, (course[-1][0] - course[0][0]) * 0.4)))
            blades = self.draw_rail(piece.section, between(course, *ends), (piece, lie))
            blades.piece, blades.devices = (
                self.indications[f"{ground_of(piece.name)}.{lie}"],
                [piece.name, piece.section],
            )
        if piece and tip.slanted and (piece.kind == "points" or way > 0):
            away = -1 if course[1 if way > 0 else -2][1] > y else 1
            aside = 0 if piece.kind == "points" else self.room(self.label(piece)) / 2 + 0.3
            places = [
                (x + aside, y + away * _HIGH),
                (x - way * (self.room(self.label(piece)) / 2 + 0.2), y - away * _HIGH),
            ]
            self.wanted.append((1, self.label(piece), places))

    def take(self, x: float, y: float, half: float) -> None:
        self.taken.setdefault(round(y / PITCH * 2), []).append((x, y, half))

    def is_free(self, at: Point, half: float) -> bool:
        near = (it for row in (-1, 0, 1) for it in self.taken.get(round(at[1] / PITCH * 2) + row, ()))
        return not any(abs(x - at[0]) < half + other and abs(y - at[1]) < _HIGH * 0.8 for x, y, other in near)

    def write_labels(self) -> None:
        """A section's is left out if it has no room: a tap still names it."""
        for rank, words, places in sorted(self.wanted, key=lambda it: it[0]):
            half = self.room(words) / 2 + 0.1
            if at := next((it for it in places if self.is_free(it, half)), places[0] if rank < 2 else None):
                self.take(*at, half)
                text = self.add("text", [at])
                text.label, text.label_at = {ANY_LANGUAGE: words}, text.corners[0]

    def offer_routes(self) -> None:
        """A route can be set from its ends if one move of one control calls it, and no other."""
        rows = {f"{row}.relay": row for row in self.ways}
        calls: dict[str, list[int]] = {}
        for number, action in enumerate(self.model.actions if rows else ()):
            changes = self.at_rest.copy().do(action).changes if action.role else ()
            called = {rows[name] for it in changes if it.new and (name := self.model.slots[it.slot].name) in rows}
            if len(called) == 1:
                calls.setdefault(called.pop(), []).append(number)
        keys = {piece: str(number) for number, piece in enumerate(self.marks)}
        for row, actions in calls.items():
            way = self.ways[row]
            if way.end in self.marks and way.end.kind in ("signal", "buffer", "end"):
                self.marks[way.end].end = keys[way.end]
                self.marks[way.signal].exits.setdefault(keys[way.end], []).append(actions)


def _passed(port: Port) -> tuple[Piece, str]:
    piece = port.piece
    lie = "reverse" if port.side == "branch" else "normal" if port.side == piece.faces else ""
    return piece, lie if piece.kind == "points" else ""


def _rails(strand: Strand) -> list[_Rail]:
    """One for each piece along it, between those of its tips. The sections share any length that is to spare."""
    left, right = strand.left, strand.right
    pieces = [left.port.piece, *(it.piece for it in strand.along), right.port.piece]
    widths = [left.stub, *strand.widths, right.stub]
    sections = [it.section for it in pieces]
    for at, (piece, rightwards) in enumerate(strand.along, 1):
        if piece.kind == "signal":  # it stands beside the track from which it is approached
            behind = reversed(pieces[:at]) if rightwards else pieces[at:]
            sections[at] = next((it.section for it in behind if it.kind != "signal"), piece.section)
    spare = right.x - left.x - sum(widths)
    own = [at for at, it in enumerate(pieces) if it.kind == "section" and it.section not in (sections[0], sections[-1])]
    growing = own or [at for at, it in enumerate(pieces) if it.kind == "section"] or [0 if sections[0] else -1]
    if spare < 0:
        widths = [width * (right.x - left.x) / sum(widths) for width in widths]
    for at in growing if spare > 0 else ():
        widths[at] += spare / len(growing)
    passed = [_passed(left.port), *((it.piece, "") for it in strand.along), _passed(right.port)]
    return [
        _Rail(section, start, end, None if by[0].kind in ("signal", "end", "buffer") else by)
        for section, (start, end), by in zip(
            sections, pairwise(accumulate(widths, initial=left.x)), passed, strict=True
        )
    ]
