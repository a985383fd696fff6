"""The least of an editor: it speaks to `bivio lsp` over the protocol, for the benchmark and the tests."""

from __future__ import annotations

import itertools
import json
import subprocess
import sys
import threading
from pathlib import Path
from typing import Any

_PATIENCE = 120  # seconds, after which a silent server is stopped and the wait fails


class Editor:
    def __init__(self, folder: Path, capabilities: Any = None) -> None:
        command = [sys.executable, "-m", "bivio", "lsp"]
        self.server = subprocess.Popen(command, cwd=folder, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.diagnostics: dict[str, list[Any]] = {}  # by URI
        self._numbers = itertools.count(1)
        self._open: set[str] = set()
        self.ask("initialize", processId=None, rootUri=folder.as_uri(), capabilities=capabilities or {})
        self.tell("initialized")

    def tell(self, method: str, number: int | None = None, **params: Any) -> None:
        assert self.server.stdin
        message = {"jsonrpc": "2.0", "method": method, "params": params} | ({"id": number} if number else {})
        body = json.dumps(message).encode()
        self.server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.server.stdin.flush()

    def ask(self, method: str, **params: Any) -> Any:
        self.tell(method, number := next(self._numbers), **params)
        while (message := self.hear()).get("id") != number:
            pass
        assert "error" not in message, message
        return message["result"]

    def hear(self) -> Any:
        assert self.server.stdout
        patience = threading.Timer(_PATIENCE, self.server.kill)
        patience.start()
        try:
            headers = dict(line.rstrip().split(b": ") for line in iter(self.server.stdout.readline, b"\r\n"))
        finally:
            patience.cancel()
        message = json.loads(self.server.stdout.read(int(headers[b"Content-Length"])))
        assert message.get("method") != "window/showMessage", message
        if message.get("method") == "textDocument/publishDiagnostics":
            self.diagnostics[message["params"]["uri"]] = message["params"]["diagnostics"]
        return message

    def type(self, uri: str, text: str, whole: bool = True) -> list[Any]:
        """Opens or changes a file, without saving it, and waits for its diagnostics, or for those of every file."""
        held = {"uri": uri, "version": (version := next(self._numbers))}
        if uri in self._open:
            self.tell("textDocument/didChange", textDocument=held, contentChanges=[{"text": text}])
        else:
            self.tell("textDocument/didOpen", textDocument=held | {"languageId": "", "text": text})
            self._open.add(uri)
        while self.hear().get("params", {}).get("version") != version:
            pass
        if whole:
            self.settle(uri)
        return self.diagnostics[uri]

    def settle(self, uri: str) -> None:
        """A hover is answered only once all is checked."""
        self.ask("textDocument/hover", textDocument={"uri": uri}, position={"line": 0, "character": 0})

    def close(self) -> int:
        self.ask("shutdown")
        self.tell("exit")
        self.server.communicate(timeout=30)
        return self.server.returncode
