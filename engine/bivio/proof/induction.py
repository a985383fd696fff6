"""The inductive step: no event leads from a settled state in which every claim holds to one in which any fails."""

from __future__ import annotations

import os
import time
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeVar

from bivio.findings import Place
from bivio.interlocking.engine import Interlocking
from bivio.model import terms
from bivio.model.plant_model import Property, Provision
from bivio.proof.abc import Abc
from bivio.proof.aig import FALSE, Aig
from bivio.proof.circuit import Circuit, Frame, settled
from bivio.proof.regime import Regime

_TO_A_QUERY = 400  # claims
P = TypeVar("P", bound=Provision)


class Step(NamedTuple):
    result: Literal["holds", "unsettled", "fails", "late"]  # unsettled: the circuit has too few sweeps
    kept: int = 0  # the claims that no event was found able to break


@dataclass
class Induction:
    lemmas: Sequence[Provision]
    properties: Sequence[Property]
    abc: Abc
    deadline: float

    def rule_by_rule(self, at_rest: Interlocking, regime: Regime) -> Step:
        """The claims hold after an event's own effects, and again after each rule. This is enough, and far easier."""
        rules = at_rest.model.automatic
        circuit = Circuit(at_rest, regime, sweeps=0, spare=(len(rules), 0))
        aig, now = circuit.aig, circuit.now
        implied = set(self.implied(circuit))
        claims = [*self.lemmas, *(each for each in self.properties if each not in implied)]
        ruled = Frame(aig, at_rest, {slot: now.words[slot] for slot in circuit.codes})
        acts = (now.truth(terms.every([rule.when, rule.met])) for rule in rules)
        chosen = (aig.both(aig.number_is(aig.inputs, number), it) for number, it in enumerate(acts))
        ruled.set([(it, effect) for it, rule in zip(chosen, rules, strict=True) for effect in rule.effects])
        held, groups = _hold(now, claims), _grouped(claims)
        ticks = ((aig.both(held, now.truth(settled(rules))), circuit.next), (held, ruled))
        breaches = (aig.both(before, _hold(after, group) ^ 1) for group in groups for before, after in ticks)
        answers = self._ask(aig, breaches)
        kept = sum(len(group) for n, group in enumerate(groups) if answers[2 * n : 2 * n + 2] == [False, False])
        return Step(_result(answers), kept)

    def settles(self, circuit: Circuit) -> Step:
        """Within the circuit's sweeps."""
        before, groups = self._before(circuit), _grouped(circuit.model.automatic)
        breaches = (circuit.aig.both(before, circuit.next.truth(settled(group)) ^ 1) for group in groups)
        answers = self._ask(circuit.aig, breaches)
        return Step("unsettled" if any(answers) else _result(answers))

    def event_by_event(self, circuit: Circuit) -> Step:
        """For claims that hold only once the rules have settled."""
        before, groups = self._before(circuit), _grouped([*self.properties, *self.lemmas])
        answers = self._ask(circuit.aig, (circuit.aig.both(before, _hold(circuit.next, it) ^ 1) for it in groups))
        return Step(_result(answers), sum(len(it) for it, can in zip(groups, answers, strict=False) if can is False))

    def implied(self, circuit: Circuit) -> list[Property]:
        """The properties that hold in every settled state, reachable or not, in which the lemmas do."""
        aig, now, groups = circuit.aig, circuit.now, _grouped(self.properties)
        before = aig.both(now.truth(settled(circuit.model.automatic)), _hold(now, self.lemmas))
        answers = self._ask(aig, (aig.both(before, _hold(now, group) ^ 1) for group in groups), all_of_them=True)
        return [each for group, can in zip(groups, answers, strict=True) if can is False for each in group]

    def _before(self, circuit: Circuit) -> int:
        claims = _hold(circuit.now, [*self.lemmas, *self.properties])
        return circuit.aig.both(claims, circuit.now.truth(settled(circuit.model.automatic)))

    def _ask(self, aig: Aig, breaches: Iterable[int], all_of_them: bool = False) -> list[bool | None]:
        """Whether each can be, as far as the first that can. Nothing where time ran out."""
        answers = []
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            for query in [pool.submit(self._can_be, each != FALSE and aig.aiger([each], None)) for each in breaches]:
                answers.append(query.result())
                if answers[-1] and not all_of_them:
                    pool.shutdown(cancel_futures=True)
                    break
        return answers

    def _can_be(self, aiger: bytes | Literal[False]) -> bool | None:
        if (seconds := self.deadline - time.monotonic()) <= 0:
            return None
        return self.abc.satisfiable(aiger, seconds) if aiger else False


def _hold(frame: Frame, claims: Iterable[Provision]) -> int:
    return frame.aig.every(frame.truth(each.holds) for each in claims)


def _result(answers: list[bool | None]) -> Literal["holds", "fails", "late"]:
    return "fails" if any(answers) else "late" if None in answers else "holds"


def _grouped(claims: Iterable[P]) -> list[list[P]]:
    """Asked a record at a time, the queries are far easier than together, and run side by side."""
    by_record: dict[Place, list[P]] = {}
    for each in claims:
        by_record.setdefault(each.record.id.place, []).append(each)
    return [group[at : at + _TO_A_QUERY] for group in by_record.values() for at in range(0, len(group), _TO_A_QUERY)]
