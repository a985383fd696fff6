import os
import shutil

import pytest
from hypothesis import settings

from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.abc import find_abc
from support import FEATURE, ROOT, Base, run_process

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=150)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("BIVIO_SKIPS_FAIL"):
        report.outcome, report.longrepr = "failed", f"Nothing may be skipped in CI: {report.longrepr}"
    return report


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
def site(tmp_path_factory):
    """The bundled rulebook's site, with the proof of one plant where ABC is there to make it."""
    root = tmp_path_factory.mktemp("published")
    for name in ("rules", "features", "site/docs"):
        shutil.copytree(ROOT / name, root / name)
    if find_abc():
        proved = run_process(root, "bivio", "prove", "--plant", "s-bartolomeo", "--edition", "1980", "--no-checklists")
        assert proved.status == 0, proved.text
    built = run_process(root, "bivio", "build")
    assert built.status == 0, built.text
    return root / "build" / "site"
