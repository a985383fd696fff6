"""Reads the public surface of whichever Bivio is installed, as sets of facts. A later release may only add to them."""

import contextlib
import io
import json
import re
import subprocess
import sys
import urllib.request

from bivio.cli import main
from release_1.frozen import unpack
from support import POINTS, TABLE, Base

FEATURE, PLANT = "features/enter-the-siding.feature", "rules/quarry-siding.yaml"
# Keys whose values a script would compare with a constant.
CONSTANTS = {"severity", "code", "result", "regime", "status", "kind", "keyword", "format"}

# For each knowledge base, commands to run in turn. After "<" come the lines typed, and after ">" the files to be left.
COMMANDS = {
    "starter": [
        "check",
        "check --root rules",
        "check --no-such-flag",
        "test",
        f"test {FEATURE}:7 --root .",
        "test no-such-feature",
        "build > build/site/index.html",
        "build --out public > public/it/index.html",
        "build --out rules",
        "coverage",
        "prove --plant quarry --edition current --timeout 60 --aiger circuits > circuits/*.aig",
        "mutate --plant quarry",
        "steps leva --plant quarry --edition current --language it",
        "steps no-such-word",
        f"explain {FEATURE}:18 --language it",
        "run enter-the-siding --plant quarry --edition current --language it --record run.csv < ,,,,why > run.csv",
        "run enter-the-siding --record run.json < o,why,u > run.json",
        "run enter-the-siding --record run.json",
        "init new --title Valley --languages it,en > new/rules/rulebook.yaml new/features/environment.py",
        "init rules",
        "import routes.csv --points points.csv --plant yard",
        "import routes.csv --plant yard",
        "import one-sided.csv --points points.csv --plant yard --replace",
        "check --root .",
    ],
    "yard": [
        "check",
        "test",
        "prove",
        "build > build/site/plants/yard/current/proof.html",
        "export out.csv --points out-points.csv --plant yard --edition current > out.csv out-points.csv",
        "export out.csv --plant yard",
        "export out.csv --plant yard --replace",
    ],
    "showroom": ["check", "test", "build", "prove --plant annex", "diff new old", "mutate --plant annex"],
    "rulebook": [
        "diff 1980 1989 --plant s-bartolomeo --language it",
        "diff no such",
        "run cancelling-the-crossing < 1,,",
        "prove --plant s-pl1",
    ],
    "unlocked": ["test", "build", "coverage", "mutate", "prove", f"explain {FEATURE}:32", "diff HEAD ."],
    "misspelt": ["check", "test", "build", "coverage", "mutate", "prove"],
}
# The starter, spoilt.
EDITS = {
    "unlocked": ("that: not frame.reversed", "that: not frame.inspected or frame.reversed"),
    "misspelt": ("id: release", "id: frame"),
}


def call(*arguments):
    out = io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.suppress(SystemExit):
        main([*arguments])
    return out.getvalue()


def flags():
    """Each command's flags, with the values that they are limited to."""
    found = {}
    for command in re.findall(r"(?m)^    (\w+)", call("--help")):
        listed = re.findall(r"(?m)^  (?:-h, )?(--[\w-]+)(?: \{(.*?)\})?", call(command, "--help"))
        found[command] = sorted(f"{flag} {value}".strip() for flag, values in listed for value in values.split(","))
    return found


def shape(value, path=""):
    yield f"{path}: {type(value).__name__}"
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from shape(inner, f"{path}.{key}")
            if key in CONSTANTS:
                yield f"{path}.{key} = {inner}"
    elif isinstance(value, list):
        for inner in value:
            yield from shape(inner, f"{path}[]")


