"""`bivio lsp`, over the protocol and in Neovim."""

import json
import os
import re
import shutil
import subprocess
import sysconfig
import unicodedata
from pathlib import Path

import pytest
from pygls.uris import to_fs_path

import yard
from lsp_client import Editor
from support import EQUIPMENT, FEATURE, PLANT, Base

OPEN = "features/open.feature"
START = "Feature: New\n  Scenario: One\n    Given Quarry Siding\n"


class Author:
    """`§` marks the cursor."""

    def __init__(self, base, capabilities=None):
        self.base, self.editor = base, Editor(base.root, capabilities)

    def uri(self, name):
        return (self.base.root / name).as_uri()

    def types(self, name, old, new):
        text = self.base.read(name)
        assert old in text
        return self.editor.type(self.uri(name), text.replace(old, new, 1))

    def asks(self, method, name, text):
        if "\n" not in text:
            text = self.base.read(name).replace(text.replace("§", ""), text, 1)
        self.editor.type(self.uri(name), text.replace("§", ""))
        before = text[: text.index("§")].split("\n")
        at = {"line": len(before) - 1, "character": len(before[-1].encode("utf-16-le")) // 2}
        answer = self.editor.ask(f"textDocument/{method}", textDocument={"uri": self.uri(name)}, position=at)
        self.closes(name)
        return answer

    def closes(self, name):
        self.editor._open.discard(self.uri(name))
        self.editor.tell("textDocument/didClose", textDocument={"uri": self.uri(name)})

    def offered(self, name, text):
        return [each["label"] for each in (self.asks("completion", name, text) or {"items": []})["items"]]

    def told(self, name, text):
        return (self.asks("hover", name, text) or {"contents": {"value": ""}})["contents"]["value"]

    def taken_to(self, name, text):
        found = [(Path(to_fs_path(it["uri"])), it["range"]) for it in self.asks("definition", name, text)]
        return [(path.name, marked(path.read_text(encoding="utf-8"), span)) for path, span in found]


def marked(text, span, encoding="utf-16-le"):
    unit, line = len("a".encode(encoding)), re.split(r"\r\n|\r|\n", text)[span["start"]["line"]].encode(encoding)
    return line[span["start"]["character"] * unit : span["end"]["character"] * unit].decode(encoding)


@pytest.fixture(scope="module")
def two_plants(tmp_path_factory):
    base = Base(tmp_path_factory.mktemp("editor") / "Città #1 & 50%")
    assert base.bivio("init", base.root, rooted=False).status == 0
    for name, text in yard.FILES.items():
        base.write(name, text)
    base.write("features/steps/noisy.py", "print('not for the protocol')\n")
    return base


@pytest.fixture(scope="module")
def author(two_plants):
    made = Author(two_plants)
    yield made
    assert made.editor.close() == 0


def test_unsaved_text_gets_the_findings_of_check_in_every_file_that_it_breaks(author, tmp_path):
    slip = (EQUIPMENT, "$who reverses the points", "$who throws the points")
    assert author.types(*slip) == []
    saved = Base(shutil.copytree(author.base.root, tmp_path / "saved"))
    saved.edit(*slip)
    expected = [(it["file"], it["line"], it["code"], it["message"]) for it in saved.errors()]
    shown = author.editor.diagnostics[author.uri(FEATURE)]
    assert [(FEATURE, it["range"]["start"]["line"] + 1, it["code"], it["message"]) for it in shown] == expected != []
    author.closes(EQUIPMENT)  # without saving
    assert author.types(OPEN, "", "") == author.editor.diagnostics[author.uri(FEATURE)] == []


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_a_finding_underlines_its_word_whatever_stands_before_it(author, ending):
    name = unicodedata.normalize("NFD", "🚂 caffè\u200b")
    text = "\ufeff" + yard.RULES.replace("type: breaker", f"name: {name}, type: braker").replace("\n", ending)
    (found,) = author.editor.type(author.uri("rules/yard.yaml"), text)
    author.closes("rules/yard.yaml")
    assert (marked(text, found["range"]), found["severity"]) == ("braker", 1)
    assert "Did you mean: breaker" in found["message"]


def test_an_editor_may_count_in_utf8_and_spell_a_path_its_own_way(two_plants):
    editor = Editor(two_plants.root, {"general": {"positionEncodings": ["utf-8"]}})
    uri = (two_plants.root / PLANT).as_uri().replace("quarry-siding", "quarry%2dsiding")  # as VS Code does a drive's :
    text = two_plants.read(PLANT).replace("{released: release.position", "{è: 1, released: release.position")
    text = text.replace("      - id: release\n", "      - {name: è 🚂, id: frame, type: lever}\n      - id: release\n")
    (found,) = editor.type(uri, text)
    assert (marked(text, found["range"], "utf-8"), found["relatedInformation"][0]["location"]["uri"]) == ("frame", uri)
    assert editor.close() == 0


def test_a_features_own_findings_come_first_and_its_callers_follow_unasked(author):
    crank, editor = "features/crank.feature", author.editor
    assert author.types(crank, "", "") == []
    text = author.base.read(crank).replace("Crank a gate", "Force a gate").replace("reseals", "unseals")
    assert {each["code"] for each in editor.type(author.uri(crank), text, whole=False)} == {"unknown-step"}
    assert not editor.diagnostics.get(author.uri(OPEN))
    while not editor.diagnostics.get(author.uri(OPEN)):
        editor.hear()
    assert 'there is no procedure "Crank a gate"' in editor.diagnostics[author.uri(OPEN)][0]["message"]
    author.closes(crank)


def test_a_text_reworded_in_one_language_is_pointed_out(starter):
    author = Author(starter)
    (found,) = author.types(EQUIPMENT, "Look at the points", "Examine the points")
    assert (found["code"], found["severity"], author.editor.close()) == ("stale-translation", 2, 0)


def test_a_file_that_was_never_saved_is_checked(author):
    (found,) = author.editor.type(author.uri("features/new.feature"), f"{START}    Then the points lie for the sidin\n")
    author.closes("features/new.feature")
    assert "Did you mean: the points lie for the siding" in found["message"]


def test_completion_offers_the_steps_of_this_plant_that_fit_the_keyword(author):
    new = "features/new.feature"
    assert author.offered(new, "Feature: New\n  Scenario: One\n    Given §") == ["Quarry Siding", "The yard"]
    assert author.offered(new, f"{START}    When points REV§") == ["the shunter reverses the points"]
    assert author.offered(new, f"{START}    When gate§") == []
    seen = author.offered(new, f"{START}    Then the apparatus allows it\n    And lie§")
    assert set(seen) >= {"the points lie for the siding", "the points lie for the main line"}
    assert not any("reverses" in each for each in author.offered(new, f"{START}    Then §"))
    assert author.offered(new, f"{START}  Scenario: Two\n    Given yard§") == ["The yard"]
    italian = "# language: it\nFunzionalità: N\nScenario: U\nDato Raccordo Cava\nQuando manovratore rovescia dev§"
    assert author.offered(new, italian) == ["il manovratore rovescia il deviatoio"]
    calls = author.offered(OPEN, 'When staff carry§ out "Crank a gate"')
    assert calls == ['staff carry out "Crank a gate"', 'staff carry out "Report a gate"']
    assert 'staff go back to "Warn the road"' in author.offered(OPEN, 'And staff go back§ to "Check the supply"')


def test_a_completion_replaces_the_whole_step(author):
    text = f"{START}    When rever§ses nothing  \n"
    item = author.asks("completion", "features/new.feature", text)["items"][0]
    assert marked(text.replace("§", ""), item["textEdit"]["range"]) == "reverses nothing"


def test_hover_gives_the_rule_and_its_clause(author):
    told = author.told(FEATURE, "the shunter rev§erses the points")
    assert "Rule frame.release: The points move only while the ground frame is released." in told
    assert "Local instructions 1.b: See that the points are clear before moving them." in told
    assert "Rule north.motor: It opens" in author.told(OPEN, "Then the <gate> gate is op§en")
    assert author.told(PLANT, "cites: loc§al 1.a").startswith("Local instructions 1.a: The points lever")
    assert author.told(FEATURE, "Feature: Set§ the") == author.told(PLANT, "en: The release§ lever cannot") == ""


@pytest.mark.parametrize(
    ("name", "text", "place"),
    [
        (FEATURE, "Given Quarry§ Siding", ("quarry-siding.yaml", "quarry")),
        (FEATURE, "the shunter rev§erses the points", ("ground-frame.yaml", "reverse")),
        (FEATURE, "turns the release§ lever", ("lever.yaml", "turn")),
        (FEATURE, "this breaks§ the duty", ("ground-frame.yaml", "inspect-first")),
        (FEATURE, "refuses§ unless", ("ground-frame.yaml", "release")),
        (OPEN, 'carry out "Crank§', ("crank.feature", "Feature: Crank a gate")),
        (OPEN, "go back§ to", ("open.feature", "Rule: Check the supply")),
        (PLANT, "type: lev§er # comes", ("lever.yaml", "lever")),
        (PLANT, "cites: local 1§.a", ("instructions.yaml", "1.a")),
        (PLANT, "when: fra§me.reversed", ("quarry-siding.yaml", "frame")),
        (PLANT, "when: frame.rev§ersed", ("ground-frame.yaml", "reversed")),
        ("rules/yard.yaml", "{by: shu§nter, says", ("instructions.yaml", "shunter")),
    ],
)
def test_go_to_definition(author, name, text, place):
    assert author.taken_to(name, text) == [place]


def test_completion_in_a_rule_file_that_cannot_be_read(author):
    def offered(old, new):
        return author.offered(PLANT, author.base.read(PLANT).replace(old, new, 1))

    assert author.types(PLANT, "", "") == []
    assert offered("cites: local 1.a", "cites: [local 1.a, §") == ["local 1.a", "local 1.b"]
    assert offered("cites: local 1.a", "cites:\n          - local 1.a\n          - 1.b§") == ["local 1.b"]
    assert offered("type: lever", "type: ground-f§") == ["ground-frame"]
    assert offered("when: frame.reversed", "when: not frame.insp§") == ["inspect", "inspected"]
    situation = "    situations:\n      - says: It is set\n        steps:\n          - reverses§\n    diagram:"
    assert offered("    diagram:", situation) == ["the shunter reverses the points"]


_IN_NEOVIM = """
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
local found = vim.diagnostic.get(0)[1]
vim.api.nvim_buf_set_text(0, found.lnum, found.col, found.lnum, found.end_col, { "points shunter rev" })
vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes("A<C-x><C-o><Esc>", true, false, true), "x", false)
local mended = vim.wait(60000, function() return #vim.diagnostic.get(0) == 0 end)
vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
vim.lsp.buf.definition()
vim.wait(60000, function() return vim.bo.filetype == "yaml" end)
io.stdout:write(vim.fn.json_encode({ found.message, mended, vim.fn.expand("%:t"), vim.fn.expand("<cword>") }))
"""


def test_neovim_works_as_init_sets_it_up(starter):
    if not shutil.which("nvim"):
        pytest.skip("Neovim is not installed")
    starter.write(FEATURE, starter.read(FEATURE).replace("reverses", "revèrses", 1).replace("\n", "\r\n"))
    home = {f"XDG_{kind}_HOME": str(starter.root.parent) for kind in ("CACHE", "DATA", "STATE")}
    path = {"PATH": sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]}
    script = starter.write("try.lua", _IN_NEOVIM).name
    command = ["nvim", "--clean", "--headless", "-n", "--cmd", "set hidden", "-S", ".nvim.lua", "-S", script, "+qa!"]
    done = subprocess.run([*command, FEATURE], cwd=starter.root, env=os.environ | home | path, capture_output=True)
    hint = "unknown step. Did you mean: the shunter reverses the points"
    assert json.loads(done.stdout or "null") == [hint, True, "ground-frame.yaml", "reverse"], done.stderr
