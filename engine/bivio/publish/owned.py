"""Which files in a site's folder a build wrote. It may replace or remove those, and no others."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from urllib.parse import unquote

MARKER = ".bivio-site"

# What every site has whose marker lists only top-level names.
_ALWAYS = (
    "404.html", "index.html", "glossary.html", "readings.html", "sitemap.xml", "sitemap.xml.gz",
    "search/search_index.js", "search/search_index.json", "assets/bivio.js", "assets/iframe-worker.js",
    "assets/checklist.css", "assets/panel.css", "assets/site.css", "assets/icon.svg", "assets/images/favicon.png",
)  # fmt: skip
_OF_A_PLANT = ("index.html", "panel.html", "rules.html", "proof.html", "handbook.html", "model.js")


def digest(path: Path) -> str:
    """Blind to line ends, which git changes when a site is checked out on Windows."""
    return hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).hexdigest()


def is_inside(out: Path, name: str) -> bool:
    """Whether the name leads straight down from the folder, through no link."""
    try:
        return not Path(name).anchor and ".." not in Path(name).parts and (out / name).resolve() == out / name
    except (OSError, ValueError, RuntimeError):
        return False


def marker_text(digests: dict[str, str]) -> str:
    return json.dumps({"format": 2, "files": digests}, indent=1, sort_keys=True)


def owned_files(out: Path) -> dict[str, str]:
    """Each with the digest that it had when written. One that now has another has been edited since."""
    if not (out / MARKER).is_file():
        return {}
    text = (out / MARKER).read_text(encoding="utf-8-sig", errors="replace")
    try:
        listed = dict(json.loads(text)["files"])
    except (ValueError, KeyError, TypeError):
        listed = {name: it for name, it in _recognised(out) if name.partition("/")[0] in text.splitlines()}
    return {name: it for name, it in listed.items() if is_inside(out, str(name)) and (out / str(name)).is_file()}


def _recognised(out: Path) -> Iterator[tuple[str, str]]:
    """An older marker names folders, so the site's search index must tell its pages from the author's."""
    for home in (out, out / "en", out / "it"):
        pages = set()
        with suppress(OSError, ValueError, KeyError, TypeError):
            index = json.loads((home / "search/search_index.json").read_bytes())
            pages = {unquote(each["location"].partition("#")[0]) for each in index["docs"]}
        plants = {page.split("/")[1] for page in pages if page.startswith("plants/")}
        editions = [edition for plant in plants for edition in (home / "plants" / plant).glob("*")]
        paths = [home / name for name in (*_ALWAYS, *pages)]
        paths += [it / name for it in editions if (it / "model.js").is_file() for name in _OF_A_PLANT]
        for path in filter(Path.is_file, paths):
            generated = path.suffix != ".html" or b'<meta name="generator" content="mkdocs-' in path.read_bytes()
            if path.is_relative_to(out):
                yield path.relative_to(out).as_posix(), digest(path) if generated else ""
        # The manual's pictures cannot be told from the author's: with no digest, they are never lost.
        yield from ((it.relative_to(out).as_posix(), "") for it in home.glob("manual/**/*") if it.suffix != ".html")
