"""Running a checklist."""

import csv
import json
from datetime import UTC, datetime

import pytest
from playwright.sync_api import expect

from browser.hands import CRANK, OPEN, PASS, exported, go_until, make_yard, press, publish, sheets
from support import EQUIPMENT, FEATURE, PLANT

START = "Start the checklist"


def entries(page):
    return json.loads(exported(page, "JSON"))["entries"]


def test_a_run_goes_through_a_call_survives_a_reload_and_exports(in_yard):
    page = in_yard(OPEN)
    press(page, START, "closed", "North", "shut", "Done")
    page.reload()
    expect(page.locator(".progress")).to_contain_text("Crank a gate › Crank it")
    expect(page.locator(".runner")).to_contain_text("Seal still broken: crank")
    press(page, "Undo last step")
    go_until(page, "END")
    press(page, "Finish")
    expect(page.locator(".ending")).to_contain_text("Checklist complete")
    run = json.loads(exported(page, "JSON"))
    assert (run["format"], run["status"]) == (1, "complete")
    assert {each["kind"] for each in run["entries"]} == {"done", "answered", "undone", "closed"}
    rows = list(csv.DictReader(exported(page, "CSV").splitlines()))
    assert [row["text"] for row in rows] == [it["text"] for it in run["entries"]]


@pytest.mark.parametrize("gap", [0, 300])
def test_the_second_tap_of_a_double_tap_lands_on_nothing(in_yard, gap):
    page = in_yard(OPEN, clock=True)
    page.clock.pause_at(1000)
    press(page, START)
    page.clock.run_for(1000)
    press(page, "closed")
    page.clock.run_for(gap)
    for each in page.locator(".step button, .step + .tools button").all():  # wherever the finger comes down
        each.click(force=True)
    page.clock.run_for(1000)
    assert [it["step"] for it in entries(page)] == [1]


def test_the_step_is_in_view_with_its_phase_however_long_the_record(in_yard):
    page = in_yard(OPEN, viewport={"width": 390, "height": 600})
    press(page, START, *["open", "Done"] * 3, "closed", "North")
    for _ in range(2):
        expect(page.locator(".current")).to_be_in_viewport(ratio=0.99)
        expect(page.locator(".progress")).to_contain_text("Open itPhase 3 of 3")
        assert 40 < page.locator(".progress").bounding_box()["y"] < 80
        page.mouse.wheel(0, 2000)
        page.reload()


def test_an_override_stays_in_sight_and_a_broken_seal_bars_a_silent_finish(in_yard):
    page = in_yard(CRANK)
    press(page, START)
    go_until(page, "reseal")
    press(page, "Override")
    page.keyboard.type("=no <b>lead</b>")
    press(page, "Override")
    expect(page.locator(".step")).to_contain_text(
        "Not done as written: The shunter reseals the crank (=no <b>lead</b>)"
    )
    expect(page.get_by_role("button", name="Finish", exact=True)).to_have_count(0)
    press(page, "Close it unfinished")
    assert "'=no <b>lead</b>" in exported(page, "CSV")
    page.goto(page.url.replace(CRANK, "index.html"))
    page.locator("#open-runs a").click()  # no reason was given, so it is still open
    expect(page.locator(".current")).to_be_visible()


def test_a_step_that_went_wrong_leads_to_the_way_out(in_yard):
    page = in_yard(CRANK)
    press(page, START, "Override")
    page.keyboard.type("it snapped")
    press(page, "It went wrong")
    expect(page.locator(".current")).to_contain_text("Stop and ring the foreman")
    press(page, "Close it unfinished")
    assert [(it["kind"], it["note"]) for it in entries(page)] == [("closed", "it snapped")]


@pytest.fixture
def waiting(in_yard):
    """Two minutes into a wait of five, after a reload."""
    page = in_yard(PASS, clock=True, timezone_id="Europe/Rome")
    page.clock.set_fixed_time(datetime(2026, 7, 1, 8, 30, tzinfo=UTC))
    press(page, START)
    page.get_by_label("Number").fill("7")
    expect(page.locator(".read-back")).to_contain_text("No. 7 at 10:30. Line wanted for [train].")
    page.get_by_label("Train").fill("4410")
    press(page, "Done")
    expect(page.get_by_role("timer")).to_have_text("5:00")
    page.clock.set_fixed_time(datetime(2026, 7, 1, 8, 32, tzinfo=UTC))
    page.reload()
    expect(page.get_by_role("timer")).to_have_text("3:00")
    return page


