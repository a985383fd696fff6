"""The checklists' part of `prove`."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future
from functools import partial
from pathlib import Path

from bivio import files
from bivio.checklists.checklist import Checklist
from bivio.cli.console import Console, UsageError
from bivio.findings import errors
from bivio.model.plant_model import Model
from bivio.proof.abc import Abc, AbcError
from bivio.proof.checklists.certificates import Certificates
from bivio.proof.checklists.decision import Decider
from bivio.proof.checklists.plant import Checklists
from bivio.proof.checklists.results import SET_ASIDE, ChecklistResult, Decision, file_of, settle
from bivio.proof.checklists.story import Hole
from bivio.proof.lockout import ways_back
from bivio.proof.report import FOLDER
from bivio.proof.search.elsewhere import Elsewhere
from bivio.proof.store import Proof, WaysBack
from bivio.publish.addresses import slug
from bivio.scenarios.installation import Installation

_TOLD = 3  # holes of one checklist whose scenarios are printed


class ChecklistProofs:
    def __init__(self, arguments: Namespace, console: Console, abc: Abc) -> None:
        self.console, self.abc, self.seconds = console, abc, arguments.timeout
        self.jobs: dict[Checklist, Future[tuple[list[Hole], bool]]] = {}
        self.searches: dict[Model, Future[None]] = {}  # for lock-outs
        self.certificates: dict[str, Certificates] = {}  # by plant
        self.elsewhere = Elsewhere()
        self.rows: list[dict[str, object]] = []
        self.holes: list[dict[str, object]] = []
        base, self.skipped = console.base, arguments.no_checklists
        located = [console.locate(each)[0] for each in arguments.paths]
        paths = [each for path in located for each in (base.feature_files(path) if path.is_dir() else [path])]
        self.named = {checklist for path in paths for checklist in base.procedure(path).checklists}
        if arguments.paths and not self.named:
            raise UsageError(f"there is no checklist in {', '.join(arguments.paths)}")

    def wanted(self, plant: Checklists) -> list[Checklist]:
        """Those named, with all that their results rest on."""
        if self.skipped or not self.named:
            return [] if self.skipped else list(plant.procedures)
        roots = [it for it in plant.procedures if it in self.named or self._called_by(it)]
        return [it for it in plant.procedures if any(it in root.with_callees() for root in roots)]

    def _called_by(self, checklist: Checklist) -> bool:
        return any(each.feature.is_called and each in self.named for each in checklist.with_callees())

    def start(self, installation: Installation, proof: Proof, sound: bool, pool: Executor) -> None:
        plant = Checklists(self.console.base, installation)
        wanted = [each for each in self.wanted(plant) if each.modelled]
        if not wanted:
            return
        certificates = self._certificates_of(installation.model.plant.id)
        decider = Decider(plant, proof.sweeps, self.abc, certificates, self.seconds, self.elsewhere.answer)
        if sound and not self.named and (not proof.ways_back or proof.ways_back.stopped):
            self.searches[installation.model] = pool.submit(self._look_for_lockouts, plant, proof, certificates)
        for checklist in wanted:
            work: Callable[[], Decision] = partial(Decision, reason=SET_ASIDE)
            if sound:
                work = partial(decider.decide, checklist)
            self.jobs[checklist] = pool.submit(settle, plant, checklist, proof, work)

    def _certificates_of(self, plant: str) -> Certificates:
        if plant not in self.certificates:
            built = self.console.build_folder / FOLDER / "certificates"
            self.certificates[plant] = Certificates(slug(plant), self.console.base.root, built)
            for path in self.certificates[plant].unread:
                self.console.say(f"warning: {files.name_of(path, Path.cwd())} cannot be read, so is not used")
        return self.certificates[plant]

    def _look_for_lockouts(self, plant: Checklists, proof: Proof, certificates: Certificates) -> None:
        ways = certificates.ways_back(model := plant.installation.model)
        try:
            proof.ways_back = ways_back(
                plant.installation.at_rest, proof.sweeps, plant.runs, ways, self.abc, self.seconds
            )
        except AbcError as error:
            proof.ways_back = WaysBack(tried=0, stopped=str(error))
        certificates.add_ways_back(model, ways)

    def keep_certificates(self) -> None:
        """Those of checklists that no longer exist are dropped."""
        every = [each for procedure in self.console.base.procedures() for each in procedure.checklists]
        for plant, certificates in self.certificates.items():
            if certificates.keep((it.model.edition.id, file_of(it)) for it in every if it.model.plant.id == plant):
                self.console.say(f"Wrote {files.name_of(certificates.kept, Path.cwd())}")

    def wait(self, model: Model) -> None:
        if model in self.searches:
            self.searches[model].result()
        for checklist, job in self.jobs.items():
            if checklist.model is model:
                job.result()

    def tell(
        self, installation: Installation, results: dict[str, ChecklistResult], write: Callable[[str, str], str]
    ) -> list[ChecklistResult]:
        """`write` saves a scenario under a name, and returns its file. Returns the results that were asked for."""
        model, asked = installation.model, []
        where = {"plant": model.plant.id, "edition": model.edition.id}
        wanted = self.wanted(Checklists(self.console.base, installation))
        found = {each: self.jobs[each].result()[0] if each in self.jobs else [] for each in wanted}
        for checklist, holes in found.items():
            result = results[file_of(checklist)]
            asked.append(result)
            traces = [write(f"{result.file} {n}", each.scenario) for n, each in enumerate(holes, 1)]
            if holes:
                self.console.show(*self._lines(model, result, holes, traces))
            if result.result == "unknown" and result.reason != SET_ASIDE:
                self.console.show(f"{model.id}: {result.file} is unknown: {result.reason}")
            inside = [hole for each in found.values() for hole in each if hole.place.file == result.file]
            first = next(iter(holes or inside), None)
            reason = f"{first.place.file}:{first.place.line}: {first.message}" if first else result.reason
            self.rows.append(
                where | result.model_dump() | {"reason": reason, "scenario": first.scenario if first else ""}
            )
            self.holes += [
                where
                | {"file": hole.place.file, "line": hole.place.line, "kind": hole.kind, "message": hole.message}
                | {"fault": ", ".join(hole.faults), "hazard": hole.hazard, "procedure": result.file, "trace": trace}
                for hole, trace in zip(holes, traces, strict=True)
            ]
        return asked

    def of_no_plant(self) -> list[ChecklistResult]:
        plant = Checklists(self.console.base, self.console.base.anywhere.installation)
        results = [ChecklistResult(file=file_of(each), result="not-modelled") for each in self.wanted(plant)]
        return self._of_any_plant(results)

    def unread(self, chosen: list[Installation]) -> list[ChecklistResult]:
        """A feature with a faulty scenario has no checklist, and must not drop out of the count."""
        results = []
        for procedure in () if self.skipped or self.named else self.console.base.procedures():
            faults, plants = errors(procedure.all_findings()), procedure.installations()
            scenarios = procedure.feature.scenarios if procedure.feature else ()
            if faults and not all(it.is_demonstration for it in scenarios) and (not plants or plants & set(chosen)):
                reason = f"{faults[0].place}: {faults[0].message}"
                self.console.show(f"{procedure.file} is unknown, since it has an error: {reason}")
                results.append(ChecklistResult(file=procedure.file, result="unknown", reason=reason))
        return self._of_any_plant(results)

    def _of_any_plant(self, results: list[ChecklistResult]) -> list[ChecklistResult]:
        self.rows += [{"plant": "", "edition": ""} | each.model_dump() | {"scenario": ""} for each in results]
        return results

    @property
    def reused(self) -> int:
        return sum(job.result()[1] for job in self.jobs.values())

    def _lines(self, model: Model, result: ChecklistResult, holes: list[Hole], traces: list[str]) -> Iterator[str]:
        yield ""
        for number, (hole, trace) in enumerate(zip(holes, traces, strict=True)):
            inside = f", on the way through {result.file}" * (hole.place.file != result.file)
            yield f"{hole.place.file}:{hole.place.line}: error: in {model.id}{inside}, {hole.message}."
            if trace:
                yield f"Replay it: bivio test {trace}"
                yield hole.scenario if number < _TOLD else ""
