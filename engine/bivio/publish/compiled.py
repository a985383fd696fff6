"""A model and its scenarios as JSON for the browser. site/browser/types.d.ts gives the shape."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from bivio.model.plant_model import Action, Duty, Effect, Property, Provision, Rule
from bivio.model.wording import Text, capital, say, translated
from bivio.publish.addresses import anchor
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.installation import Installation
from bivio.scenarios.vocabulary import Act, See, Wait

Json = dict[str, Any]


class Compiler:
    def __init__(self, installation: Installation, language: str) -> None:
        self.model, self.language = installation.model, language
        self.numbers = {action: number for number, action in enumerate(self.model.actions)}
        self.lines: dict[str, tuple[int, Json]] = {}  # each once, since phases are followed in many scenarios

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
                if not each.equipment.ground
            ],
            "scenarios": [self.case(*each) for each in cases],
            "lines": [line for _, line in self.lines.values()],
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
            "title": ", ".join(
                map(self.say, [scenario.title, *(it for _, it in case.choices.labels(case.combination))])
            ),
            "kind": "mistake" if scenario.is_mistake else "demonstration" if scenario.is_demonstration else "procedure",
            "lead": case.opening.lead,
            "lines": [self.number(self.line(line)) for line in case.lines if line.meaning.words and not line.flow],
        }

    def number(self, line: Json) -> int:
        return self.lines.setdefault(repr(line), (len(self.lines), line))[0]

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
            "phase": self.say(line.phase.title) if line.phase and line.kind != "given" else "",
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
