// Runs a checklist, one step at a time, from the items that the page already holds.

class ChecklistRunner {
  /** @param {HTMLElement} section */
  constructor(section) {
    this.section = section;
    /** @type {Procedure} */
    this.procedure = procedureOf(section);
    /** The items of this checklist, then of each that it can lead to. @type {ParentNode[]} */
    this.lists = [section, ...[...section.querySelectorAll("template")].map((it) => it.content)];
    this.view = element("div", { class: "runner" });
    this.saved = true;
    /** @type {Run | undefined} */
    this.run = undefined;
    section.querySelector(".all-items")?.before(this.view);
    // Another tab may be working the same run.
    addEventListener("storage", () => this.saved && this.resume());
    this.resume();
  }

  /** An amendment may regroup a page's checklists. A run goes to the one for its edition, or else to its plant's last. */
  stored() {
    const { id, rulebook } = this.procedure;
    const { runs, unreadable } = savedRuns(id.split("#")[0]);
    const sections = [...document.querySelectorAll(".edition")];
    const revisions = sections.map((it) => procedureOf(it).revision);
    /** @param {Run} run */
    const home = (run) => {
      const fitting = sections.filter((it) => belongs(run, rulebook, [it.id.split("--")[0]], revisions));
      return fitting.find((it) => it.contains(document.getElementById(run.checklist.split("#")[1]))) ?? fitting.at(-1);
    };
    return { runs: runs.filter((run) => home(run) === this.section), others: runs.filter((run) => !home(run)), unreadable };
  }

  resume() {
    this.run = this.stored().runs.findLast((run) => run.status === "open");
    this.draw();
  }

  begin() {
    const { id, revision, title, plant, editions } = this.procedure;
    const started = new Date().toISOString();
    this.run = { format: RUN_FORMAT, checklist: id, revision, title, plant, editions, started, status: "open", entries: [] };
    this.save(this.run);
  }

  /** @param {Run} run */
  save(run) {
    this.saved = saveRun(Object.assign(run, { rulebook: this.procedure.rulebook, site: siteAddress() }));
    this.redraw();
  }

  redraw() {
    this.draw();
    /** @type {HTMLElement | null} */
    const current = this.view.querySelector(".current, .ending");
    current?.focus({ preventScroll: true });
    current?.scrollIntoView({ block: "center" });
  }

  /** Nothing if the run was made with another revision. @param {Run} run @param {RunEntry[]} entries */
  progress(run, entries = standing(run)) {
    try {
      return run.revision === this.procedure.revision ? new Progress(this.procedure, entries) : undefined;
    } catch {
      return undefined; // a damaged record: it can still be read, exported and closed
    }
  }

  /** @param {Run} run @param {RunEntry["kind"]} kind @param {string} text @param {Partial<RunEntry>} more */
  write(run, kind, text, note = "", more = {}) {
    const at = this.progress(run, standing(run).slice(0, kind === "undone" ? -1 : undefined));
    const step = at?.frame.step ?? (standing(run).at(-1)?.to || 1);
    const role = at && at.choice === undefined ? at.version.role : "";
    const where = at && this.procedure.terse ? { procedure: at.checklist.title, phase: at.item.phase, ...more } : {};
    run.entries.push({ time: new Date().toISOString(), step, kind, role, text, note, to: more.to ?? 0, ...where });
    this.save(run);
  }

  draw() {
    const { run } = this;
    const { runs, others, unreadable } = this.stored();
    this.section.classList.toggle("running", Boolean(run));
    fill(
      this.view,
      !this.saved && element("p", { class: "notice alarm", role: "alert" }, WORDS.storage_failed),
      ...unreadable.map((text) => element("p", { class: "notice" }, `${WORDS.unreadable_run} `, button(WORDS.export, () => download("run.json", text)))),
      run && run.rulebook === undefined && element("p", { class: "notice" }, WORDS.unsigned_run),
      ...(run ? this.underWay(run) : [element("p", { class: "tools" }, button(WORDS.start, () => this.begin(), "primary"), button(WORDS.print, () => print()))]),
      listOfRuns(WORDS.earlier_runs, runs.filter((it) => it.started !== run?.started)),
      listOfRuns(WORDS.other_runs, others),
    );
  }

