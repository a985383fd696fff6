"""Everything that `prove` asks of ABC for one plant in one edition."""

from __future__ import annotations

from bivio.findings import errors
from bivio.model.audit import audit_table
from bivio.model.plant_model import Model
from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.abc import Abc
from bivio.proof.holes import decide_finding
from bivio.proof.prover import MAX_SWEEPS, Decision, Prover
from bivio.proof.regime import DUTIES_KEPT, Event, events_of, replay
from bivio.proof.store import Proof, Verdict, digest_of
from bivio.proof.trace import events_of_case
from bivio.scenarios.case import Case
from bivio.scenarios.installation import Installation

_HUNCHES = 5
IDLE = "it holds, but no run that was tried brings a movement or a clear signal here"


def survey(base: KnowledgeBase, installation: Installation, abc: Abc, seconds: float) -> Proof:
    model = installation.model
    procedures = (each for each in base.procedures() if installation in each.installations())
    cases = [case for each in procedures for case in each.all_cases() if case.installation is installation]
    # One case of each scenario, taking the choices in turn, shows enough of where the plant can go.
    by_scenario: dict[object, list[Case]] = {}
    for case in cases:
        by_scenario.setdefault(case.scenario, []).append(case)
    runs = [events_of_case(each[number % len(each)]) for number, each in enumerate(by_scenario.values())]
    prover = Prover(installation.at_rest, abc, seconds, runs)
    decisions = {each: Decision(each) for each in model.properties}
    decisions |= prover.decide([each for each in decisions if not each.finding], _hunches(installation, runs))
    decisions |= {each: decide_finding(prover, each) for each in decisions if each.finding}
    proved = [each for each, it in decisions.items() if it.result == "proved"]
    # Much of a track may never see a movement, and is none the worse for it. But some of it must.
    idle = [each for each in proved if model.on_the_ground(each.device) and each in prover.unreached]
    if any(model.on_the_ground(each.device) and each.rests_on_duties and each not in idle for each in proved):
        decisions |= {each: Decision(each, reason=IDLE) for each in idle}
        proved = [each for each in proved if each not in idle]
    decisions |= prover.empty(proved)
    proved = [each for each, it in decisions.items() if it.result == "proved"]
    hazards, stopped = prover.hazards_without(searchable_duties(model), proved, seconds / 2)
    numbers = {event: number for number, event in enumerate(events_of(model))}
    return Proof(
        circuit=digest_of(model),
        verdicts=[
            Verdict(
                result=it.result,
                regime=it.regime.name if it.regime else "",
                events=[numbers[event] for event in it.events],
                reason=it.reason,
                excused=it.excused,
                warning=it.warning,
            )
            for it in decisions.values()
        ],
        false_lemmas=list(dict.fromkeys(lemma.id for lemma in prover.false_lemmas)),
        hazards_without={
            duty: (model.properties.index(broken), [numbers[event] for event in events])
            for duty, (broken, events) in hazards.items()
        },
        search_stopped=stopped,
        sweeps=prover.sweeps if proved or idle else MAX_SWEEPS,
    )


def searchable_duties(model: Model) -> list[str]:
    """A run of the proof has no end, so it cannot break a duty that is due by then."""
    return list(dict.fromkeys(duty.id for duty in model.all_duties() if duty.due != "by-the-end"))


def _hunches(installation: Installation, runs: list[list[Event]]) -> list[list[Event]]:
    """For routes that the table's audit doubts: set one as a scenario does, and then the other."""
    ids = {row.label: row.id for row in installation.model.routes()}
    pairs = [
        each.subjects for each in errors(audit_table(installation.model)) if len(set(each.subjects) & set(ids)) == 2
    ][:_HUNCHES]
    setting = {label: _until_moved(installation, runs, ids[label]) for pair in pairs for label in pair}
    return [setting[a] + setting[b] for pair in pairs for a, b in (pair, pair[::-1])]


def _until_moved(installation: Installation, runs: list[list[Event]], device: str) -> list[Event]:
    """The shortest start of any run that changes a device's own state."""
    slots = [
        n
        for n, slot in enumerate(installation.model.slots)
        if not slot.rules and slot.name.rpartition(".")[0] == device
    ]
    best: list[Event] = []
    for run in runs:
        taken = []
        for event, plant in replay(installation.at_rest, run[: len(best) or None], DUTIES_KEPT):
            taken.append(event)
            if any(plant.values[slot] != installation.at_rest.values[slot] for slot in slots):
                best = taken
                break
    return best
