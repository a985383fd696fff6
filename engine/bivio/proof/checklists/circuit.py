"""A checklist and its plant in one circuit.

At each tick either the world takes any lawful step, or staff look at all that the checklist names and make their next
move. Before it is opened, everyone is part of the world. Staff who find no answer make no move.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from bivio.checklists.checklist import Callee, Unprovided
from bivio.model import terms
from bivio.model.plant_model import Action, Duty, Provision
from bivio.proof.aig import FALSE, TRUE
from bivio.proof.checklists.moves import Move, Moves
from bivio.proof.checklists.premises import Premises, shown
from bivio.proof.circuit import Circuit, width
from bivio.proof.regime import DUTIES_KEPT, Event
from bivio.scenarios.case import CaseStep
from bivio.scenarios.vocabulary import See, Wait

MAX_FAULTS = 2
MAX_ROUNDS = 7

Kind = Literal["breach", "hazard", "no-answer", "refused", "impossible", "owed", "endless"]
UNSAFE = ("breach", "hazard")


class Failure(NamedTuple):
    kind: Kind
    move: Move
    literal: int
    about: Provision | None = None


class ChecklistCircuit(Circuit):
    """An input beyond the events' numbers has staff move. Before the opening, it also says for which choices."""

    def __init__(self, runs: Sequence[Moves], premises: Premises) -> None:
        self.runs, self.premises = runs, premises
        at_rest = runs[0].opened.checklist.installation.at_rest
        self.moves = [move for run in runs for move in run.all]
        pauses = [move for move in self.moves if move.kind in ("await", "wait", "round")]
        after = [move.next for move in self.moves if move.action or move.kind == "round"]
        stops = {*pauses, *after}
        self.stops = [move for move in self.moves if move in stops]
        self.callees = [it for it in dict.fromkeys(c for move in self.moves for c in move.within) if _cases(it)]
        sizes = {
            "stop": width(len(self.stops) + 1),
            "refused": 1,
            "faulty": 1,  # there has been a fault
            "arose": 1,  # and since the opening
            "beyond": 1,  # there has been a second, or time has run out while staff worked
            "holed": 1,  # staff have taken a step that a finding names
            "rounds": width(MAX_ROUNDS + 1),
            "ours": len(at_rest.model.duties),
            "excused": len(self.callees),
        }
        self._sizes, self._after = sizes, dict[str, list[int]]()
        self.failures: list[Failure] = []
        super().__init__(at_rest, DUTIES_KEPT, premises.sweeps, spare=(len(runs) + 1, sum(sizes.values())))
        self._advance()
        self._count_faults()
        self._account_for_duties()
        self._excuse()
        self._judge()
        self.following += [literal for name in sizes for literal in self._after[name]]
        self.idle = (1 << self.event_bits) - 1
        self.fails = self.aig.some(each.literal for each in self.failures)
        self.will_run = self.aig.some(self._after["stop"])
        waits = (n for n, move in enumerate(self.stops, 1) if _seconds(move) >= 0)
        self.will_wait = self.aig.some(self.aig.number_is(self._after["stop"], n) for n in waits)

    def _choose(self) -> dict[Event, int]:
        aig, inputs = self.aig, self.aig.inputs
        spare = iter(aig.latches[-sum(self._sizes.values()) :])
        self.held = {name: [next(spare) for _ in range(size)] for name, size in self._sizes.items()}
        self.at = {move: aig.number_is(self.held["stop"], n) for n, move in enumerate(self.stops, 1)}
        self.running = aig.some(self.held["stop"])
        self.faults = [self.now.truth(n) for n, slot in enumerate(self.model.slots) if slot.kind == "fault"]
        self.within_bounds = aig.at_least(MAX_FAULTS + 1, self.faults) ^ 1
        self.go = aig.number_is(inputs, len(self.events))
        self.opens = {
            run: aig.every([self.running ^ 1, aig.number_is(inputs, number), self.now.truth(shown(run.opening))])
            for number, run in enumerate(self.runs, len(self.events))
        }
        self.opening = aig.some(self.opens.values())
        self.go = aig.both(self.within_bounds, aig.choice(self.running, self.go, self.opening))
        self._flow()
        self.owed = [self.now.truth(duty.holds) ^ 1 for duty in self.model.duties]
        self.ours = [
            aig.both(self.owed[n], aig.some([held, *(self.opens[it] for it in self.runs if n in self._inherited(it))]))
            for n, held in enumerate(self.held["ours"])
        ]
        ordered: dict[Event, list[int]] = defaultdict(list)
        for move, literal in self.acts.items():
            assert move.action
            ordered[move.action].append(literal)
        self.own = {event: aig.both(self.go, aig.some(literals)) for event, literals in ordered.items()}
        self.others = {
            event: aig.every([literal, self.within_bounds, self._free(event)])
            for event, literal in super()._choose().items()
        }
        return {event: aig.some([literal, self.own.get(event, FALSE)]) for event, literal in self.others.items()}

    def _inherited(self, run: Moves) -> set[int]:
        return self.premises.inherited[run.opened.combination]

    def _among(self, runs: Iterable[Moves]) -> int:
        """Staff are following one of these."""
        chosen = list(runs)
        if len(chosen) == len(self.runs):
            return self.running
        return self.aig.some(self.at[move] for run in chosen for move in run.all if move in self.at)

    def _free(self, event: Event) -> int:
        """The checklist's roles follow it, unless they must break off for a duty; what it waits for comes in turn."""
        if isinstance(event, int):
            return TRUE
        if not event.role:
            return self._among(run for run in self.runs if event in run.actions) ^ 1
        urgent = (self.aig.both(self.owed[n], self.ours[n] ^ 1) for n, _ in self._at_once(event.role))
        return self.aig.some([self._among(run for run in self.runs if event.role in run.roles) ^ 1, *urgent])

    def _at_once(self, role: str | None) -> list[tuple[int, Duty]]:
        duties = enumerate(self.model.duties)
        return [(n, it) for n, it in duties if it.due == "at-once" and (not role or role in (it.roles or [role]))]

    def _sees(self, steps: list[CaseStep]) -> int:
        verdicts = (self.held["refused"][0] ^ (step.verdict == "allowed") for step in steps if step.verdict)
        return self.aig.every([self.now.truth(shown(steps)), *verdicts])

    def _quiet(self, seconds: float) -> int:
        return self.aig.some(self.now.truth(it.ready) for it in self.model.timers if it.after <= seconds) ^ 1

    def _flow(self) -> None:
        """Where staff would come to from their stop, if they moved now."""
        aig = self.aig
        coming: dict[Move, list[int]] = defaultdict(list)
        self.here: dict[Move, int] = {}
        self.acts: dict[Move, int] = {}
        self.arrivals: dict[Move, list[int]] = defaultdict(list)  # at the next stop
        self.refusals: list[int] = []
        for run, literal in self.opens.items():
            coming[run.first].append(literal)
        for move in self.moves:
            stopped, reached = self.at.get(move, FALSE), aig.some(coming[move])
            if move.kind in ("await", "wait", "round"):
                self.arrivals[move].append(reached)
                reached = FALSE
            here = self.here[move] = aig.some([stopped, reached])
            if move.action:
                self._act(move, move.action, here)
            elif move.kind == "round":  # its way on lies earlier, and is a stop
                self.arrivals[move.next].append(here)
            elif move.kind != "end":
                left = aig.both(here, self._quiet(_seconds(move))) if move.kind == "wait" else here
                for sights, onward in move.onward:
                    coming[onward].append(aig.both(left, seen := self._sees(sights)))
                    left = aig.both(left, seen ^ 1)
                self.failures.append(Failure("no-answer", move, left))

    def _act(self, move: Move, action: Action, here: int) -> None:
        aig, now = self.aig, self.now
        possible = now.truth(action.possible)
        done = aig.every([here, possible ^ 1, now.truth(action.done)])
        tried = aig.every([here, possible, *(now.truth(each.holds) for each in action.assumptions)])
        allowed = now.truth(terms.every(rule.holds for rule in action.rules))
        lawful = now.truth(terms.every(duty.holds for duty in action.duties))
        self.failures += [Failure("breach", move, aig.both(tried, now.truth(it.holds) ^ 1), it) for it in action.duties]
        self.acts[move] = aig.every([tried, lawful, allowed])
        self.arrivals[move.next] += [self.acts[move], done]
        refused = aig.both(tried, allowed ^ 1)
        stuck = aig.every([here, done ^ 1, tried ^ 1])
        if move.may_be_refused:
            self.refusals.append(refused := aig.both(refused, lawful))
            self.arrivals[move.next].append(refused)
            refused = FALSE
        patient = self._quiet(float("inf")) if move.kind == "await" else TRUE
        self.failures.append(Failure("refused", move, aig.both(refused, patient)))
        self.failures.append(Failure("impossible", move, aig.both(stuck, patient)))

    def _advance(self) -> None:
        aig = self.aig
        arrivals = {move: aig.some(literals) for move, literals in self.arrivals.items()}
        self.moved = aig.every([self.go, self.undone ^ 1, aig.some(arrivals.values())])
        self._after["stop"] = [
            aig.choice(
                self.moved, aig.some(arrivals.get(it, FALSE) for n, it in enumerate(self.stops, 1) if n >> bit & 1), old
            )
            for bit, old in enumerate(self.held["stop"])
        ]
        self.opened = aig.both(self.opening, self.moved)
        self.took = {event: aig.both(it, self.undone ^ 1) for event, it in self.happens.items()}
        self.outside = {event: aig.every([self.took[event], it, self.running]) for event, it in self.others.items()}
        refused, acted = aig.both(self.moved, aig.some(self.refusals)), aig.some(self.acts.values())
        cleared = aig.both(self.moved, acted)
        self._after["refused"] = [aig.some([refused, aig.both(self.held["refused"][0], cleared ^ 1)])]
        # Going back is counted afresh whenever the world has done something.
        carry = aig.both(self.moved, aig.some(self.here[move] for move in self.moves if move.kind == "round"))
        calm = aig.some(it for event, it in self.outside.items() if not isinstance(event, int)) ^ 1
        self._after["rounds"] = []
        for bit in self.held["rounds"]:
            self._after["rounds"].append(aig.both(calm, aig.choice(carry, bit ^ 1, bit)) if carry else FALSE)
            carry = aig.both(carry, bit)

    def _count_faults(self) -> None:
        aig, (faulty,), (beyond,) = self.aig, self.held["faulty"], self.held["beyond"]
        fails = aig.some(self.took[action] for action in self.model.actions if action.is_fault)
        mends = aig.some(self.outside[it] for it in self.model.actions if not (it.record or it.hidden))
        called_off = aig.some(
            aig.both(self.outside[action], self._among(run for run in self.runs if action.role in run.roles))
            for action in self.model.actions
            if action.role
        )
        slow = aig.some(
            aig.both(self.outside[n], aig.some(it for move, it in self.at.items() if _seconds(move) >= timer.after) ^ 1)
            for n, timer in enumerate(self.model.timers)
        )
        self._after["faulty"] = [aig.some([faulty, fails])]
        self._after["arose"] = [aig.some([*self.held["arose"], aig.both(fails, self.running)])]
        self._after["beyond"] = [aig.some([beyond, aig.both(faulty, fails), mends, called_off, slow])]
        self.beyond = aig.some([beyond, aig.at_least(2, self.faults)])

    def _account_for_duties(self) -> None:
        """A duty is the checklist's if its move makes it due, or it is opened owing it, or for the fault behind it."""
        aig = self.aig
        timers = aig.some(it for event, it in self.outside.items() if isinstance(event, int))
        fails = aig.some(self.took[action] for action in self.model.actions if action.is_fault)
        found = aig.both(fails, self.running ^ 1) if self.premises.for_a_fault else FALSE
        self._after["ours"] = []
        for n, duty in enumerate(self.model.duties):
            causes = aig.some([self.moved, *([timers, found] if duty.due == "by-the-end" else [])])
            kept = aig.choice(self.opened, self.ours[n], self.held["ours"][n])
            ours = aig.some([kept, aig.both(causes, self.owed[n] ^ 1)])
            self._after["ours"].append(aig.both(ours, self.next.truth(duty.holds) ^ 1))
        for move in self.moves:
            if move.kind == "end":
                owed = ((n, it) for n, it in enumerate(self.model.duties) if it not in move.admitted)
                self.failures += [Failure("owed", move, aig.both(self.here[move], self.ours[n]), it) for n, it in owed]
            elif move.kind in ("do", "wait"):
                doing = aig.both(self.go, self.acts[move]) if move.action else self.here[move]
                for n, duty in self._at_once(move.action.role if move.action else None):
                    still = self.attempted.truth(duty.holds) ^ 1 if move.action else TRUE
                    self.failures.append(Failure("breach", move, aig.every([doing, self.ours[n], still]), duty))

    def _excuse(self) -> None:
        aig = self.aig
        self.excused: dict[Callee, int] = {}
        self._after["excused"] = []
        entries: dict[Callee, list[int]] = {run.opened: [literal] for run, literal in self.opens.items()}
        for move in (each for each in self.moves if each.kind == "enter"):
            entries.setdefault(move.within[-1], []).append(self.here[move])
        for callee, held in zip(self.callees, self.held["excused"], strict=True):
            seen = [it.subject for it in _cases(callee) if isinstance(it.subject, See)]
            so = self.now.truth(terms.some(terms.equal(it.indication.term, it.value) for it in seen))
            found = aig.both(aig.some(entries[callee]), so)
            self.excused[callee] = aig.some([held, found])
            arising = (literal for case in _cases(callee) for literal in self._arises(case))
            self._after["excused"].append(aig.some([held, aig.both(found, self.moved), *arising]))

    def _arises(self, case: Unprovided) -> list[int]:
        if isinstance(case.subject, Action):
            return [(self.outside if case.meanwhile else self.took)[case.subject]]
        actions = (it for it in self.model.actions if it.record and not it.is_fault)
        return [self.outside[it] for it in actions if case.subject == ("staff" if it.role else "movements")]

    def _judge(self) -> None:
        """With a second fault, or in an unprovided case, only what is unsafe counts."""
        aig, premises = self.aig, self.premises
        pinned = aig.some(
            aig.both(self.own.get(action, FALSE), self.now.truth(when))
            for hole in premises.holes
            for action, when in hole.through or ()
        )
        self._after["holed"] = [aig.some([*self.held["holed"], aig.both(pinned, self.moved)])]
        for each in (*premises.doubted, *premises.holes):
            falls = aig.both(self.now.truth(each.holds), self.next.truth(each.holds) ^ 1)
            blamed = TRUE if each in premises.doubted else self._after["holed"][0] if each.through else self.moved
            if aig.both(falls, blamed) != FALSE:
                doing = {move: aig.both(self.moved, it) for move, it in self.acts.items()}
                for move, literal in (*doing.items(), *self.at.items()):
                    self.failures.append(Failure("hazard", move, aig.every([literal, falls, blamed]), each))
        endless = aig.number_is(self.held["rounds"], MAX_ROUNDS)
        rounds = (move for move in self.moves if move.kind == "round")
        self.failures += [Failure("endless", move, aig.both(self.here[move], endless)) for move in rounds]
        to_the_finder = aig.both(self.held["arose"][0], self.now.truth(terms.some(premises.cards)))
        judged = []
        for failure in self.failures:
            excuses = [self.beyond, to_the_finder, *(self.excused.get(it, FALSE) for it in failure.move.within)]
            if failure.kind == "owed":
                excuses.remove(to_the_finder)
            counts = aig.both(self.within_bounds, TRUE if failure.kind in UNSAFE else aig.some(excuses) ^ 1)
            judged.append(failure._replace(literal=aig.both(failure.literal, counts)))
        self.failures = [each for each in judged if each.literal != FALSE]


def _cases(callee: Callee) -> list[Unprovided]:
    return [each for each in callee.checklist.unprovided if each.combination == callee.combination]


def _seconds(move: Move) -> float:
    """How long a time may pass there."""
    if move.step and isinstance(move.step.meaning, Wait):
        return move.step.meaning.seconds
    return float("inf") if move.kind == "await" else -1
