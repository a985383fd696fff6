"""What was read of a spreadsheet, how it was understood, and what was left out."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from bivio.findings import Finding, Place


class Spot(NamedTuple):
    """A row of a sheet. A CSV file is one sheet with no name."""

    file: str
    sheet: str = ""
    line: int = 1

    @property
    def place(self) -> Place:
        return Place(self.file, self.line)

    def told(self, text: str) -> str:
        return f'sheet "{self.sheet}": {text}' if self.sheet else text


class Remark(NamedTuple):
    spot: Spot
    kind: str
    text: str

    def as_json(self) -> dict[str, object]:
        return {**self.spot._asdict(), "kind": self.kind, "message": self.text}


class Part(NamedTuple):
    """A header, and the rows read below it."""

    spot: Spot
    holds: str
    rows: int
    columns: list[tuple[str, str, str]]  # letter, heading, what it was read as

    def as_json(self) -> dict[str, object]:
        columns = [dict(zip(("column", "heading", "as"), each, strict=True)) for each in self.columns]
        return {**self.spot._asdict(), "holds": self.holds, "rows": self.rows, "columns": columns}


@dataclass
class Account:
    read: list[Part] = field(default_factory=list)
    assumed: dict[Remark, None] = field(default_factory=dict)  # each once, in order
    passed_over: dict[Remark, None] = field(default_factory=dict)
    findings: dict[Finding, None] = field(default_factory=dict)

    def assume(self, spot: Spot, kind: str, text: str) -> None:
        self.assumed[Remark(spot, kind, text)] = None

    def pass_over(self, spot: Spot, kind: str, text: str) -> None:
        self.passed_over[Remark(spot, kind, text)] = None

    def warn(self, spot: Spot, code: str, message: str, hint: str = "", *subjects: str) -> None:
        self.findings[Finding(code, spot.place, spot.told(message), hint, "warning", subjects)] = None

    def leave_out(self, spot: Spot, kind: str, text: str, hint: str = "", *subjects: str) -> None:
        """Passes over something that may well belong to the table."""
        self.pass_over(spot, kind, text)
        self.warn(spot, "left-out", f"left out {text}", hint, *subjects)

    def fault(self, spot: Spot, message: str, hint: str = "", code: str = "table") -> None:
        if message.endswith("?"):  # a hint would follow it with a full stop
            message, hint = f"{message} {hint}", ""
        self.findings[Finding(code, spot.place, spot.told(message), hint)] = None

    def as_json(self) -> dict[str, object]:
        return {
            "read": [part.as_json() for part in self.read],
            "assumed": [remark.as_json() for remark in self.assumed],
            "passed_over": [remark.as_json() for remark in self.passed_over],
        }
