"""A knowledge base as git recorded it. `git archive` would leave out submodules and what is marked export-ignore."""

from __future__ import annotations

import io
import os
import subprocess
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from bivio import files

_LINK, _SUBMODULE = "120000", "160000"


class GitError(Exception):
    pass


class _Entry(NamedTuple):
    store: Path  # the git folder that holds it
    tree: str  # the revision that lists it
    name: str  # its path there
    mode: str
    object: str


def _git(folder: Path, *arguments: str, given: bytes = b"") -> bytes:
    try:
        done = subprocess.run(["git", *arguments], cwd=folder, input=given, capture_output=True, check=False)
    except OSError as error:
        raise GitError(f"git cannot be run ({error.strerror}): install it, and put it on PATH") from None
    if done.returncode:
        said = " ".join(done.stderr.decode(errors="replace").split())
        raise GitError(f"git says: {said}" if said else "git knows no such revision")
    return done.stdout


def _answer(folder: Path, *arguments: str) -> str:
    return os.fsdecode(_git(folder, *arguments)).rstrip("\r\n")


def as_last_committed(root: Path) -> dict[str, bytes]:
    """The rule files and features that have been edited or removed since. None, outside a repository."""
    try:
        edited = ("diff", "--name-only", "--relative", "--no-renames", "--diff-filter=MD", "-z", "HEAD", "--")
        names = _answer(root, "--no-optional-locks", *edited, "rules", "features").split("\0")
        return {name: _git(root, "show", f"HEAD:./{name}") for name in names if files.looks_like_ours(Path(name))}
    except GitError:
        return {}


class Revision:
    """Writes out what Bivio reads, and whatever links lead to, in the repository's own layout."""

    def __init__(self, name: str, root: Path, scratch: Path) -> None:
        self.top = Path(_answer(root, "rev-parse", "--show-toplevel")).resolve()
        self.scratch = scratch.resolve()
        inside = PurePosixPath(_answer(root, "rev-parse", "--show-prefix"))
        self.root = self.scratch / inside
        self.unrecorded: list[str] = []  # links that leave the repository: git does not know what they held
        self.links: dict[PurePosixPath, Path] = {}
        self.waiting: dict[PurePosixPath, _Entry] = {}
        tree = _answer(root, "rev-parse", "--verify", "--quiet", "--end-of-options", name)
        self.list(Path(_answer(root, "rev-parse", "--absolute-git-dir")), tree, PurePosixPath())
        for folder in ("rules", "features", files.MANUAL):
            self.write(inside / folder)
        for path, target in self.links.items():  # last, so that nothing is written through one
            try:
                (self.scratch / path).symlink_to(target, target.is_dir())
            except OSError as error:
                raise GitError(f"the link {path} cannot be made here: {error.strerror}") from None

    def stored(self, store: Path, *arguments: str, given: bytes = b"") -> bytes:
        # A submodule that has since been removed still names its old working folder.
        return _git(self.top, f"--git-dir={store}", "--work-tree=.", *arguments, given=given)

    def list(self, store: Path, tree: str, at: PurePosixPath) -> None:
        for line in os.fsdecode(self.stored(store, "ls-tree", "-r", "-z", "--full-tree", tree)).split("\0")[:-1]:
            about, _, name = line.partition("\t")
            mode, _, found = about.split()
            if not (Path(name).anchor or ".." in Path(name).parts):
                self.waiting[at / name] = _Entry(store, tree, name, mode, found)

    def write(self, wanted: PurePosixPath) -> None:
        paths = [path for path in self.waiting if path.is_relative_to(wanted) or wanted.is_relative_to(path)]
        taken = {path: self.waiting.pop(path) for path in paths}
        further = []
        for store in {entry.store for entry in taken.values()}:
            held = {path: it for path, it in taken.items() if it.store == store and it.mode != _SUBMODULE}
            asked = "".join(f"{it.object}\n" for it in held.values()).encode()
            stream = io.BytesIO(self.stored(store, "cat-file", "--batch", given=asked))
            for path, entry in held.items():
                if not (size := stream.readline().split()[-1]).isdigit():
                    raise GitError(f"git does not hold the text of {path}")
                data = stream.read(int(size) + 1)[:-1]
                (self.scratch / path).parent.mkdir(parents=True, exist_ok=True)
                if entry.mode != _LINK:
                    (self.scratch / path).write_bytes(data)
                elif target := self.link(path, os.fsdecode(data)):
                    further.append(target)
        for path, entry in taken.items():
            if entry.mode == _SUBMODULE:
                self.list(self.store_of(path, entry), entry.object, path)
                further.append(wanted)
        for target in further:
            self.write(target)

    def link(self, path: PurePosixPath, written: str) -> PurePosixPath | None:
        """Returns what else must be written out for it."""
        target = Path(os.path.normpath((self.top / path).parent / written))
        if not target.is_relative_to(self.top):
            self.links[path] = target
            name = files.name_of(self.scratch / path, self.root)
            self.unrecorded.append(name.removeprefix(f"{self.scratch.as_posix()}/"))
            return None
        self.links[path] = self.scratch / target.relative_to(self.top)
        return PurePosixPath(target.relative_to(self.top).as_posix())

    def store_of(self, path: PurePosixPath, entry: _Entry) -> Path:
        """Where it is checked out, or where git keeps one that has moved or gone."""
        stores = []
        if (self.top / path / ".git").exists():
            stores.append(Path(_answer(self.top / path, "rev-parse", "--absolute-git-dir")))
        try:
            listed = self.stored(entry.store, "config", "-z", "--list", "--blob", f"{entry.tree}:.gitmodules")
        except GitError:
            listed = b""
        for key, _, value in (line.partition("\n") for line in os.fsdecode(listed).split("\0")):
            if key.endswith(".path") and value == entry.name:
                stores.append(entry.store / "modules" / key.removeprefix("submodule.").removesuffix(".path"))
        for store in filter(Path.is_dir, stores):
            if b"missing" not in self.stored(store, "cat-file", "--batch-check", given=f"{entry.object}\n".encode()):
                return store
        raise GitError(
            f"the submodule {path} cannot be read: its commit {entry.object[:12]} is not on this computer. "
            'Run "git submodule update --init --recursive", and "git fetch" in the submodule'
        )
