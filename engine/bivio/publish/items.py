"""The words of a checklist's items as HTML. A part that depends on a choice holds every value; a run shows one."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache

from markupsafe import Markup, escape

from bivio.checklists.checklist import Callee, Checklist, Item, Way
from bivio.checklists.line import Line
from bivio.checklists.wording import Blank, as_an_answer, brief, deciding, labelled, with_blanks
from bivio.model.wording import Text, capital, say
from bivio.publish.prose import Prose
from bivio.rulebook.dates import duration_text
from bivio.scenarios.vocabulary import Wait

_SPELT_OUT = 3  # with more values than this, a blank shows the choice's name
_UNBROKEN = '<span class="unbroken">{}</span>'


def _either(words: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(words))
    return " / ".join(distinct) if len(distinct) <= 4 else "…"


def _capitalised(pieces: list[str | Blank]) -> list[str | Blank]:
    """Only once the blanks are found, since a choice's value may be the first word."""
    if not pieces:
        return []
    first, *rest = pieces
    if isinstance(first, str):
        return [capital(first), *rest]
    alternatives = [each._replace(words=_capitalised(each.words)) for each in first.alternatives]
    return [Blank(capital(first.name), alternatives), *rest]


def _unbroken(html: Markup) -> Markup:
    """A line must not end inside a route's name, such as 1-2."""
    return Markup(
        re.sub(r"<[^>]*>|(\b\w{1,3}-\w{1,3}\b)", lambda it: _UNBROKEN.format(it[1]) if it[1] else it[0], html)
    )


class Items:
    def __init__(self, checklist: Checklist, prose: Prose) -> None:
        self.checklist, self.prose, self.language = checklist, prose, prose.language
        self.languages = checklist.model.languages
        # Each stands on several pages.
        for name in ("thing", "state", "answer", "how", "role", "role_changes", "passed_on"):
            setattr(self, name, cache(getattr(self, name)))

    def sentence(self, line: Line, opens: bool = True) -> Markup:
        return self.html({n: step.meaning.words for n, step in line.under.items()}, opens)

    def sign(self, line: Line) -> Markup:
        """For a card, before any choice is made: "the front / rear lamp of A / B is dark"."""
        texts = [step.meaning.words for step in line.under.values()]
        wordings = list(dict.fromkeys(tuple(say(text, self.language).split()) for text in texts))
        sentences = (
            " ".join(map(_either, zip(*(it for it in wordings if len(it) == length), strict=True)))
            for length in dict.fromkeys(map(len, wordings))
        )
        return self.prose.marked(texts[0], escape(capital(re.sub(r"…( …)+", "…", " / ".join(sentences)))))

    def thing(self, line: Line) -> Markup:
        return self.html({n: brief(step).thing for n, step in line.under.items()}, opens=True)

    def state(self, line: Line) -> Markup:
        return self.html({n: brief(step).state or {} for n, step in line.under.items()})

    def answer(self, line: Line) -> Markup:
        return self.html({n: brief(step).state or {} for n, step in line.under.items()}, answers=True)

    def how(self, line: Line) -> Markup:
        return self.html({n: action.how or {} for n, action in line.actions.items()}, opens=True)

    def role(self, item: Item) -> Markup:
        """Nothing where the order is a sentence that says who."""
        actions, roles = item.line.actions if item.line else {}, self.checklist.model.roles
        return self.html({n: roles[it.role].name for n, it in actions.items() if it.role and it.order}, opens=True)

    def role_changes(self, item: Item) -> bool:
        """On any way here, someone else acted last."""

        def roles(each: Item) -> set[str | None]:
            return {action.role for action in each.line.actions.values()} if each.line else set()

        before = [item]
        for later in before:
            if later is self.checklist.start.to or (later is not item and later.kind == "call"):
                return True
            for earlier in (it for it in self.checklist.items if any(way.to is later for way in it.ways)):
                if earlier.kind == "do" and roles(earlier) != roles(item):
                    return True
                before += [earlier] if earlier.kind != "do" and earlier not in before else []
        return False

    def duration(self, line: Line) -> Markup:
        waits = {n: step.meaning for n, step in line.under.items() if isinstance(step.meaning, Wait)}
        return self.html({n: duration_text(each.seconds, self.languages) for n, each in waits.items()})

    def form(self, line: Line) -> Markup:
        return self.html({n: self.prose.unfilled(it.form) for n, it in line.actions.items() if it.form})

    def offered(self, choice: int) -> list[Text]:
        choices = self.checklist.choices
        values = {choices.combinations[number][choice] for number in self.checklist.combinations}
        return [choices.each[choice].labels[value] for value in sorted(values)]

    def passed_on(self, item: Item) -> Markup:
        """The choices with which a procedure is called."""
        return self.html({n: {"": "; ".join(self._chosen(callee))} for n, callee in item.callees.items()})

    def _chosen(self, callee: Callee) -> Iterator[str]:
        """Bare labels, such as A and B, do not say what they are."""
        choices = callee.checklist.choices
        for choice, (name, value) in zip(choices.each, choices.labels(callee.combination), strict=True):
            bare = not any(letter.islower() for label in choice.labels for letter in say(label, self.language))
            yield " ".join(say(each, self.language) for each in ([name, value] if bare else [value]))

    def fork(self, item: Item) -> str:
        choices = self.checklist.choices
        needed = deciding(choices, {n: index for index, way in enumerate(item.ways) for n in way.combinations})
        return capital(", ".join(say(choices.each[number].name, self.language) for number in needed))

    def only_for(self, item: Item, way: Way) -> str:
        return labelled(self.checklist.choices, item.combinations, way.combinations, self.language)

    def endings(self, item: Item, way: Way) -> list[Text]:
        called = (each for callee in item.callees.values() for each in callee.checklist.with_callees())
        titles = {end.ending: end.title for each in called for end in each.items if end.title}
        return [titles[name] for name in way.endings if name]

    def html(self, texts: Mapping[int, Text], opens: bool = False, answers: bool = False) -> Markup:
        words = {n: " ".join(say(text, self.language).split()) for n, text in texts.items()}
        if not any(words.values()):
            return Markup()
        pieces = with_blanks(words, self.checklist.choices, self.language, self.languages)
        pieces = as_an_answer(pieces, self.checklist.choices, self.language, self.languages) if answers else pieces
        return self.prose.marked(next(iter(texts.values())), self.joined(_capitalised(pieces) if opens else pieces))

    def joined(self, pieces: Iterable[str | Blank]) -> Markup:
        return Markup().join(
            self.blank(each) if isinstance(each, Blank) else self.prose.spaced(each) for each in pieces
        )

    def blank(self, blank: Blank) -> Markup:
        values = Markup().join(
            Markup('<span data-for="{}">{}{}</span>').format(
                " ".join(map(str, each.combinations)),
                _unbroken(self.joined(each.words)),
                Markup("<small> ({})</small>").format(_unbroken(escape(each.label))) if each.label else "",
            )
            for each in blank.alternatives
        )
        name = blank.name if len(blank.alternatives) > _SPELT_OUT else ""
        return Markup('<span class="blank"{}>{}</span>').format(name and Markup(' data-name="{}"').format(name), values)
