"""Faults known from other interlockings are planted, and each must come back as a scenario that replays."""

import os
import shutil

import pytest
import yaml

from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.report import load_report
from support import EQUIPMENT, FEATURE, PLANT, POINTS, ROOT, TABLE

pytestmark = pytest.mark.usefixtures("abc")


def weaken(base, equipment, rule_id, edit):
    """Gives the knowledge base its own copy of a bundled type, with one rule changed."""
    file = yaml.load((ROOT / f"rules/equipment/{equipment}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    (record,) = file["equipment"]
    for each in (it for listed in record.values() if isinstance(listed, list) for it in listed):
        each.pop("cites", None), each.pop("readings", None)
    edit(next(rule for rule in record["rules"] if rule["id"] == rule_id))
    base.write(f"rules/{equipment}.yaml", yaml.dump(file, sort_keys=False))


def without(words):
    def edit(rule):
        kept = [each for each in rule["requires"] if words not in each["that"]]
        assert len(kept) == len(rule["requires"]) - 1
        rule["requires"] = kept

    return edit


def results(base, plant="yard", *extra):
    return {each["id"]: each for each in base.bivio("prove", "--plant", plant, "--json", *extra).json["properties"]}


def replayed(base, suffix, plant="yard"):
    """The counterexample to a property, once plain behave has replayed it."""
    properties = base.prove_until(suffix, "--plant", plant).json["properties"]
    found = [each for each in properties if each["id"].endswith(suffix) and each["result"] == "violated"]
    assert found
    base.write("features/trace.feature", found[0]["scenario"])
    assert base.behave("features/trace.feature").status == 0
    return found[0]["scenario"]


@pytest.mark.parametrize("points", [POINTS, None])
def test_a_sound_table_is_proved(base, points):
    base.import_table(points=points)
    assert {each["result"] for each in results(base).values()} == {"proved"}


@pytest.mark.parametrize(
    "struck", [("A C D", "A D", "A B D", "A D"), ("N,B C", "N,C", "A C D", "C D")], ids=["same lie", "opposed"]
)
def test_a_conflict_missing_from_the_table(base, struck):
    base.import_table(TABLE.replace(*struck[:2]).replace(*struck[2:]))
    assert "two routes hold section" in replayed(base, "one-route")
    base.import_table()
    assert base.behave("features/trace.feature").status == 1  # the trace does not pass on the sound table


def test_two_signals_clearing_in_the_same_instant(base):
    base.import_table("route,from,to,sections,points,conflicts\nB,S1,S3,T1 T2,P1=R,C\nC,S4,S5,T2 T1,P1=R,B\n")
    weaken(base, "route", "route-relay", without("other.locked"))
    at_the_lever = {
        "on": "turn",
        "when": "to == set",
        "requires": {"each": "r in path.route.conflicts", "that": "not r.locked"},
    }
    weaken(base, "route-lever", "release-when-clear", lambda rule: rule.update(at_the_lever))
    scenario = replayed(base, "one-route")
    assert scenario.index("lever B to set") < scenario.index("4 seconds pass") > scenario.index("lever C to set")


def test_points_free_while_occupied(base):
    base.import_table()
    weaken(base, "points", "start-moving", without("track.shows_clear"))
    assert "a wagon stands on section T2" in replayed(base, "still-under-a-train")


def test_a_route_freed_under_a_train(base):
    base.import_table(points=None)
    weaken(base, "route", "freeing", without("section.shows_clear"))
    assert "the train runs through" in replayed(base, "points-right-for-the-train")


def test_a_route_freed_by_another_train(base):
    base.import_table()
    weaken(base, "route", "freeing", lambda rule: rule.update(requires=["trodden", "last(sections).shows_clear"]))
    base.edit("rules/plants/yard/routes.yaml", "treadle: path-route-A.train", "treadle: path-route-E.train")
    assert "the train runs through route E" in replayed(base, "route-A.points-right-for-the-train")


def test_a_locked_route_cancelled_in_front_of_a_train(base):
    base.import_table()
    weaken(base, "route-lever", "release-when-clear", without("section.shows_clear"))
    assert "to release" in replayed(base, "points-right-for-the-train")


def test_a_signal_staying_clear_after_detection_is_lost(base):
    base.import_table()
    weaken(base, "route", "signal-conditions", without("p.detected"))
    assert "have been trailed" in replayed(base, "safe-to-clear")


CROSSING = """\
format: 1
plants:
  - id: crossing
    name: The crossing
    sources: local
    cites: local 1.a
    apparatus:
      - {id: road-lever, type: lever}
      - {id: signal-lever, type: lever}
      - {id: road, type: barriers, wiring: {down: road-lever.position == reverse}}
      - {id: home, type: signal, wiring: {clears: signal-lever.position == reverse and road.proved == closed}}
    rules:
      - {id: lock, cites: local 1.a, says: Proved, on: signal-lever.turn, when: to == reverse, requires: road.proved == closed}
    properties:
      - {id: shut, says: Shut, hazard: the road is open, when: home.proceed, requires: road.position == closed}
"""


def test_a_crossing_proved_only_at_the_lever(base):
    base.write("rules/crossing.yaml", CROSSING)
    assert results(base, "crossing")["shut"]["result"] == "proved"
    base.edit("rules/crossing.yaml", " and road.proved == closed}", "}")
    assert "the road is open" in replayed(base, "shut", "crossing")


def test_a_property_that_the_wiring_alone_makes_true_is_proved(base):
    base.edit(PLANT, "that: release.position == reverse", "that: count(installed(lever)) == 1")
    assert results(base, "quarry")["main-line-kept"]["result"] == "proved"


def test_running_out_of_time_is_unknown(base):
    result = base.bivio("prove", "--timeout", "0", "--json")
    assert (result.status, [each["result"] for each in result.json["properties"]]) == (1, ["unknown"])


def test_a_property_that_holds_emptily_is_not_proved(base):
    base.edit(PLANT, "when: frame.reversed\n", "when: frame.reversed and release.position == normal\n")
    (result,) = results(base, "quarry").values()
    assert (result["result"], "never reached" in result["reason"]) == ("unknown", True)


def test_a_false_lemma_is_not_believed(base):
    base.edit(PLANT, "that: not frame.reversed", "that: true")
    base.edit(
        PLANT, "    rules:\n", "    lemmas: [{id: never, says: Never, requires: not frame.reversed}]\n    rules:\n"
    )
    assert results(base, "quarry")["main-line-kept"]["result"] == "violated"


def test_a_lemma_that_only_an_automatic_rule_breaks_is_not_believed(base):
    base.edit(EQUIPMENT, "    state:\n", "    state:\n      worn: {kind: world}\n")
    own = """\
    rules: [{id: wear, cites: local 1.a, says: It wears, when: frame.reversed, then: {frame.worn: true}}]
    lemmas: [{id: new, says: New, requires: not frame.worn}]
    properties: [{id: sound, says: S, hazard: H, requires: not frame.worn}]
"""
    base.write(PLANT, base.read(PLANT).partition("    properties:\n")[0] + own)
    assert results(base, "quarry", "--no-checklists")["sound"]["result"] == "violated"


def with_a_wagon(base):
    base.edit(
        EQUIPMENT,
        "    state:\n",
        "    faults:\n      wagon: {fails: a wagon is left, when: not inspected and not reversed}\n    state:\n",
    )
    base.edit(EQUIPMENT, "then: {inspected: true}", "then: {inspected: not wagon}")
    hazard = "      - {id: empty, says: Empty, hazard: a wagon is derailed, rests_on_duties: true, when: frame.reversed, requires: not frame.wagon}\n"
    base.edit(PLANT, "    properties:\n", "    properties:\n" + hazard)


def test_the_hazard_of_dropping_a_duty_is_published_beside_its_step(base):
    with_a_wagon(base)
    result = base.bivio("prove", "--json")
    assert [each["duty"] for each in result.json["duties"]] == ["frame.inspect-first"]
    assert (result.status, result.json["checklists"][0]["fault"]) == (1, "frame.wagon")  # it has no branch for one
    page = base.root / "build/site/procedures/enter-the-siding.html"
    base.bivio("build")
    assert "Why this step matters: A wagon is derailed" in page.read_text(encoding="utf-8")
    base.edit(FEATURE, "Not waiting", "Failing to wait")
    base.edit(PLANT, "a wagon is derailed", "a wagon leaves the rails")
    base.edit(EQUIPMENT, "a wagon is left", "a wagon is forgotten")
    assert base.bivio("build").status == 0  # the circuit is the same, so its trace is told in the new words
    assert "Why this step matters: A wagon leaves the rails" in page.read_text(encoding="utf-8")
    base.edit(EQUIPMENT, "when: not inspected and not reversed", "when: not reversed")
    assert base.bivio("build").status == 0
    assert "Why this step matters" not in page.read_text(encoding="utf-8")


def safety_page(base, plant="quarry"):
    assert base.bivio("build").status == 0
    (page,) = (base.root / "build/site/plants").glob(f"{plant}/**/proof.html")
    return page.read_text(encoding="utf-8")


def test_each_count_says_what_it_is_out_of(base):
    with_a_wagon(base)
    base.import_table()
    base.write(
        "rules/more.yaml", "format: 1\nplants:\n- {id: bare, name: Bare}\n- {id: bad, name: Bad, specimen: true}\n"
    )
    text = base.bivio("prove", "--plant", "quarry").text
    for words in (
        "Checked 1 of 3 plant editions",
        "Left out by --plant, --edition or PATH: bare/current, yard/current",
        "Not proved: 1 specimen",
        "2 proved, 0 violated (0 published), 0 unknown, out of 2: that is 2 property records",
        "1 hold only while staff keep their duties",
        "in runs of up to 12 events",
        "0 proved, 1 violated, 0 unknown, 0 not modelled, out of 1",
        "judged by its own wiring",
    ):
        assert words in text
    assert "only against itself" not in text
    assert "With no property, so nothing was proved of the plant itself: bare/current" in base.bivio("prove").text
    assert "Properties: 2. Proved: 2; violated: 0; unknown: 0." in safety_page(base)
    assert "Liste: 1. Dimostrate: 0; violate: 1; non dimostrate: 0." in base.read(
        "build/site/it/plants/quarry/current/proof.html"
    )


def test_an_imported_table_is_said_to_be_judged_only_against_itself(base):
    base.import_table()
    assert {each["judged_against"] for each in results(base).values()} == {"its-own-table"}
    for text in (base.bivio("prove").text, base.bivio("prove", "--json").text, safety_page(base, "yard")):
        assert all(words in text for words in ("only against itself", "wrong lie", "section missing", "diamond"))


# What is saved

BACK_LOCK_GONE = (PLANT, "that: not frame.reversed", "that: true")


def reused(base, *flags):
    return [each["reused"] for each in base.bivio("prove", "--json", *flags).json["plants"]]


def test_only_a_plant_whose_circuit_changed_is_proved_again(base):
    base.write("rules/crossing.yaml", CROSSING)
    assert reused(base) == [False, False]
    base.edit(PLANT, "The points leave", "The blades leave")
    assert reused(base) == [True, True]
    assert "unchanged, so not proved again" in base.bivio("prove").err
    assert reused(base, "--afresh") == [False, False]
    base.edit(*BACK_LOCK_GONE)
    assert reused(base) == [True, False]


@pytest.mark.parametrize(
    "edit",
    [
        BACK_LOCK_GONE,
        (PLANT, "released: release.position == reverse", "released: true"),
        (PLANT, "that: release.position == reverse", "that: release.position == normal"),
        (PLANT, "        when: frame.reversed\n", "        when: frame.reversed\n        rests_on_duties: true\n"),
        (PLANT, "        when: frame.reversed\n", "        when: frame.reversed\n        finding: A hole\n"),
        (PLANT, "    rules:\n", "    lemmas: [{id: x, says: X, requires: not frame.reversed}]\n    rules:\n"),
        (PLANT, "    rules:\n", "    assumptions: [{id: x, says: X, on: release.turn, requires: false}]\n    rules:\n"),
        (EQUIPMENT, "that: inspected", "that: true"),
    ],
)
def test_a_proof_does_not_outlive_a_change(base, edit):
    base.bivio("prove")
    assert list(load_report(KnowledgeBase(base.root), base.root / "build").plants) == ["quarry/current"]
    base.edit(*edit)
    assert load_report(KnowledgeBase(base.root), base.root / "build").plants == {}


def test_a_proof_does_not_outlive_an_upgrade(base, tmp_path, monkeypatch):
    base.bivio("prove")
    with monkeypatch.context() as patch:
        patch.setattr("bivio.proof.store.code_in", lambda *_: "another prover")
        assert "No proof was run" in safety_page(base)
    shutil.copytree(ROOT / "rules", tmp_path / "new/rules")
    monkeypatch.setattr("bivio.files.bundled_root", lambda: tmp_path / "new")
    assert reused(base) == [True]
    lever = tmp_path / "new/rules/equipment/lever.yaml"
    lever.write_text(lever.read_text(encoding="utf-8").replace("position != to", "true"), encoding="utf-8")
    assert reused(base) == [False]


@pytest.mark.parametrize(
    "damage",
    [
        lambda saved: saved[:50],
        lambda saved: b"\xff\x00",
        lambda saved: saved.replace(b'"violated"', b'"proved"'),
        lambda saved: b'{"fingerprint": "0", "plants": {"quarry/current": {"properties": []}}}',
    ],
)
def test_a_damaged_or_old_report_is_not_used(base, damage):
    base.edit(*BACK_LOCK_GONE)
    base.bivio("prove")
    report = base.root / "build/proof/report.json"
    report.write_bytes(damage(report.read_bytes()))
    assert results(base, "quarry")["main-line-kept"]["result"] == "violated"
    assert reused(base) == [True]


def test_an_unknown_result_is_never_reused(base):
    base.bivio("prove", "--timeout", "0")
    assert base.bivio("prove").status == 0


def test_a_trace_is_reworded_or_removed_with_its_plant(base):
    base.write("rules/crossing.yaml", CROSSING)
    base.edit(*BACK_LOCK_GONE)
    base.bivio("prove")
    (trace,) = (base.root / "build/proof").glob("*.feature")
    base.write("build/proof/mine.feature", "Feature: Mine")
    base.edit(PLANT, "the points are reversed with no release", "the frame is loose")
    assert "mine.feature is not a trace of this proof" in base.bivio("prove", "--plant", "crossing").err
    assert base.bivio("test", trace).status == 0
    base.edit(PLANT, "id: main-line-kept", "id: renamed")
    base.bivio("prove", "--plant", "crossing")
    assert [each.name for each in trace.parent.glob("*.feature")] == ["mine.feature"]


# Findings

FRAME_UNLOCKED = (EQUIPMENT, "that: released", "that: true")
PIN = "through: {on: release.turn, when: frame.reversed}"


def with_a_finding(base, *fields):
    lines = "".join(f"        {each}\n" for each in ("finding: No back lock", *fields))
    base.edit(PLANT, "        when: frame.reversed\n", "        when: frame.reversed\n" + lines)


@pytest.mark.parametrize("fields", [[], [PIN]], ids=["unpinned", "pinned"])
def test_a_finding_excuses_its_own_hole_and_no_second_one(base, fields):
    with_a_finding(base, *fields)
    mended = base.bivio("prove")
    assert (mended.status, "no longer holds" in mended.text) == (1, True)
    base.edit(*BACK_LOCK_GONE)
    known = base.bivio("prove")
    assert (known.status, "unpinned" in known.text) == (0, not fields)
    base.edit(*FRAME_UNLOCKED)
    result = base.bivio("prove", "--json")
    (found,) = result.json["properties"]
    assert (result.status, found["result"], found["published_finding"]) == (1, "violated", False)
    assert base.bivio("test", base.root / "build/proof").status == 0


def test_a_pinned_finding_does_not_excuse_another_hole_in_its_place(base):
    with_a_finding(base, PIN)
    base.edit(*FRAME_UNLOCKED)
    result = base.bivio("prove")
    assert (result.status, "not the hole that its finding describes" in result.text) == (1, True)


def test_an_unpinned_finding_may_cover_all_of_its_situation(base):
    with_a_finding(base)
    base.edit(PLANT, "that: release.position == reverse", "that: false")
    base.edit(EQUIPMENT, "that: released", "that: released or inspected")  # two ways to the one last step
    (base.root / FEATURE).unlink()  # its checklist would lead into the hole
    result = base.bivio("prove")
    assert (result.status, "a step like frame.reverse" in result.text) == (0, True)


def test_a_pin_that_excuses_everything_is_pointed_out(base):
    with_a_finding(base, "through: {on: release.turn}")
    base.edit(*BACK_LOCK_GONE)
    assert "excuses every violation" in base.bivio("prove").text


def test_the_trace_of_a_finding_keeps_the_duties_and_is_published_by_kind(base):
    with_a_finding(base, PIN, "finding_kind: question")
    base.edit(*BACK_LOCK_GONE)
    base.write(FEATURE, base.read(FEATURE).partition("  @apparatus")[0])
    assert (
        "sees that the points are clear" in results(base, "quarry")["main-line-kept"]["scenario"]
    )  # the shortest trace would not
    assert "Open question" in base.bivio("prove").text
    page = safety_page(base)
    assert ("Open question" in page, "proved for every run that does not" in page) == (True, True)


@pytest.mark.parametrize(
    ("field", "code"), [("through: {on: release.twist}", "unknown-name"), ("closed_by: nothing", "unknown-name")]
)
def test_a_pin_that_names_nothing_is_refused(base, field, code):
    with_a_finding(base, field)
    assert [each["code"] for each in base.bivio("check", "--json").json["findings"] if each["severity"] == "error"] == [
        code
    ]


def test_the_bundled_gap_is_pinned_and_its_trace_breaks_only_our_duty(rulebook_copy):
    found = [each for each in results(rulebook_copy, "v407", "--no-checklists").values() if each["result"] != "proved"]
    assert [(it["published_finding"], it["finding_kind"], it["warning"]) for it in found] == [(True, "gap", "")] * 2


# When ABC is at fault


@pytest.mark.skipif(os.name == "nt", reason="the stand-ins are shell scripts")
@pytest.mark.parametrize(
    ("script", "cause"),
    [
        ("#!/bin/sh\necho no libfoo >&2; exit 127", "cannot start (exit status 127): no libfoo"),
        ("not a program", "cannot start"),
        ("#!/bin/sh\necho Verification of invariant has failed; echo Property proved", "could not confirm"),
        ("#!/bin/sh\necho Property proved; exit 3", "failed with exit status 3"),
        ("#!/bin/sh\nkill -SEGV $$", "crashed (SIGSEGV)"),
        ("#!/bin/sh\nkill -KILL $$", "was killed (SIGKILL)"),
        ("#!/bin/sh\necho std::bad_alloc >&2; kill -ABRT $$", "ran out of memory"),
        ("#!/bin/sh\nprintf '\\377 what'", "cannot be read"),
        ("#!/bin/sh\necho Output 0 was asserted", "cannot be read"),
        ("#!/bin/sh\necho FALSIFYING OUTPUTS: 0 > witness", "does not replay"),
    ],
)
def test_a_fault_of_abc_is_named_and_not_blamed_on_time(base, tmp_path, monkeypatch, script, cause):
    (tmp_path / "abc").write_text(script)
    (tmp_path / "abc").chmod(0o755)
    monkeypatch.setattr("bivio.cli.prove.find_abc", lambda: str(tmp_path / "abc"))
    result = base.bivio("prove", "--json")
    (found,) = result.json["properties"]
    assert (result.status, found["result"]) == (1, "unknown")
    assert cause in found["reason"]
    assert "time allowed" not in found["reason"]


@pytest.mark.parametrize(("timeout", "status"), [("inf", 0), ("1e300", 0), ("nan", 2), ("-1", 2)])
def test_any_timeout_is_obeyed_or_refused(base, timeout, status):
    assert base.bivio("prove", "--timeout", timeout).status == status


def test_without_abc_only_prove_stops(base, monkeypatch):
    monkeypatch.setattr("bivio.cli.prove.find_abc", lambda: None)
    result = base.bivio("prove")
    assert (result.status, "[prove]" in result.err) == (2, True)
