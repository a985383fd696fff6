"""Dates and durations as people write them. The day comes first."""

from __future__ import annotations

import re
from datetime import date

MONTHS = {
    "en": "January February March April May June July August September October November December",
    "it": "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
}
# seconds, then the singular and plural in each language
UNITS = (
    (86400, {"en": ("day", "days"), "it": ("giorno", "giorni")}),
    (3600, {"en": ("hour", "hours"), "it": ("ora", "ore")}),
    (60, {"en": ("minute", "minutes"), "it": ("minuto", "minuti")}),
    (1, {"en": ("second", "seconds"), "it": ("secondo", "secondi")}),
)
_SECONDS = {"s": 1, "min": 60, "h": 3600} | {
    word: seconds for seconds, names in UNITS for words in names.values() for word in words
}
_MONTH = {
    name.casefold()[:length]: number
    for names in MONTHS.values()
    for number, name in enumerate(names.split(), 1)
    for length in (3, None)
}


def parse_date(text: str) -> date:
    try:
        if found := re.fullmatch(r"(\d{4})[-/](\d\d?)[-/](\d\d?)", text):
            return date(int(found[1]), int(found[2]), int(found[3]))
        if found := re.fullmatch(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4})", text):
            return date(int(found[3]), int(found[2]), int(found[1]))
        if found := re.fullmatch(r"(\d\d?)[°º]?[ -]+(\w+)\.?[ -]+(\d{4})", text):
            return date(int(found[3]), _MONTH[found[2].casefold()], int(found[1]))
    except (KeyError, ValueError):
        pass
    raise ValueError(f'"{text}" is not a date: write it day first, as 29/06/1989, or as 1989-06-29')


def parse_duration(text: str) -> int:
    found = re.fullmatch(r"(\d{1,6}) *([a-z]+)", text.casefold())
    if not found or found[2] not in _SECONDS or not int(found[1]):
        raise ValueError(f'"{text}" is not a length of time, such as 10 seconds, 5 minutes or 30 days')
    return int(found[1]) * _SECONDS[found[2]]


def say_date(day: date, language: str) -> str:
    return f"{day.day} {MONTHS[language].split()[day.month - 1]} {day.year}"


def say_duration(seconds: int, language: str) -> str:
    size, names = next(unit for unit in UNITS if seconds % unit[0] == 0)
    return f"{seconds // size} {names[language][seconds != size]}"
