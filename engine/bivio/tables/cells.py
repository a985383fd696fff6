"""What a cell says: names, the lies of points, a mark, or nothing."""

from __future__ import annotations

import re

from bivio.rulebook.languages import SHIPPED
from bivio.tables.account import Account
from bivio.tables.sheet import Cell

LIES = dict.fromkeys(("n", "normal", "normale", "+"), "normal") | dict.fromkeys(
    ("r", "reverse", "reversed", "rovescio", "rovescia", "-"), "reverse"
)
SIGNS = ("+", "-")
_MARKS = {"x", "×", "✓", "✔", "✗", "✘", "●", "•", "■", "*", "1", "y", "yes", "si", "sì", "true", "vero"}
_NO_MARKS = {"0", "no", "false", "falso", ".", "·", "\\", "="}
_NOTHING = re.compile(r"[-/ ]*|\(?(none|nil|n/a|n\.a\.|nessun[oa])\)?\.?", re.IGNORECASE)
_DITTO = re.compile(r"""-? ?("|""|''|〃|″|,,) ?-?|(?i:ditto|idem|as above|same as above|come sopra|do\.|id\.|c\.s\.)""")
_ERROR = re.compile(r"#(REF!|N/A|NAME\?|VALUE!|DIV/0!|NUM!|NULL!|RIF!|N/D|NOME\?|VALORE!|##+)|Err:5\d\d")
_CONDITION = re.compile(r"or|and|when|if|except|oppure|se|e|o|&|[(\[].*|.*[)\]]")
_MONTH = "|".join(name[:3] for name in SHIPPED.listed("months"))
DATE = re.compile(
    rf"\d{{4}}-\d\d-\d\d|\d\d?[/.-]\d\d?[/.-]\d{{4}}|\d\d?/\d\d?/\d\d|\d\d?[-/]({_MONTH})([-/]\d+)?|({_MONTH})[-/]\d\d?|\d\d:\d\d:\d\d",
    re.IGNORECASE,
)
_WORD = "|".join(word for word in LIES if word not in SIGNS)
_NAME = r"\w(?:[\w./-]{0,60}\w)?"
_STATED = re.compile(rf"(?P<name>.+)[=:](?P<lie>{_WORD}|[+-])", re.IGNORECASE)
_JOINED = [
    re.compile(form, re.IGNORECASE)
    for form in (
        rf"(?P<name>{_NAME})\((?P<lie>{_WORD}|[+-])\)",
        rf"(?P<name>{_NAME})[-/](?P<lie>{_WORD})",
        rf"(?P<name>(?:\w[\w./-]{{0,60}})?\d[a-z]??(?:/[a-z])?)(?P<lie>{_WORD})",
        rf"(?P<name>{_NAME})(?P<lie>[+-])",
        rf"(?P<lie>[+-])(?P<name>{_NAME})",
    )
]


def is_nothing(text: str) -> bool:
    return bool(_NOTHING.fullmatch(text))


def is_ditto(text: str) -> bool:
    return bool(_DITTO.fullmatch(text))


def is_mark(text: str) -> bool:
    return text.casefold() in _MARKS


def is_no_mark(text: str) -> bool:
    return text.casefold() in _NO_MARKS or is_nothing(text)


def is_lie(text: str) -> bool:
    """Leaves out "-", which may as well mean nothing."""
    return text != "-" and text.casefold() in LIES


def is_sound(cell: Cell, account: Account) -> bool:
    """Whether a cell that the table needs can be read. Says what of it cannot."""
    if flaw := cell.flaw or (_ERROR.fullmatch(cell.text) and f"holds the error {cell.text}"):
        account.fault(cell.spot, f"cell {cell.name} {flaw}")
    if cell.doubt:
        account.warn(cell.spot, "doubtful-cell", f"cell {cell.name} {cell.doubt}")
    if cell.struck:
        account.leave_out(cell.spot, "struck", f'"{cell.struck}" in cell {cell.name}, which is struck out')
    return not flaw


def items(cell: Cell, account: Account) -> list[str]:
    found = [item for item in re.split(r"[\s,;]+", re.sub(r"\s*=\s*", "=", cell.text)) if item.strip("-")]
    for item in filter(DATE.fullmatch, found):
        hint = "A spreadsheet does that to names such as 1-2. Format the column as text and type it again."
        account.fault(cell.spot, f'"{item}" has turned into a date', hint, "date-cell")
    return found


def names(cell: Cell, account: Account) -> list[str]:
    found = [] if is_nothing(cell.text) else items(cell, account)
    if any(map(is_ditto, found)):
        account.fault(cell.spot, f"cell {cell.name} has a ditto mark among its names", "Write out what it stands for.")
    for item in filter(_CONDITION.fullmatch, found):
        hint = "Every word in a list is a name: conditions and alternatives are not understood."
        account.warn(cell.spot, "doubtful-cell", f'"{item}" in cell {cell.name} was read as a name', hint)
    return found


def lies(cell: Cell, account: Account) -> list[tuple[str, str]]:
    """Each set of points, with its lie as written."""
    if is_nothing(cell.text) or any(DATE.fullmatch(item) for item in items(cell, account)):
        return []
    text = re.sub(r" ?([=:]) ?| (?=\()", r"\1", cell.text)
    text = re.sub(r"(?<=[\d=][NR])[-/+](?=\w+(?:=|[NR]\b))", ",", text)  # 101N/102R
    found: list[tuple[str, str]] = []
    for phrase in re.split("[,;]", text):
        words, dashed = phrase.split()[::-1], ""
        while words:
            word = words.pop()
            stated, following = _STATED.fullmatch(word), words[-1].casefold() if words else ""
            joined = stated or _joined(word)
            if not stated and following in LIES and re.fullmatch(_NAME, word) and not (joined and following in SIGNS):
                found.append((word, words.pop()))
                dashed = word if following == "-" and words else dashed
            elif joined:
                found.append((joined["name"], joined["lie"]))
            elif word.strip("-"):
                hint = "Write name=N or name=R, or name the column's lie: --column HEADING=normal"
                account.fault(cell.spot, f'"{word}" does not give a position', hint)
        if dashed and any(lie not in SIGNS for _, lie in found):
            account.fault(cell.spot, f'does the "-" after "{dashed}" mean reverse?', "Write name=N or name=R.")
    return found


def states_a_lie(name: str) -> bool:
    return bool(_STATED.fullmatch(name) or _joined(name))


def _joined(word: str) -> re.Match[str] | None:
    found = next(filter(None, (form.fullmatch(word) for form in _JOINED)), None)
    run_together = r"\d-\w*\d|\d[NR]$" if found and found["lie"] in SIGNS else r"\d[NR]\W*\w*\d"
    return None if not found or re.search(run_together, found["name"], re.IGNORECASE) else found
