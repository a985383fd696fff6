"""Bivio as a user installs it, away from this checkout."""

import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

from support import ROOT, run_process


def committed(folder):
    for name in ("rules", "features", "engine", "site"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "All"]):
        subprocess.run(["git", "-c", "user.name=a", "-c", "user.email=a@example.org", *command], cwd=folder, check=True)
    return folder


def wheel(repository, folder):
    assert run_process(repository, "hatchling", "build", "--target", "wheel", "--directory", folder).status == 0
    return next(folder.iterdir())


def install(requirement, folder):
    """Into an environment of its own, which borrows this one's dependencies so as to need no network."""
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", folder], check=True)
    python = Path(folder, "Scripts/python.exe" if sys.platform == "win32" else "bin/python")
    target = subprocess.check_output(
        [python, "-c", "import sysconfig; print(sysconfig.get_path('purelib'))"], text=True
    ).strip()
    done = run_process(
        folder, "pip", "install", "--no-deps", "--no-build-isolation", "--no-index", "--target", target, requirement
    )
    assert done.status == 0, done.text
    Path(target, "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    return python


def package_of(python):
    where = subprocess.check_output([python, "-c", "import bivio; print(bivio.__file__)"], cwd=python.parent, text=True)
    return Path(where.strip()).parent
