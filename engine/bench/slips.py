"""Spoils the bundled checklists, a seeded slip at a time, and says what `prove` makes of each. Takes a count."""

from __future__ import annotations

import random
import shutil
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from bivio.checklists.checklist import Checklist, Item
from bivio.features.feature import Block, Feature
from bivio.findings import errors
from bivio.memory import collect_rarely
from bivio.procedures.knowledge import KnowledgeBase
from bivio.procedures.warm import Warm
from bivio.proof.abc import Abc, find_abc
from bivio.proof.checklists.certificates import Certificates
from bivio.proof.checklists.decision import Decider
from bivio.proof.checklists.plant import Checklists

ROOT = Path(__file__).resolve().parents[2]
KINDS = ("branch deleted", "step deleted", "steps swapped", "step hidden in a Given")
SWEEPS, SECONDS = 3, 60


class Slip(NamedTuple):
    kind: str
    plant: str
    feature: Feature
    about: str
    edits: dict[int, int | None]  # for a step's or scenario's line, the step that takes its place, if any
    given: frozenset[int] = frozenset()


def lines_of(item: Item) -> tuple[list[int], list[int]]:
    """Where its action is written, and where what is then expected."""
    (beat, *_) = item.beats
    expected = {step.step.place.line for line in beat.expected for step in line.steps}
    return sorted({step.step.place.line for step in beat.line.steps}), sorted(expected)


def slips_in(checklist: Checklist) -> Iterator[Slip]:
    where = (checklist.model.id, checklist.feature)
    for item in checklist.items:
        for way in item.ways[1:] if item.asks else ():
            line = way.sights[0]
            scenarios = (case.scenario for case in item.cases if any(it in line.steps for it in case.lines))
            yield Slip(KINDS[0], *where, line.first.written.text, {it.heading_line: None for it in scenarios})
        if item.kind != "do" or len(item.ways) != 1 or not item.line:
            continue
        (done, expected), text, after = lines_of(item), item.line.first.written.text, item.ways[0].to
        yield Slip(KINDS[1], *where, text, dict.fromkeys([*done, *expected]))
        yield Slip(KINDS[3], *where, text, dict.fromkeys(expected), frozenset(done))
        if after.kind == "do" and after.line and after.cases == item.cases and len(lines_of(after)[0]) == len(done):
            pairs = list(zip(done, lines_of(after)[0], strict=True))
            swapped = {a: b for pair in pairs for a, b in (pair, pair[::-1])}
            yield Slip(KINDS[2], *where, f"{text} / {after.line.first.written.text}", dict.fromkeys(expected) | swapped)


def spoilt(slip: Slip, text: str) -> str:
    """With no @mistake or @apparatus scenario, since those are tests and would give the slip away."""
    lines, feature = text.splitlines(keepends=True), slip.feature
    keywords = {"given": "Given", "when": "When", "then": "Then"}
    keywords = {"given": "Dato", "when": "Quando", "then": "Allora"} if feature.language == "it" else keywords
    blocks: list[Block] = [feature.written]
    for block in blocks:
        blocks += block.blocks
    steps = {step.place.line: step for scenario in feature.scenarios for step in scenario.steps}
    written = (step for block in blocks for step in block.steps if step.place.line in steps)
    steps |= {step.place.line: step._replace(kind=steps[step.place.line].kind) for step in written}
    for number, step in steps.items():
        lines[number - 1 : number + len(step.table)] = [""] * (1 + len(step.table))
        if taken := steps.get(slip.edits.get(number, number) or 0):
            rows = "".join(f"| {' | '.join(row)} |\n" for row in taken.table)
            lines[number - 1] = f"{keywords['given' if number in slip.given else taken.kind]} {taken.text}\n{rows}"
    starts = sorted((min([block.line, *(line for _, line in block.tags)]), block.line) for block in blocks)
    gone = {it.heading_line for it in feature.scenarios if it.is_mistake or it.is_demonstration} | set(slip.edits)
    for (start, heading), (end, _) in zip(starts, [*starts[1:], (len(lines) + 1, 0)], strict=True):
        if heading in gone:
            lines[start - 1 : end - 1] = [""] * (end - start)
    return "".join(lines)


def judged(base: KnowledgeBase, slip: Slip, abc: Abc) -> tuple[str, str]:
    if faults := errors(each for procedure in base.procedures() for each in procedure.findings):
        return "refused", faults[0].message
    plant = Checklists(base, next(each for each in base.installations.real() if each.model.id == slip.plant))
    spoilt = [it for it in plant.procedures if it.feature.place.file == slip.feature.place.file]
    roots = [it for it in plant.procedures if not it.feature.is_called and set(spoilt) & set(it.with_callees())]
    reasons = []
    for checklist in sorted(roots, key=lambda it: it not in spoilt):
        certificates = Certificates(checklist.model.plant.id, base.root, base.root / "build")
        decision = Decider(plant, SWEEPS, abc, certificates, SECONDS).decide(checklist)
        if decision.holes:
            return "a hole", decision.holes[0].message
        reasons.append(decision.reason)
    if holes := [hole for each in dict.fromkeys([*spoilt, *roots]) for hole in plant.plain_holes(each)]:
        return "a scenario fails", holes[0].message
    return ("not caught, unknown" if any(reasons) else "not caught, proved"), ""


def sample(base: KnowledgeBase, count: int) -> list[Slip]:
    """As many of each kind. A slip counts once, on one of the plants that have it."""
    chance, found = random.Random(13), dict[object, list[Slip]]()
    for checklist in (it for each in base.procedures() for it in each.checklists if it.modelled):
        for slip in slips_in(checklist) if not checklist.model.plant.specimen else ():
            found.setdefault((slip.kind, slip.feature, *slip.edits, slip.given), []).append(slip)
    every = [chance.choice(alike) for alike in found.values()]
    return [it for kind in KINDS for it in chance.sample([it for it in every if it.kind == kind], count // len(KINDS))]


def main() -> None:
    collect_rarely()
    abc, tally = Abc(find_abc() or "abc"), Counter[tuple[str, str]]()
    with tempfile.TemporaryDirectory() as scratch:
        for folder in ("rules", "features"):
            shutil.copytree(ROOT / folder, Path(scratch, folder))
        warm = Warm(Path(scratch))
        for slip in sorted(sample(warm.read(), int(sys.argv[1]) if sys.argv[1:] else 100), key=lambda it: it.plant):
            path = Path(scratch, slip.feature.place.file)
            sound = path.read_text(encoding="utf-8")
            path.write_text(spoilt(slip, sound), encoding="utf-8")
            verdict, detail = judged(warm.read(), slip, abc)
            path.write_text(sound, encoding="utf-8")
            tally[slip.kind, verdict] += 1
            print(verdict, slip.kind, slip.plant, slip.feature.place.file, slip.about, detail, sep=" | ", flush=True)
    for (kind, verdict), count in sorted(tally.items()):
        print(f"{count:3} {kind}: {verdict}")


if __name__ == "__main__":
    main()
