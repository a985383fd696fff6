"""The live panel, drills, and the browser's interpreter against the Python engine."""

import json
import random
import zlib
from itertools import takewhile

import pytest
from playwright.sync_api import expect

from bivio.scenarios.vocabulary import Act, Wait
from support import Base

from . import halt

HALT, LOOP = "plants/halt/current/panel.html", "plants/loop/current/panel.html"
HEIGHTS = """[...document.querySelectorAll(".places button")].map(tab => (tab.click(), document.documentElement.scrollHeight))"""
# After each event: every slot, the timers, what is owed, and what the event came to.
TRACE = """text => {
  const table = Array.from({length: 256}, (_, n) => { for (let k = 0; k < 8; k++) n = n & 1 ? 0xedb88320 ^ (n >>> 1) : n >>> 1; return n; });
  const encoder = new TextEncoder();
  const crc = text => {
    let c = -1;
    for (const byte of encoder.encode(text)) c = table[(c ^ byte) & 255] ^ (c >>> 8);
    return ~c >>> 0;
  };
  const states = [new BivioInterlocking(BIVIO_PLANT)];
  return JSON.stringify(JSON.parse(text).map(([depth, event]) => {
    const state = (states[depth + 1] = new BivioInterlocking(BIVIO_PLANT, states[depth]));
    const outcome = state.take(event);
    const counts = ["refusals", "breaches", "hazards", "acted", "entries"].map(name => outcome[name].length);
    const timers = [...state.deadlines].sort((a, b) => a[0] - b[0]).flat();
    return crc(JSON.stringify([state.values, outcome.impossible, state.now, ...timers, state.failing(BIVIO_PLANT.duties).length, ...counts]));
  }));
}"""


def digest(plant, kind, number):
    outcome = (
        plant.do(plant.model.actions[number])
        if kind == "do"
        else plant.wait(number)
        if kind == "wait"
        else plant.expire(number)
    )
    counts = map(len, (outcome.refusals, outcome.breaches, outcome.hazards, outcome.acted, outcome.entries))
    numbers = [
        plant.now,
        *(each for pair in sorted(plant.deadlines.items()) for each in pair),
        len(plant.owed),
        *counts,
    ]
    text = json.dumps([plant.values, outcome.impossible, *numbers], separators=(",", ":"), ensure_ascii=False)
    return zlib.crc32(text.encode())


def events_of(case):
    actions = case.installation.model.actions
    return [["wait", case.opening.lead]] + [
        ["do", actions.index(step.action)]
        if isinstance(step, Act)
        else ["wait", step.seconds]
        if isinstance(step, Wait)
        else ["expire", step.timer]
        for line in case.lines
        for step in line.events
    ]


def walk(installation, scenarios, chance):
    """Each event with how many come before it, and its digest. A start that scenarios share is taken once."""
    model, states, last = installation.model, [installation.at_rest], []
    pool = [["do", n] for n in range(len(model.actions))] + [["expire", n] for n in range(len(model.timers))]
    pool += [["wait", seconds] for seconds in (1, 4, 10, 300)]

    def step(event):
        states.append(states[-1].copy())
        return [len(states) - 2, event], digest(states[-1], *event)

    ends = chance.choices(range(len(scenarios)), k=20)
    for number, events in enumerate(sorted(scenarios)):
        shared = len(list(takewhile(lambda pair: pair[0] == pair[1], zip(last, events, strict=False))))
        del states[shared + 1 :]
        yield from map(step, events[shared:])
        last = events
        # 2,000 random events in all, from the ends of scenarios. Most are impossible, so each is the best of five.
        for _ in range(100 * ends.count(number)):
            drawn = chance.choices(pool, k=5)
            possible = (it for it in drawn if it[0] != "do" or states[-1].read(model.actions[it[1]].possible))
            yield step(next(possible, drawn[0]))


