"""Takes given runs through a checklist's circuit, each in its own bit of a big integer, and shortens them."""

from __future__ import annotations

import random
from collections.abc import Callable, Iterable, Sequence

from bivio.proof.checklists.circuit import ChecklistCircuit, Failure
from bivio.proof.search.question import Run


class Lanes:
    def __init__(self, circuit: ChecklistCircuit, count: int) -> None:
        self.circuit, self.all = circuit, (1 << count) - 1
        self.latches = [0] * len(circuit.aig.latches)

    def tick(self, numbers: dict[int, int]) -> Callable[[int], int]:
        """`numbers` gives the lanes that take each; in the rest nothing happens. Returns each literal's lanes."""
        aig, idle = self.circuit.aig, self.all
        bits = [0] * len(aig.inputs)
        for number, lanes in numbers.items():
            idle &= ~lanes
            bits = [bit | lanes if number >> n & 1 else bit for n, bit in enumerate(bits)]
        values = aig.evaluated([bit | idle for bit in bits], self.latches, self.all)
        self.latches = [values[literal] for literal in self.circuit.following]
        return values.__getitem__


def shortened(circuit: ChecklistCircuit, runs: dict[Failure, Run]) -> dict[Failure, Run]:
    """Each without any tick, or short stretch of ticks, that its failure does not need."""
    best, settled = dict(runs), set[Failure]()
    while trials := [(it, trial) for it in best if it not in settled for trial in _without_some(best[it])]:
        settled = set(best)
        for (failure, trial), ticks in zip(trials, failing_after(circuit, trials), strict=True):
            if ticks and ticks < len(best[failure]):
                best[failure] = trial[:ticks]
                settled.discard(failure)
    return best


def _without_some(run: Run) -> Iterable[Run]:
    chance, places = random.Random(len(run)), range(len(run))
    gaps = [{*range(a, a + size)} for size in (1, 2, 4, 8) for a in places]
    gaps += [{n for n in places if run[n] == number} for number in dict.fromkeys(run)]
    gaps += [{*chance.sample(places, min(size, len(run)))} for size in (2, 2, 3, 5) for _ in places]
    return ([number for n, number in enumerate(run) if n not in gap] for gap in gaps)


def failing_after(circuit: ChecklistCircuit, trials: Sequence[tuple[Failure, Run]]) -> list[int]:
    """How many ticks each run takes to its failure; 0 if it does not come to it."""
    lanes, ticks = Lanes(circuit, len(trials)), [0] * len(trials)
    watching: dict[int, int] = {}
    for lane, (failure, _) in enumerate(trials):
        watching[failure.literal] = watching.get(failure.literal, 0) | 1 << lane
    for tick in range(max(len(run) for _, run in trials) + 1):
        numbers: dict[int, int] = {}
        for lane, (_, run) in enumerate(trials):
            if tick < len(run):
                numbers[run[tick]] = numbers.get(run[tick], 0) | 1 << lane
        value = lanes.tick(numbers)
        for literal, mask in watching.items():
            failed = mask & value(literal)
            watching[literal] &= ~failed
            while failed:
                lane = failed.bit_length() - 1
                ticks[lane] = min(tick + 1, len(trials[lane][1]))
                failed ^= 1 << lane
    return ticks
