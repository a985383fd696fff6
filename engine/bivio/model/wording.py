"""Authors' sentences with their $names filled in."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import TypeAlias

from bivio.rulebook.records.fields import ANY_LANGUAGE, LANGUAGES

Text: TypeAlias = Mapping[str, str]
"""Words by language. A missing language is a missing translation."""
_Sentences: TypeAlias = tuple[tuple[str, str], ...]

_KEPT = 32768
_BLANK = re.compile(r"\$(\$|[^\W\d]\w*(?:\.[^\W\d]\w*)*)")
_DOLLAR: Text = {ANY_LANGUAGE: "$"}
# Italian joins a preposition to the article after it: "di" + "il segnale" is "del segnale".
_PREPOSITION = re.compile(r"\b(di|a|da|in|su) $", re.IGNORECASE)
_PREPOSITIONS = ("i ", "a ", "A ", "n ", "u ")  # their endings: a quick test before the pattern
_ARTICLE = re.compile(r"(?:il|lo|la|i|gli|le) |l['’]")
_STEMS = {"di": "de", "in": "ne"}
_ENDINGS = {"il ": "l ", "i ": "i ", "gli ": "gli "}


def say(text: Text | None, language: str) -> str:
    """The words in one language, falling back on another."""
    if not text:
        return ""
    return text.get(language) or text.get(ANY_LANGUAGE) or next(iter(text.values()))


def translated(text: Text, language: str) -> bool:
    return language in text or ANY_LANGUAGE in text


def capital(words: str) -> str:
    """As the start of a sentence. A label such as "d104" is left alone."""
    return words[:1].upper() + words[1:] if words.partition(" ")[0].replace("'", "").isalpha() else words


def fill(text: Text, blank: Callable[[str, str], Text]) -> Text:
    """`blank` is given each name, with the sentence that holds it, and returns its words."""
    sentences = tuple(text.items())
    blanks = [tuple(blank(name, text[language]).items()) for name, language in _names(sentences)]
    return _filled(sentences, *blanks)


@lru_cache(maxsize=_KEPT)
def _pieces(words: str) -> tuple[str, _Sentences]:
    """The opening words, then each blank's name with the words that follow it."""
    opening, *rest = _BLANK.split(words)
    return str(opening), tuple(zip(rest[::2], rest[1::2], strict=True))


@lru_cache(maxsize=_KEPT)
def _names(sentences: _Sentences) -> tuple[tuple[str, str], ...]:
    """Each blank, with the first language that uses it."""
    names: dict[str, str] = {}
    for language, words in sentences:
        for name, _ in _pieces(words)[1]:
            names.setdefault(name, language)
    return tuple(each for each in names.items() if each[0] != "$")


@lru_cache(maxsize=_KEPT)
def _filled(sentences: _Sentences, *blanks: _Sentences) -> Text:
    """Remembered, because editions and variants of a plant say most things alike."""
    known = {"$": _DOLLAR} | {name: dict(words) for (name, _), words in zip(_names(sentences), blanks, strict=True)}
    text = dict(sentences)
    if "$" in text.get(ANY_LANGUAGE, ""):
        text = dict.fromkeys(LANGUAGES, text[ANY_LANGUAGE])
    for language, words in text.items():
        sentence, pieces = _pieces(words)
        for name, following in pieces:
            inserted = say(known[name], language)
            joins = language == "it" and sentence.endswith(_PREPOSITIONS)
            sentence = (_join_italian(sentence, inserted) if joins else sentence + inserted) + following
        text[language] = sentence
    return text


def phrase(text: Text, **blanks: Text) -> Text:
    return fill(text, lambda name, _: blanks[name])


def _join_italian(before: str, after: str) -> str:
    article = _ARTICLE.match(after)
    preposition = article and _PREPOSITION.search(before[-4:])
    if not article or not preposition:
        return before + after
    stem = _STEMS.get(preposition[1].lower(), preposition[1])
    stem = stem.capitalize() if preposition[1][0].isupper() else stem
    ending = _ENDINGS.get(article[0], "l" + article[0])
    return before[: -len(preposition[0])] + stem + ending + after[article.end() :]
