"""Builds the whole site aside, and puts it in place only once it is complete."""

from __future__ import annotations

import json
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from bivio import files
from bivio.findings import Place, refuse
from bivio.publish.contents import Contents
from bivio.publish.navigation import configuration, folder_of
from bivio.publish.pages import Writer
from bivio.rulebook.records.fields import LANGUAGES

MARKER = ".bivio-site"


def is_ours_to_fill(out: Path) -> bool:
    return not out.exists() or (out.is_dir() and ((out / MARKER).is_file() or not any(out.iterdir())))


def build_site(contents: Contents, out: Path) -> None:
    out.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".bivio-", dir=out.parent) as name:
        work = Path(name)
        languages = contents.book.settings.languages
        running = [_start_mkdocs(write_sources(contents, language, work / language)) for language in languages]
        for mkdocs, complaint in [(each, each.communicate()[0]) for each in running]:
            if mkdocs.returncode:
                raise refuse("site", Place("site"), "mkdocs could not build the site", complaint.strip()[-2000:])
        site = work / languages[0] / "site"
        for language in languages[1:]:
            (work / language / "site").rename(site / folder_of(language, contents))
        _put_in_place(site, out, work / "old")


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
    source, manual = root / "site" / "docs", writer.docs / "manual"
    if not (source / "index.md").is_file():
        return []
    shutil.copytree(source, manual, ignore=shutil.ignore_patterns(*(f"*.{each}.md" for each in LANGUAGES)))
    texts = {}
    for page in manual.glob("*.md"):
        translation = source / f"{page.stem}.{writer.language}.md"
        chosen = translation if translation.is_file() else source / page.name
        text = texts[page.name] = files.read_text(chosen, files.name_of(chosen, root))
        if writer.language != writer.contents.book.settings.languages[0] and chosen != translation:
            text = text.replace("\n", f'\n\n<p class="notice">{writer.words["untranslated_page"]}</p>\n', 1)
        page.write_text(f"---\nsearch: {{boost: 0.2}}\n---\n\n{text}", encoding="utf-8")
    linked = ["index.md", *re.findall(r"\]\(([\w-]+\.md)", texts["index.md"])]
    return [manual / name for name in dict.fromkeys([*linked, *sorted(texts)]) if name in texts]


def _start_mkdocs(config: Path) -> subprocess.Popen[str]:
    command = [sys.executable, "-m", "mkdocs", "build", "--quiet", "--config-file", config.name]
    return subprocess.Popen(
        command, cwd=config.parent, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", errors="replace"
    )


def _put_in_place(site: Path, out: Path, old: Path) -> None:
    """Replaces only what an earlier build wrote, which the marker lists: a .git or CNAME beside it stays."""
    out.mkdir(exist_ok=True)
    old.mkdir()
    marker, names = out / MARKER, sorted(path.name for path in site.iterdir())
    earlier = marker.read_text(encoding="utf-8").splitlines() if marker.is_file() else []
    marker.write_text("\n".join(sorted({*earlier, *names})), encoding="utf-8")
    for path in list(out.iterdir()):
        if path.name in earlier or path.name in names:
            path.rename(old / path.name)
    for name in names:
        (site / name).rename(out / name)
    marker.write_text("\n".join(names), encoding="utf-8")
