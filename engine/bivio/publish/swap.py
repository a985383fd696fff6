"""Puts a built site in place, file by file, so that it can be undone from any point.

The new files and the old ones wait in a folder inside the site, which may be a disk of its own. A journal is written
before the first page is touched and removed after the last: while it exists, `recover` brings the old site back.
"""

from __future__ import annotations

import itertools
import json
import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from bivio.publish.owned import MARKER, digest, is_inside, marker_text, owned_files

_ASIDE = ".bivio-swap"
_JOURNAL = f"{_ASIDE}/journal.json"


class InTheWayError(Exception):
    """Files of the author's, or links, stand where the site's must go. Its arguments are their names."""


def is_ours_to_fill(out: Path) -> bool:
    if not out.is_dir():
        return not out.exists()
    return (out / MARKER).is_file() or all(each.name == "lost+found" for each in out.iterdir())


def put_in_place(site: Path, out: Path) -> list[str]:
    """Returns the names under which pages that had been edited by hand are kept."""
    created = [folder for folder in (out, *out.parents) if not folder.exists()]
    try:
        out.mkdir(parents=True, exist_ok=True)
        with _alone_in(out):
            _undo(out)
            steps, kept = _plan(site, out)
            try:
                _swap(steps, out)
            finally:
                _undo(out)
        return kept
    except BaseException:
        _remove_if_empty(created)
        raise


def recover(out: Path) -> None:
    """Undoes the part of a swap that a killed build left."""
    if (out / _ASIDE).is_dir():
        with _alone_in(out):
            _undo(out)


@contextmanager
def _alone_in(out: Path) -> Iterator[None]:
    """Or `build` beside `serve` would take the other's journal for a killed build's."""
    with ExitStack() as held:
        if sys.platform != "win32":
            import fcntl

            with suppress(OSError):  # some shared drives have no locks
                folder = os.open(out, os.O_RDONLY)
                held.callback(os.close, folder)
                fcntl.flock(folder, fcntl.LOCK_EX)
        yield


def _plan(site: Path, out: Path) -> tuple[dict[str, Path | None], list[str]]:
    """For each name that must change, in order, the file that goes there or None."""
    built = {it.relative_to(site).as_posix(): digest(it) for it in sorted(site.rglob("*")) if it.is_file()}
    built.pop(MARKER, None)
    owned = owned_files(out)
    for name, other in itertools.product(built.keys() - owned.keys(), owned.keys() - built.keys()):
        if name.casefold() == other.casefold() and (out / name).exists() and (out / name).samefile(out / other):
            owned[name] = owned.pop(other)  # on Windows, one file
    if obstacles := {each for name in built if (each := _obstacle(out, name))}:
        raise InTheWayError(*sorted(obstacles))
    there = {name: digest(out / name) for name in built | owned if (out / name).is_file()}
    differing = [name for name in built if there.get(name) != built[name]]
    if foreign := [name for name in differing if name in there and name not in owned]:
        raise InTheWayError(*foreign)
    kept = {_free_name(out, name): out / name for name in differing if name in there and there[name] != owned[name]}
    (site / MARKER).write_text(marker_text(built), encoding="utf-8")
    # New pages come first and old ones go last, so that no link is ever broken.
    steps: dict[str, Path | None] = {**kept}
    steps |= {name: site / name for name in sorted(differing, key=there.__contains__)}
    steps |= {name: None for name in owned if name not in built and there[name] == owned[name]}
    return steps | {MARKER: site / MARKER}, list(kept)


def _obstacle(out: Path, name: str) -> str | None:
    for part in (*reversed(Path(name).parents[:-1]), Path(name)):
        path = out / part
        fits = path.is_file() if part == Path(name) else path.is_dir()
        if os.path.lexists(path) and not (fits and is_inside(out, str(part))):
            return part.as_posix()
    return None


def _free_name(out: Path, name: str) -> str:
    names = (f"{name}.edited{f'-{number}' if number > 1 else ''}" for number in itertools.count(1))
    return next(each for each in names if not os.path.lexists(out / each))


def _swap(steps: dict[str, Path | None], out: Path) -> None:
    aside = out / _ASIDE
    aside.mkdir()
    for number, (name, source) in enumerate(steps.items()):
        if source:
            shutil.copyfile(source, aside / f"{number}.new")
        if (out / name).exists():
            shutil.copy2(out / name, aside / f"{number}.old")
    folders = sorted({it for name in steps for it in Path(name).parents if not (out / it).exists()})
    journal = {
        "files": [(name, source and digest(source)) for name, source in steps.items()],
        "replaced": [name for name in steps if (out / name).exists()],
        "folders": [each.as_posix() for each in folders],
    }
    (aside / "draft").write_text(json.dumps(journal), encoding="utf-8")
    (aside / "draft").replace(out / _JOURNAL)
    for folder in folders:
        (out / folder).mkdir()
    for number, (name, source) in enumerate(steps.items()):
        try:
            if source:
                (aside / f"{number}.new").replace(out / name)
            else:
                (out / name).unlink()
        except OSError as error:
            raise OSError(error.errno, error.strerror, str(out / name)) from None
    (out / _JOURNAL).unlink()
    emptied = {out / it for name, source in steps.items() if not source for it in Path(name).parents[:-1]}
    _remove_if_empty(sorted(emptied, reverse=True))


def _undo(out: Path) -> None:
    """Safe to repeat, and leaves alone a file that someone has changed since."""
    aside = out / _ASIDE
    if not is_inside(out, _ASIDE) or not aside.is_dir():
        return
    if (out / _JOURNAL).is_file():
        try:
            journal = json.loads((out / _JOURNAL).read_bytes())
            steps = [(str(name), written) for name, written in journal["files"]]
        except (ValueError, KeyError, TypeError):
            raise OSError(0, "it is damaged. Delete its folder, and build again", str(out / _JOURNAL)) from None
        for number, (name, written) in reversed(list(enumerate(steps))):
            path, old = out / name, aside / f"{number}.old"
            untouched = (aside / f"{number}.new").exists()
            if untouched or not is_inside(out, name) or (digest(path) if path.exists() else None) != written:
                continue
            if old.exists():
                old.replace(path)
            elif written and name not in journal["replaced"]:
                path.unlink()
        _remove_if_empty([out / each for each in reversed(journal["folders"]) if is_inside(out, each)])
        (out / _JOURNAL).unlink()
    shutil.rmtree(aside, ignore_errors=True)


def _remove_if_empty(folders: list[Path]) -> None:
    for folder in folders:
        with suppress(OSError):
            folder.rmdir()
