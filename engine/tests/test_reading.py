"""Every file under rules/ and features/ is read or named, and a hint points at the real slip."""

import os
from pathlib import Path

import pytest

from support import EQUIPMENT, FEATURE, PLANT

FAILING = "Feature: Bad\nScenario: Bad\nGiven Quarry Siding\nThen the points lie for the siding\n"


def scenarios(base, *paths):
    return base.bivio("test", *paths, "--json").json["scenarios"]


def test_linked_folders_are_read(base, tmp_path):
    for folder in ("features", "rules"):
        (tmp_path / f"shared-{folder}").mkdir()
        (base.root / folder / "shared").symlink_to(tmp_path / f"shared-{folder}")
    base.write("features/shared/bad.feature", FAILING)
    (base.root / EQUIPMENT).rename(base.root / "rules/shared/frame.yaml")
    assert scenarios(base) == {"passed": 4, "failed": 1}


def test_loops_and_second_ways_in_read_nothing_twice(base):
    for link, target in (("features/loop", "."), ("features/a.feature", Path(FEATURE).name), ("features/up", "..")):
        (base.root / link).symlink_to(target)
    (base.root / "rules/again.yaml").symlink_to(base.root / PLANT)
    assert scenarios(base) == {"passed": 4, "failed": 0}
    findings = base.bivio("check", "--json").json["findings"]
    assert [(it["severity"], it["file"]) for it in findings if it["code"] == "unreadable"] == [
        ("warning", "features/up")
    ]


def test_a_linked_feature_has_the_name_of_its_link(base, tmp_path):
    (base.root / FEATURE).rename(tmp_path / "kept.txt")
    (base.root / "features/linked.feature").symlink_to(tmp_path / "kept.txt")
    assert base.bivio("build").status == 0
    assert (base.root / "build/site/procedures/linked.html").is_file()
    assert "features/linked.feature" in base.bivio("explain", "linked:7").out
    assert base.bivio("run", "linked", "--json", typed="q\n").json["checklist"].startswith("procedures/linked")


@pytest.mark.parametrize("name", ["features/shared", "features/a.feature", "rules/v1.2", "rules/a.yaml"])
@pytest.mark.parametrize("target", ["nowhere", None])
def test_a_broken_link_is_an_error(base, name, target):
    (base.root / name).symlink_to(target or Path(name).name)
    error = base.only_error()
    assert (error["file"], "cannot be followed" in error["message"]) == (name, True)
    assert base.bivio("test").status == 1


def test_a_broken_link_to_a_picture_is_no_error(base):
    (base.root / "features/plan.png").symlink_to("nowhere")
    assert base.errors() == []


@pytest.mark.parametrize("name", ["features/shut", "rules/shut"])
def test_a_folder_that_cannot_be_listed_is_an_error(base, monkeypatch, name):
    (base.root / name).mkdir()
    listing = Path.iterdir

    def refusing(path):  # file modes would not stop root
        if path.name == "shut":
            raise PermissionError(13, os.strerror(13))
        return listing(path)

    monkeypatch.setattr(Path, "iterdir", refusing)
    assert base.only_error()["file"] == name
    assert base.bivio("test").status == 1


CONDITION = "- that: released\n            says: {en: $self is released, it: $self è sbloccato}"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (CONDITION, "- {that: released, says: it is free, unlocked, and lit}", 'the comma after "it is free"'),
        (CONDITION, "- {says: it is free, unlocked , that: released}", 'the comma after "it is free"'),
        ("{en: Ground frame,", "{en: Ground frame, small,", 'the comma after "Ground frame"'),
        (CONDITION, "- {that: released, sais: }", "Did you mean: says"),
        ("cites: local 1.a", "cites: local 1.a, local 1.b", "[local 1.a, local 1.b]"),
        ("cites: local 1.a", "cites: local 1.a; local 1.b", "[local 1.a, local 1.b]"),
        ("by: shunter", "by: shunter, signaller", "[shunter, signaller]"),
        ("{inspected: true}", "{inspected: attempts * 2}", "no arithmetic"),
        ("that: released", "that: released -> inspected", "implies"),
        (
            "    wiring:",
            "<<<<<<< HEAD\n    about: A\n=======\n    about: B\n>>>>>>> other\n    wiring:",
            "git conflict",
        ),
    ],
)
def test_a_hint_names_the_real_slip(base, old, new, said):
    line = base.edit(EQUIPMENT, old, new)
    error = base.only_error()
    assert (error["line"], said in error["message"]) == (line, True), error


def test_a_submodule_that_is_not_checked_out_fails_the_run(base):
    (base.root / "features/lib").mkdir()
    assert base.bivio("test").status == 0
    base.write(".gitmodules", '[submodule "lib"]\n\tpath = features/lib\n')
    assert "git submodule update" in base.only_error()["message"]
    assert base.bivio("test").status == base.behave().status == 1


def test_check_says_which_files_it_took_for_windows_1252(base):
    assert base.bivio("check", "--json").json["read_as_windows_1252"] == []
    base.write("rules/ground-frame.yaml", base.read("rules/ground-frame.yaml").encode("cp1252"))
    result = base.bivio("check", "--json")
    assert (result.json["read_as_windows_1252"], "Windows-1252" in result.err) == (["rules/ground-frame.yaml"], True)
