"""The commands and their flags."""

from __future__ import annotations

import argparse
from pathlib import Path

_ABOUT = """\
Railway operating rules in which every procedure is both a page and a test.
Historical documents, not certified: never use Bivio to work real equipment."""
_ENDING = """\
bivio works on the knowledge base in or above this folder; with none, on the bundled one.
Exit status: 0 fine, 1 findings or failures, 2 wrong usage."""


def parser() -> argparse.ArgumentParser:
    shared = argparse.ArgumentParser(add_help=False, argument_default=argparse.SUPPRESS)
    shared.add_argument("--root", type=Path, metavar="DIR", help="the folder that holds rules/ and features/")
    shared.add_argument("--json", action="store_true", help="print one JSON object instead of text")
    layout = argparse.RawDescriptionHelpFormatter
    top = argparse.ArgumentParser("bivio", parents=[shared], description=_ABOUT, epilog=_ENDING, formatter_class=layout)
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, does: str, example: str, module: str = "") -> argparse.ArgumentParser:
        about, ending = f"{does[0].upper()}{does[1:]}.", f"example: bivio {name} {example}"
        made = commands.add_parser(name, parents=[shared], help=does, description=about, epilog=ending)
        made.set_defaults(module=module or name)
        return made

    def language(made: argparse.ArgumentParser) -> None:
        made.add_argument("--language", metavar="{en,it,...}", help="default: the knowledge base's first")

    check = command("check", "validate the rules and features, and report every fault at once", "--json")
    check.add_argument("--translated", action="store_true", help="record that the languages agree as they now stand")

    test = command("test", "run the procedures with behave", "features/depot/shunting.feature:12")
    test.add_argument("paths", nargs="*", metavar="PATH", help="a folder, a feature or FILE:LINE (default: all)")

    build = command("build", "check, test and write the site", "--out public")
    build.add_argument("--out", type=Path, metavar="DIR", help="a new, empty or earlier site folder (build/site)")

    serve = command("serve", "serve the site on 127.0.0.1, and show each save at once", "--port 8080")
    serve.add_argument("--port", type=int, default=8000, help="default: 8000; 0 takes any free port")

    command("lsp", "be a language server for an editor, on standard input and output", "")

    run = command("run", "follow a procedure's checklist in the terminal", "depot/shunting --record run.json")
    run.add_argument("procedure", metavar="PROCEDURE", help="a feature file, or its name")
    run.add_argument("--plant", metavar="P", help="where the procedure serves several plants")
    run.add_argument("--edition", metavar="E", help="where it serves several editions")
    run.add_argument("--who", metavar="NAME", help="who is running it, for the record (your login name)")
    run.add_argument("--record", type=Path, metavar="FILE", help="save the record there, as .json or .csv")
    language(run)

    explain = command("explain", "tell a scenario step by step, with the rules behind each change", "x.feature:12")
    explain.add_argument("scenario", metavar="FILE:LINE", help="a feature, and any line of one of its scenarios")
    language(explain)

    steps = command("steps", "list or search the steps that features may use", "--plant depot lever")
    steps.add_argument("words", nargs="*", metavar="WORD", help="keep the steps that hold all these words")
    steps.add_argument("--plant", metavar="P", help="a plant's id (default: every plant)")
    steps.add_argument("--edition", metavar="E", help="an edition's id (default: every edition)")
    language(steps)

    command("coverage", "trace each clause to its rules and to the scenarios that exercised them", "--json")

    prove = command("prove", "decide every safety property and checklist in every reachable state", "--plant depot")
    prove.add_argument("paths", nargs="*", metavar="PATH", help="only these checklists (default: all)")
    prove.add_argument("--plant", metavar="P", help="a plant's id (default: every plant)")
    prove.add_argument("--edition", metavar="E", help="an edition's id (default: every edition)")
    prove.add_argument("--timeout", type=float, default=120, metavar="S", help="seconds for each proof (120), or inf")
    prove.add_argument("--no-checklists", action="store_true", help="only the plants' properties, which is quicker")
    prove.add_argument("--afresh", action="store_true", help="also prove what has not changed")
    prove.add_argument("--keep", action="store_true", help="save the checklists' certificates with the features")
    prove.add_argument("--aiger", type=Path, metavar="DIR", help="also write each plant's circuits there")

    mutate = command("mutate", "change each condition and wire in turn, and list those that nothing notices", "")
    mutate.add_argument("--plant", metavar="P", help="only the records and wiring that this plant uses")
    mutate.add_argument("--list", action="store_true", help="print every mutant, and what noticed it")
    mutate.add_argument("--prove-all", action="store_true", help="also list the wiring that only scenarios guard")
    mutate.add_argument("--timeout", type=float, default=1, metavar="S", help="seconds of proof for each mutant (1)")

    diff = command("diff", "compare two editions or git revisions, as an amendment notice", "HEAD . > notice.md")
    diff.add_argument("a", metavar="A", help="the earlier edition or revision")
    diff.add_argument("b", metavar="B", help='the later one; "." is the files as they stand')
    diff.add_argument("--plant", metavar="P", help="a plant's id (default: every plant)")
    language(diff)

    init = command("init", "start a small, working knowledge base", 'mine --title "Valley Railway"')
    init.add_argument("folder", type=Path, metavar="DIR", help="a new or empty folder")
    init.add_argument("--title", default="Rulebook", help="the site's title")
    init.add_argument("--languages", default="en", metavar="LIST", help="such as it,en or de (default: en)")

    tongue = command("language", "write a file for Bivio's own words in another language, or list what it lacks", "de")
    tongue.add_argument("code", metavar="CODE", help="such as de, fr or pt-BR")

    for name, does in (
        ("import", "make a plant of a control table (CSV or XLSX) or a layout (RailJSON)"),
        ("export", "write a plant's table as CSV"),
    ):
        table = command(name, does, "routes.csv --points points.csv --plant depot", f"table_{name}")
        holds = "columns: route, from, to, sections, points, conflicts" + "; or a .json layout" * (name == "import")
        table.add_argument("routes", type=Path, metavar="ROUTES", help=holds)
        table.add_argument("--points", type=Path, metavar="FILE", help="columns: points, section")
        table.add_argument("--plant", required=True, metavar="P", help="the plant's id")
        table.add_argument("--replace", action="store_true", help="overwrite what is already there")
        table.add_argument("--derive", action="store_true", help="take the routes from the track alone")
        if name == "import":
            roles = "route, from, to, sections, points, normal, reverse, conflicts, flank, overlap or ignore"
            for flag, value, meaning in (
                ("--column", "HEADING=ROLE", f"read a column, named by its heading or letter, as {roles}"),
                ("--sheet", "NAME", "read this sheet of ROUTES (default: all that are not hidden)"),
            ):
                table.add_argument(flag, action="append", default=[], metavar=value, help=f"{meaning}; repeatable")
    table.add_argument("--edition", metavar="E", help="an edition's id (default: the latest)")
    return top
