"""One knowledge base as it stands in the editor: kept warm, and checked after every edit."""

from __future__ import annotations

import asyncio
import traceback
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from lsprotocol import types
from pygls.lsp.server import LanguageServer

from bivio import files
from bivio.editor.in_features import InFeature
from bivio.editor.in_rules import InRules
from bivio.editor.positions import Page
from bivio.findings import Finding, InputError, Place, in_order
from bivio.memory import collect_if_grown
from bivio.procedures.knowledge import KnowledgeBase
from bivio.procedures.warm import Warm

_KEYS = 0.05  # seconds: keys that were pressed during one check are taken together in the next
_PAUSE = 0.3  # in typing, before the procedures that call an edited one are read again
_SEVERITIES = {"error": types.DiagnosticSeverity.Error, "warning": types.DiagnosticSeverity.Warning}


class Desk:
    def __init__(self, server: LanguageServer, root: Path) -> None:
        self.server, self.root, self.warm = server, root, Warm(root)
        self.uris: dict[Path, str] = {}  # of the open files, by real path, as the editor spells them
        self._whole: KnowledgeBase | None = None  # the last that was checked from end to end
        self._sound: KnowledgeBase | None = None  # the last in which every plant could be built
        self._features: dict[Path, Path] = {}  # each as it is listed, by its real path
        self._findings: list[Finding] = []  # of the last whole check
        self._edited: set[str] = set()
        self._shown: dict[str, list[types.Diagnostic]] = {}
        self._due: asyncio.TimerHandle | None = None

    def hold(self, path: Path, uri: str) -> None:
        self.uris[path] = uri
        self.warm.reader.unsaved[path] = self.server.workspace.get_text_document(uri).source
        self._edited.add(uri)
        self.later(partial(self._check_first, path))

    def release(self, path: Path) -> None:
        self._edited.discard(self.uris.pop(path, ""))
        self.warm.reader.unsaved.pop(path, None)
        self.later(self.check)

    def later(self, work: Callable[[], None], seconds: float = _KEYS) -> None:
        """In place of whatever was due."""

        def do() -> None:
            try:
                work()
            except Exception as error:  # or findings would just stop coming
                traceback.print_exc()
                message = f"Bivio could not check {self.root}: {type(error).__name__}: {error}"
                self.server.window_show_message(types.ShowMessageParams(types.MessageType.Error, message))

        if self._due:
            self._due.cancel()
        self._due = asyncio.get_running_loop().call_later(seconds, do)

    def _check_first(self, path: Path) -> None:
        """An edited feature's own findings do not wait for those of its callers, which may be dozens."""
        if self._whole and (listed := self._features.get(path)) and self._edited == {self.uris[path]}:
            with suppress(InputError):
                was, now = self._whole.procedure(listed), self.warm.read().procedure(listed)
                gone = {each for each in was.all_findings() if each.place.file == was.file}
                own = (each for each in now.all_findings() if each.place.file == now.file)
                self._show(in_order([*(each for each in self._findings if each not in gone), *own]))
                self.later(self.check, _PAUSE)
                return
        self.check()

    def check(self) -> None:
        """Unless nothing has changed."""
        if not self._due:
            return
        self._due.cancel()
        self._due = None
        self._findings = self.warm.check()
        self._show(self._findings)
        if base := self.warm.base:
            self._whole, self._sound = base, base if base.installations.all_built() else self._sound or base
            with suppress(InputError):
                self._features = {files.real_path(each): each for each in base.feature_files()}
        collect_if_grown()

    def _show(self, findings: list[Finding]) -> None:
        found: dict[str, list[types.Diagnostic]] = {}
        pages: dict[str, Page] = {}
        for finding in findings:
            location = self.location(finding.place, pages)
            found.setdefault(location.uri, []).append(self._diagnostic(finding, location.range, pages))
        for uri in {*found, *self._shown, *self._edited}:
            if uri in self._edited or found.get(uri) != self._shown.get(uri):
                version = self.server.workspace.get_text_document(uri).version
                told = types.PublishDiagnosticsParams(uri, found.get(uri, []), version)
                self.server.text_document_publish_diagnostics(told)
        self._shown, self._edited = found, set()

    def _diagnostic(self, finding: Finding, at: types.Range, pages: dict[str, Page]) -> types.Diagnostic:
        others = [self.location(finding.other, pages)] if finding.other else []
        return types.Diagnostic(
            at,
            str(finding.as_json()["message"]),
            _SEVERITIES[finding.severity],
            code=finding.code,
            source="bivio",
            related_information=[types.DiagnosticRelatedInformation(it, "the other place") for it in others] or None,
        )

    def location(self, place: Place, pages: dict[str, Page]) -> types.Location:
        """What is said of a folder stands in the settings, since an editor can show it only in a file."""
        if files.path_of(place.file, self.root).is_dir():
            place = Place(files.SETTINGS)
        path = files.path_of(place.file, self.root)
        if place.file not in pages:
            pages[place.file] = self.page(path)
        return types.Location(self.uris.get(files.real_path(path)) or path.as_uri(), pages[place.file].range_of(place))

    def page(self, path: Path) -> Page:
        text = self.warm.reader.unsaved.get(files.real_path(path))
        with suppress(InputError):
            text = files.read_text(path, path.name) if text is None else text
        return Page(text or "", self.server.workspace.position_codec)

    def knows(self, path: Path) -> bool:
        """Whether it can help in a file without being checked first."""
        return bool(self._whole) and (_holds_rules(path) or path in self._features)

    def helper(self, path: Path, page: Page) -> InFeature | InRules | None:
        """A half-typed rule breaks its plant, so help in a rule file comes from before that."""
        if self._sound and _holds_rules(path):
            names = (it for it in files.look_below(self.root / "rules", self.root)[0] if files.real_path(it) == path)
            return InRules(self._sound, files.name_of(next(names, path), self.root), page.lines)
        if self._whole and path in self._features:
            return InFeature(self._whole, self._features[path], page.lines)
        return None


def _holds_rules(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml")
