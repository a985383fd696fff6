"""Merges a feature's scenarios into the tree that staff follow."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field

from bivio.findings import InputError, refuse
from bivio.model.wording import say
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.installation import Installation
from bivio.scenarios.vocabulary import See, Verdict, Wait

Sights = dict[Hashable, tuple[Hashable, CaseStep]]
"""What is observed at one moment: for each subject, its value and the step that says so."""


@dataclass(eq=False)
class Caution:
    """A @mistake scenario, from the point at which it leaves the checklist."""

    case: Case
    lines: list[CaseStep]


@dataclass(eq=False)
class Node:
    """What staff see, then either a choice of `branches`, an `action` leading to `next`, or the end."""

    cases: list[Case]
    sights: list[CaseStep] = field(default_factory=list)
    branches: list[Node] = field(default_factory=list)
    action: list[CaseStep] = field(default_factory=list)  # the same step, in each of the scripts
    next: Node | None = None
    cautions: list[Caution] = field(default_factory=list)

    def walk(self) -> Iterator[Node]:
        waiting = [self]
        while waiting:
            node = waiting.pop()
            yield node
            waiting += [node.next] if node.next else node.branches[::-1]


@dataclass(eq=False)
class Checklist:
    installation: Installation
    root: Node


@dataclass
class _Path:
    """A script as staff live it: sights, an action, sights, and so on."""

    case: Case
    sights: list[Sights]
    actions: list[CaseStep]


def sight(line: CaseStep) -> tuple[Hashable, Hashable] | None:
    """The subject and value of a step that staff can observe."""
    meaning = line.meaning
    if isinstance(meaning, See):
        return None if meaning.indication.record.hidden else (meaning.indication, meaning.value)
    if isinstance(meaning, Verdict) and meaning.kind in ("allowed", "refused", "refused-for"):
        return "allowed", meaning.kind == "allowed"
    return (meaning, True) if isinstance(meaning, Verdict) and meaning.kind == "outstanding" else None


def _deed(line: CaseStep) -> Hashable:
    return line.meaning.seconds if isinstance(line.meaning, Wait) else line.meaning


def _path(case: Case) -> _Path:
    path = _Path(case, [{}], [])
    for line in case.lines:
        if line.kind == "when":
            path.actions.append(line)
            path.sights.append({})
        elif line.kind == "then" and (seen := sight(line)):
            if (earlier := path.sights[-1].get(seen[0])) and earlier[0] != seen[1]:
                message = "staff would see two different things at once: put a When between them"
                raise refuse("checklist", line.step.place, message, other=earlier[1].step.place)
            path.sights[-1][seen[0]] = (seen[1], line)
    return path


def checklists_of(cases: list[Case]) -> list[Checklist]:
    """One for each plant and edition that the scripts use. Raises InputError where they contradict each other."""
    checklists = []
    for installation in dict.fromkeys(case.installation for case in cases):
        here = [case for case in cases if case.installation is installation and not case.scenario.is_demonstration]
        right = [_path(case) for case in here if not case.scenario.is_mistake]
        if right:
            checklists.append(Checklist(installation, _grow(right, 0, set())))
            for case in here:
                if case.scenario.is_mistake:
                    _attach(checklists[-1].root, case)
        elif here:
            message = f"the @mistake has no right way beside it, for {installation.model.id}"
            raise refuse("checklist", here[0].scenario.place, message)
    return checklists


def _grow(paths: list[_Path], depth: int, shown: set[Hashable]) -> Node:
    root = node = Node([path.case for path in paths])
    while True:
        sights = [{key: seen for key, seen in path.sights[depth].items() if key not in shown} for path in paths]
        shared = [key for key in sights[0] if all(key in each for each in sights)]
        agreed = [key for key in shared if len({each[key][0] for each in sights}) == 1]
        node.sights = [sights[0][key][1] for key in agreed]
        if telling := [key for key in shared if key not in agreed]:
            groups: dict[Hashable, list[_Path]] = {}
            for path, each in zip(paths, sights, strict=True):
                groups.setdefault(each[telling[0]][0], []).append(path)
            node.branches = [_grow(group, depth, shown | set(agreed)) for group in groups.values()]
            return root
        if any(len(each) > len(agreed) for each in sights):
            raise _untold(paths, sights, agreed)
        deeds = [path.actions[depth] if depth < len(path.actions) else None for path in paths]
        for path, deed in zip(paths, deeds, strict=True):
            if (deed and _deed(deed)) != (deeds[0] and _deed(deeds[0])):
                raise _contradiction((paths[0], deeds[0]), (path, deed))
        if not deeds[0]:
            return root
        node.action = [deed for deed in deeds if deed]
        node.next = Node(node.cases)
        node = node.next
        depth, shown = depth + 1, set()


def _untold(paths: list[_Path], sights: list[Sights], agreed: list[Hashable]) -> InputError:
    key, line = next((key, seen[1]) for each in sights for key, seen in each.items() if key not in agreed)
    silent = next(path for path, each in zip(paths, sights, strict=True) if key not in each).case.scenario
    message = f'staff could not tell this branch from "{silent.name}", which does not say what it sees here'
    hint = "Make both scenarios observe this at the same point, each with its own value."
    return refuse("checklist", line.step.place, message, hint, silent.place)


def _contradiction(*sides: tuple[_Path, CaseStep | None]) -> InputError:
    places = [(line.step if line else path.case.scenario.steps[-1]).place for path, line in sides]
    first, second = (f'"{say(line.meaning.words, "en")}"' if line else "to stop" for _, line in sides)
    message = f"after the same observations, one scenario prescribes {first} and this one {second}"
    hint = "Add a Then that tells them apart, or tag the wrong one @mistake."
    return refuse("checklist", places[1], message, hint, places[0])


def _attach(root: Node, case: Case) -> None:
    path = _path(case)
    depth, node = _follow(root, path, 0)
    if depth == len(path.actions) and depth and not _stops_short(case):
        # Every step is the checklist's own, and the last is wrong only in this scenario's situation.
        depth, node = _follow(root, _Path(case, path.sights, path.actions[:-1]), 0)
    start = case.lines.index(path.actions[depth]) if depth < len(path.actions) else len(case.lines)
    wrong = [
        line
        for number, line in enumerate(case.lines)
        if (number >= start and line.kind != "given")
        or (number < start == len(case.lines) and isinstance(line.meaning, Verdict) and not sight(line))
    ]
    node.cautions.append(Caution(case, wrong))


def _stops_short(case: Case) -> bool:
    return any(isinstance(line.meaning, Verdict) and line.meaning.kind == "omission" for line in case.lines)


def _follow(node: Node, path: _Path, depth: int) -> tuple[int, Node]:
    """How many of a mistake's actions are the checklist's own, and where it then stands."""
    while node.next and depth < len(path.actions):
        if _deed(path.actions[depth]) != _deed(node.action[0]) or not _agrees(node.next, path, depth + 1):
            break
        node, depth = node.next, depth + 1
    tries = [_follow(branch, path, depth) for branch in node.branches if _agrees(branch, path, depth)]
    furthest = max(tries, key=lambda found: found[0], default=(depth, node))
    return furthest if len(tries) == 1 or furthest[0] > depth else (depth, node)


def _agrees(node: Node, path: _Path, depth: int) -> bool:
    seen = filter(None, map(sight, node.sights))
    return all(path.sights[depth].get(subject, (value,))[0] == value for subject, value in seen)
