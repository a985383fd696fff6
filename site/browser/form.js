// What staff type during a run. Every keystroke is handed over to be kept.

/**
 * @param {FormBlank[]} blanks @param {HTMLButtonElement[]} submits
 * @param {Draft} draft
 * @param {(typed: Typed, picked: number) => void} submit
 * @param {(typed: Typed) => void} [show]
 */
function typedForm(blanks, submits, draft, submit, show) {
  const inputs = blanks.map((blank) => element("input", { type: "text", autocomplete: "off", ...(blank.optional ? {} : { required: "", pattern: ".*\\S.*" }) }));
  const fields = blanks.map((blank, number) => element("label", {}, capital(blank.name), inputs[number]));
  const form = element("form", {}, ...fields, element("p", { class: "tools" }, ...submits));
  const typed = () => Object.fromEntries(blanks.map((blank, number) => [blank.id, inputs[number].value.trim()]));
  blanks.forEach((blank, number) => (inputs[number].value = draft.typed?.[blank.id] ?? (blank.starts === "carried" ? draft.carried[blank.id] : "") ?? ""));

  // The time follows the clock until staff turn to the form: from then on they may be reading it out.
  let taken = Boolean(draft.typed);
  form.addEventListener("focusin", () => (taken = true));
  const clocks = inputs.filter((_, number) => blanks[number].starts === "now");
  const tick = () => {
    const now = new Date().toTimeString().slice(0, 5);
    if (taken || clocks.every((input) => input.value === now)) return;
    for (const input of clocks) input.value = now;
    show?.(typed());
  };
  if (clocks.length) whileShown(form, tick);
  show?.(typed());

  form.addEventListener("input", () => {
    taken = true;
    draft.keep(typed());
    show?.(typed());
  });
  // Enter in a field would otherwise pick the first answer, unseen.
  if (submits.length > 1) inputs.forEach((input) => input.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault()));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit(typed(), Math.max(0, submits.indexOf(/** @type {HTMLButtonElement} */ (event.submitter))));
  });
  return form;
}

/** The finished wording, with the name of each blank that is still empty. @param {Form} form @param {Typed} typed */
function readBack(form, typed) {
  const named = Object.fromEntries(form.blanks.map(({ id, name, optional }) => [id, typed[id] || (optional ? "" : `[${name}]`)]));
  return [element("span", { class: "label" }, `${form.name} · ${WORDS.read_back}`), filledIn(form.text, named)];
}

/** @param {string} name @param {(name: string) => void} change */
function nameField(name, change) {
  const input = element("input", { type: "text", autocomplete: "name" });
  input.value = name;
  input.addEventListener("input", () => change(input.value.trim()));
  return element("label", { class: "who screen-only" }, WORDS.your_name, input);
}
