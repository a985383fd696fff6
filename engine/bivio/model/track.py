"""A plant's track as a graph: what lies on the ground, and how it joins. It knows no route, lever or lock."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal, NamedTuple

from bivio.findings import Finding, InputError, Place, nearest, refuse
from bivio.rulebook.book import spelt
from bivio.rulebook.scalar import Scalar, plain

MAX_PIECES = 5000

Side = Literal["left", "right", "branch"]
_ENDS = {"end": "end", "fine": "end", "buffer": "buffer", "paraurti": "buffer", "joint": "joint", "giunto": "joint"}
_SIGNAL = re.compile(r"(?:< *(?P<left>[\w-]+)|(?P<right>[\w-]+) *>)(?: +(?:to|per) +(?P<to>.+))?")


@dataclass(eq=False)
class Piece:
    """One word of a run. A section's piece is its plain rail."""

    kind: str  # what its equipment is `on_track`; or end, buffer or joint
    name: str
    place: Place
    section: str = ""  # none outside the plant
    faces: Side | None = None  # the way that trains run past a signal; the side of the legs of points
    reads_to: Scalar | None = None
    joins: dict[Side, Port] = field(default_factory=dict, repr=False)


class Port(NamedTuple):
    piece: Piece
    side: Side


@dataclass(eq=False)
class Track:
    pieces: list[Piece]
    beyond: list[str]  # the devices that the plant leaves off its track

    def of_kind(self, kind: str) -> list[Piece]:
        return [piece for piece in self.pieces if piece.kind == kind]

    def neighbours(self, section: str) -> list[str]:
        inside = (piece for piece in self.pieces if piece.section == section and piece.kind != "signal")
        met = (next_piece(Port(piece, side)).section for piece in inside for side in piece.joins)
        return [name for name in dict.fromkeys(met) if name and name != section]


def opposite(side: Side) -> Side:
    return "left" if side == "right" else "right"


def next_piece(port: Port) -> Piece:
    """The first that has any length."""
    piece, side = port.piece.joins[port.side]
    while piece.kind == "signal" and piece is not port.piece:
        piece, side = piece.joins[opposite(side)]
    return piece


def track_of(
    runs: Sequence[Sequence[Scalar]], kinds: Mapping[str, str | None], elsewhere: Collection[str], beyond: list[str]
) -> Track:
    """`kinds` has the devices of this edition; `elsewhere`, those of others, which are passed over."""
    findings: list[Finding] = []
    laid: list[list[Piece]] = []
    for run in runs:
        try:
            pieces = [_piece(word, kinds, elsewhere) for word in run]
        except InputError as error:
            findings += error.findings
            continue
        if pieces and pieces[0] and pieces[-1]:  # a siding goes with its points
            laid.append([piece for piece in pieces if piece])
    if over := [piece for run in laid for piece in run][MAX_PIECES:]:
        message = f'from "{over[0].name or over[0].kind}" on, the track is over the limit of {MAX_PIECES:,} pieces'
        raise InputError(Finding("limit", over[0].place, message, subjects=(over[0].name,)))
    if findings := findings or list(_slips(laid)):
        raise InputError(*findings)
    return Track(_joined(laid), beyond)


def _piece(word: Scalar, kinds: Mapping[str, str | None], elsewhere: Collection[str]) -> Piece | None:
    text = plain(word)
    first, _, rest = text.partition(" ")
    if first.casefold() in _ENDS and not spelt(text, kinds):
        return Piece(_ENDS[first.casefold()], rest, word.place)
    signal = _SIGNAL.fullmatch(text)
    written = (signal["left"] or signal["right"]) if signal else text
    if (name := spelt(written, kinds)) is None:
        if spelt(written, elsewhere):
            return None
        hint = nearest(written, [each for each, kind in kinds.items() if kind])
        raise refuse("unknown-name", word.place, f'there is no device "{written}"', hint)
    if not (kind := kinds[name]):
        raise refuse("track", word.place, f'"{name}" does not lie on the track: its equipment has no "on_track"')
    if (kind == "signal") != bool(signal):
        hint = f"Write {name}> for trains that run rightwards, or <{name} for leftwards." * (kind == "signal")
        raise refuse("track", word.place, "a signal, and only a signal, says which way it faces", hint)
    piece = Piece(kind, name, word.place)
    if signal:
        piece.faces = "left" if signal["left"] else "right"
        piece.reads_to = Scalar.at(signal["to"], word.place) if signal["to"] else None
    return piece


