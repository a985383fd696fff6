"""init, diff, steps, run and serve."""

import csv
import json
import re
import subprocess
import sys
import urllib.request

import jsonschema
import pytest
import yaml

from support import EQUIPMENT, FEATURE, ROOT, Base


def test_init_leaves_no_trace_of_the_bundled_stations_even_in_the_site(base):
    base.import_table()
    assert base.bivio("build").status == 0
    traces = re.compile(rb"(?i)bartolomeo|gallese|spezia")
    assert [path for path in base.root.rglob("*") if path.is_file() and traces.search(path.read_bytes())] == []


def test_init_takes_title_and_languages_and_spares_a_used_folder(base):
    assert base.bivio("init", base.root, rooted=False).status == 2
    other = Base(base.root.parent / "altro")
    other.bivio("init", other.root, "--title", "Valle: <nord>", "--languages", "it", rooted=False)
    other.bivio("build")
    home = other.read("build/site/index.html")
    assert ("Valle: &lt;nord&gt;" in home, "Dove ti trovi?" in home, "hreflang" in home) == (True, True, False)


def test_the_editors_schema_accepts_every_rule_file_and_refuses_a_slip(base):
    schema = jsonschema.Draft202012Validator(json.loads(base.read(".vscode/rules.schema.json")))

    def faults(text):
        # Editors read YAML 1.2, in which "on" is a word. A round trip through JSON makes every key text.
        data = yaml.safe_load(re.sub(r"\bon:", '"on":', text))
        return [error.message for error in schema.iter_errors(json.loads(json.dumps(data, default=str)))]

    for path in (*(base.root / "rules").iterdir(), *(ROOT / "rules").rglob("*.yaml")):
        assert faults(path.read_text(encoding="utf-8")) == [], path
    assert faults(base.read(EQUIPMENT).replace("requires:", "requries:"))


def test_steps_searches_in_either_language_without_accents(base):
    (step,) = base.bivio("steps", "RACCORDO", "e disposto", "--json").json["steps"]
    assert (step["keyword"], step["text"]) == ("Then", "the points lie for the siding")


def test_diff_of_git_revisions_speaks_of_rules_scenarios_and_procedures(base):
    git = ["git", "-c", "user.name=a", "-c", "user.email=a@example.org"]
    for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "First"]):
        subprocess.run([*git, *command], cwd=base.root, check=True)
    assert base.bivio("diff", "HEAD", ".", "--json").json["plants"] == []
    base.edit(EQUIPMENT, "- that: released\n", "- {that: true, says: the sun shines}\n          - that: true\n")
    (plant,) = base.bivio("diff", "HEAD", ".", "--json").json["plants"]
    assert (plant["changed"], [each["line"] for each in plant["scenarios"]]) == (["frame.release"], [16])
    assert plant["procedures"] == [{"file": FEATURE, "change": "changed"}]
    assert "Now requires: The sun shines" in base.bivio("diff", "HEAD", ".").out
    assert base.bivio("diff", "HEAD", "no-such-revision").status == 2


def test_diff_of_editions():
    (plant,) = Base(ROOT).bivio("diff", "typed", "1980", "--json").json["plants"]
    changes = {each["file"].rpartition("/")[2]: each["change"] for each in plant["procedures"]}
    assert changes["barriers-not-proved.feature"] == "withdrawn"
    assert "failed-track-circuit.feature" not in changes


def test_run_keeps_overrides_and_undos_and_will_not_finish_silently(base):
    record = base.root / "run.csv"
    result = base.bivio(
        "run", "enter-the-siding", "--record", record, "--json", typed="\nu\no\n=jammed\n\n\n\n\nleft over\n"
    )
    assert [each["kind"] for each in result.json["entries"]] == [
        "done",
        "undone",
        "overridden",
        "done",
        "done",
        "closed",
    ]
    assert (result.status, result.json["status"]) == (1, "incomplete")
    assert "Caution, a mistake: Not waiting for the release" in result.err
    assert [row["note"] for row in csv.DictReader(record.read_text("utf-8-sig").splitlines())][2::3] == [
        "'=jammed",
        "left over",
    ]


def test_run_follows_a_branch_and_reports_a_seal_left_broken():
    rulebook = Base(ROOT)
    whole = rulebook.bivio("run", "failed-track-circuit", "--json", typed="1\n\n" * 30)
    assert (whole.status, whole.json["status"]) == (0, "complete")
    steps = [each["text"] for each in whole.json["entries"]]
    typed = "".join(
        "1\n" if each["kind"] == "answered" else "\n"
        for each in whole.json["entries"][: steps.index("The signaller reseals Tb")]
    )
    cut_short = rulebook.bivio("run", "failed-track-circuit", typed=typed)
    assert (cut_short.status, "Seal still broken: Tb" in cut_short.out) == (1, True)


@pytest.fixture
def server(base):
    process = subprocess.Popen(
        [sys.executable, "-m", "bivio", "serve", "--port", "0"], cwd=base.root, stdout=subprocess.PIPE, text=True
    )
    yield process
    process.kill()
    process.communicate()


def test_serve_rebuilds_on_save_and_outlives_an_error(base, server):
    def after(words):
        return next(line for line in server.stdout if words in line)

    address = re.search(r"http://127\.0\.0\.1:\d+/", after("Serving"))[0]

    def page():
        return urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address).read().decode()

    after("Built.")
    assert "Set the points for the siding" in page()
    base.edit(FEATURE, "lever to reverse", "lever to revers")
    after("unknown step")
    assert "Set the points for the siding" in page()
    assert "unknown step" in page()
    base.write(FEATURE, base.read(FEATURE).replace("revers\n", "reverse\n").replace("Set the points", "Lay the points"))
    after("Built.")
    assert "Lay the points for the siding" in page()
    assert "unknown step" not in page()