  /** @param {Run} run */
  underWay(run) {
    const last = standing(run).at(-1);
    const tools = [...exportButtons(run), button(WORDS.print, () => print()), button(WORDS.whole_checklist, () => this.section.classList.toggle("whole"))];
    if (run.status !== "open") {
      const ending = element("div", { class: "ending", tabindex: "-1" }, runStatus(run));
      return [runRecord(run), ending, element("p", { class: "tools" }, button(WORDS.start_again, () => this.begin(), "primary"), ...tools)];
    }
    const at = this.progress(run);
    if (!at) {
      const warning = element("p", { class: "notice alarm", role: "alert" }, WORDS.changed_since);
      return [warning, runRecord(run), this.closing(run, [`${WORDS.step_open} ${last?.to || 1}`]), element("p", { class: "tools" }, ...tools)];
    }
    const open = [...at.brokenSeals().map((seal) => `${WORDS.seal_broken} ${seal}`), ...at.outstanding()];
    const card = at.choice === undefined ? this.stepCard(run, at, open) : this.choiceCard(run, at, at.choice);
    const stop = button(WORDS.abandon, () => this.replaceControls(card, this.closing(run, [`${WORDS.step_open} ${at.frame.step}`, ...open])));
    const undo = last && button(WORDS.undo, () => this.write(run, "undone", last.text));
    const where = [at.frame.checklist > 0 && at.checklist.title, at.item.phase].filter(Boolean).join(" › ");
    const owed = at.item.kind !== "end" && element("ul", { class: "outstanding" }, ...open.map((it) => element("li", {}, it)));
    return [runStatus(run), runRecord(run), where && element("p", { class: "phase" }, where), card, owed, element("p", { class: "tools" }, undo, stop, ...tools)];
  }

  /** @param {Element} card @param {HTMLElement} form */
  replaceControls(card, form) {
    form.querySelector(".tools")?.append(button(WORDS.cancel, () => this.redraw()));
    card.querySelector(".controls")?.replaceChildren(form);
    form.querySelector("input")?.focus();
  }

  /** @param {Run} run @param {Progress} at @param {number} choice */
  choiceCard(run, at, choice) {
    const { name, values } = at.checklist.choices[choice];
    const options = at.values(choice).map((value) =>
      button(values[value], () => this.write(run, "answered", `${name}: ${values[value]}`, "", { to: at.frame.step, choice: [choice, value] }), "option"),
    );
    const body = element("div", { class: "body" }, element("p", { class: "action" }, `${name}?`), element("div", { class: "controls" }, ...options));
    return element("div", { class: "item current ask", tabindex: "-1", "aria-current": "step" }, body);
  }

  /** @param {Run} run @param {Progress} at @param {string[]} open */
  stepCard(run, at, open) {
    const { item, version } = at;
    const { card, controls, answers } = itemCard(this.lists, at);
    if (item.kind === "end") {
      const overridden = standing(run).some((entry) => entry.kind === "overridden");
      const finish = () => this.write(Object.assign(run, { status: overridden ? "overridden" : "complete" }), "closed", version.text);
      controls.append(open.length ? this.closing(run, open) : button(WORDS.finish, finish, "primary"));
      return card;
    }
    /** @param {RunEntry["kind"]} kind @param {Way} way @param {string} note */
    const go = (kind, way, note) => this.write(run, kind, [version.text, way.text].filter(Boolean).join(" → "), note, { to: way.to, way: way.index });
    const asks = Boolean(version.ways[0].text);
    const submits = version.ways.map((way) => (asks ? element("button", { class: "button option" }, answers[way.index]) : element("button", { class: "button primary" }, WORDS.done)));
    const form = typedForm(version.form?.blanks ?? [], submits, (typed, picked) =>
      go(item.kind === "ask" ? "answered" : "done", version.ways[picked], version.form ? filledIn(version.form.text, typed) : ""),
    );
    const wayOut = `${WORDS.something_else}: ${this.section.querySelector(".way-out .action")?.textContent}`;
    const reason = [{ id: "reason", name: WORDS.override_about, optional: false }];
    const override = () => typedForm(reason, [element("button", { class: "button primary" }, WORDS.override)], (typed) => go("overridden", version.ways[0], typed.reason));
    form.querySelector(".tools")?.append(
      button(WORDS.something_else, () => this.replaceControls(card, this.closing(run, [wayOut, ...open], WORDS.what_was_seen))),
      asks ? "" : button(WORDS.override, () => this.replaceControls(card, override())),
    );
    controls.append(form);
    return card;
  }

  /** @param {Run} run @param {string[]} open */
  closing(run, open, question = WORDS.close_reason) {
    const form = typedForm([{ id: "reason", name: question, optional: false }], [element("button", { class: "button primary" }, WORDS.close_anyway)], (typed) =>
      this.write(Object.assign(run, { status: "incomplete" }), "closed", open.join("; "), typed.reason),
    );
    form.prepend(element("ul", { class: "outstanding" }, ...open.map((it) => element("li", {}, it))));
    return form;
  }
}

/** @param {Element} section @returns {Procedure} */
function procedureOf(section) {
  return JSON.parse(section.querySelector("script")?.textContent ?? "");
}
