"""A track under the names that a table uses: the routes that it gives, and the way that each row means."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from operator import or_

from bivio.findings import InputError, Place, errors, nearest, refuse
from bivio.model.plant_model import Model
from bivio.model.track import Track
from bivio.model.ways import Way
from bivio.rulebook.book import spelt
from bivio.tables.account import Account, Spot
from bivio.tables.names import distinct
from bivio.tables.table import Route, Table

MAX_ROUTES = 1500
MAX_CONFLICTS = 250_000  # pairs
EQUIPMENT = {"section": "track-circuit", "points": "points", "signal": "signal", "diamond": "diamond"}


@dataclass
class Plan:
    track: Track
    ways: list[Way]
    labels: dict[str, str]  # of its devices, by id
    unfit: dict[str, str] = field(default_factory=dict)  # those that a route cannot be wired to, with their equipment
    taken: dict[str, Way] = field(default_factory=dict)  # by each route of the table

    @classmethod
    def of(cls, model: Model) -> Plan:
        assert model.track
        laid = {it.name: it.kind for it in model.track.pieces if it.kind not in ("end", "buffer")}
        types = {name: str(model.devices[name].equipment.id) for name in laid}
        unfit = {name: kind for name, kind in types.items() if EQUIPMENT.get(laid[name], kind) != kind}
        used: dict[str, set[str]] = {}
        labels = {name: model.devices[name].label for name in laid}
        # Where two share a label, the second goes by its id.
        labels = {
            name: it if distinct(it, used.setdefault(laid[name], set())) == it else name for name, it in labels.items()
        }
        return cls(model.track, model.ways, labels, unfit)

    def label(self, name: str) -> str:
        return self.labels.get(name, name)

    @cached_property
    def ways_from(self) -> dict[str, list[Way]]:
        """Those that a route can take: they end, and where their signal reads to."""
        found: dict[str, list[Way]] = {}
        for way in (way for way in self.ways if way.end.kind in ("signal", "buffer", "end")):
            if not way.signal.reads_to or spelt(way.signal.reads_to, [way.destination]):
                found.setdefault(way.signal.name, []).append(way)
        return found

    @cached_property
    def ids(self) -> dict[str, dict[str, str]]:
        """For each kind of piece, the ids by label."""
        return {kind: {self.labels[it.name]: it.name for it in self.track.of_kind(kind)} for kind in EQUIPMENT}

    @cached_property
    def section_of(self) -> dict[str, str]:
        return {it.name: it.section for it in self.track.of_kind("points")}

    def route(self, name: str, way: Way) -> Route:
        sections = [self.labels[it] for it in dict.fromkeys(way.sections) if it not in self.unfit]
        lies = {self.labels[points]: lie for points, lie in way.lies.items()}
        return Route(name, self.labels[way.signal.name], self.label(way.destination), sections, lies, [])

    def routes(self, called: Callable[[Way], str] | None = None) -> list[tuple[Route, Way]]:
        def plainly(way: Way) -> str:
            return f"{self.labels[way.signal.name]}-{self.label(way.destination)}"

        names: set[str] = set()
        return [
            (self.route(distinct(re.sub(r"[\s,;]+", "_", (called or plainly)(way)), names), way), way)
            for ways in self.ways_from.values()
            for way in ways
        ]

    def table(self, routes: Sequence[tuple[Route, Way]], place: Place) -> Table:
        """Routes conflict if they meet, on a diamond too, or want points opposite ways."""
        if len(routes) > MAX_ROUTES:
            message = f'route "{routes[MAX_ROUTES][0].name}" is over the limit of {MAX_ROUTES:,} routes'
            raise refuse("limit", place, f"{message}: there are {len(routes):,}")
        users: dict[object, int] = {}  # a bit for each route
        for number, (route, way) in enumerate(routes):
            for key in (*way.spots, *route.points.items()):
                users[key] = users.get(key, 0) | 1 << number
        listed = 0
        for number, (route, way) in enumerate(routes):
            opposed = ((name, "reverse" if lie == "normal" else "normal") for name, lie in route.points.items())
            met = reduce(or_, (users.get(key, 0) for key in (*way.spots, *opposed))) & ~(1 << number)
            route.conflicts = [it.name for (it, _), bit in zip(routes, f"{met:b}"[::-1], strict=False) if bit == "1"]
            if (listed := listed + len(route.conflicts)) > 2 * MAX_CONFLICTS:
                message = (
                    f'with those of route "{route.name}", the conflicts are over the limit of {MAX_CONFLICTS:,} pairs'
                )
                raise refuse("limit", place, message)
        self.taken = {route.name: way for route, way in routes}
        points = {self.labels[name]: self.labels[section] for name, section in self.section_of.items()}
        return Table([route for route, _ in routes], points)

    def fit(self, table: Table, account: Account) -> Table:
        """The table with its names spelt as on the track, and otherwise as given. Raises InputError."""
        routes = [self._fitted(route, account) for route in table.routes]
        if errors(account.findings):
            raise InputError(*account.findings)
        return Table(routes, {self.labels[name]: self.labels[section] for name, section in self.section_of.items()})

    def _fitted(self, route: Route, account: Account) -> Route:
        spot = route.spot or Spot("")

        def known(kind: str, name: str) -> str:
            ids = self.ids[kind]
            found = ids.get(spelt(name, ids) or "") or spelt(name, list(ids.values()))
            if not found:
                account.fault(spot, f'the track has no {kind} "{name}"', nearest(name, ids), "unknown-name")
            elif found in self.unfit and kind == "section":
                account.leave_out(spot, "section", f'"{name}" of route "{route.name}", which no track circuit watches')
            elif found in self.unfit:
                message = f'"{name}" is of the type "{self.unfit[found]}", but an imported route works only "{kind}"'
                account.fault(spot, message, "Write this plant's table by hand.")
            return self.labels[found] if found and found not in self.unfit else ""

        def sections(names: list[str]) -> list[str]:
            return [label for name in names if (label := known("section", name))]

        def lies(given: dict[str, str]) -> dict[str, str]:
            return {label: lie for name, lie in given.items() if (label := known("points", name))}

        before = len(account.findings)
        fitted = replace(
            route, entry=known("signal", route.entry), sections=sections(route.sections), points=lies(route.points),
            flank=lies(route.flank), overlap=sections(route.overlap), overlap_points=lies(route.overlap_points),
        )  # fmt: skip
        ways = self.ways_from.get(self.ids["signal"].get(fitted.entry, ""), [])
        if (len(account.findings) > before and errors(list(account.findings)[before:])) or not fitted.entry:
            return fitted
        if not (ways and fitted.sections):
            why = "has no track circuit" if ways else f'starts at "{fitted.entry}", from which no way leads'
            account.fault(spot, f'route "{route.name}" {why}')
            return fitted

        def ends_there(way: Way) -> bool:
            names = (way.destination, way.sections[-1])
            return route.exit.casefold() in [it.casefold() for it in (*names, *map(self.label, names))]

        def distance(way: Way) -> tuple[bool, int]:
            true = self.route("", way)
            wrong = {*true.points.items(), *true.sections} ^ {*fitted.points.items(), *fitted.sections}
            return not ends_there(way), len(wrong)

        way = self.taken[route.name] = min(ways, key=distance)
        if ends_there(way) and route.exit.casefold() == way.destination.casefold():
            fitted.exit = self.label(way.destination)
        elif not ends_there(way):
            message = f'no way from "{fitted.entry}" ends at "{route.exit}"'
            hint = f'Route "{route.name}" is taken to be the one to "{self.label(way.destination)}".'
            account.warn(spot, "doubtful-cell", message, hint, route.name)
        return fitted

    def beside(self, route: Route) -> list[str]:
        """The points that lie in its sections, but not on its way or in its row."""
        way, held = self.taken[route.name], {*route.points, *route.flank, *route.overlap_points}
        inside = set(way.sections)
        others = (name for name, section in self.section_of.items() if section in inside and name not in way.lies)
        return [name for name in others if self.labels[name] not in held and name not in self.unfit]

    def telling_lies(self, way: Way) -> dict[str, str]:
        """The lies that tell a way from the others between its ends."""
        others = [it for it in self.ways_from[way.signal.name] if it.destination == way.destination and it is not way]
        return {name: lie for name, lie in way.lies.items() if any(it.lies.get(name, lie) != lie for it in others)}
