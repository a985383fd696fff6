"""Authors' words on their way to a page: in one language, escaped, with abbreviations explained."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable
from typing import Any

from markupsafe import Markup, escape

from bivio.model.wording import Text, capital, fill, foreign, say, shown
from bivio.rulebook.book import Rulebook
from bivio.rulebook.records.behaviour import Provision
from bivio.rulebook.records.documents import Form, Term
from bivio.rulebook.scalar import Scalar

_MARKDOWN = re.compile(r"[^\w ,.']|_")


def for_markdown(words: str) -> Markup:
    """Safe in a heading: no character keeps a meaning in Markdown or HTML."""
    return Markup(_MARKDOWN.sub(lambda found: f"&#{ord(found[0])};", " ".join(words.split())))


def for_script(data: object) -> Markup:
    return Markup(json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c"))


def _is_plain(spelling: str) -> bool:
    """Ordinary words, which are left unmarked: a page would be all dots."""
    return (
        bool(re.fullmatch(r"[^\W\d_]{2,}([ '’-][^\W\d_]+)*", spelling)) and spelling.islower() and spelling[-2] != " "
    )


def distinct(things: Iterable[Any], attribute: str = "") -> list[Any]:
    """jinja2's `unique`, for texts, which cannot be hashed."""
    return list({repr(getattr(thing, attribute, thing)): thing for thing in things}.values())


def as_written(record: Provision) -> list[tuple[str, str]]:
    """A record's logic in the author's own notation."""
    lines = [(name, ", ".join(getattr(record, name, ()))) for name in ("on", "each")]
    lines += [(name, getattr(record, name, None) or "") for name in ("derives", "when", "after", "due")]
    lines += [pair for each in record.requires for pair in (("requires", each.that), ("bypass", each.bypass or ""))]
    lines += [
        (f"case {n}", f"{case.when or 'otherwise'} → {case.value}")
        for n, case in enumerate(getattr(record, "cases", ()), 1)
    ]
    lines += [("then", f"{target}: {value}") for target, value in getattr(record, "then", {}).items()]
    return [(name, " ".join(text.split())) for name, text in lines if text]


def _any_of(words: Iterable[str]) -> re.Pattern[str]:
    longest_first = sorted(words, key=len, reverse=True)
    return re.compile(rf"(?<![\w.])({'|'.join(map(re.escape, longest_first)) or '(?!)'})(?![\w-])")


class Prose:
    def __init__(self, language: str, book: Rulebook) -> None:
        self.language, self.languages, glossary = language, book.languages, book.glossary.values()
        self.terms = {word: term for term in glossary for word in term.spellings(language)}
        self._term = _any_of(word for word in self.terms if not _is_plain(word))
        self._plain_term = _any_of(filter(_is_plain, self.terms))
        self._done: dict[str, Markup] = {}

    def plain(self, text: Text | None) -> str:
        return str(say(text, self.language))

    def shown(self, text: Text | None) -> str:
        """Where no element can mark a missing translation."""
        return str(shown(text, self.language))

    def html(self, text: Text | None, sentence: bool = False) -> Markup:
        words = capital(self.plain(text)) if sentence else self.plain(text)
        return self.marked(text, self.explained(words))

    def unexplained(self, text: Text) -> Markup:
        """For a link, where a tap must follow it and not open an abbreviation."""
        return self.marked(text, escape(capital(self.plain(text))))

    def heading(self, text: Text, as_typed: bool = False) -> Markup:
        return for_markdown(self.shown(text) if as_typed else capital(self.shown(text)))

    def blank_form(self, form: Form) -> Markup:
        return self.html(self.unfilled(form))

    def unfilled(self, form: Form) -> Text:
        def blank(name: str, _: str) -> Text:
            return {"": f"[{self.plain(form.blanks[Scalar(name)].name)}]"}

        return fill(form.text, blank, self.languages)

    def marked(self, text: Text | None, html: Markup) -> Markup:
        if not (other := foreign(text, self.language)):
            return html
        return Markup('<span class="untranslated" lang="{}">{}</span>').format(other, html)

    def explained(self, words: str) -> Markup:
        if words not in self._done:
            parts = self._term.split(" ".join(words.split()))
            self._done[words] = Markup("").join(
                Markup('<abbr title="{}">{}</abbr>').format(" ".join(self.shown(self.terms[part].means).split()), part)
                if n % 2
                else escape(part)
                for n, part in enumerate(parts)
            )
        return self._done[words]

    def spaced(self, words: str) -> Markup:
        """Spaces at its ends are kept, since a blank or a link may stand beside it."""
        return " " * words.startswith(" ") + self.explained(words) + " " * bool(words.strip() and words[-1] == " ")

    def terms_in(self, page: str) -> list[tuple[str, Term]]:
        """Each as the page first spells it."""
        shown = re.sub(r"(?s)<script.*?</script>|<code>.*?</code>|<[^>]+>", " ", page)
        words = [*re.findall(r">([^<>]+)</abbr>", page), *self._plain_term.findall(shown)]
        first = {self.terms[word].term: word for word in reversed(words) if word in self.terms}
        return [(word, self.terms[word]) for word in sorted(first.values(), key=str.casefold)]
