from __future__ import annotations

import re
import shutil
import tempfile
from argparse import Namespace
from pathlib import Path

from bivio import files
from bivio.cli.console import Console, UsageError, counted
from bivio.findings import errors
from bivio.model.audit import audit_table
from bivio.procedures.knowledge import KnowledgeBase
from bivio.rulebook.book import spelt
from bivio.tables.plant_files import EQUIPMENT, plant_files
from bivio.tables.table import read_table


def run(arguments: Namespace, console: Console) -> int:
    plant: str = arguments.plant
    if not re.fullmatch(r"\w{1,30}(-\w{1,30}){0,3}", plant) or len(plant) > 60:
        raise UsageError(f'"{plant}" cannot be a plant\'s id: use letters, digits and -')
    if not (console.chosen_root or files.find_root(Path.cwd())):
        raise UsageError("there is no knowledge base here to import into. Make one with: bivio init DIR")
    for given in filter(None, (arguments.routes, arguments.points)):
        if not given.is_file():
            raise UsageError(f"there is no file {given}")
    root, book = console.root, console.base.book
    if missing := [name for name in EQUIPMENT if name not in book.installable()]:
        raise UsageError(f'the equipment "{missing[0]}" is needed. Set "bundled_equipment: true" in {files.SETTINGS}')
    table = read_table(arguments.routes.resolve(), arguments.points and arguments.points.resolve())
    made = plant_files(table, plant, arguments.routes.name)
    earlier = [*root.glob(f"rules/plants/{plant}/routes*.yaml"), *root.glob(f"features/{plant}/routes*.feature")]
    if not arguments.replace and (spelt(plant, book.plants) or earlier or any((root / name).exists() for name in made)):
        raise UsageError(
            f'plant "{plant}" or its files already exist. Choose another id, or overwrite them with --replace.'
        )

    with tempfile.TemporaryDirectory() as name:  # tried on a copy, so that a failure changes nothing
        trial = Path(name)
        shutil.copytree(root / "rules", trial / "rules")
        _write(trial, made, [trial / path.relative_to(root) for path in earlier])
        base = KnowledgeBase(trial)
        findings = list(audit_table(base.installations.of(base.book.plants[plant])[0].model))
    _write(root, made, earlier)
    console.show(f"Imported {counted(len(table.routes), 'route')}:", *(f"  {name}" for name in made))
    wrong = len(errors(findings))
    verdict = (
        f"{counted(wrong, 'error')} and {counted(len(findings) - wrong, 'warning')}, kept as given. See: bivio check"
    )
    console.show(f"The table has {verdict}" if findings else f"Next: bivio test, then bivio prove --plant {plant}")
    return console.finish(
        0, plant=plant, routes=len(table.routes), files=list(made), findings=[each.as_json() for each in findings]
    )


def _write(root: Path, made: dict[str, str], earlier: list[Path]) -> None:
    for path in earlier:
        path.unlink(missing_ok=True)
    for name, text in made.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, encoding="utf-8")
