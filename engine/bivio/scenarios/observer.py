"""Which rules and duties a run exercised."""

from __future__ import annotations

from collections.abc import Iterable

from bivio.interlocking import why
from bivio.interlocking.engine import Interlocking, Outcome, Unmet
from bivio.model.plant_model import Provision
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.run import Onlooker
from bivio.scenarios.vocabulary import See, Verdict

Use = tuple[Provision, bool]
"""A rule or duty, and whether it was met (it acted, or was kept) or not (it refused, or was broken)."""


class Observer:
    """Watches scenarios as they run."""

    def __init__(self) -> None:
        self.uses: dict[Case, set[Use]] = {}
        self.outcomes: dict[CaseStep, list[Outcome]] = {}

    def watch(self, case: Case) -> Onlooker:
        uses = self.uses[case] = set()

        def look(plant: Interlocking, line: CaseStep, outcomes: list[Outcome]) -> None:
            self.outcomes[line] = outcomes
            for outcome in outcomes:
                uses.update(_of_outcome(plant, outcome, duties=not case.scenario.is_demonstration))
            meaning = line.meaning
            if isinstance(meaning, See):
                uses.update(_decisive(why.why(plant, meaning.indication.term)))
            elif isinstance(meaning, Verdict) and meaning.kind.startswith("design"):
                met = meaning.kind == "design-met"
                uses.update((design, met) for design in meaning.about if design.holds is met)
            elif isinstance(meaning, Verdict) and meaning.kind == "omission" and not case.scenario.is_demonstration:
                uses.update((each.provision, False) for each in plant.outstanding() if each.provision in meaning.about)

        return look


def _of_outcome(plant: Interlocking, outcome: Outcome, duties: bool) -> Iterable[Use]:
    yield from ((rule, True) for rule in outcome.acted)
    if duties:
        yield from ((duty, True) for duty in outcome.kept)
        yield from ((breach.provision, False) for breach in outcome.breaches)
    for unmet in (*outcome.refusals, *outcome.held_back):
        yield from _blocked(plant, unmet)
    for change in outcome.changes:
        for rule in plant.model.slots[change.slot].rules:
            if rule.cases or (change.new and plant.read(rule.when)):
                yield rule, True
            elif plant.read(rule.when) and plant.unmet(rule).conditions:
                yield rule, False


def _blocked(plant: Interlocking, unmet: Unmet) -> Iterable[Use]:
    yield unmet.provision, False
    yield from _decisive(why.why_unmet(plant, unmet))


def _decisive(reasons: tuple[why.Reason, ...]) -> Iterable[Use]:
    """A rule gets no credit for refusing where another would have refused anyway."""
    failing = {reason.cause for reason in reasons if reason.condition}
    for reason in reasons:
        if isinstance(reason.cause, Provision) and (not reason.condition or len(failing) == 1):
            yield reason.cause, not reason.condition
            yield from _decisive(reason.because)
