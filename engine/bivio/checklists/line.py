"""One line of a checklist: the same step as every scenario, and every choice, has it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from bivio.findings import Place
from bivio.model.plant_model import Action
from bivio.scenarios.case import CaseStep
from bivio.scenarios.vocabulary import Act, Wait


@dataclass(frozen=True, eq=False)
class Line:
    steps: list[CaseStep]

    @cached_property
    def under(self) -> dict[int, CaseStep]:
        """For each combination of choices, the first scenario's step."""
        found: dict[int, CaseStep] = {}
        for step in self.steps:
            found.setdefault(step.combination, step)
        return dict(sorted(found.items()))

    @property
    def first(self) -> CaseStep:
        return self.steps[0]

    @property
    def place(self) -> Place:
        return self.first.step.place

    @property
    def action(self) -> Action | None:
        return self.first.meaning.action if isinstance(self.first.meaning, Act) else None

    @property
    def wait(self) -> Wait | None:
        return self.first.meaning if isinstance(self.first.meaning, Wait) else None

    @property
    def actions(self) -> dict[int, Action]:
        return {n: step.meaning.action for n, step in self.under.items() if isinstance(step.meaning, Act)}


def joined(lines: list[Line]) -> Line:
    return Line([step for line in lines for step in line.steps])
