"""Has mkdocs put the menu and theme round one language's pages, and remembers what it made.

mkdocs parses every tag of a page twice. So a body that is HTML already, and that the search leaves out, goes round it:
mkdocs frames a mark, and the body then takes the mark's place. Nor need such a page be framed again when it changes.
"""

from __future__ import annotations

import json
import shutil
import subprocess
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from bivio.findings import Place, refuse

_BODY, _RUNNING = "<!--body-->", "/*<running>*/"  # an author's "<" is always escaped
_INDEX, _SCRIPT = "search/search_index.json", "search/search_index.js"


class Page(NamedTuple):
    front: dict[str, Any]
    heading: str
    running: str  # CSS for the margins of its sheets
    body: str
    as_it_is: bool  # the body goes round mkdocs

    @property
    def source(self) -> str:
        front = json.dumps(self.front | {"running": _RUNNING}, ensure_ascii=False)
        return f"---\n{front}\n---\n\n# {self.heading}\n\n{_BODY if self.as_it_is else self.body}"


class Setting(NamedTuple):
    """What every frame depends on."""

    configuration: str
    pages: list[str]  # all that are generated, by their names on the site
    manual: dict[str, bytes]


class Frames:
    def __init__(self, folder: Path, setting: Setting) -> None:
        self.folder, self.setting = folder, setting
        self.theme: dict[str, bytes] = {}  # all else that mkdocs writes: the theme's files, and the manual
        self._framed: dict[str, tuple[str, str]] = {}  # by page: its source, and its frame
        self._index: dict[str, Any] = {}
        self._entries: dict[str, list[Any]] = {}  # of the search index, by page

    def lacks(self, name: str, page: Page) -> bool:
        return name not in self._framed or self._framed[name][0] != page.source

    def filled(self, name: str, page: Page) -> bytes:
        framed = self._framed[name][1].replace(_RUNNING, page.running, 1)
        return (framed.replace(_BODY, page.body, 1) if page.as_it_is else framed).encode()

    def search_files(self) -> dict[str, bytes]:
        docs = [entry for name in sorted(self._entries) for entry in self._entries[name]]
        index = json.dumps(self._index | {"docs": docs}, separators=(",", ":"))
        return {_INDEX: index.encode(), _SCRIPT: f"var __index = {index}".encode()}

    @contextmanager
    def making(self, pages: Mapping[str, Page]) -> Iterator[None]:
        """mkdocs frames these pages while the caller gets on with something else."""
        sources = {name: page.source for name, page in pages.items()}
        self._lay_out(sources)
        command = [sys.executable, "-m", "mkdocs", "build", "--quiet"]
        pipes: dict[str, Any] = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        with subprocess.Popen(command, cwd=self.folder, encoding="utf-8", errors="replace", **pipes) as mkdocs:
            try:
                yield
                complaint = mkdocs.communicate()[0]
            finally:
                mkdocs.kill()  # or it would write on in a folder that is being removed
        if mkdocs.returncode:
            cause = complaint.strip()[-2000:] or f"It was stopped, with status {mkdocs.returncode}."
            raise refuse("site", Place("site"), "mkdocs could not build the site", cause)
        self._collect(sources)

    def _lay_out(self, sources: dict[str, str]) -> None:
        """The other pages stand empty and excluded: the menu still lists them. It has the manual's titles from it."""
        docs = self.folder / "docs"
        shutil.rmtree(docs, ignore_errors=True)
        laid = {_markdown(name): sources.get(name, "").encode() for name in self.setting.pages}
        for name, content in (laid | self.setting.manual).items():
            (docs / name).parent.mkdir(parents=True, exist_ok=True)
            (docs / name).write_bytes(content)
        excluded = "\n".join(f"/{_markdown(name)}" for name in self.setting.pages if name not in sources)
        configuration = json.loads(self.setting.configuration) | {"exclude_docs": excluded}
        (self.folder / "mkdocs.yml").write_text(json.dumps(configuration, ensure_ascii=False), encoding="utf-8")

    def _collect(self, sources: dict[str, str]) -> None:
        site = self.folder / "site"
        made = {path.relative_to(site).as_posix(): path.read_bytes() for path in site.rglob("*") if path.is_file()}
        self._framed |= {name: (source, made.pop(name).decode()) for name, source in sources.items()}
        self._index = json.loads(made.pop(_INDEX))
        self._entries |= {name: [] for name in sources} | _by_page(self._index.pop("docs"))
        del made[_SCRIPT]
        self.theme = made


def _markdown(name: str) -> str:
    return f"{name.removesuffix('.html')}.md"


def _by_page(entries: Iterable[Any]) -> dict[str, list[Any]]:
    found: dict[str, list[Any]] = {}
    for entry in entries:
        found.setdefault(entry["location"].partition("#")[0], []).append(entry)
    return found
