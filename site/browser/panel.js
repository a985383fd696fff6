// The live panel: free working, a scenario played step by step, or a drill.

/** @param {number} seconds */
function clockText(seconds) {
  const days = Math.floor(seconds / 86400);
  return (days ? `+${days} ` : "") + new Date(seconds * 1000).toISOString().slice(11, 19);
}

class Panel {
  /** @param {Plant} plant @param {HTMLElement} root */
  constructor(plant, root) {
    this.plant = plant;
    this.root = root;
    this.state = new Interlocking(plant);
    /** @type {Drill | null} */
    this.drill = null;
    this.desk = new Desk(plant, root, (action) => this.work(["do", action]), (device) => this.explain(device));
    this.answer = element("div", { class: "answer", role: "status", tabindex: "0" });
    this.task = element("div", { class: "task" });
    this.clock = element("span", { class: "clock" });
    this.owed = element("ul", { class: "outstanding" });
    this.journal = element("ol", { class: "journal" });
    this.skip = button(WORDS.skip, () => this.work(["wait", Math.min(...this.state.deadlines.values()) - this.state.now]));
    this.modes = {
      free: button(WORDS.mode_free, () => this.begin("free")),
      play: button(WORDS.mode_play, () => this.play(plant.scenarios[0])),
      drill: button(WORDS.mode_drill, () => this.beginDrill()),
    };
    this.modes.play.hidden = !plant.scenarios.length;
    root.prepend(element("div", { class: "modes" }, ...Object.values(this.modes)));
    const time = element("p", { class: "time" }, this.clock, this.skip, button(WORDS.wait_minute, () => this.work(["wait", 60])), button(WORDS.reset, () => this.begin("free")));
    const journal = element("details", { class: "world" }, element("summary", {}, WORDS.journal), this.journal);
    const side = element("div", { class: "side" }, this.task, time, ...this.desk.world, journal, this.owed);
    root.append(element("div", { class: "bench" }, side, element("div", { class: "desks" }, ...this.desk.desks)), this.answer);
    addEventListener("hashchange", () => this.open());
    this.open();
  }

  open() {
    const linked = this.plant.scenarios.find((it) => it.id === hashName());
    if (linked) this.play(linked);
    else if (hashName() === "drill") this.beginDrill();
    else this.begin("free");
  }

  /** @param {"free" | "play" | "drill"} mode */
  begin(mode, lead = 0) {
    this.state = new Interlocking(this.plant);
    this.state.take(["wait", lead]);
    this.drill = null;
    this.root.dataset.mode = mode;
    for (const [name, tab] of Object.entries(this.modes)) tab.setAttribute("aria-pressed", String(name === mode));
    fill(this.task);
    fill(this.journal);
    fill(this.answer, WORDS.panel_hint);
    this.show();
  }

  show() {
    this.desk.show(this.state);
    this.clock.textContent = `${WORDS.clock} ${clockText(this.state.now)}`;
    this.skip.hidden = !this.state.deadlines.size;
    fill(this.owed, ...this.state.failing(this.plant.duties).map((it) => element("li", {}, `${WORDS.owed} ${it.provision.to}`)));
  }

  /** @param {PlantEvent} event */
  work(event) {
    if (this.drill) this.drill.attempt(event);
    else this.take([event], event[0] === "do" ? capital(this.plant.actions[event[1]].says) : "");
  }

  /** @param {PlantEvent[]} events @param {string} says @param {Record<string, string>} blanks */
  take(events, says, blanks = {}) {
    try {
      const outcomes = events.map((event) => this.state.take(event, blanks));
      for (const { time, text } of outcomes.flatMap((it) => it.entries)) this.journal.append(element("li", {}, `${clockText(time)} ${text}`));
      const last = outcomes.at(-1);
      fill(this.answer, element("p", {}, element("b", {}, says || `${WORDS.clock} ${clockText(this.state.now)}`)), ...(last ? toldOutcome(this.state, last, !this.drill) : []));
    } catch (error) {
      fill(this.answer, element("div", { class: "danger" }, String(error)));
    }
    this.show();
  }

