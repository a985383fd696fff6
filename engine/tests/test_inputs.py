"""Files as authors really save them: the same result as the clean file, or an error with its line."""

import unicodedata
from datetime import date

import pytest

from bivio.rulebook.dates import parse_date
from bivio.rulebook.rule_file import parse_rule_file
from support import EQUIPMENT, FEATURE, PLANT

ITALIAN = """\
# language: it
Funzionalità: Già sbloccato
  Title (en): Already released
  @apparatus
  Scenario: Però è così
    Title (en): So it is
    Dato Raccordo Cava
    Quando il manovratore rovescia il deviatoio
    Allora l'apparato lo impedisce
    E il deviatoio è disposto per la linea
"""
SAVINGS = {
    "utf-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 big-endian": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "windows-1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "decomposed accents": lambda text: unicodedata.normalize("NFD", text),
    "no final newline": str.rstrip,
    "curly apostrophes": lambda text: text.replace("'", "’"),
    "curly quotes round a value": lambda text: text.replace("kind: world", "kind: “world”"),
    "non-breaking spaces": lambda text: text.replace("il deviatoio", "il\u00a0deviatoio"),
    "doubled spaces": lambda text: text.replace("il deviatoio", "il  deviatoio"),
    "trailing spaces": lambda text: text.replace("\n", "  \n"),
    "letter case": lambda text: text.replace("il manovratore", "Il Manovratore").replace("type: lever", "type: Lever"),
}


@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize("names", [["features/italian.feature"], [EQUIPMENT, PLANT, "rules/instructions.yaml"]])
def test_a_resaved_file_gives_the_same_result(base, names, saving):
    base.write("features/italian.feature", ITALIAN)
    for name in names:
        base.write(name, SAVINGS[saving](base.read(name)))
    assert base.bivio("check", "--json").json["findings"] == []
    assert base.bivio("test", "--json").json["scenarios"] == {"passed": 5, "failed": 0}


def test_plain_behave_reads_every_resaving_alike(base):
    for number, saving in enumerate(SAVINGS.values()):
        base.write(f"features/italian-{number}.feature", saving(ITALIAN))
    base.write(EQUIPMENT, base.read(EQUIPMENT).encode("utf-16"))
    result = base.behave()
    assert result.status == 0
    assert f"{4 + len(SAVINGS)} scenarios passed, 0 failed" in result.out


@pytest.mark.parametrize("typed", ["on", "off", "no", "01", "0123", "1.10", "10:30", "1-2"])
def test_yaml_values_stay_as_typed(typed):
    (term,) = parse_rule_file(f"format: 1\nglossary:\n  - term: {typed}\n    means: {typed}\n", "x").glossary
    assert (term.term, term.means) == (typed, {"": typed})


@pytest.mark.parametrize("typed", ["1989-06-29", "29/06/1989", "29.06.1989", "29 giugno 1989", "29 June 1989"])
def test_dates_in_the_usual_forms(typed):
    assert parse_date(typed) == date(1989, 6, 29)


def test_the_day_comes_first():
    assert parse_date("01/02/1989") == date(1989, 2, 1)
    with pytest.raises(ValueError, match="day first"):
        parse_date("06/29/1989")


GOOD = "  @apparatus\n  Scenario: Good\n    Given Quarry Siding\n    Then the points lie for the main line\n"
OUTLINE = "Feature: F\n  Scenario Outline: O\n    Given Quarry Siding\n    Then the points lie for the <way>\n"
FIRST = "Feature: F\n  Scenario: S\n    {} Quarry Siding\n    Given Quarry Siding\n    Then the points lie for the main line\n"
SLIPS = {
    "misspelt first step": (FIRST.format("Gven"), "stray-line", 3),
    "first step in the wrong language": (FIRST.format("Alora"), "stray-line", 3),
    "first step with a colon": (FIRST.format("Then:"), "stray-line", 3),
    "first step behind any other word": (FIRST.format("Supposing"), "stray-line", 3),
    "misspelt scenario": ("Feature: F\n  Scenaro: S\n    Given Quarry Siding\n" + GOOD, "stray-line", 2),
    "misspelt later scenario": ("Feature: F\n" + GOOD + "  Scenaro: S\n", "gherkin", 6),
    "scenario with no colon": ("Feature: F\n" + GOOD + "  Scenario S\n", "gherkin", 6),
    "empty file": ("", "empty-file", 1),
    "no scenario": ("Feature: F\n", "no-scenarios", 1),
    "no steps": ("Feature: F\n  Scenario: S\n" + GOOD, "no-steps", 2),
    "observes nothing": ("Feature: F\n  Scenario: S\n    Given Quarry Siding\n", "observes-nothing", 2),
    "no examples": (OUTLINE, "no-examples", 2),
    "only a header": (OUTLINE + "    Examples:\n      | way |\n", "no-examples", 5),
    "row with no closing pipe": (OUTLINE + "    Examples:\n      | way |\n      | main line | 30\n", "table-row", 7),
    "observation under When": ("Feature: F\n" + GOOD.replace("Then", "When"), "wrong-keyword", 5),
    "italian with no language line": (ITALIAN.partition("\n")[2], "gherkin", 1),
    "misspelt tag": ("Feature: F\n" + GOOD.replace("@apparatus", "@aparatus"), "unknown-name", 3),
    "another code page": ("Feature: Стрелка".encode("cp1251"), "encoding", 1),
    "binary": ("\x00\x01", "encoding", 1),
}


