"""Mistakes planted at Gallese. Each must fail `check`, or `prove` with a trace that replays."""

import re
import shutil

import pytest

from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.abc import Abc
from bivio.proof.checklists.certificates import Certificates
from bivio.proof.checklists.decision import Decider
from bivio.proof.checklists.plant import Checklists
from support import ROOT, Base

ROUTES, LAYOUT = "rules/so5/plants/routes.yaml", "rules/so5/plants/crossover.yaml"

AUDITED = {
    "a route short of a section": (ROUTES, "[circuit-1, circuit-2]", "[circuit-1]", "section-missing"),
    "a signal cleared by the wrong route": (ROUTES, "signal: signal-1S\n", "signal: signal-2S\n", "section-missing"),
    "a route to the wrong line": (ROUTES, "exit: Firenze-1", "exit: Roma-2", "route-unwalkable"),
}
PROVED = {
    "a wrong lie": (
        ROUTES,
        "path: path-1S\n          lie: straight",
        "path: path-1S\n          lie: diverging",
        "signal 1S is clear towards unsafe track",
    ),
    "points locked by the wrong circuit, and so not by their own": (
        LAYOUT,
        "nose: nose-A, track: circuit-1",
        "nose: nose-A, track: circuit-2",
        "a vehicle is on points A while they move",
    ),
    "a signal that is always clear": (
        ROUTES,
        "il segnale 2N}\n",
        "il segnale 2N}\n        wiring: {clears: true}\n",
        "signal 2N is clear towards",
    ),
    "an end left out of the crossover's locking": (
        LAYOUT,
        "ends: [points-A, points-B]",
        "ends: [points-A]",
        "is clear towards unsafe track",
    ),
}


@pytest.fixture
def gallese(tmp_path):
    shutil.copytree(ROOT / "rules/so5", tmp_path / "rules/so5", ignore=shutil.ignore_patterns("specimens.yaml"))
    shutil.copy(ROOT / "rules/roles.yaml", tmp_path / "rules")
    base = Base(tmp_path)
    base.write("rules/rulebook.yaml", "format: 1\nrulebook: {title: T, languages: [en, it], bundled_equipment: true}")
    return base


def test_gallese_as_written_has_no_error(gallese):
    assert gallese.errors() == []


@pytest.mark.parametrize("fault", AUDITED)
def test_check_names_a_fault_in_the_table(gallese, fault):
    *change, code = AUDITED[fault]
    gallese.edit(*change)
    assert code in {error["code"] for error in gallese.errors()}


@pytest.mark.parametrize("fault", PROVED)
def test_prove_gives_a_trace_that_replays_only_with_the_fault(gallese, abc, fault):
    file, old, new, hazard = PROVED[fault]
    sound = gallese.read(file)
    gallese.edit(file, old, new)
    result = gallese.prove_until(hazard, "--plant", "gallese")
    found = [it for it in result.json["properties"] if it["result"] == "violated" and it["id"].startswith("ground-")]
    traces = [it["scenario"] for it in found if hazard in it["scenario"]]
    assert result.status == 1
    assert traces, [it["scenario"] for it in found]
    gallese.write("features/trace.feature", traces[0])
    assert gallese.bivio("test", "features/trace.feature").status == 0
    gallese.write(file, sound)
    assert gallese.bivio("test", "features/trace.feature").status == 1


def test_random_runs_find_the_one_fault_that_a_large_checklist_has_no_branch_for(gallese, abc):
    shutil.copytree(ROOT / "features/so5", gallese.root / "features", ignore=shutil.ignore_patterns("design*"))
    file = "features/local-operation-attended.feature"
    gallese.write(file, re.sub(r"    Scenario: IST has tripped\n(.+\n)+", "", gallese.read(file)))
    base = KnowledgeBase(gallese.root)
    (checklist,) = base.procedure(gallese.root / file).checklists
    none = Certificates("none", gallese.root, gallese.root / "build")
    decision = Decider(Checklists(base, checklist.installation), 3, Abc(abc), none, 0).decide(checklist)
    assert "has no answer when IST is open" in decision.holes[0].message
