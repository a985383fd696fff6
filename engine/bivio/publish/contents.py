"""Everything that the site says, gathered once for all its languages."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from bivio.checklists.checklist import Checklist, Item
from bivio.checklists.grounds import distinct_editions, ground
from bivio.checklists.other_faults import runs_under_other_faults
from bivio.checklists.revision import revision
from bivio.features.feature import Feature, Scenario
from bivio.features.feature_file import parse_feature
from bivio.model.compare import Comparison, by_id, compare
from bivio.model.plant_model import Action, Model, Provision
from bivio.model.wording import Text
from bivio.procedures.coverage import ClauseCoverage, clause_coverage
from bivio.procedures.knowledge import KnowledgeBase
from bivio.procedures.procedure import Procedure
from bivio.proof.checklists.results import file_of
from bivio.proof.report import PlantReport, Report
from bivio.publish.addresses import anchor, distinct, file_address, plant_addresses, procedure_addresses, slug
from bivio.publish.offline import digest, issue_of
from bivio.rulebook.book import known_name
from bivio.rulebook.notes import Link, links_in
from bivio.rulebook.records.documents import Form, Reading
from bivio.scenarios.case import Case, cases_of
from bivio.scenarios.installation import Installation
from bivio.scenarios.observer import Observer


@dataclass(eq=False)
class ProcedurePage:
    procedure: Procedure
    feature: Feature
    address: str
    checklists: list[Checklist]
    _drills: dict[Checklist, list[tuple[Case, Item]]] = field(default_factory=dict)

    def under_other_faults(self, checklist: Checklist) -> list[tuple[Case, Item]]:
        if checklist not in self._drills:
            self._drills[checklist] = list(runs_under_other_faults(checklist, self.procedure.all_cases()))
        return self._drills[checklist]

    @cached_property
    def revisions(self) -> list[str]:
        return list(map(revision, self.checklists))

    @property
    def demonstrations(self) -> list[Case]:
        return [cases[-1] for scenario, cases in self.procedure.cases.items() if scenario.is_demonstration]

    @property
    def sources(self) -> tuple[str, ...]:
        return (self.procedure.all_cases() or self.checklists)[0].installation.model.sources

    def anchor(self, checklist: Checklist) -> str:
        return anchor(checklist.model.id)


@dataclass(eq=False)
class PlantPages:
    """The pages of one plant in one edition."""

    installation: Installation
    folder: str
    proof: PlantReport | None
    editions: list[PlantPages] = field(default_factory=list)
    checklists: list[tuple[ProcedurePage, Checklist]] = field(default_factory=list)
    cases: list[tuple[ProcedurePage, Case]] = field(default_factory=list)
    traces: dict[str, Case] = field(default_factory=dict)  # by the id of a violated property or a dropped duty

    @property
    def model(self) -> Model:
        return self.installation.model

    @cached_property
    def provisions(self) -> dict[str, list[Provision]]:
        return by_id(self.model)

    @cached_property
    def by_device(self) -> dict[str, list[list[Provision]]]:
        devices = (name for name, device in self.model.devices.items() if not device.equipment.ground)
        grouped: dict[str, list[list[Provision]]] = {name: [] for name in (*devices, "")}
        for group in self.provisions.values():
            grouped[group[0].device].append(group)
        return grouped

    @cached_property
    def further_conditions(self) -> dict[str, list[Text]]:
        """For each device, the conditions that other devices and the plant add to its derived values."""
        found: dict[str, list[Text]] = {}
        for slot in self.model.slots:
            device = slot.name.rpartition(".")[0]
            for condition in (each for rule in slot.rules if rule.device != device for each in rule.requires):
                if condition.says not in found.setdefault(device, []):
                    found[device].append(condition.says)
        return found

    @cached_property
    def cited_sources(self) -> list[str]:
        """The plant's documents that have a bearing on this edition."""
        cited = {cite.partition(" ")[0] for group in self.provisions.values() for cite in group[0].basis.cites}
        return [name for name in self.model.sources if name in cited]

    @cached_property
    def results(self) -> dict[str, str]:
        return {each.id: each.result for each in self.proof.properties} if self.proof else {}

    @cached_property
    def other_faults(self) -> list[tuple[ProcedurePage, Case, Text | None]]:
        """Drills that no scenario states, each with the title of its end."""
        return [
            (page, case, end.title)
            for page in dict.fromkeys(page for page, _ in self.cases)
            for checklist in page.procedure.checklists
            if checklist.installation is self.installation
            for case, end in page.under_other_faults(checklist)
        ]

    @cached_property
    def faults(self) -> list[Action]:
        return [each for each in self.model.actions if each.is_fault]

    @cached_property
    def has_fault_checklists(self) -> bool:
        return any(checklist.signs for _, checklist in self.checklists)

    @cached_property
    def amendment(self) -> Comparison | None:
        number = self.editions.index(self)
        return compare(self.editions[number - 1].model, self.model) if number else None


