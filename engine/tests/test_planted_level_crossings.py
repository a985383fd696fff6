"""Mistakes planted in the level crossings. Each must fail `check`, or `prove` with a trace that replays."""

import shutil

import pytest

from support import ROOT, Base

SCHEMES = "rules/level-crossings/plants/schemes.yaml"
MOVEMENT = "rules/level-crossings/equipment/crossing-movement.yaml"
UNSAFE, OPEN = "signal A is clear towards unsafe track", "a movement finds the crossing open to the road"

PLANTED = {
    "a signal cleared by the wrong route": ("s-pl1", SCHEMES, "clears: train.clear", "clears: shunt.clear", UNSAFE),
    "a signal cleared by its command alone": ("s-pl3", SCHEMES, "clears: train.clear", "clears: train.called", UNSAFE),
    "the crossing left out of the train's route": (
        "s-pl3", SCHEMES, "movements: [train, shunt], watch: watch, Tc: Tc}", "movements: [shunt], watch: watch, Tc: Tc}", UNSAFE,
    ),
    "a lever that the shunt does not lock": (
        "s-pl1", SCHEMES, "[train, shunt], watch: watch, Tc: Tc, TcS", "[train], watch: watch, Tc: Tc, TcS", OPEN,
    ),
    "a route held by the wrong way": ("s-pl3", SCHEMES, "signal: A, way: way-A", "signal: A, way: way-S", OPEN),
    "no wait for a train that cannot stop": ("s-pl1", MOVEMENT, "that: not signal.ground.close", "that: true", OPEN),
}  # fmt: skip


@pytest.fixture
def crossings(tmp_path):
    others = shutil.ignore_patterns("options.yaml", "specimens.yaml")
    shutil.copytree(ROOT / "rules/level-crossings", tmp_path / "rules/level-crossings", ignore=others)
    shutil.copy(ROOT / "rules/roles.yaml", tmp_path / "rules")
    base = Base(tmp_path)
    base.write("rules/rulebook.yaml", "format: 1\nrulebook: {title: T, languages: [en, it], bundled_equipment: true}")
    return base


def test_check_finds_a_signal_that_is_always_clear(crossings):
    assert crossings.errors() == []
    crossings.edit(SCHEMES, "clears: train.clear", "clears: true")
    assert any(UNSAFE in error["message"] for error in crossings.errors())


def test_check_finds_closure_proved_on_the_lever_alone(crossings):
    crossings.edit(SCHEMES, "TcS: TcS}", "TcS: TcS, proved_on_signal: false}")
    assert any("breaks the design rule" in error["message"] for error in crossings.errors())


@pytest.mark.parametrize("fault", PLANTED)
def test_prove_gives_a_trace_that_replays(crossings, abc, fault):
    plant, file, old, new, hazard = PLANTED[fault]
    crossings.edit(file, old, new)
    result = crossings.prove_until(hazard, "--plant", plant)
    found = [it for it in result.json["properties"] if it["result"] == "violated" and it["id"].startswith("ground-")]
    traces = [it["scenario"] for it in found if hazard in it["scenario"]]
    assert result.status == 1
    assert traces, [it["scenario"] for it in found]
    crossings.write("features/trace.feature", traces[0])
    assert crossings.bivio("test", "features/trace.feature").status == 0