def test_the_browser_and_the_engine_agree_state_for_state(visit, rulebook):
    chance = random.Random(1980)
    for installation in rulebook.installations.real():
        model = installation.model
        scenarios = [
            events_of(it)
            for each in rulebook.procedures()
            for it in each.all_cases()
            if it.installation is installation
        ]
        steps, digests = zip(*walk(installation, scenarios, chance), strict=True)
        page = visit(f"plants/{model.id}/panel.html")
        # As text, since Playwright passes lists one value at a time.
        assert json.loads(page.evaluate(TRACE, json.dumps(steps))) == list(digests), model.id
        page.close()


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    base = Base(tmp_path_factory.mktemp("panel") / "base")
    assert base.bivio("init", base.root, "--languages", "en,it", rooted=False).status == 0
    base.write("rules/halt.yaml", halt.HALT)
    base.write("rules/loop.yaml", halt.DRAWN_LOOP)
    base.write("rules/undrawn.yaml", halt.LOOP.replace("id: loop", "id: undrawn").replace("The loop", "Undrawn"))
    base.write("features/pilot.feature", halt.PILOT)
    built = base.bivio("build")
    assert built.status == 0, built.text
    return base.root / "build" / "site"


def work(page, sentence):
    control = page.locator(f'.desks button[title="{sentence}"]')
    page.locator(".places").get_by_text(control.evaluate("it => it.closest('.desk').firstChild.textContent")).click()
    control.click()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).locator("visible=true").first.click()


def test_each_device_is_drawn_as_what_its_records_make_it(visit, small):
    page = visit(HALT, small)
    tiles = page.evaluate("""[...document.querySelectorAll(".desks .tile")].map(tile =>
      [tile.querySelector(".plate").textContent, ...[...tile.querySelectorAll(".instrument")].map(it => it.classList[1])])""")
    assert tiles == [["L1", "lever"], ["Tx", "seal", "push"], ["7", "lock"]]
    expect(page.locator(".lamps .lamp")).to_have_text(["•Pilot lamp: steady white"])  # its id is no label
    seal = page.locator(".instrument.seal")
    seal.click()
    expect(seal.locator(".cut")).to_be_visible()
    expect(seal).to_have_text("Unsealed Reseal")
    page.get_by_label("Role").select_option("shunter")
    expect(page.locator(".desks .plate")).to_have_text(["7"])


def test_a_large_table_is_spread_over_desks(visit, starter):
    rows = "".join(f"R{n},S{n},X{n},T{n},,\n" for n in range(70))
    table = starter.write("table.csv", f"route,from,to,sections,points,conflicts\n{rows}")
    assert starter.bivio("import", table, "--plant", "big").status == 0
    assert starter.bivio("build").status == 0
    for width in (390, 1400):
        page = visit("plants/big/current/panel.html", starter.root / "build/site")
        page.set_viewport_size({"width": width, "height": 900})
        expect(page.locator(".desks .lever")).to_have_count(70)
        assert max(page.evaluate(HEIGHTS)) < 5000


def test_a_refusal_names_its_document_and_links_to_the_rule(visit, small):
    page = visit(f"it/{HALT}", small)
    work(page, "Il deviatore porta la leva principale in posizione rovescia")
    expect(page.locator(".answer .refusal")).to_contain_text("Manca la condizione: La chiave è inserita")
    document = visit("it/documents/local.html", small).locator("h1").inner_text()
    expect(page.locator(".answer .refusal small")).to_have_text(f"{document} 1.a")
    page.locator(".answer .refusal a").click()
    expect(page.locator(".rule:target")).to_contain_text("La leva principale richiede la chiave")


def test_a_signal_on_the_diagram_opens_its_reasons_and_levers_from_the_keyboard(visit, small):
    page = visit(LOOP, small)
    page.locator('.mimic [tabindex="0"]').focus()
    for key in ("ArrowRight", "ArrowLeft", "Enter"):
        page.keyboard.press(key)
    sheet = page.locator(".inspection")
    expect(sheet.locator("h2")).to_be_focused()
    sheet.locator("summary").click()
    expect(sheet.locator(".reasoning")).to_contain_text("W shows red")
    expect(sheet.locator(".reasoning")).to_contain_text("Not met")
    sheet.get_by_title("turns lever-W1 to reverse").click()
    expect(page.locator('[data-shows="W.aspect"]')).not_to_have_attribute("data-look", "red")
    page.keyboard.press("Escape")
    expect(sheet).to_be_hidden()
    expect(page.locator('[data-shows="W.aspect"]')).to_be_focused()


