"""A checklist in the terminal. Its record has the same format as the browser's."""

from __future__ import annotations

import sys
from datetime import UTC, datetime
from typing import Any

from bivio.cli.console import Console
from bivio.model import wording
from bivio.model.wording import capital, say
from bivio.procedures.sheet import Item, Sheet
from bivio.publish.pages import site_words

RUN_FORMAT = 1


def _now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


class Walk:
    def __init__(self, console: Console, sheet: Sheet, data: dict[str, Any], language: str) -> None:
        self.console, self.sheet, self.data, self.language = console, sheet, data, language
        self.words = site_words(language)
        self.taken: list[dict[str, Any]] = []  # the entries that have not been undone
        about = {key: data[key] for key in ("revision", "title", "plant", "editions")}
        self.record = {
            "format": RUN_FORMAT,
            "checklist": data["id"],
            **about,
            "started": _now(),
            "status": "open",
            "entries": [],
        }

    def ask(self, prompt: str, needed: bool = False) -> str:
        while True:
            print(f"{prompt}: ", end="", file=self.console.stream, flush=True)
            if not (line := sys.stdin.readline()):
                raise EOFError
            if line.strip() or not needed:
                return line.strip()
            self.console.say(self.words["answer_needed"])

    def write(self, kind: str, number: int, text: str, note: str = "", to: int = 0) -> dict[str, Any]:
        entry = {
            "time": _now(),
            "step": number,
            "kind": kind,
            "role": self.data["items"][number - 1]["role"],
            "text": text,
            "note": note,
            "to": to,
        }
        self.record["entries"].append(entry)
        return entry

    def open_points(self) -> list[str]:
        seals = dict.fromkeys(self.data["brokenSeals"], True)
        for entry in self.taken:
            changes = self.data["items"][entry["step"] - 1]["seals"]
            seals |= {name: broken for name, broken in changes.items() if broken or entry["kind"] == "done"}
        return [f"{self.words['seal_broken']} {name}" for name, broken in seals.items() if broken]

    def follow(self) -> None:
        data, words = self.data, self.words
        self.console.say(data["title"], f"{data['plant']} ({', '.join(data['editions'])})", words["not_certified"])
        for line in self.sheet.symptoms:
            self.console.say(f"  {words['you_see']}: {say(line.meaning.words, self.language)}")
        while self.record["status"] == "open":
            item = self.sheet.items[self.taken[-1]["to"] - 1 if self.taken else 0]
            self.show(item)
            answer = self.ask(words[f"terminal_{item.kind if item.kind in ('ask', 'end') else 'do'}"]).casefold()
            self.act(item, data["items"][item.number - 1], answer)
        self.console.say(words[f"status_{self.record['status']}"])

    def show(self, item: Item) -> None:
        words, shown = self.words, self.data["items"][item.number - 1]
        lines = [f"  ! {words['caution']}: {say(each.case.scenario.title, self.language)}" for each in item.cautions]
        lead = {"ask": words["question"], "end": f"{words['end']}: ", "await": f"{words['await']} "}.get(item.kind, "")
        lines.append(f"{item.number}. {lead}{shown['text']}")
        lines += [f"     {words['expect']}: {say(line.meaning.words, self.language)}" for line in item.expected]
        lines += [f"     {number}) {option['text']}" for number, option in enumerate(shown["options"], 1)]
        lines += [f"     {capital(say(duty.says, self.language))}" for duty in item.duties]
        self.console.say("", *lines, *(f"     {each}" for each in shown["outstanding"]))

    def act(self, item: Item, shown: dict[str, Any], answer: str) -> None:
        number, words = item.number, self.words
        if answer == "u" and self.taken:
            undone = self.taken.pop()
            self.write("undone", undone["step"], undone["text"])
        elif answer == "q" or (item.kind == "end" and not answer):
            unfinished = [] if item.kind == "end" else [f"{words['step_open']} {number}"]
            open_points = [*unfinished, *self.open_points(), *shown["outstanding"]]
            self.console.say(*open_points)
            reason = self.ask(words["close_reason"], needed=True) if open_points else ""
            self.write("closed", number, "; ".join(open_points) or shown["text"], reason)
            overridden = any(entry["kind"] == "overridden" for entry in self.taken)
            self.record["status"] = "incomplete" if open_points else "overridden" if overridden else "complete"
        elif item.kind == "ask":
            for choice, option in enumerate(shown["options"], 1):
                if answer == str(choice):
                    self.taken.append(self.write("answered", number, option["text"], to=option["to"]))
        elif answer == "o" and item.kind != "end":
            self.taken.append(
                self.write("overridden", number, shown["text"], self.ask(words["reason"], needed=True), number + 1)
            )
        elif not answer:
            self.taken.append(self.write("done", number, shown["text"], self.filled(shown["form"]), number + 1))

    def filled(self, form: dict[str, Any] | None) -> str:
        if not form:
            return ""
        typed = {
            blank["id"]: self.ask(f"     {blank['name']}", needed=not blank["optional"]) for blank in form["blanks"]
        }
        text = say(wording.fill({"": form["text"]}, lambda name, _: {"": typed.get(name) or "…"}), "en")
        self.console.say(f"     {form['name']}: {text}")
        return text
