"""What a run needs, in the browser or the terminal, as JSON. site/browser/types.d.ts gives the shape."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import Any

from bivio.checklists.checklist import Checklist, Item
from bivio.checklists.line import Line
from bivio.checklists.revision import revision
from bivio.checklists.wording import brief, deciding
from bivio.model.wording import Text, capital, phrase, say
from bivio.rulebook.book import ONLY_EDITION
from bivio.rulebook.languages import Languages
from bivio.rulebook.records.documents import Settings
from bivio.scenarios import phrases
from bivio.scenarios.installation import edition_name
from bivio.scenarios.vocabulary import Wait

Json = dict[str, Any]


def rulebook_name(settings: Settings) -> str:
    """The same in every language, so that a run can be taken up in another."""
    return " ".join(filter(None, [settings.id, say(settings.title, settings.languages[0])]))


def editions_of(checklist: Checklist, language: str) -> str:
    """Their names. A plant that has no editions has none."""
    named = [each.model.edition for each in checklist.editions if each.model.edition is not ONLY_EDITION]
    return ", ".join(say(edition_name(edition, checklist.model.languages), language) for edition in named)


def run_data(name: str, checklist: Checklist, settings: Settings, language: str) -> Json:
    checklists = checklist.with_callees()
    return {
        "id": name,
        "rulebook": rulebook_name(settings),
        "revision": revision(checklist),
        "title": say(checklist.feature.title, language),
        "plant": say(checklist.model.plant.name, language),
        "editions": [each.model.edition.id for each in checklist.editions],
        "edition": editions_of(checklist, language),
        "terse": checklist.terse,
        "modelled": checklist.modelled,
        "checklists": [_Writer(each, checklists, language).data() for each in checklists],
    }


def _starts(blank: str, languages: Languages) -> str:
    """A blank's id says whether it is filled in beforehand: with the time, or as it was last typed."""
    for way in ("now", "carried"):
        if blank.casefold() in map(str.casefold, languages.listed(f"blanks_{way}")):
            return way
    return ""


class _Writer:
    def __init__(self, checklist: Checklist, checklists: list[Checklist], language: str) -> None:
        self.checklist, self.checklists, self.language = checklist, checklists, language
        self.model = checklist.model

    def data(self) -> Json:
        checklist, language = self.checklist, self.language
        return {
            "title": say(checklist.feature.title, language),
            "choices": [
                {"name": capital(say(each.name, language)), "values": [say(it, language) for it in each.labels]}
                for each in checklist.choices.each
            ],
            "combinations": checklist.choices.combinations,
            "offered": sorted(checklist.combinations),
            "start": checklist.start.to.number,
            "brokenSeals": {str(n): list(map(self.seal, names)) for n, names in checklist.broken_seals.items()},
            "items": list(map(self.item, checklist.items)),
        }

    def seal(self, device: str) -> str:
        """Its label, unless another seal has the same."""
        devices = self.model.devices
        if device not in devices:
            return device
        shared = sum(each.label == devices[device].label for each in devices.values()) > 1
        if not self.checklist.terse:
            return devices[device].label
        return say(devices[device].name if shared else devices[device].caption, self.language)

    def item(self, item: Item) -> Json:
        versions = {number: self.version(item, number) for number in sorted(item.combinations)}
        # What is only shown may depend on a choice too.
        shown = {
            n: json.dumps([version, self.said((it for it in item.lines if n in it.under), n)])
            for n, version in versions.items()
        }
        alike: dict[str, Json] = {}
        for number, version in versions.items():
            alike.setdefault(json.dumps(version), version | {"for": []})["for"].append(number)
        return {
            "kind": item.kind,
            "phase": say(item.phase.title, self.language) if item.phase else "",
            "needs": deciding(self.checklist.choices, shown),
            "versions": list(alike.values()),
        }

    def said(self, lines: Iterable[Line], number: int) -> str:
        return "; ".join(capital(say(line.under[number].meaning.words, self.language)) for line in lines)

    def owed(self, lines: list[Line], number: int) -> list[Json]:
        steps = (line.under[number] for line in lines)
        return [{"text": capital(say(brief(it).thing, self.language)), "left": it.verdict == "left"} for it in steps]

    def title(self, item: Item, number: int) -> Text | None:
        """A call is typed in its feature's language, and so is worded afresh."""
        if not (item.line and (callee := item.callees.get(number))):
            return item.title
        return phrase(phrases.FLOW[item.line.first.flow], self.model.languages, x=callee.checklist.feature.title)

    def version(self, item: Item, number: int) -> Json:
        language, callee = self.language, item.callees.get(number)
        action = item.line.actions.get(number) if item.line else None
        form = action.form if action else None
        blanks = [
            {
                "id": key,
                "name": say(it.name, language),
                "optional": it.optional,
                "starts": _starts(key, self.model.languages),
            }
            for key, it in (form.blanks if form else {}).items()
        ]
        wait = item.line.under[number].meaning if item.line else None
        # The record says what was done, in full; a time limit is no part of that.
        done = [beat.line for beat in item.beats if beat.line is item.line or not beat.line.wait]
        return {
            "role": say(self.model.roles[action.role].name, language) if action and action.role else "",
            "text": capital(say(self.title(item, number), language)) or self.said(done or item.checks, number),
            "ways": [
                {
                    "index": index,
                    "text": self.said(way.sights, number),
                    "to": way.to.number,
                    "owed": self.owed(way.owed, number),
                    "endings": way.endings,
                }
                for index, way in enumerate(item.ways)
                if number in way.combinations
            ],
            "outstanding": self.owed(item.outstanding, number),
            "seconds": wait.seconds if isinstance(wait, Wait) else 0,
            "ending": item.ending,
            "callee": callee and [self.checklists.index(callee.checklist), callee.combination],
            "seals": {self.seal(device): broken for device, broken in item.seals.get(number, {}).items()},
            "form": form and {"name": say(form.name, language), "text": say(form.text, language), "blanks": blanks},
        }
