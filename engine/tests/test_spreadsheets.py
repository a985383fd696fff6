"""Spreadsheets as engineers keep them: all is read, or named as left out, or asked about."""

import csv
import io
import re
import zipfile
from dataclasses import replace

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font

from bivio.findings import InputError
from bivio.tables.account import Account
from bivio.tables.reader import read_table
from bivio.tables.table import Route

HEAD = "route,from,to,sections,points,conflicts\n"
A, B = "S1A,S1,S3,AA AB,101=N,S1B\n", "S1B,S1,S5,AA AC,101=R 102=N,S1A\n"
PLAIN = HEAD + A + B
BARE = "route,from,to,sections,points\nS1A,S1,S3,AA AB,101=N\nS1B,S1,S5,AA AC,101=R 102=N\n"
MEANT = [
    Route("S1A", "S1", "S3", ["AA", "AB"], {"101": "normal"}, ["S1B"]),
    Route("S1B", "S1", "S5", ["AA", "AC"], {"101": "reverse", "102": "normal"}, ["S1A"]),
]
STRUCK = Font(strike=True)


def book(*texts, merge="", edit=lambda sheet: None, xml=None):
    """One sheet for each text, named T1, T2 and so on. `merge` and `edit` apply to the first."""
    made, stream, patched = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    made.remove(made.active)
    for number, text in enumerate(texts, 1):
        sheet = made.create_sheet(f"T{number}")
        for row in csv.reader(io.StringIO(text)):
            sheet.append([int(cell) if cell.isdecimal() else cell or None for cell in row])
    made.active = len(texts) - 1
    for cells in merge.split():
        made["T1"].merge_cells(cells)
    edit(made["T1"])
    made.save(stream)
    if not xml:
        return stream.getvalue()
    with zipfile.ZipFile(stream) as source, zipfile.ZipFile(patched, "w") as target:
        for name in source.namelist():
            data, count = re.subn(*xml, source.read(name)) if "sheet1" in name else (source.read(name), 1)
            assert count
            target.writestr(name, data)
    return patched.getvalue()


def put(at, **properties):
    return lambda sheet: [setattr(sheet[at], name, value) for name, value in properties.items()]


def hide(sheet):
    sheet.sheet_state = "hidden"


def with_points(a, b, heading="points"):
    return f"route,from,to,sections,{heading},conflicts\nS1A,S1,S3,AA AB,{a},S1B\nS1B,S1,S5,AA AC,{b},S1A\n"


def with_more(heading, a, b):
    return f"{HEAD[:-1]},{heading}\n{A[:-1]},{a}\n{B[:-1]},{b}\n"


@pytest.fixture
def read(tmp_path):
    def read(content, columns=None, sheets=(), points=False):
        path, account = tmp_path / "table", Account()
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_table(path, path if points else None, account, columns or {}, sheets), account

    return read


