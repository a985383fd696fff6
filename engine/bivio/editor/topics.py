"""What the editor tells of a step or a name: its rules and clauses in words, and where it is declared."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from bivio.findings import Place
from bivio.model import terms
from bivio.model.plant_model import Basis, Model, Provision
from bivio.model.wording import Text, capital, say
from bivio.rulebook.book import Rulebook, spelt
from bivio.rulebook.scalar import Scalar
from bivio.scenarios.vocabulary import Act, Expire, Meaning, See, Situation, Verdict

_RULES_TOLD = 8


class Topic(NamedTuple):
    paragraphs: list[str]
    places: list[Place]


class Offer(NamedTuple):
    text: str
    detail: str = ""


class Offers(NamedTuple):
    """What may stand on a line from one letter up to another."""

    start: int
    end: int
    each: list[Offer]


class Teller:
    def __init__(self, book: Rulebook, language: str) -> None:
        self.book, self.language = book, language

    def say(self, text: Text | None) -> str:
        return " ".join(say(text, self.language).split())

    def about(self, name: Scalar, *texts: Text | None, cites: Iterable[str] = ()) -> Topic:
        return Topic([*(capital(self.say(text)) for text in texts if text), *self.clauses(cites)], [name.place])

    def clauses(self, cites: Iterable[str]) -> list[str]:
        book = self.book
        names = dict.fromkeys(filter(None, (spelt(cite, book.clauses) for cite in cites)))
        return [
            f"{self.say(book.sources[name.partition(' ')[0]].name)} {book.clauses[name].key}: "
            f"{self.say(book.clauses[name].says)}"
            for name in names
        ]

    def step(self, meaning: Meaning, model: Model) -> Topic:
        if isinstance(meaning, Act):
            action = meaning.action
            form = [f"{capital(self.say(it.name))}: {self.say(it.text)}" for it in filter(None, [action.form])]
            return Topic([*form, *self.rules([*action.rules, *action.duties], action.basis)], [action.place])
        if isinstance(meaning, See):
            seen = meaning.indication
            device = model.devices.get(seen.device)
            told = self.rules(_deciding(set(terms.slots_in(seen.term)), model), device.basis if device else Basis())
            return Topic(told, [next(iter(seen.record.reads)).place])
        if isinstance(meaning, Verdict):
            refusing = (it for it in model.all_rules() if any(a is b for a in it.requires for b in meaning.conditions))
            about = sorted(meaning.about or refusing, key=lambda each: (each.record.id.place, each.id))
            return Topic(self.rules(about), [each.record.id.place for each in about])
        if isinstance(meaning, Expire):
            return Topic(self.rules([rule := model.timers[meaning.timer]]), [rule.record.id.place])
        if isinstance(meaning, Situation):
            places = [next(iter(it.says.values())).place for it in model.situations if it.says == meaning.words]
            return Topic(["\n".join(f"- {self.say(step.words)}" for step in meaning.steps)], places)
        return Topic([], [])

    def rules(self, provisions: Sequence[Provision], otherwise: Basis | None = None) -> list[str]:
        """Each with its conditions, and then the clauses behind them."""
        every = list({self.say(each.says): each for each in provisions}.values())
        told = [
            "\n".join(
                [
                    f"{type(each.record).__name__} {each.id}: {capital(self.say(each.says))}",
                    *dict.fromkeys(f"- {self.say(condition.says)}" for condition in each.requires),
                ]
            )
            for each in every[:_RULES_TOLD]
        ]
        told += [f"... and {len(every) - _RULES_TOLD} more"] if every[_RULES_TOLD:] else []
        cites = [cite for each in every[:_RULES_TOLD] for cite in each.basis.cites]
        return [*told, *self.clauses(cites or (otherwise.cites if otherwise else ()))]


def _deciding(slots: set[int], model: Model) -> list[Provision]:
    """The rules that derive or set some slots, or that govern an action which sets them."""
    found: list[Provision] = [rule for slot in sorted(slots) for rule in model.slots[slot].rules]
    found += [rule for rule in model.all_rules() if any(each.slot in slots for each in rule.effects)]
    setting = (action for action in model.actions if any(each.slot in slots for each in action.effects))
    return found + [rule for action in setting for rule in action.rules]
