from __future__ import annotations

import json
import os
import secrets
from argparse import Namespace
from contextlib import ExitStack
from pathlib import Path

from bivio import files
from bivio.cli.console import Console, UsageError, ending_tidily
from bivio.cli.language import checked_code, file_for, own_name
from bivio.procedures import translations
from bivio.publish.reference import json_schema
from bivio.rulebook.language_file import blank_file
from bivio.rulebook.languages import SHIPPED
from bivio.rulebook.load import read_library
from bivio.rulebook.records.documents import Settings
from bivio.rulebook.records.fields import LANGUAGES
from bivio.rulebook.records.file import FORMAT

_STARTER = Path(files.__file__).parent / "starter"
_EDITOR = _STARTER.parent / "editor"
_SCHEMA = ".vscode/rules.schema.json"


@ending_tidily()
def run(arguments: Namespace, console: Console) -> int:
    folder: Path = arguments.folder
    languages = list(dict.fromkeys(map(checked_code, arguments.languages.replace(",", " ").split() or [""])))
    title = json.dumps(arguments.title.strip() or "Rulebook", ensure_ascii=False)
    settings = (
        f"format: {FORMAT}\nrulebook:\n  title: {title}\n  id: {secrets.token_hex(4)}\n"
        f"  languages: [{', '.join(languages)}]\n  bundled_equipment: true\n"
    )
    made = {files.name_of(path, _STARTER): path.read_text(encoding="utf-8") for path in files.files_below(_STARTER)}
    made |= {
        name: (files.bundled_root() / name).read_text(encoding="utf-8")
        for name in ("features/environment.py", "features/steps/README.md")
    }
    made |= {
        files.SETTINGS: f"# yaml-language-server: $schema=../{_SCHEMA}\n{settings}",
        _SCHEMA: json.dumps(json_schema(), indent=1),
        ".vscode/settings.json": json.dumps({"yaml.schemas": {f"./{_SCHEMA}": "rules/**/*.yaml"}}, indent=1),
        ".vscode/extensions.json": json.dumps({"recommendations": ["redhat.vscode-yaml"]}),
        ".gitignore": "/build/\n__pycache__/\nnode_modules/\n",
        ".nvim.lua": (_EDITOR / "nvim.lua").read_text(encoding="utf-8"),
    }
    made |= {
        f".vscode/extensions/bivio/{name}": (_EDITOR / "vscode" / name).read_text(encoding="utf-8")
        for name in ("package.json", "extension.js")
    }
    added = [code for code in languages if code not in LANGUAGES]
    made |= {
        file_for(it): blank_file(it, own_name(it), read_library(Settings.model_construct(title={}))) for it in added
    }
    if languages[1:]:
        written_in = {
            name: text for name, text in made.items() if files.looks_like_ours(Path(name)) and "/languages/" not in name
        }
        made[translations.FILE] = translations.lock_text(it.print for it in translations.texts_in(written_in, SHIPPED))
    if folder.exists() and (not folder.is_dir() or any(not each.name.startswith(".") for each in folder.iterdir())):
        raise UsageError(f"{folder} is not empty. Name a new or empty folder.")
    written = [name for name in made if not os.path.lexists(folder / name)]  # hidden files of the author's stay
    with ExitStack() as undo:  # half a knowledge base would make the next try refuse the folder
        for name in written:
            for parent in (each for each in reversed((folder / name).parents) if not each.exists()):
                parent.mkdir()
                undo.callback(parent.rmdir)
            with (folder / name).open("x", encoding="utf-8") as stream:
                undo.callback((folder / name).unlink)
                stream.write(made[name])
        undo.pop_all()
    if spared := [name for name in made if name not in written]:
        console.show(f"Left as they were: {', '.join(spared)}")
    for code in added:
        console.show(
            f'Fill in {file_for(code)} for Bivio\'s own words in "{code}". The example is in English and Italian.'
        )
    console.show(f"Made a knowledge base in {folder}. In that folder, try:", "  bivio test", "  bivio serve")
    return console.finish(0, root=str(folder.resolve()), files=written)
