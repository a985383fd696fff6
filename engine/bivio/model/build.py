"""Builds the model of one plant in one edition."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from bivio.findings import Finding, InputError, Place, refuse
from bivio.model import plant_model, wiring
from bivio.model.devices import device_of
from bivio.model.ground import ground_of, lay_ground, legs_in_order
from bivio.model.operands import ANY_NAME, Installed, Typed, Unit, Worded
from bivio.model.provisions import Applier, Owner, target_of
from bivio.model.quantities import MAX_COUNT
from bivio.model.scope import Scope
from bivio.model.steps import Steps
from bivio.model.terms import BOOLEAN, Value
from bivio.model.wording import Text
from bivio.rulebook.book import Rulebook, known_name, look_up, spelt
from bivio.rulebook.records import behaviour, plants
from bivio.rulebook.records.fields import ANY_LANGUAGE
from bivio.rulebook.scalar import Scalar


def build_model(book: Rulebook, plant: plants.Plant, edition: plants.Edition) -> plant_model.Model:
    """Raises InputError with every fault found at the first stage that has any."""
    builder = _Builder(book, plant, edition)
    for stage in (builder.install, builder.declare, builder.derive, builder.govern, builder.draw):
        stage()
        if builder.findings:
            raise InputError(*builder.findings)
    return builder.model


class _Noting:
    """Notes the fault of one record, and goes on to the next."""

    def __init__(self, findings: list[Finding], plant: Place) -> None:
        self.findings, self.plant = findings, plant

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if error is None:
            return False
        if isinstance(error, InputError):
            self.findings += error.findings
        elif isinstance(error, RecursionError):
            self.findings.append(Finding("limit", self.plant, "derived values nest too deeply"))
        return isinstance(error, (InputError, RecursionError))


class _Builder:
    def __init__(self, book: Rulebook, plant: plants.Plant, edition: plants.Edition) -> None:
        lineage = book.lineage(plant)
        sources = {spelt(source, book.sources) or "" for each in lineage for source in each.sources}
        self.book = book
        self.model = plant_model.Model(plant, edition, tuple(sorted(sources)), book.known_roles(), book.languages)
        self.cites = [cite for each in lineage for cite in each.cites]
        self.without = [name for each in lineage for name in each.without]
        self.apply = Applier(book, self.model)
        if way_out := next((each.way_out for each in reversed(lineage) if each.way_out), None):
            self.model.way_out = (way_out.says, self.apply.basis(way_out.cites, way_out.readings))
        self.sections = wiring.sections_of(book, plant, edition.id)
        self.fittings = wiring.fittings(self.sections, edition.id)
        self.model.track, self.model.ways = lay_ground(book, plant, self.sections, self.fittings) or (None, [])
        self.equipment = book.installable()
        self.installed = Installed({kind: [] for kind in self.equipment})
        self.units: dict[str, Unit] = {}
        self.plant = self.scope(Unit("", "plant"), plant.name)
        self.owners: list[Owner] = []  # devices by id, then the plant: the order in which rules run
        self.deriving: dict[tuple[Unit, str], list[tuple[behaviour.Rule, Owner, Scope]]] = {}
        self.steps = Steps(self.apply)
        self.findings: list[Finding] = []
        self.noting = _Noting(self.findings, plant.id.place)

    def scope(self, unit: Unit, name: Text) -> Scope:
        unit.members["name"] = partial(Worded, name)
        return Scope(unit, self.installed, self.model.roles, {"self": unit}, self.book.languages)

    def install(self) -> None:
        for section in self.sections:
            self.model.places.update(section.places.items())
            self.plant.unit.words.update(section.words.items())
        for _, fitting in sorted(self.fittings.items()):
            with self.noting:
                self.install_device(fitting.record)
        self.owners.append(Owner(self.plant, self.sections, plant_model.Basis()))

    def install_device(self, device: plants.Device) -> None:
        assert device.type
        equipment = look_up(device.type, self.equipment, "equipment")
        unit = self.units[device.id] = Unit(
            str(device.id), str(equipment.id), dict((equipment.words | device.words).items())
        )
        label = {ANY_LANGUAGE: device.label or device.id}
        scope = self.scope(unit, device.name or label)
        unit.members["label"] = partial(Worded, label)
        self.installed[equipment.id].append(unit)
        self.plant.unit.declare(device.id, lambda: unit)
        for name, setting in wiring.settings_of(device, equipment).items():
            wire = equipment.wiring[name]
            unit.declare(name, partial(wiring.carried, wire, setting, self.plant, scope, self.units))
        if equipment.on_track:
            unit.members["ground"] = partial(self.units.get, ground_of(device.id))
        basis = self.apply.cited[unit] = self.apply.basis(device.cites or self.cites, device.readings)
        for name in (*device.orders, *device.how):
            known_name(name, equipment.controls, f"{equipment.id} control")
        for name in device.things:
            known_name(name, equipment.indications, f"{equipment.id} indication")
        self.owners.append(Owner(scope, [equipment], basis, equipment.id not in self.book.equipment, device))

    def listed(self, field: str) -> Iterator[tuple[Owner, Any, Any]]:
        """Each owner's named records of one kind."""
        for owner in self.owners:
            for body in owner.bodies:
                for name, record in getattr(body, field).items():
                    yield owner, name, record

    def provisions(self, field: str) -> Iterator[tuple[Owner, Any]]:
        dropped = {name.casefold() for name in self.without}
        for owner in self.owners:
            unit = owner.scope.unit
            records = [record for body in owner.bodies for record in getattr(body, field)]
            if not unit.id:  # a plant's own rules may be spread over files
                records.sort(key=lambda record: record.id)
            for record in records:
                if not dropped or unit.qualified(record.id).casefold() not in dropped:
                    yield owner, record

    def declare(self) -> None:
        for owner, name, state in (*self.listed("state"), *self.listed("faults")):
            with self.noting:
                if self.apply.fitted(state, owner.scope):
                    self.declare_state(name, state, owner)
        for owner, name, expression in self.listed("shorthands"):
            with self.noting:
                owner.scope.unit.declare(name, partial(owner.scope.value, expression, ANY_NAME))
        for owner, rule in self.provisions("rules"):
            with self.noting:
                for scope in self.apply.scopes(rule, owner.scope) if rule.derives else ():
                    unit, name = target_of(rule.derives, scope)
                    self.deriving.setdefault((unit, name), []).append((rule, owner, scope))
                    if unit is scope.unit and not self.derived_here(unit, name, but=1):
                        unit.declare(name, partial(self.derived, unit, name))

    def declare_state(self, name: Scalar, state: behaviour.State | behaviour.Fault, owner: Owner) -> None:
        scope = owner.scope
        if isinstance(state, behaviour.Fault) or not state.per:
            slot = self.add(self.state(name, state, owner))
            scope.unit.declare(name, partial(Typed, slot.term, slot.values))
            return
        devices = scope.thing(state.per)
        if not isinstance(devices, list | dict) or not all(isinstance(each, Unit) for each in devices):
            raise refuse("type", state.per.place, f'"{state.per}" is not a list of devices')
        names = {each: Scalar.at(f"{name}[{each.id}]", name.place) for each in devices}
        slots = {each: self.add(self.state(names[each], state, owner)) for each in names}
        scope.unit.declare(name, lambda: slots)

    def derived_here(self, unit: Unit, name: str, but: int = 0) -> bool:
        return sum(scope.unit is unit for _, _, scope in self.deriving[unit, name]) > but

    def add(self, slot: plant_model.Slot) -> Typed:
        self.model.slots.append(slot)
        return Typed(len(self.model.slots) - 1, slot.values)

    def state(self, name: Scalar, state: behaviour.State | behaviour.Fault, owner: Owner) -> plant_model.Slot:
        scope = owner.scope
        if isinstance(state, behaviour.Fault):
            return plant_model.Slot(scope.unit.qualified(name), "fault", BOOLEAN)
        values: tuple[Value, ...] = tuple(dict.fromkeys(map(str, self.apply.names(state.values, scope)))) or BOOLEAN
        if state.counts_to:
            most = scope.thing(state.counts_to)
            if not (isinstance(most, float) and most.is_integer() and 1 <= most <= MAX_COUNT):
                wired = owner.device and spelt(state.counts_to, list(owner.device.wiring))
                place = owner.device.wiring[Scalar(wired)].place if owner.device and wired else state.counts_to.place
                raise refuse("bad-value", place, f"a count needs a whole number from 1 to {MAX_COUNT} to stop at")
            values = tuple(map(str, range(int(most) + 1)))
            self.model.counts.append(len(self.model.slots))
        initial = scope.value(state.initial, values).term if state.initial else values[0]
        if not isinstance(initial, bool | str):
            raise refuse("type", name.place, "the initial value may depend on wiring only")
        return plant_model.Slot(scope.unit.qualified(name), state.kind, values, initial)

    def derived(self, unit: Unit, name: str) -> Typed:
        sources = self.deriving[unit, name]
        if not any(record.cases for record, _, _ in sources):
            rules = tuple(self.apply.rule(*source) for source in sources)
            return self.add(plant_model.Slot(unit.qualified(name), "derived", BOOLEAN, rules=rules))
        if len(sources) > 1:
            first, second = (record.id.place for record, _, _ in sources[:2])
            raise refuse("duplicate-id", second, f'"{name}" has cases, so only one rule may derive it', other=first)
        rule, values = self.apply.rule_with_cases(*sources[0])
        return self.add(plant_model.Slot(unit.qualified(name), "derived", values, values[0], (rule,)))

    def derive(self) -> None:
        for (unit, name), sources in self.deriving.items():
            if not self.derived_here(unit, name):
                own = [each for holder, each in self.deriving if holder is unit and self.derived_here(unit, each)]
                with self.noting:
                    word = Scalar.at(name, sources[0][0].id.place)
                    self.deriving[unit, known_name(word, own, f'derived value of "{unit.id}" called')] += sources
        legs = [self.units[name] for name in legs_in_order(self.model.ways, self.fittings)]
        for unit in (*legs, *(owner.scope.unit for owner in self.owners)):
            for name in unit.members:
                with self.noting:
                    unit.get(name)

    def govern(self) -> None:
        for owner, name, event in (*self.listed("controls"), *self.listed("events")):
            with self.noting:
                self.steps.add_event(name, event, owner)
        for owner, name, fault in self.listed("faults"):
            with self.noting:
                self.steps.add_fault(name, fault, owner)
        for owner, name, indication in self.listed("indications"):
            with self.noting:
                self.steps.add_indication(name, indication, owner)
        if self.findings:
            return
        model, apply = self.model, self.apply
        self.each("rules", self.add_rule)
        self.each("duties", self.add_duty)
        self.each("design", lambda *applied: model.design.append(apply.design(*applied)))
        self.each("properties", self.add_property)
        self.each("lemmas", lambda *applied: model.lemmas.append(plant_model.Provision(**apply.common(*applied))))
        self.each("assumptions", self.add_assumption)

    def each(self, field: str, add: Callable[[Any, Owner, Scope], None]) -> None:
        for owner, record in self.provisions(field):
            with self.noting:
                for scope in self.apply.scopes(record, owner.scope):
                    add(record, owner, scope)

    def add_rule(self, record: behaviour.Rule, owner: Owner, scope: Scope) -> None:
        if record.on:
            for action, inner in self.steps.governed(record.on, scope, record.when):
                if (rule := self.apply.rule(record, owner, inner)).when is not False:
                    action.rules.append(rule)
        elif not record.derives and (rule := self.apply.rule(record, owner, scope)).when is not False:
            (self.model.timers if rule.after else self.model.automatic).append(rule)

    def add_duty(self, record: behaviour.Duty, owner: Owner, scope: Scope) -> None:
        for action, inner in self.steps.governed(record.on, scope):
            if (duty := self.apply.duty(record, owner, inner)).when is not False:
                action.duties.append(duty)
        if record.due:
            self.model.duties.append(self.apply.duty(record, owner, scope))

    def add_property(self, record: behaviour.Property, owner: Owner, scope: Scope) -> None:
        made = self.apply.property(record, owner, scope)
        if record.through:
            made.through = tuple(
                (action, inner.condition(hole.when))
                for hole in record.through
                for each in self.apply.scopes(hole, scope)
                for action, inner in self.steps.governed(hole.on, each)
            )
        self.model.properties.append(made)

    def add_assumption(self, record: behaviour.Assumption, owner: Owner, scope: Scope) -> None:
        for action, inner in self.steps.governed(record.on, scope):
            action.assumptions.append(plant_model.Provision(**self.apply.common(record, owner, inner)))

    def draw(self) -> None:
        model, edition = self.model, self.model.edition.id
        owners = {owner.scope.unit.id: owner for owner in self.owners}
        for name, fitting in self.fittings.items():
            with self.noting:
                model.devices[str(name)] = device_of(fitting, owners[name], model.places)
        indications = {indication.id: indication for indication in model.indications}
        dropped = {name for name in self.without if not spelt(name, self.fittings)}
        for section in self.sections:
            model.situations += [each for each in section.situations if each.holds_in(edition)]
            for mark in section.diagram:
                if mark.holds_in(edition) and (mark.shows or "").partition(".")[0] not in dropped:
                    with self.noting:
                        shown = look_up(mark.shows, indications, "indication") if mark.shows else None
                        model.diagram.append((mark, shown, self.piece_shown(mark, indications)))

    def piece_shown(
        self, mark: plants.Mark, indications: dict[str, plant_model.Indication]
    ) -> plant_model.Indication | None:
        if not mark.piece or mark.piece.partition(".")[0] in self.without:
            return None
        prefix = ground_of("")
        pieces = {it.removeprefix(prefix).removesuffix(".occupied"): it for it in indications if it.startswith(prefix)}
        return indications[look_up(mark.piece, pieces, "section, or leg of points, on the track called")]