TWO_ROWS = "Route,Signal,,Sections,Points,,Conflicts\n,From,To,,Normal,Reverse,\n"
BY_LIE = "S1A,S1,S3,AA AB,101,,S1B\nS1B,S1,S5,AA AC,102,101,S1A\n"
BY_POINTS = "S1A,S1,S3,AA AB,N,,S1B\nS1B,S1,S5,AA AC,R,N,S1A\n"
MATRIX = ",S1A,S1B\nS1A,-,X\nS1B,x,-\n"
READ = {
    "101N": with_points("101N", '"101R, 102n"'),
    "101 N": with_points("101 N", "101 R 102 N"),
    "101+": with_points("101+", "101- 102+"),
    "101 +": with_points("101 +", "101 −; 102 +"),
    "+101": with_points("+101", "'-101 +102"),
    "101 (N)": with_points("101 (N)", "101(R) 102 (normal)"),
    "101-N": with_points("101-N", "101/R 102:N"),
    "lies parted by strokes": with_points("101N", "101R/102N"),
    "lies parted by dashes": with_points("101N", "101R - 102N"),
    "lies in words": with_points("101 normale", "101 rovescio 102 Normal"),
    "a column for each set of points": with_points("N,", "R,N", "101,102"),
    "the same, with dashes for none": with_points("N,-,-", "R,N,-", "101,102,103"),
    "the same, in signs": with_points("+,", "-,+", "Dev. 101,Dev. 102"),
    "a column for each lie": with_points("101,none", "102,101", "Points normal,Points reverse"),
    "the same, headed N and R": with_points("101,", "102,101", "N,R"),
    "a matrix of Y and N": "Route,From,To,Sections,101,102,S1A,S1B\nS1A,S1,S3,AA AB,N,,N,Y\nS1B,S1,S5,AA AC,R,N,Y,N",
    "numbered lists": with_points("101N,", "101R,102N", "Points 1,Points 2"),
    "english": "Route No.,Entrance signal,Exit,Track circuits clear,Points set,Opposing routes\n" + A + B,
    "italian": "N° itinerario,Punto di origine,Punto finale,C.d.B. liberi,Posizione deviatoi,Incompatibilità\n" + A + B,
    "two header rows": TWO_ROWS + BY_LIE,
    "two merged header rows": book(TWO_ROWS + BY_LIE, merge="A1:A2 B1:C1 D1:D2 E1:F1 G1:G2"),
    "groups above the header": ",,,,Points,,\nRoute,From,To,Sections,101,102,Conflicts\n" + BY_POINTS,
    "points below their group": book("Route,From,To,Sections,Points,,Conflicts\n,,,,101,102\n" + BY_POINTS, merge="E1:F1"),
    "an italian second row": "Itinerario,Segnale,,Cdb,Deviatoi,,Conflitti\n,Da,A,,+,-,\n" + BY_LIE,
    "a row of notes in the header": HEAD + ",,,(in order),,\n" + A + B,
    "a heading merged over two columns": book(PLAIN.replace("sections", "sections,").replace("AA ", "AA,"), merge="D1:E1"),
    "a cell merged down": book(PLAIN.replace("S1B,S1,", "S1B,,"), merge="B2:B3"),
    "a route merged down": book(HEAD + A + "S1B,S1,S5,AA,101=R,S1A\n,,,AC,102=N\n", merge="A3:A4 B3:B4 F3:F4"),
    "a continuation row": HEAD + A + "S1B,S1,S5,AA,101=R,\n,,,AC,102=N,S1A\n",
    "ditto marks": PLAIN.replace("S1B,S1,", 'S1B,"""",'),
    "idem": PLAIN.replace("S1B,S1,", "S1B,idem,"),
    "a matrix in the table": "Route,From,To,Sections,Points,S1A,S1B\n" + A.replace("S1B", "-,X") + B.replace(",S1A", ",X,"),
    "a matrix below it": BARE + "\nConflicts\n" + MATRIX,
    "a matrix on another sheet": book(BARE, "Conflicts\nRoute" + MATRIX),
    "two sheets": book(HEAD + A, "to,from,route,sections,points,conflicts\nS5,S1,S1B,AA AC,101R 102N,S1A"),
    "a second table lower down": HEAD + A + "\nUp line\nto,from,route,sections,points,conflicts\nS5,S1,S1B,AA AC,101R 102N,S1A",
    "a header far down": "a note\n" * 40 + PLAIN,
    "a column far right": book(PLAIN.replace(",101", "," * 200 + "101").replace(",points", "," * 200 + "points")),
    "rows past the declared size": book(PLAIN, xml=(rb'dimension ref="[^"]*"', b'dimension ref="A1:C2"')),
    "a merge as large as the sheet": book(PLAIN, xml=(b"</sheetData>", b'</sheetData><mergeCells><mergeCell ref="H9:XFD1048576"/></mergeCells>')),
    "a formula's saved result": book(PLAIN, edit=put("B2", value="=B3"), xml=(rb"><f>B3</f><v ?/?>(</v>)?", b' t="str"><f>B3</f><v>S1</v>')),
    "a formula that gives no text": book(with_more("normal", "=Z1", ""), xml=(rb"><f>Z1", b' t="str"><f>Z1')),
}  # fmt: skip


@pytest.mark.parametrize("case", READ)
def test_a_layout_gives_the_routes_that_it_means(read, case):
    table, account = read(READ[case])
    assert (table.routes, list(account.findings)) == (MEANT, [])


def strike_row(sheet):
    for cell in sheet[4]:
        cell.font = STRUCK


