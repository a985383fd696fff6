"""A knowledge base read from disk: its rulebook, its procedures, and everything wrong with them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path

from bivio import files
from bivio.checklists.checklist import Checklist, checklists_of
from bivio.features.feature import Feature, Scenario
from bivio.features.feature_file import parse_feature
from bivio.findings import Finding, InputError, Place, errors, in_order, refuse
from bivio.model.audit import audit_table
from bivio.model.wording import say
from bivio.procedures.own_code import OwnCode
from bivio.procedures.own_steps import OwnScenario, take_own_scenarios
from bivio.rulebook.book import known_name
from bivio.rulebook.load import load_rulebook
from bivio.rulebook.scalar import Scalar
from bivio.scenarios.case import Case, cases_of
from bivio.scenarios.installation import Installation, Installations

_TAGS = ("mistake", "apparatus", "design", "reconstruction")
_READING = "reading:"


@dataclass(eq=False)
class Procedure:
    """One feature file. `findings` are those that belong to no one scenario."""

    file: str
    feature: Feature | None = None
    cases: dict[Scenario, list[Case]] = field(default_factory=dict)
    faults: dict[Scenario, tuple[Finding, ...]] = field(default_factory=dict)
    own: dict[Scenario, OwnScenario] = field(default_factory=dict)  # with Python steps: only behave runs them
    checklists: list[Checklist] = field(default_factory=list)
    readings: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    def all_findings(self) -> list[Finding]:
        return self.findings + [each for faults in self.faults.values() for each in faults]

    def all_cases(self) -> list[Case]:
        return [case for cases in self.cases.values() for case in cases]


class KnowledgeBase:
    def __init__(self, root: Path) -> None:
        """Raises InputError if the rule files cannot be used."""
        self.root = root
        self.findings: list[Finding] = []
        self.book = load_rulebook(root, self.findings)
        if errors(self.findings):
            raise InputError(*self.findings)
        self.installations = Installations(self.book)
        self.own_code = OwnCode(root)
        self._procedures: dict[Path, Procedure] = {}

    def feature_files(self, folder: Path | None = None) -> list[Path]:
        return feature_files_in(folder or self.root / "features")

    def procedures(self) -> list[Procedure]:
        """A sound feature whose every scenario has Python steps is a test of the author's, and no procedure."""
        every = map(self.procedure, self.feature_files())
        return [each for each in every if each.cases or not each.own or errors(each.all_findings())]

    def procedure(self, path: Path) -> Procedure:
        if path not in self._procedures:
            procedure = self._procedures[path] = Procedure(files.name_of(path, self.root))
            try:
                self._read(path, procedure)
            except InputError as error:
                procedure.findings += error.findings
        return self._procedures[path]

    def _read(self, path: Path, procedure: Procedure) -> None:
        if path.suffix.lower() in (".yaml", ".yml"):
            raise refuse("file-name", Place(procedure.file), "this file would not be read", files.NAMING)
        feature = procedure.feature = parse_feature(files.read_text(path, procedure.file), procedure.file)
        for scenario in feature.scenarios:
            try:
                procedure.cases[scenario] = cases_of(scenario, self.installations)
            except InputError as error:
                procedure.faults[scenario] = error.findings
        procedure.own = take_own_scenarios(feature, procedure.faults, self.installations, self.own_code)
        procedure.findings += self._lost_steps(feature, {case.installation for case in procedure.all_cases()})
        titled: list[Feature | Scenario] = [feature, *feature.scenarios]
        for each in titled:
            procedure.findings += [
                Finding("untranslated", each.place, f'this has no "{what} ({language}):" line', severity="warning")
                for language in self.book.settings.languages
                for what, text in (("Title", each.title), ("Note", each.note))
                if text and language not in text
            ]
        for tag in dict.fromkeys(tag for scenario in feature.scenarios for tag in scenario.tags):
            if tag not in _TAGS and (meant := get_close_matches(tag.lower(), _TAGS, 1, 0.8)):
                place = next(each.place for each in titled if tag in each.tags)
                hint = f"Did you mean: @{meant[0]}"
                procedure.findings.append(Finding("unknown-name", place, f'unknown tag "@{tag}"', hint))
        tags = dict.fromkeys(tag for scenario in feature.scenarios for tag in scenario.tags if tag.startswith(_READING))
        names = [Scalar.at(tag.removeprefix(_READING), feature.place) for tag in tags]
        procedure.readings = [known_name(name, self.book.readings, "reading") for name in names]
        if not procedure.faults:
            procedure.checklists = checklists_of(procedure.all_cases())

    def _lost_steps(self, feature: Feature, installations: set[Installation]) -> Iterable[Finding]:
        """Description that is a known step behind one stray word, or none."""
        for line, place in feature.prose:
            for sentence in (line, line.partition(" ")[2]):
                if self.installations.is_opening(sentence) or any(
                    installation.vocabulary.find(sentence) for installation in installations
                ):
                    message = "this step would be read as description, and never run"
                    yield Finding("stray-line", place, message, "Start it with Given, When or Then.")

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

    def check(self) -> list[Finding]:
        findings = self.findings + self.check_plants()
        findings += [
            each
            for installation in self.installations.built()
            if not installation.model.plant.specimen
            for each in audit_table(installation.model)
        ]
        for procedure in self.procedures():
            findings += procedure.all_findings()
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
        return bool(re.search(r"(?m)^\s*(Feature|Funzionalità):", files.read_text(path, path.name)))
    return False


def feature_syntax_faults(root: Path) -> Iterable[Finding]:
    """What can be said of the features while the rules cannot be read."""
    for path in feature_files_in(root / "features"):
        name = files.name_of(path, root)
        try:
            parse_feature(files.read_text(path, name), name)
        except InputError as error:
            yield from error.findings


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
