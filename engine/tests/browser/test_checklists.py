"""Finding a checklist and running it."""

import csv
import json
import re

import pytest
from playwright.sync_api import expect

from support import EQUIPMENT, FEATURE, PLANT

PROCEDURE = "procedures/s-bartolomeo/failed-track-circuit.html"


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def go_until(page, words):
    """Takes the first branch and ticks each step, up to the one that holds these words."""
    for _ in range(60):
        if words in page.locator(".current .action").inner_text():
            return
        for field in page.locator(".current input").all():
            field.fill("0123")
        page.locator(".current .option, .current .primary").first.click()
    raise AssertionError(f"no step holds {words}")


def exported(page, kind):
    with page.expect_download() as download:
        page.get_by_role("button", name=f"Export {kind}").first.click()
    return download.value.path().read_text(encoding="utf-8-sig")


def test_the_home_page_leads_from_a_symptom_to_its_procedure_in_two_taps(visit):
    page = visit("index.html")
    page.get_by_text("P.C. Gallese").click()
    page.locator(".place[open] .choice", has_text=re.compile("LO .*flashes red")).first.click()
    expect(page.locator("h1")).to_contain_text("low oil")


@pytest.mark.parametrize(
    ("address", "query", "found"),
    [
        ("index.html", "Tb", "failed-track-circuit"),
        ("index.html", "M.125a", "glossary"),
        ("it/index.html", "itinerario", "route-not-freed"),
        ("it/index.html", "l’itinerario", "route-not-freed"),
        ("it/index.html", "velocita", "1989"),
    ],
)
def test_search_works_from_a_file(visit, address, query, found):
    page = visit(address)
    page.locator("label.md-header__button[for=__search]").click()
    page.locator(".md-search__input").press_sequentially(query)
    results = page.locator(".md-search-result__list")
    expect(results.locator("a").first).to_be_visible(timeout=30000)
    for _ in range(10):  # Material adds results as the list is scrolled
        page.locator(".md-search__scrollwrap").evaluate("list => list.scrollBy(0, 9999)")
        page.wait_for_timeout(50)
    expect(results.locator(f"a[href*='{found}']").first).to_be_attached()


def test_an_abbreviation_explains_itself_on_a_tap(visit):
    term = visit(PROCEDURE).locator(".edition:visible .action abbr", has_text="Tb").first
    term.click()
    assert term.get_attribute("title") in term.evaluate("it => getComputedStyle(it, '::after').content").replace(
        '\\"', '"'
    )


def test_a_branching_run_survives_a_reload_and_exports(visit):
    page = visit(PROCEDURE)
    press(page, "Start the checklist")
    go_until(page, "reseals Tb")
    page.reload()
    expect(page.locator(".current .action")).to_contain_text("reseals Tb")
    expect(page.locator(".runner:visible")).to_contain_text("Seal still broken: Tb")
    press(page, "Undo last step")
    go_until(page, "END")
    press(page, "Finish")
    expect(page.locator(".ending")).to_contain_text("Checklist complete")
    run = json.loads(exported(page, "JSON"))
    assert (run["format"], run["status"]) == (1, "complete")
    assert {each["kind"] for each in run["entries"]} == {"done", "answered", "undone", "closed"}
    assert [row["text"] for row in csv.DictReader(exported(page, "CSV").splitlines())] == [
        it["text"] for it in run["entries"]
    ]


def test_an_override_stays_visible_and_a_broken_seal_bars_a_silent_finish(visit):
    page = visit(PROCEDURE)
    press(page, "Start the checklist")
    go_until(page, "reseals Tb")
    press(page, "Override")
    page.keyboard.type("=no <b>lead</b>")
    page.keyboard.press("Enter")
    expect(page.locator(".entry.overridden")).to_contain_text("=no <b>lead</b>")
    go_until(page, "END")
    expect(page.get_by_role("button", name="Finish", exact=True)).to_have_count(0)
    press(page, "Close it unfinished")
    expect(page.locator(".status.open")).to_be_visible()  # no reason was given
    assert "'=no <b>lead</b>" in exported(page, "CSV")
    page.goto(page.url.replace(PROCEDURE, "index.html"))
    page.locator("#open-runs a").click()
    expect(page.locator(".current")).to_be_visible()


def test_a_dispatch_is_filled_in_from_typed_fields(visit):
    page = visit("procedures/so5/key-not-freed-from-tch.html")
    press(page, "Start the checklist")
    go_until(page, "END")
    expect(page.locator(".entry q").first).to_contain_text("0123")


def test_a_run_needs_only_the_keyboard(visit):
    page = visit(PROCEDURE)
    page.get_by_role("button", name="Start the checklist").focus()
    for _ in range(300):
        if page.locator(".ending").count():
            break
        page.keyboard.press("Enter" if page.locator("button:focus:is(.primary, .option)").count() else "Tab")
    expect(page.locator(".ending")).to_contain_text("Checklist complete")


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


def test_full_storage_is_reported_and_the_run_goes_on(visit):
    page = visit(
        PROCEDURE, before="Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError') }"
    )
    press(page, "Start the checklist")
    expect(page.get_by_role("alert")).to_contain_text("full or blocked")
    go_until(page, "reseals Tb")


FORMAT_1 = {
    "format": 1, "checklist": "procedures/s-bartolomeo/failed-track-circuit#gone", "revision": "0", "title": "T",
    "plant": "P", "editions": ["gone"], "started": "2026-12-18T10:30:00.000Z", "status": "open",
    "entries": [{"time": "2026-12-18T10:31:00.000Z", "step": 99, "kind": "overridden", "role": "r", "text": "t", "note": "n", "to": 100}],
}  # fmt: skip


def test_a_run_saved_in_format_1_opens_whole_even_if_its_edition_is_gone(visit):
    key = f"bivio.run {FORMAT_1['checklist']} {FORMAT_1['started']}"
    page = visit(PROCEDURE, before=f"localStorage.setItem({json.dumps(key)}, {json.dumps(json.dumps(FORMAT_1))})")
    expect(page.locator(".entry.overridden")).to_be_visible()
    assert json.loads(exported(page, "JSON")) == FORMAT_1


def test_a_run_of_a_later_format_is_left_as_it_is(visit):
    page = visit(PROCEDURE)
    press(page, "Start the checklist")
    key = page.evaluate("Object.keys(localStorage).find(key => key.startsWith('bivio.run'))")
    page.evaluate("key => localStorage.setItem(key, '{\"format\": 2}')", key)
    page.reload()
    press(page, "Start the checklist")
    expect(page.locator(".runner:visible")).to_contain_text("cannot be read by this version")
    assert page.evaluate("key => localStorage.getItem(key)", key) == '{"format": 2}'


def test_a_checklist_is_whole_with_scripts_off(visit):
    page = visit(PROCEDURE, java_script_enabled=False)
    expect(page.locator(".options a").first).to_contain_text("go to")
    expect(page.locator(".item.end").last).to_be_visible()


def test_text_stays_text(visit, base):
    odd = "<train> </script> </title> {{ x }} {% y %} a|b *x* --8<-- [l](u) `c` &amp; _u_"
    base.edit(FEATURE, "Set the points for the siding", f"Title {odd}\n  Note (en): Note {odd}")
    base.edit(FEATURE, "Not waiting for the release", f"Caution {odd}")
    base.edit(EQUIPMENT, "en: $who reverses the points", f'en: "$who reverses {odd}"')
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
    expect(panel.locator(".schematic")).to_contain_text(f"Label {odd}")
    expect(panel.get_by_role("button", name=f"Reverses {odd}")).to_be_visible()
