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
from bivio.proof.checklists.plant import Checklists
from bivio.proof.checklists.premises import Premises
from bivio.proof.checklists.question import question_of
from bivio.proof.checklists.replay import shortened
from bivio.proof.checklists.results import OUT_OF_TIME, Decision, file_of
from bivio.proof.checklists.story import Hole, told
from bivio.proof.search.confirmation import confirmed
from bivio.proof.search.learning import answer
from bivio.proof.search.question import Answer, Hints, Question, Run

_MOST_HOLES = 12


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

    def decide(self, checklist: Checklist) -> Decision:
        """A hand-over ends the run, unless something is then owed that the other procedure is not proved to settle."""
        plant, holes = self.plant, [each for each in checklist.model.properties if each.finding]
        premises = Premises(self.sweeps, holes, plant.cards, plant.openings(checklist))
        deadline = time.monotonic() + self.seconds
        written_in = {file for each in self.certificates.own(*_where(checklist))[:1] for file in each.written_in}
        try:
            while True:
                circuit = ChecklistCircuit(plant.moves(checklist, written_in), premises)
                found, reason = self._failing(circuit, written_in, deadline)
                if not found or any(each.move.kind != "handed-over" for each in found):
                    break
                written_in |= {file_of(it.checklist) for each in found for it in each.move.item.callees.values()}
            return Decision(self._holes(circuit, found), reason, list(circuit.moves.handed_to))
        except AbcError as error:
            return Decision(reason=str(error))

    def _failing(
        self, circuit: ChecklistCircuit, written_in: set[str], deadline: float
    ) -> tuple[dict[Failure, Run], str]:
        """The failures, or else why it is not known that there are none."""
        checklist, blame = circuit.moves.checklist, blamed(circuit)
        where, question = _where(checklist), question_of(circuit, blame)
        for certificate in self.certificates.own(*where):
            if confirmed(question, certificate.claims_for(question), self.abc, deadline - time.monotonic()):
                return {}, ""
        numbers = {event: number for number, event in enumerate(circuit.events)}
        question.leads = [[numbers[event] for event in run] for run in self.plant.runs]
        hints = self.certificates.hints(where[0], [where[1], *sorted(written_in)], question)
        found = self.search(question, hints, deadline - time.monotonic())
        if found.runs:
            return {blame.failures[number]: run for number, run in found.runs.items()}, ""
        if claims := found.claims or found.unfinished:
            self.certificates.add(*where, Certificate.of(question, claims, written_in))
        if not found.claims or (sound := confirmed(question, claims, self.abc, self.seconds)) is None:
            return {}, OUT_OF_TIME
        if not sound:
            raise AbcError("ABC does not confirm the claims that were found")
        return {}, ""

    def _holes(self, circuit: ChecklistCircuit, found: dict[Failure, Run]) -> list[Hole]:
        """One of each kind at each item, the unsafe first."""
        distinct: dict[object, Failure] = {}
        for each in sorted(found, key=lambda it: (not it.unsafe, len(found[it]))):
            if each.move.kind != "handed-over":
                distinct.setdefault((each.kind, each.move.item, each.about and each.about.record.id.place), each)
        runs = shortened(circuit, {each: found[each] for each in list(distinct.values())[:_MOST_HOLES]})
        return [told(self.plant.base.installations, circuit, failure, run) for failure, run in runs.items()]
