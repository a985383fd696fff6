"""Faults planted in the trolley plants. `check` names each, or `prove` gives a trace that replays."""

import shutil

import pytest

from support import ROOT, Base

SHARED = "double-line"
RULEBOOK = "format: 1\nrulebook: {title: Trolleys, languages: [en], bundled_equipment: true}\n"


@pytest.fixture
def trolleys(tmp_path):
    shutil.copytree(ROOT / "rules/trolleys", tmp_path / "rules", ignore=shutil.ignore_patterns("specimens.yaml"))
    shutil.copy(ROOT / "rules/roles.yaml", tmp_path / "rules")
    base = Base(tmp_path)
    base.write("rules/rulebook.yaml", RULEBOOK)
    return base


def lacking(plant, record):
    return plant, "    sources: trolleys\n", f"    sources: trolleys\n    without: {record}\n"


CHECKED = {  # the edit, and what `check` says
    "a station route short of a section": (
        (SHARED, "tracks: [west-throat, track-I]", "tracks: [west-throat]"),
        "train route 01-I follows the track",
    ),
    "a junction route short of a section": (
        ("v401-junction", "tracks: [junction, east-line]", "tracks: [junction]"),
        "train route 01-east follows the track",
    ),
    "a V407 route short of a section": (
        ("v407-apparatus", "tracks: [throat-A, line]", "tracks: [throat-A]"),
        "out of track A1 follows the track",
    ),
    "a route from the wrong signal": (
        ("v350", "signal: signal-08, tracks", "signal: signal-01, tracks"),
        "train route 08-I follows the track",
    ),
    "an inner home always clear": (
        ("v401-multiple", "clears: route-01-I.clear", "clears: true"),
        "03 is clear on its own",
    ),
    "the next station's home always clear": (
        (SHARED, "label: 11\n", "label: 11\n        wiring: {clears: true}\n"),
        "signal 11 is clear with no route",
    ),
    "a V407 entry short of its platform": (
        ("v407-apparatus", "tracks: [throat-A, track-A1]}", "tracks: [throat-A]}"),
        "entry to track A1 holds a platform track",
    ),
    "a closure of the wrong line": ((SHARED, "line: east-line", "line: west-line"), "closes the line at its homes"),
    "a key on the wrong track": (("v407", "stabling: lock-A1", "stabling: lock-A2"), "stabling key A1 bars track A1"),
    "an exit short of its platform": (
        ("v407-apparatus", "tracks: [track-A1, throat-A]", "tracks: [throat-A]"),
        "begins at track A1",
    ),
    "the handle on no branch route": (
        ("v350", "branch], handle: branch-handle", "branch]"),
        "the inhibiting handle acts on train route I-branch",
    ),
}


@pytest.mark.parametrize("fault", CHECKED)
def test_check_names_the_fault(trolleys, fault):
    (file, old, new), cause = CHECKED[fault]
    trolleys.edit(f"rules/plants/{file}.yaml", old, new)
    assert {cause in error["message"] for error in trolleys.errors()} == {True}


PROVED = {  # the plant, the edit, and the hazard
    "a wrong lie at the junction": (
        "v401-junction",
        ("v401-junction", "route-08-west.set or ", ""),
        "08 is clear towards unsafe",
    ),
    "a wrong lie for a trolley": (
        "v401-junction",
        ("v401-junction", " or path-08-01.commanded", ""),
        "turn a trolley off path 08-01",
    ),
    "V350 points freed under a train": (
        "v350",
        lacking("v350", "route-08-I.held-by-its-train"),
        "runs through the branch points",
    ),
    "an outer home always clear": (
        "v401-multiple",
        (SHARED, "any(r.clear for r in installed(remote-route) if r.signal == signal-01)", "true"),
        "01 is clear towards another",
    ),
    "a junction home cleared by the wrong route": (
        "v401-junction",
        (SHARED, "r.signal == signal-08", "r.signal == signal-01"),
        "08 is clear towards unsafe",
    ),
}


@pytest.mark.parametrize("fault", PROVED)
def test_prove_gives_a_trace_that_replays_only_with_the_fault(trolleys, abc, fault):
    plant, (file, old, new), hazard = PROVED[fault]
    file = f"rules/plants/{file}.yaml"
    sound = trolleys.read(file)
    trolleys.edit(file, old, new)
    result = trolleys.prove_until(hazard, "--plant", plant)
    traces = [it["scenario"] for it in result.json["properties"] if it["result"] == "violated"]
    trace = next(each for each in traces if hazard in each)
    trolleys.write("features/trace.feature", trace)
    assert (result.status, trolleys.bivio("test").status) == (1, 0)
    trolleys.write(file, sound)
    assert trolleys.bivio("test").status == 1
