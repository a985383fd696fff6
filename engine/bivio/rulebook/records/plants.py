"""Records of equipment types, and of the plants that install them."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import SkipValidation

from bivio.rulebook.records.behaviour import Behaviour
from bivio.rulebook.records.fields import (
    Coordinates,
    Date,
    Dated,
    DottedName,
    Many,
    Name,
    Note,
    Record,
    Sentence,
    Text,
    Words,
)

# Its shape depends on the wire that it is given to, so the model checks it.
Setting = Annotated[Any, SkipValidation]


class Wire(Record):
    """Something that a plant must say when it installs the equipment."""

    takes: Literal["device", "devices", "positions", "condition", "value", "names", "number", "duration", "text"]
    """`positions` maps devices to values; `value` is an expression that gives one of `values`."""
    of: Many[Name] = ()
    """The equipment types that a device may be. Left out: any."""
    values: Many[Name] = ()
    """The values allowed. Left out: any."""
    default: Setting = None
    """Makes the wire optional. `none` leaves it unconnected."""
    name: Text | None = None
    """Its heading in the table of conditions."""


class Equipment(Behaviour):
    """A type of device."""

    id: Name
    name: Text
    about: Text | None = None
    on_track: Literal["section", "points", "signal", "derailer", "crossing", "diamond"] | None = None
    """What it is on a plant's track. Its `shorthands` then tell the ground how it stands."""
    ground: bool = False
    """It states what is true of the railway, not a protection: it needs no citation, and is not mutated."""
    wiring: dict[Name, Wire] = {}


class Amendment(Dated):
    """What differs about a device in some editions."""

    name: Text | None = None
    label: Words | None = None
    """What is written on it. Left out: its id."""
    place: Name | None = None
    """Where it is worked or seen: one of the plant's places."""
    cites: Many[Sentence] = ()
    """The clauses behind those of its rules that cite none of this plant's documents."""
    readings: Many[Name] = ()
    wiring: dict[Name, Setting] = {}
    redundant: dict[Name, Text] = {}
    """For a wire: why nothing can notice a change to it."""
    words: dict[Name, Text] = {}
    """Replaces the equipment's words for values."""
    orders: dict[Name, Text] = {}
    """For a control of its equipment, replaces the `order`."""
    how: dict[Name, Text] = {}
    """For a control of its equipment, replaces the `how`."""
    things: dict[Name, Text] = {}
    """For an indication of its equipment, replaces the `thing`."""


class Device(Amendment):
    """One installed piece of equipment. Its `name` is how steps speak of it."""

    id: Name
    type: Name | None = None
    """Its equipment. Left out only to amend a device of the plant that this one is `like`."""
    amendments: tuple[Amendment, ...] = ()


class Situation(Dated):
    """A Given step that stands for several others."""

    says: Text
    steps: tuple[Sentence, ...]


class Mark(Dated):
    """One thing drawn on the schematic. x runs right and y down, in squares."""

    draw: Literal["track", "signal", "lamp", "arrow", "crossing", "buffer", "derailer", "treadle", "text"]
    at: Coordinates
    """One place, or for track the corners of its line."""
    facing: Literal["left", "right"] = "right"
    """The way that trains run past a signal, or an arrow points."""
    shows: Words | None = None
    """The indication that lights it: device.indication."""
    piece: Words | None = None
    """For track, what it is on the ground: a section, or a leg of points as `D1.normal`. The panel marks it."""
    label: Text | None = None
    label_side: Literal["above", "below"] = "above"


class Section(Behaviour):
    """What a plant and its further parts are made of."""

    places: dict[Name, Text] = {}
    """Where devices are worked or seen: a signal box, a keeper's post."""
    track: tuple[tuple[Words, ...], ...] = ()
    """Runs of track from left to right, each naming in order the devices that lie along it."""
    off_track: Many[Name] = ()
    """Signals, points and sections that lie beyond the track. The ground's hazards do not cover them."""
    layout: tuple[Device, ...] = ()
    """What lies on the ground: sections, points, signals and the ways of trains."""
    apparatus: tuple[Device, ...] = ()
    """What staff work and watch."""
    table: tuple[Device, ...] = ()
    """The table of conditions: a device for each route."""
    situations: tuple[Situation, ...] = ()
    diagram: tuple[Mark, ...] = ()


class Edition(Record):
    """A plant as it stood for a time. It lasts until the next begins."""

    id: Name
    name: Text | None = None
    """Follows the plant's name in a step: "as equipped in 1980"."""
    since: Date | None = None
    until: Date | None = None
    """Its last day, if that is known."""
    changes: Note | None = None
    """What the amendment changed."""


class WayOut(Record):
    """What staff do on seeing something for which a checklist has no answer."""

    says: Text
    """How to stop safely, and whom to tell."""
    cites: Many[Sentence] = ()
    readings: Many[Name] = ()


class Plant(Section):
    """An installation."""

    id: Name
    name: Text
    about: Note | None = None
    sources: Many[Name] = ()
    """The documents that govern it."""
    cites: Many[Sentence] = ()
    """Stands in for the `cites` of devices that give none."""
    readings: Many[Name] = ()
    editions: tuple[Edition, ...] = ()
    """Oldest first."""
    way_out: WayOut | None = None
    """Left out: that of the plant that this one is `like`."""
    like: Name | None = None
    """Another plant, which this one starts from."""
    without: Many[DottedName] = ()
    """Devices, rules and duties of that plant that this one lacks."""
    specimen: bool = False
    """Built wrong on purpose, to show a design rule. It is neither checked against them nor proved."""


class Part(Section, Dated):
    """More of a plant, kept in a file of its own."""

    of: Name
    """The plant."""
