"""Everything that `prove` does for one plant in one edition."""

from __future__ import annotations

from bivio.findings import errors
from bivio.model.audit import audit_table
from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.abc import Abc
from bivio.proof.prover import Decision, Prover
from bivio.proof.regime import DUTIES_KEPT, Event, replay
from bivio.proof.report import ChecklistGap, PlantReport, PropertyResult
from bivio.proof.soundness import try_look_alikes
from bivio.proof.trace import as_feature, events_of_case
from bivio.scenarios.installation import Installation

_HUNCHES = 5
_WORST_FIRST = ("violated", "unknown", "proved")


def survey(base: KnowledgeBase, installation: Installation, abc: Abc, seconds: float) -> PlantReport:
    procedures = base.procedures()
    cases = [case for each in procedures for case in each.all_cases() if case.installation is installation]
    runs = list(map(events_of_case, cases))
    prover = Prover(installation.at_rest, abc, seconds, runs)
    by_id: dict[str, Decision] = {}  # a property repeated with `each` is as good as its worst case
    for decision in sorted(
        prover.decide(_hunches(installation, runs)), key=lambda decision: _WORST_FIRST.index(decision.result)
    ):
        by_id.setdefault(decision.property.id, decision)
    duties = list(dict.fromkeys(duty.id for duty in installation.model.all_duties() if duty.due != "by-the-end"))
    return PlantReport(
        properties=[
            PropertyResult(
                id=name,
                result=it.result,
                regime=it.regime.name if it.regime else "",
                reason=it.reason,
                published_finding=bool(it.property.finding),
                scenario=as_feature(base.installations, installation, it.events, it.property)
                if it.result == "violated"
                else "",
            )
            for name, it in by_id.items()
        ],
        false_lemmas=list(dict.fromkeys(lemma.id for lemma in prover.false_lemmas)),
        hazards_without={
            duty: as_feature(base.installations, installation, events, broken)
            for duty, (broken, events) in prover.hazards_without(duties, seconds / 4).items()
        },
        gaps=[
            ChecklistGap(
                file=each.file,
                line=gap.line.step.place.line,
                fault=gap.fault.id,
                hazard=gap.hazard.id if gap.hazard else "",
            )
            for each in procedures
            for checklist in each.checklists
            if checklist.installation is installation
            for gap in try_look_alikes(checklist).gaps
        ],
    )


def _hunches(installation: Installation, runs: list[list[Event]]) -> list[list[Event]]:
    """For routes that the table's audit doubts: set one as a scenario does, and then the other."""
    ids = {row.label: row.id for row in installation.model.routes()}
    pairs = [each.subjects for each in errors(audit_table(installation.model)) if set(each.subjects) <= set(ids)][
        :_HUNCHES
    ]
    setting = {label: _until_moved(installation, runs, ids[label]) for pair in pairs for label in pair}
    return [setting[a] + setting[b] for pair in pairs for a, b in (pair, pair[::-1])]


def _until_moved(installation: Installation, runs: list[list[Event]], device: str) -> list[Event]:
    """The shortest start of any run that changes a device's own state."""
    slots = [
        n
        for n, slot in enumerate(installation.model.slots)
        if not slot.rules and slot.name.rpartition(".")[0] == device
    ]
    best: list[Event] = []
    for run in runs:
        taken = []
        for event, plant in replay(installation.at_rest, run[: len(best) or None], DUTIES_KEPT):
            taken.append(event)
            if any(plant.values[slot] != installation.at_rest.values[slot] for slot in slots):
                best = taken
                break
    return best
