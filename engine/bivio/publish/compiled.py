"""A model, its scenarios and its checklists as JSON for the browser. site/browser/types.d.ts gives the shape."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from bivio.model.plant_model import Action, Duty, Effect, Property, Provision, Rule
from bivio.model.wording import Text, capital, say, translated
from bivio.procedures.sheet import Item, Sheet
from bivio.publish.addresses import anchor
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.installation import Installation
from bivio.scenarios.vocabulary import Act, See, Wait

Json = dict[str, Any]


class Compiler:
    def __init__(self, installation: Installation, language: str) -> None:
        self.model, self.language = installation.model, language
        self.numbers = {action: number for number, action in enumerate(self.model.actions)}

    def say(self, text: Text | None) -> str:
        mark = f" [{next(iter(text))}]" if text and not translated(text, self.language) else ""
        return say(text, self.language) + mark

    def plant(self, cases: Iterable[tuple[str, Text, Case]]) -> Json:
        """Each script comes with its id on the page and the title of its procedure."""
        model = self.model
        return {
            "slots": [
                {"name": slot.name, "kind": slot.kind, "initial": slot.initial}
                | ({"term": slot.term, "rules": list(map(self.provision, slot.rules))} if slot.rules else {})
                for slot in model.slots
            ],
            "actions": list(map(self.action, model.actions)),
            **{
                name: list(map(self.provision, getattr(model, name)))
                for name in ("automatic", "timers", "duties", "properties")
            },
            "indications": [
                {
                    "id": each.id,
                    "device": each.device,
                    "name": self.say(each.name),
                    "hidden": each.record.hidden,
                    "term": each.term,
                    "states": [
                        [value, self.say(each.reads.get(value)), each.looks.get(value, "")]
                        for value in {**each.reads, **each.looks}
                    ],
                }
                for each in model.indications
            ],
            "devices": [
                {
                    "id": each.id,
                    "name": self.say(each.name),
                    "group": each.group,
                    "place": self.say(model.places.get(each.place or "")),
                }
                for each in sorted(model.devices.values(), key=lambda it: [*model.places, None].index(it.place))
            ],
            "scenarios": [self.case(*each) for each in cases],
        }

    def provision(self, provision: Provision) -> Json:
        made: Json = {
            "id": anchor(provision.id),
            "says": self.say(provision.says),
            "cites": provision.basis.cites,
            "when": provision.when,
            "requires": [
                {"says": self.say(each.says), "that": each.that, "bypass": each.bypass} for each in provision.requires
            ],
        }
        if isinstance(provision, Rule):
            made |= {
                "effects": _effects(provision.effects),
                "after": provision.after,
                "cases": provision.cases,
                "logs": self.say(provision.logs),
            }
        if isinstance(provision, Duty):
            made |= {"to": self.say(provision.to), "due": provision.due, "roles": provision.roles}
        if isinstance(provision, Property):
            made["hazard"] = self.say(provision.hazard)
        return made

    def action(self, action: Action) -> Json:
        return {
            "control": action.id.partition(":")[0],
            "device": action.device,
            "says": self.say(action.says),
            "role": action.role,
            "who": self.say(self.model.roles[action.role].name) if action.role else "",
            "hidden": action.hidden,
            "choice": self.say(action.choice),
            "form": self.say(action.form.text) if action.form else "",
            "possible": action.possible,
            "effects": _effects(action.effects),
            "rules": list(map(self.provision, action.rules)),
            "duties": list(map(self.provision, action.duties)),
        }

    def case(self, name: str, procedure: Text, case: Case) -> Json:
        scenario = case.scenario
        return {
            "id": name,
            "procedure": self.say(procedure),
            "title": self.say(scenario.title),
            "kind": "mistake" if scenario.is_mistake else "demonstration" if scenario.is_demonstration else "procedure",
            "lead": case.opening.lead,
            "lines": list(map(self.line, case.lines)),
        }

    def line(self, line: CaseStep) -> Json:
        meaning = line.meaning
        events = [
            ["do", self.numbers[step.action]]
            if isinstance(step, Act)
            else ["wait", step.seconds]
            if isinstance(step, Wait)
            else ["expire", step.timer]
            for step in line.events
        ]
        made: Json = {
            "kind": line.kind,
            "says": capital(self.say(meaning.words)),
            "events": events,
            "blanks": line.blanks,
        }
        if isinstance(meaning, See):
            made |= {
                "term": meaning.indication.term,
                "value": meaning.value,
                "hidden": meaning.indication.record.hidden,
            }
        return made


def _effects(effects: Iterable[Effect]) -> list[Any]:
    return [[effect.slot, effect.value] for effect in effects]


def checklist_data(name: str, title: Text, sheet: Sheet, language: str) -> Json:
    """What a run needs, in the browser or the terminal."""
    model = sheet.model

    def seal(device: str) -> str:
        return model.devices[device].label if device in model.devices else device

    def said(lines: Iterable[CaseStep]) -> list[str]:
        return [capital(say(line.meaning.words, language)) for line in lines]

    def item(each: Item) -> Json:
        role, form = (each.action.role, each.action.form) if each.action else (None, None)
        blanks = [
            {"id": key, "name": say(it.name, language), "optional": it.optional}
            for key, it in (form.blanks if form else {}).items()
        ]
        return {
            "kind": each.kind,
            "role": say(model.roles[role].name, language) if role else "",
            "text": "" if each.kind == "ask" else capital(say(each.words, language)),
            "options": [
                {"text": "; ".join(said(option.sights)), "to": option.leads_to.number} for option in each.options
            ],
            "outstanding": said(each.outstanding),
            "seals": {seal(device): broken for device, broken in each.seals.items()},
            "form": form and {"name": say(form.name, language), "text": say(form.text, language), "blanks": blanks},
        }

    return {
        "id": name,
        "revision": sheet.revision,
        "title": say(title, language),
        "plant": say(model.plant.name, language),
        "editions": [installation.model.edition.id for installation in sheet.installations],
        "brokenSeals": list(map(seal, sheet.broken_seals)),
        "items": list(map(item, sheet.items)),
    }
