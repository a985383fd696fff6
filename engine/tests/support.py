"""Drives Bivio as its users do."""

import contextlib
import io
import json
import math
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from unittest import mock

from bivio.cli import main
from bivio.model.wording import say
from bivio.proof.prover import Prover

ROOT = Path(__file__).resolve().parents[2]
FEATURE = "features/enter-the-siding.feature"
EQUIPMENT = "rules/ground-frame.yaml"
PLANT = "rules/quarry-siding.yaml"

TABLE = """\
route,from,to,sections,points,conflicts
A,S1,S2,T1 T2 T3,P1=N,B C
B,S1,S3,T1 T2 T4,P1=R,A C D
C,S4,S5,T4 T2 T1,P1=R,A B D
D,S6,S3,T5 T4,,B C
E,S7,S8,T6,,
"""
POINTS = "points,section\nP1,T2\n"


@dataclass
class Result:
    status: int
    out: str
    err: str

    @property
    def text(self):
        return self.out + self.err

    @property
    def json(self):
        return json.loads(self.out)


def run_process(folder, module, *arguments, python=sys.executable, **options):
    command = [python, "-m", module, *map(str, arguments)]
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", check=False, **options)
    return Result(done.returncode, done.stdout, done.stderr)


@dataclass
class Base:
    root: Path

    def bivio(self, *arguments, rooted=True, typed=""):
        out, err = io.StringIO(), io.StringIO()
        with (
            contextlib.redirect_stdout(out),
            contextlib.redirect_stderr(err),
            mock.patch("sys.stdin", io.StringIO(typed)),
        ):
            status = main([*map(str, arguments), *(["--root", str(self.root)] if rooted else [])])
        return Result(status, out.getvalue(), err.getvalue())

    def prove_until(self, words, *arguments):
        """After one violation the rest get a few seconds, which a busy machine could use up before the one sought."""
        broken_by = Prover._broken_by

        def hurrying(prover, *given):
            broken = broken_by(prover, *given)
            if any(words in f"{each.id} {say(each.hazard, 'en')}" and not each.finding for each in broken):
                prover.deadline = 0
            return broken

        with (
            mock.patch("bivio.proof.prover._AFTER_A_SURPRISE", math.inf),
            mock.patch.object(Prover, "_broken_by", hurrying),
        ):
            return self.bivio("prove", "--json", *arguments)

    def behave(self, *arguments):
        return run_process(self.root, "behave", *arguments)

    def read(self, name):
        return (self.root / name).read_text(encoding="utf-8")

    def write(self, name, content):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def edit(self, name, old, new):
        """Returns the line of the change."""
        text = self.read(name)
        assert old in text
        self.write(name, text.replace(old, new, 1))
        return text[: text.index(old)].count("\n") + 1

    def errors(self):
        return [each for each in self.bivio("check", "--json").json["findings"] if each["severity"] == "error"]

    def only_error(self):
        (error,) = self.errors()
        return error

    def scenario(self, *steps, tags=""):
        """Tests one scenario on the starter plant."""
        lines = ["Feature: Trial", tags, "Scenario: Trial", "Given Quarry Siding", *steps]
        return self.bivio("test", self.write("features/trial.feature", "\n".join(lines)))

    def import_table(self, routes=TABLE, points=POINTS, name="routes.csv"):
        extra = ["--points", self.write("points.csv", points)] if points else []
        return self.bivio("import", self.write(name, routes), *extra, "--plant", "yard", "--replace", "--json")
