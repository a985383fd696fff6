"""Each kind of page, light and dark, for axe-core and on a narrow phone."""

import pytest

from support import ROOT

AXE = ROOT / ".venv/node/node_modules/axe-core/axe.min.js"
PLANT = "plants/s-bartolomeo/1980"
PAGES = {
    "home": ("index.html", [".place > summary"]),
    "procedure": ("it/procedures/s-bartolomeo/failed-track-circuit.html", [".caution > summary", ".reasons > summary"]),
    "run": (
        "procedures/s-bartolomeo/failed-track-circuit.html",
        [".runner .primary", ".current :is(.primary, .option)"],
    ),
    "record": (
        "it/procedures/s-bartolomeo/failed-track-circuit.html",
        [".runner .primary", "records.html", ".runs summary"],
    ),
    "search": ("index.html", []),
    "demonstration": ("procedures/so5/design.html", [".demonstration > summary"]),
    "plant": (f"{PLANT}/index.html", []),
    "panel": (f"{PLANT}/panel.html", [".position[aria-disabled=false]", ".mimic [data-devices=E]", ".why > summary"]),
    "drill": ("plants/gallese/current/panel.html#drill", [".drills button", ".moves .primary"]),
    "drills": ("it/plants/gallese/current/panel.html#drill", []),
    "rules": ("plants/single-line/current/rules.html", []),
    "proof": (f"{PLANT}/proof.html", []),
    "handbook": ("plants/v407/current/handbook.html", []),
    "document": ("documents/so5.html", []),
    "readings": ("readings.html", []),
    "glossary": ("glossary.html", []),
    "manual": ("manual/rules.html", []),
}


def opened(visit, kind, **options):
    address, clicks = PAGES[kind]
    page = visit(address, **options)
    for each in clicks:
        if each.endswith(".html"):
            page.goto(page.url.partition("procedures/")[0] + each)
        else:
            page.locator(each).locator("visible=true").first.click()
    if kind == "search":
        page.keyboard.type("/crossing")
        page.locator(".found").first.wait_for()
    page.wait_for_function("!document.querySelector('.runner button:disabled')")
    page.mouse.move(0, 0)
    return page


@pytest.mark.parametrize(("scheme", "width"), [("light", 390), ("dark", 1400)])
@pytest.mark.parametrize("kind", PAGES)
def test_axe_finds_nothing_serious(visit, kind, scheme, width):
    if not AXE.is_file():
        pytest.skip("axe-core is not installed; `make lint` installs it")
    page = opened(visit, kind, color_scheme=scheme, viewport={"width": width, "height": 900}, reduced_motion="reduce")
    page.evaluate(AXE.read_text(encoding="utf-8"))
    found = page.evaluate("axe.run({preload: false, iframes: false, resultTypes: ['violations']})")["violations"]
    assert [(it["id"], it["nodes"][0]["html"][:200]) for it in found if it["impact"] in ("serious", "critical")] == []


@pytest.mark.parametrize("kind", PAGES)
def test_nothing_sticks_out_of_a_phone(visit, kind):
    page = opened(visit, kind)
    assert page.evaluate("(it => it.scrollWidth - it.clientWidth)(document.querySelector('.md-content'))") == 0
