// Keeps, and exports, the records of checklist runs.

const RUN_FORMAT = 1;
const RUN_PREFIX = "bivio.run ";
/** @type {(keyof RunEntry)[]} */
const RUN_COLUMNS = ["time", "step", "kind", "role", "text", "note"];

/** @param {string} text @returns {Run | null} */
function parsedRun(text) {
  try {
    const run = JSON.parse(text);
    return run.format === RUN_FORMAT && run.entries.every((/** @type {RunEntry} */ it) => it.kind && it.time) ? run : null;
  } catch {
    return null;
  }
}

/** Oldest first. What cannot be read is handed back as it is, and never overwritten. */
function savedRuns(page = "") {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(RUN_PREFIX + (page && `${page}#`)));
    const texts = keys.sort().map((key) => localStorage.getItem(key) ?? "");
    return { runs: texts.flatMap((text) => parsedRun(text) ?? []), unreadable: texts.filter((text) => !parsedRun(text)) };
  } catch {
    return { runs: [], unreadable: [] }; // blocked storage is reported at the first save
  }
}

/** The folder of the site's first language. */
function siteAddress() {
  return new URL(document.querySelector(".masthead")?.getAttribute("data-top") ?? "", location.href).href;
}

/**
 * Pages of one name share a browser's storage, whatever site they belong to. A rulebook may be renamed, moved or
 * amended, but not two of these at once. A run that does not name its rulebook can be told only by its plant.
 * @param {Run} run @param {string} rulebook @param {string[]} plants @param {string[]} revisions
 */
function belongs(run, rulebook, plants, revisions) {
  const signs = [run.rulebook === rulebook, run.site === siteAddress(), revisions.includes(run.revision)];
  return plants.some((plant) => run.checklist.includes(`#${plant}--`)) && (run.rulebook === undefined || signs.filter(Boolean).length > 1);
}

/** Says whether it worked. @param {Run} run */
function saveRun(run) {
  try {
    localStorage.setItem(`${RUN_PREFIX}${run.checklist} ${run.started}`, JSON.stringify(run));
    return true;
  } catch {
    return false;
  }
}

/** The entries that have not been undone. @param {Run} run */
function standing(run) {
  /** @type {RunEntry[]} */
  const entries = [];
  for (const entry of run.entries) {
    if (entry.kind === "undone") entries.pop();
    else entries.push(entry);
  }
  return entries;
}

/** @param {Run} run */
function runAsCsv(run) {
  // The apostrophe keeps a spreadsheet from taking typed text for a formula.
  const cell = (/** @type {unknown} */ value) => `"${String(value).replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"`;
  /** @type {(keyof RunEntry)[]} */
  const columns = run.entries.some((entry) => entry.procedure) ? [...RUN_COLUMNS, "procedure", "phase"] : RUN_COLUMNS;
  const rows = [columns, ...run.entries.map((entry) => columns.map((column) => entry[column] ?? ""))];
  return `\ufeff${rows.map((row) => row.map(cell).join(",")).join("\r\n")}\r\n`;
}

/** @param {string} name @param {string} text */
function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** @param {Run} run */
function exportButtons(run) {
  const name = `run-${run.started.replace(/\D/g, "").slice(0, 14)}`;
  return [
    button(`${WORDS.export} CSV`, () => download(`${name}.csv`, runAsCsv(run))),
    button(`${WORDS.export} JSON`, () => download(`${name}.json`, JSON.stringify(run, null, 1))),
  ];
}

/** @param {string} time */
function localTime(time, withDate = false) {
  const locale = document.documentElement.lang === "it" ? "it" : "en-GB";
  return withDate ? new Date(time).toLocaleString(locale) : new Date(time).toLocaleTimeString(locale);
}

/** @param {Run} run */
function runRecord(run) {
  const stands = new Set(standing(run));
  /** @param {RunEntry | undefined} entry */
  const where = (entry) => [entry?.procedure === run.entries[0].procedure ? "" : entry?.procedure, entry?.phase].filter(Boolean).join(" › ");
  const items = run.entries.flatMap((entry, number) => [
    where(entry) !== where(run.entries[number - 1]) && element("li", { class: "label" }, where(entry) || run.title),
    element(
      "li",
      { class: `entry ${entry.kind} ${stands.has(entry) || entry.kind === "undone" ? "" : "struck"}` },
      element("time", { datetime: entry.time }, localTime(entry.time)),
      element("div", {}, element("b", {}, `${WORDS[`entry_${entry.kind}`]} · ${entry.step}. `), entry.text, entry.note && element("q", {}, entry.note)),
    ),
  ]);
  return element("ol", { class: "record" }, ...items);
}

/** @param {Run} run */
function runStatus(run) {
  const time = (run.status !== "open" && run.entries.at(-1)?.time) || run.started;
  return element("p", { class: `status ${run.status}` }, element("b", {}, WORDS[`status_${run.status}`]), ` · ${localTime(time, true)}`);
}

/** Newest first, and folded away. @param {string} heading @param {Run[]} runs */
function listOfRuns(heading, runs) {
  const records = [...runs].reverse().flatMap((run) => [runStatus(run), element("p", {}, `${run.title} · ${run.plant}`), runRecord(run), element("p", { class: "tools" }, ...exportButtons(run))]);
  return runs.length ? element("details", { class: "reasons screen-only" }, element("summary", {}, `${heading} (${runs.length})`), ...records) : "";
}
