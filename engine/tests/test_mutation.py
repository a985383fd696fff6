import pytest

from bivio.proof import workers
from bivio.proof.abc import find_abc
from bivio.proof.probe import Probe, clock
from loop import LOOP
from support import EQUIPMENT, FEATURE, PLANT

needs_abc = pytest.mark.skipif(not find_abc(), reason="ABC is not installed")


def test_a_condition_that_no_scenario_needs_survives_until_one_does(base):
    assert base.bivio("mutate", "--json").json["survivors"] == []
    base.write(FEATURE, base.read(FEATURE).partition("  @apparatus")[0])
    result = base.bivio("mutate", "--json")
    assert result.status == 1
    assert [(it["file"], it["rule"], it["change"]) for it in result.json["survivors"]] == [
        (PLANT, "back-lock", "condition removed")
    ]


def test_a_redundant_condition_is_counted_apart(base):
    base.edit(
        EQUIPMENT,
        "          - that: released\n",
        "          - {that: not reversed, redundant: The control needs it too}\n          - that: released\n",
    )
    result = base.bivio("mutate", "--json")
    assert (result.status, [each["reason"] for each in result.json["redundant"]]) == (0, ["The control needs it too"])


def test_mutants_are_not_judged_by_failing_scenarios(base):
    base.edit(FEATURE, "Then the points lie for the siding", "Then the points lie for the main line")
    result = base.bivio("mutate", "--json")
    assert (result.status, result.json["mutants"]) == (1, 0)


def test_an_effect_of_a_control_that_no_scenario_needs_survives_unless_marked(base):
    base.edit(EQUIPMENT, "    state:\n", "    state:\n      worn: {kind: world}\n")
    base.edit(EQUIPMENT, "then: {reversed: true}", "then: {reversed: true, worn: true}")
    survivors = base.bivio("mutate", "--json").json["survivors"]
    assert [(it["rule"], it["change"]) for it in survivors] == [("reverse", "effect removed")]
    base.edit(EQUIPMENT, "worn: true}", "worn: true}\n        redundant: {worn: Nothing reads it}")
    result = base.bivio("mutate", "--json")
    assert (result.status, [each["reason"] for each in result.json["redundant"]]) == (0, ["Nothing reads it"])


def test_the_count_says_what_was_skipped(base):
    own = base.bivio("mutate", "--json").json
    base.import_table()
    yard = base.bivio("mutate", "--plant", "yard", "--json").json
    assert (yard["mutants"], yard["skipped"]["other_plants"]) == (
        0,
        own["mutants"] + own["skipped"]["bundled_equipment"],
    )
    text = base.bivio("mutate", "--plant", "yard").text
    assert f"Skipped: {yard['skipped']['bundled_equipment']} mutants of the bundled equipment" in text
    assert "Never mutated: the track" in text


GATES = """\
format: 1
equipment:
  - id: gate
    name: Gate
    wiring:
      free: {takes: condition}
      owner: {takes: device, of: lever, default: none}
      delay: {takes: duration, default: 5 minutes}
    state:
      open: {kind: world}
      late: {kind: apparatus}
      forgotten: {kind: apparatus}
    controls:
      swing: {by: shunter, says: $who opens $self of $owner, when: not open, then: {open: true}}
    indications:
      late: {reads: {true: $self is late, false: $self is on time}}
    rules:
      - {id: lock, cites: local 1.a, says: It opens when free., on: swing, requires: free}
      - {id: alarm, cites: local 1.a, says: It gets late., when: open, after: delay, then: {late: true}}
      - {id: lapse, cites: local 1.a, says: It lapses., when: open, after: 1 hour, then: {forgotten: true}}
plants:
  - id: farm
    name: The farm
    sources: local
    cites: local 1.a
    layout:
      - {id: A, type: gate, wiring: {free: L1.position == reverse, owner: L1}}
      - {id: B, type: gate, wiring: {free: L2.position == reverse, owner: L2}}
    apparatus:
      - {id: L1, type: lever}
      - {id: L2, type: lever}
    rules:
      - {id: hold, says: B holds L2., cites: local 1.a, on: L2.turn, requires: not B.open}
    properties:
      - {id: safe, says: B needs L2., hazard: B is open unasked, when: B.open, requires: L2.position == reverse}
"""
ON_THE_FARM = """\
@apparatus
Feature: Gates
  Scenario: A gets late
    Given The farm
    When the signaller turns L1 to reverse
    And the shunter opens A of L1
    And 299 seconds pass
    Then A is on time
"""


