"""Mistakes planted in the single-line station. Each must fail `check`, or `prove` with a trace that replays."""

import shutil

import pytest

from support import ROOT, Base

TRAFFIC, KEYS = "rules/single-line/plants/traffic.yaml", "rules/single-line/plants/key-c.yaml"

AUDITED = {
    "a wrong facing lie": (TRAFFIC, "points: {points-1: normal}", "points: {points-1: reverse}", "route-unwalkable"),
    "a wrong trailing lie": (
        TRAFFIC,
        "[circuit-2, circuit-1]\n          points: {points-1: reverse}",
        "[circuit-2, circuit-1]\n          points: {points-1: normal}",
        "route-unwalkable",
    ),
    "a route short of a section": (TRAFFIC, "[circuit-1, circuit-2]", "[circuit-1]", "section-missing"),
    "a signal cleared by the wrong route": (TRAFFIC, "signal: starter-I\n", "signal: starter-II\n", "route-unwalkable"),
}
PROVED = {
    "points with no track locking": (
        TRAFFIC,
        "        wiring: {track: circuit-1}\n",
        "",
        "a vehicle is on points 1 while they move",
    ),
    "a signal that is always clear": (
        TRAFFIC,
        "label: S I\n",
        "label: S I\n        wiring: {clears: true}\n",
        "starting signal I is clear towards",
    ),
    "a lock on the wrong leg": (
        KEYS,
        "normal_lock: open-line-lock, reverse_lock: work-site-lock",
        "normal_lock: work-site-lock, reverse_lock: open-line-lock",
        "is clear towards unsafe track",
    ),
    "a route over points 2 taken to avoid them": (
        KEYS,
        "[arrival-II, departure-II]\n          routes_beside: [",
        "[arrival-II]\n          routes_beside: [departure-II, ",
        "starting signal II is clear towards unsafe track",
    ),
    "a derailer on the wrong lock": (
        KEYS,
        "wiring: {lock: derailer-lock}",
        "wiring: {lock: open-line-lock}",
        "a movement runs through points 3",
    ),
}


@pytest.fixture
def station(tmp_path):
    shutil.copytree(ROOT / "rules/single-line", tmp_path / "rules/single-line")
    shutil.copy(ROOT / "rules/roles.yaml", tmp_path / "rules")
    base = Base(tmp_path)
    base.write("rules/rulebook.yaml", "format: 1\nrulebook: {title: T, languages: [en, it], bundled_equipment: true}")
    return base


def test_the_station_as_written_has_no_error(station, tmp_path):
    shutil.copytree(ROOT / "features/single-line", tmp_path / "features/single-line")  # a reading names their steps
    assert station.errors() == []


@pytest.mark.parametrize("fault", AUDITED)
def test_check_names_a_fault_in_the_table(station, fault):
    *change, code = AUDITED[fault]
    station.edit(*change)
    assert code in {error["code"] for error in station.errors()}


@pytest.mark.parametrize("fault", PROVED)
def test_prove_gives_a_trace_that_replays_only_with_the_fault(station, abc, fault):
    file, old, new, hazard = PROVED[fault]
    sound = station.read(file)
    station.edit(file, old, new)
    result = station.prove_until(hazard, "--plant", "single-line")
    found = [it for it in result.json["properties"] if it["result"] == "violated" and it["id"].startswith("ground-")]
    traces = [it["scenario"] for it in found if hazard in it["scenario"]]
    assert result.status == 1
    assert traces, [it["scenario"] for it in found]
    station.write("features/trace.feature", traces[0])
    assert station.bivio("test", "features/trace.feature").status == 0
    station.write(file, sound)
    assert station.bivio("test", "features/trace.feature").status == 1
