"""Tasks, entries, checks and messages, on the tutorial's first procedure."""

import re

import pytest

from bivio.checklists.checklist import Callee
from bivio.checklists.follower import Follower
from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.circuit import Circuit
from bivio.proof.regime import DUTIES_KEPT, after, events_of, wander
from bivio.scenarios.run import perform
from support import ROOT
from test_circuit import Simulation

RULES, PROCEDURE = "rules/signal-at-stop.yaml", "features/pass-a-signal.feature"
TUTORIAL = dict(
    re.findall(r"(?s)`([\w/.-]+)`:\n\n```\w+\n(.*?)```", (ROOT / "site/docs/tutorial.md").read_text("utf-8"))
)
REPORT, CHECK = "the driver reports to the signaller", "the signaller checks the line ahead"
GIVE, READ = "the signaller gives the authority to the driver", "the driver reads back the authority"
ENTER, PASS = "the signaller enters the authority in the register", "the driver passes the signal at caution"
WAIT = "the signaller tells the driver to wait"
LAST_TRY = f"""
    Scenario: The driver cannot be reached
      Given the driver cannot make out the authority
      When {GIVE}
      And {READ}
      Then the read-back of the authority is wrong at attempt 2
      When {WAIT}
      And the procedure is cut short
"""


@pytest.fixture
def hill(starter):
    for name in (RULES, PROCEDURE):
        starter.write(name, TUTORIAL[name])
    return starter


def trial(base, *steps, tags=""):
    lines = [each if re.match("Given|Then", each) else f"When {each}" for each in steps]
    text = "\n".join(["Feature: Trial", tags, "Scenario: Trial", "Given Hill Junction", *lines])
    return base.bivio("test", base.write("features/trial.feature", text))


def limit_attempts(base, attempts=2):
    base.edit(RULES, "owed_failing: line", "owed_failing: [line, authority]")
    return base.edit(RULES, "to: driver,", f"to: driver, attempts: {attempts},")


def test_it_takes_forty_short_lines_of_each_and_no_equipment(hill):
    for name in (RULES, PROCEDURE):
        lines = TUTORIAL[name].splitlines()
        assert (len(lines) <= 40, max(map(len, lines)) <= 100) == (True, True)
    clauses = [each for each in hill.bivio("coverage", "--json").json["clauses"] if each["id"].startswith("stop")]
    assert [each["id"][-1] for each in clauses if each["lacks"]] == list("1235")
    assert [bool(each["scenarios"]) for each in clauses] == [True] * 6
    assert hill.bivio("test", PROCEDURE, "--json").json["scenarios"] == {"passed": 5, "failed": 0}


def test_the_readme_shows_lines_of_it(hill):
    (shown,) = re.findall(r"(?s)```text\n(.*?)```", (ROOT / "README.md").read_text("utf-8"))
    written, read = zip(*(line.split("│") for line in shown.splitlines()), strict=True)
    assert [each for each in written if each.strip() not in TUTORIAL[PROCEDURE]] == []
    run = hill.bivio("run", hill.root / PROCEDURE, typed="\n1\n\n2\n\n1\n\n\n\n").out.casefold()
    words = re.findall(r"\w[\w -]*\w", "\n".join(read).casefold().replace("  ", "\n"))
    assert words
    assert [each for each in words if each not in run] == []


