"""A checklist as a graph of numbered items: what the page, paper, the runners and the engine all follow."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from bivio.checklists.line import Line
from bivio.checklists.tree import Combinations
from bivio.features.feature import Feature, Group
from bivio.findings import Place
from bivio.model.plant_model import Action, Duty, Model, Provision
from bivio.model.wording import Text
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.choices import Choices
from bivio.scenarios.installation import Installation
from bivio.scenarios.vocabulary import See

Kind = Literal["do", "await", "timer", "check", "ask", "fork", "call", "end"]


class Beat(NamedTuple):
    """Something done or waited for, and what is then seen."""

    line: Line
    expected: list[Line]


class Callee(NamedTuple):
    checklist: Checklist
    combination: int


class Unprovided(NamedTuple):
    """A case that a reading leaves to the way out."""

    reading: str
    place: Place
    combination: int
    meanwhile: bool  # it arises during the run. Otherwise staff find it so
    words: Text
    subject: See | Action | str  # or a key of phrases.MEANWHILE


@dataclass(eq=False)
class Caution:
    """A @mistake scenario, from the point at which it leaves the checklist."""

    case: Case
    lines: list[CaseStep]


@dataclass(eq=False)
class Way:
    """A way on from an item: for these choices, and for what staff see or how a called procedure ended."""

    combinations: Combinations
    sights: list[Line] = field(default_factory=list)  # the answer to the question comes first
    ending: Line | None = None
    endings: list[str] = field(default_factory=lambda: [""])  # those that it answers
    owed: list[Line] = field(default_factory=list)
    note: Text | None = None
    to: Item = field(init=False, repr=False)


@dataclass(eq=False)
class Item:
    number: int
    kind: Kind
    phase: Group | None
    combinations: Combinations
    cases: list[Case]
    aside: bool = False  # off its phase's main line
    checks: list[Line] = field(default_factory=list)  # seen before anything is done
    beats: list[Beat] = field(default_factory=list)
    ways: list[Way] = field(default_factory=list)  # none at an end, or a hand-over
    title: Text | None = None  # of an end
    ending: str = ""  # the name by which a caller knows an end that cuts the procedure short
    outstanding: list[Line] = field(default_factory=list)
    note: Text | None = None
    cautions: list[Caution] = field(default_factory=list)
    callees: dict[int, Callee] = field(default_factory=dict)
    # Known once the scenarios have run:
    duties: list[Duty] = field(default_factory=list)
    rules: list[Provision] = field(default_factory=list)
    seals: dict[int, dict[str, bool]] = field(default_factory=dict)  # whether it leaves each device's seal broken

    @property
    def line(self) -> Line | None:
        return self.beats[0].line if self.beats else None

    @property
    def asks(self) -> bool:
        return any(way.sights for way in self.ways)

    @property
    def lines(self) -> Iterator[Line]:
        yield from self.checks
        for beat in self.beats:
            yield from (beat.line, *beat.expected)
        for way in self.ways:
            yield from (*way.sights, *way.owed)
        yield from self.outstanding

    def ways_for(self, combination: int) -> list[Way]:
        return [way for way in self.ways if combination in way.combinations]


@dataclass(eq=False)
class Checklist:
    """One procedure on one plant in one edition."""

    feature: Feature
    installation: Installation
    choices: Choices
    terse: bool  # it has phases or calls. Others keep one item to a step, on which their saved runs rely
    start: Way
    symptoms: list[Line] = field(default_factory=list)
    items: list[Item] = field(default_factory=list)
    phases: dict[Group, Item] = field(default_factory=dict)  # each with its first item
    unprovided: list[Unprovided] = field(default_factory=list)
    # Known once the scenarios have run:
    editions: list[Installation] = field(default_factory=list)  # those in which it reads the same
    signs: list[list[Line]] = field(default_factory=list)  # each way in which a fault can bring staff here
    broken_seals: dict[int, list[str]] = field(default_factory=dict)  # before the first step

    @property
    def modelled(self) -> bool:
        """Otherwise its actions and indications are not the model's, and no engine can follow it."""
        return self.feature.modelled

    @property
    def model(self) -> Model:
        return self.installation.model

    @property
    def combinations(self) -> Combinations:
        return self.start.combinations

    def with_callees(self) -> list[Checklist]:
        """Itself, then every checklist that a run of it can lead to."""
        found = [self]
        for checklist in found:
            called = (callee.checklist for item in checklist.items for callee in item.callees.values())
            found += [each for each in dict.fromkeys(called) if each not in found]
        return found
