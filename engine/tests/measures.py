"""How long a rulebook is: to write, to read on paper and to tap through."""

import re

from bivio.checklists.checklist import Callee
from bivio.checklists.follower import Follower
from bivio.cli.progress import Progress


def repeated_steps(feature):
    """How many of its steps lie in a run of four that the file already holds, and how many it has."""
    seen, repeated, total = set(), 0, 0
    blocks = [feature.written]
    while blocks:
        block = blocks.pop(0)
        blocks[:0] = block.blocks
        texts, marked = [step.text for step in block.steps], set()
        for start in range(len(texts) - 3):
            run = tuple(texts[start : start + 4])
            marked.update(range(start, start + 4) if run in seen else ())
            seen.add(run)
        repeated, total = repeated + len(marked), total + len(texts)
    return repeated, total


def a4_pages(page):
    return len(re.findall(rb"/Type\s*/Page\b(?!s)", page.pdf(format="A4")))


def trail_of(case, checklist):
    """The items and ways that the follower takes, with the scenario's hidden truths arising where it says."""
    plant = case.installation.at_rest.copy()
    plant.wait(case.opening.lead)
    lines = [line for line in case.lines if line.events]

    class Staged(Follower):
        def arise(self):
            while lines and lines[0].kind == "given":
                Follower.do(self, lines.pop(0))

        def do(self, step):
            self.arise()
            assert lines.pop(0).meaning.words == step.meaning.words
            super().do(step)

        def sees(self, step):
            # A Given holds from the first observation that the scenario states after it.
            while lines and lines[0].kind == "given" and not self.stated_before(step, lines[0]):
                Follower.do(self, lines.pop(0))
            return super().sees(step)

        def stated_before(self, step, given):
            at = next(n for n, line in enumerate(case.lines) if line is given)
            since = max((n for n, line in enumerate(case.lines[:at]) if line.events), default=-1)
            subject = getattr(step.meaning, "indication", None)
            return any(
                line.kind == "then" and getattr(line.meaning, "indication", None) is subject
                for line in case.lines[since + 1 : at]
            )

    follower = Staged(plant)
    follower.carry_out(Callee(checklist, case.combination), called=False)
    return follower.trail


def entries_for(data, trail, combination):
    """The taps that take a run along a trail. Fails if the run stands anywhere else on the way."""
    entries, at = [], Progress(data, [])
    stops = [(item, way) for item, way in trail if way and item.kind not in ("fork", "call")]
    for item, way in [*stops, (trail[-1][0], None)]:
        while at.choice is not None:
            value = data["checklists"][0]["combinations"][combination][at.choice]
            entries.append({"kind": "answered", "to": at.frame.step, "choice": [at.choice, value]})
            at.take(entries[-1])
        if way:
            assert (at.frame.step, at.item["kind"]) == (item.number, item.kind)
            entries.append({"kind": "done", "to": way.to.number, "way": item.ways.index(way)})
            at.take(entries[-1])
    assert at.item["kind"] == "end"
    return entries
