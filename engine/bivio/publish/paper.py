"""What a printed sheet needs that a screen does not."""

from __future__ import annotations

import re

from markupsafe import Markup

from bivio.checklists.checklist import Checklist

_ITEMS_IN_HAND = 62  # a little less than four sheets hold
_HEADING = 4  # what a title, an introduction and sources take, in items


def css_string(words: str) -> Markup:
    """Safe inside a style element."""
    return Markup('"{}"'.format(re.sub(r"[^\w .,:]", lambda it: f"\\{ord(it[0]):06x} ", " ".join(words.split()))))


def printed_with(checklist: Checklist) -> list[Checklist]:
    """Of the checklists that it leads to, nearest first, as many as keep it to a few sheets."""
    room, found = _ITEMS_IN_HAND - len(checklist.items), []
    for callee in checklist.with_callees()[1:]:
        if (size := len(callee.items) + _HEADING) <= room:
            room -= size
            found.append(callee)
    return found
