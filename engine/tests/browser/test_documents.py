"""A controlled document on paper, a note during a run, and the search in a third language."""

import pytest

from browser.hands import press, publish, sheets
from browser.test_finding import search
from test_documents import PICTURE
from test_languages import in_german


@pytest.fixture(scope="module")
def talbahn(tmp_path_factory):
    folder = tmp_path_factory.mktemp("talbahn")
    base = in_german(folder / "base")
    control = "issue: 7, approved_by: Betriebsleiter, in_force: 1.4.2024, original: 'https://example.org/bv'"
    base.edit("rules/rulebook.yaml", "languages: de", f"languages: de, {control}")
    base.edit(
        "rules/de.yaml", "  site:\n", "  site:\n    issue: Ausgabe\n    approved: Genehmigt\n    in_force: Gilt ab\n"
    )
    base.edit("features/tor.feature", "Funktionalität", "@markdown\nFunktionalität")
    base.edit("features/tor.feature", "Regel: Vorbereiten\n", "Regel: Vorbereiten\n    ![Das Tor](tor.png)\n")
    base.write("features/tor.png", PICTURE)
    return publish(base, folder / "site")


def test_paper_carries_the_issue_the_approval_and_the_original(visit, talbahn):
    (sheet,) = (" ".join(each.split()) for each in sheets(visit("procedures/tor.html", talbahn)))
    assert sheet.count("Genehmigt Betriebsleiter · Gilt ab 1. April 2024") == 2  # at its head, and in the margin
    assert ("Ausgabe 7 (" in sheet, "(https://example.org/bv)" in sheet) == (True, True)


def test_a_picture_in_a_note_is_on_the_step_that_it_belongs_to(visit, talbahn):
    page = visit("procedures/tor.html", talbahn)
    press(page, "Nord")
    assert page.locator(".item.current img").evaluate("it => it.decode().then(() => it.naturalWidth)") == 192


@pytest.mark.parametrize("query", ["Öffnung", "aufmachen", "weiss"])
def test_the_search_knows_the_endings_and_synonyms_of_the_language_file(visit, talbahn, query):
    assert "procedures/tor.html" in search(visit("index.html", talbahn), query)[0]
