from __future__ import annotations

import unicodedata
from argparse import Namespace

from gherkin.dialect import DIALECTS

from bivio.cli.console import Console
from bivio.features.keywords import keywords
from bivio.model.wording import phrase, say
from bivio.rulebook.scalar import plain
from bivio.scenarios import phrases
from bivio.scenarios.case import keyword_for
from bivio.scenarios.vocabulary import Act, Expire, Flow, Meaning, waiting


def _bare(text: str) -> str:
    letters = unicodedata.normalize("NFD", plain(text).casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def run(arguments: Namespace, console: Console) -> int:
    language, wanted = console.language(arguments.language), [_bare(word) for word in arguments.words]
    languages, listed = console.base.book.languages, []
    # A language that Gherkin lacks is written under English keywords.
    spoken = {
        kind: keywords(language if language in DIALECTS else "en", (kind,))[0] for kind in ("given", "when", "then")
    }
    dots = {"": "..."}
    common: list[Meaning] = [waiting(300, prescribed, languages) for prescribed in (False, True)]
    common += [Flow(phrase(words, languages, x=dots, column=dots), kind) for kind, words in phrases.FLOW.items()]
    for installation in console.installations(arguments.plant, arguments.edition):
        model, lines = installation.model, []
        meanings = [each for each in installation.vocabulary.meanings if not isinstance(each, Expire)]
        for meaning in sorted(
            [*meanings, *common],
            key=lambda each: "gwt".index(keyword_for(each)[0]),
        ):
            if all(word in _bare(" ".join(meaning.words.values())) for word in wanted):
                keyword, text = spoken[keyword_for(meaning)], say(meaning.words, language)
                form = meaning.action.form if isinstance(meaning, Act) else None
                lines += [f"  {keyword} {text}", *(f"    | {blank} | ... |" for blank in (form.blanks if form else ()))]
                listed.append({"plant": model.plant.id, "edition": model.edition.id, "keyword": keyword, "text": text})
        if lines:
            opening = say(console.base.installations.opening_of(model).words, language)
            console.show(f"# {model.id}", f"{spoken['given']} {opening}", *lines, "")
    if not listed:
        console.show("No step holds all those words.")
    return console.finish(0 if listed else 1, steps=listed)
