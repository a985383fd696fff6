"""Faults known from other interlockings are planted, and each must come back as a scenario that replays."""

import pytest
import yaml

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
    found = [
        each for name, each in results(base, plant).items() if name.endswith(suffix) and each["result"] == "violated"
    ]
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


def test_a_published_finding_must_still_be_a_violation(base):
    base.edit(PLANT, "        when: frame.reversed\n", "        when: frame.reversed\n        finding: A hole\n")
    assert base.bivio("prove").status == 1
    base.edit(PLANT, "that: not frame.reversed", "that: true")
    assert base.bivio("prove").status == 0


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
    assert (result.status, [each["duty"] for each in result.json["duties"]]) == (0, ["frame.inspect-first"])
    page = base.root / "build/site/procedures/enter-the-siding.html"
    base.bivio("build")
    assert "Why this step matters: A wagon is derailed" in page.read_text(encoding="utf-8")
    base.edit(FEATURE, "Not waiting", "Failing to wait")
    base.bivio("build")  # a proof of other files is not shown
    assert "Why this step matters" not in page.read_text(encoding="utf-8")


def test_a_checklist_is_tried_on_faults_with_the_same_symptom(base):
    with_a_wagon(base)
    base.edit(EQUIPMENT, "    faults:\n", "    faults:\n      wire: {fails: a wire is cut}\n")
    base.edit(
        EQUIPMENT,
        "    indications:\n",
        "    indications:\n      alarm: {of: wire or wagon, reads: {true: the alarm rings}}\n",
    )
    base.edit(
        FEATURE, "    When the signaller", "    Given a wire is cut\n    Then the alarm rings\n    When the signaller"
    )
    (gap,) = base.bivio("prove", "--json").json["checklists"]
    assert (gap["fault"], gap["hazard"], gap["line"]) == ("frame.wagon", "empty", 13)


def test_without_abc_only_prove_stops(base, monkeypatch):
    monkeypatch.setattr("bivio.cli.prove.find_abc", lambda: None)
    result = base.bivio("prove")
    assert (result.status, "[prove]" in result.err) == (2, True)
