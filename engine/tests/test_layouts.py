"""Layouts: RailJSON read, routes derived from a track, tables imported onto one, and their audit and proof."""

import csv
import io
import json
from itertools import groupby

import pytest

import layouts
from bivio.findings import InputError
from bivio.proof import prover
from bivio.tables.account import Account
from bivio.tables.layout import read_layout
from loop import LOOP
from support import TABLE

TRACK = """\
format: 1
plants:
  - id: yard
    name: The yard
    sources: local
    cites: local 1.a
    track:
      - [end West, W>, T1, P1, M, E1>, T2, P2, end East]
      - [P1, L, P3, E2>, T2, P2]
      - [P3, Q, buffer]
    layout:
      - {id: T1, type: track-circuit}
      - {id: M, type: track-circuit}
      - {id: L, type: track-circuit}
      - {id: T2, type: track-circuit}
      - {id: Q, type: track-circuit}
      - {id: P1, type: points, wiring: {track: T1}}
      - {id: P2, type: points, wiring: {track: T2}}
      - {id: P3, type: points, name: the siding points, wiring: {track: L, travel: 9 seconds}}
      - {id: W, type: signal, name: the home signal}
      - {id: E1, type: signal}
      - {id: E2, type: signal}
"""
DERIVED = """\
route,from,to,sections,points,conflicts
W-E1,W,E1,T1 M,P1=N,W-E2 W-Q
W-E2,W,E2,T1 L,P1=R P3=N,W-E1 W-Q
W-Q,W,Q,T1 L Q,P1=R P3=R,W-E1 W-E2
E1-East,E1,East,T2,P2=N,E2-East
E2-East,E2,East,T2,P2=R,E1-East
"""


def take(base, text, *options):
    return base.bivio("import", base.write("infra.json", text), "--plant", "yard", "--replace", "--json", *options)


def exported(base, *options):
    assert base.bivio("export", base.root / "out.csv", "--plant", "yard", "--replace", *options).status == 0
    return base.read("out.csv").lstrip("\ufeff")


def rows(base):
    """By name, with the conflicts in no order."""
    found = csv.DictReader(io.StringIO(exported(base)))
    return {it["route"]: (it["sections"], it["points"], set(it["conflicts"].split())) for it in found}


def findings(base):
    return [(it["code"], it["subjects"]) for it in base.bivio("check", "--json").json["findings"]]


def results(base, *options):
    return base.bivio("prove", "--plant", "yard", "--json", *options).json["properties"]


@pytest.fixture
def by_induction(monkeypatch, abc):
    """Without it, a false lemma would only make a small plant slower."""
    monkeypatch.setattr(prover.Prover, "_refute", lambda *_: pytest.fail("the inductive step did not hold"))


def test_a_layout_gives_the_same_table_from_its_routes_and_from_its_track(base):
    result = take(base, layouts.junction()).json
    assert (result["routes"], result["conflicts"], result["derived"], result["findings"]) == (8, 14, False, [])
    given = rows(base)
    assert given["rt.dA->S"][:2] == ("P-T X-T s", "P=R")
    assert given["rt.dB->NW"] == ("X-T nw", "", {"rt.dA->S", "rt.S->W", "rt.NW->NE"})
    assert given["rt.dA->E"][0] == "P-T e-1 e-2"  # past a block signal
    for text, options in ((layouts.junction(with_routes=False), ()), (layouts.junction(), ("--derive",))):
        assert take(base, text, *options).json["derived"]
        assert rows(base) == given


SHAPES = {
    "a double slip": (layouts.slip("double"), "A1-B1 A1-B2 A2-B1 A2-B2 B1-A1 B1-A2 B2-A1 B2-A2"),
    "a single slip": (layouts.slip("single"), "A1-B1 A1-B2 A2-B2 B1-A1 B2-A1 B2-A2"),
    "a balloon loop": (layouts.balloon(), "B-d1 d1-d3 d1-d2 d2-d1 d3-d1 d1-B"),
    "a ladder in one section": (layouts.terminus(2, detected=False), "L-dH dH-L dH-B0 dH-B1 dH-B2 B0-dp0 B1-dp1 B2-dp2 dp0-dH dp1-dH dp2-dH"),
    "several ways between two ends": (layouts.loops(2), "W-d d-E d-E/2 d-E/3 d-E/4 E-W E-W/2 E-W/3 E-W/4"),
}  # fmt: skip


