// A scenario with its Given steps hidden. The trainee must find each When on the panel.

class Drill {
  /** @param {Panel} panel @param {Scenario} scenario */
  constructor(panel, scenario) {
    this.panel = panel;
    this.scenario = scenario;
    this.at = 0;
    this.errors = 0;
    this.phase = "";
    this.steps = element("ol", { class: "scenario" });
    this.score = element("p", { class: "score" });
    const hint = button(WORDS.drill_hint, () => fill(panel.answer, element("b", {}, this.next?.says ?? "")));
    const tools = element("p", { class: "tools" }, button(WORDS.drill_wait, () => this.attempt(["wait", 1]), "primary"), hint, button(WORDS.drill_new, () => panel.beginDrill()));
    fill(panel.task, element("p", { class: "label" }, WORDS.drill_task), element("p", {}, element("b", {}, scenario.procedure)), this.steps, this.score, tools);
  }

  /** @returns {Line | undefined} */
  get next() {
    return this.panel.plant.lines[this.scenario.lines[this.at]];
  }

  /** Applies what is hidden, and ticks what the panel itself can sense, up to the next action. */
  advance() {
    const { panel } = this;
    for (let line = this.next; line && line.kind !== "when"; line = this.next) {
      for (const event of line.events) panel.state.take(event);
      if (line.kind === "then" && !line.hidden) this.tick(line, line.term === undefined || panel.state.read(line.term) === line.value);
      this.at++;
    }
    panel.show();
    this.tally();
  }

  tally() {
    const ending = !this.next && element("b", { class: "finished" }, `${WORDS.drill_done}: ${this.scenario.title}. `);
    fill(this.score, ending, `${WORDS.drill_errors}: ${this.errors}`);
  }

  /** @param {Line} line */
  tick(line, sensed = true) {
    /** @type {Record<string, string>} */
    const opens = line.phase && line.phase !== this.phase ? { "data-phase": line.phase } : {};
    this.phase = line.phase || this.phase;
    this.steps.append(element("li", { class: `${line.kind} ${sensed ? "ticked" : "missed"}`, ...opens }, element("b", {}, WORDS[line.kind]), element("span", {}, line.says)));
  }

  /** @param {PlantEvent} event */
  attempt(event) {
    const { panel, next } = this;
    if (!next) return;
    const [kind, number] = next.events[0];
    const awaited = kind !== "do" || !panel.plant.actions[number].role;
    if (awaited ? event[0] === "wait" : event[0] === "do" && event[1] === number) {
      panel.take(next.events, next.says, next.blanks);
      this.tick(next);
      this.at++;
      this.advance();
      return;
    }
    // Tried on a copy, so that the move can be explained without spoiling the drill.
    const copy = new Interlocking(panel.plant, panel.state);
    const outcome = copy.take(event);
    this.errors++;
    fill(panel.answer, element("p", {}, element("b", {}, WORDS.drill_wrong)), ...toldOutcome(copy, outcome, false));
    this.tally();
  }
}
