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
    const phaseNote = unseen || number === at.passed.length ? lists[place.checklist].querySelectorAll(`.phase-note[data-before="${place.step}"]`) : [];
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

/**
 * @param {FormBlank[]} blanks @param {HTMLButtonElement[]} submits
 * @param {(typed: Record<string, string>, picked: number) => void} submit
 */
function typedForm(blanks, submits, submit) {
  const inputs = blanks.map((blank) => element("input", { type: "text", autocomplete: "off", ...(blank.optional ? {} : { required: "", pattern: ".*\\S.*" }) }));
  const fields = blanks.map((blank, number) => element("label", {}, capital(blank.name), inputs[number]));
  const form = element("form", {}, ...fields, element("p", { class: "tools" }, ...submits));
  // Enter in a field would otherwise pick the first answer, unseen.
  if (submits.length > 1) inputs.forEach((input) => input.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault()));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const typed = Object.fromEntries(blanks.map((blank, number) => [blank.id, inputs[number].value.trim()]));
    submit(typed, Math.max(0, submits.indexOf(/** @type {HTMLButtonElement} */ (event.submitter))));
  });
  return form;
}
