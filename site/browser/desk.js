// Lays out a desk for each place, with what the chosen role works there. A phone shows one at a time.

const MOST_ON_A_DESK = 36;
const MOST_ON_A_PAGE = 120;

/** Each place with its devices. A large one is cut into several desks. @param {Device[]} devices @returns {[string, Device[]][]} */
function desksFor(devices) {
  /** @type {Record<string, string>} */
  const unplaced = { layout: WORDS.on_the_ground, ground: WORDS.on_the_ground, table: WORDS.routes, apparatus: WORDS.desk, plant: WORDS.whole_plant };
  /** @param {Device} device */
  const placeOf = (device) => capital(device.place || unplaced[device.group]);
  return [...new Set(devices.map(placeOf))].flatMap((place) => {
    const here = devices.filter((it) => placeOf(it) === place);
    const count = Math.ceil(here.length / MOST_ON_A_DESK);
    const size = Math.ceil(here.length / count);
    return Array.from({ length: count }, (_, n) => {
      const part = here.slice(n * size, (n + 1) * size);
      const ends = [part[0], part.at(-1)].map((it) => it?.plate || it?.name);
      return /** @type {[string, Device[]]} */ ([count > 1 ? `${place}: ${ends.join(" … ")}` : place, part]);
    });
  });
}

class Desks {
  /** @param {Panel} panel @param {HTMLElement} world the trains and faults, which take a tab like a place */
  constructor(panel, world) {
    this.panel = panel;
    this.world = world;
    this.tabs = element("div", { class: "places", role: "group", "aria-label": WORDS.panel_places });
    this.root = element("div", { class: "desks" });
    /** @type {Map<HTMLElement, HTMLElement>} */
    this.tabOf = new Map();
    this.lay();
  }

  lay() {
    const { plant, instruments, role } = this.panel;
    const drawable = plant.devices.filter((it) => it.instruments.length + it.errands.length + it.lamps.length);
    this.panel.root.classList.toggle("paged", drawable.length > MOST_ON_A_PAGE);
    this.tabOf.clear();
    const desks = desksFor(drawable).flatMap(([place, devices]) => {
      const tiles = devices.flatMap((it) => instruments.tile(it) ?? []);
      const errands = devices.flatMap((it) => instruments.errands(it));
      const lamps = devices.filter((it) => !instruments.worked(it.instruments).length).flatMap((it) => instruments.lamps(it));
      // A place where nobody works anything is there to be looked at, by anyone.
      const others = role && devices.some((it) => it.instruments.length + it.errands.length);
      if (!(tiles.length || errands.length || (lamps.length && !others))) return [];
      const desk = element(
        "section",
        { class: "desk" },
        element("h2", {}, place),
        element("div", { class: "lamps" }, ...lamps),
        element("div", { class: "tiles" }, ...tiles),
        element("div", { class: "errands", role: "group", "aria-label": WORDS.panel_errands }, ...errands),
        !(tiles.length || lamps.length) && element("p", { class: "idle" }, WORDS.panel_idle),
      );
      desk.style.setProperty("--size", String(Math.ceil(Math.max(tiles.length, desk.querySelectorAll(".instrument").length / 3, lamps.length / 2, errands.length / 2))));
      this.addTab(desk, place, plant.indications.filter((it) => devices.some((device) => device.lamps.some(({ id }) => id === it.id))));
      return [desk];
    });
    this.addTab(this.world, WORDS.panel_world, []).classList.add("world-tab");
    fill(this.root, ...desks);
    fill(this.tabs, ...this.tabOf.values());
    this.turnTo(desks[0] ?? this.world);
  }

  /** @param {HTMLElement} desk @param {string} name @param {Indication[]} lamps */
  addTab(desk, name, lamps) {
    const bell = element("span", { class: "bell", "data-look": "ringing", role: "img", "aria-label": WORDS.panel_ringing }, drawn("bell"));
    const tab = element("button", { type: "button" }, name, live(bell, (state) => (bell.hidden = !lamps.some((it) => readingOf(it, state).look === "ringing"))));
    tab.addEventListener("click", () => this.visit(desk));
    this.tabOf.set(desk, tab);
    return tab;
  }

  /** @param {Element} chosen */
  turnTo(chosen) {
    for (const [desk, tab] of this.tabOf) {
      desk.classList.toggle("shown", desk === chosen);
      tab.setAttribute("aria-pressed", String(desk === chosen));
      if (desk === chosen) this.tabs.scrollLeft = tab.offsetLeft - this.tabs.offsetLeft - 40;
    }
  }

  /** @param {Element} desk */
  visit(desk) {
    this.turnTo(desk);
    this.panel.bringIntoView(desk, "start");
  }

  /** Marks the control for an action, and turns to its desk. With none, takes the mark away. @param {number} [action] */
  pointOut(action) {
    for (const each of this.root.querySelectorAll(".pointed")) each.classList.remove("pointed");
    const control = this.root.querySelector(`[data-actions~="${action}"]`);
    if (!control) return;
    this.turnTo(control.closest(".desk") ?? this.world);
    // A two-way control that has just been worked holds that move as its hidden other one.
    const seen = control.getClientRects().length ? control : control.closest(".tile");
    seen?.classList.add("pointed");
    if (seen) this.panel.bringIntoView(seen, "nearest");
  }
}
