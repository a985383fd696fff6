// Keeps the records of checklist runs, and what else the site remembers, in the browser.

const RUN_FORMAT = 1;
const RUN_PREFIX = "bivio.run ";

/** @param {string} text @returns {Run | null} */
function parsedRun(text) {
  try {
    const run = JSON.parse(text);
    const named = [run.checklist, run.title, run.plant, ...run.editions].every((it) => typeof it === "string");
    return run.format === RUN_FORMAT && named && Date.parse(run.started) && run.entries.every((/** @type {RunEntry} */ it) => it.kind && Date.parse(it.time)) ? run : null;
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
 * @param {Run} run
 */
function belongs(run, plants = SITE.plants) {
  const signs = [run.rulebook === SITE.rulebook, run.site === siteAddress(), SITE.revisions.includes(run.revision)];
  return plants.some((plant) => run.checklist.includes(`#${plant}--`)) && (run.rulebook === undefined || signs.filter(Boolean).length > 1);
}

/** This rulebook's runs that nobody has closed. */
function openRuns() {
  return savedRuns().runs.filter((run) => run.status === "open" && belongs(run));
}

/** @param {Run} run */
function runKey(run) {
  return `${RUN_PREFIX}${run.checklist} ${run.started}`;
}

/** Says whether it worked. @param {Run} run */
function saveRun(run) {
  try {
    localStorage.setItem(runKey(run), JSON.stringify(run));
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

/** What was remembered on this page, for when storage is blocked. @type {Record<string, string>} */
const UNSTORED = {};

/** @param {"who" | "place"} what */
function remembered(what) {
  try {
    return UNSTORED[what] ?? localStorage.getItem(`bivio.${what} ${SITE.rulebook}`) ?? "";
  } catch {
    return "";
  }
}

/** @param {"who" | "place"} what @param {string} value */
function remember(what, value) {
  try {
    localStorage.setItem(`bivio.${what} ${SITE.rulebook}`, value);
    delete UNSTORED[what];
  } catch {
    UNSTORED[what] = value;
  }
}
