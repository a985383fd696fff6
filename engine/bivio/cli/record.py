"""A run's record as a file. site/browser/export.js writes the same CSV."""

from __future__ import annotations

import json
from pathlib import Path

from bivio import files
from bivio.cli.progress import Json
from bivio.tables.csv_text import as_csv

COLUMNS = (
    "time", "step", "kind", "role", "text", "note", "procedure", "phase", "who",
    "title", "revision", "plant", "editions", "rulebook", "started", "status",
)  # fmt: skip


def as_rows(record: Json) -> list[list[str]]:
    """Every row says which run it is from."""
    about = record | {"procedure": record["title"], "editions": " ".join(record["editions"])}
    return [[str((about | entry).get(column, "")) for column in COLUMNS] for entry in record["entries"] or [{}]]


def save(record: Json, path: Path) -> None:
    text = as_csv([COLUMNS, *as_rows(record)]) if path.suffix.lower() == ".csv" else json.dumps(record, indent=1)
    files.write_whole(path, text)
