from __future__ import annotations

import time
from argparse import Namespace
from collections import Counter

from bivio import files
from bivio.cli.console import Console, UsageError, ending_tidily
from bivio.cli.mutate_summary import Summary
from bivio.cli.test import run_scenarios, succeeded
from bivio.findings import Place, errors
from bivio.proof.abc import find_abc
from bivio.proof.judge import Judge, Terms
from bivio.proof.miswiring import Miswiring
from bivio.proof.mutation import Mutant
from bivio.proof.workers import judgements
from bivio.scenarios.installation import Installation

_PROGRESS_EVERY = 5  # seconds


def run(arguments: Namespace, console: Console) -> int:
    console.blank = {"mutants": 0, "survivors": [], "redundant": []}
    if not arguments.timeout >= 0:  # nan is neither above nor below
        raise UsageError(f"--timeout needs 0 or more seconds, or inf for no limit, not {arguments.timeout:g}")
    chosen = console.installations(arguments.plant)
    left_out = _try_scenarios(console, chosen if arguments.plant else None)
    if left_out is None:
        console.say("The scenarios must pass before mutants can be judged by them.")
        return console.finish(1)
    plant = str(chosen[0].model.plant.id) if arguments.plant else None
    terms = Terms(plant, left_out, find_abc(), arguments.timeout, arguments.prove_all)
    judge, summary, numbers = Judge(console.base, terms), Summary(terms, chosen), []
    for number, mutant in enumerate(judge.mutants):
        if why := _skipped(mutant, chosen):
            summary.skip(mutant, why)
        else:
            numbers.append(number)
    told, tally = time.monotonic(), Counter[str]()
    with ending_tidily():
        for done, (found, number) in enumerate(zip(judgements(judge, numbers), numbers, strict=True), 1):
            summary.add(judge.mutants[number], found)
            tally[found.noticed_by] += not found.idle
            if time.monotonic() > told + _PROGRESS_EVERY:
                told = time.monotonic()
                console.progress(f"[{done}/{len(numbers)}] {tally['']} unnoticed")
    console.show(*(summary.listing() if arguments.list else ()), *summary.lines(console.root))
    return console.finish(0 if summary.fine else 1, **summary.as_json())


def _try_scenarios(console: Console, chosen: list[Installation] | None) -> frozenset[Place] | None:
    """Runs those of the chosen plant, or all. Gives those that were skipped, or nothing if any failed."""
    every = {path: console.base.procedure(path) for path in console.base.feature_files()}
    wanted = {
        path: each
        for path, each in every.items()
        if chosen is None or errors(each.all_findings()) or any(it.installation in chosen for it in each.stated_cases())
    }
    if every and not wanted:
        return frozenset()
    results = run_scenarios(console, [(path, None) for path in wanted])
    stated = {scenario.place for each in wanted.values() for scenario in each.stated}
    return frozenset(stated - {scenario.place for scenario in results.passed}) if succeeded(results) else None


def _skipped(mutant: Mutant | Miswiring, chosen: list[Installation]) -> str:
    if not any(each in mutant.targets for each in chosen):
        return "other_plants"
    if isinstance(mutant, Miswiring):
        ground = mutant.ground
    else:
        ground = all(it.model.on_the_ground(each.device) for it, made in mutant.targets.items() for each in made)
    # Bundled equipment is the bundled scenarios' to pin down, not this author's.
    return "ground" if ground else "bundled_equipment" if mutant.place.file.startswith(files.BUNDLED) else ""
