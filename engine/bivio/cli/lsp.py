from __future__ import annotations

import sys
from argparse import Namespace
from contextlib import redirect_stdout

from bivio.cli.console import Console
from bivio.editor.server import language_server


def run(arguments: Namespace, console: Console) -> int:
    server = language_server(console.root if console.chosen_root else None)
    # A stream of its own, since the protocol closes it at the end.
    with open(sys.stdout.fileno(), "wb", closefd=False) as protocol, redirect_stdout(sys.stderr):
        server.start_io(sys.stdin.buffer, protocol)
    return 0
