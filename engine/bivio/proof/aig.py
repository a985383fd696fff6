"""An and-inverter graph, and its AIGER file. A literal is twice a node's number, plus one if negated."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import islice, zip_longest

FALSE, TRUE = 0, 1


class Aig:
    def __init__(self, inputs: int, latches: int) -> None:
        self.inputs = [2 * (1 + n) for n in range(inputs)]
        self.latches = [2 * (1 + inputs + n) for n in range(latches)]
        self._first_gate = 1 + inputs + latches
        self._gates: dict[tuple[int, int], int] = {}
        self._bytes, self._gates_encoded = bytearray(), 0

    def both(self, a: int, b: int) -> int:
        if a < b:
            a, b = b, a
        if b == FALSE or a == b ^ 1:
            return FALSE
        if b in (TRUE, a):
            return a
        return self._gates.setdefault((a, b), 2 * (self._first_gate + len(self._gates)))

    def every(self, literals: Iterable[int]) -> int:
        level = list(literals) or [TRUE]
        while len(level) > 1:  # a balanced tree, so that a change to one input rebuilds little of it
            level = [self.both(*level[n : n + 2]) if n + 1 < len(level) else level[n] for n in range(0, len(level), 2)]
        return level[0]

    def some(self, literals: Iterable[int]) -> int:
        return self.every(literal ^ 1 for literal in literals) ^ 1

    def choice(self, test: int, then: int, otherwise: int) -> int:
        if then == otherwise:
            return then
        if then == TRUE or otherwise == FALSE:
            return self.both(self.both(test, then) ^ 1, otherwise ^ 1) ^ 1
        if then == FALSE:
            return self.both(test ^ 1, otherwise)
        return self.both(self.both(test, then) ^ 1, self.both(test ^ 1, otherwise) ^ 1) ^ 1

    def at_least(self, count: int, literals: Iterable[int]) -> int:
        reached = [TRUE] + [FALSE] * count
        for literal in literals:
            reached = [TRUE] + [self.choice(literal, reached[n], reached[n + 1]) for n in range(count)]
        return reached[count]

    def number_is(self, bits: Sequence[int], number: int) -> int:
        return self.every(bit ^ (~number >> n & 1) for n, bit in enumerate(bits))

    def cone(self, literals: Iterable[int]) -> dict[int, tuple[int, int]]:
        """The gates that they read, each after its own inputs."""
        wanted, gates = {literal & ~1 for literal in literals}, {}
        for (a, b), gate in reversed(self._gates.items()):
            if gate in wanted:
                gates[gate] = a, b
                wanted.update((a & ~1, b & ~1))
        return dict(reversed(gates.items()))

    def a_tick_later(self, literals: Sequence[int], following: Sequence[int]) -> list[int]:
        later = dict(zip(self.latches, following, strict=True))

        def of(literal: int) -> int:
            return later.get(literal & ~1, literal & ~1) ^ literal & 1

        for gate, (a, b) in self.cone(literals).items():
            later[gate] = self.both(of(a), of(b))
        return [of(each) for each in literals]

    def evaluated(self, inputs: Sequence[int], latches: Sequence[int], lanes: int = 1) -> list[int]:
        """The value of every literal at one tick, in as many runs side by side as `lanes` has bits."""
        values = [value for node in (0, *inputs, *latches) for value in (node, node ^ lanes)]
        for a, b in self._gates:
            both = values[a] & values[b]
            values += (both, both ^ lanes)
        return values

    def aiger(
        self,
        outputs: Sequence[int],
        following: Sequence[int] | None,
        names: Sequence[str] = (),
        start: Sequence[int] = (),
    ) -> bytes:
        """Binary AIGER. Latches start at 0 unless `start` says so; without `following` they become free inputs."""
        latches = len(following or ())
        nodes = self._first_gate - 1
        head = f"aig {nodes + len(self._gates)} {nodes - latches} {latches} {len(outputs)} {len(self._gates)}\n"
        head += "".join(f"{it} 1\n" if high else f"{it}\n" for it, high in zip_longest(following or (), start))
        head += "".join(f"{literal}\n" for literal in outputs)
        return head.encode() + self._encoded() + "".join(f"o{n} {name}\n" for n, name in enumerate(names)).encode()

    def _encoded(self) -> bytearray:
        """Gates are only ever added, so each is encoded once however many files are written."""
        for (a, b), gate in islice(self._gates.items(), self._gates_encoded, None):
            for delta in (gate - a, a - b):
                while delta > 127:
                    self._bytes.append(delta & 127 | 128)
                    delta >>= 7
                self._bytes.append(delta)
        self._gates_encoded = len(self._gates)
        return self._bytes
