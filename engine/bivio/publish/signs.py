"""A plant's faults by what staff notice first: the cards of the finder, and the handbook's index."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from bivio.checklists.checklist import Checklist
from bivio.checklists.line import Line
from bivio.checklists.symptoms import opening_cases, signs_of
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


def _offered(pages: PlantPages) -> list[tuple[ProcedurePage, Checklist]]:
    """The checklists that staff may start from."""
    return [(page, checklist) for page, checklist in pages.checklists if not page.feature.is_called]


def _bells(checklist: Checklist) -> list[Line]:
    """A bell calls staff even with no fault behind it. A flashing light may be routine."""
    return [line for line in checklist.symptoms if _urgency(line) == RINGING]


def routine_at(pages: PlantPages) -> list[ProcedurePage]:
    return [page for page, checklist in _offered(pages) if not (checklist.signs or _bells(checklist))]


def _leads(page: ProcedurePage, checklist: Checklist) -> list[Line]:
    """What brings staff to it: one sign that all its faults give, unless some of them give a louder one."""
    ways = [signs_of(case) for case in opening_cases(checklist, page.procedure.all_cases())]
    shown = [{say(step.meaning.words, "en") for step in way} for way in ways if way]
    always = [line for line in checklist.symptoms if shown and all(_said(line) & each for each in shown)]
    bells = _bells(checklist)
    leads = [min(lines, key=_urgency) for lines in checklist.signs]
    if bells or (always and min(map(_urgency, always)) <= min(map(_urgency, leads), default=QUIET)):
        return [min(always + bells, key=_urgency)]
    return leads


def signs_at(pages: PlantPages) -> list[Sign]:
    """Each once, bells first."""
    found: dict[frozenset[str], Sign] = {}
    for page, checklist in _offered(pages):
        for lead in _leads(page, checklist):
            sign = found.setdefault(_said(lead), Sign(lead, checklist))
            if all(each.page is not page for each in sign.answers):
                sign.answers.append(Answer(page, checklist, list(checklist.symptoms)))
    for sign in found.values():
        seen = Counter(said for each in sign.answers for said in set(map(_said, each.lines)))
        for answer in sign.answers:
            telling = [
                it for it in answer.lines if seen[_said(it)] < len(sign.answers) and _said(it) != _said(sign.line)
            ]
            answer.lines[:] = [line for line in telling if seen[_said(line)] == 1][:1] or telling[:2]
    return sorted(found.values(), key=lambda sign: _urgency(sign.line))
