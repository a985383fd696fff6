"""The site under `serve`: it follows each save, and makes the pages that a browser is waiting for before the rest."""

from __future__ import annotations

import io
import queue
import time
import traceback
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from bivio import files
from bivio.cli import build
from bivio.cli.console import Console, UsageError
from bivio.findings import InputError
from bivio.memory import collect_if_grown
from bivio.procedures.passes import Passes
from bivio.procedures.warm import Warm
from bivio.publish.contents import Contents
from bivio.publish.site import Site
from bivio.rulebook.notes import links_in

_LOOK = 0.25  # seconds between looks at the files
_RELOAD = 0.4  # how long browsers are given to ask for their pages, before the others are begun
_NEXT_FILE = 0.1  # and then for the files that those load


class _Notes(Console):
    """Keeps what a build says, for when it fails."""

    def __init__(self, console: Console) -> None:
        super().__init__(False, None)
        self.root, self.bundled, self.said = console.root, console.bundled, io.StringIO()

    @property
    def stream(self) -> TextIO:
        return self.said


class Preview:
    """One thread does all the work. Others only read `count` and `errors`, and call `fresh`."""

    def __init__(self, console: Console, work: Path) -> None:
        self.console, self.out = console, console.build_folder / "site"
        self.warm, self.passes, self.site = Warm(console.root), Passes(), Site(work)
        self.contents: Contents | None = None  # the last that passed
        self.count, self.errors = 0, "Building the site..."
        self.ahead = False  # of what is in `out`
        self.unfinished = False
        self._linked: dict[Path, object] = {}  # pictures and originals, which may lie in any folder
        self._wishes: queue.SimpleQueue[tuple[str, Future[bytes | None]]] = queue.SimpleQueue()

    def fresh(self, path: Path) -> bytes | None:
        """A file of the site, unless the one on disk will do."""
        if not (self.ahead and path.is_relative_to(self.out)):
            return None
        answer: Future[bytes | None] = Future()
        self._wishes.put((path.relative_to(self.out).as_posix(), answer))
        return answer.result()

    def follow_saves(self, stopping: Callable[[], bool]) -> None:
        built, looked, pause = None, 0.0, 0.0
        while not stopping():
            with suppress(queue.Empty):
                self._grant(*self._wishes.get(timeout=pause if self.unfinished else _LOOK))
                pause = _NEXT_FILE
                continue
            pause = 0
            if time.monotonic() - looked >= _LOOK:
                saved, looked = self._saved_files(), time.monotonic()
                if saved != built or any(_stamp(path) != was for path, was in self._linked.items()):
                    built, pause = saved, _RELOAD
                    self.take_save()
                    continue
            if self.unfinished:
                self.advance()

    def take_save(self) -> None:
        self._linked = {}
        with self._reported() as notes:
            build.site_folder(None, notes)
            base = notes.base = self.warm.read()
            linked = (base.root / each.file for each in links_in(base.linking()) if each.is_copied)
            self._linked = {path: _stamp(path) for path in linked}
            _, contents = build.tested_contents(notes, self.passes, self.contents)
            if not contents:
                raise _NotPassedError
            self.site.take(contents)
            self.contents, self.errors, self.ahead, self.unfinished = contents, "", True, True
            self.count += 1

    def advance(self) -> None:
        """Makes one more page, or puts the site in place."""
        self.unfinished = False  # after a failure, only another save is worth a try
        with self._reported() as notes:
            self.unfinished = self.site.advance()
            if not self.unfinished:
                build.finish(self.site, build.site_folder(None, notes), self.console)
                self.ahead = False
                if not self.errors:
                    self.console.say("Built.")
                collect_if_grown()

    def _grant(self, name: str, answer: Future[bytes | None]) -> None:
        content = None
        with self._reported():
            content = self.site.read(name)
        answer.set_result(content)

    def _saved_files(self) -> object:
        root = self.console.root
        folders = (root / "rules", root / "features", root / files.MANUAL, self.console.build_folder / "proof")
        seen = [files.look_below(folder, root) for folder in folders]
        return [({path: _stamp(path) for path in paths}, missed) for paths, missed in seen]

    @contextmanager
    def _reported(self) -> Iterator[_Notes]:
        """No fault in an author's file, or of ours, stops the server."""
        notes = _Notes(self.console)
        try:
            yield notes
            return
        except InputError as error:
            notes.findings(error.findings)
        except (UsageError, OSError) as error:
            notes.say(str(error))
        except _NotPassedError:
            pass
        except Exception:
            notes.say(traceback.format_exc())
        errors = f"The last save could not be built, so this is the site as it was.\n\n{notes.said.getvalue()}"
        if errors != self.errors:  # or a page that cannot be made would be asked for again and again
            self.errors, self.count = errors, self.count + 1
        self.console.say(errors)


def _stamp(path: Path) -> object:
    with suppress(OSError, ValueError):  # it is missing, or an editor is replacing it at this moment
        found = path.stat()
        return found.st_mtime_ns, found.st_ctime_ns, found.st_size
    return None


class _NotPassedError(Exception):
    """The scenarios' failures have been noted."""
