from __future__ import annotations

from argparse import Namespace

from bivio import files
from bivio.cli.console import Console, counted
from bivio.findings import InputError, errors
from bivio.procedures.knowledge import feature_syntax_faults


def run(arguments: Namespace, console: Console) -> int:
    console.blank = {"findings": []}
    try:
        base = console.base
    except InputError as error:
        raise InputError(*error.findings, *feature_syntax_faults(console.root)) from None
    findings = base.check()
    read = [*filter(files.looks_like_ours, files.files_below(base.root / "rules")), *base.feature_files()]
    sound = (path for path in read if files.name_of(path, base.root) not in {it.place.file for it in errors(findings)})
    guessed = [files.name_of(path, base.root) for path in sound if not files.is_unicode(path.read_bytes())]
    console.blank["read_as_windows_1252"] = guessed
    for name in guessed:
        console.progress(f"{name} is not Unicode, so it was read as Windows-1252. If that is wrong, save it as UTF-8.")
    sizes = f"{counted(len(base.book.plants), 'plant')} and {counted(len(base.feature_files()), 'feature')}"
    return console.findings(findings, fine=f"No findings in {sizes}.")
