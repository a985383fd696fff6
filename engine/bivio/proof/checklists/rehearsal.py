"""Thousands of seeded random runs of a checklist's circuit at once, each in its own bit of a big integer.

They find most failures in a moment, and many at a time. They prove nothing: that is for ABC.
"""

from __future__ import annotations

import random
from collections.abc import Callable, Iterable, Sequence

from bivio.model import terms
from bivio.proof.checklists.circuit import FAULTS, ChecklistCircuit, Failure
from bivio.proof.regime import Event

Run = list[int]
"""The number that the inputs spell at each tick."""

_STRAY_STEPS = 24  # before the opening
_PATIENCE = 8  # half the ticks that may pass with no stop or lap newly reached


class Lanes:
    def __init__(self, circuit: ChecklistCircuit, count: int) -> None:
        self.circuit, self.all = circuit, (1 << count) - 1
        self.latches = [0] * len(circuit.aig.latches)
        self.inputs: list[list[int]] = []

    def tick(self, numbers: dict[int, int]) -> Callable[[int], int]:
        """`numbers` gives the lanes that take each; in the rest nothing happens. Returns each literal's lanes."""
        aig, idle = self.circuit.aig, self.all
        bits = [0] * len(aig.inputs)
        for number, lanes in numbers.items():
            idle &= ~lanes
            bits = [bit | lanes if number >> n & 1 else bit for n, bit in enumerate(bits)]
        self.inputs.append([bit | idle for bit in bits])
        values = aig.evaluated(self.inputs[-1], self.latches, self.all)
        self.latches = [values[literal] for literal in self.circuit.following]
        return values.__getitem__

    def run_of(self, lane: int, ticks: int) -> Run:
        numbers = (sum((bit >> lane & 1) << n for n, bit in enumerate(bits)) for bits in self.inputs[:ticks])
        return [number for number in numbers if number != self.circuit.idle]


def rehearse(circuit: ChecklistCircuit, failures: list[Failure], seed: int, runs: int) -> dict[Failure, Run]:
    """Half the runs stray from the scenarios' ways to the opening. The rest keep to them, with one fault at most."""
    chance, lanes, events = random.Random(seed), Lanes(circuit, runs), circuit.events
    numbers = {event: number for number, event in enumerate(events)}
    offers = [circuit.next.truth(_offered(circuit, event)) for event in events]
    timers = [number for number, event in enumerate(events) if isinstance(event, int)]
    faults = [number for number, event in enumerate(events) if not isinstance(event, int) and event.is_fault]
    others = [number for number in range(len(events)) if number not in (*timers, *faults)]
    leads = chance.sample(circuit.premises.own.leads, min(len(circuit.premises.own.leads), runs // 128))
    fails = circuit.aig.some(each.literal for each in failures)
    will_run = circuit.will_be_at(circuit.stops)
    will_wait = circuit.will_be_at(move.spot for move in circuit.moves.all if move.seconds >= 0)
    share = runs // len(leads)
    blocks = [((1 << share) - 1) << share * n for n in range(len(leads))]
    choosing: dict[int, int] = {}
    for block, (combination, _) in zip(blocks, leads, strict=True):
        number = len(events) + 1 + circuit.combinations.index(combination)
        choosing[number] = choosing.get(number, 0) | block
    value = lanes.tick(choosing)
    found: dict[Failure, Run] = {}

    def some(halvings: int) -> int:
        mask = lanes.all
        for _ in range(halvings):
            mask &= chance.getrandbits(runs)
        return mask

    def deal(among: list[int], free: int, taken: dict[int, int]) -> int:
        """Gives each free lane one of the events on offer in it, and returns the lanes that got none."""
        for halvings in (len(among).bit_length() - 2, 0):
            for number in chance.sample(among, len(among)):
                if mask := free & value(offers[number]):
                    mask &= some(halvings)
                    taken[number], free = taken.get(number, 0) | mask, free & ~mask
        return free

    def stray(free: int, taken: dict[int, int]) -> None:
        timed = free & some(2)
        deal(others, free & ~timed | deal(timers, timed, taken), taken)

    longest = max(len(lead) for _, lead in leads)
    prefix = sorted([*range(longest), *chance.choices(range(-1, longest + 1), k=_STRAY_STEPS)])
    early, restless, calm, busy, plain = some(1), some(1), some(1), some(1), some(1)
    sound = lanes.all  # the lanes that have had no fault

    def fail(mask: int, taken: dict[int, int]) -> int:
        nonlocal sound
        mask &= sound | ~plain
        sound &= ~mask | deal(faults, mask, taken)
        return mask

    for step, again in zip(prefix, [None, *prefix], strict=False):
        taken: dict[int, int] = {}
        if step != again and 0 <= step < longest:
            kept = plain | lanes.all & ~some(3)
            for block, (_, lead) in zip(blocks, leads, strict=True):
                if step < len(lead):
                    event = lead[step]
                    mask = block & kept
                    if numbers[event] in faults:
                        mask &= some(1) & (sound | ~plain)
                        sound &= ~mask
                    taken[numbers[event]] = taken.get(numbers[event], 0) | mask
        else:
            free = lanes.all & ~fail(early & some(4), taken)
            stray(free & ~plain & (restless & (~calm | some(1)) | ~calm & some(2) | some(4)), taken)
            deal(timers, free & plain & some(3), taken)
        value = lanes.tick(taken)
    unvisited, patience = [*circuit.at.values(), *circuit.laps], 3 * _PATIENCE
    while patience := patience - 1:
        if any(map(value, unvisited)):
            unvisited, patience = [each for each in unvisited if not value(each)], max(patience, 2 * _PATIENCE)
        taken = {}
        running = value(will_run)
        failing, straying = fail(some(5) | plain & restless & some(3), taken), (busy & ~plain | ~running) & some(2)
        stray(straying & ~failing, taken)
        free = lanes.all & ~(failing | straying)
        waiting = free & value(will_wait) & ~some(2)
        free = free & ~waiting | deal(timers, waiting, taken)
        taken[len(events)] = free
        value = lanes.tick(taken)
        for failure in failures if value(fails) else ():
            if failure not in found and (mask := value(failure.literal)):
                found[failure] = lanes.run_of(mask.bit_length() - 1, len(lanes.inputs))
    return found


def _offered(circuit: ChecklistCircuit, event: Event) -> terms.Term:
    if isinstance(event, int):
        return circuit.model.timers[event].ready
    return terms.every([event.possible, *(each.holds for each in (*event.rules, *event.duties, *event.assumptions))])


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


def first_failure(circuit: ChecklistCircuit, failures: list[Failure], run: Run) -> dict[Failure, Run]:
    lanes = Lanes(circuit, 1)
    for tick, number in enumerate(run, 1):
        value = lanes.tick({number: 1})
        if failure := next((each for each in failures if value(each.literal)), None):
            return {failure: run[:tick]}
    return {}


def limits_met(circuit: ChecklistCircuit, run: Run) -> set[str]:
    """Those that first hold a run back."""
    lanes, urgent = Lanes(circuit, 1), circuit.at_once(None)
    for number in run:
        value = lanes.tick({number: 1})
        if not value(circuit.within_bounds):
            return {FAULTS}
        if value(circuit.undone):
            return {duty.id for n, duty in urgent if value(circuit.owed[n])}
    return set()
