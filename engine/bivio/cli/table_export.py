from __future__ import annotations

import re
from argparse import Namespace

from bivio.cli.console import Console, UsageError, counted
from bivio.tables.csv_text import as_csv
from bivio.tables.plan import Plan
from bivio.tables.saving import save
from bivio.tables.sheet import some
from bivio.tables.table import table_of


def run(arguments: Namespace, console: Console) -> int:
    installations = console.installations(arguments.plant, arguments.edition)
    model = installations[-1].model
    table = table_of(model)
    if derived := arguments.derive or bool(model.track and not table.routes):
        if not model.track:
            raise UsageError(f'plant "{arguments.plant}" has no track to derive routes from')
        plan = Plan.of(model)
        table = plan.table(plan.routes(), model.plant.id.place)
    if not table.routes:
        why = "no way from a signal to another, or to an end" if derived else "no table of routes"
        raise UsageError(f'plant "{arguments.plant}" has {why}')
    if arguments.points and str(arguments.points.resolve()).casefold() == str(arguments.routes.resolve()).casefold():
        raise UsageError(f"the routes and the points cannot both go to {arguments.routes}")
    wanted = {
        path: rows
        for path, rows in ((arguments.routes, table.route_rows()), (arguments.points, table.points_rows()))
        if path
    }
    for path in wanted:
        if path.suffix.lower() in (".xlsx", ".xlsm", ".xls", ".ods"):
            raise UsageError(f"export writes CSV, which {path} could not be opened as. End the name in .csv")
        if not path.parent.is_dir():
            raise FileNotFoundError(f"there is no folder {path.parent}")
        if path.exists() and not arguments.replace:
            raise UsageError(f"{path} already exists. Choose another name, or overwrite it with --replace.")
    save({path: as_csv(rows).encode() for path, rows in wanted.items()})
    console.show(f"Wrote {counted(len(table.routes), 'route')} to {arguments.routes}")
    if derived:
        console.show("They are derived from its track, with no flank points or overlaps.")
        if not model.routes():
            console.show(f"To make them its table: bivio import {arguments.routes} --plant {arguments.plant}")
    if len(installations) > 1:
        console.show(f"That is edition {model.edition.id}, of {len(installations)}. Choose another with --edition.")
    listed = (name for route in table.routes for name in (*route.sections, *route.points, *route.conflicts))
    if split := list(dict.fromkeys(name for name in listed if re.search(r"[\s,;]", name))):
        console.show(f"warning: lists are parted by spaces, so these would be read back as several: {some(split)}")
    written = list(map(str, wanted))
    return console.finish(
        0, routes=len(table.routes), files=written, edition=model.edition.id, split_names=split, derived=derived
    )
