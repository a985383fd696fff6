"""The site as an app: served once, under a sub-path, and then on its own."""

import gzip
import json
import re
import shutil
import subprocess
import sys
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

from browser.hands import CRANK, OPEN, go_until, make_yard, press, publish
from support import FEATURE

START = "Start the checklist"
SLOW = {"timeout": 30000}


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


class Host:
    def __init__(self, folder):
        self.folder = folder
        self.server = ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=folder))
        threading.Thread(target=self.server.serve_forever, args=(0.05,), daemon=True).start()

    def put(self, site, name="a b/rules"):
        shutil.copytree(site, self.folder / name, dirs_exist_ok=True, copy_function=shutil.copyfile)
        return f"http://127.0.0.1:{self.server.server_port}/{name}/"

    def stop(self):
        self.server.shutdown()
        self.server.server_close()


@pytest.fixture
def host(tmp_path):
    made = Host(tmp_path)
    yield made
    made.stop()


@pytest.fixture
def page(chromium):
    context = chromium.new_context(viewport={"width": 390, "height": 844})
    faults = []
    context.on("weberror", lambda error: faults.append(str(error.error)))
    yield context.new_page()
    context.close()
    assert faults == []


@pytest.fixture(scope="module")
def amended(tmp_path_factory):
    """Another rulebook with the same plant, in two issues."""
    folder = tmp_path_factory.mktemp("amended")
    base = make_yard(folder / "base")
    first = publish(base, folder / "first")
    base.edit(
        "features/crank.feature", "reseals the crank\n", "reseals the crank\n      And the signaller warns the road\n"
    )
    return first, publish(base, folder / "second")


def stock_of(site):
    return json.loads(re.match(r"const STOCK = (.*);", (site / "service-worker.js").read_text(encoding="utf-8"))[1])


def ready(page, address, site):
    page.goto(address)
    expect(page.locator(".holding")).to_contain_text(re.compile(f"{stock_of(site)['issue']} · (Ready|Pronto)"), **SLOW)


def test_after_one_visit_an_unvisited_checklist_runs_with_the_server_stopped(page, host, yard_site):
    address = host.put(yard_site)
    ready(page, address, yard_site)
    faults = page.context.new_cdp_session(page).send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert [it["errorId"] for it in faults if it["errorId"] != "in-incognito"] == []
    host.stop()
    ready(page, address, yard_site)
    page.keyboard.press("/")
    page.keyboard.type("crank")
    page.locator(".found").first.click()
    press(page, START)
    go_until(page, "END")
    press(page, "Finish")
    expect(page.locator(".ending")).to_contain_text("Checklist complete")


def test_an_update_waits_for_the_run_even_if_the_app_is_closed(page, host, amended):
    first, second = amended
    address = host.put(first) + CRANK
    ready(page, address, first)
    press(page, START, "Done")
    host.put(second)
    page.reload()
    expect(page.locator("#update")).to_contain_text(f"{stock_of(second)['issue']}. You can change to it once", **SLOW)
    expect(page.locator(".current")).to_be_in_viewport()
    host.stop()
    context = page.context
    page.close()
    page = context.new_page()
    ready(page, address, first)
    go_until(page, "END")
    press(page, "Finish")
    expect(page.locator(".record")).not_to_contain_text("warns the road")
    press(page, "Use it now")
    expect(page.locator(".holding")).to_contain_text(stock_of(second)["issue"])
    expect(page.locator(".all-items")).to_contain_text("warns the road")


@pytest.mark.parametrize("spoil", ["missing", "stale"])
def test_an_update_that_is_not_whole_does_not_arrive(page, host, amended, spoil):
    first, second = amended
    address = host.put(first) + CRANK
    ready(page, address, first)
    host.put(second)
    handbook = "plants/yard/current/handbook.html"
    (host.folder / "a b/rules" / handbook).unlink()
    if spoil == "stale":
        shutil.copyfile(first / handbook, host.folder / "a b/rules" / handbook)
    outcome = page.evaluate("""async () => {
        const { installing } = await (await navigator.serviceWorker.ready).update();
        return new Promise(done => installing.onstatechange = () => done(installing.state)) }""")
    assert outcome == "redundant"
    ready(page, address, first)
    expect(page.locator("#update")).to_be_empty()
    host.put(second)
    page.reload()
    expect(page.get_by_role("button", name="Use it now")).to_be_visible(**SLOW)


def test_two_rulebooks_and_two_languages_on_one_host_keep_apart(page, host, yard_site, amended):
    north, south = host.put(yard_site, "north"), host.put(amended[1], "south")
    ready(page, north + OPEN, yard_site)
    press(page, START, "closed")
    ready(page, f"{north}it/", yard_site)
    ready(page, south, amended[1])
    host.stop()
    ready(page, south + OPEN, amended[1])
    expect(page.get_by_role("button", name=START)).to_be_visible()
    ready(page, f"{north}it/{OPEN}", yard_site)
    expect(page.locator(".current")).to_contain_text("Il cancello?")


@pytest.mark.parametrize("language", ["", "it"])
def test_a_phone_stores_at_most_10_mb_for_a_language(site, language):
    folder = site / language
    stored = stock_of(folder)["files"]
    pages = {it.relative_to(folder).as_posix() for it in folder.rglob("*.html") if it.name != "404.html"}
    assert {it for it in pages if not it.startswith("it/")} <= set(stored)
    assert sum(len(gzip.compress((folder / name).read_bytes(), 6)) for name in stored) <= 10_000_000


def test_under_serve_the_author_sees_each_save_and_the_copy_outlives_the_server(page, base):
    command = [sys.executable, "-m", "bivio", "serve", "--port", "0"]
    with subprocess.Popen(command, cwd=base.root, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://\S+", server.stdout.readline())[0]
            next(line for line in server.stdout if "Built." in line)
            ready(page, address, base.root / "build/site")
            base.edit(FEATURE, "Set the points", "Lay the points")
            expect(page.locator(".choice")).to_contain_text("Lay the points", timeout=60000)
        finally:
            server.kill()
    page.goto(f"{address}glossary.html")
    expect(page.locator("h1")).to_have_text("Glossary")
