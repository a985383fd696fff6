"""What is wrong with an author's file, and where."""

from __future__ import annotations

import difflib
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple


class Place(NamedTuple):
    """A stretch of one line. Lines and columns count from 1; width 0 runs to the line's end."""

    file: str
    line: int = 1
    column: int = 1
    width: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


@dataclass(frozen=True)
class Finding:
    code: str
    place: Place
    message: str
    hint: str = ""
    severity: Literal["error", "warning"] = "error"
    subjects: tuple[str, ...] = ()
    other: Place | None = None  # the second place of a conflict

    def as_json(self) -> dict[str, object]:
        return {
            "severity": self.severity,
            "code": self.code,
            "file": self.place.file,
            "line": self.place.line,
            "message": f"{self.message}. {self.hint}" if self.hint else self.message,
            "subjects": list(self.subjects),
        }


class InputError(Exception):
    """Input that cannot be used. Carries every finding that led to that."""

    def __init__(self, *findings: Finding) -> None:
        super().__init__("; ".join(f"{each.place}: {each.message}" for each in findings))
        self.findings = findings


def refuse(code: str, place: Place, message: str, hint: str = "", other: Place | None = None) -> InputError:
    return InputError(Finding(code, place, message, hint, other=other))


def errors(findings: Iterable[Finding]) -> list[Finding]:
    return [finding for finding in findings if finding.severity == "error"]


def in_order(findings: Iterable[Finding]) -> list[Finding]:
    """By file and line, each once: a slip in shared equipment is met in every device."""
    first: dict[tuple[object, ...], Finding] = {}
    for finding in findings:
        first.setdefault((finding.place, finding.code, finding.message), finding)
    return sorted(first.values(), key=lambda finding: finding.place)


def nearest(word: str, known: Iterable[str]) -> str:
    """A hint that names the likeliest known word, or all of them if they are few."""
    by_folded = {name.casefold(): name for name in known}
    if close := difflib.get_close_matches(word[:200].casefold(), by_folded, n=1, cutoff=0.55):
        return f"Did you mean: {by_folded[close[0]]}"
    return f"Choose from: {', '.join(by_folded.values())}" if 0 < len(by_folded) <= 12 else ""
