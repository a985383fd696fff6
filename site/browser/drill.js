// One run of a checklist with its fault hidden. The trainee must find each move on the panel.

class Drill {
  /** @param {Panel} panel @param {DrillCase} drawnCase @param {DrillCase[]} pool the cases that it was drawn from */
  constructor(panel, drawnCase, pool) {
    const { id, title } = panel.plant.procedures[drawnCase.procedure];
    this.panel = panel;
    this.case = drawnCase;
    this.pool = pool;
    this.lines = drawnCase.lines.map((number) => panel.plant.lines[number]);
    this.at = 0;
    this.hinted = -1;
    /** What the trainee has done and seen. @type {Line[]} */
    this.known = [];
    /** @type {DrillResult} */
    this.result = { format: 1, procedure: id, title, role: panel.role, started: new Date().toISOString(), moves: 0, mistakes: 0, hints: 0, finished: false };
    this.phase = element("p", { class: "drill-phase" });
    this.sights = element("p", { class: "drill-sights", role: "status", tabindex: "0" });
    this.score = element("span", { class: "score" });
    this.steps = element("ol", { class: "scenario", tabindex: "0", "aria-label": WORDS.drill_so_far });
    this.moves = element("div", { class: "moves" }, button(WORDS.drill_wait, () => this.attempt([]), "primary"), button(WORDS.drill_hint, () => this.hint()), button(WORDS.drill_stop, () => panel.chooseDrill()), this.score);
    fill(panel.task, element("h2", { tabindex: "-1" }, title, ...drawnCase.choices.map((it) => element("span", { class: "chosen" }, it))), this.phase, this.sights, this.moves);
    fill(panel.log, element("details", { open: "" }, element("summary", {}, WORDS.drill_so_far), this.steps));
  }

  /** @returns {Line | undefined} */
  get next() {
    return this.lines[this.at];
  }

  /** The next step's action, unless it falls to time, a train or a colleague. */
  get due() {
    const [kind, number] = this.next?.events[0] ?? [];
    const role = kind === "do" && number !== undefined && this.panel.plant.actions[number].role;
    return role && (!this.result.role || role === this.result.role) ? number : undefined;
  }

  /** @param {Line} line */
  isSecret(line) {
    return line.events.some(([kind, number]) => kind === "do" && this.panel.plant.actions[number].hidden);
  }

  /** @param {Line} line */
  note(line) {
    this.known.push(line);
    this.steps.append(lineItem(this.known, this.known.length - 1));
    this.steps.scrollTop = this.steps.scrollHeight;
  }

  /** Runs on to the next step that is taken or waited for, and says what is seen on the way. */
  advance() {
    const { panel } = this;
    const from = this.known.length;
    for (let line = this.next; line && line.kind !== "when"; line = this.next) {
      for (const event of line.events) panel.state.take(event);
      if (!line.hidden && !this.isSecret(line)) this.note(line);
      this.at++;
    }
    const fresh = this.known.slice(from);
    const seen = fresh.filter((it) => it.kind === "then");
    const told = [...new Set((seen.length ? seen : fresh.slice(-2)).map((it) => it.says))];
    const last = this.known.findLast((it) => it.kind === "when");
    fill(this.sights, told.length ? element("b", {}, `${WORDS.you_see}: `) : last ? `✓ ${last.says}` : WORDS.drill_first, told.join(". "));
    const { procedure = this.case.procedure, phase = "" } = this.next ?? {};
    fill(this.phase, [procedure !== this.case.procedure && panel.plant.procedures[procedure].title, phase].filter(Boolean).join(" › "));
    panel.desks.pointOut();
    panel.show();
    if (!this.next) this.finish();
    this.tally();
  }

  finish() {
    const { panel } = this;
    this.result.finished = true;
    const secrets = this.lines.filter((it) => this.isSecret(it)).map((it) => it.says);
    fill(this.phase, element("b", { class: "finished" }, `✓ ${WORDS.drill_done}`), this.case.ending && `: ${this.case.ending}`);
    fill(this.sights, secrets.length > 0 && element("b", {}, `${WORDS.drill_hidden}: `), secrets.join(". "));
    const again = button(WORDS.drill_again, () => panel.beginDrill(this.pool, this.case), "primary");
    fill(this.moves, again, button(WORDS.drill_list, () => panel.chooseDrill()), this.score);
    // Not on the button: a second press of Enter would begin another before the result was read.
    this.sights.focus({ preventScroll: true });
  }

  /** Kept from the first move, so that leaving a bad run does not wipe it. */
  tally() {
    const { result } = this;
    const kept = !(result.moves + result.mistakes + result.hints) || saveDrillResult(this.panel.plant, result);
    fill(this.score, ...scoreOf(result).map((it) => element("span", {}, `${it} `)));
    if (!kept) this.panel.answer.append(element("div", { class: "refusal" }, WORDS.drill_unsaved));
  }

  hint() {
    if (this.hinted !== this.at) this.result.hints++;
    this.hinted = this.at;
    this.panel.inspect([]);
    this.panel.tell(element("p", {}, element("b", {}, `${this.due === undefined ? WORDS.drill_wait : WORDS.drill_hint}: `), this.next?.says));
    this.panel.desks.pointOut(this.due);
    this.tally();
  }

  /** @param {number[]} actions those of the control that was worked; none for waiting */
  attempt(actions) {
    const { panel, next, due } = this;
    if (!next) return;
    if (due === undefined ? !actions.length : actions.includes(due)) {
      panel.take(next.events, this.isSecret(next) ? "" : next.says, next.blanks);
      this.note(next);
      this.result.moves++;
      this.at++;
      this.advance();
      return;
    }
    // Tried on a copy, so that the move can be explained without spoiling the drill.
    const copy = new Interlocking(panel.plant, panel.state);
    const outcome = actions.length ? copy.take(["do", panel.fittest(actions)]) : noOutcome();
    this.result.mistakes++;
    panel.tell(element("p", {}, element("b", {}, `✕ ${WORDS.drill_wrong}`)), ...toldOutcome(copy, outcome, false));
    this.tally();
  }
}
