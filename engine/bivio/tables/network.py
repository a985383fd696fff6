"""A RailJSON layout as stretches of rail that join, and those as the runs of a Bivio track."""

from __future__ import annotations

from bisect import bisect
from collections import Counter
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from bivio.tables import railjson
from bivio.tables.names import Ids, distinct


class End(NamedTuple):
    """Of a stretch, which is rail with no detector, buffer stop or switch along it."""

    stretch: int
    side: int  # 0 towards its track's BEGIN

    @property
    def far(self) -> End:
        return End(self.stretch, 1 - self.side)


class Points(NamedTuple):
    toe: End
    normal: End
    reverse: End


class Network:
    def __init__(self, infra: railjson.Infra) -> None:
        self.devices: dict[str, tuple[str, str]] = {}  # by id: what each is on the track, and its label
        self.tracks: list[str] = []  # of each stretch; none for those within a slip
        self.onward: dict[End, End] = {}  # straight on: past a detector, link or diamond, or over points normal
        self.passes: dict[End, str] = {}  # the points or diamond met on the way
        self.points: dict[str, Points] = {}
        self.detectors: dict[End, str] = {}
        self.buffers: dict[End, str] = {}
        self.signals: dict[End, str] = {}  # passed on leaving a stretch at a detector, or entering it at a buffer stop
        self.lies: dict[str, dict[str, dict[str, str]]] = {}  # for each switch and position, the lies of points
        self.unused: list[railjson.Signal] = []
        self.stops = {it.id: it.id.replace("$", "_") for it in infra.buffer_stops}
        self._labels: dict[str, set[str]] = {}
        self._ids = Ids(self.stops.values())  # an end goes by its name, so no device may have that as its id
        self._zones: list[int] = []
        self._first: dict[str, int] = {}
        self._cuts: dict[str, list[tuple[float, float]]] = {}
        self._cut(infra)
        for switch in infra.switches:
            self._switch(switch)
        self.branches = {it.reverse: name for name, it in self.points.items()}
        self.sections = self._sections(infra)
        for signal in (each for each in infra.signals if each.bounds_routes):
            self._stand(signal)

    def device(self, kind: str, label: str) -> str:
        label = distinct(label, self._labels.setdefault(kind, set()))
        name = self._ids.bare(kind, label)
        self.devices[name] = (kind, label)
        return name

    def _stretch(self, track: str = "") -> End:
        self.tracks.append(track)
        self._zones.append(len(self._zones))
        return End(len(self.tracks) - 1, 0)

    def _zone(self, stretch: int) -> int:
        while self._zones[stretch] != stretch:
            self._zones[stretch] = self._zones[self._zones[stretch]]
            stretch = self._zones[stretch]
        return stretch

    def _join(self, first: End, second: End, passing: str = "") -> None:
        self.onward[first], self.onward[second] = second, first
        if passing:
            self.passes[first] = self.passes[second] = passing

    def _cut(self, infra: railjson.Infra) -> None:
        along: dict[str, list[railjson.Located]] = {}
        for it in (*infra.detectors, *infra.buffer_stops):
            along.setdefault(it.track, []).append(it)
        for track in infra.track_sections:
            # Where a detector and a buffer stop coincide, the buffer stop is the outer.
            cuts = sorted(
                (
                    it.position,
                    isinstance(it, railjson.BufferStop) * (-1 if it.position * 2 < track.length else 1),
                    it.id,
                )
                for it in along.get(track.id, ())
            )
            self._cuts[track.id] = [cut[:2] for cut in cuts]
            self._first[track.id] = (before := self._stretch(track.id)).stretch
            for _, is_stop, name in cuts:
                after = self._stretch(track.id)
                (self.buffers if is_stop else self.detectors).update({before.far: name, after: name})
                if not is_stop:
                    self._join(before.far, after)
                before = after

    def _end(self, port: railjson.Endpoint) -> End:
        first = self._first[port.track]
        return End(first, 0) if port.endpoint == "BEGIN" else End(first + len(self._cuts[port.track]), 1)

    def _points(self, label: str, toe: End, normal: End, reverse: End) -> str:
        name = self.device("points", label)
        self.points[name] = Points(toe, normal, reverse)
        self._join(toe, normal, name)
        return name

    def _switch(self, switch: railjson.Switch) -> None:
        at, before = {name: self._end(port) for name, port in switch.ports.items()}, len(self.tracks)
        lies: dict[str, dict[str, str]] = {"STATIC": {}}
        legs = (("1", "normal"), ("2", "reverse"))
        match switch.switch_type:
            case "link":
                self._join(at["A"], at["B"])
            case "point_switch":
                name = self._points(switch.id, at["A"], at["B1"], at["B2"])
                lies = {f"A_B{leg}": {name: lie} for leg, lie in legs}
            case "crossing":
                name = self.device("diamond", switch.id)
                self._join(at["A1"], at["B1"], name)
                self._join(at["A2"], at["B2"], name)
            case "double_slip_switch":
                toes = self._stretch()
                a = self._points(f"{switch.id}a", toes, at["A1"], at["A2"])
                b = self._points(f"{switch.id}b", toes.far, at["B1"], at["B2"])
                lies = {f"A{i}_B{j}": {a: first, b: second} for (i, first), (j, second) in product(legs, legs)}
            case _:
                one, two, slip = self._stretch(), self._stretch(), self._stretch()
                a = self._points(f"{switch.id}a", at["A1"], one, slip)
                b = self._points(f"{switch.id}b", at["B2"], two.far, slip.far)
                name = self.device("diamond", switch.id)
                self._join(one.far, at["B1"], name)
                self._join(at["A2"], two, name)
                lies = {"STATIC": {a: "normal", b: "normal"}, "A1_B2": {a: "reverse", b: "reverse"}}
        self.lies[switch.id] = lies
        zones = {self._zone(it) for it in (*(end.stretch for end in at.values()), *range(before, len(self.tracks)))}
        for zone in zones:
            self._zones[zone] = min(zones)

    def is_free(self, end: End) -> bool:
        return end not in self.onward and end not in self.branches and end not in self.buffers

    def _sections(self, infra: railjson.Infra) -> dict[int, str]:
        """For each stretch but those behind a buffer stop. It is called after its first switch, or else its track."""
        ends = (End(number, side) for number in range(len(self.tracks)) for side in (0, 1))
        behind = {end.stretch for end in ends if end in self.buffers and self.is_free(end.far)}
        zones = {number: self._zone(number) for number in range(len(self.tracks)) if number not in behind}
        labels: dict[int, str] = {}
        for switch in (each for each in infra.switches if each.switch_type != "link"):
            labels.setdefault(self._zone(self._end(next(iter(switch.ports.values()))).stretch), f"{switch.id}-T")
        plain = [zone for zone in dict.fromkeys(zones.values()) if zone not in labels]
        counts, seen = Counter(self.tracks[zone] for zone in plain), Counter[str]()
        for zone in plain:
            seen[track := self.tracks[zone]] += 1
            labels[zone] = f"{track}-{seen[track]}" if counts[track] > 1 else track
        names = {zone: self.device("section", labels[zone]) for zone in dict.fromkeys(zones.values())}
        return {stretch: names[zone] for stretch, zone in zones.items()}

    def _stand(self, signal: railjson.Signal) -> None:
        """At the first detector beyond it, on each way that it leads."""
        side = int(signal.direction == "START_TO_STOP")
        stretch = self._first[signal.track] + bisect(self._cuts[signal.track], (signal.position, 0.5 - side))
        waiting, seen, used = [End(stretch, side)], set(), False
        while waiting:
            if (end := waiting.pop()) in seen:
                continue
            seen.add(end)
            if end in self.detectors:
                if end not in self.signals:
                    self.signals[end], used = self.device("signal", signal.id), True
            elif end in self.branches:
                waiting.append(self.points[self.branches[end]].toe.far)
            elif end in self.onward:
                points = self.points.get(self.passes.get(end, ""))
                waiting += [points.reverse.far] if points and points.toe == end else []
                waiting.append(self.onward[end].far)
        self.unused += [] if used else [signal]

    def runs(self) -> list[list[str]]:
        """Each is turned to suit the points that it leaves. Where its ends disagree, as in a loop, it has a joint."""
        lines: list[list[End]] = []  # the ends by which each enters its stretches, from the left
        line_of: dict[int, int] = {}
        for stretch in (each for each in self.sections if each not in line_of):
            lines.append(self._line(End(stretch, 0)))
            line_of |= {end.stretch: len(lines) - 1 for end in lines[-1]}
        entered: set[End] = set()
        order: list[int] = []
        for first in (number for number, line in enumerate(lines) if not {line[0], line[0].far} & entered):
            entered.update(lines[first])
            group = [first]
            for number in group:
                line = lines[number]
                met = [self.passes.get(end, "") for end in line] + [
                    self.branches.get(it) for it in (line[0], line[-1].far)
                ]
                for points in (self.points[name] for name in met if name in self.points):
                    # The two legs of points lie on the same side of them.
                    for known, other in ((points.normal, points.reverse), (points.reverse, points.normal)):
                        if not {other, other.far} & entered:
                            joining = line_of[other.stretch]
                            if (other in lines[joining]) != (known in entered):
                                lines[joining] = [end.far for end in reversed(lines[joining])]
                            entered.update(lines[joining])
                            group.append(joining)
            order += group
        joints = (f"joint J{number}" for number in range(1, 2 * len(lines) + 1))
        return [run for number in order for run in self._runs(lines[number], entered, joints)]

    def _line(self, start: End) -> list[End]:
        first = start
        while first in self.onward and (first := self.onward[first].far) != start:
            pass
        line = [first]
        while line[-1].far in self.onward and (following := self.onward[line[-1].far]) != first:
            line.append(following)
        return line

    def _runs(self, line: list[End], entered: set[End], joints: Iterator[str]) -> Iterator[list[str]]:
        more: list[list[str]] = []

        def tip(end: End, left: bool) -> list[str]:
            """From the outside in."""
            if points := self.branches.get(end):
                if (self.points[points].normal in entered) == left:
                    return [points]
                joint = next(joints)
                more.append([joint, points] if left else [points, joint])
                return [joint]
            if end in self.buffers:
                signal = [f"{self.signals[end]}>" if left else f"<{self.signals[end]}"] if end in self.signals else []
                return [f"buffer {self.stops[self.buffers[end]]}", *signal]
            return [f"end {self._ids.bare('end', self.tracks[end.stretch] + ('-end' if end.side else '-begin'))}"]

        ring = line[0] in self.onward
        words = [next(joints)] if ring else tip(line[0], left=True)
        words += [] if words[0] in self.points else [self.sections[line[0].stretch]]
        for leaving in (end.far for end in (line if ring else line[:-1])):
            entering = self.onward[leaving]
            words += [self.passes[leaving]] if leaving in self.passes else []
            if leaving in self.detectors:
                words += [f"{self.signals[leaving]}>"] if leaving in self.signals else []
                words += [f"<{self.signals[entering]}"] if entering in self.signals else []
                words += [self.sections[entering.stretch]] if entering != line[0] else []
        yield words + (words[:1] if ring else tip(line[-1].far, left=False)[::-1])
        yield from more
