"""Joins the trees of a feature's phases into one graph of numbered items."""

from __future__ import annotations

from bivio.checklists.cautions import place_cautions
from bivio.checklists.checklist import Beat, Checklist, Item, Kind, Way
from bivio.checklists.line import Line
from bivio.checklists.tree import Combinations, Node, Path, grow, path_of
from bivio.features.feature import Feature, Group, Scenario
from bivio.findings import Place, nearest, refuse
from bivio.model.wording import Text, phrase
from bivio.rulebook.scalar import plain
from bivio.scenarios import phrases
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.installation import Installation
from bivio.scenarios.vocabulary import Flow


def checklists_of(feature: Feature, cases: list[Case]) -> list[Checklist]:
    """One for each plant and edition that the cases use. Raises InputError where they contradict each other."""
    grouped: dict[Installation, dict[Scenario, list[Case]]] = {}
    for case in (case for case in cases if not case.scenario.is_demonstration):
        if feature.phases and not case.scenario.phase:
            hint = "Move it under a Rule tagged @phase, or tag it @apparatus."
            raise refuse("checklist", case.scenario.place, "this scenario is in no phase", hint)
        grouped.setdefault(case.installation, {}).setdefault(case.scenario, []).append(case)
    checklists = []
    for installation, scenarios in grouped.items():
        paths = list(map(path_of, scenarios.values()))
        right = [path for path in paths if not path.scenario.is_mistake]
        for path in paths:
            if not any(each.scenario.phase is path.scenario.phase for each in right):
                message = f"the @mistake has no right way beside it, for {installation.model.id}"
                raise refuse("checklist", path.scenario.place, message)
        numbering = _Numbering(feature, right)
        place_cautions(numbering.checklist, [it for it in paths if it not in right], numbering.trees, numbering.into)
        checklists.append(numbering.checklist)
    return checklists


def is_named(name: str, title: Text) -> bool:
    return plain(name).casefold() in (plain(each).casefold() for each in title.values())


def phase_named(step: CaseStep, feature: Feature) -> Group:
    assert isinstance(step.meaning, Flow)
    name = step.meaning.name
    found = [phase for phase in feature.phases if is_named(name, phase.title)]
    if not found:
        hint = nearest(name, [phase.name for phase in feature.phases]) or "A phase is a Rule tagged @phase."
        raise refuse("unknown-name", step.step.place, f'there is no phase "{name}"', hint)
    if found[1:]:
        raise refuse("duplicate-id", found[1].place, f'two phases are called "{name}"', other=found[0].place)
    return found[0]


