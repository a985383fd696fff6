"""Asks a SAT solver for a tick that breaks a claim, from a state in which all the claims hold."""

from __future__ import annotations

from itertools import count
from typing import NamedTuple

from pysat.solvers import Minisat22

from bivio.proof.search.clauses import Clauses
from bivio.proof.search.question import Body, Claim, Question, Scope


class Break(NamedTuple):
    """In every state at this stop that shows the body, this input does it."""

    body: Body
    stop: int
    number: int
    implied: Body  # by the body


class Solver:
    def __init__(self, question: Question, scope: Scope, shares: list[float]) -> None:
        atoms, known = [*question.atoms, *question.stops], [question.premise, question.structure, scope.holds]
        states = [literal for each in atoms for literal in (each.now, each.next)]
        clauses = Clauses(question.aig, [*question.aig.inputs, *states, *known, scope.stays, *scope.goals])
        self._now = [clauses.of(each.now ^ denied) for each in question.atoms for denied in (0, 1)]
        self._next = [clauses.of(each.next ^ denied) for each in question.atoms for denied in (0, 1)]
        self._stops = [(clauses.of(each.now), clauses.of(each.next)) for each in question.stops]
        self._inputs = [clauses.of(each) for each in question.aig.inputs]
        self._stays, self._goals = clauses.of(scope.stays), [clauses.of(each) for each in scope.goals]
        self._facts = {literal: fact for fact, literal in enumerate(self._now[:-2])}
        self._broadest = sorted(self._now[: 2 * question.basic], key=lambda literal: -shares[self._facts[literal]])
        self._fresh = count(len(clauses.variables) + 1)
        self._ticks, self._reasons = (Minisat22([*clauses.all, *([clauses.of(it)] for it in known)]) for _ in range(2))
        self._spare = count(len(clauses.variables) + 1)
        self._switches: dict[Body, int] = {}
        self._bodies: dict[int, Body] = {}

    def _elsewhere(self, claim: Claim) -> list[tuple[int, int]]:
        return [literals for stop, literals in enumerate(self._stops) if stop not in claim.stops]

    def assume(self, claim: Claim) -> None:
        """In place of any other with its body."""
        self.withdraw(claim.body)
        switch = self._switches[claim.body] = next(self._fresh)
        self._bodies[switch] = claim.body
        self._ticks.add_clause([-switch, *self._clause(claim)])

    def settle(self, claim: Claim) -> None:
        """For good, since it is proved."""
        self.withdraw(claim.body)
        self._ticks.add_clause(self._clause(claim))

    def _clause(self, claim: Claim) -> list[int]:
        return [*(-self._now[it] for it in claim.body), *(it for it, _ in self._elsewhere(claim))]

    def withdraw(self, body: Body) -> None:
        if switch := self._switches.pop(body, 0):
            del self._bodies[switch]
            self._ticks.add_clause([-switch])

    def check(self, claim: Claim | int) -> Break | set[Body]:
        """Either how it can break, or the claims that keep it. A number stands for a goal."""
        if isinstance(claim, int):
            goal, avoided = [self._goals[claim]], []
        else:
            goal = [self._stays, *(self._next[it] for it in claim.body)]
            avoided = [-it for _, it in self._elsewhere(claim)]
        if not self._ticks.solve([*goal, *avoided, *self._bodies]):
            return {self._bodies[it] for it in self._ticks.get_core() or () if it in self._bodies}
        true = set(self._ticks.get_model())
        stop = next(number for number, (now, _) in enumerate(self._stops) if now in true)
        inputs, state = [it if it in true else -it for it in self._inputs], [it for it in self._broadest if it in true]
        goal += [it for _, it in self._stops if it in true] if avoided else []
        body = self._reason(goal, [*inputs, self._stops[stop][0]], state)
        implied = self._reasons.propagate([self._now[it] for it in body])[1]
        extra = tuple(it for it in map(self._facts.get, implied) if it is not None and it not in body)
        return Break(body, stop, sum(1 << n for n, bit in enumerate(inputs) if bit > 0), extra)

    def _reason(self, goal: list[int], given: list[int], state: list[int]) -> Body:
        """The part of the state that is enough for the goal."""
        missed = next(self._spare)
        self._reasons.add_clause([-missed, *(-it for it in goal)])
        for first in (True, False):
            enough = not self._reasons.solve([missed, *given, *state] if first else [*given, *state, missed])
            assert enough
            core = set(self._reasons.get_core() or ())
            state = [it for it in state if it in core]
        self._reasons.add_clause([-missed])
        return tuple(self._facts[it] for it in state)
