"""Runs ABC, and reads its verdicts. It may run out of time; any other lack of an answer is an AbcError."""

from __future__ import annotations

import importlib.util
import os
import re
import shutil
import signal
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

Ticks = list[list[bool]]
"""The circuit's inputs at each tick."""

_CONFLICTS = 5000  # effort for one output at one tick: unlike a time limit, the same on every machine
# Merging the latches and gates that always agree makes pdr several times quicker. The inputs stay as they are.
_SIMPLIFY = "scorr; dc2; print_stats; "
_WORTH_SIMPLIFYING = 100_000  # bytes: on more, a short search is over before the simplifying would be
_COLLAPSED = re.compile(r"\blat = +0\b")  # on a circuit with no latch left, pdr and bmc3 give no verdict
_REFUTED = re.compile(r"Verification of .* failed")
_NO_LIMIT = 1_000_000  # seconds; much longer ones overflow the system's timers
_OUT_OF_TIME = re.compile(r"Reached timeout|\(timeout \d")
_OUT_OF_MEMORY = re.compile(r"bad_alloc|out of memory|cannot allocate memory|alloc\w* fail", re.IGNORECASE)
_NOT_LOADED = (126, 127, 0xC0000135, 0xC000007B)  # exit statuses of a shell or loader, and of Windows
MISSING = 'The proof needs ABC. In a copy of Bivio run: pip install ".[prove]"; or put yosys-abc or abc on PATH.'


def find_abc() -> str | None:
    wheel = importlib.util.find_spec("pyosys")
    folders = os.pathsep.join(wheel.submodule_search_locations or []) if wheel else ""
    beside = shutil.which("yosys-abc", path=folders) if folders else None
    found = beside or next(filter(None, map(shutil.which, ("yosys-abc", "berkeley-abc", "abc"))), None)
    return found and str(Path(found).absolute())  # it is run from another folder


class AbcError(Exception):
    """ABC itself is at fault, and more time would not help."""


@dataclass
class Answer:
    never: bool = False  # no output can ever be true
    traces: dict[int, Ticks] = field(default_factory=dict)  # by output
    out_of_time: bool = False


@dataclass(frozen=True)
class Abc:
    program: str

    def satisfiable(self, aiger: bytes, seconds: float, hard: bool = False) -> bool | None:
        """Nothing if time ran out. Glucose is slower to start, and quicker on a `hard` question."""
        if not (done := self._run(aiger, "&get; &glucose" if hard else "dsat", seconds)):
            return None
        if found := re.search(r"(?m)^(UN)?SATISFIABLE", done[0]):
            return not found[1]
        raise self._fault("gave an answer that cannot be read", done[0])

    def decide(self, aiger: bytes, inputs: int, seconds: float) -> Answer:
        return self._ask(aiger, inputs, "pdr", seconds, "Property proved", _SIMPLIFY)

    def search(self, aiger: bytes, inputs: int, ticks: int, seconds: float, every: bool = False) -> Answer:
        """Looks for the shortest trace to the first output that has one, or to every output."""
        simplify = _SIMPLIFY if len(aiger) < _WORTH_SIMPLIFYING else ""
        to_all = f" -a -x -C {_CONFLICTS}" if every else ""
        command = f"bmc3 -g -F {ticks}{to_all}"
        return self._ask(aiger, inputs, command, seconds, "No output asserted|Explored all", simplify)

    def _ask(self, aiger: bytes, inputs: int, command: str, seconds: float, no_trace: str, first: str) -> Answer:
        """`no_trace` matches what the command prints when it finishes without finding one."""
        limit = f" -T {max(1, round(seconds))}" if seconds < _NO_LIMIT else ""
        script = f"{first}{command}{limit}; write_cex -n witness"
        if seconds <= 0 or not (done := self._run(aiger, script, seconds + 3)):
            return Answer(out_of_time=True)
        printed, witness = done
        if _REFUTED.search(printed):
            raise self._fault("could not confirm its own proof", "")
        if first and _COLLAPSED.search(printed):
            return self._ask(aiger, inputs, command, seconds, no_trace, first="")
        answer = Answer("Property proved" in printed, _traces(witness, inputs), bool(_OUT_OF_TIME.search(printed)))
        if not (answer.traces or answer.out_of_time or re.search(no_trace, printed)):
            raise self._fault("gave an answer that cannot be read", printed)
        return answer

    def _run(self, aiger: bytes, script: str, seconds: float) -> tuple[str, str] | None:
        """What ABC printed, and its witness file. Nothing if time ran out."""
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            (folder / "plant.aig").write_bytes(aiger)
            try:
                done = subprocess.run(
                    [self.program, "-s", "-c", f"read_aiger plant.aig; {script}"],
                    cwd=folder,
                    stdin=subprocess.DEVNULL,
                    capture_output=True,
                    errors="replace",
                    timeout=seconds if seconds < _NO_LIMIT else None,
                    check=False,
                )
            except subprocess.TimeoutExpired:
                return None
            except OSError as error:
                raise self._fault("cannot start", error.strerror or str(error)) from None
            printed = f"{done.stdout}\n{done.stderr}"
            if done.returncode:
                raise self._fault(_ending(done.returncode), printed)
            witness = folder / "witness"
            return printed, witness.read_text(errors="replace") if witness.exists() else ""

    def _fault(self, what: str, printed: str) -> AbcError:
        last = printed.strip().rpartition("\n")[2].strip()[:200]
        cause = "ran out of memory" if _OUT_OF_MEMORY.search(printed) else what
        return AbcError(f"ABC ({self.program}) {cause}" + (f": {last}" if last else ""))


def _ending(status: int) -> str:
    if status in _NOT_LOADED:
        return f"cannot start (exit status {status})"
    if status > 0:
        return f"failed with exit status {status}"
    name = next((each.name for each in signal.Signals if each == -status), f"signal {-status}")
    if name == "SIGKILL":
        return "was killed (SIGKILL), as the system does when memory runs out"
    return (
        f"crashed ({name})" if name in ("SIGSEGV", "SIGABRT", "SIGBUS", "SIGILL", "SIGFPE") else f"was killed ({name})"
    )


def _traces(witness: str, inputs: int) -> dict[int, Ticks]:
    traces: dict[int, Ticks] = {}
    for output, block in re.findall(r"(?s)FALSIFYING OUTPUTS:? *\D*(\d+)(.*?)(?=FALSIFYING|\Z)", witness):
        bits = [bit == "1" for bit in re.findall(r"(?m)^pi\d+@\d+=([01])", block)]
        traces[int(output)] = [bits[n : n + inputs] for n in range(0, len(bits), inputs)]
    return traces
