"""No English on an Italian page. Code is passed over, and so are the manual's pages, which say if they are untranslated."""

import html
import json
import re

import pytest

from bivio.rulebook import strict_yaml
from support import EQUIPMENT, FEATURE, ROOT

# English whoever wrote it, even in an Italian text.
ENGLISH = {
    "the",
    "of",
    "and",
    "is",
    "to",
    "with",
    "not",
    "for",
    "when",
    "train",
    "signal",
    "key",
    "down",
    "clear",
    "en",
}
# The keys under which the panel's and the runner's data hold what they show.
SHOWN = "says name title text label caption plate key place logs to hazard form phase procedure choices chosen values"
SHOWN = {*SHOWN.split(), "roles", "sources", "blanks", "plant", "edition", "role", "brokenSeals"}
IS_AN_ID_BESIDE = {"name": "initial", "role": "effects", "to": "actions"}


def words(text):
    return set(re.findall(r"[^\W\d_]{2,}", re.sub(r"\$[\w.]+|\b[0-9a-f]{8,}\b", " ", text).casefold()))


def texts(node, language):
    if isinstance(node, dict) and isinstance(node.get(language), str):
        yield node[language]
    elif not isinstance(node, str):
        for inner in node.values() if isinstance(node, dict) else node:
            yield from texts(inner, language)


def english_words(root):
    """Those of the English texts, the features and the ids, less those that the Italian texts use too."""
    trees = [strict_yaml.parse(it.read_text(encoding="utf-8"), "", []) for it in (root / "rules").rglob("*.yaml")]
    features = "\n".join(it.read_text(encoding="utf-8") for it in (root / "features").rglob("*.feature"))
    english = [*texts(trees, "en"), *re.findall(r"'(?:id|key|term)': '(?![A-Z])([^']+)", repr(trees))]
    english += re.findall(r"(?m)^\s*(?:Given|When|Then|And|Feature:|Rule:|Scenario:|Note \(en\):) ([^(\n]+)", features)
    italian = [
        *texts(trees, "it"),
        *re.findall(r"\(it[):] ?(.+)", features),
        *re.findall(r"'(?:label|title)': '([^']+)", repr(trees)),
    ]
    italian += re.findall(r"'term': '([A-Z][^']+)", repr(trees))  # a legend on the apparatus
    italian += re.findall(r"'called': .*?'it': (\[.*?\]|'.*?')", repr(trees))
    for language, listed in (("en", english), ("it", italian)):
        file = strict_yaml.parse((ROOT / f"site/languages/{language}.yaml").read_text(encoding="utf-8"), "", [])
        listed += [re.sub(r"\{\w+\}", "", it) for each in ("steps", "site") for it in file["language"][each].values()]
    return ENGLISH | {it for it in words(" ".join(english)) - words(" ".join(italian)) if it[2:]}


def shown(data, key=""):
    if isinstance(data, str) and key in SHOWN:
        yield data
    elif key in ("states", "cites"):
        yield from (part for each in data for part in each[1::2])
    elif isinstance(data, list) and key != "roles":
        for inner in data:
            yield from shown(inner, key)
    elif isinstance(data, dict):
        is_table = key in ("roles", "sources", "blanks") and "starts" not in data
        for name, inner in data.items():
            if IS_AN_ID_BESIDE.get(name) not in data:
                yield from shown(inner, key if is_table else name)


def passages(path):
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".js":
        return list(shown(json.loads(text.partition(" = ")[2].rstrip(";\n"))))
    data = [json.loads(it) for it in re.findall(r'(?s)<script type="application/json">(.*?)</script>', text)]
    text = re.sub(r"(?s)<(script|style|code)\b.*?</\1>|<a class=\"language\".*?</a>", "", text)
    marks = re.findall(r'class="untranslated" lang="(en)"', text)
    read_out = re.findall(r' (?:title|aria-label|placeholder|alt|data-name)="([^"]+)"', text)
    return [*marks, *shown(data), *map(html.unescape, {*read_out, *re.split("<[^>]+>", text)})]


def english_on(site, root):
    """Each word, with the first page and passage that has it."""
    english, found, seen = english_words(root), {}, set()
    pages = [it for it in sorted((site / "it").rglob("*.html")) if it.parent.name != "manual"]
    assert len(pages) > 5
    for path in (*pages, *(site / "it").rglob("model.js")):
        for passage in set(passages(path)) - seen:
            seen.add(passage)
            for word in words(passage) & english:
                found.setdefault(word, (path.relative_to(site).as_posix(), passage.strip()[:120]))
    return found


