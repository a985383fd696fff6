"""A checklist in the terminal. Its record has the same format as the browser's."""

from __future__ import annotations

import sys
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from bivio.checklists.checklist import Checklist, Item
from bivio.checklists.line import Line
from bivio.checklists.wording import brief
from bivio.cli.console import Console
from bivio.cli.progress import Json, Progress
from bivio.cli.record import save
from bivio.model import wording
from bivio.model.wording import capital, shown
from bivio.rulebook.dates import duration_text
from bivio.scenarios.vocabulary import Wait

RUN_FORMAT = 1


def _now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


def _minutes(seconds: int) -> str:
    return f"{seconds // 60}:{seconds % 60:02}"


class Walk:
    def __init__(
        self, console: Console, checklist: Checklist, data: Json, language: str, who: str, file: Path | None
    ) -> None:
        self.file, self.unsaved = file, False
        self.console, self.checklists, self.data, self.language = console, checklist.with_callees(), data, language
        self.languages = checklist.model.languages
        self.words = self.languages.site_words(language)
        self.taken: list[Json] = []  # the entries that have not been undone
        self.at = Progress(data, [])
        self.heading = ""
        about = {key: data[key] for key in ("revision", "title", "plant", "editions", "edition", "rulebook")}
        self.record = {"format": RUN_FORMAT, "checklist": data["id"], **about}
        self.record |= {"who": who, "started": _now(), "status": "open", "entries": []}

    def ask(self, prompt: str, needed: bool = False) -> str:
        while True:
            print(f"{prompt}: ", end="", file=self.console.stream, flush=True)
            if not (line := sys.stdin.readline()):
                raise EOFError
            if line.strip() or not needed:
                return line.strip()
            self.console.say(self.words["answer_needed"])

    def write(self, kind: str, text: str, note: str = "", to: int = 0, **more: object) -> Json:
        at = self.at
        role = at.version["role"] if at.choice is None else ""
        entry = {
            "time": _now(),
            "step": at.frame.step,
            "kind": kind,
            "role": role,
            "text": text,
            "note": note,
            "to": to,
        }
        if self.data["terse"]:
            entry |= {"procedure": at.checklist["title"], "phase": at.item["phase"]}
        entry |= {**more, "who": self.record["who"]}
        self.record["entries"].append(entry)
        self.keep()
        return entry

    def keep(self) -> None:
        """A spreadsheet may be holding the file. That must not stop the run, and the next entry tries again."""
        try:
            if self.file:
                save(self.record, self.file)
            self.unsaved = False
        except OSError as error:
            self.unsaved = True
            self.console.say(f"{self.words['not_saved']} {self.file}: {error.strerror}")

    def waited(self) -> str:
        """For the record, if the step has a time and it has not run. It runs from the last thing done."""
        since = next((it["time"] for it in reversed(self.taken) if "choice" not in it), self.record["started"])
        gone = max(0, int((datetime.fromisoformat(_now()) - datetime.fromisoformat(since)).total_seconds()))
        seconds, words = self.at.version["seconds"], self.words
        return f"{words['waited']} {_minutes(gone)} {words['out_of']} {_minutes(seconds)}" if gone < seconds else ""

    def open_points(self) -> list[str]:
        return [*(f"{self.words['seal_broken']} {name}" for name in self.at.broken_seals()), *self.at.outstanding()]

    def follow(self) -> None:
        data, words = self.data, self.words
        self.console.say(
            data["title"], ": ".join(filter(None, [data["plant"], data["edition"]])), words["not_certified"]
        )
        if not self.checklists[0].modelled:
            self.console.say(words["not_tested"])
        for line in self.checklists[0].symptoms:
            self.console.say(
                f"  {words['you_see']}: {' / '.join(dict.fromkeys(self.row(line, n) for n in line.under))}"
            )
        while self.record["status"] == "open":
            at = self.at
            answers = [way["text"] for way in at.version["ways"] if way["text"]]
            if at.choice is None:
                self.show(self.checklists[at.frame.checklist].items[at.frame.step - 1], at.frame.possible[0])
            else:
                choice = at.checklist["choices"][at.choice]
                answers = [choice["values"][value] for value in at.values(at.choice)]
                self.console.say("", f"{choice['name']}?", *(f"     {n}) {it}" for n, it in enumerate(answers, 1)))
            prompt = "ask" if answers else "end" if at.item["kind"] == "end" else "do"
            self.act(self.ask(words[f"terminal_{prompt}"]).casefold(), answers)
            self.at = Progress(data, self.taken)
        self.console.say(words[f"status_{self.record['status']}"])

    def row(self, line: Line, combination: int) -> str:
        thing, state = (shown(each, self.language) for each in brief(line.under[combination]))
        return f"{capital(thing)} {'.' * max(3, 44 - len(thing))} {state}" if state else capital(thing)

    def show(self, item: Item, combination: int) -> None:
        at, words, language = self.at, self.words, self.language
        lines = []
        heading = " > ".join(filter(None, [at.checklist["title"] if at.frame.checklist else "", at.item["phase"]]))
        if self.heading != (heading := heading or self.heading):
            self.heading = heading
            lines += [f"== {heading}", *([capital(shown(item.phase.note, language))] if item.phase else [])]
        passed = [(self.checklists[number].items[step - 1], way) for number, step, way in at.passed]
        unseen = [each for each, _ in passed if each.kind in ("fork", "call", "end")]
        label = words["caution" if self.checklists[at.frame.checklist].phases else "caution_mistake"]
        cautions = (it.case.scenario.title for each in (*unseen, item) for it in each.cautions)
        lines += [f"  ! {label}: {shown(title, language)}" for title in cautions]
        notes = [*(each.note if way is None else each.ways[way].note for each, way in passed), item.note]
        lines += [f"  {shown(note, language)}" for note in notes if note]
        rows = [self.row(line, combination) for line in item.checks]
        for line, expected in item.beats:
            action, wait = line.actions.get(combination), line.under[combination].meaning
            if isinstance(wait, Wait):
                lead = "timer" if wait.prescribed else "watch" if line is item.line else "within"
                rows.append(f"{words[lead]} {shown(duration_text(wait.seconds, self.languages), language)}")
            elif action and action.role is not None:
                who = f"[{capital(at.version['role'])}] " if action.order else ""
                rows += [who + self.row(line, combination), capital(shown(action.how, language))]
            else:
                rows.append(f"{words['await']} {shown(line.under[combination].meaning.words, language)}")
            rows += [f"{words['expect']}: {self.row(each, combination)}" for each in expected]
        if item.kind == "end":
            rows = [f"{words['end']}: {at.version['text']}", *at.outstanding()]
        if item.asks:
            answers = ("; ".join(self.row(it, combination) for it in way.sights) for way in item.ways_for(combination))
            rows += [words["question"], *(f"{number}) {text}" for number, text in enumerate(answers, 1))]
        first, *rest = filter(None, rows)
        self.console.say("", *filter(None, lines), f"{item.number}. {first}", *(f"     {each}" for each in rest))

    def act(self, answer: str, answers: list[str]) -> None:
        at, words = self.at, self.words
        version, step = at.version, at.frame.step
        ends = at.item["kind"] == "end" and at.choice is None
        picked = next((n for n in range(len(answers)) if answer == str(n + 1)), None)
        if answer == "u" and self.taken:
            undone = self.taken.pop()
            self.at = Progress(self.data, self.taken)
            self.write("undone", undone["text"])
        elif answer in ("q", "x") or (ends and not answer):
            way_out = self.checklists[0].model.way_out
            other = f"{words['something_else']}: {shown(way_out and way_out[0], self.language) or words['way_out']}"
            self.close([other] if answer == "x" else [] if ends else [f"{words['step_open']} {step}"])
        elif picked is not None and at.choice is not None:
            text = f"{at.checklist['choices'][at.choice]['name']}: {answers[picked]}"
            self.taken.append(self.write("answered", text, to=step, choice=[at.choice, at.values(at.choice)[picked]]))
        elif picked is not None or not (answers or ends or answer not in ("", "o")):
            self.go(version["ways"][picked or 0], overridden=answer == "o")

    def go(self, way: Json, overridden: bool) -> None:
        at, words, more = self.at, self.words, {}
        kind = "answered" if at.item["kind"] == "ask" else "done"
        if overridden:
            self.console.say(words["override_warning"])
            kind, note = "overridden", " · ".join(filter(None, [self.ask(words["reason"], needed=True), self.waited()]))
        elif at.item["kind"] == "timer" and self.waited():
            self.console.say(self.waited())
            if not (reason := self.ask(words["terminal_early"])):
                return
            kind, note = "overridden", " · ".join(filter(None, [reason, self.waited()]))
        elif at.version["form"]:
            note, more["typed"] = self.filled(at.version["form"])
        else:
            note = self.waited()
        text = " → ".join(filter(None, [at.version["text"], way["text"]]))
        self.taken.append(self.write(kind, text, note, way["to"], way=way["index"], **more))

    def close(self, unfinished: list[str]) -> None:
        open_points = [*unfinished, *self.open_points()]
        self.console.say(*open_points)
        reason = self.ask(self.words["close_reason"], needed=True) if open_points else ""
        overridden = any(entry["kind"] == "overridden" for entry in self.taken)
        self.record["status"] = "incomplete" if open_points else "overridden" if overridden else "complete"
        self.write("closed", "; ".join(open_points) or self.at.version["text"], reason)

    def filled(self, form: dict[str, Any]) -> tuple[str, dict[str, str]]:
        carried = {name: text for entry in self.taken for name, text in entry.get("typed", {}).items()}
        typed = {}
        for blank in form["blanks"]:
            offers = {"now": datetime.now().astimezone().strftime("%H:%M"), "carried": carried.get(blank["id"], "")}
            offer = offers.get(blank["starts"], "")
            prompt = f"     {blank['name']}" + (offer and f" [{offer}]")
            typed[blank["id"]] = self.ask(prompt, needed=not (blank["optional"] or offer)) or offer
        text = wording.say(wording.fill({"": form["text"]}, lambda name, _: {"": typed.get(name) or "…"}), "en")
        self.console.say(f"     {form['name']}: {text}")
        return text, typed
