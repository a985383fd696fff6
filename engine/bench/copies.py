"""Grows a knowledge base to several copies of its plants and features, each under new names."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import yaml

from bivio.procedures.knowledge import KnowledgeBase


def multiply(root: Path, copies: int) -> None:
    """Documents and equipment are shared, as they would be on a bigger railway."""
    procedures = KnowledgeBase(root).procedures()
    # The step that names the plant is the first of each scenario.
    openings = {each.steps[0].place for it in procedures for each in it.cases}
    rules: dict[Path, Any] = {
        path: yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader) for path in (root / "rules").rglob("*.yaml")
    }
    for copy in range(2, copies + 1):
        for procedure in procedures:
            path = root / procedure.file
            lines = path.read_text(encoding="utf-8").split("\n")
            for _, number, column, _ in (place for place in openings if place.file == procedure.file):
                lines[number - 1] = f"{lines[number - 1][: column - 1]}No. {copy} {lines[number - 1][column - 1 :]}"
            path.with_stem(f"{path.stem}-{copy}").write_text("\n".join(lines), encoding="utf-8")
        for path, file in rules.items():
            records = {
                kind: [_renamed(each, copy) for each in file[kind]] for kind in ("plants", "parts") if kind in file
            }
            if records:
                path.with_stem(f"{path.stem}-{copy}").write_text(yaml.dump({"format": "1", **records}, sort_keys=False))


def _renamed(record: dict[str, Any], copy: int) -> dict[str, Any]:
    made = record | {key: f"{record[key]}-{copy}" for key in ("id", "like", "of") if key in record}
    if isinstance(name := record.get("name"), dict):
        made["name"] = {language: f"No. {copy} {words}" for language, words in name.items()}
    elif name:
        made["name"] = f"No. {copy} {name}"
    return made
