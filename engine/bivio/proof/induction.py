"""The inductive step: no event leads from a settled state in which every claim holds to one in which any fails."""

from __future__ import annotations

import os
import time
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Literal, NamedTuple, TypeVar

from bivio.findings import Place
from bivio.model.plant_model import Provision
from bivio.proof.abc import Abc
from bivio.proof.circuit import Circuit, settled

_TO_A_QUERY = 150  # claims
P = TypeVar("P", bound=Provision)


class Step(NamedTuple):
    result: Literal["holds", "unsettled", "fails", "late"]  # unsettled: the circuit has too few sweeps
    kept: int = 0  # the claims that no event was found able to break


def step(
    circuit: Circuit, lemmas: Sequence[Provision], properties: Sequence[Provision], abc: Abc, deadline: float
) -> Step:
    aig, at_rest = circuit.aig, settled(circuit.model.automatic)
    groups = [*_grouped(properties), *_grouped(lemmas)]
    now = aig.every(map(circuit.now.truth, [at_rest, *(each.holds for each in (*lemmas, *properties))]))
    asked = [[at_rest], *([each.holds for each in group] for group in groups)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        breaches = (aig.both(now, aig.every(map(circuit.next.truth, terms)) ^ 1) for terms in asked)
        queries = [pool.submit(_can_be, abc, deadline, aig.aiger([breach], None)) for breach in breaches]
        for query in queries:
            if query.result():
                pool.shutdown(cancel_futures=True)
                return Step("unsettled" if query is queries[0] else "fails")
    kept = sum(len(group) for group, query in zip(groups, queries[1:], strict=True) if query.result() is False)
    return Step("late" if any(query.result() is None for query in queries) else "holds", kept)


def always(circuit: Circuit, properties: Sequence[P], abc: Abc, deadline: float) -> list[P]:
    """Those that hold in every settled state, reachable or not, and so need no induction."""
    aig, groups = circuit.aig, _grouped(properties)
    now = circuit.now.truth(settled(circuit.model.automatic))
    breaches = (aig.both(now, aig.every(circuit.now.truth(each.holds) for each in group) ^ 1) for group in groups)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        answers = list(pool.map(partial(_can_be, abc, deadline), [aig.aiger([each], None) for each in breaches]))
    return [each for group, broken in zip(groups, answers, strict=True) if broken is False for each in group]


def _grouped(claims: Iterable[P]) -> list[list[P]]:
    """Asked a record at a time, the queries are far easier than together, and run side by side."""
    by_record: dict[Place, list[P]] = {}
    for each in claims:
        by_record.setdefault(each.record.id.place, []).append(each)
    return [group[at : at + _TO_A_QUERY] for group in by_record.values() for at in range(0, len(group), _TO_A_QUERY)]


def _can_be(abc: Abc, deadline: float, aiger: bytes) -> bool | None:
    return abc.satisfiable(aiger, seconds) if (seconds := deadline - time.monotonic()) > 0 else None
