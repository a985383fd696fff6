"""One rule file's text to its records, with pydantic's complaints put in an author's words."""

from __future__ import annotations

import re
import typing
from typing import Any

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from bivio.findings import Finding, InputError, Place, nearest, refuse
from bivio.rulebook import strict_yaml
from bivio.rulebook.records.fields import NOT_A_LANGUAGE
from bivio.rulebook.records.file import FORMAT, RuleFile
from bivio.rulebook.scalar import Scalar

_NOT_ONE = re.compile(f"cannot be a name|{NOT_A_LANGUAGE}")
_NEEDS = {
    "tuple_type": 'a list is needed here, each item starting with "- "',
    "dict_type": 'fields are needed here, each as "name: value"',
    "model_type": 'fields are needed here, each as "name: value"',
    "bool_parsing": "this must be true or false",
    "bool_type": "this must be true or false",
}


def parse_rule_file(text: str, file: str) -> RuleFile:
    findings: list[Finding] = []
    tree = strict_yaml.parse(text, file, findings)
    version = tree.get("format") if isinstance(tree, dict) else None  # type: ignore[call-overload]
    if not isinstance(version, str) or not version:
        raise refuse("format", tree.place, "the file does not give its format", f"Start it with: format: {FORMAT}")
    if version != FORMAT:
        message = f"this is format {version}, and this Bivio reads format {FORMAT}"
        raise refuse("format", getattr(version, "place", tree.place), message, "A later Bivio may read it.")
    notes: list[Scalar] = []
    try:
        records = RuleFile.model_validate(tree)
        if records.markdown:
            records = RuleFile.model_validate(tree, context=notes)
            records._notes = tuple(notes)
    except ValidationError as invalid:
        raise InputError(*findings, *_findings(invalid, tree)) from None
    if findings:
        raise InputError(*findings)
    return records


def _findings(invalid: ValidationError, tree: strict_yaml.Node) -> list[Finding]:
    details = invalid.errors(include_url=False, include_input=False)[:200]
    found = [(detail["loc"], _finding(detail, tree)) for detail in details]
    found = list({finding: (path, finding) for path, finding in found}.values())  # two commas cut one value
    # A misspelt field is also a missing one: say it once.
    meant = {(*path[:-1], finding.hint.rpartition(" ")[2]) for path, finding in found if finding.hint}
    return [finding for path, finding in found if finding.code != "missing-field" or path not in meant]


def _finding(detail: ErrorDetails, tree: strict_yaml.Node) -> Finding:
    path, kind = detail["loc"], detail["type"]
    node, key_place = _follow(tree, path)
    if cut := _cut_at_comma(detail, tree):
        message = f'the comma after "{cut[-40:]}" ends the value there'
        hint = "Between braces, text with a comma needs quotes, and a list needs [brackets]."
        return Finding("unknown-field" if kind == "extra_forbidden" else "bad-value", cut.place, message, hint)
    if kind == "extra_forbidden":
        hint = nearest(str(path[-1]), _fields_at(path[:-1]))
        return Finding("unknown-field", key_place, f'unknown field "{path[-1]}"', hint)
    if kind == "missing":
        return Finding("missing-field", node.place, f'this record needs "{path[-1]}"')
    if kind == "literal_error":
        known = re.findall(r"'([^']*)'", detail["msg"])
        return Finding("unknown-value", node.place, f'unknown value "{node}"', nearest(str(node), known))
    if isinstance(node, Scalar) and "," in node and _NOT_ONE.search(detail["msg"]) and _takes_list(path):
        return Finding("bad-value", node.place, f'"{node[:80]}" is read as one name', strict_yaml.list_hint(node))
    place = key_place if path[-1:] == ("[key]",) or node == "" else node.place
    return Finding("bad-value", place, _NEEDS.get(kind, detail["msg"].removeprefix("Value error, ")))


def _cut_at_comma(detail: ErrorDetails, tree: strict_yaml.Node) -> Scalar | None:
    """In {says: stop, look}, YAML takes "look" for a field with no value. Returns "stop"."""
    extra = detail["type"] == "extra_forbidden"
    fields, _ = _follow(tree, detail["loc"][:-1] if extra else detail["loc"])
    cut = None
    for key, value in fields.items() if isinstance(fields, strict_yaml.Mapping) else ():
        if key not in fields.bare:
            cut = value if isinstance(value, Scalar) else None
        elif key == detail["loc"][-1] if extra else NOT_A_LANGUAGE in detail["msg"]:
            return cut
    return None


def _takes_list(path: tuple[int | str, ...]) -> bool:
    """A single value given for a list is checked as its first item."""
    return path[-1:] == (0,)


def _follow(node: Any, path: tuple[int | str, ...]) -> tuple[Any, Place]:
    """The deepest node on a path, and the place of its key."""
    key_place = node.place
    for step in path:
        if isinstance(node, dict) and step in node:
            key_place = next(key for key in node if key == step).place
            node = node[step]
        elif isinstance(node, list) and isinstance(step, int):
            node = node[step]
    return node, key_place


def _fields_at(path: tuple[int | str, ...]) -> list[str]:
    record: type[BaseModel] = RuleFile
    skip_key = False
    for step in path:
        if skip_key or isinstance(step, int):
            skip_key = False
        elif step in record.model_fields:
            annotation = record.model_fields[step].annotation
            skip_key = typing.get_origin(annotation) is dict
            record = _record_in(annotation) or record
    return list(record.model_fields)


def _record_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_record_in, typing.get_args(annotation))), None)
