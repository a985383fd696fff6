"""`diff` reads a revision whole, and reports each change to what staff read or do, once."""

import shutil
import subprocess

import pytest
from pydantic import BaseModel

from bivio.rulebook.changes import as_data, changes
from support import EQUIPMENT, FEATURE, PLANT, ROOT, Base

DOCUMENT, MORE, OUTLINE = "rules/instructions.yaml", "rules/more.yaml", "features/outline.feature"
NO_CHANGE = "No rule or procedure has changed"
STEP = "    And the shunter sees that the points are clear\n"


def git(folder, *arguments):
    settings = ["user.name=a", "user.email=a@example.org", "protocol.file.allow=always"]
    command = ["git", *(word for each in settings for word in ("-c", each)), *map(str, arguments)]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)


def commit(folder):
    for command in (["init", "-q"], ["add", "-A"], ["commit", "-qm", "More"]):
        git(folder, *command)


@pytest.fixture
def kept(base):
    """The starter in two editions and a second plant, with one record of every kind, under git."""
    base.edit(PLANT, "    sources: local\n", "    sources: local\n    editions: [{id: old}, {id: new, name: today}]\n")
    base.edit(EQUIPMENT, "        then: {inspected: true}\n", "        then: {inspected: true}\n        form: word\n")
    base.edit(FEATURE, "Given Quarry Siding", "Given Quarry Siding in every edition")
    base.edit(FEATURE, "\n\n  Background", "\n  Mind the gap.\n  Note (it): Attenti al vuoto.\n\n  Background")
    base.write("site/docs/index.md", "# Manual\n")
    base.edit("rules/rulebook.yaml", "  languages", "  notice: Local use only\n  languages")
    base.write(
        MORE,
        """format: 1
forms: [{id: word, kind: dispatch, name: Word, cites: local 1.b, text: {en: All is clear, it: Tutto sgombro}}]
glossary: [{term: GF, means: {en: A frame outdoors, it: Posto esterno}}]
readings: [{id: guess, title: Guess, cites: local 1.a, given: Little, assumed: Daylight, because: Custom}]
plants: [{id: pit, name: Pit Siding, like: quarry}]
parts:
  - of: quarry
    assumptions: [{id: calm, says: Nobody hurries, on: frame.reverse, requires: ["true"]}]
""",
    )
    base.write(
        OUTLINE,
        """Feature: Lever
  @apparatus
  Scenario Outline: It turns
    Given Pit Siding in every edition
    When the signaller turns the release lever to reverse
    And <time> minutes pass
    Then the points lie for the main line
    Examples:
      | time |
      | 2    |
      | 3    |
""",
    )
    assert base.errors() == []
    commit(base.root)
    return base


@pytest.mark.parametrize(
    ("file", "old", "reread"),
    [
        (MORE, "All is clear", True),
        (MORE, "Tutto sgombro", True),
        (MORE, "A frame outdoors", False),
        (MORE, "Daylight", False),
        (MORE, "Nobody hurries", False),
        (DOCUMENT, "The points lever moves", False),
        (DOCUMENT, "La leva del deviatoio", False),
        (DOCUMENT, "il manovratore", True),
        ("rules/rulebook.yaml", "Local use only", False),
        (EQUIPMENT, "The points move only", True),
        (EQUIPMENT, "Il deviatoio si muove", True),
        (EQUIPMENT, "the points have been seen", True),
        (EQUIPMENT, "il deviatoio è stato visto", True),
        (EQUIPMENT, "accertare che il deviatoio", True),
        (EQUIPMENT, "rovescia il deviatoio", True),
        (EQUIPMENT, "è disposto per il raccordo", True),
        (PLANT, "il posto di manovra", True),
        (PLANT, "Signal box", False),
        (PLANT, "the points are reversed with no release", False),
        (FEATURE, "Set the points for the siding", True),
        (FEATURE, "Disporre il deviatoio", True),
        (FEATURE, "Mind the gap", True),
        (FEATURE, "Attenti al vuoto", True),
        (FEATURE, "Not waiting for the release", True),
        (FEATURE, "Reversed points hold", False),
        (OUTLINE, "It turns", False),
    ],
)
def test_a_new_wording_is_reported_once(kept, file, old, reread):
    line = kept.edit(file, old, f"{old} zebra")
    assert kept.bivio("diff", "HEAD", ".").out.count("zebra") == 1
    result = kept.bivio("diff", "HEAD", ".", "--json").json
    (change,) = result["changes"]
    assert change["file"] == file
    assert file.endswith(".feature") or abs(change["line"] - line) <= 1
    assert {each["file"] for plant in result["plants"] for each in plant["procedures"]} == (
        {FEATURE} if reread else set()
    )
    assert [each for plant in result["plants"] for each in plant["scenarios"]] == []


def test_a_new_condition_is_one_item_in_the_notice_and_a_row_for_each_edition(kept):
    kept.edit(EQUIPMENT, "- that: released\n", "- {that: inspected, says: zebra}\n          - that: released\n")
    notice = kept.bivio("diff", "HEAD", ".").out
    assert (notice.lower().count("zebra"), notice.count("Set the points for the siding")) == (1, 1)
    rows = kept.bivio("diff", "HEAD", ".", "--json").json["plants"]
    assert {row["plant"]: row["changed"] for row in rows} == {
        f"{plant}/{edition}": ["frame.release"] for plant in ("quarry", "pit") for edition in ("old", "new")
    }


