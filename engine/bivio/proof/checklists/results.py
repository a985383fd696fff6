"""What `prove` finds of a plant's checklists, and how each rests on the others."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

from pydantic import BaseModel

from bivio.checklists.checklist import Checklist
from bivio.proof.checklists.plant import Checklists
from bivio.proof.checklists.story import Hole
from bivio.proof.store import ChecklistVerdict, Proof

SET_ASIDE = "set aside, since a property of its plant is not proved"
OUT_OF_TIME = "not decided in the time allowed. Run it again to go on from there, or raise --timeout"


@dataclass
class Decision:
    """It is proved if it has neither holes nor a reason."""

    holes: list[Hole] = field(default_factory=list)
    reason: str = ""  # why it is undecided
    rests_on: list[Checklist] = field(default_factory=list)  # it hands over to these, which are proved by themselves


class ChecklistResult(BaseModel):
    file: str
    result: Literal["proved", "violated", "unknown", "not-modelled"]
    reason: str = ""


def file_of(checklist: Checklist) -> str:
    return checklist.feature.place.file


def _stands(verdict: ChecklistVerdict, plant: Checklists, checklist: Checklist) -> bool:
    return verdict.sources == plant.sources or verdict.digest == plant.digest(checklist)


def settle(
    plant: Checklists, checklist: Checklist, proof: Proof, decide: Callable[[], Decision]
) -> tuple[list[Hole], bool]:
    """Saves its verdict in the plant's proof. Returns its holes, and whether an earlier verdict was kept."""
    saved = proof.checklists.get(file_of(checklist))
    plain = [] if saved and saved.sources == plant.sources and not saved.holes_in else plant.plain_holes(checklist)
    if saved and _stands(saved, plant, checklist) and not (plain or saved.holes_in or saved.reason):
        saved.sources = plant.sources
        return [], not checklist.feature.is_called
    decision = Decision() if checklist.feature.is_called else decide()
    holes = [*decision.holes, *plain]
    proof.checklists[file_of(checklist)] = ChecklistVerdict(
        digest=plant.digest(checklist),
        sources=plant.sources,
        holes_in=list(dict.fromkeys(each.place.file for each in holes)),
        reason=decision.reason,
        rests_on=list(map(file_of, decision.rests_on)),
    )
    return holes, False


def results_for(plant: Checklists, proof: Proof) -> dict[str, ChecklistResult]:
    """A called procedure is proved inside its callers. One that hands over is proved only if the other is."""
    checklists = {file_of(each): each for each in plant.procedures}
    saved = {
        file: verdict
        for file, verdict in proof.checklists.items()
        if file in checklists and checklists[file].modelled and _stands(verdict, plant, checklists[file])
    }

    def result(file: str, others: bool = True) -> ChecklistResult:
        checklist, own = checklists[file], saved.get(file)
        if not checklist.modelled:
            return ChecklistResult(file=file, result="not-modelled")
        if not own:
            return ChecklistResult(file=file, result="unknown", reason="no proof of it has been run")
        if own.holes_in or any(file in each.holes_in for each in saved.values()):
            return ChecklistResult(file=file, result="violated")
        if own.reason:
            return ChecklistResult(file=file, result="unknown", reason=own.reason)
        how, rests_on = "it hands over to", [result(each) for each in own.rests_on if others]
        if checklist.feature.is_called:
            callers = (it for it in plant.procedures if it.modelled and checklist in it.with_callees())
            how, rests_on = (
                "it is part of",
                [result(file_of(it), others=False) for it in callers if not it.feature.is_called],
            )
            if not rests_on:
                return ChecklistResult(file=file, result="unknown", reason="no procedure calls it")
        if unproved := [each for each in rests_on if each.result != "proved"]:
            reason = f"{how} {unproved[0].file}, which is not proved"
            return ChecklistResult(file=file, result="unknown", reason=reason)
        return ChecklistResult(file=file, result="proved")

    return {file: result(file) for file in checklists}
