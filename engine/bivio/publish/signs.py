"""A plant's faults by what staff notice first: the cards of the finder, and the handbook's index."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from bivio.checklists.checklist import Checklist
from bivio.checklists.line import Line
from bivio.model.wording import say
from bivio.publish.contents import PlantPages, ProcedurePage
from bivio.scenarios.vocabulary import See

RINGING, FLASHING, QUIET = range(3)


class Answer(NamedTuple):
    page: ProcedurePage
    checklist: Checklist
    lines: list[Line]  # what else is seen, where that tells it from the sign's other answers


@dataclass
class Sign:
    line: Line
    checklist: Checklist  # the first that shows it, whose choices fill its blanks
    answers: list[Answer] = field(default_factory=list)

    @property
    def alarm(self) -> bool:
        return _urgency(self.line) != QUIET


def _urgency(line: Line) -> int:
    seen = line.first.meaning
    look = seen.indication.looks.get(seen.value, "") if isinstance(seen, See) else ""
    return RINGING if look == "ringing" else FLASHING if "flashing" in look else QUIET


def _said(line: Line) -> frozenset[str]:
    return frozenset(say(step.meaning.words, "en") for step in line.under.values())


def offered(pages: PlantPages) -> list[tuple[ProcedurePage, Checklist]]:
    """The checklists that staff may start from."""
    return [(page, checklist) for page, checklist in pages.checklists if "called" not in page.feature.tags]


def signs_at(pages: PlantPages) -> list[Sign]:
    """Each once, bells first."""
    found: dict[frozenset[str], Sign] = {}
    for page, checklist in offered(pages):
        bells = [line for line in checklist.symptoms if _urgency(line) == RINGING]
        for lines in checklist.signs:
            first = min([*lines, *bells], key=_urgency)
            sign = found.setdefault(_said(first), Sign(first, checklist))
            if all(each.page is not page for each in sign.answers):
                seen = {_said(line): line for line in (*checklist.symptoms, *(() if bells else lines))}
                sign.answers.append(Answer(page, checklist, list(seen.values())))
    for sign in found.values():
        shared = set.intersection(*(set(map(_said, each.lines)) for each in sign.answers)) | {_said(sign.line)}
        for answer in sign.answers:
            answer.lines[:] = [line for line in answer.lines if _said(line) not in shared]
    return sorted(found.values(), key=lambda sign: _urgency(sign.line))
