// Runs as files, and on paper. engine/bivio/cli/record.py writes the same CSV.

const RELEASED_COLUMNS = ["time", "step", "kind", "role", "text", "note"];
const RUN_COLUMNS = [...RELEASED_COLUMNS, "procedure", "phase", "who", "title", "revision", "plant", "editions", "rulebook", "started", "status"];

/** Every row says which run it is from. @param {Run[]} runs */
function runsAsCsv(runs) {
  // The apostrophe keeps a spreadsheet from taking typed text for a formula.
  const cell = (/** @type {unknown} */ value) => `"${String(value ?? "").replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"`;
  // A run that names no rulebook may have been filed already: alone, it exports just the first six columns.
  const columns = runs.length === 1 && runs[0].rulebook === undefined ? RELEASED_COLUMNS : RUN_COLUMNS;
  /** @type {Record<string, unknown>[]} */
  const rows = runs.flatMap((run) =>
    (run.entries.length || columns === RELEASED_COLUMNS ? run.entries : [undefined]).map((entry) => ({ ...run, procedure: run.title, ...entry, who: entry?.who || namesOf(run), editions: run.editions.join(" ") })),
  );
  return `\ufeff${[columns, ...rows.map((row) => columns.map((column) => row[column]))].map((row) => row.map(cell).join(",")).join("\r\n")}\r\n`;
}

/** @param {string} name @param {string} text */
function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** @param {Run[]} runs @param {boolean} together whether JSON is a list, however many there are */
function runButtons(runs, together = false) {
  const name = together ? "runs" : `run-${runs[0].started.replace(/\D/g, "").slice(0, 14)}`;
  const [exporting, printing] = together ? [WORDS.export_together, WORDS.print_together] : [WORDS.export, WORDS.print];
  return [
    button(printing, () => printRuns(runs)),
    button(`${exporting} CSV`, () => download(`${name}.csv`, runsAsCsv(runs))),
    button(`${exporting} JSON`, () => download(`${name}.json`, JSON.stringify(together ? runs : runs[0], null, 1))),
  ];
}

/** What paper.css puts in the margins of every sheet. Returns the way to undo it. @param {string} title @param {string} revision */
function runningTitle(title, revision) {
  const { style } = document.documentElement;
  const before = style.cssText;
  style.setProperty("--running-title", `"${CSS.escape(title)}"`);
  style.setProperty("--running-revision", `"${CSS.escape(revision)}"`);
  return () => (style.cssText = before);
}

/** Prints these in place of the page. @param {Run[]} runs */
function printRuns(runs) {
  document.querySelector(".printout")?.remove();
  const printout = element("div", { class: "printout paper-only" }, ...runs.map(runSheet));
  document.querySelector(".md-content__inner")?.append(printout);
  const [{ title, plant, revision }] = runs;
  const restore = runs.length > 1 ? runningTitle(`${WORDS.records} · ${SITE.title}`, localTime(new Date().toISOString(), true)) : runningTitle(`${title} · ${plant}`, `${WORDS.revision} ${revision}`);
  // A phone says "afterprint" before it has laid the sheets out, so they stay until the page is next touched.
  const touched = new AbortController();
  for (const kind of ["pointerdown", "keydown"]) {
    addEventListener(kind, () => (printout.remove(), restore(), touched.abort()), { signal: touched.signal });
  }
  print();
}
