"""Past runs: whose they are, and how they are listed, exported and printed."""

import csv
import json
import shutil
from datetime import UTC, datetime

import pytest
from playwright.sync_api import expect

from bivio.cli.record import COLUMNS
from browser.hands import CRANK, OPEN, exported, go_until, press, publish, saved_by, sheets
from support import FEATURE, PLANT

START = "Start the checklist"


@pytest.fixture
def records(in_yard):
    """The page of records, after one run that was finished and one that was not."""
    page = in_yard(OPEN, clock=True, timezone_id="Europe/Rome", before="window.print = () => {}")
    page.clock.set_fixed_time(datetime(2026, 7, 1, 8, 30, tzinfo=UTC))
    page.get_by_label("Your name").fill("A. Rossi")
    press(page, START)
    go_until(page, "END")
    page.clock.set_fixed_time(datetime(2026, 7, 1, 8, 45, tzinfo=UTC))
    press(page, "Finish")
    expect(page.locator(".ending")).to_contain_text("10:45:00 UTC+02:00")
    page.goto(page.url.replace(OPEN, CRANK))
    press(page, START)
    page.goto(page.url.replace(CRANK, "records.html"))
    return page


def test_runs_export_together_and_every_row_stands_alone(records):
    rows = list(csv.DictReader(saved_by(records, "Ticked runs as CSV").splitlines()))
    assert tuple(rows[0]) == COLUMNS
    assert {(it["title"], it["plant"], it["who"], it["status"], it["started"], len(it["revision"])) for it in rows} == {
        ("Open a gate", "The yard", "A. Rossi", "complete", "2026-07-01T08:30:00.000Z", 12),
        ("Crank a gate", "The yard", "A. Rossi", "open", "2026-07-01T08:45:00.000Z", 12),
    }
    records.get_by_role("checkbox", name="Crank a gate").uncheck()
    assert [it["title"] for it in json.loads(saved_by(records, "Ticked runs as JSON"))] == ["Open a gate"]


def test_a_past_run_prints_alone_with_a_line_to_sign(records):
    revision = json.loads(saved_by(records, "Ticked runs as JSON"))[0]["revision"]
    records.locator(".runs > li", has_text="Open a gate").get_by_role("button", name="Print").click()
    (sheet,) = sheets(records)
    for words in (
        "Open a gate · The yard",
        f"Revision {revision}",
        "Page 1 of 1",
        "A. Rossi",
        "UTC+02:00",
        "Signature",
    ):
        assert words in sheet
    assert ("The breaker is closed" in sheet, "Crank" in sheet) == (True, False)
    press(records, "Print the ticked runs")
    assert ["Signature" in each for each in sheets(records)] == [True, True]


def test_whoever_takes_over_is_named_from_then_on(in_yard):
    page = in_yard(OPEN)
    page.get_by_label("Your name").fill("Rossi")
    press(page, START, "closed")
    page.get_by_label("Your name").fill("Bianchi")
    press(page, "North")
    assert [it["who"] for it in csv.DictReader(exported(page, "CSV").splitlines())] == ["Rossi", "Bianchi"]


def other_plant(base):
    for name in (PLANT, FEATURE):
        base.write(name, base.read(name).replace("Quarry Siding", "Mill Siding").replace("id: quarry", "id: mill"))


def other_rulebook(base):
    base.edit("rules/rulebook.yaml", "  id: ", "  id: x")


@pytest.mark.parametrize(("change", "shared"), [(other_plant, False), (other_rulebook, False), (str, True)])
def test_a_run_belongs_to_its_rulebook_wherever_that_is_moved(visit, base, tmp_path, change, shared):
    address = "procedures/enter-the-siding.html"
    page = visit(address, root=publish(base, tmp_path / "north"))
    press(page, START, "Done")
    change(base)
    south = publish(base, tmp_path / "south").as_uri()
    for name, own in ((address, ".current"), ("index.html", "#open-runs a"), ("records.html", ".runs > li")):
        page.goto(f"{south}/{name}")
        expect(page.locator(own)).to_have_count(int(shared))
        expect(page.locator("summary", has_text="another rulebook")).to_have_count(int(not shared))


def test_a_run_that_names_no_rulebook_is_kept_and_offered_with_a_warning(in_yard, yard_site, tmp_path):
    page = in_yard(OPEN)
    press(page, START, "closed")
    page.evaluate("""() => { const key = Object.keys(localStorage).find(it => it.startsWith("bivio.run"));
        localStorage[key] = JSON.stringify({...JSON.parse(localStorage[key]), rulebook: undefined, site: undefined}) }""")
    page.goto(f"{shutil.copytree(yard_site, tmp_path / 'copy').as_uri()}/{OPEN}")
    expect(page.locator(".runner")).to_contain_text("Make sure that it is yours")
    expect(page.locator(".entry")).to_have_count(1)
