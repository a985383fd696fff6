"""What makes one language's site an app: its issue, its web manifest, and the worker that stores it."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Mapping
from pathlib import Path, PurePosixPath

from bivio import files

WORKER = "service-worker.js"
# What mkdocs writes and no page loads.
_UNUSED = ("*.map", "sitemap.xml*", "404.html", "search_index.json", "lunr/*", "lunr/min/*", "workers/*")


def digest(content: bytes) -> str:
    """Blind to line ends, which git changes on Windows. The worker reckons the same."""
    return hashlib.sha256(content.replace(b"\r", b"")).hexdigest()[:16]


def issue_of(root: Path, revisions: Iterable[str]) -> str:
    """Names the rulebook as it stands, in every language."""
    written = (path for name in ("rules", "features") for path in files.look_below(root / name, root)[0])
    digests = [digest(path.read_bytes()) for path in written if files.looks_like_ours(path)]
    return digest(" ".join(sorted([*digests, *revisions])).encode())[:8]


def web_manifest(title: str, language: str) -> str:
    icons = [{"src": f"assets/icon-{size}.png", "sizes": f"{size}x{size}", "type": "image/png"} for size in (192, 512)]
    colours = {"theme_color": "#17303f", "background_color": "#17303f"}
    start = {"start_url": "index.html", "scope": "./", "display": "standalone"}
    return json.dumps({"name": title, "lang": language, **start, **colours, "icons": icons}, ensure_ascii=False)


def worker_text(digests: Mapping[str, str], issue: str) -> str:
    """It lists every file with its digest, so it changes whenever any of them does."""
    listed = {name: digests[name] for name in sorted(digests) if not any(map(PurePosixPath(name).match, _UNUSED))}
    stock = {"issue": issue, "id": digest(json.dumps(listed).encode()), "files": listed}
    code = (files.bundled_root() / "site/worker" / WORKER).read_text(encoding="utf-8")
    return f"const STOCK = {json.dumps(stock)};\n{code}"
