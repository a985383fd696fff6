from __future__ import annotations

from argparse import Namespace

from gherkin.dialect import DIALECTS

from bivio.cli.console import Console
from bivio.features.keywords import keywords
from bivio.model.wording import say
from bivio.scenarios.case import keyword_for
from bivio.scenarios.listing import holds_all, steps_of
from bivio.scenarios.vocabulary import Act


def run(arguments: Namespace, console: Console) -> int:
    language, listed = console.language(arguments.language), []
    # A language that Gherkin lacks is written under English keywords.
    spoken = {
        kind: keywords(language if language in DIALECTS else "en", (kind,))[0] for kind in ("given", "when", "then")
    }
    for installation in console.installations(arguments.plant, arguments.edition):
        model, lines = installation.model, []
        for meaning in steps_of(installation):
            if holds_all(" ".join(meaning.words.values()), arguments.words):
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
