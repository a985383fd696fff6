"""A control table as its spreadsheet gives it, mistakes included."""

from __future__ import annotations

from dataclasses import dataclass, field

from bivio.model.plant_model import Model
from bivio.model.wording import say
from bivio.tables.account import Spot
from bivio.tables.headings import COLUMNS


@dataclass
class Route:
    name: str
    entry: str
    exit: str
    sections: list[str]
    points: dict[str, str]
    conflicts: list[str]
    flank: dict[str, str] = field(default_factory=dict)
    overlap: list[str] = field(default_factory=list)
    overlap_points: dict[str, str] = field(default_factory=dict)
    spot: Spot | None = field(default=None, compare=False)


@dataclass
class Table:
    routes: list[Route] = field(default_factory=list)
    points: dict[str, str] = field(default_factory=dict)  # the section that each lies in, where known

    def route_rows(self) -> list[list[str]]:
        """Flank points and overlaps have columns only where there are some."""

        def lies(points: dict[str, str]) -> str:
            return " ".join(f"{name}={lie[0].upper()}" for name, lie in points.items())

        rows = [[*COLUMNS, "flank points", "overlap sections", "overlap points"]]
        for it in self.routes:
            rows.append([it.name, it.entry, it.exit, " ".join(it.sections), lies(it.points), " ".join(it.conflicts)])
            rows[-1] += [lies(it.flank), " ".join(it.overlap), lies(it.overlap_points)]
        kept = [at for at in range(len(rows[0])) if at < len(COLUMNS) or any(row[at] for row in rows[1:])]
        return [[row[at] for at in kept] for row in rows]

    def points_rows(self) -> list[list[str]]:
        return [["points", "section"], *([name, section] for name, section in self.points.items() if section)]


def table_of(model: Model) -> Table:
    """The table of any plant whose rows are wired with sections."""
    devices = model.devices

    def labels(ids: object) -> list[str]:
        return [devices[name].label for name in ids] if isinstance(ids, list | dict) else []

    def lies(points: dict[str, str]) -> dict[str, str]:
        return {devices[name].label: lie for name, lie in points.items()}

    table = Table()
    for row in model.routes():
        route = Route(
            name=row.label,
            entry="".join(labels(row.wired.get("signal"))),
            exit=next((say(cell, "en") for wire, _, cell in row.columns if wire == "exit"), ""),
            sections=labels(row.wired["sections"]),
            points=lies(row.lies("points")),
            conflicts=labels(row.wired.get("conflicts")),
            flank=lies(model.protecting(row, "flank")),
            overlap=labels(model.overlap(row)),
            overlap_points=lies(model.protecting(row, "overlap_points")),
        )
        table.routes.append(route)
    table.points = {devices[name].label: devices[section].label for name, section in model.points_sections().items()}
    return table
