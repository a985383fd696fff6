"""Which clauses the scenarios exercised, and what each still lacks."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from bivio.features.feature import Scenario
from bivio.findings import Place
from bivio.model.plant_model import Provision
from bivio.procedures.knowledge import KnowledgeBase
from bivio.rulebook.records.behaviour import Duty
from bivio.scenarios.observer import Observer


@dataclass
class ClauseCoverage:
    id: str
    kind: str
    rules: dict[Place, Provision] = field(default_factory=dict)
    scenarios: dict[Scenario, None] = field(default_factory=dict)
    shown: set[tuple[str, bool]] = field(default_factory=set)  # the kind of record, and whether it was met

    @property
    def lacks(self) -> str:
        """What a clause of this kind still needs, or nothing."""
        if self.kind == "F":
            return ""
        record, met, unmet = _NEEDS[self.kind]
        fitting = [each for each in self.rules.values() if type(each.record).__name__ == record]
        if not fitting:
            return f"a {record.lower()} record"
        if (record, True) not in self.shown:
            return f"a scenario in which {met}"
        if any(each.requires for each in fitting) and (record, False) not in self.shown:
            return f"a scenario in which {unmet}"
        return ""


_NEEDS = {
    "A": ("Rule", "its rule acts", "its rule refuses"),
    "P": ("Duty", "its duty is kept", "its duty is broken (@mistake)"),
    "D": ("Design", "a plant meets it", "a plant breaks it"),
}


def clause_coverage(base: KnowledgeBase, observer: Observer, passed: Iterable[Scenario]) -> list[ClauseCoverage]:
    clauses = {str(name): ClauseCoverage(str(name), clause.kind) for name, clause in base.book.clauses.items()}
    for installation in base.installations.real():
        for provision in (
            *installation.model.all_rules(),
            *installation.model.all_duties(),
            *installation.model.design,
        ):
            for cite in () if provision.basis.borrowed else provision.basis.cites:
                clauses[cite].rules.setdefault(provision.record.id.place, provision)
    good = set(passed)
    for case, uses in observer.uses.items():
        scenario = case.scenario
        for provision, met in uses if scenario in good else ():
            if met and scenario.is_mistake and isinstance(provision.record, Duty):
                continue  # a duty must be kept in a checklist, not on the way to a mistake
            for cite in () if provision.basis.borrowed else provision.basis.cites:
                clauses[cite].scenarios[scenario] = None
                clauses[cite].shown.add((type(provision.record).__name__, met))
    return list(clauses.values())