PARTLY_STRUCK = CellRichText("AA ", TextBlock(InlineFont(strike=True), "AX "), "AB")
OLD = HEAD + "S9,S9,S0,AZ,,\n"
LEFT_OUT = {  # what is said, and whether it is also a warning
    "an unknown column": (with_more("Speed", "40", "60"), 'column G "Speed" (40, 60)', False),
    "a column of N that is no points": (with_more("Approach locked", "N", "N"), '"Approach locked"', False),
    "a vaguer heading": (with_more("No.", "1", "2"), 'column G "No."', False),
    "flank signals": (with_more("Flank signals", "S7", ""), "only the points are locked", False),
    "a signal among flank points": (with_more("Flank protection", "S7", ""), '"S7" in column G', True),
    "an overlap in metres": (with_more("Overlap", "180 m", "50"), "which is a length", True),
    "flank points that the route opposes": (with_more("Flank points", "101=R", ""), "the other way", True),
    "a column with no heading": (book(with_more("", "AD", "")), "column G (AD), which has no heading", True),
    "a second list of conflicts": (with_more("Opposing routes", "S9", ""), '"Opposing routes" (S9)', True),
    "sections of another group": (",,,,Points,,Approach locking\n" + with_more("Sections", "AZ", "").replace(",sections", ",Tracks"), '"Approach locking Sections" (AZ)', True),
    "a title": ("Yard, 2026\n" + PLAIN, '"Yard | 2026", above the header', False),
    "a route above the header": (OLD[len(HEAD) :] + PLAIN, '"S9 | S9 | S0 | AZ"', True),
    "a caption": (book(HEAD + A + "Up line\n" + B, merge="A3:F3"), '"Up line"', False),
    "a hidden sheet": (book(OLD, PLAIN, edit=hide), "the whole sheet, which is hidden", False),
    "a sheet of notes": (book("Notes", PLAIN), 'starts "Notes"', False),
    "a sheet with no header": (book(PLAIN, OLD[len(HEAD) :]), 'starts "S9 | S9', True),
    "a sheet that lacks a column": (book(PLAIN, OLD.replace("points", "pts")), 'no column "points"', True),
    "a copy of a sheet": (book(PLAIN, PLAIN), 'route "S1B", the same as on sheet "T1"', False),
    "a table of points": (book(PLAIN, "points,section\n101,AA"), "give this file as --points", False),
    "a struck route": (book(PLAIN + "S9,S9,S0,AA,,S1A", edit=strike_row), 'route "S9" is struck out', True),
    "a conflict with one": (book(HEAD + A + B[:-1] + " S9\nS9,S9,S0,AA,,", edit=strike_row), 'conflict with "S9"', True),
    "a struck word": (book(PLAIN, edit=put("D2", value=PARTLY_STRUCK)), '"AX" in cell D2', True),
    "a comment": (book(PLAIN, edit=put("D2", comment=Comment("also AD", "x"))), 'cell D2, "also AD"', False),
}  # fmt: skip


PROTECTED = {
    "a list each": with_more("Flank points,Overlap", "103=N,AE 104 R", ","),
    "in Italian": with_more("Deviatoi laterali,Cdb di uscita,Deviatoi di uscita", "103+,AE,104-", "-,nessuno,"),
    "under one heading": ",,,,,,,Overlap,\n" + with_more("Flank,Points,Sections", "103 N,104R,AE", ",,"),
    "a column for each lie": with_more("Flank normal,Overlap points reverse,Overlap TCs", "103,104,AE", ",,"),
    "a column for each set": with_more("Flank 103,Overlap 104,Overlap", "N,R,AE", "-,,"),
}


@pytest.mark.parametrize("form", PROTECTED)
def test_flank_points_and_overlaps_are_read(read, form):
    table, account = read(PROTECTED[form])
    protected = replace(MEANT[0], flank={"103": "normal"}, overlap=["AE"], overlap_points={"104": "reverse"})
    assert (table.routes, list(account.findings)) == ([protected, MEANT[1]], [])


@pytest.mark.parametrize("case", LEFT_OUT)
def test_what_is_left_out_is_named(read, case):
    content, said, warned = LEFT_OUT[case]
    table, account = read(content)
    assert table.routes == MEANT
    assert any(said in remark.text for remark in account.passed_over)
    assert any(said in finding.message for finding in account.findings) == warned


