"""A checklist laid out flat, with its calls written in: the single moves that staff make, and where each leads."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from bivio.checklists.checklist import Callee, Checklist, Item, Way
from bivio.checklists.line import Line
from bivio.model.plant_model import Action
from bivio.scenarios.case import CaseStep
from bivio.scenarios.vocabulary import Act, Verdict, Wait

_INSIDE, _AFTER = 1000, 1001  # where a call, and then a way back, lie among their item's moves


class Spot(NamedTuple):
    """Where staff are, whatever they have chosen. Every move but a round leads to a greater one."""

    path: tuple[int, ...]  # of each call that led here: its item, and _INSIDE; then the item and the move within it
    file: str
    admitted: tuple[int, ...]  # the duties that the way here has owned up to leaving undone


@dataclass(eq=False)
class Move:
    """`enter` begins another procedure, `await` is for an event, `wait` for a time, and `round` goes back."""

    spot: Spot
    item: Item
    within: tuple[Callee, ...]  # the procedures that led here, and last the one that it is in or enters
    kind: Literal["enter", "look", "do", "await", "wait", "round", "end", "handed-over"] = "look"
    step: CaseStep | None = None  # what is done or waited for
    onward: list[tuple[list[CaseStep], Spot]] = field(default_factory=list)  # what must be seen to go there
    may_be_refused: bool = False  # the checklist asks whether the apparatus allowed it
    combinations: set[int] = field(default_factory=set)  # those for which staff make this very move here

    @property
    def action(self) -> Action | None:
        return self.step.meaning.action if self.step and isinstance(self.step.meaning, Act) else None

    @property
    def is_pause(self) -> bool:
        return self.kind in ("await", "wait", "round")

    @property
    def next(self) -> Spot:
        return self.onward[0][1]

    @property
    def seconds(self) -> float:
        """How long a time may pass during it."""
        if self.step and isinstance(self.step.meaning, Wait):
            return self.step.meaning.seconds
        return float("inf") if self.kind == "await" else -1


class _At(NamedTuple):
    item: Item
    within: tuple[Callee, ...]
    path: tuple[int, ...] = ()
    calls: tuple[_At, ...] = ()  # those to come back to
    admitted: frozenset[int] = frozenset()

    @property
    def combination(self) -> int:
        return self.within[-1].combination

    def spot(self, *part: int) -> Spot:
        file = self.within[-1].checklist.feature.place.file
        return Spot((*self.path, self.item.number, *part), file, tuple(sorted(self.admitted)))

    def steps(self, lines: Iterable[Line]) -> list[CaseStep]:
        return [line.under[self.combination] for line in lines]

    def owing(self, lines: list[Line]) -> _At:
        verdicts = (step.meaning for step in self.steps(lines))
        kept = [it.about for it in verdicts if isinstance(it, Verdict) and not (self.calls and it.kind == "left")]
        duties = enumerate(self.within[0].checklist.model.duties if kept else ())
        return self._replace(admitted=self.admitted | {n for n, duty in duties if any(duty in it for it in kept)})


def opening(callee: Callee) -> tuple[list[CaseStep], Item]:
    """What staff must see before any action or answer, and the item that they then come to."""
    item, lines = callee.checklist.start.to, list(callee.checklist.symptoms)
    while item.kind in ("fork", "check"):
        way = item.ways_for(callee.combination)[0]
        if way.owed or way.to.number <= item.number:
            break
        lines, item = [*lines, *item.checks], way.to
    return [line.under[callee.combination] for line in (*lines, *item.checks)], item


class Moves:
    """`takes_over` gives the duties that a procedure is proved to settle, if the run may end on handing over to it."""

    def __init__(self, checklist: Checklist, takes_over: Callable[[Callee], set[int] | None]) -> None:
        self.checklist, self._takes_over = checklist, takes_over
        self.openings: dict[int, tuple[list[CaseStep], Spot]] = {}
        self.called: dict[int, set[Callee]] = {}  # all that each combination can lead to, with itself
        self.handed_to: dict[Checklist, None] = {}
        alike: dict[object, Move] = {}
        for combination in sorted(checklist.combinations):
            self._made: list[Move] = []
            self._waiting: list[_At] = []
            self._met: set[Spot] = set()
            sights, item = opening(opened := Callee(checklist, combination))
            self.openings[combination] = (sights, self._spot(_At(item, (opened,))))
            while self._waiting:
                self._fill(self._waiting.pop())
            self.called[combination] = {callee for move in self._made for callee in move.within}
            for move in self._made:
                alike.setdefault(_likeness(move), move).combinations.add(combination)
        self.all = sorted(alike.values(), key=lambda move: (move.spot, min(move.combinations)))

    def _new(self, at: _At, *part: int) -> Move:
        self._made.append(Move(at.spot(*part), at.item, at.within))
        return self._made[-1]

    def _spot(self, at: _At) -> Spot:
        item = at.item
        if item.kind == "fork":
            return self._along(at, item.ways_for(at.combination)[0])
        if item.kind == "end" and at.calls:
            call = at.calls[-1]._replace(admitted=at.owing(item.outstanding).admitted)
            ways = call.item.ways_for(call.combination)
            return self._along(call, next(way for way in ways if item.ending in way.endings))
        if at.spot(0) not in self._met:
            self._met.add(at.spot(0))
            self._waiting.append(at)
        return at.spot(0)

    def _along(self, at: _At, way: Way) -> Spot:
        at = at.owing(way.owed)
        spot = self._spot(at._replace(item=way.to))
        if way.to.number > at.item.number:
            return spot
        if at.spot(_AFTER, way.to.number) not in self._met:
            back = self._new(at, _AFTER, way.to.number)
            back.kind, back.onward = "round", [([], spot)]
            self._met.add(back.spot)
        return at.spot(_AFTER, way.to.number)

    def _fill(self, at: _At) -> None:
        item = at.item
        if item.kind == "end":
            self._new(at, 0).onward = [([], (end := self._new(at.owing(item.outstanding), 1)).spot)]
            end.kind = "end"
        elif callee := item.callees.get(at.combination):
            self._enter(at, callee)
        else:
            self._work(at)

    def _enter(self, at: _At, callee: Callee) -> None:
        move = self._new(at, 0)
        move.kind, move.within = "enter", (*at.within, callee)
        calls = (*at.calls, at) if at.item.ways else at.calls
        at = at if at.item.ways else at.owing(at.item.outstanding)
        sights, first = opening(callee)
        if not calls and (settled := self._takes_over(callee)) is not None:
            end = self._new(at._replace(admitted=at.admitted | settled), 1)
            end.kind, move.onward = "handed-over", [(sights, end.spot)]
            self.handed_to[callee.checklist] = None
        else:
            move.onward = [(sights, self._spot(_At(first, move.within, at.spot(_INSIDE).path, calls, at.admitted)))]

    def _work(self, at: _At) -> None:
        item, moves = at.item, list[Move]()

        def add(sights: list[CaseStep]) -> Move:
            moves.append(self._new(at, len(moves)))
            moves[-1].onward = [(sights, at.spot(len(moves)))]
            return moves[-1]

        if item.checks:
            add(at.steps(item.checks))
        for beat in item.beats:
            move = add([])
            move.step = beat.line.under[at.combination]
            move.kind = "wait" if not move.action else "do" if move.action.role else "await"
            move.may_be_refused = any(line.first.verdict for line in beat.expected) or (
                beat is item.beats[-1] and _asks_if_allowed(item, at.combination)
            )
            if beat.expected:
                add(at.steps(beat.expected))
        ways = [(at.steps(way.sights), self._along(at, way)) for way in item.ways_for(at.combination)]
        if item.asks:
            add([]).onward = ways
        else:
            moves[-1].onward = [(moves[-1].onward[0][0], ways[0][1])]


def _asks_if_allowed(item: Item, combination: int) -> bool:
    """Itself, or in the questions that follow before anything more is done."""
    for way in item.ways_for(combination):
        if any(line.first.verdict for line in (*way.sights, *way.to.checks)):
            return True
        if way.to.kind in ("ask", "fork", "check") and way.to.number > item.number:
            return _asks_if_allowed(way.to, combination)
    return False


def _likeness(move: Move) -> object:
    ways = tuple((tuple(step.meaning for step in sights), spot) for sights, spot in move.onward)
    entered = move.within[-1] if move.kind == "enter" and move.within[-1].checklist.unprovided else None
    return move.spot, move.action, move.seconds, move.may_be_refused, ways, entered
