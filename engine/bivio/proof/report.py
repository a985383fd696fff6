"""What a proof found and what it left out, in today's words: what `prove` prints and `build` publishes."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from pydantic import BaseModel

from bivio.model.plant_model import Model, Property
from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.checklists.plant import Checklists
from bivio.proof.checklists.results import ChecklistResult, results_for
from bivio.proof.normal_working import lockout_as_feature, marks_of_normal_working
from bivio.proof.prover import EVENTS_TO_A_HAZARD
from bivio.proof.regime import Regime, after, events_of
from bivio.proof.store import Finder, Proof, Store, Verdict, WaysBack
from bivio.proof.survey import IDLE, searchable_duties
from bivio.proof.trace import as_feature
from bivio.scenarios.installation import Installation

FOLDER = "proof"


class PropertyResult(BaseModel):
    id: str
    result: Literal["proved", "violated", "unknown"]
    regime: str = ""
    reason: str = ""
    published_finding: bool = False  # false for a violation that the finding does not cover
    finding_kind: str = ""
    warning: str = ""
    scenario: str = ""

    @property
    def as_recorded(self) -> bool:
        return self.result == ("violated" if self.published_finding else "proved")


class Checked(BaseModel):
    """What the results are out of."""

    property_records: int
    proved_only_with_duties_kept: int
    proved_where_nothing_runs: int
    off_track: list[str]
    duties: int
    duties_searched: int
    search_depth: int = EVENTS_TO_A_HAZARD
    search_stopped: str
    faults_that_show: int
    faults_with_no_checklist: list[str]
    states_tried_for_a_way_back: int
    way_back_search_stopped: str
    locked_out_of: list[str]


class PlantReport(BaseModel):
    properties: list[PropertyResult]
    false_lemmas: list[str]
    hazards_without: dict[str, str]  # a duty's id, and the scenario in which breaking it does harm
    checklists: dict[str, ChecklistResult]  # by file
    lockout: str  # the scenario that leads to one
    judged_against: Literal["its-track", "its-own-table", "its-own-wiring"]
    checked: Checked


class Report(BaseModel):
    plants: dict[str, PlantReport] = {}


def load_report(base: KnowledgeBase, build: Path) -> Report:
    """Of the plants that still compile to the circuit that was proved."""
    store = Store.load(build / FOLDER)
    serving = [(each, each.installations()) for each in base.procedures()]

    def report(plant: Installation) -> PlantReport | None:
        """`serve` asks after each save, which touches few plants."""
        source = (plant, store.checksum, [procedure for procedure, plants in serving if plant in plants])
        return base.reader.kept(
            (FOLDER, plant.model.id),
            source,
            lambda: report_on(base, plant, proof) if (proof := store.proof_of(plant.model)) else None,
        )

    return Report(plants={each.model.id: made for each in base.installations.real() if (made := report(each))})


def report_on(base: KnowledgeBase, installation: Installation, proof: Proof) -> PlantReport:
    model, events = installation.model, events_of(installation.model)
    results = results_of(base, installation, proof)
    proved = {each.id for each in results if each.result == "proved"}
    checklists = Checklists(base, installation)
    if checklists.procedures and proof.finder.sources != checklists.sources:
        proof.finder = Finder(sources=checklists.sources, faults=checklists.faults_that_show())
    showing = proof.finder.faults if checklists.procedures else {}
    back = proof.ways_back or WaysBack(tried=0)
    marks = marks_of_normal_working(installation.at_rest) if back.missing else []
    return PlantReport(
        properties=results,
        false_lemmas=proof.false_lemmas,
        hazards_without={
            duty: as_feature(base.installations, installation, [events[n] for n in trace], model.properties[broken])
            for duty, (broken, trace) in proof.hazards_without.items()
        },
        checklists=results_for(checklists, proof),
        lockout=lockout_as_feature(base.installations, installation, [events[n] for n in back.lockout])
        if marks
        else "",
        judged_against="its-track"
        if model.track
        else "its-own-table"
        if _follows_its_table(model)
        else "its-own-wiring",
        checked=Checked(
            property_records=len({each.record.id.place for each in model.properties}),
            proved_only_with_duties_kept=len(proved & {each.id for each in model.properties if each.rests_on_duties}),
            proved_where_nothing_runs=sum(each.reason == IDLE for each in results),
            off_track=model.track.beyond if model.track else [],
            duties=len({duty.id for duty in model.all_duties()}),
            duties_searched=len(searchable_duties(model)) if proved and not proof.search_stopped else 0,
            search_stopped=proof.search_stopped,
            faults_that_show=len(showing),
            faults_with_no_checklist=[fault for fault, led in showing.items() if not led],
            states_tried_for_a_way_back=back.tried,
            way_back_search_stopped=back.stopped,
            locked_out_of=[marks[each][0] for each in back.missing],
        ),
    )


def results_of(base: KnowledgeBase, installation: Installation, proof: Proof) -> list[PropertyResult]:
    """A property repeated with `each` is as good as its worst case."""
    worst: dict[str, tuple[Property, Verdict]] = {}
    pairs = zip(installation.model.properties, proof.verdicts, strict=True)
    for claim, verdict in sorted(pairs, key=lambda pair: _rank(pair[1])):
        worst.setdefault(claim.id, (claim, verdict))
    return [_result(base, installation, *pair) for pair in worst.values()]


def _rank(verdict: Verdict) -> int:
    return ("violated", "unknown", "excused", "proved").index("excused" if verdict.excused else verdict.result)


def _result(base: KnowledgeBase, installation: Installation, claim: Property, verdict: Verdict) -> PropertyResult:
    result = PropertyResult(id=claim.id, **verdict.model_dump(include={"result", "regime", "reason", "warning"}))
    if claim.finding and (verdict.excused or verdict.result != "violated"):
        result.published_finding, result.finding_kind = True, claim.finding_kind
    if verdict.result == "violated":
        events = events_of(installation.model)
        result.scenario = as_feature(base.installations, installation, [events[n] for n in verdict.events], claim)
    if verdict.excused and not result.warning and (broken := _breaches(installation, verdict.events, claim)):
        result.warning = f'the trace of its finding also breaks {", ".join(broken)}, which "closed_by" does not name'
    return result


def _breaches(installation: Installation, trace: Sequence[int], claim: Property) -> list[str]:
    plant, events, broken = installation.at_rest, events_of(installation.model), set[str]()
    for number in trace:
        if step := after(plant, events[number], Regime("free")):
            plant = step[0]
            broken.update(each.provision.id for each in step[1].breaches)
    return sorted(broken - {duty.id for duty in claim.closed_by})


def _follows_its_table(model: Model) -> bool:
    """For some route, nothing in the layout says where trains run but a copy of its row, as `import` writes it."""
    rows = {row.id: row.wired for row in model.routes()}
    return any(
        all(device.wired.get(wire) == rows[route].get(wire) for wire in ("sections", "points"))
        for device in model.devices.values()
        if device.group == "layout"
        for route in device.wired.get("route", ())
        if route in rows
    )
