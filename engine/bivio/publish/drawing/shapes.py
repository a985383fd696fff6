"""What a schematic is made of. Lengths are in the picture's own units."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from itertools import pairwise

from bivio.model.plant_model import Indication
from bivio.model.wording import Text

SQUARE = 36
LETTER = 7.2  # the mean width of a label's letters


@dataclass
class Shape:
    draw: str
    corners: list[tuple[float, float]]
    facing: int = 1  # 1 right, -1 left
    label: Text | None = None
    label_at: tuple[float, float] | None = None  # with none, the label only names it to a screen reader
    indication: Indication | None = None
    look: str = ""
    piece: Indication | None = None  # what is truly there, which the panel marks
    devices: list[str] = field(default_factory=list)  # those that a tap on it opens
    locks: list[int] | None = None  # where a section forks: the slots that say that a route over this part is locked
    end: str = ""  # its key, if routes end at it
    exits: dict[str, list[list[int]]] = field(default_factory=dict)  # by that key, the actions that call each route

    @property
    def berth(self) -> tuple[float, float, float]:
        """Where a vehicle is drawn, and at what angle: halfway along the longest straight."""
        a, b = sorted(max(pairwise([self.corners[0], *self.corners]), key=lambda ends: math.dist(*ends)))
        return (a[0] + b[0]) / 2, (a[1] + b[1]) / 2, math.degrees(math.atan2(b[1] - a[1], b[0] - a[0]))