WARNED = {
    "a hidden row": (book(PLAIN, edit=lambda it: it.row_dimensions.group(3, hidden=True)), '"S1B | S1'),
    "hidden columns": (book(PLAIN, edit=lambda it: it.column_dimensions.group("D", "E", hidden=True)), 'E "points" is hidden'),
    "the only table, hidden": (book(PLAIN, "Notes", edit=hide), "the sheet is hidden"),
    "half a matrix": (book(BARE, MATRIX.replace("x", "")), "read both ways"),
    "a matrix that differs from the lists": (book(PLAIN.replace(",S1A\n", ",\n"), MATRIX), "differ on S1B with S1A"),
}  # fmt: skip


@pytest.mark.parametrize("case", WARNED)
def test_what_is_doubtful_is_read_with_a_warning(read, case):
    table, account = read(WARNED[case][0])
    assert table.routes == MEANT
    assert any(WARNED[case][1] in finding.message for finding in account.findings)


ASKED = {
    "a formula never worked out": (book(PLAIN, edit=put("E2", value="=A1")), 2, "cell E2 is a formula"),
    "an error": (book(PLAIN, edit=put("D3", value="#REF!")), 3, "cell D3 holds the error #REF!"),
    "an error in a csv": (PLAIN.replace("AA AB", "#N/D"), 2, "holds the error #N/D"),
    "a fraction": (book(PLAIN, edit=put("D2", value=0.5, number_format="# ?/?")), 2, "Format it as text"),
    "an exponent": (book(PLAIN, edit=put("D2", value=100, number_format="0.00E+00")), 2, "Format it as text"),
    "a merge across columns": (book(PLAIN, merge="B2:C2"), 2, "cell B2 is merged across"),
    "a ditto with nothing above": (PLAIN.replace("S1A,S1,", "S1A,〃,"), 2, "ditto mark in column B"),
    "a ditto in a list": (PLAIN.replace("AA AC", "〃 AC"), 3, "ditto mark among its names"),
    "bare ditto marks": (PLAIN.replace(",S1,", ',",'), 2, "a quote is left open"),
    "an open quote in a note": (with_more("Notes", '"see', ""), 2, "a quote is left open"),
    "a forgotten name": (PLAIN + ",S1,S5,AD,,\n", 4, '"route" cell is empty'),
    "a row adrift": (PLAIN + "\n,,,AD,,\n", 5, '"route" cell is empty'),
    "a note below a route": (PLAIN + ",,,AC is new,,\n", 4, 'is "AC is new" a note'),
    "an unfinished route": (PLAIN + "S9A,,,,,\n", 4, "no section"),
    "one lie for two points": (with_points("101N", "101 102 N"), 3, '"101" does not give a position'),
    "lies run together": (with_points("101N", "101R102N"), 3, '"101R102N" does not'),
    "signs run together": (with_points("101+", "101-102+"), 3, '"101-102+" does not'),
    "a dash between points": (with_points("101N", "101 - 102 N"), 3, 'does the "-" after "101"'),
    "a dash beside both kinds": (with_points("+,-", "R,N", "101,102"), 2, 'does "-" in cell F2'),
    "either lie": (with_points("N,", "R,N/R", "101,102,").replace(",,conf", ",conf").replace("N,,", "N,N,"), 3, '"N/R"'),
    "a lie in the column of the other": (with_points("101R,", ",101", "Normal,Reverse"), 2, 'is "101R"'),
    "points or not": (with_points("N,N", "R,N", "101,Lock"), 1, 'does column F "Lock" give the lie'),
    "an unknown heading": (PLAIN.replace("sections", "Gleise"), 1, "Not understood: Gleise"),
    "a heading twice": (with_more("Sections", "AD", ""), 1, "--column G=ignore"),
    "an unknown part of a group": (book("Route,From,To,Sections,,Points,Conflicts\n,,,Clear,Occupied\nA,S1,S2,AA,AB", merge="D1:E1"), 1, '"Sections Occupied"'),
    "a cross for each section": ("route,from,to,TC2,TC1,points,conflicts\nA,S1,S2,AA,X,,", 1, 'what does column E "TC1" hold'),
    "an unknown mark": (book(BARE, MATRIX.replace("x", "?")), 3, 'sheet "T2": does "?" in cell B3'),
    "a matrix of other routes": (book(BARE, ",S1A,S1B,S9\nS1A,,X,X\nS1B,X"), 1, 'no route "S9"'),
    "a matrix in another order": ("Route,From,To,Sections,Points,Of,A1,A2\nA1,S,T,AA,,A2,X,\nA2,S,U,AA,,A1,,X", 2, '"A1" or of "A2"'),
    "two versions of a route": (book(PLAIN, PLAIN.replace("AB", "AD")), 2, "choose with --sheet"),
}  # fmt: skip


