"""Learns claims that hold at the start, that no tick can break while they all hold, and that rule out every failure.

Where the solver finds a tick that breaks a claim, the samples say whether its state is real. If it is, the claim was a
wrong guess. If it is not, the reason is guessed, and is a claim to be checked in its turn.
"""

from __future__ import annotations

import math
import time
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import chain

import numpy as np

from bivio.proof.search.exploration import Exploration
from bivio.proof.search.guesses import SURE, Guesses
from bivio.proof.search.question import Answer, Body, Claim, Hints, Question, Run
from bivio.proof.search.samples import some_of
from bivio.proof.search.solver import Break, Solver

_ATOMS_TO_A_ROUND = 20
_TRIALS, _BATCH = 32, 256  # samples from which one break is tried, and all the breaks of a pass
_FEW_GUESSES = 60  # beyond these, the hints were not good enough to spare the full random runs
_PATIENCE = 200  # guesses at a goal, the first time
_WORTH_CARRYING_ON = 16  # samples
_AHEAD = 2  # how much further than the nearest unchecked claim a pass goes
_HUNTS, _WORTH_A_HUNT = 2, 8  # for each doubtful guess, and guesses to a hunt
_DOUBTFUL = 2.0  # a guess less convincing than this is dropped once nothing needs it
_REMEMBERED = 4  # ticks of the way from a claim towards a failure


@dataclass
class _Standing:
    """Of the claim with one body."""

    stops: frozenset[int] = frozenset()
    called_for: set[int] = field(default_factory=set)  # the stops at which it was, before it was widened
    onward: Run = field(default_factory=list)
    doubtful: bool = False
    hunts: int = 0  # still to be made for it
    checked: bool = False
    keepers: set[Body] = field(default_factory=set)


