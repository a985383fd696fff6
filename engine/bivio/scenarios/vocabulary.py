"""Every step that can be said of one plant, in any language, and what each means."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Generic, TypeVar

from bivio.findings import Finding, InputError, Place, nearest, refuse
from bivio.model.plant_model import Action, Condition, Indication, Model, Provision
from bivio.model.terms import Value
from bivio.model.wording import Text, phrase
from bivio.rulebook.dates import UNITS, duration_text, parse_duration
from bivio.rulebook.languages import SHIPPED, Languages
from bivio.rulebook.scalar import plain
from bivio.scenarios import phrases

T = TypeVar("T")
OWED = ("outstanding", "left")  # the verdicts that own up to a duty still owed


@dataclass(slots=True, eq=False)
class Act:
    words: Text
    action: Action


@dataclass(slots=True, eq=False)
class Wait:
    words: Text
    seconds: int
    prescribed: bool = False  # the instructions set this time, and staff must let it run


@dataclass(slots=True, eq=False)
class Expire:
    words: Text
    timer: int


@dataclass(slots=True, eq=False)
class Situation:
    words: Text
    steps: list[Act | Wait | Expire] = field(default_factory=list)


@dataclass(slots=True, eq=False)
class See:
    words: Text
    indication: Indication
    value: Value


@dataclass(slots=True, eq=False)
class Verdict:
    words: Text
    kind: str  # a key of phrases.VERDICTS
    subject: Text
    about: set[Provision] = field(default_factory=set)
    conditions: list[Condition] = field(default_factory=list)


@dataclass(slots=True, eq=False)
class Journal:
    words: Text
    holds: str


@dataclass(slots=True, eq=False)
class Flow:
    """A step about the way through the procedure, which does nothing to the plant."""

    words: Text
    kind: str  # a key of phrases.FLOW
    blanks: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return self.blanks[-1]


Meaning = Act | Wait | Expire | Situation | See | Verdict | Journal | Flow


_FLOWS = {text.key: kind for kind, text in phrases.FLOW.items()}


def flow_in(sentence: str, languages: Languages = SHIPPED) -> Flow | None:
    found = phrases.matches(sentence, languages, *phrases.FLOW.values())
    return next((Flow({"": sentence}, _FLOWS[key], blanks) for key, blanks in found), None)


def waiting(seconds: int, prescribed: bool = False, languages: Languages = SHIPPED) -> Wait:
    time = duration_text(seconds, languages)
    words = phrases.PRESCRIBED_WAIT if prescribed else phrases.WAIT_ONE if seconds in UNITS.values() else phrases.WAIT
    return Wait(phrase(words, languages, time=time), seconds, prescribed)


class Phrasebook(Generic[T]):
    """Sentences to meanings. Another letter case will do, where only one sentence matches."""

    def __init__(self) -> None:
        self.exact: dict[str, T] = {}
        self.folded: dict[str, T | None] = {}

    def add(self, words: Text, meaning: T) -> T | None:
        """Returns what one of the sentences already means, if it is taken."""
        taken = None
        for sentence in map(plain, words.values()):
            if (known := self.exact.setdefault(sentence, meaning)) is not meaning:
                taken = known
            elif self.folded.setdefault(sentence.casefold(), meaning) is not meaning:
                self.folded[sentence.casefold()] = None
        return taken

    def find(self, sentence: str) -> T | None:
        sentence = plain(sentence)
        return self.exact.get(sentence) or self.folded.get(sentence.casefold())


class Vocabulary:
    def __init__(self, model: Model) -> None:
        self.book, self.languages = Phrasebook[Meaning](), model.languages
        self.meanings: list[Meaning] = []
        self._verdicts: dict[tuple[str, ...], Verdict] = {}
        findings: list[Finding] = []
        places: dict[Meaning, Place] = {}
        for meaning, place in self._declared(model):
            places[meaning] = place
            self.meanings.append(meaning)
            if taken := self.book.add(meaning.words, meaning):
                shared = next(each for each in meaning.words.values() if self.book.find(each) is taken)
                message = f'the step "{shared}" would mean two things in {model.id}'
                findings.append(Finding("ambiguous-step", place, message, "Reword one.", other=places[taken]))
        self._add_verdicts(model)
        situations = [each for each in self.meanings if isinstance(each, Situation)]
        self._steps = dict(zip(situations, model.situations, strict=True))
        for situation in situations:
            try:
                self._spell_out(situation, ())
            except InputError as error:
                findings += [replace(each, message=f"{each.message}, in {model.id}") for each in error.findings]
        if findings:
            raise InputError(*findings)

    def _declared(self, model: Model) -> Iterator[tuple[Meaning, Place]]:
        for action in model.actions:
            yield Act(action.says, action), action.place
        for indication in model.indications:
            place = next(iter(indication.record.reads)).place if indication.reads else Place("")
            yield from ((See(words, indication, value), place) for value, words in indication.reads.items())
        for situation in model.situations:
            yield Situation(situation.says), next(iter(situation.says.values())).place
        names = [rule.id for rule in model.timers]
        for number, rule in enumerate(model.timers):
            name = rule.id if names.count(rule.id) == 1 else f"{rule.id} {names[: number + 1].count(rule.id)}"
            yield Expire(phrase(phrases.EXPIRE, self.languages, x={"": name}), number), rule.record.id.place

    def _add_verdicts(self, model: Model) -> None:
        self.verdict("allowed", {})
        self.verdict("refused", {})
        self.verdict("impossible", {})
        for rule in (rule for action in model.actions for rule in action.rules):
            for condition in rule.requires:
                self.verdict("refused-for", condition.says).conditions.append(condition)
        for duty in model.all_duties():
            kinds = {None: ["breach"], "at-once": ["breach", "omission"], "by-the-end": ["omission", *OWED]}
            for kind in kinds[duty.due]:
                self.verdict(kind, duty.to).about.add(duty)
        for each in model.properties:
            self.verdict("hazard", each.hazard).about.add(each)
        for design in model.design:
            for condition in design.requires:
                for kind in ("design-met", "design-broken"):
                    verdict = self.verdict(kind, condition.says)
                    verdict.about.add(design)
                    verdict.conditions.append(condition)

    def verdict(self, kind: str, subject: Text) -> Verdict:
        """Whatever is worded alike shares one verdict."""
        key = (kind, *list(subject.values())[:1])
        if key not in self._verdicts:
            verdict = self._verdicts[key] = Verdict(
                phrase(phrases.VERDICTS[kind], self.languages, x=subject), kind, subject
            )
            self.book.add(verdict.words, verdict)
            self.meanings.append(verdict)
        return self._verdicts[key]

    def _spell_out(self, situation: Situation, within: tuple[Situation, ...]) -> None:
        if situation.steps:
            return
        steps: list[Act | Wait | Expire] = []
        for sentence in self._steps[situation].steps:
            meaning = self.meaning(sentence, sentence.place)
            if isinstance(meaning, Situation):
                if meaning is situation or meaning in within:
                    raise refuse("circular", sentence.place, "this situation ends up including itself")
                self._spell_out(meaning, (*within, situation))
                steps += meaning.steps
            elif isinstance(meaning, Act | Wait | Expire):
                steps.append(meaning)
            else:
                raise refuse("wrong-keyword", sentence.place, "a situation holds actions and events, not observations")
            if len(steps) > 1000:
                raise refuse("limit", sentence.place, "the situation is over the limit of 1,000 steps")
        situation.steps.extend(steps)

    def find(self, sentence: str) -> Meaning | None:
        if meaning := self.book.find(sentence):
            return meaning
        languages = self.languages
        for _, (holds,) in phrases.matches(sentence, languages, phrases.JOURNAL):
            return Journal(phrase(phrases.JOURNAL, languages, x={"": holds}), holds)
        for key, (time,) in phrases.matches(
            sentence, languages, phrases.PRESCRIBED_WAIT, phrases.WAIT, phrases.WAIT_ONE
        ):
            with suppress(ValueError):
                return waiting(parse_duration(time, languages), key == phrases.PRESCRIBED_WAIT.key, languages)
        return flow_in(sentence, languages)

    def meaning(self, sentence: str, place: Place) -> Meaning:
        if meaning := self.find(sentence):
            return meaning
        words = set(plain(sentence).casefold().split())
        flows = [
            words.replace("$x", "...")
            for text in phrases.FLOW.values()
            for words in self.languages.step(text.key).values()
        ]
        likely = sorted([*self.book.exact, *flows], key=lambda known: len(words ^ set(known.casefold().split())))[:40]
        hint = nearest(plain(sentence), likely)
        raise refuse("unknown-step", place, "unknown step", hint if hint.startswith("Did") else "See: bivio steps")
