"""The manual's reference pages and the editors' JSON Schema, all made from the records."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from bivio import files
from bivio.model.wording import say
from bivio.rulebook.book import Rulebook
from bivio.rulebook.load import lent_equipment_files, load_rulebook
from bivio.rulebook.records.file import RuleFile
from bivio.rulebook.records.plants import Wire

_MARK = "<!-- Below this line, written by: make reference -->"


def json_schema() -> dict[str, Any]:
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **RuleFile.model_json_schema()}


def equipment_reference(book: Rulebook, root: Path) -> str:
    lines, lent = [], {files.name_of(path, root) for path in lent_equipment_files(root)}
    for equipment in (each for each in book.equipment.values() if each.id.place.file in lent):
        derived = [rule.derives for rule in equipment.rules if rule.derives and "." not in rule.derives]
        wires = [f"`{name}` ({_takes(wire)})" for name, wire in equipment.wiring.items()]
        listed = {
            "Wires": wires,
            "Values": [f"`{name}`" for name in dict.fromkeys([*equipment.state, *equipment.faults, *derived])],
            "Controls and events": [f"`{name}`" for name in (*equipment.controls, *equipment.events)],
            "Indications": [f"`{name}`" for name in equipment.indications],
        }
        about = f"{say(equipment.name, 'en')}. {say(equipment.about, 'en')}"
        lines += [f"## {equipment.id}", "", about.strip(), ""]
        lines += [*(f"- **{heading}:** {', '.join(items)}" for heading, items in listed.items() if items), ""]
    return "\n".join(lines)


def _takes(wire: Wire) -> str:
    choices = " or ".join([*wire.of, *wire.values])
    return wire.takes + (f": {choices}" if choices else "") + ("" if wire.default is None else "; optional")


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


def reference_pages(root: Path) -> dict[Path, str]:
    """Each page as it should stand: its own opening, then what is generated below the mark."""
    generated = {"records.md": record_reference(), "equipment.md": equipment_reference(load_rulebook(root, []), root)}
    return {
        (
            page := root / "site" / "docs" / name
        ): f"{page.read_text(encoding='utf-8').partition(_MARK)[0]}{_MARK}\n\n{text}"
        for name, text in generated.items()
    }


if __name__ == "__main__":
    for path, content in reference_pages(files.bundled_root()).items():
        path.write_text(content, encoding="utf-8")
