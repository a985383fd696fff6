"""Help in a rule file. The field that a value stands under says what kind of name it is."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from bivio.editor.topics import Offer, Offers, Teller, Topic
from bivio.findings import InputError
from bivio.model.wiring import GROUPS
from bivio.procedures.knowledge import KnowledgeBase
from bivio.rulebook.book import spelt
from bivio.rulebook.records.behaviour import Behaviour
from bivio.rulebook.records.plants import Equipment, Part, Plant, Section
from bivio.rulebook.scalar import Scalar
from bivio.scenarios.installation import Installation
from bivio.scenarios.listing import holds_all, steps_of
from bivio.scenarios.vocabulary import Act, Situation, Wait

_FIELD = re.compile(r"([\w.-]+):(?: +|$)")
_ITEM = re.compile(r"\s*- +")
_NAME = re.compile(r"\w+(?:-\w+)*")
_MEMBERS = ("state", "shorthands", "controls", "events", "faults", "indications", "wiring")
_WORDS = ("says", "name", "about", "title", "to", "hazard", "order", "how", "thing", "means", "fails", "mended")


class _Value(NamedTuple):
    field: str
    start: int
    end: int


class InRules:
    def __init__(self, base: KnowledgeBase, file: str, lines: list[str]) -> None:
        self.base, self.book, self.file, self.lines = base, base.book, file, lines
        self.teller = Teller(base.book, base.book.settings.languages[0])

    def offers(self, number: int, letter: int) -> Offers | None:
        field, start, end = self._value(number, letter)
        line = self.lines[number]
        if field == "steps":
            steps = (it for plant in self._plants(number) for it in steps_of(plant))
            offers = [Offer(self.teller.say(it.words)) for it in steps if isinstance(it, Act | Situation | Wait)]
        else:
            if not (known := self._named_under(field)) and not self._is_prose(field):
                start, end, known = self._in_expression(number, letter)
            offers = [Offer(name, next(iter(topic.paragraphs), "")) for name, topic in known.items()]
        typed = line[start:letter].split()
        return Offers(start, end, [each for each in dict.fromkeys(offers) if holds_all(each.text, typed)])

    def topics(self, number: int, letter: int) -> list[Topic]:
        field, start, end = self._value(number, letter)
        line = self.lines[number]
        if field == "steps":
            found = ((it.vocabulary.find(line[start:end]), it.model) for it in self._plants(number))
            return [self.teller.step(meaning, model) for meaning, model in found if meaning]
        known = self._named_under(field)
        if field == "id" and (owner := self._owner(number)):
            known = {it.id: self.teller.about(it.id, it.says, cites=it.cites) for it in owner.provisions()}
        if not spelt(line[start:end], known) and not self._is_prose(field):
            start, end, known = self._in_expression(number, letter)
        return [known[name]] if (name := spelt(line[start:end], known)) else []

    def _is_prose(self, field: str) -> bool:
        return not field or field in (*_WORDS, *self.book.languages.codes)

    def _value(self, number: int, letter: int) -> _Value:
        """The value, or the item of a list, that a letter is in."""
        line = self.lines[number]
        fields, item = list(_FIELD.finditer(line, 0, letter)), _ITEM.match(line)
        field, start = (fields[-1][1], fields[-1].end()) if fields else ("", item.end() if item else letter)
        if item and not fields:
            above = (each for each in reversed(self.lines[:number]) if each.strip() and not _is_sibling(each, line))
            field = "".join(_FIELD.findall(next(above, "").partition(" #")[0])[-1:])
        flow = any(bracket in line[:letter] for bracket in "[{")
        if flow:
            start = max(start, *(line.rfind(mark, 0, letter) + 1 for mark in "[{,"))
        rest = re.split(r"[,\]}]| #" if flow else " #", line[letter:])[0]
        start += len(line[start:letter]) - len(line[start:letter].lstrip(" '\""))
        return _Value(field, min(start, letter), letter + len(rest.rstrip(" '\"")))

    def _named_under(self, field: str) -> dict[str, Topic]:
        book, about = self.book, self.teller.about
        equipment = {name: about(it.id, it.name, it.about) for name, it in book.installable().items()}
        plants = {name: about(it.id, it.name, it.about) for name, it in book.plants.items()}
        match field:
            case "cites":
                return {name: about(it.key, cites=[name]) for name, it in book.clauses.items()}
            case "readings":
                return {name: about(it.id, it.title, it.assumed, cites=it.cites) for name, it in book.readings.items()}
            case "sources":
                return {name: about(it.id, it.name, it.about) for name, it in book.sources.items()}
            case "by":
                return {name: about(it.id, it.name, it.about) for name, it in book.known_roles().items()}
            case "form":
                return {name: about(it.id, it.name, it.text, cites=it.cites) for name, it in book.forms.items()}
        return {"type": equipment, "like": plants, "of": plants | equipment}.get(field, {})

    def _in_expression(self, number: int, letter: int) -> tuple[int, int, dict[str, Topic]]:
        """Where the name at a letter starts and ends, and the names that may stand there."""
        line, owner = self.lines[number], self._owner(number)
        word = next((it for it in _NAME.finditer(line) if it.start() <= letter <= it.end()), None)
        start, end = word.span() if word else (letter, letter)
        sections = self._sections(owner)
        devices = {it.id: it for each in sections for group in GROUPS for it in getattr(each, group) if it.type}
        bodies: list[Behaviour] = [owner] if isinstance(owner, Equipment) else [*sections]
        if holder := re.search(rf"({_NAME.pattern})\.$", line[:start]):
            wires = owner.wiring if isinstance(owner, Equipment) else {}
            kinds = [it.type for name, it in devices.items() if name == holder[1]]
            kinds += [kind for name, wire in wires.items() if name == holder[1] for kind in wire.of]
            installable = self.book.installable()
            devices, bodies = {}, [installable[kind] for it in kinds if (kind := spelt(it, installable))]
        known = {str(name): topic for body in bodies for name, topic in self._members(body)}
        for name, it in devices.items():
            known[name] = self.teller.about(name, it.name, {"": f"Device of the type {it.type}"}, cites=it.cites)
        return start, end, known

    def _members(self, body: Behaviour) -> Iterator[tuple[Scalar, Topic]]:
        about = self.teller.about
        for field in reversed(_MEMBERS):  # an indication often bears the name of the state that it shows
            for name, record in getattr(body, field, {}).items():
                told = record if isinstance(record, str) else f"Declared under {field}"
                yield name, about(name, getattr(record, "says", None), {"": told})
        for rule in body.rules:
            if rule.derives and "." not in rule.derives:
                yield rule.derives, about(rule.id, rule.says, cites=rule.cites)

    def _owner(self, number: int) -> Equipment | Plant | Part | None:
        """The record that a line lies in, going by the last text that could be read."""
        book = self.book
        starts = [(it.id.place, it) for shelf in (book.equipment, book.plants) for it in shelf.values()]
        above = [
            (place.line, record)
            for place, record in (*starts, *((part.of.place, part) for part in book.parts))
            if place.file == self.file and place.line <= number + 1
        ]
        return max(above, key=lambda pair: pair[0])[1] if above else None

    def _plant(self, owner: Equipment | Plant | Part | None) -> Plant | None:
        if isinstance(owner, Part):
            return self.book.plants[spelt(owner.of, self.book.plants) or ""]
        return owner if isinstance(owner, Plant) else None

    def _sections(self, owner: Equipment | Plant | Part | None) -> list[Section]:
        plant = self._plant(owner)
        return [it for each in (self.book.lineage(plant) if plant else ()) for it in (each, *self.book.parts_of(each))]

    def _plants(self, number: int) -> Iterator[Installation]:
        if plant := self._plant(self._owner(number)):
            for edition in self.book.editions(plant):
                with suppress(InputError):
                    yield self.base.installations.installation(plant, edition)


def _is_sibling(other: str, item: str) -> bool:
    indent = len(item) - len(item.lstrip())
    return other.lstrip().startswith("#") or other.startswith((" " * indent + "- ", " " * (indent + 1)))
