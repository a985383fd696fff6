from __future__ import annotations

import json
from argparse import Namespace

from bivio.cli.console import Console, UsageError
from bivio.cli.walk import Walk
from bivio.findings import InputError, errors
from bivio.procedures.coverage import Observer
from bivio.procedures.sheet import Sheet, sheets_of
from bivio.publish.addresses import anchor, procedure_addresses
from bivio.publish.compiled import checklist_data
from bivio.scenarios.run import ScenarioRun, StepError
from bivio.tables.csv_text import as_csv

_COLUMNS = ("time", "step", "kind", "role", "text", "note")


def run(arguments: Namespace, console: Console) -> int:
    path, _ = console.locate(arguments.procedure)
    if arguments.record and arguments.record.exists():
        raise UsageError(f"{arguments.record} already exists. Choose another name for the record.")
    procedure, observer = console.base.procedure(path), Observer()
    if faults := errors(procedure.all_findings()):
        raise InputError(*faults)
    try:
        for case in procedure.all_cases():
            ScenarioRun(case, observer.watch(case)).run()
    except StepError as failure:
        console.say(str(failure), "This procedure fails its own test, so it is not offered.")
        return console.finish(1)
    assert procedure.feature
    language = console.language(arguments.language)
    sheet = _chosen(sheets_of(procedure.checklists, observer), arguments, console)
    name = f"{procedure_addresses([procedure])[procedure]}#{anchor(sheet.installations[0].model.id)}"
    walk = Walk(console, sheet, checklist_data(name, procedure.feature.title, sheet, language), language)
    if arguments.record:
        arguments.record.touch()  # find out now, not at the end, if it cannot be written
    try:
        walk.follow()
    except (EOFError, KeyboardInterrupt):
        console.say("", walk.words["unfinished"], *walk.open_points())
    if arguments.record:
        rows = [_COLUMNS, *([str(entry[column]) for column in _COLUMNS] for entry in walk.record["entries"])]
        text = as_csv(rows) if arguments.record.suffix.lower() == ".csv" else json.dumps(walk.record, indent=1)
        arguments.record.write_bytes(text.encode())
    return console.finish(0 if walk.record["status"] == "complete" else 1, **walk.record)


def _chosen(sheets: list[Sheet], arguments: Namespace, console: Console) -> Sheet:
    installations = console.installations(arguments.plant, arguments.edition)
    fitting = [sheet for sheet in sheets if set(sheet.installations) & set(installations)]
    if len({sheet.model.plant.id for sheet in fitting}) != 1:
        plants = ", ".join(dict.fromkeys(sheet.model.plant.id for sheet in sheets))
        raise UsageError(
            f"choose with --plant and --edition. It serves: {plants}" if sheets else "this feature has no checklist"
        )
    return max(
        fitting,
        key=lambda sheet: max(
            installations.index(installation) for installation in sheet.installations if installation in installations
        ),
    )
