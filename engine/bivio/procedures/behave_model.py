"""Our reading of a feature as the objects that behave's own parser would make of it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from behave import i18n, model, parser

from bivio.features.feature import Block, Feature, Scenario, Step
from bivio.procedures.behave_steps import BoundStep, Steps
from bivio.procedures.own_steps import step_types
from bivio.procedures.procedure import Procedure


@contextmanager
def _regardless(runner: Any) -> Iterator[None]:
    hooks, dry_run = runner.hooks, runner.config.dry_run
    runner.hooks, runner.config.dry_run = {}, False
    try:
        yield
    finally:
        runner.hooks, runner.config.dry_run = hooks, dry_run


class _Faulty(model.Scenario):  # type: ignore[misc]
    """A scenario that `check` refuses. No choice of tags or names leaves it out."""

    def should_run_with_tags(self, tag_expression: object) -> bool:
        return True

    def should_run_with_name_select(self, config: object) -> bool:
        return True


class Failure(_Faulty):
    """Puts into every report a fault that is no one scenario's. Nor does a hook or a dry run leave it out."""

    def __init__(self, path: Path, line: int, name: str, expected: str, message: str) -> None:
        def fail() -> None:
            raise AssertionError(message)

        step = BoundStep(str(path), line, "Then", "then", expected)
        step.perform = fail
        super().__init__(str(path), line, "Scenario", name, steps=[step], background_steps=[])

    def run(self, runner: Any) -> bool:
        self.reset()
        with _regardless(runner):
            return bool(super().run(runner))


class FailedFeature(model.Feature):  # type: ignore[misc]
    """Stands in for a feature of which nothing can run."""

    def __init__(self, path: Path, name: str, failure: Failure) -> None:
        super().__init__(str(path), 1, "Feature", name, scenarios=[failure], language="en")

    def run(self, runner: Any) -> bool:
        with _regardless(runner):
            return bool(super().run(runner))


class Translation:
    """`feature` is behave's, and `scenarios` has behave's for each of ours."""

    def __init__(self, path: Path, procedure: Procedure, source: Feature, steps: Steps, first: Failure | None) -> None:
        self.file, self.procedure, self.steps = str(path), procedure, steps
        self.scenarios: dict[Scenario, Any] = {}
        self._by_line = {each.place.line: each for each in source.scenarios}
        self._shared: dict[int, BoundStep] = {}  # the steps of each Background, by line
        self.feature = model.Feature(*self._heading(source.written), **_about(source.written), language=source.language)
        if source.language in i18n.languages:  # for context.execute_steps
            self.feature.parser = parser.Parser(source.language)
        if first:
            self.feature.add_scenario(first)
        self._fill(self.feature, source.written)

    def _heading(self, block: Block) -> tuple[str, int, str, str]:
        return self.file, block.line, block.keyword, block.name

    def _fill(self, parent: Any, written: Block) -> None:
        for block in written.blocks:
            if block.kind == "background":
                steps = self._steps(block.steps, BoundStep)
                self._shared |= {step.line: step for step in steps}
                parent.add_background(model.Background(*self._heading(block), steps, list(block.description)))
            elif block.kind == "rule":
                parent.add_rule(rule := model.Rule(*self._heading(block), **_about(block)))
                self._fill(rule, block)
            elif block.blocks:
                self._outline(parent, block)
            else:
                parent.add_scenario(self._scenario(block, block.line, block.name, _about(block)["tags"]))

    def _outline(self, parent: Any, block: Block) -> None:
        outline = model.ScenarioOutline(
            *self._heading(block), **_about(block), steps=self._steps(block.steps, model.Step)
        )
        parent.add_scenario(outline)
        namer = model.ScenarioOutlineBuilder(outline.annotation_schema)
        for index, each in enumerate(block.blocks, 1):
            (headings, line), *rows = each.rows
            table = model.Table(list(headings), line=line)
            examples = model.Examples(*self._heading(each), _about(each)["tags"], table)
            examples.index = index
            outline.examples.append(examples)
            for number, (cells, line) in enumerate(rows, 1):
                table.add_row(list(cells), line)
                row = table.rows[-1]
                row.index, row.id = number, f"{index}.{number}"
                known = {"examples.index": str(index), "row.index": str(number), "row.id": row.id}
                name = namer.make_scenario_name(block.name, examples, row, known)
                made = self._scenario(block, line, name, namer.make_row_tags(outline.tags + examples.tags, row, known))
                made.parent, made.feature, made.background, made._row = outline, self.feature, parent.background, row
                outline._scenarios.append(made)
            table.modified = False  # or behave would make the rows again

    def _scenario(self, block: Block, line: int, name: str, tags: list[Any]) -> Any:
        source = self._by_line[line]
        steps = self._steps(source.steps, BoundStep)
        self.steps.bind(self.procedure, source, steps)
        inherited = len(steps) - len(block.steps)
        for step in steps[:inherited]:
            self._shared[step.line].definition = step.definition
        kind = _Faulty if source in self.procedure.faults else model.Scenario
        self.scenarios[source] = made = kind(
            self.file, line, block.keyword, name, tags, steps[inherited:], list(block.description)
        )
        made._background_steps = steps[:inherited]
        return made

    def _steps(self, steps: Sequence[Step], kind: Any) -> list[Any]:
        return [
            kind(
                self.file,
                step.place.line,
                step.keyword,
                step_type,
                step.text,
                None if step.doc_string is None else model.Text(step.doc_string, line=step.place.line + 1),
                model.Table(list(step.table[0]), list(map(list, step.table[1:])), step.place.line + 1)
                if step.table
                else None,
            )
            for step, step_type in zip(steps, step_types(steps), strict=True)
        ]


def _about(block: Block) -> dict[str, Any]:
    return {"tags": [model.Tag(*each) for each in block.tags], "description": list(block.description)}
