"""The inductive step: no event leads from a settled state in which every claim holds to one in which any fails."""

from __future__ import annotations

import os
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Literal

from bivio.findings import Place
from bivio.model.plant_model import Provision
from bivio.model.terms import Term
from bivio.proof.abc import Abc
from bivio.proof.circuit import Circuit, settled


def step(
    circuit: Circuit, lemmas: Sequence[Provision], properties: Sequence[Provision], abc: Abc, deadline: float
) -> Literal["holds", "unsettled", "fails"]:
    """It is `unsettled` if the circuit has too few sweeps, and also `fails` if time runs out."""
    # Asked a record at a time, the queries are far easier than together, and run side by side.
    by_record: dict[Place, list[Term]] = {}
    for each in properties:
        by_record.setdefault(each.record.id.place, []).append(each.holds)
    groups = [[settled(circuit.model.automatic)], [each.holds for each in lemmas], *by_record.values()]
    aig = circuit.aig
    now = aig.every(circuit.now.truth(term) for group in groups for term in group)

    def can_break(aiger: bytes) -> bool | None:
        return abc.satisfiable(aiger, seconds) if (seconds := deadline - time.monotonic()) > 0 else None

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        breaches = (aig.both(now, aig.every(map(circuit.next.truth, group)) ^ 1) for group in groups)
        queries = [pool.submit(can_break, aig.aiger([breach], None)) for breach in breaches]
        for query in queries:
            if (broken := query.result()) is not False:
                pool.shutdown(cancel_futures=True)
                return "unsettled" if broken and query is queries[0] else "fails"
    return "holds"
