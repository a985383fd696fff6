from __future__ import annotations

import html
import mimetypes
import signal
import tempfile
import threading
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from bivio.cli.console import Console, UsageError
from bivio.cli.preview import Preview
from bivio.publish.offline import WORKER

_STATUS = "/.bivio-build"
# Reloads the page after each save, whether it could be built or not.
_WATCH = """<script>setInterval(async () => {
const now = await fetch("%s").then((reply) => reply.text(), () => "%d");
if (now !== "%d") location.reload(); }, 250);</script>"""
_ERRORS = """<pre role="alert" style="position:fixed;inset:auto 0 0;z-index:99;max-height:50vh;overflow:auto;margin:0;
padding:1em;background:#fff0f0;color:#600;border-top:4px solid #b00;font-size:14px">%s</pre>"""


class _Handler(SimpleHTTPRequestHandler):
    def __init__(self, *arguments: Any, preview: Preview) -> None:
        self.preview = preview
        super().__init__(*arguments, directory=str(preview.out))

    def do_GET(self) -> None:
        preview, path = self.preview, Path(self.translate_path(self.path))
        page = path / "index.html" if self.path.partition("?")[0].endswith("/") else path
        count, errors = preview.count, preview.errors  # before the page is read, so that no save is missed
        if self.path == _STATUS:
            self.reply(200, str(count).encode())
        elif path.name == WORKER and path.is_file():
            self.reply(200, path.read_bytes() + b"STOCK.preview = true;\n", "text/javascript")
        elif "?copy=" in self.path:  # the worker stores only a whole site, as it was built
            super().do_GET()
        elif page.suffix == ".html":
            extra = (_WATCH % (_STATUS, count, count) + (errors and _ERRORS % html.escape(errors))).encode()
            try:
                self.reply(200, (preview.fresh(page) or page.read_bytes()).replace(b"</body>", extra + b"</body>"))
            except (OSError, ValueError):
                self.reply(404, b"<!doctype html><title>No such page</title><p>No such page.</p>" + extra)
        elif content := preview.fresh(page):
            self.reply(200, content, mimetypes.guess_type(page.name)[0] or "application/octet-stream")
        else:
            super().do_GET()

    def handle(self) -> None:
        with suppress(ConnectionError):  # the browser has moved on
            super().handle()

    def reply(self, status: int, content: bytes, kind: str = "text/html") -> None:
        self.send_response(status)
        self.send_header("Content-Type", f"{kind}; charset=utf-8" if kind.startswith("text/") else kind)
        self.end_headers()
        self.wfile.write(content)

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """Requests would bury the author's errors."""


@contextmanager
def _noting_signals() -> Iterator[list[int]]:
    """behave takes an interruption for a scenario's failure, and goes on. A closed terminal ends us tidily too."""
    noted: list[int] = []

    def stop(number: int, _: object) -> None:
        noted.append(number)
        raise KeyboardInterrupt if number == signal.SIGINT else SystemExit(128 + number)

    known = (getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name))
    earlier = {it: signal.signal(it, stop) for it in known if signal.getsignal(it) != signal.SIG_IGN}
    try:
        yield noted
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)


def run(arguments: Namespace, console: Console) -> int:
    with tempfile.TemporaryDirectory(prefix="bivio-") as work:
        preview = Preview(console, Path(work))
        try:
            server = ThreadingHTTPServer(("127.0.0.1", arguments.port), partial(_Handler, preview=preview))
        except (OSError, OverflowError) as error:
            raise UsageError(f"cannot serve on port {arguments.port} ({error}). Choose another with --port.") from None
        threading.Thread(target=server.serve_forever, daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}/"
        with suppress(KeyboardInterrupt), _noting_signals() as signals:
            console.say(f"Serving {address} (Ctrl+C stops)")
            preview.follow_saves(stopping=lambda: bool(signals))
    return console.finish(0, address=address)
