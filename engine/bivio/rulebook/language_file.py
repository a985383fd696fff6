"""An author's language file: what is wrong with it, what it lacks, and the blank one to start from."""

from __future__ import annotations

import json
import re
import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cache
from typing import Any

from pydantic import BaseModel

from bivio.findings import Finding, nearest
from bivio.rulebook import strict_yaml
from bivio.rulebook.book import Rulebook
from bivio.rulebook.dates import UNITS
from bivio.rulebook.languages import FOLDER, SECTIONS, SHIPPED, Language, Languages, split
from bivio.rulebook.records.documents import LanguageFile
from bivio.rulebook.records.file import FORMAT
from bivio.rulebook.scalar import Scalar, plain

_NEEDED = ("months", "date", *UNITS, "or", "title", "note")  # the rest of the grammar may be empty
_NOT_STEPS = ("plant_edition", "plant_day", "wait_one", "plain_end", "for", "apparatus", "allows", "refuses")
_BLANK = re.compile(r"\$(?:\$|[^\W\d]\w*(?:\.[^\W\d]\w*)*)")
_BRACES = re.compile(r"\{\w+\}|[{}]")
_HEAD = """\
# Bivio's own words in one language. Type each entry after its colon; the English stands above it.
# Keep every $name and {{name}}. Put 'single quotes' round text that holds ": " or starts with a quote or bracket.
# What you leave empty is shown in English, and marked so. `bivio language {code}` lists what is left.
"""


@cache
def _english() -> dict[str, dict[str, tuple[str, list[str]]]]:
    """By section, each entry's words, with the comments that stand above it."""
    text = (FOLDER / "en.yaml").read_text(encoding="utf-8")
    tree: Any = strict_yaml.parse(text, "en.yaml", [])
    lines = ["", *text.split("\n")]
    return {
        section: {
            key: (words, [it.strip(" #") for it in [lines[key.place.line - 1]] if it.lstrip().startswith("#")])
            for key, words in tree["language"][section].items()
        }
        for section in SECTIONS[:-1]
    }


def _sentences(value: Any) -> Iterator[str]:
    """The English of every text in a record."""
    if isinstance(value, dict) and isinstance(value.get("en"), str):
        yield " ".join(value["en"].split())
    elif isinstance(value, BaseModel):
        yield from _sentences([it for name, it in value if name != "redundant"])
    elif isinstance(value, dict | list | tuple):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from _sentences(inner)


def _lent(library: Rulebook | None) -> dict[str, list[str]]:
    """The sentences of the bundled roles, and of each type of equipment."""
    groups = {"roles": library.roles, **library.equipment} if library else {}
    return {name: list(dict.fromkeys(_sentences(each))) for name, each in groups.items()}


def with_translations(value: Any, languages: list[Language]) -> Any:
    """A bundled record, with the languages that a rulebook adds to its texts."""
    if isinstance(value, dict) and isinstance(english := value.get("en"), Scalar):
        key = " ".join(english.split())
        return value | {it.code: Scalar.at(it.equipment[key], english.place) for it in languages if key in it.equipment}
    if isinstance(value, BaseModel):
        given = {name: getattr(value, name) for name in value.model_fields_set}
        return value.model_copy(update=with_translations(given, languages))
    if type(value) is dict:
        return {key: with_translations(inner, languages) for key, inner in value.items()}
    return tuple(with_translations(inner, languages) for inner in value) if isinstance(value, tuple) else value


def languages_of(records: Iterable[LanguageFile], findings: list[Finding]) -> Languages:
    """A file for English or Italian rewords the site. A file with an error adds no words."""
    known = dict(SHIPPED.each)
    for record in records:
        faults = list(_faults(record, known))
        findings += faults
        sound = all(each.severity == "warning" for each in faults)
        made = Language.of(record.code, record.name or record.code, dict(record) if sound else {})
        if shipped := SHIPPED.each.get(made.code):
            made = replace(shipped, site=dict(shipped.site) | {k: made.site[k] for k in shipped.site if k in made.site})
        known[made.code] = made
    return SHIPPED if known == SHIPPED.each else Languages(known.values())


def _faults(record: LanguageFile, others: Mapping[str, Language]) -> Iterator[Finding]:
    steps = (each for it in others.values() for each in it.steps.items())
    said = {plain(words).casefold(): key for key, words in steps if key not in _NOT_STEPS}
    said |= {word.casefold(): unit for it in others.values() for unit in UNITS for word in it.listed(unit)}
    for section in SECTIONS:
        english = _english().get(section, {})
        for key, words in getattr(record, section).items():
            if section != "equipment" and key not in english:
                message = f'Bivio has no entry "{key}" under {section}, so it is not used'
                yield Finding("unknown-name", key.place, message, nearest(key, english), "warning")
            elif words and record.code in SHIPPED.codes and section != "site":
                yield Finding(
                    "bad-value", key.place, f'in "{record.code}", only the words under "site" can be replaced'
                )
            elif words and (problem := _problem(section, key, words, english[key][0] if english else key, said)):
                yield Finding("bad-value", words.place, problem)


