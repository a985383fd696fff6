"""Whatever is kept between edits, the findings are those of a cold `check`, and the pages those of a full build."""

import random
import re
import shutil
from contextlib import contextmanager, suppress

import pytest

import yard
from bivio.cli.console import Console
from bivio.cli.preview import Preview
from bivio.findings import InputError
from bivio.procedures.warm import Warm
from bivio.publish.frames import Frames
from support import EQUIPMENT, FEATURE, PLANT, Base

GATES, YARD, SOURCE = "rules/gates.yaml", "rules/yard.yaml", "rules/instructions.yaml"
OPEN, CRANK, REPORT = (f"features/{name}.feature" for name in ("open", "crank", "report"))
PART = """format: 1
parts:
  - of: yard
    duties: [{id: warn-first, cites: local 1.b, says: Check first, to: check it, on: warn.do, requires: power.checked}]
"""
SEEN_TWICE = "When the shunter sees that the points are clear\n      And the shunter reverses the points\n      Then the points lie"
SIGHT = "@apparatus\nFeature: A shut gate\n  Scenario: At rest\n    Given The yard\n    Then the north gate is shut\n"
# Each is made if it can be, and otherwise undone. With no old text, the file comes or goes.
SOUND = [
    (OPEN, "It is on", "It is live"),
    (OPEN, "Feature: Open a gate", "Feature: Swing a gate"),
    (CRANK, "Rule: Crank it", "Rule: Wind it"),
    (CRANK, "Feature: Crank", "# A line lower\nFeature: Crank"),
    (REPORT, "Then the breaker is closed", "Then the north gate is shut"),
    (FEATURE, "The frame is released", "The frame is freed"),
    (FEATURE, "When the shunter reverses the points\n      Then the points lie", SEEN_TWICE),
    (PLANT, "cannot be put back", "is held fast"),
    (YARD, "ring the foreman", "ring the yardmaster"),
    (GATES, "Hold it in.", "Keep it down."),
    (EQUIPMENT, "Points ... reverse", "Points ... throw"),
    (SOURCE, "en: Local instructions", "en: House rules"),
    ("rules/rulebook.yaml", "[en]", "[en, it]"),
    ("rules/words.yaml", None, "format: 1\nglossary: [{term: breaker, means: It cuts the supply off.}]\n"),
    ("rules/more.yaml", None, PART),
    ("features/a-sight.feature", None, SIGHT),
    ("features/Report.feature.txt", None, SIGHT.replace("A shut", "Another")),  # its address clashes with a callee's
    ("site/docs/index.md", None, "# Our manual\n\nAsk the foreman.\n"),
]
FAULTY = [
    (CRANK, "Feature: Crank a gate", "Feature: Force a gate"),
    (CRANK, "It will not move", "It is stuck"),
    (CRANK, "Scenario: It opens", "Scenario It opens"),
    (REPORT, "Then the breaker is closed", 'And staff carry out "Open a gate"\n      | gate | north |'),
    (GATES, "$who cranks", "$who winds"),
    (GATES, "name: Gate", "name: [Gate"),
    (YARD, "name: The yard", "name: The depot"),
    (YARD, "type: breaker", "type: braker"),
    (YARD, "    sources:", "    editions: [{id: old}, {id: new}]\n    sources:"),
    (SOURCE, "key: 1.b", "key: 1.c"),
    ("features/twin.feature", None, yard.REPORT),
]


@pytest.fixture
def two_plants(starter):
    equipment, plants = yard.RULES.split("plants:\n")
    for name, text in (yard.FILES | {GATES: equipment, YARD: f"format: 1\nplants:\n{plants}"}).items():
        starter.write(name, text)
    starter.edit("rules/rulebook.yaml", "[en, it]", "[en]")
    (starter.root / "translations.lock").unlink()  # which a cold `check` would rewrite
    return starter


def toggle(base, name, old, new):
    path = base.root / name
    if old is None:
        path.unlink() if path.exists() else base.write(name, new)
    else:
        base.edit(name, *((new, old) if new in base.read(name) else (old, new)))


def held(folder):
    files = (it for it in folder.rglob("*") if it.is_file() and it.name != "sitemap.xml.gz")  # which holds the date
    return {it.relative_to(folder).as_posix(): it.read_bytes() for it in files if it.name != ".bivio-site"}


def finished(preview):
    while preview.unfinished:
        preview.advance()
    return held(preview.out)


def started(base, folder):
    made = Preview(Console(False, base.root), folder / "work")
    made.take_save()
    finished(made)
    return made


@pytest.fixture
def preview(two_plants, tmp_path, monkeypatch):
    """mkdocs takes seconds to start, so here a page's frame is just all that mkdocs would be given."""

    @contextmanager
    def making(frames, pages):
        yield
        frames._framed |= {name: (page.source, f"{frames.setting}{page.source}") for name, page in pages.items()}
        frames.theme = {"404.html": repr(frames.setting).encode()}

    monkeypatch.setattr(Frames, "making", making)
    return started(two_plants, tmp_path)


