from __future__ import annotations

from argparse import Namespace
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from bivio import files
from bivio.cli.console import Console, counted
from bivio.cli.revision import as_last_committed
from bivio.findings import Finding, InputError, errors
from bivio.procedures import translations
from bivio.procedures.knowledge import KnowledgeBase, feature_syntax_faults


def run(arguments: Namespace, console: Console) -> int:
    console.blank = {"findings": []}
    try:
        base = console.base
    except InputError as error:
        raise InputError(*error.findings, *feature_syntax_faults(console.root, files.Reader())) from None
    findings = base.check()
    read = [*filter(files.looks_like_ours, files.files_below(base.root / "rules")), *base.feature_files()]
    sound = (path for path in read if files.name_of(path, base.root) not in {it.place.file for it in errors(findings)})
    guessed = [files.name_of(path, base.root) for path in sound if not files.is_unicode(path.read_bytes())]
    console.blank["read_as_windows_1252"] = guessed
    for name in guessed:
        console.progress(f"{name} is not Unicode, so it was read as Windows-1252. If that is wrong, save it as UTF-8.")
    if not errors(findings) and (base.book.settings.languages[1:] or arguments.translated) and not console.bundled:
        findings += _stale_translations(base, {files.name_of(it, base.root): it for it in read}, arguments.translated)
    sizes = f"{counted(len(base.book.plants), 'plant')} and {counted(len(base.feature_files()), 'feature')}"
    return console.findings(findings, fine=f"No findings in {sizes}.")


def _stale_translations(base: KnowledgeBase, paths: dict[str, Path], accepted: bool) -> list[Finding]:
    """Against the lock, which is kept up to date. With none, against the last commit."""
    lock, languages, published = base.root / translations.FILE, base.book.languages, base.book.settings.languages
    if not (accepted or lock.exists()):
        committed = {}
        for name, content in as_last_committed(base.root).items():
            with suppress(InputError):
                committed[name] = files.decode(content, name)
        edited = {name: files.read_text(paths[name], name) for name in committed if name in paths}
        was = [each.print for each in translations.texts_in(committed, languages)]
        return translations.compare(was, translations.texts_in(edited, languages), published)[0]
    try:
        was = [] if accepted else translations.read_lock(files.read_text(lock, lock.name))
    except InputError as error:
        return [replace(each, severity="warning") for each in error.findings]
    texts = translations.texts_in({name: files.read_text(path, name) for name, path in paths.items()}, languages)
    findings, kept = translations.compare(was, texts, published)
    if accepted or sorted(kept) != sorted(was):
        try:
            files.write_whole(lock, translations.lock_text(kept))
        except OSError:  # a copy that cannot be written to is still checked
            if accepted:
                raise
    return findings
