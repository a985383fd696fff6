"""Reads a feature file as Cucumber does, and refuses what Cucumber would pass over in silence."""

from __future__ import annotations

import io
import re
import textwrap
from collections.abc import Iterator
from itertools import pairwise
from math import prod
from typing import Any

from gherkin.errors import CompositeParserException, ParserError
from gherkin.parser import Parser
from gherkin.pickles.compiler import Compiler
from gherkin.token_scanner import TokenScanner

from bivio.features.feature import MARKDOWN, Block, Feature, Group, Scenario, Step
from bivio.features.keywords import keywords, lost_keyword, syntax_fault
from bivio.findings import Finding, InputError, Place, nearest, refuse
from bivio.model.wording import Text
from bivio.rulebook.book import spelt
from bivio.rulebook.languages import SHIPPED, Languages
from bivio.rulebook.scalar import Markdown

MAX_SCENARIOS = 2000
MAX_STEPS = 50_000
MAX_LINES = 20_000
MAX_LINE_LENGTH = 2000
MAX_EXPANDED = 20_000_000  # characters

_KINDS = {"Context": "given", "Action": "when", "Outcome": "then"}
_LIST_OR_TABLE = re.compile(r"\||([-+*]|\d+[.)]) ")
_CONFLICT = re.compile(r"\s*(<{7,}|>{7,})( .*)?|\|{7,} [^|]+|={7} *")


class _Text(TokenScanner):
    """The stock scanner would open its argument as a file, were there one of that name."""

    def __init__(self, text: str) -> None:
        super().__init__("\n")
        self.io = io.StringIO(text)


class _Parser(Parser):
    def match_token(self, state: int, token: Any, context: Any) -> int:
        """As the stock one, which spends a sixth of its time listing all its states again for each line."""
        return int(getattr(self, f"match_token_at_{state}")(token, context))


class _Compiler(Compiler):
    def _interpolate(self, name: Any, variable_cells: Any, value_cells: Any) -> Any:
        """The stock one takes a heading such as "wait (min)" for a regular expression."""
        for heading, cell in zip(variable_cells, value_cells, strict=True):
            name = name and name.replace(f"<{heading['value']}>", cell["value"])
        return name


def parse_feature(text: str, file: str, languages: Languages | None = None) -> Feature:
    """With no `languages`, as when the rules cannot be read, a title or note may be in any."""
    lines = text.split("\n")
    if len(lines) > MAX_LINES:
        raise refuse("limit", Place(file, MAX_LINES), f"the file is over the limit of {MAX_LINES:,} lines", "Split it.")
    for number, line in enumerate(lines, 1):
        if len(line) > MAX_LINE_LENGTH:
            raise refuse("limit", Place(file, number), f"the line is over the limit of {MAX_LINE_LENGTH:,} characters")
        if _CONFLICT.fullmatch(line):
            hint = "Keep the lines that are right, and delete the rest with the <<<<<<<, ======= and >>>>>>> lines."
            raise refuse("merge-conflict", Place(file, number), "git left a merge conflict marker here", hint)
    try:
        document: Any = _Parser().parse(_Text(text))
    except ParserError as error:
        faults = error.errors if isinstance(error, CompositeParserException) else [error]
        found = [syntax_fault(fault, lines, file, languages or SHIPPED) for fault in faults]
        # After a lost heading the parser is astray, and what it says of later lines is wrong.
        lost = next((n for n, each in enumerate(found) if each.hint.endswith(":")), len(found))
        raise InputError(*found[: lost + 1]) from None
    if "feature" not in document:
        raise refuse("empty-file", Place(file), "the file holds no feature", 'Start it with "Feature:" and a title.')
    reader = _Reader(file, lines, document["feature"]["language"], languages)
    feature = reader.feature(document)
    if reader.findings:
        raise InputError(*reader.findings)
    return feature


def _cells(row: Any) -> tuple[str, ...]:
    return tuple(cell["value"] for cell in row["cells"])


