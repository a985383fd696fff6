"""OSRD's RailJSON as records, with every reference checked. What Bivio has no use for is not looked at."""

from __future__ import annotations

import json
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, ValidationError

from bivio import files
from bivio.findings import Finding, InputError, Place, nearest, refuse
from bivio.model.track import MAX_PIECES
from bivio.rulebook.scalar import plain

MAX_NAME = 200
_MOST_FAULTS = 20
_CROSSED = ("A1", "A2", "B1", "B2")
PORTS = {
    "link": ("A", "B"),
    "point_switch": ("A", "B1", "B2"),
    "crossing": _CROSSED,
    "single_slip_switch": _CROSSED,
    "double_slip_switch": _CROSSED,
}
_NOUNS = {
    "track_sections": "track section",
    "switches": "switch",
    "detectors": "detector",
    "buffer_stops": "buffer stop",
    "signals": "signal",
    "routes": "route",
}


def _name(text: str) -> str:
    name = plain(unicodedata.normalize("NFC", text))
    if not (0 < len(name) <= MAX_NAME and name.isprintable()):
        raise ValueError(f"a name needs from 1 to {MAX_NAME} printable characters")
    return name


Name = Annotated[str, AfterValidator(_name)]
Metres = Annotated[float, Field(ge=0, allow_inf_nan=False)]
Direction = Literal["START_TO_STOP", "STOP_TO_START"]


class _Record(BaseModel):
    model_config = ConfigDict(defer_build=True)


class Named(_Record):
    id: Name


class TrackSection(Named):
    length: Metres


class Endpoint(_Record):
    track: Name
    endpoint: Literal["BEGIN", "END"]


class Switch(Named):
    switch_type: str
    ports: dict[str, Endpoint]


class Located(Named):
    track: Name
    position: Metres


class Detector(Located):
    pass


class BufferStop(Located):
    pass


class LogicalSignal(_Record):
    settings: dict[str, Any] = Field(default_factory=dict)


class Signal(Located):
    direction: Direction
    logical_signals: list[LogicalSignal] = Field(default_factory=list)

    @property
    def bounds_routes(self) -> bool:
        return any(each.settings.get("Nf") in ("true", True) for each in self.logical_signals)


class Waypoint(Named):
    type: Literal["Detector", "BufferStop"]


class Route(Named):
    entry_point: Waypoint
    entry_point_direction: Direction
    exit_point: Waypoint
    switches_directions: dict[Name, str]


class Infra(_Record):
    track_sections: list[TrackSection]
    switches: list[Switch] = Field(default_factory=list)
    detectors: list[Detector] = Field(default_factory=list)
    buffer_stops: list[BufferStop] = Field(default_factory=list)
    signals: list[Signal] = Field(default_factory=list)
    routes: list[Route] = Field(default_factory=list)


