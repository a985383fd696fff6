from __future__ import annotations

from argparse import Namespace

from bivio.cli.console import Console, counted


def run(arguments: Namespace, console: Console) -> int:
    base = console.base
    findings = base.check()
    sizes = f"{counted(len(base.book.plants), 'plant')} and {counted(len(base.procedures()), 'feature')}"
    return console.findings(findings, fine=f"No findings in {sizes}.")
