// Interprets a compiled model, as engine/bivio/interlocking/engine.py does. It knows no rule of its own.

const MAX_SWEEPS = 100;
const MAX_EXPIRIES = 10000;

/** @returns {Outcome} */
function noOutcome(impossible = false) {
  return { impossible, refusals: [], heldBack: [], breaches: [], hazards: [], acted: [], entries: [] };
}

class Interlocking {
  /** @param {Plant} plant @param {Interlocking} [original] the state to copy, if not the one at rest */
  constructor(plant, original) {
    this.plant = plant;
    /** @type {Value[]} */
    this.values = original ? [...original.values] : plant.slots.map((slot) => slot.initial);
    /** @type {number} */
    this.now = original?.now ?? 0;
    /** @type {Map<number, number>} */
    this.deadlines = new Map(original?.deadlines);
    /** @type {Map<number, Rule | Action>} */
    this.causes = new Map(original?.causes);
    if (!original) this.happen(noOutcome(), []);
  }

  /** @param {Term} term @returns {Value} */
  read(term) {
    if (typeof term === "number") return this.values[term];
    if (!Array.isArray(term)) return term;
    // By index, with nothing copied: a tracked plant reads tens of thousands of terms at each move.
    switch (term[0]) {
      case "not":
        return !this.read(term[1]);
      case "and":
        for (let n = 1; n < term.length; n++) if (!this.read(term[n])) return false;
        return true;
      case "or":
        for (let n = 1; n < term.length; n++) if (this.read(term[n])) return true;
        return false;
      case "eq":
        return this.read(term[1]) === this.read(term[2]);
      case "if":
        return this.read(term[this.read(term[1]) ? 2 : 3]);
      default:
        return term.slice(2).filter((part) => this.read(part)).length >= Number(term[1]);
    }
  }

  /** @template {Provision} P @param {P} provision @returns {Unmet<P>} */
  unmet(provision) {
    return { provision, conditions: provision.requires.filter((it) => !this.read(it.that) && !this.read(it.bypass)) };
  }

  /** @param {Provision} provision */
  met(provision) {
    return provision.requires.every((it) => this.read(it.that) || this.read(it.bypass));
  }

  /** Those that apply and have a failing condition. @template {Provision} P @param {P[]} provisions */
  failing(provisions) {
    return provisions.filter((it) => this.read(it.when) && !this.met(it)).map((it) => this.unmet(it));
  }

  /** @param {Rule} rule */
  wanted(rule) {
    return this.read(rule.when) && rule.effects.some(([slot, value]) => this.values[slot] !== this.read(value));
  }

  /** @param {Rule} rule */
  ready(rule) {
    return this.wanted(rule) && this.met(rule);
  }

  /** What is owed at once by a role, or by anyone. @param {string | null} role */
  urgent(role) {
    const binding = (/** @type {Duty} */ duty) => !role || !duty.roles.length || duty.roles.includes(role);
    return this.failing(this.plant.duties.filter((duty) => duty.due === "at-once" && binding(duty)));
  }

  /** @param {PlantEvent} event @param {Record<string, string>} blanks */
  take([kind, number], blanks = {}) {
    if (kind === "do") return this.act(this.plant.actions[number], blanks);
    if (kind === "expire" && !this.deadlines.has(number)) return noOutcome(true);
    const outcome = { ...noOutcome(), breaches: this.urgent(null) };
    if (kind === "expire") this.expire(number, outcome);
    else this.wait(number, outcome);
    return outcome;
  }

  /** @param {Action} action @param {Record<string, string>} blanks */
  act(action, blanks) {
    if (!this.read(action.possible)) return noOutcome(true);
    const outcome = { ...noOutcome(), breaches: this.failing(action.duties), refusals: this.failing(action.rules) };
    if (outcome.refusals.length) return outcome;
    const owed = action.role ? this.urgent(action.role).map((it) => it.provision) : [];
    if (action.form) outcome.entries.push({ time: this.now, text: filledIn(action.form, blanks) });
    this.happen(outcome, [action, ...action.rules.filter((rule) => this.read(rule.when))]);
    outcome.breaches.push(...this.failing(owed));
    return outcome;
  }

  /** @param {number} timer @param {Outcome} outcome */
  expire(timer, outcome) {
    this.deadlines.delete(timer);
    this.happen(outcome, [this.plant.timers[timer]]);
  }

  /** @param {number} seconds @param {Outcome} outcome */
  wait(seconds, outcome) {
    const end = this.now + seconds;
    for (let count = 0; count < MAX_EXPIRIES; count++) {
      const [next] = [...this.deadlines].sort((a, b) => a[1] - b[1] || a[0] - b[0]);
      if (!next || next[1] > end) {
        this.now = end;
        return;
      }
      this.now = next[1];
      this.expire(next[0], outcome);
    }
    throw new Error(WORDS.oscillation);
  }

  /** Applies the causes together, then the automatic rules in order. @param {Outcome} outcome @param {(Rule | Action)[]} causes */
  happen(outcome, causes) {
    const { automatic, timers, properties } = this.plant;
    const held = () => this.failing([...automatic, ...timers].filter((rule) => this.wanted(rule)));
    const heldBefore = new Set(held().map((it) => it.provision));
    const unsafeBefore = new Set(this.failing(properties).map((it) => it.provision));
    this.apply(outcome, causes);
    for (let sweep = 0, busy = true; busy; sweep++) {
      if (sweep > MAX_SWEEPS) throw new Error(WORDS.oscillation);
      busy = false;
      for (const rule of automatic) {
        if (this.ready(rule)) {
          this.apply(outcome, [rule]);
          busy = true;
        }
      }
    }
    timers.forEach((rule, number) => {
      if (!this.ready(rule)) this.deadlines.delete(number);
      else if (!this.deadlines.has(number)) this.deadlines.set(number, this.now + rule.after);
    });
    outcome.heldBack.push(...held().filter((it) => !heldBefore.has(it.provision)));
    outcome.hazards.push(...this.failing(properties).map((it) => it.provision).filter((it) => !unsafeBefore.has(it)));
  }

  /** @param {Outcome} outcome @param {(Rule | Action)[]} causes */
  apply(outcome, causes) {
    const settings = causes.flatMap((cause) => cause.effects.map(([slot, to]) => ({ slot, value: this.read(to), cause })));
    for (const { slot, value, cause } of settings) {
      if (this.values[slot] !== value) this.causes.set(slot, cause);
      this.values[slot] = value;
    }
    for (const cause of causes) {
      if (!("logs" in cause)) continue;
      outcome.acted.push(cause);
      if (cause.logs) outcome.entries.push({ time: this.now, text: cause.logs });
    }
    this.plant.slots.forEach((slot, number) => {
      if (slot.term !== undefined) this.values[number] = this.read(slot.term);
    });
  }
}