class Contents:
    def __init__(
        self,
        base: KnowledgeBase,
        observer: Observer,
        passed: Sequence[Scenario],
        report: Report,
        earlier: Contents | None = None,
    ) -> None:
        """A procedure that `base` has kept since `earlier` keeps its page."""
        self.base, self.book, self._observer, self._passed = base, base.book, observer, passed
        self.sources = {
            name: f"documents/{made}"
            for name, made in distinct({each: slug(each) for each in self.book.sources}).items()
        }
        installations = base.installations.real()
        folders = plant_addresses([installation.model for installation in installations])
        self.plants = {
            installation: PlantPages(
                installation, folders[installation.model.id], report.plants.get(installation.model.id)
            )
            for installation in installations
        }
        kept = {(page.procedure, page.address): page for page in (earlier.procedures if earlier else ())}
        for procedure in set(base.procedures()) - {procedure for procedure, _ in kept}:
            for checklist in procedure.checklists:
                ground(checklist, procedure.all_cases(), observer)
        self.procedures: list[ProcedurePage] = [
            kept.get((each, address)) or ProcedurePage(each, each.feature, address, distinct_editions(each.checklists))
            for each, address in procedure_addresses(base.procedures()).items()
            if each.feature
        ]
        self.page_of = {scenario: page for page in self.procedures for scenario in page.feature.scenarios}
        self.page_for = {page.feature: page for page in self.procedures}
        for page in self.procedures:
            for checklist in page.checklists:
                for installation in filter(self.plants.__contains__, checklist.editions):
                    self.plants[installation].checklists.append((page, checklist))
            for case in page.procedure.all_cases():
                if case.installation in self.plants:
                    self.plants[case.installation].cases.append((page, case))
        for pages in self.plants.values():
            pages.editions = [self.plants[installation] for installation in base.installations.of(pages.model.plant)]
            if pages.proof:
                texts = {
                    each.id: each.scenario for each in pages.proof.properties if each.scenario
                } | pages.proof.hazards_without
                pages.traces = {
                    name: cases_of(parse_feature(text, name).scenarios[0], base.installations)[0]
                    for name, text in texts.items()
                }

    @cached_property
    def behind_all(self) -> object:
        return self.book.glossary, self.book.settings, self.book.sources, [self.linked[it.file] for it in self._links]

    def behind_procedure(self, page: ProcedurePage) -> object:
        """All that its page shows. Of a plant's other procedures, that is their numbers in the handbook."""
        reached = [each for checklist in page.procedure.checklists for each in checklist.with_callees()]
        used = page.procedure.installations()
        plants = [pages for each, first in self.plants.items() if each in used for pages in first.editions]
        chapters = [(it.folder, it.proof, [each.address for each, _ in it.checklists]) for it in plants]
        return page, [self.page_for[each.feature] for each in reached], chapters, self.behind_all

    def behind_plant(self, pages: PlantPages) -> object:
        """All that the pages of a plant in one edition show."""
        shown = (pages.checklists, pages.cases, self.behind_all)
        return shown, [(each.installation, each.folder, each.proof) for each in pages.editions]

    @cached_property
    def coverage(self) -> dict[str, ClauseCoverage]:
        return {each.id: each for each in clause_coverage(self.base, self._observer, self._passed)}

    @property
    def latest(self) -> list[PlantPages]:
        return [pages for pages in self.plants.values() if pages is pages.editions[-1]]

    @property
    def of_no_plant(self) -> list[ProcedurePage]:
        anywhere = self.base.anywhere.opening.plant
        return [page for page in self.procedures if any(each.model.plant is anywhere for each in page.checklists)]

    @cached_property
    def revisions(self) -> list[str]:
        return sorted({each for page in self.procedures for each in page.revisions})

    @cached_property
    def issue(self) -> str:
        """The author's, if there is one, and a digest that tells every edit."""
        made = issue_of(self.base.root, [*self.revisions, *map(digest, self.copies.values())])
        return f"{self.book.settings.issue} ({made})" if self.book.settings.issue else made

    @cached_property
    def _links(self) -> list[Link]:
        return [each for each in links_in(self.base.linking()) if not each.is_outside]

    @cached_property
    def linked(self) -> dict[str, str]:
        """Where each file that is linked to stands on the site."""
        copies = {each.file: file_address(each.file) for each in self._links if each.is_copied}
        return copies | {page.procedure.file: f"{page.address}.html" for page in self.procedures}

    @cached_property
    def copies(self) -> dict[str, bytes]:
        return {self.linked[it.file]: (self.base.root / it.file).read_bytes() for it in self._links if it.is_copied}

    def pages_for(self, checklist: Checklist) -> PlantPages | None:
        """Of the editions that share a checklist, the latest, or the latest that has been proved."""
        shared = [
            self.plants[installation]
            for installation in reversed(checklist.editions or [checklist.installation])
            if installation in self.plants
        ]
        return max(shared, key=lambda pages: pages.proof is not None, default=None)

    def proof_of(self, checklist: Checklist) -> str:
        """The worst of its results in the editions that share it; "untried" if one has no proof."""
        plants = [self.plants.get(each) for each in checklist.editions or [checklist.installation]]
        found = [it.proof.checklists[file_of(checklist)] if it and it.proof else None for it in plants]
        results = {"untried" if not it else it.result for it in found}
        return min(results, key=("violated", "untried", "unknown", "proved", "not-modelled").index)

    def main_source(self, sources: Iterable[str]) -> str:
        """The document under which something is listed: the longest of those that govern it."""
        return max(sources, key=lambda name: len(self.book.sources[name].clauses), default="")

    @cached_property
    def plants_by_source(self) -> dict[str, list[PlantPages]]:
        found: dict[str, list[PlantPages]] = {}
        for pages in self.latest:
            found.setdefault(self.main_source(pages.model.sources), []).append(pages)
        busiest = {name: max(len(each.checklists) for each in plants) for name, plants in found.items()}
        return dict(sorted(found.items(), key=lambda pair: -busiest[pair[0]]))

    def editions_named(self, source: str, ids: Iterable[str]) -> list[Text]:
        """A clause gives them by id. They are those of the plants that its document governs."""
        governed = (pages.model for pages in self.plants.values() if source in pages.model.sources)
        names = {str(model.edition.id): model.edition.name for model in governed}
        return [names.get(each) or {"": each} for each in ids]

    def cited_by(self, record: Reading | Form) -> list[str]:
        return [known_name(cite, self.book.clauses, "clause") for cite in record.cites]

    @cached_property
    def readings_on(self) -> dict[str, list[str]]:
        return {
            clause: [name for name, reading in self.book.readings.items() if clause in self.cited_by(reading)]
            for clause in self.book.clauses
        }

    @cached_property
    def readings_by_source(self) -> dict[str, list[Reading]]:
        found: dict[str, list[Reading]] = {}
        for reading in self.book.readings.values():
            found.setdefault(self.cited_by(reading)[0].partition(" ")[0], []).append(reading)
        return found

    def pages_with(self, scenarios: Iterable[Scenario]) -> list[ProcedurePage]:
        return list(dict.fromkeys(self.page_of[scenario] for scenario in scenarios))

    @cached_property
    def rules_citing(self) -> dict[str, list[tuple[PlantPages, Provision]]]:
        """Each record once, as it stands in the latest edition that has it."""
        found: dict[str, dict[object, tuple[PlantPages, Provision]]] = {}
        for pages in sorted(
            self.plants.values(), key=lambda pages: pages.editions.index(pages) - len(pages.editions), reverse=True
        ):
            for provision, *_ in pages.provisions.values():
                for cite in () if provision.basis.borrowed else provision.basis.cites:
                    found.setdefault(cite, {}).setdefault(provision.record.id.place, (pages, provision))
        return {cite: list(records.values()) for cite, records in found.items()}
