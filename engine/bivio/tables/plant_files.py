"""Writes a table, or a track, as a plant on the shared equipment, with acceptance scenarios."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

import jinja2

from bivio.features.feature_file import MAX_SCENARIOS
from bivio.tables.layout import Layout
from bivio.tables.names import ids_for
from bivio.tables.plan import EQUIPMENT, Plan
from bivio.tables.table import Table

_ROUTES_TO_A_FILE = 100  # keeps a dense table's files within the size limit
_DENSE = 500  # conflicts of one route, beyond which a file takes half as many
_ACROSS = 8  # sections or signals to a row of the board
_WIDTH = 110


@dataclass
class Host:
    """How steps speak of the plant that a table is written for."""

    opening: str
    edition: str = ""  # where it has several
    names: dict[str, str] = field(default_factory=dict)  # of its devices, by id, where `import` did not name them
    travel: int = 4  # seconds for its slowest points


def _quoted(text: str) -> str:
    return text if re.fullmatch(r"\w[\w .'-]*", text) and text != "none" else json.dumps(text, ensure_ascii=False)


def _run(words: Iterable[str]) -> str:
    lines = [""]
    for word in (each if re.fullmatch(r"<[\w-]+|[\w-]+>", each) else _quoted(each) for each in words):
        if lines[-1] and len(lines[-1]) + len(word) > _WIDTH:
            lines.append("")
        lines[-1] += f"{word}, "
    return "[" + "\n         ".join(map(str.rstrip, lines))[:-1] + "]"


def _jinja(**known: object) -> jinja2.Environment:
    jinja = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
        undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True, keep_trailing_newline=True,
    )  # fmt: skip
    jinja.filters |= {"quoted": _quoted, "run": _run}
    jinja.filters["cell"] = lambda text: text.replace("\\", "\\\\").replace("|", "\\|")
    jinja.globals.update(known)
    return jinja


def plant_files(table: Table, plant: str, title: str) -> dict[str, str]:
    """The text of each file, by its name below the root. `title` is what the table's source is called."""
    listed = (name for route in table.routes for name in (*route.sections, *route.overlap))
    jinja = _jinja(
        plant=plant, title=title, table=table, plan=None, host=Host(plant), across=_ACROSS,
        sections=ids_for("section", [*listed, *filter(None, table.points.values())]),
        signals=ids_for("signal", (route.entry for route in table.routes)),
        points=ids_for("points", table.points),
    )  # fmt: skip
    return {f"rules/plants/{plant}/plant.yaml": jinja.get_template("plant.yaml.j2").render()} | _routes(
        jinja, plant, table
    )


def layout_files(layout: Layout, plant: str, title: str) -> dict[str, str]:
    jinja = _jinja(plant=plant, title=title, runs=layout.runs, plan=layout.plan, equipment=EQUIPMENT)
    made = {f"rules/plants/{plant}/plant.yaml": jinja.get_template("track.yaml.j2").render()}
    return made | table_files(layout.table, layout.plan, plant, title, Host(plant))


def table_files(table: Table, plan: Plan, plant: str, title: str, host: Host) -> dict[str, str]:
    """For a plant that has a track, and so has its own sections, points and signals."""
    ids = plan.ids
    known = {"sections": ids["section"], "signals": ids["signal"], "points": ids["points"]}
    return _routes(_jinja(plant=plant, title=title, plan=plan, host=host, **known), plant, table)


def _routes(jinja: jinja2.Environment, plant: str, table: Table) -> dict[str, str]:
    routes, made = table.routes, {}
    ids = ids_for("route", (route.name for route in routes))
    dense = any(len(route.conflicts) > _DENSE for route in routes)
    for template, pattern, size in (
        ("routes.yaml.j2", "rules/plants/{}/routes{}.yaml", _ROUTES_TO_A_FILE // (1 + dense)),
        (
            "routes.feature.j2",
            "features/{}/routes{}.feature",
            _ROUTES_TO_A_FILE if jinja.globals["plan"] else MAX_SCENARIOS // 2,
        ),
    ):
        for start in range(0, len(routes), size):
            suffix = f"-{start + 1:04}" if len(routes) > size else ""
            made[pattern.format(plant, suffix)] = jinja.get_template(template).render(
                routes=routes[start : start + size], ids=ids, first=not start
            )
    return made
