"""Joins a step that calls, or hands over to, another procedure with that procedure's checklist."""

from __future__ import annotations

import re
from collections.abc import Iterator

from bivio.checklists.checklist import Callee, Checklist, Item
from bivio.checklists.numbering import is_named
from bivio.findings import nearest, refuse
from bivio.rulebook.book import spelt
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.vocabulary import Flow

Calls = dict[CaseStep, Callee]


def callee_of(step: CaseStep, case: Case, checklists: list[Checklist]) -> Callee:
    """Its choices are those of the caller that have the same name, unless the step's table gives them."""
    place = step.step.place
    checklist = next((each for each in checklists if each.installation is case.installation), None)
    if not checklist:
        raise refuse("call", place, f"that procedure has no checklist for {case.installation.model.id}")
    choices = checklist.choices
    columns = [choice.column for choice in choices.each]
    if stray := next((name for name in step.blanks if name not in columns), None):
        raise refuse("call", place, f'that procedure has no choice of "{stray}"', nearest(stray, columns))
    given, chosen = case.choices.cells(case.combination) | step.blanks, []
    for choice in choices.each:
        values = [row[choice.column] for row in choice.rows]
        if choice.column not in given:
            hint = f"Make the same choice in this Background, or add a row under the step: | {choice.column} | ... |"
            raise refuse("call", place, f"that procedure must be told the {choice.column}", hint, choice.place)
        if (value := spelt(given[choice.column], values)) is None:
            message = f'that procedure has no {choice.column} "{given[choice.column]}"'
            raise refuse("call", place, message, nearest(given[choice.column], values), choice.place)
        chosen.append(values.index(value))
    if (combination := choices.combinations.index(tuple(chosen))) not in checklist.combinations:
        raise refuse("call", place, f"no scenario of that procedure applies to {case.name}")
    return Callee(checklist, combination)


def endings_named(step: CaseStep, callee: Checklist) -> list[str]:
    """Those that "it was cut short as ..." names, in either language."""
    assert isinstance(step.meaning, Flow)
    ends = [end for each in callee.combinations for end in ends_of(Callee(callee, each)) if end.ending]
    named = []
    for name in re.split(rf'"(?:,| +(?:{step.languages.either})) +"', step.meaning.name):
        if not (end := next((each for each in ends if is_named(name, each.title or {})), None)):
            hint = nearest(name, [each.ending for each in ends]) or "It is never cut short."
            raise refuse("call", step.step.place, f'that procedure is never cut short as "{name}"', hint)
        named.append(end.ending)
    return named


def ends_of(callee: Callee) -> Iterator[Item]:
    """Its own, and those of the procedures that it hands over to."""
    reached = [callee.checklist.start.to]
    for item in reached:
        if item.kind == "end":
            yield item
        elif not item.ways:
            yield from ends_of(item.callees[callee.combination])
        reached += {way.to: None for way in item.ways_for(callee.combination) if way.to not in reached}


def link(checklist: Checklist, calls: Calls) -> None:
    """Raises InputError unless each ending of each called procedure has one way on."""
    for item in checklist.items:
        if not (item.kind == "call" and item.line):
            continue
        item.callees = {combination: calls[step] for combination, step in item.line.under.items()}
        for way in item.ways:
            if way.ending:
                way.endings = endings_named(way.ending.first, item.callees[way.ending.first.combination].checklist)
        for combination, callee in item.callees.items() if item.ways else ():
            for end in ends_of(callee):
                taken = [way for way in item.ways_for(combination) if end.ending in way.endings]
                name, place = next(iter((end.title or {}).values())), end.cases[0].scenario.place
                if taken[1:]:
                    raise refuse("call", item.line.place, f'two branches answer the ending "{name}"', other=place)
                if not taken:
                    goes_on = f'with: Then it was cut short as "{name}"' if end.ending else "as if all went well"
                    message = f'that procedure can end as "{name}", and this one does not say what then'
                    raise refuse("call", item.line.place, message, f"Add a scenario that goes on {goes_on}", place)
