"""The release's promises. Every expected value was recorded from the release itself, by record.py."""

import json
import re

import pytest

from release_1 import surface
from release_1.frozen import archived, built, recorded, unpack

RELEASE = recorded("surface")
RUNS = recorded("runs")

# Steps of the bundled plants that were wrong: the start of the plants' ids, words of the step, and why.
WITHDRAWN = [
    (
        "s-bartolomeo",
        "(danger is that|pericolo:) (?!.*(Messina II|motor|key|chiav|towards D|verso D|two trains|due treni))",
        "the hazards of the ground replace those of paths, points, crossings and the DE.CO.MAR. siding",
    ),
    (
        "gallese",
        "danger is that (a train |the signal for|two routes|points [AB] move)"
        "|pericolo: (un treno |il segnale dell|due itinerari|il deviatoio [AB] si)",
        "the hazards of the ground replace those of paths and routes, and the crossover's that of each end",
    ),
    (
        ("v350", "v401", "v407"),
        "(danger is that|pericolo:) (a train (meets|crosses|uses)|un treno (investe|interferisce|impegna))",
        "the hazards of the ground replace those of a train and a trolley",
    ),
    ("v407", "in two places or in none|in due posti", "a stabling key and its lock are one device"),
    ("s-pl", "shunting signal|segnale basso", "the source has no shunting signal at a level crossing"),
    (
        "s-pl",
        "onto an open crossing|over a broken barrier|trova il P.L. aperto|con una barriera tallonata",
        "the hazards of the ground replace those of the train and the shunt",
    ),
    (
        "single-line",
        "(danger is that|pericolo:) (?!.*(closed track|binario interrotto|finds points 2|trova il deviatoio 2|key|chiav"
        "|points 1|deviatoio 1|two trains|due treni))",
        "the hazards of the ground replace those of paths, of points 2 and of the works train",
    ),
]
# The release passed these, though from some states their checklists break a duty.
WRONGLY_PASSED = {"prove --plant annex", "prove --plant s-pl1"}


@pytest.fixture(scope="module")
def old_rulebook(tmp_path_factory):
    return unpack("rulebook", tmp_path_factory.mktemp("frozen"))


def lost(released, today):
    return sorted(set(released) - set(today))


def test_the_released_rulebook_has_no_error(old_rulebook):
    assert old_rulebook.errors() == []


def test_the_released_scenarios_pass(old_rulebook):
    result = old_rulebook.bivio("test", "--json")
    assert (result.status, result.json["failures"]) == (0, [])
    assert {"scenarios": result.json["scenarios"]["passed"], "steps": result.json["steps"]} == RELEASE["tested"]


def test_the_released_scenarios_pass_in_plain_behave(old_rulebook):
    result = old_rulebook.behave("--format", "null")
    assert result.status == 0, result.text
    assert f"\n{RELEASE['tested']['scenarios']} scenarios passed, 0 failed, 0 skipped" in result.out


def test_the_released_scenarios_cover_what_they_did(old_rulebook):
    result = old_rulebook.bivio("coverage", "--json")
    clauses, procedures = result.json["clauses"], result.json["procedures"]
    assert result.status == 0
    assert {it["id"]: [it["kind"], it["rules"], it["scenarios"], it["lacks"]] for it in clauses} == RELEASE["clauses"]
    assert {it["file"]: [it["scenarios"], it["page"]] for it in procedures} == RELEASE["procedures"]


def test_every_command_keeps_its_flags():
    today = surface.flags()
    assert [(name, flag) for name, flags in RELEASE["flags"].items() for flag in lost(flags, today.get(name, ()))] == []


@pytest.mark.parametrize("name", surface.COMMANDS)
def test_every_command_keeps_its_exit_status_its_json_and_its_files(name, tmp_path, abc):
    today, released = surface.outcomes(name, tmp_path), dict(RELEASE[f"on {name}"])
    for line in released.keys() & WRONGLY_PASSED:
        released[line] = ["exit 1" if fact == "exit 0" else fact for fact in released[line]]
    assert {line: gone for line, facts in released.items() if (gone := lost(facts, today[line]))} == {}


