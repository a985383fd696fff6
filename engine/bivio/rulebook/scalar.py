"""Text that remembers where it was written."""

from __future__ import annotations

from functools import lru_cache

from bivio.findings import Place

_STRAIGHT = str.maketrans("‘’‚“”„«»–—‑", '\'\'\'"""""---')


class Scalar(str):
    place: Place = Place("")

    @classmethod
    def at(cls, text: str, place: Place) -> Scalar:
        scalar = cls(text)
        scalar.place = place
        return scalar


class Markdown(Scalar):
    """A note whose author has asked for links, lists, tables and pictures."""


def straighten(text: str) -> str:
    """Undo a word processor's quotes and dashes, keeping every column in place."""
    return text if text.isascii() else text.translate(_STRAIGHT)


@lru_cache(maxsize=32768)
def plain(text: str) -> str:
    """The form in which sentences are compared."""
    return " ".join(straighten(text).split())
