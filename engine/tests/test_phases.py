"""Procedures as phases, with choices and calls."""

import json
import re
import subprocess

import pytest

import yard
from bivio.checklists.grounds import distinct_editions
from bivio.checklists.wording import as_an_answer, with_blanks
from bivio.procedures.knowledge import KnowledgeBase
from bivio.rulebook.languages import SHIPPED
from support import FEATURE, ROOT

OPEN, CRANK, RULES = "features/open.feature", "features/crank.feature", "rules/yard.yaml"


@pytest.fixture
def gates(starter):
    starter.edit("rules/rulebook.yaml", "[en, it]", "[en]")
    (starter.root / FEATURE).unlink()
    for name, text in yard.FILES.items():
        starter.write(name, text)
    return starter


def page_text(base, address):
    assert base.bivio("build").status == 0
    body = re.search(r'(?s)<div class="all-items">.*?class="sources"', base.read(f"build/site/{address}"))[0]
    return " ".join(re.sub(r"<[^>]+>", " ", re.sub(r'(?s)<details class="reasons.*?</details>', "", body)).split())


def test_the_starter_uses_phases_and_is_sound(starter):
    assert (starter.bivio("check", "--json").json["findings"], starter.behave().status) == ([], 0)
    assert (starter.bivio("coverage").status, starter.bivio("mutate").status) == (0, 0)
    assert re.search(
        "Get ready 1 .* Move the points 3 .*Do not move the points without looking",
        page_text(starter, "procedures/enter-the-siding.html"),
    )


def test_the_manuals_example_passes(gates):
    example = re.search(
        r"(?s)```gherkin\n(Feature.*?)```", (ROOT / "site/docs/procedures.md").read_text(encoding="utf-8")
    )[1]
    gates.write(OPEN, example)
    assert gates.bivio("test", OPEN, "--json").json["scenarios"]["passed"] == 3


def test_a_scenario_is_a_run_from_start_to_end(gates):
    assert (gates.bivio("check", "--json").json["findings"], gates.behave().status) == ([], 0)
    steps = gates.bivio("explain", f"{OPEN}:14", "--json").json["steps"]
    assert [it["text"] for it in steps if it["followed"] and it["text"].startswith("the s")] == [
        "the signaller checks the breaker",
        "the signaller warns the road",
        "the shunter presses the button of the south gate",
        "the south gate is open",
    ]


def test_a_failure_names_its_phase_its_line_and_the_way_there(gates):
    gates.edit(
        OPEN,
        "      Given the breaker has tripped\n",
        "      Given the breaker has tripped\n      And the south gate has seized\n",
    )
    gates.edit(RULES, "then: {is_open: not seized}", "then: {is_open: not seized, power.live: not seized}")
    result = gates.bivio("test", f"{OPEN}:14")
    assert result.status == 1
    assert "features/report.feature:7: expected: the breaker is closed" in result.out
    assert "by way of: Check the supply > Warn the road > Open it" in result.out
    assert 'testing "It has tripped" (features/open.feature:14) on yard/current, south' in result.out


def test_every_value_of_a_choice_is_tested(gates):
    gates.edit(RULES, "and not stiff and not seized", "and not stiff and not seized and self == first(installed(gate))")
    result = gates.bivio("test", f"{OPEN}:36")
    assert (result.status, "on yard/current, south" in result.out) == (1, True)


def test_a_loop_is_not_followed_for_as_long_as_a_slow_timer_runs(gates):
    slow = "      - {id: rust, cites: local 1.a, says: It rusts, when: not seized, after: 300 days, then: {seized: true}}\n"
    gates.edit(RULES, "    rules:\n", "    rules:\n" + slow)
    gates.edit(OPEN, "has tripped\n      When", "has tripped\n      And the cable is shorted\n      When")
    gates.edit(OPEN, "recloses the breaker\n", "recloses the breaker\n      And 1 second passes\n")
    assert "for ever" in gates.bivio("test", f"{OPEN}:14").out


FAILING = {
    "a loop that changes nothing": (
        OPEN,
        "      Given the breaker has tripped\n",
        "      Given the breaker has tripped\n      And the cable is shorted\n",
        "for ever",
    ),
    "a phase that the run never comes to": (
        OPEN,
        "      Then the breaker is closed\n",
        '      Then the breaker is closed\n      And staff go on to "Open it"\n\n    Scenario: Twin\n      Given this applies where <gate> is north\n      When the signaller checks the breaker\n      Then the breaker is closed\n      And staff go on to "Open it"\n',
        "nothing leads to this phase",
    ),
    "a called procedure that leaves a seal broken": (
        CRANK,
        "      When the shunter reseals the crank\n",
        "      And it falls to the caller to reseal the crank\n",
        "ends without keeping the duty to reseal",
    ),
    "a debt that is paid after all": (
        OPEN,
        '      When staff hand over to "Report a gate"',
        "      When the shunter reseals the crank",
        "has been done by the end",
    ),
    "another ending than the one stated": (
        OPEN,
        "Given the <gate> gate has seized",
        "Given the <gate> gate is stiff",
        "was not cut short",
    ),
    "a call whose symptoms do not show": (
        CRANK,
        "Scenario: It opens\n      Then the <gate> gate is shut",
        "Scenario: It opens\n      Then the <gate> gate is open",
        "expected: the north gate is open",
    ),
}


