"""Input past a limit is refused in bounded memory, and no input at all gives a traceback."""

import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bivio import files
from bivio.features.feature_file import parse_feature
from bivio.findings import InputError, Place
from bivio.rulebook import expression
from bivio.rulebook.book import Rulebook
from bivio.rulebook.references import check_references
from bivio.rulebook.rule_file import parse_rule_file
from bivio.rulebook.scalar import Scalar
from bivio.scenarios.installation import Installations
from support import EQUIPMENT, FEATURE, PLANT, ROOT, run_process

STARTER = ROOT / "engine/bivio/starter"
BOMB = "format: 1\na0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 60))
RULE = "format: 1\nequipment:\n- {{id: x, name: x, rules: [{{id: r, says: r, derives: d, when: '{}'}}]}}\n"
LOOPS = " ".join(f"for a{n} in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]" for n in range(9))
REPEATS = f"format: 1\nparts: [{{of: quarry, rules: [{{id: r, cites: local 1.a, says: r, derives: d, requires: 'all(true {LOOPS})'}}]}}]"
OUTLINE = "Feature: F\nScenario Outline: O\n" + "Given <a>\n" * 3000 + "Examples:\n|a|\n" + "|1|\n" * 1900
PAST_A_LIMIT = {
    "file size": ("rules/x.yaml", "#" * 5_000_000),
    "nesting": ("rules/x.yaml", "[" * 100_000),
    "values": ("rules/x.yaml", "[" + "a," * 1_000_000 + "]"),
    "aliases": ("rules/x.yaml", BOMB),
    "expression depth": ("rules/x.yaml", RULE.format("(" * 1000 + "a" + ")" * 1000)),
    "expression length": ("rules/x.yaml", RULE.format("a or " * 100_000 + "a")),
    "repeats": ("rules/x.yaml", REPEATS),
    "feature lines": ("features/x.feature", "Feature: F\n" + "\n" * 1_000_000),
    "outline": ("features/x.feature", OUTLINE),
    "outline width": (
        "features/x.feature",
        "Feature: F\nScenario Outline: O\nGiven " + "<a>" * 100_000 + "\nExamples:\n|a|\n|" + "x" * 100_000 + "|\n",
    ),
}


def cap_memory():
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))


@pytest.mark.parametrize("limit", PAST_A_LIMIT)
def test_input_past_a_limit_is_refused_within_a_gigabyte(base, limit):
    name, text = PAST_A_LIMIT[limit]
    base.write(name, text)
    result = run_process(
        base.root, "bivio", "check", "--json", preexec_fn=cap_memory if sys.platform == "linux" else None
    )
    assert [(each["code"], each["file"]) for each in result.json["findings"]] == [("limit", name)]


def result_or_diagnostic(read):
    try:
        return read() is not None
    except InputError as error:
        return all(each.place.line >= 1 and each.message for each in error.findings) and bool(error.findings)


WORDS = "a b.c released reversed self true none ( ) [ ] , . == != < = not and or implies in if then else for all count first installed 'x' 1 1-2 ’ $"
expressions = st.lists(st.sampled_from(WORDS.split()), min_size=1, max_size=12).map(" ".join)


@given(st.one_of(expressions, st.text(min_size=1)))
def test_the_expression_parser_gives_a_tree_or_a_diagnostic(text):
    assert result_or_diagnostic(lambda: expression.parse(Scalar.at(text, Place("x", 1, 1, len(text)))))


@st.composite
def damaged(draw, name):
    lines = (STARTER / name).read_text(encoding="utf-8").split("\n")
    for _ in range(draw(st.integers(1, 3))):
        at = draw(st.integers(0, len(lines) - 1))
        key = lines[at].partition(":")[0]
        values = st.one_of(expressions, st.sampled_from(["", "[]", "{}", "[[a]]", "{a: [b]}", "$x", "$self.x", "*a"]))
        choices = [
            st.just(""),
            st.sampled_from(lines),
            values.map(f"{key}: {{}}".format if "{" not in key else str),
            st.text(max_size=9),
        ]
        lines[at] = draw(st.one_of(choices))
    return "\n".join(lines)


def built(texts):
    paths = [
        STARTER / "rules/instructions.yaml",
        STARTER / EQUIPMENT,
        STARTER / PLANT,
        ROOT / "rules/equipment/lever.yaml",
    ]
    settings = parse_rule_file("format: 1\nrulebook: {title: T}", "settings").rulebook
    book, findings = Rulebook(settings), []
    book.library = Rulebook(settings)
    for path in paths:
        text = files.decode(texts.get(path.name, path.read_text(encoding="utf-8")).encode(errors="replace"), path.name)
        (book.library if path.name == "lever.yaml" else book).add(parse_rule_file(text, path.name), findings)
    if findings := findings + check_references(book):
        raise InputError(*findings)
    return [installation.at_rest for installation in Installations(book).real()]


def test_the_undamaged_rules_build():
    assert len(built({})) == 1


@given(damaged(EQUIPMENT))
def test_damaged_equipment_gives_a_model_or_a_diagnostic(text):
    assert result_or_diagnostic(lambda: built({"ground-frame.yaml": text}))


@given(damaged(PLANT))
def test_a_damaged_plant_gives_a_model_or_a_diagnostic(text):
    assert result_or_diagnostic(lambda: built({"quarry-siding.yaml": text}))


@given(st.one_of(damaged(FEATURE).map(lambda text: text.encode(errors="replace")), st.binary()))
def test_a_damaged_feature_gives_scenarios_or_a_diagnostic(data):
    assert result_or_diagnostic(lambda: parse_feature(files.decode(data, "x"), "x"))
