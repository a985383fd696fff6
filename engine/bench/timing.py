"""Times work by the clock and on the processors. The second holds up better on a busy machine."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from bivio import files

_QUIET: dict[str, Any] = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}


class Time(NamedTuple):
    processor: float  # seconds, with those of its children
    clock: float
    memory: int = 0  # MB, of the largest process


class Row(NamedTuple):
    name: str
    work: Time
    yardstick: Time
    target: str


class Bench(NamedTuple):
    scratch: Path
    small: bool  # only to see that a row works
    rounds: int

    def rulebook(self, name: str) -> Path:
        """A copy of the bundled one."""
        folder = self.scratch / name
        if self.small:
            bivio(self.scratch, "init", name)
        for each in () if self.small else ("rules", "features", files.MANUAL):
            shutil.copytree(files.bundled_root() / each, folder / each)
        return folder

    def in_turn(self, work: Callable[[], Time], yardstick: Callable[[], Time]) -> tuple[Time, Time]:
        """The best of each, taken alternately so that a slow spell of the machine falls on both."""
        pairs = [(work(), yardstick()) for _ in range(self.rounds)]
        return min(pair[0] for pair in pairs), min(pair[1] for pair in pairs)


def module(folder: Path, *arguments: str) -> Time:
    start = time.perf_counter()
    started = subprocess.Popen([sys.executable, "-m", *arguments], cwd=folder, **_QUIET)
    _, status, usage = os.wait4(started.pid, 0)
    if status:
        raise SystemExit(f"{' '.join(arguments)} failed in {folder}")
    return Time(usage.ru_utime + usage.ru_stime, time.perf_counter() - start, usage.ru_maxrss // 1024)


def bivio(folder: Path, *arguments: str) -> Time:
    return module(folder, "bivio", *arguments)


def watch(pid: int) -> Callable[[], Time]:
    """Gives what a running process has spent since now. It needs Linux."""

    def spent() -> float:
        fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
        return sum(map(int, fields[11:15])) / os.sysconf("SC_CLK_TCK")

    before, start = spent(), time.perf_counter()
    return lambda: Time(spent() - before, time.perf_counter() - start)
