"""Page addresses. They are made from authors' names, which never become paths as they stand."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from pathlib import PurePosixPath

from bivio.model.plant_model import Model
from bivio.procedures.procedure import Procedure

# Windows cannot make files of these names, and mkdocs gives the last three a meaning of its own.
_RESERVED = re.compile(r"con|prn|aux|nul|com\d|lpt\d|index|readme|templates")


def slug(name: str) -> str:
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    made = re.sub(r"[^a-z0-9_]+", "-", letters).strip("-")[:80]
    return made if made and not _RESERVED.fullmatch(made) else f"{made}-{_digest(name)}".strip("-")


def _digest(name: str) -> str:
    return hashlib.sha256(name.encode()).hexdigest()[:6]


def distinct(slugs: dict[str, str]) -> dict[str, str]:
    """Names whose slugs would collide each get a suffix of their own."""
    uses = Counter(slugs.values())
    return {name: made if uses[made] == 1 else f"{made}-{_digest(name)}" for name, made in slugs.items()}


def feature_addresses(files: Sequence[str]) -> dict[str, str]:
    """Give all the files, since two may want one address."""
    stems = {file: re.sub(r"(?i)^features/|\.feature(\.txt)?$", "", file) for file in files}
    made = distinct({file: "/".join(map(slug, stem.split("/"))) for file, stem in stems.items()})
    return {file: f"procedures/{made[file]}" for file in files}


def procedure_addresses(procedures: Sequence[Procedure]) -> dict[Procedure, str]:
    made = feature_addresses([each.file for each in procedures])
    return {each: made[each.file] for each in procedures}


def plant_addresses(models: Sequence[Model]) -> dict[str, str]:
    """The folder of each plant's pages in each edition, by the model's id."""
    made = distinct({model.id: f"{slug(model.plant.id)}/{slug(model.edition.id)}" for model in models})
    return {name: f"plants/{address}" for name, address in made.items()}


def file_address(file: str) -> str:
    """Of the copy of a picture or a PDF."""
    path = PurePosixPath(file)
    return f"files/{slug(path.stem)}-{_digest(file)}{path.suffix.lower()}"


def clause_anchor(key: str) -> str:
    """2(a), 2 a and 2.a may all be clauses of one document."""
    return anchor(re.sub(r"[§()/ ]", lambda found: f"-{ord(found[0]):x}-", key))


def anchor(name: str) -> str:
    """An id for the page. Letter case is kept, since it may be all that tells two names apart."""
    return re.sub(r"[^\w-]+", "--", name)