def outcomes(name, folder):
    """The exit status, JSON and files of each command on one knowledge base."""
    base = unpack("starter" if name in EDITS else name, folder)
    for file, text in {
        "routes.csv": TABLE,
        "points.csv": POINTS,
        "one-sided.csv": TABLE.replace("N,B C", "N,B"),
    }.items():
        base.write(file, text)
    if name in EDITS:
        for command in ("init", "add .", "-c user.name=A -c user.email=a@example.org commit -m Start"):
            subprocess.run(["git", *command.split()], cwd=base.root, check=True, capture_output=True)
        base.edit(PLANT, *EDITS[name])
    with contextlib.chdir(base.root):
        return {line: sorted(set(_outcome(base, line))) for line in COMMANDS[name]}


def _outcome(base: Base, line):
    line, _, left = line.partition(" > ")
    line, _, typed = line.partition(" < ")
    try:
        result = base.bivio(*line.split(), "--json", rooted=False, typed=typed.replace(",", "\n") + "\n")
    except SystemExit as stop:
        yield f"exit {stop.code}"
        return
    yield f"exit {result.status}"
    yield from shape(result.json)
    for path in (path for pattern in left.split() for path in base.root.glob(pattern)):
        name = path.relative_to(base.root).as_posix()
        yield f"writes {name}"
        if path.suffix == ".csv":
            heading = path.read_text(encoding="utf-8-sig").splitlines()[0].replace('"', "")
            yield from (f"{name} column {number}: {column}" for number, column in enumerate(heading.split(","), 1))


# Presses Ctrl+C when its input ends, on any system.
_STOPPABLE = """
import _thread, runpy, signal, sys, threading
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Thread(target=lambda: (sys.stdin.read(), _thread.interrupt_main()), daemon=True).start()
runpy.run_module("bivio", run_name="__main__")
"""


def served(folder):
    command = [sys.executable, "-c", _STOPPABLE, "serve", "--port", "0", "--json"]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(command, cwd=unpack("starter", folder).root, encoding="utf-8", **pipes) as server:
        address = re.search(r"http://127\.0\.0\.1:\d+/", server.stderr.readline())[0]
        server.stderr.readline()  # the first build is over
        opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with opener.open(f"{address}procedures/enter-the-siding.html", timeout=30) as page:
            anchors = re.findall(r'id="quarry--current"', page.read().decode())
        out, _ = server.communicate(timeout=30)
    return [*anchors, f"exit {server.returncode}", *shape(json.loads(out))]


def fields(schema, record=None, path=""):
    """Every record field by its path in a file, with the forms and values that it allows and whether it is required."""
    record = schema if record is None else record
    if "$ref" in record:
        record = schema["$defs"][record["$ref"].rpartition("/")[2]]
    for choice in record.get("anyOf", ()):
        yield from fields(schema, choice, path)
    kinds = record.get("type", [])
    yield from (f"{path}: {kind}" for kind in ([kinds] if isinstance(kinds, str) else kinds))
    yield from (f"{path} = {value}" for value in record.get("enum", ()))
    for name, inner in record.get("properties", {}).items():
        yield f"{path}.{name}"
        if name not in record.get("required", ()):
            yield f"{path}.{name} is optional"
        yield from fields(schema, inner, f"{path}.{name}")
    for key, step in (("items", "[]"), ("additionalProperties", ".*")):
        if isinstance(record.get(key), dict):
            yield from fields(schema, record[key], path + step)


def phrases(base, language):
    """By plant and edition, each step with its keyword."""
    found = {}
    for step in base.bivio("steps", "--json", "--language", language).json["steps"]:
        found.setdefault(f"{step['plant']} {step['edition']}", []).append(f"{step['keyword']} {step['text']}")
    return found


def ids_on(page):
    return set(re.findall(r'\sid="([^"]+)"', page.read_text(encoding="utf-8")))


def walk(base, procedure, language, typed, record):
    """A run made in the terminal."""
    base.bivio("run", *procedure.split(), "--language", language, "--record", record, typed=typed)
    return json.loads(record.read_bytes())


def course(run):
    """Where a run went, whatever its times and wording."""
    steps = [(entry["step"], entry["kind"], entry["to"]) for entry in run["entries"]]
    return run["checklist"], run["revision"], run["editions"], run["status"], steps
