"""A checklist's circuit does what the follower does, from seeded random states of the bundled plants."""

import random
from collections import Counter

from bivio.checklists.checklist import Callee
from bivio.checklists.follower import Follower, Stuck
from bivio.proof.checklists.circuit import ChecklistCircuit
from bivio.proof.checklists.moves import opening
from bivio.proof.checklists.plant import Checklists
from bivio.proof.checklists.premises import Premises
from bivio.proof.checklists.replay import Lanes
from bivio.proof.regime import DUTIES_KEPT, events_of, replay


class Halt(Exception):
    pass


class Recorder(Follower):
    """Notes each action and wait, and stops where staff would: at a breach, or at what cannot be done."""

    def __init__(self, plant):
        super().__init__(plant)
        self.log = []

    def do(self, step):
        action = getattr(step.meaning, "action", None)
        if action and not self.plant.read(action.possible):
            if self.plant.read(action.done):
                return
            raise Halt
        if action and not list(replay(self.plant, [action], DUTIES_KEPT)):
            raise Halt
        before = self.plant.copy()
        super().do(step)
        timers = [self.plant.model.timers.index(it) for it in self.last.acted if it in self.plant.model.timers]
        # The circuit does not count seconds, and time stands still in it while something is owed at once.
        if not action and (
            self.last.breaches
            or any(before.model.timers[it].after <= step.meaning.seconds for it in self.plant.deadlines)
        ):
            self.plant = before
            raise Halt
        self.log.append(action or timers)


def starts(checklist, leads, chance):
    events, at_rest = events_of(checklist.model), checklist.installation.at_rest
    faults = [it for it in checklist.model.actions if it.is_fault]
    for combination, lead in chance.choices(leads, k=12):
        trial = [
            *(it for it in lead if it not in faults or chance.random() < 0.7),
            *chance.sample(faults, min(len(faults), chance.randrange(3))),
        ]
        for stray in chance.choices([it for it in events if it not in faults], k=chance.randrange(12)):
            trial.insert(chance.randrange(len(trial) + 1), stray)
        run = list(replay(at_rest, trial, DUTIES_KEPT))
        plant = run[-1][1] if run else at_rest.copy()
        shows = all(map(Follower(plant).sees, opening(Callee(checklist, combination))[0]))
        if shows and sum(event in faults for event, _ in run) <= 2:
            yield combination, [event for event, _ in run], plant


def test_they_agree_on_seeded_random_runs(rulebook):
    chance, endings = random.Random(3), Counter()
    for installation in rulebook.installations.real():
        plant = Checklists(rulebook, installation)
        offered = [it for it in plant.procedures if not it.feature.is_called]
        for checklist in chance.sample(offered, 2):
            own = plant.openings(checklist)
            circuit = ChecklistCircuit(
                plant.moves(checklist, {it.file for it in plant.procedures.values()}), Premises(4, [], [], own)
            )
            circuit.finish()
            for combination, before, state in list(starts(checklist, own.leads, chance))[:4]:
                endings[compared(circuit, combination, before, state)] += 1
    assert endings["end"] > 30
    assert endings["no-answer"] > 0


def compared(circuit, combination, before, state):
    follower, lanes, go = (
        Recorder(state),
        Lanes(circuit, 1),
        len(circuit.events) + circuit.combinations.index(combination),
    )
    try:
        end, ending = follower.carry_out(Callee(circuit.moves.checklist, combination), called=False), "end"
    except Halt:
        ending = "halt"
    except Stuck as stuck:
        ending = "halt" if stuck.hazard or "for ever" in str(stuck) else "no-answer"

    def until(literals, skip_first=False):
        """Staff move until one of these is true."""
        for _ in range(12):
            latches = lanes.latches
            if any(map(lanes.tick({go: 1}), literals)) and not skip_first:
                return latches
            skip_first = False
        raise AssertionError(f"the circuit does not follow {circuit.moves.checklist.feature.name}")

    for number in map(circuit.events.index, before):
        lanes.tick({number: 1})
    waited = False
    for entry in follower.log:
        if isinstance(entry, list):
            lanes.latches = until([circuit.here[it] for it in circuit.moves.all if it.kind == "wait"], waited)
            assert all(lanes.tick({circuit.events.index(it): 1})(circuit.took[it]) for it in entry)
        else:
            until([circuit.took[entry]])
        waited = isinstance(entry, list)
    if ending == "end":
        ends = [it for it in circuit.moves.all if it.kind == "end" and it.item is end]
        until([circuit.here[it] for it in ends])
    elif ending == "no-answer":
        until([it.literal for it in circuit.failures if it.kind == "no-answer"])
    if ending != "halt":
        value = lanes.tick({})
        assert all(value(circuit.now.words[slot][follower.plant.values[slot]]) for slot in circuit.codes)
    return ending
