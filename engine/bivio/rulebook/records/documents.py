"""Records about the documents: their clauses, how we read them, and the words they use."""

from __future__ import annotations

from typing import Literal

from bivio.rulebook.records.fields import (
    ClauseKey,
    Code,
    Date,
    Dated,
    Entry,
    Many,
    Name,
    Note,
    Record,
    Sentence,
    Some,
    Text,
    Words,
)
from bivio.rulebook.scalar import Scalar


class Controlled(Record):
    issue: Words | None = None
    """Its issue or version, as its owner numbers them."""
    approved_by: Text | None = None
    approved_on: Date | None = None
    in_force: Date | None = None
    """The day from which it applies."""
    original: Words | None = None
    """The authoritative copy: a web address, or a PDF or picture named from this file's folder."""


class Settings(Controlled):
    """What the whole knowledge base is called, and the languages that it is published in."""

    title: Text
    id: Name | None = None
    """Tells its saved runs from those of another rulebook with the same title. `init` draws one."""
    languages: Some[Code] = (Scalar("en"),)
    """The first is the one that the site opens in. Any but `en` and `it` needs a language file."""
    notice: Text | None = None
    """Shown on every page, after the warning that Bivio is not certified."""
    bundled_equipment: bool = False
    """Whether plants may install the equipment that comes with Bivio."""


class LanguageFile(Record):
    """Bivio's own words in one language. `bivio language CODE` writes one to fill in."""

    code: Code
    name: Words | None = None
    """What the language calls itself, for the link to it."""
    steps: dict[Name, Entry] = {}
    """The steps that every plant has."""
    grammar: dict[Name, Entry] = {}
    """Dates, lengths of time, articles and what the search must know."""
    site: dict[Name, Entry] = {}
    """The words of the site, the terminal runner and amendment notices."""
    equipment: dict[Words, Entry] = {}
    """The sentences of the bundled equipment and roles, each under its English."""


class Clause(Dated):
    """One thing that a document requires or states."""

    key: ClauseKey
    """As the document numbers it, 2(a); or its section and a letter of yours, 3.c."""
    label: Text | None = None
    """How citations give the key, if it holds a word that needs translating."""
    kind: Literal["A", "P", "D", "F"]
    """A: the apparatus does it. P: staff must do it. D: a plant must be built so. F: a fact."""
    says: Note
    """The clause in our own words."""


class Source(Controlled):
    """A document. Rules cite it by its id and a clause's key."""

    id: Name
    name: Text
    """A short name, for citations."""
    title: Words
    """The document's own title, in its own language."""
    issued_by: Words | None = None
    date: Date | None = None
    about: Note | None = None
    clauses: tuple[Clause, ...]


class Unprovided(Record):
    """Cases for which the document gives no course. A checklist with the reading leaves them to its way out."""

    found: Many[Sentence] = ()
    """Steps: a fault, or what is so when the checklist is opened."""
    meanwhile: Many[Sentence] = ()
    """Steps that happen during the run and are not its own, or the general cases in the manual."""


class Reading(Record):
    """A choice made where the source is silent or unclear."""

    id: Name
    title: Text
    cites: Some[Sentence]
    """The clauses in question, as "document key"."""
    given: Note
    """What the text gives."""
    assumed: Note
    """What was assumed."""
    because: Note
    """Why."""
    unprovided: Unprovided | None = None


class Term(Record):
    """An entry of the glossary."""

    term: Words
    also: Many[Words] = ()
    """Other spellings."""
    called: dict[Code, Some[Words]] = {}
    """By language, its headword and other spellings, where these differ. They stand in for `term`."""
    means: Text

    def spellings(self, language: str) -> list[str]:
        own = next((words for code, words in self.called.items() if code == language), (self.term,))
        return list(dict.fromkeys(map(str, (*own, *self.also))))


class Role(Record):
    """Someone who acts in a procedure."""

    id: Name
    name: Text
    """As a step says it: "the signaller"."""
    about: Note | None = None


class Blank(Record):
    """Something that staff write into a form."""

    name: Text
    optional: bool = False


class Form(Record):
    """A dispatch, register entry or notice, with blanks to fill in."""

    id: Name
    kind: Literal["dispatch", "register", "notice"]
    name: Text
    cites: Some[Sentence]
    readings: Many[Name] = ()
    text: Text
    """Its wording, with $name for each blank."""
    blanks: dict[Name, Blank] = {}
