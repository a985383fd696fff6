"""A checklist as numbered items: what the page, the printed sheet, the browser and the terminal all follow."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from bivio.checklists.checklist import Caution, Checklist, Node
from bivio.checklists.symptoms import opening_of, signs_of
from bivio.model.plant_model import Action, Duty, Model, Provision
from bivio.model.wording import Text, say
from bivio.procedures.coverage import Observer
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.installation import Installation
from bivio.scenarios.vocabulary import Act, Verdict


@dataclass(eq=False)
class Option:
    sights: list[CaseStep]
    leads_to: Item


@dataclass(eq=False)
class Item:
    number: int
    kind: Literal["do", "await", "ask", "end"]
    cases: list[Case]
    cautions: list[Caution]
    lines: list[CaseStep] = field(default_factory=list)  # the step, in each script that takes it
    expected: list[CaseStep] = field(default_factory=list)
    options: list[Option] = field(default_factory=list)
    outstanding: list[CaseStep] = field(default_factory=list)
    duties: list[Duty] = field(default_factory=list)
    rules: list[Provision] = field(default_factory=list)
    seals: dict[str, bool] = field(default_factory=dict)  # for each device, whether this leaves its seal broken

    @property
    def words(self) -> Text:
        return self.lines[0].meaning.words if self.lines else self.cases[0].scenario.title

    @property
    def action(self) -> Action | None:
        meaning = self.lines[0].meaning if self.lines else None
        return meaning.action if isinstance(meaning, Act) else None

    def _based_on(self) -> list[Provision | Action]:
        return [*self.duties, *self.rules, *([self.action] if self.action else [])]

    @property
    def cites(self) -> list[str]:
        return list(
            dict.fromkeys(cite for each in self._based_on() if not each.basis.borrowed for cite in each.basis.cites)
        )

    @property
    def readings(self) -> list[str]:
        form = self.action.form if self.action else None
        named = [name for each in self._based_on() for name in each.basis.readings]
        return list(dict.fromkeys([*named, *(form.readings if form else ())]))


@dataclass(eq=False)
class Sheet:
    """Unless it asks or ends, an item leads to the next."""

    installations: list[Installation]  # the editions in which it reads the same
    symptoms: list[CaseStep]
    items: list[Item] = field(default_factory=list)
    broken_seals: list[str] = field(default_factory=list)  # before the first step

    @property
    def model(self) -> Model:
        return self.installations[-1].model

    @cached_property
    def signs(self) -> list[list[CaseStep]]:
        """Each way in which a fault can bring staff here. Routine work has none."""
        ways = {tuple(_said(signs)): signs for signs in map(signs_of, self.items[0].cases) if signs}
        # What every way shares says little about which fault it is.
        common = set.intersection(*map(set, ways)) if len(ways) > 1 else set()
        return [[line for line in signs if _said([line])[0] not in common] or signs for signs in ways.values()]

    @property
    def revision(self) -> str:
        """Changes whenever what staff must do or see changes."""
        shape = [
            (
                item.kind,
                _said(item.lines[:1] + item.expected + item.outstanding),
                [(_said(option.sights), option.leads_to.number) for option in item.options],
                list(item.action.form.blanks) if item.action and item.action.form else [],
            )
            for item in self.items
        ]
        return hashlib.sha256(repr((_said(self.symptoms), shape)).encode()).hexdigest()[:12]


def _said(lines: Iterable[CaseStep]) -> list[str]:
    return [say(line.meaning.words, "en") for line in lines]


def sheets_of(checklists: list[Checklist], observer: Observer) -> list[Sheet]:
    """`observer` has watched the scenarios run, and so knows the duties and rules behind each step."""
    sheets: dict[object, Sheet] = {}
    for checklist in checklists:
        sheet = _sheet(checklist, observer)
        notes = [
            ([duty.id for duty in item.duties], item.cites, [id(each.case.scenario) for each in item.cautions])
            for item in sheet.items
        ]
        alike = sheets.setdefault((sheet.model.plant.id, sheet.revision, repr(notes)), sheet)
        if alike is not sheet:
            alike.installations.append(checklist.installation)
    return list(sheets.values())


def _sheet(checklist: Checklist, observer: Observer) -> Sheet:
    root, model = checklist.root, checklist.installation.model
    sheet = Sheet([checklist.installation], _visible(root))
    seals = _seals(opening_of(root.cases[0]), observer, model)
    sheet.broken_seals = [name for name, broken in seals.items() if broken]
    first_of: dict[Node, Item] = {}
    for node in root.walk():
        kind: Literal["do", "ask", "end"] = "do" if node.action else "ask" if node.branches else "end"
        item = first_of[node] = Item(len(sheet.items) + 1, kind, node.cases, node.cautions, node.action)
        sheet.items.append(item)
        item.outstanding = [line for line in node.sights if line not in _visible(node)]
        if node.next:
            item.kind = "do" if item.action and item.action.role else "await"
            item.expected = _visible(node.next)
            outcomes = [outcome for line in node.action for outcome in observer.outcomes.get(line, ())]
            item.duties = list({duty.id: duty for outcome in outcomes for duty in outcome.kept}.values())
            item.rules = list({rule.id: rule for outcome in outcomes for rule in outcome.acted}.values())
            item.seals = _seals(node.action[:1], observer, model)
    for node, item in first_of.items():
        item.options = [Option(_visible(branch), first_of[branch]) for branch in node.branches]
    return sheet


def _visible(node: Node) -> list[CaseStep]:
    return [
        line for line in node.sights if not (isinstance(line.meaning, Verdict) and line.meaning.kind == "outstanding")
    ]


def _seals(lines: Iterable[CaseStep], observer: Observer, model: Model) -> dict[str, bool]:
    changes = (change for line in lines for outcome in observer.outcomes.get(line, ()) for change in outcome.changes)
    seals = ((model.slots[change.slot], change.new) for change in changes)
    return {slot.name.rpartition(".")[0] or slot.name: bool(new) for slot, new in seals if slot.kind == "seal"}
