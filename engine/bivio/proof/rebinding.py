"""Carries a scenario over to another build of its plant by ids, so that a change of wording alone fails nothing."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any

from bivio.model.plant_model import Condition, Model, Provision
from bivio.proof.regime import Event
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.vocabulary import Act, Expire, Meaning, See, Situation, Verdict


class GoneError(Exception):
    """The other build has no such action, indication or timer."""


def _events_by_id(model: Model) -> dict[tuple[str, int], Event]:
    """A timer that is repeated in one device is told by its turn."""
    found: dict[tuple[str, int], Event] = {(action.id, -1): action for action in model.actions}
    turns: dict[str, int] = {}
    for number, rule in enumerate(model.timers):
        turns[rule.id] = turns.get(rule.id, -1) + 1
        found[rule.id, turns[rule.id]] = number
    return found


def _provisions(model: Model) -> dict[tuple[type, str], list[Provision]]:
    found: dict[tuple[type, str], list[Provision]] = {}
    governing = (rule for action in model.actions for rule in action.rules)
    for each in (*governing, *model.all_duties(), *model.properties, *model.design):
        found.setdefault((type(each), each.id), []).append(each)
    return found


def _wording(provision: Provision) -> object:
    return getattr(provision, "to", None) or getattr(provision, "hazard", None)


class Rebinding:
    def __init__(self, old: Model, new: Model) -> None:
        self.old, self.new = old, new
        events = _events_by_id(new)
        self.events = {event: events[key] for key, event in _events_by_id(old).items() if key in events}
        self.indications = {each.id: each for each in new.indications}
        self._meanings: dict[Meaning, Meaning] = {}
        self._lines: dict[CaseStep, CaseStep] = {}

    def case(self, case: Case) -> Case:
        """Raises GoneError. The case keeps its old installation, so it must be run on a plant given with it."""
        course = case.course and replace(case.course, owed=tuple(map(self._line, case.course.owed)))
        return replace(case, lines=tuple(map(self._line, case.lines)), course=course)

    def _line(self, line: CaseStep) -> CaseStep:
        if line not in self._lines:
            self._lines[line] = replace(line, meaning=self._meaning(line.meaning))
        return self._lines[line]

    def _meaning(self, meaning: Meaning) -> Any:
        if meaning not in self._meanings:
            try:
                self._meanings[meaning] = self._bound(meaning)
            except KeyError:
                raise GoneError from None
        return self._meanings[meaning]

    def _bound(self, meaning: Meaning) -> Meaning:
        events: dict[Event, Any] = self.events
        match meaning:
            case Act():
                return Act(meaning.words, events[meaning.action])
            case Expire():
                return Expire(meaning.words, events[meaning.timer])
            case See():
                return See(meaning.words, self.indications[meaning.indication.id], meaning.value)
            case Situation():
                return Situation(meaning.words, list(map(self._meaning, meaning.steps)))
            case Verdict() if meaning.about or meaning.conditions:
                conditions = list(self._conditions(meaning.conditions))
                return replace(meaning, about=set(self._about(meaning.about)), conditions=conditions)
        return meaning

    @cached_property
    def _twins(self) -> dict[tuple[type, str], tuple[list[Provision], list[Provision]]]:
        new = _provisions(self.new)
        return {key: (old, new.get(key, [])) for key, old in _provisions(self.old).items()}

    def _about(self, provisions: Iterable[Provision]) -> Iterator[Provision]:
        """One id may stand for several, one for each device in a list: those worded as before, or as none was."""
        for provision in provisions:
            old, new = self._twins[type(provision), provision.id]
            others = [_wording(each) for each in old if _wording(each) != _wording(provision)]
            yield from (each for each in new if _wording(each) not in others)

    def _conditions(self, conditions: list[Condition]) -> Iterator[Condition]:
        for old, new in {id(pair): pair for each in conditions for pair in [self._holders[id(each)]]}.values():
            for condition in conditions:
                alike = [it for each in old for it in each.requires if it.record is condition.record]
                if any(it is condition for it in alike):
                    others = [it.says for it in alike if it.says != condition.says]
                    made = (it for each in new for it in each.requires if it.record is condition.record)
                    yield from (it for it in made if it.says not in others)

    @cached_property
    def _holders(self) -> dict[int, tuple[list[Provision], list[Provision]]]:
        return {id(it): pair for pair in self._twins.values() for each in pair[0] for it in each.requires}
