"""The plants of a rulebook, each built once, and the steps that choose one."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from bivio.findings import InputError, Place, nearest, refuse
from bivio.interlocking.engine import Interlocking
from bivio.interlocking.program import Program
from bivio.model.build import build_model
from bivio.model.plant_model import Model
from bivio.model.wording import Text, phrase
from bivio.rulebook.book import Rulebook
from bivio.rulebook.dates import date_text, parse_date
from bivio.rulebook.languages import SHIPPED, Languages
from bivio.rulebook.records.plants import Edition, Plant
from bivio.scenarios import phrases
from bivio.scenarios.vocabulary import Phrasebook, Vocabulary

_DAY = 86400


class Installation:
    """One plant in one edition, ready for scenarios."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.vocabulary = Vocabulary(model)

    @cached_property
    def at_rest(self) -> Interlocking:
        return Interlocking(Program(self.model))


@dataclass(frozen=True)
class Opening:
    """What a scenario's first step means."""

    words: Text
    plant: Plant
    editions: tuple[Edition, ...]
    lead: int = 0  # seconds since the edition began, where a date was given
    stated: bool = True  # a checklist in plain words need name no plant


def edition_name(edition: Edition, languages: Languages = SHIPPED) -> Text:
    return edition.name or phrase(phrases.PLANT["unnamed"], languages, id={"": edition.id})


class Installations:
    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self._built: dict[tuple[str, str], Installation | InputError] = {}
        self._openings = Phrasebook[Opening]()
        for plant in book.plants.values():
            for opening in self.openings(plant):
                if taken := self._openings.add(opening.words, opening):
                    raise refuse(
                        "ambiguous-step", plant.id.place, "two plants have one name", other=taken.plant.id.place
                    )

    def openings(self, plant: Plant) -> list[Opening]:
        """The last is the plant's bare name, which has no editions where there are several to choose from."""
        editions, languages = self.book.editions(plant), self.book.languages
        if len(editions) == 1:
            return [Opening(plant.name, plant, editions)]
        spans = [("edition", editions[n : n + 1]) for n in range(len(editions))]
        spans += [("onward", editions[n:]) for n in range(1, len(editions) - 1)] + [("every", editions)]
        found = []
        for form, span in spans:
            words = phrase(phrases.PLANT[form], languages, plant=plant.name, edition=edition_name(span[0], languages))
            found.append(Opening(words, plant, span))
        return [*found, Opening(plant.name, plant, ())]

    def opening_of(self, model: Model) -> Opening:
        return next(each for each in self.openings(model.plant) if each.editions == (model.edition,))

    def installation(self, plant: Plant, edition: Edition) -> Installation:
        key = (plant.id, edition.id)
        if key not in self._built:
            try:
                self._built[key] = Installation(build_model(self.book, plant, edition))
            except InputError as error:
                self._built[key] = error
        built = self._built[key]
        if isinstance(built, InputError):
            raise built
        return built

    def adopt(self, installation: Installation) -> None:
        """One that was built from the very same records."""
        self._built[installation.model.plant.id, installation.model.edition.id] = installation

    def of(self, plant: Plant) -> list[Installation]:
        return [self.installation(plant, edition) for edition in self.book.editions(plant)]

    def real(self) -> list[Installation]:
        """Every edition of every plant that is not a specimen."""
        return [
            installation for plant in self.book.plants.values() if not plant.specimen for installation in self.of(plant)
        ]

    def built(self) -> list[Installation]:
        return [installation for installation in self._built.values() if isinstance(installation, Installation)]

    def all_built(self) -> bool:
        return len(self.built()) == len(self._built)

    def is_opening(self, sentence: str) -> bool:
        return self._openings.find(sentence) is not None

    def opening(self, sentence: str, place: Place) -> Opening:
        if opening := self._openings.find(sentence):
            if opening.editions:
                return opening
            choices = "; ".join(next(iter(each.words.values())) for each in self.openings(opening.plant)[:-1])
            raise refuse("unknown-step", place, "this plant has several editions", f"Choose from: {choices}")
        if dated := self.dated(sentence):
            return self._on_date(*dated, place)
        hint = nearest(sentence, self._openings.exact)
        raise refuse("unknown-step", place, "unknown step: the first must name a plant", hint)

    def dated(self, sentence: str) -> tuple[Plant, str] | None:
        for _, (name, day) in phrases.matches(
            sentence, self.book.languages, phrases.PLANT["date"], phrases.PLANT["day"]
        ):
            if any(map(str.isdigit, day)) and (named := self._openings.find(name)):
                return named.plant, day
        return None

    def _on_date(self, plant: Plant, text: str, place: Place) -> Opening:
        try:
            day = parse_date(text, self.book.languages)
        except ValueError as error:
            raise refuse("bad-value", place, str(error)) from None
        begun = [edition for edition in self.book.editions(plant) if not edition.since or edition.since <= day]
        if not begun or (begun[-1].until and begun[-1].until < day):
            raise refuse("unknown-value", place, f"no edition of this plant holds on {date_text(day)['en']}")
        edition = begun[-1]
        languages = self.book.languages
        words = phrase(phrases.PLANT["date"], languages, plant=plant.name, date=date_text(day, languages))
        return Opening(words, plant, (edition,), (day - edition.since).days * _DAY if edition.since else 0)
