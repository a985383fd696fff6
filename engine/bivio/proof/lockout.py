"""Looks for a state from which no lawful run leads back to normal working, though faults may be mended.

A lock-out that is reported is proved by ABC. Finding none is no proof: only a sample of states is tried.
"""

from __future__ import annotations

import time
from collections.abc import Sequence
from itertools import zip_longest

import numpy as np

from bivio.interlocking.engine import Interlocking
from bivio.proof.abc import Abc, AbcError
from bivio.proof.aig import TRUE
from bivio.proof.checklists.circuit import MAX_FAULTS
from bivio.proof.circuit import Circuit
from bivio.proof.normal_working import marks_of_normal_working
from bivio.proof.regime import DUTIES_KEPT, Event
from bivio.proof.search.exploration import Exploration
from bivio.proof.search.question import Atom, Question, Run, Scope
from bivio.proof.search.samples import Bits, Numbers, packed, spelt, unpacked
from bivio.proof.store import WaysBack

_STATES, _ROUNDS = 256, 4


def ways_back(
    at_rest: Interlocking, sweeps: int, runs: Sequence[Sequence[Event]], ways: list[Run], abc: Abc, seconds: float
) -> WaysBack:
    """`runs` come to rare states. `ways` are tried before ABC is asked for one, and end as those that served."""
    deadline, circuit = time.monotonic() + seconds, Circuit(at_rest, DUTIES_KEPT, sweeps, spare=(1, 0))
    if not circuit.events:
        return WaysBack(tried=1)
    numbers = {event: number for number, event in enumerate(circuit.events)}
    exploration = Exploration(_question(circuit, [[numbers[it] for it in run] for run in runs]))
    exploration.explore(0, _ROUNDS)
    samples, starts = exploration.samples[0], list(dict.fromkeys(exploration.rare(0)))[:_STATES]
    states = np.frombuffer(b"".join(samples.latches[it] for it in starts), np.uint8).reshape(len(starts), -1)
    reaching = [exploration.run_to(samples.steps[it]) for it in starts]
    descent = _Descent(circuit, np.unpackbits(states, 1, len(circuit.aig.latches)), reaching)
    found, known = WaysBack(tried=len(starts)), len(ways)
    while (nearest := descent.descend(ways)) is not None:
        way = descent.way_from(nearest, abc, deadline - time.monotonic())
        if way is None:
            found.stopped = "--timeout ran out"
        elif not way:
            found.lockout, found.missing = descent.runs[nearest], np.flatnonzero(descent.away[nearest]).tolist()
        elif way in ways:
            raise AbcError("ABC's way back does not replay")
        if not way:
            break
        ways.append(way)
    if len(ways) == known:  # otherwise the next descent may go differently, and need the others
        ways[:] = [way for way in ways if tuple(way) in descent.used]
    return found


def _question(circuit: Circuit, leads: list[Run]) -> Question:
    aig, model = circuit.aig, circuit.model
    states = (circuit.now.words[slot] for slot in circuit.codes)
    now = [*(literal for word in states for value, literal in word.items() if value is not False), TRUE]
    atoms = [Atom("", *pair) for pair in zip(now, aig.a_tick_later(now, circuit.following), strict=True)]
    faults = {n: circuit.next.truth(n) for n, slot in enumerate(model.slots) if slot.kind == "fault"}
    mended = {effect.slot for action in model.actions for effect in action.effects if effect.value is False}
    lasting = aig.some(literal for slot, literal in faults.items() if slot not in mended)
    offers = [(kind, circuit.next.truth(term)) for kind, term in map(circuit.offer, circuit.events)]
    scope = Scope(TRUE, aig.some([aig.at_least(MAX_FAULTS + 1, faults.values()), lasting]) ^ 1, [])
    return Question(
        aig, circuit.following, atoms, len(atoms), atoms[-1:], [set()], TRUE, TRUE, [scope], [], offers, leads
    )