def test_the_italian_pages_hold_no_english(site):
    assert english_on(site, ROOT) == {}


FORM = """\
format: 1
glossary: [{term: frame, called: {en: frame, it: posto}, means: {en: Levers outdoors., it: Leve all'aperto.}}]
forms:
  - id: word
    kind: register
    name: {en: Entry, it: Annotazione}
    cites: local 1.a
    text: {en: All clear for $what., it: Tutto sgombro per $what.}
    blanks: {what: {name: {en: what, it: cosa}}}
parts:
  - of: quarry
    apparatus:
      - id: entry
        type: task
        name: {en: the entries, it: le annotazioni}
        cites: local 1.a
        wiring: {does: {en: writes it down, it: lo annota}, form: word, lapses: frame.reversed}
    state: {dry: {kind: world}}
    rules:
      - {id: drying, cites: local 1.a, says: {en: Ink dries., it: L'inchiostro asciuga.}, when: entry.done and not dry, after: 1 minute, then: {dry: true}}
"""
QUOTING = """
  @apparatus
  Scenario: It is written
    Title (it): Si annota
    When the signaller writes it down
      | what | the stone train |
    Then the journal holds "clear for the stone"
    When timer drying runs out
"""


def test_samples_and_the_journal_are_given_in_italian_and_english_is_noticed(base):
    base.write("rules/form.yaml", FORM)
    base.write(FEATURE, base.read(FEATURE) + QUOTING)
    base.edit("rules/instructions.yaml", "Local instructions for the ground frame (an invented example)", "Istruzioni")
    base.edit(EQUIPMENT, "it: Posto di manovra", "it: Ground frame of manovra")
    base.edit(EQUIPMENT, ", it: $self è sbloccato", "")
    assert base.bivio("build").status == 0
    english, italian = (
        html.unescape(base.read(f"build/site/{it}procedures/enter-the-siding.html")) for it in ("", "it/")
    )
    assert ('holds "clear for the stone"' in english, "<kbd>the stone train" in english) == (True, True)
    assert ('riporta "Tutto sgombro per …."' in italian, "stone" in italian) == (True, False)
    assert "Scade il temporizzatore “L'inchiostro asciuga”" in italian
    assert "le annotazioni non valgono più" in base.read("build/site/it/plants/quarry/current/rules.html")
    assert set(english_on(base.root / "build/site", base.root)) == {"of", "en", "the", "is", "released"}


@pytest.mark.parametrize(
    ("kind", "name", "today", "formerly"),
    [
        ("lamp", "la spia", "la spia è spenta", "la spia ha la luce spenta"),
        ("lamp", "il simbolo", "il simbolo è spento", "il simbolo ha la luce spenta"),
        ("signal", "il segnale", "il segnale è a via impedita", "il segnale mostra il rosso"),
        ("sealed-key, wiring: {needed: true}", "la leva", "la leva è piombata", "il piombo della leva è integro"),
    ],
)
def test_a_step_is_shown_as_staff_say_it_and_its_old_words_still_run(base, kind, name, today, formerly):
    device = f"{{id: x, type: {kind}, name: {{en: x, it: {name}}}, cites: local 1.a}}"
    base.write("rules/x.yaml", f"format: 1\nparts: [{{of: quarry, apparatus: [{device}]}}]")
    listed = base.bivio("steps", "--language", "it", name).out
    assert (today in listed, formerly in listed) == (True, False)
    assert base.scenario(f"Then {today}", f"And {formerly}", tags="@apparatus").status == 0


def test_an_italian_notice_has_english_only_as_code(base):
    editions = "    editions: [{id: prima}, {id: dopo}]\n    sources:"
    base.edit("rules/quarry-siding.yaml", "    sources:", editions)
    base.edit("rules/quarry-siding.yaml", "      - id: back-lock\n", "      - id: back-lock\n        editions: prima\n")
    base.write(FEATURE, base.read(FEATURE).replace("Given Quarry Siding", "Given Quarry Siding in edition prima"))
    notice = base.bivio("diff", "prima", "dopo", "--language", "it").out
    assert ("(Istruzioni locali 1.a)" in notice, "non è più previsto" in notice) == (True, True)
    assert words(re.sub("`.*?`", "", notice)) & english_words(base.root) == set()
