"""Measures the proof of a station with a track and moving trains. Give sizes, in routes, to run only those."""

from __future__ import annotations

import json
import sys
import tempfile
import time
from pathlib import Path

from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.abc import Abc, find_abc
from bivio.proof.circuit import Circuit
from bivio.proof.regime import SEALS_INTACT
from timing import bivio

SIZES = (16, 160, 480)
COMPARED = 160  # routes, at which pdr is given TARGET times as long as the proof took
TARGET = 20


def line_of_loops(count: int) -> str:
    """A plant that is only a track: passing loops on a single line, each of which gives eight routes."""
    main, runs, layout = ["end West", "L0"], [], ["{id: L0, type: track-circuit}"]
    for n in range(count):
        main += [
            f"HW{n}>",
            f"TW{n}",
            f"PW{n}",
            f"<MW{n}",
            f"M{n}",
            f"ME{n}>",
            f"TE{n}",
            f"PE{n}",
            f"<HE{n}",
            f"L{n + 1}",
        ]
        runs.append([f"PW{n}", f"<SW{n}", f"S{n}", f"SE{n}>", f"TE{n}", f"PE{n}"])
        layout += [f"{{id: {it}, type: track-circuit}}" for it in (f"TW{n}", f"M{n}", f"S{n}", f"TE{n}", f"L{n + 1}")]
        layout += [f"{{id: P{end}{n}, type: points, wiring: {{track: T{end}{n}}}}}" for end in "WE"]
        layout += [f"{{id: {kind}{end}{n}, type: signal}}" for kind in "HMS" for end in "WE"]
    track = json.dumps([[*main, "end East"], *runs])
    plant = f"id: loops, name: Loops, sources: local, cites: local 1.a, track: {track}, layout: [{', '.join(layout)}]"
    return f"format: 1\nplants: [{{{plant}}}]\n"


def station(folder: Path, routes: int) -> None:
    bivio(folder.parent, "init", folder.name)
    (folder / "rules/loops.yaml").write_text(line_of_loops(routes // 8), encoding="utf-8")
    for command in ("export", "import"):
        bivio(folder, command, "routes.csv", "--plant", "loops")


def without_lemmas(folder: Path, cap: float) -> tuple[float, bool]:
    """Seconds for pdr on the same properties, and whether it finished."""
    base = KnowledgeBase(folder)
    (loops,) = base.installations.of(base.book.plants["loops"])
    circuit = Circuit(loops.at_rest, SEALS_INTACT, sweeps=3)
    unsafe = circuit.aig.every(circuit.now.truth(each.holds) for each in loops.model.properties) ^ 1
    start = time.perf_counter()
    answer = Abc(find_abc() or "abc").decide(circuit.aig.aiger([unsafe], circuit.following), 1, cap)
    return time.perf_counter() - start, answer.never


def main() -> None:
    for routes in map(int, sys.argv[1:] or SIZES):
        with tempfile.TemporaryDirectory() as scratch:
            station(folder := Path(scratch) / "base", routes)
            work, seconds, memory = bivio(folder, "prove", "--plant", "loops", "--timeout", "inf")
            print(
                f"prove, {routes} routes on a track: {seconds:.1f} s, {work:.1f} s of processor, {memory} MB",
                flush=True,
            )
            if routes == COMPARED:
                taken, finished = without_lemmas(folder, TARGET * seconds)
                ending = "" if finished else ", and was stopped unfinished"
                print(f"pdr without lemmas: {taken:.0f} s{ending}. Ratio {taken / seconds:.1f}, target >= {TARGET}")


if __name__ == "__main__":
    main()
