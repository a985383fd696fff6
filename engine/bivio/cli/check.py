from __future__ import annotations

from argparse import Namespace

from bivio.cli.console import Console, counted
from bivio.findings import InputError
from bivio.procedures.knowledge import feature_syntax_faults


def run(arguments: Namespace, console: Console) -> int:
    console.blank = {"findings": []}
    try:
        base = console.base
    except InputError as error:
        raise InputError(*error.findings, *feature_syntax_faults(console.root)) from None
    findings = base.check()
    sizes = f"{counted(len(base.book.plants), 'plant')} and {counted(len(base.feature_files()), 'feature')}"
    return console.findings(findings, fine=f"No findings in {sizes}.")
