"""Walks the track from each signal to the next, by every lie of the points."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from bivio.findings import Finding, InputError
from bivio.model.track import Piece, Port, Track, next_piece, opposite

MAX_WAYS = 5000
MAX_LEGS = 10_000
MAX_SECTIONS = 150  # on one way
MAX_PASSED = 600  # pieces on one way


class Passing(NamedTuple):
    piece: Piece
    lie: str = ""  # that points need
    facing: bool = False


@dataclass(eq=False)
class Leg:
    """The part of a way that lies in one section. Ways from one signal share their legs until they part."""

    signal: Piece
    behind: Leg | None
    over: tuple[Passing, ...]
    onward: list[Leg] = field(default_factory=list)
    end: Piece | None = None  # the signal, buffer stop or open end at which a way finishes here

    @property
    def section(self) -> str:
        return self.over[0].piece.section

    def passes(self, kind: str) -> list[Passing]:
        return [each for each in self.over if each.piece.kind == kind]


@dataclass(eq=False)
class Way:
    signal: Piece
    legs: list[Leg]
    end: Piece

    @property
    def sections(self) -> list[str]:
        return [leg.section for leg in self.legs]

    def passes(self, kind: str) -> list[Passing]:
        return [each for leg in self.legs for each in leg.passes(kind)]

    @cached_property
    def lies(self) -> dict[str, str]:
        return {each.piece.name: each.lie for each in self.passes("points")}

    @cached_property
    def spots(self) -> dict[str, None]:
        """Where it can meet another: its sections and its diamonds."""
        return dict.fromkeys([*self.sections, *(each.piece.name for each in self.passes("diamond"))])

    @property
    def destination(self) -> str:
        return self.end.name or self.sections[-1]


def berth_of(signal: Piece) -> str:
    """The section in which a train waits at it, if that is within the plant."""
    assert signal.faces
    behind, ahead = (next_piece(Port(signal, side)).section for side in (opposite(signal.faces), signal.faces))
    return behind if behind != ahead else ""


def ways_of(track: Track) -> list[Way]:
    ways: list[Way] = []
    laid = 0
    for signal in track.of_kind("signal"):
        assert signal.faces
        legs: dict[tuple[Leg | None, tuple[Passing, ...]], Leg] = {}
        waiting = [(Port(signal, signal.faces), tuple[Passing, ...]())]
        while waiting:
            port, over = waiting.pop()
            piece, side = port.piece.joins[port.side]
            # Signals that stand side by side govern the same track.
            stops = piece.kind == "signal" and piece.faces != side and bool(over)
            if stops or piece.kind in ("end", "buffer") or any(each.piece is piece for each in over):
                ways += [_way(signal, over, piece, legs)] if over else []
            elif piece.kind == "signal":
                waiting.append((Port(piece, opposite(side)), over))
            elif piece.kind != "points":
                waiting.append((Port(piece, opposite(side)), (*over, Passing(piece))))
            elif side in ("branch", piece.faces):
                assert piece.faces
                trailing = Passing(piece, "reverse" if side == "branch" else "normal")
                waiting.append((Port(piece, opposite(piece.faces)), (*over, trailing)))
            else:
                waiting.append((Port(piece, "branch"), (*over, Passing(piece, "reverse", facing=True))))
                waiting.append((Port(piece, opposite(side)), (*over, Passing(piece, "normal", facing=True))))
            for count, limit, what in (
                (len(ways), MAX_WAYS, "ways"),
                (laid + len(legs), MAX_LEGS, "sections ahead of signals"),
                (len(ways[-1].legs) if ways else 0, MAX_SECTIONS, "sections on one way"),
                (len(over), MAX_PASSED, "pieces on one way"),
            ):
                if count > limit:
                    message = f'with the ways from "{signal.name}", the track is over the limit of {limit:,} {what}'
                    raise InputError(Finding("limit", signal.place, message, subjects=(signal.name,)))
        laid += len(legs)
    return ways


def _way(
    signal: Piece, over: tuple[Passing, ...], end: Piece, legs: dict[tuple[Leg | None, tuple[Passing, ...]], Leg]
) -> Way:
    chain: list[Leg] = []
    for _, passing in groupby(over, lambda each: each.piece.section):
        key = (chain[-1] if chain else None, tuple(passing))
        if key not in legs:
            legs[key] = Leg(signal, *key)
            if chain:
                chain[-1].onward.append(legs[key])
        chain.append(legs[key])
    chain[-1].end = end
    return Way(signal, chain, end)
