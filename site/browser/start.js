// Brings to life whatever the page holds.

function hashName() {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return "";
  }
}

/** Where a procedure has a checklist for each plant or edition, shows one. @param {HTMLElement[]} sheets */
function chooseSheet(sheets) {
  const linked = document.getElementById(hashName())?.closest(".sheet");
  const chosen = linked ?? sheets.find((sheet) => sheet.classList.contains("running")) ?? sheets.at(-1);
  for (const sheet of sheets) {
    sheet.hidden = sheet !== chosen;
    document.querySelector(`.sheets a[href="#${sheet.id}"]`)?.setAttribute("aria-current", String(sheet === chosen));
  }
}

/** @param {Element} list */
function listOpenRuns(list) {
  // Exported from here too, in case the procedure's page has since been withdrawn.
  const links = savedRuns().runs.filter((run) => run.status === "open").flatMap((run) => [
    element("a", { class: "choice", href: `./${run.checklist.replace("#", ".html#")}` }, element("b", {}, run.title), `${run.plant} · ${localTime(run.started, true)}`),
    element("p", { class: "tools" }, ...exportButtons(run)),
  ]);
  if (links.length) list.append(element("div", { class: "notice alarm" }, element("p", { class: "label" }, WORDS.open_runs), ...links));
}

function start() {
  /** @type {HTMLElement[]} */
  const sheets = [...document.querySelectorAll("section")].filter((it) => it.classList.contains("sheet"));
  for (const sheet of sheets) new ChecklistRunner(sheet);
  chooseSheet(sheets);
  addEventListener("hashchange", () => chooseSheet(sheets));

  const panel = document.getElementById("panel");
  if (panel && window.BIVIO_PLANT) new Panel(window.BIVIO_PLANT, panel);
  window.BivioInterlocking = Interlocking; // for the test that holds it to the Python engine
  for (const shape of document.querySelectorAll("[data-look] .glyph")) shape.textContent = glyph(shape.parentElement?.dataset.look ?? "");

  const openRuns = document.getElementById("open-runs");
  if (openRuns) listOpenRuns(openRuns);

  document.addEventListener("click", ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    // A phone has no hover, so a tap spells an abbreviation out.
    if (target.matches("abbr") && !target.closest("a, summary")) target.classList.toggle("spelt");
    if (target instanceof HTMLAnchorElement && target.matches(".language")) target.hash = location.hash;
  });
  // Material leaves its search dialog without a name.
  document.querySelector(".md-search")?.setAttribute("aria-label", document.querySelector(".md-search__input")?.getAttribute("aria-label") ?? "");
}