@pytest.mark.parametrize("slip", SLIPS)
def test_a_slip_in_a_feature_is_an_error_everywhere(base, slip):
    text, code, line = SLIPS[slip]
    base.write("features/slip.feature", text)
    assert (code, "features/slip.feature", line) in [(it["code"], it["file"], it["line"]) for it in base.errors()]
    assert base.bivio("test").status == 1
    result = base.behave("--tags", "@mistake")  # no choice of tags hides it
    assert result.status == 1
    assert f"features/slip.feature:{line}" in result.text
    assert "Traceback" not in result.text


def test_ordinary_description_is_allowed(base):
    base.edit(
        FEATURE,
        "\n\n",
        "\n  When the quarry calls, use this.\n  The shunter stands by\n  Note (it): Si usa su richiesta.\n\n",
    )
    assert base.errors() == []


RULE_SLIPS = {
    "duplicate key": ("    wiring:\n", "    name: Again\n    wiring:\n", "duplicate-key", "lines 5 and 6"),
    "duplicate id": ("id: inspect-first", "id: release", "duplicate-id", "already used at"),
    "unknown field": ("requires:", "requries:", "unknown-field", "Did you mean: requires"),
    "unknown name": ("that: released", "that: relased", "unknown-name", "Did you mean: released"),
    "unknown value": ("kind: world", "kind: wrld", "unknown-value", "Did you mean: world"),
    "unknown role": ("by: shunter", "by: shunnter", "unknown-name", "Did you mean: shunter"),
    "citation of no clause": ("cites: local 1.a", "cites: local 9.z", "unknown-clause", "local 9.z"),
    "one equals sign": ("that: released", "that: released = true", "expression", "Did you mean: =="),
    "not a condition": ("that: released", "that: self", "type", "a condition is needed"),
    "comma between braces": ("en: Ground frame,", "en: Frame, ground,", "bad-value", "needs quotes"),
    "tab": ("    state:", "\tstate:", "yaml", "spaces"),
    "blank condition": ("when: not reversed", "when:", "bad-value", "missing"),
    "misspelt value of an indication": ("looks: {true:", "looks: {ture:", "unknown-name", "Did you mean: true"),
    "number sign": ("en: Look at the points", "en: Look at points #2", "yaml", "comment"),
    "nobody to do it": ("by: shunter", "by: []", "bad-value", "at least one"),
    "later format": ("format: 1", "format: 2", "format", "format 2"),
}


@pytest.mark.parametrize("slip", RULE_SLIPS)
def test_a_slip_in_a_rule_names_its_line_and_cause(base, slip):
    old, new, code, cause = RULE_SLIPS[slip]
    line = base.edit(EQUIPMENT, old, new)
    error = base.only_error()
    assert (error["code"], error["file"], error["line"]) == (code, EQUIPMENT, line)
    assert cause in error["message"]
    result = base.behave()
    assert result.status == 1
    assert f"{EQUIPMENT}:{line}" in result.text


def test_editions_may_not_overlap(base):
    editions = "    editions: [{id: a, since: 1/1/1980, until: 1/1/1990}, {id: b, since: 29 giugno 1989}]\n"
    line = base.edit(PLANT, "    places:\n", editions + "    places:\n")
    assert (base.only_error()["code"], base.only_error()["line"]) == ("editions-overlap", line)


def test_one_pass_reports_the_faults_of_every_file(base):
    base.edit(EQUIPMENT, "that: released", "that: relased")
    base.edit(EQUIPMENT, "that: inspected", "that: inspcted")
    base.write("features/slip.feature", "")
    assert [each["code"] for each in base.errors()] == ["empty-file", "unknown-name", "unknown-name"]


def test_a_broken_rule_file_does_not_hide_a_broken_feature(base):
    base.edit(EQUIPMENT, "requires:", "requries:")
    base.edit(PLANT, "layout:", "layuot:")
    base.write("features/slip.feature", "")
    assert [each["code"] for each in base.errors()] == ["empty-file", "unknown-field", "unknown-field"]


def test_a_diagnostic_underlines_the_source(base):
    base.edit(FEATURE, "lever to reverse", "lever to revers")
    assert base.bivio("check").out.startswith(
        "features/enter-the-siding.feature:9:10: unknown step\n"
        "    9 |     When the signaller turns the release lever to revers\n"
        "      |          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^\n"
        "Did you mean: the signaller turns the release lever to reverse\n"
    )


@pytest.mark.parametrize("name", ["more.feature.txt", "more.feture", "more.txt", "more"])
def test_a_misnamed_feature_is_still_run(base, name):
    base.write(f"features/{name}", "Feature: F\n" + GOOD.replace("main line", "siding"))
    assert base.bivio("test").status == base.behave().status == 1


@pytest.mark.parametrize("name", ["rules/more.yaml.txt", "rules/more.yam", "rules/more.feature", "features/more.yaml"])
def test_a_file_that_would_go_unread_is_an_error(base, name):
    base.write(name, "format: 1")
    assert (base.only_error()["code"], base.only_error()["file"]) == ("file-name", name)


def test_a_property_needs_a_condition(base):
    base.edit(PLANT, "          - that: release.position == reverse\n            says:", "          # says:")
    assert "could never fail" in base.only_error()["message"]


def test_a_missing_translation_is_a_warning(base):
    line = base.edit(EQUIPMENT, "{en: Ground frame, it: Posto di manovra}", "{en: Ground frame}")
    result = base.bivio("check", "--json")
    assert result.status == 0
    assert [(it["severity"], it["code"], it["line"]) for it in result.json["findings"]] == [
        ("warning", "untranslated", line)
    ]


def test_a_form_has_no_gender_to_agree_with(base):
    form = '{id: word, kind: dispatch, name: Word, cites: local 1.b, text: "Chius$(o|a)"}'
    base.write("rules/forms.yaml", f"format: 1\nforms: [{form}]\n")
    assert "the form has no blank" in base.only_error()["message"]
