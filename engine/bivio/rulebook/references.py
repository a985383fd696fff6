"""Checks that need all the records, but no plant built from them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import combinations, pairwise
from typing import Any

from pydantic import BaseModel

from bivio.findings import Finding, InputError, nearest
from bivio.rulebook import expression
from bivio.rulebook.book import Rulebook, duplicate, known_name, spelt
from bivio.rulebook.records.behaviour import Behaviour, Condition, Provision
from bivio.rulebook.records.fields import ANY_LANGUAGE, FORMERLY, Dated, is_text
from bivio.rulebook.records.plants import Device, Plant, Section
from bivio.rulebook.scalar import Scalar
from bivio.rulebook.strict_yaml import list_hint

_CONDITIONS = ("that", "when", "bypass", "only_if")
_LABEL_WORDS = 6  # plain text no longer than this is taken for a name that needs no translation


def check_references(book: Rulebook) -> list[Finding]:
    check = _Check(book)
    every_edition = {edition.id: edition for plant in book.plants.values() for edition in plant.editions}
    shelves = (book.sources, book.readings, book.glossary, book.roles, book.forms, book.equipment)
    check.records([book.settings, *(record for shelf in shelves for record in shelf.values())], every_edition)
    for equipment in book.equipment.values():
        check.distinct([(each.id, each.editions) for each in equipment.provisions()])
    for form in book.forms.values():
        for sentence in form.text.values():
            named = re.findall(r"\$(?:\$|([^\W\d]\w*(?:\.[^\W\d]\w*)*|\([^()|]*\|[^()]*\)))", sentence)
            for name in (name for name in named if name and name not in form.blanks):
                check.findings.append(
                    Finding(
                        "unknown-name", sentence.place, f'the form has no blank "{name}"', nearest(name, form.blanks)
                    )
                )
    for term in book.glossary.values():
        check.known(term.called, dict.fromkeys(book.languages.codes), "language")
    for part in book.parts:
        check.known([part.of], book.plants, "plant")
    for plant in book.plants.values():
        try:
            check.plant(plant)
        except InputError as error:
            check.findings += error.findings
    return check.findings


def _within(value: Any) -> Iterator[BaseModel]:
    if isinstance(value, BaseModel):
        yield value
        for name in value.model_fields_set - {"wiring"} if isinstance(value, Device) else value.model_fields_set:
            if not isinstance(inner := getattr(value, name), str):
                yield from _within(inner)
    elif isinstance(value, (tuple, list, dict)):
        for inner in value.values() if isinstance(value, dict) else value:
            if not isinstance(inner, str):
                yield from _within(inner)


class _Check:
    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.findings: list[Finding] = []

    def known(self, words: Iterable[Scalar], known: Mapping[str, object], what: str) -> None:
        for word in words:
            try:
                known_name(word, known, what)
            except InputError as error:
                several = re.search("[,;]", word)  # the nearest name would be one of them, and drop the rest
                self.findings += [replace(it, hint=list_hint(word)) if several else it for it in error.findings]

    def records(self, records: list[Any], editions: Mapping[Any, object]) -> None:
        for record in _within(records):
            given = {name: getattr(record, name) for name in record.model_fields_set}
            self.known(given.get("cites", ()), self.book.clauses, "clause")
            self.known(given.get("readings", ()), self.book.readings, "reading")
            if isinstance(record, Dated):
                self.known(record.editions, editions, "edition")
            if isinstance(record, Condition | Provision):
                self.syntax(filter(None, map(given.get, _CONDITIONS)))
            for name, value in given.items():
                if isinstance(value, dict) and name not in ("then", "wiring", "looks", "default", "shorthands"):
                    self.translations(value)

    def syntax(self, conditions: Iterable[Scalar]) -> None:
        for condition in conditions:
            try:
                expression.parse(condition)
            except InputError as error:
                self.findings += error.findings

    def translations(self, value: dict[str, Any]) -> None:
        languages = self.book.settings.languages
        first = next(iter(value.values()), None)
        if isinstance(first, dict):
            for text in value.values():
                self.translations(text)
        elif isinstance(first, Scalar) and is_text(value):
            for key, words in value.items():
                if (code := key.removesuffix(FORMERLY)) not in (ANY_LANGUAGE, *self.book.languages.codes, *languages):
                    hint = f"Choose from: {', '.join(self.book.languages.codes)}. To add it, run: bivio language {code}"
                    self.findings.append(Finding("bad-value", words.place, f'there is no language "{code}"', hint))
            if ANY_LANGUAGE in value:
                missing = list(languages[1:]) if len(first.split()) > _LABEL_WORDS else []
            else:
                missing = [language for language in languages if language not in value]
            for language in missing:
                message = f'this text has no "{language}" translation'
                self.findings.append(Finding("untranslated", first.place, message, severity="warning"))

    def distinct(self, named: list[tuple[Scalar, tuple[Scalar, ...]]]) -> None:
        """An id may be used twice only in editions that do not meet."""
        by_id: dict[str, list[tuple[Scalar, tuple[Scalar, ...]]]] = {}
        for entry in named:
            by_id.setdefault(entry[0], []).append(entry)
        for entries in by_id.values():
            for (first, these), (second, those) in combinations(entries[:10], 2):
                if not these and not those:
                    self.findings.append(duplicate(second, first))
                elif shared := set(these or those) & set(those or these):
                    message = f'two versions of "{second}" overlap in edition {min(shared)}'
                    self.findings.append(Finding("editions-overlap", second.place, message, other=first.place))

    def droppable(self, plant: Plant) -> dict[str, None]:
        names: list[str] = []
        equipment = self.book.installable()
        for each in self.book.lineage(plant) if plant.without else ():
            for section in (each, *self.book.parts_of(each)):
                names += [provision.id for provision in section.provisions()]
                for device in _devices(section):
                    kind = spelt(device.type or "", equipment)
                    names += [
                        device.id,
                        *(
                            f"{device.id}.{it.id}"
                            for it in (equipment[kind].provisions() if kind and not equipment[kind].ground else ())
                        ),
                    ]
        return dict.fromkeys(names)

    def plant(self, plant: Plant) -> None:
        parts = self.book.parts_of(plant)
        self.records([plant, *parts], {edition.id: edition for edition in self.book.editions(plant)})
        self.known(plant.without, self.droppable(plant), "device, rule or duty")
        self.known(plant.sources, self.book.sources, "source")
        self.distinct([(edition.id, ()) for edition in plant.editions])
        sections: list[tuple[Section, tuple[Scalar, ...]]] = [(plant, ())]
        sections += [(part, part.editions) for part in parts]
        for listed in (_devices, Behaviour.provisions):
            self.distinct([(each.id, each.editions or held) for part, held in sections for each in listed(part)])
        for earlier, later in pairwise(plant.editions):
            end = earlier.until or earlier.since
            if end and (not later.since or later.since <= end):
                message = f'edition "{later.id}" overlaps "{earlier.id}": it must have a later "since"'
                self.findings.append(Finding("editions-overlap", later.id.place, message, other=earlier.id.place))


def _devices(section: Section) -> tuple[Device, ...]:
    return (*section.layout, *section.apparatus, *section.table)
