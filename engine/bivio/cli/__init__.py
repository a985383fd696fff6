"""The `bivio` command."""

from __future__ import annotations

import argparse
import importlib
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from types import ModuleType

from bivio.cli.arguments import parser
from bivio.cli.console import Console, UsageError
from bivio.files import QuotedError
from bivio.findings import InputError
from bivio.memory import collect_rarely


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # On Windows, text to or from a file would otherwise lose the letters that its code page lacks.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    collect_rarely()
    arguments: argparse.Namespace = parser().parse_args(argv)
    console = Console(getattr(arguments, "json", False), getattr(arguments, "root", None))
    # Imported here so that each command pays only for what it uses.
    command = importlib.import_module(f"bivio.cli.{arguments.module}")
    try:
        status = _run(command, arguments, console)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    return status


def _run(command: ModuleType, arguments: argparse.Namespace, console: Console) -> int:
    try:
        return int(command.run(arguments, console))
    except QuotedError as error:
        return console.findings(error.findings, shown=error.shown)
    except InputError as error:
        return console.findings(error.findings)
    except UsageError as error:
        print(f"bivio {arguments.command}: {error}", file=sys.stderr)
        return console.finish(2, error=str(error))
    except BrokenPipeError:
        raise
    except OSError as error:
        message = f"{Path(error.filename)}: {error.strerror}" if error.filename else str(error)
        print(f"bivio {arguments.command}: {message}", file=sys.stderr)
        return console.finish(1, error=message)
