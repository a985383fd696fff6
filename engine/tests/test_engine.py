"""The rule language, as the interlocking runs it."""

import re

import pytest

from bivio.model.wording import phrase
from bivio.procedures.knowledge import KnowledgeBase
from support import EQUIPMENT, PLANT, ROOT

RELEASE = "When the signaller turns the release lever to reverse"
RESTORE = "When the signaller turns the release lever to normal"
PART = """\
format: 1
parts:
  - of: quarry
    state: {lit: {kind: apparatus}}
    indications:
      lit: {reads: {true: it is lit, false: it is dark}}
    rules:
"""


def add_rules(base, *rules):
    base.write(
        "rules/part.yaml", PART + "".join(f"      - {{cites: local 1.a, says: A rule, {each}}}\n" for each in rules)
    )


def test_a_timer_runs_out_on_virtual_time_and_not_before(base):
    add_rules(base, "id: light, when: release.position == reverse, after: 5 minutes, then: {lit: true}")
    steps = [RELEASE, "And 299 seconds pass", "Then it is dark", "When 1 second passes", "Then it is lit"]
    assert base.scenario(*steps, tags="@apparatus").status == 0


def test_a_break_starts_a_timer_afresh(base):
    add_rules(base, "id: light, when: release.position == reverse, after: 5 minutes, then: {lit: true}")
    steps = [RELEASE, "And 4 minutes pass", RESTORE, RELEASE, "And 4 minutes pass", "Then it is dark"]
    assert base.scenario(*steps, tags="@apparatus").status == 0


def test_oscillation_is_an_error_that_names_the_rules(base):
    add_rules(
        base,
        "id: up, when: not lit and release.position == reverse, then: {lit: true}",
        "id: down, when: lit, then: {lit: false}",
    )
    assert "keep undoing one another: down, up" in base.scenario(RELEASE, "Then it is dark").out


def test_a_value_may_not_be_derived_from_itself(base):
    add_rules(base, "id: a, derives: one, requires: two", "id: b, derives: two, requires: one")
    assert {each["code"] for each in base.errors()} == {"circular"}


def test_a_failing_step_gives_the_expected_the_found_and_the_condition(base):
    add_rules(
        base,
        "id: light, when: release.position == reverse, requires: {that: frame.reversed, says: the points are over}, then: {lit: true}",
    )
    result = base.scenario(RELEASE, "Then it is lit")
    assert result.status == 1
    assert "expected: it is lit\nbut found: it is dark" in result.out
    assert "not met: the points are over [light; local 1.a; rules/part.yaml:8]" in result.out
    assert "held back: A rule" in base.bivio("explain", "features/trial.feature:3").out


def test_a_misspelt_name_before_in_is_not_silently_false(base):
    add_rules(base, "id: light, when: 'postion in [normal, reverse]', then: {lit: true}")
    assert base.only_error()["code"] == "unknown-name"


def test_a_rule_must_cite_a_clause(base):
    base.edit(EQUIPMENT, "        cites: local 1.a\n", "")
    assert base.only_error()["code"] == "uncited"


def test_an_amendment_holds_only_in_its_edition_by_name_or_date(base):
    base.edit(
        PLANT,
        "    places:\n",
        "    editions: [{id: old, name: then}, {id: new, name: now, since: 1989-06-29}]\n    places:\n",
    )
    add_rules(base, "id: light, editions: new, after: 30 days, then: {lit: true}")

    def passes(opening, *steps):
        text = "\n".join(["Feature: F", "Scenario: S", f"Given Quarry Siding {opening}", *steps])
        return base.bivio("test", base.write("features/trial.feature", text)).status == 0

    assert passes("now", "When 30 days pass", "Then it is lit")
    assert not passes("in every edition", "When 30 days pass", "Then it is lit")
    assert passes("on 28/07/1989", "Then it is dark")
    assert passes("on 29 luglio 1989", "Then it is lit")
    assert passes("on 28/06/1989", "When 30 days pass", "Then it is dark")


def test_check_applies_design_rules_to_any_plant(base):
    design = "    design:\n      - {id: d, says: Two levers, requires: {that: count(installed(lever)) >= 2, says: there are two levers}}\n"
    base.edit(EQUIPMENT, "    duties:\n", design + "    duties:\n")
    assert (base.only_error()["code"], base.only_error()["file"]) == ("design", PLANT)


def test_the_order_of_files_does_not_matter(rulebook, rulebook_copy):
    for number, path in enumerate(sorted((rulebook_copy.root / "rules").rglob("*.yaml"), reverse=True)):
        if path.name != "rulebook.yaml":
            path.rename(rulebook_copy.root / "rules" / f"{number:03}.yaml")

    def behaviour(base):
        return {
            (model := installation.model).id: (
                [rule.id for rule in (*model.automatic, *model.timers)],
                {action.id: [rule.id for rule in action.rules] for action in model.actions},
                {slot.name: value for slot, value in zip(model.slots, installation.at_rest.values, strict=True)},
            )
            for installation in base.installations.real()
        }

    assert behaviour(KnowledgeBase(rulebook_copy.root)) == behaviour(rulebook)


@pytest.mark.parametrize(
    ("before", "name", "joined"),
    [
        ("di", "il segnale", "del segnale"),
        ("in", "la serratura", "nella serratura"),
        ("su", "l'ago", "sull'ago"),
        ("a", "Tb", "a Tb"),
    ],
)
def test_italian_prepositions_join_the_article(before, name, joined):
    assert phrase({"it": f"{before} $x"}, x={"it": name}) == {"it": joined}


def test_the_code_names_no_station_or_device_of_the_documents():
    names = re.compile(
        r"(?i:bartolomeo|gallese|migliarina|marittima|messina)|\b(Tch|TchMm|Tb|Tc|Tl|D104|SO5|V40\d|M\.125a)\b"
    )
    code = [
        *(ROOT / "engine/bivio").rglob("*.py"),
        *(ROOT / "site/browser").iterdir(),
        *(ROOT / "site/templates").rglob("*.j2"),
    ]
    assert [(path.name, found[0]) for path in code if (found := names.search(path.read_text(encoding="utf-8")))] == []


def test_a_variant_may_do_without_one_rule_of_a_device(base):
    base.write("rules/lax.yaml", "format: 1\nplants: [{id: lax, name: Lax, like: quarry, without: frame.release}]")
    refusals = [base.bivio("steps", "--plant", plant, "unless the ground frame").status for plant in ("quarry", "lax")]
    assert refusals == [0, 1]
