from __future__ import annotations

import unicodedata
from argparse import Namespace

from bivio.cli.console import Console
from bivio.model.wording import phrase, say
from bivio.rulebook.scalar import plain
from bivio.scenarios import phrases
from bivio.scenarios.case import keyword_for
from bivio.scenarios.vocabulary import Act, Expire, Flow, waiting

_KEYWORDS = {
    "en": {"given": "Given", "when": "When", "then": "Then"},
    "it": {"given": "Dato", "when": "Quando", "then": "Allora"},
}
_FLOWS = [Flow(phrase(words, x={"": "..."}, column={"": "..."}), kind) for kind, words in phrases.FLOW.items()]


def _bare(text: str) -> str:
    letters = unicodedata.normalize("NFD", plain(text).casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def run(arguments: Namespace, console: Console) -> int:
    language, wanted = console.language(arguments.language), [_bare(word) for word in arguments.words]
    listed = []
    for installation in console.installations(arguments.plant, arguments.edition):
        model, lines = installation.model, []
        meanings = [each for each in installation.vocabulary.meanings if not isinstance(each, Expire)]
        for meaning in sorted(
            [*meanings, waiting(300), waiting(300, prescribed=True), *_FLOWS],
            key=lambda each: "gwt".index(keyword_for(each)[0]),
        ):
            if all(word in _bare(" ".join(meaning.words.values())) for word in wanted):
                keyword, text = _KEYWORDS[language][keyword_for(meaning)], say(meaning.words, language)
                form = meaning.action.form if isinstance(meaning, Act) else None
                lines += [f"  {keyword} {text}", *(f"    | {blank} | ... |" for blank in (form.blanks if form else ()))]
                listed.append({"plant": model.plant.id, "edition": model.edition.id, "keyword": keyword, "text": text})
        if lines:
            opening = say(console.base.installations.opening_of(model).words, language)
            console.show(f"# {model.id}", f"{_KEYWORDS[language]['given']} {opening}", *lines, "")
    if not listed:
        console.show("No step holds all those words.")
    return console.finish(0 if listed else 1, steps=listed)
