"""Help in a feature. It reads the lines for itself, since a feature that is being typed seldom parses."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from gherkin.dialect import DIALECTS

from bivio.editor.topics import Offer, Offers, Teller, Topic
from bivio.features.feature import Feature
from bivio.findings import InputError, Place
from bivio.model.wording import Text, phrase
from bivio.procedures.knowledge import KnowledgeBase
from bivio.rulebook.scalar import plain
from bivio.scenarios import phrases
from bivio.scenarios.case import keyword_for
from bivio.scenarios.installation import Installation, Opening
from bivio.scenarios.listing import holds_all, steps_of
from bivio.scenarios.vocabulary import Flow, Meaning

_STEPS = ("given", "when", "then", "and", "but")
_HEADINGS = ("background", "scenario", "scenarioOutline", "rule")
_FITTING = {"given": ("given", "when"), "when": ("when",), "then": ("then",), "": ("given", "when", "then")}
_TO_PHASES, _TO_PROCEDURES = ("reached", "go-on", "go-back"), ("call", "hand-over")


class _Line(NamedTuple):
    kind: str  # one of _STEPS or _HEADINGS, "*", "row", or none
    start: int  # of its text
    text: str


class InFeature:
    def __init__(self, base: KnowledgeBase, path: Path, lines: list[str]) -> None:
        declared = re.search(r"(?m)^\s*#\s*language\s*:\s*([\w-]+)\s*$", "\n".join(lines[:20]))
        dialect = declared[1] if declared and declared[1] in DIALECTS else "en"
        spoken = base.book.settings.languages
        self.base, self.path, self.lines = base, path, list(_read(lines, DIALECTS[dialect]))
        # A language that Gherkin lacks is written under English keywords.
        self.teller = Teller(base.book, spoken[0] if dialect == "en" and spoken[0] not in DIALECTS else dialect)

    def offers(self, number: int, letter: int) -> Offers | None:
        line = self.lines[number]
        if line.kind not in (*_STEPS, "*") or letter < line.start:
            return None
        above = self._above(number)
        if plants := self._plants(above):
            offers = self._steps(plants, self._kind([*above, line]), follows=line.kind not in _FITTING)
        else:
            known = self.base.installations
            openings = (it for plant in self.base.book.plants.values() for it in known.openings(plant) if it.editions)
            offers = [Offer(self.teller.say(each.words), str(each.plant.id)) for each in openings]
        typed = line.text[: letter - line.start].split()
        end = max(letter, line.start + len(line.text))
        return Offers(line.start, end, [each for each in offers if holds_all(each.text, typed)])

    def topics(self, number: int, letter: int) -> list[Topic]:
        line, teller = self.lines[number], self.teller
        if line.kind not in (*_STEPS, "*", "row"):
            return []
        if opening := self._opening(line):
            return [teller.about(opening.plant.id, opening.words, opening.plant.about, cites=opening.plant.cites)]
        if line.kind == "row":
            return []
        # Its runs know what fills its <blanks>.
        procedure = self.base.procedure(self.path)
        meanings = {
            step.meaning: case.installation
            for case in procedure.stated_cases()
            for step in case.lines
            if step.written.place.line == number + 1 and "<" in line.text
        } or {
            meaning: plant
            for plant in self._plants(self._above(number))
            if (meaning := plant.vocabulary.find(line.text))
        }
        return [self._flow(it) if isinstance(it, Flow) else teller.step(it, at.model) for it, at in meanings.items()]

    def _above(self, number: int) -> list[_Line]:
        """The steps and rows that come before a line in its scenario, with those of its Backgrounds."""
        inherited: dict[bool, list[_Line]] = {False: [], True: []}  # by whether they are a Rule's
        own: list[_Line] = []
        in_rule, filling = False, own
        for line in self.lines[:number]:
            if line.kind == "rule":
                in_rule, inherited[True] = True, []
            if line.kind in _HEADINGS:
                own.clear()
                filling = inherited[in_rule] if line.kind == "background" else own
            elif line.kind:
                filling.append(line)
        return [*inherited[False], *inherited[True], *own]

    def _opening(self, line: _Line) -> Opening | None:
        known = self.base.installations
        if known.is_opening(line.text) or known.dated(line.text):
            with suppress(InputError):
                return known.opening(line.text, Place(""))
        return None

    def _plants(self, above: list[_Line]) -> list[Installation]:
        found = []
        for opening in filter(None, map(self._opening, above)):
            for edition in opening.editions:
                with suppress(InputError):  # its faults are shown where they are
                    found.append(self.base.installations.installation(opening.plant, edition))
        return list(dict.fromkeys(found))

    def _kind(self, lines: list[_Line]) -> str:
        said = next((it.kind for it in reversed(lines) if it.kind in (*_FITTING, "*")), "")
        return "" if said == "*" else said

    def _steps(self, plants: list[Installation], kind: str, follows: bool) -> list[Offer]:
        """A step about the way through the procedure may follow any keyword."""
        having: dict[str, list[str]] = {}
        for plant in plants:
            fitting = (it for it in steps_of(plant) if keyword_for(it) in _FITTING[kind] or _goes_on(it, follows))
            for text in dict.fromkeys(self.teller.say(words) for it in fitting for words in self._wordings(it, plant)):
                having.setdefault(text, []).append(plant.model.id)
        return [Offer(text, f"only in {', '.join(ids)}" * (len(ids) < len(plants))) for text, ids in having.items()]

    def _wordings(self, meaning: Meaning, plant: Installation) -> list[Text]:
        if not isinstance(meaning, Flow):
            return [meaning.words]
        titles: Iterable[Text] = ()
        if meaning.kind in _TO_PHASES:
            titles = ({"": line.text} for line in self.lines if line.kind == "rule")
        elif meaning.kind in _TO_PROCEDURES:
            titles = (it.title for it in self._others(plant))
        filled = [phrase(phrases.FLOW[meaning.kind], plant.model.languages, x=title) for title in titles]
        return filled or [meaning.words]

    def _others(self, plant: Installation) -> Iterator[Feature]:
        own = self.base.procedure(self.path)
        for procedure in self.base.procedures():
            yield from (it.feature for it in procedure.checklists if it.installation is plant and procedure is not own)

    def _flow(self, flow: Flow) -> Topic:
        if flow.kind in _TO_PHASES:
            file, name = self.base.procedure(self.path).file, plain(flow.name).casefold()
            rules = ((n, it.text) for n, it in enumerate(self.lines, 1) if it.kind == "rule")
            return Topic([], [Place(file, number) for number, title in rules if plain(title).casefold() == name])
        called = self.base.titled(flow.name, self.path) if flow.kind in _TO_PROCEDURES else []
        features = [feature for path in called if (feature := self.base.procedure(path).feature)]
        told = [self.teller.say(text) for each in features for text in (each.title, each.note) if text]
        return Topic(told, [each.place for each in features])


def _goes_on(meaning: Meaning, follows: bool) -> bool:
    return follows and isinstance(meaning, Flow) and meaning.kind != "choose"


def _read(lines: list[str], dialect: Any) -> Iterator[_Line]:
    starts = {f"{word}:": kind for kind in _HEADINGS for word in dialect[kind]} | {"|": "row"}
    starts |= {word: "*" if word == "* " else kind for kind in _STEPS for word in dialect[kind]}
    pattern = re.compile(rf"\s*({'|'.join(map(re.escape, sorted(starts, key=len, reverse=True)))})\s*")
    for line in lines:
        if found := pattern.match(line):
            text = line[found.end() :]
            yield _Line(starts[found[1]], found.end(), (text.partition("|")[0] if found[1] == "|" else text).rstrip())
        else:
            yield _Line("", 0, "")
