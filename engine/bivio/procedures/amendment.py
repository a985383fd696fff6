"""What an amendment means for one plant: its rules, its scenarios and what staff must read again."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field

from bivio.features.feature import Scenario
from bivio.findings import InputError
from bivio.model.compare import Comparison, compare
from bivio.model.wording import Text, say
from bivio.procedures.coverage import Observer
from bivio.procedures.knowledge import KnowledgeBase
from bivio.procedures.sheet import Sheet, sheets_of
from bivio.scenarios.case import Case, case_on
from bivio.scenarios.installation import Installation
from bivio.scenarios.run import ScenarioRun, StepError

Side = tuple[KnowledgeBase, Installation | None]


@dataclass
class Amendment:
    plant: Text
    rules: Comparison
    endings: list[tuple[Scenario, str]] = field(default_factory=list)  # earlier scenarios, and how they now go
    reread: list[tuple[str, Text, str]] = field(default_factory=list)  # file, title, and added, withdrawn or changed

    def __bool__(self) -> bool:
        return bool(self.rules or self.endings or self.reread)


def amendment_between(old: Side, new: Side, language: str) -> Amendment:
    (_, before), (_, after) = old, new
    either = after or before
    assert either
    rules = compare(before.model if before else None, after.model if after else None)
    amendment = Amendment(either.model.plant.name, rules)
    for procedure in old[0].procedures() if after else ():
        for case in (each for each in procedure.all_cases() if each.installation is before):
            if after and (difference := _new_ending(case, after, language)):
                amendment.endings.append((case.scenario, difference))
    touched = {each.id for each in (*rules.added, *rules.withdrawn, *(it.provision for it in rules.changed))}
    had, has = _sheets(*old), _sheets(*new)
    for file, (title, sheet) in (had | has).items():
        if file not in had or file not in has:
            amendment.reread.append((file, title, "added" if file in has else "withdrawn"))
        elif sheet.revision != had[file][1].revision or touched & (_grounds(sheet) | _grounds(had[file][1])):
            amendment.reread.append((file, title, "changed"))
    return amendment


def _grounds(sheet: Sheet) -> set[str]:
    return {each.id for item in sheet.items for each in (*item.duties, *item.rules)}


def _sheets(base: KnowledgeBase, installation: Installation | None) -> dict[str, tuple[Text, Sheet]]:
    found = {}
    for procedure in base.procedures():
        for checklist in (each for each in procedure.checklists if each.installation is installation):
            observer = Observer()
            for case in checklist.root.cases:
                with suppress(StepError):
                    ScenarioRun(case, observer.watch(case)).run()
            assert procedure.feature
            found[procedure.file] = (procedure.feature.title, sheets_of([checklist], observer)[0])
    return found


def _ending(case: Case) -> dict[str, Text]:
    running = ScenarioRun(case)
    running.run()
    return {each.id: each.reads.get(running.plant.read(each.term), {}) for each in case.installation.model.indications}


def _new_ending(case: Case, installation: Installation, language: str) -> str:
    """How the same steps go on another stage, if they go differently."""
    try:
        was = _ending(case)
    except StepError:
        was = None
    try:
        now = _ending(case_on(case.scenario, installation, case.opening))
    except InputError as error:
        step = next(each for each in case.scenario.steps if each.place == error.findings[0].place)
        return f'the step "{step.text}" no longer applies'
    except StepError as failure:
        return failure.summary if was is not None else ""
    if was is None:
        return "it failed before, and now passes"
    resting = [
        {it.id: it.reads.get(each.at_rest.read(it.term), {}) for it in each.model.indications}
        for each in (case.installation, installation)
    ]
    moved = [
        name
        for name in was
        if name in now and was[name] != now[name] and (was[name], now[name]) != (resting[0][name], resting[1][name])
    ]
    return "; ".join(f"{say(now[name], language)} (was: {say(was[name], language)})" for name in moved[:3])
