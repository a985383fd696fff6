from __future__ import annotations

import os
from argparse import Namespace
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from itertools import count
from pathlib import Path

from bivio import files
from bivio.cli.console import Console, UsageError
from bivio.cli.prove_checklists import ChecklistProofs
from bivio.cli.prove_summary import Summary
from bivio.findings import InputError, errors
from bivio.model.plant_model import Model
from bivio.model.wording import say
from bivio.proof.abc import MISSING, Abc, find_abc
from bivio.proof.circuit import Circuit, settled
from bivio.proof.prover import MAX_SWEEPS
from bivio.proof.regime import DUTIES_KEPT, SEALS_INTACT
from bivio.proof.report import FOLDER, PlantReport, PropertyResult, report_on, results_of
from bivio.proof.store import Proof, Store
from bivio.proof.survey import survey
from bivio.publish.addresses import distinct, slug
from bivio.scenarios.installation import Installation

_SHOWN = 3


def run(arguments: Namespace, console: Console) -> int:
    console.blank = {"properties": [], "procedures": []}
    if not arguments.timeout >= 0:  # nan is neither above nor below
        raise UsageError(f"--timeout needs 0 or more seconds, or inf for no limit, not {arguments.timeout:g}")
    program = find_abc()
    if not program:
        raise UsageError(MISSING)
    base, folder = console.base, console.build_folder / FOLDER
    # A table's own findings do not stop the proof: it shows what they lead to.
    installations = console.installations(arguments.plant, arguments.edition)
    if faults := errors(each for procedure in base.procedures() for each in procedure.findings):
        raise InputError(*faults)
    checklists = ChecklistProofs(arguments, console, Abc(program))
    if checklists.named:
        installations = [each for each in installations if any(it.installation is each for it in checklists.named)]
    store, summary = Store.load(folder), Summary(base)
    traces = _Traces(console, store, installations)
    saved = {} if arguments.afresh else {each: store.proof_of(each.model) for each in installations}
    reused = {each: proof for each, proof in saved.items() if proof and proof.complete}

    def prove(installation: Installation) -> Proof:
        if installation in reused:
            return reused[installation]
        proof, earlier = survey(base, installation, Abc(program), arguments.timeout), saved.get(installation)
        return proof.model_copy(update={"checklists": earlier.checklists}) if earlier else proof

    properties, hazards = [], []
    # Most of the work is ABC's, so threads are enough. The small plants' checklists, which are mostly Python's,
    # are taken while ABC is busy with the large plants.
    cores = os.cpu_count() or 1
    plants, pool = ThreadPoolExecutor(cores), ThreadPoolExecutor(cores + 1)
    try:
        smallest_first = sorted(installations, key=lambda each: len(each.model.slots))
        proofs = zip(smallest_first, plants.map(prove, smallest_first), strict=True)
        for number, (installation, proof) in enumerate(proofs, 1):
            store.proofs[installation.model.id] = proof
            store.save(folder)
            verdicts = results_of(base, installation, proof)
            checklists.start(installation, proof, all(each.as_recorded for each in verdicts), pool)
            unchanged = " (unchanged, so not proved again)" if installation in reused else ""
            tally = _tally(verdicts)
            console.progress(f"[{number}/{len(installations)}] {installation.model.id}: {tally}{unchanged}")
        for installation in installations:
            model = installation.model
            checklists.wait(model)
            found = report_on(base, installation, store.proofs[model.id])
            written = {each.id: traces.write(model, each.id, each.scenario) for each in found.properties}
            where = {"plant": model.plant.id, "edition": model.edition.id}
            properties += [
                where | each.model_dump() | {"file": written[each.id], "judged_against": found.judged_against}
                for each in found.properties
            ]
            hazards += [where | {"duty": duty, "scenario": text} for duty, text in found.hazards_without.items()]
            _tell(console, model, found, written)
            _tell_of_lockout(console, model, found, traces.write(model, "locked out", found.lockout))
            results = checklists.tell(installation, found.checklists, partial(traces.write, model))
            if counts := Counter(each.result for each in results):
                console.progress(f"{model.id}: checklists: {', '.join(f'{n} {it}' for it, n in counts.items())}")
            store.save(folder)
            summary.add(model, found, installation in reused, results)
            if arguments.aiger:
                _export(installation, arguments.aiger)
    finally:
        checklists.elsewhere.close()
        for each in (plants, pool):
            each.shutdown(cancel_futures=True)
    if arguments.keep:
        checklists.keep_certificates()
    summary.checklists += [] if arguments.plant else checklists.of_no_plant()
    summary.checklists += checklists.unread(installations)
    summary.checklists_reused, summary.checklists_skipped = checklists.reused, checklists.skipped
    for path in traces.strangers():
        console.progress(f"warning: {files.name_of(path, Path.cwd())} is not a trace of this proof")
    console.show("", *summary.lines())
    result: dict[str, object] = {
        "properties": properties,
        "duties": hazards,
        "procedures": checklists.rows,
        "checklists": checklists.holes,
    }
    result |= summary.as_json()
    return console.finish(0 if summary.fine else 1, **result)


