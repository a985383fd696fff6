"""Proofs as they are saved: each under a digest of what was compiled, and free of any wording."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ValidationError

from bivio import files
from bivio.model.plant_model import Effect, Model, Provision, Rule
from bivio.proof.holes import kinds_of_event

_NAME = "report.json"
_PROVER = ("proof/**/*.py", "interlocking/*.py", "model/terms.py", "model/plant_model.py")


class Verdict(BaseModel):
    result: Literal["proved", "violated", "unknown"]
    regime: str = ""
    events: list[int] = []  # by their place among the model's events
    reason: str = ""
    excused: bool = False
    warning: str = ""


class ChecklistVerdict(BaseModel):
    digest: str
    sources: str  # while these are the same so is the digest, which is slow to work out
    holes_in: list[str]  # files: its own, or those of the procedures that it calls
    reason: str  # why it is undecided
    rests_on: list[str]


class WaysBack(BaseModel):
    tried: int  # states
    lockout: list[int] = []  # the events that lead to one
    missing: list[int] = []  # the marks of normal working that then cannot all be had again
    stopped: str = ""  # why the search was cut short


class Finder(BaseModel):
    sources: str = ""
    faults: dict[str, bool] = {}  # each that shows at rest, and whether it leads to a checklist


class Proof(BaseModel):
    circuit: str
    verdicts: list[Verdict]  # one for each of the model's properties
    false_lemmas: list[str]
    hazards_without: dict[str, tuple[int, list[int]]]  # for a duty, the property that it guards and the events
    search_stopped: str  # why the search of the duties was cut short
    sweeps: int  # in which the rules settle
    checklists: dict[str, ChecklistVerdict] = {}  # by file
    ways_back: WaysBack | None = None
    finder: Finder = Finder()

    @property
    def complete(self) -> bool:
        return not self.search_stopped and all(each.result != "unknown" for each in self.verdicts)


class Store(BaseModel):
    proofs: dict[str, Proof] = {}
    traces: list[str] = []  # the files written beside it
    checksum: str = ""

    @classmethod
    def load(cls, folder: Path) -> Store:
        """An empty one if the file is missing, damaged or in another format."""
        with suppress(OSError, ValidationError):
            saved = cls.model_validate_json((folder / _NAME).read_bytes())
            if saved.checksum == saved._checksum():
                return saved
        return cls()

    def save(self, folder: Path) -> None:
        # Other threads are adding verdicts, which must not come between the checksum and the text.
        proofs = {name: it.model_copy(update={"checklists": dict(it.checklists)}) for name, it in self.proofs.items()}
        saved = Store(proofs=proofs, traces=self.traces)
        saved.checksum = saved._checksum()
        folder.mkdir(parents=True, exist_ok=True)
        files.write_whole(folder / _NAME, saved.model_dump_json())

    def proof_of(self, model: Model) -> Proof | None:
        proof = self.proofs.get(model.id)
        return proof if proof and proof.circuit == digest_of(model) else None

    def _checksum(self) -> str:
        return hashlib.sha256(self.model_dump_json(exclude={"checksum"}).encode()).hexdigest()


def digest_of(model: Model) -> str:
    """Of all that a proof depends on. The regimes are part of the prover's code."""

    def effects(listed: Iterable[Effect]) -> object:
        return [(each.slot, each.value) for each in listed]

    def claims(listed: Iterable[Provision]) -> object:
        return [(each.id, each.when, each.met) for each in listed]

    def rules(listed: Iterable[Rule]) -> object:
        return [(claims([each]), effects(each.effects), each.after, each.cases) for each in listed]

    numbers = {action: number for number, action in enumerate(model.actions)}
    compiled = [
        code_in(*_PROVER),
        [(each.name, each.kind, each.values, each.initial, rules(each.rules)) for each in model.slots],
        [
            (
                it.id,
                it.role,
                it.possible,
                effects(it.effects),
                rules(it.rules),
                claims(it.duties),
                claims(it.assumptions),
            )
            for it in model.actions
        ],
        list(kinds_of_event(model).values()),
        [rules(model.automatic), rules(model.timers)],
        [claims(model.duties), claims(model.lemmas), claims(model.properties)],
        [(each.due, each.roles) for each in model.duties],
        [
            (
                each.rests_on_duties,
                bool(each.finding),
                each.through and [(numbers[action], when) for action, when in each.through],
                [duty.id for duty in each.closed_by],
            )
            for each in model.properties
        ],
    ]
    return hashlib.sha256(repr(compiled).encode()).hexdigest()


@cache
def code_in(*patterns: str) -> str:
    package = Path(__file__).parents[1]
    sources = (path.read_bytes() for pattern in patterns for path in sorted(package.glob(pattern)))
    return hashlib.sha256(b"\0".join(sources)).hexdigest()
