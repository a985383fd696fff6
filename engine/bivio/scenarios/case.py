"""A case: one scenario on one plant in one edition, with one value for each choice and each step given its meaning."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import takewhile

from bivio.features.feature import Group, Scenario, Step
from bivio.findings import Finding, InputError, nearest, refuse
from bivio.model.plant_model import Action
from bivio.model.wording import say
from bivio.rulebook.book import spelt
from bivio.rulebook.languages import SHIPPED, Languages
from bivio.scenarios import phrases
from bivio.scenarios.choices import Cells, Choices, choices_in, meets, rows_of
from bivio.scenarios.installation import Installation, Installations, Opening
from bivio.scenarios.plain_words import PlainWords
from bivio.scenarios.vocabulary import Act, Expire, Flow, Journal, Meaning, See, Situation, Verdict, Wait

WRONGS = ("breach", "omission", "hazard")
LEAVING = ("go-on", "go-back", "hand-over", "complete", "cut-short")  # nothing follows these in a scenario
_FLOW_KEYWORDS = {"choose": "given", "applies": "given", "reached": "given", "ended": "then"}


@dataclass(slots=True, eq=False)
class CaseStep:
    step: Step
    meaning: Meaning
    kind: str  # given, when or then
    written: Step  # with its <blanks> unfilled
    combination: int = 0
    phase: Group | None = None
    blanks: dict[str, str] = field(default_factory=dict)  # of a form
    followed: bool = False  # the checklist led here: the scenario does not state it
    languages: Languages = SHIPPED

    @property
    def fault(self) -> Action | None:
        """The hidden truth that it brings about, if it does."""
        return self.meaning.action if isinstance(self.meaning, Act) and self.meaning.action.hidden else None

    @property
    def flow(self) -> str:
        return self.meaning.kind if isinstance(self.meaning, Flow) else ""

    @property
    def verdict(self) -> str:
        return self.meaning.kind if isinstance(self.meaning, Verdict) else ""

    @property
    def events(self) -> list[Act | Wait | Expire]:
        if isinstance(self.meaning, Situation):
            return self.meaning.steps
        return [self.meaning] if isinstance(self.meaning, (Act, Wait, Expire)) else []


@dataclass(frozen=True)
class Course:
    """What following the checklist adds to a case."""

    stops: tuple[int, ...]  # for each step that the scenario states, how many lines have run once it is done
    owed: tuple[CaseStep, ...] = ()  # what the way taken owns up to leaving undone
    stuck: Finding | None = None  # why it goes no further


@dataclass(frozen=True, eq=False)
class Case:
    scenario: Scenario
    installation: Installation
    opening: Opening
    lines: tuple[CaseStep, ...]  # every step but the one that names the plant
    choices: Choices
    combination: int = 0
    course: Course | None = None
    plain_words: PlainWords | None = None  # where its feature is not modelled

    @property
    def name(self) -> str:
        """What tells it from the scenario's other cases."""
        chosen = (say(label, "en") for _, label in self.choices.labels(self.combination))
        return ", ".join([self.installation.model.id, *chosen])

    def meaning_under(self, line: CaseStep, combination: int) -> Meaning | None:
        """What one of its steps would mean with other choices."""
        step = self.choices.filled(line.written, combination)
        if self.plain_words:
            return self.plain_words.meaning(step, self.installation, _seen(self.lines[: self.lines.index(line)]))
        return self.installation.vocabulary.find(step.text)

    def verdicts_after(self, number: int) -> list[Verdict]:
        """Those among the observations that follow a line."""
        found = []
        for line in self.lines[number + 1 :]:
            if line.kind != "then":
                break
            if isinstance(line.meaning, Verdict):
                found.append(line.meaning)
        return found


