// What opens when a device is tapped: how it stands and why, with its controls or those that it depends on.

const MOST_RELATED = 4;

/** @param {Term} term @returns {number[]} */
function slotsIn(term) {
  return typeof term === "number" ? [term] : Array.isArray(term) ? term.slice(term[0] === "atleast" ? 2 : 1).flatMap(slotsIn) : [];
}

/** The devices whose controls are fewest rules away from some terms. @param {Plant} plant @param {Term[]} terms @param {Device[]} among */
function controlsBehind(plant, terms, among) {
  const rules = [...plant.automatic, ...plant.timers];
  const reached = new Set(terms.flatMap(slotsIn));
  /** @type {Set<Device>} */
  const found = new Set();
  for (const slot of reached) {
    /** @param {Action | Rule} cause */
    const sets = (cause) => cause.effects.some(([it]) => it === slot);
    const { kind, term } = plant.slots[slot];
    // A train or a fault is nobody's control, and what lies behind it is the whole railway.
    if (kind === "fault" || kind === "staff") continue;
    const setting = plant.actions.filter((it) => it.role && (sets(it) || (kind !== "world" && it.rules.some(sets))));
    for (const device of among) if (setting.some((it) => it.device === device.id)) found.add(device);
    const causes = rules.filter(sets).flatMap((rule) => [rule.when, ...rule.requires.map((it) => it.that), ...rule.effects.map(([, to]) => to)]);
    if (kind !== "control" && kind !== "seal") for (const next of [term ?? false, ...causes].flatMap(slotsIn)) reached.add(next);
    if (found.size >= MOST_RELATED) break;
  }
  return [...found].slice(0, MOST_RELATED);
}

/** @param {Interlocking} state @param {Indication[]} indications @param {string[]} devices */
function whyOf(state, indications, devices) {
  const { plant } = state;
  const readings = indications.map((it) => {
    const { says } = readingOf(it, state);
    return says && element("div", {}, element("b", {}, says), reasonList(plant, new Tracer(state).term(it.term)) ?? element("p", {}, WORDS.at_rest));
  });
  const own = plant.actions.filter((it) => devices.includes(it.device) && it.role && state.read(it.possible));
  const locked = own.map((action) => {
    const reasons = state.failing(action.rules).flatMap((it) => new Tracer(state).unmet(it));
    return reasons.length > 0 && element("div", { class: "refusal" }, element("b", {}, `${capital(action.says)}: ${WORDS.refused}`), reasonList(plant, reasons));
  });
  const waiting = own.length ? state.failing([...plant.automatic, ...plant.timers].filter((rule) => state.wanted(rule))) : [];
  return [...readings, ...locked, ...toldOutcome(state, { ...noOutcome(), heldBack: waiting }, true)];
}

/**
 * A drill gets no reasons and no faults, which would give its answer away.
 * @param {Panel} panel @param {string[]} ids @param {boolean} asked whether the reasons are what is wanted first
 */
function inspectionOf(panel, ids, asked) {
  const { plant, instruments, drill } = panel;
  const devices = ids.flatMap((id) => plant.devices.find((it) => it.id === id) ?? []);
  const indications = plant.indications.filter((it) => ids.includes(it.device) && !it.hidden);
  const lit = indications.filter((it) => it.name || it.states.some(([, , look]) => look));
  const own = devices.flatMap((it) => instruments.tile(it) ?? []);
  const worked = plant.devices.filter((it) => instruments.worked(it.instruments).length);
  const related = own.length ? [] : controlsBehind(plant, lit.map((it) => it.term), worked).flatMap((it) => instruments.tile(it) ?? []);
  const [readings, reasons] = [element("div", {}), element("div", { class: "reasoning" })];
  return [
    element("h2", { tabindex: "-1" }, devices[0] && plateOf(devices[0]), " ", devices[0]?.name !== devices[0]?.plate && devices[0]?.name, !ids[0] && WORDS.whole_plant),
    live(readings, (state) => fill(readings, ...lit.map((it) => element("p", {}, readingOf(it, state).says)))),
    !drill && element("details", { class: "why", ...(asked || !(own.length + related.length) ? { open: "" } : {}) }, element("summary", {}, WORDS.why), live(reasons, (state) => fill(reasons, ...whyOf(state, indications, ids)))),
    related.length > 0 && element("p", { class: "label" }, WORDS.panel_worked_from),
    element("div", { class: "desk" }, element("div", { class: "tiles" }, ...own, ...related), element("div", { class: "errands" }, ...devices.flatMap((it) => instruments.errands(it)))),
    !drill && element("div", { class: "events" }, ...panel.world.offersFor(ids)),
  ];
}
