"""What the scenarios' runs add to a checklist: the rules and duties behind each item, its seals and its signs."""

from __future__ import annotations

from collections.abc import Iterable

from bivio.checklists.checklist import Checklist, Item
from bivio.checklists.line import Line
from bivio.checklists.revision import revision
from bivio.checklists.symptoms import opening_cases, opening_of, signs_of
from bivio.model.plant_model import Action, Model, Provision
from bivio.model.wording import say
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.observer import Observer


def ground(checklist: Checklist, cases: list[Case], observer: Observer) -> None:
    """`observer` has watched the procedure's `cases` run."""
    model, opening = checklist.model, opening_cases(checklist, cases)
    for case in reversed(opening):
        seals = _seals(opening_of(case), observer, model)
        checklist.broken_seals[case.combination] = [name for name, broken in seals.items() if broken]
    # Plain words name no fault, so whatever staff see at the start is taken to bring them here.
    checklist.signs = _signs(opening) if checklist.modelled or not checklist.symptoms else [checklist.symptoms]
    for item in checklist.items:
        steps = [step for beat in item.beats for step in beat.line.steps]
        outcomes = [outcome for step in steps for outcome in observer.outcomes.get(step, ())]
        item.duties = list({duty.id: duty for outcome in outcomes for duty in outcome.kept}.values())
        item.rules = list({rule.id: rule for outcome in outcomes for rule in outcome.acted}.values())
        item.rules = [rule for rule in item.rules if not model.on_the_ground(rule.device)]
        for combination in item.combinations:
            item.seals[combination] = _seals((beat.line.under[combination] for beat in item.beats), observer, model)


def distinct_editions(checklists: list[Checklist]) -> list[Checklist]:
    """Of the editions in which a checklist reads the same, the first stands for all."""
    found: dict[object, Checklist] = {}
    for checklist in checklists:
        notes = [
            ([duty.id for duty in item.duties], cites_of(item), [id(each.case.scenario) for each in item.cautions])
            for each in checklist.with_callees()
            for item in each.items
        ]
        checklist.editions = []
        first = found.setdefault((checklist.model.plant.id, revision(checklist), repr(notes)), checklist)
        first.editions.append(checklist.installation)
    return list(found.values())


def _based_on(item: Item) -> list[Provision | Action]:
    return [*item.duties, *item.rules, *(action for beat in item.beats for action in beat.line.actions.values())]


def cites_of(item: Item) -> list[str]:
    return list(dict.fromkeys(cite for each in _based_on(item) if not each.basis.borrowed for cite in each.basis.cites))


def readings_of(item: Item) -> list[str]:
    forms = [each.form for each in _based_on(item) if isinstance(each, Action) and each.form]
    named = [name for each in _based_on(item) for name in each.basis.readings]
    return list(dict.fromkeys([*named, *(name for form in forms for name in form.readings)]))


def _seals(steps: Iterable[CaseStep], observer: Observer, model: Model) -> dict[str, bool]:
    changes = (change for step in steps for outcome in observer.outcomes.get(step, ()) for change in outcome.changes)
    seals = ((model.slots[change.slot], change.new) for change in changes)
    return {slot.name.rpartition(".")[0] or slot.name: bool(new) for slot, new in seals if slot.kind == "seal"}


def _signs(cases: list[Case]) -> list[list[Line]]:
    by_scenario: dict[object, dict[object, list[CaseStep]]] = {}
    for case in cases:
        for step in signs_of(case):
            by_scenario.setdefault(case.scenario, {}).setdefault(step.step.place, []).append(step)

    def said(line: Line) -> str:
        return say(line.first.meaning.words, "en")

    lines = ([Line(steps) for steps in signs.values()] for signs in by_scenario.values())
    ways = {tuple(map(said, signs)): signs for signs in lines}
    # What every way shares says little about which fault it is.
    common = set.intersection(*map(set, ways)) if len(ways) > 1 else set()
    return [[line for line in signs if said(line) not in common] or signs for signs in ways.values()]