def cases_of(scenario: Scenario, installations: Installations, plain_words: PlainWords | None = None) -> list[Case]:
    """Raises InputError with every fault."""
    languages = installations.book.languages
    served: list[tuple[Installation, Opening, Cells | None]]
    if plain_words and not _names_plants(scenario.steps[0], installations):
        served = [(plain_words.anywhere.installation, plain_words.anywhere.opening, None)]
    else:
        served = [
            (installations.installation(opening.plant, edition), opening, row)
            for opening, row in _openings(scenario.steps[0], installations)
            for edition in opening.editions
        ]
    blank = [
        Case(scenario, installation, opening, (), choices, combination, plain_words=plain_words)
        for installation, opening, row in served
        for choices in [
            Choices(choices_in(_flows(scenario, installation, "choose"), scenario.language, languages), row)
        ]
        for combination in range(len(choices.combinations))
    ]
    if limits := _flows(scenario, blank[0].installation, "applies"):
        every = [{"edition": it.installation.model.edition.id, **it.choices.cells(it.combination)} for it in blank]
        fitting = [all(meets(*limit, cells, every, languages) for limit in limits) for cells in every]
        blank = [case for case, fits in zip(blank, fitting, strict=True) if fits]
        if not blank:
            raise refuse("no-examples", limits[-1][0].place, "the scenario applies nowhere, so it would test nothing")
    cases = [bound(case, case.installation) for case in blank]
    _check_purpose(cases[0])
    return cases


def _lists_plants(first: Step, installations: Installations) -> bool:
    return bool(first.table) and any(
        phrases.matches(first.text.rstrip(": "), installations.book.languages, phrases.PLANTS)
    )


def _names_plants(first: Step, installations: Installations) -> bool:
    return (
        _lists_plants(first, installations)
        or installations.is_opening(first.text)
        or bool(installations.dated(first.text))
    )


def _openings(first: Step, installations: Installations) -> list[tuple[Opening, Cells | None]]:
    listing = _lists_plants(first, installations)
    rows: tuple[Cells | None, ...] = rows_of(first) if listing else (None,)
    found = [(installations.opening(next(iter(row.values())) if row else first.text, first.place), row) for row in rows]
    if first.kind not in ("given", "") or (first.table and not listing) or first.doc_string is not None:
        raise refuse("wrong-keyword", first.place, "a plant is named with Given, and takes no table")
    named = [(opening.plant.id, edition.id) for opening, _ in found for edition in opening.editions]
    if len(set(named)) < len(named):
        raise refuse("duplicate-id", first.place, "a plant is listed twice")
    return found


def _flows(scenario: Scenario, installation: Installation, kind: str) -> list[tuple[Step, Flow]]:
    found = []
    for number, step in enumerate(scenario.steps):
        if isinstance(flow := installation.vocabulary.find(step.text), Flow) and flow.kind == kind:
            if kind == "choose" and number >= scenario.background:
                raise refuse("choice", step.place, "a choice belongs in the Background at the top of the feature")
            found.append((step, flow))
    return found


def bound(case: Case, installation: Installation) -> Case:
    """The case with the steps of its scenario as they read on a plant."""
    lines, findings = list[CaseStep](), list[Finding]()
    for step in case.scenario.steps[case.opening.stated :]:
        try:
            lines.append(_line(step, case, installation, lines))
        except InputError as error:
            where = f" in edition {installation.model.edition.id}" if len(case.opening.editions) > 1 else ""
            if (filled := case.choices.filled(step, case.combination)).text != step.text:
                where += f': "{filled.text}"'
            findings += [replace(each, message=each.message + where) for each in error.findings]
    if findings:
        raise InputError(*findings)
    return replace(case, installation=installation, lines=tuple(lines), course=None)


def keyword_for(meaning: Meaning) -> str:
    if isinstance(meaning, Flow):
        return _FLOW_KEYWORDS.get(meaning.kind, "when")
    if isinstance(meaning, (See, Verdict, Journal)):
        return "then"
    return "given" if isinstance(meaning, Situation) or (isinstance(meaning, Act) and meaning.action.hidden) else "when"


def _seen(before: Sequence[CaseStep]) -> int:
    since = takewhile(lambda line: line.kind != "when", reversed(before))
    return sum(isinstance(line.meaning, See) for line in since)


