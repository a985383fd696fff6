"""Builds the whole site aside, and puts it in place only once it is complete."""

from __future__ import annotations

import json
import re
import shutil
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path

from bivio import files
from bivio.findings import InputError, Place, errors, refuse
from bivio.publish.contents import Contents
from bivio.publish.navigation import configuration, folder_of
from bivio.publish.offline import write_worker
from bivio.publish.pages import Writer
from bivio.publish.swap import put_in_place
from bivio.rulebook.records.fields import LANGUAGES


def build_site(contents: Contents, out: Path) -> list[str]:
    """Returns the names under which pages that had been edited by hand are kept."""
    with tempfile.TemporaryDirectory(prefix="bivio-") as name, ExitStack() as started:
        work = Path(name)
        languages = contents.book.settings.languages
        running = []
        for language in languages:
            running.append(started.enter_context(_start_mkdocs(write_sources(contents, language, work / language))))
            started.callback(running[-1].kill)  # or it would write on in a folder that is being removed
        for mkdocs, complaint in [(each, each.communicate()[0]) for each in running]:
            if mkdocs.returncode:
                cause = complaint.strip()[-2000:] or f"It was stopped, with status {mkdocs.returncode}."
                raise refuse("site", Place("site"), "mkdocs could not build the site", cause)
        for language in languages:
            write_worker(work / language / "site", contents.issue)
        site = work / languages[0] / "site"
        for language in languages[1:]:
            (work / language / "site").rename(site / folder_of(language, contents))
        return put_in_place(site, out)


def write_sources(contents: Contents, language: str, folder: Path) -> Path:
    docs = folder / "docs"
    writer = Writer(contents, language, docs)
    writer.write_all()
    manual = _copy_manual(contents.base.root, writer)
    config = folder / "mkdocs.yml"
    config.write_text(json.dumps(configuration(contents, language, manual), ensure_ascii=False), encoding="utf-8")
    return config


def _copy_manual(root: Path, writer: Writer) -> list[Path]:
    """The knowledge base's own site/docs, if it has any, in the order in which its index links them."""
    source, manual = root / files.MANUAL, writer.docs / "manual"
    paths, findings = files.look_below(source, root, once=False)
    if faults := errors(findings):
        raise InputError(*faults)
    if source / "index.md" not in paths:
        return []
    versions: dict[str, dict[str, Path]] = {}  # of each page, by language
    for path in paths:
        name = files.name_of(path, source)
        (manual / name).parent.mkdir(parents=True, exist_ok=True)
        if page := re.fullmatch(rf"(.+?)(?:\.({'|'.join(LANGUAGES)}))?\.md", name):
            versions.setdefault(f"{page[1]}.md", {})[page[2] or ""] = path
        else:
            shutil.copyfile(path, manual / name)  # not its mode, which may be read-only
    texts, first = {}, writer.contents.book.settings.languages[0]
    for name, written in versions.items():
        language = next(each for each in (writer.language, "", *written) if each in written)
        text = texts[name] = files.read_text(written[language], files.name_of(written[language], root))
        if (language or first) != writer.language:
            text = text.replace("\n", f'\n\n<p class="notice">{writer.words["untranslated_page"]}</p>\n', 1)
        (manual / name).write_text(f"---\nsearch: {{boost: 0.2}}\n---\n\n{text}", encoding="utf-8")
    linked = ["index.md", *re.findall(r"\]\(([\w-]+\.md)", texts["index.md"])]
    return [manual / name for name in dict.fromkeys([*linked, *sorted(texts)]) if name in texts and "/" not in name]


def _start_mkdocs(config: Path) -> subprocess.Popen[str]:
    command = [sys.executable, "-m", "mkdocs", "build", "--quiet", "--config-file", config.name]
    return subprocess.Popen(
        command, cwd=config.parent, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", errors="replace"
    )
