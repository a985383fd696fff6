"""`prove` on a small checklist that is sound, and on each way of spoiling it."""

import gzip
import json
import shutil
from itertools import count
from types import SimpleNamespace

import pytest

from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.checklists.certificates import Certificates
from bivio.proof.checklists.plant import Checklists
from bivio.proof.search import learning
from bivio.proof.search.exploration import Exploration
from bivio.proof.search.question import Answer
from support import FEATURE

pytestmark = pytest.mark.usefixtures("abc")

RULES, OPEN, ALARM = "rules/gate.yaml", "features/open.feature", "features/alarm.feature"
START = "features/start.feature"
KEPT = "features/certificates/yard.json.gz"
FILES = {
    RULES: """\
format: 1
equipment:
  - id: gate
    name: Gate
    state:
      is_open: {kind: world}
      wanted: {kind: control}
      bolted: {kind: control, initial: true}
      warned: {kind: staff}
      reported: {kind: staff}
    faults:
      stiff: {fails: the gate is stiff}
      cut: {fails: the wire is cut}
    controls:
      unbolt: {by: shunter, says: $who draws the bolt, when: bolted, then: {bolted: false}}
      warn: {by: shunter, says: $who warns the road, then: {warned: true}}
      press: {by: shunter, says: $who presses the button, then: {wanted: true}}
      crank: {by: shunter, says: $who cranks the gate, then: {is_open: true}}
      report: {by: shunter, says: $who reports the wire, then: {reported: cut}}
    indications:
      is_open: {reads: {true: the gate is open, false: the gate is shut}}
      alarm: {of: cut, name: Alarm, reads: {true: the alarm rings, false: the alarm is silent}}
    rules:
      - {id: bolt, cites: local 1.a, says: Bolted, on: [press, crank], requires: {that: not bolted, says: the bolt is drawn}}
      - {id: motor, cites: local 1.a, says: It opens, when: wanted and not stiff, after: 10 seconds, then: {is_open: true}}
    duties:
      - {id: warn-first, cites: local 1.b, says: Warn, to: warn the road first, on: [press, crank], requires: {that: warned, says: the road is warned}}
      - {id: tell, cites: local 1.b, says: Tell, to: report the wire, due: by-the-end, when: cut, requires: reported}
plants:
  - id: yard
    name: The yard
    sources: local
    cites: local 1.a
    way_out: {says: Stop and ring the foreman.}
    apparatus: [{id: gate, type: gate}]
""",
    OPEN: """\
Feature: Open the gate

  Background:
    Given The yard

  @phase
  Rule: Get ready

    Scenario: Ready
      Then the alarm is silent
      When the shunter draws the bolt
      And the shunter warns the road
      And the shunter presses the button
      Then the alarm is silent

  @phase
  Rule: Watch it

    Scenario: The motor opens it
      When 10 seconds pass
      Then the gate is open

    Scenario: It is opened by hand
      Given the gate is stiff
      When 10 seconds pass
      Then the gate is shut
      When the shunter cranks the gate
      Then the gate is open
""",
    ALARM: """\
Feature: Answer the alarm

  Scenario: It is reported
    Given The yard
    And the wire is cut
    Then the alarm rings
    When the shunter draws the bolt
    And the shunter reports the wire
""",
}
WARN, PRESS = "      And the shunter warns the road\n", "      And the shunter presses the button\n"
BY_HAND = "    Scenario: It is opened by hand" + FILES[OPEN].partition("    Scenario: It is opened by hand")[2]


@pytest.fixture
def gate(starter):
    (starter.root / FEATURE).unlink()
    for name, text in FILES.items():
        starter.write(name, text)
    return starter


def prove(base, *flags):
    result = base.bivio("prove", "--plant", "yard", "--json", *flags)
    return result.status, {it["file"]: it["result"] for it in result.json["procedures"]}, result.json["checklists"]


