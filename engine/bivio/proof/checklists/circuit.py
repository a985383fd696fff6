"""A checklist and its plant in one circuit.

At each tick either the world takes any lawful step, or staff look at all that the checklist names and make their next
move. Until it is opened, everyone is part of the world. Staff who find no answer make no move.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import Literal, NamedTuple

from bivio.model import terms
from bivio.model.plant_model import Action, Duty, Provision, Rule
from bivio.proof.aig import FALSE, TRUE
from bivio.proof.checklists.moves import Move, Moves, Spot
from bivio.proof.checklists.premises import Premises, shown
from bivio.proof.circuit import Circuit, width
from bivio.proof.regime import DUTIES_KEPT, Event
from bivio.scenarios.case import CaseStep

MAX_FAULTS = 2

Kind = Literal["breach", "hazard", "no-answer", "refused", "impossible", "owed", "endless"]


class Failure(NamedTuple):
    kind: Kind
    move: Move
    literal: int
    about: Provision | None = None

    @property
    def unsafe(self) -> bool:
        return self.kind in ("breach", "hazard")


class ChecklistCircuit(Circuit):
    """After the events' numbers there is one for each combination of choices. Staff open with it, and move on any."""

    def __init__(self, moves: Moves, premises: Premises) -> None:
        self.moves, self.premises = moves, premises
        self.combinations = list(moves.openings)
        after = (move.next for move in moves.all if move.action or move.kind == "round")
        self.stops = sorted({*after, *(move.spot for move in moves.all if move.is_pause)})
        self.failures: list[Failure] = []
        self.flags: dict[str, int] = {}  # the latches that are neither the plant's, the stop's nor a choice's
        self.following_latch: dict[int, int] = {}
        at_rest = moves.checklist.installation.at_rest
        cases = {
            case.subject for callees in moves.called.values() for it in callees for case in it.checklist.unprovided
        }
        self._spare = 64 + 2 * len(at_rest.model.all_duties()) + len(premises.holes) + len(at_rest.model.timers)
        self._spare += (1 + len(cases)) * len({callee.checklist for it in moves.called.values() for callee in it})
        super().__init__(at_rest, DUTIES_KEPT, premises.sweeps, spare=(len(self.combinations) + 1, self._spare))
        self.idle = (1 << self.event_bits) - 1
        self._advance()
        self._account_for_duties()

    def latch(self, flag: str = "") -> int:
        """There are more than enough, and the rest stay false."""
        assert self._spare
        self._spare -= 1
        latch = self.aig.latches[-1 - self._spare]
        while flag in self.flags:
            flag += "'"
        self.flags |= {flag: latch} if flag else {}
        return latch

    def finish(self) -> None:
        self.following += [self.following_latch.get(it, FALSE) for it in self.aig.latches[len(self.following) :]]

    def _choose(self) -> dict[Event, int]:
        aig, now, model = self.aig, self.now, self.model
        self._stop = [self.latch() for _ in range(width(len(self.stops) + 1))]
        self.at = {spot: aig.number_is(self._stop, n) for n, spot in enumerate(self.stops, 1)}
        self.running = aig.some(self._stop)
        self._make_choices()
        self._refused = self.latch("just refused")
        self.faults = [now.truth(n) for n, slot in enumerate(model.slots) if slot.kind == "fault"]
        self.within_bounds = self.has_faults(MAX_FAULTS + 1) ^ 1
        self.showing = showing = {
            number: now.truth(shown(sights)) for number, (sights, _) in self.moves.openings.items()
        }
        self.opens = {number: aig.every([self.running ^ 1, self.picks[number], it]) for number, it in showing.items()}
        self.go = aig.both(self.within_bounds, aig.some(self.picks.values()))
        self._flow()
        waits = (aig.both(self.here[it], self._quiet(it.seconds) ^ 1) for it in self.moves.all if it.kind == "wait")
        unhindered = aig.some(waits) ^ 1
        self.may_go = [aig.choice(self.running, unhindered, it) for it in showing.values()]
        self.owed = [now.truth(duty.holds) ^ 1 for duty in model.duties]
        self._ours = [self.latch(f"owes {duty.id}") for duty in model.duties]
        self.structure = [  # what is so of the circuit's own latches at every tick
            aig.some([self.running ^ 1, *self.at.values()]),
            *(aig.some([ours ^ 1, owed]) for ours, owed in zip(self._ours, self.owed, strict=True)),
        ]
        inheriting = [
            [self.opens[c] for c in self.opens if n in self.premises.own.inherited[c]] for n in range(len(self.owed))
        ]
        self.ours = [aig.both(it, aig.some([self._ours[n], *inheriting[n]])) for n, it in enumerate(self.owed)]
        ordered: dict[Event | None, list[int]] = defaultdict(list)
        for move, literal in self.acts.items():
            ordered[move.action].append(literal)
        self.own = {event: aig.both(self.go, aig.some(literals)) for event, literals in ordered.items()}
        self._users: dict[object, set[int]] = defaultdict(set)
        for move in (each for each in self.moves.all if each.action):
            self._users[move.action and (move.action.role or move.action)] |= move.combinations
        self.others = {
            event: aig.every([literal, self.within_bounds, self.free(event)])
            for event, literal in super()._choose().items()
        }
        return {event: aig.some([literal, self.own.get(event, FALSE)]) for event, literal in self.others.items()}

    def has_faults(self, count: int) -> int:
        return self.aig.at_least(count, self.faults)

    def _wakes(self, rule: Rule) -> int:
        """Only a change does, as on the engine. The reason for a step then says nothing of all the others."""
        return self.next.stirred(rule.ready)

    def _has_settled(self) -> int:
        """The plant's own proof has shown it."""
        return TRUE

    def _make_choices(self) -> None:
        """Each choice has latches of its own, so that what is learnt of one holds whatever the others are."""
        aig, choices = self.aig, self.moves.checklist.choices
        self._values = {number: choices.combinations[number] for number in self.combinations}
        numbered = enumerate(self.combinations, len(self.events))
        self.picks = {number: aig.number_is(aig.inputs, n) for n, number in numbered}
        self._choices: list[list[int]] = []
        self._made: dict[int, int] = {}
        self.chosen: dict[str, int] = {}
        for which, choice in enumerate(choices.each):
            latches = [self.latch() for _ in range(width(len(choice.rows)))]
            self._choices.append([])
            for bit, latch in enumerate(latches):
                new = aig.some(it for number, it in self.picks.items() if self._values[number][which] >> bit & 1)
                self._choices[-1].append(made := aig.choice(self.running, latch, new))
                self._made[latch] = made
            self.chosen |= {f"choice {which}={row}": aig.number_is(latches, row) for row in range(1 << len(latches))}

    def among(self, combinations: Iterable[int]) -> int:
        """Staff have made one of these choices."""

        def any_of(values: set[tuple[int, ...]], choice: int) -> int:
            if choice == len(self._choices):
                return TRUE if values else FALSE
            rests: dict[int, list[int]] = defaultdict(list)
            for value in sorted({each[0] for each in values}):
                rest = any_of({each[1:] for each in values if each[0] == value}, choice + 1)
                rests[rest].append(self.aig.number_is(self._choices[choice], value))
            if list(map(len, rests.values())) == [len({each[choice] for each in self._values.values()})]:
                return next(iter(rests))  # this choice makes no difference, and so stays out of every claim
            return self.aig.some(self.aig.both(rest, self.aig.some(firsts)) for rest, firsts in rests.items())

        return any_of({self._values[number] for number in combinations}, 0)

    def bound(self, who: str | Action) -> int:
        """The role is following the checklist, or the event is one that it waits for."""
        users = self._users[who]
        return self.aig.both(self.running, TRUE if len(users) == len(self.combinations) else self.among(users))

    def free(self, event: Event) -> int:
        """Staff break off for a duty that falls due at once through no move of theirs."""
        if isinstance(event, int):
            return TRUE
        urgent = (self.aig.both(self.owed[n], self.ours[n] ^ 1) for n, _ in self.at_once(event.role) if event.role)
        return self.aig.some([self.bound(event.role or event) ^ 1, *urgent])

    def at_once(self, role: str | None) -> list[tuple[int, Duty]]:
        return [(n, it) for n, it in enumerate(self.model.duties) if it.is_urgent_for(role)]

    def _sees(self, steps: list[CaseStep]) -> int:
        verdicts = (self._refused ^ (step.verdict == "allowed") for step in steps if step.verdict)
        return self.aig.every([self.now.truth(shown(steps)), *verdicts])

    def _quiet(self, seconds: float) -> int:
        return self.aig.some(self.now.truth(it.ready) for it in self.model.timers if it.after <= seconds) ^ 1

    def _flow(self) -> None:
        """Where staff would come to from their stop, if they moved now."""
        aig = self.aig
        coming: dict[Spot, list[int]] = defaultdict(list)
        self.here: dict[Move, int] = {}
        self.acts: dict[Move, int] = {}
        self._arrivals: dict[Spot, list[int]] = defaultdict(list)  # at the next stop
        self._refusals: list[int] = []
        sharing: dict[Spot, int] = defaultdict(int)
        for move in self.moves.all:
            sharing[move.spot] += 1
        for number, literal in self.opens.items():
            coming[self.moves.openings[number][1]].append(literal)
        for move in self.moves.all:
            reached = aig.some(coming[move.spot])
            if move.is_pause:
                self._arrivals[move.spot].append(reached)
                reached = FALSE
            chosen = self.among(move.combinations) if sharing[move.spot] > 1 else TRUE
            here = self.here[move] = aig.both(chosen, aig.some([self.at.get(move.spot, FALSE), reached]))
            if move.action:
                self._act(move, move.action, here)
            elif move.kind == "round":
                self._arrivals[move.next].append(here)
            elif move.onward:
                left = aig.both(here, self._quiet(move.seconds))
                for sights, spot in move.onward:
                    coming[spot].append(aig.both(left, seen := self._sees(sights)))
                    left = aig.both(left, seen ^ 1)
                self.failures.append(Failure("no-answer", move, left))

    def _act(self, move: Move, action: Action, here: int) -> None:
        aig, now = self.aig, self.now
        possible = now.truth(action.possible)
        done = aig.both(here, aig.both(possible ^ 1, now.truth(action.done)))
        tried = aig.both(here, aig.every([possible, *(now.truth(each.holds) for each in action.assumptions)]))
        allowed = now.truth(terms.every(rule.holds for rule in action.rules))
        lawful = now.truth(terms.every(duty.holds for duty in action.duties))
        for duty in action.duties:
            self.failures.append(Failure("breach", move, aig.both(tried, now.truth(duty.holds) ^ 1), duty))
        self.acts[move] = aig.both(tried, aig.both(lawful, allowed))
        self._arrivals[move.next] += [self.acts[move], done]
        refused = aig.both(tried, aig.both(lawful, allowed ^ 1))
        patient = self._quiet(move.seconds)
        if move.may_be_refused:
            self._refusals.append(refused)
            self._arrivals[move.next].append(refused)
        else:
            self.failures.append(Failure("refused", move, aig.both(refused, patient)))
        self.failures.append(Failure("impossible", move, aig.every([here, done ^ 1, possible ^ 1, patient])))

    def _advance(self) -> None:
        aig = self.aig
        arrivals = [aig.some(self._arrivals[spot]) for spot in self.stops]
        self.moved = aig.every([self.go, self.undone ^ 1, aig.some(arrivals)])
        for bit, latch in enumerate(self._stop):
            new = aig.some(it for n, it in enumerate(arrivals, 1) if n >> bit & 1)
            self.following_latch[latch] = aig.choice(self.moved, new, latch)
        self.following_latch |= {it: aig.choice(self.moved, made, it) for it, made in self._made.items()}
        self.took = {event: aig.both(it, self.undone ^ 1) for event, it in self.happens.items()}
        self.outside = {event: aig.every([self.took[event], it, self.running]) for event, it in self.others.items()}
        self.fails = aig.some(self.took[action] for action in self.model.actions if action.is_fault)
        acted = aig.both(self.moved, aig.some(self.acts.values()))
        refused = aig.both(self.moved, aig.some(self._refusals))
        self.following_latch[self._refused] = aig.some([refused, aig.both(self._refused, acted ^ 1)]) if refused else 0

    def _account_for_duties(self) -> None:
        """A duty is the checklist's if its move makes it due, or it is opened owing it, or for the fault behind it."""
        aig = self.aig
        waits = [move for move in self.moves.all if move.kind == "wait"]
        timers = aig.some(  # those that it waits out
            aig.both(self.outside[n], aig.some(self.here[move] for move in waits if move.seconds >= timer.after))
            for n, timer in enumerate(self.model.timers)
        )
        found = aig.both(self.fails, self.running ^ 1) if self.premises.own.cards else FALSE
        for n, duty in enumerate(self.model.duties):
            causes = aig.some([self.moved, *([timers, found] if duty.due == "by-the-end" else [])])
            ours = aig.some(
                [
                    aig.choice(self.moved, self.ours[n], self._ours[n]),
                    aig.every([causes, self.attempted.stirred(duty.holds), self.owed[n] ^ 1]),
                ]
            )
            self.following_latch[self._ours[n]] = aig.both(ours, self.next.truth(duty.holds) ^ 1)
        for move in self.moves.all:
            if not move.onward:
                owed = ((n, it) for n, it in enumerate(self.model.duties) if n not in move.spot.admitted)
                self.failures += [Failure("owed", move, aig.both(self.here[move], self.ours[n]), it) for n, it in owed]
            elif move.kind in ("do", "wait"):
                doing = aig.both(self.go, self.acts[move]) if move.action else self.here[move]
                for n, duty in self.at_once(move.action.role if move.action else None):
                    still = self.attempted.truth(duty.holds) ^ 1 if move.action else TRUE
                    self.failures.append(Failure("breach", move, aig.both(doing, aig.both(self.ours[n], still)), duty))
