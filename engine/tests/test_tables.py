"""Control tables: import, audit and export."""

import csv
import datetime
import errno
import io
from pathlib import Path

import openpyxl
import pytest

from support import POINTS, TABLE

ROWS = list(csv.reader(io.StringIO(TABLE)))
ROUTES = "rules/plants/yard/routes.yaml"


def workbook(rows):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes, on the first sheet"])
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    book.save(stream)
    return stream.getvalue()


FORMS = {
    "semicolons": TABLE.replace(",", ";"),
    "tabs": TABLE.replace(",", "\t"),
    "a title above the header": "Table of routes, 2026\n\n" + TABLE,
    "empty rows": TABLE.replace("\n", "\n,,,,,\n\n"),
    "italian headers": TABLE.replace(
        "route,from,to,sections,points,conflicts", "Itinerario,Da,A,Sezioni,Deviatoi,Incompatibilità"
    ).encode("cp1252"),
    "capital headers": TABLE.replace(TABLE[:39], TABLE[:39].upper()),
    "utf-16 and crlf": TABLE.replace("\n", "\r\n").encode("utf-16"),
    "byte-order mark, no final newline": TABLE.rstrip().encode("utf-8-sig"),
    "other columns, in another order": "\n".join(",".join(["x", *row[::-1]]) for row in ROWS),
    "other letter case and spacing": TABLE.replace("A C D", '"a, c,  d"').replace("T4 T2 T1,P1=R", "t4 t2 t1 ,p1 = r"),
    "xlsx": workbook([["A title"], [], *ROWS]),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_a_table_gives_the_same_plant(base, form):
    base.import_table()
    clean = base.read(ROUTES)
    assert base.import_table(FORMS[form], name="routes.xlsx" if form == "xlsx" else "other.csv").status == 0
    assert base.read(ROUTES) == clean


def test_an_imported_plant_passes_and_exports_as_given(base):
    base.import_table()
    assert base.bivio("check", "--json").json["findings"] == []
    assert base.bivio("test", "features/yard", "--json").json["scenarios"] == {"passed": 9, "failed": 0}
    assert base.bivio("export", base.root / "a.csv", "--points", base.root / "b.csv", "--plant", "yard").status == 0
    assert (base.read("a.csv"), base.read("b.csv")) == ("\ufeff" + TABLE, "\ufeff" + POINTS)


BAD = {
    "a date in a workbook": (workbook([ROWS[0], [datetime.datetime(2026, 2, 1), *ROWS[5][1:]]]), "date-cell", 2),
    "a date in a csv": (TABLE.replace("E,S7", "01-feb,S7"), "date-cell", 6),
    "an unknown conflict": (TABLE.replace("N,B C", "N,B Z"), "unknown-name", 2),
    "a repeated route": (TABLE.replace("E,S7", "A,S7"), "duplicate-id", 6),
    "no position": (TABLE.replace("P1=N", "P1"), "table", 2),
    "a missing column": (TABLE.replace("conflicts", "conflcts"), "table", 1),
    "a list outside quotes": (TABLE.replace("N,B C", "N,B,C"), "table", 2),
    "a damaged workbook": (workbook(ROWS)[:900], "table", 1),
}


@pytest.mark.parametrize("case", BAD)
def test_a_cell_that_cannot_be_understood_is_named_and_nothing_is_written(base, case):
    content, code, line = BAD[case]
    result = base.import_table(content)
    assert (result.status, [(it["code"], it["line"]) for it in result.json["findings"]]) == (1, [(code, line)])
    assert not (base.root / "rules/plants").exists()


MISTAKES = {
    "conflict-missing": (TABLE.replace("A C D", "A C").replace(",,B C", ",,C"), "error", ["B", "D"]),
    "conflict-one-way": (TABLE.replace("A C D", "A C"), "error", ["B", "D"]),
    "conflict-needless": (TABLE.replace("T6,,", "T6,,A").replace("N,B C", "N,B C E"), "warning", ["A", "E"]),
    "points-off-route": (TABLE.replace("T1 T2", "T1 T1-T2").replace("T2 T1,", "T1,"), "warning", ["P1"]),
    "points-not-set": (TABLE.replace("P1=N", ""), "error", ["A", "P1"]),
}


@pytest.mark.parametrize("code", MISTAKES)
def test_a_mistake_is_kept_and_check_names_it_once(base, code):
    table, severity, subjects = MISTAKES[code]
    assert base.import_table(table).status == 0
    findings = base.bivio("check", "--json").json["findings"]
    assert [(it["code"], it["severity"], it["subjects"]) for it in findings] == [(code, severity, subjects)]


def test_many_findings_are_summarised_for_people_and_complete_in_json(base):
    base.import_table(TABLE[:40] + "".join(f"R{n},S{n},X,T,,\n" for n in range(10)), points=None)
    assert "and 25 more of the kind conflict-missing" in base.bivio("check").out
    assert len(base.errors()) == 45


def test_nothing_is_overwritten_unasked(base):
    base.import_table()
    base.write(ROUTES, base.read(ROUTES) + "# mine\n")
    assert base.bivio("import", base.root / "routes.csv", "--plant", "yard").status == 2
    assert base.bivio("export", base.root / "routes.csv", "--plant", "yard").status == 2
    assert base.read(ROUTES).endswith("# mine\n")


def test_odd_names_stay_text_and_never_become_paths_or_formulas(base):
    names = ["../x", "=1+1", "0123", "1-2", "a|b", "$x", "<b>", "no", "x", "#1", '"q"']
    stream = io.StringIO()
    csv.writer(stream).writerows(
        [ROWS[0], *([name, name, name, f"{name} {name}", f"{name}=R", name] for name in names)]
    )
    assert base.import_table(stream.getvalue(), points=None).status == 0
    assert base.bivio("test", "features/yard", "--json").json["scenarios"] == {"passed": len(names), "failed": 0}
    base.bivio("export", base.root / "out.csv", "--plant", "yard")
    assert [row[0] for row in csv.reader(io.StringIO(base.read("out.csv")))][1:] == [
        name.replace("=", "'=") for name in names
    ]
    before = base.read(ROUTES)
    base.import_table(base.read("out.csv"), points=None)
    assert base.read(ROUTES) == before
    assert base.bivio("import", base.root / "out.csv", "--plant", "../x").status == 2


def test_import_says_what_it_read_what_it_passed_over_and_what_it_cannot_see(base):
    table = base.write("t.xlsx", workbook([[*ROWS[0][:3], "Gleise", *ROWS[0][4:], "Speed"], *ROWS[1:]]))
    command = ("import", table, "--plant", "yard", "--replace", "--column", "Gleise=sections")
    text, result = base.bivio(*command).out, base.bivio(*command, "--json").json
    for said in ("5 rows of routes", '"Gleise" as sections', '"Speed"', "only against itself", "unprotected diamond"):
        assert said in text
    assert [(it["sheet"], it["rows"]) for it in result["read"]] == [("Sheet1", 5)]
    assert [(it["sheet"], it["kind"]) for it in result["passed_over"]] == [("Sheet", "sheet"), ("Sheet1", "column")]
    assert (result["judged_against"], result["points_without_section"]) == ("itself", ["P1"])
    assert base.bivio(*command[:-1], "Gleise=track").status == 2


@pytest.mark.parametrize("plant", ["aux", "NUL", "Com1", "lpt²", "Yard", "NOTES"])
def test_an_id_that_windows_could_not_hold_is_refused(base, plant):
    base.import_table()
    base.write("features/notes/read-me.md", "")
    before = contents(base)
    result = base.bivio("import", base.root / "routes.csv", "--plant", plant, "--replace")
    assert (result.status, "Windows" in result.err, contents(base)) == (2, True, before)


def contents(base):
    return {path: path.is_file() and path.read_bytes() for path in base.root.rglob("*")}


def test_replace_removes_only_the_files_that_import_wrote(base):
    base.import_table()
    stale, own = (base.write(f"features/yard/routes-{name}.feature", "") for name in ("0501", "by-hand"))
    assert base.import_table().status == 0
    assert (stale.exists(), own.exists()) == (False, True)


@pytest.mark.parametrize("command", ["import anew", "import", "export"])
def test_a_failure_at_any_step_leaves_every_file_as_it_was(base, monkeypatch, command):
    base.import_table()
    base.write("features/yard/routes-0501.feature", "stale")
    routes, points = base.write("new.csv", TABLE.replace("T6", "T7")), base.write("p.csv", POINTS)
    plant = "depot" if command == "import anew" else "yard"
    before, steps = contents(base), []

    def failing(real):
        def step(path, *arguments):
            if path.is_relative_to(base.root):
                steps.append(path)
                if len(steps) == fatal:
                    raise OSError(errno.ENOSPC, "No space left on device")
            return real(path, *arguments)

        return step

    for name in ("write_bytes", "replace"):
        monkeypatch.setattr(Path, name, failing(getattr(Path, name)))
    for fatal in range(1, 20):
        steps.clear()
        result = base.bivio(command.split()[0], routes, "--points", points, "--plant", plant, "--replace")
        if len(steps) < fatal:
            break
        assert (result.status, "Nothing was changed" in result.err, contents(base)) == (1, True, before)
    assert (result.status, fatal > 4) == (0, True)
    assert not [path for path in contents(base) if path.suffix in (".old", ".new")]


def test_export_overwrites_no_workbook_and_not_its_own_routes(base):
    base.import_table()
    book, both = base.write("table.xlsx", b"mine"), base.root / "both.csv"
    assert base.bivio("export", book, "--plant", "yard", "--replace").status == 2
    assert base.bivio("export", both, "--points", both, "--plant", "yard").status == 2
    assert (book.read_bytes(), both.exists()) == (b"mine", False)


def test_export_names_what_would_not_be_read_back(base):
    base.import_table(TABLE[:40] + 'Up main,S1,S2,T1,,Down main\nDown main,S3,S4,T1,,"Up main"\n', points=None)
    result = base.bivio("export", base.root / "out.csv", "--plant", "yard", "--json")
    assert result.json["split_names"] == ["Down main", "Up main"]
