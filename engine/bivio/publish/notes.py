"""A note as HTML, with its links leading to the site's own pages and copies."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from markupsafe import Markup

from bivio.model.wording import Text, foreign, say
from bivio.publish.contents import Contents
from bivio.publish.prose import Prose
from bivio.rulebook.notes import Link, parser
from bivio.rulebook.scalar import Markdown, Scalar

if TYPE_CHECKING:
    from markdown_it.token import Token


class Notes:
    def __init__(self, contents: Contents, prose: Prose, link: Callable[[str, str], str]) -> None:
        self.contents, self.prose, self.link = contents, prose, link

    def address(self, link: Link | Scalar) -> str:
        link = link if isinstance(link, Link) else Link(str(link), link.place)
        return link.address if link.is_outside else self.link(self.contents.linked[link.file], "")

    def html(self, text: Text | None, kind: str = "", lead: str = "", before: int | None = None) -> Markup:
        """One element of the class `kind`. `lead` opens its first line."""
        words = say(text, self.prose.language)
        more = Markup(' data-before="{}"').format(before) if before else ""
        if not isinstance(words, Markdown):
            kind = kind and Markup(' class="{}"').format(kind)
            return Markup("<p{}{}>{}{}</p>").format(kind, more, lead, self.prose.html(text))
        if other := foreign(text, self.prose.language):
            kind, more = f"{kind} untranslated", more + Markup(' lang="{}"').format(other)
        tokens = parser().parse(words)
        for block in tokens:
            self.lead_on(block.children or (), words)
        # mkdocs must find one block of HTML.
        body = Markup(re.sub(r"\s+", " ", parser().renderer.render(tokens, parser().options, {})))
        return Markup('<div class="{} rich"{}>{}{}</div>').format(kind, more, lead, body)

    def lead_on(self, tokens: Sequence[Token], words: Markdown) -> None:
        linked = False
        for token in tokens:
            linked = token.type == "link_open" or (linked and token.type != "link_close")
            if token.type in ("link_open", "image"):
                name = "src" if token.type == "image" else "href"
                link = Link(str(token.attrGet(name)), words.place)
                token.attrSet(name, self.address(link))
                if link.is_outside:
                    token.attrs |= {"rel": "noopener noreferrer", "class": "outside" * (token.markup != "autolink")}
            elif token.type == "text" and not linked:
                token.type, token.content = "html_inline", self.prose.spaced(token.content)
