"""Authors' sentences with their $names filled in."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import TypeAlias

from bivio.rulebook.languages import SHIPPED, Language, Languages
from bivio.rulebook.records.fields import ANY_LANGUAGE, FORMERLY

Text: TypeAlias = Mapping[str, str]
"""Words by language. A missing language is a missing translation."""
_Sentences: TypeAlias = tuple[tuple[str, str], ...]

_KEPT = 32768
_BLANK = re.compile(r"\$(\$|[^\W\d]\w*(?:\.[^\W\d]\w*)*)")
_DOLLAR: Text = {ANY_LANGUAGE: "$"}
_FORMS = re.compile(r"\$\(([^()|]*(?:\|[^()|]*)+)\)")


class BuiltIn(dict[str, str]):
    """A step that belongs to no equipment, by its key in a language file."""

    def __init__(self, key: str) -> None:
        super().__init__(SHIPPED.step(key))
        self.key = key


class _Mixed(str):
    """A sentence that holds a name for which there was no translation."""

    other: str


def say(text: Text | None, language: str) -> str:
    """The words in one language, falling back on another."""
    if not text:
        return ""
    return text.get(language) or text.get(ANY_LANGUAGE) or next(iter(text.values()))


def foreign(text: Text | None, language: str) -> str:
    """The language that `say` falls back on, for all the words or some, if it does."""
    if not text:
        return ""
    words = text.get(language) or text.get(ANY_LANGUAGE)
    return next(iter(text)) if words is None else words.other if isinstance(words, _Mixed) else ""


def translated(text: Text, language: str) -> bool:
    return not foreign(text, language)


def shown(text: Text | None, language: str) -> str:
    """For plain text, where a missing translation must still be seen."""
    other = foreign(text, language)
    return f"{say(text, language)} [{other}]" if other else say(text, language)


def _marked(words: str, other: str) -> str:
    if not other:
        return words
    mixed = _Mixed(words)
    mixed.other = other
    return mixed


def reworded(text: Text, change: Callable[[str], str]) -> Text:
    return {language: _marked(change(words), foreign(text, language)) for language, words in text.items()}


def either(texts: Sequence[Text]) -> Text:
    if len(texts) == 1:
        return texts[0]
    languages = dict.fromkeys(language for text in texts for language in text)
    return {language: " / ".join(say(text, language) for text in texts) for language in languages}


def capital(words: str) -> str:
    """As the start of a sentence. A label such as "d104" is left alone."""
    return words[:1].upper() + words[1:] if words.partition(" ")[0].replace("'", "").isalpha() else words


def fill(text: Text, blank: Callable[[str, str], Text], languages: Languages = SHIPPED) -> Text:
    """`blank` is given each name, with the sentence that holds it, and returns its words."""
    sentences = tuple(text.items())
    blanks = [tuple(blank(name, text[language]).items()) for name, language in _names(sentences)]
    return _filled(languages, sentences, *blanks)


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
        if _FORMS.search(words):
            names.setdefault("self", language)
    return tuple(each for each in names.items() if each[0] != "$")


@lru_cache(maxsize=_KEPT)
def _filled(languages: Languages, sentences: _Sentences, *blanks: _Sentences) -> Text:
    """Remembered, because editions and variants of a plant say most things alike."""
    known = {"$": _DOLLAR} | {name: dict(words) for (name, _), words in zip(_names(sentences), blanks, strict=True)}
    text = dict(sentences)
    if "$" in text.get(ANY_LANGUAGE, ""):
        text = dict.fromkeys(languages.codes, text[ANY_LANGUAGE])
    for key in (key for words in blanks for key, _ in words if key.endswith(FORMERLY)):
        if same := text.get(key.removesuffix(FORMERLY)):
            text.setdefault(key, same)
    for key, words in text.items():
        code = key.removesuffix(FORMERLY)
        language, other = languages.each.get(code), ""
        sentence, pieces = _pieces(words)
        for name, following in pieces:
            if not (inserted := known[name].get(key)) or isinstance(inserted, _Mixed):
                inserted, other = inserted or say(known[name], code), other or foreign(known[name], code)
            sentence = (
                language.joined(sentence, inserted) if language and language.contractions else sentence + inserted
            ) + following
        if "$(" in sentence:
            sentence = _agreeing(sentence, say(known.get("self"), code), language)
        text[key] = _marked(sentence, other) if other else sentence
    return text


def _agreeing(sentence: str, name: str, language: Language | None) -> str:
    number = language.form_for(name) if language else 0
    return _FORMS.sub(lambda found: (forms := found[1].split("|"))[number % len(forms)], sentence)


def phrase(text: Text, languages: Languages = SHIPPED, /, **blanks: Text) -> Text:
    own = languages.step(text.key) if isinstance(text, BuiltIn) else text
    return fill(own, lambda name, _: blanks[name], languages)
