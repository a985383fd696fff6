// What happens with nobody at the controls: trains, faults and repairs. Only what can happen now is offered.

class World {
  /** @param {Panel} panel */
  constructor(panel) {
    this.panel = panel;
    this.events = panel.plant.actions.filter((it) => !it.role);
    const atRest = new Interlocking(panel.plant);
    const visible = this.events.filter((it) => !it.hidden && !it.mends);
    // What could not happen at rest follows from something that the user has begun.
    this.sequels = visible.filter((it) => !this.canHappen(it, atRest));
    this.journal = element("ol", { class: "journal" });
    this.owed = element("ul", { class: "still-owed" });
    /** @param {string} heading @param {Node[]} content */
    const drawer = (heading, ...content) => content.length > 0 && element("details", {}, element("summary", {}, heading), element("div", { class: "events" }, ...content));
    const faults = [...this.events.filter((it) => it.mends), ...this.events.filter((it) => it.hidden)];
    this.root = element(
      "div",
      { class: "world" },
      live(this.owed, (state) => fill(this.owed, ...state.failing(panel.plant.duties).map((it) => element("li", {}, `${WORDS.owed} ${it.provision.to}`)))),
      visible.length > 0 && drawer(WORDS.outside, ...visible.map((it) => this.offer(it)), element("p", { class: "idle" }, WORDS.panel_idle)),
      drawer(WORDS.faults, ...faults.map((it) => this.offer(it))),
      drawer(WORDS.journal, this.journal),
    );
  }

  /** @param {Action} action @param {Interlocking} state */
  canHappen(action, state) {
    return Boolean(state.read(action.possible)) && !state.failing(action.rules).length;
  }

  /** @param {Action} action */
  offer(action) {
    const number = this.panel.plant.actions.indexOf(action);
    const made = button(capital(action.says), () => this.panel.work([number]), action.mends ? "event mends" : "event");
    made.dataset.actions = String(number);
    return live(made, (state) => made.setAttribute("aria-disabled", String(!this.canHappen(action, state))));
  }

  /** @param {string[]} devices */
  offersFor(devices) {
    return this.events.filter((it) => devices.includes(it.device)).map((it) => this.offer(it));
  }

  /** The clock, and what can happen next. */
  strip() {
    const { panel } = this;
    const clock = element("span", { class: "clock", role: "timer", "aria-label": WORDS.clock });
    const skip = button(WORDS.skip, () => panel.wait(Math.min(...panel.state.deadlines.values()) - panel.state.now), "event");
    return element(
      "div",
      { class: "strip" },
      live(clock, (state) => (clock.textContent = clockText(state.now))),
      live(skip, (state) => skip.setAttribute("aria-disabled", String(!state.deadlines.size))),
      ...this.sequels.map((it) => this.offer(it)),
      button(WORDS.wait_minute, () => panel.wait(60)),
      button(WORDS.reset, () => panel.beginFree()),
    );
  }
}

/** @param {number} seconds */
function clockText(seconds) {
  const days = Math.floor(seconds / 86400);
  return (days ? `+${days} ` : "") + new Date(seconds * 1000).toISOString().slice(11, 19);
}
