"""The amendment notice, in Markdown. Each item is given once, under all the plants and editions that share it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from bivio.model.compare import Revision
from bivio.model.plant_model import Provision
from bivio.model.wiring import GROUPS
from bivio.model.wording import Text, capital, say
from bivio.procedures.amendment import Amendment
from bivio.rulebook.book import Rulebook
from bivio.rulebook.changes import Change, Fields, Wording, caption

_SECTIONS = ("reread", "devices", "rules_added", "rules_withdrawn", "rules_changed", "other_changes", "endings")
_NAMED = ("sources", "readings", "roles", "forms", "equipment", "plants")
_KINDS = {"sources": "documents", "equipment": "devices", "settings": "whole_rulebook"}


@dataclass
class _Item:
    section: str
    heading: str
    details: dict[str, None] = field(default_factory=dict)
    plants: dict[str, None] = field(default_factory=dict)


@dataclass
class Notice:
    language: str
    book: Rulebook
    amendments: dict[str, Amendment] = field(default_factory=dict)  # by plant, or by plant and edition
    changes: list[tuple[Change, list[str]]] = field(default_factory=list)  # with the amendments that each concerns
    unread: list[str] = field(default_factory=list)

    def lines(self, a: str, b: str) -> Iterator[str]:
        words = self.book.languages.site_words(self.language)
        yield from (f"# {words['notice']}: {_text(a)} → {_text(b)}", "", words["not_certified"])
        if self.unread:
            yield from ("", f"**{words['not_compared']}** {_text(', '.join(self.unread))}")
        groups: dict[tuple[str, ...], list[_Item]] = {}
        for item in _Items(self).found.values():
            groups.setdefault(tuple(name for name in self.amendments if name in item.plants), []).append(item)
        for plants, items in sorted(groups.items(), key=lambda group: group[0]):
            yield from ("", f"## {self._heading(plants) or words['whole_rulebook']}")
            for section in (each for each in _SECTIONS if any(item.section == each for item in items)):
                yield from ("", f"### {words[section]}", "")
                for item in (each for each in items if each.section == section):
                    yield from (f"- {item.heading}", *(f"    - {line}" for line in item.details))
        if not groups and not self.unread:
            yield from ("", words["no_change"])

    def _heading(self, plants: tuple[str, ...]) -> str:
        named: dict[str, list[str]] = {}
        for name in plants:
            named.setdefault(_text(capital(say(self.amendments[name].plant, self.language))), []).append(f"`{name}`")
        return "; ".join(f"{plant} ({', '.join(names)})" for plant, names in named.items())


def _text(words: str) -> str:
    return re.sub(r"[\\`*_\[\]<>|{}&]", r"\\\g<0>", " ".join(words.split()))


class _Items:
    def __init__(self, notice: Notice) -> None:
        self.language, self.words = notice.language, notice.book.languages.site_words(notice.language)
        self.book = notice.book
        self.found: dict[tuple[str, object], _Item] = {}
        self.edits: dict[int, list[Change]] = {}  # for each record, what was edited in it
        self.told: set[int] = set()  # the edits that are given under a rule or device
        for change, _ in notice.changes:
            for record in {id(each.record) for each in change.within}:
                self.edits.setdefault(record, []).append(change)
        for name, amendment in notice.amendments.items():
            self.amendment(name, amendment, [change for change, plants in notice.changes if name in plants])
        for change, plants in notice.changes:
            if id(change) not in self.told:
                self.change(change, plants)

    def add(self, section: str, key: object, heading: str, plants: Iterable[str], details: Iterable[str] = ()) -> None:
        item = self.found.setdefault((section, key), _Item(section, heading))
        item.plants |= dict.fromkeys(plants)
        item.details |= dict.fromkeys(details)

    def said(self, text: Text) -> str:
        return _text(capital(say(text, self.language)))

    def cited(self, cite: str) -> str:
        """A clause that has since been withdrawn has only its id."""
        return (
            " ".join(say(it, self.language) for it in self.book.citation(cite)) if cite in self.book.clauses else cite
        )

    def notation(self, words: str) -> str:
        """Fields, ids and conditions are English. In a notice that is not, they are set apart as code."""
        return _text(words) if self.language == "en" or not words else f"`{' '.join(words.replace('`', ' ').split())}`"

    def named(self, kind: str, name: str) -> str:
        record = getattr(self.book, kind).get(name) if kind in _NAMED else None
        title = getattr(record, "name", None) or getattr(record, "title", None)
        return f"{self.said(title)} (`{name}`)" if title and self.language != "en" else self.notation(name)

    def amendment(self, name: str, amendment: Amendment, changes: list[Change]) -> None:
        words, rules = self.words, amendment.rules
        for file, title, how in amendment.reread:
            self.add("reread", (file, how), f"{self.said(title)} ({words[how].lower()})", [name])
        for how, devices in (("added", rules.devices_added), ("withdrawn", rules.devices_withdrawn)):
            for device in devices:
                heading = f"{words[how]}: {self.said(device.name)}"
                self.add("devices", (device.at, heading), heading, [name])
                ends = [(group, device.id) for group in GROUPS]
                self.told |= {id(each) for each in changes if each.how == how and each.path[-2:] in ends}
        for how, provisions in (("added", rules.added), ("withdrawn", rules.withdrawn)):
            for rule in provisions:
                edits = self.edits.get(id(rule.record), [])
                self.told |= {id(it) for it in edits if getattr(it.now or it.was, "record", None) is rule.record}
                self.rule(f"rules_{how}", rule, name, "", [])
        for revision in rules.changed:
            self.revision(revision, name)
        for scenario, how in amendment.endings:
            line = f"{self.said(scenario.title)} (`{scenario.place}`)"
            self.add("endings", how, _text(capital(how)), [name], [line])

    def rule(self, section: str, rule: Provision, plant: str, remark: str, details: list[str]) -> None:
        """A rule that is written once is given once, however many devices have it."""
        heading = f"{self.said(rule.says)} ({_text('; '.join(map(self.cited, rule.basis.cites)))}){remark}"
        edited = id(rule.record) in self.edits
        key = id(rule.record) if edited else (heading, *details)
        first = self.found.get((section, key))
        if first and first.heading != heading:
            details = [f"{self.words['likewise']}: {self.notation(rule.id)}"]
        self.add(section, key, heading, [plant], details)

    def revision(self, revision: Revision, plant: str) -> None:
        words, rule = self.words, revision.provision
        edits = self.edits.get(id(rule.record), [])
        if revision.reworded_only and not edits:  # it only repeats a device's new name, which is given elsewhere
            return
        details = [f"{words['now_requires']}: {self.said(text)}" for text in revision.conditions_added]
        details += [f"{words['no_longer_requires']}: {self.said(text)}" for text in revision.conditions_withdrawn]
        conditions_told = bool(details)
        for change in edits:
            self.told.add(id(change))
            depth = next(number for number, step in enumerate(change.path) if number > 2 and step == rule.record.id)
            path = change.path[depth + 1 :]
            of_condition = conditions_told and path[:1] == ("requires",)
            if path == ("says",):
                details += self.detail(change, path, shown="now")
            elif of_condition and path[2:] == ("says",):
                details += self.detail(change, path, shown="both")
            elif not (of_condition and len(path) == 2 and change.how != "moved"):
                details += self.detail(change, path)
        self.rule("rules_changed", rule, plant, f" {words['reworded']}" if revision.reworded_only else "", details)

    def change(self, change: Change, plants: list[str]) -> None:
        kind, name, *path = change.path
        heading = f"{self.words.get(_KINDS.get(kind, kind), kind)}: {self.named(kind, name)}"
        if kind != "procedures":
            self.add("other_changes", heading, heading, plants, self.detail(change, tuple(path)))
        elif path:
            title = self.said(change.within[1]["title"])
            section = "reread" if ("reread", (name, "changed")) in self.found else "other_changes"
            details = self.detail(change, tuple(path), shown="now" if path == ["title"] else "")
            self.add(section, (name, "changed"), f"{title} ({self.words['changed'].lower()})", plants, details)
        elif ("reread", (name, change.how)) not in self.found:
            title = self.said(change.within[0]["title"])
            self.add("other_changes", name, f"{title} ({self.words[change.how].lower()})", plants)

    def detail(self, change: Change, path: tuple[str, ...], shown: str = "") -> list[str]:
        """`shown` says what the item gives already, in the notice's language: "now" or "both"."""
        words, was, now = self.words, change.was, change.now
        where = self.where(change, path)
        if change.how == "moved":
            return [f"{where}: {words['moved']}, {was} → {now} {self.value(caption(change.within[-1]))}".strip(": ")]
        if change.how != "changed" or now is None:
            parts = (where, words[change.how], self.value(was if now is None else now))
            return [": ".join(filter(None, parts))]
        pairs = {"": (was, now)}
        if isinstance(was, Wording) and isinstance(now, Wording):
            pairs = {it: (was.get(it), now.get(it)) for it in now | was if was.get(it) != now.get(it)}
            pairs = {"": next(iter(pairs.values()))} if len(pairs) > 1 == len(set(pairs.values())) else pairs
        lines = []
        for language, (before, after) in pairs.items():
            given = shown if language in ("", self.language) else ""
            label = f"{where} ({language})" if language else where
            earlier = f"{words['was']}: {self.value(before) or '-'}"
            if given != "both":
                lines.append(f"{label}, {earlier}" if given else f"{label}: {self.value(after) or '-'} ({earlier})")
        return lines

    def where(self, change: Change, path: tuple[str, ...]) -> str:
        """A scenario is named by its title, unless that is what changed."""
        if change.path[0] == "procedures" and path[0] == "scenarios" and path[2:3] not in ((), ("title",)):
            return f"{_text(say(change.within[3]['title'], self.language))} › {self.notation(' › '.join(path[2:]))}"
        return self.notation(" › ".join(path))

    def value(self, value: Any) -> str:
        if isinstance(value, Wording):
            return f"“{_text(say(value, self.language))}”"
        if isinstance(value, Fields) and caption(value):
            rest = [it for it in value.values() if isinstance(it, Wording) and it is not caption(value)]
            return " ".join(map(self.value, [caption(value), *rest]))
        if isinstance(value, dict):
            return "; ".join(f"{self.notation(key)}: {self.value(it)}" for key, it in value.items())
        if isinstance(value, list):
            return ", ".join(map(self.value, value))
        if isinstance(value, str):
            return f"“{_text(value)}”" if self.language == "en" else self.notation(value)
        return "" if value is None else self.notation(str(value).lower())
