"""The one place where authors' files become text, and where findings are shown against them."""

from __future__ import annotations

import codecs
import heapq
import mimetypes
import os
import re
import stat
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from difflib import get_close_matches
from pathlib import Path
from typing import Any, TypeVar

from bivio.findings import Finding, InputError, Place, errors, refuse

MAX_BYTES = 4_000_000
SETTINGS = "rules/rulebook.yaml"
MANUAL = "site/docs"
NAMING = "Rules end in .yaml and go under rules/; procedures end in .feature and go under features/."
BUNDLED = "(bundled) "  # starts the name of a file that another knowledge base borrows
T = TypeVar("T")

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]")
_WIDE_SPACE = re.compile("[\u00a0\u2007\u2009\u202f]")
_UNSEEN = re.compile("[\u200b\ufeff\u00ad]")
# Signs that Windows-1252 would misread it: a letter or quote in UTF-8, or a word in another script.
_NOT_WESTERN = re.compile(rb"\xc3[\xa0-\xbf]|\xe2\x80[\x90-\xa6]|[\xa1-\xff]{4}")


def bundled_root() -> Path:
    """The folder that holds the bundled rules/, features/ and site/: in the wheel, or the checkout."""
    package = Path(__file__).resolve().parent
    return package / "bundled" if (package / "bundled").is_dir() else package.parents[1]


SITE = bundled_root() / "site"


def find_root(start: Path) -> Path | None:
    start = start.resolve()
    return next((folder for folder in (start, *start.parents) if (folder / SETTINGS).is_file()), None)


def name_of(path: Path, root: Path) -> str:
    """How findings and pages name a file: from the root, with forward slashes."""
    return (path.relative_to(root) if path.is_relative_to(root) else path).as_posix()


def real_path(path: Path) -> Path:
    """Unlike `resolve`, it bears a link that leads to itself."""
    return Path(os.path.realpath(path))


def path_of(name: str, root: Path) -> Path:
    return bundled_root() / name.removeprefix(BUNDLED) if name.startswith(BUNDLED) else root / name


def files_below(folder: Path) -> list[Path]:
    """Every file of the author's, through links too. Raises InputError if some of them cannot be reached."""
    paths, findings = look_below(folder, folder.parent)
    if faults := errors(findings):
        raise InputError(*faults)
    return paths


def look_below(folder: Path, root: Path, once: bool = True) -> tuple[list[Path], list[Finding]]:
    """The files, less what editors and Python leave behind, and a finding for whatever else is left out.

    A linked file has the name of its link. With `once`, one that is reached twice is listed only by its own
    name, or failing that by the first.
    """
    top = Path(os.path.realpath(folder))
    found: dict[tuple[Path, str], Path] = {}
    findings: list[Finding] = []
    entered: set[Path] = set()
    waiting = [(0, folder, top)] if os.path.lexists(folder) else []  # nearest first, by the links that lead there
    while waiting:
        links, path, real = heapq.heappop(waiting)
        try:
            mode = path.stat().st_mode
            if stat.S_ISREG(mode):
                found.setdefault((real if once else path, path.suffix), path)
            elif not stat.S_ISDIR(mode):
                raise OSError(0, "it is neither a file nor a folder")
            elif real in top.parents:
                message = "this link leads to a folder that holds it, so it is not followed"
                findings.append(Finding("unreadable", Place(name_of(path, root)), message, severity="warning"))
            elif real not in (entered if once else map(Path.resolve, path.parents)):
                entered.add(real)
                if _is_absent_submodule(real):
                    message, hint = "this git submodule is not checked out", "Run: git submodule update --init"
                    findings.append(Finding("unreadable", Place(name_of(path, root)), message, hint))
                for each in (it for it in path.iterdir() if not it.name.startswith((".", "~$", "__pycache__"))):
                    target = Path(os.path.realpath(real / each.name))
                    heapq.heappush(waiting, (links + (target != real / each.name), each, target))
        except OSError as error:
            findings.append(_out_of_reach(path, Place(name_of(path, root)), error))
    return sorted(found.values()), findings


def _is_absent_submodule(folder: Path) -> bool:
    lists = (each / ".gitmodules" for each in (() if any(folder.iterdir()) else folder.parents))
    return any(
        each.parent / name == folder
        for each in filter(Path.is_file, lists)
        for name in re.findall(r"(?m)^\s*path\s*=\s*(.+?)\s*$", each.read_text("utf-8", "replace"))
    )


def _out_of_reach(path: Path, place: Place, error: OSError) -> Finding:
    what, harmless = "this cannot be read", False
    with suppress(OSError):
        what = f"this link to {path.readlink()} cannot be followed"
        # Unless its name shows it to be a picture or the like, it may have led to rules or procedures.
        harmless = not path.exists() and not looks_like_ours(path) and bool(mimetypes.guess_type(path.name)[0])
    return Finding("unreadable", place, f"{what}: {error.strerror}", severity="warning" if harmless else "error")


def looks_like_ours(path: Path) -> bool:
    """Whether its name says, or nearly says, that it is a rule file or a feature."""
    ending = Path(path.stem).suffix if path.suffix.lower() == ".txt" else path.suffix
    return not ending.endswith("~") and bool(get_close_matches(ending.lower(), (".feature", ".yaml", ".yml"), 1, 0.8))


