// A scenario, or a trace from the proof, played a step at a time.

/** @param {Line} line @param {Interlocking} state */
function lineHolds(line, state) {
  return line.term === undefined || state.read(line.term) === line.value;
}

/** @param {Line[]} lines @param {number} n */
function lineItem(lines, n) {
  const { kind, phase, says } = lines[n];
  const made = element("li", { class: kind }, element("b", {}, WORDS[kind]), element("span", {}, says));
  if (phase && phase !== lines.slice(0, n).findLast((it) => it.phase)?.phase) made.dataset.phase = phase;
  return made;
}

/** @param {Panel} panel @param {Scenario} scenario */
function playBack(panel, scenario) {
  const { scenarios } = panel.plant;
  panel.begin("play", scenario.lead);
  const chooser = element("select", { "aria-label": WORDS.scenario });
  /** @param {Scenario} one @param {Scenario} [other] */
  const same = (one, other) => one.procedure === other?.procedure && one.title === other.title;
  for (const procedure of new Set(scenarios.map((it) => it.procedure))) {
    // Choices multiply a scenario into hundreds, so they are listed only for the one being played.
    const listed = scenarios.filter((it, n) => it.procedure === procedure && (same(it, scenario) || !same(it, scenarios[n - 1])));
    const options = listed.map((it) => new Option([it.title, ...(same(it, scenario) ? it.chosen : [])].join(", "), it.id, false, it === scenario));
    chooser.append(element("optgroup", { label: procedure }, ...options));
  }
  chooser.addEventListener("change", () => {
    playBack(panel, scenarios.find((it) => it.id === chooser.value) ?? scenario);
    panel.task.querySelector("select")?.focus();
  });
  const lines = scenario.lines.map((number) => panel.plant.lines[number]);
  const items = lines.map((_, n) => lineItem(lines, n));
  const list = element("ol", { class: "scenario", tabindex: "0", "aria-label": WORDS.scenario }, ...items);
  let done = 0;
  const next = button(WORDS.next_step, () => {
    if (done === items.length) return;
    const line = lines[done];
    if (line.events.length) panel.take(line.events, line.says, line.blanks);
    const [kind, number] = line.events.at(-1) ?? [];
    if (kind) panel.desks.pointOut(kind === "do" ? number : undefined);
    items[done].removeAttribute("aria-current");
    items[done].classList.add(lineHolds(line, panel.state) ? "ticked" : "missed");
    items[++done]?.setAttribute("aria-current", "step");
    const current = items[done] ?? items[done - 1];
    list.scrollTop = current.offsetTop + current.offsetHeight - list.clientHeight + 4;
    next.setAttribute("aria-disabled", String(done === items.length));
  }, "primary");
  items[0]?.setAttribute("aria-current", "step");
  fill(panel.task, element("div", { class: "moves" }, chooser, next), list);
}
