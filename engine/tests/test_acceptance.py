"""Nothing passes by accident, in `bivio test` or in plain behave."""

import xml.etree.ElementTree as ElementTree

import pytest

from support import EQUIPMENT, FEATURE, ROOT, Base

RELEASE = "When the signaller turns the release lever to reverse"
INSPECT = "When the shunter sees that the points are clear"
REVERSE = "When the shunter reverses the points"
SEEN = "Then the points lie for the siding"
UNOWNED = {
    "a refusal": ([INSPECT, REVERSE, "Then the points lie for the main line"], "", "the apparatus refuses"),
    "a broken duty": ([RELEASE, REVERSE, SEEN], "", "breaks the duty to see that the points are clear"),
    "a lever left over": ([RELEASE, INSPECT, REVERSE, SEEN], "", "ends without keeping the duty to put back"),
    "an impossible step": ([RELEASE, RELEASE, SEEN], "", "cannot happen now"),
    "a refusal that did not happen": ([RELEASE, INSPECT, REVERSE, "Then the apparatus refuses"], "", "not so"),
    "a verdict on nothing": (["Then the apparatus allows it"], "", "not so"),
    "a step that could happen": ([RELEASE, "Then that cannot happen"], "@apparatus", "not so"),
    "the impossible on a checklist": ([RELEASE, RELEASE, "Then that cannot happen"], "", "only an @apparatus"),
    "a duty that was kept": (
        [RELEASE, INSPECT, REVERSE, "Then this breaks the duty to see that the points are clear"],
        "@apparatus",
        "not so",
    ),
    "a mistake that is none": ([RELEASE, INSPECT, REVERSE, SEEN], "@mistake", "does not say what is wrong"),
    "an untagged mistake": (
        [RELEASE, REVERSE, "Then this breaks the duty to see that the points are clear"],
        "",
        "only a @mistake",
    ),
}


@pytest.mark.parametrize("case", UNOWNED)
def test_a_scenario_fails_for_what_it_does_not_own_up_to(base, case):
    steps, tags, message = UNOWNED[case]
    result = base.scenario(*steps, tags=tags)
    assert result.status == 1
    assert message in result.out


def test_a_hazard_fails_even_a_demonstration(base):
    base.edit(EQUIPMENT, "that: released", "that: true")
    assert "the danger is that the points are reversed" in base.scenario(REVERSE, SEEN, tags="@apparatus").out


def test_behave_selects_by_tag_line_and_name_and_writes_junit(base):
    assert "2 scenarios passed, 0 failed, 2 skipped" in base.behave("--tags", "@mistake").out
    assert "1 scenario passed" in base.behave(f"{FEATURE}:7").out
    assert "1 scenario passed" in base.behave("--name", "without looking").out
    base.edit(FEATURE, SEEN, "Then the points lie for the main line")
    assert base.behave("--junit").status == 1
    suite = ElementTree.parse(next((base.root / "reports").iterdir())).getroot()
    assert (suite.get("tests"), suite.get("failures")) == ("4", "1")
    assert base.bivio("test", "--json").json["scenarios"] == {"passed": 3, "failed": 1}


def test_a_line_past_the_end_chooses_nothing(base):
    assert base.bivio("test", f"{FEATURE}:999").status == 2


def test_a_run_of_no_scenario_fails(base):
    result = base.behave("--tags", "@mistkae")
    assert result.status == 1
    assert "No scenario ran" in result.out
    (base.root / FEATURE).unlink()
    assert base.bivio("test").status == 1


def test_a_folder_that_lost_its_settings_does_not_pass_on_the_bundled_rules(base, monkeypatch):
    (base.root / "rules/rulebook.yaml").unlink()
    monkeypatch.chdir(base.root)
    assert base.bivio("test", rooted=False).status == 2


def two_scenarios(base, first, second):
    lines = [
        "Feature: F",
        "Scenario: One",
        "Given Quarry Siding",
        *first,
        "Scenario: Two",
        "Given Quarry Siding",
        *second,
    ]
    base.write("features/pair.feature", "\n".join(lines))
    return base.only_error()


def test_different_actions_after_the_same_observations_are_an_error(base):
    error = two_scenarios(base, [RELEASE, SEEN], [INSPECT, SEEN])
    assert (error["code"], error["line"]) == ("checklist", 8)
    assert "after the same observations" in error["message"]
    assert base.behave().status == 1


def test_branches_that_staff_could_not_tell_apart_are_an_error(base):
    lever = "Then the release lever is set to normal"
    assert "could not tell" in two_scenarios(base, [lever, RELEASE, SEEN], [SEEN, INSPECT, SEEN])["message"]


def test_coverage_is_what_ran(base):
    assert base.bivio("coverage").status == 0
    base.write(FEATURE, base.read(FEATURE).partition("  @mistake")[0])
    result = base.bivio("coverage", "--json")
    assert result.status == 1
    assert [each["lacks"] for each in result.json["clauses"]] == [
        "a scenario in which its rule refuses",
        "a scenario in which its duty is broken (@mistake)",
    ]
    base.edit(FEATURE, SEEN, "Then the points lie for the main line")
    assert [each["scenarios"] for each in base.bivio("coverage", "--json").json["clauses"]] == [0, 0]


def test_every_clause_of_the_rulebook_is_exercised_and_every_procedure_has_its_page(site):
    result = Base(ROOT).bivio("coverage", "--json")
    clauses = result.json["clauses"]
    assert (result.status, len(clauses)) == (0, 124)
    assert [each["id"] for each in clauses if each["kind"] != "F" and not (each["rules"] and each["scenarios"])] == []
    assert all((site / each["page"]).is_file() for each in result.json["procedures"])


def test_the_rulebook_has_no_finding_not_even_a_missing_translation(rulebook):
    assert rulebook.check() == []
