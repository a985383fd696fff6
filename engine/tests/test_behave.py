"""behave works as its users know it. The oracle is stock behave, on the same feature with ordinary Python steps."""

import json
import re
import shutil
import xml.etree.ElementTree as ElementTree

import pytest

from bivio.features.feature import scenarios_at
from bivio.features.feature_file import parse_feature
from support import FEATURE, Base

YARD = "features/yard.feature"
TEXT = """\
@yard
Feature: The frame
  What the frame allows.

  Background: At the quarry
    Given Quarry Siding

  @apparatus @first
  Scenario: At rest
    Nothing has moved.
    Then the points lie for the main line

  @locking @apparatus
  Rule: A release comes first
    Background:
      When the signaller turns the release lever to reverse

    @wip @after_<wait>
    Scenario Outline: Waiting <wait (min)>
      When <wait (min)> minutes pass
      And the shunter reverses the points
      Then the points lie for <lie>

      Examples: right
        | wait (min) | wait | lie        |
        | 2          | two  | the siding |
        | 3          | more | the siding |

      @bad
      Examples: wrong
        | wait (min) | wait | lie           |
        | 2          | two  | the main line |

  Rule: The lever
    @apparatus
    Scenario: Left alone
      * the points lie for the main line
"""
STOCK_STEPS = """\
@step("the shunter reverses the points")
def _(context):
    context.lie = "the siding"

@step("the points lie for {lie}")
def _(context, lie):
    assert lie == getattr(context, "lie", "the main line")

@step("{anything}")
def _(context, anything): pass
"""
HOOKS = """
from behave import fixture, use_fixture

def note(*words):
    with open("hooks.log", "a") as log:
        print(*words, file=log)

@fixture
def held(context):
    note("fixture up")
    yield
    note("fixture down")

def hook(name):
    def run(context, it=None):
        within = [getattr(getattr(context, each, None), "name", None) for each in ("feature", "rule", "scenario")]
        about = [getattr(it, each, None) for each in ("keyword", "step_type", "tags", "description", "line", "status")]
        note(name, getattr(it, "name", it), within, about, context.active_outline, sorted(getattr(context, "tags", ())))
        if (name, it) == ("before_tag", "locking"):
            use_fixture(held, context)
        if context.config.userdata.get("skip") == name:
            it.skip()
        assert context.config.userdata.get("fail") != name
    return run

for when in ("before", "after"):
    for what in ("all", "feature", "rule", "scenario", "step", "tag"):
        globals()[f"{when}_{what}"] = hook(f"{when}_{what}")
"""


@pytest.fixture
def yard(base):
    (base.root / FEATURE).unlink()
    base.write(YARD, TEXT)
    return base


def add_hooks(base, python):
    base.write("features/environment.py", base.read("features/environment.py") + python)


def cases_in_junit(base):
    return [
        (case.get("classname"), case.get("name"), case.get("status"))
        for report in sorted(base.root.glob("reports/*.xml"))
        for case in ElementTree.parse(report).iter("testcase")
    ]


def without_our_own(value):
    """Times, the wording of a failure and where a step is defined are bound to differ."""
    if isinstance(value, dict):
        return {k: without_our_own(v) for k, v in value.items() if k not in ("duration", "error_message", "match")}
    return list(map(without_our_own, value)) if isinstance(value, list) else value


def everything_seen(base, arguments):
    base.write("hooks.log", "")
    base.write("again.txt", f"{YARD}:27\n{YARD}:36\n")
    formats = ("json", "plain", "pretty", "progress", "rerun", "tags", "tags.location")
    result = base.behave("--junit", "-T", *(x for f in formats for x in ("-f", f, "-o", f"{f}.out")), *arguments)
    seen = {path.stem: path.read_text() for path in base.root.glob("*.out")}
    for name in ("plain", "pretty"):
        seen[name] = re.findall(
            r"(?m)^ *(?:@|Feature|Rule|Background|Scenario|Given|When|And|Then|\*)[^#\n]*", seen[name]
        )
    seen["json"] = without_our_own(json.loads(seen["json"]))
    seen["progress"] = seen["progress"].split("\n")[0]
    counts = re.findall(r"(?m)^\d+ \w+ passed.*", result.out)
    return seen | {
        "exit": result.status,
        "counts": counts,
        "hooks": base.read("hooks.log"),
        "xml": cases_in_junit(base),
    }


@pytest.mark.parametrize(
    "arguments",
    [
        "",
        "--dry-run",
        "--stop",
        "--wip",
        "--tags=@after_more --no-skipped",
        "--tags=~@bad",
        "--name=@1.2",
        f"{YARD}:14",
        "@again.txt",
        "-D skip=before_rule",
        "-D fail=before_scenario",
        "-D fail=before_all",
    ],
)
def test_hooks_reports_and_counts_are_those_of_stock_behave(yard, tmp_path, arguments):
    stock = Base(tmp_path / "stock")
    stock.write(YARD, TEXT)
    stock.write("features/steps/steps.py", STOCK_STEPS)
    stock.write("features/environment.py", HOOKS)
    add_hooks(yard, HOOKS)
    assert everything_seen(yard, arguments.split()) == everything_seen(stock, arguments.split())


def test_bivio_test_calls_the_same_hooks(yard):
    add_hooks(yard, HOOKS.replace('"hooks.log"', repr(str(yard.root / "hooks.log"))))
    yard.behave()
    plain = yard.read("hooks.log")
    yard.write("hooks.log", "")
    assert "Scenarios: 4 passed, 1 failed" in yard.bivio("test").out
    assert yard.read("hooks.log") == plain


