"""A model and its scenarios as JSON for the browser. site/browser/types.d.ts gives the shape."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from bivio.model.plant_model import Action, Duty, Effect, Property, Provision, Rule
from bivio.model.wording import Text, capital, shown
from bivio.publish import samples
from bivio.publish.addresses import anchor
from bivio.publish.contents import Contents, PlantPages, ProcedurePage
from bivio.publish.desk import Desk
from bivio.publish.run_data import rulebook_name
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.vocabulary import Act, See, Wait

Json = dict[str, Any]


class Compiler:
    def __init__(self, pages: PlantPages, contents: Contents, language: str) -> None:
        self.pages, self.book, self.model, self.language = pages, contents.book, pages.model, language
        self.procedures = list(dict.fromkeys(page for page, _ in pages.cases))
        self.files = {page.procedure.file: number for number, page in enumerate(self.procedures)}
        self.numbers = {action: number for number, action in enumerate(self.model.actions)}
        self.lines: dict[str, tuple[int, Json]] = {}  # each once, since phases are followed in many scenarios
        self._numbered: dict[object, int] = {}

    def say(self, text: Text | None) -> str:
        return shown(text, self.language)

    def plant(self, cases: Iterable[tuple[str, Text, Case]]) -> Json:
        """Each case comes with its id on the page and the title of its procedure."""
        model = self.model
        return {
            "id": model.id,
            "rulebook": rulebook_name(self.book.settings),
            "sources": {name: self.say(source.name) for name, source in self.book.sources.items()},
            "roles": {name: self.say(role.name) for name, role in model.roles.items()},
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
                        [
                            value,
                            self.say(each.reads.get(value)),
                            each.looks.get(value, ""),
                            self.say(each.briefs[value].state) if value in each.briefs else "",
                        ]
                        for value in {**each.reads, **each.looks}
                    ],
                }
                for each in model.indications
            ],
            "devices": Desk(model, self.say).devices(),
            "procedures": [{"id": it.address, "title": self.say(it.feature.title)} for it in self.procedures],
            "scenarios": [self.case(*each) for each in cases],
            "drills": self.drills(),
            "lines": [line for _, line in self.lines.values()],
        }

    def provision(self, provision: Provision) -> Json:
        made: Json = {
            "id": anchor(provision.id),
            "says": self.say(provision.says),
            "cites": [
                [cite.partition(" ")[0], self.say(self.book.citation(cite)[1])] for cite in provision.basis.cites
            ],
            "ground": self.model.on_the_ground(provision.device),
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
            "device": action.device,
            "says": self.say(action.says),
            "role": action.role,
            "hidden": action.hidden,
            "mends": not (action.record or action.hidden),
            "form": self.say(action.form.text) if action.form else "",
            "possible": action.possible,
            "effects": _effects(action.effects),
            "rules": list(map(self.provision, action.rules)),
            "duties": list(map(self.provision, action.duties)),
        }

    def case(self, name: str, procedure: Text, case: Case) -> Json:
        chosen = [self.say(label) for _, label in case.choices.labels(case.combination)]
        names = {"id": name, "procedure": self.say(procedure), "title": self.say(case.scenario.title)}
        return {**names, "chosen": chosen, **self.run(case)}

    def drills(self) -> list[Json]:
        """The right ways that scenarios state, then those under other faults. Each gives staff something to do."""
        stated = [(page, case, case.scenario.title) for page, case in self.pages.cases if case.scenario.is_right_way]
        return [
            self.drill(page, case, ending)
            for page, case, ending in [*stated, *self.pages.other_faults]
            if any(it.kind == "when" and isinstance(it.meaning, Act) and it.meaning.action.role for it in case.lines)
        ]

    def drill(self, page: ProcedurePage, case: Case, ending: Text | None) -> Json:
        chosen = case.choices.labels(case.combination)
        return {
            "procedure": self.files[page.procedure.file],
            "choices": [f"{capital(self.say(name))}: {self.say(value)}" for name, value in chosen],
            "ending": self.say(ending),
            **self.run(case),
        }

    def run(self, case: Case) -> Json:
        told = (line for line in case.lines if line.meaning.words and not line.flow)
        return {"lead": case.opening.lead, "lines": [self.number(it, case) for it in told]}

    def number(self, step: CaseStep, case: Case) -> int:
        key = (step.meaning, step.kind, step.phase, step.step, case.scenario.language)
        if key not in self._numbered:
            line = self.line(step, case)
            self._numbered[key] = self.lines.setdefault(repr(line), (len(self.lines), line))[0]
        return self._numbered[key]

    def line(self, line: CaseStep, case: Case) -> Json:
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
            "says": capital(self.say(samples.words_of(line, case, self.language))),
            "phase": self.say(line.phase.title) if line.phase and line.kind != "given" else "",
            "events": events,
            "blanks": samples.entries(line, case, self.language),
        }
        if line.kind == "when" and line.step.place.file in self.files:
            made["procedure"] = self.files[line.step.place.file]
        if isinstance(meaning, See):
            made |= {
                "term": meaning.indication.term,
                "value": meaning.value,
                "hidden": meaning.indication.record.hidden,
            }
        elif line.kind == "then":  # of the verdicts, staff see only whether the apparatus refuses
            made["hidden"] = line.verdict not in ("allowed", "refused")
        return made


def _effects(effects: Iterable[Effect]) -> list[Any]:
    return [[effect.slot, effect.value] for effect in effects]
