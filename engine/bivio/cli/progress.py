"""Where a run stands, worked out from its entries. site/browser/progress.js does the same, and a test holds both."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

Json = dict[str, Any]


@dataclass
class Frame:
    checklist: int
    step: int
    possible: list[int]  # the combinations that fit the choices made so far


class Progress:
    def __init__(self, data: Json, entries: Iterable[Json]) -> None:
        self.checklists = data["checklists"]
        first = self.checklists[0]
        self.frames = [Frame(0, first["start"], first["offered"])]
        self.owed: list[str] = []
        self.seals: dict[str, bool] = {}
        self.passed: list[tuple[int, int, int | None]] = []  # since the last entry, and so not yet shown
        self.choice: int | None = None  # the one that must be made before the step can be shown
        self.first = self.frames[0]
        self.settle()
        for entry in entries:
            self.take(entry)

    @property
    def frame(self) -> Frame:
        return self.frames[-1]

    @property
    def checklist(self) -> Any:
        return self.checklists[self.frame.checklist]

    @property
    def item(self) -> Any:
        return self.checklist["items"][self.frame.step - 1]

    @property
    def version(self) -> Any:
        return next(each for each in self.item["versions"] if self.frame.possible[0] in each["for"])

    def values(self, choice: int) -> list[int]:
        return sorted({self.checklist["combinations"][number][choice] for number in self.frame.possible})

    def broken_seals(self) -> list[str]:
        at_start = self.checklists[0]["brokenSeals"].get(str(self.first.possible[0]), ())
        return [name for name, broken in (dict.fromkeys(at_start, True) | self.seals).items() if broken]

    def outstanding(self) -> list[str]:
        here = self.version["outstanding"] if self.item["kind"] == "end" else ()
        return list(dict.fromkeys([*self.owed, *(each["text"] for each in here)]))

    def take(self, entry: Json) -> None:
        if "choice" in entry:
            choice, value = entry["choice"]
            self.frame.possible = [n for n in self.frame.possible if self.checklist["combinations"][n][choice] == value]
        else:
            # An override may have broken a seal, but cannot be trusted to have renewed one.
            self.seals |= {name: it for name, it in self.version["seals"].items() if it or entry["kind"] == "done"}
            self.passed = []
            ways = (way for way in self.version["ways"] if way["to"] == entry["to"])
            self.go(next(way for way in ways if entry.get("way", way["index"]) == way["index"]))
        self.settle()

    def go(self, way: Json) -> None:
        self.passed.append((self.frame.checklist, self.frame.step, way["index"]))
        self.owe(way["owed"])
        self.frame.step = way["to"]

    def owe(self, duties: list[Json]) -> None:
        self.owed += [each["text"] for each in duties if not (each["left"] and self.frames[1:])]

    def settle(self) -> None:
        """Passes whatever needs no tap: a fork on a choice made, a call, and the return from one."""
        while True:
            self.choice = next((each for each in self.item["needs"] if self.values(each)[1:]), None)
            if self.choice is not None:
                return
            kind, version = self.item["kind"], self.version
            if kind == "fork":
                self.go(version["ways"][0])
            elif kind == "call":
                self.passed.append((self.frame.checklist, self.frame.step, None))
                if not version["ways"]:
                    self.owe(version["outstanding"])
                    self.frames.pop()
                number, combination = version["callee"]
                self.frames.append(Frame(number, self.checklists[number]["start"], [combination]))
            elif kind == "end" and self.frames[1:]:
                self.passed.append((self.frame.checklist, self.frame.step, None))
                self.owe(version["outstanding"])
                self.frames.pop()
                self.go(next(way for way in self.version["ways"] if version["ending"] in way["endings"]))
            else:
                return