def test_a_time_runs_across_a_reload_and_the_train_is_carried_forward(waiting):
    waiting.clock.set_fixed_time(datetime(2026, 7, 1, 8, 35, tzinfo=UTC))
    expect(waiting.get_by_role("timer")).to_have_text("The time has run")
    press(waiting, "Done")
    expect(waiting.locator(".read-back")).to_contain_text("No. [number]. Train 4410 has gone.")
    assert [(it["kind"], it["note"]) for it in entries(waiting)] == [
        ("done", "No. 7 at 10:30. Line wanted for 4410."),
        ("done", ""),
    ]


def test_going_on_early_is_an_override(waiting):
    press(waiting, "Done")
    waiting.keyboard.type("ordered")
    press(waiting, "Override")
    assert [(it["kind"], it["note"]) for it in entries(waiting)][1] == ("overridden", "ordered · Waited 2:00 of 5:00")


def test_nothing_typed_is_lost(in_yard):
    page = in_yard(PASS)
    other = page.context.new_page()
    other.goto(page.url.replace(PASS, OPEN))
    press(page, START)
    page.get_by_label("Train").fill("4410")
    press(other, START)
    press(page, "Stop here")
    page.keyboard.type("half a reas")
    page.reload()
    expect(page.locator(".current input")).to_have_value("half a reas")
    press(page, "Back")
    page.get_by_label("Number").fill("7")
    press(page, "Done", "Undo last step")
    expect(page.get_by_label("Train")).to_have_value("4410")
    page.get_by_label("Train").fill("4412")
    press(page, "Stop here", "Close it unfinished")
    expect(page.locator(".facts")).to_contain_text("4412")


def test_a_tab_keeps_to_its_run_when_another_is_started(in_yard):
    page = in_yard(PASS)
    press(page, START)
    page.get_by_label("Train").fill("4410")
    run = json.loads(exported(page, "JSON")) | {"started": "2099-01-01T00:00:00.000Z", "drafts": {}}
    other = page.context.new_page()
    other.goto(page.url)
    other.evaluate("run => localStorage[`bivio.run ${run.checklist} ${run.started}`] = JSON.stringify(run)", run)
    page.reload()
    expect(page.get_by_label("Train")).to_have_value("4410")


WIND = """\
Feature: Wind a gate
  Background:
    Given The yard
    And staff choose the gate: north or south
  @phase
  Rule: Wind it
    Scenario: It opens
      When the shunter cranks the <gate> gate
      Then the <gate> gate is open
"""


def test_a_choice_that_the_first_step_needs_starts_the_run(visit, tmp_path):
    yard = make_yard(tmp_path / "base")
    yard.write("features/wind.feature", WIND)
    page = visit("procedures/wind.html", root=publish(yard, tmp_path / "site"))
    press(page, "South")
    expect(page.locator(".current .action")).to_contain_text("south", ignore_case=True)
    assert [entry["text"].lower() for entry in entries(page)] == ["the gate: south"]


def test_a_run_needs_only_the_keyboard(in_yard):
    page = in_yard(OPEN)
    page.get_by_role("button", name=START).focus()
    for _ in range(60):
        if page.locator(".ending").count():
            break
        expect(page.locator(".runner button:disabled")).to_have_count(0)
        page.keyboard.press("Enter" if page.locator("button:focus:is(.primary, .option)").count() else "Tab")
    expect(page.locator(".ending")).to_contain_text("Checklist complete")


def test_an_abbreviation_explains_itself_on_a_tap(visit):
    term = visit("procedures/s-bartolomeo/failed-track-circuit.html").locator(".edition:visible .action abbr").first
    term.click()
    shown = term.evaluate("it => getComputedStyle(it, '::after').content")
    assert term.get_attribute("title") in shown.replace('\\"', '"')


