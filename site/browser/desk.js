// Draws a plant's levers, keys and lamps from its records, and keeps them and the schematic up to date.

/** What stands in a lamp, so that colour is never the only sign. @type {Record<string, string>} */
const GLYPHS = { red: "✕", green: "↑", yellow: "!", white: "•", blue: "◆", "red-green": "↗", ringing: "♪" };

/** @param {string} look */
function glyph(look) {
  return look.startsWith("flashing-") ? "✳" : (GLYPHS[look] ?? "");
}

class Desk {
  /**
   * @param {Plant} plant @param {HTMLElement} root
   * @param {(action: number) => void} work @param {(device: Device) => void} ask
   */
  constructor(plant, root, work, ask) {
    this.plant = plant;
    this.work = work;
    this.ask = ask;
    /** @type {((state: Interlocking) => void)[]} */
    this.updates = [];
    /** @type {Map<string, HTMLElement[]>} */
    const places = new Map();
    const fallback = { layout: WORDS.on_the_ground, table: WORDS.routes, apparatus: WORDS.desk };
    const devices = [...plant.devices, { id: "", name: WORDS.whole_plant, group: "apparatus", place: "" }];
    for (const device of devices) {
      const place = device.place || fallback[/** @type {keyof fallback} */ (device.group)];
      const tile = this.tile(device);
      if (tile) places.set(place, [...(places.get(place) ?? []), tile]);
    }
    this.desks = [...places].map(([place, tiles]) => {
      /** @param {string} kind */
      const row = (kind) => element("div", { class: `tiles ${kind}-tiles` }, ...tiles.filter((tile) => tile.classList.contains(kind)));
      return element("section", { class: "desk" }, element("h2", {}, capital(place)), row("display"), row("control"), row("errand"));
    });
    this.world = [this.events(WORDS.outside, false), this.events(WORDS.faults, true)];
    for (const shape of root.querySelectorAll("[data-shows]")) {
      const indication = plant.indications.find((it) => it.id === shape.getAttribute("data-shows"));
      if (indication) this.follow(indication, shape, shape.querySelector(".glyph"), shape.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "title")));
    }
  }

  /** @param {Indication} indication @param {Element} lamp @param {Element | null} sign @param {Element} caption */
  follow(indication, lamp, sign, caption) {
    this.updates.push((state) => {
      const value = state.read(indication.term);
      const [, says = "", look = ""] = indication.states.find((it) => it[0] === value) ?? [];
      lamp.setAttribute("data-look", look || "dark");
      if (sign) sign.textContent = glyph(look);
      caption.textContent = capital(says);
    });
  }

  /** @param {Device} device */
  tile(device) {
    const actions = this.plant.actions.filter((it) => it.device === device.id && it.role);
    const shown = this.plant.indications.filter((it) => it.device === device.id && !it.hidden);
    if (!actions.length && !shown.length) return null;
    // A lone step, whoever may take it, needs no heading.
    if (!shown.length && new Set(actions.map((it) => it.control)).size === 1) return element("div", { class: "errand" }, ...actions.map((it) => this.control(it, capital(it.says))));
    const roles = new Set(actions.map((it) => it.role));
    /** @type {Map<string, Action[]>} */
    const controls = new Map();
    for (const action of actions) {
      const key = `${action.control} ${action.role}`;
      controls.set(key, [...(controls.get(key) ?? []), action]);
    }
    const rows = [...controls.values()].map((choices) => {
      const lead = choices.length > 1 && roles.size > 1 && element("small", {}, capital(choices[0].who));
      if (choices.length > 1 && choices.every((it) => this.position(it))) {
        return element("div", { class: "positions" }, lead, ...choices.map((it) => this.control(it, it.choice)));
      }
      /** @param {Action} it */
      const label = (it) => capital(roles.size === 1 && it.says.startsWith(it.who) ? it.says.slice(it.who.length).trim() : it.says);
      return element("div", { class: "keys" }, ...choices.map((it) => this.control(it, label(it))));
    });
    const why = button(WORDS.why, () => this.ask(device), "why");
    why.setAttribute("aria-label", `${WORDS.why} ${capital(device.name)}`);
    const positioned = new Set(actions.filter((it) => it.choice).map((it) => this.position(it)?.[0]));
    const readouts = shown.filter((it) => !(rows.some((row) => row.className === "positions") && positioned.has(/** @type {number} */ (it.term))));
    const heading = actions.length > 0 && element("h3", {}, capital(device.name));
    return element("div", { class: `tile ${actions.length ? "control" : "display"}` }, heading, ...readouts.map((it) => this.readout(it)), ...rows, why);
  }

  /** The position in which an action leaves a lever, if that is what it does. @param {Action} action */
  position(action) {
    return action.choice ? action.effects.find(([slot, to]) => this.plant.slots[slot].kind === "control" && typeof to === "string") : undefined;
  }

  /** @param {Indication} indication */
  readout(indication) {
    const lit = indication.states.some(([, , look]) => look);
    const seal = typeof indication.term === "number" && this.plant.slots[indication.term].kind === "seal";
    const lamp = element("span", { class: lit ? "lamp" : seal ? "seal" : "", "aria-hidden": "true" });
    const caption = element("span", {});
    this.follow(indication, lamp, lit ? lamp : null, caption);
    if (seal) this.updates.push((state) => lamp.classList.toggle("broken", state.read(indication.term) === true));
    return element("p", { class: "readout" }, lamp, caption);
  }

  /** @param {Action} action @param {string} label */
  control(action, label) {
    const number = this.plant.actions.indexOf(action);
    const made = button(label, () => this.work(number));
    made.dataset.action = String(number);
    made.title = capital(action.says);
    const position = this.position(action);
    this.updates.push((state) => {
      if (position) made.setAttribute("aria-pressed", String(state.values[position[0]] === position[1]));
      // Not `disabled`: the button keeps the keyboard's focus.
      made.setAttribute("aria-disabled", String(!state.read(action.possible)));
    });
    return made;
  }

  /** @param {string} heading @param {boolean} hidden */
  events(heading, hidden) {
    const buttons = this.plant.actions.filter((it) => !it.role && it.hidden === hidden).map((it) => this.control(it, capital(it.says)));
    const made = element("details", { class: "world" }, element("summary", {}, heading), element("div", { class: "keys" }, ...buttons));
    made.hidden = !buttons.length;
    return made;
  }

  /** @param {Interlocking} state */
  show(state) {
    for (const update of this.updates) update(state);
  }
}
