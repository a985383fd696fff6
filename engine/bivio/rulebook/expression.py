"""The syntax of conditions. Their meaning, and their types, are the model's business."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from bivio.findings import InputError, Place, nearest, refuse
from bivio.rulebook.scalar import Scalar, straighten

MAX_LENGTH = 4000
MAX_DEPTH = 30

FUNCTIONS = ("all", "any", "count", "first", "last", "installed")
COMPARISONS = ("==", "!=", "<=", ">=", "<", ">")
KEYWORDS = frozenset({"and", "or", "not", "implies", "in", "if", "then", "else", "for"})
_TOKEN = re.compile(r"""\s*(\d+\.\d+(?![\w.])|\w+(?:-\w+)*|'[^']*'|"[^"]*"|[=!<>]=|\S)""")
_ARITHMETIC = frozenset("*/%^×÷−")
_SLIPS = {"=": "==", "is": "==", "&": "and", "|": "or", "!": "not"}


@dataclass(slots=True)
class Syntax:
    """A node: `word` is its name, attribute, function or loop variable; `start` and `end` index the text."""

    kind: str
    word: str
    parts: tuple[Syntax, ...]
    start: int
    end: int


@lru_cache(maxsize=16384)
def parse(text: Scalar) -> Syntax:
    if len(text) > MAX_LENGTH:
        raise refuse("limit", text.place, f"the condition is over the limit of {MAX_LENGTH} characters")
    parser = _Parser(text)
    tree = parser.expression()
    parser.expect("")
    return tree


def fault(text: Scalar, node: Syntax, code: str, message: str, hint: str = "") -> InputError:
    """An error that underlines one part of a condition."""
    file, line, column, width = text.place
    place = Place(file, line, column + node.start, max(1, node.end - node.start)) if width else text.place
    return refuse(code, place, message, hint)


class _Parser:
    def __init__(self, text: Scalar) -> None:
        self.text = text
        words = _TOKEN.finditer(straighten(text).rstrip())
        self.tokens = [Syntax("name", found[1], (), *found.span(1)) for found in words]
        self.tokens.append(Syntax("end", "", (), len(text), len(text)))
        self.at = self.depth = 0

    @property
    def next(self) -> Syntax:
        return self.tokens[self.at]

    def take(self, *words: str) -> str:
        word = self.next.word
        if word not in words:
            return ""
        self.at += 1
        return word

    def expect(self, word: str) -> None:
        if self.next.word != word:
            raise self.unexpected(f'"{word}"' if word else "the end of the condition")
        self.at += 1

    def unexpected(self, wanted: str) -> InputError:
        word = self.next.word
        meant = _SLIPS.get(word) or (word.lower() if word.lower() in KEYWORDS - {word} else "")
        found = f'found "{word}"' if word else "the condition ends"
        hint = meant and f"Did you mean: {meant}"
        if self.text[self.next.start :].startswith(("->", "=>")):
            hint = "Did you mean: implies"
        elif word in _ARITHMETIC and self.at:
            hint = "There is no arithmetic but + and -."
        elif self.at and self.tokens[self.at - 1].word[:1].isdigit() and word[:1].isalpha():
            hint = hint or "Write a number without its unit."
        return fault(self.text, self.next, "expression", f"expected {wanted}, but {found}", hint)

    def node(self, kind: str, start: int, *parts: Syntax, word: str = "") -> Syntax:
        return Syntax(kind, word, parts, start, self.tokens[self.at - 1].end)

    def deeper(self) -> None:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise fault(self.text, self.next, "limit", f"the condition is over the limit of {MAX_DEPTH} levels")

    def expression(self) -> Syntax:
        depth, start = self.depth, self.next.start
        self.deeper()
        if self.take("if"):
            test = self.expression()
            self.expect("then")
            chosen = self.expression()
            self.expect("else")
            tree = self.node("if", start, test, chosen, self.expression())
        else:
            tree = self.chain("or")
            if self.take("implies"):
                tree = self.node("implies", start, tree, self.expression())
        self.depth = depth
        return tree

    def chain(self, word: str) -> Syntax:
        parts: list[Syntax] = []
        while not parts or self.take(word):
            parts.append(self.chain("and") if word == "or" else self.negation())
        return parts[0] if len(parts) == 1 else self.node(word, parts[0].start, *parts)

    def negation(self) -> Syntax:
        depth, start = self.depth, self.next.start
        if self.take("not"):
            self.deeper()
            tree = self.node("not", start, self.negation())
        else:
            tree = self.sum()
            if sign := self.take(*COMPARISONS, "in"):
                tree = self.node(sign, start, tree, self.sum())
            elif self.take("not"):
                self.expect("in")
                tree = self.node("not", start, self.node("in", start, tree, self.operand()))
        self.depth = depth
        return tree

    def sum(self) -> Syntax:
        depth, tree = self.depth, self.operand()
        while not self.text.startswith("->", self.next.start) and (sign := self.take("+", "-")):
            self.deeper()
            tree = self.node(sign, tree.start, tree, self.operand())
        self.depth = depth
        return tree

    def operand(self) -> Syntax:
        depth, tree = self.depth, self.primary()
        while sign := self.take(".", "["):
            self.deeper()
            if sign == ".":
                tree = self.node("attribute", tree.start, tree, word=self.name().word)
            else:
                key = self.expression()
                self.expect("]")
                tree = self.node("index", tree.start, tree, key)
        self.depth = depth
        return tree

    def name(self) -> Syntax:
        token = self.next
        if token.word in KEYWORDS or not re.match(r"\w", token.word):
            raise self.unexpected("a name")
        self.at += 1
        return token

    def primary(self) -> Syntax:
        token = self.next
        if self.take("("):
            inner = self.expression()
            self.expect(")")
            return inner
        if self.take("["):
            return self.items(token.start, "]")
        if len(token.word) > 1 and token.word[0] in "'\"":
            self.at += 1
            return replace(token, kind="quoted", word=token.word[1:-1])
        self.name()
        if not self.take("("):
            return token
        if token.word not in FUNCTIONS:
            hint = nearest(token.word, FUNCTIONS)
            raise fault(self.text, token, "expression", f'there is no function "{token.word}"', hint)
        argument = self.items(self.next.start, ")")
        if argument.kind == "list" and len(argument.parts) == 1:
            argument = argument.parts[0]
        return self.node("call", token.start, argument, word=token.word)

    def items(self, start: int, closer: str) -> Syntax:
        """A plain list, or one made with `for`."""
        parts: list[Syntax] = []
        while self.next.word != closer and (not parts or self.take(",")):
            parts.append(self.expression())
        if len(parts) != 1 or self.next.word != "for":
            self.expect(closer)
            return self.node("list", start, *parts)
        while word := self.take("for", "if"):
            self.deeper()
            name = ""
            if word == "for":
                name = self.name().word
                self.expect("in")
            parts.append(self.node(word, self.next.start, self.chain("or"), word=name))
        self.expect(closer)
        return self.node("each", start, *parts)