class _Traces:
    """The scenarios beside the saved proof. Each is written anew, or removed."""

    def __init__(self, console: Console, store: Store, chosen: list[Installation]) -> None:
        self.store, self.folder, base = store, console.build_folder / FOLDER, console.base
        every = []
        for plant in base.book.plants.values():
            with suppress(InputError):  # a fault in a plant that was not chosen does not stop this run
                every += base.installations.of(plant)
        ids = [(each.model.id, claim.id) for each in every for claim in each.model.properties]
        self.names: dict[str, str] = distinct(
            {f"{model} {claim}": f"{slug(model)}-{slug(claim)}" for model, claim in ids}
        )
        ours = {*store.traces, *self.names.values()}
        for path in self.folder.glob("*.feature"):
            if path.stem in ours:
                path.unlink()
        store.traces = []
        for installation in every:
            if installation not in chosen and (proof := store.proof_of(installation.model)):
                for each in results_of(base, installation, proof):
                    self.write(installation.model, each.id, each.scenario)

    def write(self, model: Model, name: str, scenario: str) -> str:
        if not scenario:
            return ""
        if (key := f"{model.id} {name}") not in self.names:  # a hole in a checklist, or a lock-out
            stem = slug(key.replace("features/", "", 1).replace(".feature", ""))
            tries = (f"{stem}-{n}" if n > 1 else stem for n in count(1))
            self.names[key] = next(each for each in tries if each not in self.names.values())
        path = self.folder / f"{self.names[key]}.feature"
        self.folder.mkdir(parents=True, exist_ok=True)
        path.write_text(scenario, encoding="utf-8")
        self.store.traces.append(path.stem)
        return files.name_of(path, Path.cwd())

    def strangers(self) -> list[Path]:
        return sorted(path for path in self.folder.glob("*.feature") if path.stem not in self.store.traces)


def _tally(results: list[PropertyResult]) -> str:
    tally = Counter(
        "with a published finding" if each.published_finding and each.as_recorded else each.result for each in results
    )
    return ", ".join(f"{number} {result}" for result, number in tally.items()) or "no properties"


def _tell(console: Console, model: Model, found: PlantReport, written: dict[str, str]) -> None:
    """Prints what is not as recorded, violations first."""
    surprises = [each for each in found.properties if not each.as_recorded]
    for each in surprises[:_SHOWN]:
        if each.scenario:
            how = f"({each.regime}): {each.reason}" if each.reason else f"({each.regime})"
            replay = f"Replay it: bivio test {written[each.id]}"
            console.show("", f"{model.id}: {each.id} is violated {how}. {replay}", each.scenario)
        else:
            console.show(f"{model.id}: {each.id} is {each.result}: {each.reason}")
    if len(surprises) > _SHOWN:
        console.show(f"{model.id}: and {len(surprises) - _SHOWN} more; --json lists them.")
    for each in found.properties:
        if each.warning:
            console.say(f"{model.id}: warning: {each.id}: {each.warning}.")
    if found.false_lemmas:
        more = f", and {len(found.false_lemmas) - 8} more" if found.false_lemmas[8:] else ""
        console.show(f"{model.id}: false, so not used: the lemmas {', '.join(found.false_lemmas[:8])}{more}")
    if stopped := found.checked.search_stopped:
        console.say(f"{model.id}: warning: the search for what each duty guards against was cut short: {stopped}")
    for fault in (each for each in model.actions if each.id in found.checked.faults_with_no_checklist):
        console.say(f"{model.id}: warning: when {say(fault.says, 'en')}, it shows, but the finder has no checklist")


def _tell_of_lockout(console: Console, model: Model, found: PlantReport, trace: str) -> None:
    if stopped := found.checked.way_back_search_stopped:
        console.say(f"{model.id}: warning: the search for lock-outs was cut short: {stopped}")
    if trace:
        missing = "; ".join(found.checked.locked_out_of[:_SHOWN])
        console.say(f"{model.id}: warning: staff can be locked out of normal working. Replay it: bivio test {trace}")
        console.say(f"  Nothing that is allowed then leads back to this: {missing}.")


def _export(installation: Installation, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    model = installation.model
    for regime in (SEALS_INTACT, DUTIES_KEPT):
        circuit = Circuit(installation.at_rest, regime, MAX_SWEEPS)
        claims = [each for each in model.properties if regime.duties_kept or not each.rests_on_duties]
        outputs = [circuit.now.truth(term) ^ 1 for term in (*(each.holds for each in claims), settled(model.automatic))]
        aiger = circuit.aig.aiger(outputs, circuit.following, [*(each.id for each in claims), "rules-settle"])
        (folder / f"{slug(model.id)}-{regime.name}.aig").write_bytes(aiger)
