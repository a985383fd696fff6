"""A knowledge base read from disk: its rulebook, its procedures, and everything wrong with them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from bivio import files
from bivio.checklists.calls import callee_of, link
from bivio.checklists.numbering import checklists_of, phase_named
from bivio.checklists.unprovided import unknown_cases, unprovided_in
from bivio.features.feature import NOT_MODELLED, Feature
from bivio.features.feature_file import parse_feature
from bivio.findings import Finding, InputError, Place, errors, in_order, nearest, refuse
from bivio.model.audit import audit_table
from bivio.model.wording import say
from bivio.procedures.own_code import OwnCode
from bivio.procedures.own_steps import take_own_scenarios
from bivio.procedures.procedure import Procedure
from bivio.procedures.slips import slips_in, slips_of
from bivio.rulebook.book import known_name
from bivio.rulebook.load import load_rulebook
from bivio.rulebook.notes import faults_of
from bivio.rulebook.scalar import Scalar, plain
from bivio.scenarios.case import CaseStep, cases_of
from bivio.scenarios.installation import Installation, Installations
from bivio.scenarios.plain_words import Anywhere, PlainWords
from bivio.scenarios.vocabulary import Flow

MAX_CALLS_DEEP = 20
_READING = "reading:"


class KnowledgeBase:
    def __init__(self, root: Path, reader: files.Reader | None = None) -> None:
        """Raises InputError if the rule files cannot be used."""
        self.root, self.reader = root, reader or files.Reader()
        self._read_rules()
        self.own_code = OwnCode(root)
        self._procedures: dict[Path, Procedure] = {}
        self._features: dict[Path, Feature] = {}
        self._reading: list[Procedure] = []  # each called by the one before

    def _read_rules(self) -> None:
        self.findings: list[Finding] = []
        self.book = load_rulebook(self.root, self.findings, self.reader)
        if errors(self.findings):
            raise InputError(*self.findings)
        self.installations = Installations(self.book)
        self.anywhere = Anywhere(self.book)

    def feature_files(self, folder: Path | None = None) -> list[Path]:
        return feature_files_in(folder) if folder else self._feature_files

    @cached_property
    def _feature_files(self) -> list[Path]:
        return self.reader.with_new(feature_files_in(self.root / "features"), self.root / "features")

    def procedures(self) -> list[Procedure]:
        """A sound feature whose every scenario has Python steps is a test of the author's, and no procedure."""
        every = map(self.procedure, self.feature_files())
        return [each for each in every if each.stated or not each.own or errors(each.all_findings())]

    def procedure(self, path: Path) -> Procedure:
        if path not in self._procedures:
            procedure = self._procedures[path] = Procedure(files.name_of(path, self.root))
            self._reading.append(procedure)
            try:
                self._read(path, procedure)
            except InputError as error:
                procedure.findings += error.findings
            self._reading.pop()
        return self._procedures[path]

    def _feature(self, path: Path) -> Feature:
        if path not in self._features:
            name = files.name_of(path, self.root)
            if path.suffix.lower() in (".yaml", ".yml"):
                raise refuse("file-name", Place(name), "this file would not be read", files.NAMING)
            self._features[path] = self.reader.read(path, name, parse_feature, self.book.languages)
        return self._features[path]

    def _read(self, path: Path, procedure: Procedure) -> None:
        feature = procedure.feature = self._feature(path)
        plain_words = None if feature.modelled else PlainWords(feature, self.anywhere)
        stated = procedure.stated if feature.modelled else {}
        for scenario in feature.scenarios:
            try:
                stated[scenario] = cases_of(scenario, self.installations, plain_words)
            except InputError as error:
                procedure.faults[scenario] = error.findings
        if feature.modelled:
            procedure.own = take_own_scenarios(feature, procedure.faults, self.installations, self.own_code)
        cases = [case for each in stated.values() for case in each]
        procedure.findings += slips_in(feature, cases, self.installations, whole=not procedure.faults)
        tags = dict.fromkeys(tag for scenario in feature.scenarios for tag in scenario.tags if tag.startswith(_READING))
        names = [Scalar.at(tag.removeprefix(_READING), feature.place) for tag in tags]
        procedure.readings = [known_name(name, self.book.readings, "reading") for name in names]
        if procedure.faults or any(each.code in ("checklist", "choice") for each in errors(procedure.findings)):
            return
        for case in cases:
            for step in case.lines:
                if step.flow in ("call", "hand-over"):
                    procedure.calls[step] = callee_of(step, case, self._called(step, path).checklists)
                elif step.flow == "reached":
                    phase_named(step, feature)
        checklists = checklists_of(feature, cases)
        for checklist in checklists:
            link(checklist, procedure.calls)
            procedure.findings += slips_of(checklist)
            checklist.unprovided = unprovided_in(checklist, [self.book.readings[it] for it in procedure.readings])
        procedure.checklists = checklists

    @cached_property
    def _titled(self) -> dict[Path, Feature]:
        found = {}
        for path in self.feature_files():
            with suppress(InputError):  # that file's own finding
                found[path] = self._feature(path)
        return found

    @cached_property
    def _by_title(self) -> dict[str, list[Path]]:
        found: dict[str, list[Path]] = {}
        for path, feature in self._titled.items():
            for title in {plain(each).casefold() for each in feature.title.values()}:
                found.setdefault(title, []).append(path)
        return found

    def titled(self, name: str, caller: Path) -> list[Path]:
        """The features with that title in any language. Those in the caller's own folder come first."""
        named = self._by_title.get(plain(name).casefold(), [])
        return [path for path in named if path.parent == caller.parent] or named

    def _called(self, step: CaseStep, caller: Path) -> Procedure:
        assert isinstance(step.meaning, Flow)
        name, place = step.meaning.name, step.step.place
        named = self.titled(name, caller)
        if not named:
            hint = nearest(name, [each.name for each in self._titled.values()])
            unread = " among the features that can be read" * (len(self._titled) < len(self.feature_files()))
            raise refuse("call", place, f'there is no procedure "{name}"{unread}', hint)
        if named[1:]:
            first, second = (self._titled[path].place for path in named[:2])
            raise refuse("call", place, f'"{name}" is the title of {first.file} and of {second.file}', "Retitle one.")
        if self._feature(caller).modelled and not self._titled[named[0]].modelled:
            message = f'"{name}" is not modelled, so a procedure that leads to it cannot be tested'
            raise refuse("call", place, message, f"Model that one, or tag this one @{NOT_MODELLED} too.")
        if len(self._reading) > MAX_CALLS_DEEP:
            raise refuse("limit", place, f"procedures call one another past the limit of {MAX_CALLS_DEEP} deep")
        called = self.procedure(named[0])
        if called in self._reading:
            ring = [each.file for each in (*self._reading[self._reading.index(called) :], called)]
            hint = "To repeat steps, go back to a phase. To come back from a procedure, call it and let it end."
            raise refuse("call", place, f"this procedure would end up calling itself: {' > '.join(ring)}", hint)
        if faults := errors(called.all_findings()):
            raise InputError(*faults)  # the same findings, so that each is reported once
        return called

    def check_plants(self) -> list[Finding]:
        findings: list[Finding] = []
        for plant in self.book.plants.values():
            for edition in self.book.editions(plant):
                try:
                    installation = self.installations.installation(plant, edition)
                    findings += (
                        [] if plant.specimen else [*_design_faults(installation), *_unsafe_at_rest(installation)]
                    )
                except InputError as error:
                    findings += error.findings
        return findings

    def linking(self) -> list[Scalar]:
        """Each note in Markdown, and the address of each original."""
        features = (each.feature for each in self.procedures() if each.feature)
        return [*self.book.linking, *(note for feature in features for note in feature.markdown_notes)]

    def _check_rules(self) -> list[Finding]:
        findings = self.findings + self.check_plants()
        findings += [
            each
            for installation in self.installations.built()
            if not installation.model.plant.specimen
            for each in audit_table(installation.model)
        ]
        return findings

    def check(self) -> list[Finding]:
        findings = [*self._check_rules()]
        for procedure in self.procedures():
            findings += procedure.all_findings()
        findings += faults_of(self.linking(), self.root, [each.file for each in self.procedures()])
        findings += _never_called(self.procedures()) if not errors(findings) else ()
        checklists = [each for procedure in self.procedures() for each in procedure.checklists]
        taken = dict.fromkeys(name for each in self.procedures() if each.checklists for name in each.readings)
        findings += unknown_cases((self.book.readings[it] for it in taken), checklists) if not errors(findings) else ()
        if not self.feature_files():
            findings.append(Finding("no-scenarios", Place("features"), "there is no feature file", severity="warning"))
        return in_order(findings)


