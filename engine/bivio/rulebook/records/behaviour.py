"""Records that say how things behave. Equipment holds them, and so may a plant."""

from __future__ import annotations

from typing import Any, Literal, Self

from pydantic import GetJsonSchemaHandler, model_validator

from bivio.rulebook.records.fields import Dated, DottedName, Expression, Many, Name, Record, Sentence, Some, Text, Words

Look = Literal[
    "dark", "white", "red", "green", "yellow", "blue", "red-green", "ringing", "silent",
    "flashing-white", "flashing-red", "flashing-green", "flashing-yellow",
]  # fmt: skip


class Fitted(Dated):
    only_if: Expression | None = None
    """A condition on the wiring alone. Where it fails, the device does without this record."""


class State(Fitted):
    """Something that is remembered from one moment to the next."""

    kind: Literal["world", "apparatus", "control", "seal", "staff"]
    """A fact on the ground; a relay; where a lever stands; a seal (true if broken); what staff have done."""
    values: Many[DottedName] = ()
    """The values that it takes, or a wire that lists them. Left out: false and true."""
    counts_to: Expression | None = None
    """Instead of `values`, a number or a wire that holds one: it takes the whole numbers from 0 to that."""
    initial: Expression | None = None
    """Left out: the first value."""
    per: Expression | None = None
    """A list of devices. There is one such state for each, read as `name[device]`."""

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if self.values and self.counts_to:
            raise ValueError('a state cannot have both "values" and "counts_to"')
        return self


class Event(Fitted):
    """Something that happens with nobody at the controls, such as a train moving."""

    says: Text
    """The step."""
    each: Many[Expression] = ()
    """Makes one step for each choice: "to in [left, right]"."""
    when: Expression | None = None
    """When it is physically possible. A refusal by the apparatus belongs in a rule instead."""
    then: dict[Words, Expression] = {}
    """The state that it sets."""
    hidden: bool = False
    """Staff do not see it happen, so scenarios say it with Given."""
    mishap: bool = False
    """A checklist's proof counts it as a fault, as with a breaker that trips."""
    redundant: dict[Words, Text] = {}
    """For a name under `then`: why no scenario can miss it."""


class Control(Event):
    """Something that staff do. Its step says $who."""

    by: Some[Name]
    """The roles that may do it, or a wire that lists them."""
    form: Name | None = None
    """The form that is filled in by doing it, or a wire that names one."""
    order: Text | None = None
    """The step as a checklist gives it: a short order, or "thing ... state". Left out: `says`."""
    how: Text | None = None
    """How it is done, shown under the order."""


class Fault(Fitted):
    """A failure. Its name is a state, false until it fails."""

    fails: Text
    """The Given step that brings it about."""
    mended: Text | None = None
    """The step that ends it."""
    when: Expression | None = None
    """When it can arise."""


class Indication(Fitted):
    """Something that a Then step can observe."""

    of: Expression | None = None
    """What it shows. Left out: the state or derived value of the same name."""
    name: Text | None = None
    """Its caption on the desk. With none, it is not drawn there."""
    reads: dict[Name, Text]
    """For each value, the step that observes it. One called `otherwise` serves the rest, and says $value."""
    thing: Text | None = None
    """What a checklist tells staff to look at. Left out: it gives the whole of `reads`."""
    states: dict[Name, Text] = {}
    """For each value, what staff see of `thing`, in a word or two. `otherwise` serves the rest."""
    looks: dict[Name, Look] = {}
    """For each value, how it is drawn. A value that is itself one of these needs no entry."""
    hidden: bool = False
    """A truth that staff cannot see: scenarios may assert it, and checklists leave it out."""