def answer(question: Question, hints: Hints, seconds: float) -> Answer:
    """The random runs are made however short the time. With good hints a few will do."""
    deadline, exploration = time.monotonic() + seconds, Exploration(question)
    efforts = [(0, _FEW_GUESSES)] * any(hints.claims) + [(question.basic // _ATOMS_TO_A_ROUND, math.inf)]
    claims = list(hints.claims)
    for rounds, guesses in efforts:
        for scope in range(len(claims)):
            exploration.explore(scope, rounds)
        for scope in range(len(claims)):
            if exploration.runs or time.monotonic() >= deadline:
                return Answer(exploration.runs, unfinished=claims)
            learner = _Learner(exploration, scope, [*chain(*claims[: scope + 1])], hints.bodies)
            if (done := learner.learn(deadline, guesses)) and learner.has_turned_back:  # and proved more than it needs
                learner = _Learner(exploration, scope, learner.proved, [])
                learner.learn(math.inf, math.inf)
            claims[scope] = learner.proved if done else [*learner.proved, *learner.hints_left]
            if not done:
                break
        else:
            return Answer(claims=claims)
    return Answer(exploration.runs, unfinished=claims)


class _Learner:
    def __init__(self, exploration: Exploration, scope: int, hints: Sequence[Claim], bodies: Sequence[Body]) -> None:
        self.exploration, self.scope, self.samples = exploration, scope, exploration.samples[scope]
        self.guesses = Guesses(question := exploration.question, self.samples, bodies)
        self.solver = Solver(question, question.scopes[scope], self.guesses.shares)
        self.safety, self.standing = _Standing(), dict[Body, _Standing]()
        self.goal, self.has_turned_back = 0, False
        self._proved: dict[Body, frozenset[int]] = {}
        self._surprises: list[int] = []  # samples that have lately refuted a guess
        for body, stops in hints:
            if stops := stops - self.samples.stops_showing(body):
                self._assume(Claim(body, stops)).called_for |= stops

    @property
    def proved(self) -> list[Claim]:
        return [Claim(*each) for each in self._proved.items()]

    @property
    def hints_left(self) -> list[Claim]:
        return [Claim(body, each.stops) for body, each in self.standing.items()]

    def _assume(self, claim: Claim) -> _Standing:
        standing = self.standing.setdefault(claim.body, _Standing())
        standing.stops, standing.checked = standing.stops | claim.stops, False
        self.solver.assume(Claim(claim.body, standing.stops))
        return standing

    def _narrow(self, body: Body, stops: frozenset[int]) -> None:
        for each in (self.safety, *self.standing.values()):
            each.checked &= body not in each.keepers
        self.solver.withdraw(body)
        if stops:
            self.standing[body].stops = frozenset()
            self._assume(Claim(body, stops)).called_for &= stops
        else:
            del self.standing[body]

    def learn(self, deadline: float, guesses: float) -> bool:
        """A goal at a time, leaving a hard one until the others have given what they can.

        False if a run fails, or time or the guesses run out.
        """
        waiting = deque((goal, _PATIENCE) for goal in range(len(self.exploration.question.scopes[self.scope].goals)))
        while waiting:
            if self.exploration.runs or time.monotonic() >= deadline or self.guesses.made > guesses:
                return False
            self.goal, patience = waiting.popleft()
            if not self._attempt(deadline, min(guesses, self.guesses.made + patience)):
                waiting.append((self.goal, 2 * patience))
                self.has_turned_back = True
            self._settle()
        return True

    def _attempt(self, deadline: float, guesses: float) -> bool:
        self.safety = _Standing()
        while not self.exploration.runs and time.monotonic() < deadline:
            trials, needed = [] if self.safety.checked else self._check(None), self._needed()
            unchecked = [each for each in needed if not self.standing[each].checked]
            if self.safety.checked and not unchecked:
                return True
            if self.guesses.made > guesses:
                break
            for idle in [it for it, its in self.standing.items() if its.doubtful and it not in needed]:
                self._narrow(idle, frozenset())
            if self._hunt(unchecked):
                needed = self._needed()
                unchecked = [it for it in needed if not self.standing[it].checked]
            for body in unchecked:
                further = needed[body] - needed[unchecked[0]]
                # Those further off may be needed only by a wrong guess, which the trials are about to show up.
                if further > (_AHEAD if len(trials) < _BATCH else 0) or time.monotonic() >= deadline:
                    break
                trials += self._check(body)
            if trials:
                self._try(trials)
        return False

    def _settle(self) -> None:
        """The needed claims that keep one another are proved. The other guesses go, lest they mislead."""
        sound = {it: self.standing[it] for it in self._needed() if self.standing[it].checked}
        while loose := [body for body, each in sound.items() if not each.keepers <= sound.keys()]:
            for body in loose:
                del sound[body]
        for body, each in sound.items():
            self.solver.settle(Claim(body, each.stops))
            self._proved[body] = self._proved.get(body, frozenset()) | each.stops
            self.guesses.serve(body)
            del self.standing[body]
        for body in [it for it, its in self.standing.items() if its.onward]:  # a hint has none
            self._narrow(body, frozenset())
        for each in self.standing.values():
            each.checked = False

    def _hunt(self, unchecked: list[Body]) -> bool:
        """Random runs show up a wrong guess far more cheaply than the solver. Returns whether any were made."""
        hunted = False
        while True:
            doubtful = [it for it in unchecked if it in self.standing and self.standing[it].hunts]
            if len(doubtful) < _WORTH_A_HUNT:
                return hunted
            for each in doubtful:
                self.standing[each].hunts -= 1
            hunted, since = True, self.samples.words
            self.exploration.hunt(self.scope, [Claim(it, self.standing[it].stops) for it in doubtful])
            self._strike_off(since)

    def _needed(self) -> dict[Body, int]:
        """Those that ruling out failure now rests on, each with its distance, the nearest first."""
        needed = dict.fromkeys(sorted(self.safety.keepers & self.standing.keys()), 0)
        for body in (waiting := list(needed)):
            further = sorted(it for it in self.standing[body].keepers if it in self.standing and it not in needed)
            needed |= dict.fromkeys(further, needed[body] + 1)
            waiting += further
        return needed

    def _check(self, body: Body | None) -> list[tuple[int, Run]]:
        """Guesses until the claim is kept, or a sample breaks it. Returns the runs that may refute something."""
        standing = self.safety if body is None else self.standing[body]
        trials, chance = list[tuple[int, Run]](), self.exploration.chance
        while isinstance(found := self.solver.check(self.goal if body is None else Claim(body, standing.stops)), Break):
            onward = [found.number, *standing.onward][:_REMEMBERED]
            near = self.samples.nearest(found.stop, found.body[::-1])
            if len(near) > len(found.body):
                return trials + [(it, onward) for it in some_of(*near[-1], _TRIALS, chance)]
            conviction, guess = self.guesses.best(found.body, found.implied, found.stop)
            standing.keepers.add(guess.body)
            guessed = self._assume(guess)
            guessed.called_for.add(found.stop)
            if conviction >= SURE:
                self.guesses.serve(guess.body)
            guessed.onward, guessed.doubtful = onward, conviction < _DOUBTFUL
            guessed.hunts = _HUNTS if guessed.doubtful else int(conviction < SURE)
            if conviction < _DOUBTFUL / 2 and near:
                trials += [(it, onward) for it in some_of(*near[-1], _TRIALS // 4, chance)]
        standing.keepers, standing.checked = found, True
        return trials

    def _try(self, trials: list[tuple[int, Run]]) -> None:
        since, go = self.samples.words, len(self.exploration.question.offers) - 1
        self.exploration.follow(self.scope, [(it, [*run, *[go] * _REMEMBERED]) for it, run in trials])
        self._strike_off(since)

    def _strike_off(self, since: int) -> None:
        self._narrow_refuted(since)
        if len(self._surprises) >= _WORTH_CARRYING_ON:
            since = self.samples.words
            self.exploration.carry_on(self.scope, self._surprises)
            self._narrow_refuted(since)
            self._surprises.clear()

    def _narrow_refuted(self, since: int) -> None:
        for body, shown in self.samples.refuting(self.standing, since):
            if struck := shown & (standing := self.standing[body]).stops:
                found = self.samples.showing(body, since) & self.samples.stops[min(struck), since:]
                self._surprises += some_of(np.arange(since, self.samples.words), found, 2, self.exploration.chance)
                self._narrow(body, standing.stops & self.guesses.widened(body, standing.called_for))
