from __future__ import annotations

import getpass
from argparse import Namespace

from bivio import files
from bivio.checklists.checklist import Checklist
from bivio.checklists.grounds import distinct_editions, ground
from bivio.cli.console import Console, UsageError
from bivio.cli.record import save
from bivio.cli.walk import Walk
from bivio.findings import InputError, errors
from bivio.publish.addresses import anchor, feature_addresses
from bivio.publish.run_data import run_data
from bivio.scenarios.observer import Observer
from bivio.scenarios.run import ScenarioRun, StepError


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
    addresses = feature_addresses([files.name_of(path, console.base.root) for path in console.base.feature_files()])
    name = f"{(feature_addresses([procedure.file]) | addresses)[procedure.file]}#{anchor(checklist.model.id)}"
    data = run_data(name, checklist, console.base.book.settings, language)
    walk = Walk(console, checklist, data, language, arguments.who or _login_name(), arguments.record)
    if arguments.record:
        arguments.record.touch()  # find out now, not in the middle, if it cannot be written
        save(walk.record, arguments.record)
    try:
        walk.follow()
    except (EOFError, KeyboardInterrupt):
        console.say("", walk.words["unfinished"], *walk.open_points())
    if walk.unsaved:
        save(walk.record, arguments.record)
    return console.finish(0 if walk.record["status"] == "complete" else 1, **walk.record)


def _login_name() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        return ""


def _chosen(checklists: list[Checklist], arguments: Namespace, console: Console) -> Checklist:
    """The latest edition that fits."""
    serving = {edition: checklist for checklist in checklists for edition in checklist.editions}
    offered = console.installations(arguments.plant, arguments.edition)
    fitting = [each for each in offered if each in serving]
    fitting = fitting or [each for each in serving if each.model.plant is console.base.anywhere.opening.plant]
    if len({each.model.plant.id for each in fitting}) != 1:
        plants = ", ".join(dict.fromkeys(each.model.plant.id for each in checklists))
        raise UsageError(
            f"choose with --plant and --edition. It serves: {plants}" if checklists else "this feature has no checklist"
        )
    return serving[fitting[-1]]
