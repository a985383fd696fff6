"""A whole rule file."""

from __future__ import annotations

from bivio.rulebook.records.documents import Form, LanguageFile, Reading, Role, Settings, Source, Term
from bivio.rulebook.records.fields import Record, Words
from bivio.rulebook.records.plants import Equipment, Part, Plant
from bivio.rulebook.scalar import Scalar

FORMAT = "1"


class RuleFile(Record):
    """Any file under rules/ may hold any of these."""

    format: Words
    """The version of the file format: 1."""
    markdown: bool = False
    """Whether the notes in this file may hold links, lists, tables and pictures."""
    rulebook: Settings | None = None
    language: LanguageFile | None = None
    source: Source | None = None
    readings: tuple[Reading, ...] = ()
    glossary: tuple[Term, ...] = ()
    roles: tuple[Role, ...] = ()
    forms: tuple[Form, ...] = ()
    equipment: tuple[Equipment, ...] = ()
    plants: tuple[Plant, ...] = ()
    parts: tuple[Part, ...] = ()
    _notes: tuple[Scalar, ...] = ()  # in Markdown
