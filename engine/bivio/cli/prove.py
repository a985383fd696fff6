from __future__ import annotations

import os
from argparse import Namespace
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from bivio import files
from bivio.cli.console import Console, UsageError, counted
from bivio.findings import InputError, errors
from bivio.model.plant_model import Model
from bivio.proof.abc import MISSING, Abc, find_abc
from bivio.proof.circuit import Circuit, settled
from bivio.proof.prover import MAX_SWEEPS
from bivio.proof.regime import DUTIES_KEPT, SEALS_INTACT
from bivio.proof.report import PlantReport, PropertyResult, load_report, save_report
from bivio.proof.survey import survey
from bivio.publish.addresses import slug
from bivio.scenarios.installation import Installation

_SHOWN = 3


def run(arguments: Namespace, console: Console) -> int:
    console.blank = {"properties": []}
    program = find_abc()
    if not program:
        raise UsageError(MISSING)
    base = console.base
    # A table's own findings do not stop the proof: it shows what they lead to.
    installations = console.installations(arguments.plant, arguments.edition)
    if faults := errors(each for procedure in base.procedures() for each in procedure.findings):
        raise InputError(*faults)
    report = load_report(base, console.build_folder)
    properties, gaps, hazards = [], [], []
    with ThreadPoolExecutor(os.cpu_count()) as pool:  # the work is ABC's, so threads are enough
        surveys = pool.map(
            lambda installation: survey(base, installation, Abc(program), arguments.timeout), installations
        )
        for number, (installation, found) in enumerate(zip(installations, surveys, strict=True), 1):
            model = installation.model
            report.plants[model.id] = found
            tally = ", ".join(
                f"{n} {result}" for result, n in Counter(each.result for each in found.properties).items()
            )
            console.progress(f"[{number}/{len(installations)}] {model.id}: {tally or 'no properties'}")
            where = {"plant": model.plant.id, "edition": model.edition.id}
            properties += [
                where | each.model_dump() | {"file": _saved(console, model, each)} for each in found.properties
            ]
            gaps += [where | gap.model_dump() for gap in found.gaps]
            hazards += [where | {"duty": duty, "scenario": text} for duty, text in found.hazards_without.items()]
            _tell(console, model, found)
            if arguments.aiger:
                _export(installation, arguments.aiger)
    save_report(report, console.build_folder)
    results = [each for installation in installations for each in report.plants[installation.model.id].properties]
    count = Counter(each.result for each in results)
    published = sum(each.published_finding and each.as_recorded for each in results)
    console.show(
        f"{count['proved']} proved, {count['violated']} violated ({published} published), {count['unknown']} unknown.",
        f"Breaking one duty leads to a hazard in {counted(len(hazards), 'case')}.",
        f"A checklist has no answer to a look-alike fault in {counted(len(gaps), 'case')}; --json lists them.",
    )
    fine = bool(results) and all(each.as_recorded for each in results)
    return console.finish(0 if fine else 1, properties=properties, duties=hazards, checklists=gaps)


def _saved(console: Console, model: Model, result: PropertyResult) -> str:
    """The file that holds a violation's scenario."""
    if not result.scenario:
        return ""
    path = console.build_folder / "proof" / f"{slug(model.id)}-{slug(result.id)}.feature"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(result.scenario, encoding="utf-8")
    return files.name_of(path, Path.cwd())


def _tell(console: Console, model: Model, found: PlantReport) -> None:
    """Prints what is not as recorded, violations first."""
    surprises = [each for each in found.properties if not each.as_recorded]
    for each in surprises[:_SHOWN]:
        if each.scenario:
            replay = f"Replay it: bivio test {_saved(console, model, each)}"
            console.show("", f"{model.id}: {each.id} is violated ({each.regime}). {replay}", each.scenario)
        else:
            console.show(f"{model.id}: {each.id} is {each.result}: {each.reason or 'its finding no longer holds'}")
    if len(surprises) > _SHOWN:
        console.show(f"{model.id}: and {len(surprises) - _SHOWN} more; --json lists them.")
    if found.false_lemmas:
        console.show(f"{model.id}: false, so not used: the lemmas {', '.join(found.false_lemmas[:8])}")
    for gap in found.gaps:
        if gap.hazard:
            console.show(
                f"{gap.file}:{gap.line}: warning: with {gap.fault} in {model.id}, this step breaks {gap.hazard}"
            )


def _export(installation: Installation, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    model = installation.model
    for regime in (SEALS_INTACT, DUTIES_KEPT):
        circuit = Circuit(installation.at_rest, regime, MAX_SWEEPS)
        claims = [each for each in model.properties if regime.duties_kept or not each.rests_on_duties]
        outputs = [circuit.now.truth(term) ^ 1 for term in (*(each.holds for each in claims), settled(model.automatic))]
        aiger = circuit.aig.aiger(outputs, circuit.following, [*(each.id for each in claims), "rules-settle"])
        (folder / f"{slug(model.id)}-{regime.name}.aig").write_bytes(aiger)
