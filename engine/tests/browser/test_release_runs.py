"""Runs that the release saved, in its own pages and in the terminal, opened on today's."""

import json

import pytest
from playwright.sync_api import expect

from release_1 import runner, surface
from release_1.frozen import built, recorded

RUNS = recorded("runs")


def opened(visit, root, storage, language, address=""):
    """The page of the runs, in a browser that the release left with this storage."""
    address = address or runner.address(json.loads(next(iter(storage.values()))), language)
    stock = (
        f"if (!sessionStorage.stocked) Object.assign(localStorage, {json.dumps(storage)}); sessionStorage.stocked = 1"
    )
    return visit(address, root=root, before=stock)


@pytest.mark.parametrize("made_in", ["browser", "terminal"])
@pytest.mark.parametrize(
    ("case", "where"),
    [(case, where) for case in RUNS for where in ("frozen", "bundled") if where == "frozen" or "rulebook" in case],
)
def test_saved_runs_open_whole_and_export_unchanged(visit, site, tmp_path_factory, case, where, made_in):
    name, language = case.split()
    storage = RUNS[case]["storage"]
    if made_in == "terminal":
        storage = {
            "bivio.run {checklist} {started}".format(**it["run"]): json.dumps(it["run"])
            for it in RUNS[case]["terminal"]
        }
    runs = list(map(json.loads, storage.values()))
    page = opened(visit, site if where == "bundled" else built(name, tmp_path_factory.getbasetemp()), storage, language)
    exported = list(map(json.loads, runner.exports(page, language, "JSON")))
    assert sorted(exported, key=lambda run: run["started"]) == runs
    if made_in == "browser":
        assert sorted(runner.exports(page, language, "CSV")) == sorted(RUNS[case]["csv"])
    shown = " ".join(page.get_by_role("main").inner_text().split())
    assert [
        it[part] for run in runs for it in run["entries"] for part in ("text", "note") if it[part] not in shown
    ] == []


@pytest.mark.parametrize("case", RUNS)
def test_an_open_run_is_found_from_the_home_page_and_goes_on_where_it_stopped(visit, tmp_path_factory, case):
    name, language = case.split()
    storage, released = RUNS[case]["storage"], RUNS[case]["continued"]
    page = opened(
        visit,
        built(name, tmp_path_factory.getbasetemp()),
        storage,
        language,
        "it/index.html" if language == "it" else "index.html",
    )
    link = page.get_by_role("link", name=released["title"]).filter(has_text=released["plant"]).first
    expect(link).to_be_visible()
    link.click()
    runner.play(page, language, RUNS[case]["rest"].split())
    (run,) = [
        it for it in map(json.loads, runner.exports(page, language, "JSON")) if it["started"] == released["started"]
    ]
    before = json.loads(list(storage.values())[-1])["entries"]
    assert run["entries"][: len(before)] == before
    assert surface.course(run) == surface.course(released)