def _problem(section: str, key: str, words: str, english: str, said: dict[str, str]) -> str:
    """`said` has what each step and unit so far means, since none may mean two things."""
    blank = _BRACES if section == "site" else _BLANK
    ours, theirs = (Counter(it for it in blank.findall(each) if it != "$$") for each in (english, words))
    if section == "equipment":  # it may need another of the device's names, but without these two steps would be one
        return f"this must hold {', '.join(ours - theirs)}, as the English does" if set(ours) - set(theirs) else ""
    if ours != theirs and (ours or section != "site"):
        return f"this must hold {' and '.join(ours) or 'no $name'}, as the English does{', and no other' * bool(ours)}"
    is_step = section == "steps" and key not in _NOT_STEPS
    if section == "steps" and key != "plant_edition" and not re.search(r"\w", blank.sub("", words)):
        return "with no words of its own, this would match any step"
    for each in [words] if is_step else split(words) if section == "grammar" and key in UNITS else []:
        if (other := said.setdefault(plain(each).casefold(), key)) != key:
            return f'"{each}" already stands for {other}'
    if section == "grammar" and key == "months" and len(split(words)) != 12:
        return f"twelve months are needed, with commas between, and this has {len(split(words))}"
    if section == "grammar" and key == "contractions":
        wrong = [each for each in split(words) if not re.fullmatch(r"\w+ +\w+['’]? *= *[^=\s][^=]*", each)]
        return f'"{wrong[0]}" is not two words and what they become, as in: de le = du' if wrong else ""
    return ""


def check_languages(book: Rulebook) -> Iterator[Finding]:
    """Each published language has a file. What the file lacks is one warning, not hundreds."""
    lent = _lent(book.library) if book.language_files else {}
    sections = [*book.plants.values(), *book.parts]
    types = {(it.type or "").casefold() for each in sections for it in (*each.layout, *each.apparatus, *each.table)}
    if book.library and any(each.track for each in sections):
        types |= {name for name, each in book.library.equipment.items() if each.ground}
    used = {it for name in lent if name in types and name not in book.equipment for it in lent[name]}
    for code in book.settings.languages:
        if code not in book.languages.codes:
            hint = f"For a file to fill in, run: bivio language {code}"
            yield Finding("unknown-value", code.place, f'there is no language file for "{code}"', hint)
        elif code not in SHIPPED.codes:
            language, english = book.languages[code], SHIPPED["en"]
            wanted = {"steps": english.steps, "grammar": _NEEDED, "site": english.site, "equipment": used}
            lacks = [
                f"{len(missing)} of {len(keys)} under {section}"
                for section, keys in wanted.items()
                if (missing := set(keys) - set(getattr(language, section)))
            ]
            if lacks:
                message = f'English stands in for entries that "{code}" lacks: {", ".join(lacks)}'
                hint = f"To list them, run: bivio language {code}"
                yield Finding("language-file", book.language_files[code].code.place, message, hint, "warning")
    known = {sentence for sentences in lent.values() for sentence in sentences}
    for record in book.language_files.values() if book.library else ():
        for key in (key for key, words in record.equipment.items() if words and " ".join(key.split()) not in known):
            message = "no bundled equipment says this, so its translation is not used"
            yield Finding("unknown-name", key.place, message, nearest(key, known), "warning")


def blank_entries(language: Language, library: Rulebook | None) -> Iterator[str]:
    """The lines of a file that a language has not filled in."""
    for section, entries in _english().items():
        missing = [key for key in entries if key not in getattr(language, section)]
        yield from [f"  {section}:"] * bool(missing)
        for key in missing:
            words, about = entries[key]
            yield from (line for each in about for line in ("", f"    ## {each}"))
            yield from textwrap.wrap(words, 120, initial_indent="    # ", subsequent_indent="    # ")
            yield f"    {key}:"
    seen, heading = set(language.equipment), ["  equipment:"]
    for name, sentences in _lent(library).items():
        if missing := [each for each in sentences if each not in seen]:
            yield from (*heading, "", f"    ## {name}" + (name != "roles") * ". Needed only if a plant has it.")
            yield from (f"    {json.dumps(each, ensure_ascii=False)}:" for each in missing)
            seen, heading = seen | set(missing), []


def blank_file(code: str, name: str, library: Rulebook | None) -> str:
    start = [f"format: {FORMAT}", "language:", f"  code: {code}", f"  name: {json.dumps(name, ensure_ascii=False)}"]
    return _HEAD.format(code=code) + "\n".join([*start, *blank_entries(Language.of(code, name, {}), library), ""])
