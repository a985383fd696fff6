"""Reads a RailJSON file as a track, with the table of its routes or of those that the track gives."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

from bivio.findings import Finding, InputError, Place, nearest
from bivio.model.track import track_of
from bivio.model.ways import Way, ways_of
from bivio.rulebook.scalar import Scalar
from bivio.tables import railjson
from bivio.tables.account import Account, Spot
from bivio.tables.network import End, Network
from bivio.tables.plan import Plan
from bivio.tables.sheet import some
from bivio.tables.table import Route, Table


@dataclass
class Layout:
    runs: list[list[str]]
    plan: Plan
    table: Table
    derived: bool  # the routes are the track's, not the file's


def read_layout(path: Path, account: Account, derive: bool) -> Layout:
    file = railjson.RailJson(path, with_routes=not derive)
    infra, network = file.infra, Network(file.infra)
    entries = _entries(file, network, account)
    runs, place = network.runs(), Place(file.file)
    if not runs:
        raise InputError(Finding("layout", place, "all of its track lies behind buffer stops"))
    kinds = {name: kind for name, (kind, _) in network.devices.items()}
    try:
        track = track_of([[Scalar.at(word, place) for word in run] for run in runs], kinds, (), [])
        plan = Plan(track, ways_of(track), {name: label for name, (_, label) in network.devices.items()})
    except InputError as error:  # a limit, which names a device by its id
        raise InputError(*(_relabelled(each, file, network) for each in error.findings)) from None
    waypoints = {name: waypoint for (*waypoint, _), name in entries.items()}
    waypoints |= {name: ["BufferStop", stop] for stop, name in network.stops.items()}

    def called(way: Way) -> str:
        return f"rt.{waypoints[way.signal.name][1]}->{waypoints.get(way.destination, ['', way.destination])[1]}"

    routes, faults = [], []
    for given in infra.routes:
        signal = entries.get((given.entry_point.type, given.entry_point.id, given.entry_point_direction), "")
        goal = [given.exit_point.type, given.exit_point.id]
        ways = [way for way in plan.ways_from.get(signal, ()) if waypoints.get(way.destination) == goal]
        found = _route(file, network, plan, given, ways) if ways else _unreached(file, plan, given, signal)
        if isinstance(found, Finding):
            faults.append(found)
            if faults[20:]:
                break
        else:
            routes.append(found)
    if faults:
        raise InputError(*faults)
    _account_for(file, network, account)
    table = plan.table(routes or plan.routes(called), file.place("routes"))
    return Layout(runs, plan, table, derived=not routes)


def _relabelled(finding: Finding, file: railjson.RailJson, network: Network) -> Finding:
    for name in (each for each in finding.subjects if each in network.devices):
        kind, label = network.devices[name]
        lists = ("signals", "buffer_stops", "detectors") if kind == "signal" else ("switches", "track_sections")
        holder = next((it for it in lists if label in (each.id for each in getattr(file.infra, it))), lists[-1])
        message = finding.message.replace(f'"{name}"', f'"{label}"')
        finding = replace(finding, place=file.place(holder, label), message=message, subjects=(label,))
    return finding


def _entries(file: railjson.RailJson, network: Network, account: Account) -> dict[tuple[str, str, str], str]:
    """The signal at each waypoint and direction. Trains come only past one, so a route that has none is given one."""
    wanted = {(it.entry_point.type, it.entry_point.id, it.entry_point_direction) for it in file.infra.routes}
    ends: dict[tuple[str, str, str], End] = {}
    for end, name in network.detectors.items():
        ends["Detector", name, "START_TO_STOP" if end.side else "STOP_TO_START"] = end
    for end, name in network.buffers.items():
        if end.stretch in network.sections:
            ends["BufferStop", name, "STOP_TO_START" if end.side else "START_TO_STOP"] = end
    added: dict[str, list[str]] = {}
    for key, end in ends.items():
        if end not in network.signals and (key[0] == "BufferStop" or key in wanted):
            network.signals[end] = network.device("signal", key[1])
            added.setdefault("buffer_stops" if key[0] == "BufferStop" else "detectors", []).append(key[1])
    for kind, names in added.items():
        text = f"a signal stands at each of these {kind.replace('_', ' ')}, for the routes that start there"
        account.assume(_spot(file, kind), "signal", f"{text}: {some(names)}")
    return {key: network.signals[end] for key, end in ends.items() if end in network.signals}


def _route(
    file: railjson.RailJson, network: Network, plan: Plan, given: railjson.Route, ways: list[Way]
) -> tuple[Route, Way] | Finding:
    """Its lies are kept as given, right or wrong. Its sections are those of the way that they best fit."""
    lies: dict[str, str] = {}
    slipped: set[str] = set()
    for switch, position in given.switches_directions.items():
        if position not in (positions := network.lies[switch]):
            problem = f'wants "{switch}" in the position "{position[: railjson.MAX_NAME]}", which it does not have'
            return file.fault("routes", given.id, problem, nearest(position, positions), "unknown-value")
        lies |= positions[position]
        slipped.update(positions[position] if position == "STATIC" else ())
    way = min(ways, key=lambda way: sum(lies.get(name) != lie for name, lie in way.lies.items()))
    # Straight over a single slip, a train meets only one of its two sets of points.
    kept = [
        name for name in dict.fromkeys([*way.lies, *lies]) if name in lies and (name in way.lies or name not in slipped)
    ]
    return replace(plan.route(given.id, way), points={plan.labels[name]: lies[name] for name in kept}), way


def _unreached(file: railjson.RailJson, plan: Plan, given: railjson.Route, signal: str) -> Finding:
    ends = some(dict.fromkeys(plan.label(way.destination) for way in plan.ways_from.get(signal, ())))
    problem = f'cannot reach "{given.exit_point.id}" from "{given.entry_point.id}": '
    problem += f"the ways from there end at {ends}" if ends else "no track lies in that direction"
    hint = "A route ends at the next route signal. To take the routes from the track instead: --derive"
    return file.fault("routes", given.id, problem, hint, "route-unwalkable")


def _spot(file: railjson.RailJson, kind: str) -> Spot:
    return Spot(file.file, line=file.place(kind).line)


def _account_for(file: railjson.RailJson, network: Network, account: Account) -> None:
    infra = file.infra
    if network.points:
        account.assume(_spot(file, "switches"), "lies", "points are normal towards B1, and on a slip towards A1 too")
    ends = (End(stretch, side) for stretch in network.sections for side in (0, 1))
    if loose := [network.tracks[end.stretch] for end in ends if network.is_free(end)]:
        text = f"the line goes on beyond the layout where these end with no switch or buffer stop: {some(loose)}"
        account.assume(_spot(file, "track_sections"), "open-end", text)
    if block := [each.id for each in infra.signals if not each.bounds_routes]:
        text = f"{len(block):,} of {len(infra.signals):,} signals, which are block signals that routes pass"
        account.pass_over(_spot(file, "signals"), "signals", f"{text}: {some(block)}")
    if network.unused:
        text = f"route signals with no detector of their own beyond them: {some(it.id for it in network.unused)}"
        account.leave_out(_spot(file, "signals"), "signals", text)
    if infra.routes:
        account.pass_over(_spot(file, "routes"), "release", "the routes' release detectors: a route is freed whole")
    for kind, count in list(file.unread.items())[:20]:
        text = f"{ascii(kind[:40])[1:-1]} ({count:,})"
        account.pass_over(_spot(file, kind) if kind.isidentifier() else Spot(file.file), "objects", text)
