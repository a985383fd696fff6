"""Mistakes planted at S. Bartolomeo. Each must fail `check`, or `prove` with a trace that replays."""

import shutil

import pytest

from support import ROOT, Base

PLANTS = "rules/s-bartolomeo/plants/"

AUDITED = {
    "a wrong lie": ("junction", "{D1: reverse}", "{D1: normal}", "route-unwalkable"),
    "a signal cleared by the wrong route": ("junction", "signal: G\n", "signal: H\n", "route-unwalkable"),
    "a lock on the wrong points": ("decomar-siding", "wiring: {lock: lock-20}", "wiring: {lock: desk-lock}", "design"),
    "a lock on two sets of points": ("messina-siding", "{lock: lock-43}", "{lock: lock-42}", "design"),
    "points under a lock that is open at rest": ("messina-siding", "{lock: lock-42,", "{lock: release-42,", "design"),
    "a consent for a route with no crossing": ("keepers-crossing", "way: path-1-2", "way: path-1-3", "design"),
    "a route short of its only section": ("junction", "          sections: circuit-2\n", "", "missing-field"),
}
PROVED = {
    "points with no track locking": (
        "junction", "Tb: points-lever.position in [past-normal, past-reverse]", "Tb: true",
        "a vehicle is on the points while they move",
    ),
    "a crossing left out of a route": (
        "own-barriers", "routes: [route-1-2, route-2-1]", "routes: route-1-2",
        "signal H is clear towards unsafe track",
    ),
}  # fmt: skip


@pytest.fixture
def junction(tmp_path):
    for folder in ("s-bartolomeo", "circular-19-1989"):
        shutil.copytree(ROOT / "rules" / folder, tmp_path / "rules" / folder)
    shutil.copy(ROOT / "rules/roles.yaml", tmp_path / "rules")
    base = Base(tmp_path)
    base.write("rules/rulebook.yaml", "format: 1\nrulebook: {title: T, languages: [en, it], bundled_equipment: true}")
    return base


def plant(base, name, old, new):
    """Changes the first place only, and returns the file with its sound text."""
    file = f"{PLANTS}{name}.yaml"
    sound = base.read(file)
    assert old in sound
    base.write(file, sound.replace(old, new, 1))
    return file, sound


def test_the_junction_as_written_has_no_error(junction):
    assert junction.errors() == []


@pytest.mark.parametrize("fault", AUDITED)
def test_check_names_a_fault_in_the_table(junction, fault):
    *change, code = AUDITED[fault]
    plant(junction, *change)
    assert code in {error["code"] for error in junction.errors()}


@pytest.mark.parametrize(
    ("change", "hazard"),
    [
        (("junction", "{id: F, type: signal,", "{id: F, type: signal, wiring: {clears: true},"), "F is clear towards"),
        (("signalling-1989", "clears: home-lever.position != normal", "clears: true"), "D is clear on its own"),
        (("signalling-1989", "clears: consent-1-2.stands or", "clears: true or"), "A is clear with no outward"),
    ],
)
def test_check_names_a_signal_that_is_always_clear(junction, change, hazard):
    plant(junction, *change)
    assert any(hazard in error["message"] for error in junction.errors())


@pytest.mark.parametrize("fault", PROVED)
def test_prove_gives_a_trace_that_replays_only_with_the_fault(junction, abc, fault):
    *change, hazard = PROVED[fault]
    sound = plant(junction, *change)
    result = junction.prove_until(hazard, "--plant", "s-bartolomeo", "--edition", "typed")
    found = [it for it in result.json["properties"] if it["result"] == "violated" and it["id"].startswith("ground-")]
    traces = [it["scenario"] for it in found if hazard in it["scenario"]]
    assert result.status == 1
    assert traces, [it["scenario"] for it in found]
    junction.write("features/trace.feature", traces[0])
    assert junction.bivio("test", "features/trace.feature").status == 0
    junction.write(*sound)
    assert junction.bivio("test", "features/trace.feature").status == 1


def test_an_order_into_the_open_siding_fails_for_its_hazard(junction):
    text = """\
Feature: F
  Scenario: S
    Given Bivio S. Bartolomeo as equipped in 1980
    And a train approaches from Marittima
    And the agent has unlocked points 104
    And the agent reverses points 104
    When the signaller orders the train past signal E at danger, under the general rules (text not held)
    And a train enters route 1-2
    And the train runs through route 1-2
    And the train leaves route 1-2
    Then the Messina II lamp is dark
"""
    result = junction.bivio("test", junction.write("features/siding.feature", text))
    assert result.status == 1
    assert "the danger is that a vehicle is on points 104 while they move or are not secured" in result.text
