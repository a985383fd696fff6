"""Builds the whole site aside, and puts it in place only once it is complete.

A site that is kept can be given new contents. It then redoes only the pages that show something which has changed.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path

from markupsafe import escape

from bivio import files
from bivio.findings import InputError, errors
from bivio.publish.contents import Contents
from bivio.publish.frames import Frames, Page, Setting
from bivio.publish.navigation import configuration, folder_of
from bivio.publish.offline import WORKER, digest, worker_text
from bivio.publish.pages import ASSETS, Job, Writer
from bivio.publish.swap import put_in_place

_THEME, _SEARCH = "theme", "search"  # like the jobs, these each make some files


class Site:
    def __init__(self, work: Path) -> None:
        self.work = work
        self.volumes: dict[str, Volume] = {}  # by their folders on the site

    def take(self, contents: Contents) -> None:
        """Writes nothing yet. Raises InputError, and stays as it was, if the manual cannot be read."""
        folders = {folder_of(language, contents): language for language in contents.book.settings.languages}
        manuals = {folder: _manual(contents, language) for folder, language in folders.items()}
        if folders != {folder: volume.language for folder, volume in self.volumes.items()}:
            for volume in self.volumes.values():
                volume.clear()
            self.volumes = {
                folder: Volume(language, self.work / "site" / folder, self.work / f"mkdocs-{language}")
                for folder, language in folders.items()
            }
        for folder, volume in self.volumes.items():
            volume.take(contents, *manuals[folder])

    def read(self, name: str) -> bytes | None:
        """One file, made now if it has to be."""
        folder = max(filter(name.startswith, self.volumes), key=len)
        return self.volumes[folder].read(name.removeprefix(folder))

    def advance(self) -> bool:
        """Does one job, unless none is left."""
        return any(volume.advance() for volume in self.volumes.values())

    def finish(self, out: Path) -> list[str]:
        """Returns the names under which pages that had been edited by hand are kept."""
        with ExitStack() as framing:
            for volume in self.volumes.values():
                while volume.advance():
                    pass
                framing.enter_context(volume.framing())
        for volume in self.volumes.values():
            volume.close()
        return put_in_place(self.work / "site", out)


class Volume:
    """The site in one language."""

    def __init__(self, language: str, folder: Path, scratch: Path) -> None:
        self.language, self.folder, self.scratch = language, folder, scratch
        self.frames = Frames(scratch, Setting("", [], {}))
        self.waiting: dict[str, Job] = {}
        self._done: dict[str, object] = {}  # what each job needed
        self._made: dict[str, dict[str, str]] = {}  # each job's files, with their digests
        self._pages: dict[str, Page] = {}  # their bodies wait on disk, since a new menu needs them all again
        self._unframed: set[str] = set()
        for each in ("templates", "bodies"):
            (scratch / each).mkdir(parents=True, exist_ok=True)

    def take(self, contents: Contents, manual: dict[str, bytes], listed: list[str]) -> None:
        self.issue, self.writer = contents.issue, Writer(contents, self.language, self.scratch / "templates")
        jobs = {job.name: job for job in self.writer.jobs()}
        for name in self._done.keys() - jobs.keys():
            del self._done[name]
            self._pages.pop(name, None)
            self._put(name, {})
        self.waiting = {name: it for name, it in jobs.items() if it.needs is None or it.needs != self._done.get(name)}
        pages = [name for name in jobs if name.endswith(".html")]
        setting = Setting(json.dumps(configuration(contents, self.language, listed)), pages, manual)
        self._unframed &= self._pages.keys()
        if setting != self.frames.setting:
            self.frames, self._unframed = Frames(self.scratch, setting), set(self._pages)

    def read(self, name: str) -> bytes | None:
        job = name if name in self.waiting or name in self._done else ASSETS
        if job in self.waiting:
            self._do(self.waiting[job])
        if name in self._unframed or not self.frames.theme:
            self._frame(name if name in self._pages else "index.html")
        return (self.folder / name).read_bytes() if any(name in each for each in self._made.values()) else None

    def advance(self) -> bool:
        job = next(iter(self.waiting.values()), None)
        if job:
            self._do(job)
        return bool(job)

    @contextmanager
    def framing(self, only: str | None = None) -> Iterator[None]:
        names = [only] if only else sorted(self._unframed)
        if not names:
            yield
            return
        with self.frames.making({name: self._pages[name] for name in names}):
            yield
        for name in names:
            page = self._pages[name]
            self._fill(name, page._replace(body=self._body(name).read_bytes().decode()) if page.as_it_is else page)
        self._put(_THEME, self.frames.theme)

    def close(self) -> None:
        """Writes what depends on every page."""
        self._put(_SEARCH, self.frames.search_files())
        digests = {name: it for job, made in self._made.items() if job != WORKER for name, it in made.items()}
        self._put(WORKER, {WORKER: worker_text(digests, self.issue).encode()})

    def clear(self) -> None:
        for job in list(self._made):
            self._put(job, {})

    def _frame(self, name: str) -> None:
        if name in self.waiting:
            self._do(self.waiting[name])
        with self.framing(only=name):
            pass

    def _do(self, job: Job) -> None:
        written = self.writer.written
        written.clear()
        job.do()
        if isinstance(page := written.get(job.name), Page):
            if page.as_it_is:
                self._body(job.name).write_bytes(page.body.encode())
            self._pages[job.name] = page._replace(body="") if page.as_it_is else page
            if self.frames.lacks(job.name, page):
                self._unframed.add(job.name)
            else:
                self._fill(job.name, page)
        else:
            self._put(job.name, {name: content for name, content in written.items() if isinstance(content, bytes)})
        self._done[job.name] = job.needs
        del self.waiting[job.name]

    def _body(self, name: str) -> Path:
        return self.scratch / "bodies" / digest(name.encode())

    def _fill(self, name: str, page: Page) -> None:
        self._put(name, {name: self.frames.filled(name, page)})
        self._unframed.discard(name)

    def _put(self, job: str, made: Mapping[str, bytes]) -> None:
        """In place of what that job made before."""
        for name in self._made.get(job, {}).keys() - made.keys():
            (self.folder / name).unlink()
        for name, content in made.items():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / name).write_bytes(content)
        self._made[job] = {name: digest(content) for name, content in made.items()}


def _manual(contents: Contents, wanted: str) -> tuple[dict[str, bytes], list[str]]:
    """The knowledge base's own site/docs, if it has any, and its pages in the order in which its index links them."""
    root, settings = contents.base.root, contents.book.settings
    source, made = root / files.MANUAL, {}
    paths, findings = files.look_below(source, root, once=False)
    if faults := errors(findings):
        raise InputError(*faults)
    if source / "index.md" not in paths:
        return {}, []
    versions: dict[str, dict[str, Path]] = {}  # of each page, by language
    for path in paths:
        name = files.name_of(path, source)
        if page := re.fullmatch(rf"(.+?)(?:\.({'|'.join(contents.book.languages.codes)}))?\.md", name):
            versions.setdefault(f"{page[1]}.md", {})[page[2] or ""] = path
        else:
            made[f"manual/{name}"] = path.read_bytes()
    texts = {}
    for name, written in versions.items():
        language = next(each for each in (wanted, "", *written) if each in written)
        text = texts[name] = files.read_text(written[language], files.name_of(written[language], root))
        if (language or settings.languages[0]) != wanted:
            notice = escape(contents.book.languages.site_words(wanted)["untranslated_page"])
            text = text.replace("\n", f'\n\n<p class="notice">{notice}</p>\n', 1)
        made[f"manual/{name}"] = f"---\nsearch: {{boost: 0.2}}\n---\n\n{text}".encode()
    linked = ["index.md", *re.findall(r"\]\(([\w-]+\.md)", texts["index.md"])]
    return made, [name for name in dict.fromkeys([*linked, *sorted(texts)]) if name in texts and "/" not in name]
