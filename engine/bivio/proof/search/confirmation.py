"""Has ABC confirm that claims rule out every failure. A proof rests on this, and on nothing that found the claims."""

from __future__ import annotations

from collections.abc import Sequence

from bivio.proof.abc import Abc
from bivio.proof.aig import FALSE
from bivio.proof.search.question import Claim, Question


def confirmed(question: Question, claims: Sequence[Sequence[Claim]], abc: Abc, seconds: float) -> bool | None:
    """They hold at the start; and from any state in which they hold, no tick fails or breaks one. None if late."""
    aig = question.aig

    def broken(claim: Claim) -> int:
        facts = (question.atoms[fact >> 1].now ^ fact & 1 for fact in claim.body)
        return aig.both(aig.every(facts), aig.some(question.stops[stop].now for stop in sorted(claim.stops)))

    sound = [
        aig.both(question.structure, aig.both(scope.holds, aig.some(map(broken, own))) ^ 1)
        for scope, own in zip(question.scopes, claims, strict=True)
    ]
    at_the_start = aig.evaluated([0] * len(aig.inputs), [0] * len(aig.latches))
    if not all(at_the_start[each] for each in sound):
        return False
    ticks = zip(question.scopes, sound, aig.a_tick_later(sound, question.following), strict=True)
    wrong = aig.some(aig.both(before, aig.some([*scope.goals, after ^ 1])) for scope, before, after in ticks)
    if (wrong := aig.both(question.premise, wrong)) == FALSE:
        return True
    possible = abc.satisfiable(aig.aiger([wrong], None), seconds, hard=True)
    return None if possible is None else not possible
