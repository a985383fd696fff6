"""Decides the checklists of one plant in one edition."""

from __future__ import annotations

import hashlib
import time
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Literal

from bivio.checklists.checklist import Callee, Checklist
from bivio.checklists.unprovided import answered_cases
from bivio.model.plant_model import Action, Property
from bivio.model.terms import Term
from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.abc import Abc, AbcError
from bivio.proof.checklists.blame import blamed
from bivio.proof.checklists.circuit import ChecklistCircuit, Failure
from bivio.proof.checklists.moves import Moves
from bivio.proof.checklists.premises import Openings, Premises, shown
from bivio.proof.checklists.rehearsal import Run, first_failure, rehearse, shortened
from bivio.proof.checklists.story import Hole, told
from bivio.proof.regime import DUTIES_KEPT, replay
from bivio.proof.trace import events_of_case
from bivio.scenarios.case import Case
from bivio.scenarios.installation import Installation
from bivio.scenarios.run import ScenarioRun, StepError

Result = Literal["proved", "violated", "unknown", "not-modelled"]
_MOST_HOLES = 12
_A_WHILE = 60  # seconds


@dataclass
class Decision:
    result: Result = "proved"
    holes: list[Hole] = field(default_factory=list)
    reason: str = ""
    rests_on: list[Checklist] = field(default_factory=list)  # it hands over to these, which are proved by themselves