  /** @param {Device} device */
  explain(device) {
    const { state } = this;
    const indications = this.plant.indications.filter((it) => it.device === device.id && !it.hidden).map((it) => {
      const says = it.states.find(([value]) => value === state.read(it.term))?.[1];
      return says && element("div", {}, element("b", {}, capital(says)), reasonList(new Tracer(state).term(it.term)) ?? element("p", {}, WORDS.at_rest));
    });
    const locked = this.plant.actions.filter((it) => it.device === device.id && state.read(it.possible)).map((action) => {
      const reasons = state.failing(action.rules).flatMap((it) => new Tracer(state).unmet(it));
      return reasons.length > 0 && element("div", { class: "refusal" }, element("b", {}, `${capital(action.says)}: ${WORDS.refused.toLowerCase()}`), reasonList(reasons));
    });
    const waiting = state.failing([...this.plant.automatic, ...this.plant.timers].filter((rule) => state.wanted(rule)));
    const worked = this.plant.actions.some((it) => it.device === device.id && it.role);
    fill(this.answer, ...indications, ...locked, ...(worked ? toldOutcome(state, { ...noOutcome(), heldBack: waiting }, true) : []));
  }

  /** @param {Scenario} scenario */
  linesOf(scenario) {
    return scenario.lines.map((number) => this.plant.lines[number]);
  }

  /** @param {Scenario} scenario */
  play(scenario) {
    this.begin("play", scenario.lead);
    const chooser = element("select", { "aria-label": WORDS.scenario });
    for (const procedure of new Set(this.plant.scenarios.map((it) => it.procedure))) {
      const options = this.plant.scenarios.filter((it) => it.procedure === procedure).map((it) => new Option(it.title, it.id, false, it === scenario));
      chooser.append(element("optgroup", { label: procedure }, ...options));
    }
    chooser.addEventListener("change", () => {
      this.play(this.plant.scenarios.find((it) => it.id === chooser.value) ?? scenario);
      this.task.querySelector("select")?.focus();
    });
    const lines = this.linesOf(scenario);
    /** @param {Line} line @param {number} n @returns {Record<string, string>} */
    const opens = (line, n) => (line.phase && line.phase !== lines.slice(0, n).findLast((it) => it.phase)?.phase ? { "data-phase": line.phase } : {});
    const items = lines.map((line, n) => element("li", { class: line.kind, ...opens(line, n) }, element("b", {}, WORDS[line.kind]), element("span", {}, line.says)));
    let done = 0;
    const next = button(WORDS.next_step, () => {
      if (done === items.length) return;
      const line = lines[done];
      if (line.events.length) this.take(line.events, line.says, line.blanks);
      items[done].removeAttribute("aria-current");
      items[done].classList.add(line.term === undefined || this.state.read(line.term) === line.value ? "ticked" : "missed");
      items[++done]?.setAttribute("aria-current", "step");
      next.setAttribute("aria-disabled", String(done === items.length));
    }, "primary");
    items[0].setAttribute("aria-current", "step");
    fill(this.task, chooser, next, element("ol", { class: "scenario" }, ...items));
  }

  beginDrill() {
    const procedures = this.plant.scenarios.filter((it) => it.kind === "procedure" && this.linesOf(it).some((line) => line.kind === "when"));
    const faulty = procedures.filter((it) => this.linesOf(it).some((line) => line.events.some(([kind, n]) => kind === "do" && this.plant.actions[n].hidden)));
    const pool = faulty.length ? faulty : procedures;
    const scenario = pool[Math.floor(Math.random() * pool.length)];
    this.begin("drill", scenario?.lead);
    if (scenario) this.drill = new Drill(this, scenario);
    else fill(this.task, WORDS.drill_none);
    this.drill?.advance();
  }
}
