"""The language server. It keeps each knowledge base that has a file open warm, and checks it after every edit."""

from __future__ import annotations

import asyncio
import traceback
from contextlib import suppress
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from bivio import files
from bivio.editor.in_features import InFeature
from bivio.editor.in_rules import InRules
from bivio.editor.positions import Page
from bivio.editor.topics import Topic
from bivio.findings import Finding, InputError, Place
from bivio.memory import collect_if_grown
from bivio.procedures.knowledge import KnowledgeBase
from bivio.procedures.warm import Warm

_PAUSE = 0.05  # seconds: keys that were pressed during one check are taken together in the next
_SEVERITIES = {"error": types.DiagnosticSeverity.Error, "warning": types.DiagnosticSeverity.Warning}


class Desk:
    """One knowledge base, as it stands in the editor."""

    def __init__(self, server: LanguageServer, root: Path) -> None:
        self.server, self.root, self.warm = server, root, Warm(root)
        self.uris: dict[Path, str] = {}  # of the open files, by resolved path, as the editor spells them
        self.sound: KnowledgeBase | None = None  # the last in which every plant could be built
        self._edited: set[str] = set()
        self._shown: dict[str, list[types.Diagnostic]] = {}
        self._due: asyncio.TimerHandle | None = None

    def hold(self, path: Path, uri: str) -> None:
        self.uris[path] = uri
        self.warm.reader.unsaved[path] = self.server.workspace.get_text_document(uri).source
        self._edited.add(uri)
        self.check_soon()

    def release(self, path: Path) -> None:
        self._edited.discard(self.uris.pop(path, ""))
        self.warm.reader.unsaved.pop(path, None)
        self.check_soon()

    def check_soon(self) -> None:
        if self._due:
            self._due.cancel()
        self._due = asyncio.get_running_loop().call_later(_PAUSE, self._check_or_say)

    def _check_or_say(self) -> None:
        """Or findings would just stop coming."""
        try:
            self.check()
        except Exception as error:
            traceback.print_exc()
            message = f"Bivio could not check {self.root}: {type(error).__name__}: {error}"
            self.server.window_show_message(types.ShowMessageParams(types.MessageType.Error, message))

    def check(self) -> None:
        """Unless nothing has changed."""
        if not self._due:
            return
        self._due.cancel()
        self._due = None
        found: dict[str, list[types.Diagnostic]] = {}
        pages: dict[str, Page] = {}
        for finding in self.warm.check():
            location = self.location(finding.place, pages)
            found.setdefault(location.uri, []).append(self._diagnostic(finding, location.range, pages))
        if (base := self.warm.base) and (not self.sound or base.installations.all_built()):
            self.sound = base
        for uri in {*found, *self._shown, *self._edited}:
            if uri in self._edited or found.get(uri) != self._shown.get(uri):
                held = self.server.workspace.get_text_document(uri)
                told = types.PublishDiagnosticsParams(uri, found.get(uri, []), held.version)
                self.server.text_document_publish_diagnostics(told)
        self._shown, self._edited = found, set()
        collect_if_grown()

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

    def helper(self, path: Path, page: Page) -> InFeature | InRules | None:
        """A half-typed rule breaks its plant, so help in a rule file comes from before that."""
        if not (self.sound and self.warm.base):
            return None
        if path.suffix.lower() in (".yaml", ".yml"):
            names = (it for it in files.look_below(self.root / "rules", self.root)[0] if files.real_path(it) == path)
            return InRules(self.sound, files.name_of(next(names, path), self.root), page.lines)
        with suppress(InputError):
            listed = (it for it in self.warm.base.feature_files() if files.real_path(it) == path)
            return next((InFeature(self.warm.base, it, page.lines) for it in listed), None)
        return None


class Server(LanguageServer):
    def __init__(self, root: Path | None) -> None:
        """`root` is for files that lie outside every knowledge base, and may be linked into one."""
        super().__init__("bivio", _version(), text_document_sync_kind=types.TextDocumentSyncKind.Full)
        self.root = root
        self.desks: dict[Path, Desk] = {}

    def desk_for(self, uri: str) -> tuple[Desk, Path] | None:
        if not (name := to_fs_path(uri)):
            return None
        path, opened = Path(name), self.workspace.root_path
        home = self.root or (files.find_root(Path(opened)) if opened else None)
        root = next((it.resolve() for it in path.parents if (it / files.SETTINGS).is_file()), home)
        # Bundled equipment that an author is only looking at: its own rulebook would take seconds to load.
        if not root or (root == files.bundled_root() != home and self.desks.keys() - {root}):
            return None
        if root not in self.desks:
            self.desks[root] = Desk(self, root)
        return self.desks[root], files.real_path(path)

    def topics(self, at: types.HoverParams | types.DefinitionParams) -> tuple[Desk | None, list[Topic]]:
        if not (found := self.desk_for(at.text_document.uri)):
            return None, []
        desk, path = found
        desk.check()
        helper = desk.helper(path, page := desk.page(path))
        return desk, helper.topics(*page.letter_at(at.position)) if helper else []


def _version() -> str:
    with suppress(PackageNotFoundError):
        return version("bivio")
    return ""


def language_server(root: Path | None) -> Server:
    server = Server(root)

    @server.feature(types.TEXT_DOCUMENT_DID_OPEN)
    @server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
    def edited(params: types.DidOpenTextDocumentParams | types.DidChangeTextDocumentParams) -> None:
        if found := server.desk_for(params.text_document.uri):
            found[0].hold(found[1], params.text_document.uri)

    @server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
    def closed(params: types.DidCloseTextDocumentParams) -> None:
        if found := server.desk_for(params.text_document.uri):
            found[0].release(found[1])

    @server.feature(types.TEXT_DOCUMENT_DID_SAVE)
    @server.feature(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
    def changed_on_disk(params: object) -> None:
        for desk in server.desks.values():
            desk.check_soon()

    @server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=[" ", "."]))
    def completion(params: types.CompletionParams) -> types.CompletionList | None:
        if not (found := server.desk_for(params.text_document.uri)):
            return None
        desk, path = found
        if not desk.warm.base:
            desk.check()
        page = desk.page(path)
        number, letter = page.letter_at(params.position)
        if not ((helper := desk.helper(path, page)) and (offers := helper.offers(number, letter))):
            return None
        span, typed = page.span(number, offers.start, offers.end), page.lines[number][offers.start : letter]
        items = [
            types.CompletionItem(
                each.text,
                detail=each.detail or None,
                # The words may be typed in any order, which an editor's own filter would not allow.
                filter_text=f"{typed} {each.text}".lstrip(),
                text_edit=types.TextEdit(span, each.text),
            )
            for each in offers.each
        ]
        return types.CompletionList(True, items)

    @server.feature(types.TEXT_DOCUMENT_HOVER)
    def hover(params: types.HoverParams) -> types.Hover | None:
        told = dict.fromkeys(each for topic in server.topics(params)[1] for each in topic.paragraphs)
        # Plain text, so that nothing in an author's words is taken for Markdown.
        return types.Hover(types.MarkupContent(types.MarkupKind.PlainText, "\n\n".join(told))) if told else None

    @server.feature(types.TEXT_DOCUMENT_DEFINITION)
    def definition(params: types.DefinitionParams) -> list[types.Location]:
        desk, topics = server.topics(params)
        places = dict.fromkeys(place for topic in topics for place in topic.places if place.file)
        return [desk.location(place, {}) for place in places] if desk else []

    return server
