"""A checklist's circuit as a question for the search, with a name for everything that a claim may mention."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from pathlib import PurePosixPath

from bivio.model import terms
from bivio.proof.aig import TRUE, Aig
from bivio.proof.checklists.blame import Blamed
from bivio.proof.checklists.circuit import ChecklistCircuit, Failure
from bivio.proof.checklists.moves import Move, Spot
from bivio.proof.circuit import settled
from bivio.proof.search.question import Atom, Question, Scope


def question_of(circuit: ChecklistCircuit, blamed: Blamed) -> Question:
    aig, model, now = circuit.aig, circuit.model, circuit.now

    def later(literals: list[int]) -> list[int]:
        return aig.a_tick_later(literals, circuit.following)

    def atoms(named: list[tuple[str, int]]) -> list[Atom]:
        return [Atom(*pair, after) for pair, after in zip(named, later([it for _, it in named]), strict=True)]

    state = _distinct([*_named(circuit, derived=False), *circuit.chosen.items(), *circuit.flags.items()])
    every = _distinct([*state, *_named(circuit, derived=True)])
    names, before = _stops(circuit)
    failing = aig.some(circuit.others[each] for each in model.actions if each.is_fault)
    bounded, *excused = later([circuit.within_bounds, *blamed.excuses])
    stays = aig.some([failing ^ 1, bounded])
    unsafe, other = (_goals(aig, [it for it in blamed.failures if it.unsafe == which]) for which in (True, False))
    plain = aig.some([circuit.has_faults(2), *blamed.excuses]) ^ 1
    proved = (each for each in model.properties if not each.finding)
    offered = zip(circuit.events, map(circuit.offer, circuit.events), strict=True)
    offers = [(kind, aig.both(now.truth(term), circuit.free(event))) for event, (kind, term) in offered]
    offers += [("onward", each) for each in circuit.may_go]
    return Question(
        aig,
        circuit.following,
        atoms([*every, ("opening", aig.some(circuit.showing.values()))]),
        len(state),
        atoms(list(zip(names, [circuit.running ^ 1, *circuit.at.values()], strict=True))),
        before,
        premise=now.truth(terms.every([settled(model.automatic), *(it.holds for it in proved)])),
        structure=aig.every(circuit.structure),
        scopes=[
            Scope(circuit.within_bounds, stays, unsafe),
            Scope(plain, aig.both(stays, aig.some(excused) ^ 1), other),
        ],
        failures=[each.literal for each in blamed.failures],
        offers=list(zip([kind for kind, _ in offers], later([it for _, it in offers]), strict=True)),
    )


def _goals(aig: Aig, failures: list[Failure]) -> list[int]:
    alike: dict[object, list[int]] = defaultdict(list)
    for each in failures:
        alike[each.kind, each.about.id if each.about else each.move.item].append(each.literal)
    return [aig.some(literals) for literals in alike.values()]


def _distinct(named: list[tuple[str, int]]) -> list[tuple[str, int]]:
    first: dict[int, tuple[str, int]] = {}
    for name, literal in named:
        first.setdefault(literal & ~1, (name, literal))
    return [(name, literal) for name, literal in first.values() if literal > TRUE]


def _named(circuit: ChecklistCircuit, derived: bool) -> Iterator[tuple[str, int]]:
    for number, slot in enumerate(circuit.model.slots):
        if bool(slot.rules) == derived:
            for value, literal in circuit.now.word(number).items():
                if value is not False:
                    yield slot.name if value is True else f"{slot.name}={value}", literal


def _stops(circuit: ChecklistCircuit) -> tuple[list[str], list[set[int]]]:
    """Each is named for what was last done or is awaited, which outlasts most edits; and those that lead to it."""
    numbers = {spot: number for number, spot in enumerate(circuit.stops, 1)}
    names, before = ["", *("" for _ in numbers)], [set[int]() for _ in range(len(numbers) + 1)]
    coming: dict[Spot, set[int]] = defaultdict(set, {spot: {0} for _, spot in circuit.moves.openings.values()})

    def arrive(spot: Spot, move: Move, sources: set[int]) -> None:
        before[numbers[spot]] |= sources
        name = f"{PurePosixPath(move.spot.file).stem} {move.action.id if move.action else move.kind}"
        names[numbers[spot]] = names[numbers[spot]] or name

    for move in circuit.moves.all:
        sources = coming[move.spot]
        if move.is_pause:
            arrive(move.spot, move, sources)
            sources = set()
        sources = sources | ({numbers[move.spot]} if move.spot in numbers else set())
        for _, spot in move.onward:
            if move.action or move.kind == "round":
                arrive(spot, move, sources)
            else:
                coming[spot] |= sources
    return names, before
