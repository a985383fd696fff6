"""A failing run of a checklist's circuit, in an author's words, and as a scenario that the engine replays."""

from __future__ import annotations

from typing import NamedTuple

from bivio.findings import Place
from bivio.interlocking.engine import Interlocking
from bivio.model.plant_model import Action, Duty, Property
from bivio.model.wording import Text, say
from bivio.proof.abc import AbcError
from bivio.proof.checklists.circuit import ChecklistCircuit, Failure
from bivio.proof.checklists.moves import Move
from bivio.proof.checklists.replay import Lanes
from bivio.proof.regime import DUTIES_KEPT, Event, replay
from bivio.proof.search.question import Run
from bivio.proof.trace import Step, step_of, steps_for, written
from bivio.scenarios.installation import Installations
from bivio.scenarios.vocabulary import See


class Hole(NamedTuple):
    kind: str
    place: Place
    message: str
    scenario: str = ""
    faults: tuple[str, ...] = ()
    hazard: str = ""  # or the duty that is broken


def told(installations: Installations, circuit: ChecklistCircuit, failure: Failure, run: Run) -> Hole:
    checklist = circuit.moves.checklist
    installation, lanes = checklist.installation, Lanes(circuit, 1)
    story: list[Event | Step] = []
    opened, chosen = False, ""
    for number in (*run, circuit.idle):
        value = lanes.tick({number: 1})
        failed = value(failure.literal)
        combination = next((each for each, literal in circuit.opens.items() if value(literal)), None)
        if not opened and combination is not None and (failed or value(circuit.moved)):
            opened, chosen = True, ", ".join(say(label, "en") for _, label in checklist.choices.labels(combination))
            story.append(("#", f'Staff open "{checklist.feature.name}"' + f" for {chosen}" * bool(chosen), []))
        if failed and failure.kind != "hazard":
            break
        for event in (each for each, literal in circuit.took.items() if value(literal)):
            meanwhile = value(circuit.outside[event]) and not isinstance(event, int)
            story += [("#", "Meanwhile:", []), event] if meanwhile else [event]
        if failed:
            break
    events = [each for each in story if not isinstance(each, tuple)]
    states = [installation.at_rest, *(plant for _, plant in replay(installation.at_rest, events, DUTIES_KEPT))]
    if len(states) <= len(events):
        raise AbcError("the trace of a failure does not replay on the engine")
    what, ending = _ending(failure, states[-1], circuit)
    steps = steps_for(installation, story, lambda plant: plant.values == states[-1].values)
    move = failure.move
    title = {"": f"Item {move.item.number} {what}"}
    scenario = written(installations, installation, title, [*steps, *ending])
    faults = tuple(each.id for each in events if isinstance(each, Action) and each.is_fault)
    message = f"item {move.item.number} {what}"
    return Hole(
        failure.kind,
        place_of(move),
        message,
        scenario,
        faults,
        failure.about.id if failure.about and failure.unsafe else "",
    )


def place_of(move: Move) -> Place:
    item = move.item
    sights = [step for sights, _ in move.onward for step in sights] if move.kind == "look" else []
    step = move.step or next(iter(sights), None)
    return step.step.place if step else item.line.place if item.line else item.cases[0].scenario.place


def _ending(failure: Failure, plant: Interlocking, circuit: ChecklistCircuit) -> tuple[str, list[Step]]:
    move, about = failure.move, failure.about
    vocabulary = circuit.moves.checklist.installation.vocabulary
    doing = say(move.step.meaning.words, "en") if move.step else ""
    tried = [step_of(move.action) if move.action else ("When", doing, [])]

    def then(kind: str, subject: Text | None = None) -> Step:
        return "Then", say(vocabulary.verdict(kind, subject or {}).words, "en"), []

    def lacking(unmet: list[str]) -> str:
        return f" (it is not so that {'; nor that '.join(unmet)})" if unmet else ""

    if isinstance(about, Property):
        return f"leads to the danger that {say(about.hazard, 'en')}", []
    if isinstance(about, Duty):
        why = lacking([say(each.says, "en") for each in plant.unmet(about).conditions])
        if failure.kind == "owed":
            ends = "hands over" if move.kind == "handed-over" else "ends"
            return f"{ends} without keeping the duty to {say(about.to, 'en')}", [then("omission", about.to)]
        refused = move.action and not all(plant.read(rule.holds) for rule in move.action.rules)
        after = plant.copy()
        hazards = after.do(move.action).hazards if move.action else []
        verdicts = [then("breach", about.to), *[then("refused")] * bool(refused)]
        verdicts += [then("hazard", each.hazard) for each in hazards]
        return f"breaks the duty to {say(about.to, 'en')}{why}", [*tried, *verdicts]
    if move.action and failure.kind == "refused":
        rules = [rule for rule in move.action.rules if plant.read(rule.when)]
        why = lacking([say(each.says, "en") for rule in rules for each in plant.unmet(rule).conditions])
        return f'has no answer when the apparatus refuses "{doing}"{why}', [*tried, then("refused")]
    if move.action:
        return f'has no answer when "{doing}" cannot happen', [*tried, then("impossible")]
    seen = _seen(move, plant)
    steps: list[Step] = [("Then", each, []) for each in seen]
    if failure.kind == "endless":
        return "sends staff round for ever", steps or [then("allowed")]
    what = " and ".join(seen) or "the apparatus does not answer as it says"
    if move.kind == "enter":
        return f'leads to "{move.within[-1].checklist.feature.name}", which does not apply when {what}', steps
    return f"has no answer when {what}", steps or [then("allowed")]


def _seen(move: Move, plant: Interlocking) -> list[str]:
    """What staff see in place of what some way expects."""
    lines = [step.meaning for sights, _ in move.onward for step in sights]
    wrong = (it.indication for it in lines if isinstance(it, See) and plant.read(it.indication.term) != it.value)
    return [say(words, "en") for each in dict.fromkeys(wrong) if (words := each.reads.get(plant.read(each.term)))]