@pytest.mark.parametrize("case", FAILING)
def test_nothing_passes_by_accident(gates, case):
    name, old, new, cause = FAILING[case]
    gates.edit(name, old, new)
    result = gates.bivio("test")
    assert (result.status, cause in result.out) == (1, True), result.out


ERRORS = {
    "an unknown phase": (
        OPEN,
        'back to "Check the supply"',
        'back to "Check the suply"',
        "Did you mean: Check the supply",
    ),
    "going back to what lies ahead": (
        OPEN,
        'back to "Check the supply"',
        'back to "Open it"',
        'Write: staff go on to "Open it"',
    ),
    "an unknown procedure": (
        OPEN,
        'hand over to "Report a gate"',
        'hand over to "Report the gate"',
        "Did you mean: Report a gate",
    ),
    "a call to itself": (
        CRANK,
        "When the shunter reseals the crank",
        'When staff carry out "Crank a gate"',
        "calling itself",
    ),
    "an unknown ending": (OPEN, 'as "It will not move"', 'as "It wont move"', "Did you mean: It will not move"),
    "an unknown value": (OPEN, "<gate> is south", "<gate> is suoth", "Did you mean: south"),
    "an unknown blank": (OPEN, "where <gate>", "where <gait>", "fills <gait>"),
    "a step after leaving": (
        OPEN,
        '      And staff go back to "Check the supply"\n',
        '      And staff go back to "Check the supply"\n      Then the breaker is closed\n',
        "never run",
    ),
    "a choice inside a phase": (
        OPEN,
        "When the signaller warns the road",
        "And staff choose the way: up or down",
        "belongs in the Background",
    ),
    "a choice of one": (CRANK, "north or south", "north", "two values or more"),
}


@pytest.mark.parametrize("slip", ERRORS)
def test_a_slip_is_one_error_with_its_place_and_a_hint(gates, slip):
    name, old, new, cause = ERRORS[slip]
    line = gates.edit(name, old, new)
    error = gates.only_error()
    assert (error["file"], error["line"] - line in (0, 1), cause in error["message"]) == (name, True, True), error
    assert gates.behave().status == 1


def test_a_loop_needs_a_way_out(gates):
    gates.write(OPEN, re.sub(r"(?s)    Scenario: It is on.*?closed\n", "", yard.OPEN))
    assert "no way out" in gates.only_error()["message"]


def test_a_ring_of_calls_is_an_error(gates):
    gates.edit(
        "features/report.feature",
        "    Then the breaker is closed\n",
        '    And staff carry out "Open a gate"\n      | gate | north |\n',
    )
    assert "would end up calling itself" in gates.only_error()["message"]


def test_a_caller_must_answer_every_ending(gates):
    gates.write(OPEN, yard.OPEN.partition("    Scenario: It stays shut")[0])
    error = gates.only_error()
    assert (error["line"], 'Then it was cut short as "It will not move"' in error["message"]) == (46, True)


def test_a_called_procedure_must_be_told_its_choice(gates):
    gates.write(CRANK, yard.CRANK.replace("<gate>", "<side>").replace("choose the gate", "choose the side"))
    assert "must be told the side" in gates.only_error()["message"]
    gates.write(OPEN, yard.OPEN.replace('"Crank a gate"\n', '"Crank a gate"\n        | side | <gate> |\n'))
    assert gates.bivio("test").status == 0


def test_a_fault_may_arise_at_a_later_phase(gates):
    late = '      Given staff have reached "Open it"\n      And the breaker has tripped\n'
    gates.edit(OPEN, "      Given the <gate> gate is stiff\n", late)
    assert gates.bivio("test", f"{OPEN}:41").status == 0
    gates.edit(OPEN, '      Given staff have reached "Open it"\n      And', "      Given")  # it is then reclosed first
    assert gates.bivio("test", f"{OPEN}:41").status == 1


def test_one_procedure_serves_several_plants(gates):
    gates.write("rules/depot.yaml", "format: 1\nplants: [{id: depot, name: The depot, like: yard}]")
    plants = (
        "Given each of these plants:\n      | plant | side |\n      | The yard | north |\n      | The depot | south |"
    )
    gates.write(
        "features/look.feature",
        f"Feature: Look\n  Scenario: S\n    {plants}\n    When the shunter cranks the <side> gate\n    Then the <side> gate is open\n",
    )
    run = gates.bivio("run", "look", "--plant", "depot", "--json", typed="\n\n").json
    assert (run["status"], run["entries"][0]["text"]) == ("complete", "The shunter cranks the south gate")


