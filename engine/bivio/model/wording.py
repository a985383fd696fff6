"""Authors' sentences with their $names filled in."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import TypeAlias

from bivio.rulebook.records.fields import ANY_LANGUAGE, LANGUAGES

Text: TypeAlias = Mapping[str, str]
"""Words by language. A missing language is a missing translation."""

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


@cache
def _pieces(words: str) -> tuple[str, tuple[tuple[str, str], ...]]:
    """The opening words, then each blank's name with the words that follow it."""
    opening, *rest = _BLANK.split(words)
    return str(opening), tuple(zip(rest[::2], rest[1::2], strict=True))


def fill(text: Text, blank: Callable[[str, str], Text]) -> Text:
    """`blank` is given each name, with the sentence that holds it, and returns its words."""
    if ANY_LANGUAGE in text and "$" in text[ANY_LANGUAGE]:
        text = dict.fromkeys(LANGUAGES, text[ANY_LANGUAGE])
    filled, known = {}, {"$": _DOLLAR}
    for language, words in text.items():
        sentence, blanks = _pieces(words)
        for name, following in blanks:
            if name not in known:
                known[name] = blank(name, words)
            inserted = known[name].get(language) or say(known[name], language)
            joins = language == "it" and sentence.endswith(_PREPOSITIONS)
            sentence = (_join_italian(sentence, inserted) if joins else sentence + inserted) + following
        filled[language] = sentence
    return filled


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
