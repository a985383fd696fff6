// The live panel: free working, a scenario played step by step, or a drill.

class Panel {
  /** @param {Plant} plant @param {HTMLElement} root */
  constructor(plant, root) {
    this.plant = plant;
    this.root = root;
    this.state = new Interlocking(plant);
    /** @type {Drill | null} */
    this.drill = null;
    this.role = "";
    const board = root.querySelector(":scope > .schematic");
    this.diagram = board instanceof HTMLElement ? new Diagram(this, board) : null;
    this.instruments = new Instruments(this);
    this.world = new World(this);
    this.desks = new Desks(this, this.world.root);
    this.task = element("div", { class: "task" });
    this.menu = element("div", { class: "menu" });
    this.log = element("div", { class: "log" });
    this.answer = element("div", { class: "answer", role: "status" });
    this.sheet = element("div", { class: "inspection" });
    /** Where the focus was when the sheet opened. @type {Element | null} */
    this.opener = null;
    this.modes = {
      free: button(WORDS.mode_free, () => this.beginFree()),
      play: button(WORDS.mode_play, () => this.play(plant.scenarios[0])),
      drill: button(WORDS.mode_drill, () => this.chooseDrill()),
    };
    this.modes.play.hidden = !plant.scenarios.length;
    this.pinned = element("div", { class: "pinned" }, this.diagram?.root, this.task, this.desks.tabs);
    this.tray = this.makeTray();
    const legend = root.querySelector(".legend");
    if (!board) legend?.remove();
    root.append(
      element("div", { class: "switchboard" }, element("div", { class: "modes" }, ...Object.values(this.modes)), this.roleChooser()),
      this.menu,
      element("div", { class: "bench" }, this.pinned, this.desks.root, element("div", { class: "side" }, this.tray, this.world.root, this.log, board && legend)),
    );
    // What is scrolled to, by the keyboard too, must clear what is pinned above and below.
    const measure = new ResizeObserver(() => this.measure());
    for (const each of [this.pinned, this.tray]) measure.observe(each);
    addEventListener("hashchange", () => this.open());
    this.open();
  }

  roleChooser() {
    const roles = Object.entries(this.plant.roles).filter(([id]) => this.plant.actions.some((it) => it.role === id));
    const chooser = element("select", { "aria-label": WORDS.panel_role }, new Option(WORDS.panel_everyone, ""), ...roles.map(([id, name]) => new Option(capital(name), id)));
    chooser.addEventListener("change", () => {
      this.role = chooser.value;
      this.desks.lay();
      this.inspect([]);
      if (this.root.dataset.mode === "menu") fill(this.menu, ...drillMenu(this));
    });
    // A drill is for one role from start to end.
    return roles.length > 1 && live(chooser, () => (chooser.disabled = Boolean(this.drill)));
  }

  makeTray() {
    const dismiss = () => {
      this.tell();
      this.inspect([]);
    };
    const close = element("button", { type: "button", class: "close", "aria-label": WORDS.panel_close }, "✕");
    close.addEventListener("click", dismiss);
    const tray = element("div", { class: "tray", role: "group", "aria-label": WORDS.why, tabindex: "0" }, close, this.answer, this.sheet);
    this.root.addEventListener("keydown", ({ key }) => key === "Escape" && dismiss());
    return tray;
  }

  measure() {
    const above = getComputedStyle(this.pinned).position === "sticky" ? this.pinned.offsetHeight : 0;
    this.root.style.setProperty("--above", `${above}px`);
    this.root.style.setProperty("--pinned", `${this.pinned.offsetHeight}px`);
    this.root.style.setProperty("--below", `${getComputedStyle(this.tray).position === "fixed" ? this.tray.offsetHeight : 0}px`);
  }

  /** @param {Element} target @param {ScrollLogicalPosition} block */
  bringIntoView(target, block) {
    this.measure();
    target.scrollIntoView({ block });
  }

  open() {
    const linked = this.plant.scenarios.find((it) => it.id === hashName());
    if (linked) this.play(linked);
    else if (hashName() === "drill") this.chooseDrill();
    else this.beginFree();
  }

  /** @param {Scenario} scenario */
  play(scenario) {
    playBack(this, scenario);
    this.bringIntoView(this.desks.root, "start");
  }

  /** @param {"free" | "play" | "menu" | "drill"} mode */
  begin(mode, lead = 0) {
    this.state = new Interlocking(this.plant);
    this.state.take(["wait", lead]);
    this.drill = null;
    this.root.dataset.mode = mode;
    for (const [name, tab] of Object.entries(this.modes)) tab.setAttribute("aria-pressed", String(name === (mode === "menu" ? "drill" : mode)));
    for (const each of [this.task, this.menu, this.log, this.answer, this.world.journal]) fill(each);
    this.desks.pointOut();
    this.inspect([]);
  }

