"""One feature file, as far as it could be read."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

from bivio.checklists.calls import Calls
from bivio.checklists.checklist import Checklist
from bivio.checklists.course import followed, needs_following, not_followed
from bivio.features.feature import Feature, Scenario
from bivio.findings import Finding, errors
from bivio.procedures.own_steps import OwnScenario
from bivio.scenarios.case import Case
from bivio.scenarios.installation import Installation


@dataclass(eq=False)
class Procedure:
    """`findings` are those that belong to no one scenario."""

    file: str
    feature: Feature | None = None
    stated: dict[Scenario, list[Case]] = field(default_factory=dict)  # with only the scenario's own steps
    faults: dict[Scenario, tuple[Finding, ...]] = field(default_factory=dict)
    own: dict[Scenario, OwnScenario] = field(default_factory=dict)  # with Python steps: only behave runs them
    checklists: list[Checklist] = field(default_factory=list)
    calls: Calls = field(default_factory=dict)
    readings: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    @property
    def modelled(self) -> bool:
        """Otherwise it has checklists, but no case to run."""
        return not self.feature or self.feature.modelled

    @cached_property
    def cases(self) -> dict[Scenario, list[Case]]:
        """Each a run from start to end."""
        checklists = {each.installation: each for each in self.checklists}
        fault = next(iter(errors(self.all_findings())), None)

        def whole(case: Case) -> Case:
            if not needs_following(case):
                return case
            if fault:
                message = "the checklist cannot be followed until the error here is mended"
                return not_followed(case, Finding(fault.code, fault.place, message))
            return followed(case, checklists.get(case.installation), self.calls)

        return {scenario: list(map(whole, cases)) for scenario, cases in self.stated.items()}

    def all_findings(self) -> list[Finding]:
        return self.findings + [each for faults in self.faults.values() for each in faults]

    def installations(self) -> set[Installation]:
        return {each.installation for each in self.checklists} | {case.installation for case in self.stated_cases()}

    def all_cases(self) -> list[Case]:
        return [case for cases in self.cases.values() for case in cases]

    def stated_cases(self) -> list[Case]:
        return [case for cases in self.stated.values() for case in cases]
