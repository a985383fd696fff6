"""A scenario with each step given its meaning on one plant."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from bivio.features.feature import Scenario, Step
from bivio.findings import Finding, InputError, nearest, refuse
from bivio.model.plant_model import Action
from bivio.rulebook.book import spelt
from bivio.scenarios.installation import Installation, Installations, Opening
from bivio.scenarios.vocabulary import Act, Expire, Journal, Meaning, See, Situation, Verdict, Wait

WRONGS = ("breach", "omission", "hazard")


@dataclass(slots=True, eq=False)
class CaseStep:
    step: Step
    meaning: Meaning
    kind: str  # given, when or then
    blanks: dict[str, str] = field(default_factory=dict)

    @property
    def fault(self) -> Action | None:
        """The hidden truth that it brings about, if it does."""
        return self.meaning.action if isinstance(self.meaning, Act) and self.meaning.action.hidden else None

    @property
    def events(self) -> list[Act | Wait | Expire]:
        if isinstance(self.meaning, Situation):
            return self.meaning.steps
        return [self.meaning] if isinstance(self.meaning, (Act, Wait, Expire)) else []


@dataclass(frozen=True, eq=False)
class Case:
    scenario: Scenario
    installation: Installation
    opening: Opening
    lines: tuple[CaseStep, ...]  # every step but the first

    def verdicts_after(self, number: int) -> list[Verdict]:
        """Those among the observations that follow a line."""
        found = []
        for line in self.lines[number + 1 :]:
            if line.kind != "then":
                break
            if isinstance(line.meaning, Verdict):
                found.append(line.meaning)
        return found


def cases_of(scenario: Scenario, installations: Installations) -> list[Case]:
    """One script for each edition that the scenario names. Raises InputError with every fault."""
    first = scenario.steps[0]
    opening = installations.opening(first.text, first.place)
    if first.kind not in ("given", "") or first.table or first.doc_string is not None:
        raise refuse("wrong-keyword", first.place, "a plant is named with Given, and takes no table")
    cases = [
        case_on(scenario, installations.installation(opening.plant, edition), opening) for edition in opening.editions
    ]
    _check_purpose(cases[0])
    return cases


def case_on(scenario: Scenario, installation: Installation, opening: Opening) -> Case:
    lines, findings = [], list[Finding]()
    for step in scenario.steps[1:]:
        try:
            lines.append(_line(step, installation))
        except InputError as error:
            where = f" in edition {installation.model.edition.id}" if len(opening.editions) > 1 else ""
            findings += [replace(each, message=each.message + where) for each in error.findings]
    if findings:
        raise InputError(*findings)
    return Case(scenario, installation, opening, tuple(lines))


def keyword_for(meaning: Meaning) -> str:
    if isinstance(meaning, (See, Verdict, Journal)):
        return "then"
    return "given" if isinstance(meaning, Situation) or (isinstance(meaning, Act) and meaning.action.hidden) else "when"


def _line(step: Step, installation: Installation) -> CaseStep:
    meaning = installation.vocabulary.meaning(step.text, step.place)
    fitting = keyword_for(meaning)
    kind = step.kind or fitting
    if kind != fitting and (kind, fitting) != ("given", "when"):
        what = {"given": "a hidden truth", "when": "an action or event", "then": "an observation"}[fitting]
        raise refuse("wrong-keyword", step.place, f"this is {what}, so it needs {fitting.capitalize()}")
    form = meaning.action.form if isinstance(meaning, Act) else None
    if step.doc_string is not None or (step.table and not form):
        raise refuse("stray-argument", step.place, "this step takes no table or quoted text")
    if not form:
        return CaseStep(step, meaning, kind)
    names = {str(name): str(key) for key, blank in form.blanks.items() for name in (key, *blank.name.values())}
    blanks: dict[str, str] = {}
    for row in step.table:
        if len(row) != 2:
            raise refuse("table-row", step.place, "each row needs two cells: the blank, and what is written in it")
        if (name := spelt(row[0], names)) is None:
            raise refuse("unknown-name", step.place, f'the form has no blank "{row[0]}"', nearest(row[0], form.blanks))
        if names[name] in blanks:
            raise refuse("duplicate-key", step.place, f'the blank "{row[0]}" is filled in twice')
        blanks[names[name]] = row[1]
    missing = [key for key, blank in form.blanks.items() if not blank.optional and not blanks.get(key)]
    if missing and kind == "when":
        hint = f"Under the step, add a row such as: | {missing[0]} | ... |"
        raise refuse("missing-field", step.place, f"the form needs: {', '.join(missing)}", hint)
    return CaseStep(step, meaning, kind, blanks)


def _check_purpose(case: Case) -> None:
    scenario = case.scenario
    if not any(line.kind == "then" for line in case.lines):
        raise refuse("observes-nothing", scenario.place, "the scenario observes nothing", "Add a Then step.")
    verdicts = [(line, line.meaning.kind) for line in case.lines if isinstance(line.meaning, Verdict)]
    if scenario.is_mistake:
        if not any(kind in (*WRONGS, "refused", "refused-for") for _, kind in verdicts):
            hint = "Add a step such as: Then this breaks the duty to ..."
            raise refuse("harmless-mistake", scenario.place, "the @mistake does not say what is wrong with it", hint)
        return
    for line, kind in verdicts:
        if kind in WRONGS and not (kind == "hazard" and scenario.is_demonstration):
            raise refuse("untagged-mistake", line.step.place, "only a @mistake scenario may end this way")
