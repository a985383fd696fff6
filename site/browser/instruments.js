// Levers, locks, seals, buttons and lamps. Which a device has is decided in engine/bivio/publish/desk.py.

/** What stands in a lamp, so that colour is never the only sign. @type {Record<string, string>} */
const GLYPHS = { red: "✕", green: "↑", yellow: "!", white: "•", blue: "◆", "red-green": "↗" };

/** @param {string} look */
function glyph(look) {
  return look.startsWith("flashing-") ? "✳" : (GLYPHS[look] ?? "");
}

/** @type {WeakMap<Element, (state: Interlocking) => void>} */
const UPDATES = new WeakMap();

/** Has the panel call `update` at each change, for as long as the element is on it. @template {Element} E @param {E} made @param {(state: Interlocking) => void} update */
function live(made, update) {
  made.setAttribute("data-live", "");
  UPDATES.set(made, update);
  return made;
}

/** @param {Indication} indication @param {Interlocking} state */
function readingOf(indication, state) {
  const value = state.read(indication.term);
  const [, says = "", look = "", brief = ""] = indication.states.find((it) => it[0] === value) ?? [];
  return { says: capital(says), look: look || "dark", brief };
}

/** @param {string} kind */
function drawn(kind) {
  const template = /** @type {HTMLTemplateElement} */ (document.getElementById(`drawn-${kind}`));
  return template.content.cloneNode(true);
}

/** @param {Device} device */
function plateOf(device) {
  return device.plate && element("b", { class: "plate" }, device.plate);
}

class Instruments {
  /** @param {Panel} panel */
  constructor(panel) {
    this.panel = panel;
    this.plant = panel.plant;
  }

  /** Its actions that the chosen role may take. @param {Move} move */
  open(move) {
    return move.actions.filter((number) => !this.panel.role || this.plant.actions[number].role === this.panel.role);
  }

  /** @param {Move} move @param {Interlocking} state */
  possible(move, state) {
    return this.open(move).some((number) => state.read(this.plant.actions[number].possible));
  }

  /** @param {Instrument[]} instruments */
  worked(instruments) {
    return instruments.filter((it) => it.moves.some((move) => this.open(move).length));
  }

  /**
   * @param {string} kind @param {(state: Interlocking) => Move} moveNow
   * @param {(made: HTMLElement, state: Interlocking, move: Move) => void} update @param {(Node | string | false)[]} face
   */
  control(kind, moveNow, update, ...face) {
    const made = element("button", { type: "button", class: kind }, ...face);
    made.addEventListener("click", () => {
      if (made.getAttribute("aria-disabled") !== "true") this.panel.work(this.open(moveNow(this.panel.state)));
    });
    return live(made, (state) => {
      const move = moveNow(state);
      made.dataset.actions = move.actions.join(" ");
      made.title = capital(this.plant.actions[this.open(move)[0] ?? move.actions[0]].says);
      // Not `disabled`: the button keeps the keyboard's focus.
      made.setAttribute("aria-disabled", String(!this.possible(move, state)));
      update(made, state, move);
    });
  }

  /** @param {Instrument} instrument */
  draw(instrument) {
    const { kind, slot, moves } = instrument;
    if (slot === undefined) return this.control(`instrument ${kind}`, () => moves[0], () => {}, drawn(kind), element("span", {}, moves[0].label));
    return kind === "lever" ? this.lever(slot, moves) : this.twoWay(instrument, slot);
  }

  /** The knob points at one of the positions engraved beside it. @param {number} slot @param {Move[]} moves */
  lever(slot, moves) {
    const positions = moves.map((move) =>
      this.control("position", () => move, (made, state) => made.setAttribute("aria-pressed", String(state.values[slot] === move.to)), move.label),
    );
    const made = element("div", { class: "instrument lever" }, drawn("lever"), element("div", {}, ...positions));
    const apart = Math.min(56, 150 / Math.max(1, moves.length - 1));
    return live(made, (state) => {
      const at = moves.findIndex((move) => move.to === state.values[slot]);
      made.style.setProperty("--turn", `${at < 0 ? -180 : (at - (moves.length - 1) / 2) * apart}deg`);
    });
  }