@pytest.mark.parametrize("shape", SHAPES)
def test_each_shape_of_track_gives_its_routes(base, shape):
    text, names = SHAPES[shape]
    assert take(base, text).json["findings"] == []
    assert set(rows(base)) == {"rt." + name.replace("-", "->") for name in names.split()}


JOINED = {
    "point_switch": ["A B1", "A B2"],
    "crossing": ["A1 B1", "A2 B2"],
    "single_slip_switch": ["A1 B1", "A2 B2", "A1 B2"],
    "double_slip_switch": ["A1 B1", "A1 B2", "A2 B1", "A2 B2"],
}


def walked(infra):
    """The ends of each route, by a walk of the file itself that may use no switch twice."""
    onward, found = {}, set()
    for switch in infra["switches"]:
        for pair in JOINED[switch["switch_type"]]:
            for a, b in (pair.split(), pair.split()[::-1]):
                here, there = switch["ports"][a], switch["ports"][b]
                step = (switch["id"], there["track"], there["endpoint"] == "BEGIN")
                onward.setdefault((here["track"], here["endpoint"] == "END"), []).append(step)
    starts = [(f"d{it['id'][1:]}", it["track"], it["id"][0] == "R") for it in infra["signals"]]
    stops = [(it["id"], it["track"], it["id"][0] == "E") for it in infra["buffer_stops"]]

    def follow(entry, track, forward, used, skip=False):
        ahead = [name for name, *at in (*(() if skip else starts), *stops) if at == [track, forward]]
        found.update((entry, name) for name in ahead[:1])
        for switch, *following in () if ahead else onward[track, forward]:
            if switch not in used:
                follow(entry, *following, {*used, switch})

    for name, track, forward in starts:
        follow(name, track, forward, set(), skip=True)
    for name, track, forward in stops:
        follow(name, track, not forward, set())
    return found


@pytest.mark.parametrize("seed", range(30))
def test_in_any_tangle_every_way_of_the_file_is_a_route(tmp_path, seed):
    (tmp_path / "infra.json").write_text(text := layouts.tangle(seed))
    layout = read_layout(tmp_path / "infra.json", Account(), derive=True)

    def switches(way):  # a slip's parts are one switch
        return [
            name
            for name, _ in groupby(
                it.piece.name[:2] for leg in way.legs for it in leg.over if it.piece.kind != "section"
            )
        ]

    plain = [name for name, way in layout.plan.taken.items() if len(set(switches(way))) == len(switches(way))]
    ends = {tuple(name.removeprefix("rt.").partition("/")[0].split("->")) for name in plain}
    assert walked(json.loads(text)) <= ends


def test_an_imported_layout_passes_its_tests_and_is_proved_by_induction(base, by_induction):
    take(base, layouts.terminus(2, detected=False))
    assert base.bivio("test", "features/yard", "--json").json["scenarios"] == {"passed": 22, "failed": 0}
    assert {(it["result"], it["reason"], it["judged_against"]) for it in results(base)} == {("proved", "", "its-track")}


def test_a_ring_with_no_signal_ends_with_no_route(base):
    result = take(base, layouts.infra({"a": ". !d .", "b": ". .", "c": ". ."}, {"P": "a -b -c", "Q": "-a b c"}))
    assert (result.status, result.json["routes"], base.errors()) == (0, 0, [])


def test_a_way_of_many_sections_is_built(base):
    track = " ".join(["|W", *(f"!d{n}" for n in range(149)), "|E"])
    assert take(base, layouts.infra({"t": track}, {})).json["routes"] == 2


def changed(kind, field, value):
    whole = json.loads(layouts.junction())
    whole[kind][1][field] = value
    return json.dumps(whole, indent=1)


BROKEN = {
    "not JSON": (layouts.junction()[:300], "this is not JSON"),
    "other JSON": ("[1]", "not a RailJSON layout"),
    "deep JSON": ("[" * 100_000, "nests too deeply"),
    "an unknown type": (changed("switches", "switch_type", "turntable"), 'switch "X" is of the unknown type "turntable"'),
    "a port short": (changed("switches", "ports", {}), 'switch "X" needs the ports A1, A2, B1, B2'),
    "an end joined twice": (layouts.infra({"a": "", "b": ""}, {"J": "a -b", "K": "a b"}), 'switch "K" joins the END of "a"'),
    "no such track": (changed("detectors", "track", "ee"), 'detector "d1" is on the track section "ee"'),
    "off its track": (changed("signals", "position", 99), 'signal "b" is at 99 m on "e"'),
    "no number": (changed("detectors", "position", float("nan")), 'detector "d1" has a wrong "position"'),
    "no id": (changed("detectors", "id", None), "detector number 2"),
    "an id twice": (changed("detectors", "id", "dA"), 'detector "dA" has the id of another'),
    "no such switch": (changed("routes", "switches_directions", {"Z": "A_B1"}), 'route "rt.dA->E" names the switch "Z"'),
    "no such position": (changed("routes", "switches_directions", {"P": "A_B3"}), 'wants "P" in the position "A_B3"'),
    "an exit out of reach": (changed("routes", "exit_point", {"type": "BufferStop", "id": "NE"}), 'cannot reach "NE"'),
    "too many ways": (layouts.loops(30), 'from "S", the track is over the limit'),
    "too many conflicts": (layouts.loops(9), "over the limit of 250,000 pairs"),
    "too long a way": (layouts.infra({"t": " ".join(["|W", *(f"!d{n}" for n in range(150)), "|E"])}, {}), "150 sections"),
}  # fmt: skip


