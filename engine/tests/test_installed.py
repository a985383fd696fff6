"""The package as a user installs it. The `site` fixture is its build of the bundled rulebook."""

import re
import shlex

from package import install, package_of
from support import ROOT, Base, run_process


def test_build_works_in_an_empty_folder_on_the_bundled_rulebook(from_wheel, site):
    assert not package_of(from_wheel).is_relative_to(ROOT)
    assert "breaks the seal of" in Base(site).read("procedures/s-bartolomeo/failed-track-circuit.html")


def test_git_installs_what_the_wheel_does(repository, from_wheel, tmp_path):
    def held(python):
        folder = package_of(python)
        files = (it for it in folder.rglob("*") if it.is_file() and it.suffix != ".pyc")
        return {it.relative_to(folder): it.read_bytes() for it in files}

    from_git = install(f"git+{repository.as_uri()}", tmp_path)
    assert package_of(from_git).is_relative_to(tmp_path)
    assert held(from_git) == held(from_wheel)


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