@pytest.mark.parametrize(
    ("steps", "duty"),
    [
        ([CHECK, GIVE, READ, ENTER, PASS], "wait until the driver reports"),
        ([CHECK, REPORT, GIVE, READ, ENTER, PASS], "wait until the driver reports"),
        ([REPORT, GIVE, READ, ENTER, PASS], "wait until the signaller finds the line ahead clear"),
        ([REPORT, GIVE, CHECK, READ, ENTER, PASS], "wait until the signaller finds the line ahead clear"),
        (["Given a check would find the line ahead occupied", REPORT, CHECK, GIVE], "finds the line ahead clear"),
        (["Given a check would find the line ahead occupied", REPORT, CHECK], "tells the driver to wait"),
        ([REPORT, CHECK, GIVE, PASS, READ, ENTER], "wait until the driver reads back"),
        (["Given the driver mishears the authority", REPORT, CHECK, GIVE, READ, PASS], "wait until the driver reads"),
        (["Given the driver mishears the authority", REPORT, CHECK, GIVE, READ], "have the authority read back"),
        ([REPORT, CHECK, GIVE], "have the authority read back"),
        ([REPORT, CHECK, GIVE, READ, PASS], "see that the signaller enters"),
        ([REPORT, CHECK, GIVE, ENTER, READ, PASS], "see that the signaller enters"),
        ([REPORT, CHECK, GIVE, READ, ENTER, PASS, PASS], "wait until the driver reads back"),
        ([REPORT, CHECK, GIVE, READ, ENTER, PASS, REPORT, GIVE], "finds the line ahead clear"),
        ([REPORT, CHECK, GIVE, READ, ENTER, REPORT, CHECK, GIVE, PASS], "wait until the driver reads back"),
    ],
)
def test_a_step_left_out_or_out_of_turn_breaks_a_duty(hill, steps, duty):
    result = trial(hill, *steps, "Then the apparatus allows it")
    assert result.status == 1
    assert re.search(f"the duty to .*{duty}", result.out), result.out


def test_a_message_is_given_up_after_its_attempts(hill):
    limit_attempts(hill, 3)
    start, again = ["Given the driver cannot make out the authority", REPORT, CHECK], [GIVE, READ]
    wrong = "Then the read-back of the authority is wrong"
    spent = [*start, *again, wrong, *again, wrong, *again, f"{wrong} at attempt 3"]
    assert trial(hill, *spent, WAIT).status == 0
    assert "duty to see that the signaller tells the driver to wait" in trial(hill, *spent).out
    assert "duty to wait until the signaller finds" in trial(hill, *spent, GIVE).out
    assert trial(hill, *spent, WAIT, *spent[1:], WAIT).status == 0


def test_the_last_attempt_is_reached_by_going_round_the_loop(hill):
    limit_attempts(hill, 3)
    line = hill.edit(PROCEDURE, "\n    @mistake", LAST_TRY.replace("attempt 2", "attempt 3") + "\n    @mistake") + 2
    told = hill.bivio("explain", f"{hill.root / PROCEDURE}:{line}", "--json").json
    assert (told["failure"], [each["followed"] for each in told["steps"] if each["text"] == GIVE]) == (
        None,
        [True, True, False],
    )
    hill.edit(PROCEDURE, "Given the driver cannot make out", "Given the driver mishears")
    assert "but found: the read-back of the authority is wrong (" in hill.bivio("test", PROCEDURE).out


def test_a_loop_that_counts_nothing_is_not_gone_round(hill):
    hill.edit(PROCEDURE, "has passed\n", "has passed\n      Given the driver mishears the authority\n")
    assert hill.bivio("test", PROCEDURE, "--json").json["scenarios"]["failed"] == 1
    hill.edit(RULES, "    apparatus:", "    state: {trains: {kind: staff, counts_to: 2}}\n    apparatus:")
    assert hill.bivio("test", PROCEDURE, "--json").json["scenarios"]["failed"] == 1


@pytest.mark.parametrize("attempts", ["0", "2.5", "101"])
def test_a_senseless_number_of_attempts_is_refused_where_it_is_written(hill, attempts):
    line = limit_attempts(hill, attempts)
    error = hill.only_error()
    assert (error["file"], error["line"], "from 1 to 100" in error["message"]) == (RULES, line, True)


@pytest.mark.parametrize(("old", "new"), [("to: driver,", "to: drivr,"), ("only_after: line", "only_after: lin")])
def test_a_misspelt_name_is_refused_where_it_is_written(hill, old, new):
    line = hill.edit(RULES, old, new)
    assert {(each["file"], each["line"]) for each in hill.errors()} == {(RULES, line)}


