// A run's record as it is read, and the page that lists them all.

/** In English too, the day comes first. */
function locale() {
  return document.documentElement.lang.replace(/^en$/, "en-GB");
}

/** With its date, it also says how far it is from UTC. @param {string} time @param {string} [zone] where the run was made */
function localTime(time, withDate = false, zone = undefined) {
  /** @type {Intl.DateTimeFormatOptions} */
  const date = withDate ? { year: "numeric", month: "short", day: "numeric", timeZoneName: "longOffset" } : {};
  /** @param {string} [timeZone] */
  const written = (timeZone) => new Date(time).toLocaleString(locale(), { hour: "2-digit", minute: "2-digit", second: "2-digit", ...date, timeZone }).replace("GMT", "UTC");
  try {
    return written(zone);
  } catch {
    return written(); // a zone that this browser does not know
  }
}

/** @param {Run} run */
function namesOf(run) {
  return [...new Set([...run.entries.map((it) => it.who), run.who].filter(Boolean))].join(", ");
}

/** @param {Run} run */
function runRecord(run) {
  const stands = new Set(standing(run));
  /** @param {RunEntry | undefined} entry */
  const where = (entry) => [entry?.procedure === run.title ? "" : entry?.procedure, entry?.phase].filter(Boolean).join(" › ");
  // The date and the offset are given again whenever either changes.
  const day = (/** @type {string} */ time) => localTime(time, true, run.zone).replace(/,? \d\d:\d\d:\d\d/, "");
  const several = new Set(run.entries.map((it) => it.who).filter(Boolean)).size > 1;
  const items = run.entries.flatMap((entry, number) => [
    day(entry.time) !== day(run.entries[number - 1]?.time ?? run.started) && element("li", { class: "label" }, day(entry.time)),
    where(entry) !== where(run.entries[number - 1]) && element("li", { class: "label" }, where(entry) || run.title),
    element(
      "li",
      { class: `entry ${entry.kind} ${stands.has(entry) || entry.kind === "undone" ? "" : "struck"}` },
      element("time", { datetime: entry.time }, localTime(entry.time, false, run.zone)),
      element(
        "div",
        {},
        element("b", {}, entry.choice ? `${WORDS.entry_chosen} · ` : `${WORDS[`entry_${entry.kind}`]} · ${entry.step}. `),
        entry.text,
        several && entry.who && ` (${entry.who})`,
        entry.note && element("q", {}, entry.note),
      ),
    ),
  ]);
  return element("ol", { class: "record" }, ...items);
}

/** @param {Run} run */
function runStatus(run) {
  const time = (run.status !== "open" && run.entries.at(-1)?.time) || run.started;
  return element("p", { class: `status ${run.status}` }, element("b", {}, WORDS[`status_${run.status}`]), ` · ${localTime(time, true, run.zone)}`);
}

/** The whole record, able to stand alone. @param {Run} run */
function runSheet(run) {
  const unentered = run.status === "open" ? [] : Object.values(run.drafts ?? {}).flatMap((typed) => Object.values(typed).filter(Boolean));
  const facts = [
    [WORDS.plant_index, [capital(run.plant), run.edition ?? run.editions.filter((it) => it !== "current").join(", ")].filter(Boolean).join(": ")],
    [WORDS.revision, [run.revision, run.issue && `${WORDS.issue} ${run.issue}`].filter(Boolean).join(" · ")],
    [WORDS.run_by, namesOf(run) || WORDS.no_name],
    [WORDS.started, localTime(run.started, true, run.zone)],
    [WORDS.outcome, run.status === "open" ? WORDS.status_open : runStatus(run).textContent],
    [WORDS.not_entered, unentered.join(" · ")],
  ];
  return element(
    "div",
    { class: "sheet" },
    element("p", { class: "sheet-title paper-only" }, capital(run.title)),
    element("dl", { class: "facts" }, ...facts.flatMap(([name, value]) => (value ? [element("dt", {}, name), element("dd", {}, value)] : []))),
    runRecord(run),
    element("p", { class: "signature paper-only" }, ...[WORDS.signature, WORDS.date_and_time, WORDS.checked_by].map((it) => element("span", {}, it))),
  );
}

/** Newest first, and folded away. @param {string} heading @param {Run[]} runs @param {(run: Run) => Node | false} [more] */
function listOfRuns(heading, runs, more) {
  const records = [...runs].reverse().flatMap((run) => [runStatus(run), element("p", {}, run.title), runSheet(run), element("p", { class: "tools" }, more?.(run), ...runButtons([run]))]);
  return runs.length ? element("details", { class: "reasons screen-only" }, element("summary", {}, `${heading} (${runs.length})`), ...records) : "";
}

/** @param {string[]} texts */
function unreadableRuns(texts) {
  return texts.map((text) => element("p", { class: "notice" }, `${WORDS.unreadable_run} `, button(WORDS.export, () => download("run.json", text))));
}

/** @param {Run} run */
function linkTo(run) {
  const href = homeAddress() + run.checklist.replace("#", ".html#");
  return element("a", { class: "choice", href }, element("b", {}, capital(run.title)), `${capital(run.plant)} · ${localTime(run.started, true, run.zone)}`);
}

/** @param {Element} page */
function listRecords(page) {
  const { runs, unreadable } = savedRuns();
  const ours = runs.filter((run) => belongs(run)).sort((a, b) => Date.parse(b.started) - Date.parse(a.started));
  const ticks = ours.map((run) => element("input", { type: "checkbox", checked: "", "aria-label": `${run.title} · ${localTime(run.started, true, run.zone)}` }));
  const together = element("p", { class: "tools together" });
  const offer = () => {
    const chosen = ours.filter((_, number) => ticks[number].checked).reverse();
    fill(together, ...(chosen.length ? runButtons(chosen, true) : []));
  };
  const all = element("input", { type: "checkbox", checked: "" });
  all.addEventListener("change", () => ticks.forEach((it) => (it.checked = all.checked)));
  const rows = ours.map((run, number) => {
    const about = [capital(run.plant), namesOf(run)].filter(Boolean).join(" · ");
    const record = element("details", { class: "reasons" }, element("summary", {}, WORDS.show_record), runSheet(run));
    const title = run.status === "open" ? element("a", { href: linkTo(run).href }, capital(run.title)) : capital(run.title);
    const body = [element("p", {}, element("b", {}, title)), element("p", {}, about), runStatus(run), record, element("p", { class: "tools" }, ...runButtons([run]))];
    return element("li", {}, element("label", {}, ticks[number]), element("div", {}, ...body));
  });
  const list = element("div", {}, element("label", { class: "all-runs" }, all, `${WORDS.all_runs} (${ours.length})`), together, element("ul", { class: "runs" }, ...rows));
  list.addEventListener("change", offer);
  offer();
  const others = listOfRuns(WORDS.other_records, runs.filter((run) => !ours.includes(run)));
  fill(page, element("p", { class: "note" }, WORDS.records_about), ...unreadableRuns(unreadable), ours.length ? list : element("p", {}, WORDS.no_records), others);
}
