"""The claims that proved each checklist, by name. They are never trusted: ABC confirms them each time they are used."""

from __future__ import annotations

import gzip
import threading
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ValidationError

from bivio import files
from bivio.model.plant_model import Model
from bivio.proof.search.question import Body, Claim, Hints, Question, Run

KEPT = Path("features", "certificates")
_SUFFIX, _DENIED = ".json.gz", "~"


class Certificate(BaseModel):
    written_in: list[str] = []  # the files of those that it hands over to, and is proved together with
    stops: list[str]
    claims: list[list[tuple[list[str], list[int] | None]]]  # for each scope: the facts, and the stops unless it is all

    @classmethod
    def of(cls, question: Question, claims: Sequence[Sequence[Claim]], written_in: Iterable[str]) -> Certificate:
        def named(claim: Claim) -> tuple[list[str], list[int] | None]:
            facts = sorted(_DENIED * (fact & 1) + question.atoms[fact >> 1].name for fact in claim.body)
            return facts, None if claim.stops == question.everywhere else sorted(claim.stops)

        ordered = [sorted(map(named, own), key=lambda it: (it[0], it[1] or [])) for own in claims]
        return cls(written_in=sorted(written_in), stops=[each.name for each in question.stops], claims=ordered)

    def claims_for(self, question: Question) -> list[list[Claim]]:
        """As near as they can be had, if the checklist or its plant has changed."""
        names, numbers = [each.name for each in question.stops], _numbers(question)
        alike = SequenceMatcher(None, self.stops, names, autojunk=False).get_matching_blocks()
        moved = {old + n: new + n for old, new, size in alike for n in range(size)}
        return [
            [
                Claim(
                    body, question.everywhere if stops is None else frozenset(moved[it] for it in stops if it in moved)
                )
                for facts, stops in (self.claims[scope] if scope < len(self.claims) else ())
                if (body := _body(facts, numbers)) is not None
            ]
            for scope in range(len(question.scopes))
        ]


def _numbers(question: Question) -> dict[str, int]:
    return {_DENIED * it + atom.name: 2 * n + it for n, atom in enumerate(question.atoms) for it in (0, 1)}


def _body(facts: Iterable[str], numbers: dict[str, int]) -> Body | None:
    found = [numbers.get(each, -1) for each in facts]
    return None if -1 in found else tuple(sorted(found))


class _File(BaseModel):
    format: Literal[1] = 1
    editions: dict[str, dict[str, Certificate]] = {}  # by edition, and then by feature file
    ways_back: dict[str, list[list[str]]] = {}  # by edition


class Certificates:
    """Those of one plant: kept with the features, and newer ones in the build folder. Threads may share them."""

    def __init__(self, name: str, root: Path, build: Path) -> None:
        self.kept, self._built = root / KEPT / f"{name}{_SUFFIX}", build / f"{name}{_SUFFIX}"
        self.unread: list[Path] = []
        self._old, self._new = self._read(self.kept), self._read(self._built)
        self._lock = threading.Lock()

    def _read(self, path: Path) -> _File:
        try:
            return _File.model_validate_json(gzip.decompress(path.read_bytes()))
        except FileNotFoundError:
            return _File()
        except (OSError, EOFError, zlib.error, ValidationError):
            self.unread.append(path)
            return _File()

    def _all(self) -> Iterator[tuple[str, str, Certificate]]:
        with self._lock:
            every = [(edition, dict(own)) for it in (self._new, self._old) for edition, own in it.editions.items()]
        return ((edition, file, each) for edition, own in every for file, each in own.items())

    def own(self, edition: str, file: str) -> list[Certificate]:
        return [each for *where, each in self._all() if where == [edition, file]]

    def hints(self, edition: str, files: Sequence[str], question: Question) -> Hints:
        """Each file's claims, in this edition or else another; and whatever has served anywhere at the plant."""
        claims: list[list[Claim]] = [[] for _ in question.scopes]
        for file in files:
            for nearest in [*self.own(edition, file), *(each for _, other, each in self._all() if other == file)][:1]:
                claims = [a + b for a, b in zip(claims, nearest.claims_for(question), strict=True)]
        named, numbers = (
            {tuple(it) for *_, each in self._all() for own in each.claims for it, _ in own},
            _numbers(question),
        )
        bodies = sorted(filter(None, (_body(facts, numbers) for facts in named)))
        return Hints(claims, bodies)

    def add(self, edition: str, file: str, certificate: Certificate) -> None:
        with self._lock:
            self._new.editions.setdefault(edition, {})[file] = certificate
            _write(self._built, self._new)

    def ways_back(self, model: Model) -> list[Run]:
        """Its own, or else the other editions'."""
        numbers = {name: number for number, name in enumerate(_event_names(model))}
        with self._lock:
            every = self._old.ways_back | self._new.ways_back
        own = every.get(model.edition.id, [way for ways in every.values() for way in ways])
        return [[numbers[name] for name in way] for way in own if numbers.keys() >= set(way)]

    def add_ways_back(self, model: Model, ways: list[Run]) -> None:
        names = _event_names(model)
        if ways != self.ways_back(model):
            with self._lock:
                self._new.ways_back[model.edition.id] = [[names[number] for number in way] for way in ways]
                _write(self._built, self._new)

    def keep(self, wanted: Iterable[tuple[str, str]]) -> bool:
        """Writes the newest for each edition and feature file beside the features. Returns whether that changed."""
        kept = _File(ways_back=dict(sorted((self._old.ways_back | self._new.ways_back).items())))
        for edition, file in sorted(wanted):
            for certificate in self.own(edition, file)[:1]:
                kept.editions.setdefault(edition, {})[file] = certificate
        if changed := kept != self._old:
            _write(self.kept, kept)
        return changed


def _event_names(model: Model) -> list[str]:
    """A rule that is repeated with `each` has one id for all its timers."""
    names, seen = [], Counter[str]()
    for each in (*(it.id for it in model.actions), *(it.id for it in model.timers)):
        names.append(each + "'" * seen[each])
        seen[each] += 1
    return names


def _write(path: Path, content: _File) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    files.write_whole(path, gzip.compress(content.model_dump_json().encode(), mtime=0))