def read_as(base, lists):
    reading = "{id: gaps, title: Gaps, cites: local 1.a, given: Nothing, assumed: Stop, because: Safe"
    base.write("rules/readings.yaml", f"format: 1\nreadings:\n  - {reading}, unprovided: {lists}}}\n")
    base.write(OPEN, "@reading:gaps\n" + base.read(OPEN).removeprefix("@reading:gaps\n"))


def test_a_sound_checklist_is_proved_and_its_page_says_so(gate):
    assert prove(gate) == (0, {ALARM: "proved", OPEN: "proved"}, [])
    assert "Unchanged, so not tried again: 2" in gate.bivio("prove").out
    assert gate.bivio("build").status == 0
    page = gate.read("build/site/procedures/open.html")
    assert all(words in page for words in ("no step breaks a duty", "The gate is stiff", "stop and report"))
    gate.edit(OPEN, "10 seconds", "20 seconds")
    gate.edit(OPEN, "When 10 seconds", "When 20 seconds")
    assert gate.bivio("build").status == 0
    assert "No proof of this checklist" in gate.read("build/site/procedures/open.html")
    assert "no step breaks a duty" in gate.read("build/site/procedures/alarm.html")


@pytest.mark.parametrize(
    ("file", "old", "new", "kind", "words"),
    [
        (OPEN, BY_HAND, "", "no-answer", "has no answer when the gate is shut"),
        (OPEN, WARN, "", "breach", "breaks the duty to warn the road first"),
        (OPEN, WARN + PRESS, PRESS + WARN, "breach", "it is not so that the road is warned"),
        (ALARM, "    And the shunter reports the wire\n", "", "owed", "ends without keeping the duty to report"),
    ],
    ids=["a branch is deleted", "a safety step is deleted", "two steps are swapped", "the report is deleted"],
)
def test_each_slip_is_caught_with_a_scenario_that_replays(gate, file, old, new, kind, words):
    gate.edit(file, old, new)
    status, results, holes = prove(gate)
    assert (status, results[file], holes[0]["kind"], words in holes[0]["message"]) == (1, "violated", kind, True)
    assert gate.bivio("test", gate.root / "build/proof").status == 0


@pytest.mark.parametrize(("work", "kind"), [("warns the road", "breach"), ("draws the bolt", "refused")])
def test_work_hidden_in_a_given_passes_the_tests_and_fails_the_proof(gate, work, kind):
    kept = "draws the bolt" if kind == "breach" else "warns the road"
    gate.edit(OPEN, "When the shunter draws the bolt\n" + WARN, f"When the shunter {kept}\n")
    gate.edit(OPEN, "Given The yard\n", f"Given The yard\n    And the shunter {work}\n")
    assert gate.bivio("test").status == 0
    status, _, holes = prove(gate)
    assert (status, holes[0]["kind"]) == (1, kind)
    assert gate.bivio("test", gate.root / "build/proof").status == 0


def test_what_a_fault_makes_due_at_once_cannot_be_hidden_in_a_given(gate):
    gate.edit(RULES, "due: by-the-end, when: cut", "due: at-once, when: cut")
    report, bolt = "the shunter reports the wire\n", "    When the shunter draws the bolt\n"
    gate.edit(ALARM, f"{bolt}    And {report}", f"    When {report}{bolt}")
    assert prove(gate)[1][ALARM] == "proved"
    gate.edit(ALARM, f"    Then the alarm rings\n    When {report}", f"    And {report}    Then the alarm rings\n")
    assert gate.bivio("test").status == 0
    (hole,) = (it for it in prove(gate)[2] if it["file"] == ALARM)
    assert hole["message"].endswith("begins with the duty to report the wire")


def test_the_solver_finds_a_hole_without_the_random_runs(gate, monkeypatch):
    monkeypatch.setattr("bivio.proof.search.exploration.Exploration.explore", lambda *_: None)
    line = gate.read(OPEN).splitlines().index("      Then the gate is open") + 1
    gate.edit(OPEN, BY_HAND, "")
    assert [(it["file"], it["line"], it["fault"]) for it in prove(gate)[2]] == [(OPEN, line, "gate.stiff")]