def test_a_train_is_offered_only_its_next_moves_and_is_drawn_where_it_is(visit, small):
    page = visit(LOOP, small)
    offered, vehicles = page.locator(".strip .event:visible"), page.locator(".mimic .vehicle:visible")
    expect(offered).to_have_count(0)
    expect(vehicles).to_have_count(0)
    work(page, "The signaller turns lever-W2 to reverse")
    press(page, "Skip to the next timer")
    expect(page.locator('.blades[data-shows$="P1.reverse"]')).to_have_attribute("data-look", "white")
    press(page, "A train enters route W2")
    assert [it.get_attribute("data-shows").split(".")[-2][-2:] for it in vehicles.all()] == ["T1"]
    expect(offered.filter(has_text="reaches L")).to_have_count(1)
    expect(offered.filter(has_text="reaches M")).to_have_count(0)


def test_on_a_track_drawn_by_itself_a_route_is_set_by_its_two_ends_and_only_its_way_is_lit(visit, small):
    page = visit("plants/undrawn/current/panel.html", root=small, viewport={"width": 1280, "height": 900})
    home, offered = page.locator('.mimic .signal[data-devices="W"]'), page.locator(".mimic .offered")
    home.locator(".bulb").click()
    assert sorted(offered.evaluate_all("all => all.map(it => it.dataset.devices)")) == ["E1", "E2"]
    page.locator('.mimic .signal[data-devices="E2"] .bulb').click()
    expect(home).to_have_attribute("data-look", "green")
    expect(offered).to_have_count(0)
    looks = "all => all.map(it => it.dataset.look).sort()"
    assert page.locator('.mimic .track[data-devices="L"]').evaluate_all(looks) == ["white"]
    assert page.locator('.mimic .track[data-devices="P1,T1"]').evaluate_all(looks) == ["dark", "white"]


def test_a_fault_is_brought_about_and_mended(visit, small):
    page = visit(HALT, small)
    press(page, "Trains and faults")
    page.get_by_text("Faults", exact=True).click()
    expect(page.get_by_role("button", name="The fuse is changed")).to_be_hidden()
    press(page, "The fuse has blown")
    expect(page.locator(".answer")).to_contain_text("The pilot lamp is dark")
    press(page, "The fuse is changed")
    expect(page.locator('[data-shows="pilot.light"]')).to_have_attribute("data-look", "white")


def test_a_scenario_and_a_trace_from_the_proof_play_step_by_step(visit, abc):
    page = visit("plants/s-bartolomeo/1980/panel.html")
    ids = page.evaluate("BIVIO_PLANT.scenarios.map(it => it.id)")
    for name in (ids[0], next(it for it in ids if it.startswith("trace"))):
        page = visit(f"plants/s-bartolomeo/1980/panel.html#{name}")
        steps = page.locator(".task li")
        expect(steps.first).to_be_in_viewport()
        for _ in range(steps.count()):
            press(page, "Next step")
        expect(page.locator(".task li.ticked")).to_have_count(steps.count())
    expect(page.locator(".answer")).to_contain_text("Danger")


def test_drills_take_in_each_other_fault_that_the_checklist_answers(visit, small):
    """The cut cable stops it, the rotten frame makes it break a duty, and the window shows no sign."""
    drills = visit(HALT, small).evaluate(
        "BIVIO_PLANT.drills.map(it => [BIVIO_PLANT.lines[it.lines[0]].says, ...it.choices])"
    )
    faults = ("The fuse has blown", "A wire has broken")
    assert drills == [[fault, f"The neighbour: {it}"] for fault in faults for it in ("North", "South")]


