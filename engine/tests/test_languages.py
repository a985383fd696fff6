"""A language is a file. german/ is a small rulebook in one that Bivio does not ship."""

import html
import json
import re
import shutil
from datetime import date

import pytest

from bivio.model.wording import phrase
from bivio.rulebook.dates import parse_date
from bivio.rulebook.language_file import languages_of
from bivio.rulebook.languages import FOLDER, SHIPPED
from bivio.rulebook.rule_file import parse_rule_file
from support import EQUIPMENT, FEATURE, ROOT, Base

FILE = "rules/de.yaml"


def in_german(folder):
    shutil.copytree(ROOT / "engine/tests/german", folder)
    base = Base(folder)
    for name in ("features/environment.py", "features/steps/README.md"):
        base.write(name, (ROOT / name).read_bytes())
    return base


@pytest.fixture
def german(tmp_path):
    return in_german(tmp_path / "german")


def words_of(page):
    return " ".join(html.unescape(re.sub(r"(?s)<script.*?</script>|<[^>]+>", " ", page)).split())


def test_behave_runs_features_in_german_and_fails_a_wrong_one(german):
    result = german.behave()
    assert (result.status, "5 scenarios passed, 0 failed" in result.out) == (0, True), result.text
    german.edit("features/anlage.feature", "1 Minute vergeht", "2 Minuten vergehen")
    assert german.bivio("test", "--json").json["scenarios"] == {"passed": 4, "failed": 1}


def test_a_rulebook_is_proved_and_published_in_german_and_what_is_missing_is_marked(german, abc):
    assert german.bivio("prove").status == 0
    assert german.bivio("build").status == 0
    page = german.read("build/site/procedures/tor.html")
    assert '<html lang="de"' in page
    said = ["Gleis Nord Süd prüfen", "Warten 2 Minuten", "Taste bei der Torlampe", "Es droht Gefahr", "Gilt für beide"]
    assert [each for each in said if each not in words_of(page)] == []
    assert "Cut short [en] Das Tor bleibt zu" in words_of(page)
    assert '<span class="untranslated" lang="en">steady white</span>' in page
    assert "Wo sind Sie?" in german.read("build/site/index.html")
    assert "in Ausgabe neu (since [en] 1. März 2020)" in german.read("build/site/plants/tal/neu/index.html")
    assert "The apparatus lights die Torlampe. [en]" in german.read("build/site/plants/tal/neu/model.js")


def test_a_sentence_that_holds_an_untranslated_word_is_marked(german):
    german.edit(FILE, "    is dark: ist dunkel\n", "")
    for name in ("tor", "anlage"):
        german.edit(f"features/{name}.feature", "ist dunkel", "is dark")
    assert german.bivio("build").status == 0
    assert '<span class="untranslated" lang="en">Die Torlampe is dark' in german.read(
        "build/site/procedures/anlage.html"
    )


def test_the_terminal_speaks_german(german):
    steps = german.bivio("steps", "wartet", "--edition", "neu").out
    assert ("Angenommen Anschluss Tal in Ausgabe neu" in steps, "Wenn das Personal wartet 5 Minuten" in steps) == (
        True,
        True,
    )
    run = german.bivio("run", "tor", typed="1\n\n\nq\nGrund\n").out
    assert re.search(r"Gleis Nord \.+ prüfen(?s:.*)Warten 2 Minuten(?s:.*)Closed unfinished \[en\]", run), run
    assert german.bivio("steps", "--language", "fr").status == 2


def test_what_a_file_lacks_is_one_warning_and_can_be_listed(german):
    (warning,) = german.bivio("check", "--json").json["findings"]
    assert (warning["severity"], warning["file"], warning["line"]) == ("warning", FILE, 4)
    assert re.search(
        r"\d+ of \d+ under steps, 2 of 9 under grammar, .* under site, .* under equipment", warning["message"]
    )
    before, listed = german.read(FILE), german.bivio("language", "de").out
    assert ("flow_complete:" in listed, "flow_choose:" in listed, german.read(FILE)) == (True, False, before)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("wartet $time", "wartet $zeit", "must hold $time"),
        ("wählt $x", "wählt $x $x", "must hold $x"),
        ("das Personal wählt $x", "$x", "would match any step"),
        ("das Verfahren wird abgebrochen", "the procedure is complete", "already stands for flow_complete"),
        ("Minute, Minuten", "Minute, Sekunden", "already stands for second"),
        ("Januar, ", "", "this has 11"),
        ("bei die = bei der", "beim", "not two words"),
        ("timer: Warten", "not_on_these_sheets: Siehe {plant.__class__}", "must hold {plant} and {edition}"),
        ("dark: dunkel", "The apparatus lights $self.: Es leuchtet.", "must hold $self"),
        ("code: de", "code: Deutsch", "not the code of a language"),
        ("format: 1", "format: 2", "reads format 1"),
    ],
)
def test_a_slip_in_a_language_file_is_one_error_at_its_line(german, old, new, said):
    line = german.edit(FILE, old, new)
    error = german.only_error()
    assert (error["file"], error["line"], said in error["message"]) == (FILE, line, True), error


