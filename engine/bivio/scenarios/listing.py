"""The steps that an author is offered, by `bivio steps` and in the editor."""

from __future__ import annotations

import unicodedata
from functools import lru_cache

from bivio.model.wording import phrase
from bivio.rulebook.scalar import plain
from bivio.scenarios import phrases
from bivio.scenarios.case import keyword_for
from bivio.scenarios.installation import Installation
from bivio.scenarios.vocabulary import Expire, Flow, Meaning, waiting

DOTS = "..."  # where the author goes on


def steps_of(installation: Installation) -> list[Meaning]:
    """Given, then When, then Then."""
    languages, dots = installation.model.languages, {"": DOTS}
    steps: list[Meaning] = [each for each in installation.vocabulary.meanings if not isinstance(each, Expire)]
    steps += [waiting(300, prescribed, languages) for prescribed in (False, True)]
    steps += [Flow(phrase(words, languages, x=dots, column=dots), kind) for kind, words in phrases.FLOW.items()]
    return sorted(steps, key=lambda each: "gwt".index(keyword_for(each)[0]))


def holds_all(text: str, words: list[str]) -> bool:
    """Whatever their accents and letter case."""
    return all(_bare(word) in _bare(text) for word in words)


@lru_cache(maxsize=32768)
def _bare(text: str) -> str:
    letters = unicodedata.normalize("NFD", plain(text).casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
