"""The live panel, drills, and the browser's interpreter against the Python engine."""

import random
import zlib

from playwright.sync_api import expect

from bivio.model.terms import spell
from bivio.scenarios.vocabulary import Act, Wait

PANEL = "plants/s-bartolomeo/1980/panel.html"
# After each event: every slot, the timers, what is owed, and what the event came to.
TRACE = """runs => {
  const table = Array.from({length: 256}, (_, n) => { for (let k = 0; k < 8; k++) n = n & 1 ? 0xedb88320 ^ (n >>> 1) : n >>> 1; return n; });
  const crc = text => ~new TextEncoder().encode(text).reduce((c, byte) => table[(c ^ byte) & 255] ^ (c >>> 8), -1) >>> 0;
  return runs.map(events => {
    const state = new BivioInterlocking(BIVIO_PLANT);
    return events.map(event => {
      const outcome = state.take(event);
      const counts = ["refusals", "breaches", "hazards", "acted", "entries"].map(name => outcome[name].length);
      const timers = [...state.deadlines].sort((a, b) => a[0] - b[0]).flat();
      return crc([...state.values, outcome.impossible, state.now, ...timers, state.failing(BIVIO_PLANT.duties).length, ...counts].join());
    });
  });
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
    return zlib.crc32(",".join([*map(spell, [*plant.values, outcome.impossible]), *map(str, numbers)]).encode())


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
        pool = [["do", n] for n in range(len(model.actions))] + [["expire", n] for n in range(len(model.timers))]
        pool += [["wait", seconds] for seconds in (1, 4, 10, 300)]
        # 10,000 random events, in runs that each start from the end of a scenario.
        runs = scenarios + [chance.choice(scenarios) + chance.choices(pool, k=100) for _ in range(100)]
        page = visit(f"plants/{model.id}/panel.html")
        for events, seen in zip(runs, page.evaluate(TRACE, runs), strict=True):
            plant = installation.at_rest.copy()
            assert seen == [digest(plant, *event) for event in events], model.id
        page.close()


def work(page, sentence):
    page.locator(f'button[title="{sentence}"]').click()


def test_a_refusal_gives_its_reason_and_links_to_the_rule(visit):
    page = visit(PANEL)
    work(page, "The signaller turns the points lever past reverse")
    expect(page.locator(".answer .refusal")).to_contain_text("Not met: The seal of Tb is broken")
    page.locator(".answer .refusal a").first.click()
    expect(page.locator(".rule:target")).to_contain_text("only with Tb unsealed")


def test_a_fault_a_lever_that_achieves_nothing_and_skipping_time(visit):
    page = visit(PANEL)
    page.get_by_text("Faults", exact=True).click()
    work(page, "Track circuit 2 has failed")
    expect(page.locator('.schematic [data-look="red"] polyline').first).to_be_attached()
    work(page, "The signaller turns the points lever to reverse")
    expect(page.locator(".answer .held")).to_contain_text("Not met: Track circuit 2 shows clear")
    page.get_by_text("Trains and events").click()
    work(page, "Track circuit 2 is repaired")
    page.get_by_role("button", name="Skip to the next timer").click()
    expect(page.locator(".desks")).to_contain_text("The points are detected reverse")


def test_a_signal_says_why_it_is_at_danger(visit):
    page = visit(PANEL)
    page.get_by_role("button", name="Why? Signal E").click()
    expect(page.locator(".answer")).to_contain_text("Not met: The signal lever is reversed")


def test_a_scenario_and_a_trace_from_the_proof_play_step_by_step(visit, abc):
    for link in (".item.end a", ".matters a"):
        page = visit("procedures/s-bartolomeo/failed-track-circuit.html#s-bartolomeo--1980")
        page.locator(f".edition:visible {link}").first.evaluate("link => link.click()")
        steps = page.locator(".task li")
        expect(steps.first).to_be_visible()
        for _ in range(steps.count()):
            page.get_by_role("button", name="Next step").click()
        expect(page.locator(".task li.ticked")).to_have_count(steps.count())
    expect(page.locator(".answer")).to_contain_text("Danger")


def test_a_drill_hides_the_fault_explains_a_wrong_move_and_ticks_what_it_senses(visit):
    only_this = """addEventListener("DOMContentLoaded", () => {
      if (window.BIVIO_PLANT) BIVIO_PLANT.scenarios = BIVIO_PLANT.scenarios.filter(it => it.id === "s-bartolomeo--failed-track-circuit--1") })"""
    page = visit(PANEL, before=only_this)
    page.get_by_role("button", name="Drill", exact=True).click()
    expect(page.locator(".task .ticked").first).to_contain_text("track circuit 2 red")
    assert "track circuit 2 has failed" not in page.locator("#panel").inner_text().lower()
    work(page, "The signaller turns the points lever past reverse")
    expect(page.locator(".answer")).to_contain_text("This breaks the duty to find the points clear")
    for line in page.evaluate("BIVIO_PLANT.scenarios[0].lines.filter(it => it.kind === 'when')"):
        if line["says"].startswith("The signaller"):
            work(page, line["says"])
        else:
            page.get_by_role("button", name="Wait and watch").click()
    expect(page.locator(".score")).to_contain_text("Drill complete")
    expect(page.locator(".score")).to_contain_text("Wrong moves: 1")
