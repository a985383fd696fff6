// The drills on offer, and the results that this device keeps for each rulebook and plant.

/** @param {Plant} plant */
function resultPrefix(plant) {
  return `bivio.drill ${JSON.stringify([plant.rulebook, plant.id])} `;
}

/** Newest first. What cannot be read is passed over, and left as it is. @param {Plant} plant @returns {DrillResult[]} */
function drillResults(plant) {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(resultPrefix(plant)));
    return keys.sort().reverse().flatMap((key) => {
      try {
        const result = JSON.parse(localStorage.getItem(key) ?? "");
        return result.format === 1 && Date.parse(result.started) ? [result] : [];
      } catch {
        return [];
      }
    });
  } catch {
    return []; // blocked storage is reported at the first save
  }
}

/** Says whether it worked. @param {Plant} plant @param {DrillResult} result */
function saveDrillResult(plant, result) {
  try {
    localStorage.setItem(resultPrefix(plant) + result.started, JSON.stringify(result));
    return true;
  } catch {
    return false;
  }
}

/** @param {DrillResult} result */
function scoreOf({ mistakes, hints }) {
  return [`${WORDS.drill_errors}: ${mistakes}`, `${WORDS.drill_hints}: ${hints}`];
}

/** @template T @param {T[]} things */
function anyOf(things) {
  return things[Math.floor(Math.random() * things.length)];
}

/** @param {Panel} panel */
function drillMenu(panel) {
  const { plant, role } = panel;
  /** @param {Line} line */
  const ours = (line) => line.kind === "when" && line.events.some(([kind, n]) => kind === "do" && plant.actions[n].role === role);
  const cases = plant.drills.filter((it) => !role || it.lines.some((n) => ours(plant.lines[n])));
  const pools = plant.procedures.map((_, n) => cases.filter((it) => it.procedure === n)).filter((it) => it.length);
  const results = drillResults(plant);
  const rows = pools.map((pool) => {
    const { id, title } = plant.procedures[pool[0].procedure];
    const [best] = results.filter((it) => it.procedure === id && it.finished).sort((a, b) => a.mistakes + a.hints - b.mistakes - b.hints);
    const about = `${WORDS.drill_cases}: ${pool.length}${best ? ` · ✓ ${WORDS.drill_best} – ${scoreOf(best).join(", ")}` : ""}`;
    return button(element("span", {}, element("b", {}, title), " ", element("small", {}, about)), () => panel.beginDrill(pool));
  });
  const kept = results.map((it) => {
    const when = new Date(it.started).toLocaleString(locale(), { dateStyle: "medium", timeStyle: "short" });
    const about = [when, capital(plant.roles[it.role] ?? ""), `${WORDS.drill_moves}: ${it.moves}`, ...scoreOf(it), !it.finished && WORDS.drill_unfinished];
    return element("li", {}, element("b", {}, plant.procedures.find(({ id }) => id === it.procedure)?.title ?? it.title), " ", element("small", {}, about.filter(Boolean).join(" · ")));
  });
  return [
    element("h2", { tabindex: "-1" }, WORDS.drill_choose),
    pools.length ? button(WORDS.drill_random, () => panel.beginDrill(anyOf(pools)), "primary") : element("p", {}, WORDS.drill_none),
    element("div", { class: "drills" }, ...rows),
    kept.length > 0 && element("h2", {}, WORDS.drill_results),
    kept.length > 0 && element("ol", { class: "results", tabindex: "0", "aria-label": WORDS.drill_results }, ...kept),
  ];
}
