"""Gherkin's keywords, and which one an author meant by a line that has none."""

from __future__ import annotations

import difflib
import re
from functools import cache
from typing import Any

from gherkin.dialect import DIALECTS

from bivio.findings import Finding, Place
from bivio.rulebook.languages import Languages
from bivio.rulebook.records.fields import LANGUAGES

_STEP_WORDS = ("given", "when", "then", "and", "but")
_HEADINGS = ("scenario", "scenarioOutline", "background", "examples", "rule")


@cache
def keywords(language: str, kinds: tuple[str, ...]) -> tuple[str, ...]:
    dialect: Any = DIALECTS[language]
    return tuple(word.strip() for kind in kinds for word in dialect[kind] if word != "* ")


def name_of(language: str, field: str = "name") -> str:
    """In English; as "native", in the language itself."""
    dialect: Any = DIALECTS.get(language, {})
    return str(dialect.get(field, language))


def _meant(line: str, language: str, cutoff: float) -> str:
    """The keyword that a line seems to have been meant to start with."""
    heading, colon, _ = line.partition(":")
    tries: list[tuple[str, tuple[str, ...], str]] = [(heading.strip(), (*_HEADINGS, "feature"), ":")] if colon else []
    tries.append((re.split(r"[\s:]", line)[0], _STEP_WORDS, ""))
    for word, kinds, ending in tries:
        for spoken in dict.fromkeys((language, *LANGUAGES)):
            known = {keyword.casefold(): keyword for keyword in keywords(spoken, kinds)}
            for close in difflib.get_close_matches(word[:40].casefold(), known, 1, cutoff):
                kind = next(kind for kind in kinds if known[close] in keywords(spoken, (kind,)))
                return (known[close] if spoken == language else keywords(language, (kind,))[0]) + ending
    return ""


def syntax_fault(fault: Any, lines: list[str], file: str, languages: Languages) -> Finding:
    number = min(fault.location["line"], len(lines))
    line, problem = lines[number - 1].strip(), str(fault).partition(": ")[2]
    hint = ""
    if problem.startswith("unexpected end of file"):
        problem = "the file ends in the middle of a scenario, tag or quoted text"
    elif problem.startswith("expected:"):
        problem = "this line is no step, table row or heading that can stand here"
        declared = re.search(r"(?m)^\s*#\s*language\s*:\s*([\w-]+)\s*$", "\n".join(lines[:20]))
        meant = _meant(line, declared[1] if declared and declared[1] in DIALECTS else "en", 0.7)
        if (first := line.partition(" ")[0]) in (word for each in LANGUAGES for word in keywords(each, _HEADINGS)):
            meant = meant or f"{first}:"
        hint = f"Did you mean: {meant}" if meant and not line.startswith(meant + " ") else ""
        spoken = (it for it in (*languages.codes, *DIALECTS) if it in DIALECTS)
        other = next((it for it in spoken if line.partition(":")[0].strip() in keywords(it, ("feature",))), "en")
        if not declared and other != "en":
            hint = f'For {name_of(other)}, make the first line "# language: {other}".'
    elif problem.startswith("inconsistent cell count"):
        problem, hint = "this row does not have as many cells as the first", "Every row starts and ends with |."
    return Finding("gherkin", Place(file, number, fault.location.get("column") or 1), problem, hint)


def lost_keyword(line: str, language: str, opens_steps: bool, languages: Languages) -> str:
    """For a line of description. Prose ends in a full stop or runs on in lower case; a step or heading does neither."""
    if line.startswith("|"):
        return "Examples:"
    meant = _meant(line, language, 0.75)
    if meant.endswith(":"):
        return meant
    first = re.split(r"[\s:]", line)[0]
    is_prose = first.casefold() in map(str.casefold, languages.listed("not_keywords"))
    is_prose = is_prose or not (first[:1].isupper() or opens_steps) or line[-1] in ".?!"
    return "" if is_prose else meant
