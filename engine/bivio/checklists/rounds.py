"""A loop that counts its attempts. The scenario for a later attempt is reached by going round for it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile

from bivio.checklists.checklist import Item
from bivio.checklists.follower import Follower, Stuck
from bivio.interlocking.engine import Interlocking
from bivio.scenarios.case import CaseStep
from bivio.scenarios.vocabulary import See


def go_round(follower: Follower, first: Item, combination: int, steps: Sequence[CaseStep]) -> None:
    """From a phase's first item, until a scenario's own steps fit. If they never do, not at all."""
    counts = follower.plant.model.counts
    if not (counts and first.ways):
        return
    trial, counted = Follower(follower.plant.copy()), set()
    try:
        while not _fit(steps, trial.plant):
            count = tuple(trial.plant.values[slot] for slot in counts)
            if count in counted or not _comes_round(trial, first, combination):
                return
            counted.add(count)
    except Stuck:
        return
    if tuple(trial.plant.values[slot] for slot in counts) not in counted:
        for _ in counted:
            _comes_round(follower, first, combination)


def _comes_round(follower: Follower, first: Item, combination: int) -> bool:
    way = follower.work(first, combination)
    follower.admit(way.owed, combination, called=False)
    return follower.follow(way.to, combination, until=[first]) is first


def _fit(steps: Sequence[CaseStep], plant: Interlocking) -> bool:
    trial = Follower(plant.copy())
    for step in takewhile(lambda step: step.flow != "call", steps):
        trial.do(step)
        if isinstance(step.meaning, See) and not trial.sees(step):
            return False
    return True
