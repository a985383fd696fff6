from __future__ import annotations

from argparse import Namespace

from bivio import files
from bivio.cli.console import Console, UsageError
from bivio.features.keywords import name_of
from bivio.rulebook.language_file import blank_entries, blank_file
from bivio.rulebook.languages import CODE, SHIPPED, Language
from bivio.rulebook.load import read_rulebook


def checked_code(typed: str) -> str:
    first, *rest = typed.replace("_", "-").split("-")
    code = "-".join([first.lower(), *(each.upper() if len(each) == 2 else each.title() for each in rest)])
    if not CODE.fullmatch(code):
        raise UsageError(f'"{typed}" is not the code of a language, such as de, fr or pt-BR')
    return code


def file_for(code: str) -> str:
    return f"rules/languages/{code}.yaml"


def own_name(code: str) -> str:
    name = name_of(code, "native")
    return name if name == code else name[0].upper() + name[1:]


def run(arguments: Namespace, console: Console) -> int:
    code = checked_code(arguments.code)
    if code in SHIPPED.codes:
        raise UsageError(f'"{code}" comes with Bivio. List it under "languages" in {files.SETTINGS}.')
    book = read_rulebook(console.root, [])  # unchecked: this very file may be what it lacks
    if console.bundled:
        raise UsageError("run this in a knowledge base of your own. To start one: bivio init DIR")
    record = book.language_files.get(code)
    lines = list(blank_entries(Language.of(code, code, dict(record or {})), book.library))
    empty = sum(line.startswith("    ") and not line.lstrip().startswith("#") for line in lines)
    name = record.code.place.file if record else file_for(code)
    if record:
        console.show(f"# Empty in {name}, or missing from it: {empty}", *lines)
    else:
        (console.root / name).parent.mkdir(exist_ok=True)
        with (console.root / name).open("x", encoding="utf-8") as stream:
            stream.write(blank_file(code, own_name(code), book.library))
        console.show(f"Wrote {name}, with {empty} entries to fill in. Those left empty fall back on English.")
    if code not in book.settings.languages:
        console.progress(f'To publish in it, add {code} to "languages" in {files.SETTINGS}.')
    return console.finish(0, file=name, written=not record, empty=empty)
