// Runs a checklist, one step at a time, from the items that the page already shows.

class ChecklistRunner {
  /** @param {HTMLElement} sheet */
  constructor(sheet) {
    this.sheet = sheet;
    /** @type {Checklist} */
    this.checklist = JSON.parse(sheet.querySelector("script")?.textContent ?? "");
    this.items = [...sheet.querySelectorAll(".checklist > .item")];
    this.view = element("div", { class: "runner" });
    this.saved = true;
    /** @type {Run | undefined} */
    this.run = undefined;
    sheet.querySelector(".checklist")?.before(this.view);
    // Another tab may be working the same run.
    addEventListener("storage", () => this.saved && this.resume());
    this.resume();
  }

  /** An amendment may regroup a page's checklists. A run goes to the one for its edition, or else to the last. */
  stored() {
    const { runs, unreadable } = savedRuns(this.checklist.id.split("#")[0]);
    const last = [...document.querySelectorAll(".sheet")].at(-1);
    const home = (/** @type {Run} */ run) => document.getElementById(run.checklist.split("#")[1])?.closest(".sheet") ?? last;
    return { runs: runs.filter((run) => home(run) === this.sheet), unreadable };
  }

  resume() {
    this.run = this.stored().runs.findLast((run) => run.status === "open");
    this.draw();
  }

  begin() {
    const { id, revision, title, plant, editions } = this.checklist;
    const started = new Date().toISOString();
    this.run = { format: RUN_FORMAT, checklist: id, revision, title, plant, editions, started, status: "open", entries: [] };
    this.save(this.run);
  }

  /** @param {Run} run */
  save(run) {
    this.saved = saveRun(run);
    this.draw();
    /** @type {HTMLElement | null} */
    const current = this.view.querySelector(".current, .ending");
    current?.focus({ preventScroll: true });
    current?.scrollIntoView({ block: "center" });
  }

  /** @param {Run} run @param {RunEntry["kind"]} kind @param {number} step @param {string} text */
  write(run, kind, step, text, note = "", to = 0) {
    const role = run.revision === this.checklist.revision ? this.checklist.items[step - 1].role : "";
    run.entries.push({ time: new Date().toISOString(), step, kind, role, text, note, to });
    this.save(run);
  }

  /** An override may have broken a seal, but cannot be trusted to have renewed one. @param {Run} run */
  brokenSeals(run) {
    const broken = new Set(this.checklist.brokenSeals);
    for (const entry of standing(run)) {
      for (const [seal, breaks] of Object.entries(this.checklist.items[entry.step - 1].seals)) {
        if (breaks) broken.add(seal);
        else if (entry.kind === "done") broken.delete(seal);
      }
    }
    return [...broken].map((seal) => `${WORDS.seal_broken} ${seal}`);
  }

  draw() {
    const { run } = this;
    const { runs, unreadable } = this.stored();
    const earlier = runs.filter((it) => it.started !== run?.started).reverse();
    this.sheet.classList.toggle("running", Boolean(run));
    fill(
      this.view,
      !this.saved && element("p", { class: "notice alarm", role: "alert" }, WORDS.storage_failed),
      ...unreadable.map((text) => element("p", { class: "notice" }, `${WORDS.unreadable_run} `, button(WORDS.export, () => download("run.json", text)))),
      ...(run ? this.underWay(run) : [element("p", { class: "tools" }, button(WORDS.start, () => this.begin(), "primary"), button(WORDS.print, () => print()))]),
      earlier.length > 0 && element("details", { class: "reasons screen-only" }, element("summary", {}, `${WORDS.earlier_runs} (${earlier.length})`),
        ...earlier.flatMap((it) => [this.status(it), runRecord(it), element("p", { class: "tools" }, ...exportButtons(it))])),
    );
  }

  /** @param {Run} run */
  status(run) {
    return element("p", { class: `status ${run.status}` }, element("b", {}, WORDS[`status_${run.status}`]), ` · ${localTime(run.started, true)}`);
  }

