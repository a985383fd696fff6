"""A rule, duty or property record, applied to one device."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from bivio.findings import refuse
from bivio.model import plant_model, terms
from bivio.model.operands import ANY_NAME, Typed, Unit
from bivio.model.resolver import union
from bivio.model.scope import Scope
from bivio.model.terms import Value
from bivio.model.wiring import seconds
from bivio.rulebook.book import Rulebook, known_name, spelt
from bivio.rulebook.records import behaviour, plants
from bivio.rulebook.scalar import Scalar


@dataclass
class Owner:
    """A device, or the plant, together with the records that govern it."""

    scope: Scope
    bodies: Sequence[behaviour.Behaviour]
    basis: plant_model.Basis
    from_library: bool = False
    device: plants.Device | None = None


@dataclass
class Applier:
    book: Rulebook
    model: plant_model.Model
    cited: dict[Unit, plant_model.Basis] = field(default_factory=dict)  # by each device
    _bases: dict[object, plant_model.Basis] = field(default_factory=dict)

    def fitted(self, record: behaviour.Fitted, scope: Scope) -> bool:
        return record.holds_in(self.model.edition.id) and scope.fixed(record.only_if)

    def scopes(
        self, record: behaviour.Provision | behaviour.Event | behaviour.Condition | behaviour.Hole, scope: Scope
    ) -> list[Scope]:
        """One for each time that a record applies to a device."""
        if not record.holds_in(self.model.edition.id):
            return []
        scopes = scope.each(record.each) if record.each else [scope]
        return [each for each in scopes if each.fixed(record.only_if)] if record.only_if else scopes

    def basis(self, cites: Sequence[str], readings: Sequence[str]) -> plant_model.Basis:
        """Keeps the clauses that govern this plant in this edition, and the readings of its documents."""
        key = (tuple(cites), tuple(readings))
        if key not in self._bases:
            self._bases[key] = self._basis(cites, readings)
        return self._bases[key]

    def _basis(self, cites: Sequence[str], readings: Sequence[str]) -> plant_model.Basis:
        book, model = self.book, self.model
        clauses = [name for cite in dict.fromkeys(cites) if (name := spelt(cite, book.clauses))]
        own = [
            name
            for name in clauses
            if name.partition(" ")[0] in model.sources and book.clauses[name].holds_in(model.edition.id)
        ]
        known = [name for reading in dict.fromkeys(readings) if (name := spelt(reading, book.readings))]
        if own or not clauses:
            known = [
                name
                for name in known
                if any(cite.partition(" ")[0] in model.sources for cite in book.readings[name].cites)
            ]
        return plant_model.Basis(tuple(own or clauses), tuple(known), borrowed=not own)

    def basis_of(self, record: behaviour.Provision, owner: Owner) -> plant_model.Basis:
        if getattr(owner.bodies[0], "ground", False):
            return plant_model.Basis(readings=owner.basis.readings, borrowed=True)
        basis = plant_model.Basis(borrowed=True) if owner.from_library else self.basis(record.cites, record.readings)
        if basis.borrowed and owner.basis.cites:
            basis = owner.basis if record.cites else self.basis(owner.basis.cites, record.readings)
        if not basis.cites and not record.cites and isinstance(record, behaviour.Rule | behaviour.Duty):
            device = owner.scope.unit.id
            hint = f'Add "cites" to it, or to the device "{device}".' if device else ""
            raise refuse("uncited", record.id.place, f'"{record.id}" cites no clause', hint)
        if not owner.basis.readings:
            return basis
        return plant_model.Basis(
            basis.cites, tuple(dict.fromkeys(basis.readings + owner.basis.readings)), basis.borrowed
        )

    def common(self, record: behaviour.Provision, owner: Owner, scope: Scope) -> dict[str, Any]:
        basis = self.basis_of(record, owner)
        when = scope.condition(record.when)
        return {
            "record": record,
            "id": scope.unit.qualified(record.id),
            "device": scope.unit.id,
            "says": scope.text(record.says),
            "basis": basis,
            "when": when,
            "requires": () if when is False else tuple(self.conditions(record.requires, scope)),
        }

    def conditions(self, records: Sequence[behaviour.Condition], scope: Scope) -> Iterator[plant_model.Condition]:
        for record in records:
            for each in self.scopes(record, scope):
                says = each.text(record.says) if record.says else {"": str(record.that)}
                yield plant_model.Condition(
                    record, says, each.condition(record.that), each.condition(record.bypass, False)
                )

    def effects(self, then: Mapping[Scalar, Scalar], scope: Scope) -> tuple[plant_model.Effect, ...]:
        effects = []
        for target, value in then.items():
            slot = scope.thing(target)
            index = slot.term if isinstance(slot, Typed) else None
            if type(index) is not int or self.model.slots[index].rules:
                raise refuse("type", target.place, f'"{target}" is not state, so it cannot be set')
            effects.append(
                plant_model.Effect(target.place, index, scope.value(value, self.model.slots[index].values).term)
            )
        return tuple(effects)

    def rule(self, record: behaviour.Rule, owner: Owner, scope: Scope) -> plant_model.Rule:
        common = self.common(record, owner, scope)
        return plant_model.Rule(
            **common,
            effects=() if common["when"] is False else self.effects(record.then, scope),
            logs=scope.text(record.logs) if record.logs else None,
            after=self.delay(record.after, scope) if record.after else 0,
        )

    def rule_with_cases(
        self, record: behaviour.Rule, owner: Owner, scope: Scope
    ) -> tuple[plant_model.Rule, tuple[Value, ...]]:
        cases = []
        for case in record.cases:
            test = scope.condition(case.when)
            # A case that the wiring rules out keeps its place, so that cases can be told by number.
            cases.append((test, None if test is False else scope.value(case.value, ANY_NAME)))
        values = union([typed for _, typed in cases if typed])
        if values is None:
            raise refuse("type", record.id.place, "some cases give a condition and others a value")
        ground = tuple((test, typed.term if typed else values[0]) for test, typed in cases)
        return plant_model.Rule(**self.common(record, owner, scope), cases=ground), values

    def delay(self, after: Scalar, scope: Scope) -> int:
        if after not in scope.unit.members:
            return seconds(after, scope.languages)
        wired = scope.unit.get(after)
        if not isinstance(wired, float) or wired < 1:
            raise refuse("type", after.place, f'"{after}" is not a length of time')
        return int(wired)

    def names(self, listed: Sequence[Scalar], scope: Scope) -> list[Scalar]:
        """The names as written, or what the wire of that name lists."""
        if len(listed) != 1 or listed[0] not in scope.unit.members:
            return list(listed)
        wired = scope.unit.get(listed[0])
        items = wired if isinstance(wired, list) else [] if wired is None else [wired]
        names = [item.term for item in items if isinstance(item, Typed) and isinstance(item.term, str)]
        if len(names) < len(items):
            return list(listed)  # the member only happens to share the name
        return [name if isinstance(name, Scalar) else Scalar.at(name, listed[0].place) for name in names]

    def roles(self, listed: Sequence[Scalar], scope: Scope) -> tuple[str, ...]:
        return tuple(known_name(name, self.model.roles, "role") for name in self.names(listed, scope))

    def duty(self, record: behaviour.Duty, owner: Owner, scope: Scope) -> plant_model.Duty:
        roles, common = self.roles(record.by, scope), self.common(record, owner, scope)
        if record.cites_of:
            if not isinstance(other := scope.thing(record.cites_of), Unit) or not other.id:
                raise refuse("type", record.cites_of.place, f'"{record.cites_of}" is not a device')
            own, theirs = common["basis"], self.cited[other]
            common["basis"] = self.basis((*own.cites, *theirs.cites), (*own.readings, *theirs.readings))
        return plant_model.Duty(**common, to=scope.text(record.to), due=record.due, roles=roles)

    def property(self, record: behaviour.Property, owner: Owner, scope: Scope) -> plant_model.Property:
        return plant_model.Property(
            **self.common(record, owner, scope),
            hazard=scope.text(record.hazard),
            rests_on_duties=record.rests_on_duties,
            finding=record.finding and scope.text(record.finding),
            finding_kind=record.finding_kind or "",
            closed_by=tuple(duty for name in record.closed_by for duty in self.duties_called(name)),
        )

    def duties_called(self, name: Scalar) -> list[plant_model.Duty]:
        """In whichever devices have them."""
        duties = self.model.all_duties()
        known = known_name(name, {duty.record.id: duty for duty in duties}, "duty")
        return [duty for duty in duties if duty.record.id == known]

    def design(self, record: behaviour.Design, owner: Owner, scope: Scope) -> plant_model.Provision:
        design = plant_model.Provision(**self.common(record, owner, scope))
        if not terms.is_value(design.holds):
            raise refuse("type", record.id.place, "a design rule may depend on wiring only")
        return design


def target_of(path: Scalar, scope: Scope) -> tuple[Unit, Scalar]:
    """The device and the name in "device.name". A bare name is the scope's own."""
    holder, _, name = path.rpartition(".")
    unit = scope.thing(Scalar.at(holder, path.place)) if holder else scope.unit
    if not isinstance(unit, Unit):
        raise refuse("type", path.place, f'"{holder}" is not a device', 'If it is optional, add "only_if".')
    return unit, Scalar.at(name, path.place)
