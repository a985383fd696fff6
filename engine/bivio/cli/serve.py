from __future__ import annotations

import html
import subprocess
import sys
import threading
import time
from argparse import Namespace
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from bivio import files
from bivio.cli.console import Console, UsageError, ending_tidily
from bivio.publish.offline import WORKER

_STATUS = "/.bivio-build"
# Reloads the page after each build, whether it worked or not.
_WATCH = """<script>setInterval(async () => {
const now = await fetch("%s").then((reply) => reply.text(), () => "%d");
if (now !== "%d") location.reload(); }, 1000);</script>"""
_ERRORS = """<pre role="alert" style="position:fixed;inset:auto 0 0;z-index:99;max-height:50vh;overflow:auto;margin:0;
padding:1em;background:#fff0f0;color:#600;border-top:4px solid #b00;font-size:14px">%s</pre>"""


class Builds:
    """Each build is a process of its own, so that no fault in an author's file can stop the server."""

    def __init__(self, console: Console) -> None:
        self.console, self.out = console, console.build_folder / "site"
        self.count, self.errors = 0, "Building the site..."

    def saved_files(self) -> object:
        root = self.console.root
        seen = [files.look_below(root / name, root) for name in ("rules", "features", "site")]
        try:
            stamps = [(path, path.stat()) for paths, _ in seen for path in paths]
            return [(path, it.st_mtime_ns, it.st_ctime_ns, it.st_size) for path, it in stamps], [it[1] for it in seen]
        except OSError:  # an editor is replacing a file at this moment
            return object()

    def build(self) -> None:
        root = [] if self.console.bundled else ["--root", str(self.console.root)]
        command = [sys.executable, "-X", "utf8", "-m", "bivio", "build", *root]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as build:
            try:
                said = build.communicate()[0].decode(errors="replace")
            except KeyboardInterrupt:  # the build has had it too: a kill would cut its tidying short
                build.communicate()
                raise
            except SystemExit:
                build.terminate()
                raise
        failed = f"The last save could not be built, so this is the site as it was.\n\n{said}"
        self.errors = failed if build.returncode else ""
        self.count += 1
        self.console.say(self.errors or "Built.")


class _Handler(SimpleHTTPRequestHandler):
    def __init__(self, *arguments: Any, builds: Builds) -> None:
        self.builds = builds
        super().__init__(*arguments, directory=str(builds.out))

    def do_GET(self) -> None:
        builds, path = self.builds, Path(self.translate_path(self.path))
        page = path / "index.html" if self.path.partition("?")[0].endswith("/") else path
        if self.path == _STATUS:
            self.reply(200, str(builds.count))
        elif path.name == WORKER and path.is_file():
            self.reply(200, f"{path.read_text(encoding='utf-8')}STOCK.preview = true;\n", "text/javascript")
        elif page.suffix == ".html" and "?copy=" not in self.path:  # the worker stores only pages as they were built
            extra = _WATCH % (_STATUS, builds.count, builds.count) + (
                builds.errors and _ERRORS % html.escape(builds.errors)
            )
            try:
                self.reply(200, page.read_text(encoding="utf-8").replace("</body>", f"{extra}</body>"))
            except (OSError, ValueError):
                self.reply(404, f"<!doctype html><title>No such page</title><p>No such page.</p>{extra}")
        else:
            super().do_GET()

    def reply(self, status: int, text: str, kind: str = "text/html") -> None:
        self.send_response(status)
        self.send_header("Content-Type", f"{kind}; charset=utf-8")
        self.end_headers()
        self.wfile.write(text.encode())

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """Requests would bury the author's errors."""


@ending_tidily()
def run(arguments: Namespace, console: Console) -> int:
    builds = Builds(console)
    try:
        server = ThreadingHTTPServer(("127.0.0.1", arguments.port), partial(_Handler, builds=builds))
    except (OSError, OverflowError) as error:
        raise UsageError(f"cannot serve on port {arguments.port} ({error}). Choose another with --port.") from None
    threading.Thread(target=server.serve_forever, daemon=True).start()
    address = f"http://127.0.0.1:{server.server_port}/"
    console.say(f"Serving {address} (Ctrl+C stops)")
    built = None
    try:
        while True:
            if (saved := builds.saved_files()) != built:
                built = saved
                builds.build()
            time.sleep(0.4)
    except KeyboardInterrupt:
        return console.finish(0, address=address)
