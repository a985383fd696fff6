"""Slips in a feature that would run, and yet not be what its author meant."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from difflib import get_close_matches

from bivio.checklists.checklist import Checklist
from bivio.features.feature import MARKDOWN, NOT_MODELLED, Feature, Group, Scenario
from bivio.findings import Finding, Place, nearest
from bivio.rulebook.scalar import plain
from bivio.scenarios.case import Case
from bivio.scenarios.installation import Installations
from bivio.scenarios.vocabulary import Flow

_TAGS = ("mistake", "apparatus", "design", "reconstruction")
_LATER_TAGS = ("phase", "called", NOT_MODELLED, MARKDOWN)  # format 1 files may use their like for other ends


def _warning(code: str, place: Place, message: str, hint: str = "") -> Finding:
    return Finding(code, place, message, hint, "warning")


def slips_in(feature: Feature, cases: list[Case], installations: Installations, whole: bool) -> Iterator[Finding]:
    """`whole` says that `cases` holds every scenario."""
    vocabularies = {case.installation.vocabulary for case in cases}
    for line, place in feature.prose:
        for sentence in (line, line.partition(" ")[2]):  # a known step behind one stray word, or none
            if installations.is_opening(sentence) or any(each.find(sentence) for each in vocabularies):
                message = "this step would be read as description, and never run"
                yield Finding("stray-line", place, message, "Start it with Given, When or Then.")
    groups = dict.fromkeys(each.group for each in feature.scenarios if each.group)
    titled: list[Feature | Group | Scenario] = [feature, *groups, *feature.scenarios]
    for tag in dict.fromkeys(tag for scenario in feature.scenarios for tag in scenario.tags):
        tagged = next(each for each in titled if tag in each.tags)
        if tag not in (*_TAGS, *_LATER_TAGS) and (meant := get_close_matches(tag.lower(), _TAGS + _LATER_TAGS, 1, 0.8)):
            message, hint = f'unknown tag "@{tag}"', f"Did you mean: @{meant[0]}"
            yield Finding("unknown-name", tagged.place, message, hint, "error" if meant[0] in _TAGS else "warning")
        elif tag in _LATER_TAGS and not isinstance(tagged, Group if tag == "phase" else Feature):
            yield _warning(
                "stray-tag", tagged.place, f"@{tag} counts only on a {'Rule' if tag == 'phase' else 'Feature'}"
            )
    owed = {duty.id for case in cases for duty in case.installation.model.duties}
    for name in (each for each in feature.settles if whole and each not in owed):
        yield _warning("unknown-name", name.place, f'no duty "{name}" can be owed here', nearest(name, owed))
    languages = installations.book.settings.languages
    titled = [feature, *feature.phases, *feature.scenarios]
    for each in titled:
        for what, text in (("Title", each.title), ("Note", each.note)):
            for language in (it for it in languages if text and it not in text):
                yield _warning("untranslated", each.place, f'this has no "{what} ({language}):" line')
    yield from _choices(cases, languages) if whole else ()
    yield from () if feature.modelled else _taken_for_words(cases, installations)
    for case in cases if feature.phases else ():
        scenario = case.scenario
        if step := next(
            (it for it in case.lines[: max(0, scenario.background - case.opening.stated)] if it.kind != "given"), None
        ):
            message = "every phase would start with this step"
            yield Finding("checklist", step.step.place, message, "Move it to the Background of its own phase.")
        spoken = installations.book.languages.each
        for code, title in scenario.title.items() if scenario.is_mistake else ():
            forms = spoken[code].listed("prohibitions") if code in spoken else []
            if forms and not any(each.prohibits(title) for each in spoken.values()):
                hint = f'Word it as "{forms[0].replace("*", "...").capitalize()}"'
                yield _warning("caution", scenario.place, "a caution reads as a prohibition", hint)


def _taken_for_words(cases: list[Case], installations: Installations) -> Iterator[Finding]:
    """Any sentence will do in plain words, so a slip in a plant's name or a built-in step would pass unseen."""
    plants = [str(name) for plant in installations.book.plants.values() for name in plant.name.values()]
    for case in {case.scenario: case for case in cases}.values():
        first = case.scenario.steps[0]
        if not case.opening.stated and (meant := get_close_matches(first.text, plants, 1, 0.8)):
            yield _warning("unknown-name", first.place, "this names no plant", f"Did you mean: {meant[0]}")
        for step in (line.step for line in case.lines if not line.flow):
            words = plain(step.text).replace('"', "").rstrip(".").split()
            tries = [" ".join(words), *(f'{" ".join(words[:n])} "{" ".join(words[n:])}"' for n in range(1, len(words)))]
            if flow := next((it for it in tries if isinstance(case.installation.vocabulary.find(it), Flow)), None):
                message = "this would be shown as it stands, and lead nowhere"
                yield _warning("unknown-step", step.place, message, f"Did you mean: {flow}")


def _choices(cases: list[Case], languages: Sequence[str]) -> Iterator[Finding]:
    first = next((case for case in cases if case.choices.each), None)
    if not first:
        return
    tested = {first.choices.combinations[case.combination] for case in cases if not case.scenario.is_mistake}
    for number, choice in enumerate(first.choices.each):
        for language in (it for it in languages if it not in choice.name):
            hint = f"After its name, add: ({language}: ...)"
            yield _warning("untranslated", choice.place, f'this choice has no "{language}" name', hint)
        for value, row in enumerate(choice.rows):
            if value not in {each[number] for each in tested}:
                message = f'no scenario applies to "{row[choice.column]}", so it would not be tested'
                yield Finding("choice", choice.place, message)


def slips_of(checklist: Checklist) -> Iterator[Finding]:
    model = checklist.model
    if checklist.phases and not model.way_out and checklist.items[0].cases[0].opening.stated:
        message = f'plant "{model.plant.id}" does not say whom staff tell when a checklist has no answer'
        yield _warning("no-way-out", model.plant.id.place, message, 'Give it a "way_out".')
    for item in checklist.items if checklist.terse else ():
        for beat in item.beats:
            wait = beat.line.wait
            if wait and not (wait.prescribed or beat.expected or (beat is item.beats[-1] and item.asks)):
                hint = (
                    'Add a Then with what they wait for. For a time that the rules prescribe, write "staff wait ...".'
                )
                yield _warning("blind-wait", beat.line.place, "staff would wait with nothing to watch", hint)
