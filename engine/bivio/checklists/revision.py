"""A checklist's revision: it changes whenever what staff must do or see changes, there or in a procedure called."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable

from bivio.checklists.checklist import Checklist, Item
from bivio.checklists.line import Line
from bivio.model.wording import say


def revision(checklist: Checklist) -> str:
    """Without phases or calls it is reckoned as in format 1, so that a run left open can be taken up again."""
    shapes = list(map(_shape, checklist.with_callees()))
    return hashlib.sha256(repr(shapes if checklist.terse else shapes[0]).encode()).hexdigest()[:12]


def _shape(checklist: Checklist) -> object:
    return _said(checklist.symptoms), list(map(_terse if checklist.terse else _plain, checklist.items))


def _said(lines: Iterable[Line]) -> list[str]:
    return [say(step.meaning.words, "en") for line in lines for step in line.under.values()]


def _blanks(item: Item) -> list[str]:
    return list(item.line.action.form.blanks) if item.line and item.line.action and item.line.action.form else []


def _plain(item: Item) -> object:
    lines = [*(line for beat in item.beats for line in (beat.line, *beat.expected)), *item.outstanding]
    return item.kind, _said(lines), [(_said(it.sights), it.to.number) for it in item.ways if it.sights], _blanks(item)


def _terse(item: Item) -> object:
    ways = [(sorted(way.combinations), way.endings, way.to.number) for way in item.ways]
    return (
        item.kind,
        _said(item.lines),
        ways,
        item.ending,
        [it.combination for it in item.callees.values()],
        _blanks(item),
    )
