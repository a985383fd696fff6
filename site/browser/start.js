// Brings to life whatever the page holds.

function hashName() {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return "";
  }
}

/** Where a procedure has a checklist for each plant or edition, shows one. @param {HTMLElement[]} editions */
function chooseEdition(editions) {
  const linked = document.getElementById(hashName())?.closest(".edition");
  const chosen = linked ?? editions.find((edition) => edition.classList.contains("running")) ?? editions.at(-1);
  for (const edition of editions) {
    edition.hidden = edition !== chosen;
    document.querySelector(`.edition-tabs a[href="#${edition.id}"]`)?.setAttribute("aria-current", String(edition === chosen));
  }
}

/** @param {Element} list */
function listOpenRuns(list) {
  const [rulebook, plants] = ["data-rulebook", "data-plants"].map((name) => list.getAttribute(name) ?? "");
  const open = savedRuns().runs.filter((run) => run.status === "open");
  // A revision is not known here, so a run from a renamed or moved site is judged on its procedure's page.
  const ours = open.filter((run) => belongs(run, rulebook, plants.split(" "), run.rulebook === rulebook ? [run.revision] : []));
  // Exported from here too, in case the procedure's page has since been withdrawn.
  const links = ours.flatMap((run) => [
    element("a", { class: "choice", href: `./${run.checklist.replace("#", ".html#")}` }, element("b", {}, run.title), `${run.plant} · ${localTime(run.started, true)}`),
    element("p", { class: "tools" }, ...exportButtons(run)),
  ]);
  if (links.length) list.append(element("div", { class: "notice alarm" }, element("p", { class: "label" }, WORDS.open_runs), ...links));
  list.append(listOfRuns(WORDS.other_open_runs, open.filter((run) => !ours.includes(run))));
}

function start() {
  /** @type {HTMLElement[]} */
  const editions = [...document.querySelectorAll("section")].filter((it) => it.classList.contains("edition"));
  for (const edition of editions) new ChecklistRunner(edition);
  chooseEdition(editions);
  addEventListener("hashchange", () => chooseEdition(editions));

  const panel = document.getElementById("panel");
  if (panel && window.BIVIO_PLANT) new Panel(window.BIVIO_PLANT, panel);
  // For the tests that hold them to the Python engine.
  window.BivioInterlocking = Interlocking;
  window.BivioProgress = Progress;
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
