"""The steps of a feature that is not modelled. They make a checklist, and do nothing to any plant."""

from __future__ import annotations

from functools import cached_property

from bivio.features.feature import Feature, Step
from bivio.model.build import build_model
from bivio.model.plant_model import Action, Basis, Indication, Model
from bivio.rulebook.book import ONLY_EDITION, Rulebook
from bivio.rulebook.records import behaviour
from bivio.rulebook.records.plants import Plant
from bivio.rulebook.scalar import Scalar, plain
from bivio.scenarios.installation import Installation, Opening
from bivio.scenarios.vocabulary import Act, Flow, Meaning, See, Situation, Wait

ANYWHERE = "_"


class Anywhere:
    """Stands in for the plant of a checklist that names none. It has nothing, and bears the rulebook's title."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        plant = Plant.model_construct(id=Scalar(ANYWHERE), name=book.settings.title)
        self.opening = Opening(plant.name, plant, (ONLY_EDITION,), stated=False)

    @cached_property
    def installation(self) -> Installation:
        return Installation(build_model(self.book, self.opening.plant, ONLY_EDITION))


class PlainWords:
    """Steps that read alike are one step. Those that differ at the same point are the answers to one question."""

    def __init__(self, feature: Feature, anywhere: Anywhere) -> None:
        self.language, self.anywhere = feature.language, anywhere
        self._acts: dict[tuple[Installation, str], Act] = {}
        self._subjects: dict[int, Indication] = {}

    def meaning(self, step: Step, installation: Installation, seen: int) -> Meaning:
        """`seen` counts the observations since the last action."""
        if isinstance(built_in := installation.vocabulary.find(step.text), Flow | Wait):
            return built_in
        words, key = {self.language: step.text}, plain(step.text).casefold().rstrip(".")
        if step.kind == "given":
            return Situation(words)
        if step.kind == "then":
            if seen not in self._subjects:
                record = behaviour.Indication.model_construct(reads={})
                self._subjects[seen] = Indication(str(seen), "", record, None, False, {}, {}, {})
            return See(words, self._subjects[seen], key)
        action = Action(key, "", step.place, words, Basis(), role=_role(key, installation.model))
        return self._acts.setdefault((installation, key), Act(words, action))


def _role(sentence: str, model: Model) -> str:
    """The one that the sentence starts with, if any."""
    names = [(plain(name).casefold(), str(it.id)) for it in model.roles.values() for name in it.name.values()]
    return max((each for each in names if sentence.startswith(f"{each[0]} ")), default=("", ""))[1]
