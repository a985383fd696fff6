from __future__ import annotations

import io
import re
import subprocess
import tempfile
import zipfile
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from bivio import files
from bivio.cli.console import Console, UsageError
from bivio.findings import errors
from bivio.model.plant_model import Provision
from bivio.model.wording import Text, capital, say
from bivio.procedures.amendment import Amendment, Side, amendment_between
from bivio.procedures.knowledge import KnowledgeBase
from bivio.publish.pages import site_words


def run(arguments: Namespace, console: Console) -> int:
    language = console.language(arguments.language)
    with tempfile.TemporaryDirectory() as scratch:
        pairs = list(_editions(arguments, console)) or list(_revisions(arguments, console, Path(scratch)))
        amendments = [(name, amendment_between(old, new, language)) for name, old, new in pairs]
    amendments = [(name, each) for name, each in amendments if each]
    words = site_words(language)
    lines = [f"# {words['notice']}: {_text(arguments.a)} → {_text(arguments.b)}", "", words["not_certified"]]
    lines += [line for name, each in amendments for line in _notice(name, each, language)]
    console.show(*lines, *([] if amendments else ["", words["no_change"]]))
    return console.finish(0, plants=[{"plant": name, **_as_json(each)} for name, each in amendments])


def _editions(arguments: Namespace, console: Console) -> Iterator[tuple[str, Side, Side]]:
    installations = console.installations(arguments.plant)
    for old in (each for each in installations if each.model.edition.id == arguments.a):
        for new in (each for each in installations if each.model.edition.id == arguments.b):
            if new.model.plant is old.model.plant:
                yield old.model.plant.id, (console.base, old), (console.base, new)


def _revisions(arguments: Namespace, console: Console, scratch: Path) -> Iterator[tuple[str, Side, Side]]:
    bases = [_at(revision, console, scratch / str(n)) for n, revision in enumerate((arguments.a, arguments.b))]
    for revision, base in zip((arguments.a, arguments.b), bases, strict=True):
        if faults := errors(each for procedure in base.procedures() for each in procedure.all_findings()):
            raise UsageError(f'at "{revision}" a feature cannot be read: {faults[0].place}: {faults[0].message}')
    old, new = ({installation.model.id: installation for installation in base.installations.real()} for base in bases)
    for name, installation in (old | new).items():
        if arguments.plant in (None, installation.model.plant.id):
            yield name, (bases[0], old.get(name)), (bases[1], new.get(name))


def _at(revision: str, console: Console, folder: Path) -> KnowledgeBase:
    if revision == ".":
        return console.base
    command = ["git", "archive", "--format=zip", "--end-of-options", revision, "rules", "features"]
    try:
        archive = subprocess.run(command, cwd=console.root, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        editions = ", ".join(
            dict.fromkeys(installation.model.edition.id for installation in console.installations(None))
        )
        raise UsageError(
            f'"{revision}" is no git revision here, and the two are not editions of one plant ({editions})'
        ) from None
    zipfile.ZipFile(io.BytesIO(archive)).extractall(folder)
    if not (folder / files.SETTINGS).is_file():
        raise UsageError(f'at "{revision}" there is no {files.SETTINGS}')
    return KnowledgeBase(folder)


def _text(words: str) -> str:
    return re.sub(r"[\\`*_\[\]<>|{}&]", r"\\\g<0>", " ".join(words.split()))


def _notice(name: str, amendment: Amendment, language: str) -> Iterator[str]:
    words, rules = site_words(language), amendment.rules

    def said(text: Text) -> str:
        return _text(capital(say(text, language)))

    def cited(rule: Provision) -> str:
        return f"- {said(rule.says)} ({_text('; '.join(rule.basis.cites))})"

    changed = []
    for each in rules.changed:
        changed += [cited(each.provision) + (f" {words['reworded']}" if each.reworded_only else "")]
        changed += [f"    - {words['now_requires']}: {said(text)}" for text in each.conditions_added]
        changed += [f"    - {words['no_longer_requires']}: {said(text)}" for text in each.conditions_withdrawn]
    sections = {
        "reread": [f"- {said(title)} ({words[how].lower()})" for _, title, how in amendment.reread],
        "devices": [
            f"- {words[how]}: {'; '.join(said(device.name) for device in devices)}"
            for how, devices in (("added", rules.devices_added), ("withdrawn", rules.devices_withdrawn))
            if devices
        ],
        "rules_added": list(map(cited, rules.added)),
        "rules_withdrawn": list(map(cited, rules.withdrawn)),
        "rules_changed": changed,
        "endings": [
            f"- {said(scenario.title)} (`{scenario.place}`): {_text(how)}" for scenario, how in amendment.endings
        ],
    }
    yield from ("", f"## {said(amendment.plant)} (`{name}`)")
    for heading, lines in sections.items():
        yield from ("", f"### {words[heading]}", "", *lines) if lines else ()


def _as_json(amendment: Amendment) -> dict[str, object]:
    rules = amendment.rules
    return {
        "added": [each.id for each in rules.added],
        "withdrawn": [each.id for each in rules.withdrawn],
        "changed": [each.provision.id for each in rules.changed],
        "scenarios": [{"file": it.place.file, "line": it.place.line, "now": how} for it, how in amendment.endings],
        "procedures": [{"file": file, "change": how} for file, _, how in amendment.reread],
    }