def _slips(runs: list[list[Piece]]) -> Iterator[Finding]:
    tips = [piece for run in runs for piece in dict.fromkeys((run[0], run[-1]))]
    inner = [piece for run in runs for piece in run[1:-1]]
    for run in (run for run in runs if len(run) < 2):
        yield Finding("track", run[0].place, "a run needs two ends")
    for piece in tips:
        if piece.kind not in ("points", *_ENDS):
            hint = 'A run starts and ends at points, or with "end NAME", "buffer" or "joint NAME".'
            yield Finding("track", piece.place, f'the track has a loose end at "{piece.name}"', hint)
    for piece in (piece for piece in inner if piece.kind in _ENDS):
        yield Finding("track", piece.place, f'the track goes on past this "{piece.kind}"', "Start another run.")
    uses: dict[tuple[str, str], list[Piece]] = {}
    for piece in (*inner, *tips):
        uses.setdefault((piece.kind, piece.name), []).append(piece)
    through = set(inner)
    for (kind, name), (first, *others) in uses.items():
        lying = sum(each in through for each in (first, *others))
        problem, hint = "", ""
        if kind == "points" and not lying:
            problem, hint = f'no run passes through points "{name}"', "Name them within the run of their normal leg."
        elif kind == "points" and not others:
            problem, hint = f'the reverse leg of "{name}" is a loose end', f"Start or end another run with {name}."
        elif kind == "points" and (lying > 1 or others[1:]):
            problem = f'the {"normal" if lying > 1 else "reverse"} leg of "{name}" is used twice'
        elif kind in ("joint", "diamond") and len(others) != 1:
            problem = f'the {kind} "{name}" must be named exactly twice'
        elif others and kind in ("signal", "derailer", "end") and name:
            problem = f'"{name}" is on the track twice'
        if problem:
            yield Finding("track", (others or [first])[-1].place, problem, hint, other=first.place if others else None)


def _joined(runs: list[list[Piece]]) -> list[Piece]:
    points = {piece.name: piece for run in runs for piece in run[1:-1] if piece.kind == "points"}
    joints: dict[str, list[Port]] = {}
    for run in runs:
        for left, right in pairwise(run):
            ports = [Port(left, "right"), Port(right, "left")]
            for number, (piece, side) in enumerate(ports):
                if piece.kind == "points" and piece is not points[piece.name]:
                    points[piece.name].faces = side
                    ports[number] = Port(points[piece.name], "branch")
                elif piece.kind == "joint":
                    joints.setdefault(piece.name, []).append(Port(piece, side))
            _join(*ports)
    for first, second in joints.values():
        _join(first.piece.joins[first.side], second.piece.joins[second.side])
    _cut(runs, points)
    return [piece for run in runs for piece in run if piece.kind != "joint" and points.get(piece.name, piece) is piece]


def _join(first: Port, second: Port) -> None:
    first.piece.joins[first.side], second.piece.joins[second.side] = second, first


def _cut(runs: list[list[Piece]], points: dict[str, Piece]) -> None:
    """A piece lies in the last section named to its left. A run that leaves points starts in theirs."""
    for _ in runs:
        changed = False
        for run in runs:
            section = points[run[0].name].section if run[0].kind == "points" else ""
            for piece in run[1:-1]:
                section = piece.name if piece.kind == "section" else section
                changed, piece.section = changed or piece.section != section, section
        if not changed:
            break
    for piece in (piece for run in runs for piece in run[1:-1]):
        if not piece.section and piece.kind != "signal":
            raise refuse("track", piece.place, f'"{piece.name}" lies in no section', "Name a section to its left.")
