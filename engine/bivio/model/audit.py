"""Checks a table of conditions against itself: its conflicts against its sections, and its points."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations
from typing import Literal

from bivio.findings import Finding
from bivio.model.plant_model import Device, Model
from bivio.model.track_audit import audit_against_track


def audit_table(model: Model) -> Iterator[Finding]:
    yield from audit_against_track(model) if model.track else ()
    routes = {row.id: row for row in model.routes()}
    order = {name: number for number, name in enumerate(routes)}
    over: dict[str, list[str]] = {}
    for name, row in routes.items():
        for section in dict.fromkeys(row.wired["sections"]):
            over.setdefault(section, []).append(name)
    shared = {pair: section for section, names in reversed(over.items()) for pair in combinations(names, 2)}
    listed = {
        (name, other) for name, row in routes.items() for other in row.wired.get("conflicts", ()) if other in routes
    }
    pairs = {
        *shared,
        *(pair if order[pair[0]] < order[pair[1]] else pair[::-1] for pair in listed if pair[0] != pair[1]),
    }
    for a, b in sorted(pairs, key=lambda pair: (order[pair[0]], order[pair[1]])):
        track = model.devices[shared[a, b]].label if (a, b) in shared else None
        found = _pair(routes[a], routes[b], track, (a, b) in listed, (b, a) in listed)
        # Routes that share no section may still meet on a diamond, or on track that no circuit watches.
        yield from (each for each in found if not (model.track and each.code == "conflict-needless"))
    for points, section in model.points_sections().items():
        if section not in over and any(points in row.wired.get("points", ()) for row in routes.values()):
            device, hint = model.devices[points], "Part a route's sections with spaces, and check their names."
            message = f"points {device.label} lie in {model.devices[section].label}, which is on no route"
            yield Finding("points-off-route", device.at, message, hint, "warning", (device.label,))
        for row in (routes[name] for name in over.get(section, ())):
            if points not in row.wired.get("points", ()):
                label = model.devices[points].label
                message = (
                    f"route {row.label} crosses points {label} in {model.devices[section].label}, but does not set them"
                )
                yield Finding("points-not-set", row.at, message, subjects=(row.label, label))


def _pair(a: Device, b: Device, section: str | None, a_lists: bool, b_lists: bool) -> Iterator[Finding]:
    def finding(code: str, at: Device, message: str, hint: str, severity: Literal["error", "warning"]) -> Finding:
        return Finding(code, at.at, message, hint, severity, (a.label, b.label), (b if at is a else a).at)

    both = f"routes {a.label} and {b.label}"
    if section and not (a_lists or b_lists):
        message = f"{both} share {section}, and neither lists the other"
        yield finding("conflict-missing", a, message, "Add each to the other's conflicts.", "error")
    if a_lists != b_lists:
        lister, silent = (a, b) if a_lists else (b, a)
        message = (
            f"route {lister.label} lists {silent.label} as a conflict, but {silent.label} does not list {lister.label}"
        )
        hint = f"They share {section}, so {silent.label} can be set over {lister.label}." if section else ""
        yield finding("conflict-one-way", silent, message, hint, "error" if section else "warning")
    if not section and not _opposed(a, b):
        message = f"{both} are listed as conflicting, but share no track"
        yield finding("conflict-needless", a if a_lists else b, message, "", "warning")


def _opposed(a: Device, b: Device) -> bool:
    """They want the same points different ways, as when one is the other's flank protection."""
    these, those = a.wired.get("points"), b.wired.get("points")
    return (
        isinstance(these, dict)
        and isinstance(those, dict)
        and any(those.get(name, lie) != lie for name, lie in these.items())
    )
