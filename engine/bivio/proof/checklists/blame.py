"""Which of a circuit's failures are the checklist's own.

An unsafe one always is, unless a reading sets changes aside. The rest count only with one fault at most, prompt staff,
no case that a reading calls unprovided for, and no new fault that the finder has a checklist for.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from bivio.checklists.checklist import Callee, Checklist, Unprovided
from bivio.model import terms
from bivio.model.plant_model import Action, Model, Provision
from bivio.model.terms import Term
from bivio.proof.aig import FALSE
from bivio.proof.checklists.circuit import ChecklistCircuit, Failure
from bivio.proof.circuit import width
from bivio.scenarios.vocabulary import See

MAX_ROUNDS = 7


class Blamed(NamedTuple):
    failures: list[Failure]
    excuses: list[int]  # latches, any of which excuses all but the unsafe from then on


def blamed(circuit: ChecklistCircuit) -> Blamed:
    """Finishes the circuit."""
    blame = _Blame(circuit)
    found = [blame.judged(each) for each in (*circuit.failures, *blame.hazards(), *blame.rounds()) if each.literal]
    circuit.finish()
    return Blamed([each for each in found if each.literal != FALSE], blame.excuses)


def cases_of(callee: Callee) -> list[Unprovided]:
    return [each for each in callee.checklist.unprovided if each.combination == callee.combination]


class _Blame:
    def __init__(self, circuit: ChecklistCircuit) -> None:
        self.circuit, self.aig, self.model = circuit, circuit.aig, circuit.model
        aig, outside, actions = self.aig, circuit.outside, self.model.actions
        second = aig.both(circuit.fails, failed := self.since("a fault", circuit.fails))
        if not _faults_follow(self.model):
            circuit.structure.append(aig.some([failed, circuit.has_faults(1) ^ 1]))
        mended = aig.some(outside[each] for each in actions if not (each.record or each.hidden))
        called_off = aig.some(aig.both(outside[each], circuit.bound(each.role)) for each in actions if each.role)
        self.slow = aig.some(
            aig.both(outside[n], self.passing(timer.after) ^ 1) for n, timer in enumerate(self.model.timers)
        )
        beyond = self.since("beyond", aig.some([second, mended, called_off, self.slow, circuit.has_faults(2)]))
        self.excuses = [beyond]
        self.beyond = aig.some([beyond, circuit.has_faults(2)])
        arose = self.since("a fault meanwhile", aig.both(circuit.fails, circuit.running))
        self.in_the_finder = aig.both(arose, circuit.now.truth(terms.some(circuit.premises.cards)))
        within = dict.fromkeys(callee.checklist for move in circuit.moves.all for callee in move.within)
        self.unprovided = {checklist: self.case_arises(checklist) for checklist in within}
        self.lenient = {it for it in within if any(case.subject == "changes" for case in it.unprovided)}
        self._overtaken: dict[Term, int] = {}

    def since(self, name: str, literal: int) -> int:
        """It was true at some earlier tick."""
        if literal == FALSE:
            return FALSE
        latch = self.circuit.latch(name)
        self.circuit.following_latch[latch] = self.aig.some([latch, literal])
        return latch

    def passing(self, seconds: float) -> int:
        return self.aig.some(self.circuit.here[it] for it in self.circuit.moves.all if it.seconds >= seconds)

    def case_arises(self, checklist: Checklist) -> int:
        circuit, aig = self.circuit, self.aig
        entries = [(Callee(circuit.moves.checklist, number), it) for number, it in circuit.opens.items()]
        entries += [(move.within[-1], circuit.here[move]) for move in circuit.moves.all if move.kind == "enter"]
        found = aig.some(
            aig.both(literal, circuit.now.truth(terms.equal(case.subject.indication.term, case.subject.value)))
            for callee, literal in entries
            for case in (cases_of(callee) if callee.checklist is checklist else ())
            if isinstance(case.subject, See)
        )
        events: dict[tuple[Action | str, bool], set[int]] = {}
        for number, callees in circuit.moves.called.items():
            for callee in sorted((it for it in callees if it.checklist is checklist), key=lambda it: it.combination):
                for case in cases_of(callee):
                    if not isinstance(case.subject, See):
                        events.setdefault((case.subject, case.meanwhile), set()).add(number)
        groups: dict[frozenset[int], list[int]] = {}
        for (subject, meanwhile), numbers in events.items():
            groups.setdefault(frozenset(numbers), []).append(self.happens(subject, meanwhile))
        groups.setdefault(frozenset(circuit.combinations), []).append(aig.both(found, circuit.moved))
        earlier = []
        for group, (chosen, literals) in enumerate(groups.items()):
            arose = self.since(f"unprovided {checklist.feature.place.file} {group}", aig.some(literals))
            always = len(chosen) == len(circuit.combinations)
            earlier.append(arose if always else aig.both(arose, circuit.among(chosen)))
            self.excuses += [arose] if always and checklist is circuit.moves.checklist else []
        return aig.some([found, *earlier])

    def happens(self, subject: Action | str, meanwhile: bool) -> int:
        if isinstance(subject, Action):
            return (self.circuit.outside if meanwhile else self.circuit.took)[subject]
        actions = (each for each in self.model.actions if each.record and not each.is_fault)
        return self.aig.some(
            self.circuit.outside[it] for it in actions if subject == ("staff" if it.role else "movements")
        )

    @cached_property
    def theirs(self) -> int:
        """What happens is not the checklist's doing. A timer is, if staff are waiting and nobody else started it."""
        circuit, aig, timers = self.circuit, self.aig, self.model.timers
        waiting = aig.some(circuit.here[move] for move in circuit.moves.all if move.kind == "wait")
        started = [circuit.latch(f"others started {each.id}") for each in timers]
        timed = (aig.both(circuit.outside[n], aig.some([waiting ^ 1, it])) for n, it in enumerate(started))
        theirs = aig.some([*(circuit.outside[each] for each in self.model.actions), self.slow, *timed])
        for latch, timer in zip(started, timers, strict=True):
            now = aig.choice(circuit.now.truth(timer.ready), latch, theirs)
            circuit.following_latch[latch] = aig.both(now, circuit.next.truth(timer.ready))
        return theirs

    def overtaken(self, duty: Provision) -> int:
        """Since the opening, something that is not the checklist's doing has turned a part of it for the worse."""
        circuit, aig = self.circuit, self.aig
        if duty.holds not in self._overtaken:
            worse = (aig.both(circuit.now.truth(it), circuit.next.truth(it) ^ 1) for it in _parts(duty.holds))
            self._overtaken[duty.holds] = self.since(f"overtaken {duty.id}", aig.both(self.theirs, aig.some(worse)))
        return self._overtaken[duty.holds]

    def hazards(self) -> Iterator[Failure]:
        """The plant's own proof answers for every other hazard, so long as no duty is broken."""
        circuit, aig, premises = self.circuit, self.aig, self.circuit.premises
        for claim in premises.holes:
            steps = (
                aig.both(circuit.own.get(action, FALSE), circuit.now.truth(when))
                for action, when in claim.through or ()
            )
            pinned = aig.both(circuit.moved, aig.some(steps))
            cause = aig.some([pinned, self.since(f"opened {claim.id}", pinned)]) if claim.through else circuit.moved
            falls = aig.both(circuit.now.truth(claim.holds), circuit.next.truth(claim.holds) ^ 1)
            falls = aig.every([falls, circuit.attempted.stirred(claim.holds), cause])
            for move in circuit.moves.all if falls else ():
                acting = aig.both(circuit.moved, circuit.acts.get(move, FALSE))
                standing = aig.every([circuit.moved ^ 1, circuit.at.get(move.spot, FALSE), circuit.here[move]])
                yield Failure("hazard", move, aig.both(falls, aig.some([acting, standing])), claim)

    def rounds(self) -> list[Failure]:
        """Going back is counted afresh whenever the world has done something."""
        circuit, aig = self.circuit, self.aig
        backs = [move for move in circuit.moves.all if move.kind == "round"]
        count = [circuit.latch(f"rounds {bit}") for bit in range(width(MAX_ROUNDS + 1) if backs else 0)]
        carry = aig.both(circuit.moved, aig.some(circuit.here[move] for move in backs))
        calm = aig.some(it for event, it in circuit.outside.items() if not isinstance(event, int)) ^ 1
        for bit in count:
            circuit.following_latch[bit] = aig.both(calm, aig.choice(carry, bit ^ 1, bit))
            carry = aig.both(carry, bit)
        return [Failure("endless", it, aig.both(circuit.here[it], aig.number_is(count, MAX_ROUNDS))) for it in backs]

    def judged(self, failure: Failure) -> Failure:
        aig, within = self.aig, [callee.checklist for callee in failure.move.within]
        excuses = [self.circuit.within_bounds ^ 1]
        if not failure.unsafe:
            excuses += [self.beyond, *(self.unprovided[each] for each in within)]
            excuses += [self.in_the_finder] if failure.kind != "owed" else []
        elif (action := failure.move.action) and failure.about in action.duties and self.lenient.intersection(within):
            assert failure.about
            excuses.append(self.overtaken(failure.about))
        return failure._replace(literal=aig.both(failure.literal, aig.some(excuses) ^ 1))


def _faults_follow(model: Model) -> bool:
    """A rule, or an event that is not itself a fault, can bring one about."""
    causes = [*(it.effects for it in model.all_rules()), *(it.effects for it in model.actions if not it.is_fault)]
    return any(model.slots[it.slot].kind == "fault" and it.value is not False for each in causes for it in each)


def _parts(term: Term, wanted: bool = True) -> Iterator[Term]:
    """The simple conditions that each help a term to hold."""
    if isinstance(term, tuple) and term[0] == "not":
        yield from _parts(term[1], not wanted)
    elif isinstance(term, tuple) and term[0] in ("and", "or"):
        for each in term[1:]:
            yield from _parts(each, wanted)
    else:
        yield term if wanted else terms.negation(term)
