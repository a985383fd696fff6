"""Notes in Markdown, and the files that they and a document's `original` point to. No HTML is read from a note."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple
from urllib.parse import unquote

from bivio.findings import Finding, Place, nearest
from bivio.rulebook.scalar import Markdown, Scalar

if TYPE_CHECKING:
    from markdown_it import MarkdownIt

MAX_BYTES = 20_000_000
# By how each starts. An SVG is not among them, since it can hold a script.
_PICTURES = {".png": rb"\x89PNG", ".jpg": rb"\xff\xd8", ".jpeg": rb"\xff\xd8", ".gif": rb"GIF8", ".webp": rb"RIFF"}
_STARTS = _PICTURES | {".pdf": rb"%PDF"}
_OUTSIDE = re.compile(r"(?i)(https?://[^\s/]|mailto:|tel:)\S*")


@cache
def parser() -> MarkdownIt:
    from markdown_it import MarkdownIt  # here, since most commands read no such note

    class Parser(MarkdownIt):
        def validateLink(self, url: str) -> bool:
            return True  # or a bad one would stay as text in silence: `faults_of` refuses it

    return Parser("zero").enable(["list", "table", "link", "autolink", "image", "emphasis", "escape", "newline"])


class Link(NamedTuple):
    address: str  # as written
    place: Place
    is_picture: bool = False

    @property
    def is_outside(self) -> bool:
        return bool(_OUTSIDE.fullmatch(self.address))

    @property
    def file(self) -> str:
        """From the root. It is written from the folder of the file that names it."""
        name = unquote(self.address).replace("\\", "/")
        return posixpath.normpath(posixpath.join(posixpath.dirname(self.place.file), name))

    @property
    def is_copied(self) -> bool:
        return not self.is_outside and posixpath.splitext(self.file)[1].lower() in _STARTS


def links_in(written: Iterable[Scalar]) -> Iterator[Link]:
    """Each is a note, or else an address."""
    for words in written:
        if not isinstance(words, Markdown):
            yield Link(str(words), words.place)
            continue
        for block in parser().parse(words):
            for token in (it for it in block.children or () if it.type in ("link_open", "image")):
                yield Link(str(token.attrGet("href") or token.attrGet("src") or ""), words.place, token.type == "image")


def faults_of(written: list[Scalar], root: Path, features: list[str]) -> Iterator[Finding]:
    for link in links_in(written):
        if problem := _problem(link, root, features):
            yield Finding("link", link.place, f'"{unquote(link.address)[:200]}" {problem[0]}', problem[1])
    for words in (each for each in written if isinstance(each, Markdown)):
        for token in (token for block in parser().parse(words) for token in block.children or ()):
            if token.type == "image" and not token.content.strip():
                hint = "Say what it shows between the brackets: ![the lever frame](frame.png)"
                yield Finding("link", words.place, "this picture has no description", hint, "warning")
            elif token.type == "text" and "](" in token.content:
                hint = "Put a name that holds spaces between < and >."
                yield Finding("link", words.place, "a link here would be shown as it is typed", hint, "warning")


def _problem(link: Link, root: Path, features: list[str]) -> tuple[str, str] | None:
    name, suffix = link.file, posixpath.splitext(link.file)[1].lower()
    if link.is_outside:
        return (
            ("would not show offline", "Save the picture beside this file, and name it.") if link.is_picture else None
        )
    if re.match(r"/|\.\./", name) or ":" in unquote(link.address) or "\0" in name:
        return "is neither a web address nor a file of this knowledge base", "Start it with https://, or copy it here."
    if name in features and not link.is_picture:
        return None
    if suffix not in (_PICTURES if link.is_picture else (*_STARTS, ".feature")):
        kinds = "PNG, JPEG, GIF or WebP" if link.is_picture else "a PDF, a picture, a feature, or start with https://"
        return "cannot be published", f"It must be {kinds}."
    path = root / name
    try:
        beside = [each.name for each in path.parent.iterdir()]
        if path.name not in beside or suffix == ".feature" or not path.is_file():  # in its letter case, on any system
            return f"leads nowhere: there is no {name}", nearest(path.name, beside)
        with path.open("rb") as stream:
            start = stream.read(4)
        size = path.stat().st_size
    except OSError as error:
        return f"leads nowhere: {name} cannot be read", str(error.strerror)
    if size > MAX_BYTES:
        return f"is over the limit of {MAX_BYTES:,} bytes", "Every phone stores it: make it smaller."
    # A browser shows a picture whatever its ending says.
    if not re.match(b"|".join(_PICTURES.values()) if suffix in _PICTURES else _STARTS[suffix], start):
        return f"is not a {suffix[1:].upper()} file", "Save it again in that form."
    return None
