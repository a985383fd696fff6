"""States that runs have really come to, kept a bit each so that all can be asked at once."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import reduce
from operator import and_

import numpy as np
from numpy.typing import NDArray

from bivio.proof.search.question import Body, Question

Words = NDArray[np.uint64]
"""A bit for each sample."""
Bits = NDArray[np.uint8]
Numbers = NDArray[np.intp]

_ALL = ~np.uint64(0)


def unpacked(values: Sequence[int], lanes: int) -> Bits:
    """A row for each value, and a column for each of its bits."""
    packed = np.frombuffer(b"".join(each.to_bytes(lanes // 8, "little") for each in values), np.uint8)
    return np.unpackbits(packed.reshape(len(values), lanes // 8), axis=1, bitorder="little")


def packed(bits: Bits) -> list[int]:
    return [int.from_bytes(row.tobytes(), "little") for row in np.packbits(bits, axis=1, bitorder="little")]


def spelt(numbers: Numbers, inputs: int) -> list[int]:
    """The inputs that give each lane its number."""
    return packed((numbers >> np.arange(inputs)[:, None] & 1).astype(np.uint8))


def count(words: Words) -> int:
    return int(np.bitwise_count(words).sum())


class Samples:
    def __init__(self, question: Question) -> None:
        self.atoms = len(question.atoms)
        self.words = 0  # in use
        self._rows: Words = np.zeros((self.atoms + len(question.stops), 64), np.uint64)
        self.steps: list[int] = []  # for each sample, the last step of a run that comes to it
        self.latches: list[bytes] = []
        self._known: set[bytes] = set()

    def add(self, lanes: Iterable[int], latches: list[bytes], rows: Bits, steps: Numbers) -> None:
        """`rows` has the atoms and then the stops, with a column for each lane."""
        fresh = {latches[lane]: lane for lane in lanes if latches[lane] not in self._known}
        if not fresh:
            return
        self._known.update(fresh)
        new = np.resize(list(fresh.values()), -(-len(fresh) // 64) * 64)
        new = new[np.argsort(rows[self.atoms :].argmax(axis=0)[new], kind="stable")]  # so a stop takes few words
        start, self.words = self.words, self.words + len(new) // 64
        if self.words > self._rows.shape[1]:
            self._rows = np.pad(self._rows, ((0, 0), (0, self.words)))
        self._rows[:, start : self.words] = np.packbits(rows.take(new, axis=1), 1, bitorder="little").view(np.uint64)
        self.steps += steps[new].tolist()
        self.latches += [latches[lane] for lane in new.tolist()]

    @property
    def stops(self) -> Words:
        return self._rows[self.atoms :, : self.words]

    def shares(self) -> list[float]:
        """Of the samples in which each fact is so."""
        true = np.bitwise_count(self._rows[: self.atoms, : self.words]).sum(axis=1) / (64 * self.words)
        return [share for each in true.tolist() for share in (each, 1 - each)]

    def pairs(self) -> NDArray[np.bool_]:
        """True of most pairs of facts that are seen together: it looks at a few thousand samples."""
        facts = self.facts(range(2 * self.atoms), slice(None, None, 1 + self.words // 128))
        bits = np.unpackbits(np.ascontiguousarray(facts).view(np.uint8), axis=1).astype(np.float32)
        return bits @ bits.T > 0

    def facts(self, body: Sequence[int], words: Numbers | slice = slice(None)) -> Words:
        """A row for each fact."""
        facts, rows = np.array(body, np.intp), self._rows[:, : self.words]
        chosen = rows[facts >> 1, words] if isinstance(words, slice) else rows[facts >> 1].take(words, axis=1)
        chosen ^= (facts & 1).astype(np.uint64)[:, None] * _ALL
        return chosen

    def showing(self, body: Sequence[int], since: int = 0) -> Words:
        found: Words = np.bitwise_and.reduce(self.facts(body, slice(since, None)), axis=0)
        return found

    def stops_showing(self, body: Sequence[int], since: int = 0) -> set[int]:
        words = np.flatnonzero(found := self.showing(body, since))
        if not len(words):
            return set()
        return set(
            np.flatnonzero((self._rows[self.atoms :].take(since + words, axis=1) & found[words]).any(axis=1)).tolist()
        )

    def refuting(self, bodies: Iterable[Body], since: int) -> list[tuple[Body, set[int]]]:
        """Those that a sample from this word on shows, each with its stops."""
        new = [int.from_bytes(row.tobytes(), "little") for row in self._rows[: self.atoms, since : self.words]]
        facts, every = [it for row in new for it in (row, ~row)], (1 << 64 * (self.words - since)) - 1
        shown = [body for body in bodies if reduce(and_, map(facts.__getitem__, body), every)]
        return [(body, self.stops_showing(body, since)) for body in shown]

    def nearest(self, stop: int, body: Sequence[int]) -> list[tuple[Numbers, Words]]:
        """Those at the stop, narrowed by each fact in turn that any of them shows: which words, and their bits."""
        words = np.flatnonzero(self.stops[stop])
        narrowed = [left := self.stops[stop][words]]
        for row in self.facts(body, words):
            if np.count_nonzero(both := left & row):
                narrowed.append(left := both)
        return [(words, each) for each in narrowed if len(words)]


def some_of(words: Numbers, bits: Words, most: int, chance: np.random.Generator) -> list[int]:
    """The numbers of samples, each from a word of its own."""
    held = np.flatnonzero(bits)
    taken = held[chance.integers(len(held), size=most)].tolist() if len(held) > most else held.tolist()
    return [64 * int(words[each]) + int(bits[each]).bit_length() - 1 for each in taken]