class _Reader:
    def __init__(self, file: str, lines: list[str], language: str, languages: Languages | None) -> None:
        self.file, self.lines, self.language = file, lines, language
        self.languages, self.any_language = languages or SHIPPED, languages is None
        titles, notes = ("|".join(map(re.escape, self.languages.listed(key))) for key in ("title", "note"))
        codes = "|".join((r"\w+", *self.languages.codes, *[r"[\w-]+"] * self.any_language))
        self.translation = re.compile(rf"(?:({titles})|{notes}) *\(({codes})\) *: *(.*)", re.IGNORECASE)
        self.findings: list[Finding] = []
        self.expanded, self.markdown = 0, False
        self.nodes: dict[str, Any] = {}
        self.prose: list[tuple[str, Place]] = []
        self.described: dict[int, list[str]] = {}
        self.groups: dict[str, Group | None] = {}  # by scenario
        self.background = 0
        self.starts: list[int] = []  # the first line of everything that a line can choose
        self.under: dict[int, tuple[int, ...]] = {}  # by a heading's or row's line: its start, and those above it
        self.spans: dict[int, range] = {}  # by start

    def place(self, node: Any) -> Place:
        return Place(self.file, node["location"]["line"], node["location"].get("column", 1))

    def fault(self, code: str, node: Any, message: str, hint: str = "") -> None:
        self.findings.append(Finding(code, self.place(node), message, hint))

    def feature(self, document: Any) -> Feature:
        node = document["feature"]
        self.markdown = any(tag["name"] == f"@{MARKDOWN}" for tag in node["tags"])
        self.describe(node)
        sizes = list(self.survey(node, 0))
        if sum(rows for rows, _ in sizes) > MAX_SCENARIOS or sum(rows * steps for rows, steps in sizes) > MAX_STEPS:
            message = f"the feature expands past the limit of {MAX_SCENARIOS:,} scenarios or {MAX_STEPS:,} steps"
            raise refuse("limit", self.place(node), message, "Split it.")
        if not sizes and not self.findings:
            self.fault("no-scenarios", node, "the feature has no scenario")
        pickles = [] if self.findings else _Compiler().compile(document | {"uri": self.file})
        written = self.block("feature", node, ())
        self.spans = {start: range(start, end) for start, end in pairwise([*sorted(self.starts), len(self.lines) + 1])}
        title, note = self.worded(node, node["name"], {})
        tags = tuple(tag["name"][1:] for tag in node["tags"])
        scenarios = tuple(map(self.scenario, pickles))
        return Feature(
            self.place(node),
            self.language,
            node["name"],
            title,
            note,
            tags,
            scenarios,
            tuple(self.prose),
            written,
        )

    def block(self, kind: str, node: Any, within: tuple[int, ...]) -> Block:
        """`within` has the first line of each heading above it."""
        line = node["location"]["line"]
        tags = tuple((tag["name"][1:], tag["location"]["line"]) for tag in node.get("tags", ()))
        table = [node["tableHeader"], *node["tableBody"]] if "tableHeader" in node else []
        rows = tuple((_cells(row), row["location"]["line"]) for row in table)
        if kind not in ("feature", "background"):
            within = self.under[line] = (*within, tags[0][1] if tags else line)
            self.under |= {at: (*within, at) for _, at in rows[1:]}
            self.starts += [within[-1], *(at for _, at in rows[1:])]
        inner = [each for child in node.get("children", ()) for each in child.items()]
        inner += [("examples", each) for each in node.get("examples", ())]
        return Block(
            kind,
            line,
            node["keyword"],
            node["name"],
            tags,
            tuple(filter(None, self.described[line])),
            tuple(self.step(each, each["keywordType"], each["text"], each) for each in node.get("steps", ())),
            rows,
            tuple(self.block(what, each, within) for what, each in inner),
        )

    def survey(self, parent: Any, background: int, group: Group | None = None) -> Iterator[tuple[int, int]]:
        """Checks each child, and gives the rows and steps of each scenario."""
        for child in parent["children"]:
            ((kind, node),) = child.items()
            self.describe(node)
            if kind == "rule":
                tags = tuple(tag["name"][1:] for tag in node["tags"])
                title, note = self.worded(node, node["name"], {})
                within = Group(self.place(node), node["name"], title, note, tags)
                yield from self.survey(node, background, within)
                continue
            for step in node["steps"]:
                self.nodes[step["id"]] = step
                self.rows(step.get("dataTable", {}).get("rows", ()))
            if kind == "background":
                background += len(node["steps"])
                self.background = self.background if group else background
                continue
            self.nodes[node["id"]], self.groups[node["id"]] = node, group
            if not node["steps"]:
                self.fault("no-steps", node, "the scenario has no steps")
            if not node["examples"] and node["keyword"] in keywords(self.language, ("scenarioOutline",)):
                self.fault("no-examples", node, "the outline has no examples, so it would test nothing")
            for examples in node["examples"]:
                self.describe(examples)
                if not examples["tableBody"]:
                    self.fault("no-examples", examples, "these examples have no rows, so they would test nothing")
                    continue
                self.measure(node, examples)
                self.rows([examples["tableHeader"], *examples["tableBody"]])
                self.nodes |= {row["id"]: row | {"header": examples["tableHeader"]} for row in examples["tableBody"]}
            yield (sum(len(each["tableBody"]) for each in node["examples"]) or 1, background + len(node["steps"]))

    def measure(self, outline: Any, examples: Any) -> None:
        """Bounds the text that the examples would expand to. A cell may itself name a later column."""
        size, blanks = len(text := repr([outline["name"], outline["description"], outline["steps"]])), text.count("<")
        for row in examples["tableBody"]:
            cells = [cell["value"] for cell in row["cells"]]
            self.expanded += size // 4 + blanks * max(map(len, cells), default=0) * prod(
                1 + it.count("<") for it in cells
            )
        if self.expanded > MAX_EXPANDED:
            raise refuse(
                "limit", self.place(examples), f"the examples expand past the limit of {MAX_EXPANDED:,} characters"
            )

    def rows(self, rows: Any) -> None:
        for row in rows:
            if not re.sub(r"\\.", "", self.lines[row["location"]["line"] - 1]).rstrip().endswith("|"):
                self.fault("table-row", row, "this row does not end with |, so its last cell would be lost")

    def describe(self, node: Any) -> None:
        number = node["location"]["line"]
        lines = self.described[number] = [line.strip() for line in node["description"].split("\n")]
        for index, line in enumerate(filter(None, lines)):
            number = next(n for n in range(number + 1, len(self.lines) + 1) if self.lines[n - 1].strip() == line)
            place = Place(self.file, number)
            if found := self.translation.fullmatch(line):
                if not (self.any_language or spelt(found[2], self.languages.codes)):
                    message, hint = f'there is no language "{found[2]}"', nearest(found[2], self.languages.codes)
                    self.findings.append(Finding("unknown-value", place, message, hint))
                continue
            if self.markdown and _LIST_OR_TABLE.match(line):
                continue
            self.prose.append((line, place))
            if meant := lost_keyword(line, self.language, index == 0 and "steps" in node, self.languages):
                hint = f'Did you mean: {meant} (If it is description, start it with "Note ({self.language}):")'
                message = "this line would be read as description, and never run"
                self.findings.append(Finding("stray-line", place, message, hint))

    def worded(self, node: Any, name: str, cells: dict[str, str]) -> tuple[Text, Text]:
        title, notes = {self.language: name}, dict[str, list[str]]()
        language = self.language
        for line in textwrap.dedent(node["description"]).split("\n"):
            for heading, cell in cells.items():
                line = line.replace(f"<{heading}>", cell)
            if found := self.translation.fullmatch(line.strip()):
                code = spelt(found[2], self.languages.codes) or found[2]
                if found[1]:
                    title[code] = found[3]
                    continue
                language, line = code, found[3]
            if line.strip() or language in notes:
                notes.setdefault(language, []).append(line)
        if self.markdown:
            return title, {code: Markdown.at("\n".join(it).strip(), self.place(node)) for code, it in notes.items()}
        return title, {code: " ".join(filter(None, map(str.strip, lines))) for code, lines in notes.items()}

    def scenario(self, pickle: Any) -> Scenario:
        node, last = self.nodes[pickle["astNodeIds"][0]], self.nodes[pickle["astNodeIds"][-1]]
        pairs = zip(last["header"]["cells"], last["cells"], strict=True) if last is not node else ()
        title, note = self.worded(node, pickle["name"], {heading["value"]: cell["value"] for heading, cell in pairs})
        tags = tuple(dict.fromkeys(tag["name"][1:] for tag in pickle["tags"]))
        steps = tuple(
            self.step(self.nodes[each["astNodeIds"][0]], each["type"], each["text"], each.get("argument", {}))
            for each in pickle["steps"]
        )
        heading, group = node["location"]["line"], self.groups[node["id"]]
        place = self.place(last)
        chosen_by = tuple(self.spans[start] for start in self.under[place.line])
        return Scenario(place, heading, pickle["name"], title, note, tags, steps, group, self.background, chosen_by)

    def step(self, node: Any, kind: str, text: str, argument: Any) -> Step:
        rows = argument.get("dataTable", {}).get("rows", ())
        at = node["location"]
        return Step(
            node["keyword"].strip(),
            _KINDS.get(kind, ""),
            text,
            Place(self.file, at["line"], at["column"] + len(node["keyword"])),
            tuple(map(_cells, rows)),
            argument.get("docString", {}).get("content"),
        )
