"""Checks a table of conditions: its conflicts against its sections, its points, and all against any track."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Literal

from bivio.findings import Finding
from bivio.model.plant_model import Device, Model
from bivio.model.track_audit import TrackAudit


def audit_table(model: Model) -> Iterator[Finding]:
    track = TrackAudit(model)
    yield from track.findings
    routes = {row.id: row for row in model.routes()}
    sections = {name: dict.fromkeys(row.wired["sections"]) for name, row in routes.items()}
    spots = {name: way.spots for name, way in track.ways.items()}
    over = _users(sections)
    listed = {name: (routes.keys() & row.wired["conflicts"]) - {name} for name, row in routes.items()}
    order = {name: number for number, name in enumerate(routes)}
    meeting = {name: set[str]() for name in routes}
    for users in (*over.values(), *_users(spots).values()):
        for name in users:
            meeting[name] |= users
    pairs = {
        (name, other) if order[name] < order[other] else (other, name)
        for name, others in listed.items()
        for other in (others | meeting[name]) - {name}
        if not (other in others and other in meeting[name] and name in listed[other])
    }
    for a, b in sorted(pairs, key=lambda pair: (order[pair[0]], order[pair[1]])):
        shared = [f"share {model.devices[it].label}" for it in sections[a] if it in sections[b]]
        shared += [f"meet at {model.devices[it].label}" for it in spots.get(a, ()) if it in spots.get(b, ())]
        yield from _pair(routes[a], routes[b], next(iter(shared), ""), b in listed[a], a in listed[b])
        judged = not model.track or (a in spots and b in spots)
        if not shared and judged and not _opposed(model, routes[a], routes[b]):
            yield _apart(model, routes[a], routes[b], b in listed[a])
    for points, section in model.points_sections().items():
        if section not in over and any(points in row.wired.get("points", ()) for row in routes.values()):
            device, hint = model.devices[points], "Part a route's sections with spaces, and check their names."
            message = f"points {device.label} lie in {model.devices[section].label}, which is on no route"
            yield Finding("points-off-route", device.at, message, hint, "warning", (device.label,))
        # The track knows better which of a section's points a route runs over.
        for row in (routes[name] for name in sorted(over.get(section, set()) - track.walked, key=order.__getitem__)):
            if points not in row.wired.get("points", ()):
                label = model.devices[points].label
                message = (
                    f"route {row.label} crosses points {label} in {model.devices[section].label}, but does not set them"
                )
                yield Finding("points-not-set", row.at, message, subjects=(row.label, label))


def _users(used: Mapping[str, Iterable[str]]) -> dict[str, set[str]]:
    users: dict[str, set[str]] = {}
    for name, places in used.items():
        for place in places:
            users.setdefault(place, set()).add(name)
    return users


def _pair(a: Device, b: Device, shared: str, a_lists: bool, b_lists: bool) -> Iterator[Finding]:
    def finding(code: str, at: Device, message: str, hint: str, severity: Literal["error", "warning"]) -> Finding:
        return Finding(code, at.at, message, hint, severity, (a.label, b.label), (b if at is a else a).at)

    if shared and not (a_lists or b_lists):
        message = f"routes {a.label} and {b.label} {shared}, and neither lists the other"
        yield finding("conflict-missing", a, message, "Add each to the other's conflicts.", "error")
    if a_lists != b_lists:
        lister, silent = (a, b) if a_lists else (b, a)
        message = (
            f"route {lister.label} lists {silent.label} as a conflict, but {silent.label} does not list {lister.label}"
        )
        hint = f"They {shared}, so {silent.label} can be set over {lister.label}." if shared else ""
        yield finding("conflict-one-way", silent, message, hint, "error" if shared else "warning")


def _apart(model: Model, a: Device, b: Device, a_lists: bool) -> Finding:
    why, hint = "share no section", "They may cross on a diamond: only a track can show that the conflict is needless."
    if model.track:
        why, hint = "meet nowhere on the track", ""
    message, (at, other) = (
        f"routes {a.label} and {b.label} are listed as conflicting, but {why}",
        (a, b) if a_lists else (b, a),
    )
    return Finding("conflict-needless", at.at, message, hint, "warning", (a.label, b.label), other.at)


def _opposed(model: Model, a: Device, b: Device) -> bool:
    """They want the same points different ways, as for flank protection, or one's overlap is on the other."""
    these, those = model.lies_held(a), model.lies_held(b)
    ours, theirs = ({*row.wired["sections"], *model.overlap(row)} for row in (a, b))
    return bool(ours & theirs) or any(those.get(name, lie) != lie for name, lie in these.items())