def test_it_reads_in_italian_too(gates):
    italian = {
        "Feature": "# language: it\nFunzionalità", "Background": "Contesto", "Rule:": "Regola:", "Given ": "Dato ", "When ": "Quando ", "Then ": "Allora ", "And ": "E ",
        "staff choose the gate (it: il cancello): north or south": "il personale sceglie il gate (en: the gate): north o south",
        "staff go back to": "il personale torna a", "this applies where <gate> is": "ciò vale dove <gate> è", "staff carry out": "il personale esegue",
        "it was cut short as": "si è interrotta con", "staff hand over to": "il personale passa alla procedura",
    }  # fmt: skip
    text = yard.OPEN
    for english, words in italian.items():
        text = text.replace(english, words)
    gates.write(OPEN, text)
    assert gates.bivio("test", OPEN, "--json").json["scenarios"]["passed"] == 7


def test_items_are_short_and_each_question_has_a_way_out(gates):
    text = page_text(gates, "procedures/open.html")
    assert "1 The signaller Breaker check Breaker? closed → go to 3 open → go to 2 something else → go to ✱" in text
    assert "Button of the north south gate press Hold it in. Within 10 seconds" in text
    assert text.count("Do not press before") == 1
    assert text.index("Open it") < text.index("Do not press before") < text.index("Button of the north")
    assert "✱ If anything is not as stated Stop and ring the foreman." in text
    assert "Report a gate" not in gates.read("build/site/index.html").partition('class="finder"')[2]


def test_a_run_follows_calls_and_asks_a_choice_once(gates):
    result = gates.bivio(
        "run", "open", "--json", "--record", gates.root / "run.csv", typed="1\n1\n2\n\n2\n\n\nno lead\n"
    )
    entries = result.json["entries"]
    assert [(it["procedure"], it["step"]) for it in entries] == [
        ("Open a gate", 1), ("Open a gate", 3), ("Open a gate", 5), ("Crank a gate", 1), ("Crank a gate", 2), ("Report a gate", 1), ("Report a gate", 2),
    ]  # fmt: skip
    assert entries[4]["text"] == "The shunter cranks the north gate → The north gate is shut"
    assert (result.json["status"], "It remains to reseal the crank" in entries[-1]["text"]) == ("incomplete", True)
    assert gates.read("run.csv").splitlines()[0].count("text,note,procedure,phase,") == 1


def test_something_else_stops_the_run_and_says_whom_to_tell(gates):
    run = gates.bivio("run", "open", "--json", typed="x\nsmoke\n").json
    assert (run["status"], run["entries"][0]["text"]) == ("incomplete", "Something else: Stop and ring the foreman.")


def test_a_change_to_a_called_procedure_marks_its_callers(gates):
    def revision():
        return json.loads(gates.bivio("run", "open", "--json").out)["revision"]

    for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "First"]):
        subprocess.run(
            ["git", "-c", "user.name=a", "-c", "user.email=a@example.org", *command], cwd=gates.root, check=True
        )
    before = revision()
    gates.edit("features/report.feature", "    Then", "    And the signaller warns the road\n    Then")
    (plant,) = gates.bivio("diff", "HEAD", ".", "--json").json["plants"]
    assert [it["file"] for it in plant["procedures"]] == [OPEN, "features/report.feature"]
    assert revision() != before


def test_editions_that_read_alike_share_a_checklist_and_a_phase_may_keep_to_one(gates):
    gates.edit(RULES, "    way_out:", "    editions: [{id: a}, {id: b}, {id: c}]\n    way_out:")
    for name in (OPEN, CRANK, "features/report.feature"):
        gates.edit(name, "Given The yard", "Given The yard in every edition")
    gates.edit(OPEN, "<gate> is south", "<edition> is c")
    checklists = KnowledgeBase(gates.root).procedure(gates.root / OPEN).checklists
    assert [(len(it.editions), len(it.phases)) for it in distinct_editions(checklists)] == [(2, 2), (1, 3)]


def worded(gates, north, south):
    checklist = KnowledgeBase(gates.root).procedure(gates.root / "features/open.feature").checklists[0]
    return with_blanks({0: north, 1: south}, checklist.choices, "en")


def test_a_debt_that_every_branch_owns_up_to_stays_owned_up_to(gates):
    debt, after = "it remains to reseal the crank\n", "cranks the <gate> gate\n"
    text = gates.read(CRANK).replace("      When the shunter reseals the crank\n", "").replace(f"      And {debt}", "")
    gates.write(CRANK, text.replace(after, f"{after}      Then {debt}"))
    result = gates.bivio("test")
    assert result.status == 0, result.text


def test_an_article_stays_inside_its_blank(gates):
    (blank,) = worded(gates, "the signaller", "the shunter")
    assert ["".join(each.words) for each in blank.alternatives] == ["the signaller", "the shunter"]


def test_an_answer_that_is_only_a_choices_value_cannot_be_read_as_either(gates):
    choices = KnowledgeBase(gates.root).procedure(gates.root / OPEN).checklists[0].choices
    (blank,) = as_an_answer(worded(gates, "north", "south"), choices, "en", SHIPPED)
    assert [each.label for each in blank.alternatives] == ["gate north", "gate south"]


def test_a_blank_that_swaps_a_choices_values_names_the_choice(gates):
    (blank,) = worded(gates, "south", "north")
    assert [(each.label, each.words) for each in blank.alternatives] == [
        ("gate north", ["south"]),
        ("gate south", ["north"]),
    ]