def read_bytes(path: Path, name: str) -> bytes:
    try:
        with path.open("rb") as stream:
            data = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise refuse("unreadable", Place(name), f"cannot read this file: {error.strerror}") from None
    return _within_limit(data, name)


def _within_limit(data: bytes, name: str) -> bytes:
    if len(data) > MAX_BYTES:
        raise refuse("limit", Place(name), f"the file is over the limit of {MAX_BYTES:,} bytes", "Split it.")
    return data


def read_text(path: Path, name: str) -> str:
    return decode(read_bytes(path, name), name)


class Reader:
    """Parses a file again only when its text has changed. An editor's unsaved text stands in for what is on disk."""

    def __init__(self) -> None:
        self.unsaved: dict[Path, str] = {}  # by resolved path
        self.parsed: dict[str, str] = {}  # the text of each file when it was last read, by name
        self._kept: dict[object, tuple[object, Any]] = {}

    def text(self, path: Path, name: str) -> str:
        typed = self.unsaved.get(real_path(path)) if self.unsaved else None
        if typed is None:
            return read_text(path, name)
        return decode(_within_limit(codecs.BOM_UTF8 + typed.encode("utf-8", "replace"), name), name)

    def read(self, path: Path, name: str, parse: Callable[..., T], *given: object) -> T:
        """`parse` takes the text, the name and whatever else is given."""
        text = self.parsed[name] = self.text(path, name)
        source = (text, name, *given)
        return self.kept((name, len(given)), source, lambda: parse(*source))

    def kept(self, key: object, source: object, make: Callable[[], T]) -> T:
        """The same object as last time, while its source stays equal."""
        if key not in self._kept or self._kept[key][0] != source:
            self._kept[key] = (source, make())
        made: T = self._kept[key][1]
        return made

    def with_new(self, paths: list[Path], folder: Path) -> list[Path]:
        """The files of a folder, with those that have never been saved."""
        new = [path for path in self.unsaved if path.is_relative_to(folder) and not os.path.lexists(path)]
        new = [path for path in new if looks_like_ours(path) and not path.name.startswith(".")]
        return sorted([*paths, *new]) if new else paths


def is_unicode(data: bytes) -> bool:
    """If not, it is read as Windows-1252, which is a guess."""
    return data.startswith(tuple(mark for mark, _ in _MARKS)) or data.decode("utf-8", "ignore").encode() == data


def decode(data: bytes, name: str) -> str:
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    try:
        text = data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        place = Place(name, data[: error.start].count(b"\n") + 1)
        problem = refuse("encoding", place, "the file is damaged, or in an unknown encoding", "Save it as UTF-8.")
        if marked or _NOT_WESTERN.search(data):
            raise problem from None
        try:
            text = data.decode("cp1252")
        except UnicodeDecodeError:
            raise problem from None
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if control := _CONTROL.search(text):
        place = Place(name, text.count("\n", 0, control.start()) + 1)
        message = f"the file holds the control character U+{ord(control[0]):04X}"
        raise refuse("encoding", place, message, "Save it as plain text, in UTF-8.")
    return tidied(text)


def tidied(text: str) -> str:
    """Without what a word processor adds unseen, and with each accent joined to its letter."""
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", _UNSEEN.sub("", _WIDE_SPACE.sub(" ", text)))


def show(finding: Finding, root: Path) -> str:
    """A finding with its source underlined."""
    place = finding.place
    warning = "warning: " if finding.severity == "warning" else ""
    lines = [f"{place}:{place.column}: {warning}{finding.message}", *_underlined(place, root)]
    if finding.other:
        lines += [f"{finding.other}:{finding.other.column}: the other place"]
        lines += _underlined(finding.other, root)
    return "\n".join([*lines, finding.hint] if finding.hint else lines)


def write_whole(path: Path, content: str | bytes) -> None:
    """Or not at all, since the process may be stopped at any moment."""
    aside = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        with aside.open("wb") as stream:
            stream.write(content if isinstance(content, bytes) else content.encode(errors="replace"))
            stream.flush()
            os.fsync(stream.fileno())
        aside.replace(path)
    finally:
        with suppress(OSError):
            aside.unlink()


class QuotedError(InputError):
    """Findings in files that will be gone when they are shown, as a git revision's are."""

    def __init__(self, findings: list[Finding], root: Path) -> None:
        super().__init__(*findings)
        self.shown = {finding: show(finding, root) for finding in findings}


def _underlined(place: Place, root: Path) -> list[str]:
    try:
        source = read_text(path_of(place.file, root), place.file).split("\n")[place.line - 1]
    except (InputError, IndexError):  # the finding may be that this very file cannot be read
        return []
    source = source.replace("\t", " ").rstrip()
    cut = max(0, place.column - 100)
    source = source[cut : cut + 200]
    start = max(place.column - 1 - cut, len(source) - len(source.lstrip()))
    width = max(1, min(place.width or len(source), len(source) - start))
    return [f"{place.line:5} | {source}", f"      | {' ' * start}{'^' * width}"] if source else []