@pytest.mark.parametrize("case", BROKEN)
def test_a_broken_layout_is_refused_by_name(tmp_path, case):
    text, said = BROKEN[case]
    (tmp_path / "infra.json").write_text(text)
    with pytest.raises(InputError) as refusal:
        read_layout(tmp_path / "infra.json", Account(), derive=False)
    (finding,) = refusal.value.findings
    assert said in finding.message
    for name in finding.subjects:
        assert f'"id": "{name}"' in text.splitlines()[finding.place.line - 1]


def test_nothing_is_written_for_a_broken_layout(base):
    assert (take(base, BROKEN["an unknown type"][0]).status, (base.root / "rules/plants").exists()) == (1, False)


def test_odd_names_in_a_layout_stay_text(base):
    text = layouts.junction()
    for old, new in (
        ("P", "1"),
        ("S", "end"),
        ("E", "$x, <b>"),
        ("e", "not"),
        ("X", "W"),
        ("dB", "ground-1"),
        ("nw", "ground-1"),
    ):
        text = text.replace(f'"{old}"', f'"{new}"')
    assert take(base, text).json["findings"] == []
    assert base.bivio("test", "features/yard").status == 0


ROUTES = "rules/plants/yard/routes.yaml"
MISTAKES = {
    "a flipped lie": ([("points: {points-P: normal}", "points: {points-P: reverse}")], "route-unwalkable"),
    "a dropped section": ([("[P-T, e-1, e-2]", "[P-T, e-2]")], "section-missing"),
    "a dropped conflict on the diamond": (
        [("route-rt-S-W, route-rt-dB-NW, ", "route-rt-S-W, "), ("[route-rt-dA-S, route-rt-S-W, route-rt-NW-NE]", "[route-rt-S-W, route-rt-NW-NE]")],
        "conflict-missing",
    ),
}  # fmt: skip


@pytest.mark.parametrize("mistake", MISTAKES)
def test_a_mistake_in_the_table_is_named_by_check_and_gives_a_trace(base, abc, monkeypatch, mistake):
    edits, code = MISTAKES[mistake]
    take(base, layouts.junction())
    for old, new in edits:
        base.edit(ROUTES, old, new)
    assert base.only_error()["code"] == code
    monkeypatch.setattr(prover, "_AFTER_A_SURPRISE", 0)
    # As in a big plant, where ABC would not find it in time.
    monkeypatch.setattr(prover, "_is_big", lambda _: True)
    monkeypatch.setattr(prover.Prover, "_refute", lambda *_: None)
    trace = next(it["scenario"] for it in results(base) if it["result"] == "violated")
    assert base.bivio("test", base.write("features/trace.feature", trace)).status == 0


def test_a_wrong_lie_in_the_file_is_kept_and_check_names_the_points(base):
    assert take(base, changed("routes", "switches_directions", {"P": "A_B2"})).status == 0
    assert "to E: its lies lead to S, since points P are reverse" in base.only_error()["message"]


def test_where_induction_is_too_slow_the_proof_says_how_far_it_got(base, abc, monkeypatch):
    take(base, layouts.infra({"t": "|W !d |E"}, {}))
    monkeypatch.setattr(prover, "_FOR_INDUCTION", 0)
    monkeypatch.setattr(prover, "EVENTS_TO_A_HAZARD", 8)
    found = {it["id"]: it for it in results(base)}
    assert found["ground-signal-W.clear-only-over-empty-track"]["result"] == "proved"
    assert found["ground-t-1.no-collision"]["result"] == "unknown"
    assert "shown for 0 of" in (reason := found["ground-t-1.no-collision"]["reason"])
    assert reason.endswith("no run of up to 8 events breaks any")