def test_a_run_warns_when_its_procedure_has_changed(visit, base):
    base.bivio("build")
    page = visit("procedures/enter-the-siding.html", root=base.root / "build/site")
    press(page, "Start the checklist")
    press(page, "Done")
    base.edit(FEATURE, "    And the shunter sees", "    And 5 seconds pass\n    And the shunter sees")
    base.bivio("build")
    page.reload()
    expect(page.get_by_role("alert")).to_contain_text("has changed")
    expect(page.locator(".entry")).to_contain_text("turns the release lever")


def test_full_storage_is_reported_and_the_run_goes_on(in_yard):
    page = in_yard(
        CRANK, before="Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError') }"
    )
    press(page, "Start the checklist")
    expect(page.get_by_role("alert")).to_contain_text("full or blocked")
    go_until(page, "END")


FORMAT_1 = {
    "format": 1, "checklist": "procedures/open#yard--gone", "revision": "0", "title": "T",
    "plant": "P", "editions": ["gone"], "started": "2026-12-18T10:30:00.000Z", "status": "open",
    "entries": [{"time": "2026-12-18T10:31:00.000Z", "step": 99, "kind": "overridden", "role": "r", "text": "t", "note": "n", "to": 100}],
}  # fmt: skip


def test_a_run_saved_in_format_1_opens_whole_even_if_its_edition_is_gone(in_yard):
    key = f"bivio.run {FORMAT_1['checklist']} {FORMAT_1['started']}"
    page = in_yard(OPEN, before=f"localStorage.setItem({json.dumps(key)}, {json.dumps(json.dumps(FORMAT_1))})")
    expect(page.locator(".entry.overridden")).to_be_visible()
    assert json.loads(exported(page, "JSON")) == FORMAT_1


def test_a_run_of_a_later_format_is_left_as_it_is(in_yard):
    page = in_yard(OPEN)
    press(page, "Start the checklist")
    key = page.evaluate("Object.keys(localStorage).find(key => key.startsWith('bivio.run'))")
    page.evaluate("key => localStorage.setItem(key, '{\"format\": 2}')", key)
    page.reload()
    press(page, "Start the checklist")
    expect(page.locator(".runner:visible")).to_contain_text("cannot be read by this version")
    assert page.evaluate("key => localStorage.getItem(key)", key) == '{"format": 2}'


def test_a_checklist_is_whole_with_scripts_off(in_yard):
    page = in_yard(OPEN, java_script_enabled=False)
    expect(page.locator(".options a").first).to_contain_text("go to")
    expect(page.locator(".item.end").first).to_be_visible()


def test_text_stays_text(visit, base):
    odd = "<train> </script> </title> {{ x }} {% y %} a|b *x* --8<-- [l](u) `c` &amp; _u_"
    base.edit(FEATURE, "Set the points for the siding", f"Title {odd}\n  Note (en): Note {odd}")
    base.edit(FEATURE, "Not waiting for the release", f"Caution {odd}")
    base.edit(EQUIPMENT, "en: $who reverses the points", f'en: "$who reverses {odd}"')
    base.edit(EQUIPMENT, "en: Points ... reverse", f'en: "reverses {odd} ... now"')
    base.write(FEATURE, base.read(FEATURE).replace("reverses the points", f"reverses {odd}"))
    base.edit(PLANT, "en: Quarry, ", f'en: "Label {odd}", ')
    assert base.bivio("build").status == 0
    root = base.root / "build/site"
    page = visit("procedures/enter-the-siding.html", root=root, viewport={"width": 1400, "height": 900})
    expect(page.locator("h1")).to_have_text(f"Title {odd}")
    assert page.title().startswith(f"Title {odd}")
    for place, words in (
        (".lead", "Note"),
        (".caution", "Caution"),
        (".action", "reverses"),
        ("a.md-nav__link--active", "Title"),
    ):
        expect(page.locator(place, has_text=f"{words} {odd}").first).to_be_visible()
    press(page, "Start the checklist")
    go_until(page, "END")
    expect(page.locator(".entry").last).to_contain_text(odd)
    expect(visit("index.html", root=root).locator(".choice")).to_contain_text(odd)
    panel = visit("plants/quarry/current/panel.html", root=root)
    expect(panel.locator(".mimic")).to_contain_text(f"Label {odd}")
    expect(panel.locator(".desks")).to_contain_text(f"Reverses {odd}")
    assert f"Title {odd} · Quarry Siding" in sheets(page)[0]
