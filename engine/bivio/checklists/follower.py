"""Follows a checklist on the engine, from any state: does each action, looks, and takes the way that fits."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from bivio.checklists.checklist import Callee, Item, Way
from bivio.checklists.line import Line
from bivio.findings import Finding, InputError
from bivio.interlocking.engine import Interlocking, Outcome
from bivio.model.plant_model import Property
from bivio.model.wording import say
from bivio.scenarios.case import CaseStep
from bivio.scenarios.run import perform
from bivio.scenarios.vocabulary import See, Verdict

_MOST_ROUNDS = 1000  # in which only time passes: some timer may have a month to run


class Stuck(Exception):
    """The checklist has no answer here, or its answer does harm."""

    def __init__(self, step: CaseStep, message: str, hint: str = "", hazard: Property | None = None) -> None:
        super().__init__(message)
        self.finding, self.hazard = Finding("stuck", step.step.place, message, hint), hazard


class Follower:
    def __init__(self, plant: Interlocking) -> None:
        self.plant = plant
        self.last = Outcome()
        self.steps: list[CaseStep] = []  # all that was done and seen
        self.trail: list[tuple[Item, Way | None]] = []  # each item, and the way taken from it
        self.owed: list[CaseStep] = []  # what the ways taken own up to leaving undone

    def carry_out(self, callee: Callee, called: bool = True) -> Item:
        """From its symptoms to its end, which is returned."""
        self.expect(callee.checklist.symptoms, callee.combination)
        return self.follow(callee.checklist.start.to, callee.combination, called=called)

    def follow(self, item: Item, combination: int, until: Iterable[Item] = (), called: bool = False) -> Item:
        """Returns the end that it comes to, or the first item of `until`."""
        been: dict[object, set[object]] = {}
        while item not in until:
            plant = self.plant
            times = been.setdefault((item, *plant.values), set())
            left = frozenset((timer, due - plant.now) for timer, due in plant.deadlines.items())
            if left in times or len(times) == _MOST_ROUNDS:
                raise Stuck(self.steps[-1], "staff come round to the same item with nothing changed, for ever")
            times.add(left)
            if not item.ways:
                self.trail.append((item, None))
                self.admit(item.outstanding, combination, called)
                return self.carry_out(item.callees[combination], called) if item.callees else item
            way = self.work(item, combination)
            self.admit(way.owed, combination, called)
            item = way.to
        return item

    def work(self, item: Item, combination: int) -> Way:
        ways, entry = item.ways_for(combination), len(self.trail)
        self.trail.append((item, None))
        self.expect(item.checks, combination)
        if item.callees:
            end = self.carry_out(item.callees[combination])
            ways = [way for way in ways if end.ending in way.endings]
        for beat in () if item.callees else item.beats:
            self.do(replace(beat.line.under[combination], followed=True))
            self.expect(beat.expected, combination)
        answered = [way for way in ways if any(self.sees(it.under[combination]) for it in way.sights[:1])]
        way = next((it for it in ways if all(self.sees(line.under[combination]) for line in it.sights)), None)
        if not (way or answered):
            step = ways[0].sights[0].under[combination]
            raise Stuck(step, f"item {item.number} has no answer for what staff see", f"  {self.found(step)}")
        way = way or answered[0]
        self.expect(way.sights, combination)
        self.trail[entry] = (item, way)
        return way

    def do(self, step: CaseStep) -> None:
        """A scenario's own steps answer for themselves, so only followed ones are judged."""
        self.steps.append(step)
        for event in step.events:
            try:
                self.last = perform(self.plant, event, step.blanks)
            except InputError as error:
                raise Stuck(step, str(error)) from None
            if step.followed and self.last.hazards:
                danger = self.last.hazards[0]
                raise Stuck(step, f"the danger is that {say(danger.hazard, 'en')}", hazard=danger)
            if self.last.impossible:
                raise Stuck(step, "this cannot happen now")

    def sees(self, step: CaseStep) -> bool:
        if isinstance(step.meaning, See):
            return self.plant.read(step.meaning.indication.term) == step.meaning.value
        return (step.verdict == "allowed") != bool(self.last.refusals)

    def found(self, step: CaseStep) -> str:
        if isinstance(step.meaning, See):
            indication = step.meaning.indication
            value = self.plant.read(indication.term)
            return say(indication.reads.get(value), "en") or f"{indication.id} is {value}"
        return "the apparatus refuses" if self.last.refusals else "the apparatus allows it"

    def expect(self, lines: list[Line], combination: int) -> None:
        for step in (line.under[combination] for line in lines):
            meaning = step.meaning
            if isinstance(meaning, Verdict) and meaning.kind == "refused-for":  # staff see a refusal, not its reason
                meaning = replace(meaning, kind="refused")
            self.steps.append(replace(step, meaning=meaning, followed=True))
            if not self.sees(step):
                raise Stuck(step, "staff see something else", f"  {self.found(step)}")

    def admit(self, lines: list[Line], combination: int, called: bool) -> None:
        steps = (line.under[combination] for line in lines)
        self.owed += [step for step in steps if not (called and step.verdict == "left")]
