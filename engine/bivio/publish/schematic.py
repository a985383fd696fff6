"""A plant's diagram, or else its track, as shapes for the template to draw."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from weakref import WeakKeyDictionary

from bivio.interlocking.engine import Interlocking
from bivio.publish.drawing.artist import Artist
from bivio.publish.drawing.shapes import LETTER, SQUARE, Shape

_LABEL_GAP = {"text": 0, "track": 14, "crossing": 44}


@dataclass(frozen=True)
class Schematic:
    shapes: list[Shape]
    box: tuple[float, float, float, float]
    from_track: bool


_DRAWN: WeakKeyDictionary[Interlocking, Schematic | None] = WeakKeyDictionary()  # several pages show each


def schematic_of(at_rest: Interlocking) -> Schematic | None:
    if at_rest not in _DRAWN:
        from_track = bool(at_rest.model.track and not at_rest.model.diagram)
        shapes = Artist(at_rest).shapes if from_track else list(_by_hand(at_rest))
        shapes.sort(key=lambda shape: (shape.draw != "crossing", shape.draw != "track", bool(shape.indication)))
        _DRAWN[at_rest] = Schematic(shapes, _box(shapes), from_track) if shapes else None
    return _DRAWN[at_rest]


def _by_hand(at_rest: Interlocking) -> Iterator[Shape]:
    for mark, indication, piece in at_rest.model.diagram:
        corners = [(x * SQUARE, y * SQUARE) for x, y in mark.at]
        middle = corners[(len(corners) - 1) // 2 : len(corners) // 2 + 1]
        x, y = (sum(axis) / len(middle) for axis in zip(*middle, strict=True))
        y += _LABEL_GAP.get(mark.draw, 21) * (-1 if mark.label_side == "above" else 1)
        look = indication.looks.get(at_rest.read(indication.term), "dark") if indication else ""
        devices = [mark.piece.partition(".")[0]] if piece and mark.piece else []
        devices += [indication.device] if indication and indication.device not in devices else []
        facing = 1 if mark.facing == "right" else -1
        yield Shape(mark.draw, corners, facing, mark.label, (x, y), indication, look, piece, devices)


def _box(shapes: list[Shape]) -> tuple[float, float, float, float]:
    spots = [corner for shape in shapes for corner in shape.corners]
    for shape in shapes:
        if at := shape.label_at:
            reach = max(map(len, shape.label.values()) if shape.label else [0]) * LETTER / 2
            spots += [(at[0] - reach, at[1]), (at[0] + reach, at[1])]
    (xs, ys), margin = zip(*spots, strict=True), SQUARE * 0.8
    return min(xs) - margin, min(ys) - margin, max(xs) - min(xs) + 2 * margin, max(ys) - min(ys) + 2 * margin
