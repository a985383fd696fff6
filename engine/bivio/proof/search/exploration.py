"""Thousands of seeded runs at once, each in its own bit of a big integer.

Each round starts again from samples that are rare, so the runs go far deeper than chance would take them.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from operator import and_, or_

import numpy as np

from bivio.proof.search.question import Claim, Question, Run
from bivio.proof.search.samples import Bits, Numbers, Samples, packed, some_of, spelt, unpacked

_LANES, _TICKS = 2048, 6  # in a round
_FAR_LANES, _FAR_TICKS = 128, 20
_NARROWINGS = 6
_PATIENCE = 3  # rounds in which no stop is newly reached
_EAGER = 30  # half the lanes are this many times keener to move onward


class Exploration:
    def __init__(self, question: Question) -> None:
        self.question, self.chance = question, np.random.default_rng(0)
        self.samples = [Samples(question) for _ in question.scopes]
        self._lanes = min(_LANES, 16 * question.basic)
        self.runs: dict[int, Run] = {}  # by failure
        self._steps: list[tuple[Numbers, Numbers]] = []  # for each lane at each tick, the step before and its number
        self._firsts = [0]
        kinds = [kind for kind, _ in question.offers]
        weights = {"fault": 0.3, "onward": 1 / max(1, kinds.count("onward"))}
        self._weights = np.array([weights.get(kind, 1.0) for kind in kinds])
        self._onward = slice(len(kinds) - kinds.count("onward"), None)
        self._timers = np.flatnonzero(np.array(kinds) == "timer")
        self._offered = np.ones((len(question.scopes), len(kinds)))
        self._lots = 1 / (self.chance.standard_exponential(2 * self._lanes * len(kinds), np.float32) + 1e-9)
        for scope in range(len(self.samples)):
            self.follow(scope, [(None, each) for each in ([question.idle], *question.leads)])

    def follow(self, scope: int, trials: Sequence[tuple[int | None, Run]]) -> None:
        """Takes each run from its sample, or else from the start."""
        walk = _Walk(self, scope, [sample for sample, _ in trials])
        for tick in range(max(len(run) for _, run in trials)):
            numbers = [run[tick] if tick < len(run) else self.question.idle for _, run in trials]
            walk.tick(np.resize(numbers, walk.lanes), keep=True)

    def explore(self, scope: int, least: int) -> None:
        """For `least` rounds unless a run fails, and then for as long as it comes to new stops."""
        reached, patience = 0, _PATIENCE
        while ((least := least - 1) >= 0 and not self.runs) or (patience := patience - 1) > 0:
            self._wander(scope, self.rare(scope))
            if reached < (reached := int(self.samples[scope].stops.any(axis=1).sum())):
                patience = _PATIENCE

    def hunt(self, scope: int, claims: Sequence[Claim]) -> None:
        """Wanders from samples that nearly break these claims, and keeps only those that do."""
        samples, chance, starts = self.samples[scope], self.chance, list[int]()
        for number in range(max(len(claims), self._lanes // 16)):
            body, stops = claims[number % len(claims)]
            stop = 0 if 0 in stops else chance.choice(sorted(stops))
            for words, bits in samples.nearest(stop, chance.permutation(body).tolist())[-1:]:
                starts += some_of(words, bits, 8, chance)
        if starts:
            self._wander(scope, starts, claims)

    def carry_on(self, scope: int, starts: list[int]) -> None:
        """A few long runs, since what is new at one stop is likely to be new at all that follow."""
        self._wander(scope, starts, far=True)

    def _wander(self, scope: int, starts: list[int], breaking: Sequence[Claim] = (), far: bool = False) -> None:
        """An input is the likelier to be taken, the less often it has been on offer."""
        lanes, ticks = (_FAR_LANES, _FAR_TICKS) if far else (self._lanes, _TICKS)
        walk, chance = _Walk(self, scope, np.resize(starts, lanes).tolist()), self.chance
        offers = walk.tick(np.full(lanes, self.question.idle), keep=False)
        eagerness = np.where(chance.random((lanes, 1)) < 0.5, _EAGER, 1).astype(np.float32) * (_EAGER if far else 1)
        for tick in range(ticks):
            self._offered[scope] += offers.sum(axis=0)
            weights = (self._weights * self._offered[scope] ** -0.4).astype(np.float32)
            first = chance.integers(len(self._lots) - offers.size)
            lots = self._lots[first : first + offers.size].reshape(offers.shape) * weights * offers
            lots[:, self._onward] *= eagerness
            lots[:, self._timers] *= np.where(offers[:, -1:], 1, eagerness)
            offers = walk.tick(lots.argmax(axis=1), keep=far or tick % 2 == 1 or bool(breaking), breaking=breaking)

    def rare(self, scope: int) -> list[int]:
        """One from each of many random corners. A rare sample has a corner to itself, so it is picked often."""
        samples, chance, starts = self.samples[scope], self.chance, list[int]()
        leaving, corners = 2 * samples.atoms - 2, self._lanes // 16
        unusual = [fact for fact, share in enumerate(samples.shares()) if 0 < share <= 0.5] or [leaving]
        stops = chance.choice(np.flatnonzero(samples.stops.any(axis=1)), corners) * chance.integers(2, size=corners)
        for stop, facts in zip(stops, chance.choice(unusual, (corners, 2 * _NARROWINGS)).tolist(), strict=True):
            first = [leaving] if not stop and chance.random() < 0.6 else []
            for words, bits in samples.nearest(stop, first + facts)[-_NARROWINGS:]:
                starts += some_of(words, bits, 1, chance)
        return starts

    def stepped(self, before: Numbers, numbers: Numbers) -> Numbers:
        self._steps.append((before, numbers))
        self._firsts.append(self._firsts[-1] + len(before))
        return np.arange(*self._firsts[-2:])

    def run_to(self, step: int) -> Run:
        run = []
        while step >= 0:
            tick = int(np.searchsorted(self._firsts, step, side="right")) - 1
            step, number = (int(each[step - self._firsts[tick]]) for each in self._steps[tick])
            run.append(number)
        return [number for number in reversed(run) if number != self.question.idle]


class _Walk:
    """A tick that would leave the scope is not taken."""

    def __init__(self, exploration: Exploration, scope: int, starts: Sequence[int | None]) -> None:
        self.exploration, self.question, self.scope = exploration, exploration.question, scope
        self.lanes = -(-len(starts) // 8) * 8
        samples, size = exploration.samples[scope], len(self.question.following)
        starts = [starts[lane % len(starts)] for lane in range(self.lanes)]
        states = b"".join(bytes(-(-size // 8)) if it is None else samples.latches[it] for it in starts)
        self.latches = packed(np.unpackbits(np.frombuffer(states, np.uint8).reshape(self.lanes, -1), 1, size).T)
        self.steps = np.array([-1 if it is None else samples.steps[it] for it in starts])

    def tick(self, numbers: Numbers, keep: bool, breaking: Sequence[Claim] = ()) -> Bits:
        """Returns what is on offer after it."""
        question, exploration = self.question, self.exploration
        inputs = spelt(numbers, len(question.aig.inputs))
        values = question.aig.evaluated(inputs, self.latches, (1 << self.lanes) - 1)
        steps = exploration.stepped(self.steps, numbers)
        if any(values[goal] for scope in question.scopes for goal in scope.goals):
            for failure, literal in enumerate(question.failures):
                if values[literal] and failure not in exploration.runs:
                    exploration.runs[failure] = exploration.run_to(int(steps[values[literal].bit_length() - 1]))
        moved = values[question.scopes[self.scope].stays]
        pairs = zip(self.latches, question.following, strict=True)
        self.latches = [old ^ (old ^ values[new]) & moved for old, new in pairs]
        self.steps = np.where(unpacked([moved], self.lanes)[0], steps, self.steps)
        if breaking:
            moved &= reduce(or_, (self._breaks(each, values) for each in breaking))
        if keep and moved:
            states = np.packbits(np.ascontiguousarray(unpacked(self.latches, self.lanes).T), axis=1)
            latches = states.view(f"V{states.shape[1]}").ravel().tolist()
            rows = unpacked([values[each.next] for each in (*question.atoms, *question.stops)], self.lanes)
            lanes = np.flatnonzero(unpacked([moved], self.lanes)).tolist()
            exploration.samples[self.scope].add(lanes, latches, rows, steps)
        return np.ascontiguousarray(unpacked([values[literal] for _, literal in question.offers], self.lanes).T)

    def _breaks(self, claim: Claim, values: list[int]) -> int:
        """The lanes in which this tick does, but only one of them: the rest would add little."""
        atoms, stops = self.question.atoms, self.question.stops
        lanes = reduce(and_, (values[atoms[fact >> 1].next ^ fact & 1] for fact in claim.body), -1)
        lanes &= reduce(or_, (values[stops[each].next] for each in claim.stops)) if lanes else 0
        return lanes & -lanes
