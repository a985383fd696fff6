// The card of a run's current step: the page's own item, filled in for the choices made.

/** @param {ParentNode[]} lists @param {Progress} at */
function itemCard(lists, at) {
  /** @param {{checklist: number, step: number}} place */
  const itemAt = ({ checklist, step }) => lists[checklist].querySelectorAll(".checklist > .item")[step - 1];
  const copies = (/** @type {Iterable<Element>} */ parts) => [...parts].map((it) => it.cloneNode(true));
  const card = element("div", { class: `item current ${at.item.kind}`, tabindex: "-1", "aria-current": "step" }, ...copies(itemAt(at.frame).children));
  const body = /** @type {Element} */ (card.querySelector(".body"));

  // What stands on the items that took no tap must still be read.
  const carried = [...at.passed, { ...at.frame, way: undefined }].flatMap((place, number) => {
    const { kind } = at.checklists[place.checklist].items[place.step - 1];
    const unseen = number < at.passed.length && (kind === "fork" || place.way === undefined);
    const phaseNote = unseen || number === at.passed.length ? lists[place.checklist].querySelectorAll(`.phase-note[data-before="${place.step}"]:not(.annex *)`) : [];
    return [...phaseNote, ...itemAt(place).querySelectorAll(`[data-way="${place.way}"] > .note${unseen ? ", .caution, .note.own" : ""}`)];
  });
  body.prepend(...copies(carried));

  for (const blank of card.querySelectorAll(".blank")) {
    for (const value of blank.querySelectorAll(":scope > [data-for]")) {
      if (!value.getAttribute("data-for")?.split(" ").includes(String(at.frame.possible[0]))) value.remove();
    }
    blank.querySelectorAll(":scope > span > small").forEach((it) => it.remove());
    blank.className = "chosen";
  }
  /** @type {Record<number, Element>} */
  const answers = {};
  for (const way of card.querySelectorAll("[data-way]")) {
    way.querySelectorAll("abbr").forEach((it) => it.replaceWith(it.textContent ?? ""));
    way.querySelector(".only")?.remove();
    answers[Number(way.getAttribute("data-way"))] = way.querySelector(".answer-text") ?? way;
  }
  card.querySelectorAll(`.options, .onward${at.item.kind === "end" ? ", .outstanding" : ""}`).forEach((it) => it.remove());
  const controls = element("div", { class: "controls" });
  body.insertBefore(controls, body.querySelector(":scope > .reasons"));
  return { card, controls, answers };
}

/** Where the run has got to: its phase, and how much of the shortest way to an end is behind it. @param {Progress} at @param {number} done */
function progressBar(at, done) {
  const left = at.frames.reduce((sum, frame) => sum + stepsLeft(at.checklists[frame.checklist], frame.step), 0);
  const phases = [...new Set(at.checklist.items.map((it) => it.phase))];
  const [word, number, count] = at.item.phase ? [WORDS.phase, phases.indexOf(at.item.phase) + 1, phases.length] : [WORDS.step, at.frame.step, at.checklist.items.length];
  const where = [at.frame.checklist > 0 && at.checklist.title, at.item.phase].filter(Boolean).join(" › ");
  return element(
    "div",
    { class: "progress" },
    element("p", { class: "phase" }, element("span", {}, capital(where || at.checklist.title)), element("small", {}, `${word} ${number} ${WORDS.of} ${count}`)),
    element("progress", { value: String(left ? done : 1), max: String(left ? done + left : 1), "aria-label": WORDS.progress }),
  );
}

/** @param {Checklist} checklist @param {number} from */
function stepsLeft(checklist, from) {
  const distances = new Map([[from, 0]]);
  for (const [step, distance] of distances) {
    const { kind, versions } = checklist.items[step - 1];
    if (kind === "end" && !versions[0].ending) return distance;
    for (const way of versions.flatMap((it) => it.ways)) if (!distances.has(way.to)) distances.set(way.to, distance + 1);
  }
  return Math.max(...distances.values());
}

/** @param {number} seconds */
function minutesAndSeconds(seconds) {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

/** Calls `tick` now, and then for as long as `shown` is on the page. @param {Element} shown @param {() => void} tick */
function whileShown(shown, tick) {
  const ticking = setInterval(() => (shown.isConnected ? tick() : clearInterval(ticking)), 250);
  tick();
}

/** It runs from a time in the record, so a reload cannot restart it. */
class Countdown {
  /** @param {string} since @param {number} seconds */
  constructor(since, seconds) {
    this.since = Date.parse(since);
    this.seconds = seconds;
    this.view = element("p", { class: "countdown", role: "timer" });
    whileShown(this.view, () => {
      const text = this.left ? minutesAndSeconds(this.left) : WORDS.time_is_up;
      if (this.view.textContent !== text) this.view.textContent = text;
      this.view.classList.toggle("over", !this.left);
    });
  }

  get left() {
    return Math.min(this.seconds, Math.max(0, Math.ceil(this.seconds - (Date.now() - this.since) / 1000)));
  }

  /** For the record, if the time has not run. */
  get note() {
    return this.left ? `${WORDS.waited} ${minutesAndSeconds(this.seconds - this.left)} ${WORDS.out_of} ${minutesAndSeconds(this.seconds)}` : "";
  }
}
