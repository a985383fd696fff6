"""Finds a text that has been reworded in one language and not in another.

A text is known only by its words, so it may move between files or be given another id.
"""

from __future__ import annotations

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from bivio.features.feature import Feature, Group, Scenario
from bivio.features.feature_file import parse_feature
from bivio.findings import Finding, InputError, Place, refuse
from bivio.model.wording import Text
from bivio.rulebook import strict_yaml
from bivio.rulebook.languages import Languages
from bivio.rulebook.scalar import Scalar

FILE = "translations.lock"
_FORMAT = "format 1"
_HEAD = f"# Kept by `bivio check`: each text as it stood when its languages last agreed. Commit it.\n{_FORMAT}\n"

Print = tuple[tuple[str, str], ...]
"""Each language of a text, with a digest of its words."""


class Written(NamedTuple):
    print: Print
    places: dict[str, Place]


def texts_in(files: Mapping[str, str], languages: Languages) -> list[Written]:
    """Those in several languages, from the contents of rule files and features by name."""
    found: list[tuple[Mapping[Any, str], Place]] = []
    for name, content in files.items():
        with suppress(InputError):
            if name.startswith("rules/"):
                found += {id(it): (it, it.place) for it in _texts(strict_yaml.parse(content, name, []))}.values()
            else:
                found += _headings(parse_feature(content, name, languages))
    written = []
    for text, place in found:
        if len(own := {str(code): words for code, words in text.items() if code in languages.codes}) > 1:
            places = {code: words.place if isinstance(words, Scalar) else place for code, words in own.items()}
            written.append(Written(tuple(sorted((code, _digest(words)) for code, words in own.items())), places))
    return written


def _texts(node: strict_yaml.Node) -> Iterator[strict_yaml.Mapping]:
    if isinstance(node, dict) and all(isinstance(it, str) for it in node.values()):
        yield node
    elif not isinstance(node, str):
        for inner in node.values() if isinstance(node, dict) else node:
            yield from _texts(inner)


def _headings(feature: Feature) -> Iterator[tuple[Text, Place]]:
    outlines = {each.heading_line: each for each in reversed(feature.scenarios)}
    groups = dict.fromkeys(each.group for each in feature.scenarios if each.group)
    titled: list[Feature | Group | Scenario] = [feature, *groups, *outlines.values()]
    for each in titled:
        place = Place(feature.place.file, each.heading_line) if isinstance(each, Scenario) else each.place
        yield from ((each.title, place), (each.note, place))


def _digest(words: str) -> str:
    """Spaces, punctuation and letter case are no change of wording."""
    return hashlib.sha256(" ".join(re.findall(r"\w+", words.casefold())).encode()).hexdigest()[:10]


def compare(
    agreed: Iterable[Print], texts: Sequence[Written], published: Sequence[str]
) -> tuple[list[Finding], list[Print]]:
    """The warnings, and what to remember: a text that is out of step is remembered as it was."""
    gone, new, kept = Counter(agreed), [], []
    for text in texts:
        if gone[text.print]:
            gone[text.print] -= 1
            kept.append(text.print)
        else:
            new.append(text)
    by_part: dict[tuple[str, str], list[Print]] = {}
    for each in +gone:
        for part in each:
            by_part.setdefault(part, []).append(each)
    findings = []
    for text in new:
        earlier = (it for part in text.print if part[0] in published for it in by_part.get(part, ()) if gone[it])
        was = next(earlier, text.print)
        before = dict(was)
        changed = [code for code, digest in text.print if before.get(code, digest) != digest and code in published]
        if changed:
            gone[was] -= 1
            same = [code for code, digest in text.print if before.get(code) == digest and code in published]
            message = f"this text has changed in {' and '.join(changed)}, but not in {' and '.join(same)}"
            hint = "Reword that too. If they still agree, run: bivio check --translated"
            findings.append(Finding("stale-translation", text.places[changed[0]], message, hint, "warning"))
        kept.append(was if changed else text.print)
    return findings, kept


def lock_text(prints: Iterable[Print]) -> str:
    return _HEAD + "".join(sorted(" ".join(f"{code}:{digest}" for code, digest in each) + "\n" for each in prints))


def read_lock(text: str) -> list[Print]:
    """Both sides of a merge conflict count. Raises InputError if it is not such a file."""
    lines = [(n, it.strip()) for n, it in enumerate(text.split("\n"), 1) if it.strip() and it[0] not in "#<=>|"]
    hint = "To start it afresh, run: bivio check --translated"
    if not lines or lines[0][1] != _FORMAT:
        raise refuse("format", Place(FILE, lines[0][0] if lines else 1), f"this file is not in {_FORMAT}", hint)
    for number, line in lines[1:]:
        if not re.fullmatch(r"([\w-]+:[0-9a-f]{10} *)+", line):
            raise refuse("format", Place(FILE, number), "this line is damaged", hint)
    return [tuple(re.findall(r"([\w-]+):(\w+)", line)) for _, line in lines[1:]]
