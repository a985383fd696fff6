"""All the records of a knowledge base, by id."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import TypeVar

from bivio.findings import Finding, nearest, refuse
from bivio.rulebook.languages import SHIPPED, Languages
from bivio.rulebook.records.documents import Clause, Form, LanguageFile, Reading, Role, Settings, Source, Term
from bivio.rulebook.records.fields import ANY_LANGUAGE
from bivio.rulebook.records.file import RuleFile
from bivio.rulebook.records.plants import Edition, Equipment, Part, Plant
from bivio.rulebook.scalar import Scalar

ONLY_EDITION = Edition.model_construct(id=Scalar("current"))
T = TypeVar("T")


def spelt(word: str, known: Collection[str]) -> str | None:
    """The known name that `word` is, allowing another letter case where only one matches."""
    if word in known:
        return str(word)
    folded = word.casefold()
    alike = [name for name in known if name.casefold() == folded]
    return str(alike[0]) if len(alike) == 1 else None


def known_name(word: Scalar, known: Collection[str], what: str) -> str:
    name = spelt(word, known)
    if name is None:
        code = "unknown-clause" if what == "clause" else "unknown-name"
        raise refuse(code, word.place, f'there is no {what} "{word}"', nearest(word, known))
    return name


def look_up(word: Scalar, known: Mapping[str, T], what: str) -> T:
    return known[known_name(word, known, what)]


@dataclass
class Rulebook:
    settings: Settings
    sources: dict[str, Source] = field(default_factory=dict)
    clauses: dict[str, Clause] = field(default_factory=dict)
    readings: dict[str, Reading] = field(default_factory=dict)
    glossary: dict[str, Term] = field(default_factory=dict)
    roles: dict[str, Role] = field(default_factory=dict)
    forms: dict[str, Form] = field(default_factory=dict)
    equipment: dict[str, Equipment] = field(default_factory=dict)
    plants: dict[str, Plant] = field(default_factory=dict)
    parts: list[Part] = field(default_factory=list)
    language_files: dict[str, LanguageFile] = field(default_factory=dict)
    languages: Languages = SHIPPED
    linking: list[Scalar] = field(default_factory=list)  # each note in Markdown, and the address of each original
    library: Rulebook | None = None  # the bundled records, where the settings ask for them

    def add(self, file: RuleFile, findings: list[Finding]) -> None:
        def keep(shelf: dict[str, T], name: Scalar, record: T) -> None:
            if name in shelf:
                first: Scalar = next(key for key in shelf if key == name)  # type: ignore[assignment]
                findings.append(duplicate(name, first))
            else:
                shelf[name] = record

        if source := file.source:
            keep(self.sources, source.id, source)
            for clause in source.clauses:
                keep(self.clauses, Scalar.at(f"{source.id} {clause.key}", clause.key.place), clause)
        if file.language:
            keep(self.language_files, file.language.code, file.language)
        for term in file.glossary:
            keep(self.glossary, term.term, term)
        for reading in file.readings:
            keep(self.readings, reading.id, reading)
        for role in file.roles:
            keep(self.roles, role.id, role)
        for form in file.forms:
            keep(self.forms, form.id, form)
        for equipment in file.equipment:
            keep(self.equipment, equipment.id, equipment)
        for plant in file.plants:
            keep(self.plants, plant.id, plant)
        self.parts += file.parts
        self.linking += [*file._notes, *(it.original for it in (file.rulebook, source) if it and it.original)]

    def citation(self, cite: str) -> tuple[Mapping[str, str], Mapping[str, str]]:
        """A clause as readers know it: by its document's name, and its key."""
        clause = self.clauses[cite]
        return self.sources[cite.partition(" ")[0]].name, clause.label or {ANY_LANGUAGE: clause.key}

    def installable(self) -> dict[str, Equipment]:
        return (self.library.equipment if self.library else {}) | self.equipment

    def known_roles(self) -> dict[str, Role]:
        """Bundled equipment names roles too. The author's own of the same id come first."""
        return (self.library.roles if self.library else {}) | self.roles

    def lineage(self, plant: Plant) -> list[Plant]:
        """The plants that this one is like, remotest first, and then itself."""
        line = [plant]
        while like := line[0].like:
            base = look_up(like, self.plants, "plant")
            if any(base is each for each in line):
                raise refuse("circular", like.place, f'plant "{like}" ends up being like itself')
            line.insert(0, base)
        return line

    def editions(self, plant: Plant) -> tuple[Edition, ...]:
        return next((each.editions for each in self.lineage(plant)[::-1] if each.editions), (ONLY_EDITION,))

    def parts_of(self, plant: Plant) -> list[Part]:
        return [part for part in self.parts if spelt(part.of, self.plants) == plant.id]


def duplicate(name: Scalar, first: Scalar) -> Finding:
    message = f'"{name}" is already used at {first.place}'
    return Finding("duplicate-id", name.place, message, "Give one of them another name.", other=first.place)
