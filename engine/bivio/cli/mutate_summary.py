"""What `mutate` found, as text and as JSON."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from bivio import files
from bivio.cli.console import counted
from bivio.findings import Finding, Place
from bivio.model.plant_model import Model
from bivio.proof.judge import Judgement, Terms
from bivio.proof.miswiring import Miswiring
from bivio.proof.mutation import Mutant
from bivio.scenarios.installation import Installation

Judged = dict[Mutant | Miswiring, Judgement]

_SKIPPED = {
    "other_plants": "that only other plants use",
    "bundled_equipment": "of the bundled equipment",
    "ground": "of the ground",
}
_LEFT_ALONE = (
    "the track and what moves on it",
    "wires that take names, numbers or text",
    'the "when" of a control, event or duty',
    "the values that effects and cases give",
    "faults, indications, design rules, properties, lemmas and assumptions",
    "what only a specimen, or no plant, uses",
)
_PROOF = {
    "holds": "The proof still holds.",
    "undecided": "The proof found no hazard in the time allowed.",
    "not-asked": "The proof was not asked.",
}


def _has_track(model: Model) -> bool:
    return model.track is not None


def _binds(mutant: Mutant | Miswiring) -> bool:
    """Without a track, a survivor among the wiring is only a warning."""
    return isinstance(mutant, Mutant) or any(_has_track(each.model) for each in mutant.targets)


def _survivors(judged: Judged, marked: bool = False) -> Judged:
    return {each: it for each, it in judged.items() if not it.noticed_by and bool(each.redundant) == marked}


def _as_json(judged: Judged) -> list[dict[str, object]]:
    listed = []
    for mutant, found in judged.items():
        row: dict[str, object] = {"file": mutant.place.file, "line": mutant.place.line}
        if isinstance(mutant, Miswiring):
            row |= {"device": mutant.device, "wire": mutant.wire, "kind": mutant.slip.kind}
            row |= {"proof": found.proof, "hazard": found.hazard or found.proof == "violated"}
        else:
            row["rule"] = mutant.name
        row |= {"change": _change(mutant, found), "reason": mutant.redundant, "noticed_by": found.noticed_by or None}
        listed.append(row | {"noticed_in": found.where, "detail": found.detail})
    return listed


def _change(mutant: Mutant | Miswiring, found: Judgement) -> str:
    """A device's nearest sibling may differ from one plant to the next."""
    slips = mutant.targets.items() if isinstance(mutant, Miswiring) else ()
    return next((slip.change for each, slip in slips if each.model.id == found.where), mutant.change)


def _told(mutant: Mutant | Miswiring, found: Judgement) -> str:
    return f'{_change(mutant, found)} in "{mutant.name}"'


