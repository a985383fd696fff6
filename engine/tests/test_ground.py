"""The track: its slips, the audit of a table against it, and the hazards that judge the wiring."""

import pytest

from loop import LOOP

FILE = "rules/loop.yaml"


@pytest.fixture
def loop(base):
    base.write(FILE, LOOP)
    return base


def run(base, *steps):
    text = "\n".join(["Feature: F", "@apparatus", "Scenario: S", "Given The loop", *steps])
    return base.bivio("test", base.write("features/trial.feature", text))


SLIPS = {
    "a loose end": ("road, end East]", "road]", 'loose end at "road"'),
    "a reverse leg that goes nowhere": (
        "[P1, L, E2>, P2]",
        "[P1, L, E2>, buffer]",
        'reverse leg of "P2" is a loose end',
    ),
    "a leg used twice": ("- [P1, L, E2>, P2]", "- [P1, L, E2>, P2]\n      - [P1, buffer]", 'leg of "P1" is used twice'),
    "a signal on no track": ("E2>, ", "", 'the signal "E2" is on no track'),
    "a signal with no direction": ("W>", "W", "Write W> for trains"),
    "a misspelt device": ("T1, P1, M", "T1, P1, MM", "Did you mean: M"),
    "a lever on the track": ("T1, P1, M", "T1, P1, lever-W1, M", "does not lie on the track"),
    "points outside the plant": ("W>, T1, P1", "W>, P1, T1", "lies in no section"),
    "a way that is not there": ("from: E1, to: East", "from: E1, to: West", "there is no way from E1 to"),
}


@pytest.mark.parametrize("slip", SLIPS)
def test_a_slip_in_the_track_is_named(loop, slip):
    old, new, cause = SLIPS[slip]
    loop.edit(FILE, old, new)
    error = loop.only_error()
    assert (error["file"], cause in error["message"]) == (FILE, True)


AUDITED = {
    "a wrong facing lie": ("points: {P1: normal}", "points: {P1: reverse}", "route-unwalkable", "its lies lead to E2"),
    "a wrong trailing lie": ("points: {P2: normal}", "points: {P2: reverse}", "route-unwalkable", "through points P2"),
    "another route's signal": ("signal: E1,", "signal: E2,", "route-unwalkable", "does not lead from E2"),
    "a section left out": ("[T1, M]", "[T1]", "section-missing", "runs over M"),
    "a section too many": ("[T1, M]", "[T1, M, L]", "section-off-route", "lists L"),
}


@pytest.mark.parametrize("mistake", AUDITED)
def test_a_table_is_audited_against_the_track(loop, mistake):
    old, new, code, cause = AUDITED[mistake]
    assert loop.errors() == []
    loop.edit(FILE, old, new)
    error = loop.only_error()
    assert (error["code"], cause in error["message"]) == (code, True)


def test_routes_that_cross_on_a_diamond_must_conflict(loop, abc):
    loop.edit(FILE, "P1, M, E1>", "P1, M, X, E1>")
    loop.edit(
        FILE,
        "    layout:\n",
        "      - [end North, N>, Q, X, end South]\n    layout:\n      - {id: X, type: diamond}\n      - {id: Q, type: track-circuit}\n      - {id: N, type: signal}\n",
    )
    row = "{signal: N, sections: Q, called: true, signalled: lever-E1.position == reverse, treadle: false}"
    loop.edit(FILE, "    table:\n", f"    table:\n      - {{id: across, type: route, wiring: {row}}}\n")
    assert (loop.only_error()["code"], "meet at X" in loop.only_error()["message"]) == ("conflict-missing", True)
    assert "there is a collision on X" in "".join(violations(loop, "collision on X"))


def test_a_train_moves_a_section_at_a_time_stands_and_goes_on(loop):
    result = run(
        loop,
        "When the signaller turns lever-W2 to reverse", "And 4 seconds pass", "And a train enters route W2",
        "Then something is on T1", "And nothing is on L",
        "When the movement from W reaches L", "Then something is on T1", "And something is on L", "And nothing is on M",
        "When the movement from W clears T1", "And the movement from W comes to a stand on L",
        "Then nothing is on T1", "And the panel shows L red",
        "When the signaller turns lever-E2 to reverse", "And 14 seconds pass", "And a train enters route E2",
        "Then something is on L", "And something is on T2",
        "When the train runs through route E2", "And the train leaves route E2", "Then nothing is on L", "And nothing is on T2",
    )  # fmt: skip
    assert result.status == 0, result.text


def test_a_train_obeys_the_signal_and_goes_where_the_blades_lie(loop):
    assert "cannot happen now" in run(loop, "When a train enters route W1", "Then something is on T1").out
    loop.edit(FILE, "from: W, to: E2}", "from: W, to: E2, authorised: true}")
    result = run(loop, "When a train enters route W2", "And the movement from W reaches M", "Then nothing is on L")
    assert result.status == 0, result.text


def violations(base, hazard):
    found = base.prove_until(hazard, "--plant", "loop").json["properties"]
    return [each["scenario"] for each in found if each["result"] == "violated" and each["id"].startswith("ground-")]


def test_the_sound_loop_is_proved_against_its_track(loop, abc):
    result = loop.bivio("prove", "--plant", "loop", "--json")
    assert (result.status, {(it["result"], it["judged_against"]) for it in result.json["properties"]}) == (
        0,
        {("proved", "its-track")},
    )


PLANTED = {
    "a wrong lie": ("points: {P2: normal}", "points: {P2: reverse}", "E1 is clear towards unsafe track"),
    "a route short of a section": ("[T1, M]", "[T1]", "W is clear towards"),
    "points with no track locking": ("type: points, wiring: {track: T1}", "type: points", "on P1 while they move"),
    "a signal that is always clear": (
        "{id: W, type: signal}",
        "{id: W, type: signal, wiring: {clears: true}}",
        "W is clear towards",
    ),
    "a signal cleared by the wrong route": ("signal: E1,", "signal: E2,", "E2 is clear towards unsafe track"),
    "a crossing left out of a route": (
        "'r in [route-E1, route-E2]'",
        "'r in [route-E1]'",
        "E2 is clear towards unsafe track",
    ),
    "a route freed in front of a train": (
        "treadle: way-W1.train == crossing",
        "treadle: true",
        "on P1 while they move",
    ),
}


@pytest.mark.parametrize("fault", PLANTED)
def test_a_fault_in_the_wiring_gives_a_trace_that_replays(loop, abc, fault):
    old, new, hazard = PLANTED[fault]
    loop.edit(FILE, old, new)
    trace = next(each for each in violations(loop, hazard) if hazard in each)
    loop.write("features/trace.feature", trace)
    assert loop.bivio("test", "features/trace.feature").status == 0
    loop.write(FILE, LOOP)
    assert loop.bivio("test", "features/trace.feature").status == 1


def test_a_hazard_of_the_ground_cannot_be_dropped(loop):
    loop.write("rules/more.yaml", "format: 1\nplants: [{id: lax, name: Lax, like: loop, without: ground-T1}]")
    assert loop.only_error()["code"] == "unknown-name"


def test_what_is_left_off_the_track_is_said(loop, abc):
    loop.edit(FILE, "    layout:\n", "    off_track: far\n    layout:\n      - {id: far, type: signal}\n")
    assert "outside its hazards: far" in loop.bivio("prove", "--plant", "loop").out
