// Where a run stands, worked out from its entries, as engine/bivio/cli/progress.py does.

class Progress {
  /** @param {Procedure} procedure @param {RunEntry[]} entries those that have not been undone */
  constructor(procedure, entries) {
    this.checklists = procedure.checklists;
    /** `possible` holds the combinations that fit the choices made so far. */
    this.first = { checklist: 0, step: this.checklists[0].start, possible: this.checklists[0].offered };
    this.frames = [this.first];
    /** @type {string[]} */
    this.owed = [];
    /** @type {Record<string, boolean>} */
    this.seals = {};
    /** Since the last entry, and so not yet shown. @type {{checklist: number, step: number, way?: number}[]} */
    this.passed = [];
    /** The one that must be made before the step can be shown. @type {number | undefined} */
    this.choice = undefined;
    this.settle();
    for (const entry of entries) this.take(entry);
  }

  get frame() {
    return this.frames[this.frames.length - 1];
  }

  get checklist() {
    return this.checklists[this.frame.checklist];
  }

  get item() {
    return this.checklist.items[this.frame.step - 1];
  }

  get version() {
    return /** @type {Version} */ (this.item.versions.find((it) => it.for.includes(this.frame.possible[0])));
  }

  /** @param {number} choice */
  values(choice) {
    return [...new Set(this.frame.possible.map((number) => this.checklist.combinations[number][choice]))].sort((a, b) => a - b);
  }

  brokenSeals() {
    const atStart = (this.checklists[0].brokenSeals[this.first.possible[0]] ?? []).map((name) => [name, true]);
    return Object.entries({ ...Object.fromEntries(atStart), ...this.seals }).flatMap(([name, broken]) => (broken ? [name] : []));
  }

  outstanding() {
    return [...new Set([...this.owed, ...(this.item.kind === "end" ? this.version.outstanding.map((it) => it.text) : [])])];
  }

  /** @param {RunEntry} entry */
  take(entry) {
    if (entry.choice) {
      const [choice, value] = entry.choice;
      this.frame.possible = this.frame.possible.filter((number) => this.checklist.combinations[number][choice] === value);
    } else {
      // An override may have broken a seal, but cannot be trusted to have renewed one.
      for (const [name, broken] of Object.entries(this.version.seals)) if (broken || entry.kind === "done") this.seals[name] = broken;
      this.passed = [];
      this.go(this.version.ways.find((way) => way.to === entry.to && (entry.way ?? way.index) === way.index));
    }
    this.settle();
  }

  /** @param {Way | undefined} way */
  go(way) {
    if (!way) throw new RangeError("the record does not fit this checklist");
    this.passed.push({ ...this.frame, way: way.index });
    this.owe(way.owed);
    this.frame.step = way.to;
  }

  /** @param {Owed[]} duties */
  owe(duties) {
    this.owed.push(...duties.filter((it) => !(it.left && this.frames.length > 1)).map((it) => it.text));
  }

  /** Passes whatever needs no tap: a fork on a choice made, a call, and the return from one. */
  settle() {
    for (;;) {
      this.choice = this.item.needs.find((choice) => this.values(choice).length > 1);
      if (this.choice !== undefined) return;
      const { item, version } = this;
      if (item.kind === "fork") {
        this.go(version.ways[0]);
      } else if (version.callee) {
        this.passed.push({ ...this.frame });
        if (!version.ways.length) {
          this.owe(version.outstanding);
          this.frames.pop();
        }
        const [checklist, combination] = version.callee;
        this.frames.push({ checklist, step: this.checklists[checklist].start, possible: [combination] });
      } else if (item.kind === "end" && this.frames.length > 1) {
        this.passed.push({ ...this.frame });
        this.owe(version.outstanding);
        this.frames.pop();
        this.go(this.version.ways.find((way) => way.endings.includes(version.ending)));
      } else {
        return;
      }
    }
  }
}
