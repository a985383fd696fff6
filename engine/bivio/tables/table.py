"""A control table as its spreadsheet gives it, mistakes included."""

from __future__ import annotations

from dataclasses import dataclass, field

from bivio.model.plant_model import Model
from bivio.model.wording import say
from bivio.tables.headings import COLUMNS


@dataclass
class Route:
    name: str
    entry: str
    exit: str
    sections: list[str]
    points: dict[str, str]
    conflicts: list[str]


@dataclass
class Table:
    routes: list[Route] = field(default_factory=list)
    points: dict[str, str] = field(default_factory=dict)  # the section that each lies in, where known

    def route_rows(self) -> list[list[str]]:
        def lies(route: Route) -> str:
            return " ".join(f"{name}={lie[0].upper()}" for name, lie in route.points.items())

        return [
            list(COLUMNS),
            *(
                [it.name, it.entry, it.exit, " ".join(it.sections), lies(it), " ".join(it.conflicts)]
                for it in self.routes
            ),
        ]

    def points_rows(self) -> list[list[str]]:
        return [["points", "section"], *([name, section] for name, section in self.points.items() if section)]


def table_of(model: Model) -> Table:
    """The table of any plant whose rows are wired with sections."""
    devices = model.devices

    def labels(ids: object) -> list[str]:
        return [devices[name].label for name in ids] if isinstance(ids, list | dict) else []

    table = Table()
    for row in model.routes():
        lies = row.wired.get("points", {})
        ending = next((say(cell, "en") for wire, _, cell in row.columns if wire == "exit"), "")
        points = {devices[name].label: lie for name, lie in lies.items()} if isinstance(lies, dict) else {}
        entry = "".join(labels(row.wired.get("signal")))
        table.routes.append(
            Route(row.label, entry, ending, labels(row.wired["sections"]), points, labels(row.wired.get("conflicts")))
        )
    table.points = {devices[name].label: devices[section].label for name, section in model.points_sections().items()}
    return table
