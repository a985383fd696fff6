"""Writes a control table as a plant on the shared equipment, with acceptance scenarios."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable
from pathlib import Path

import jinja2

from bivio.features.feature_file import MAX_SCENARIOS
from bivio.tables.table import Table

EQUIPMENT = ("track-circuit", "points", "signal", "route", "path", "route-lever")
_ROUTES_TO_A_FILE = 100  # keeps a dense table's files within the size limit
_ACROSS = 8  # sections or signals to a row of the board


def _ids(prefix: str, names: Iterable[str]) -> dict[str, str]:
    """A device id for each name, however it is spelt."""
    ids: dict[str, str] = {}
    taken: set[str] = set()
    for name in dict.fromkeys(names):
        made = stem = "-".join([prefix, *re.findall(r"\w+", name[:40])])
        while made.casefold() in taken:
            made = f"{stem}-{len(taken)}" if made == stem else f"{made}-x"
        taken.add(made.casefold())
        ids[name] = made
    return ids


def _quoted(text: str) -> str:
    return text if re.fullmatch(r"\w[\w .'-]*", text) and text != "none" else json.dumps(text, ensure_ascii=False)


def plant_files(table: Table, plant: str, title: str) -> dict[str, str]:
    """The text of each file, by its name below the root. `title` is what the table's source is called."""
    routes = table.routes
    sections = _ids(
        "section", [*(name for route in routes for name in route.sections), *filter(None, table.points.values())]
    )
    signals = _ids("signal", (route.entry for route in routes))
    jinja = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
        undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True, keep_trailing_newline=True,
    )  # fmt: skip
    jinja.filters["quoted"] = _quoted
    jinja.filters["cell"] = lambda text: text.replace("\\", "\\\\").replace("|", "\\|")
    jinja.globals.update(
        plant=plant, title=title, table=table, sections=sections, signals=signals, across=_ACROSS,
        points=_ids("points", table.points), ids=_ids("route", (route.name for route in routes)),
    )  # fmt: skip
    made = {f"rules/plants/{plant}/plant.yaml": jinja.get_template("plant.yaml.j2").render()}
    for template, pattern, size in (
        ("routes.yaml.j2", "rules/plants/{}/routes{}.yaml", _ROUTES_TO_A_FILE),
        ("routes.feature.j2", "features/{}/routes{}.feature", MAX_SCENARIOS // 2),
    ):
        for start in range(0, len(routes), size):
            suffix = f"-{start + 1:04}" if len(routes) > size else ""
            made[pattern.format(plant, suffix)] = jinja.get_template(template).render(
                routes=routes[start : start + size]
            )
    return made