def _line(written: Step, case: Case, installation: Installation, before: list[CaseStep]) -> CaseStep:
    step, vocabulary = case.choices.filled(written, case.combination), installation.vocabulary
    meaning = vocabulary.find(written.text) if step is not written else None
    if not (isinstance(meaning, Flow) and meaning.kind in ("choose", "applies")):
        if not step.text.strip():
            meaning = Situation({})  # an empty cell stands for a Given that this value does not need
        elif case.plain_words:
            meaning = case.plain_words.meaning(step, installation, _seen(before))
        else:
            meaning = vocabulary.meaning(step.text, step.place)
    fitting = keyword_for(meaning)
    kind = step.kind or fitting
    line = CaseStep(step, meaning, kind, written, case.combination, case.scenario.phase, languages=vocabulary.languages)
    if line.flow and not (line.flow == "call" and kind == "given"):
        line.kind = fitting  # "And" may follow any keyword
    elif kind != fitting and (kind, fitting) != ("given", "when"):
        what = {"given": "a hidden truth", "when": "an action or event", "then": "an observation"}[fitting]
        raise refuse("wrong-keyword", step.place, f"this is {what}, so it needs {fitting.capitalize()}")
    form = meaning.action.form if isinstance(meaning, Act) else None
    if step.doc_string is not None or (step.table and not form and line.flow not in ("choose", "call", "hand-over")):
        raise refuse("stray-argument", step.place, "this step takes no table or quoted text")
    if line.flow in ("call", "hand-over") or form:
        line.blanks = _blanks(step)
    if form:
        names = {str(name): str(key) for key, blank in form.blanks.items() for name in (key, *blank.name.values())}
        typed, line.blanks = line.blanks, {}
        for heading, cell in typed.items():
            if (name := spelt(heading, names)) is None:
                hint = nearest(heading, form.blanks)
                raise refuse("unknown-name", step.place, f'the form has no blank "{heading}"', hint)
            if names[name] in line.blanks:
                raise refuse("duplicate-key", step.place, f'the blank "{heading}" is filled in twice')
            line.blanks[names[name]] = cell
        missing = [key for key, blank in form.blanks.items() if not blank.optional and not line.blanks.get(key)]
        if missing and kind == "when":
            hint = f"Under the step, add a row such as: | {missing[0]} | ... |"
            raise refuse("missing-field", step.place, f"the form needs: {', '.join(missing)}", hint)
    return line


def _blanks(step: Step) -> dict[str, str]:
    blanks: dict[str, str] = {}
    for row in step.table:
        if len(row) != 2:
            raise refuse("table-row", step.place, "each row needs two cells: the blank, and what is written in it")
        if row[0] in blanks:
            raise refuse("duplicate-key", step.place, f'the blank "{row[0]}" is filled in twice')
        blanks[row[0]] = row[1]
    return blanks


def is_judged(lines: Sequence[CaseStep], case: Case) -> bool:
    """It observes something. Where nothing that it works has anything to show, a duty at stake will do."""
    if any(line.kind == "then" for line in lines):
        return True
    model = case.installation.model
    actions = [line.meaning.action for line in lines if line.kind == "when" and isinstance(line.meaning, Act)]
    devices = {action.device for action in actions}
    at_stake = any(action.duties for action in actions) or any(duty.device in devices for duty in model.duties)
    return at_stake and case.scenario.is_right_way and not any(it.device in devices for it in model.indications)


def _check_purpose(case: Case) -> None:
    scenario, lines = case.scenario, case.lines
    if case.plain_words:
        if scenario.is_demonstration:
            message = "plain words cannot show how the apparatus behaves"
            raise refuse("checklist", scenario.place, message, "Move it to a feature that is modelled.")
        if all(line.kind == "given" for line in lines):
            raise refuse("no-steps", scenario.place, "staff neither do nor see anything in this scenario")
    # Where the checklist is followed, the run as a whole is held to this.
    elif not (scenario.phase or is_judged(lines, case) or any(line.flow in ("call", "hand-over") for line in lines)):
        raise refuse("observes-nothing", scenario.place, "the scenario observes nothing", "Add a Then step.")
    for number, line in enumerate(lines):
        if line.flow in LEAVING and not scenario.is_right_way:
            raise refuse("checklist", line.step.place, "only a scenario of the checklist may say where it goes")
        if line.flow in LEAVING and lines[number + 1 :]:
            raise refuse("checklist", lines[number + 1].step.place, "staff have left by now, so this would never run")
        if line.verdict == "impossible" and not scenario.is_demonstration:
            raise refuse("checklist", line.step.place, "only an @apparatus scenario may try what cannot happen")
        if line.flow == "ended" and not (number and lines[number - 1].flow == "call"):
            raise refuse("checklist", line.step.place, "this belongs straight after the step that calls a procedure")
    if scenario.is_mistake:
        if not (case.plain_words or any(line.verdict in (*WRONGS, "refused", "refused-for") for line in lines)):
            hint = "Add a step such as: Then this breaks the duty to ..."
            raise refuse("harmless-mistake", scenario.place, "the @mistake does not say what is wrong with it", hint)
        return
    for line in lines:
        if line.verdict in WRONGS and not scenario.is_demonstration:
            raise refuse("untagged-mistake", line.step.place, "only a @mistake scenario may end this way")