@pytest.fixture
def yard(base):
    base.write("rules/yard.yaml", TRACK)
    return base


def test_a_track_alone_gives_a_table_that_can_be_imported_onto_it_and_proved(yard, by_induction):
    assert exported(yard) == DERIVED
    result = yard.bivio("import", yard.root / "out.csv", "--plant", "yard", "--json")
    assert (result.status, result.json["judged_against"], yard.read("rules/yard.yaml")) == (0, "its-track", TRACK)
    assert yard.bivio("test", "features/yard", "--json").json["scenarios"] == {"passed": 10, "failed": 0}
    assert {it["result"] for it in results(yard)} == {"proved"}
    assert yard.bivio("import", yard.root / "out.csv", "--plant", "yard").status == 2


def test_a_table_is_kept_as_given_and_a_way_that_it_lacks_is_no_fault(yard):
    table = "route,from,to,sections,points,conflicts\nIn,w,e1,t1 m,P1N,\n"
    result = yard.import_table(table, points=None).json
    assert (result["ways_not_offered"], yard.errors()) == (["W-E2", "W-Q", "E1-East", "E2-East"], [])
    assert (exported(yard).splitlines()[1:], exported(yard, "--derive")) == (["In,W,E1,T1 M,P1=N,"], DERIVED)


def test_a_name_that_is_not_on_the_track_is_refused_at_its_row(yard):
    result = yard.import_table(DERIVED.replace("T1 L Q", "T1 L Q2"), points=None)
    assert (result.status, [(it["code"], it["line"]) for it in result.json["findings"]]) == (1, [("unknown-name", 4)])


def test_a_table_written_by_hand_is_never_replaced(base):
    base.write("rules/loop.yaml", LOOP.replace("id: loop", "id: yard"))
    assert (base.import_table(DERIVED, points=None).status, (base.root / "rules/plants").exists()) == (2, False)


CROSSING = TRACK.replace("[P3, Q, buffer]", "[buffer, Q, P4, R, buffer]\n      - [P4, L, P3]") + (
    "      - {id: R, type: track-circuit}\n      - {id: P4, type: points, wiring: {track: Q}}\n"
)
FLANKED = "route,from,to,sections,points,conflicts,flank points,overlap sections,overlap points\nIn,W,E2,T1 L,P1=R P3=N,,P4=N,T2,P2=R\n"


def test_a_flank_is_open_until_points_are_held_against_it(base):
    base.write("rules/yard.yaml", CROSSING)
    found = base.import_table(FLANKED.replace("P4=N", ""), points=None).json["findings"]
    assert [(it["code"], it["severity"], it["subjects"]) for it in found] == [("flank-open", "warning", ["In", "P3"])]
    assert "Points P4 would turn it away, if the route held them normal" in found[0]["message"]
    base.import_table(FLANKED.replace("P4=N", "P4=R"), points=None)
    assert findings(base) == [("flank-open", ["In", "P3"])]
    base.import_table(FLANKED, points=None)
    assert (findings(base), exported(base)) == ([], FLANKED)


def test_a_conflict_is_needless_only_if_the_track_shows_it(yard):
    yard.import_table(DERIVED.replace("P1=N,", "P1=N,E2-East ").replace("P2=R,", "P2=R,W-E1 "), points=None)
    assert [it for it in findings(yard) if it[0] != "flank-open"] == [("conflict-needless", ["W-E1", "E2-East"])]


def test_flank_points_and_an_overlap_are_locked_and_proved(base, by_induction):
    table = TABLE.replace("conflicts\n", "conflicts,Flank,Overlap\n").replace("T6,,", "T6,,,P1R,T5 P2R")
    assert base.import_table(table).status == 0
    steps = """\
        Feature: F
        @apparatus
        Scenario: S
        Given yard
        When the signaller turns lever E to set
        Then the strip of route E is dark
        When 4 seconds pass
        Then points P1 are detected reverse
        And points P2 are detected reverse
        And signal S7 shows green
        When the signaller turns lever A to set
        And 4 seconds pass
        Then points P1 are detected reverse
        And the strip of route A is dark
        When the signaller turns lever D to set
        And a train enters route D
        Then signal S7 shows red
    """
    result = base.bivio("test", base.write("features/trial.feature", steps))
    assert result.status == 0, result.text
    found = {it["id"]: it["result"] for it in results(base)}
    assert (found["protection-route-E.protected"], set(found.values())) == ("proved", {"proved"})