@pytest.mark.parametrize("case", ASKED)
def test_what_is_unclear_is_asked_about_by_name(read, case):
    content, line, said = ASKED[case]
    with pytest.raises(InputError) as refusal:
        read(content)
    asked = [it.as_json() for it in refusal.value.findings if it.severity == "error"]
    assert line in [it["line"] for it in asked if said in it["message"]], asked


@pytest.mark.parametrize(
    ("value", "form", "names"),
    [(11.1, "0.00", ["11.10"]), (7, "000", ["007"]), (7, '"T"00', ["T07"]), (7, "0\\A", ["7A"]), (2.0, "General", ["2"]),
     (101102, "#,##0", ["101", "102"]), (1.5, "0.0#_);(0.0#)", ["1.5"]), ("x", '"T"@', ["Tx"]), (12, "@", ["12"])],
)  # fmt: skip
def test_a_number_is_read_as_it_is_shown(read, value, form, names):
    assert read(book(PLAIN, edit=put("D2", value=value, number_format=form)))[0].routes[0].sections == names


def test_none_is_nothing_unless_a_route_has_that_name(read):
    (route,) = read(HEAD + "A,S1,S2,T1,None,nessuno")[0].routes
    assert (route.points, route.conflicts) == ({}, [])
    assert read(HEAD + "A,S1,S2,T1,,none\nnone,S1,S3,T1,,A")[0].routes[0].conflicts == ["none"]


def test_a_matrix_keeps_its_mistakes_and_may_have_a_route_named_a(read):
    table, _ = read("Route,From,To,Sections,Points,A,B,C\nA,S,T,U,,,X,X\nB,S,T,U,,X,,\nC,S,T,U,,,,")
    assert [route.conflicts for route in table.routes] == [["B", "C"], ["A"], []]


def test_names_that_look_like_headings_start_no_table(read):
    table, _ = read(
        HEAD + "A,from1,to1,section1,point1=N,\nroute2,from1,to1,section2,point1=R,\nNo,Entry,Exit,TC,,\n" + HEAD
    )
    assert [route.name for route in table.routes] == ["A", "route2", "No"]


def test_options_name_columns_and_sheets(read):
    german = "Fahrstraße,Start,Ziel,Gleise,,Weichen,Ausschlüsse\n" + (A + B).replace("AA ", "AA,")
    roles = {"fahrstraße": "route", "Ziel": "to", "Gleise": "sections", "E": "sections", "Weichen": "points"}
    assert read(german, roles | {"Ausschlüsse": "conflicts"})[0].routes == MEANT
    assert read(book(PLAIN, OLD, edit=hide), sheets=["t1"])[0].routes == MEANT
    with pytest.raises(InputError, match='--column names "Gleise"'):
        read(PLAIN, {"Gleise": "sections"})
    with pytest.raises(InputError, match='no sheet "Up"'):
        read(book(PLAIN), sheets=["Up"])


def test_one_workbook_may_hold_the_routes_and_the_points(read):
    table, account = read(book(PLAIN, "Deviatoio,Circuito\n101,AA\n102,AC"), points=True)
    assert (table.points, account.passed_over) == ({"101": "AA", "102": "AC"}, {})


def test_an_encoding_is_named_only_when_it_was_assumed(read):
    (remark,) = read(PLAIN.replace("AB", "東").encode("shift-jis"))[1].assumed
    assert (remark.spot.line, "Windows-1252" in remark.text) == (2, True)
    assert not any(read(PLAIN.replace("AB", "東").encode(unicode))[1].assumed for unicode in ("utf-8", "utf-16"))
