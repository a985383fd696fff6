"""Decides one checklist: by its certificate if that still holds, and otherwise by a search."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import dataclass

from bivio.checklists.checklist import Checklist
from bivio.proof.abc import Abc, AbcError
from bivio.proof.checklists.blame import blamed
from bivio.proof.checklists.certificates import Certificate, Certificates
from bivio.proof.checklists.circuit import ChecklistCircuit, Failure
from bivio.proof.checklists.moves import Moves
from bivio.proof.checklists.plant import Checklists
from bivio.proof.checklists.premises import Premises
from bivio.proof.checklists.question import question_of
from bivio.proof.checklists.replay import shortened
from bivio.proof.checklists.results import TOO_LARGE, TOO_SLOW, Decision, file_of
from bivio.proof.checklists.story import Hole, told
from bivio.proof.search.confirmation import confirmed
from bivio.proof.search.learning import answer
from bivio.proof.search.question import Answer, Hints, Question, Run

# Unlike a time limit, a size is the same on every machine. The cost rises steeply with the plant's own state.
ROUTINE_SIZE, ROUTINE_SIZE_AT_A_BIG_PLANT, BIG_PLANT = 6000, 1500, 120
_MOST_HOLES = 12


def _is_large(moves: Moves) -> bool:
    """By its steps, times the plant's pieces of state."""
    states = sum(not slot.rules for slot in moves.checklist.model.slots)
    size = states * len({move.spot for move in moves.all if move.step})
    return size > (ROUTINE_SIZE_AT_A_BIG_PLANT if states > BIG_PLANT else ROUTINE_SIZE)


def _where(checklist: Checklist) -> tuple[str, str]:
    return checklist.model.edition.id, file_of(checklist)


@dataclass
class Decider:
    plant: Checklists
    sweeps: int
    abc: Abc
    certificates: Certificates
    seconds: float  # for each checklist
    search: Callable[[Question, Hints, float], Answer] = answer

    def decide(self, checklist: Checklist, insist: bool) -> Decision:
        """A hand-over ends the run, unless something is then owed that the other procedure is not proved to settle."""
        plant, holes = self.plant, [each for each in checklist.model.properties if each.finding]
        premises = Premises(self.sweeps, holes, plant.cards, plant.openings(checklist))
        deadline = time.monotonic() + self.seconds
        written_in = {file for each in self.certificates.own(*_where(checklist))[:1] for file in each.written_in}
        try:
            while True:
                circuit = ChecklistCircuit(plant.moves(checklist, written_in), premises)
                found, reason = self._failing(circuit, written_in, deadline, insist)
                if not found or any(each.move.kind != "handed-over" for each in found):
                    break
                written_in |= {file_of(it.checklist) for each in found for it in each.move.item.callees.values()}
            return Decision(self._holes(circuit, found), reason, list(circuit.moves.handed_to))
        except AbcError as error:
            return Decision(reason=str(error))

    def _failing(
        self, circuit: ChecklistCircuit, written_in: set[str], deadline: float, insist: bool
    ) -> tuple[dict[Failure, Run], str]:
        """The failures, or else why it is not known that there are none."""
        checklist, blame = circuit.moves.checklist, blamed(circuit)
        where, question = _where(checklist), question_of(circuit, blame)
        for certificate in (own := self.certificates.own(*where)):
            if confirmed(question, certificate.claims_for(question), self.abc, deadline - time.monotonic()):
                return {}, ""
        only_runs = _is_large(circuit.moves) and not (insist or own)
        numbers = {event: number for number, event in enumerate(circuit.events)}
        question.leads = [[numbers[event] for event in run] for run in self.plant.runs]
        seconds = 0 if only_runs else deadline - time.monotonic()
        found = self.search(
            question, self.certificates.hints(where[0], [where[1], *sorted(written_in)], question), seconds
        )
        if found.runs:
            return {blame.failures[number]: run for number, run in found.runs.items()}, ""
        if only_runs:
            return {}, TOO_LARGE
        if not found.claims or (sound := confirmed(question, found.claims, self.abc, self.seconds)) is None:
            return {}, "not decided in the time allowed" if insist else TOO_SLOW
        if not sound:
            raise AbcError("ABC does not confirm the claims that were found")
        self.certificates.add(*where, Certificate.of(question, found.claims, written_in))
        return {}, ""

    def _holes(self, circuit: ChecklistCircuit, found: dict[Failure, Run]) -> list[Hole]:
        """One of each kind at each item, the unsafe first."""
        distinct: dict[object, Failure] = {}
        for each in sorted(found, key=lambda it: (not it.unsafe, len(found[it]))):
            if each.move.kind != "handed-over":
                distinct.setdefault((each.kind, each.move.item, each.about and each.about.record.id.place), each)
        runs = shortened(circuit, {each: found[each] for each in list(distinct.values())[:_MOST_HOLES]})
        return [told(self.plant.base.installations, circuit, failure, run) for failure, run in runs.items()]