@pytest.fixture
def farm(base):
    base.write("rules/farm.yaml", GATES)
    base.write("features/gates.feature", ON_THE_FARM)
    return base


def wiring_of(base, *flags, plant="farm"):
    found = base.bivio("mutate", "--plant", plant, "--json", *flags).json["wiring"]
    every = found["noticed"] + found["survivors"] + found["redundant"]
    assert len(every) == found["mutants"]
    return {f"{it['device']}.{it['wire']}: {it['change']}": it for it in every}


def test_each_device_has_its_own_time_cut(farm):
    cuts = {name: it["noticed_by"] for name, it in wiring_of(farm).items() if it["kind"] == "cut"}
    assert cuts == {
        "A.delay: 5 minutes cut to 5 seconds": "scenario",
        "B.delay: 5 minutes cut to 5 seconds": None,
        "A.lapse: 1 hour cut to 1 minute": None,
        "B.lapse: 1 hour cut to 1 minute": None,
    }
    farm.edit("rules/farm.yaml", "{forgotten: true}}", "{late: true}, redundant: {after: Too long to wait}}")
    found = wiring_of(farm)
    assert found["A.lapse: 1 hour cut to 1 minute"]["noticed_by"] == "scenario"
    assert found["B.lapse: 1 hour cut to 1 minute"]["reason"] == "Too long to wait"


def test_a_change_of_wording_alone_is_not_noticed(farm):
    farm.edit("rules/farm.yaml", "{forgotten: true}", "{forgotten: owner.position == reverse}")
    found = wiring_of(farm)
    assert found["A.owner: L1 swapped for L2"]["noticed_by"] is None
    assert found["A.owner: L1 dropped"]["noticed_by"] == "check"
    assert found["A.free: L1.position == reverse flipped"]["noticed_by"] == "scenario"


@needs_abc
def test_the_proof_notices_what_no_scenario_tries(farm):
    found = wiring_of(farm)
    assert [found["B.free: made true for good"][key] for key in ("noticed_by", "detail")] == ["proof", "safe"]
    assert found["B.free: L2.position swapped for L1.position"]["noticed_by"] == "proof"
    assert [found["A.free: made true for good"][key] for key in ("noticed_by", "proof")] == [None, "holds"]
    assert wiring_of(farm, "--timeout", "0")["B.free: made true for good"]["proof"] == "undecided"


@needs_abc
def test_a_mutant_that_would_fail_the_command_gets_a_longer_second_try(farm, monkeypatch):
    search = Probe.search
    monkeypatch.setattr(Probe, "search", lambda *given: search(*given) if given[2] > clock() + 10 else "undecided")
    assert wiring_of(farm)["B.free: made true for good"]["noticed_by"] == "proof"


@needs_abc
def test_a_hazard_of_the_plant_as_written_notices_nothing(farm):
    farm.edit("rules/farm.yaml", "requires: not B.open}", "requires: not B.late}")
    assert wiring_of(farm)["A.free: made true for good"]["noticed_by"] is None


def test_without_abc_the_proof_is_not_asked(farm, monkeypatch):
    monkeypatch.setattr("bivio.cli.mutate.find_abc", lambda: None)
    assert wiring_of(farm)["B.free: made true for good"]["proof"] == "not-asked"
    assert "The proof was not asked, since ABC" in farm.bivio("mutate", "--plant", "farm").text


@needs_abc
def test_a_hazard_that_a_scenario_meets_is_put_to_the_proof(farm):
    refusal = "  Scenario: B is held\n    Given The farm\n    When the shunter opens B of L2\n    Then B is on time\n"
    farm.write("features/gates.feature", ON_THE_FARM + refusal.replace("B is on time", "the apparatus refuses"))
    found = wiring_of(farm)["B.free: made true for good"]
    assert (found["noticed_by"], found["hazard"], found["proof"]) == ("scenario", True, "violated")
    assumed = (
        "    assumptions:\n      - {id: blind, says: Nobody tries., on: B.swing, requires: L2.position == reverse}\n"
    )
    farm.write("rules/farm.yaml", GATES + assumed)
    assert wiring_of(farm)["B.free: made true for good"]["proof"] == "holds"
    assert "meets a hazard that the proof misses: made true" in farm.bivio("mutate", "--plant", "farm").text


