"""The frozen material reaches all that the release offered, going by the release's own schema, types and manual."""

import json
import re

import pytest
import yaml

from release_1 import surface
from release_1.frozen import HERE, archived, recorded

SHOWROOM = HERE / "showroom"


def parsed(content):
    return yaml.load(content, getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def lent_types():
    files = [content for name, content in archived().items() if re.fullmatch(r"rulebook/rules/equipment/[^/]+", name)]
    return [each for content in files for each in parsed(content)["equipment"]]


def test_every_record_field_is_used():
    schema, used = json.loads(archived()["starter/.vscode/rules.schema.json"]), set()

    def visit(shape, value, record="RuleFile"):
        if "$ref" in shape:
            record = shape["$ref"].rpartition("/")[2]
            shape = schema["$defs"][record]
        for choice in shape.get("anyOf", ()):
            visit(choice, value)
        for item in value if isinstance(value, list) and "items" in shape else ():
            visit(shape["items"], item)
        for key, inner in value.items() if isinstance(value, dict) else ():
            if isinstance(shape.get("additionalProperties"), dict):
                visit(shape["additionalProperties"], inner)
            elif key in shape.get("properties", ()) and "x-holds" not in shape:
                used.add((record, key))
                visit(shape["properties"][key], inner)

    files = [content for name, content in archived().items() if re.fullmatch(r"rulebook/rules/.*\.yaml", name)]
    for content in (*files, *(path.read_bytes() for path in SHOWROOM.glob("rules/*.yaml"))):
        visit(schema, parsed(content))
    records = {"RuleFile": schema, **schema["$defs"]}
    assert used == {(name, field) for name, record in records.items() for field in record["properties"]}


def test_every_bundled_type_is_installed_and_each_wire_value_control_and_indication_used():
    (plant,) = parsed((SHOWROOM / "rules/bundled-types.yaml").read_bytes())["plants"]
    devices = [*plant["layout"], *plant["apparatus"], *plant["table"]]
    type_of = {device["id"]: device["type"] for device in devices}
    rules = {rule["id"]: rule for rule in plant["rules"]}

    def named(text):
        return {(type_of[device], name) for device, name in re.findall(r"([\w-]+)\.([\w-]+)", str(text))}

    used = {
        "wires": {(it["type"], wire) for it in devices for wire in it.get("wiring", ())},
        "values": named(rules["every-value"]["requires"]),
        "controls": named(rules["every-control"]["on"]),
        "indications": named(plant["diagram"]),
    }
    offered = {kind: set() for kind in used}
    for each in lent_types():
        derived = [rule["derives"] for rule in each.get("rules", ()) if "derives" in rule]
        for kind, names in {
            "wires": each.get("wiring", ()),
            "values": [*each.get("state", ()), *each.get("faults", ()), *derived],
            "controls": [*each.get("controls", ()), *each.get("events", ())],
            "indications": each.get("indications", ()),
        }.items():
            offered[kind] |= {(each["id"], name) for name in names}
    assert set(type_of.values()) == {each["id"] for each in lent_types()}
    assert used == offered


def unsaid(templates, steps):
    return [
        it for it in templates if not any(re.fullmatch(re.sub(r"\\\$\w+", ".+", re.escape(it)), step) for step in steps)
    ]


@pytest.mark.parametrize("language", ["en", "it"])
def test_every_action_fault_and_observation_of_a_bundled_type_and_every_built_in_step_is_run(language):
    built_in = recorded("surface")["built-in steps"]
    texts = list((built_in | {"unnamed": f"$plant {built_in['unnamed'][language]}"}).values())  # part of a step
    for each in lent_types():
        texts += [it["says"] for kind in ("controls", "events") for it in each.get(kind, {}).values()]
        texts += [it[key] for it in each.get("faults", {}).values() for key in ("fails", "mended")]
        texts += [text for it in each.get("indications", {}).values() for text in it["reads"].values()]
    lines = (SHOWROOM / f"features/steps-{language}.feature").read_text(encoding="utf-8").splitlines()
    steps = [line.strip().partition(" ")[2] for line in lines]
    assert unsaid([text if isinstance(text, str) else text[language] for text in texts], steps) == []


@pytest.mark.parametrize("language", ["en", "it"])
def test_every_duty_and_hazard_of_a_bundled_type_is_among_the_steps_held(language):
    texts = [
        it[key]
        for each in lent_types()
        for kind, key in (("duties", "to"), ("properties", "hazard"))
        for it in each.get(kind, ())
    ]
    steps = json.loads(archived()["steps/showroom.json"])[language]["hall current"]
    assert unsaid([f"$verdict {text[language]}" for text in texts], steps) == []


def test_every_flag_is_tried():
    lines = [line for name in surface.COMMANDS for line in recorded("surface")[f"on {name}"]]
    for command, flags in recorded("surface")["flags"].items():
        tried = {word for line in lines if line.split()[0] == command for word in line.split()}
        untried = {flag.split()[0] for flag in flags} - tried - {"--help", "--json", "--root"}
        assert untried == ({"--port"} if command == "serve" else set())  # which `surface.served` tries


def test_every_list_in_the_json_is_seen_with_something_in_it():
    facts = {fact for name in surface.COMMANDS for each in recorded("surface")[f"on {name}"].values() for fact in each}
    lists = {fact.removesuffix(": list") for fact in facts if fact.endswith(": list")}
    assert [it for it in lists if not any(fact.startswith(f"{it}[]") for fact in facts)] == []


def test_the_saved_runs_hold_every_status_and_kind_of_entry():
    for language in ("en", "it"):
        case = recorded("runs")[f"rulebook {language}"]
        for runs in (list(map(json.loads, case["storage"].values())), [it["run"] for it in case["terminal"]]):
            entries = [entry for run in runs for entry in run["entries"]]
            assert {run["status"] for run in runs} == {"open", "complete", "overridden", "incomplete"}
            assert {entry["kind"] for entry in entries} == {"done", "answered", "overridden", "undone", "closed"}
            assert any(entry["kind"] == "done" and entry["note"] for entry in entries)  # a dispatch
