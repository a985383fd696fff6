"""YAML in which every value stays as typed, and keeps its place."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any, TypeAlias

import yaml

from bivio.findings import Finding, InputError, Place, refuse
from bivio.rulebook.scalar import Scalar

MAX_DEPTH = 40
MAX_VALUES = 200_000
MAX_ALIASED = 50_000

_WORD_QUOTED = re.compile("“([^“”]+)”|‘([^‘]+)’")  # a word processor curled the quotes round a value
_NUMBER_SIGN = re.compile(r" +#\d")
_CONFLICT = re.compile(r"(?m)^(<{7}|>{7}|\|{7})( |$)|^={7}$")
_TOO_DEEP = f"nesting is over the limit of {MAX_DEPTH} levels"
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_HINTS = {
    "mapping values are not allowed": 'Put text that holds ": " in quotes, and check the indentation.',
    "cannot start any token": "Indent with spaces, not tabs; put text that starts with @, % or ` in quotes.",
    "tab character": "Indent with spaces, not tabs.",
    "expected ',' or": "Close the bracket, or put text that holds commas, brackets or ? in quotes.",
    "unknown escape": "Use single quotes round text that holds a backslash.",
}


class Mapping(dict[Scalar, Any]):
    place: Place
    bare: tuple[Scalar, ...] = ()  # between braces, the keys that no colon follows


class Sequence(list[Any]):
    place: Place


Node: TypeAlias = Scalar | Mapping | Sequence


@dataclass
class _Open:
    node: Mapping | Sequence
    anchor: str | None
    values_before: int
    key: Scalar | None = None


def parse(text: str, file: str, findings: list[Finding]) -> Node:
    """Read one document. Repeated keys go to `findings`; anything worse is raised."""
    if marker := _CONFLICT.search(text):
        place = Place(file, text.count("\n", 0, marker.start()) + 1)
        hint = "Keep one version of the lines between <<<<<<< and >>>>>>>, and delete the markers."
        raise refuse("yaml", place, "this is a git conflict marker: a merge was left unfinished", hint)
    try:
        return _Builder(file, findings).build(text)
    except yaml.MarkedYAMLError as error:
        mark, problem = error.problem_mark, error.problem or "it cannot be read"
        if error.context_mark and ("expected ':'" in problem or "end of stream" in problem):
            mark = error.context_mark
        place = Place(file, mark.line + 1, mark.column + 1) if mark else Place(file)
        if "depth" in problem:  # the parser looks ahead, and so can meet its own limit before ours
            raise refuse("limit", place, _TOO_DEEP) from None
        hint = next((hint for sign, hint in _HINTS.items() if sign in problem), "Check indentation and quotes.")
        raise refuse("yaml", place, f"this is not valid YAML: {problem}", hint) from None
    except (yaml.YAMLError, ValueError) as error:
        raise refuse("yaml", Place(file), f"this is not valid YAML: {error}") from None


def list_hint(text: str) -> str:
    """For several names that were typed as one value."""
    return f"For several, use brackets: [{', '.join(filter(None, map(str.strip, re.split('[,;]', text))))}]"


class _Builder:
    def __init__(self, file: str, findings: list[Finding]) -> None:
        self.file = file
        self.findings = findings
        self.open: list[_Open] = []
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.documents: list[Node] = []
        self.values = self.aliased = 0

    def build(self, text: str) -> Node:
        self.lines = [*text.split("\n"), ""]
        for event in yaml.parse(text, _LOADER):
            if isinstance(event, yaml.CollectionEndEvent):
                done = self.open.pop()
                self.add(done.node, done.anchor, self.values - done.values_before)
            elif isinstance(event, yaml.NodeEvent):
                self.start(event)
        if not self.documents:
            raise refuse("empty-file", Place(self.file), "the file is empty", "Start it with: format: 1")
        if len(self.documents) > 1:
            raise refuse("yaml", self.documents[1].place, "a second document starts here", "Give it its own file.")
        return self.documents[0]

    def start(self, event: Any) -> None:
        mark = event.start_mark
        self.values += 1
        if isinstance(event, yaml.ScalarEvent) and not event.tag and self.values <= MAX_VALUES:
            self.add(self.scalar(event, mark.line + 1, mark.column + 1), event.anchor, 1)
            return
        place = Place(self.file, mark.line + 1, mark.column + 1)
        if self.values > MAX_VALUES:
            raise refuse("limit", place, f"the file is over the limit of {MAX_VALUES:,} values", "Split it.")
        if isinstance(event, yaml.AliasEvent):
            self.alias(str(event.anchor), place)
        elif event.tag:
            raise refuse("yaml", place, f"YAML reads {event.tag} as a tag", "Put the text in quotes.")
        elif len(self.open) == MAX_DEPTH:
            raise refuse("limit", place, _TOO_DEEP)
        else:
            node = Mapping() if isinstance(event, yaml.MappingStartEvent) else Sequence()
            node.place = place
            self.open.append(_Open(node, event.anchor, self.values))

    def scalar(self, event: Any, line: int, column: int) -> Scalar:
        style, text, end = event.style, event.value.strip(), event.end_mark
        if style in ("'", '"'):
            column += 1
        elif not style and not text.isascii() and (quoted := _WORD_QUOTED.fullmatch(text)):
            text = quoted[1] or quoted[2]
        if _NUMBER_SIGN.match(self.lines[end.line], end.column):
            message, hint = 'from " #" on, this would be read as a comment and lost', "Put the whole text in quotes."
            self.findings.append(Finding("yaml", Place(self.file, line, column), message, hint))
        return Scalar.at(text, Place(self.file, line, column, 0 if style in ("|", ">") else len(event.value)))

    def alias(self, anchor: str, place: Place) -> None:
        if anchor not in self.anchors:
            hint = "If the * belongs to the text, put the text in quotes."
            raise refuse("yaml", place, f"nothing above is marked &{anchor}", hint)
        node, size = self.anchors[anchor]
        self.values += size
        self.aliased += size
        if self.aliased > MAX_ALIASED:
            raise refuse("limit", place, f"aliases expand past the limit of {MAX_ALIASED:,} values")
        self.add(node, None, size)

    def add(self, node: Node, anchor: str | None, size: int) -> None:
        if anchor:
            self.anchors[anchor] = (node, size)
        if not self.open:
            self.documents.append(node)
            return
        parent = self.open[-1]
        if isinstance(parent.node, Sequence):
            parent.node.append(node)
        elif parent.key is not None:
            parent.node.setdefault(parent.key, node)
            if node == "":
                _, line, column, width = parent.key.place
                if not self.lines[line - 1][column - 1 + width :].lstrip("'\" ").startswith(":"):
                    parent.node.bare += (parent.key,)
            parent.key = None
        elif isinstance(node, Scalar):
            parent.key = node
            if node in parent.node:
                first = next(key for key in parent.node if key == node).place
                message = f'"{node}" is given twice, on lines {first.line} and {node.place.line}'
                self.findings.append(Finding("duplicate-key", node.place, message, "Keep one.", other=first))
        else:
            hint = "Put text that starts with a bracket in quotes."
            raise InputError(Finding("yaml", node.place, "a name is needed here", hint))