  /** One control, which offers the move that changes it. @param {Instrument} instrument @param {number} slot */
  twoWay({ kind, key, moves }, slot) {
    const shown = this.plant.indications.find((it) => it.term === slot && !it.hidden);
    const [stands, label] = [element("small", {}), element("span", {})];
    /** @param {Interlocking} state */
    const changing = (state) => moves.find((move) => move.to !== state.values[slot]) ?? moves[0];
    const main = this.control(`instrument ${kind}`, changing, (made, state, move) => {
      made.dataset.on = String(state.values[slot]);
      stands.textContent = key ?? (shown ? capital(readingOf(shown, state).brief) : "");
      label.textContent = key ? WORDS[move.to ? "panel_key_in" : "panel_key_out"] : move.label;
    }, drawn(kind), element("span", {}, stands, " ", label));
    // Some equipment lets a move be made again, or half made.
    /** @param {Interlocking} state */
    const other = (state) => moves.find((move) => move !== changing(state)) ?? moves[0];
    const again = moves.length > 1 && this.control("again", other, (made, _, move) => fill(made, move.label));
    return element("div", {}, main, again);
  }

  /** @param {Device} device @param {Indication} indication @param {string} name */
  lamp(device, indication, name) {
    const looks = indication.states.map(([, , look]) => look);
    const bell = looks.includes("ringing");
    const lens = element("span", { class: bell ? "bell" : looks.some(Boolean) ? "lens" : "window", "aria-hidden": "true" }, bell && drawn("bell"));
    const worked = device.instruments.length > 0;
    const spoken = element("span", { class: "read-out" });
    const made = element("button", { type: "button", class: "lamp" }, lens, !worked && plateOf(device), name !== device.plate || worked ? element("span", {}, name) : "", spoken);
    made.addEventListener("click", () => this.panel.inspect([device.id], true));
    return live(made, (state) => {
      const { says, look, brief } = readingOf(indication, state);
      lens.dataset.look = look;
      if (!bell) lens.textContent = looks.some(Boolean) ? glyph(look) : brief || says;
      made.title = says;
      spoken.textContent = `: ${brief || says}`;
    });
  }

  /** @param {Device} device */
  lamps(device) {
    return device.lamps.flatMap(({ id, caption }) => this.plant.indications.filter((it) => it.id === id).map((it) => this.lamp(device, it, caption)));
  }

  /** A device's controls under its plate, if the role has any. @param {Device} device */
  tile(device) {
    const instruments = this.worked(device.instruments);
    if (!instruments.length) return null;
    const name = device.name || WORDS.whole_plant;
    const heading = element("button", { type: "button", class: "nameplate" }, element("span", { class: "read-out" }, `${WORDS.why} `), plateOf(device), " ", name !== device.plate && element("span", {}, name));
    heading.addEventListener("click", () => this.panel.inspect([device.id], true));
    const rows = instruments.reduce((sum, it) => sum + (it.kind === "lever" ? it.moves.length / 2 : 1), device.lamps.length / 2);
    const body = element("div", { class: "works" }, ...instruments.map((it) => this.draw(it)), ...this.lamps(device));
    return element("div", { class: `tile ${instruments.length > 4 ? "wide" : rows > 3 ? "tall" : ""}`, role: "group", "aria-label": name }, heading, body);
  }

  /** What is said, written or done by hand. Only what can be done now is shown. @param {Device} device */
  errands(device) {
    return this.worked(device.errands).map(({ kind, moves: [move] }) => {
      const who = this.open(move).map((number) => this.plant.roles[this.plant.actions[number].role ?? ""]);
      const words = element("span", {}, !this.panel.role && element("small", {}, capital(who.join(" / "))), " ", move.label);
      return this.control("errand", () => move, () => {}, drawn(kind), words);
    });
  }
}