def test_a_fault_that_arises_meanwhile_needs_a_checklist_in_the_finder(gate):
    (gate.root / ALARM).unlink()
    result = gate.bivio("prove", "--plant", "yard")
    assert (result.status, "has no answer when the alarm rings" in result.out) == (1, True)
    assert "when the wire is cut, it shows, but the finder has no checklist" in result.out


def test_a_reading_may_leave_a_case_unprovided_for_but_not_one_that_is_answered_or_unsafe(gate):
    read_as(gate, "{found: the gate is stiff}")
    assert [it["kind"] for it in prove(gate)[2]] == ["unprovided"]
    gate.edit(OPEN, BY_HAND, "")
    assert prove(gate)[0] == 0
    assert gate.bivio("build").status == 0
    assert "The gate is stiff" in gate.read("build/site/procedures/open.html").partition("stop and report")[2]
    read_as(gate, "{found: the gate is shut}")
    assert [it["kind"] for it in prove(gate)[2]] == ["unprovided"]
    read_as(gate, "{found: the gate is stiff, meanwhile: [other staff act, what staff have checked changes unseen]}")
    gate.edit(OPEN, WARN, "")
    assert prove(gate)[2][0]["kind"] == "breach"


def test_a_case_that_is_no_step_is_an_error(gate):
    read_as(gate, "{found: the gate is stuff}")
    assert (gate.only_error()["file"], gate.only_error()["line"]) == ("rules/readings.yaml", 3)


def test_a_check_that_can_be_overtaken_fails_unless_a_reading_owns_up(gate):
    gate.edit(
        RULES,
        "    controls:\n",
        "    events: {forget: {says: the road forgets, then: {warned: false}}}\n    controls:\n",
    )
    assert prove(gate)[2][0]["kind"] == "breach"
    read_as(gate, "{meanwhile: other movements take place}")
    assert prove(gate)[0] == 1
    read_as(gate, "{meanwhile: what staff have checked changes unseen}")
    assert prove(gate)[0] == 0


@pytest.mark.parametrize(
    ("starts", "kinds"), [("dusk", []), ("wanted", ["breach"])], ids=["the world", "the checklist"]
)
def test_a_timer_is_an_unseen_change_only_if_others_started_it(gate, starts, kinds):
    gate.edit(RULES, "      warned: {", "      dusk: {kind: world}\n      warned: {")
    gate.edit(
        RULES,
        "    controls:\n",
        "    events: {dusk: {says: dusk falls, when: wanted, then: {dusk: true}}}\n    controls:\n",
    )
    forgets = f"{{id: forget, cites: local 1.a, says: F, when: {starts} and stiff and damp, after: 5 seconds, then: {{warned: false}}}}"
    gate.edit(RULES, "    rules:\n", f"    rules:\n      - {forgets}\n")
    gate.edit(RULES, "    faults:\n", "    faults:\n      damp: {fails: the sign is damp}\n")
    gate.edit(
        RULES, "    indications:\n", "    indications:\n      dusk: {reads: {true: it is dusk, false: it is day}}\n"
    )
    gate.edit(OPEN, "Then the alarm is silent\n      When", "Then the alarm is silent\n      And it is day\n      When")
    read_as(gate, "{meanwhile: [what staff have checked changes unseen, other staff act]}")
    assert [it["kind"] for it in prove(gate)[2]] == kinds


def test_a_loop_that_changes_nothing_is_caught(gate):
    gate.edit(
        OPEN,
        "cranks the gate\n      Then the gate is open",
        'presses the button\n      And staff go back to "Watch it"',
    )
    assert "endless" in [it["kind"] for it in prove(gate)[2]]


def test_a_hand_over_is_only_as_proved_as_what_it_leads_to(gate):
    gate.write(
        "features/start.feature",
        'Feature: Start\n  Scenario: Go\n    Given The yard\n    Then the alarm is silent\n    When staff hand over to "Open the gate"\n',
    )
    assert prove(gate)[1]["features/start.feature"] == "proved"
    gate.edit(OPEN, BY_HAND, "")
    assert prove(gate)[1]["features/start.feature"] == "unknown"


