from __future__ import annotations

from argparse import Namespace

from bivio import files
from bivio.cli.console import Console, counted
from bivio.cli.test import run_scenarios, succeeded
from bivio.findings import Finding
from bivio.procedures.coverage import Observer
from bivio.proof.mutation import Mutant, mutants_of
from bivio.proof.trial import Trial


def run(arguments: Namespace, console: Console) -> int:
    console.blank = {"mutants": 0, "survivors": [], "redundant": []}
    chosen, observer = set(console.installations(arguments.plant)), Observer()
    if not succeeded(run_scenarios(console, observer=observer)):
        console.say("The scenarios must pass before mutants can be judged by them.")
        return console.finish(1)
    mutants = [each for each in mutants_of(console.installations(None)) if chosen.intersection(each.targets)]
    # Bundled equipment is the bundled scenarios' to pin down, not this author's.
    mutants = [each for each in mutants if not each.place.file.startswith(files.BUNDLED)]
    trial, unnoticed = Trial(observer), []
    for number, mutant in enumerate(mutants, 1):
        if trial.survives(mutant):
            unnoticed.append(mutant)
        if number % 100 == 0:
            console.progress(f"[{number}/{len(mutants)}] {len(unnoticed)} unnoticed")
    survivors = [each for each in unnoticed if not each.redundant]
    redundant = [each for each in unnoticed if each.redundant]
    for each in survivors:
        finding = Finding("survivor", each.place, f'no scenario notices: {each.change} in "{each.name}"')
        console.show(files.show(finding, console.root))
    console.show(f"{counted(len(mutants), 'mutant')}: {len(survivors)} survive, {len(redundant)} marked redundant.")
    listed = {"survivors": list(map(_as_json, survivors)), "redundant": list(map(_as_json, redundant))}
    return console.finish(1 if survivors else 0, mutants=len(mutants), **listed)


def _as_json(mutant: Mutant) -> dict[str, object]:
    place = {"file": mutant.place.file, "line": mutant.place.line}
    return place | {"rule": mutant.name, "change": mutant.change, "reason": mutant.redundant}