  beginFree() {
    const focused = this.task.contains(document.activeElement);
    this.begin("free");
    fill(this.task, this.world.strip());
    this.tell(element("p", {}, WORDS.panel_hint));
    this.show();
    if (focused) this.modes.free.focus({ preventScroll: true });
  }

  chooseDrill() {
    const focused = this.task.contains(document.activeElement);
    this.begin("menu");
    fill(this.menu, ...drillMenu(this));
    if (focused) this.menu.querySelector("h2")?.focus();
  }

  /** @param {DrillCase[]} pool @param {DrillCase} [last] not to be drawn twice running */
  beginDrill(pool, last) {
    const drawnCase = anyOf(pool.filter((it) => it !== last)) ?? pool[0];
    this.begin("drill", drawnCase.lead);
    this.drill = new Drill(this, drawnCase, pool);
    this.drill.advance();
    this.desks.visit(this.desks.root.firstElementChild ?? this.desks.root);
    this.task.querySelector("h2")?.focus({ preventScroll: true });
  }

  show() {
    for (const each of this.root.querySelectorAll("[data-live]")) UPDATES.get(each)?.(this.state);
    this.diagram?.follow();
  }

  /** @param {(Node | string | false | null | undefined)[]} content */
  tell(...content) {
    fill(this.answer, ...content);
    this.tray.scrollTop = 0;
  }

  /** Opens the sheet for some devices. With none, closes it. @param {string[]} devices */
  inspect(devices, asked = false) {
    const inside = this.tray.contains(document.activeElement);
    if (devices.length && !inside) this.opener = document.activeElement;
    if (devices.length) this.tell();
    fill(this.sheet, ...(devices.length ? inspectionOf(this, devices, asked) : []));
    this.diagram?.select(devices);
    this.show();
    const focus = devices.length ? this.sheet.querySelector("h2") : inside && this.opener;
    if (focus instanceof HTMLElement || focus instanceof SVGElement) focus.focus({ preventScroll: true });
  }

  /** Where several roles share a control, it is worked by one who rightly can. @param {number[]} actions */
  fittest(actions) {
    /** @param {number} number */
    const against = (number) => {
      const { possible, rules, duties } = this.plant.actions[number];
      return this.state.read(possible) ? (this.state.failing(rules).length ? 2 : Math.min(1, this.state.failing(duties).length)) : 3;
    };
    return [...actions].sort((a, b) => against(a) - against(b))[0];
  }

  /** @param {number[]} actions one move's, by each role that may make it */
  work(actions) {
    const number = this.fittest(actions);
    if (this.drill) this.drill.attempt(actions);
    else this.take([["do", number]], capital(this.plant.actions[number].says));
  }

  /** Where there is a choice of routes, or the route is called already, opens their controls. @param {number[][]} routes */
  setRoute(routes) {
    const { plant, state } = this;
    const calls = routes.map((actions) => plant.actions[this.fittest(actions)]);
    if (calls.length > 1 || !state.read(calls[0].possible)) return this.inspect(calls.map((it) => it.device));
    const running = new Set(state.deadlines.keys());
    this.inspect([]);
    this.work(routes[0]);
    // The clock runs on while the points move, so that the two taps are all that it takes.
    const due = [...state.deadlines].flatMap(([timer, time]) => (running.has(timer) ? [] : [time]));
    if (due.length && !this.drill) this.wait(Math.max(...due) - state.now);
  }

  /** @param {number} seconds */
  wait(seconds) {
    if (Number.isFinite(seconds)) this.take([["wait", seconds]], "");
  }

  /** @param {PlantEvent[]} events @param {string} says @param {Record<string, string>} blanks */
  take(events, says, blanks = {}) {
    const { state, drill } = this;
    const visible = this.plant.indications.filter((it) => !it.hidden);
    const before = visible.map((it) => readingOf(it, state).says);
    try {
      const outcomes = events.map((event) => state.take(event, blanks));
      for (const { time, text } of outcomes.flatMap((it) => it.entries)) this.world.journal.append(element("li", {}, `${clockText(time)} ${text}`));
      const last = outcomes.at(-1) ?? noOutcome();
      // The lamp that answers may be on another desk, or off the screen. A drill says for itself what is seen.
      const changes = drill ? [] : visible.map((it) => readingOf(it, state).says).filter((now, n) => now && now !== before[n]);
      const told = toldOutcome(state, last, !drill);
      const heading = element("p", {}, element("b", {}, `${says || `${WORDS.clock} ${clockText(state.now)}`}. `), changes.map((it) => `${it}. `).join(""));
      if (drill && drill.due !== undefined && !told.some(Boolean)) this.tell();
      else this.tell(heading, ...told);
    } catch (error) {
      this.tell(element("div", { class: "danger" }, error instanceof Error ? error.message : String(error)));
    }
    this.show();
  }
}
