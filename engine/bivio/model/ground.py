"""Lays the ground's own devices along a plant's track. What they do, and what is a hazard, is in their equipment."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from bivio.findings import Finding, InputError, Place, nearest, refuse
from bivio.model.track import Piece, Track, track_of
from bivio.model.ways import Leg, Way, berth_of, ways_of
from bivio.model.wiring import GROUPS, Fitting
from bivio.model.wording import Text, phrase, say
from bivio.rulebook.book import Rulebook, known_name, spelt
from bivio.rulebook.records import plants
from bivio.rulebook.records.fields import ANY_LANGUAGE
from bivio.rulebook.scalar import Scalar

GROUND = "ground"  # the group of these devices
WAY = "track-way"


def ground_of(name: str) -> str:
    return f"ground-{name}"


def lay_ground(
    book: Rulebook, plant: plants.Plant, sections: list[plants.Section], fittings: dict[str, Fitting]
) -> tuple[Track, list[Way]] | None:
    """Adds to `fittings`. A plant with no track has no ground."""
    runs, equipment = [run for section in sections for run in section.track if run], book.installable()
    types = {name: spelt(it.record.type or "", equipment) or "" for name, it in fittings.items()}
    if not runs:
        if way := next((name for name, kind in types.items() if kind == WAY and equipment[WAY].ground), None):
            raise refuse("track", fittings[way].record.id.place, 'a way needs a "track" to run on')
        return None
    if WAY not in equipment:
        hint = 'Set "bundled_equipment: true" in the rulebook\'s settings.'
        raise refuse("track", runs[0][0].place, "a track needs the bundled equipment", hint)
    kinds = {str(name): equipment[kind].on_track if kind else None for name, kind in types.items()}
    every = (part for each in book.lineage(plant) for part in (each, *book.parts_of(each)))
    elsewhere = {device.id for part in every for group in GROUPS for device in getattr(part, group)}
    beyond = [known_name(name, elsewhere, "device") for section in sections for name in section.off_track]
    track = track_of(runs, dict(kinds), elsewhere, [name for name in beyond if name in kinds])
    laid = {piece.name for piece in track.pieces if piece.kind not in ("end", "buffer")}
    hint = 'Put it in a run under "track", or list it under "off_track".'
    if strays := [(name, kind) for name, kind in kinds.items() if kind and name not in (*laid, *beyond)]:
        places = {name: fittings[name].record.id.place for name, _ in strays}
        raise InputError(
            *(Finding("track", places[it], f'the {kind} "{it}" is on no track', hint) for it, kind in strays)
        )
    ways = ways_of(track)
    words: dict[str, Text] = {name: text for section in sections for name, text in section.words.items()}
    _Layer(track, ways, fittings, equipment[WAY], words).lay([name for name, kind in types.items() if kind == WAY])
    return track, ways


def legs_in_order(ways: list[Way], fittings: Mapping[str, Fitting]) -> list[str]:
    """Each leg reads the one behind it, so those of a long way must be worked out from the signal onward."""
    deep = any(len(way.legs) > 20 for way in ways)
    return [name for name, it in fittings.items() if deep and it.record.type == "track-leg"]


def _scalars(setting: Any, place: Place) -> Any:
    if isinstance(setting, str):
        return Scalar.at(setting or "none", place)
    if isinstance(setting, Mapping):
        return {Scalar.at(key, place): _scalars(value, place) for key, value in setting.items()}
    return [_scalars(each, place) for each in dict.fromkeys(setting)]


class _Layer:
    def __init__(
        self, track: Track, ways: list[Way], fittings: dict[str, Fitting], way: plants.Equipment, words: dict[str, Text]
    ) -> None:
        labels = {it.name: fittings[it.name].record.label or it.name for it in track.of_kind("signal")}
        distinct = len(set(labels.values())) == len(labels)
        self.called = words | {name: {ANY_LANGUAGE: label} for name, label in labels.items() if distinct}
        self.track, self.ways, self.fittings, self.way_type = track, ways, fittings, way
        legs = dict.fromkeys(leg for way in ways for leg in way.legs)
        self.legs = {leg: f"leg-{leg.signal.name}-{number}" for number, leg in enumerate(legs, 1)}
        self.over: dict[str, list[Leg]] = {}  # by device
        self.from_signal: dict[Piece, list[Leg]] = {}
        for leg in legs:
            self.from_signal.setdefault(leg.signal, []).append(leg)
            for name in dict.fromkeys([leg.section, *(each.piece.name for each in leg.over)]):
                self.over.setdefault(name, []).append(leg)

    def add(self, name: str, kind: str, like: str, place: Place, **wires: Any) -> None:
        """It goes by the name of the device that it is `like`."""
        if name in self.fittings:
            raise refuse("duplicate-id", self.fittings[name].record.id.place, f'the track needs the id "{name}"')
        record = self.fittings[like].record
        device = plants.Device.model_construct(
            id=Scalar.at(name, place),
            type=Scalar.at(f"track-{kind}", place),
            name=record.name or {ANY_LANGUAGE: record.label or record.id},
            wiring=_scalars(wires, place),
        )
        self.fittings[name] = Fitting(GROUND, device)

    def ids(self, legs: Iterable[Leg]) -> list[str]:
        return [self.legs[leg] for leg in legs]

    def lay(self, declared: list[str]) -> None:
        named = {name: self.way_meant(self.fittings[name].record) for name in declared}
        spoken_for = {way.signal for way in named.values()}
        for number, way in enumerate((way for way in self.ways if way.signal not in spoken_for), 1):
            named[self.unnamed(way, number)] = way
        for name, way in named.items():
            self.wire_way(self.fittings[name], way)
        for leg, name in self.legs.items():
            self.lay_leg(leg, name)
        for piece in {piece.name: piece for piece in self.track.pieces if piece.kind not in ("end", "buffer")}.values():
            wires: dict[str, Any] = {"of": piece.name, "legs": self.ids(self.over.get(piece.name, ()))}
            if piece.kind == "signal":
                berth = berth_of(piece)
                wires["legs"] = self.ids(self.from_signal.get(piece, ()))
                wires["ways"] = [name for name, way in named.items() if way.signal is piece]
                wires |= {"berth": berth and ground_of(berth), "reads_to": self.ids(self.read_to(piece))}
            elif piece.kind == "section":
                wires["signals"] = [ground_of(leg.signal.name) for leg in self.over.get(piece.name, ())]
                wires["neighbours"] = self.track.neighbours(piece.name)
            elif piece.kind == "points":
                wires["section"] = ground_of(piece.section)
            self.add(ground_of(piece.name), piece.kind, piece.name, piece.place, **wires)

    def lay_leg(self, leg: Leg, name: str) -> None:
        self.add(
            name, "leg", leg.section, leg.signal.place,
            signal=ground_of(leg.signal.name),
            section=ground_of(leg.section),
            behind=self.legs[leg.behind] if leg.behind else "",
            points={each.piece.name: each.lie for each in leg.passes("points")},
            facing=[each.piece.name for each in leg.passes("points") if each.facing],
            derailers=[each.piece.name for each in leg.passes("derailer")],
            crossings=[each.piece.name for each in leg.passes("crossing")],
            leads="further" if not leg.end else "out" if leg.end.kind == "end" else "to-a-stand",
        )  # fmt: skip

    def leading_to(self, signal: Piece, destination: Scalar) -> list[Way]:
        ways = [way for way in self.ways if way.signal is signal]
        name = known_name(destination, dict.fromkeys(way.destination for way in ways), f"way from {signal.name} to")
        return [way for way in ways if way.destination == name]

    def read_to(self, signal: Piece) -> list[Leg]:
        return [way.legs[-1] for way in self.leading_to(signal, signal.reads_to)] if signal.reads_to else []

    def way_meant(self, record: plants.Device) -> Way:
        wiring = {key.casefold(): value for key, value in record.wiring.items() if isinstance(value, Scalar)}
        if not {"from", "to"} <= set(wiring):
            raise refuse("missing-field", record.id.place, f'the way "{record.id}" needs the wires "from" and "to"')
        signals = {piece.name: piece for piece in self.track.of_kind("signal")}
        ways = self.leading_to(signals[known_name(wiring["from"], signals, "signal on the track")], wiring["to"])
        if via := wiring.get("via"):
            ways = [way for way in ways if spelt(via, way.sections)]
        lies = next((value for key, value in record.wiring.items() if key.casefold() == "lies"), None)
        for points, lie in lies.items() if isinstance(lies, dict) else ():
            ways = [way for way in ways if way.lies.get(spelt(points, way.lies) or "") == str(lie).casefold()]
        if len(ways) != 1:
            message = f"{len(ways) or 'no'} ways lead from {wiring['from']} to {wiring['to']}"
            hint = 'Name, under "via", a section that only this one takes, or give "lies" for its points.'
            raise refuse("track", record.id.place, message, hint)
        return ways[0]

    def unnamed(self, way: Way, number: int) -> str:
        name = f"way-{way.signal.name}-{number}"
        self.add(name, "way", way.signal.name, way.signal.place, **{"from": way.signal.name, "to": way.destination})
        alike = [each for each in self.ways if (each.signal, each.destination) == (way.signal, way.destination)]
        start, end = (self.called.get(it) or {ANY_LANGUAGE: it} for it in (way.signal.name, way.destination))
        unnamed, which = self.way_type.words[Scalar("unnamed")], f" ({alike.index(way) + 1})" if alike[1:] else ""
        ends = {it: f"{say(start, it)}-{say(end, it)}{which}" for it in unnamed}
        wording = phrase(unnamed, ends=ends)
        self.fittings[name].record = self.fittings[name].record.model_copy(update={"name": wording})
        return name

    def wire_way(self, fitting: Fitting, way: Way) -> None:
        record, sections = fitting.record, way.sections
        until = next((value for key, value in record.wiring.items() if key.casefold() == "until"), sections[-1])
        if not (isinstance(until, str) and (last := spelt(until, sections))):
            raise refuse("track", record.id.place, '"until" must be a section of this way', nearest("", sections))
        own = way.legs[: sections.index(last) + 1]
        # The train goes where the blades send it, so any leg of its signal may be among those that it covers.
        covers = [leg for leg in self.from_signal[way.signal] if own == way.legs or _depth(leg) <= len(own)]
        fronts = [leg for leg in covers if not set(leg.onward) & set(covers)]
        wires = {
            "signal": ground_of(way.signal.name),
            "legs": self.ids(way.legs),
            "own": self.ids(own),
            "covers": self.ids(covers),
            "fronts": self.ids(fronts),
            "beyond": self.ids(own[-1].onward),
        }
        fitting.record = record.model_copy(update={"wiring": record.wiring | _scalars(wires, record.id.place)})


def _depth(leg: Leg | None) -> int:
    depth = 0
    while leg:
        leg, depth = leg.behind, depth + 1
    return depth
