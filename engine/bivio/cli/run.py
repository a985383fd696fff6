from __future__ import annotations

import json
from argparse import Namespace

from bivio.checklists.checklist import Checklist
from bivio.checklists.grounds import distinct_editions, ground
from bivio.cli.console import Console, UsageError
from bivio.cli.walk import Walk
from bivio.findings import InputError, errors
from bivio.publish.addresses import anchor, procedure_addresses
from bivio.publish.run_data import run_data
from bivio.scenarios.observer import Observer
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
    called = {it.feature.place.file for each in procedure.checklists for it in each.with_callees()[1:]}
    try:
        for each in (procedure, *(it for it in (console.base.procedures() if called else ()) if it.file in called)):
            for case in each.all_cases():
                ScenarioRun(case, observer.watch(case)).run()
            for checklist in each.checklists:
                ground(checklist, each.all_cases(), observer)
    except StepError as failure:
        console.say(str(failure), "This procedure fails its own test, so it is not offered.")
        return console.finish(1)
    language = console.language(arguments.language)
    checklist = _chosen(distinct_editions(procedure.checklists), arguments, console)
    name = f"{procedure_addresses([procedure])[procedure]}#{anchor(checklist.model.id)}"
    walk = Walk(console, checklist, run_data(name, checklist, console.base.book.settings, language), language)
    if arguments.record:
        arguments.record.touch()  # find out now, not at the end, if it cannot be written
    try:
        walk.follow()
    except (EOFError, KeyboardInterrupt):
        console.say("", walk.words["unfinished"], *walk.open_points())
    if arguments.record:
        columns = (*_COLUMNS, "procedure", "phase") if checklist.terse else _COLUMNS
        rows = [columns, *([str(entry[column]) for column in columns] for entry in walk.record["entries"])]
        text = as_csv(rows) if arguments.record.suffix.lower() == ".csv" else json.dumps(walk.record, indent=1)
        arguments.record.write_bytes(text.encode())
    return console.finish(0 if walk.record["status"] == "complete" else 1, **walk.record)


def _chosen(checklists: list[Checklist], arguments: Namespace, console: Console) -> Checklist:
    """The latest edition that fits."""
    serving = {edition: checklist for checklist in checklists for edition in checklist.editions}
    fitting = [each for each in console.installations(arguments.plant, arguments.edition) if each in serving]
    if len({each.model.plant.id for each in fitting}) != 1:
        plants = ", ".join(dict.fromkeys(each.model.plant.id for each in checklists))
        raise UsageError(
            f"choose with --plant and --edition. It serves: {plants}" if checklists else "this feature has no checklist"
        )
    return serving[fitting[-1]]
