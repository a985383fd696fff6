// Runs a checklist, one step at a time, from the items that the page already holds.

/** Longer than a double tap. */
const DEAF_FOR = 500;
/** More would hide the page behind them on a phone. */
const MOST_WAYS_TO_START = 4;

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
    /** What stands in place of the step's own buttons. @type {Aside | undefined} */
    this.aside = undefined;
    section.querySelector(".all-items")?.before(this.view);
    // Another tab may be working the same run.
    addEventListener("storage", ({ key }) => this.saved && (this.run ? key === runKey(this.run) : key?.startsWith(RUN_PREFIX)) && this.follow());
    addEventListener("pageshow", ({ persisted }) => persisted && this.saved && this.follow());
    const open = this.stored().runs.filter((run) => run.status === "open");
    this.take(open.find((run) => run.started === history.state?.run) ?? open.at(-1));
    this.draw();
  }

  /** An amendment may regroup a page's checklists. A run goes to the one for its edition, or else to its plant's last. */
  stored() {
    const { runs, unreadable } = savedRuns(this.procedure.id.split("#")[0]);
    const sections = [...document.querySelectorAll(".edition")];
    /** @param {Run} run */
    const home = (run) => {
      const fitting = sections.filter((it) => belongs(run, [it.id.split("--")[0]]));
      return fitting.find((it) => it.contains(document.getElementById(run.checklist.split("#")[1]))) ?? fitting.at(-1);
    };
    return { runs: runs.filter((run) => home(run) === this.section), others: runs.filter((run) => !home(run)), unreadable };
  }

  /** The tab keeps to this run through a reload, whatever others are started. @param {Run | undefined} run */
  take(run) {
    this.run = run;
    this.aside = run?.aside;
    if (run) history.replaceState({ run: run.started }, "");
  }

  follow() {
    const { runs } = this.stored();
    this.take(runs.find((run) => run.started === this.run?.started) ?? runs.findLast((run) => run.status === "open"));
    this.draw();
    this.hold();
  }

  begin() {
    const { id, revision, title, plant, editions, edition } = this.procedure;
    const about = { checklist: id, revision, title, plant, editions, edition, issue: SITE.issue, who: remembered("who") };
    /** @type {Run} */
    const run = { format: RUN_FORMAT, ...about, started: new Date().toISOString(), zone: Intl.DateTimeFormat().resolvedOptions().timeZone, status: "open", entries: [] };
    this.take(run);
    this.save(run);
    this.redraw();
    return run;
  }

  /** A choice that the first step needs also starts the run, which saves a tap. */
  waysToStart() {
    const at = new Progress(this.procedure, []);
    const { choice } = at;
    if (choice === undefined || at.values(choice).length > MOST_WAYS_TO_START) return [button(WORDS.start, () => this.begin(), "primary")];
    const { name, values } = at.checklist.choices[choice];
    const options = at.values(choice).map((value) => button(capital(values[value]), () => this.choose(this.begin(), at, choice, value), "primary"));
    return [element("b", {}, `${WORDS.start}. ${capital(name)}?`), ...options];
  }

  /** @param {Run} run @param {Progress} at @param {number} choice @param {number} value */
  choose(run, at, choice, value) {
    const { name, values } = at.checklist.choices[choice];
    this.write(run, "answered", `${name}: ${values[value]}`, "", { to: at.frame.step, choice: [choice, value] });
  }

  /** @param {Run} run */
  save(run) {
    const was = this.saved;
    this.saved = saveRun(Object.assign(run, { rulebook: SITE.rulebook, site: siteAddress(), aside: this.aside }));
    if (was && !this.saved) this.view.prepend(storageFailed());
    dispatchEvent(new Event("bivio-saved"));
  }

  redraw() {
    this.draw();
    this.hold();
    this.show();
  }

  /** The second tap of a double tap must not land on what the first has brought up. */
  hold() {
    const buttons = [...this.view.querySelectorAll("button")];
    for (const it of buttons) it.disabled = true;
    setTimeout(() => buttons.forEach((it) => (it.disabled = false)), DEAF_FOR);
  }

  /** Every step comes up in the same place, at the top of the screen. */
  show() {
    /** @type {HTMLElement | null} */
    const current = this.view.querySelector(".current, .ending");
    current?.focus({ preventScroll: true });
    this.view.scrollIntoView({ block: "start" });
    if (this.aside) current?.querySelector("input")?.focus();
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
    const where = at && this.procedure.terse ? { procedure: at.checklist.title, phase: at.item.phase } : {};
    run.entries.push({ time: new Date().toISOString(), step, kind, role, text, note, to: 0, ...where, ...more, who: run.who });
    this.aside = undefined;
    this.save(run);
    this.redraw();
  }

  draw() {
    const { run } = this;
    const { runs, others, unreadable } = this.stored();
    this.section.classList.toggle("running", Boolean(run));
    const begin = [element("p", { class: "tools begin" }, ...this.waysToStart(), button(WORDS.print, () => print())), this.name()];
    fill(
      this.view,
      !this.saved && storageFailed(),
      ...unreadableRuns(unreadable),
      run && run.rulebook === undefined && element("p", { class: "notice" }, WORDS.unsigned_run),
      ...(run ? this.underWay(run) : begin),
      listOfRuns(WORDS.earlier_runs, runs.filter((it) => it.started !== run?.started), (it) => it.status === "open" && button(WORDS.resume, () => this.resume(it))),
      listOfRuns(WORDS.other_runs, others),
    );
  }

  /** @param {Run} run */
  resume(run) {
    this.take(run);
    this.redraw();
  }

  /** Typed once, and remembered. Whoever takes over types theirs, and later entries bear it. @param {Run} [run] */
  name(run) {
    return nameField(run ? (run.who ?? "") : remembered("who"), (who) => {
      remember("who", who);
      if (!run) return;
      this.save(Object.assign(run, { who }));
      this.view.querySelector(".sheet")?.replaceWith(runSheet(run));
    });
  }

  /** @param {Run} run */
  underWay(run) {
    const tools = element("p", { class: "tools" }, ...runButtons([run]), button(WORDS.whole_checklist, () => this.section.classList.toggle("whole")));
    if (run.status !== "open") {
      const ending = element("div", { class: "ending", tabindex: "-1" }, runStatus(run));
      const again = element("p", { class: "tools" }, button(WORDS.start_again, () => this.begin(), "primary"));
      return [ending, again, !namesOf(run) && this.name(run), runSheet(run), tools];
    }
    const last = standing(run).at(-1);
    const at = this.progress(run);
    if (!at) {
      const warning = element("p", { class: "notice alarm", role: "alert" }, WORDS.changed_since);
      return [warning, this.closing(run, [`${WORDS.step_open} ${last?.to || 1}`]), runSheet(run), tools];
    }
    const open = [...at.brokenSeals().map((seal) => `${WORDS.seal_broken} ${seal}`), ...at.outstanding()];
    const card = at.choice === undefined ? this.stepCard(run, at, open) : this.choiceCard(run, at, at.choice);
    if (this.aside) card.querySelector(".controls")?.replaceChildren(this.asideForm(run, at, open, this.aside));
    const undo = last && button(WORDS.undo, () => this.write(run, "undone", last.text));
    const moves = element("p", { class: "tools" }, undo, button(WORDS.abandon, () => this.turnTo(run, { kind: "stop" })));
    const doubts = standing(run).flatMap((it) => (it.kind === "overridden" ? [`${WORDS.rests_on_override} ${it.text} (${it.note})`] : []));
    const owed = element("ul", { class: "outstanding" }, ...[...(at.item.kind === "end" ? [] : open), ...doubts].map((it) => element("li", {}, it)));
    const done = standing(run).filter((it) => !it.choice).length;
    return [element("div", { class: "step screen-only" }, progressBar(at, done), card, owed), moves, this.name(run), runSheet(run), tools];
  }

  /** @param {Run} run @param {Aside} [aside] */
  turnTo(run, aside) {
    this.aside = aside;
    this.save(run);
    this.redraw();
  }

  /** What has been typed into one form, and not yet entered. @param {Run} run @param {string} form */
  draft(run, form) {
    const key = `${standing(run).length} ${form}`;
    const undone = run.entries.findLast((it) => it.typed && it.text.split(" → ")[0] === form && !standing(run).includes(it));
    return {
      typed: run.drafts?.[key] ?? undone?.typed,
      carried: Object.assign({}, ...standing(run).map((it) => it.typed)),
      keep: (/** @type {Typed} */ typed) => this.save(Object.assign(run, { drafts: { ...run.drafts, [key]: typed } })),
      drop: () => delete run.drafts?.[key],
    };
  }

  /** @param {Run} run @param {Progress} at @param {number} choice */
  choiceCard(run, at, choice) {
    const { name, values } = at.checklist.choices[choice];
    const options = at.values(choice).map((value) => button(capital(values[value]), () => this.choose(run, at, choice, value), "option"));
    const body = element("div", { class: "body" }, element("p", { class: "action" }, `${name}?`), element("div", { class: "controls" }, ...options));
    return element("div", { class: "item current ask", tabindex: "-1", "aria-current": "step" }, body);
  }

  /** From the last thing done. A choice is not one, and comes before the step is shown. @param {Run} run @param {Progress} at */
  countdown(run, at) {
    return new Countdown(standing(run).findLast((it) => !it.choice)?.time ?? run.started, at.version.seconds);
  }

  /** @param {Run} run @param {Progress} at @param {RunEntry["kind"]} kind @param {Way} way @param {string} note @param {Typed} [typed] */
  go(run, at, kind, way, note, typed) {
    this.write(run, kind, [at.version.text, way.text].filter(Boolean).join(" → "), note, { to: way.to, way: way.index, typed });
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
    const countdown = version.seconds ? this.countdown(run, at) : undefined;
    if (countdown) card.querySelector(".action")?.after(countdown.view);
    const { form: wording } = version;
    const asks = Boolean(version.ways[0].text);
    const submits = version.ways.map((way) => (asks ? element("button", { class: "button option" }, answers[way.index]) : element("button", { class: "button primary" }, WORDS.done)));
    const draft = this.draft(run, version.text);
    const shown = element("p", { class: "form read-back" });
    /** @param {Typed} typed @param {number} picked */
    const submit = (typed, picked) => {
      if (item.kind === "timer" && countdown?.left) return this.turnTo(run, { kind: "override", way: picked });
      draft.drop();
      const note = wording ? filledIn(wording.text, typed) : (countdown?.note ?? "");
      this.go(run, at, item.kind === "ask" ? "answered" : "done", version.ways[picked], note, wording ? typed : undefined);
    };
    const form = typedForm(wording?.blanks ?? [], submits, draft, submit, (typed) => wording && fill(shown, ...readBack(wording, typed)));
    if (wording && !this.aside) {
      card.querySelector(".form")?.remove();
      form.querySelector(".tools")?.before(shown);
    }
    const other = button(WORDS.something_else, () => this.turnTo(run, { kind: "other" }));
    controls.append(form, element("p", { class: "tools" }, other, !asks && button(WORDS.override, () => this.turnTo(run, { kind: "override", way: 0 }))));
    return card;
  }

  /** @param {Run} run @param {Progress} at @param {string[]} open @param {Aside} aside */
  asideForm(run, at, open, aside) {
    const wayOut = `${WORDS.something_else}: ${this.section.querySelector(".way-out .action")?.textContent}`;
    const form =
      aside.kind === "override"
        ? this.overriding(run, at, at.version.ways[aside.way ?? 0])
        : aside.kind === "other"
          ? this.closing(run, [wayOut, ...open], WORDS.what_was_seen)
          : this.closing(run, [`${WORDS.step_open} ${at.frame.step}`, ...open]);
    form.querySelector(".tools")?.append(button(WORDS.cancel, () => this.turnTo(run)));
    return form;
  }

  /** Later steps take this one to have gone right, so one that went wrong is led to the way out. @param {Run} run @param {Progress} at @param {Way} way */
  overriding(run, at, way) {
    const countdown = at.item.kind === "timer" ? this.countdown(run, at) : undefined;
    const draft = this.draft(run, "reason");
    const reason = [{ id: "reason", name: countdown?.left ? WORDS.early_about : WORDS.override_about, optional: false }];
    const form = typedForm(reason, [element("button", { class: "button primary" }, WORDS.override)], draft, (typed) => {
      draft.drop();
      this.go(run, at, "overridden", way, [typed.reason, countdown?.note].filter(Boolean).join(" · "));
    });
    const wrong = button(WORDS.went_wrong, () => this.turnTo(run, { kind: "other" }));
    if (!countdown?.left) form.prepend(element("p", { class: "notice" }, WORDS.override_warning), element("p", { class: "tools-before" }, wrong));
    return form;
  }

  /** @param {Run} run @param {string[]} open */
  closing(run, open, question = WORDS.close_reason) {
    const draft = this.draft(run, "reason");
    const form = typedForm([{ id: "reason", name: question, optional: false }], [element("button", { class: "button primary" }, WORDS.close_anyway)], draft, (typed) => {
      draft.drop();
      this.write(Object.assign(run, { status: "incomplete" }), "closed", open.join("; "), typed.reason);
    });
    form.prepend(element("ul", { class: "outstanding" }, ...open.map((it) => element("li", {}, it))));
    return form;
  }
}

function storageFailed() {
  return element("p", { class: "notice alarm", role: "alert" }, WORDS.storage_failed);
}

/** @param {Element} section @returns {Procedure} */
function procedureOf(section) {
  return JSON.parse(section.querySelector("script")?.textContent ?? "");
}
