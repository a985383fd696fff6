"""What comes out of the printer."""

import re

import pytest

from browser.hands import OPEN, sheets
from measures import a4_pages

LIMITS = {
    "plants/gallese/current/handbook.html": 22,
    "plants/s-bartolomeo/1980/handbook.html": 28,
    "procedures/so5/local-operation-attended.html": 4,
}


@pytest.mark.parametrize("language", ["", "it/"])
@pytest.mark.parametrize("address", LIMITS)
def test_paper_keeps_to_its_limits_in_ten_point_type(visit, address, language):
    page = visit(language + address)
    page.emulate_media(media="print")
    assert page.locator(".item").first.evaluate("it => parseFloat(getComputedStyle(it).fontSize) * 0.75") > 9.99
    assert a4_pages(page) <= LIMITS[address]


@pytest.mark.parametrize("scripts", [True, False])
def test_every_sheet_of_a_handbook_says_what_it_is(in_yard, scripts):
    printed = sheets(in_yard("plants/yard/current/handbook.html", java_script_enabled=scripts))
    assert len(printed) > 1
    for number, sheet in enumerate(printed, 1):
        assert re.search(r"Issue \w{8}", sheet)
        assert ("The yard: Handbook" in sheet, f"Page {number} of {len(printed)}" in sheet) == (True, True)


def test_the_index_leads_to_the_checklist_that_the_finder_does(visit):
    home, book = visit("index.html"), visit("plants/s-bartolomeo/1989/handbook.html")
    cards = home.locator(
        "[data-plant='s-bartolomeo'] > :is(.choice, .look-alike) >> css=:scope > span, :scope .choice > span"
    )
    assert "Index by symptom" in sheets(book)[0]
    numbers = book.locator(".index .sign .state").all_inner_texts()
    headings = [book.locator(f"h2#p{number[1:]}").text_content() for number in numbers]
    pairs = list(zip(numbers, cards.all_text_contents(), headings, strict=True))
    assert len(pairs) > 5
    assert [it for it in pairs if not it[2].startswith(f"{it[0]} {it[1]}")] == []


def test_a_procedure_prints_with_those_that_it_calls(in_yard):
    page = in_yard(OPEN)
    assert "reseal" not in page.get_by_role("main").inner_text()
    text = " ".join(sheets(page))
    number = re.search(r"Carry out (§\d+) Crank a gate", text)[1]
    assert re.search(rf"{number} Crank a gate Revision \w{{12}}", text)
    assert ("reseal" in text, "Not on these sheets" in text) == (True, False)


def test_what_is_too_long_to_print_with_a_procedure_is_named_with_its_place(visit):
    page = visit("procedures/so5/local-operation-attended.html")
    called = {it.strip() for it in page.locator(".call .action b").all_text_contents()}
    printed = set(page.locator(".annex h2 .thumb").all_text_contents())
    assert called
    assert called <= printed | set(page.locator(".elsewhere b").all_text_contents())