class Condition(Fitted):
    """One thing that a rule or duty requires."""

    that: Expression
    says: Text | None = None
    """The condition as a statement that is true when it is met: "the track circuit shows clear"."""
    each: Many[Expression] = ()
    """Repeats the condition: "p in points"."""
    bypass: Expression | None = None
    """While this holds, the condition is not enforced."""
    redundant: Text | None = None
    """Why no scenario can miss this condition."""

    @model_validator(mode="before")
    @classmethod
    def _bare(cls, data: Any) -> Any:
        return {"that": data} if isinstance(data, str) else data

    @classmethod
    def __get_pydantic_json_schema__(cls, core: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        schema = handler(core)
        handler.resolve_ref_schema(schema)["type"] = ["object", "string", "boolean"]  # `that` may stand alone
        return schema


class Case(Record):
    """One line of a derived value. The first that applies gives the value."""

    when: Expression | None = None
    value: Expression


class Provision(Fitted):
    """What rules, duties and properties have in common."""

    id: Name
    cites: Many[Sentence] = ()
    """Clauses, as "document key". Left out, the device's own citations stand in."""
    readings: Many[Name] = ()
    """The readings that it rests on."""
    says: Text
    each: Many[Expression] = ()
    """Repeats the record: "p in points"."""
    when: Expression | None = None
    """When it applies."""
    requires: Many[Condition] = ()


class Rule(Provision):
    """What the apparatus does: by itself, `on` a control or event, or as a value that it `derives`."""

    on: Many[Words] = ()
    """The controls or events that it governs. If a condition fails, the apparatus refuses."""
    after: Words | None = None
    """A length of time, or a wire that holds one: the rule acts once its conditions have held so long."""
    then: dict[Words, Expression] = {}
    """The state that it sets."""
    logs: Text | None = None
    """A line written to the journal when it acts."""
    derives: Words | None = None
    """A value that follows from others: true when `requires` holds, or else given by `cases`."""
    cases: tuple[Case, ...] = ()
    redundant: dict[Words, Text] = {}
    """For `when`, `after`, a name under `then` or the number of a case: why no scenario can miss it."""

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if self.derives and (self.on or self.after or self.then or self.logs):
            raise ValueError('a rule with "derives" cannot have "on", "after", "then" or "logs"')
        if self.cases and (not self.derives or self.requires or self.when):
            raise ValueError('"cases" go with "derives", in place of "when" and "requires"')
        if self.cases and (self.cases[-1].when or not all(case.when for case in self.cases[:-1])):
            raise ValueError('every case but the last needs a "when", and the last has none')
        if self.on and self.after:
            raise ValueError('a rule cannot have both "on" and "after"')
        if not (self.derives or self.on or self.then):
            raise ValueError('a rule needs "then", "on" or "derives", or it does nothing')
        return self


class Duty(Provision):
    """What the instructions require of staff. The apparatus does not enforce it."""

    to: Text
    """Completes "the duty to ...": "inspect the points before using the key"."""
    on: Many[Words] = ()
    """The controls that staff must not work unless the conditions hold."""
    due: Literal["at-once", "by-the-end"] | None = None
    """Instead of `on`: how soon the conditions must be made to hold."""
    by: Many[Name] = ()
    """For at-once, the roles who must do nothing else first. Left out: everyone."""
    cites_of: Expression | None = None
    """Another device, whose clauses it serves too."""

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if bool(self.on) == bool(self.due):
            raise ValueError('a duty needs either "on" or "due"')
        return self


class Claim(Provision):
    """Something said to hold. With no condition it would hold emptily."""

    @model_validator(mode="after")
    def _says_something(self) -> Self:
        if not self.requires:
            raise ValueError('this needs a condition under "requires", or it could never fail')
        return self


class Hole(Fitted):
    """The step by which a finding's hazard comes about."""

    on: Some[Words]
    """The controls, events or faults."""
    each: Many[Expression] = ()
    """Repeats the record: "p in points"."""
    when: Expression | None = None
    """What holds just before the step. The narrower it is, the less the finding excuses."""


class Property(Claim):
    """What must hold of the world in every state: `when` is its situation."""

    hazard: Text
    """Completes "the danger is that ..."."""
    rests_on_duties: bool = False
    """The apparatus alone does not secure it, so it is proved only for staff who keep their duties."""
    finding: Text | None = None
    """Set where the property is known to fail: what the hole is."""
    finding_kind: Literal["gap", "question", "note"] | None = None
    """A gap in the document; an open question that rests on a reading; a note on what the document intends."""
    through: Many[Hole] = ()
    """Pins the finding. The property must be proved for every run that takes none of these steps."""
    closed_by: Many[Name] = ()
    """The duties, added by a reading, that close the hole. The finding's trace should break no others."""

    @model_validator(mode="after")
    def _has_its_finding(self) -> Self:
        if not self.finding and (self.finding_kind or self.through or self.closed_by):
            raise ValueError('"finding_kind", "through" and "closed_by" go with a "finding"')
        return self


class Design(Claim):
    """How a plant must be built. Its conditions read wiring only."""


class Lemma(Claim):
    """A fact about the apparatus that helps the proof, and is itself proved."""


class Assumption(Provision):
    """What the proof takes for granted."""

    on: Some[Words]
    """The controls, events or faults that are taken to happen only when the conditions hold."""


class Behaviour(Record):
    words: dict[Name, Text] = {}
    """How values are said in steps."""
    state: dict[Name, State] = {}
    shorthands: dict[Name, Expression] = {}
    """Names for expressions. Unlike a rule, a shorthand cites nothing and is not published or mutated."""
    controls: dict[Name, Control] = {}
    events: dict[Name, Event] = {}
    faults: dict[Name, Fault] = {}
    indications: dict[Name, Indication] = {}
    rules: tuple[Rule, ...] = ()
    duties: tuple[Duty, ...] = ()
    design: tuple[Design, ...] = ()
    properties: tuple[Property, ...] = ()
    lemmas: tuple[Lemma, ...] = ()
    assumptions: tuple[Assumption, ...] = ()

    def provisions(self) -> tuple[Provision, ...]:
        return (*self.rules, *self.duties, *self.design, *self.properties, *self.lemmas, *self.assumptions)