def test_steps_moved_rows_edited_and_the_manual(kept):
    kept.edit(FEATURE, STEP, "")
    kept.edit(FEATURE, "    Then the points lie for the siding", f"{STEP}    Then the points lie for the siding")
    kept.edit(OUTLINE, "| 2 ", "| 20")
    kept.edit(OUTLINE, "| 3 ", "| 30")
    kept.write("site/docs/index.md", "# Handbook\n")
    found = kept.bivio("diff", "HEAD", ".", "--json").json["changes"]
    assert [(each["id"], each["change"]) for each in found] == [
        (FEATURE, "moved"),
        (OUTLINE, "changed"),
        (OUTLINE, "changed"),
        ("site/docs/index.md", "changed"),
    ]
    assert "Moved" in kept.bivio("diff", "HEAD", ".").out


def test_comments_and_moving_a_rule_file_are_no_change(kept):
    kept.edit(FEATURE, "Feature:", "# A remark\nFeature:")
    kept.edit(EQUIPMENT, "by: shunter", "hidden: false\n        by: [shunter]")
    (kept.root / EQUIPMENT).rename(kept.root / "rules/other.yaml")
    assert NO_CHANGE in kept.bivio("diff", "HEAD", ".").out


def test_editions_differ_by_a_name_alone(kept):
    kept.edit(
        PLANT, "        place: siding\n", "        place: siding\n        amendments: [{editions: new, name: zebra}]\n"
    )
    assert kept.bivio("diff", "old", "new").out.count("zebra") == 1


def test_no_field_of_any_record_is_passed_over(rulebook):
    def records(value):
        if isinstance(value, BaseModel):
            yield value
            value = dict(value)
        for inner in value.values() if isinstance(value, dict) else value if isinstance(value, list | tuple) else ():
            yield from records(inner)

    samples = {type(each): each for each in records(vars(rulebook.book))}
    assert len(samples) > 20
    for record in samples.values():
        for field in type(record).model_fields:
            edited = record.model_copy(update={field: "zebra"})
            assert [each.path for each in changes(as_data(record), as_data(edited))] == [(field,)]


def removed_steps(base, *revisions):
    result = base.bivio("diff", *revisions, "--json")
    assert result.status == 0, result.text
    return [(each["id"], each["was"]["text"]) for each in result.json["changes"]]


def test_nested_submodules_are_read_even_once_removed(base, tmp_path):
    inner, outer = tmp_path / "inner", tmp_path / "outer"
    for folder in (inner, outer):
        folder.mkdir()
    (base.root / FEATURE).rename(inner / "a.feature")
    commit(inner)
    for folder, module, name in ((outer, inner, "inner"), (base.root, outer, "features/lib")):
        git(folder, "init", "-q")
        git(folder, "submodule", "add", module, name)
        commit(folder)
    git(base.root, "submodule", "update", "--init", "--recursive")
    base.edit("features/lib/inner/a.feature", STEP, "")
    for folder in ("features/lib/inner", "features/lib", ""):
        commit(base.root / folder)
    expected = [("features/lib/inner/a.feature", "the shunter sees that the points are clear")]
    assert removed_steps(base, "HEAD~1", "HEAD") == expected
    git(base.root, "rm", "-qf", "features/lib")
    assert removed_steps(base, "HEAD~1", "HEAD") == expected
    shutil.rmtree(base.root / ".git/modules")
    refused = base.bivio("diff", "HEAD~1", "HEAD")
    assert (refused.status, "the submodule features/lib cannot be read" in refused.err) == (2, True)


def test_a_subfolder_with_links_and_export_ignore(base, tmp_path):
    (tmp_path / "shared").mkdir()
    (base.root / FEATURE).rename(tmp_path / "shared/a.feature")
    (base.root / "features/lib").symlink_to("../../shared")
    (tmp_path / ".gitattributes").write_text("*.feature export-ignore\n")
    commit(tmp_path)
    base.edit("features/lib/a.feature", STEP, "")
    assert removed_steps(base, "HEAD", ".") == [
        ("features/lib/a.feature", "the shunter sees that the points are clear")
    ]


def test_a_link_out_of_the_repository_is_named_as_not_compared(base, tmp_path):
    (base.root / FEATURE).rename(tmp_path / "a.feature")
    (base.root / FEATURE).symlink_to("../../a.feature")
    commit(base.root)
    result = base.bivio("diff", "HEAD", ".")
    assert (result.status, FEATURE in result.out, NO_CHANGE in result.out) == (1, True, False)


@pytest.mark.parametrize(
    ("file", "good", "bad"),
    [
        (DOCUMENT, "kind: A", "kind: Q"),
        (PLANT, "type: lever", "type: leaver"),
        (FEATURE, "When the signaller turns", "When the signaller twirls"),
    ],
)
def test_an_error_names_the_revision_and_quotes_it(base, file, good, bad):
    base.edit(file, good, bad)
    commit(base.root)
    base.edit(file, bad, good)
    result = base.bivio("diff", "HEAD", ".")
    assert result.status
    assert 'at "HEAD"' in result.text
    assert bad in result.text


def test_two_revisions_are_compared_while_the_files_are_broken(base):
    commit(base.root)
    base.edit(DOCUMENT, "kind: A", "kind: Q")
    assert NO_CHANGE in base.bivio("diff", "HEAD", "HEAD").out


def test_git_is_named_when_it_is_at_fault(base, monkeypatch, tmp_path):
    monkeypatch.setenv("LC_ALL", "C")
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path))
    assert "not a git repository" in base.bivio("diff", "HEAD", ".").err
    commit(base.root)
    assert "no such revision" in base.bivio("diff", "HEDA", ".").err
    monkeypatch.setenv("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1")
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(tmp_path / "none"))
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")
    assert "dubious ownership" in base.bivio("diff", "HEAD", ".").err
    monkeypatch.setenv("PATH", str(tmp_path))
    assert "git cannot be run" in Base(ROOT).bivio("diff", "HEAD", ".").err
