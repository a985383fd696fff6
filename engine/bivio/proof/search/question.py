"""What is asked of a circuit, and the answers. It is plain data, so that another process can work on it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from bivio.proof.aig import Aig

Run = list[int]
"""The number that the inputs spell at each tick."""

Body = tuple[int, ...]
"""Facts that are so together. Each is twice an atom's number, plus one if it is denied."""


class Atom(NamedTuple):
    """Something that is true or false of a state, as a literal before the tick and after it."""

    name: str
    now: int
    next: int


class Claim(NamedTuple):
    """The body is never so at any of these stops."""

    body: Body
    stops: frozenset[int]


class Scope(NamedTuple):
    """The states in which some failures count. No run comes back to it once it has left."""

    holds: int
    stays: int  # false only of a tick that leaves it
    goals: list[int]  # the failures that count in it, gathered so that those in one goal have much the same cause


@dataclass
class Question:
    aig: Aig
    following: list[int]
    atoms: list[Atom]  # the last is true where the first stop can be left
    basic: int  # this many of the first atoms and the stop make up the state. The rest are derived from them
    stops: list[Atom]  # exactly one is true, and at the start it is the first
    before: list[set[int]]  # the stops that lead straight to each
    premise: int  # already proved of every reachable state
    structure: int  # so at every tick, by the way that the circuit is built
    scopes: list[Scope]  # each lies within the one before
    failures: list[int]
    offers: list[tuple[str, int]]  # for each input number, its kind and whether it would do anything next
    leads: list[Run] = field(default_factory=list)  # worth taking, as random runs seldom would

    @property
    def idle(self) -> int:
        return (1 << len(self.aig.inputs)) - 1

    @property
    def everywhere(self) -> frozenset[int]:
        return frozenset(range(len(self.stops)))


class Hints(NamedTuple):
    """Wrong ones cost only time."""

    claims: list[list[Claim]]  # by scope: these may well hold
    bodies: list[Body]  # these have served elsewhere


@dataclass
class Answer:
    """With neither runs nor claims, time ran out."""

    runs: dict[int, Run] = field(default_factory=dict)  # by failure
    claims: list[list[Claim]] = field(default_factory=list)  # by scope
    unfinished: list[list[Claim]] = field(default_factory=list)  # for the next search to start from
