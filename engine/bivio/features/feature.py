"""A feature as it was read: its outlines expanded, and its background in every scenario."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from bivio.findings import Place
from bivio.model.wording import Text
from bivio.rulebook.scalar import Markdown, Scalar

MARKDOWN = "markdown"  # on a Feature: its notes may hold links, lists, tables and pictures
_SETTLES = "settles:"
NOT_MODELLED = "not-modelled"


class Step(NamedTuple):
    keyword: str
    kind: str  # given, when, then, or empty after "*"
    text: str
    place: Place
    table: tuple[tuple[str, ...], ...] = ()
    doc_string: str | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Block:
    """A heading and what stands under it, as written: nothing is inherited or filled in."""

    kind: str  # feature, rule, background, scenario or examples
    line: int
    keyword: str
    name: str
    tags: tuple[tuple[str, int], ...]  # each with its line
    description: tuple[str, ...]
    steps: tuple[Step, ...]
    rows: tuple[tuple[tuple[str, ...], int], ...]  # of examples, the header first, each with its line
    blocks: tuple[Block, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Group:
    """Gherkin's `Rule:`, a heading over some scenarios. Tagged @phase, it is a phase of the procedure."""

    place: Place
    name: str
    title: Text
    note: Text
    tags: tuple[str, ...]  # its own


@dataclass(frozen=True, slots=True, eq=False)
class Scenario:
    place: Place  # for an outline, the row of examples
    heading_line: int
    name: str
    title: Text
    note: Text
    tags: tuple[str, ...]
    steps: tuple[Step, ...]
    group: Group | None = None
    background: int = 0  # how many of the steps are the feature's own background
    chosen_by: tuple[range, ...] = ()  # the lines of its Rule, heading, Examples and row, each from its tags on

    @property
    def phase(self) -> Group | None:
        return self.group if self.group and "phase" in self.group.tags else None

    @property
    def language(self) -> str:
        return next(iter(self.title))  # the file's own comes first

    @property
    def is_right_way(self) -> bool:
        """It is part of a checklist."""
        return not (self.is_mistake or self.is_demonstration)

    @property
    def is_mistake(self) -> bool:
        return "mistake" in self.tags

    @property
    def is_demonstration(self) -> bool:
        """It shows the apparatus or a design rule, and tells staff to do nothing."""
        return not self.is_mistake and ("apparatus" in self.tags or "design" in self.tags)


@dataclass(frozen=True, slots=True, eq=False)
class Feature:
    place: Place
    language: str
    name: str
    title: Text
    note: Text
    tags: tuple[str, ...]
    scenarios: tuple[Scenario, ...]
    prose: tuple[tuple[str, Place], ...]  # every line of description, for the check that none is a step
    written: Block

    @property
    def is_called(self) -> bool:
        """Staff come to it only from another procedure."""
        return "called" in self.tags

    @property
    def settles(self) -> list[Scalar]:
        """The ids of duties that it takes over, whoever made them due."""
        tags = (each for each in self.written.tags if each[0].startswith(_SETTLES))
        return [Scalar.at(tag.removeprefix(_SETTLES), Place(self.place.file, line)) for tag, line in tags]

    @property
    def modelled(self) -> bool:
        """Otherwise it is in plain words: published, but never run, counted or proved."""
        return NOT_MODELLED not in self.tags

    @property
    def phases(self) -> list[Group]:
        return list(dict.fromkeys(scenario.phase for scenario in self.scenarios if scenario.phase))

    @property
    def markdown_notes(self) -> list[Markdown]:
        noted: list[Feature | Scenario | Group | None] = [self, *self.scenarios, *(it.group for it in self.scenarios)]
        notes = (it for each in noted if each for it in each.note.values() if isinstance(it, Markdown))
        return list({(it, it.place): it for it in notes}.values())


def scenarios_at(scenarios: Sequence[Scenario], line: int) -> list[Scenario]:
    """Those of the row, Examples, scenario or Rule that a line belongs to. Any other line is the whole feature's."""
    return [each for each in scenarios if any(line in lines for lines in each.chosen_by)] or list(scenarios)
