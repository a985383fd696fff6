"""Freezes a release. From engine/tests, with the Python that has THAT release installed, ABC and Chromium:

    python -m release_1.record

For the next release, copy this folder and record there. Never record over a release to make its tests pass.
"""

import io
import json
import re
import shutil
import tarfile
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

from bivio.files import bundled_root
from bivio.procedures import phrases
from release_1 import frozen, runner, surface
from support import Base

LANGUAGES = ("en", "it")
CROSSING = "s-bartolomeo/cancelling-the-crossing"
# In the browser, a number stands for that answer to the first question. The last run is left open, to be continued.
BROWSER = {
    "starter": ("enter-the-siding", ["start done undo override done done close", "start done"], "done done close"),
    "rulebook": (
        CROSSING,
        [
            "start 1 done undo" + " done" * 10 + " finish",
            "start 0 override finish",
            "start 1 done done stop close",
            "start 1 done undo done",
        ],
        "done " * 9 + "finish",
    ),
}
TERMINAL = {
    "starter": ("enter-the-siding", ["\nu\no\nwhy\n\n\n\nwhy\n", "\n"]),
    "rulebook": (f"{CROSSING} --edition 1980", ["2\n\nu\n" + "12\n\n" * 40, "1\no\nwhy\n\n", "2\nq\nwhy\n", "2\n"]),
}


def make_bases(folder):
    rulebook, starter, yard = (Base(folder / name) for name in ("rulebook", "starter", "yard"))
    for name in ("rules", "features"):
        shutil.copytree(bundled_root() / name, rulebook.root / name, ignore=shutil.ignore_patterns("__pycache__"))
    for base in (starter, yard):
        assert base.bivio("init", base.root, "--languages", "en,it", rooted=False).status == 0
    assert yard.import_table().status == 0
    files = {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}
    for name, base in {"rulebook": rulebook, "showroom": Base(frozen.HERE / "showroom")}.items():
        steps = {language: surface.phrases(base, language) for language in LANGUAGES}
        openings = dict(zip(steps["en"], re.findall(r"(?m)^Given (.*)", base.bivio("steps").out), strict=True))
        files[f"steps/{name}.json"] = json.dumps({"openings": openings, **steps}).encode()
    with tarfile.open(frozen.ARCHIVE, "w:xz") as archive:
        for name, content in sorted(files.items()):
            member = tarfile.TarInfo(name)
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
    return {"starter": starter, "rulebook": rulebook}


def checklists_on(page):
    scripts = re.findall(r'<script type="application/json">(.*?)</script>', page.read_text(encoding="utf-8"), re.DOTALL)
    return list(map(json.loads, scripts))


def pages_of(site):
    """Each page, with the anchors of its checklists, clauses or readings."""
    pages = {}
    for page in sorted(site.rglob("*.html")):
        name = page.relative_to(site).as_posix()
        anchors = [
            f"{it['id'].split('#')[1].rpartition('--')[0]}--{edition}"
            for it in checklists_on(page)
            for edition in it["editions"]
        ]
        if re.fullmatch(r"(it/)?(documents/.*|readings\.html)", name):
            anchors = re.findall(r'<h3 id="([^"]+)"', page.read_text(encoding="utf-8"))
        assert set(anchors) <= surface.ids_on(page)
        pages[name] = " ".join(anchors)
    return pages


def browser_runs(chromium, name, site, language):
    procedure, runs, rest = BROWSER[name]
    address = f"{'it/' if language == 'it' else ''}procedures/{procedure}.html"
    checklist = checklists_on(site / address)[-1]
    answers = {str(number): it["text"].split("; ")[0] for number, it in enumerate(checklist["items"][0]["options"])}
    page = chromium.new_page()
    page.goto(f"{site.as_uri()}/{runner.address({'checklist': checklist['id']}, language)}")
    for moves in runs:
        runner.play(page, language, [answers.get(move, move) for move in moves.split()])
    kept = {"storage": page.evaluate("({...localStorage})"), "csv": runner.exports(page, language, "CSV")}
    kept["storage"] = {key: text for key, text in sorted(kept["storage"].items()) if key.startswith("bivio")}
    runner.play(page, language, rest.split())
    return kept | {"rest": rest, "continued": json.loads(runner.exports(page, language, "JSON")[0])}


def terminal_runs(name, base, language):
    procedure, typings = TERMINAL[name]
    for number, typed in enumerate(typings):
        run = surface.walk(base, procedure, language, typed, base.root / f"{language}-{number}.json")
        time.sleep(1)  # a run is known by the second in which it started
        yield {"procedure": procedure, "typed": typed, "run": run}


def save(name, record):
    """One line for each entry."""
    groups = (
        f"{json.dumps(group)}: {{\n"
        + ",\n".join(json.dumps({key: value}, ensure_ascii=False)[1:-1] for key, value in entries.items())
        + "\n}"
        for group, entries in record.items()
    )
    (frozen.HERE / f"{name}.json").write_text("{\n" + ",\n".join(groups) + "\n}\n", encoding="utf-8")


def record(folder):
    bases = make_bases(folder / "bases")
    rulebook = bases["rulebook"]
    shutil.copytree(bundled_root() / "site" / "docs", rulebook.root / "site" / "docs")
    sites = {name: Path(base.bivio("build", "--json").json["site"]) for name, base in bases.items()}
    tested, coverage = rulebook.bivio("test", "--json").json, rulebook.bivio("coverage", "--json").json
    kept = {
        "flags": surface.flags(),
        **{f"on {name}": surface.outcomes(name, folder / name) for name in surface.COMMANDS},
        "served": {"starter": surface.served(folder / "served")},
        "built-in steps": phrases.PLANT
        | phrases.VERDICTS
        | {name: getattr(phrases, name) for name in ("WAIT", "WAIT_ONE", "EXPIRE", "JOURNAL")},
        "tested": {"scenarios": tested["scenarios"]["passed"], "steps": tested["steps"]},
        "clauses": {it["id"]: [it["kind"], it["rules"], it["scenarios"], it["lacks"]] for it in coverage["clauses"]},
        "procedures": {it["file"]: [it["scenarios"], it["page"]] for it in coverage["procedures"]},
        "pages": pages_of(sites["rulebook"]),
        "revisions": {
            it["id"]: it["revision"]
            for page in sorted(sites["rulebook"].glob("procedures/**/*.html"))
            for it in checklists_on(page)
        },
    }
    save("surface", kept)
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        runs = {
            f"{name} {language}": browser_runs(chromium, name, sites[name], language)
            | {"terminal": list(terminal_runs(name, base, language))}
            for name, base in bases.items()
            for language in LANGUAGES
        }
    save("runs", runs)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        record(Path(scratch))