class Checklists:
    def __init__(
        self,
        base: KnowledgeBase,
        installation: Installation,
        sweeps: int,
        doubted: list[Property],
        holes: list[Property],
    ) -> None:
        self.base, self.installation = base, installation
        self._plant = (sweeps, doubted, holes)
        self.procedures = {
            checklist: procedure
            for procedure in base.procedures()
            for checklist in procedure.checklists
            if checklist.installation is installation
        }
        self.openings = cache(lambda checklist: Openings(checklist, self.cases(checklist)))

    def cases(self, checklist: Checklist) -> list[Case]:
        return self.procedures[checklist].all_cases()

    @cached_property
    def cards(self) -> list[Term]:
        return [card for each in self.procedures if each.modelled for card in self.openings(each).cards]

    def premises(self, checklist: Checklist) -> Premises:
        own = self.openings(checklist)
        return Premises(*self._plant, self.cards, bool(own.cards), own.inherited, own.leads)

    def moves(self, checklist: Checklist, whole: bool = False) -> Moves:
        def takes_over(callee: Callee) -> set[int] | None:
            if whole or "called" in callee.checklist.feature.tags:
                return None
            return self.openings(callee.checklist).inherited[callee.combination]

        return Moves(checklist, takes_over)

    def digest(self, checklist: Checklist, plant: str) -> str:
        """Of all that its proof depends on. `plant` is the digest of the model."""
        premises, moves = self.premises(checklist), self.moves(checklist, whole=True)
        compiled = [
            plant,
            premises.sweeps,
            [[each.id for each in claims] for claims in (premises.doubted, premises.holes)],
            premises.cards,
            [(number, shown(sights), spot) for number, (sights, spot) in moves.openings.items()],
            [
                (
                    (move.spot, move.kind, move.action and move.action.id, move.seconds, move.may_be_refused),
                    [(shown(sights), [it.verdict for it in sights], spot) for sights, spot in move.onward],
                    sorted(move.combinations),
                )
                for move in moves.all
            ],
            [
                (
                    "called" in each.feature.tags,
                    bool(self.openings(each).cards),
                    [sorted(owed) for owed in self.openings(each).inherited.values()],
                    [(it.combination, it.meanwhile, *it.words.values()) for it in each.unprovided],
                )
                for each in checklist.with_callees()
            ],
        ]
        return hashlib.sha256(repr(compiled).encode()).hexdigest()

    def unreached(self, checklist: Checklist) -> list[Hole]:
        """A run of the engine must come to each end, and no unprovided case may be one that a scenario answers."""
        cases = self.procedures[checklist].cases
        holes = [
            Hole("unprovided", each.place, f"{each.message}. {each.hint}")
            for each in answered_cases(checklist, self.cases(checklist))
        ]
        for end in (item for item in checklist.items if not item.ways):
            scenarios = dict.fromkeys(case.scenario for case in end.cases)
            runs = [case for each in scenarios for case in cases[each] if case.installation is self.installation]
            failures = []
            for case in runs:
                try:
                    ScenarioRun(case).run()
                except StepError as error:
                    failures.append((error.place, error.summary))
                    continue
                events = events_of_case(case)
                if len(list(replay(self.installation.at_rest, events, DUTIES_KEPT))) >= len(events) - _refusals(case):
                    break
                failures.append((case.scenario.place, "an assumption rules this one out"))
            else:
                message = f"no scenario comes to the end at item {end.number}: {failures[0][1]}"
                holes.append(Hole("unreached", failures[0][0], message))
        return holes

    def faults_with_no_card(self) -> tuple[list[Action], list[Action]]:
        """Of the single faults that show on a desk at rest, those for which the finder has nothing; and all of them."""
        rest, model = self.installation.at_rest, self.installation.model
        drawn = {each for _, *pair in model.diagram for each in pair}
        on_show = [it.term for it in model.indications if not it.record.hidden and (it.name or it in drawn)]
        showing, lost = [], []
        for fault in (each for each in model.actions if each.is_fault and rest.read(each.possible)):
            plant, sound = rest.copy(), rest.copy()
            plant.do(fault)
            for each in (plant, sound):
                each.wait(_A_WHILE)
            if any(plant.read(term) != sound.read(term) for term in on_show):
                showing.append(fault)
                lost += [] if any(map(plant.read, self.cards)) else [fault]
        return lost, showing

    def decide(self, checklist: Checklist, abc: Abc | None, seconds: float, seeds: int = 0) -> Decision:
        """A hand-over ends the run, unless something is then owed that the other procedure is not proved to settle."""
        deadline = time.monotonic() + seconds
        for whole in (False, True):
            circuit = ChecklistCircuit(self.moves(checklist, whole), self.premises(checklist))
            failures = blamed(circuit)
            try:
                answer = _failing(circuit, failures, abc, deadline, seeds)
            except AbcError as error:
                return Decision("unknown", reason=str(error))
            if answer is None:
                return Decision("unknown", reason="not decided in the time allowed")
            found = answer
            if not found or any(each.move.kind != "handed-over" for each in found):
                break
        distinct: dict[object, Failure] = {}
        for each in sorted(found, key=lambda it: (not it.unsafe, len(found[it]))):
            if each.move.kind != "handed-over":
                distinct.setdefault((each.kind, each.move.item, each.about and each.about.record.id.place), each)
        runs = shortened(circuit, {each: found[each] for each in list(distinct.values())[:_MOST_HOLES]})
        holes = [told(self.base.installations, circuit, failure, run) for failure, run in runs.items()]
        return Decision("violated" if holes else "proved", holes, rests_on=list(circuit.moves.handed_to))


def _refusals(case: Case) -> int:
    return sum(line.verdict.startswith("refused") for line in case.lines)


def _failing(
    circuit: ChecklistCircuit, failures: list[Failure], abc: Abc | None, deadline: float, seeds: int
) -> dict[Failure, Run] | None:
    """Nothing if time ran out."""
    found: dict[Failure, Run] = {}
    for seed in range(seeds):
        found = rehearse(circuit, failures, seed) | found
    if found or not abc:
        return found
    for unsafe in (False, True):
        asked = [each for each in failures if each.unsafe == unsafe]
        if not asked:
            continue
        aig = circuit.aig
        aiger = aig.aiger([aig.some(each.literal for each in asked)], circuit.following)
        answer = abc.decide_unmerged(aiger, len(aig.inputs), deadline - time.monotonic())
        if answer.traces:
            run = [sum(bit << n for n, bit in enumerate(bits)) for bits in answer.traces[0]]
            return first_failure(circuit, asked, run)
        if not answer.never:
            return None
    return found
