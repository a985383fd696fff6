"""Puts each @mistake before the action that it guards."""

from __future__ import annotations

from bivio.checklists.checklist import Caution, Checklist, Item, Way
from bivio.checklists.line import Line
from bivio.checklists.tree import Node, Path
from bivio.features.feature import Group
from bivio.scenarios.case import WRONGS
from bivio.scenarios.vocabulary import Verdict


def place_cautions(
    checklist: Checklist, mistakes: list[Path], trees: dict[Group | None, Node], into: dict[Node, Way]
) -> None:
    for path in mistakes:
        case, tree = path.cases[0], trees[path.scenario.phase]
        depth, node = _follow(tree, path, len(path.actions))
        if depth == len(path.actions) and depth and not any(line.verdict == "omission" for line in case.lines):
            # Every step is the checklist's own, and the last is wrong only in this scenario's situation.
            depth, node = _follow(tree, path, depth - 1)
        start = case.lines.index(path.actions[depth].first) if depth < len(path.actions) else len(case.lines)
        wrong = [
            line
            for number, line in enumerate(case.lines)
            if (number >= start and line.kind != "given") or (start == len(case.lines) and line.verdict in WRONGS)
        ]
        for item in (checklist.terse and _guarded(checklist, path)) or [into[node].to]:
            if not (checklist.terse and any(it.case.scenario.title == case.scenario.title for it in item.cautions)):
                item.cautions.append(Caution(case, wrong))


def _guarded(checklist: Checklist, path: Path) -> list[Item]:
    """Every item that orders the action on which the mistake first goes wrong."""
    if not checklist.modelled:  # plain words do not say where it goes wrong, so its last action is taken
        return _ordering(checklist, path.actions[-1]) if path.actions else []
    lines = path.cases[0].lines
    wrong = next(n for n, line in enumerate(lines) if line.verdict in (*WRONGS, "refused", "refused-for"))
    line, verdict = (
        next((each for each in path.actions[::-1] if lines.index(each.first) < wrong), None),
        lines[wrong].meaning,
    )
    assert isinstance(verdict, Verdict)
    if not (line and line.action and line.action.role) or verdict.kind == "omission":
        return []
    if verdict.kind == "breach" and not verdict.about & set(line.action.duties):  # any other action would break it too
        return []
    return _ordering(checklist, line)


def _ordering(checklist: Checklist, line: Line) -> list[Item]:
    return [item for item in checklist.items if item.line and item.line.actions.items() & line.actions.items()]


def _follow(node: Node, path: Path, most: int) -> tuple[int, Node]:
    """How many of a mistake's actions are the checklist's own, and where it then stands."""
    while node.next and node.depth < most:
        shared = node.combinations & path.combinations
        if path.deed(node.depth, shared) != node.paths[0].deed(node.depth, shared) or not _agrees(node.next, path):
            break
        node = node.next
    tries = [_follow(branch, path, most) for branch in node.branches if _agrees(branch, path)]
    furthest = max(tries, key=lambda found: found[0], default=(node.depth, node))
    return furthest if len(tries) == 1 or furthest[0] > node.depth else (node.depth, node)


def _agrees(node: Node, path: Path) -> bool:
    shared = node.combinations & path.combinations
    if not shared or (node.by != "ending" and (node.depth in path.endings) != (node.depth in node.paths[0].endings)):
        return False
    stated, here = path.seen(node.depth, shared), {id(line.first.step) for line in (*node.sights, *node.owed)}
    return all(
        stated.get(subject, (value,))[0] == value
        for subject, (value, line) in node.paths[0].seen(node.depth, shared).items()
        if id(line.first.step) in here
    )
