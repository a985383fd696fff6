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
  const rows = [RUN_COLUMNS, ...run.entries.map((entry) => RUN_COLUMNS.map((column) => entry[column]))];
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
  const items = run.entries.map((entry) =>
    element(
      "li",
      { class: `entry ${entry.kind} ${stands.has(entry) || entry.kind === "undone" ? "" : "struck"}` },
      element("time", { datetime: entry.time }, localTime(entry.time)),
      element("div", {}, element("b", {}, `${WORDS[`entry_${entry.kind}`]} · ${entry.step}. `), entry.text, entry.note && element("q", {}, entry.note)),
    ),
  );
  return element("ol", { class: "record" }, ...items);
}
