"""The language server. It has a desk for each knowledge base in which a file is open."""

from __future__ import annotations

from contextlib import suppress
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from bivio import files
from bivio.editor.desk import Desk
from bivio.editor.topics import Topic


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
            desk.later(desk.check)

    @server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=[" ", "."]))
    def completion(params: types.CompletionParams) -> types.CompletionList | None:
        if not (found := server.desk_for(params.text_document.uri)):
            return None
        desk, path = found
        if not desk.knows(path):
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
