// Lights the diagram, lets its devices be tapped and its routes be set, and keeps what has just changed in sight.

class Diagram {
  /** @param {Panel} panel @param {HTMLElement} board */
  constructor(panel, board) {
    const { plant } = panel;
    this.panel = panel;
    this.board = board;
    /** For each end that the tapped signal leads to, the actions that call each route there. @type {Record<string, number[][]>} */
    this.exits = {};
    for (const shape of board.querySelectorAll("[data-shows]")) {
      const indication = plant.indications.find((it) => it.id === shape.getAttribute("data-shows"));
      if (indication) this.light(shape, indication);
    }
    this.shapes = [...board.querySelectorAll("g")].filter((it) => it.dataset.devices || it.dataset.end);
    for (const shape of this.shapes) {
      const devices = shape.dataset.devices?.split(",") ?? [];
      shape.setAttribute("role", "button");
      if (devices.length && !shape.dataset.shows) shape.setAttribute("aria-label", capital(plant.devices.find((it) => it.id === devices[0])?.name ?? devices[0]));
      shape.addEventListener("click", () => this.tap(shape, devices));
      shape.addEventListener("keydown", (event) => this.key(event, shape));
    }
    // One stop for the Tab key; the arrows then run along the line.
    this.shapes.sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x);
    this.shapes.forEach((shape, n) => shape.setAttribute("tabindex", n ? "-1" : "0"));
    if (this.shapes.length) board.removeAttribute("tabindex");
    const whole = element("button", { type: "button", class: "fit-diagram", "aria-pressed": "false", "aria-label": WORDS.panel_whole, title: WORDS.panel_whole });
    whole.addEventListener("click", () => whole.setAttribute("aria-pressed", String(board.classList.toggle("fitted"))));
    new ResizeObserver(() => (whole.hidden = !board.matches(".fitted") && board.scrollWidth <= board.clientWidth && board.scrollHeight <= board.clientHeight + 1)).observe(board);
    this.root = element("div", { class: "mimic" }, board, whole);
    requestAnimationFrame(() => (board.scrollLeft ||= (board.scrollWidth - board.clientWidth) / 2));
    /** @type {Element[]} */
    this.changed = [];
  }

  /** @param {Element} shape @param {Indication} indication */
  light(shape, indication) {
    const caption = shape.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "title"));
    const sign = shape.querySelector(".glyph");
    if (indication.hidden) shape.setAttribute("aria-hidden", "true");
    const locks = shape.getAttribute("data-locks")?.split(",").filter(Boolean).map(Number);
    live(shape, (state) => {
      const { says, look: whole } = readingOf(indication, state);
      // Where a section forks, only the part that the route takes is lit for it.
      const look = whole === "white" && locks?.every((it) => !state.read(it)) ? "dark" : whole;
      if (shape.getAttribute("data-look") !== look) this.changed.push(shape);
      shape.setAttribute("data-look", look);
      if (sign) sign.textContent = glyph(look);
      caption.textContent = says || capital(indication.name);
    });
  }

  /** @param {SVGGElement} shape @param {string[]} devices */
  tap(shape, devices) {
    const routes = this.exits[shape.dataset.end ?? ""];
    if (routes) return this.panel.setRoute(routes);
    this.panel.inspect(devices);
    if (!shape.dataset.exits) return;
    this.offer(JSON.parse(shape.dataset.exits));
    this.panel.tell(element("p", {}, WORDS.panel_exit));
  }

  /** @param {Record<string, number[][]>} exits */
  offer(exits) {
    this.exits = exits;
    for (const shape of this.shapes) shape.classList.toggle("offered", (shape.dataset.end ?? "") in exits);
  }

  /** @param {KeyboardEvent} event @param {SVGGElement} shape */
  key(event, shape) {
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (step) {
      const next = this.shapes[(this.shapes.indexOf(shape) + step + this.shapes.length) % this.shapes.length];
      shape.setAttribute("tabindex", "-1");
      next.setAttribute("tabindex", "0");
      next.focus();
    } else if (event.key === "Enter" || event.key === " ") shape.dispatchEvent(new Event("click"));
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** @param {string[]} devices */
  select(devices) {
    this.offer({});
    for (const shape of this.shapes) shape.classList.toggle("selected", devices.includes(shape.dataset.devices?.split(",")[0] ?? ""));
  }

  follow() {
    const boxes = this.changed.splice(0).map((it) => it.getBoundingClientRect()).filter((it) => it.width);
    const frame = this.board.getBoundingClientRect();
    if (!boxes.length || boxes.some((it) => it.left >= frame.left && it.right <= frame.right && it.top >= frame.top && it.bottom <= frame.bottom)) return;
    const [{ x, y, width, height }] = boxes;
    this.board.scrollBy(x + width / 2 - frame.x - frame.width / 2, y + height / 2 - frame.y - frame.height / 2);
  }
}
