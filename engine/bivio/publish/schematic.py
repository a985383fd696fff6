"""A plant's diagram as shapes for the template to draw."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise

from bivio.interlocking.engine import Interlocking
from bivio.model.plant_model import Indication
from bivio.model.wording import Text

SQUARE = 36
_LETTER = 7.2  # the mean width of a label's letters
_LABEL_GAP = {"text": 0, "track": 14, "crossing": 44}


@dataclass(frozen=True)
class Shape:
    draw: str
    corners: list[tuple[float, float]]
    facing: int  # 1 right, -1 left
    label: Text | None
    label_at: tuple[float, float]
    indication: Indication | None
    look: str
    piece: Indication | None  # what is truly there, which the panel marks
    devices: list[str]  # those that a tap on it opens

    @property
    def berth(self) -> tuple[float, float, float]:
        """Where a vehicle is drawn, and at what angle: halfway along the longest straight."""
        a, b = sorted(max(pairwise([self.corners[0], *self.corners]), key=lambda ends: math.dist(*ends)))
        return (a[0] + b[0]) / 2, (a[1] + b[1]) / 2, math.degrees(math.atan2(b[1] - a[1], b[0] - a[0]))


@dataclass(frozen=True)
class Schematic:
    shapes: list[Shape]
    box: tuple[float, float, float, float]


def schematic_of(at_rest: Interlocking) -> Schematic | None:
    shapes, xs, ys = [], [], []
    for mark, indication, piece in at_rest.model.diagram:
        corners = [(x * SQUARE, y * SQUARE) for x, y in mark.at]
        middle = corners[(len(corners) - 1) // 2 : len(corners) // 2 + 1]
        x, y = (sum(axis) / len(middle) for axis in zip(*middle, strict=True))
        y += _LABEL_GAP.get(mark.draw, 21) * (-1 if mark.label_side == "above" else 1)
        look = indication.looks.get(at_rest.read(indication.term), "dark") if indication else ""
        devices = [mark.piece.partition(".")[0]] if piece and mark.piece else []
        devices += [indication.device] if indication and indication.device not in devices else []
        facing = 1 if mark.facing == "right" else -1
        shapes.append(Shape(mark.draw, corners, facing, mark.label, (x, y), indication, look, piece, devices))
        reach = max(map(len, mark.label.values()) if mark.label else [0]) * _LETTER / 2
        xs += [x - reach, x + reach, *(corner[0] for corner in corners)]
        ys += [y, *(corner[1] for corner in corners)]
    if not shapes:
        return None
    shapes.sort(key=lambda shape: (shape.draw != "crossing", shape.draw != "track", bool(shape.indication)))
    margin = SQUARE * 0.8
    return Schematic(
        shapes, (min(xs) - margin, min(ys) - margin, max(xs) - min(xs) + 2 * margin, max(ys) - min(ys) + 2 * margin)
    )
