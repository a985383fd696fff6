"""The package as a user installs it, away from this checkout."""

import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest

from support import ROOT, Base, run_process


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


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    folder = tmp_path_factory.mktemp("repository")
    for name in ("rules", "features", "engine", "site"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "All"]):
        subprocess.run(["git", "-c", "user.name=a", "-c", "user.email=a@example.org", *command], cwd=folder, check=True)
    return folder


@pytest.fixture(scope="module")
def from_wheel(repository, tmp_path_factory):
    wheels = tmp_path_factory.mktemp("wheels")
    assert run_process(repository, "hatchling", "build", "--target", "wheel", "--directory", wheels).status == 0
    return install(next(wheels.iterdir()), tmp_path_factory.mktemp("wheel-environment"))


@pytest.fixture(scope="module")
def from_git(repository, tmp_path_factory):
    return install(f"git+{repository.as_uri()}", tmp_path_factory.mktemp("git-environment"))


@pytest.mark.parametrize("installation", ["from_wheel", "from_git"])
def test_build_works_in_an_empty_folder_on_the_bundled_rulebook(request, installation, tmp_path):
    python = request.getfixturevalue(installation)
    where = subprocess.check_output([python, "-c", "import bivio; print(bivio.__file__)"], cwd=tmp_path, text=True)
    assert not Path(where).is_relative_to(ROOT)
    result = run_process(tmp_path, "bivio", "build", python=python)
    assert result.status == 0, result.text
    assert "using the bundled one" in result.err
    assert "breaks the seal of" in (
        tmp_path / "build/site/procedures/s-bartolomeo/failed-track-circuit.html"
    ).read_text("utf-8")


def test_the_tutorial_works_as_written(from_wheel, tmp_path):
    tutorial, folder = (ROOT / "site/docs/tutorial.md").read_text(encoding="utf-8"), tmp_path
    blocks = re.findall(r"(?s)(?:`([\w/.-]+)`:\n\n)?```(\w+)\n(.*?)```", tutorial)
    printed = ""
    for name, language, text in blocks:
        if name:
            Base(folder).write(name, text)
        elif language == "text":
            assert text.strip() in printed
        for program, *arguments in map(shlex.split, text.splitlines() if language == "sh" else ()):
            if program == "cd":
                folder /= arguments[0]
            else:
                result = run_process(folder, program, *arguments, python=from_wheel)
                printed = result.text
                assert result.status == 0, printed
    pages = Base(folder / "build/site/procedures")
    assert "closes the quarry gate" in pages.read("close-the-gate.html")
    assert "Do not move before the read-back is right" in pages.read("pass-a-signal.html")
