"""Checks each row of a table against the track: where its lies lead, what it covers, and what can reach its side."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from bivio.findings import Finding
from bivio.model.plant_model import Device, Model
from bivio.model.track import Piece, Port, next_piece, opposite
from bivio.model.ways import Way
from bivio.model.wording import say
from bivio.rulebook.book import spelt
from bivio.rulebook.scalar import Scalar


class TrackAudit:
    def __init__(self, model: Model) -> None:
        self.model, self.findings = model, list[Finding]()
        self.walked: set[str] = set()  # the rows whose signal is on the track
        self.ways: dict[str, Way] = {}  # of those that lead where they should
        if not model.track:
            return
        self._ends = dict.fromkeys(self._label(way.destination) for way in model.ways)
        self._from: dict[str, list[Way]] = {}
        for way in model.ways:
            self._from.setdefault(way.signal.name, []).append(way)
        self._roads: dict[str, list[Piece]] = {}
        for piece in model.track.of_kind("diamond"):
            self._roads.setdefault(piece.name, []).append(piece)
        for row in model.routes():
            signal = next(iter(row.wired.get("signal", ())), None)
            if signal and signal not in model.track.beyond:
                self.walked.add(row.id)
                found = self._way_of(row, signal)
                if isinstance(found, Finding):
                    self.findings.append(found)
                else:
                    self.ways[row.id] = found
                    self.findings += [*self._coverage(row, found), *self._flank(row, found)]

    def _label(self, name: str) -> str:
        return self.model.devices[name].label if name in self.model.devices else name

    def _takes(self, row: Device, wire: str, device: str) -> bool:
        """Whether the row could list the device at all."""
        record = row.equipment.wiring.get(Scalar(wire))
        return bool(record and (not record.of or self.model.devices[device].equipment.id in record.of))

    def _way_of(self, row: Device, signal: str) -> Way | Finding:
        lies, ways = row.lies("points"), self._from.get(signal, [])
        start = f"route {row.label} does not lead from {self._label(signal)}"

        def unwalkable(message: str, *points: str) -> Finding:
            return Finding("route-unwalkable", row.at, message, subjects=(row.label, *points))

        def against(way: Way, facing: bool) -> list[str]:
            passed = (it for it in way.passes("points") if it.facing == facing)
            return [it.piece.name for it in passed if lies.get(it.piece.name, it.lie) != it.lie]

        def reaching(goal: str, among: list[Way]) -> list[Way]:
            return [way for way in among if self._label(way.destination).casefold() == goal.casefold()]

        led = [way for way in ways if not against(way, facing=True)]
        if not led:
            return unwalkable(f"{start}: no track lies beyond that signal")
        if all(against(way, facing=False) for way in led):
            points = self._label(against(led[0], facing=False)[0])
            return unwalkable(f"{start}: its lies would run a train through points {points}, set against it")
        led = [way for way in led if not against(way, facing=False)]
        cells = (say(cell, language) for wire, _, cell in row.columns if wire == "exit" for language in cell)
        meant, reads_to = (spelt(cell, self._ends) for cell in cells), ways[0].signal.reads_to
        for goal in filter(None, [next(filter(None, meant), None), reads_to and self._label(reads_to)]):
            if not reaching(goal, led):
                message = f"{start} to {goal}: its lies lead to {self._label(led[0].destination)}"
                wrong = min((against(way, facing=True) for way in reaching(goal, ways)), key=len, default=[])
                return unwalkable(
                    message + (f", since points {self._label(wrong[0])} are {lies[wrong[0]]}" if wrong else "")
                )
            led = reaching(goal, led)
        listed = set(row.wired["sections"])
        return min(led, key=lambda way: len(listed ^ {it for it in way.sections if self._takes(row, "sections", it)}))

    def _coverage(self, row: Device, way: Way) -> Iterator[Finding]:
        def finding(code: str, device: str, problem: str) -> Finding:
            label = self._label(device)
            return Finding(code, row.at, f"route {row.label} {problem.format(label)}", subjects=(row.label, label))

        sections = dict.fromkeys(way.sections)
        for section in sections:
            if section not in row.wired["sections"] and self._takes(row, "sections", section):
                yield finding("section-missing", section, "runs over {}, but does not list it")
        for section in (each for each in row.wired["sections"] if each not in sections):
            yield finding("section-off-route", section, "lists {}, but does not run over it")
        for points in way.lies:
            if points not in row.wired.get("points", ()) and self._takes(row, "points", points):
                yield finding("points-not-set", points, "runs over points {}, but does not set them")

    def _flank(self, row: Device, way: Way) -> Iterator[Finding]:
        """The first place at which its side is open. Points that no row can set are guarded by keys or by staff."""
        held = way.lies | self.model.lies_held(row)
        for piece, lie, _ in (each for leg in way.legs for each in leg.over):
            unused = Port(piece, "branch" if lie == "normal" else piece.faces or "left")
            sides = [unused] if lie and self._takes(row, "points", piece.name) else []
            roads = self._roads[piece.name] if piece.kind == "diamond" else ()
            sides += [Port(road, side) for road in roads if road is not piece for side in road.joins]
            if found := _unguarded(sides, held):
                source, guard = found
                at, origin = self._label(piece.name), source.name or _inside(source, self._label)
                message = f"a movement from {origin} can reach the side of route {row.label} at {at}"
                hint = "No points, derailer or signal is held against it."
                if guard:
                    hint += f" Points {self._label(guard[0])} would turn it away, if the route held them {guard[1]}."
                yield Finding("flank-open", row.at, message, hint, "warning", (row.label, at))
                return


def _inside(buffer: Piece, label: Callable[[str], str]) -> str:
    return label(next_piece(Port(buffer, next(iter(buffer.joins)))).section)


def _unguarded(sides: list[Port], held: dict[str, str]) -> tuple[Piece, tuple[str, str] | None] | None:
    """An end from which a movement comes unchecked, and the nearest points, with their lie, that would divert it."""
    waiting: list[tuple[Port, tuple[str, str] | None]] = [(port, None) for port in sides]
    seen: set[Port] = set()
    while waiting:
        port, guard = waiting.pop()
        if port in seen:
            continue
        seen.add(port)
        piece, side = port.piece.joins[port.side]
        if piece.kind in ("end", "buffer"):
            return piece, guard
        if piece.kind == "derailer" or (piece.kind == "signal" and piece.faces == side):
            continue
        if piece.kind != "points":
            waiting.append((Port(piece, opposite(side)), guard))
        elif side in ("branch", piece.faces):
            away = "normal" if side == "branch" else "reverse"
            if held.get(piece.name) != away:
                free = None if piece.name in held else (piece.name, away)
                waiting.append((Port(piece, opposite(piece.faces or "left")), guard or free))
        else:
            waiting += [(Port(piece, "branch"), guard), (Port(piece, opposite(side)), guard)]
    return None
