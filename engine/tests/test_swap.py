"""`build` owns files, not folders: whatever stops it, the last good site and the author's files remain."""

import errno
import itertools
import json
import os
import shutil
import signal
import tempfile
from pathlib import Path

import pytest

from bivio.publish import swap
from bivio.publish.owned import MARKER, digest
from support import FEATURE

OLD = {"index.html": "old", "same.css": "same", "a/page.html": "old a", "a/gone.html": "x", "gone/deep/b.html": "b"}
NEW = {"index.html": "new", "same.css": "same", "a/page.html": "new a", "fresh/deep/c.html": "c"}
OWN = {"CNAME": "mine", "a/scan.pdf": "scan", ".git/HEAD": "ref"}
WRITES = [(os, name) for name in ("mkdir", "replace", "unlink", "rmdir")] + [(shutil, "copyfile"), (Path, "write_text")]


def fill(folder, texts):
    for name, text in texts.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return folder


def held(folder):
    return {it.relative_to(folder).as_posix(): it.is_file() and it.read_bytes() for it in folder.rglob("*")}


def texts(folder):
    return {name: data.decode() for name, data in held(folder).items() if data and not name.startswith(".bivio")}


def published(folder):
    swap.put_in_place(fill(folder / "old", OLD), folder / "out")
    return fill(folder / "new", NEW), fill(folder / "out", OWN)


class Planted:
    """Fails at one write. A killed process writes nothing after that either."""

    def __init__(self, patch, at, error, lasting):
        self.left, self.error, self.lasting = at, error, lasting
        for owner, name in WRITES:
            patch.setattr(owner, name, self.counted(getattr(owner, name)))

    def counted(self, real):
        def write(*arguments, **options):
            self.left -= 1
            if self.left == -1 or (self.lasting and self.left < 0):
                raise self.error
            return real(*arguments, **options)

        return write


@pytest.mark.parametrize("first_build", [False, True])
@pytest.mark.parametrize(
    ("error", "killed"), [(OSError(errno.ENOSPC, "Full"), False), (KeyboardInterrupt(), False), (SystemExit(), True)]
)
def test_a_failure_at_each_step_leaves_one_whole_site(tmp_path, monkeypatch, error, killed, first_build):
    undone = 0
    for step in itertools.count():
        folder = tmp_path / str(step)
        site, out = (fill(folder / "new", NEW), folder / "out") if first_build else published(folder)
        before, own = held(out), {} if first_build else OWN
        with monkeypatch.context() as patch:
            planted = Planted(patch, step, error, killed)
            try:
                swap.put_in_place(site, out)
            except type(error):
                stopped = True
            else:
                stopped = False
        if killed:
            now = texts(out)
            assert first_build or all(now[name] in (OLD[name], NEW[name]) for name in OLD.keys() & NEW.keys())
            swap.recover(out)
        if texts(out) != NEW | own:
            assert stopped
            assert held(out) == before
            undone += 1
        swap.recover(out)
        assert swap.is_ours_to_fill(out)
        swap.put_in_place(site, out)
        assert texts(out) == NEW | own
        assert [each.name for each in out.glob(".bivio*")] == [MARKER]
        if planted.left >= 0:
            break
    assert undone > 15
    assert not (out / "gone").exists()


def test_a_kill_while_undoing_is_undone_too(tmp_path, monkeypatch):
    for step in itertools.count():
        site, out = published(tmp_path / str(step))
        before, unlink = held(out), os.unlink

        def killed_at_the_end(path, unlink=unlink, **options):
            if Path(path).name == "journal.json":
                raise SystemExit
            unlink(path, **options)

        with monkeypatch.context() as patch, pytest.raises(SystemExit):
            patch.setattr(os, "unlink", killed_at_the_end)
            patch.setattr(swap, "_undo", lambda _: None)
            swap.put_in_place(site, out)
        with monkeypatch.context() as patch:
            planted = Planted(patch, step, SystemExit(), True)
            with pytest.raises(SystemExit):
                swap.recover(out)
                raise SystemExit
        swap.recover(out)
        assert held(out) == before
        if planted.left >= 0:
            break


