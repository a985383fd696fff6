"""A scenario told step by step, with the rule behind each change."""

from __future__ import annotations

from collections.abc import Iterator

from bivio.interlocking import why
from bivio.interlocking.engine import Interlocking, Outcome
from bivio.model.plant_model import Rule
from bivio.model.terms import spell
from bivio.model.wording import say
from bivio.scenarios.case import CaseStep
from bivio.scenarios.vocabulary import See

_INDENT = " " * 8


def narrate(plant: Interlocking, line: CaseStep, outcomes: list[Outcome], language: str) -> Iterator[str]:
    for outcome in outcomes:
        yield from _outcome(plant, outcome, language)
    if isinstance(line.meaning, See):
        yield from why.told(why.why(plant, line.meaning.indication.term), language, _INDENT)


def _outcome(plant: Interlocking, outcome: Outcome, language: str) -> Iterator[str]:
    speaking = None
    for slot, old, new, cause in outcome.changes:
        changed = plant.model.slots[slot]
        if isinstance(cause, Rule) and cause is not speaking:
            speaking = cause
            yield f"{_INDENT}{say(cause.says, language)} {why.cited(cause)}"
        derivation = f" {why.cited(changed.rules[0])}" if changed.rules else ""
        yield f"{_INDENT}  {changed.name}: {spell(old)} -> {spell(new)}{derivation}"
    stopped = (("refused", outcome.refusals), ("held back", outcome.held_back), ("duty broken", outcome.breaches))
    for heading, unmet in stopped:
        for provision, conditions in dict(unmet).items():
            yield f"{_INDENT}{heading}: {say(provision.says, language)} {why.cited(provision)}"
            yield from (f"{_INDENT}  not met: {say(each.says, language)}" for each in conditions)
    for danger in outcome.hazards:
        yield f"{_INDENT}danger: {say(danger.hazard, language)} {why.cited(danger)}"
    for entry in outcome.entries:
        yield f"{_INDENT}{entry.kind}: {say(entry.text, language)}"
