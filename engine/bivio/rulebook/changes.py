"""How two versions of a record differ, field by field. It lists no fields, so a new one cannot be missed."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import Any, NamedTuple

from pydantic import BaseModel

from bivio.findings import Place
from bivio.rulebook.records.fields import ANY_LANGUAGE, LANGUAGES, is_text

_IDS = ("id", "key", "term")
_CAPTIONS = ("title", "says", "name", "text", "that", "term")
# Where a thing stands in its file and how it is typed, which no reader sees.
_TYPING = {"place", "heading_line", "keyword", "language", "name", "prose", "background", "chosen_by", "written"}


class Fields(dict[str, Any]):
    """A record as plain data."""

    record: object = None
    place: Place | None = None


class Wording(dict[str, str]):
    """One text, in every language in which it is given."""


class Change(NamedTuple):
    path: tuple[str, ...]
    how: str  # added, withdrawn, changed or moved
    was: Any
    now: Any
    within: tuple[Fields, ...]  # the records that hold it, in both versions, outermost first

    @property
    def place(self) -> Place | None:
        value = self.was if self.now is None else self.now
        first = next(iter(value.values())) if isinstance(value, Wording) else value
        places = (getattr(each, "place", None) for each in (first, *reversed(self.within)))
        return next((place for place in places if place and place.file), None)


def as_data(value: Any) -> Any:
    """Fields left at their default are left out, so that spelling one out is no change."""
    if isinstance(value, BaseModel):
        given = {name: it for name, it in value if it != type(value).model_fields[name].default}
        return _fields(value, given, getattr(next((given[key] for key in _IDS if key in given), None), "place", None))
    if dataclasses.is_dataclass(value) or hasattr(value, "_fields"):
        names = getattr(value, "_fields", None) or [each.name for each in dataclasses.fields(value)]
        given = {name: it for name in names if name not in _TYPING and (it := getattr(value, name))}
        return _fields(value, given, getattr(value, "place", None))
    if isinstance(value, dict):
        if is_text(value):
            everywhere = {key: value[ANY_LANGUAGE] for key in LANGUAGES if ANY_LANGUAGE in value}
            return Wording(
                everywhere | {key: value[key] for key in sorted(value, key=lambda it: (it != "en", it)) if key}
            )
        return {key: as_data(it) for key, it in value.items()}
    return [as_data(it) for it in value] if isinstance(value, tuple | list) else value


def _fields(record: object, given: dict[str, Any], place: Place | None) -> Fields:
    fields = Fields({name: as_data(given[name]) for name in given})
    fields.record, fields.place = record, place
    return fields


def caption(value: Any) -> Any:
    """The words by which a reader knows a record, if it has any."""
    return next((value[key] for key in _CAPTIONS if key in value), None) if isinstance(value, Fields) else None


def changes(was: Any, now: Any, path: tuple[str, ...] = (), within: tuple[Fields, ...] = ()) -> Iterator[Change]:
    if was == now:
        return
    # A list or table that gains its first entry, or loses its last, is still compared entry by entry.
    if (was is None or now is None) and (type(either := was or now) is dict or _holds_records(either)):
        was, now = was or type(either)(), now or type(either)()
    within += tuple(each for each in (was, now) if isinstance(each, Fields))
    if was is None or now is None:
        yield Change(path, "added" if was is None else "withdrawn", was, now, within)
    elif all(isinstance(each, dict) and not isinstance(each, Wording) for each in (was, now)):
        for key in now | was:
            yield from changes(was.get(key), now.get(key), (*path, key), within)
    elif _holds_records(was) and _holds_records(now):
        yield from _list_changes(was, now, path, within)
    elif _spaced(was) != _spaced(now):
        yield Change(path, "changed", was, now, within)


def _holds_records(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(each, Fields) for each in value)


def _spaced(value: Any) -> Any:
    """Wrapping a line anew changes nothing."""
    if isinstance(value, Wording):
        return {language: words.split() for language, words in value.items()}
    return value.split() if isinstance(value, str) else value


def _id(record: Fields) -> str | None:
    return next((str(record[key]) for key in _IDS if key in record), None)


def _list_changes(
    was: list[Fields], now: list[Fields], path: tuple[str, ...], within: tuple[Fields, ...]
) -> Iterator[Change]:
    earlier = _paired(was, now)
    order = [earlier[number] for number in sorted(earlier)]
    blocks = SequenceMatcher(None, sorted(order), order, autojunk=False).get_matching_blocks()
    unmoved = {number for _, start, size in blocks for number in order[start : start + size]}
    for number, record in enumerate(now):
        here = (*path, _id(record) or str(number + 1))
        yield from changes(was[earlier[number]] if number in earlier else None, record, here, within)
        if number in earlier and earlier[number] not in unmoved:
            yield Change(here, "moved", earlier[number] + 1, number + 1, (*within, was[earlier[number]], record))
    for number in sorted(set(range(len(was))) - set(order)):
        yield from changes(was[number], None, (*path, _id(was[number]) or str(number + 1)), within)


def _paired(was: list[Fields], now: list[Fields]) -> dict[int, int]:
    """For each record that stood before, where: known by its id, or else by being nearly the same."""
    old, new = ([repr((_id(it), it.get("editions")) if _id(it) else it) for it in side] for side in (was, now))
    blocks = SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks()
    earlier = {b + n: a + n for a, b, size in blocks for n in range(size)}
    left = set(range(len(was))) - set(earlier.values())
    likeness = [
        (_likeness(was[a], now[b]), a, b)
        for b in set(range(len(now))) - set(earlier)
        for a in left
        if _id(was[a]) == _id(now[b])
    ]
    for score, a, b in sorted(likeness, key=lambda each: (-each[0], each[1:])):
        if a in left and b not in earlier and (score >= 0.5 or _id(now[b])):
            earlier[b] = a
            left.remove(a)
    return earlier


def _likeness(was: Fields, now: Fields) -> float:
    if was == now:
        return 2
    old, new = (set(repr(list(each.values())).replace("'", " ").split()) for each in (was, now))
    return len(old & new) / len(old | new)
