"""The slips that can be made in a plant's wiring, table and times. Each follows from what a wire `takes`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher
from typing import Any, NamedTuple

from bivio.findings import Place
from bivio.model import wiring
from bivio.model.build import build_model
from bivio.model.plant_model import Model
from bivio.model.wording import say
from bivio.rulebook.book import Rulebook, look_up, spelt
from bivio.rulebook.dates import say_duration
from bivio.rulebook.expression import Syntax, parse
from bivio.rulebook.records import plants
from bivio.rulebook.scalar import Scalar
from bivio.scenarios.installation import Installation

_CUT = 60  # minutes become seconds


class Slip(NamedTuple):
    place: Place
    kind: str  # drop, swap, flip, cut or force
    subject: str  # tells it from the other slips of its kind in one wire
    change: str
    setting: Any  # what the wire is given instead; for a rule's own `after`, the seconds
    devices: tuple[str, ...] = ()  # those that it takes away or brings in


@dataclass(eq=False)
class Miswiring:
    """One slip at one written place, made in each plant and edition that uses the place."""

    device: str
    wire: str  # or the id of the rule whose `after` is cut
    written: bool  # otherwise the plant leaves the wire to its default
    ground: bool
    redundant: str = ""
    mark: Place | None = None  # where that reason is written
    targets: dict[Installation, Slip] = field(default_factory=dict)

    @property
    def slip(self) -> Slip:
        return next(iter(self.targets.values()))

    @property
    def place(self) -> Place:
        return self.slip.place

    @property
    def name(self) -> str:
        return f"{self.device}.{self.wire}" if self.device else self.wire

    @property
    def change(self) -> str:
        return self.slip.change

    def model(self, book: Rulebook, installation: Installation) -> Model:
        """Raises InputError if the plant cannot be built this way."""
        slip, plant, edition = self.targets[installation], installation.model.plant, installation.model.edition
        if isinstance(slip.setting, int):
            model = build_model(book, plant, edition)
            for rule in model.timers:
                if rule.device == self.device and rule.record.id == self.wire:
                    rule.after = slip.setting
            return model
        name, wire = (Scalar.at(each, slip.place) for each in (self.device, self.wire))
        amendment = plants.Device.model_construct(id=name, wiring={wire: slip.setting})
        last = plants.Part.model_construct(of=plant.id, table=(amendment,))
        return build_model(replace(book, parts=[*book.parts, last]), plant, edition)


def miswirings_of(book: Rulebook, installations: Sequence[Installation]) -> list[Miswiring]:
    found: dict[tuple[Place, str, str, str, str], Miswiring] = {}
    for installation in installations:
        model, edition = installation.model, installation.model.edition.id
        fittings = wiring.fittings(wiring.sections_of(book, model.plant, edition), edition)
        for device, wire, written, slip in (*_Slips(model).of_wires(fittings), *_of_timers(model)):
            key = (slip.place, device, wire, slip.kind, slip.subject)
            mutant = found.setdefault(key, Miswiring(device, wire, written, model.on_the_ground(device)))
            mutant.targets[installation] = slip
            marks = fittings[device].record.redundant if device in fittings else {}
            if isinstance(slip.setting, int):
                record = next(it.record for it in model.timers if (it.device, it.record.id) == (device, wire))
                marks, wire = getattr(record, "redundant", {}), "after"
            for name, why in marks.items():
                if spelt(name, [wire]):
                    mutant.redundant, mutant.mark = say(why, "en"), name.place
    return [found[key] for key in sorted(found)]


def _cut(seconds: int) -> tuple[int, str]:
    less = max(1, seconds // _CUT)
    return less, f"{say_duration(seconds, 'en')} cut to {say_duration(less, 'en')}"


def _of_timers(model: Model) -> Iterator[tuple[str, str, bool, Slip]]:
    for rule in model.timers:
        after: Scalar = getattr(rule.record, "after")  # noqa: B009
        if rule.after > 1 and not (rule.device and after in model.devices[rule.device].equipment.wiring):
            less, change = _cut(rule.after)
            yield rule.device, str(rule.record.id), True, Slip(after.place, "cut", "", change, less)


def _nodes(node: Syntax) -> Iterator[Syntax]:
    yield node
    for part in node.parts:
        yield from _nodes(part)


class _Slips:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.slots = {slot.name: set(slot.values) for slot in model.slots}
        self.order = {name: number for number, name in enumerate(model.devices)}
        self.of_type: dict[str, list[str]] = {}
        for name, device in model.devices.items():
            self.of_type.setdefault(device.equipment.id, []).append(name)

    def of_wires(self, fittings: dict[str, wiring.Fitting]) -> Iterator[tuple[str, str, bool, Slip]]:
        for device, fitting in fittings.items():
            equipment = self.model.devices[device].equipment
            # The track gives a device of the ground the wires that its author does not.
            settings = fitting.record.wiring if equipment.ground else wiring.settings_of(fitting.record, equipment)
            for name, setting in settings.items():
                wire = look_up(name, dict(equipment.wiring.items()), "wire")
                written = setting is not wire.default
                if written or wire.takes in ("duration", "condition"):
                    for slip in self.of_wire(str(device), wire, setting, written):
                        placed = slip if written else slip._replace(place=fitting.record.id.place)
                        yield str(device), str(name), written, placed

    def of_wire(self, device: str, wire: plants.Wire, setting: Any, written: bool) -> Iterator[Slip]:
        if setting in ("none", ""):
            return
        match wire.takes:
            case "device":
                if wire.default is not None:
                    yield _dropped(setting, Scalar.at("none", setting.place))
                if other := self.sibling(setting, [device]):
                    yield _swapped(setting, other, other)
            case "devices":
                listed = setting if isinstance(setting, list) else [setting]
                for name in listed:
                    yield _dropped(name, [each for each in listed if each != name])
                    if other := self.sibling(name, [device, *listed]):
                        yield _swapped(name, other, [other if each == name else each for each in listed])
            case "positions":
                yield from self.of_positions(device, wire, setting)
            case "duration" if (seconds := wiring.seconds(setting, self.model.languages)) > 1:
                less, change = _cut(seconds)
                yield Slip(setting.place, "cut", "", change, Scalar.at(say_duration(less, "en"), setting.place))
            case "condition":
                if setting.casefold() != "true":
                    yield Slip(setting.place, "force", "", "made true for good", Scalar.at("true", setting.place))
                if written and wire.default not in (None, "true", setting):
                    yield Slip(setting.place, "drop", "", "left unwired", wire.default)
                yield from self.within(device, setting) if written else ()
            case "value":
                if len(wire.values) == 2 and spelt(setting, wire.values):
                    lie = _other(setting, wire.values)
                    yield Slip(setting.place, "flip", "", f"{setting} flipped to {lie}", lie)
                yield from self.within(device, setting)

    def of_positions(self, device: str, wire: plants.Wire, setting: dict[Scalar, Scalar]) -> Iterator[Slip]:
        for name, lie in setting.items():
            yield _dropped(name, {each: it for each, it in setting.items() if each != name})
            if other := self.sibling(name, [device, *setting]):
                yield _swapped(name, other, {other if each == name else each: it for each, it in setting.items()})
            own = (slot.values for slot in self.model.slots if slot.name.rpartition(".")[0] == name)
            values: Sequence[object] = wire.values or next((each for each in own if lie in each), tuple[object, ...]())
            if values[1:]:
                wrong = _other(lie, list(map(str, values)))
                yield Slip(lie.place, "flip", name, f"{name} flipped to {wrong}", setting | {name: wrong}, (name,))

    def within(self, device: str, text: Scalar) -> Iterator[Slip]:
        """The devices that an expression names, and the positions that it compares them with."""

        def with_words(start: int, end: int, words: str) -> Scalar:
            return Scalar.at(text[:start] + words + text[end:], text.place)

        nodes = list(_nodes(parse(text)))
        loops = {node.word for node in nodes if node.kind == "for"}
        reads = [(it.parts[0], it.word) for it in nodes if it.kind == "attribute" and it.parts[0].kind == "name"]
        for name, member in reads:
            if name.word not in loops:
                word = Scalar.at(name.word, text.place)
                taken = [device, *(each.word for each, read in reads if read == member)]
                if other := self.sibling(word, taken, member):
                    slip = _swapped(word, other, with_words(name.start, name.end, other))
                    yield slip._replace(subject=str(name.start), change=f"{word}.{member} swapped for {other}.{member}")
        for node in nodes:
            if node.kind in ("==", "!="):
                words = text[node.start : node.end]
                flipped = words.replace(node.kind, "!=" if node.kind == "==" else "==", 1)
                named = tuple(name.word for name, _ in reads if node.start <= name.start < node.end)
                setting = with_words(node.start, node.end, flipped)
                yield Slip(text.place, "flip", str(node.start), f"{words} flipped", setting, named)

    def sibling(self, name: Scalar, taken: Sequence[str], member: str = "") -> Scalar | None:
        """The device of the same type that is likeliest to be written by mistake: by its name, then by its place."""
        known = spelt(name, self.model.devices)
        if known is None:
            return None
        unwanted = {each.casefold() for each in (known, *taken)}
        others = [
            each
            for each in self.of_type[self.model.devices[known].equipment.id]
            if each.casefold() not in unwanted
            and self.slots.get(f"{known}.{member}", set()) <= self.slots.get(f"{each}.{member}", set())
        ]
        near = sorted(others, key=lambda each: abs(self.order[each] - self.order[known]))[:8]
        best = max(near, key=lambda each: SequenceMatcher(None, known, each).ratio(), default=None)
        return Scalar.at(best, name.place) if best else None


def _other(value: Scalar, values: Sequence[str]) -> Scalar:
    return Scalar.at(next(each for each in values if each.casefold() != value.casefold()), value.place)


def _dropped(name: Scalar, setting: Any) -> Slip:
    return Slip(name.place, "drop", name, f"{name} dropped", setting, (name,))


def _swapped(name: Scalar, other: Scalar, setting: Any) -> Slip:
    return Slip(name.place, "swap", name, f"{name} swapped for {other}", setting, (name, other))
