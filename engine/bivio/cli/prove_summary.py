"""The last lines of `prove`: each count, what it is out of, and what was left out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from bivio.cli.console import counted
from bivio.findings import Place
from bivio.model.plant_model import Model, Property
from bivio.model.wording import capital, say
from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.checklists.results import SET_ASIDE, ChecklistResult
from bivio.proof.prover import EVENTS_TO_A_HAZARD
from bivio.proof.report import PlantReport

_KINDS = {
    "gap": "Gap in the document",
    "question": "Open question, which rests on a reading",
    "note": "Note, on what the document intends",
    "": "Finding",
}
_NAMED = 6


class Summary:
    def __init__(self, base: KnowledgeBase) -> None:
        self.book = base.book
        self.reports: dict[Model, PlantReport] = {}
        self.reused: list[Model] = []
        self.checklists: list[ChecklistResult] = []
        self.checklists_reused, self.checklists_skipped = 0, False

    def add(self, model: Model, report: PlantReport, reused: bool, checklists: list[ChecklistResult]) -> None:
        self.reports[model] = report
        self.reused += [model] if reused else []
        self.checklists += checklists

    @property
    def fine(self) -> bool:
        results = [each for report in self.reports.values() for each in report.properties]
        unsound = any(each.result in ("violated", "unknown") for each in self.checklists)
        something = results or any(each.result == "proved" for each in self.checklists)
        return bool(something) and all(each.as_recorded for each in results) and not unsound

    def as_json(self) -> dict[str, object]:
        plants = [
            {"plant": model.plant.id, "edition": model.edition.id, "reused": model in self.reused}
            | {"properties": len(report.properties), "judged_against": report.judged_against}
            | report.checked.model_dump()
            for model, report in self.reports.items()
        ]
        return {
            "plants": plants,
            "property_records": self._records(),
            "not_chosen": self._left_out(specimens=False),
            "specimens_not_proved": self._left_out(specimens=True),
            "limits": list(self._limits()),
        }

    def lines(self) -> list[str]:
        return [*self._plants(), *self._duties(), *self._checklists(), *self._limits(), "", *self._properties()]

    def _records(self) -> int:
        return len({each.record.id.place for model in self.reports for each in model.properties})

    def _total(self, count: str) -> int:
        return sum(getattr(report.checked, count) for report in self.reports.values())

    def _left_out(self, specimens: bool) -> list[str]:
        done = {model.id for model in self.reports}
        plants = [plant for plant in self.book.plants.values() if plant.specimen == specimens]
        every = [f"{plant.id}/{edition.id}" for plant in plants for edition in self.book.editions(plant)]
        return [name for name in every if name not in done]

    def _plants(self) -> Iterator[str]:
        others, specimens = self._left_out(specimens=False), self._left_out(specimens=True)
        yield f"Checked {len(self.reports)} of {counted(len(self.reports) + len(others), 'plant edition')}."
        if self.reused:
            yield f"  Unchanged, so not proved again: {len(self.reused)}. Use --afresh to repeat the proof."
        if others:
            yield f"  Left out by --plant, --edition or PATH: {_some(others)}."
        if specimens:
            yield f"  Not proved: {counted(len(specimens), 'specimen')}, built wrong on purpose."
        if bare := [model.id for model in self.reports if not model.properties]:
            yield f"  With no property, so nothing was proved of the plant itself: {_some(bare)}."

    def _duties(self) -> Iterator[str]:
        every, searched = self._total("duties"), self._total("duties_searched")
        harmful = sum(len(report.hazards_without) for report in self.reports.values())
        yield (
            f"Duties: {searched} of {every} were broken in turn, in runs of up to {EVENTS_TO_A_HAZARD} events. "
            f"A hazard was found for {harmful}; finding none proves nothing."
        )
        if searched < every:
            yield "  The rest are due by the end, or their plant has nothing proved, or its search was cut short."

    def _checklists(self) -> Iterator[str]:
        if self.checklists_skipped:
            yield "Checklists: none was tried, because of --no-checklists."
            return
        count = Counter(each.result for each in self.checklists)
        yield (
            f"Checklists: {count['proved']} proved, {count['violated']} violated, {count['unknown']} unknown, "
            f"{count['not-modelled']} not modelled, out of {len(self.checklists)} over plants and editions."
        )
        if self.checklists_reused:
            yield f"  Unchanged, so not tried again: {self.checklists_reused}."
        if aside := sum(each.reason == SET_ASIDE for each in self.checklists):
            yield f"  Set aside until their plant's properties are proved: {aside}."
        if showing := self._total("faults_that_show"):
            lost = sum(len(report.checked.faults_with_no_checklist) for report in self.reports.values())
            yield f"  The finder has a checklist for {showing - lost} of the {showing} single faults that show at rest."
        if tried := self._total("states_tried_for_a_way_back"):
            checked = [report.checked for report in self.reports.values() if report.checked.states_tried_for_a_way_back]
            open_ = sum(not (each.locked_out_of or each.way_back_search_stopped) for each in checked)
            yield (
                f"  A way back to normal working was found from every state tried in {open_} of "
                f"{counted(len(checked), 'plant edition')}. That is {tried:,} states, and no proof of the rest."
            )

    def _limits(self) -> Iterator[str]:
        if bare := [model.id for model in self.reports if not model.track]:
            yield f"With no track, so judged by its own wiring, where a miswired device may pass: {_some(bare)}."
        for model in (each for each in self.reports if each.track and each.track.beyond):
            beyond = _some(self.reports[model].checked.off_track)
            yield f"Beyond the track of {model.id}, and so outside its hazards: {beyond}."
        if tables := [model.id for model, report in self.reports.items() if report.judged_against == "its-own-table"]:
            yield (
                f"The table of {_some(tables)} was judged only against itself. That cannot see a wrong lie of points, "
                "a section missing from a route, or routes that cross on a diamond."
            )

    def _properties(self) -> Iterator[str]:
        results = [each for report in self.reports.values() for each in report.properties]
        count = Counter(each.result for each in results)
        findings: dict[Place, list[Property]] = {}
        for model, report in self.reports.items():
            claims = {each.id: each for each in model.properties}
            for claim in (claims[each.id] for each in report.properties if each.published_finding and each.as_recorded):
                findings.setdefault(claim.record.id.place, []).append(claim)
        published = sum(map(len, findings.values()))
        yield (
            f"{count['proved']} proved, {count['violated']} violated ({published} published), "
            f"{count['unknown']} unknown, out of {len(results)}: "
            f"that is {counted(self._records(), 'property record')} over devices and editions."
        )
        if aided := self._total("proved_only_with_duties_kept"):
            yield f"Of those proved, {aided} hold only while staff keep their duties."
        if idle := self._total("proved_where_nothing_runs"):
            yield f"{idle} are hazards of the ground at a place where no run tried brings a movement or a clear signal."
        if findings:
            yield f"The published violations are expected. They come from {counted(len(findings), 'known finding')}:"
        for place, (first, *others) in sorted(
            findings.items(), key=lambda it: list(_KINDS).index(it[1][0].finding_kind)
        ):
            hazard = capital(say(first.hazard, "en"))
            cases = counted(1 + len(others), "case")
            yield f"  {_KINDS[first.finding_kind]}: {hazard} ({cases}; {place.file}:{place.line})"
        if self.fine:
            yield "Passed: every property is proved" + (", or fails only as its finding says." if findings else ".")
            if unproved := sum(each.result != "proved" for each in self.checklists):
                yield f"Checklists in plain words, which cannot be proved: {unproved} of {len(self.checklists)}."
        elif results or any(each.result != "not-modelled" for each in self.checklists):
            yield "Failed: see above."
        else:
            yield "Failed: there is no property to prove."


def _some(names: Iterable[str]) -> str:
    listed = list(names)
    return ", ".join(listed[:_NAMED]) + (f" and {len(listed) - _NAMED} more" if listed[_NAMED:] else "")
