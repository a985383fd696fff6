"""Checks each row of a table against the track: where its lies lead, what it covers, and what it crosses."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations

from bivio.findings import Finding
from bivio.model.plant_model import Device, Model
from bivio.model.ways import Way
from bivio.model.wording import say
from bivio.rulebook.book import spelt
from bivio.rulebook.scalar import Scalar


def audit_against_track(model: Model) -> Iterator[Finding]:
    taken: list[tuple[Device, Way]] = []
    for row in (row for row in model.routes() if row.wired.get("signal")):
        found = _way_of(model, row)
        if isinstance(found, Finding):
            yield found
        elif found:
            taken.append((row, found))
            yield from _coverage(model, row, found)
    spots = {row.id: {*way.sections, *(it.piece.name for it in way.passes("diamond"))} for row, way in taken}
    for (a, _), (b, _) in combinations(taken, 2):
        listed = b.id in a.wired["conflicts"] or a.id in b.wired["conflicts"]
        # Where the rows themselves share a section, the audit of the table has said so.
        if not listed and not set(a.wired["sections"]) & set(b.wired["sections"]) and spots[a.id] & spots[b.id]:
            where = model.devices[min(spots[a.id] & spots[b.id])].label
            message = f"routes {a.label} and {b.label} meet at {where}, and neither lists the other"
            hint = "Add each to the other's conflicts."
            yield Finding("conflict-missing", a.at, message, hint, subjects=(a.label, b.label), other=b.at)


def _takes(model: Model, row: Device, wire: str, device: str) -> bool:
    """Whether the row could list the device at all."""
    record = row.equipment.wiring.get(Scalar(wire))
    return bool(record and (not record.of or model.devices[device].equipment.id in record.of))


def _way_of(model: Model, row: Device) -> Way | Finding | None:
    signal, wired = next(iter(row.wired["signal"])), row.wired.get("points")
    lies = wired if isinstance(wired, dict) else {}
    if model.track and signal in model.track.beyond:
        return None
    ways = [way for way in model.ways if way.signal.name == signal]
    start = f"route {row.label} does not lead from {model.devices[signal].label}"

    def unwalkable(message: str, hint: str = "") -> Finding:
        return Finding("route-unwalkable", row.at, message, hint, subjects=(row.label,))

    def against(way: Way, facing: bool) -> list[str]:
        passed = (it for it in way.passes("points") if it.facing == facing)
        return [it.piece.name for it in passed if lies.get(it.piece.name, it.lie) != it.lie]

    led = [way for way in ways if not against(way, facing=True)]
    if not led:
        return unwalkable(f"{start}: no track lies beyond that signal")
    if all(against(way, facing=False) for way in led):
        points = model.devices[against(led[0], facing=False)[0]].label
        return unwalkable(f"{start}: its lies would run a train through points {points}, set against it")
    led = [way for way in led if not against(way, facing=False)]
    ends = {_label(model, way): None for way in model.ways}
    meant = (spelt(say(cell, language), ends) for wire, _, cell in row.columns if wire == "exit" for language in cell)
    reads_to = ways[0].signal.reads_to
    for goal in filter(None, [next(filter(None, meant), None), reads_to and _label_of(model, reads_to)]):
        if not (reaching := [way for way in led if _label(model, way).casefold() == goal.casefold()]):
            return unwalkable(f"{start} to {goal}: its lies lead to {_label(model, led[0])}")
        led = reaching
    listed = set(row.wired["sections"])
    return min(led, key=lambda way: len(listed ^ {it for it in way.sections if _takes(model, row, "sections", it)}))


def _label_of(model: Model, name: str) -> str:
    return model.devices[name].label if name in model.devices else name


def _label(model: Model, way: Way) -> str:
    return _label_of(model, way.destination)


def _coverage(model: Model, row: Device, way: Way) -> Iterator[Finding]:
    def finding(code: str, device: str, problem: str) -> Finding:
        label = model.devices[device].label
        return Finding(code, row.at, f"route {row.label} {problem.format(label)}", subjects=(row.label, label))

    for section in dict.fromkeys(way.sections):
        if section not in row.wired["sections"] and _takes(model, row, "sections", section):
            yield finding("section-missing", section, "runs over {}, but does not list it")
    for section in (each for each in row.wired["sections"] if each not in way.sections):
        yield finding("section-off-route", section, "lists {}, but does not run over it")
    for points in (each.piece.name for each in way.passes("points")):
        wired_in = model.points_sections().get(points) in row.wired["sections"]  # then the table's audit has said so
        if points not in row.wired.get("points", ()) and _takes(model, row, "points", points) and not wired_in:
            yield finding("points-not-set", points, "runs over points {}, but does not set them")
