"""The languages that a rulebook is written in: the two that come with Bivio, and those that its own files add."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cached_property

import yaml

from bivio import files
from bivio.rulebook.scalar import straighten

FOLDER = files.SITE / "languages"
CODE = re.compile(r"[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2})?")
SECTIONS = ("steps", "grammar", "site", "equipment")


def split(words: str, mark: str = ",") -> list[str]:
    return [each.strip() for each in words.split(mark) if each.strip()]


@dataclass(frozen=True, eq=False)
class Language:
    """A language file, less the entries that were left empty."""

    code: str
    name: str
    steps: Mapping[str, str]
    grammar: Mapping[str, str]
    site: Mapping[str, str]
    equipment: Mapping[str, str]

    @classmethod
    def of(cls, code: str, name: str, sections: Mapping[str, Mapping[str, str]]) -> Language:
        filled = (
            {" ".join(key.split()): " ".join(words.split()) for key, words in sections.get(each, {}).items() if words}
            for each in SECTIONS
        )
        return cls(str(code), str(name), *filled)

    def listed(self, key: str) -> list[str]:
        return split(straighten(self.grammar.get(key, "")))

    @cached_property
    def contractions(self) -> dict[tuple[str, ...], str]:
        pairs = (each.split("=") for each in self.listed("contractions"))
        return {tuple(words.casefold().split()): joined.strip() for words, joined in pairs}

    @cached_property
    def _joining(self) -> tuple[str, ...]:
        return tuple({f"{word} " for word, _ in self.contractions})

    def joined(self, before: str, name: str) -> str:
        """In Italian, "di " and "il segnale" are "del segnale"."""
        last = re.search(r"(?<!\w)(\w+) $", before[-24:]) if before[-24:].casefold().endswith(self._joining) else None
        first = last and re.match(r"\w+['’ ]", name)
        if not (last and first and (made := self.contractions.get((last[1].casefold(), straighten(first[0]).strip())))):
            return before + name
        made = made[0].upper() + made[1:] if last[1][0].isupper() else made
        return (
            before[: -len(last[0])]
            + (made[:-1] + first[0][-1] if made[-1] == "'" else f"{made} ")
            + name[first.end() :]
        )

    def form_for(self, name: str) -> int:
        """Which of the forms in $(o|a) agrees with a name."""
        word = straighten(name).casefold().partition(" ")[0]
        kinds = map(split, straighten(self.grammar.get("agreement", "")).casefold().split(";"))
        return next((n for n, kind in enumerate(kinds) if any(fnmatchcase(word, each) for each in kind)), 0)

    def prohibits(self, title: str) -> bool:
        return any(fnmatchcase(straighten(title).casefold(), each.casefold()) for each in self.listed("prohibitions"))


class Languages:
    """English comes first, and is what the others fall back on."""

    def __init__(self, each: Iterable[Language]) -> None:
        self.each = {language.code: language for language in each}
        self.codes = tuple(self.each)
        articles = (
            re.escape(it[:-1]) + "['’]" if it[-1] == "'" else re.escape(it) + " " for it in self.listed("articles")
        )
        self._article = re.compile(f"^(?:{'|'.join(articles)})")
        self.either = "|".join(map(re.escape, self.listed("or")))  # a pattern
        self._steps: dict[str, dict[str, str]] = {}

    def __getitem__(self, code: str) -> Language:
        return self.each[code]

    def listed(self, key: str) -> list[str]:
        """In all of them, since one feature may mix languages."""
        return list(dict.fromkeys(word for language in self.each.values() for word in language.listed(key)))

    def step(self, key: str) -> Mapping[str, str]:
        if key not in self._steps:
            self._steps[key] = {code: it.steps[key] for code, it in self.each.items() if key in it.steps}
        return self._steps[key]

    def bare(self, name: str) -> str:
        """Without its article."""
        return self._article.sub("", name)

    def site_words(self, code: str) -> dict[str, str]:
        """What a language lacks is given in English, and marked so."""
        own = self[code].site
        return {key: own.get(key) or f"{words} [en]" for key, words in self["en"].site.items()}


def _shipped(code: str) -> Language:
    """Every command reads these, so they are checked by a test and not here."""
    text = (FOLDER / f"{code}.yaml").read_text(encoding="utf-8")
    record = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))["language"]
    return Language.of(code, record["name"], record)


SHIPPED = Languages(map(_shipped, ("en", "it")))