def test_serve_keeps_its_page_its_exit_status_and_its_json(tmp_path):
    assert lost(RELEASE["served"]["starter"], surface.served(tmp_path)) == []


def test_every_record_field_and_value_is_still_allowed(base):
    schema = ".vscode/rules.schema.json"
    released = set(surface.fields(json.loads(archived()[f"starter/{schema}"])))
    today = set(surface.fields(json.loads(base.read(schema))))
    assert lost(released, today) == []
    # A field that is required of a released record would refuse every file written before it.
    new = [
        each
        for each in today - released
        if " " not in each and each.rpartition(".")[0].removesuffix("[]").removesuffix(".*") in {"", *released}
    ]
    assert [each for each in new if f"{each} is optional" not in today] == []


def missing_from(site, pages):
    return [
        f"{name}#{anchor}".rstrip("#")
        for name, anchors in pages.items()
        for anchor in (lost(anchors.split(), surface.ids_on(site / name)) if (site / name).is_file() else [""])
    ]


@pytest.fixture
def released_site(tmp_path_factory):
    return built("rulebook", tmp_path_factory.getbasetemp())


def test_the_released_rulebook_keeps_its_pages_and_anchors(released_site):
    pages = {name: anchors for name, anchors in RELEASE["pages"].items() if "manual/" not in name}  # it has no manual
    assert missing_from(released_site, pages) == []


def test_the_bundled_site_keeps_every_page_and_the_anchors_of_saved_runs(site):
    pages = {name: anchors if "procedures/" in name else "" for name, anchors in RELEASE["pages"].items()}
    assert missing_from(site, pages) == []


def test_unchanged_checklists_keep_their_revision_so_that_open_runs_go_on(released_site):
    pages = {name: released_site / f"{name.partition('#')[0]}.html" for name in RELEASE["revisions"]}
    assert [
        name for name, revision in RELEASE["revisions"].items() if revision not in pages[name].read_text("utf-8")
    ] == []


@pytest.mark.parametrize("case", RUNS)
def test_the_same_answers_in_the_terminal_make_the_same_run(case, tmp_path):
    name, language = case.split()
    base = unpack(name, tmp_path)
    old = RUNS[case]["terminal"][0]  # the one that goes to the end
    run = surface.walk(base, old["procedure"], language, old["typed"], tmp_path / "run.json")
    assert surface.course(run) == surface.course(old["run"])


def refused_steps(base, name, withdrawn=()):
    """Has `check` read each released step on its plant, in both languages."""
    steps, written = json.loads(archived()[f"steps/{name}.json"]), {}
    canary = "no plant has this step"
    for number, (stage, opening) in enumerate(steps["openings"].items()):
        for language, (heading, given) in {
            "en": ("\nFeature: F", "Given"),
            "it": ("# language: it\nFunzionalità: F", "Dato"),
        }.items():
            kept = [
                it
                for it in steps[language][stage]
                if not any(stage.startswith(plant) and re.search(words, it) for plant, words, _ in withdrawn)
            ]
            lines = [*heading.split("\n"), "Scenario: S", f"{given} {opening}", *kept, f"{given} {canary}"]
            file = f"features/released/{number}-{language}.feature"
            base.write(file, "\n".join(lines))
            written[file] = (stage, lines)
    found = [it for it in base.errors() if it["file"] in written and it["code"] in ("unknown-step", "wrong-keyword")]
    refused = [(written[it["file"]][0], written[it["file"]][1][it["line"] - 1]) for it in found]
    real = [each for each in refused if canary not in each[1]]
    assert real or len(refused) == len(written), "some files were not read to the end"
    return real


def test_the_bundled_plants_accept_every_released_step(rulebook_copy):
    assert refused_steps(rulebook_copy, "rulebook", WITHDRAWN) == []


def test_the_bundled_equipment_accepts_every_released_step(tmp_path):
    assert refused_steps(unpack("showroom", tmp_path), "showroom") == []