class RailJson:
    def __init__(self, path: Path, with_routes: bool = True) -> None:
        """Raises InputError, naming each object at fault."""
        self.file = path.as_posix()
        self.text = files.read_text(path, self.file)
        whole = self._parsed()
        self.unread = {
            key: len(it) for key, it in whole.items() if key not in _NOUNS and isinstance(it, list) and len(it)
        }
        try:
            self.infra = Infra.model_validate(whole if with_routes else whole | {"routes": []})
        except ValidationError as error:
            raise InputError(*(self._misshapen(whole, each) for each in error.errors()[:_MOST_FAULTS])) from None
        if faults := [fault for _, fault in zip(range(_MOST_FAULTS), self._faults(), strict=False)]:
            raise InputError(*faults)

    def place(self, kind: str, name: str = "") -> Place:
        """Where an object's id is written or, failing that, its list."""
        start = found.start() if (found := re.search(rf'"{kind}"\s*:', self.text)) else 0
        spellings = "|".join(re.escape(json.dumps(name, ensure_ascii=escaped)) for escaped in (True, False))
        at = found.start() if (found := re.compile(rf'"id"\s*:\s*({spellings})').search(self.text, start)) else start
        return Place(self.file, self.text.count("\n", 0, at) + 1, at - self.text.rfind("\n", 0, at))

    def fault(self, kind: str, name: str, problem: str, hint: str = "", code: str = "layout") -> Finding:
        return Finding(code, self.place(kind, name), f'{_NOUNS[kind]} "{name}" {problem}', hint, subjects=(name,))

    def _parsed(self) -> dict[str, Any]:
        try:
            whole = json.loads(self.text)
        except json.JSONDecodeError as error:
            raise refuse(
                "layout", Place(self.file, error.lineno, error.colno), f"this is not JSON: {error.msg}"
            ) from None
        except (RecursionError, ValueError):
            raise refuse("limit", Place(self.file), "this JSON nests too deeply, or has too long a number") from None
        if not isinstance(whole, dict) or not whole.get("track_sections"):
            raise refuse("layout", Place(self.file), 'this is not a RailJSON layout: it has no "track_sections"')
        return whole

    def _misshapen(self, whole: dict[str, Any], error: Any) -> Finding:
        kind, *inner = error["loc"]
        why = error["msg"].removeprefix("Value error, ").partition(" or instance of")[0]
        why = why[:1].lower() + why[1:]
        if not inner:
            return Finding("layout", self.place(kind), f'"{kind}" must be a list')
        record, field = whole[kind][inner[0]], ".".join(map(str, inner[1:]))
        problem = f'has no "{field}"' if error["type"] == "missing" else f'has a wrong "{field or "form"}": {why}'
        if isinstance(record, dict) and isinstance(name := record.get("id"), str) and field != "id":
            return self.fault(kind, name[:MAX_NAME], problem)
        return Finding("layout", self.place(kind), f"{_NOUNS[kind]} number {inner[0] + 1} {problem}")

    def _faults(self) -> Iterator[Finding]:
        infra = self.infra
        for kind, noun in _NOUNS.items():
            listed: list[Named] = getattr(infra, kind)
            if len(listed) > MAX_PIECES:
                yield self.fault(
                    kind, listed[MAX_PIECES].id, f"is over the limit of {MAX_PIECES:,} of its kind", code="limit"
                )
                return
            seen: set[str] = set()
            for each in listed:
                if each.id in seen:
                    yield self.fault(kind, each.id, f"has the id of another {noun}", code="duplicate-id")
                seen.add(each.id)
        lengths = {track.id: track.length for track in infra.track_sections}

        def adrift(kind: str, name: str, track: str) -> Finding:
            problem = f'is on the track section "{track}", which is not there'
            return self.fault(kind, name, problem, nearest(track, lengths), "unknown-name")

        for kind in ("detectors", "buffer_stops", "signals"):
            for it in getattr(infra, kind):
                if it.track not in lengths:
                    yield adrift(kind, it.id, it.track)
                elif it.position > lengths[it.track]:
                    problem = f'is at {it.position:g} m on "{it.track}", which is {lengths[it.track]:g} m long'
                    yield self.fault(kind, it.id, problem)
        joined: dict[tuple[str, str], str] = {}
        for switch in infra.switches:
            if not (ports := PORTS.get(switch.switch_type)):
                problem = f'is of the unknown type "{switch.switch_type[:MAX_NAME]}"'
                yield self.fault("switches", switch.id, problem, f"The types are: {', '.join(PORTS)}")
            elif set(ports) != set(switch.ports):
                problem = f"needs the ports {', '.join(ports)}, but has {', '.join(switch.ports)[:MAX_NAME] or 'none'}"
                yield self.fault("switches", switch.id, problem)
            for end in switch.ports.values():
                if end.track not in lengths:
                    yield adrift("switches", switch.id, end.track)
                elif other := joined.get((end.track, end.endpoint)):
                    problem = f'joins the {end.endpoint} of "{end.track}", which "{other}" has joined already'
                    yield self.fault("switches", switch.id, problem)
                joined[end.track, end.endpoint] = switch.id
        known = {
            "Detector": {it.id for it in infra.detectors},
            "BufferStop": {it.id for it in infra.buffer_stops},
            "switch": {it.id for it in infra.switches},
        }
        for route in infra.routes:
            ends = [(str(it.type), it.id) for it in (route.entry_point, route.exit_point)]
            for kind, name in (*ends, *(("switch", name) for name in route.switches_directions)):
                if name not in known[kind]:
                    problem = f'names the {kind} "{name}", which is not there'
                    yield self.fault("routes", route.id, problem, nearest(name, known[kind]), "unknown-name")