class Summary:
    def __init__(self, terms: Terms, chosen: list[Installation]) -> None:
        self.terms = terms
        self.records: Judged = {}
        self.wiring: Judged = {}
        self.skipped = {kind: dict.fromkeys(_SKIPPED, 0) for kind in (Mutant, Miswiring)}
        self.ground_devices = sum(it.model.on_the_ground(name) for it in chosen for name in it.model.devices)
        self._untried_marks: set[Place | None] = set()

    def skip(self, mutant: Mutant | Miswiring, why: str) -> None:
        self.skipped[type(mutant)][why] += 1
        self._untried_marks.add(mutant.mark)

    def add(self, mutant: Mutant | Miswiring, found: Judgement) -> None:
        if isinstance(mutant, Mutant):
            self.records[mutant] = found
        elif mutant.written or not found.idle:  # otherwise the device has no use for the wire, and is given none
            self.wiring[mutant] = found

    @property
    def only_scenarios(self) -> Judged:
        """Put to the proof, which did not see them."""
        return {
            each: it
            for each, it in self.wiring.items()
            if it.noticed_by == "scenario" and it.proof in ("holds", "undecided")
        }

    @property
    def unproved_hazards(self) -> Judged:
        return {each: it for each, it in self.only_scenarios.items() if it.hazard}

    @property
    def needless_marks(self) -> dict[Place, str]:
        judged = self.records | self.wiring
        needed = self._untried_marks | {each.mark for each in _survivors(judged, marked=True)}
        return {each.mark: str(each.name) for each in judged if each.mark and each.mark not in needed}

    @property
    def fine(self) -> bool:
        return not any(map(_binds, _survivors(self.records | self.wiring) | self.unproved_hazards))

    def listing(self) -> Iterator[str]:
        for mutant, found in (self.records | self.wiring).items():
            by = f"{found.noticed_by} ({found.detail}, {found.where})" if found.noticed_by else "nothing"
            also = " and proof" if found.noticed_by == "scenario" and found.proof == "violated" else ""
            yield f"{mutant.place}: {_told(mutant, found)}: noticed by {by}{also}"

    def _findings(self) -> Iterator[Finding]:
        for mutant, found in _survivors(self.records).items():
            yield Finding("survivor", mutant.place, f"no scenario notices: {_told(mutant, found)}")
        for mutant, found in (_survivors(self.wiring) | self.unproved_hazards).items():
            code, problem = "survivor", "nothing notices"
            if found.noticed_by:
                code, problem = "unproved-hazard", f"{found.detail} meets a hazard that the proof misses"
            hint = "The plant works exactly as before." if found.idle else _PROOF[found.proof]
            message = f"{problem}: {_told(mutant, found)}"
            yield Finding(code, mutant.place, message, hint, "error" if _binds(mutant) else "warning")
        for place, name in self.needless_marks.items():
            message = f'this is marked redundant, but every mutant of it in "{name}" is noticed'
            yield Finding("needless-mark", place, message, "Remove the mark.", "warning")

    def lines(self, root: Path) -> Iterator[str]:
        yield from (files.show(finding, root) for finding in self._findings())
        for mutant, found in self.only_scenarios.items():
            if not found.hazard:
                yield f"{mutant.place}: only a scenario notices: {_told(mutant, found)}. {_PROOF[found.proof]}"
        by = Counter(found.noticed_by for found in self.wiring.values())
        noticed = sum(bool(found.noticed_by) for found in self.records.values())
        yield (
            f"{counted(len(self.records), 'mutant')}: {self._unnoticed(self.records)}, "
            f"{noticed:,} noticed by a scenario. They change {counted(self._changed, 'record')}."
        )
        yield (
            f"{counted(len(self.wiring), 'mutant')} of wiring, tables and times: {self._unnoticed(self.wiring)}, "
            f"{by['check']:,} noticed by check, {by['scenario']:,} by a scenario, {by['proof']:,} by the proof."
        )
        yield from self._of_the_proof()
        if lenient := sum(not _binds(each) for each in _survivors(self.wiring)):
            yield f"In plants with no track, and so only warnings: {counted(lenient, 'survivor')} of wiring."
        for kind, what in ((Mutant, "mutant"), (Miswiring, "wiring mutant")):
            yield from (f"Skipped: {counted(n, what)} {_SKIPPED[why]}." for why, n in self.skipped[kind].items() if n)
        if self.ground_devices:
            yield f"Skipped: {counted(self.ground_devices, 'device')} of the ground."
        yield f"Never mutated: {'; '.join(_LEFT_ALONE)}."

    def _of_the_proof(self) -> Iterator[str]:
        found = self.wiring.values()
        if hazards := [each for each in found if each.hazard]:
            seen = sum(each.proof == "violated" for each in hazards)
            yield f"A scenario met a hazard in {counted(len(hazards), 'mutant')}; the proof sees {seen:,} of them too."
        if not self.terms.abc:
            yield 'The proof was not asked, since ABC is not installed. In a copy of Bivio run: pip install ".[prove]"'
        if undecided := sum(each.proof == "undecided" for each in found):
            limit = f"--timeout {self.terms.seconds:g}"
            yield f"The proof left {counted(undecided, 'mutant')} undecided, with {limit}. More time may find a hazard."
        yield from dict.fromkeys(f"warning: {each.abc_fault}" for each in found if each.abc_fault)

    @staticmethod
    def _unnoticed(judged: Judged) -> str:
        return f"{len(_survivors(judged)):,} survive, {len(_survivors(judged, marked=True)):,} marked redundant"

    @property
    def _changed(self) -> int:
        return len({each.name.place for each in self.records if isinstance(each, Mutant)})

    def as_json(self) -> dict[str, object]:
        def part(judged: Judged, kind: type[Mutant | Miswiring]) -> dict[str, object]:
            return {
                "mutants": len(judged),
                "survivors": _as_json(_survivors(judged)),
                "redundant": _as_json(_survivors(judged, marked=True)),
                "noticed": _as_json({each: it for each, it in judged.items() if it.noticed_by}),
                "skipped": self.skipped[kind],
            }

        return part(self.records, Mutant) | {
            "records": self._changed,
            "never_mutated": _LEFT_ALONE,
            "wiring": part(self.wiring, Miswiring)
            | {
                "only_scenarios": _as_json(self.only_scenarios),
                "proof_asked": bool(self.terms.abc),
                "ground_devices": self.ground_devices,
            },
            "needless_marks": [
                {"file": place.file, "line": place.line, "name": name} for place, name in self.needless_marks.items()
            ],
        }
