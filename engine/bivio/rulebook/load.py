"""Reads a knowledge base's rules/ folder."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from bivio import files
from bivio.findings import Finding, InputError, Place, errors, refuse
from bivio.rulebook.book import Rulebook
from bivio.rulebook.language_file import check_languages, languages_of, with_translations
from bivio.rulebook.languages import SHIPPED, Languages
from bivio.rulebook.records.documents import Settings
from bivio.rulebook.records.file import RuleFile
from bivio.rulebook.references import check_references
from bivio.rulebook.rule_file import parse_rule_file

_SUFFIXES = {".yaml", ".yml"}


def load_rulebook(root: Path, findings: list[Finding], reader: files.Reader | None = None) -> Rulebook:
    """Raises InputError, with every fault, if any file cannot be read. Lesser faults go to `findings`."""
    book = read_rulebook(root, findings, reader)
    findings += [*check_languages(book), *check_references(book)]
    return book


def read_rulebook(root: Path, findings: list[Finding], reader: files.Reader | None = None) -> Rulebook:
    paths, missed = files.look_below(root / "rules", root)
    missed += files.look_below(root / "features", root)[1]  # here, so that no command works on part of them
    if errors(missed):
        raise InputError(*missed)
    findings += missed
    reader = reader or files.Reader()
    rule_files = _read(reader.with_new(paths, root / "rules"), root, reader)
    settings = next((file.rulebook for name, file in rule_files.items() if name == files.SETTINGS), None)
    if settings is None:
        hint = 'It needs "rulebook:" with a "title:" under it.'
        raise refuse("missing-field", Place(files.SETTINGS), "the knowledge base has no settings", hint)
    book = Rulebook(settings)
    for name, file in rule_files.items():
        if file.rulebook and name != files.SETTINGS:
            findings.append(Finding("bad-value", Place(name), f'"rulebook" belongs in {files.SETTINGS}'))
        book.add(file, findings)
    languages = languages_of(book.language_files.values(), findings)
    book.languages = reader.kept("languages", book.language_files, lambda: languages)
    if settings.bundled_equipment:
        book.library = read_library(settings, book.languages, reader)
    return book


def read_library(settings: Settings, languages: Languages = SHIPPED, reader: files.Reader | None = None) -> Rulebook:
    library, bundled = Rulebook(settings), files.bundled_root()
    adding = [language for language in languages.each.values() if language.equipment]
    paths = [*lent_equipment_files(bundled), bundled / "rules" / "roles.yaml"]
    reader = reader or files.Reader()
    for name, file in _read(paths, bundled, reader, files.BUNDLED).items():
        translated = partial(with_translations, file, adding)
        library.add(reader.kept(name, (file, adding), translated) if adding else file, [])
    return library


def lent_equipment_files(root: Path) -> list[Path]:
    """The general types, which are lent to other rulebooks."""
    folder = root / "rules" / "equipment"
    return [path for path in files.files_below(folder) if path.parent == folder and path.suffix == ".yaml"]


def _read(paths: list[Path], root: Path, reader: files.Reader, prefix: str = "") -> dict[str, RuleFile]:
    found: dict[str, RuleFile] = {}
    faults: list[Finding] = []
    for path in paths:
        name = prefix + files.name_of(path, root)
        try:
            if path.suffix.lower() in _SUFFIXES:
                found[name] = reader.read(path, name, parse_rule_file)
            elif files.looks_like_ours(path):
                raise refuse("file-name", Place(name), "this file would not be read", files.NAMING)
        except InputError as error:
            faults += error.findings
    if errors(faults):
        raise InputError(*faults)
    return found
