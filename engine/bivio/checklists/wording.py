"""How a line reads on a checklist: short, and with a blank wherever it depends on a choice."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable, Mapping
from itertools import combinations as pairs
from itertools import takewhile
from typing import NamedTuple, TypeVar

from bivio.checklists.checklist import Item
from bivio.checklists.line import Line
from bivio.model.plant_model import Brief
from bivio.model.wording import phrase, reworded, say, shown
from bivio.rulebook.languages import SHIPPED, Languages
from bivio.scenarios import phrases
from bivio.scenarios.case import CaseStep
from bivio.scenarios.choices import Choices
from bivio.scenarios.vocabulary import Act, See, Verdict

T = TypeVar("T")
_SPELT_OUT = 36  # letters: with more, a blank shows the choice's name in place of all its values


def brief(step: CaseStep) -> Brief:
    """As its equipment words it for a checklist. Failing that, the step's own sentence stands."""
    meaning, languages, made = step.meaning, step.languages, None
    if isinstance(meaning, Act):
        made = meaning.action.order
    elif isinstance(meaning, See):
        made = meaning.indication.briefs.get(meaning.value)
    elif step.verdict in ("allowed", "refused", "refused-for"):
        made = Brief(phrase(phrases.APPARATUS, languages), phrase(phrases.ALLOWS[step.verdict == "allowed"], languages))
    elif isinstance(meaning, Verdict) and meaning.kind == "left":
        made = Brief(phrase(phrases.VERDICTS["outstanding"], languages, x=meaning.subject))
    if made and made.state:
        return Brief(reworded(made.thing, languages.bare), made.state)
    return made or Brief(meaning.words)


def subject_of(item: Item) -> Line | None:
    """An answer whose thing is what every answer to the item's question speaks of."""
    briefs = [(n, brief(step)) for way in item.ways for line in way.sights[:1] for n, step in line.under.items()]
    things = {n: each.thing for n, each in briefs}
    if not briefs or not all(each.state and each.thing == things[n] for n, each in briefs):
        return None
    return Line([step for way in item.ways for step in way.sights[0].steps])


def deciding(choices: Choices, values: Mapping[int, Hashable]) -> list[int]:
    """The numbers of the choices that must be known to tell which of the values holds."""
    picks, every = choices.combinations, range(len(choices.each))
    unlike = [{n for n in every if picks[a][n] != picks[b][n]} for a, b in pairs(values, 2) if values[a] != values[b]]
    needed: set[int] = set()
    for differing in sorted(unlike, key=len):
        needed |= set() if needed & differing else {min(differing)}
    return sorted(needed)


def labelled(choices: Choices, among: Iterable[int], chosen: Iterable[int], language: str) -> str:
    """Names some combinations, by only the choices that tell them from the others."""
    numbers = sorted(chosen)
    needed = deciding(choices, {n: n in numbers for n in among})
    names = (" + ".join(say(choices.labels(n)[each][1], language) for each in needed) for n in numbers)
    return ", ".join(dict.fromkeys(names))


class Alternative(NamedTuple):
    combinations: list[int]
    label: str  # empty where the words hold the choice's own value
    words: list[str | Blank]


class Blank(NamedTuple):
    name: str
    alternatives: list[Alternative]


def with_blanks(
    texts: Mapping[int, str], choices: Choices, language: str, languages: Languages = SHIPPED
) -> list[str | Blank]:
    """One wording for all the choices: what they share, and a blank for each part that differs."""
    marked, blanks = dict(texts), {}
    for number, choice in enumerate(choices.each if len(set(texts.values())) > 1 else ()):
        mark, labels = f"\0{number}\0", {n: say(choices.labels(n)[number][1], language) for n in texts}
        tried = {n: re.sub(rf"(?<![\w\0-]){re.escape(labels[n])}(?![\w\0-])", mark, marked[n]) for n in texts}
        if len(set(tried.values())) < len(set(marked.values())):
            marked, name = tried, languages.bare(say(choice.name, language))
            name *= len(" / ".join(set(labels.values()))) > _SPELT_OUT
            blanks[str(number)] = Blank(
                name, [Alternative(ns, "", [it]) for it, ns in _by(labels.__getitem__, texts).items()]
            )

    def pieces(words: Iterable[str]) -> list[str | Blank]:
        parts = "".join(words).split("\0")
        return [_after(parts[n - 1], blanks[it]) if n % 2 else it for n, it in enumerate(parts) if it]

    split = _by(lambda n: tuple(re.split("( )", marked[n])), texts)
    first = next(iter(split))
    if len(split) == 1:
        return pieces(first)
    most = min(map(len, split)) - 1
    start = min(most, _shared(split))
    start *= bool(languages.bare("".join(first[:start])))  # an article stays with its noun
    end = min(most - start, _shared(each[::-1] for each in split))
    alternatives, wordings = [], {"".join(words[start : len(words) - end]) for words in split}
    for words, numbers in split.items():
        own, label = words[start : len(words) - end], labelled(choices, texts, numbers, language)
        lead = shown(phrase(phrases.FOR, languages), language)
        if label in wordings:  # "for reverse: normal" would be a riddle
            choice = choices.each[deciding(choices, texts)[0]]
            lead = languages.bare(say(choice.name, language))
        label = "" if label in own else f"{lead} {label}"
        alternatives.append(Alternative(numbers, label, pieces(own)))
    return [*pieces(first[:start]), Blank("", alternatives), *pieces(first[len(first) - end :])]


def as_an_answer(pieces: list[str | Blank], choices: Choices, language: str, languages: Languages) -> list[str | Blank]:
    """Bare values with a stroke between would read as "either", so each says which choice it answers."""
    if len(pieces) != 1 or not isinstance(blank := pieces[0], Blank) or any(it.label for it in blank.alternatives):
        return pieces
    values = {number: n for n, each in enumerate(blank.alternatives) for number in each.combinations}
    lead = languages.bare(say(choices.each[deciding(choices, values)[0]].name, language))
    labels = (f"{lead} {labelled(choices, values, it.combinations, language)}" for it in blank.alternatives)
    return [Blank(blank.name, [it._replace(label=label) for it, label in zip(blank.alternatives, labels, strict=True)])]


def _after(words: str, blank: Blank) -> Blank:
    """So that "route" is not followed by a blank named "route of the train"."""
    noun, _, rest = blank.name.partition(" ")
    repeats = noun and re.search(rf"(?i)\b{re.escape(noun)} $", words)
    return blank._replace(name=rest or "…") if repeats else blank


def _by(key: Callable[[int], T], numbers: Iterable[int]) -> dict[T, list[int]]:
    found: dict[T, list[int]] = {}
    for number in numbers:
        found.setdefault(key(number), []).append(number)
    return found


def _shared(sequences: Iterable[tuple[str, ...]]) -> int:
    return len(list(takewhile(lambda words: len(set(words)) == 1, zip(*sequences, strict=False))))
