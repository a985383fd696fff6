from __future__ import annotations

from argparse import Namespace

from bivio import files
from bivio.cli.console import Console, counted
from bivio.cli.test import run_scenarios, succeeded
from bivio.findings import Finding
from bivio.proof.mutation import Mutant, mutants_of
from bivio.proof.trial import Trial
from bivio.scenarios.observer import Observer

_SKIPPED = {"other_plants": "of records that only other plants use", "bundled_equipment": "of the bundled equipment"}
_LEFT_ALONE = (
    "wiring, tables and times",
    'the "when" of a control, event or duty',
    "the values that effects and cases give",
    "faults, indications, design rules, properties, lemmas and assumptions",
    "what only a specimen, or no plant, uses",
)


def run(arguments: Namespace, console: Console) -> int:
    console.blank = {"mutants": 0, "survivors": [], "redundant": []}
    chosen, observer = set(console.installations(arguments.plant)), Observer()
    if not succeeded(run_scenarios(console, observer=observer)):
        console.say("The scenarios must pass before mutants can be judged by them.")
        return console.finish(1)
    every = mutants_of(console.installations(None))
    in_plant = [each for each in every if chosen.intersection(each.targets)]
    # Bundled equipment is the bundled scenarios' to pin down, not this author's.
    mutants = [each for each in in_plant if not each.place.file.startswith(files.BUNDLED)]
    skipped = {"other_plants": len(every) - len(in_plant), "bundled_equipment": len(in_plant) - len(mutants)}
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
    records = len({each.name.place for each in mutants})
    console.show(
        f"{counted(len(mutants), 'mutant')}: {len(survivors)} survive, {len(redundant)} marked redundant, "
        f"{len(mutants) - len(unnoticed):,} noticed by a scenario. They change {counted(records, 'record')}.",
        *(f"Skipped: {counted(number, 'mutant')} {_SKIPPED[why]}." for why, number in skipped.items() if number),
        f"Never mutated: {'; '.join(_LEFT_ALONE)}.",
    )
    listed = {"survivors": list(map(_as_json, survivors)), "redundant": list(map(_as_json, redundant))}
    scope = {"records": records, "skipped": skipped, "never_mutated": _LEFT_ALONE}
    return console.finish(1 if survivors else 0, mutants=len(mutants), **listed, **scope)


def _as_json(mutant: Mutant) -> dict[str, object]:
    place = {"file": mutant.place.file, "line": mutant.place.line}
    return place | {"rule": mutant.name, "change": mutant.change, "reason": mutant.redundant}
