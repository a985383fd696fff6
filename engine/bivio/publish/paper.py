"""What a printed sheet needs: its margins, its standing as a controlled document, and what is bound with it."""

from __future__ import annotations

import re

from markupsafe import Markup

from bivio.checklists.checklist import Checklist
from bivio.model.wording import shown
from bivio.rulebook.dates import date_text
from bivio.rulebook.languages import Languages
from bivio.rulebook.records.documents import Controlled

_ITEMS_IN_HAND = 62  # a little less than four sheets hold
_HEADING = 4  # what a title, an introduction and sources take, in items


def css_string(words: str) -> Markup:
    """Safe inside a style element."""
    return Markup('"{}"'.format(re.sub(r"[^\w .,:]", lambda it: f"\\{ord(it[0]):06x} ", " ".join(words.split()))))


def control(
    record: Controlled, words: dict[str, str], language: str, languages: Languages, issue: bool = True
) -> list[str]:
    """Whichever of these the author has given."""
    on, since = (
        shown(date_text(day, languages), language) if day else "" for day in (record.approved_on, record.in_force)
    )
    approval = ", ".join(filter(None, [shown(record.approved_by, language), on]))
    facts = {"issue": issue and record.issue, "approved": approval, "in_force": since}
    return [f"{words[name]} {fact}" for name, fact in facts.items() if fact]


def printed_with(checklist: Checklist) -> list[Checklist]:
    """Of the checklists that it leads to, nearest first, as many as keep it to a few sheets."""
    room, found = _ITEMS_IN_HAND - len(checklist.items), []
    for callee in checklist.with_callees()[1:]:
        if (size := len(callee.items) + _HEADING) <= room:
            room -= size
            found.append(callee)
    return found
