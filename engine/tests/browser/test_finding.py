"""From where staff are, and what they see or type, to a checklist."""

from pathlib import Path

import pytest
from playwright.sync_api import expect


def search(page, query):
    """The addresses found."""
    if not page.locator("#__search").is_checked():
        page.locator("label.md-header__button[for=__search]").click()
    page.locator(".md-search__input").fill(query)
    page.keyboard.press("Enter")
    expect(page.locator(".found").first).to_be_focused(timeout=20000)
    return page.locator(".found").evaluate_all("links => links.map(it => it.href)")


def queries():
    lines = Path(__file__).with_name("queries.txt").read_text(encoding="utf-8").splitlines()
    return [[part.strip() for part in line.split("|")] for line in lines if line and not line.startswith("#")]


def test_the_right_checklist_is_first_for_nine_queries_in_ten(visit):
    pages = {"en": visit("index.html"), "it": visit("it/index.html")}
    firsts = [(query, search(pages[language], query)[0], right) for language, query, right in queries()]
    missed = [(query, first) for query, first, right in firsts if Path(first).stem not in right.split()]
    assert len(missed) <= len(firsts) / 10, missed


@pytest.mark.parametrize(
    ("address", "query", "found"),
    [
        ("index.html", "Tb", "failed-track-circuit"),
        ("index.html", "M.125a", "glossary"),
        ("it/index.html", "l’itinerario", "route-not-freed"),
        ("it/index.html", "velocita", "1989"),
    ],
)
def test_search_finds_labels_and_other_pages(visit, address, query, found):
    assert found in " ".join(search(visit(address), query))


def test_a_checklist_for_several_plants_asks_which_unless_the_place_is_known(visit):
    page = visit("index.html")
    (address, *_) = search(page, "pass a train when a road lamp has failed")
    page.goto(address)
    expect(page.locator(".which-plant")).to_be_visible()
    expect(page.locator(".edition:visible")).to_have_count(0)
    plant = page.locator(".edition").first.get_attribute("data-plant")
    page.goto(address.partition("procedures/")[0] + "index.html")
    page.locator(f"[data-plant='{plant}'] > summary").click()
    expect(page.locator(f"[data-plant='{plant}'] .choice").first).to_be_visible()
    page.goto(address)
    expect(page.locator(".edition:visible")).to_have_attribute("data-plant", plant)


@pytest.mark.parametrize("place", ["gallese", "s-bartolomeo"])
def test_with_the_place_remembered_a_first_step_is_two_taps_away(visit, place):
    page = visit("index.html")
    page.locator(f"[data-plant='{place}'] > summary").click()
    page.wait_for_function("Object.keys(localStorage).some(key => key.startsWith('bivio.place'))")
    page.reload()
    signs = page.locator("#here .place > :is(.choice:has(span), .look-alike)")
    expect(signs.first).to_be_in_viewport()
    said = signs.evaluate_all("cards => cards.map(it => [it.matches('.alarm'), it.querySelector('b').textContent])")
    assert len({words for _, words in said}) == len(said) > 1
    assert [alarm for alarm, _ in said] == sorted((alarm for alarm, _ in said), reverse=True)
    assert said[0][0]
    page.locator("#here .choice").first.click()
    expect(page.locator("h1")).to_be_in_viewport()
    start = page.locator(".begin .primary:visible").first
    expect(start).to_be_in_viewport(ratio=1)
    start.click()
    expect(page.locator(".current")).to_be_in_viewport()
