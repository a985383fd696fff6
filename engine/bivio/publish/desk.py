"""What stands on a desk for each device, told from the kinds of state that its controls set."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from bivio.model.plant_model import Action, Device, Effect, Indication, Model
from bivio.model.wording import Text, capital
from bivio.publish.drawing.artist import lamps_of

Json = dict[str, Any]


class Desk:
    def __init__(self, model: Model, say: Callable[[Text | None], str]) -> None:
        self.model, self.say = model, say
        self.numbers = {action: number for number, action in enumerate(model.actions)}
        self.on_diagram = {indication for _, indication, _ in model.diagram} | set(lamps_of(model).values())
        # A move is one step of a control, whichever role takes it.
        self.moves: dict[str, dict[str, list[Action]]] = {}
        for action in model.actions:
            if action.role:
                name = action.id.removesuffix(f":{action.role}")
                self.moves.setdefault(action.device, {}).setdefault(name, []).append(action)
        self.shown: dict[str, list[Indication]] = {}
        for indication in model.indications:
            if not indication.record.hidden:
                self.shown.setdefault(indication.device, []).append(indication)

    def devices(self) -> list[Json]:
        """In the order of their places. The last, with no id, is the plant itself."""
        places = [*self.model.places, None]
        devices = sorted(self.model.devices.values(), key=lambda it: places.index(it.place))
        return [*(self.device(it) for it in devices if not it.equipment.ground or it.id in self.moves), self.device()]

    def device(self, device: Device | None = None) -> Json:
        key, name = (device.id, self.say(device.name)) if device else ("", "")
        held: dict[int, Json] = {}
        pushes, errands = [], []
        for actions in self.moves.get(key, {}).values():
            action, setting = actions[0], self.setting(actions[0])
            move: Json = {"actions": [self.numbers[it] for it in actions], "label": self.label(action, name)}
            if setting:
                part = held.setdefault(setting.slot, self.holder(action, setting))
                if all(it["to"] != setting.value for it in part.setdefault("moves", [])):
                    if part["kind"] == "lever" and action.choice:
                        move["label"] = capital(self.say(action.choice))
                    part["moves"].append(move | {"to": setting.value})
                    continue
            if (kind := self.gesture(action)) == "push":
                pushes.append({"kind": kind, "moves": [move]})
            else:
                errands.append({"kind": kind, "moves": [move | {"label": self.label(action, "")}]})
        return {
            "id": key,
            "name": self.bare(name),
            "plate": _plate(device, name) if device else "",
            "group": device.group if device else "plant",
            "place": self.say(self.model.places.get(device.place or "")) if device else "",
            "instruments": [*held.values(), *pushes],
            "errands": errands,
            "lamps": [
                {"id": it.id, "caption": self.bare(self.say(it.name) or name)}
                for it in self.shown.get(key, ())
                if (it.looks and (it.name or it not in self.on_diagram)) or (it.name and it.term not in held)
            ],
        }

    def setting(self, action: Action) -> Effect | None:
        """The position in which it leaves a lever or seal of its own device."""
        for effect in () if action.form else action.effects:
            slot = self.model.slots[effect.slot]
            own = slot.name.rpartition(".")[0] == action.device
            if own and slot.kind in ("control", "seal") and isinstance(effect.value, (bool, str)):
                return effect
        return None

    def holder(self, action: Action, setting: Effect) -> Json:
        """A lock is set as something of the world's, which is another device, is given up to it."""
        slots, made = self.model.slots, {"slot": setting.slot}
        if slots[setting.slot].kind == "seal":
            return made | {"kind": "seal"}
        if isinstance(setting.value, str):
            return made | {"kind": "lever"}
        for effect in action.effects:
            other = self.model.devices.get(slots[effect.slot].name.rpartition(".")[0])
            given_up = slots[effect.slot].kind == "world" and effect.value is (not setting.value)
            if other and other.id != action.device and given_up and len(action.effects) == 2:
                return made | {"kind": "lock", "key": self.bare(self.say(other.name))}
        return made | {"kind": "switch"}

    def gesture(self, action: Action) -> str:
        """A button pushed, a form written, work by hand, or a word or look."""
        if action.form:
            return "form"
        effects = action.effects or [effect for rule in action.rules for effect in rule.effects]
        kinds = {self.model.slots[effect.slot].kind for effect in effects}
        sealed = any(it.kind == "seal" and it.name.rpartition(".")[0] == action.device for it in self.model.slots)
        if sealed and not action.effects:
            return "push"
        return "hand" if "world" in kinds else "push" if kinds & {"apparatus", "control"} else "word"

    def label(self, action: Action, beside: str) -> str:
        """Its order, without the name `beside` which it stands. Failing that, its step without the role."""
        if not action.order:
            who = self.say(self.model.roles[action.role or ""].name)
            step = self.say(action.says).removeprefix(f"{who} ")
            return capital(re.sub(rf"^(\w+) {re.escape(beside)}(?= |$)", r"\1", step) if beside else step)
        thing, state = map(self.say, action.order)
        if beside:  # "stabilise at the office panel", on that panel, is "stabilise"
            state = re.sub(rf"(?i)^(\w{{6,}})(?: \w{{1,5}}){{1,2}}[ '’]{re.escape(self.bare(beside))}$", r"\1", state)
        own = beside and thing in (beside, self.model.devices[action.device].label)
        return capital(state if state and own else f"{self.bare(thing)}: {state}" if state else thing)

    def bare(self, name: str) -> str:
        """As a caption has it."""
        bare = self.model.languages.bare(name)
        return bare[0].upper() + bare[1:] if bare != name and re.match(r"[a-z]{3}", bare) else capital(bare)


def _plate(device: Device, name: str) -> str:
    """A device with no label goes by its id, which is engraved only if staff call it that too."""
    spoken = not device.id.islower() and re.search(rf"(?<!\w){re.escape(device.id)}(?!\w)", name)
    return device.label if device.label != device.id or spoken else ""
