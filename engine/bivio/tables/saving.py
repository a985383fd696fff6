"""Writes several files as one change."""

from __future__ import annotations

import contextlib
import secrets
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path


def save(contents: Mapping[Path, bytes], outdated: Iterable[Path] = ()) -> None:
    """After a failure, every file is as it was. If the process is killed, each is whole, with its old copy beside."""
    streams = {path: data for path, data in contents.items() if path.is_char_device() or path.is_fifo()}
    wanted = {path.resolve(): data for path, data in contents.items() if path not in streams}
    removed = [path for path in outdated if path not in contents]
    token = secrets.token_hex(4)

    def beside(path: Path, ending: str) -> Path:
        return path.with_name(f".{path.name}.{token}.{ending}")

    folders = sorted({folder for path in wanted for folder in path.parents if not folder.exists()})
    existing = [path for path in wanted if path.exists()]
    begun: list[Path] = []
    try:
        for path, data in wanted.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            beside(path, "new").write_bytes(data)
            if path in existing:
                path.open("ab").close()  # a read-only file, or one that Excel holds, is not ours to replace
                shutil.copy2(path, beside(path, "old"))
                shutil.copymode(path, beside(path, "new"))
        for path in wanted:
            begun.append(path)
            beside(path, "new").replace(path)
        for path in removed:
            begun.append(path)
            path.replace(beside(path, "old"))
        for path, data in streams.items():
            path.write_bytes(data)
    except BaseException as error:
        kept = [old for each in begun if not _undo(each, old := beside(each, "old"), each in (*existing, *removed))]
        _discard(each for path in wanted for each in (beside(path, "new"), beside(path, "old")) if each not in kept)
        for folder in reversed(folders):
            with contextlib.suppress(OSError):
                folder.rmdir()
        if not isinstance(error, OSError):
            raise
        state = "Nothing was changed."
        if kept:
            state = (
                f"The change could not be undone. The old files are: {', '.join(str(it) for it in kept if it.exists())}"
            )
        raise OSError(error.errno, f"{error.strerror or error}. {state}", str(path)) from error
    _discard(beside(path, "old") for path in (*existing, *removed))


def _undo(path: Path, old: Path, existed: bool) -> bool:
    try:
        if not existed:
            path.unlink(missing_ok=True)
        elif old.exists() or old.is_symlink():
            old.replace(path)
    except OSError:
        return False
    return True


def _discard(paths: Iterable[Path]) -> None:
    for path in paths:
        with contextlib.suppress(OSError):
            path.unlink()
