"""What every command shares: finding the knowledge base, and printing as text or JSON."""

from __future__ import annotations

import json
import signal
import sys
import threading
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

from bivio import files
from bivio.findings import Finding, InputError, errors, in_order, nearest

if TYPE_CHECKING:
    from bivio.procedures.knowledge import KnowledgeBase
    from bivio.rulebook.book import Rulebook
    from bivio.scenarios.installation import Installation

_SHOWN_OF_A_KIND = 20


class UsageError(Exception):
    pass


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


@contextmanager
def ending_tidily() -> Iterator[None]:
    """Being told to stop unwinds as Ctrl+C does, so that half-done work is undone and scratch folders go."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    earlier = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, earlier)


class Console:
    def __init__(self, as_json: bool, chosen_root: Path | None) -> None:
        self.as_json, self.chosen_root = as_json, chosen_root
        self.bundled = False
        self.blank: dict[str, object] = {}  # the command's JSON keys, for when it stops early

    @property
    def stream(self) -> TextIO:
        return sys.stderr if self.as_json else sys.stdout

    def say(self, *lines: str) -> None:
        print(*lines, sep="\n", file=self.stream, flush=True)

    def show(self, *lines: str) -> None:
        """Text that the JSON object replaces."""
        if not self.as_json:
            self.say(*lines)

    def finish(self, status: int, /, **result: object) -> int:
        if self.as_json:
            print(json.dumps(self.blank | result, indent=1))
        return status

    def findings(self, findings: Iterable[Finding], fine: str = "", shown: Mapping[Finding, str] = {}) -> int:
        listed = in_order(findings)
        seen = Counter[tuple[str, str]]()
        for finding in sorted(listed, key=lambda finding: finding.severity == "error"):
            seen[finding.severity, finding.code] += 1
            if seen[finding.severity, finding.code] <= _SHOWN_OF_A_KIND:
                self.show(shown.get(finding) or files.show(finding, self.root), "")
        for (_, code), count in seen.items():
            if count > _SHOWN_OF_A_KIND:
                self.show(f"... and {count - _SHOWN_OF_A_KIND:,} more of the kind {code}; --json lists them all.")
        wrong = len(errors(listed))
        self.show(f"{counted(wrong, 'error')}, {counted(len(listed) - wrong, 'warning')}." if listed else fine)
        return self.finish(1 if wrong else 0, findings=[finding.as_json() for finding in listed])

    @cached_property
    def root(self) -> Path:
        if self.chosen_root:
            if not (self.chosen_root / files.SETTINGS).is_file():
                raise UsageError(f"{self.chosen_root} is not a knowledge base: it has no {files.SETTINGS}")
            return self.chosen_root.resolve()
        if found := files.find_root(Path.cwd()):
            return found
        if Path("rules").is_dir() and Path("features").is_dir():  # falling back would pass someone else's rules
            raise UsageError(f"this folder has rules/ and features/, but no {files.SETTINGS}")
        print("No knowledge base in or above this folder: using the bundled one.", file=sys.stderr)
        self.bundled = True
        return files.bundled_root()

    @property
    def build_folder(self) -> Path:
        root = self.root
        return (Path.cwd() if self.bundled else root) / "build"

    def progress(self, line: str) -> None:
        print(line, file=sys.stderr, flush=True)

    @cached_property
    def base(self) -> KnowledgeBase:
        from bivio.procedures.knowledge import KnowledgeBase

        return KnowledgeBase(self.root)

    def checked(self) -> KnowledgeBase:
        """The knowledge base, provided that `check` finds no error in it."""
        if faults := errors(self.base.check()):
            raise InputError(*faults)
        return self.base

    def language(self, chosen: str | None, book: Rulebook | None = None) -> str:
        book = book or self.base.book
        if chosen and chosen not in book.languages.codes:
            raise UsageError(f'there is no language "{chosen}". Choose from: {", ".join(book.languages.codes)}')
        return chosen or str(book.settings.languages[0])

    def locate(self, argument: str) -> tuple[Path, int | None]:
        """PATH or PATH:LINE, from this folder or from the root."""
        name, _, line = argument.rpartition(":")
        if not (name and line.isdecimal()):
            name, line = argument, ""
        for folder in (Path(), self.root, self.root / "features"):
            for path in (folder / name, folder / f"{name}.feature"):
                if path.exists():
                    if line and path.is_file() and int(line) > files.read_text(path, name).count("\n") + 1:
                        raise UsageError(f"{name} has no line {line}")
                    return self._as_listed(path), int(line) if line else None
        known = [files.name_of(path, self.root) for path in self.base.feature_files()]
        alike = [each for each in known if Path(each).stem == Path(name).stem]
        if len(alike) == 1 and Path(name).parent == Path():
            return self.root / alike[0], int(line) if line else None
        raise UsageError(f'there is no "{name}". {nearest(name, alike or known)}')

    def _as_listed(self, path: Path) -> Path:
        """A linked feature or folder goes by the name that it has under features/, however it was reached."""
        real = path.resolve()
        for listed in files.look_below(self.root / "features", self.root)[0]:
            for each in (listed, *listed.parents):
                if each.is_relative_to(self.root) and each.resolve() == real:
                    return each
        return real

    def installations(self, plant: str | None, edition: str | None = None) -> list[Installation]:
        from bivio.rulebook.book import spelt

        plants = self.base.book.plants
        if plant and not spelt(plant, plants):
            raise UsageError(f'there is no plant "{plant}". {nearest(plant, plants)}')
        installations = (
            self.base.installations.of(plants[spelt(plant, plants) or ""]) if plant else self.base.installations.real()
        )
        chosen = [installation for installation in installations if edition in (None, installation.model.edition.id)]
        if edition and not chosen:
            known = [installation.model.edition.id for installation in installations]
            raise UsageError(f'there is no edition "{edition}". {nearest(edition, known)}')
        return chosen
