"""Ids and labels for what a file names, however it spells them."""

from __future__ import annotations

import re
from collections.abc import Iterable

# The track and the table make ids that start with these.
_BARE = re.compile(r"(?!(?i:ground|leg|way|route|lever|protection)-)(?=.*[\d-])[^\W\d_].*")


class Ids:
    def __init__(self, taken: Iterable[str] = ()) -> None:
        self.taken = {name.casefold() for name in taken}

    def new(self, *words: str) -> str:
        made = stem = "-".join(part for word in words for part in re.findall(r"\w+", word[:40]))
        while made.casefold() in self.taken:
            made = f"{stem}-{len(self.taken)}" if made == stem else f"{made}-x"
        self.taken.add(made.casefold())
        return made

    def bare(self, kind: str, name: str) -> str:
        """Without its kind, where the name could not be taken for a word or a number."""
        alone = "-".join(re.findall(r"\w+", name[:40]))
        return self.new(name) if _BARE.fullmatch(alone) and alone.casefold() not in self.taken else self.new(kind, name)


def ids_for(kind: str, names: Iterable[str]) -> dict[str, str]:
    ids = Ids()
    return {name: ids.new(kind, name) for name in dict.fromkeys(names)}


def distinct(label: str, taken: set[str]) -> str:
    """The second of a name is NAME/2. Adds to `taken`."""
    made, number = label, 1
    while made.casefold() in taken:
        made = f"{label}/{(number := number + 1)}"
    taken.add(made.casefold())
    return made
