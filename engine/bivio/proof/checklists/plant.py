"""The checklists of one plant in one edition, and what the engine alone can say of them."""

from __future__ import annotations

import hashlib
from collections.abc import Container, Iterator
from functools import cached_property
from weakref import WeakKeyDictionary

from bivio.checklists.checklist import Callee, Checklist, Item
from bivio.checklists.unprovided import answered_cases
from bivio.interlocking.engine import Interlocking
from bivio.model.plant_model import Action
from bivio.model.terms import Term
from bivio.model.wording import say
from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.checklists.moves import Moves
from bivio.proof.checklists.premises import Openings, openings_of, shown
from bivio.proof.checklists.story import Hole
from bivio.proof.regime import DUTIES_KEPT, Event, replay
from bivio.proof.store import code_in
from bivio.proof.trace import events_of_case
from bivio.scenarios.case import Case
from bivio.scenarios.installation import Installation
from bivio.scenarios.run import ScenarioRun, StepError
from bivio.scenarios.vocabulary import See

_A_WHILE = 60  # seconds
# `serve` asks again after each save, and keeps the checklists that the save did not touch.
_OPENINGS = WeakKeyDictionary[Checklist, Openings]()
_DIGESTS = WeakKeyDictionary[Checklist, str]()


class Checklists:
    def __init__(self, base: KnowledgeBase, installation: Installation) -> None:
        self.base, self.installation = base, installation
        self.procedures = {
            checklist: procedure
            for procedure in base.procedures()
            for checklist in procedure.checklists
            if checklist.installation is installation
        }

    def openings(self, checklist: Checklist) -> Openings:
        if checklist not in _OPENINGS:
            _OPENINGS[checklist] = openings_of(checklist, self.procedures[checklist].all_cases())
        return _OPENINGS[checklist]

    @cached_property
    def cards(self) -> list[Term]:
        return [card for each in self.procedures if each.modelled for card in self.openings(each).cards]

    @cached_property
    def runs(self) -> list[tuple[Event, ...]]:
        """The scenarios' ways to each opening, and some whole scenarios. They come to states that chance would not."""
        leads = (lead for each in self.procedures if each.modelled for _, lead in self.openings(each).leads)
        cases = (
            [it for it in each if it.installation is self.installation][:1]
            for procedure in self.procedures.values()
            for each in procedure.cases.values()
        )
        return list(dict.fromkeys([*leads, *(tuple(events_of_case(case)) for first in cases for case in first)]))

    def moves(self, checklist: Checklist, written_in: Container[str] = ()) -> Moves:
        """They end on handing over to a checklist that is proved by itself, unless its file is `written_in`."""

        def takes_over(callee: Callee) -> set[int] | None:
            alone = not (callee.checklist.feature.place.file in written_in or callee.checklist.feature.is_called)
            return self.openings(callee.checklist).inherited[callee.combination] if alone else None

        return Moves(checklist, takes_over)

    @cached_property
    def sources(self) -> str:
        """A digest of all the text that they are made from."""
        own = {procedure.file for procedure in self.procedures.values()}
        read = sorted(dict(self.base.reader.parsed).items())
        texts = [(name, text) for name, text in read if name in own or name.lower().endswith((".yaml", ".yml"))]
        return _hashed([code_in("**/*.py"), texts])

    def digest(self, checklist: Checklist) -> str:
        """Of all that its proof depends on, but for the model."""
        if checklist not in _DIGESTS:
            _DIGESTS[checklist] = _hashed([self._compiled(each) for each in checklist.with_callees()])
        return _hashed([_DIGESTS[checklist], self.cards])

    def _compiled(self, checklist: Checklist) -> object:
        moves, own = Moves(checklist, lambda _: set()), self.openings(checklist)
        cases = [
            (it.combination, it.meanwhile, seen.indication.term, seen.value)
            if isinstance(seen := it.subject, See)
            else (it.combination, it.meanwhile, seen if isinstance(seen, str) else seen.id)
            for it in checklist.unprovided
        ]
        return [
            (checklist.feature.is_called, bool(own.cards), [sorted(owed) for owed in own.inherited.values()], cases),
            [(number, shown(sights), spot) for number, (sights, spot) in moves.openings.items()],
            [
                (
                    (move.spot, move.kind, move.action and move.action.id, move.seconds, move.may_be_refused),
                    [(shown(sights), [it.verdict for it in sights], spot) for sights, spot in move.onward],
                    sorted(move.combinations),
                )
                for move in moves.all
            ],
            [(item.ending, [it.combination for it in item.callees.values()]) for item in checklist.items],
        ]

    def plain_holes(self, checklist: Checklist) -> list[Hole]:
        """A lawful run must come to each end, and no case may be called unprovided for if a scenario answers it."""
        answered = answered_cases(checklist, self.procedures[checklist].all_cases())
        ends = (self._unreached(checklist, item) for item in checklist.items if not item.ways)
        excused = (Hole("unprovided", it.place, f"{it.message}. {it.hint}") for it in answered)
        return [*excused, *filter(None, ends), *self._urgent_duties_dropped(checklist)]

    def _unreached(self, checklist: Checklist, end: Item) -> Hole | None:
        cases, holes = self.procedures[checklist].cases, []
        for scenario in dict.fromkeys(case.scenario for case in end.cases):
            for case in (each for each in cases[scenario] if each.installation is self.installation):
                try:
                    ScenarioRun(case).run()
                except StepError as error:
                    holes.append((error.place, error.summary))
                    continue
                if self._lawful(case):
                    return None
                holes.append((scenario.place, "an assumption rules this one out"))
        return Hole("unreached", holes[0][0], f"no scenario comes to the end at item {end.number}: {holes[0][1]}")

    def _lawful(self, case: Case) -> bool:
        events, refusals = events_of_case(case), sum(line.verdict.startswith("refused") for line in case.lines)
        return len(list(replay(self.installation.at_rest, events, DUTIES_KEPT))) >= len(events) - refusals

    @cached_property
    def _after_faults_that_show(self) -> dict[Action, Interlocking]:
        rest, model = self.installation.at_rest, self.installation.model
        drawn = {each for _, *pair in model.diagram for each in pair}
        on_show = [it.term for it in model.indications if not it.record.hidden and (it.name or it in drawn)]
        sound, found = rest.copy(), {}
        sound.wait(_A_WHILE)
        for fault in (each for each in model.actions if each.is_fault and rest.read(each.possible)):
            plant = rest.copy()
            plant.do(fault)
            plant.wait(_A_WHILE)
            if any(plant.read(term) != sound.read(term) for term in on_show):
                found[fault] = plant
        return found

    def faults_that_show(self) -> dict[str, bool]:
        """Each single fault that shows on a desk at rest, and whether the finder has a checklist for it."""
        return {fault.id: any(map(plant.read, self.cards)) for fault, plant in self._after_faults_that_show.items()}

    def _urgent_duties_dropped(self, checklist: Checklist) -> Iterator[Hole]:
        """The circuit lets staff break off for what a fault makes due at once, so some checklist must begin with it."""
        told = set[int]()
        for fault, plant in self._after_faults_that_show.items():
            offered = [it for it in self.procedures if it.modelled and any(map(plant.read, self.openings(it).cards))]
            taken = told.union(*(owed for it in offered for owed in self.openings(it).inherited.values()))
            for number in sorted(plant.owed - taken) if checklist in offered else ():
                if (duty := checklist.model.duties[number]).due == "at-once":
                    told.add(number)
                    cause, to = say(fault.says, "en"), say(duty.to, "en")
                    message = f"when {cause}, no checklist in the finder begins with the duty to {to}"
                    yield Hole("owed", checklist.feature.place, message, faults=(cause,), hazard=to)


def _hashed(compiled: object) -> str:
    return hashlib.sha256(repr(compiled).encode()).hexdigest()
