"""The record reference and the editors' JSON Schema, both made from the pydantic records."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from bivio.rulebook.records.file import RuleFile


def json_schema() -> dict[str, Any]:
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **RuleFile.model_json_schema()}


def record_reference() -> str:
    schema = json_schema()
    order, lines = [("RuleFile", schema)], []
    for name, record in order:  # grows as each record names others, so they come in reading order
        lines += [
            f"## {name}",
            "",
            " ".join(record.get("description", "").split()),
            "",
            "| Field | Holds | Meaning |",
            "|---|---|---|",
        ]
        for field, shape in record["properties"].items():
            required = " (required)" if field in record.get("required", ()) else ""
            lines.append(
                f"| `{field}`{required} | {_holds(shape)} | {' '.join(shape.get('description', '').split())} |"
            )
            order += [
                (inner, schema["$defs"][inner]) for inner in dict.fromkeys(_named(shape)) if inner not in dict(order)
            ]
        lines.append("")
    return "\n".join(lines)


def _named(shape: Any) -> Iterator[str]:
    if isinstance(shape, dict) and "$ref" in shape:
        yield shape["$ref"].rpartition("/")[2]
    for inner in shape.values() if isinstance(shape, dict) else shape if isinstance(shape, list) else ():
        yield from _named(inner)


def _holds(shape: dict[str, Any]) -> str:
    if "$ref" in shape:
        name = shape["$ref"].rpartition("/")[2]
        return f"[{name}](#{name.lower()})"
    if "anyOf" in shape:
        return _holds(shape["anyOf"][0])
    if "enum" in shape:
        return ", ".join(f"`{value}`" for value in shape["enum"])
    if "x-holds" in shape:
        return str(shape["x-holds"])
    if shape.get("type") == "array":
        return f"list of {_holds(shape['items'])}"
    if isinstance(shape.get("additionalProperties"), dict):
        return f"{_holds(shape['additionalProperties'])}, by name"
    return {"boolean": "true or false", "object": "settings, by name"}.get(shape.get("type", ""), "anything")
