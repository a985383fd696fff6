from __future__ import annotations

from argparse import Namespace

from bivio.cli.console import Console, UsageError
from bivio.findings import InputError, errors
from bivio.interlocking.engine import Interlocking, Outcome
from bivio.model.wording import say
from bivio.procedures.acceptance import scenarios_at
from bivio.scenarios.case import CaseStep
from bivio.scenarios.narration import narrate
from bivio.scenarios.run import ScenarioRun, StepError


def run(arguments: Namespace, console: Console) -> int:
    path, line = console.locate(arguments.scenario)
    if path.is_dir():
        raise UsageError("give one feature file, as FILE:LINE")
    procedure, language = console.base.procedure(path), console.language(arguments.language)
    if not procedure.feature:
        raise InputError(*errors(procedure.findings))
    chosen = scenarios_at(procedure.feature.scenarios, line or 0)
    if line is None and len(chosen) > 1:
        choices = (f"\n  {each.place}  {say(each.title, language)}" for each in chosen)
        raise UsageError(f"add the line of a scenario:{''.join(choices)}")
    scenario = chosen[0]
    if scenario in procedure.faults:
        raise InputError(*procedure.faults[scenario])
    case = procedure.cases[scenario][-1]
    console.show(f"{say(scenario.title, language)} ({scenario.place}, {case.installation.model.id})", "")
    steps = []

    def look(plant: Interlocking, told: CaseStep, outcomes: list[Outcome]) -> None:
        text, reasons = say(told.meaning.words, language), list(narrate(plant, told, outcomes, language))
        console.show(f"{told.step.place.line:4}  {told.step.keyword} {text}", *reasons)
        steps.append({"line": told.step.place.line, "text": text, "explanation": [each.strip() for each in reasons]})

    try:
        ScenarioRun(case, look).run()
    except StepError as failure:
        console.show("", str(failure))
        return console.finish(1, steps=steps, failure=str(failure))
    return console.finish(0, steps=steps, failure=None)