def feature_files_in(folder: Path) -> list[Path]:
    """Includes "x.FEATURE", Notepad's "x.feature.txt" and a misspelt ending, so that none goes unrun."""
    return [path for path in files.files_below(folder) if files.looks_like_ours(path) or _holds_a_feature(path)]


def _holds_a_feature(path: Path) -> bool:
    if path.suffix.lower() not in ("", ".txt"):
        return False
    with suppress(InputError):
        return bool(re.search(r"(?m)^\s*(Feature|Funzionalità|# *language *):", files.read_text(path, path.name)))
    return False


def feature_syntax_faults(root: Path, reader: files.Reader) -> Iterable[Finding]:
    """What can be said of the features while the rules cannot be read."""
    for path in reader.with_new(feature_files_in(root / "features"), root / "features"):
        try:
            reader.read(path, files.name_of(path, root), parse_feature)
        except InputError as error:
            yield from error.findings


def _never_called(procedures: list[Procedure]) -> Iterable[Finding]:
    """Staff could not find such a procedure, and nothing would judge what it leaves to its caller."""
    called = {it.checklist.feature for each in procedures for step, it in each.calls.items() if step.kind == "when"}
    for feature in (each.feature for each in procedures if each.feature):
        if feature.is_called and feature not in called:
            yield Finding("call", feature.place, "no procedure calls this one", "Call it, or drop @called.", "warning")


def _design_faults(installation: Installation) -> Iterable[Finding]:
    model = installation.model
    for design in model.design:
        for condition in design.requires:
            if condition.met is not True:
                place = model.devices[design.device].at if design.device else model.plant.id.place
                message = f"{model.id} breaks the design rule that {say(condition.says, 'en')}"
                hint = f"{say(design.says, 'en')} [{'; '.join(design.basis.cites)}]"
                yield Finding("design", place, message, hint, subjects=(design.device or model.plant.id,))


def _unsafe_at_rest(installation: Installation) -> Iterable[Finding]:
    for number in installation.at_rest.violated:
        danger = installation.model.properties[number]
        message = f"in {installation.model.id}, before anything has happened, {say(danger.hazard, 'en')}"
        yield Finding("unsafe-at-rest", danger.record.id.place, message)
