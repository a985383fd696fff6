from __future__ import annotations

from argparse import Namespace

from bivio.checklists.course import needs_following
from bivio.cli.console import Console, UsageError
from bivio.features.feature import scenarios_at
from bivio.findings import InputError, errors
from bivio.interlocking.engine import Interlocking, Outcome
from bivio.model.wording import say
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.narration import narrate
from bivio.scenarios.run import ScenarioRun, StepError


def run(arguments: Namespace, console: Console) -> int:
    path, line = console.locate(arguments.scenario)
    if path.is_dir():
        raise UsageError("give one feature file, as FILE:LINE")
    procedure, language = console.base.procedure(path), console.language(arguments.language)
    if not procedure.feature:
        raise InputError(*errors(procedure.findings))
    if not procedure.modelled:
        raise UsageError("this feature is not modelled, so no rule stands behind its steps")
    chosen = scenarios_at(procedure.feature.scenarios, line or 0)
    if line is None and len(chosen) > 1:
        choices = (f"\n  {each.place}  {say(each.title, language)}" for each in chosen)
        raise UsageError(f"add the line of a scenario:{''.join(choices)}")
    scenario = chosen[0]
    if scenario in procedure.faults:
        raise InputError(*procedure.faults[scenario])
    if scenario in procedure.own:
        raise UsageError("this scenario has Python steps, so only `bivio test` can run it")
    if needs_following(procedure.stated[scenario][0]) and (faults := errors(procedure.all_findings())):
        raise InputError(*faults)
    case = next(filter(_fails, procedure.cases[scenario]), procedure.cases[scenario][-1])
    console.show(f"{say(scenario.title, language)} ({scenario.place}, {case.name})", "")
    steps: list[dict[str, object]] = []
    heading = None

    def look(plant: Interlocking, told: CaseStep, outcomes: list[Outcome]) -> None:
        nonlocal heading
        if told.phase and told.kind != "given" and heading != (heading := told.phase):
            console.show(f"-- {say(told.phase.title, language)} ({told.phase.place})")
        text, reasons = say(told.meaning.words, language), list(narrate(plant, told, outcomes, language))
        console.show(f"{told.step.place.line:4}{' >'[told.followed]} {told.step.keyword} {text}", *reasons)
        place, phase = told.step.place, say(told.phase.title, language) if told.phase else ""
        where = {"line": place.line, "file": place.file, "phase": phase, "followed": told.followed}
        steps.append(where | {"text": text, "explanation": [each.strip() for each in reasons]})

    try:
        ScenarioRun(case, look).run()
    except StepError as failure:
        console.show("", str(failure))
        return console.finish(1, steps=steps, failure=str(failure))
    return console.finish(0, steps=steps, failure=None)


def _fails(case: Case) -> bool:
    try:
        ScenarioRun(case).run()
    except StepError:
        return True
    return False