@needs_abc
def test_a_hazard_behind_a_broken_duty_is_not_held_against_the_proof(farm):
    more = """\
    duties:
      - {id: leave, cites: local 1.a, says: Leave L1., to: leave L1 alone, on: L1.turn, requires: false}
    assumptions:
      - {id: led, says: Only L1 misleads., on: B.swing, requires: L2.position == reverse or L1.position == reverse}
"""
    farm.write("rules/farm.yaml", GATES.replace("when: B.open,", "when: B.open, rests_on_duties: true,") + more)
    slip = """\
  Scenario: B is held
    Given The farm
    When the signaller turns L1 to reverse
    And the shunter opens B of L2
    Then the apparatus refuses
"""
    farm.write("features/gates.feature", ON_THE_FARM + slip)
    found = wiring_of(farm)["B.free: made true for good"]
    assert (found["noticed_by"], found["hazard"]) == ("scenario", False)


@needs_abc
def test_what_only_scenarios_notice_is_listed_on_request(farm):
    line = 'only a scenario notices: L1.position == reverse flipped in "A.free"'
    assert line not in farm.bivio("mutate", "--plant", "farm").text
    assert line in farm.bivio("mutate", "--plant", "farm", "--prove-all").text


def test_a_table_is_mutated_row_by_row(base):
    base.import_table()
    found = wiring_of(base, "--timeout", "0", plant="yard")
    rows = {name.partition(".")[2]: it for name, it in found.items() if it["device"].lower() in ("a", "route-a")}
    assert {it["kind"] for name, it in rows.items() if name.startswith("points")} == {"drop", "flip"}
    assert {it["kind"] for name, it in rows.items() if name.startswith("sections")} == {"drop", "swap"}
    assert {it["noticed_by"] for name, it in rows.items() if name.startswith("conflicts")} == {"check"}
    assert any(it["wire"] == "clears" and it["kind"] == "force" for it in found.values())


def test_surviving_wiring_fails_only_a_plant_with_a_track(base, monkeypatch):
    spare = "      - {id: spare, type: lever, cites: local 1.a}\n    properties:"
    base.edit(PLANT, "    properties:", spare)
    base.edit(EQUIPMENT, "    state:\n", "      beside: {takes: device, default: none}\n    state:\n")
    base.edit(PLANT, "== reverse}", "== reverse, beside: spare}")
    result = base.bivio("mutate", "--json")
    assert (result.status, {it["wire"] for it in result.json["wiring"]["survivors"]}) == (0, {"beside"})
    monkeypatch.setattr("bivio.cli.mutate_summary._has_track", lambda _: True)
    assert base.bivio("mutate").status == 1
    base.edit(PLANT, "beside: spare}", "beside: spare}\n        redundant: {beside: Only a note, released: Not so}")
    result = base.bivio("mutate", "--json")
    assert (result.status, [it["name"] for it in result.json["needless_marks"]]) == (0, ["frame.released"])


def test_a_mark_must_name_a_wire(base):
    line = base.edit(PLANT, "== reverse}", "== reverse}\n        redundant: {relesed: Why}")
    assert [base.only_error()[key] for key in ("code", "line")] == ["unknown-name", line + 1]


def test_other_processes_give_the_same_verdicts(farm, monkeypatch):
    alone = wiring_of(farm, "--timeout", "0")
    monkeypatch.setattr(workers, "_WORTH_A_PROCESS", 1)
    monkeypatch.setattr(workers.os, "cpu_count", lambda: 2)
    monkeypatch.setattr(workers.Judge, "judge", None)  # so that this process cannot stand in for them
    assert wiring_of(farm, "--timeout", "0") == alone


def test_the_ground_is_never_mutated_and_a_plant_on_it_is_held_to_its_wiring(base):
    base.write("rules/loop.yaml", LOOP)
    result = base.bivio("mutate", "--plant", "loop", "--json", "--timeout", "0")
    found = result.json["wiring"]
    devices = {it["device"] for it in found["noticed"] + found["survivors"]}
    assert "route-W1" in devices
    assert not [each for each in devices if each.startswith(("way-", "ground-"))]
    assert min(result.status, found["ground_devices"], result.json["skipped"]["ground"]) > 0