  /** @param {Run} run */
  underWay(run) {
    const last = standing(run).at(-1);
    const step = last?.to || 1;
    const tools = [...exportButtons(run), button(WORDS.print, () => print()), button(WORDS.whole_checklist, () => this.sheet.classList.toggle("whole"))];
    if (run.status !== "open") {
      const ending = element("div", { class: "ending", tabindex: "-1" }, this.status(run));
      return [runRecord(run), ending, element("p", { class: "tools" }, button(WORDS.start_again, () => this.begin(), "primary"), ...tools)];
    }
    if (run.revision !== this.checklist.revision) {
      const warning = element("p", { class: "notice alarm", role: "alert" }, WORDS.changed_since);
      return [warning, runRecord(run), this.closing(run, step, [`${WORDS.step_open} ${step}`]), element("p", { class: "tools" }, ...tools)];
    }
    const seals = this.brokenSeals(run);
    const card = this.card(run, step, seals);
    const stop = button(WORDS.abandon, () => this.replaceControls(card, this.closing(run, step, [`${WORDS.step_open} ${step}`, ...seals])));
    const undo = last && button(WORDS.undo, () => this.write(run, "undone", last.step, last.text));
    const open = element("ul", { class: "outstanding" }, ...seals.map((seal) => element("li", {}, seal)));
    return [this.status(run), runRecord(run), card, open, element("p", { class: "tools" }, undo, stop, ...tools)];
  }

  /** @param {Element} card @param {HTMLElement} form */
  replaceControls(card, form) {
    form.querySelector(".tools")?.append(button(WORDS.cancel, () => this.run && this.save(this.run)));
    card.querySelector(".controls")?.replaceChildren(form);
    form.querySelector("input")?.focus();
  }

  /** @param {Run} run @param {number} step @param {string[]} seals */
  card(run, step, seals) {
    const item = this.checklist.items[step - 1];
    const card = element("div", { class: `item current ${item.kind}`, tabindex: "-1", "aria-current": "step" }, ...[...this.items[step - 1].children].map((it) => it.cloneNode(true)));
    const controls = element("div", { class: "controls" });
    (card.querySelector(".body > .reasons") ?? card.querySelector(".body")?.appendChild(element("span", {})))?.before(controls);
    card.querySelectorAll(".options a").forEach((link, number) => {
      const { text, to } = item.options[number];
      link.querySelectorAll("abbr").forEach((it) => it.replaceWith(it.textContent ?? ""));
      link.replaceWith(button(link.children[0], () => this.write(run, "answered", step, text, "", to), "option"));
    });
    if (item.kind === "end") {
      const open = [...seals, ...item.outstanding];
      const overridden = standing(run).some((entry) => entry.kind === "overridden");
      const finish = () => this.write(Object.assign(run, { status: overridden ? "overridden" : "complete" }), "closed", step, item.text);
      controls.append(open.length ? this.closing(run, step, open) : button(WORDS.finish, finish, "primary"));
    } else if (item.kind !== "ask") {
      const done = typedForm(item.form?.blanks ?? [], WORDS.done, (typed) => this.write(run, "done", step, item.text, item.form ? filledIn(item.form.text, typed) : "", step + 1));
      const reason = [{ id: "reason", name: WORDS.override_about, optional: false }];
      const override = () => this.replaceControls(card, typedForm(reason, WORDS.override, (typed) => this.write(run, "overridden", step, item.text, typed.reason, step + 1)));
      done.querySelector(".tools")?.append(button(WORDS.override, override));
      controls.append(done);
    }
    return card;
  }

  /** @param {Run} run @param {number} step @param {string[]} open */
  closing(run, step, open) {
    const form = typedForm([{ id: "reason", name: WORDS.close_reason, optional: false }], WORDS.close_anyway, (typed) =>
      this.write(Object.assign(run, { status: "incomplete" }), "closed", step, open.join("; "), typed.reason),
    );
    form.prepend(element("ul", { class: "outstanding" }, ...open.map((it) => element("li", {}, it))));
    return form;
  }
}

/**
 * @param {{id: string, name: string, optional: boolean}[]} blanks @param {string} label
 * @param {(typed: Record<string, string>) => void} submit
 */
function typedForm(blanks, label, submit) {
  const inputs = blanks.map((blank) => element("input", { type: "text", autocomplete: "off", ...(blank.optional ? {} : { required: "", pattern: ".*\\S.*" }) }));
  const fields = blanks.map((blank, number) => element("label", {}, capital(blank.name), inputs[number]));
  const form = element("form", {}, ...fields, element("p", { class: "tools" }, element("button", { class: "button primary" }, label)));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit(Object.fromEntries(blanks.map((blank, number) => [blank.id, inputs[number].value.trim()])));
  });
  return form;
}
