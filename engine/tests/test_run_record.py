"""The record that `bivio run` keeps."""

import csv
import json
import subprocess
import sys
from unittest import mock

import pytest

from browser.hands import make_yard


@pytest.fixture
def yard(tmp_path):
    return make_yard(tmp_path / "base")


@pytest.mark.parametrize("name", ["run.json", "run.csv"])
def test_a_closed_terminal_loses_nothing(yard, name):
    command = [sys.executable, "-m", "bivio", "run", "open", "--who", "Rossi", "--record", name]
    with subprocess.Popen(command, cwd=yard.root, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as run:
        print("1", file=run.stdin, flush=True)
        next(line for line in run.stdout if line.startswith("The gate?"))
        run.kill()
    text = yard.read(name).lstrip("\ufeff")
    (entry,) = json.loads(text)["entries"] if name == "run.json" else csv.DictReader(text.splitlines())
    assert (entry["who"], entry["text"]) == ("Rossi", "The signaller checks the breaker → The breaker is closed")


def test_going_on_early_is_an_override_and_the_train_is_carried_forward(yard):
    with mock.patch("bivio.cli.walk._now", return_value="2026-07-01T08:30:00+00:00"):
        run = yard.bivio("run", "pass", "--json", typed="\n7\n10:30\n4410\n\n\n\nordered\n\n8\n\n\n").json
    assert [(it["kind"], it["note"]) for it in run["entries"]] == [
        ("done", "No. 7 at 10:30. Line wanted for 4410."),
        ("overridden", "ordered · Waited 0:00 of 5:00"),
        ("done", "No. 8. Train 4410 has gone."),
        ("closed", ""),
    ]
    assert run["status"] == "overridden"


def test_a_time_that_has_run_needs_no_reason(yard):
    hours = (f"2026-07-01T{hour:02}:00:00+00:00" for hour in range(24))
    with mock.patch("bivio.cli.walk._now", side_effect=hours):
        assert yard.bivio("run", "pass", typed="\n7\n\n4410\n\n\n8\n\n\n").status == 0


def test_a_time_that_depends_on_a_choice_is_the_chosen_one(yard):
    choice = "And staff choose the gate:\n| gate | time |\n| north | 2 minutes |\n| south | 3 minutes |"
    steps = f"Given The yard\n{choice}\nScenario: S\nWhen staff wait <time>\nThen the <gate> gate is shut\n"
    yard.write("features/pause.feature", f"Feature: Pause\nBackground:\n{steps}")
    shown = yard.bivio("run", "pause", typed="2\n").text
    assert ("Wait 3 minutes" in shown, "Wait 2 minutes" in shown) == (True, False)


def test_a_byte_that_is_no_letter_does_not_end_the_run(yard, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "utf-8:strict")
    command = [sys.executable, "-m", "bivio", "run", "open"]
    done = subprocess.run(command, cwd=yard.root, input=b"\xff\n", capture_output=True, check=False)
    assert (done.returncode, b"Traceback" in done.stderr) == (1, False)
