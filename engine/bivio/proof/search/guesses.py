"""Why a state is never seen: the few of its facts that no sample shows together."""

from __future__ import annotations

import random
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from bivio.proof.search.question import Body, Claim, Question
from bivio.proof.search.samples import Samples, Words, count

_PER_FACT = 4  # each further fact makes a claim this many times less likely to be the real reason
_CONVINCING, SURE = 4.0, 50.0
_ATTEMPTS = 3  # at a longer guess, if no short one convinces


class Guesses:
    """A guess is as convincing as the number of samples that chance alone would have had break it."""

    def __init__(self, question: Question, samples: Samples, served: Sequence[Body]) -> None:
        self.question, self.samples, self.chance = question, samples, random.Random(0)
        self.shares = samples.shares()
        self._served: dict[int, list[Body]] = defaultdict(list)  # by their rarest fact
        for body in served:
            self.serve(body)
        self.made = 0
        self._met = samples.pairs()

    def serve(self, body: Body) -> None:
        """A reason that holds at one stop is tried first at the others."""
        if body and body not in (alike := self._served[min(body, key=self.shares.__getitem__)]):
            alike.append(body)

    def best(self, body: Body, implied: Body, stop: int) -> tuple[float, Claim]:
        """No sample shows the whole body at the stop."""
        self.made += 1
        facts = sorted((*body, *implied), key=self.shares.__getitem__)
        conviction, best = self._served_before(facts, stop) or self._by_samples(body, facts, stop)
        best = tuple(sorted(best))
        # A claim about the checklist's own stops is weaker, and seldom needs all that is true of the plant.
        local = (stop and (len(best) < 2 or conviction < SURE)) or self.samples.showing(best).any()
        return conviction, Claim(best, self.widened(best, {stop}) if local else self.question.everywhere)

    def _served_before(self, facts: list[int], stop: int) -> tuple[float, Body] | None:
        """The one that is least seen elsewhere, since that owes least to how staff came to this stop."""
        every, here = frozenset(facts), self.samples.stops[stop]
        seen = {it: self.samples.showing(it) for fact in facts for it in self._served[fact] if every.issuperset(it)}
        fitting = [it for it, words in seen.items() if not np.count_nonzero(words & here)]
        return (SURE, min(fitting, key=lambda it: (count(seen[it]), len(it)))) if fitting else None

    def _by_samples(self, body: Body, facts: list[int], stop: int) -> tuple[float, Body]:
        samples, shares = self.samples, self.shares
        words = np.flatnonzero(samples.stops[stop])
        if not len(words):
            return _CONVINCING, ()
        here = samples.stops[stop][words]
        rows, size, total = samples.facts(facts, words) & here, count(here), 64 * samples.words
        found: dict[Body, float] = {body: -1.0}
        for fact in np.array(facts)[~rows.any(axis=1)].tolist():
            found[(fact,)] = shares[fact] * size / _PER_FACT**2 if samples.showing([fact]).any() else total
        own = np.take(shares, facts)
        unmet = np.triu(~self._met[np.ix_(facts, facts)]) * np.outer(own, own) * total / _PER_FACT**2
        while (likely := unmet.max(initial=0)) > max(0, *found.values()):
            first, second = np.unravel_index(unmet.argmax(), unmet.shape)
            unmet[first, second] = 0
            if np.count_nonzero(samples.showing(pair := (facts[first], facts[second]))):
                self._met[pair] = self._met[pair[::-1]] = True
            else:
                found[pair] = likely
        for attempt in range(_ATTEMPTS):
            if max(found.values()) < _CONVINCING:
                rarest_first = np.argsort(own * [self.chance.random() ** (4 * attempt) for _ in facts], kind="stable")
                kept = _needed(rows, rarest_first.tolist(), here)
                surprise = _surprise(rows[kept], own[kept].tolist(), size)
                found.setdefault(tuple(facts[n] for n in kept), surprise / _PER_FACT ** (len(kept) + (stop > 0)))
        best = max(found, key=found.__getitem__)
        return found[best], best

    def widened(self, body: Body, stops: set[int]) -> frozenset[int]:
        """To the earlier stops at which no sample shows it either, but not back to the first."""
        shown = self.samples.stops_showing(body)
        for stop in (waiting := list(stops := stops - shown)):
            earlier = self.question.before[stop] - stops - shown - {0}
            stops |= earlier
            waiting += earlier
        return frozenset(stops)


def _needed(rows: Words, order: list[int], among: Words) -> list[int]:
    """Drops each row in turn, unless the others would then have a sample in common."""
    later = [among]
    for number in order[:0:-1]:
        later.append(later[-1] & rows[number])
    kept, common = [], later[0]
    for number in order:
        if np.count_nonzero(later.pop() & common):
            kept.append(number)
            common = common & rows[number]
    return sorted(kept)


def _surprise(rows: Words, shares: list[float], size: int) -> float:
    """How many samples would show them all, if the one that matters least were independent of the others."""
    if len(rows) == 1:
        return shares[0] * size
    earlier, later = (np.bitwise_and.accumulate(each) for each in (rows, rows[::-1]))
    others = np.concatenate([later[-2:-1], earlier[:-2] & later[-3::-1] if len(rows) > 2 else rows[:0], earlier[-2:-1]])
    return float((np.bitwise_count(others).sum(axis=1) * shares).min())
