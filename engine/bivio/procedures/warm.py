"""A knowledge base kept in memory between edits, for `serve` and `lsp`.

Each reading is a new KnowledgeBase, which takes over the plants and procedures that the edit cannot have changed. A
file whose text is the same gives the very same records, so "unchanged" always means "is the same object".
"""

from __future__ import annotations

import operator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from bivio import files
from bivio.findings import Finding, InputError, errors, in_order
from bivio.model.plant_model import Model
from bivio.procedures import translations
from bivio.procedures.knowledge import KnowledgeBase, feature_syntax_faults
from bivio.procedures.procedure import Procedure
from bivio.rulebook.book import Rulebook

_TAKEN_ONE_BY_ONE = ("plants", "equipment", "forms", "glossary")  # any other shelf is taken to bear on every plant


class Warm:
    def __init__(self, root: Path) -> None:
        self.root, self.reader = root, files.Reader()
        self.base: _Reading | None = None  # the last whose rules could be read

    def read(self) -> KnowledgeBase:
        """As the files stand now. Raises InputError if the rule files cannot be used."""
        self.base = _Reading(self.root, self.reader, self.base)
        return self.base

    def check(self) -> list[Finding]:
        """What `bivio check` would find."""
        found: list[Finding] = []
        try:
            found += self.read().check()
            return in_order([*found, *([] if errors(found) else self._stale_translations())])
        except InputError as error:
            found += error.findings
        with suppress(InputError):  # a folder out of reach, which is among those found
            found += feature_syntax_faults(self.root, self.reader)
        return in_order(found)

    def _stale_translations(self) -> list[Finding]:
        """Only against a lock, which it is for `check` to keep up to date."""
        base, lock, texts = self.base, self.root / translations.FILE, []
        if not (base and base.book.settings.languages[1:] and lock.exists()):
            return []
        try:
            agreed = translations.read_lock(files.read_text(lock, lock.name))
        except InputError as error:
            return [replace(each, severity="warning") for each in error.findings]
        for path in (*filter(files.looks_like_ours, files.files_below(self.root / "rules")), *base.feature_files()):
            name = files.name_of(path, self.root)
            source = ({name: self.reader.text(path, name)}, base.book.languages)
            texts += self.reader.kept((lock, name), source, partial(translations.texts_in, *source))
        return translations.compare(agreed, texts, base.book.settings.languages)[0]


class _Reading(KnowledgeBase):
    def __init__(self, root: Path, reader: files.Reader, earlier: _Reading | None) -> None:
        self._earlier = earlier
        self._rule_texts = _rule_texts(root, reader)
        self._rule_findings: list[Finding] | None = None
        self._candidates: dict[Path, Procedure] = {}  # the rules under them are unchanged
        super().__init__(root, reader)
        self._earlier = None

    def _read_rules(self) -> None:
        earlier = self._earlier
        if earlier and earlier._rule_texts == self._rule_texts:
            self.findings, self._rule_findings = earlier.findings, earlier._rule_findings
            self.book, self.installations, self.anywhere = earlier.book, earlier.installations, earlier.anywhere
            self._candidates = earlier._candidates | earlier._procedures
            return
        super()._read_rules()
        if not (earlier and _alike(earlier.book, self.book)):
            return
        for installation in earlier.installations.built():
            if _same(_made_from(installation.model, earlier.book), _made_from(installation.model, self.book)):
                self.installations.adopt(installation)
        if _openings(earlier.book) == _openings(self.book):
            kept = set(self.installations.built())
            known = earlier._candidates | earlier._procedures  # it may not have been read to the end
            self._candidates = {path: it for path, it in known.items() if it.installations() <= kept}

    def _check_rules(self) -> list[Finding]:
        if self._rule_findings is None:
            self._rule_findings = super()._check_rules()
        return self._rule_findings

    def procedure(self, path: Path) -> Procedure:
        if candidate := self._candidates.pop(path, None):
            self._procedures[path] = candidate
            self._reading.append(candidate)  # so that a ring of calls is met as it would be in a first reading
            if not self._stands(candidate, path):
                del self._procedures[path]
            self._reading.pop()
        return super().procedure(path)

    def _stands(self, procedure: Procedure, path: Path) -> bool:
        """A fault's hint may draw on any file, and a Python step on anything at all: those are always read again."""
        if procedure.own or errors(procedure.all_findings()):
            return False
        try:
            calls = {(step.step.text, callee.checklist): step for step, callee in procedure.calls.items()}
            return self._feature(path) is procedure.feature and all(
                checklist in self._called(step, path).checklists for (_, checklist), step in calls.items()
            )
        except InputError:
            return False


def _rule_texts(root: Path, reader: files.Reader) -> object:
    def text(path: Path) -> object:
        try:
            return reader.text(path, path.name)
        except InputError as error:
            return error.findings

    paths, missed = files.look_below(root / "rules", root)
    texts = {path: text(path) for path in reader.with_new(paths, root / "rules")}
    return texts, missed, files.look_below(root / "features", root)[1]


def _same(these: list[object], those: list[object]) -> bool:
    return len(these) == len(those) and all(map(operator.is_, these, those))


def _alike(earlier: Rulebook, book: Rulebook) -> bool:
    """In all that any plant or feature may draw on."""

    def shared(each: Rulebook) -> list[object]:
        shelves = (it for name, it in vars(each).items() if isinstance(it, dict) and name not in _TAKEN_ONE_BY_ONE)
        return [each.settings, *each.known_roles().values(), *(record for it in shelves for record in it.values())]

    def names(each: Rulebook) -> object:
        return list(each.equipment), list(each.forms)

    return _same(shared(earlier), shared(book)) and names(earlier) == names(book)


def _made_from(model: Model, book: Rulebook) -> list[object]:
    """The records that are its own."""
    plant, equipment = book.plants.get(model.plant.id), book.installable()
    return [
        *(record for each in (book.lineage(plant) if plant else ()) for record in (each, *book.parts_of(each))),
        *(equipment.get(device.equipment.id) for device in model.devices.values()),
        *(book.forms.get(action.form.id) for action in model.actions if action.form),
    ]


def _openings(book: Rulebook) -> object:
    """All that decides what a scenario's first step means."""
    return [(plant.id, plant.name, book.editions(plant)) for plant in book.plants.values()]
