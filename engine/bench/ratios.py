"""Measures each speed target as a ratio of two timings taken side by side. Run it with `make bench`."""

from __future__ import annotations

import compileall
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from bivio import files
from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.abc import Abc, find_abc
from bivio.proof.circuit import Circuit
from bivio.proof.regime import SEALS_INTACT
from bivio.proof.trace import events_of_case
from bivio.scenarios.installation import Installation
from bivio.tables.plant_files import plant_files
from copies import multiply
from stations import line_of_loops

ROOT = files.bundled_root()
PDR_CAP = 150  # seconds
_QUIET: dict[str, Any] = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
_NO_OP_STEPS = 'from behave import step\n\n\n@step("{anything}")\ndef nothing(context, anything):\n    pass\n'

Result = tuple[str, float, float, str]
"""What was measured, its time, the yardstick's time and the target."""


def run(folder: Path, *commands: list[str]) -> tuple[float, int]:
    """Seconds for the commands, started together, and the most memory that any took, in MB."""
    start = time.perf_counter()
    started = [subprocess.Popen([sys.executable, *each], cwd=folder, **_QUIET) for each in commands]
    ended = [os.wait4(each.pid, 0) for each in started]
    if any(status for _, status, _ in ended):
        raise SystemExit(f"{commands} failed in {folder}")
    return time.perf_counter() - start, max(usage.ru_maxrss for _, _, usage in ended) // 1024


def best(measure: Callable[[], float], times: int) -> float:
    return min(measure() for _ in range(times))


def in_turn(work: Callable[[], float], yardstick: Callable[[], float]) -> tuple[float, float]:
    """The best of five each, taken alternately so that a slow spell of the machine falls on both."""
    pairs = [(work(), yardstick()) for _ in range(5)]
    return min(pair[0] for pair in pairs), min(pair[1] for pair in pairs)


def bivio(folder: Path, *arguments: str) -> float:
    return run(folder, ["-m", "bivio", *arguments])[0]


def copy_of_rulebook(folder: Path) -> Path:
    for name in ("rules", "features"):
        shutil.copytree(ROOT / name, folder / name)
    return folder


def station(folder: Path, routes: int) -> tuple[KnowledgeBase, Installation]:
    bivio(folder.parent, "init", folder.name)
    for name, text in plant_files(line_of_loops(routes), "loops", "generated").items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    base = KnowledgeBase(folder)
    return base, base.installations.of(base.book.plants["loops"])[0]


def whole_rulebook(scratch: Path) -> Iterator[Result]:
    real, idle = copy_of_rulebook(scratch / "real"), copy_of_rulebook(scratch / "idle")
    (idle / "features/environment.py").unlink()
    (idle / "features/steps/nothing.py").write_text(_NO_OP_STEPS)
    behave, idling = in_turn(lambda: run(real, ["-m", "behave"])[0], lambda: run(idle, ["-m", "behave"])[0])
    yield "behave / steps that do nothing", behave, idling, "<= 2"

    imports = ["-c", "from pydantic import BaseModel; import behave"]
    checking, importing = in_turn(lambda: bivio(real, "check"), lambda: run(real, imports)[0])
    yield "check / importing pydantic and behave", checking, importing, "<= 3"


def one_event(scratch: Path) -> Iterator[Result]:
    def cost(routes: int) -> float:
        base, installation = station(scratch / f"events-{routes}", routes)
        cases = [case for each in base.procedures() for case in each.all_cases() if case.installation is installation]
        events = [event for case in cases[:48] for event in events_of_case(case)]

        def once() -> float:
            plant, start = installation.at_rest.copy(), time.perf_counter()
            for event in events:
                plant.expire(event) if isinstance(event, int) else plant.do(event)
            return (time.perf_counter() - start) / len(events)

        return best(once, 20)

    yield "one event, 500 routes / 50 routes", cost(500), cost(50), "<= 2"


def ten_copies(scratch: Path) -> Iterator[Result]:
    one, ten = copy_of_rulebook(scratch / "one"), copy_of_rulebook(scratch / "ten")
    multiply(ten, 10)
    for command in ("check", "test", "build"):
        seconds, memory = run(ten, ["-m", "bivio", command])
        yield f"{command}, ten copies / one ({memory} MB)", seconds, bivio(one, command), "<= 12, under 1024 MB"


def proof(scratch: Path) -> Iterator[Result]:
    _, installation = station(scratch / "proof", 160)
    ours = best(lambda: bivio(scratch / "proof", "prove", "--afresh", "--plant", "loops"), 2)
    circuit = Circuit(installation.at_rest, SEALS_INTACT, sweeps=3)
    unsafe = circuit.aig.every(circuit.now.truth(each.holds) for each in installation.model.properties) ^ 1
    start = time.perf_counter()
    answer = Abc(find_abc() or "abc").decide(circuit.aig.aiger([unsafe], circuit.following), 1, PDR_CAP)
    name = f"pdr without lemmas{'' if answer.never else ' (capped)'} / prove, 160 routes"
    yield name, time.perf_counter() - start, ours, ">= 20"


def main() -> None:
    compileall.compile_dir(Path(files.__file__).parent, quiet=1)  # as pip does on installing
    for part in (whole_rulebook, one_event, ten_copies, proof):
        if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
            with tempfile.TemporaryDirectory() as scratch:
                for name, seconds, yardstick, target in part(Path(scratch)):
                    print(
                        f"{name:52} {seconds:9.3g} s {yardstick:9.3g} s {seconds / yardstick:6.1f}  {target}",
                        flush=True,
                    )


if __name__ == "__main__":
    main()