def test_a_line_chooses_what_it_belongs_to():
    scenarios = parse_feature(TEXT, YARD).scenarios
    for lines, chosen in (
        (range(1, 8), [9, 26, 27, 32, 36]),
        (range(8, 13), [9]),
        (range(13, 24), [26, 27, 32]),
        ((24, 25), [26, 27]),
        ((26,), [26]),
        ((27, 28), [27]),
        (range(29, 34), [32]),
        (range(34, 38), [36]),
    ):
        for line in lines:
            assert [each.place.line for each in scenarios_at(scenarios, line)] == chosen, line


def test_bivio_test_counts_what_it_skipped(yard):
    assert "Scenarios: 2 passed, 0 failed, 3 skipped" in yard.bivio("test", f"{YARD}:24").out
    add_hooks(yard, "def before_rule(context, rule):\n    rule.skip()\n")
    assert yard.bivio("test", "--json").json["skipped"] == 4
    assert yard.bivio("build").status == 1


def test_a_failing_hook_fails_bivio_test_at_its_line(base):
    add_hooks(base, "def after_all(context):\n    1 / 0\n")
    result = base.bivio("test")
    assert result.status == 1
    assert "features/environment.py:5:1: your Python raised ZeroDivisionError" in result.out


def test_no_step_passes_after_a_failure_that_a_hook_goes_on_from(base):
    add_hooks(base, "def before_scenario(context, scenario):\n    scenario.continue_after_failed_step = True\n")
    base.edit(FEATURE, "the points lie for the siding", "the points lie for the main line")
    assert "cannot be judged" in base.behave(f"{FEATURE}:7").out


@pytest.mark.parametrize(
    ("file", "text", "arguments", "cause"),
    [
        ("rules/more.yaml", "oops: [", "", "rules/more.yaml:"),
        ("features/bad.feature", "Featur: x", "--tags=@mistake", "features/bad.feature:1"),
        ("features/bad.feature", "Featur: x", "--dry-run", "features/bad.feature:1"),
        ("features/bad.feature", "@mistkae\n" + TEXT, "--name=looking", "unknown tag"),
        ("notes.txt", "", f"{FEATURE} features/gone.feature", "cannot read this file"),
        ("notes.txt", "", "--tags=@none", "No scenario ran"),
        ("notes.txt", "", "--exclude=siding", "No scenario ran"),
    ],
)
def test_every_report_shows_why_a_run_could_not_pass(base, file, text, arguments, cause):
    base.write(file, text)
    assert base.behave("--junit", "-f", "json", "-o", "report.json", *arguments.split()).status == 1
    assert "failed" in [feature["status"] for feature in json.loads(base.read("report.json"))]
    failures = [each for report in base.root.glob("reports/*") for each in ElementTree.parse(report).iter("failure")]
    assert [cause in each.text for each in failures] == [True]


def test_only_an_unknown_step_is_undefined(base):
    line = base.edit(FEATURE, "lie for the siding", "lie for the sidng")
    result = base.behave("--dry-run", "-f", "steps.usage")
    assert result.status == 1
    assert re.search(rf"UNDEFINED STEPS\[1\]:\n.*sidng +# {FEATURE}:{line}\n", result.out)
    assert re.search(r"@when\('.* lever to normal'\) +# .*rules/equipment/lever.yaml:\d+", result.out)


def test_a_faulty_scenario_is_left_out_only_by_line_and_not_in_silence(base):
    base.edit(FEATURE, "lie for the siding", "lie for the sidng")
    assert base.behave("--tags=@apparatus").status == 1
    result = base.behave(f"{FEATURE}:16", "-f", "null")
    assert result.status == 0
    assert "Did you mean: the points lie for the siding" in result.out


def test_behave_finds_the_files_that_bivio_test_finds(base, tmp_path):
    base.write("features/._litter.feature", b"\0\5")
    base.write("features/.old/copy.feature", "not Gherkin")
    shutil.move(base.write("features/second.feature", base.read(FEATURE)), tmp_path / "elsewhere.feature")
    (base.root / "features/linked.feature").symlink_to(tmp_path / "elsewhere.feature")
    base.write("features/third.feature.txt", base.read(FEATURE))
    assert "12 passed, 0 failed" in base.bivio("test").out
    result = base.behave()
    assert "12 scenarios passed, 0 failed" in result.out
    assert "features/linked.feature:7" in result.out
    assert "4 scenarios passed, 0 failed" in base.behave("--include=linked").out


@pytest.mark.parametrize("marker", ["<<<<<<< HEAD", "=======", ">>>>>>> theirs", "||||||| base", "  <<<<<<< HEAD"])
@pytest.mark.parametrize("before", ["  Title (it): Disporre", "  @apparatus", "    And the shunter reverses"])
def test_a_merge_conflict_is_one_error(base, marker, before):
    line = base.edit(FEATURE, before, f"{marker}\nother words\n>>>>>>> branch\n{before}")
    error = base.only_error()
    assert (error["code"], error["line"]) == ("merge-conflict", line)


def test_a_link_to_nowhere_fails_in_the_reports(base):
    (base.root / "features/shared").symlink_to("../../gone")
    assert base.behave("--junit").status == base.bivio("test").status == 1
    assert any("features/shared" in report.read_text() for report in base.root.glob("reports/*"))


def test_a_title_that_the_terminal_cannot_show_stops_nothing(base, monkeypatch):
    base.edit(FEATURE, "The frame is released", "Released → reversed")
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    assert "4 scenarios passed" in base.behave().out