def test_leaving_the_checklists_out_is_said(gate):
    gate.edit(OPEN, BY_HAND, "")
    result = gate.bivio("prove", "--no-checklists")
    assert (result.status, "Checklists: none was tried" in result.out) == (0, True)


def test_running_out_of_time_is_never_a_proof(gate):
    prove(gate)
    gate.edit(
        OPEN,
        "When the shunter draws the bolt\n" + WARN,
        "When the shunter warns the road\n      And the shunter draws the bolt\n",
    )
    assert prove(gate, "--timeout", 0)[:2] == (1, {ALARM: "proved", OPEN: "unknown"})
    assert prove(gate)[0] == 0


def test_a_search_that_runs_out_of_time_is_taken_up_again(gate, monkeypatch):
    hinted = []

    def hurried(question, hints, _):
        hinted.append(any(hints.claims))
        return learning.answer(question, hints, 12)

    monkeypatch.setattr(learning, "time", SimpleNamespace(monotonic=count().__next__))  # a second for each look
    monkeypatch.setattr("bivio.proof.search.elsewhere.answer", hurried)
    assert [prove(gate, gate.root / OPEN)[1][OPEN] for _ in range(2)] == ["unknown", "unknown"]
    assert hinted == [False, True]


def test_a_verdict_is_kept_unread_only_while_no_text_behind_it_changes(gate, monkeypatch):
    prove(gate)
    with monkeypatch.context() as patch:
        patch.delattr(Checklists, "openings")
        assert prove(gate)[0] == 0
    gate.edit(RULES, "alarm: {of: cut,", "alarm: {of: cut or warned,")  # no part of the plant's own proof
    assert prove(gate)[1][OPEN] == "violated"


def test_a_goal_that_is_left_for_later_is_still_proved_or_refuted(gate, monkeypatch):
    monkeypatch.setattr(learning, "_PATIENCE", 0.1)
    monkeypatch.setattr(Exploration, "explore", lambda *_: None)
    assert prove(gate)[0] == 0
    gate.edit(OPEN, BY_HAND, "")
    assert prove(gate)[1][OPEN] == "violated"


def test_a_procedure_that_says_it_settles_a_duty_is_held_to_it_from_any_start(gate):
    steps = "    Given The yard\n    Then the gate is shut\n    When the shunter warns the road\n"
    gate.write(START, f"Feature: Start\n  Scenario: Go\n{steps}")
    assert prove(gate)[0] == 0
    gate.edit(START, "Feature:", "@settles:gate.tell\nFeature:")
    assert [(it["file"], it["kind"]) for it in prove(gate)[2]] == [(START, "owed")]
    gate.edit(START, "gate.tell", "gate.tel")
    (warning,) = [it for it in gate.bivio("check", "--json").json["findings"] if it["code"] == "unknown-name"]
    assert (warning["line"], warning["severity"], "gate.tell" in str(warning)) == (1, "warning", True)


def test_a_feature_with_a_misspelt_step_does_not_drop_out_of_the_count(gate):
    gate.edit(OPEN, "cranks the gate", "crnaks the gate")
    assert prove(gate)[:2] == (1, {ALARM: "proved", OPEN: "unknown"})


def test_two_faults_are_within_the_proof_and_three_are_not(gate):
    gate.edit(RULES, "    faults:\n", "    faults:\n      worn: {fails: the bolt is worn}\n")
    duty = "      - {id: sound, cites: local 1.b, says: S, to: leave it, on: unbolt, requires: not (worn and stiff and cut)}\n"
    gate.edit(RULES, "    duties:\n", "    duties:\n" + duty)
    assert prove(gate)[0] == 0
    gate.edit(RULES, "worn and stiff and cut", "worn and stiff")
    assert prove(gate)[2][0]["kind"] == "breach"


