import os
import shutil
from functools import partial

import pytest
from playwright.sync_api import sync_playwright

from browser.hands import make_yard, publish


@pytest.fixture(scope="package")
def chromium():
    program = os.environ.get("BIVIO_CHROMIUM") or next(
        filter(None, map(shutil.which, ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"))),
        None,
    )
    if not program:
        pytest.skip("no Chromium on PATH or in BIVIO_CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture(scope="package")
def yard_site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("yard")
    return publish(make_yard(folder / "base"), folder / "site")


@pytest.fixture
def visit(chromium, request):
    """Opens a page from its file, on a phone with no network. Any outside request or console error fails the test."""
    faults, contexts = [], []

    def open_page(address, root=None, before=None, clock=False, **options):
        root = root or request.getfixturevalue("site")
        context = chromium.new_context(**{"viewport": {"width": 390, "height": 844}, "offline": True, **options})
        contexts.append(context)
        page = context.new_page()
        page.on("request", lambda sent: sent.url.startswith(("file:", "blob:", "data:")) or faults.append(sent.url))
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        if before:
            page.add_init_script(before)
        if clock:  # a clock put in later could not cancel the timers that the page had already set
            page.clock.install(time=0)
        page.goto(f"{root.as_uri()}/{address}")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def in_yard(visit, yard_site):
    return partial(visit, root=yard_site)
