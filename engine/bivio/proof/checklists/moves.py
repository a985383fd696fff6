"""A checklist laid out flat, with its calls written in: the single moves that staff make, and where each leads."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from bivio.checklists.checklist import Callee, Item, Way
from bivio.checklists.line import Line
from bivio.model.plant_model import Action, Provision
from bivio.scenarios.case import CaseStep
from bivio.scenarios.vocabulary import Act, Verdict


@dataclass(eq=False)
class Move:
    """`enter` begins a called procedure, `await` is for an event, `wait` for a time, and `round` goes back."""

    kind: Literal["enter", "look", "do", "await", "wait", "round", "end"]
    item: Item
    within: tuple[Callee, ...]  # the procedures that led here, and last the item's own
    step: CaseStep | None = None  # what is done or waited for
    onward: list[tuple[list[CaseStep], Move]] = field(default_factory=list)  # what must be seen, and the move after
    admitted: frozenset[Provision] = frozenset()  # what an end owns up to leaving undone

    @property
    def action(self) -> Action | None:
        return self.step.meaning.action if self.step and isinstance(self.step.meaning, Act) else None

    @property
    def next(self) -> Move:
        return self.onward[0][1]

    @property
    def may_be_refused(self) -> bool:
        """The checklist goes on to ask whether the apparatus allowed it."""
        move = self.next
        while move.kind == "look":
            if any(step.verdict for sights, _ in move.onward for step in sights):
                return True
            if move.onward[1:]:
                break
            move = move.next
        return False


class _At(NamedTuple):
    item: Item
    within: tuple[Callee, ...]
    calls: tuple[tuple[Item, tuple[Callee, ...]], ...] = ()  # those to come back to
    admitted: frozenset[Provision] = frozenset()

    @property
    def combination(self) -> int:
        return self.within[-1].combination

    def steps(self, lines: Iterable[Line]) -> list[CaseStep]:
        return [line.under[self.combination] for line in lines]

    def owing(self, lines: list[Line]) -> _At:
        verdicts = (step.meaning for step in self.steps(lines))
        kept = (it.about for it in verdicts if isinstance(it, Verdict) and not (self.calls and it.kind == "left"))
        return self._replace(admitted=self.admitted.union(*kept))


class Moves:
    """For one combination of choices."""

    def __init__(self, opened: Callee) -> None:
        self.opened = opened
        self.all: list[Move] = []
        self._first: dict[_At, Move] = {}
        self._waiting: list[tuple[_At, Move]] = []
        at = _At(opened.checklist.start.to, (opened,))
        self.opening = at.steps(opened.checklist.symptoms)  # with the checks that come before any question or action
        self.first = self._move(at)
        while self._waiting:
            self._fill(*self._waiting.pop())
        while self.first.kind == "look" and not self.first.onward[1:]:
            self.opening += self.first.onward[0][0]
            self.first = self.first.next
        self.all = self._sorted()
        self.actions = {move.action for move in self.all if move.action}
        self.roles = {action.role for action in self.actions}

    def _sorted(self) -> list[Move]:
        """Each before those that it leads to, but for the way back of a round."""
        order: list[Move] = []
        seen, roots = set[Move](), [self.first]
        for root in roots:
            path = [] if root in seen else [(root, iter(root.onward[::-1]))]
            seen.add(root)
            while path:
                move, ways = path[-1]
                way = next(ways, None)
                if not way:
                    order.append(path.pop()[0])
                elif move.kind == "round":
                    roots.append(way[1])
                elif way[1] not in seen:
                    seen.add(way[1])
                    path.append((way[1], iter(way[1].onward[::-1])))
        return order[::-1]

    def _new(self, at: _At) -> Move:
        self.all.append(Move("look", at.item, at.within))
        return self.all[-1]

    def _move(self, at: _At) -> Move:
        item = at.item
        if item.kind == "fork":
            return self._along(at, item.ways_for(at.combination)[0])
        if item.kind == "end" and at.calls:
            call, within = at.calls[-1]
            back = _At(call, within, at.calls[:-1], at.owing(item.outstanding).admitted)
            return self._along(back, next(it for it in call.ways_for(back.combination) if item.ending in it.endings))
        if at not in self._first:
            self._first[at] = self._new(at)
            self._waiting.append((at, self._first[at]))
        return self._first[at]

    def _along(self, at: _At, way: Way) -> Move:
        move = self._move(at.owing(way.owed)._replace(item=way.to))
        if way.to.number > at.item.number:
            return move
        back = self._new(at)
        back.kind, back.onward = "round", [([], move)]
        return back

    def _fill(self, at: _At, move: Move) -> None:
        item = at.item
        if item.kind == "end":
            move.kind, move.admitted = "end", at.owing(item.outstanding).admitted
        elif callee := item.callees.get(at.combination):
            calls = (*at.calls, (item, at.within)) if item.ways else at.calls
            admitted = at.admitted if item.ways else at.owing(item.outstanding).admitted
            inside = _At(callee.checklist.start.to, (*at.within, callee), calls, admitted)
            move.kind, move.within = "enter", inside.within
            move.onward = [(inside.steps(callee.checklist.symptoms), self._move(inside))]
        else:
            self._work(at, move)

    def _work(self, at: _At, move: Move) -> None:
        item, sights = at.item, at.steps(at.item.checks)
        for beat in item.beats:
            move = self._then(at, move, sights)
            move.step, sights = beat.line.under[at.combination], at.steps(beat.expected)
            move.kind = "wait" if not move.action else "do" if move.action.role else "await"
        ways = item.ways_for(at.combination)
        if sights or item.asks:
            move = self._then(at, move, sights if item.asks else [])
        move.onward = [(at.steps(way.sights) if item.asks else sights, self._along(at, way)) for way in ways]

    def _then(self, at: _At, move: Move, sights: list[CaseStep]) -> Move:
        """A move still to be filled, which comes after `move` and after seeing these."""
        if move.step:
            move.onward = [([], self._new(at))]
            move = move.next
        if sights:
            move.onward = [(sights, self._new(at))]
            move = move.next
        return move