class _Descent:
    """One state is nearer to normal than another if it has put something back, and disturbed nothing more."""

    def __init__(self, circuit: Circuit, states: Bits, runs: list[Run]) -> None:
        self.circuit, self.states, self.runs = circuit, states, runs  # a row of latches each, and how it was reached
        self.used: set[tuple[int, ...]] = set()
        self.marks = marks_of_normal_working(circuit.now.at_rest)
        self._missing = [circuit.next.truth(term) ^ 1 for _, term in self.marks]
        self._faults = [it for it in circuit.model.actions if it.is_fault]
        self._single = [[number] for number, it in enumerate(circuit.events) if it not in self._faults]
        self._offers = [circuit.next.truth(circuit.offer(circuit.events[it])[1]) for (it,) in self._single]
        every = np.arange(len(states))
        _, self.away, self._offered = self._after(every, [[len(circuit.events)]], 0 * every)  # a row each

    def descend(self, ways: list[Run]) -> int | None:
        """As far as single events and these ways go. Returns the state that is then nearest, unless all are normal."""
        while self.away.any() and (
            self._take(self._single, self._offered) or self._take(ways, np.ones((len(self.away), len(ways)), np.uint8))
        ):
            kept = [it for it in np.unique(self.states, axis=0, return_index=True)[1].tolist() if self.away[it].any()]
            self.states, self.away, self._offered = self.states[kept], self.away[kept], self._offered[kept]
            self.runs = [self.runs[it] for it in kept]
        distances = self.away.sum(axis=1)
        return int(np.where(distances, distances, np.inf).argmin()) if distances.any() else None

    def _after(self, starts: Numbers, ways: list[Run], taken: Numbers) -> list[Bits]:
        """The latches, the missing marks and the single events on offer, after each start has taken its way."""
        aig, lanes = self.circuit.aig, len(starts)
        latches = packed(self.states[starts].T)
        for numbers in zip_longest(*ways, fillvalue=len(self.circuit.events)):
            values = aig.evaluated(spelt(np.take(numbers, taken), len(aig.inputs)), latches, (1 << lanes) - 1)
            latches = [values[each] for each in self.circuit.following]
        rows = (latches, [values[each] for each in self._missing], [values[each] for each in self._offers])
        return [unpacked(each, -(-lanes // 8) * 8)[:, :lanes].T for each in rows]

    def _take(self, ways: list[Run], worth_trying: Bits) -> bool:
        """Each state takes the way that gains it most, if any does."""
        starts, taken = np.nonzero(worth_trying)
        if not len(starts):
            return False
        states, away, offered = self._after(starts, ways, taken)
        gains = np.where((away > self.away[starts]).any(axis=1), 0, (away < self.away[starts]).sum(axis=1))
        for state in np.unique(starts[gains > 0]).tolist():
            best = int(np.where(starts == state, gains, 0).argmax())
            self.states[state], self.away[state], self._offered[state] = states[best], away[best], offered[best]
            self.runs[state] = self.runs[state] + ways[taken[best]]
            self.used.add(tuple(ways[taken[best]]))
        return bool(gains.any())

    def way_from(self, state: int, abc: Abc, seconds: float) -> Run | None:
        """Empty if none leads nearer, so that none leads to normal working. Nothing if time ran out."""
        circuit, aig = self.circuit, self.circuit.aig
        marks = [(circuit.now.truth(term), away) for (_, term), away in zip(self.marks, self.away[state], strict=True)]
        nearer = aig.both(aig.some(it for it, away in marks if away), aig.every(it for it, away in marks if not away))
        failing = aig.some(circuit.happens[each] for each in self._faults)
        following = [aig.choice(failing, *pair) for pair in zip(aig.latches, circuit.following, strict=True)]
        aiger = aig.aiger([nearer], following, start=self.states[state].tolist())
        answer = abc.decide(aiger, len(aig.inputs), seconds)
        if not answer.traces:
            return [] if answer.never else None
        return [circuit.events.index(it) for it in circuit.events_in(answer.traces[0][:-1]) if it not in self._faults]
