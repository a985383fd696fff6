"""An author's own Python steps run beside ours wherever no checklist is made, and hide no slip."""

import pytest

STEPS = "features/steps/mine.py"
PYTHON = """\
from behave import given, then, when

@given("a log of {count:d} lines")
def _(context, count):
    context.log = context.header + ["line"] * count

@when("these are added")
def _(context):
    print("adding")
    context.log += [row["entry"] for row in context.table]

@when("this is added")
def _(context):
    context.log += context.text.splitlines()

@then("the log has {count:d} lines")
def _(context, count):
    assert len(context.log) == count, f"it has {len(context.log)}"

@then("the log is short")
def _(context):
    context.execute_steps("Then the log has 2 lines")
"""
MIXED = """\
Feature: Mixed
  @apparatus
  Scenario: Both kinds
    Given a log of 1 lines
    And Quarry Siding
    When the signaller turns the release lever to reverse
    Then the log has 2 lines
    When the shunter reverses the points
    Then the points lie for the siding
"""
PLAIN = '''\
Feature: No plant
  Scenario Outline: Counting
    Given a log of <n> lines
    Then the log is short
    When these are added
      | entry |
      | <n>   |
    And this is added
      """
      one
      two
      """
    Then the log has 5 lines
    Examples:
      | n |
      | 1 |
'''


@pytest.fixture
def own(base):
    base.write(STEPS, PYTHON)
    hook = "def before_scenario(context, scenario):\n    context.header = ['title']\n"
    base.write("features/environment.py", base.read("features/environment.py") + hook)
    base.write("features/mixed.feature", MIXED)
    base.write("features/plain.feature", PLAIN)
    return base


def test_they_run_with_their_hooks_and_are_not_published(own):
    assert own.errors() == []
    assert "6 scenarios passed, 0 failed" in own.behave().out
    result = own.bivio("test", "--json").json
    assert (result["scenarios"], result["with_python_steps"]) == ({"passed": 6, "failed": 0}, 2)
    built = own.bivio("build")
    assert built.status == 0
    assert "neither published nor counted in coverage: 2" in built.out
    assert not any("Both kinds" in page.read_text() for page in (own.root / "build").rglob("*.html"))


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [("has 2", "has 3", "features/steps/mine.py:18"), ("the siding", "the main line", "but found: the points lie")],
)
def test_a_step_of_either_kind_fails_the_run(own, old, new, said):
    own.edit("features/mixed.feature", old, new)
    result = own.bivio("test")
    assert (result.status, own.behave().status, own.bivio("build").status) == (1, 1, 1)
    assert said in result.out
    assert "5 passed, 1 failed" in result.out


def test_a_checklist_scenario_is_told_why_it_cannot_have_one(own):
    own.edit("features/mixed.feature", "@apparatus", "")
    found = [each for each in own.errors() if "Python step" in each["message"]]
    assert [each["line"] for each in found] == [4, 7]
    assert "mine.py:3" in found[0]["message"]
    assert "makes a checklist" in own.behave().out


@pytest.mark.parametrize(
    ("file", "old", "new", "pattern"),
    [
        ("mixed", "the log has", "the lgo has", "unused"),
        ("plain", "the log has", "the lgo has", "unused"),
        ("mixed", "the siding", "the sidng", "the points lie for {where}"),
        ("mixed", "Quarry Siding", "Quary Siding", "{name} Siding"),
        ("mixed", "the points lie for the siding", "all is well", "{anything}"),
    ],
)
def test_a_slip_is_an_error_even_where_a_python_pattern_would_take_it(own, file, old, new, pattern):
    own.write("features/steps/wide.py", f"@step({pattern!r})\ndef _(context, **words): pass\n")
    line = own.edit(f"features/{file}.feature", old, new)
    error = own.only_error()
    assert (error["code"], error["line"]) == ("unknown-step", line)
    assert own.behave().status == 1


@pytest.mark.parametrize("python", ["import nowhere", "def broken(:", "raise SystemExit(0)"])
def test_python_that_cannot_be_loaded_is_an_error_at_its_line(own, python):
    own.write(STEPS, f"\n{python}\n")
    error = own.only_error()
    assert (error["file"], error["line"]) == (STEPS, 2)
    assert own.bivio("test").status == 1


def test_a_step_that_exits_does_not_pass_the_run(own):
    own.edit(STEPS, 'print("adding")', "raise SystemExit(0)")
    assert own.bivio("test").status == 1


def test_a_row_that_a_hook_adds_runs_python_steps_and_fails_on_ours(own):
    hook = "def before_feature(context, feature):\n    for each in feature.iter_scenario_outlines():\n        each.examples[0].table.add_row(['1'])\n"
    own.write("features/environment.py", own.read("features/environment.py") + hook)
    assert "7 passed, 0 failed" in own.bivio("test").out
    steps = "Background:\nGiven Quarry Siding\n@apparatus\nScenario Outline: O\nThen the points lie for the main line"
    own.write("features/rows.feature", f"Feature: Rows\n{steps}\nExamples:\n|n|\n|1|\n")
    assert "that a hook adds can use only Python steps" in own.bivio("test").out