def test_a_drill_hides_the_fault_counts_mistakes_and_hints_and_keeps_the_result(visit, small):
    page = visit(f"{HALT}#drill", small, before="Math.random = () => 0.99")
    page.get_by_role("button", name="The pilot lamp is dark").click()
    for told in ("The neighbour: South", "Report", "You see: The pilot lamp is dark"):
        expect(page.locator(".task")).to_contain_text(told)
    page.locator(".desks .lamp").click()
    assert "wire has broken" not in page.locator("#panel").inner_text()
    press(page, "Close")
    work(page, "The signaller turns the main lever to reverse")
    expect(page.locator(".answer")).to_contain_text("Not met: The key is in")
    expect(page.locator(".answer")).not_to_contain_text("wire")
    work(page, "The signaller tells South")
    press(page, "Hint")
    press(page, "Hint")
    expect(page.locator(".pointed")).to_be_in_viewport()
    page.locator(".pointed").click()
    work(page, "The signaller turns the main lever to reverse")
    work(page, "The signaller turns the main lever to normal")
    expect(page.locator(".task")).to_contain_text("Drill complete")
    expect(page.locator(".task")).to_contain_text("Hidden from you: A wire has broken")
    page.reload()
    expect(page.locator(".results li")).to_contain_text(["Moves: 4 · Mistakes: 1 · Hints: 1"])
    page.add_init_script(
        'addEventListener("DOMContentLoaded", () => window.BIVIO_PLANT && (BIVIO_PLANT.rulebook = "another"))'
    )
    page.reload()
    press(page, "Drill")
    expect(page.locator(".results li")).to_have_count(0)


def test_in_a_drill_for_one_role_colleagues_take_their_own_steps(visit, small):
    page = visit(f"{HALT}#drill", small)
    page.get_by_label("Role").select_option("shunter")
    press(page, "Any procedure at random")
    press(page, "Wait and watch")
    expect(page.locator(".answer")).to_contain_text("The signaller tells")
    press(page, "Wait and watch")
    expect(page.locator(".score")).to_contain_text("Mistakes: 1")
    press(page, "Stop")
    expect(page.locator(".results li")).to_contain_text(["not finished"])


# For each procedure, its longest drill, by the controls that a trainee has. Returns what went wrong.
EVERY_DRILL = """() => {
  const { drills, lines, actions, procedures } = BIVIO_PLANT, find = it => document.querySelector(it), faults = [];
  const roleOf = ([kind, n]) => kind === "do" && actions[n].role;
  for (const drill of drills) for (const { kind, events: [event] } of drill.lines.map(n => lines[n]))
    if (kind === "when" && event && roleOf(event) && !BIVIO_PLANT.devices.some(device =>
      [...device.instruments, ...device.errands].some(it => it.moves.some(move => move.actions.includes(event[1]))))) faults.push(actions[event[1]].says);
  for (const procedure of new Set(drills.map(it => it.procedure))) {
    const [drill] = drills.filter(it => it.procedure === procedure).sort((a, b) => b.lines.length - a.lines.length);
    BIVIO_PLANT.drills = [drill];
    find(".modes > :last-child").click();
    find(".drills button").click();
    for (const { events: [event] } of drill.lines.map(n => lines[n]).filter(it => it.kind === "when"))
      find(roleOf(event) ? `.desks [data-actions~="${event[1]}"][aria-disabled="false"]` : ".task .primary")?.click();
    if (!find(".finished") || !find(".score").textContent.includes("Mistakes: 0")) faults.push(procedures[procedure].title);
  }
  return faults;
}"""


def test_every_plant_fits_a_phone_and_its_drills_can_be_finished(visit, rulebook):
    for installation in rulebook.installations.real():
        page = visit(f"plants/{installation.model.id}/panel.html")
        assert max(page.evaluate(HEIGHTS)) < 5000, installation.model.id
        assert page.evaluate(EVERY_DRILL) == [], installation.model.id
        page.locator(".desks .shown button:visible").last.focus()
        for pinned in (".mimic", ".task"):
            expect(page.locator(pinned)).to_be_in_viewport(ratio=1)
        page.close()
