"""How long an author waits: from a save to its page under `serve`, and from an edit to its findings in the editor."""

from __future__ import annotations

import re
import subprocess
import sys
import time
import urllib.request
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from bivio.findings import Place
from bivio.procedures.knowledge import KnowledgeBase
from bivio.procedures.procedure import Procedure
from bivio.publish.addresses import plant_addresses, procedure_addresses
from lsp_client import Editor
from timing import Bench, Row, Time, bivio, watch

_WORD = "Benchmarked"
_PATIENCE = 600  # seconds
_LOCAL = urllib.request.build_opener(urllib.request.ProxyHandler({}))


class Edit(NamedTuple):
    name: str
    file: str
    text: str  # with _WORD in it
    page: str


def _features(base: KnowledgeBase) -> dict[str, Procedure]:
    """By the cases that an edit bears on: its own, and its callers'."""
    weights = Counter[Procedure]()
    of_feature = {each.feature: each for each in base.procedures()}
    for each in base.procedures():
        for feature in {it.feature for checklist in each.checklists for it in checklist.with_callees()}:
            weights[of_feature[feature]] += len(each.stated_cases())
    ranked = [each for each, _ in weights.most_common()]
    return {"median feature": ranked[len(ranked) // 2], "most called feature": ranked[0]}


def _inserted(root: Path, place: Place, words: str) -> str:
    lines = (root / place.file).read_text(encoding="utf-8").split("\n")
    line = lines[place.line - 1]
    lines[place.line - 1] = line[: place.column - 1] + words + line[place.column - 1 :]
    return "\n".join(lines)


def _feature_edits(base: KnowledgeBase) -> Iterator[Edit]:
    addresses = procedure_addresses(base.procedures())
    for name, procedure in _features(base).items():
        assert procedure.feature
        text = _inserted(base.root, Place(procedure.file, procedure.feature.place.line + 1), f"  {_WORD}.\n")
        yield Edit(name, procedure.file, text, f"{addresses[procedure]}.html")


def _rule_edits(base: KnowledgeBase) -> Iterator[Edit]:
    """Of the plants that have a rule of their own, by their cases."""
    cases = Counter(case.installation.model.plant.id for each in base.procedures() for case in each.stated_cases())
    models = [each.model for each in base.installations.real()]
    own = {}
    for model in models:
        records = [rule for part in (model.plant, *base.book.parts_of(model.plant)) for rule in part.rules]
        applied = (it.record for it in model.all_rules() if any(it.record is each for each in records))
        places = (next(iter(record.says.values())).place for record in applied)
        if place := next((each for each in places if each.width), None):
            own[model.plant.id] = (model, place)
    ranked = sorted(own, key=cases.__getitem__)
    for name, plant in {"median plant": ranked[len(ranked) // 2], "largest plant": ranked[-1]}.items():
        model, place = own[plant]
        page = f"{plant_addresses(models)[model.id]}/rules.html"
        yield Edit(f"rule of the {name}", place.file, _inserted(base.root, place, f"{_WORD} "), page)


def _fetch(address: str) -> str:
    with _LOCAL.open(address, timeout=_PATIENCE) as reply:
        return str(reply.read().decode())


def _save(edit: Edit, root: Path, address: str, pid: int) -> Time:
    """As the open page does: it asks whether there is news, and then loads itself and the scripts that change."""
    count, spent = _fetch(f"{address}.bivio-build"), watch(pid)
    (root / edit.file).write_text(edit.text, encoding="utf-8")
    while _fetch(f"{address}.bivio-build") == count and spent().clock < _PATIENCE:
        time.sleep(0.25)
    if _WORD not in (page := _fetch(address + edit.page)) or "could not be built" in page:
        raise SystemExit(f"the edit to {edit.file} did not reach {edit.page}")
    _fetch(f"{address}assets/bivio.js")
    return spent()


def save(bench: Bench) -> Iterator[Row]:
    base = KnowledgeBase(root := bench.rulebook("served"))
    edits = [(each, "<= 0.1") for each in _feature_edits(base)] + [(each, "<= 0.2") for each in _rule_edits(base)]
    full = bivio(root, "build")
    command = [sys.executable, "-m", "bivio", "serve", "--port", "0"]
    with subprocess.Popen(command, cwd=root, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            said = server.stdout

            def wait_until_built() -> None:
                if (line := said.readline()) != "Built.\n":
                    raise SystemExit(f"serve said: {line}")

            address = re.findall(r"http://\S+", said.readline())[0]
            wait_until_built()
            for number, (edit, target) in enumerate(edits):
                edit = edit._replace(text=edit.text.replace(_WORD, _WORD + "!" * number))  # two may be of one file
                spent = watch(server.pid)
                yield Row(
                    f"save to its page, {edit.name} / build", _save(edit, root, address, server.pid), full, target
                )
                wait_until_built()
                yield Row("  and to the whole site on disk", spent(), full, "")
        finally:
            server.terminate()


def _type(client: Editor, uri: str, text: str, faulty: bool) -> tuple[Time, Time]:
    spent = watch(client.server.pid)
    if any(each["severity"] == 1 for each in client.type(uri, text, whole=False)) != faulty:
        raise SystemExit(f"the findings of {uri} are wrong")
    own = spent()
    client.settle(uri)
    return own, spent()


def editor(bench: Bench) -> Iterator[Row]:
    """The slower of a slip in a step, and of a sound edit that mends it."""
    base = KnowledgeBase(root := bench.rulebook("edited"))
    cold, client = min(bivio(root, "check") for _ in range(bench.rounds)), Editor(root)
    try:
        for edit, procedure in zip(_feature_edits(base), _features(base).values(), strict=True):
            uri, step = (root / edit.file).as_uri(), procedure.stated_cases()[0].lines[-1].step
            client.type(uri, (root / edit.file).read_text(encoding="utf-8"))

            slip = _inserted(root, step.place, "x")
            rounds = [
                [_type(client, uri, text, text is slip) for text in (slip, edit.text)] for _ in range(bench.rounds)
            ]
            own, every = (min(max(pair[n] for pair in each) for each in rounds) for n in (0, 1))
            yield Row(f"edit to its findings, {edit.name} / check", own, cold, "<= 0.1")
            yield Row("  and to those of every file", every, cold, "")
    finally:
        client.close()