class _Numbering:
    def __init__(self, feature: Feature, paths: list[Path]) -> None:
        case, phases = paths[0].cases[0], dict.fromkeys(path.scenario.phase for path in paths)
        self.feature = feature
        self.trees = {phase: grow([it for it in paths if it.scenario.phase is phase]) for phase in phases}
        self.order = list(self.trees)
        terse = bool(feature.phases) or any(line.flow for path in paths for line in path.cases[0].lines)
        start = Way(frozenset().union(*(path.combinations for path in paths)))
        self.checklist = Checklist(feature, case.installation, case.choices, terse, start)
        self.into: dict[Node, Way] = {}
        self.jumps: list[tuple[Way, Group, Place]] = []
        self.onward = [start]  # the ways that have run off the end of a phase
        self.noted: set[Scenario] = set()
        for phase in self.trees:
            self.phase = phase
            self.number_phase()
        if self.onward:
            self.phase = None
            end = self.item("end", self.trees[self.order[-1]], Way(start.combinations))
            # Not the feature's title, which would read as one more order.
            title = phrase(phrases.PLAIN_END, case.installation.model.languages)
            end.combinations, end.title, end.note = _all_of(self.onward), title, None
            for way in self.onward:
                way.to = end
        self.join()
        _check_ways(self.checklist)

    def number_phase(self) -> None:
        tree, checklist = self.trees[self.phase], self.checklist
        entry = Way(tree.combinations)
        arriving = [way for way in self.onward if way.combinations <= tree.combinations]
        passing = [way for way in self.onward if not way.combinations & tree.combinations]
        if mixed := [way for way in self.onward if way not in (*arriving, *passing)]:
            fork = self.item("fork", tree, *mixed)
            every = fork.combinations = _all_of(mixed)
            fork.ways = [Way(every & tree.combinations), Way(every - tree.combinations)]
            arriving, passing = [*arriving, fork.ways[0]], [*passing, fork.ways[1]]
        self.onward = passing
        # Staff have seen the opening symptoms already, unless there is nothing else to the phase.
        opens = checklist.start in arriving and bool(tree.action or tree.branches or not checklist.terse)
        if opens and not (tree.action and tree.action.first.flow.startswith("go")):
            checklist.symptoms = tree.sights
        before = len(checklist.items)
        waiting = [(tree, entry, checklist.symptoms is tree.sights, False)]
        while waiting:
            waiting += self.number(*waiting.pop())[::-1]
        if before == len(checklist.items):
            raise refuse("no-steps", tree.paths[0].scenario.place, "staff neither do nor see anything in this phase")
        for way in arriving:
            way.to = entry.to
        if self.phase:
            checklist.phases[self.phase] = entry.to

    def item(self, kind: Kind, node: Node, *ways: Way, aside: bool = False) -> Item:
        cases = [case for path in node.paths for case in path.cases]
        item = Item(len(self.checklist.items) + 1, kind, self.phase, node.combinations, cases, aside)
        self.checklist.items.append(item)
        for way in ways:
            way.to = item
        if kind not in ("fork", "call") and (self.checklist.terse or kind == "end"):
            item.note = self.note(node, whoever_leads=kind == "end")
        return item

    def note(self, node: Node, whoever_leads: bool) -> Text | None:
        """A scenario's note stands where its own branch begins."""
        scenario = node.paths[0].scenario
        if scenario in self.noted or (node.paths[1:] and not whoever_leads):
            return None
        self.noted.add(scenario)
        return scenario.note or None

    def number(self, node: Node, way: Way, shown: bool, aside: bool) -> list[tuple[Node, Way, bool, bool]]:
        """Makes the item for a node, and returns what follows it."""
        self.into[node] = way
        checks = [] if shown else node.sights
        if checks and node.by != "sight":
            item = self.item("check", node, way, aside=aside)
            item.checks, item.ways = checks, [Way(node.combinations)]
            return [(node, item.ways[0], True, aside)]
        flow = node.action.first.flow if node.action else ""
        if node.branches:
            item = self.item("ask" if node.by == "sight" else "fork", node, way, aside=aside)
            item.checks = checks
            return self.branch(item, node)
        if node.action and node.next and flow in ("", "call", "hand-over"):
            item = self.item(_kind(node.action), node, way, aside=aside)
            item.outstanding = node.owed
            return self.act(item, node, way)
        later = [self.trees[phase].combinations for phase in self.order[self.order.index(self.phase) + 1 :]]
        if flow in ("complete", "cut-short") or not (flow or any(node.combinations & each for each in later)):
            item = self.item("end", node, way, aside=aside)
            scenario = node.paths[0].scenario
            item.title, item.ending, item.outstanding = scenario.title, scenario.name * (flow == "cut-short"), node.owed
            return []
        way.owed, way.note = node.owed, self.note(node, whoever_leads=True)
        if node.action:
            phase = phase_named(node.action.first, self.feature)
            ahead = bool(self.phase and phase.place > self.phase.place)
            if ahead != (flow == "go-on"):
                hint = f'Write: staff go {"on" if ahead else "back"} to "{phase.name}"'
                raise refuse("checklist", node.action.place, f"that phase lies {'ahead' if ahead else 'behind'}", hint)
            self.jumps.append((way, phase, node.action.place))
        else:
            self.onward.append(way)
        return []

    def act(self, item: Item, node: Node, way: Way) -> list[tuple[Node, Way, bool, bool]]:
        terse = self.checklist.terse
        while node.action and node.next:
            item.beats.append(Beat(node.action, node.next.sights))
            self.into[node], node = way, node.next
            if not (terse and _same_breath(item, node)):
                break
        if item.line and item.line.first.flow == "hand-over":
            return []
        if node.by == "ending" or (terse and node.by == "sight"):
            self.into[node] = way
            return self.branch(item, node)
        item.ways = [Way(node.combinations)]
        return [(node, item.ways[0], True, item.aside)]

    def branch(self, item: Item, node: Node) -> list[tuple[Node, Way, bool, bool]]:
        for branch in node.branches:
            branch.owed = [*node.owed, *branch.owed]  # a run notes them only where a branch ends
            way = Way(branch.combinations, ending=branch.answer if node.by == "ending" else None)
            if node.by == "sight" and branch.answer:
                answer = branch.answer.first
                way.sights = sorted(branch.sights, key=lambda it: self.checklist.terse and answer not in it.steps)
            item.ways.append(way)
        return [
            (branch, way, node.by == "sight", item.aside or (number > 0 and node.by != "choice"))
            for number, (branch, way) in enumerate(zip(node.branches, item.ways, strict=True))
        ]

    def join(self) -> None:
        for way, phase, place in self.jumps:
            if phase not in self.trees or not way.combinations <= self.trees[phase].combinations:
                message = f'"{phase.name}" does not apply to every plant, edition and choice that is sent there'
                raise refuse("checklist", place, message, other=phase.place)
            way.to = self.checklist.phases[phase]


def _all_of(ways: list[Way]) -> Combinations:
    return frozenset().union(*(way.combinations for way in ways))


def _kind(line: Line) -> Kind:
    if line.first.flow:
        return "call"
    if line.action and line.action.role is not None:
        return "do"
    return "timer" if line.wait and line.wait.prescribed else "await"


def _same_breath(item: Item, node: Node) -> bool:
    """A time limit belongs to the item before it, and so does an event that follows another unseen."""
    if not node.action or node.owed or _kind(node.action) != "await" or item.kind == "call":
        return False
    return bool(node.action.wait) or (item.kind == "await" and not item.beats[-1].expected)


def _check_ways(checklist: Checklist) -> None:
    """For every choice, an end can be reached from wherever staff come; and they can come to every phase."""
    come_to: set[Item] = set()
    for combination in checklist.combinations:
        reached, leading = [checklist.start.to], {checklist.start.to: list[Item]()}
        for item in reached:
            for way in item.ways_for(combination):
                reached += [] if way.to in leading else [way.to]
                leading.setdefault(way.to, []).append(item)
        finishing = [item for item in reached if not item.ways]
        for item in finishing:
            finishing += leading.pop(item, ())
        if trapped := next((item for item in reversed(reached) if item in leading), None):
            hint = "Add a scenario in which staff see something else here, and go on or stop."
            place = trapped.cases[0].scenario.steps[-1].place
            raise refuse("checklist", place, "staff would go round for ever: this loop has no way out", hint)
        come_to.update(reached)
    for phase, first in checklist.phases.items():
        if first not in come_to:
            hint = f'End a scenario of an earlier phase with: staff go on to "{phase.name}"'
            raise refuse("checklist", phase.place, f"nothing leads to this phase, in {checklist.model.id}", hint)
