"""Everything that `prove` does for one plant in one edition."""

from __future__ import annotations

from bivio.procedures.knowledge import KnowledgeBase
from bivio.procedures.stage import Stage
from bivio.proof.abc import Abc
from bivio.proof.prover import Decision, Prover
from bivio.proof.report import ChecklistGap, PlantReport, PropertyResult
from bivio.proof.soundness import gaps_in
from bivio.proof.trace import as_feature, events_of_script

_SECONDS_FOR_DUTIES = 4
_WORST_FIRST = ("violated", "unknown", "proved")


def survey(base: KnowledgeBase, stage: Stage, abc: Abc, seconds: float) -> PlantReport:
    procedures = base.procedures()
    scripts = [script for each in procedures for script in each.all_scripts() if script.stage is stage]
    prover = Prover(stage.at_rest, abc, seconds, map(events_of_script, scripts))
    by_id: dict[str, Decision] = {}  # a property repeated with `each` is as good as its worst case
    for decision in sorted(prover.decide(), key=lambda decision: _WORST_FIRST.index(decision.result)):
        by_id.setdefault(decision.property.id, decision)
    duties = list(dict.fromkeys(duty.id for duty in stage.model.all_duties() if duty.due != "by-the-end"))
    return PlantReport(
        properties=[
            PropertyResult(
                id=name,
                result=it.result,
                regime=it.regime.name if it.regime else "",
                reason=it.reason,
                published_finding=bool(it.property.finding),
                scenario=as_feature(base.stages, stage, it.events, it.property) if it.result == "violated" else "",
            )
            for name, it in by_id.items()
        ],
        false_lemmas=list(dict.fromkeys(lemma.id for lemma in prover.false_lemmas)),
        duties_dropped=duties,
        hazards_without={
            duty: as_feature(base.stages, stage, events, broken)
            for duty, (broken, events) in prover.hazards_without(duties, _SECONDS_FOR_DUTIES).items()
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
            if checklist.stage is stage
            for gap in gaps_in(checklist)
        ],
    )
