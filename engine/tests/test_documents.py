"""What a controlled document has, notes in Markdown, and translations that fall behind."""

import re
import subprocess

import pytest

from support import EQUIPMENT, FEATURE, ROOT

PICTURE = (ROOT / "site/assets/icon-192.png").read_bytes()
MANUAL = (ROOT / "site/docs/documents.md").read_text(encoding="utf-8")
WINDING, SOURCE, LOCK = "features/winding.feature", "rules/instructions.yaml", "translations.lock"
HOSTILE = "<script>go()</script> <img src=x onerror=go()> {: onclick=go() } **bold**"


def with_controls(base):
    """The manual's two examples, and a starter whose rulebook and document are controlled."""
    for name, kind in (("rules/gi.yaml", "yaml"), (WINDING, "gherkin")):
        base.write(name, re.search(rf"(?s)```{kind}\n(.*?)```", MANUAL)[1])
    base.write("features/crank.png", PICTURE)
    base.write("rules/scans/Local 7.pdf", b"%PDF-1.4\r\n")
    control = "  issue: 7\n  approved_by: <Chief>\n  in_force: 01/04/2024\n  original: https://example.org/all?a=1&b\n"
    base.edit("rules/rulebook.yaml", "  languages", f"{control}  languages")
    base.edit(SOURCE, "  clauses", "  issue: B\n  approved_on: 2/1/2024\n  original: scans\\Local 7.pdf\n  clauses")
    for name in (SOURCE, EQUIPMENT):
        base.write(name, base.read(name).replace("1.b", "2(a)"))
    return base


def target(base, page, pattern):
    (address,) = set(re.findall(pattern, base.read(f"build/site/{page}")))
    return (base.root / "build/site" / page).parent.joinpath(address).resolve()


def test_control_details_keys_and_notes_are_published(starter):
    base = with_controls(starter)
    base.edit(SOURCE, "format: 1", "format: 1\nmarkdown: true")
    base.edit(
        SOURCE,
        "en: See that the points",
        f"en: |\n          {HOSTILE}\n\n          - one\n          - See that the points",
    )
    base.edit(FEATURE, "\n\n  Background", f"\n  Note (en): {HOSTILE} [a](b.pdf)\n\n  Background")
    assert base.bivio("build").status == 0
    page, winding, local, general = (
        base.read(f"build/site/{it}.html")
        for it in ("procedures/enter-the-siding", "procedures/winding", "documents/local", "documents/gi")
    )
    assert "Issue 7 · Approved: &lt;Chief&gt; · In force from 1 April 2024" in page
    assert 'href="https://example.org/all?a=1&amp;b"' in page
    assert "Local instructions: Issue B · Approved: 2 January 2024" in page
    assert "Emissione B · Approvazione: 2 gennaio 2024" in base.read("build/site/it/documents/local.html")
    assert "Issue 3 · Approved: Head of Operations, 12 February 2024 · In force from 1 March 2024" in general
    cited = re.search(r'local.html#([^"]+)">Local instructions 2\(a\)<', page)[1]
    assert f'id="{cited}"' in local
    assert target(base, "it/documents/local.html", r'href="([^"]+\.pdf)"').read_bytes() == b"%PDF-1.4\r\n"

    assert ("<li>the <strong>crank</strong></li>" in winding, "<td>24</td>" in winding) == (True, True)
    picture = target(base, "it/procedures/winding.html", r'<img src="([^"]+)" alt="Where')
    assert (picture.read_bytes(), f"files/{picture.name}" in base.read("build/site/it/service-worker.js")) == (
        PICTURE,
        True,
    )
    assert target(base, "procedures/winding.html", r'href="([^"]+)">set them').name == "enter-the-siding.html"
    assert ("<strong>bold" in local, "<li>one</li>" in local, "**bold** [a](b.pdf)" in page) == (True, True, True)
    assert not re.search(r"<script>go|<img src=x|<[^>]* onclick", page + local)


@pytest.mark.parametrize(
    ("link", "said"),
    [
        ("[a](javascript:go())", "neither a web address"),
        ("[a](java&#x73;cript:go())", "neither a web address"),
        ("![a](data:image/png;base64,AAAA)", "neither a web address"),
        ("![a](../../outside.png)", "neither a web address"),
        ("![a](C:\\Users\\me\\crank.png)", "neither a web address"),
        ("![a](https://example.org/a.png)", "offline"),
        ("![a](drawing.svg)", "cannot be published"),
        ("[a](environment.py)", "cannot be published"),
        ("![a](Crank.png)", "Did you mean: crank.png"),
        ("[a](gone.feature)", "leads nowhere"),
        ("![a](page.png)", "not a PNG"),
    ],
)
def test_a_link_that_is_unsafe_or_leads_nowhere_is_refused(base, link, said):
    base.write("features/crank.png", PICTURE)
    base.write("features/page.png", "<script>go()</script>")
    base.write(WINDING, f"@markdown @not-modelled\nFeature: F\n  See {link}\n  Scenario: S\n    When it is done\n")
    error = base.only_error()
    assert (error["file"], error["code"], said in error["message"]) == (WINDING, "link", True), error


def test_an_original_is_checked_as_a_link_is(base):
    line = base.edit(SOURCE, "  clauses", "  original: javascript:go()\n  clauses")
    assert (base.only_error()["line"], base.bivio("build").status) == (line, 1)


def stale(base, *flags):
    found = base.bivio("check", "--json", *flags).json["findings"]
    return [(it["file"], it["line"], it["message"].partition(".")[0]) for it in found if it["code"] != "untranslated"]


def test_a_text_reworded_in_one_language_is_a_warning_until_the_other_follows(starter):
    line = starter.edit(SOURCE, "See that the points are clear", "See that the points are clipped")
    assert stale(starter) == stale(starter) == [(SOURCE, line, "this text has changed in en, but not in it")]
    starter.edit(SOURCE, "che sia sgombro", "che sia bloccato")
    assert stale(starter) == []
    # What was agreed a moment ago is now what counts.
    starter.edit(SOURCE, "che sia bloccato", "che sia assicurato")
    heading = starter.edit(FEATURE, "Rule: Get ready", "Rule: Prepare")
    assert stale(starter) == [
        (FEATURE, heading, "this text has changed in en, but not in it"),
        (SOURCE, line + 1, "this text has changed in it, but not in en"),
    ]
    assert stale(starter, "--translated") == stale(starter) == []
    starter.write(LOCK, starter.read(LOCK).replace("format 1", "format 2"))
    assert stale(starter) == [(LOCK, 2, "this file is not in format 1")]


def test_with_no_lock_the_last_commit_is_what_counts(starter):
    (starter.root / LOCK).unlink()
    for command in ("init", "add .", "-c user.name=A -c user.email=a@example.org commit -m Start"):
        subprocess.run(["git", *command.split()], cwd=starter.root, check=True, capture_output=True)
    starter.edit(SOURCE, "moves only while", "moves, only  while")
    line = starter.edit(EQUIPMENT, "it: Posto di manovra", "it: Posto a terra")
    assert stale(starter) == [(EQUIPMENT, line, "this text has changed in it, but not in en")]
    assert not (starter.root / LOCK).exists()
