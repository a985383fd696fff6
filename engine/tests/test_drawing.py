"""A track drawn by itself."""

from itertools import combinations, pairwise

import pytest

import layouts
from bivio.procedures.knowledge import KnowledgeBase
from bivio.publish.drawing.geometry import Geometry
from bivio.publish.schematic import schematic_of
from bivio.tables.account import Account
from bivio.tables.layout import read_layout
from loop import LOOP


def drawn(tmp_path, text):
    (tmp_path / "infra.json").write_text(text)
    geometry = Geometry(read_layout(tmp_path / "infra.json", Account(), derive=True).plan.track, lambda _: 1)
    return geometry, [geometry.course(strand) for strand in geometry.strands]


def clash(first, second):
    """Two segments cross, or lie along one another."""

    def sides(segment, other):
        (x0, y0), (x1, y1) = segment
        return [(x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) for x, y in other]

    (a, b), (c, d) = sides(first, second), sides(second, first)
    overlap = min(first[1][0], second[1][0]) - max(first[0][0], second[0][0]) > 1e-6
    return (a * b < -1e-6 and c * d < -1e-6) or (abs(a) + abs(b) < 1e-6 and overlap)


FLAT = {
    "a junction": layouts.junction(),
    "a scissors crossing": layouts.scissors(),
    "a single slip": layouts.slip("single"),
    "a balloon loop": layouts.balloon(),
    "loops": layouts.loops(4),
    "a terminus": layouts.terminus(30),
}


@pytest.mark.parametrize("layout", FLAT)
def test_rails_meet_only_at_points_and_diamonds(tmp_path, layout):
    _, courses = drawn(tmp_path, FLAT[layout])
    segments = [segment for course in courses for segment in pairwise(course)]
    assert [pair for pair in combinations(segments, 2) if clash(*pair)] == []


@pytest.mark.parametrize("seed", range(20))
def test_any_tangle_runs_left_to_right_and_only_its_branches_slant(tmp_path, seed):
    geometry, courses = drawn(tmp_path, layouts.tangle(seed))
    for strand, course in zip(geometry.strands, courses, strict=True):
        assert all(a[0] < b[0] for a, b in pairwise(course))
        assert (course[0][1] != course[1][1], course[-2][1] != course[-1][1]) == (
            strand.left.slanted,
            strand.right.slanted,
        )


def test_each_device_is_drawn_and_each_signal_offers_its_own_routes(base):
    base.write("rules/loop.yaml", LOOP)
    known = KnowledgeBase(base.root)
    (loop,) = known.installations.of(known.book.plants["loop"])
    shapes = schematic_of(loop.at_rest).shapes
    assert {it.devices[0] for it in shapes if it.devices} == {"T1", "M", "L", "T2", "P1", "P2", "W", "E1", "E2", "road"}
    ends = {it.end: it.devices[0] if it.devices else it.label[""] for it in shapes if it.end}
    offered = {
        (it.devices[0], ends[end]): loop.model.actions[routes[0][0]].device
        for it in shapes
        for end, routes in it.exits.items()
    }
    assert offered == {("W", "E1"): "lever-W1", ("W", "E2"): "lever-W2", ("E1", "East"): "lever-E1", ("E2", "East"): "lever-E2"}  # fmt: skip