def test_it_can_be_followed_whatever_earlier_runs_left(hill):
    limit_attempts(hill)
    hill.edit(PROCEDURE, "\n    @mistake", LAST_TRY + "\n    @mistake")
    assert hill.bivio("test", PROCEDURE).status == 0
    (checklist,) = KnowledgeBase(hill.root).procedure(hill.root / PROCEDURE).checklists
    at_rest = checklist.installation.at_rest
    reached, seen, ends = [at_rest], {tuple(at_rest.values)}, set()
    for plant in reached:
        for event in events_of(plant.model):
            if (result := after(plant, event, DUTIES_KEPT)) and tuple(result[0].values) not in seen:
                seen.add(tuple(result[0].values))
                reached.append(result[0])
    for plant in reached[::7]:
        follower, again = Follower(plant.copy()), plant.copy()
        ends.add(follower.carry_out(Callee(checklist, 0)).title["en"])
        assert [it for step in follower.steps for each in step.events for it in perform(again, each).breaches] == []
        assert again.owed <= plant.owed
    assert len(reached) > 500
    assert ends == {"The train must wait", "The train has passed", "The driver cannot be reached"}


def test_the_circuit_counts_as_the_engine_does(hill):
    limit_attempts(hill, 3)
    at_rest = KnowledgeBase(hill.root).procedure(hill.root / PROCEDURE).checklists[0].installation.at_rest
    simulation, events = Simulation(Circuit(at_rest, DUTIES_KEPT, sweeps=2)), events_of(at_rest.model)
    latches, tries = simulation.start, set()
    for event, plant in wander(at_rest, DUTIES_KEPT, seed=1, length=3000):
        latches = simulation.tick(latches, events.index(event))[1]
        assert simulation.tick(latches, 0)[0] == plant.values
        tries.add(plant.values[plant.model.counts[0]])
    assert tries == set("0123")


def test_a_check_and_a_proviso_can_read_a_speed(hill):
    speed = """\
    state:
      speed: {kind: world, values: [0, 25, 40]}
    events:
      run: {each: "v in [25, 40]", says: the train runs at $v km/h, hidden: true, then: {speed: v}}
    apparatus:
      - {id: pace, type: check, name: the speed, cites: stop 6, wiring: {outcomes: [low, high], passes: speed <= 25}}
      - {id: cross, type: task, cites: stop 6, wiring: {does: lets it cross, provided: speed <= 25, proviso: it is slow}}
"""
    hill.edit(RULES, "    apparatus:\n", speed)
    look, cross = "the signaller checks the speed", "the signaller lets it cross"
    assert (
        trial(hill, "Given the train runs at 25 km/h", look, "Then the signaller finds the speed low", cross).status
        == 0
    )
    fast = trial(hill, "Given the train runs at 40 km/h", look, "Then the signaller finds the speed high", cross)
    assert "breaks the duty to go ahead only if it is slow" in fast.out


def test_tasks_alone_need_no_then_if_a_duty_is_at_stake(hill):
    hill.edit(RULES, "only_after: authority", "only_after: report")
    assert trial(hill, REPORT, PASS).status == 0
    assert "breaks the duty" in trial(hill, PASS, REPORT).out
    assert "observes nothing" in trial(hill, REPORT).out
    assert "observes nothing" in trial(hill, REPORT, PASS, tags="@apparatus").out
    assert "observes nothing" in trial(hill, REPORT, CHECK).out


def test_the_steps_are_in_italian_too(hill):
    hill.edit(RULES, "message, name: the authority", "message, name: {en: the authority, it: il nulla osta}")
    steps = hill.bivio("steps", "--plant", "hill", "--language", "it").out
    assert "Quando il deviatore comunica il nulla osta al macchinista" in steps
    assert "Allora la ripetizione del nulla osta è errata" in steps
