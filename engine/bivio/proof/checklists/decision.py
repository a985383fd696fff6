"""Decides one checklist: by ABC if it is small enough, and otherwise by looking for holes at random."""

from __future__ import annotations

import time
from dataclasses import dataclass, field

from bivio.checklists.checklist import Checklist
from bivio.proof.abc import Abc, AbcError
from bivio.proof.checklists.blame import blamed
from bivio.proof.checklists.circuit import FAULTS, ChecklistCircuit, Failure
from bivio.proof.checklists.moves import Moves
from bivio.proof.checklists.plant import Checklists
from bivio.proof.checklists.premises import Premises
from bivio.proof.checklists.rehearsal import Run, first_failure, limits_met, rehearse, shortened
from bivio.proof.checklists.story import Hole, told

# Unlike a time limit, a size is the same on every machine. ABC's cost rises steeply with the plant's own state.
ROUTINE_SIZE, ROUTINE_SIZE_AT_A_BIG_PLANT, BIG_PLANT = 6000, 1500, 120
RUNS_BEFORE_ABC, RUNS_IN_ITS_PLACE = 2048, 16384
TOO_LARGE = f"it is too large for a routine proof, and {RUNS_IN_ITS_PLACE:,} random runs found no hole"
TOO_SLOW = f"its routine proof ran out of time, and {RUNS_BEFORE_ABC:,} random runs found no hole"
_MOST_HOLES = 12


@dataclass
class Decision:
    """It is proved if it has neither holes nor a reason."""

    holes: list[Hole] = field(default_factory=list)
    reason: str = ""  # why it is undecided
    rests_on: list[Checklist] = field(default_factory=list)  # it hands over to these, which are proved by themselves


def size_of(moves: Moves) -> int:
    """Its steps, times the plant's pieces of state."""
    return _states(moves) * len({move.spot for move in moves.all if move.step})


def _states(moves: Moves) -> int:
    return sum(not slot.rules for slot in moves.checklist.model.slots)


def _is_large(moves: Moves) -> bool:
    return size_of(moves) > (ROUTINE_SIZE_AT_A_BIG_PLANT if _states(moves) > BIG_PLANT else ROUTINE_SIZE)


def decide(plant: Checklists, checklist: Checklist, sweeps: int, abc: Abc, seconds: float, insist: bool) -> Decision:
    """A hand-over ends the run, unless something is then owed that the other procedure is not proved to settle."""
    deadline, holes = time.monotonic() + seconds, [each for each in checklist.model.properties if each.finding]
    premises = Premises(sweeps, holes, plant.cards, plant.openings(checklist))
    try:
        for whole in (False, True):
            circuit = ChecklistCircuit(plant.moves(checklist, whole), premises)
            found, reason = _failing(circuit, abc, deadline, insist)
            if not found or any(each.move.kind != "handed-over" for each in found):
                break
        return Decision(holes_in(plant, circuit, found), reason, list(circuit.moves.handed_to))
    except AbcError as error:
        return Decision(reason=str(error))


def holes_in(plant: Checklists, circuit: ChecklistCircuit, found: dict[Failure, Run]) -> list[Hole]:
    """One of each kind at each item, the unsafe first."""
    distinct: dict[object, Failure] = {}
    for each in sorted(found, key=lambda it: (not it.unsafe, len(found[it]))):
        if each.move.kind != "handed-over":
            distinct.setdefault((each.kind, each.move.item, each.about and each.about.record.id.place), each)
    runs = shortened(circuit, {each: found[each] for each in list(distinct.values())[:_MOST_HOLES]})
    return [told(plant.base.installations, circuit, failure, run) for failure, run in runs.items()]


def _failing(circuit: ChecklistCircuit, abc: Abc, deadline: float, insist: bool) -> tuple[dict[Failure, Run], str]:
    """The failures, or else why it is not known that there are none."""
    failures, large = blamed(circuit), _is_large(circuit.moves)
    if found := rehearse(circuit, failures, seed=0, runs=RUNS_IN_ITS_PLACE if large else RUNS_BEFORE_ABC):
        return found, ""
    if large and not insist:
        return {}, TOO_LARGE
    for unsafe in (False, True):
        asked = [each for each in failures if each.unsafe == unsafe]
        answer = _ask(circuit, asked, abc, deadline) if asked else {}
        if answer is None:
            return {}, "not decided in the time allowed" if insist else TOO_SLOW
        if answer:
            return answer, ""
    return {}, ""


def _ask(exact: ChecklistCircuit, asked: list[Failure], abc: Abc, deadline: float) -> dict[Failure, Run] | None:
    """Nothing if time ran out.

    Limits that bear on every event make ABC many times slower. What holds without them holds with them, so each is put
    back only when a run that ABC finds has gone past it.
    """
    waived = frozenset({FAULTS, *(duty.id for _, duty in exact.at_once(None))})
    while time.monotonic() < deadline:
        circuit = ChecklistCircuit(exact.moves, exact.premises, waived)
        aig, failures = circuit.aig, [each for each in blamed(circuit) if each.unsafe == asked[0].unsafe]
        aiger = aig.aiger([aig.some(each.literal for each in failures)], circuit.following)
        answer = abc.decide_unmerged(aiger, len(aig.inputs), deadline - time.monotonic())
        if not answer.traces:
            return {} if answer.never else None
        run = [sum(bit << n for n, bit in enumerate(bits)) for bits in answer.traces[0]]
        if found := first_failure(exact, asked, run):
            return found
        if not waived:
            raise AbcError("ABC's trace does not replay")
        waived -= limits_met(exact, run) & waived or waived
    return None
