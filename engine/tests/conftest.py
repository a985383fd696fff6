import os
import shutil

import jinja2
import pytest
from hypothesis import settings

from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.abc import find_abc
from package import committed, install, wheel
from support import FEATURE, ROOT, Base, run_process

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=150)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A whole site takes minutes to build, so one process has all the tests that read it."""
    for item in items:
        if {"site", "visit", "released_site"} & set(item.fixturenames):
            item.add_marker(pytest.mark.xdist_group("sites"))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("BIVIO_SKIPS_FAIL"):
        report.outcome, report.longrepr = "failed", f"Nothing may be skipped in CI: {report.longrepr}"
    return report


@pytest.fixture(scope="session", autouse=True)
def templates_compiled_once(tmp_path_factory):
    compiled = jinja2.FileSystemBytecodeCache(tmp_path_factory.mktemp("templates"))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(jinja2, "FileSystemBytecodeCache", lambda _: compiled)
        yield


@pytest.fixture
def starter(tmp_path):
    """A new knowledge base, as `init` makes it."""
    made = Base(tmp_path / "base")
    assert made.bivio("init", made.root, "--languages", "en,it", rooted=False).status == 0
    return made


@pytest.fixture
def base(starter):
    """The starter, with a procedure that has no phases."""
    starter.write(FEATURE, (ROOT / "engine/tests/without-phases.feature").read_bytes())
    return starter


@pytest.fixture
def rulebook_copy(tmp_path):
    for name in ("rules", "features"):
        shutil.copytree(ROOT / name, tmp_path / "copy" / name)
    return Base(tmp_path / "copy")


@pytest.fixture(scope="session")
def rulebook():
    return KnowledgeBase(ROOT)


@pytest.fixture(scope="session")
def abc():
    return find_abc() or pytest.skip("ABC is not installed")


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    return committed(tmp_path_factory.mktemp("repository"))


@pytest.fixture(scope="session")
def from_wheel(repository, tmp_path_factory):
    return install(wheel(repository, tmp_path_factory.mktemp("wheels")), tmp_path_factory.mktemp("environment"))


@pytest.fixture(scope="session")
def site(from_wheel, tmp_path_factory):
    """The bundled rulebook's, as the wheel builds it in an empty folder, with one plant's proof if ABC is there."""
    root = tmp_path_factory.mktemp("published")
    if find_abc():
        one_plant = ("--plant", "s-bartolomeo", "--edition", "1980", "--no-checklists")
        proved = run_process(root, "bivio", "prove", *one_plant, python=from_wheel)
        assert proved.status == 0, proved.text
    built = run_process(root, "bivio", "build", python=from_wheel)
    assert (built.status, "using the bundled one" in built.err) == (0, True), built.text
    return root / "build" / "site"
