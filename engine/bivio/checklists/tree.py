"""Merges the scenarios of one phase into a tree, which branches where staff see or have chosen different things."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from typing import Literal

from bivio.checklists.line import Line, joined
from bivio.features.feature import Scenario
from bivio.findings import InputError, refuse
from bivio.model.wording import say
from bivio.rulebook.scalar import plain
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.vocabulary import OWED, Flow, Meaning, See, Verdict, Wait

Combinations = frozenset[int]
_Sights = dict[Hashable, tuple[Hashable, Line]]
"""What is observed at one moment: for each subject, its value and the step that says so."""


@dataclass(eq=False)
class Path:
    """A scenario as staff live it: sights, an action, sights, and so on."""

    cases: list[Case]
    sights: list[list[Line]]
    actions: list[Line]
    endings: dict[int, Line]  # how the procedure called by the action before was cut short

    @property
    def scenario(self) -> Scenario:
        return self.cases[0].scenario

    @property
    def combinations(self) -> Combinations:
        return frozenset(case.combination for case in self.cases)

    def meanings(self, line: Line, combinations: Combinations) -> Iterable[Meaning | None]:
        """Also where the scenario does not apply, so that it can be compared with one that does."""
        for number in sorted(combinations):
            step = line.under.get(number)
            yield step.meaning if step else self.cases[0].meaning_under(line.first, number)

    def seen(self, depth: int, combinations: Combinations) -> _Sights:
        found: _Sights = {}
        for line in self.sights[depth]:
            sights = [sight(each) or (None, None) for each in self.meanings(line, combinations)]
            subject, value = zip(*sights, strict=True)
            if (earlier := found.get(subject)) and earlier[0] != value:
                message = "staff would see two different things at once: put a When between them"
                raise refuse("checklist", line.place, message, other=earlier[1].place)
            found[subject] = (value, line)
        return found

    def deed(self, depth: int, combinations: Combinations) -> Hashable:
        if depth >= len(self.actions):
            return None
        line = self.actions[depth]
        return tuple(_deed(each, line.first) for each in self.meanings(line, combinations))


@dataclass(eq=False)
class Node:
    """What staff see, then either `branches`, an `action` leading to `next`, or the end of the phase."""

    paths: list[Path]
    depth: int = 0
    sights: list[Line] = field(default_factory=list)
    owed: list[Line] = field(default_factory=list)
    answer: Line | None = None  # the sight or ending that tells this branch from the others
    branches: list[Node] = field(default_factory=list)
    by: Literal["sight", "choice", "ending"] | None = None
    action: Line | None = None
    next: Node | None = None

    @property
    def combinations(self) -> Combinations:
        return frozenset().union(*(path.combinations for path in self.paths))


def sight(meaning: Meaning | None) -> tuple[Hashable, Hashable] | None:
    """The subject and value of a step that staff can observe."""
    if isinstance(meaning, See):
        return None if meaning.indication.record.hidden else (meaning.indication, meaning.value)
    if isinstance(meaning, Verdict) and meaning.kind in ("allowed", "refused", "refused-for"):
        return "allowed", meaning.kind == "allowed"
    return (meaning, True) if isinstance(meaning, Verdict) and meaning.kind in OWED else None


def _deed(meaning: Meaning | None, step: CaseStep) -> Hashable:
    if isinstance(meaning, Flow):
        return meaning.kind, plain(" ".join(meaning.blanks)).casefold(), step.written.table
    return (meaning.seconds, meaning.prescribed) if isinstance(meaning, Wait) else meaning


def path_of(cases: list[Case]) -> Path:
    """`cases` are those of one scenario on one plant."""
    path = Path(cases, [[]], [], {})
    for steps in zip(*(case.lines for case in cases), strict=True):
        line, first = Line(list(steps)), steps[0]
        if len({(it.kind, type(it.meaning), it.flow, not sight(it.meaning)) for it in steps if it.kind != "given"}) > 1:
            raise refuse("checklist", line.place, "this is one kind of step for one choice, and another for another")
        if first.kind == "when":
            path.actions.append(line)
            path.sights.append([])
        elif first.flow == "ended":
            path.endings[len(path.actions)] = line
        elif first.kind == "then" and sight(first.meaning):
            path.sights[-1].append(line)
    return path


def grow(paths: list[Path], depth: int = 0, shown: Iterable[Line] = (), answer: Line | None = None) -> Node:
    """Raises InputError where the scenarios contradict each other."""
    root = node = Node(paths, depth, answer=answer)
    told = {id(step) for line in shown for step in line.steps}
    combinations = root.combinations
    while True:
        sights = [
            {key: seen for key, seen in path.seen(depth, combinations).items() if id(seen[1].first) not in told}
            for path in paths
        ]
        shared = [key for key in sights[0] if all(key in each for each in sights)]
        agreed = [key for key in shared if len({each[key][0] for each in sights}) == 1]
        for line in (joined([each[key][1] for each in sights]) for key in agreed):
            (node.owed if line.first.verdict in OWED else node.sights).append(line)
        so_far = [*shown, *node.sights, *node.owed]
        of = dict(zip(paths, sights, strict=True))
        apart = _apart(paths)
        telling = next((key for key in shared if any(len({of[it][key][0] for it in part}) > 1 for part in apart)), None)
        if telling:
            node.by = "sight"
            for group in _grouped(paths, {path: of[path][telling][0] for path in paths}.get):
                node.branches.append(grow(group, depth, so_far, joined([of[path][telling][1] for path in group])))
            return root
        nexts = {it: ({(key, seen[0]) for key, seen in of[it].items()}, it.deed(depth, combinations)) for it in paths}
        if any(each != nexts[paths[0]] for each in nexts.values()):
            for part in apart:
                _check_alike(part, of, depth, combinations)
            node.by = "choice"
            alike = _grouped(paths, {it: (frozenset(seen), deed) for it, (seen, deed) in nexts.items()}.get)
            node.branches = [grow(group, depth, so_far) for group in alike]
            return root
        if depth == len(paths[0].actions):
            return root
        node.action = joined([path.actions[depth] for path in paths])
        depth += 1
        node.next = Node(paths, depth)
        if node.action.first.flow == "call":
            node.next.by = "ending"
            for group in _grouped(paths, {path: _ending(path, depth) for path in paths}.get):
                endings = [path.endings[depth] for path in group if depth in path.endings]
                node.next.branches.append(grow(group, depth, (), joined(endings) if endings else None))
            return root
        node = node.next


def _ending(path: Path, depth: int) -> str:
    return plain(path.endings[depth].first.written.text).casefold() if depth in path.endings else ""


def _grouped(paths: list[Path], key: Callable[[Path], Hashable]) -> list[list[Path]]:
    groups: dict[Hashable, list[Path]] = {}
    for path in paths:
        groups.setdefault(key(path), []).append(path)
    return list(groups.values())


def _apart(paths: list[Path]) -> list[list[Path]]:
    """Groups that share no combination of choices, and so need not be told apart by sight."""
    parts: list[Combinations] = []
    for combinations in {path.combinations for path in paths}:
        meeting = [part for part in parts if part & combinations]
        parts = [*(part for part in parts if part not in meeting), combinations.union(*meeting)]
    return _grouped(paths, lambda path: next(part for part in parts if part & path.combinations))


def _check_alike(paths: list[Path], of: dict[Path, _Sights], depth: int, combinations: Combinations) -> None:
    for path in paths:
        for key, (_, line) in of[path].items():
            if silent := next((other.scenario for other in paths if key not in of[other]), None):
                message = f'staff could not tell this branch from "{silent.name}", which does not say what it sees here'
                hint = "Make both scenarios observe this at the same point, each with its own value."
                raise refuse("checklist", line.place, message, hint, silent.place)
    for path in paths:
        if path.deed(depth, combinations) != paths[0].deed(depth, combinations):
            raise _contradiction(depth, paths[0], path)


def _contradiction(depth: int, *paths: Path) -> InputError:
    lines = [path.actions[depth] if depth < len(path.actions) else None for path in paths]
    places = [line.place if line else path.scenario.steps[-1].place for path, line in zip(paths, lines, strict=True)]
    nothing = "nothing more" if paths[0].scenario.phase else "to stop"
    first, second = (f'"{say(line.first.meaning.words, "en")}"' if line else nothing for line in lines)
    message = f"after the same observations, one scenario prescribes {first} and this one {second}"
    hint = "Add a Then that tells them apart, or tag the wrong one @mistake."
    return refuse("checklist", places[1], message, hint if first != second else "Use the same <blanks>.", places[0])
