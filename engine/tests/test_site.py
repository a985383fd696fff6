"""What `build` writes, and what it leaves alone."""

import html
import re
from functools import cache
from urllib.parse import unquote

from support import EQUIPMENT, FEATURE, Base


def snapshot(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_deleting_a_condition_fails_a_scenario_and_changes_the_rules_page(base):
    page = "build/site/plants/quarry/current/rules.html"
    base.bivio("build")
    assert "<li>The ground frame is released</li>" in base.read(page)
    good = snapshot(base.root / "build")
    base.edit(
        EQUIPMENT, "          - that: released\n            says: {en: $self is released, it: $self è sbloccato}\n", ""
    )
    assert base.bivio("test", "--json").json["scenarios"] == {"passed": 3, "failed": 1}
    assert base.bivio("build").status == 1
    assert snapshot(base.root / "build") == good
    base.write(FEATURE, re.sub(r"(?s)  @mistake.*?main line\n", "", base.read(FEATURE), count=1))
    assert base.bivio("build").status == 0
    assert "The ground frame is released" not in base.read(page)


def test_deleting_a_condition_of_the_bundled_points_fails_their_scenarios(rulebook_copy):
    name = "rules/equipment/points.yaml"
    text, count = re.subn(r" +- that: not held\n.*\n", "", rulebook_copy.read(name))
    rulebook_copy.write(name, text)
    assert count == 1
    assert rulebook_copy.bivio("test", "features/s-bartolomeo", "--json").json["scenarios"]["failed"] > 0


def test_a_failing_procedure_stops_the_build(base):
    base.edit(FEATURE, "Then the points lie for the siding", "Then the points lie for the main line")
    assert base.bivio("build").status == 1
    assert not (base.root / "build/site").exists()


def test_build_never_empties_a_folder_that_it_did_not_make(base):
    before = snapshot(base.root)
    assert base.bivio("build", "--out", base.root / "rules").status == 2
    assert snapshot(base.root) == before
    assert base.bivio("build", "--out", base.root / "public").status == 0
    base.write("public/CNAME", "mine")
    (base.root / FEATURE).rename(base.root / "features/other.feature")
    assert base.bivio("build", "--out", base.root / "public").status == 0
    assert base.read("public/CNAME") == "mine"
    assert [path.name for path in (base.root / "public/procedures").iterdir()] == ["other.html"]


def test_a_caution_stands_at_the_step_that_the_mistake_departs_from(base):
    base.bivio("build")
    items = base.read("build/site/procedures/enter-the-siding.html").split('<li class="item')[1:]
    assert [re.findall(r"Caution, a mistake:</strong> ([^<]+)", item) for item in items] == [
        ["Not waiting for the release"],
        ["Moving the points without looking"],
        [],
        [],
    ]


def test_a_missing_translation_falls_back_visibly(base):
    base.edit(EQUIPMENT, ", it: $who rovescia il deviatoio", "")
    base.bivio("build")
    page = base.read("build/site/it/procedures/enter-the-siding.html")
    assert re.search(r'<span class="untranslated" lang="en">.{0,80}reverses the points', page)


def test_a_manual_saved_by_notepad_is_published_with_its_translations(base):
    base.write("site/docs/index.md", "# Café\r\n\r\n[More](more.md)\r\n".encode("cp1252"))
    base.write("site/docs/index.it.md", "# Caffè\n".encode("utf-16"))
    base.write("site/docs/more.md", "# More\n")
    assert base.bivio("build").status == 0
    english, italian, more = (
        base.read(f"build/site/{page}.html") for page in ("manual/index", "it/manual/index", "it/manual/more")
    )
    assert ("Café" in english, "Caffè" in english, "Caffè" in italian) == (True, False, True)
    assert ['class="notice">Questa pagina non' in page for page in (italian, more)] == [False, True]


def test_every_link_of_the_site_leads_somewhere_inside_it(site):
    pages = {path: path.read_text(encoding="utf-8") for path in site.rglob("*.html") if path.name != "404.html"}
    ids = {path: set(re.findall(r' id="([^"]+)"', text)) for path, text in pages.items()}
    broken = set()
    for path, text in pages.items():
        for link in set(re.findall(r'<(?:a|link|script|img)\b[^>]*? (?:href|src)="([^"]+)"', text)):
            name, _, fragment = unquote(html.unescape(link)).partition("#")
            target = (path.parent / name).resolve() if name else path
            if target.name == "panel.html" and name and fragment:
                found = f'"id":"{fragment}"' in read_once(target.with_name("model.js"))
            else:
                found = target.exists() and (not fragment or fragment in ids[target])
            if not found:
                broken.add((path.relative_to(site).as_posix(), link))
    assert sorted(broken)[:10] == []


@cache
def read_once(path):
    return path.read_text(encoding="utf-8")


def test_every_clause_and_reading_is_on_the_site(rulebook, site):
    pages = [site / "readings.html", *(site / "documents").iterdir()]
    text = html.unescape(re.sub(r"<[^>]+>", "", "".join(map(read_once, pages))))
    texts = [
        *(each.says for each in rulebook.book.clauses.values()),
        *(each.assumed for each in rulebook.book.readings.values()),
    ]
    assert [each["en"] for each in texts if " ".join(each["en"].split()) not in text] == []


def test_a_sign_whose_wordings_differ_is_spelt_out_on_its_card(site):
    cards = " ".join(re.sub(r"<[^>]+>", "", Base(site).read("index.html")).split())
    assert "The panel shows track circuit 1 / 2 red / points 1 are not detected" in cards
