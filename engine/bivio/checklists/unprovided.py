"""The cases that a checklist's readings leave to its way out."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from bivio.checklists.checklist import Checklist, Unprovided
from bivio.checklists.numbering import is_named
from bivio.checklists.symptoms import opening_of
from bivio.findings import Finding, InputError, Place, refuse
from bivio.model.wording import phrase, say
from bivio.rulebook.records.documents import Reading
from bivio.rulebook.scalar import Scalar
from bivio.scenarios import phrases
from bivio.scenarios.case import Case
from bivio.scenarios.run import perform
from bivio.scenarios.vocabulary import Act, See


def _rows(readings: Iterable[Reading]) -> Iterator[tuple[Reading, Scalar, bool]]:
    for reading in readings:
        if listed := reading.unprovided:
            yield from ((reading, sentence, False) for sentence in listed.found)
            yield from ((reading, sentence, True) for sentence in listed.meanwhile)


def unprovided_in(checklist: Checklist, readings: list[Reading]) -> list[Unprovided]:
    """A reading may serve several plants, so a step that this one lacks is passed over."""
    found = []
    general = {key: phrase(text, checklist.model.languages) for key, text in phrases.MEANWHILE.items()}
    for reading, sentence, meanwhile in _rows(readings):
        anyone = next((key for key, text in general.items() if is_named(sentence, text)), None)
        for combination in sorted(checklist.combinations):
            meaning = checklist.installation.vocabulary.find(checklist.choices.fill(sentence, combination))
            where = (str(reading.id), sentence.place, combination, meanwhile)
            if anyone and meanwhile:
                found.append(Unprovided(*where, general[anyone], anyone))
            elif isinstance(meaning, Act) and (meanwhile or meaning.action.hidden):
                found.append(Unprovided(*where, meaning.words, meaning.action))
            elif isinstance(meaning, See) and not meanwhile:
                found.append(Unprovided(*where, meaning.words, meaning))
            elif meaning or anyone:
                fits = "something that happens" if meanwhile else "an observation or a hidden truth"
                raise refuse("wrong-keyword", sentence.place, f"this list takes {fits}")
    return found


def left_to_way_out(checklist: Checklist) -> list[Unprovided]:
    """Each once: its own, and those of the procedures that it leads to."""
    cases = (case for each in checklist.with_callees() for case in each.unprovided)
    return sorted({(say(it.words, "en"), it.meanwhile): it for it in cases}.values(), key=lambda it: it.meanwhile)


def unknown_cases(readings: Iterable[Reading], checklists: list[Checklist]) -> Iterator[Finding]:
    known = {(each.place, each.reading) for checklist in checklists for each in checklist.unprovided}
    for reading, sentence, _ in _rows(readings):
        if (sentence.place, reading.id) not in known:
            message = "no checklist with this reading has this step"
            yield Finding("unknown-step", sentence.place, message, "See: bivio steps")


def answered_cases(checklist: Checklist, cases: list[Case]) -> Iterator[Finding]:
    """Such a case would excuse the loss of the branch that answers it."""
    listed = [each for each in checklist.unprovided if not each.meanwhile]
    told: set[Place] = set()
    for case in (
        it for it in cases if listed and it.installation is checklist.installation and it.scenario.is_right_way
    ):
        plant = case.installation.at_rest.copy()
        actions = [it.action for line in opening_of(case) for it in line.events if isinstance(it, Act)]
        if sum(action.is_fault for action in actions) > 1:
            continue
        try:
            plant.wait(case.opening.lead)
            for step in (step for line in opening_of(case) for step in line.events):
                perform(plant, step)
        except InputError:  # the scenario's own failure
            continue
        for each in (it for it in listed if it.combination == case.combination and it.place not in told):
            seen = each.subject
            if plant.read(seen.indication.term) == seen.value if isinstance(seen, See) else seen in actions:
                told.add(each.place)
                message = f'"{say(each.words, "en")}" is called unprovided for, but this scenario provides for it'
                hint = "Name a narrower case, or give this feature a reading of its own."
                yield Finding("unprovided", case.scenario.place, message, hint, other=each.place)
