"""Dates and durations as people write them. The day comes first."""

from __future__ import annotations

import re
from datetime import date
from functools import lru_cache
from string import Template

from bivio.rulebook.languages import SHIPPED, Languages

UNITS = {"day": 86400, "hour": 3600, "minute": 60, "second": 1}


def _month(word: str, languages: Languages) -> int:
    """By its name, or by three letters or more that start no other."""
    months = [(name.casefold(), n) for it in languages.each.values() for n, name in enumerate(it.listed("months"), 1)]
    word = word.casefold()
    (number,) = {n for name, n in months if name == word} or {
        n for name, n in months if word[2:] and name.startswith(word)
    }
    return number


def parse_date(text: str, languages: Languages = SHIPPED) -> date:
    blanks = {"day": r"(?P<day>\d\d?)", "month": r"(?P<month>.+?)", "year": r"(?P<year>\d{4})"}
    forms = [r"(?P<day>\d\d?)(?:[°º.]|[a-z]{2})?[ -]+(?P<month>\w+)\.?[ -]+(?P<year>\d{4})"]
    forms += [
        re.sub(r"\\\$(day|month|year)", lambda it: blanks[it[1]], re.escape(each.grammar["date"]))
        for each in languages.each.values()
        if "date" in each.grammar
    ]
    try:
        if found := re.fullmatch(r"(\d{4})[-/](\d\d?)[-/](\d\d?)", text):
            return date(int(found[1]), int(found[2]), int(found[3]))
        if found := re.fullmatch(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4})", text):
            return date(int(found[3]), int(found[2]), int(found[1]))
        if found := next(filter(None, (re.fullmatch(form, text) for form in forms)), None):
            return date(int(found["year"]), _month(found["month"], languages), int(found["day"]))
    except ValueError:
        pass
    raise ValueError(f'"{text}" is not a date: write it day first, as 29/06/1989, or as 1989-06-29')


@lru_cache(maxsize=4)
def _units(languages: Languages) -> dict[str, int]:
    return {word.casefold(): seconds for unit, seconds in UNITS.items() for word in languages.listed(unit)}


def parse_duration(text: str, languages: Languages = SHIPPED) -> int:
    found = re.fullmatch(r"(\d{1,6}) *(\D+)", text.casefold())
    if not found or found[2] not in _units(languages) or not int(found[1]):
        raise ValueError(f'"{text}" is not a length of time, such as 10 seconds, 5 minutes or 30 days')
    return int(found[1]) * _units(languages)[found[2]]


def date_text(day: date, languages: Languages = SHIPPED) -> dict[str, str]:
    """In each language that has the words."""
    return {
        code: Template(it.grammar["date"]).safe_substitute(day=day.day, month=months[day.month - 1], year=day.year)
        for code, it in languages.each.items()
        if "date" in it.grammar and (months := it.listed("months"))
    }


@lru_cache(maxsize=1024)
def duration_text(seconds: int, languages: Languages = SHIPPED) -> dict[str, str]:
    """In each language that has the words."""
    unit, size = next(each for each in UNITS.items() if seconds % each[1] == 0)
    forms = {code: language.listed(unit)[:2] for code, language in languages.each.items()}
    return {code: f"{seconds // size} {words[0 if seconds == size else -1]}" for code, words in forms.items() if words}


def say_duration(seconds: int, language: str) -> str:
    """For a message, in a language that comes with Bivio."""
    return duration_text(seconds)[language]
