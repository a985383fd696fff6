"""Runs ABC, and reads its verdicts. Anything but a plain yes or no is unknown."""

from __future__ import annotations

import importlib.util
import os
import re
import shutil
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

Ticks = list[list[bool]]
"""The circuit's inputs at each tick."""

_CONFLICTS = 5000  # effort for one output at one tick: unlike a time limit, the same on every machine
MISSING = 'The proof needs ABC. In a copy of Bivio run: pip install ".[prove]"; or put yosys-abc or abc on PATH.'


def find_abc() -> str | None:
    wheel = importlib.util.find_spec("pyosys")
    folders = os.pathsep.join(wheel.submodule_search_locations or []) if wheel else ""
    beside = shutil.which("yosys-abc", path=folders) if folders else None
    return beside or next(filter(None, map(shutil.which, ("yosys-abc", "berkeley-abc", "abc"))), None)


@dataclass
class Answer:
    never: bool = False  # no output can ever be true
    traces: dict[int, Ticks] = field(default_factory=dict)  # by output


@dataclass(frozen=True)
class Abc:
    program: str

    def satisfiable(self, aiger: bytes, seconds: float) -> bool | None:
        printed, _ = self._run(aiger, "dsat", seconds)
        found = re.search(r"(?m)^(UN)?SATISFIABLE", printed)
        return not found[1] if found else None

    def decide(self, aiger: bytes, inputs: int, seconds: float) -> Answer:
        printed, witness = self._run(aiger, f"pdr -T {max(1, round(seconds))}; write_cex -n witness", seconds + 2)
        return Answer("Property proved" in printed, _traces(witness, inputs))

    def search(self, aiger: bytes, inputs: int, ticks: int, seconds: float, every: bool = False) -> Answer:
        """Looks for the shortest trace to the first output that has one, or to every output."""
        to_all = f"-a -x -C {_CONFLICTS}" if every else ""
        script = f"bmc3 -g -F {ticks} -T {max(1, round(seconds))} {to_all}; write_cex -n witness"
        return Answer(traces=_traces(self._run(aiger, script, seconds + 5)[1], inputs))

    def _run(self, aiger: bytes, script: str, seconds: float) -> tuple[str, str]:
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            (folder / "plant.aig").write_bytes(aiger)
            command = [self.program, "-s", "-c", f"read_aiger plant.aig; {script}"]
            try:
                done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=seconds, check=False)
            except subprocess.TimeoutExpired:
                return "", ""
            witness = folder / "witness"
            return done.stdout, witness.read_text() if witness.exists() else ""


def _traces(witness: str, inputs: int) -> dict[int, Ticks]:
    traces: dict[int, Ticks] = {}
    for output, block in re.findall(r"(?s)FALSIFYING OUTPUTS:? *\D*(\d+)(.*?)(?=FALSIFYING|\Z)", witness):
        bits = [bit == "1" for bit in re.findall(r"(?m)^pi\d+@\d+=([01])", block)]
        traces[int(output)] = [bits[n : n + inputs] for n in range(0, len(bits), inputs)]
    return traces
