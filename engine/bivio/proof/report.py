"""What a proof found, in the form that `prove` saves and `build` publishes."""

from __future__ import annotations

import hashlib
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ValidationError

from bivio import files
from bivio.procedures.knowledge import KnowledgeBase

_NAME = "proof/report.json"


class PropertyResult(BaseModel):
    id: str
    result: Literal["proved", "violated", "unknown"]
    regime: str = ""
    reason: str = ""
    published_finding: bool = False
    scenario: str = ""

    @property
    def as_recorded(self) -> bool:
        return self.result == ("violated" if self.published_finding else "proved")


class ChecklistGap(BaseModel):
    file: str
    line: int
    fault: str
    hazard: str = ""


class PlantReport(BaseModel):
    properties: list[PropertyResult] = []
    false_lemmas: list[str] = []
    hazards_without: dict[str, str] = {}  # a duty's id, and the scenario in which breaking it does harm
    gaps: list[ChecklistGap] = []


class Report(BaseModel):
    fingerprint: str
    plants: dict[str, PlantReport] = {}


def load_report(base: KnowledgeBase, build: Path) -> Report:
    """The saved report, or an empty one if any rule, feature or line of Bivio has changed since."""
    digest = hashlib.sha256()
    package = Path(files.__file__).parent
    for path in (
        *files.files_below(base.root / "rules"),
        *files.files_below(base.root / "features"),
        *sorted(package.rglob("*.py")),
    ):
        digest.update(hashlib.sha256(path.name.encode() + path.read_bytes()).digest())
    try:
        saved = Report.model_validate_json((build / _NAME).read_bytes())
    except (OSError, ValidationError):
        saved = None
    return saved if saved and saved.fingerprint == digest.hexdigest() else Report(fingerprint=digest.hexdigest())


def save_report(report: Report, build: Path) -> None:
    (build / _NAME).parent.mkdir(parents=True, exist_ok=True)
    (build / _NAME).write_text(report.model_dump_json(indent=1), encoding="utf-8")
