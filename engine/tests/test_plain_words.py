"""A checklist that is published before it is modelled."""

import pytest

from support import FEATURE

FILE = "features/flood.feature"
FLOOD = """\
@not-modelled
Feature: Water on the line

  Background:
    Given Quarry Siding

  @phase
  Rule: Look

    Scenario: It is below the rail
      Then a driver reports water
      When the shunter walks to the <b>culvert</b> & looks
      Then the water is below the rail

    Scenario: The line is closed
      Then a driver reports water
      When The shunter walks to the <b>culvert</b> & looks.
      Then the water is over the rail
      When ring control
      And the procedure is cut short

    Scenario: It is too dark
      Then a driver reports water
      When the shunter walks to the <b>culvert</b> & looks
      Then nothing can be seen
      When fetch a lamp
      And staff go back to "Look"

  @phase
  Rule: Pass the train

    Scenario: The train has passed
      When tell the driver of the water
      And wave the train on

    @mistake
    Scenario: Do not wave on a driver who has not been told
      When wave the train on
"""
ANYWHERE = FLOOD.replace("  Background:\n    Given Quarry Siding\n", "")


def codes(base):
    return [each["code"] for each in base.bivio("check", "--json").json["findings"] if each["code"] != "untranslated"]


@pytest.mark.parametrize("text", [FLOOD, ANYWHERE], ids=["at a plant", "at none"])
def test_it_runs_with_its_branches_loop_and_caution(starter, text):
    path = starter.write(FILE, text)
    assert codes(starter) == []
    result = starter.bivio("run", path, "--json", typed="3\n\n1\n\n\n\n")
    assert result.status == 0, result.text
    entries = [(each["step"], each["role"]) for each in result.json["entries"]]
    assert entries == [(1, "the shunter"), (4, ""), (1, "the shunter"), (5, ""), (6, ""), (7, "")]
    assert "Not tested" in result.err
    assert "Do not wave on a driver who has not been told\n6. Wave the train on" in result.err


def test_it_never_counts_as_passed(starter):
    before, covered = starter.bivio("test", "--json").json, starter.bivio("coverage", "--json").json
    path = starter.write(FILE, FLOOD)
    assert starter.bivio("test", "--json").json == before | {"skipped": 5, "not_modelled": 5}
    assert starter.bivio("coverage", "--json").json["clauses"] == covered["clauses"]
    assert starter.bivio("test", path).status == 1
    assert starter.bivio("explain", f"{path}:10").status == 2
    assert "5 scenarios passed, 0 failed, 5 skipped" in starter.behave().out
    alone = starter.behave(FILE)
    assert alone.status == 1
    assert "nothing has passed" in alone.out


def test_steps_that_the_rules_know_are_not_passed_either(starter):
    starter.edit(FEATURE, "Feature:", "@not-modelled\nFeature:")
    starter.edit(FEATURE, "@apparatus", "@mistake")
    result = starter.bivio("test", "--json")
    assert (result.status, result.json["scenarios"], result.json["steps"]) == (1, {"passed": 0, "failed": 0}, 0)


def test_it_changes_nothing_in_mutation_or_the_proof_of_properties(starter, abc):
    def results():
        mutated = starter.bivio("mutate", "--plant", "quarry", "--timeout", "0", "--json")
        proved = starter.bivio("prove", "--json")
        return mutated.json, proved.status, proved.json["properties"]

    before = results()
    starter.write(FILE, FLOOD)
    starter.write("features/anywhere.feature", ANYWHERE)
    assert results() == before


def test_a_tested_procedure_cannot_lead_to_it_but_it_can_lead_to_one(starter):
    starter.write(FILE, FLOOD.replace("When fetch a lamp", 'When staff carry out "Set the points for the siding"'))
    assert codes(starter) == []
    starter.write(FILE, FLOOD)
    result = starter.scenario('When staff carry out "Water on the line"')
    assert result.status == 1
    assert "is not modelled" in result.text


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("Quarry Siding", "Quary Siding", "unknown-name"),
        ('go back to "Look"', "go back to Look", "unknown-step"),
        ("is cut short", "is cut short.", "unknown-step"),
        ("nothing can be seen", "the water is over the rail", "checklist"),
        ("@mistake", "@apparatus", "checklist"),
    ],
)
def test_slips_are_told(starter, old, new, code):
    starter.write(FILE, FLOOD.replace(old, new))
    assert set(codes(starter)) == {code}


def test_a_fault_in_it_fails_the_tests(starter):
    starter.write(FILE, FLOOD.replace('back to "Look"', 'back to "Lok"'))
    assert starter.bivio("test").status == 1


def test_a_scenario_may_be_kept_to_one_choice(starter):
    lines = [
        "@not-modelled\nFeature: F\nBackground:\nGiven staff choose the end: east or west",
        "Scenario: Dry\nWhen walk to the <end> end\nThen the <end> end is dry",
        "Scenario: Wet\nGiven this applies where <end> is west\nWhen walk to the <end> end\nThen it is wet\nWhen pump",
    ]
    result = starter.bivio("run", starter.write(FILE, "\n".join(lines)), "--json", typed="2\n2\n\n\n")
    assert [each["text"] for each in result.json["entries"][1:]] == ["Walk to the west end → It is wet", "Pump", "Wet"]


def test_a_rulebook_of_nothing_else_is_published_and_marked(starter):
    (starter.root / FEATURE).unlink()
    starter.write("rules/rulebook.yaml", "format: 1\nrulebook: {title: Line, bundled_equipment: true}")
    starter.write(FILE, FLOOD)
    starter.write("features/anywhere.feature", ANYWHERE)
    assert starter.bivio("build").status == 0
    for name in ("flood", "anywhere"):
        page = starter.read(f"build/site/procedures/{name}.html")
        assert "Not tested: this checklist" in page
        assert '--running-revision: "Not tested' in page
        assert "&lt;b&gt;culvert" in page
        assert "ran and passed" not in page
        assert "panel.html#" not in page
        assert f"procedures/{name}.html" in starter.read("build/site/index.html").partition('class="finder"')[2]
    assert "Not tested: this checklist" in starter.read("build/site/plants/quarry/current/handbook.html")