def test_a_kept_certificate_saves_the_search_and_is_checked_each_time(gate, monkeypatch):
    assert "Wrote" in gate.bivio("prove", "--plant", "yard", "--keep").out
    shutil.rmtree(gate.root / "build")
    with monkeypatch.context() as patch:
        patch.setattr("bivio.proof.search.elsewhere.answer", lambda *_: Answer())
        assert prove(gate)[:2] == (0, {ALARM: "proved", OPEN: "proved"})
        gate.edit(RULES, "requires: {that: warned,", "requires: {that: warned and not cut,")
        assert prove(gate)[1][OPEN] == "unknown"
    assert prove(gate)[1][OPEN] == "violated"


@pytest.mark.parametrize(
    "forged", [[], [[[], None]], [[[], [1, 2, 3, 4, 5]]], [[["gate.stiff"], None]], [[["no such fact"], [99]]]]
)
def test_a_forged_certificate_hides_no_hole(gate, forged):
    gate.edit(OPEN, BY_HAND, "")
    gate.bivio("prove", "--plant", "yard", "--keep")
    kept = json.loads(gzip.decompress((gate.root / KEPT).read_bytes()))
    checklist = KnowledgeBase(gate.root).procedure(gate.root / OPEN).checklists[0]
    stops = ["", *(f"open {it.id}" for it in checklist.model.actions[:3]), "open wait"]
    kept["editions"]["current"][OPEN] = {"stops": stops, "claims": [forged, forged]}
    (gate.root / KEPT).write_bytes(gzip.compress(json.dumps(kept).encode()))
    assert prove(gate, "--afresh")[1][OPEN] == "violated"


def test_claims_that_abc_does_not_confirm_prove_nothing(gate, monkeypatch):
    monkeypatch.setattr("bivio.proof.search.elsewhere.answer", lambda *_: Answer(claims=[[], []]))
    assert prove(gate)[:2] == (1, {ALARM: "unknown", OPEN: "unknown"})


@pytest.mark.parametrize(
    "content",
    [b"", b"<<<<<<< ours", gzip.compress(b'{"format": 2}'), gzip.compress(b"{}" * 99)[:-12]],
    ids=["empty", "a merge conflict", "a later format", "cut short"],
)
def test_a_certificate_file_that_cannot_be_read_costs_only_time(gate, content):
    (gate.root / KEPT).parent.mkdir()
    (gate.root / KEPT).write_bytes(content)
    result = gate.bivio("prove", "--plant", "yard")
    assert (result.status, "yard.json.gz cannot be read" in result.out, "2 proved, 0 violated" in result.out) == (
        0,
        True,
        True,
    )


def test_ways_back_are_read_as_they_were_kept_though_timers_share_an_id(rulebook, tmp_path):
    model = next(it.model for it in rulebook.installations.real() if it.model.plant.id == "gallese")
    ways = [[number] for number in range(len(model.actions) + len(model.timers))]
    Certificates("gallese", tmp_path, tmp_path).add_ways_back(model, ways)
    assert len({it.id for it in model.timers}) < len(model.timers)
    assert Certificates("gallese", tmp_path, tmp_path).ways_back(model) == ways


def test_a_lockout_is_told_with_a_scenario_until_there_is_a_way_back(gate):
    result = gate.bivio("prove", "--plant", "yard")
    assert (result.status, "staff can be locked out" in result.out) == (0, True)
    assert "leads back to this: gate.bolted is true" in result.out
    assert "draws the bolt" in gate.read("build/proof/yard-current-locked-out.feature")
    assert gate.bivio("test", gate.root / "build/proof").status == 0
    shut = "      shut: {by: shunter, says: $who shuts the gate, when: reported, then: {bolted: true, wanted: false}}\n"
    gate.edit(RULES, "    controls:\n", "    controls:\n" + shut)
    assert locked_out(gate)  # a report needs a cut wire, and no fault may be counted on
    gate.edit(RULES, "when: reported, then", "when: warned, then")
    assert not locked_out(gate)
    gate.edit(RULES, "when: warned, then", "when: warned and not is_open, then")
    assert locked_out(gate)


def locked_out(base):
    (plant,) = base.bivio("prove", "--plant", "yard", "--json").json["plants"]
    assert (plant["states_tried_for_a_way_back"] > 5, plant["way_back_search_stopped"]) == (True, "")
    return plant["locked_out_of"]
