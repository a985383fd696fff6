"""What an amendment means for one plant: its rules, its scenarios and what staff must read again."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import NamedTuple

from bivio.checklists.wording import brief
from bivio.features.feature import Scenario
from bivio.findings import InputError, Place
from bivio.interlocking.engine import Interlocking
from bivio.model.compare import Comparison, compare
from bivio.model.terms import Value
from bivio.model.wording import Text, say
from bivio.procedures.knowledge import KnowledgeBase
from bivio.rulebook.changes import as_data
from bivio.scenarios.case import Case, bound
from bivio.scenarios.installation import Installation
from bivio.scenarios.observer import Observer
from bivio.scenarios.run import ScenarioRun, StepError
from bivio.scenarios.vocabulary import Act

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
    later = {_named(it): it for each in new[0].procedures() for it in each.all_cases() if it.installation is after}
    if after:
        for case in (it for each in old[0].procedures() for it in each.all_cases() if it.installation is before):
            told = any(scenario is case.scenario for scenario, _ in amendment.endings)
            if not told and (difference := _new_ending(case, after, later.get(_named(case)), language)):
                amendment.endings.append((case.scenario, difference))
    touched = {each.id for each in (*rules.added, *rules.withdrawn, *(it.provision for it in rules.changed))}
    had, has = _checklists(*old), _checklists(*new)
    for file, checklist in (had | has).items():
        if file not in had or file not in has:
            amendment.reread.append((file, checklist.title, "added" if file in has else "withdrawn"))
        elif checklist.reads != had[file].reads or touched & (checklist.grounds | had[file].grounds):
            amendment.reread.append((file, checklist.title, "changed"))
    return amendment


class _Published(NamedTuple):
    title: Text
    reads: object  # all that staff read in it, in every language
    grounds: set[str]  # the rules and duties behind its steps


def _named(case: Case) -> object:
    scenario = case.scenario
    return scenario.place.file, scenario.phase and scenario.phase.name, scenario.name, case.combination


def _checklists(base: KnowledgeBase, installation: Installation | None) -> dict[str, _Published]:
    """Each with the procedures that it calls, so that a change to one marks its callers too."""
    own, called = {}, {}
    for procedure in base.procedures():
        for checklist in (each for each in procedure.checklists if each.installation is installation):
            feature, observer = checklist.feature, Observer()
            for case in procedure.all_cases():
                if case.installation is installation and case.scenario.is_right_way:
                    with suppress(StepError):
                        ScenarioRun(case, observer.watch(case)).run()
            cases = [it for it in procedure.stated_cases() if it.installation is installation]
            cases = [it for it in cases if not it.scenario.is_demonstration]
            taken = [line for case in cases for line in case.lines if line.kind == "when"]
            outcomes = [outcome for line in taken for outcome in observer.outcomes.get(line, ())]
            grounds = {each.id for outcome in outcomes for each in (*outcome.kept, *outcome.acted)}
            way_out = checklist.model.way_out
            reads = as_data([replace(feature, scenarios=()), way_out and way_out[0]]), list(map(_reads, cases))
            own[procedure.file] = _Published(feature.title, reads, grounds)
            called[procedure.file] = [each.feature.place.file for each in checklist.with_callees()]
    return {
        file: _Published(own[file].title, [own[it].reads for it in files], {*chain(*(own[it].grounds for it in files))})
        for file, files in called.items()
    }


def _reads(case: Case) -> object:
    actions = [line.meaning.action if isinstance(line.meaning, Act) else None for line in case.lines]
    steps = [
        (
            line.kind,
            line.meaning.words,
            brief(line),
            action and (action.form, action.how),
            line.flow and line.step.table,
        )
        for line, action in zip(case.lines, actions, strict=True)
    ]
    return as_data([replace(case.scenario, steps=()), steps])


def _ending(case: Case) -> dict[str, tuple[Value, Text]]:
    running = ScenarioRun(case)
    running.run()
    return _shown(case.installation, running.plant)


def _shown(installation: Installation, plant: Interlocking) -> dict[str, tuple[Value, Text]]:
    values = [(each, plant.read(each.term)) for each in installation.model.indications]
    return {each.id: (value, each.reads.get(value, {})) for each, value in values}


def _new_ending(case: Case, installation: Installation, namesake: Case | None, language: str) -> str:
    """How the same steps go on another installation, if they go differently.

    A scenario for which the checklist is followed is compared with its namesake there, which follows that checklist.
    """
    if case.course and not namesake:
        return ""
    words = installation.model.languages.site_words(language)

    def step_at(place: Place, otherwise: str) -> str:
        told = (it for each in (namesake, case) if each for it in each.lines if it.step.place == place and not it.flow)
        return next((say(it.meaning.words, language) for it in told), otherwise)

    try:
        was = _ending(case)
    except StepError:
        was = None
    try:
        now = _ending(namesake if case.course and namesake else bound(case, installation))
    except InputError as error:
        step = next((each for each in case.scenario.steps if each.place == error.findings[0].place), None)
        if not step:
            raise
        return words["step_withdrawn"].format(step=step_at(step.place, step.text))
    except StepError as failure:
        told = words["now_fails"].format(step=step_at(failure.place, str(failure.place)))
        return "" if was is None else failure.summary if language == "en" else told
    if was is None:
        return words["now_passes"]
    resting = [_shown(each, each.at_rest) for each in (case.installation, installation)]
    moved = [
        name
        for name in was
        if name in now
        and all(before != after for before, after in zip(was[name], now[name], strict=True))  # not just reworded
        and (was[name], now[name]) != (resting[0][name], resting[1][name])
    ]
    return "; ".join(f"{say(now[name][1], language)} ({words['was']}: {say(was[name][1], language)})" for name in moved)