def test_findings_after_seeded_edits_are_those_of_a_cold_check(two_plants):
    warm, chance, faulty = Warm(two_plants.root), random.Random(15), 0

    def compared():
        found = [each.as_json() for each in warm.check()]
        assert found == two_plants.bivio("check", "--json").json["findings"]
        return any(each["severity"] == "error" for each in found)

    assert not compared()
    for fault in chance.sample(FAULTY, len(FAULTY)):
        toggle(two_plants, *fault)
        with suppress(InputError):  # the editor reads one feature first, and may be interrupted
            warm.read().procedure(two_plants.root / CRANK)
        faulty += compared()
        toggle(two_plants, *chance.choice([each for each in SOUND if each[0] != fault[0]]))
        compared()
        toggle(two_plants, *fault)
        assert not compared()
    assert faulty == len(FAULTY)


def test_pages_after_seeded_edits_are_those_of_a_full_build(two_plants, preview, tmp_path, abc):
    chance = random.Random(15)
    two_plants.bivio("prove", "--plant", "quarry")
    assert (two_plants.root / "build/proof/report.json").exists()
    held_to_a_full_build([*chance.sample(SOUND, len(SOUND)), *SOUND[-5:]], two_plants, preview, tmp_path)


def test_so_are_their_menus_and_the_search_index(two_plants, tmp_path):
    """With mkdocs itself: a page that is searched changes, and then the menu."""
    for edit in (SOUND[-1], SOUND[-3]):
        toggle(two_plants, *edit)
    edits = [("features/a-sight.feature", "At rest", "Untouched"), SOUND[-3]]
    held_to_a_full_build(edits, two_plants, started(two_plants, tmp_path), tmp_path)


def held_to_a_full_build(edits, two_plants, preview, tmp_path):
    chance, before = random.Random(15), held(preview.out)
    for edit in edits:
        toggle(two_plants, *edit)
        preview.take_save()
        assert preview.errors == "", edit
        early = {name: preview.site.read(name) for name in chance.sample(sorted(filter(_asked_for, before)), 2)}
        shutil.rmtree(tmp_path / "full", ignore_errors=True)
        assert two_plants.bivio("build", "--out", tmp_path / "full").status == 0
        full, pages = held(tmp_path / "full"), finished(preview)
        assert [name for name in full | pages if full.get(name) != pages.get(name)] == [], edit
        assert [name for name in early if early[name] != full.get(name)] == [], edit
        assert pages != before
        before = pages


def _asked_for(name):
    return re.search(r"^(it/)?(procedures|plants|documents)/|bivio\.js", name)


def test_a_save_redoes_only_what_it_touched(two_plants, preview):
    def redone(edit):
        was = {each.file: each for each in preview.contents.base.procedures()}
        toggle(two_plants, *edit)
        wanting = [path.stem for path, _ in preview.passes.wanting(preview.warm.read())]
        preview.take_save()
        assert wanting == [it.file[9:-8] for it in preview.contents.base.procedures() if it is not was[it.file]]
        jobs = [name.split("/") for name in preview.site.volumes[""].waiting]
        while preview.site.advance():
            pass
        return wanting, {job[1].removesuffix(".html") for job in jobs if job[0] in ("procedures", "plants")}

    assert redone(SOUND[0]) == (["open"], {"open", "yard"})
    assert redone(SOUND[2]) == (["crank", "open"], {"crank", "open", "yard"})
    assert redone(SOUND[7]) == (["enter-the-siding"], {"enter-the-siding", "quarry"})


def test_a_rulebook_with_a_language_file_stays_warm(tmp_path):
    base = Base(tmp_path / "german")
    assert base.bivio("init", base.root, "--languages", "en,de", rooted=False).status == 0
    for name, text in yard.FILES.items():
        base.write(name, text)
    warm = Warm(base.root)
    before = warm.read().procedures()
    base.edit(PLANT, "cannot be put back", "is held fast")
    assert [each.file for each in warm.read().procedures() if each not in before] == [FEATURE]


def test_a_failure_stands_until_it_is_mended_whatever_else_is_saved(two_plants, preview):
    hook = "\n\ndef after_feature(context, feature):\n    assert 'Crank' not in feature.name, 'no cranking'\n"
    for said, fault in (
        ("expected: the breaker is open", (REPORT, "breaker is closed", "breaker is open")),
        ("no cranking", ("features/environment.py", "(__file__)", f"(__file__){hook}")),
    ):
        for edit in (fault, SOUND[5]):
            toggle(two_plants, *edit)
            preview.take_save()
            assert said in preview.errors
        toggle(two_plants, *fault)
        preview.take_save()
        assert preview.errors == ""
