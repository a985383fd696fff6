"""Opens a CSV or XLSX file, picks the tables to read, and accounts for the rest."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from pathlib import Path

from bivio import files
from bivio.findings import Place, nearest, refuse
from bivio.rulebook.book import spelt
from bivio.tables.account import Account
from bivio.tables.blocks import MATRIX, POINTS, ROUTES, TEXT, Block, blocks_of, likeliest
from bivio.tables.csv_sheet import read_csv
from bivio.tables.headings import Headings
from bivio.tables.sheet import Sheet, shortened


def open_sheets(path: Path, headings: Headings, account: Account) -> list[Sheet]:
    name = path.as_posix()
    data = files.read_bytes(path, name)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refuse("table", Place(name), "this is an old or locked Excel file", "Save it as .xlsx or .csv.")
    if data.startswith(b"PK\x03\x04"):
        from bivio.tables.workbook import read_workbook  # openpyxl is slow to import, and most tables are CSV

        sheets = read_workbook(data, name)
    else:
        sheets = [read_csv(data, name, headings, account)]
    if not any(sheet.rows for sheet in sheets):
        raise refuse("empty-file", Place(name), "the file is empty")
    return sheets


def tables_in(
    sheets: list[Sheet], wanted: Sequence[str], chosen: Collection[str], headings: Headings, account: Account
) -> list[Block]:
    """The blocks that hold what is wanted, of which the first kind is needed. `chosen` names the sheets, if any."""
    titles = [sheet.spot.sheet for sheet in sheets if sheet.spot.sheet and sheet.rows]
    for title in chosen:
        if not spelt(title, titles):
            raise refuse("table", sheets[0].spot.place, f'there is no sheet "{title}"', nearest(title, titles))
    named = {spelt(title, titles) for title in chosen}
    shown = [sheet for sheet in sheets if (sheet.spot.sheet in named if chosen else not sheet.hidden)]
    blocks = [block for sheet in shown for block in blocks_of(sheet, headings)]
    if not chosen and not any(block.holds == wanted[0] for block in blocks):
        for sheet in (sheet for sheet in sheets if sheet.hidden):
            found = blocks_of(sheet, headings)
            if any(block.holds == wanted[0] for block in found):
                account.warn(sheet.spot, "hidden", "the sheet is hidden, and was read because no other has a table")
                shown, blocks = [*shown, sheet], [*blocks, *found]
    if not any(block.holds == wanted[0] for block in blocks):
        guess = likeliest(wanted[0], shown if any(sheet.rows for sheet in shown) else sheets, headings)
        blocks = [*(block for block in blocks if block.sheet is not guess[0].sheet), *guess]
    for sheet in sheets:
        own = [block for block in blocks if block.sheet is sheet]
        if own:
            _name_the_rest(sheet, own, wanted, account)
        elif sheet.rows or sheet.drawn_on:
            why = "--sheet does not name" if chosen else "is hidden. To read it, name it with --sheet"
            account.pass_over(sheet.spot, "sheet", f"the whole sheet, which {why}")
    return [block for block in blocks if block.holds in wanted]


def _name_the_rest(sheet: Sheet, blocks: list[Block], wanted: Sequence[str], account: Account) -> None:
    if len(blocks) == 1 and sheet.rows:
        what = f'the whole sheet, which has no header that is understood, and starts "{sheet.rows[0]}"'
        if any(len(row.filled()) > 3 for row in sheet.rows):
            account.leave_out(sheet.spot, "sheet", what, "If it holds routes, give it a header, or use --column.")
        else:
            account.pass_over(sheet.spot, "sheet", what)
        blocks = []
    for block in blocks:
        if block.holds == TEXT:
            for row in block.rows:
                tell = account.leave_out if len(row.filled()) > 3 else account.pass_over
                tell(row.spot, "row", f'"{row}", above the header')
        elif block.holds not in wanted:
            kinds = {ROUTES: "routes", POINTS: "points. To read it, give this file as --points", MATRIX: "conflicts"}
            account.pass_over(block.header[0].spot, "table", f"a table of {kinds[block.holds]}")
    for comment in sheet.comments:
        account.pass_over(comment.spot, "comment", f'the comment on cell {comment.name}, "{shortened(comment.text)}"')
    if sheet.drawn_on:
        account.pass_over(sheet.spot, "drawing", "its pictures, charts and text boxes")
