"""What a feature leaves open with <blanks>: the choices that staff make, and the plants that it serves."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from math import prod

from bivio.features.feature import Step
from bivio.findings import Place, nearest, refuse
from bivio.model.wording import Text
from bivio.rulebook.book import spelt
from bivio.rulebook.languages import Languages
from bivio.rulebook.records.fields import ANY_LANGUAGE
from bivio.rulebook.scalar import plain
from bivio.scenarios.vocabulary import Flow

MAX_COMBINATIONS = 200

Cells = Mapping[str, str]
"""What fills each <blank>."""

_TRANSLATION = re.compile(r"\(([\w-]+) *: *([^)]+)\) *")
_NAMED = re.compile(rf"(?P<name>[^:(]+?) *(?P<translations>(?:{_TRANSLATION.pattern})*)(?::(?P<values>.*))?")


@dataclass(frozen=True, eq=False)
class Choice:
    place: Place
    name: Text
    column: str
    rows: tuple[Cells, ...]
    labels: tuple[Text, ...]


@dataclass(frozen=True, eq=False)
class Choices:
    """A combination gives each choice one of its values, and is known by its number."""

    each: tuple[Choice, ...] = ()
    fixed: Cells | None = None  # the plant's own row

    @cached_property
    def combinations(self) -> list[tuple[int, ...]]:
        return list(product(*(range(len(choice.rows)) for choice in self.each)))

    def rows(self, combination: int) -> list[Cells]:
        chosen = zip(self.each, self.combinations[combination], strict=True)
        return [self.fixed or {}, *(choice.rows[value] for choice, value in chosen)]

    def cells(self, combination: int) -> dict[str, str]:
        return {name: self.fill(cell, combination) for row in self.rows(combination) for name, cell in row.items()}

    def fill(self, text: str, combination: int) -> str:
        """A cell may hold the blanks of another table."""
        rows = self.rows(combination) if "<" in text else []
        for row in (*rows[::-1], *rows[1:]):
            for name, cell in row.items():
                text = text.replace(f"<{name}>", cell)
        return text

    def filled(self, step: Step, combination: int) -> Step:
        if not (self.each or self.fixed):
            return step
        table = tuple(tuple(self.fill(cell, combination) for cell in row) for row in step.table)
        return step._replace(text=self.fill(step.text, combination), table=table)

    def labels(self, combination: int) -> list[tuple[Text, Text]]:
        chosen = zip(self.each, self.combinations[combination], strict=True)
        return [(choice.name, choice.labels[value]) for choice, value in chosen]


def listed(values: str, languages: Languages) -> list[str]:
    return [value for value in re.split(rf", *| +(?:{languages.either}) +", values.strip()) if value]


def rows_of(step: Step) -> tuple[Cells, ...]:
    if len(step.table) < 2:
        raise refuse("table-row", step.place, "this step needs a table: a row of headings, then a row for each value")
    headings, *rows = step.table
    if "" in headings or len(set(headings)) < len(headings):
        raise refuse("table-row", step.place, "each column needs a heading of its own")
    return tuple(dict(zip(headings, row, strict=True)) for row in rows)


def choices_in(steps: Iterable[tuple[Step, Flow]], language: str, languages: Languages) -> tuple[Choice, ...]:
    choices: list[Choice] = []
    for step, flow in steps:
        choice = _choice(step, flow.name, language, languages)
        for earlier in choices:
            if shared := set(choice.rows[0]) & set(earlier.rows[0]):
                raise refuse("duplicate-id", step.place, f"<{min(shared)}> is filled twice", other=earlier.place)
        choices.append(choice)
        if prod(len(each.rows) for each in choices) > MAX_COMBINATIONS:
            raise refuse("limit", step.place, f"the choices are over the limit of {MAX_COMBINATIONS} combinations")
    return tuple(choices)


def _choice(step: Step, said: str, language: str, languages: Languages) -> Choice:
    found = _NAMED.fullmatch(said)
    if not found or bool((found["values"] or "").strip()) == bool(step.table):
        hint = "For example: staff choose the device (it: il dispositivo): A or B"
        raise refuse("choice", step.place, "give the values either after a colon or in a table", hint)
    name, codes = {language: found["name"]}, languages.codes
    for code, words in _TRANSLATION.findall(found["translations"]):
        if code not in codes:
            raise refuse("unknown-value", step.place, f'there is no language "{code}"', nearest(code, codes))
        name[code] = words.strip()
    bare = languages.bare(found["name"])
    rows = rows_of(step) if step.table else tuple({bare: value} for value in listed(found["values"], languages))
    column = next(iter(rows[0]), "") if rows else ""
    values = [row[column].casefold() for row in rows]
    if len(set(values)) < max(2, len(values)) or "" in values:
        raise refuse("choice", step.place, "a choice needs two values or more, each different")
    labels = tuple({ANY_LANGUAGE: row[column]} | {it: row[it] for it in codes if row.get(it)} for row in rows)
    blanks = tuple({key: cell for key, cell in row.items() if key not in codes} for row in rows)
    return Choice(step.place, name, column, blanks, labels)


def meets(step: Step, flow: Flow, cells: Cells, every: Sequence[Cells], languages: Languages) -> bool:
    """Whether "this applies where ..." holds of one way of filling the blanks, among `every` way."""
    column = spelt(flow.blanks[0], cells)
    if column is None:
        message = f"no choice or table of plants fills <{flow.blanks[0]}>"
        raise refuse("unknown-name", step.place, message, nearest(flow.blanks[0], cells))
    known = dict.fromkeys(plain(each[column]) for each in every)
    values = [flow.name] if spelt(flow.name, known) else listed(flow.name, languages)
    for value in values:
        if not spelt(value, known):
            raise refuse("unknown-value", step.place, f'<{column}> is never "{value}"', nearest(value, known))
    return plain(cells[column]) in [spelt(value, known) for value in values]
