"""One tick of a circuit as clauses for a SAT solver."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from bivio.proof.aig import FALSE, Aig


class Clauses:
    """Only what the `wanted` literals read. A gate that one other reads is written into it, which halves the work."""

    def __init__(self, aig: Aig, wanted: Sequence[int]) -> None:
        self._gates = aig.cone(wanted)
        self._readers = Counter(literal & ~1 for pair in self._gates.values() for literal in pair)
        self._readers.update({literal & ~1: 2 for literal in wanted})
        self.variables: dict[int, int] = {}
        self._of(wanted)
        self.all = [[-self.of(FALSE)]]
        for gate in reversed(self._gates):
            if gate in self.variables:
                self._define(self.variables[gate], self._parts(gate))

    def of(self, literal: int) -> int:
        variable = self.variables.setdefault(literal & ~1, len(self.variables) + 1)
        return -variable if literal & 1 else variable

    def _of(self, literals: Sequence[int]) -> list[int]:
        return [self.of(each) for each in literals]

    def _is_private(self, literal: int) -> bool:
        return literal in self._gates and self._readers[literal] == 1

    def _parts(self, gate: int) -> list[int]:
        return [
            part for each in self._gates[gate] for part in (self._parts(each) if self._is_private(each) else [each])
        ]

    def _define(self, output: int, parts: list[int]) -> None:
        """The output is true when every part is. Up to two parts are opened, each as "not all of these"."""
        opened = [each for each in parts if len(parts) <= 3 and self._is_private(each ^ 1)][:2]
        if len(opened) == 2 and len(self._parts(opened[0] ^ 1)) * len(self._parts(opened[1] ^ 1)) > 9:
            opened.pop()
        plain = self._of([each for each in parts if each not in opened])
        true = [[output, *(-each for each in plain)]]
        for denied in (self._of(self._parts(each ^ 1)) for each in opened):
            self.all.append([-output, *(-each for each in denied)])
            true = [[*clause, each] for clause in true for each in denied]
        self.all += [*([-output, each] for each in plain), *true]
