// Traces a value back to its rules, as engine/bivio/interlocking/why.py does, and shows the answer.

class Tracer {
  /** @param {Interlocking} state */
  constructor(state) {
    this.state = state;
    /** @type {Set<number>} */
    this.seen = new Set();
  }

  /** @param {Term} term @returns {Reason[]} */
  term(term) {
    if (typeof term === "number") return this.slot(term);
    if (!Array.isArray(term)) return [];
    const { state } = this;
    let [operator, ...parts] = term;
    if (operator === "and" || operator === "or") parts = parts.filter((part) => state.read(part) === state.read(term));
    if (operator === "if") parts = [parts[0], parts[state.read(parts[0]) ? 1 : 2]];
    return parts.flatMap((part) => this.term(part));
  }

  /** @param {Unmet} unmet @returns {Reason[]} */
  unmet({ provision, conditions }) {
    return conditions.map((condition) => ({ cause: provision, condition, because: this.term(condition.that) }));
  }

  /** @param {number} number @returns {Reason[]} */
  slot(number) {
    if (this.seen.has(number)) return [];
    this.seen.add(number);
    const { state } = this;
    const rules = state.plant.slots[number].rules;
    if (!rules) {
      const setting = [...state.plant.automatic, ...state.plant.timers].filter((rule) => rule.effects.some(([slot]) => slot === number));
      const waiting = state.failing(setting.filter((rule) => state.wanted(rule))).flatMap((it) => this.unmet(it));
      const cause = state.causes.get(number);
      return cause ? [...waiting, { cause, because: [] }] : waiting;
    }
    const { cases } = rules[0];
    if (cases.length) {
      const chosen = cases.findIndex(([test]) => state.read(test));
      const terms = [...cases.slice(0, chosen + 1).map(([test]) => test), cases[chosen][1]];
      return [{ cause: rules[0], because: terms.flatMap((term) => this.term(term)) }];
    }
    if (state.values[number]) return rules.filter((rule) => state.read(rule.when)).map((cause) => ({ cause, because: [] }));
    return state.failing(rules).flatMap((it) => this.unmet(it));
  }
}

/** Each document by its name, with the clauses cited from it. @param {Plant} plant @param {string[][]} cites */
function citations(plant, cites) {
  const sources = [...new Set(cites.map(([source]) => source))];
  return sources.map((source) => `${plant.sources[source]} ${cites.filter((it) => it[0] === source).map((it) => it[1]).join(", ")}`).join("; ");
}

/** @param {Plant} plant @param {Provision} provision @param {string} words */
function ruleLink(plant, provision, words, page = "rules") {
  // What the ground does is no rule of the plant, and has no entry among them.
  const link = provision.ground && page === "rules" ? capital(words) : element("a", { href: `${page}.html#${provision.id}` }, capital(words));
  return element("span", {}, link, " ", element("small", {}, citations(plant, provision.cites)));
}

/** @param {Plant} plant @param {Reason[]} reasons @returns {HTMLElement | null} */
function reasonList(plant, reasons) {
  const items = reasons.map(({ cause, condition, because }) =>
    element(
      "li",
      {},
      condition && element("b", {}, `${WORDS.not_met}: `),
      "requires" in cause ? ruleLink(plant, cause, (condition ?? cause).says) : capital(cause.says),
      reasonList(plant, because),
    ),
  );
  return items.length ? element("ul", {}, ...items) : null;
}

/**
 * What an event came to. Unless `deep`, it stops short of causes that a drill keeps hidden.
 * @param {Interlocking} state @param {Outcome} outcome @param {boolean} deep
 */
function toldOutcome(state, outcome, deep) {
  const { plant } = state;
  const acted = reasonList(plant, [...new Set(outcome.acted)].filter((it) => !it.ground).map((cause) => ({ cause, because: [] })));
  /** @param {Term} term */
  const namesFault = (term) => slotsIn(term).some((slot) => plant.slots[slot].kind === "fault" && state.values[slot]);
  /** @param {string} kind @param {string} heading @param {Unmet} unmet */
  const told = (kind, heading, unmet) => {
    const all = new Tracer(state).unmet(unmet);
    const reasons = deep ? all : all.filter(({ condition }) => !namesFault(condition?.that ?? false)).map((it) => ({ ...it, because: [] }));
    return element("div", { class: kind }, element("b", {}, `${heading}. `), capital(unmet.provision.says), reasonList(plant, reasons));
  };
  return [
    outcome.impossible && element("div", { class: "refusal" }, WORDS.impossible),
    ...outcome.hazards.map((it) => element("div", { class: "danger" }, element("b", {}, `${WORDS.danger}: `), ruleLink(plant, it, it.hazard, "proof"))),
    ...outcome.refusals.map((it) => told("refusal", WORDS.refused, it)),
    ...outcome.breaches.map((it) => told("danger", `${WORDS.breach} ${it.provision.to}`, it)),
    ...(deep ? outcome.heldBack : []).map((it) => told("held", WORDS.held_back, it)),
    deep && acted && element("details", {}, element("summary", {}, WORDS.panel_acted), acted),
  ];
}
