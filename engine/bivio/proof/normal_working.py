"""What counts as normal working, and the scenario in which staff are locked out of it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from bivio.interlocking.engine import Interlocking
from bivio.model import terms
from bivio.model.terms import Term, Value
from bivio.model.wording import say
from bivio.proof.regime import DUTIES_KEPT, Event, replay
from bivio.proof.trace import steps_for, written
from bivio.scenarios.installation import Installation, Installations


def marks_of_normal_working(at_rest: Interlocking) -> list[tuple[str, Term]]:
    """What staff remember, and the world's own state, count only by what they show, forbid or leave owed."""
    model, values = at_rest.model, at_rest.values
    slots = ((n, it) for n, it in enumerate(model.slots) if it.kind not in ("staff", "world"))
    marks = [(f"{it.name} is {terms.spell(values[n])}", terms.equal(n, values[n])) for n, it in slots]
    marks += [(f"the duty to {say(it.to, 'en')} is kept", it.holds) for it in model.duties]
    for action in (each for each in model.actions if each.role and at_rest.read(each.possible)):
        lawful = terms.every(it.holds for it in (*action.rules, *action.duties))
        marks.append((f'"{say(action.says, "en")}" is allowed', lawful))
    return [(words, term) for words, term in marks if at_rest.read(term)]


def lockout_as_feature(installations: Installations, installation: Installation, events: Sequence[Event]) -> str:
    def taken(run: Iterable[Event]) -> tuple[list[Event], Sequence[Value]]:
        done = list(replay(installation.at_rest, run, DUTIES_KEPT))
        return [event for event, _ in done], (done[-1][1] if done else installation.at_rest).values

    needed, end = taken(events)
    for number in reversed(range(len(needed))):
        shorter, its_end = taken(event for n, event in enumerate(needed) if n != number)
        needed = shorter if its_end == end else needed
    steps = steps_for(installation, needed, lambda plant: plant.values == end)
    allowed = say(installation.vocabulary.verdict("allowed", {}).words, "en")
    title = {"en": "staff are locked out of normal working", "it": "non si può più tornare al servizio normale"}
    return written(installations, installation, title, [*steps, ("Then", allowed, [])])
