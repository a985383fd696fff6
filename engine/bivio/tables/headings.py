"""What a column's heading means, in English or Italian."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

KEYS = ("route", "from", "to")
COLUMNS = (*KEYS, "sections", "points", "conflicts")
IGNORE, ASIDE = "ignore", "aside"  # aside: about a flank or an overlap, but not what is locked for it
FLANK, OVERLAP = "flank", "overlap"
ROLES = (*COLUMNS, "normal", "reverse", FLANK, OVERLAP, IGNORE)
CHOSEN, PLAIN, USUAL, VAGUE = range(4)  # of two columns with one role, the lower rank is read


class Meaning(NamedTuple):
    role: str = ""
    rank: int = VAGUE


def _phrases(*parts: str) -> list[str]:
    """Every way to take one choice from each part."""
    return [f"{a} {b}" for a in parts[0].split("|") for b in _phrases(*parts[1:])] if parts else [""]


_POINTS = "points|point|switches|switch|turnouts|turnout|deviatoi|deviatoio|dev|scambi|scambio"
_SECTIONS = "sections|section|track circuits|track circuit|track sections|tracks|tc|tcs|cdb|circuiti di binario|sezioni"
_NORMAL, _REVERSE = "normal|normale|normali", "reverse|reversed|rovescio|rovescia|rovesci"
_IN_LIE = "|set|locked|required|set and locked|in|in posizione"
_WORDS = {
    PLAIN: {
        "route": _phrases("route|routes|itinerario|itinerari"),
        "from": _phrases("from|da|origine|inizio|partenza"),
        "to": _phrases("to|a|fine|destinazione|arrivo|termine"),
        "sections": _phrases("sections|section|sezioni|sezione|cdb|circuiti|circuiti di binario|tratti"),
        "points": _phrases("points|point|deviatoi|deviatoio|scambi|scambio"),
        "conflicts": _phrases("conflicts|conflict|conflitti|incompatibili|incompatibilità|itinerari incompatibili"),
    },
    USUAL: {
        "route": _phrases("route|itinerario", "no|nr|n|number|name|id|ref|numero|nome")
        + _phrases("n|no|nr|num|numero|nome|codice", "itinerario|itin")
        + _phrases("itin|istradamento|instradamento"),
        "from": _phrases("entry|entrance|start|starting|origin|source|from", "|signal|sig")
        + _phrases("signal", "from|entry|start")
        + _phrases("segnale|punto", "|di", "origine|inizio|iniziale|partenza|da")
        + _phrases("segnale d'origine|punto d'origine|da segnale|dal segnale"),
        "to": _phrases("exit|end|destination|dest|target|to", "|signal|sig")
        + _phrases("signal", "to|exit|end")
        + _phrases("segnale|punto", "|di", "fine|finale|arrivo|destinazione|termine|a")
        + _phrases("segnale d'arrivo|punto d'arrivo|a segnale|al segnale"),
        "sections": _phrases(_SECTIONS, "|clear|free|required|required clear|in order|in route|liberi|libere|percorsi")
        + _phrases("circuito|circuito di binario|train detection|route sections|tvd sections|sezioni di binario"),
        "points": _phrases(_POINTS, "|set|locked|required|set and locked|position|positions|lie|lies|setting|settings")
        + _phrases("route|posizione|posizione dei|posizione degli", _POINTS)
        + _phrases(_POINTS, "di percorso|percorsi|comandati|no|number|name"),
        "normal": _phrases(_POINTS, _IN_LIE, _NORMAL) + _phrases(_NORMAL, _POINTS) + _phrases(_POINTS, "n|+"),
        "reverse": _phrases(_POINTS, _IN_LIE, _REVERSE) + _phrases(_REVERSE, _POINTS) + _phrases(_POINTS, "r|-"),
        "conflicts": _phrases("conflicting|opposing|incompatible|excluded|locked out", "|routes|route")
        + _phrases("conflicts with|routes locked|routes locked out|route conflicts|locks out|exclusions")
        + _phrases("|itinerari", "in conflitto|esclusi|antagonisti|incompatibile con|incompatibili con"),
    },
    VAGUE: {
        "route": _phrases("no|nr|number|name|id|ref|numero|nome"),
        "from": _phrases("signal|segnale"),
        "normal": _phrases(_IN_LIE, _NORMAL),
        "reverse": _phrases(_IN_LIE, _REVERSE),
    },
}
_FLANK = re.compile(r"\b(flank|fianco|fianchi|lateral[ei])")
_OVERLAP = re.compile(r"\b(overlap|overrun|zona d(i |')uscita|(dev\S*|cdb) di uscita)")
_HOLDS = {  # the first that a heading of either kind matches
    ASIDE: r"signals?|segnal[ei]|length|distance|lunghezza|m|metres|time|timer|release|tempo|notes?|remarks?|routes?",
    "normal": rf"{_NORMAL}|n$",
    "reverse": rf"{_REVERSE}|r$",
    "points": _POINTS,
    "sections": f"{_SECTIONS}|track|circuiti",
}


@lru_cache(maxsize=4096)
def key(heading: str) -> str:
    """Letters and digits, and a sign that ends the heading."""
    sign = re.search(r"(?:^|[ (])([+-])\)?$", heading.strip())
    return re.sub(r"[\W_º]", "", unicodedata.normalize("NFD", heading.casefold())) + (sign[1] if sign else "")


_KNOWN = {
    key(phrase): Meaning(role, rank)
    for rank, roles in reversed(_WORDS.items())
    for role, phrases in roles.items()
    for phrase in phrases
}


def is_aside(heading: str) -> bool:
    """It is about flank protection or an overlap, and not the route's own way."""
    return bool(protection_in(heading)[0])