@pytest.mark.parametrize("obstacle", ["file", "file for folder", "folder", "link", "linked folder"])
def test_what_stands_in_the_way_stops_the_build_and_stays(tmp_path, obstacle):
    site, out = published(tmp_path)
    elsewhere = fill(tmp_path / "elsewhere", {"page.html": "old a"})
    if obstacle == "link":
        (out / "index.html").unlink()
        (out / "index.html").symlink_to(elsewhere / "page.html")
    elif obstacle == "linked folder":
        shutil.rmtree(out / "a")
        (out / "a").symlink_to(elsewhere)
    else:
        name = {"file": "fresh/deep/c.html", "file for folder": "fresh", "folder": "fresh/deep/c.html/x"}[obstacle]
        fill(out, {name: "mine"})
    before = held(out), held(elsewhere)
    with pytest.raises(swap.InTheWayError):
        swap.put_in_place(site, out)
    assert (held(out), held(elsewhere)) == before


def test_pages_edited_by_hand_are_kept(tmp_path):
    site, out = published(tmp_path)
    fill(out, {"index.html": "edited", "index.html.edited": "earlier", "a/gone.html": "edited too"})
    assert swap.put_in_place(site, out) == ["index.html.edited-2"]
    kept = {"index.html.edited-2": "edited", "index.html.edited": "earlier", "a/gone.html": "edited too"}
    assert texts(out) == NEW | OWN | kept


def test_a_marker_cannot_give_away_what_is_outside(tmp_path):
    site, out = published(tmp_path)
    outside = fill(tmp_path / "outside", {"x": "mine"}) / "x"
    (out / "link").symlink_to(outside.parent)
    marker = json.loads((out / MARKER).read_text())
    marker["files"] |= dict.fromkeys(["../outside/x", str(outside), "link/x", "CNAME", "a", "", "\0"], digest(outside))
    marker["files"]["CNAME"] = "another"
    (out / MARKER).write_text(json.dumps(marker))
    swap.put_in_place(site, out)
    assert (outside.read_text(), (out / "CNAME").read_text(), (out / "link").is_symlink()) == ("mine", "mine", True)


def test_a_site_whose_marker_names_folders_loses_only_its_own_pages(base):
    out = base.root / "build/site"
    assert base.bivio("build").status == 0
    # Sites with such a marker never had these.
    for name in (
        "*.webmanifest",
        "checklists.js",
        "desk.css",
        "icon-*.png",
        "paper.css",
        "run.css",
        "records.html",
        "service-worker.js",
    ):
        for path in out.rglob(name):
            path.unlink()
    for path in out.rglob("search_index.json"):  # and their search index listed every procedure
        docs = [*json.loads(path.read_text())["docs"], {"location": "procedures/enter-the-siding.html"}]
        path.write_text(json.dumps({"docs": docs}))
    (out / MARKER).write_text("\n".join(each.name for each in out.iterdir() if each.name != MARKER))
    own = {"documents/scan.pdf": "scan", "assets/logo.png": "logo", "it/procedures/notes.html": "notes"}
    fill(out, own | {"procedures/copy.html": (out / "procedures/enter-the-siding.html").read_text()})
    (base.root / FEATURE).rename(base.root / "features/renamed.feature")
    result = base.bivio("build")
    assert result.status == 0, result.text
    assert {name: (out / name).read_text() for name in own} == own
    pages = {each.relative_to(out).as_posix() for each in out.glob("**/procedures/*")}
    assert pages == {f"procedures/{it}.html" for it in ("copy", "renamed")} | {
        f"it/procedures/{it}.html" for it in ("notes", "renamed")
    }


def test_being_told_to_stop_leaves_no_scratch_folder(base, tmp_path, monkeypatch):
    (scratch := tmp_path / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    monkeypatch.setattr("subprocess.Popen.communicate", lambda _: signal.raise_signal(signal.SIGTERM))
    with pytest.raises(SystemExit):
        base.bivio("build")
    assert (held(scratch), (base.root / "build").exists()) == ({}, False)


def test_the_manual_is_published_whole_from_read_only_files(base):
    pages = {"index.md": "# Manual\n", "more/a.md": "# Deep\n", "more/a.it.md": "# Fondo\n", "b.it.md": "# Solo\n"}
    docs = fill(base.root / "site/docs", pages | {"one.png": "picture"})
    (docs / "two.png").symlink_to("one.png")
    (docs / "more/loop").symlink_to("..")
    (docs / "index.md").chmod(0o444)
    assert base.bivio("build").status == 0
    assert "Fondo" in base.read("build/site/it/manual/more/a.html")
    assert "Solo" in base.read("build/site/it/manual/b.html")
    assert base.read("build/site/manual/two.png") == "picture"


def test_a_failed_init_can_be_tried_again(base, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        Planted(patch, 3, OSError(errno.ENOSPC, "Full"), False)
        assert base.bivio("init", tmp_path / "new", rooted=False).status == 1
    assert not (tmp_path / "new").exists()
