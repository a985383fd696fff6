"""What record.py kept of the release."""

import json
import shutil
import tarfile
from functools import cache
from pathlib import Path

from support import Base, run_process

HERE = Path(__file__).parent
ARCHIVE = HERE / "bases.tar.xz"


@cache
def archived():
    with tarfile.open(ARCHIVE) as archive:
        return {member.name: archive.extractfile(member).read() for member in archive}


@cache
def recorded(name):
    return json.loads((HERE / f"{name}.json").read_bytes())


def unpack(name, folder):
    """`rulebook` is the release's own; `starter` is as its init wrote it; `yard` is that with an imported table."""
    base = Base(folder / name)
    if name == "showroom":
        shutil.copytree(HERE / name, base.root)
    for path, content in archived().items():
        if path.startswith(f"{name}/"):
            Base(folder).write(path, content)
    return base


@cache
def built(name, session_folder):
    """Today's site of a frozen knowledge base, built once for all tests."""
    base = unpack(name, session_folder / "built")
    result = run_process(base.root, "bivio", "build")
    assert result.status == 0, result.text
    return base.root / "build" / "site"