@lru_cache(maxsize=4096)
def protection_in(heading: str) -> tuple[str, str]:
    """The role of such a column, and what its heading says that it holds."""
    text = heading.casefold()
    said = [holds for holds, words in _HOLDS.items() if re.search(rf"\b({words})\b", text)]
    holds = "" if said in (["points", "sections"], []) else said[0]
    flank, overlap = bool(_FLANK.search(text)), bool(_OVERLAP.search(text))
    if not (flank or overlap):
        return "", holds
    if holds == ASIDE or (flank and holds == "sections"):
        return ASIDE, holds
    return OVERLAP if overlap and not (flank and holds) else FLANK, holds


def columns_among(roles: Iterable[str]) -> set[str]:
    return {"points" if role in ("normal", "reverse") else role for role in roles} & set(COLUMNS)


class Headings:
    def __init__(self, chosen: Mapping[str, str]) -> None:
        """`chosen` is the user's role for a heading or a column's letter."""
        self.chosen = {key(heading) or heading: role for heading, role in chosen.items()}
        self.unused = {key(heading) or heading: heading for heading in chosen}

    def choice(self, *names: str) -> str:
        for name in (key(each) or each for each in names):
            if name in self.chosen:
                self.unused.pop(name, None)
                return self.chosen[name]
        return ""

    def exactly(self, heading: str) -> Meaning:
        if (role := self.chosen.get(key(heading) or heading)) and not re.fullmatch("[A-Z]{1,2}", heading):
            return Meaning(role, CHOSEN)
        return _KNOWN.get(key(heading), Meaning())

    def loosely(self, heading: str) -> Meaning:
        """Also with a number or a footnote, as in "Section 2". Too loose to tell a header from a route."""
        exact = self.exactly(heading)
        letters = re.sub("[^a-z]", "", key(heading))
        if exact.role or len(letters) < 2:
            return exact
        loose = _KNOWN.get(letters, exact)
        numbered = loose.role in KEYS and heading[-1].isdecimal()  # "Route 2" may head a matrix
        return Meaning(loose.role) if numbered else loose
