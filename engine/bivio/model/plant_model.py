"""The parts of a built model. Only `mutate` alters them; they are not frozen because that is slow to build."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from bivio.findings import Place
from bivio.model import terms
from bivio.model.terms import Term, Value
from bivio.model.track import Track
from bivio.model.ways import Way
from bivio.model.wording import Text
from bivio.rulebook.languages import SHIPPED, Languages
from bivio.rulebook.records import behaviour, documents, plants
from bivio.rulebook.scalar import Scalar


class Basis(NamedTuple):
    """Where something comes from."""

    cites: tuple[str, ...] = ()
    readings: tuple[str, ...] = ()
    borrowed: bool = False  # the clauses are another plant's, so they earn no coverage here


class Brief(NamedTuple):
    """A step as a checklist gives it: an order alone, or a thing and its state."""

    thing: Text
    state: Text | None = None


@dataclass(slots=True)
class Condition:
    record: behaviour.Condition
    says: Text
    that: Term
    bypass: Term

    @property
    def met(self) -> Term:
        return terms.some([self.that, self.bypass])


@dataclass(slots=True)
class Effect:
    place: Place
    slot: int
    value: Term


@dataclass(slots=True, eq=False)
class Provision:
    """A rule, duty or property as it applies to one device."""

    record: behaviour.Provision
    id: str
    device: str
    says: Text
    basis: Basis
    when: Term
    requires: tuple[Condition, ...]

    @property
    def met(self) -> Term:
        return terms.every(condition.met for condition in self.requires)

    @property
    def holds(self) -> Term:
        return terms.implies(self.when, self.met)


@dataclass(slots=True, eq=False)
class Rule(Provision):
    effects: tuple[Effect, ...] = ()
    logs: Text | None = None
    after: int = 0  # seconds
    cases: tuple[tuple[Term, Term], ...] = ()

    @property
    def wanted(self) -> Term:
        """The rule applies, and acting would change something."""
        changes = (terms.negation(terms.equal(effect.slot, effect.value)) for effect in self.effects)
        return terms.every([self.when, terms.some(changes)])

    @property
    def ready(self) -> Term:
        return terms.every([self.wanted, self.met])


@dataclass(slots=True, eq=False)
class Duty(Provision):
    to: Text
    due: Literal["at-once", "by-the-end"] | None
    roles: tuple[str, ...]

    def is_urgent_for(self, role: str | None) -> bool:
        """With no role, for anyone."""
        return self.due == "at-once" and (not role or role in (self.roles or [role]))


@dataclass(slots=True, eq=False)
class Property(Provision):
    hazard: Text
    rests_on_duties: bool
    finding: Text | None
    finding_kind: str = ""
    through: tuple[tuple[Action, Term], ...] | None = None  # each step of the hole, and when; none if unpinned
    closed_by: tuple[Duty, ...] = ()


@dataclass(slots=True, eq=False)
class Slot:
    """A piece of state, or a value derived from earlier slots by `rules`."""

    name: str
    kind: str  # a state's kind, "fault" or "derived"
    values: tuple[Value, ...]
    initial: Value = False
    rules: tuple[Rule, ...] = ()

    @property
    def term(self) -> Term:
        if not self.rules[0].cases:
            return terms.every(rule.holds for rule in self.rules)
        *cases, (_, term) = self.rules[0].cases
        for test, value in reversed(cases):
            term = terms.choice(test, value, term)
        return term


@dataclass(slots=True, eq=False)
class Action:
    """One step that can be taken: by a role, or by the world if there is none."""

    id: str
    device: str
    place: Place
    says: Text
    basis: Basis
    record: behaviour.Event | None = None  # none for a fault
    role: str | None = None  # empty where plain words name no role that is known
    hidden: bool = False
    form: documents.Form | None = None
    choice: Text | None = None  # what tells it from the control's other steps
    order: Brief | None = None
    how: Text | None = None
    possible: Term = True
    effects: tuple[Effect, ...] = ()
    rules: list[Rule] = field(default_factory=list)
    duties: list[Duty] = field(default_factory=list)
    assumptions: list[Provision] = field(default_factory=list)

    @property
    def is_fault(self) -> bool:
        return self.record.mishap if self.record else self.hidden

    @property
    def done(self) -> Term:
        """Things already stand as it would leave them. An event that works through rules is never known to be done."""
        if not self.effects or (self.record and not self.role and any(rule.effects for rule in self.rules)):
            return False
        return terms.every(terms.equal(effect.slot, effect.value) for effect in self.effects)


@dataclass(slots=True, eq=False)
class Indication:
    id: str
    device: str
    record: behaviour.Indication
    name: Text | None
    term: Term
    reads: dict[Value, Text]
    looks: dict[Value, str]
    briefs: dict[Value, Brief]


@dataclass(slots=True)
class Device:
    id: str
    equipment: plants.Equipment
    at: Place
    group: str  # layout, apparatus, table or ground
    name: Text
    label: str
    caption: Text  # in a table
    place: str | None
    basis: Basis
    columns: tuple[tuple[str, Text, Text], ...]  # its row in the table of conditions: wire, heading and cell
    wired: dict[str, list[str] | dict[str, str]]  # the devices on each wire, with their positions if it gives any

    def lies(self, wire: str) -> dict[str, str]:
        wired = self.wired.get(wire)
        return wired if isinstance(wired, dict) else {}


@dataclass(eq=False)
class Model:
    plant: plants.Plant
    edition: plants.Edition
    sources: tuple[str, ...]
    roles: dict[str, documents.Role]
    languages: Languages = SHIPPED
    way_out: tuple[Text, Basis] | None = None
    track: Track | None = None
    ways: list[Way] = field(default_factory=list)
    places: dict[str, Text] = field(default_factory=dict)
    devices: dict[str, Device] = field(default_factory=dict)
    slots: list[Slot] = field(default_factory=list)
    counts: list[int] = field(default_factory=list)  # the slots that count
    actions: list[Action] = field(default_factory=list)
    automatic: list[Rule] = field(default_factory=list)  # in the order in which they run
    timers: list[Rule] = field(default_factory=list)
    duties: list[Duty] = field(default_factory=list)  # those that fall due; the rest sit on their actions
    indications: list[Indication] = field(default_factory=list)
    design: list[Provision] = field(default_factory=list)
    properties: list[Property] = field(default_factory=list)
    lemmas: list[Provision] = field(default_factory=list)
    situations: list[plants.Situation] = field(default_factory=list)
    diagram: list[tuple[plants.Mark, Indication | None, Indication | None]] = field(default_factory=list)

    @property
    def id(self) -> str:
        return f"{self.plant.id}/{self.edition.id}"

    def on_the_ground(self, device: str) -> bool:
        """It states what is true of the track and its trains, and so is what the rest is judged against."""
        return device in self.devices and self.devices[device].equipment.ground

    def routes(self) -> list[Device]:
        """The rows of the table that list their conflicts and the sections that they cover."""
        return [
            each
            for each in self.devices.values()
            if each.group == "table" and {"sections", "conflicts"} <= set(each.wired)
        ]

    @cached_property
    def protections(self) -> dict[str, list[Device]]:
        """By route, the rows that give its flank points and its overlap."""
        found: dict[str, list[Device]] = {}
        for each in (it for it in self.devices.values() if {"route", "flank", "overlap"} <= set(it.wired)):
            found.setdefault("".join(each.wired["route"]), []).append(each)
        return found

    def protecting(self, row: Device, wire: str) -> dict[str, str]:
        return {name: lie for it in self.protections.get(row.id, ()) for name, lie in it.lies(wire).items()}

    def lies_held(self, row: Device) -> dict[str, str]:
        return self.protecting(row, "flank") | self.protecting(row, "overlap_points") | row.lies("points")

    def overlap(self, row: Device) -> list[str]:
        return [name for it in self.protections.get(row.id, ()) for name in it.wired["overlap"]]

    def points_sections(self) -> dict[str, str]:
        """For each set of points that lies in a known section, that section."""
        kinds = {
            kind for row in self.routes() if "points" in row.wired for kind in row.equipment.wiring[Scalar("points")].of
        }
        return {
            it.id: section
            for it in self.devices.values()
            if it.equipment.id in kinds
            for section in it.wired.get("track", ())
        }

    def all_rules(self) -> list[Rule]:
        derived = [rule for slot in self.slots for rule in slot.rules]
        return [*self.automatic, *self.timers, *derived, *(r for action in self.actions for r in action.rules)]

    def all_duties(self) -> list[Duty]:
        return [*(duty for action in self.actions for duty in action.duties), *self.duties]