def test_a_language_with_no_file_says_how_to_get_one(base):
    base.edit("rules/rulebook.yaml", "en, it", "en, fr")
    assert "bivio language fr" in base.only_error()["message"]
    assert base.bivio("language", "FR", "--json").json["file"] == "rules/languages/fr.yaml"
    assert base.errors() == []
    line = base.edit(EQUIPMENT, "it: Posto di manovra", "ti: Posto di manovra")
    assert (base.only_error()["line"], base.bivio("language", "../x").status) == (line, 2)


def test_a_file_that_is_filled_in_leaves_no_english_word_of_the_site_and_runs_no_script(tmp_path):
    """In a language that neither Gherkin nor the theme knows."""
    base, file = Base(tmp_path / "base"), "rules/languages/rm.yaml"
    assert base.bivio("init", base.root, "--languages", "en,rm", rooted=False).status == 0
    head, site, tail = re.split(r"(?m)^(?=  (?:site|equipment):)", base.read(file))
    hostile = "<img src=x onerror=go()> [a](javascript:go()) "
    site = re.sub(r"(?m)^    (\w+):$", lambda it: f"{it[0]} {json.dumps(hostile + SHIPPED['it'].site[it[1]])}", site)
    base.write(file, head + site + tail)
    assert base.bivio("build").status == 0
    pages = [it.read_text(encoding="utf-8") for it in (base.root / "build/site/rm").rglob("*.html")]
    assert len(pages) > 10
    assert [it for it in pages if '<html lang="rm"' not in it or re.search('<img src=x|href="javascript:go', it)] == []
    english = [words for words in SHIPPED["en"].site.values() if any(f"{words} [en]" in words_of(it) for it in pages)]
    assert (english, "Dove ti trovi?" in base.read("build/site/rm/index.html")) == ([], True)


def test_a_file_for_a_shipped_language_rewords_only_the_site(base):
    base.write("rules/en.yaml", "format: 1\nlanguage:\n  code: en\n  site: {expect: Check}\n")
    assert "Check: Points ..." in base.bivio("run", FEATURE, typed="\n\n\n").out
    base.edit("rules/en.yaml", "site: {expect: Check}", "steps: {verdict_refused: it is locked}")
    assert "only the words under" in base.only_error()["message"]


def test_the_shipped_languages_are_sound_files_with_the_same_entries():
    files = {
        it: parse_rule_file((FOLDER / f"{it}.yaml").read_text(encoding="utf-8"), it).language for it in SHIPPED.codes
    }
    findings = []
    languages_of([files["it"].model_copy(update={"code": "xx"})], findings)
    assert findings == []
    for section in ("steps", "grammar", "site"):
        assert set(getattr(files["it"], section)) == set(getattr(files["en"], section))
    assert (set(SHIPPED["it"].steps), set(SHIPPED["it"].site)) == (set(files["en"].steps), set(files["en"].site))


@pytest.mark.parametrize("code", SHIPPED.codes)
def test_a_count_stands_after_its_label_so_that_no_word_need_agree_with_it(code):
    """Not "1 violate" or "1 states". A blank is taken for a count unless it is known to hold a name."""
    blank = r"\{(?!(?:plant|edition|step)\})\w+\}"
    counting = [words for words in SHIPPED[code].site.values() if re.search(blank, words)]
    labelled = rf": {blank}(?: (?:of|su) {blank})?[.;]"
    assert counting
    assert [words for words in counting if re.search(blank, re.sub(labelled, "", words))] == []


def test_french_joins_its_articles_agrees_and_tells_june_from_july():
    text = """\
format: 1
language:
  code: fr
  grammar:
    months: janvier, février, mars, avril, mai, juin, juillet, août, septembre, octobre, novembre, décembre
    contractions: de le = du, à les = aux
    agreement: le; la
"""
    french = languages_of([parse_rule_file(text, "fr").language], [])
    said = [
        phrase({"fr": "De $self, allum$(é|ée)"}, french, self={"fr": name})["fr"] for name in ("le signal", "la lampe")
    ]
    assert said == ["Du signal, allumé", "De la lampe, allumée"]
    assert parse_date("1er juil. 1989", french) == date(1989, 7, 1)
    with pytest.raises(ValueError, match="not a date"):
        parse_date("1 jui 1989", french)


@pytest.mark.parametrize(
    ("sentence", "name", "said"),
    [
        ("di $self", "il segnale", "del segnale"),
        ("A $self", "gli aghi", "Agli aghi"),
        ("in $self", "l’armadio", "nell’armadio"),
        ("prima $self", "la leva", "prima la leva"),
        ("su $self", "Tl", "su Tl"),
        ("$self è spent$(o|a)", "l'indicazione", "l'indicazione è spenta"),
        ("$self è spent$(o|a)", "l'indicatore", "l'indicatore è spento"),
        ("$self $(vale|vale|valgono|valgono)", "le cautele", "le cautele valgono"),
    ],
)
def test_italian_joins_and_agrees(sentence, name, said):
    assert phrase({"it": sentence}, self={"": name})["it"] == said
