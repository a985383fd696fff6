// Where staff are: the home page opens there, and so does a procedure that serves several plants.

/** @param {Element} finder */
function startFinder(finder) {
  const places = [...finder.querySelectorAll("details")].filter((it) => it.dataset.plant);
  for (const place of places) place.addEventListener("toggle", () => place.open && remember("place", place.dataset.plant ?? ""));
  // Opening one place shuts another above it, which would carry it off the screen.
  for (const place of places) place.querySelector("summary")?.addEventListener("click", () => requestAnimationFrame(() => place.open && place.scrollIntoView()));
  const here = places.find((it) => it.dataset.plant === remembered("place"));
  if (here && places.length > 1) {
    const heading = here.previousElementSibling;
    finder.querySelector("#here")?.append(here, element("h2", { class: "elsewhere" }, WORDS.elsewhere));
    if (heading?.matches("h2") && !heading.nextElementSibling?.matches(".place")) heading.remove();
    here.open = true;
  }

  // Exported from here too, in case the procedure's page has since been withdrawn.
  const links = openRuns().flatMap((run) => [linkTo(run), element("p", { class: "tools" }, ...runButtons([run]))]);
  const others = savedRuns().runs.filter((run) => run.status === "open" && !belongs(run));
  finder.querySelector("#open-runs")?.append(
    links.length ? element("div", { class: "notice alarm" }, element("p", { class: "label" }, WORDS.open_runs), ...links) : "",
    listOfRuns(WORDS.other_open_runs, others),
  );
}

function hashName() {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return "";
  }
}

/** Where a procedure has a checklist for each plant or edition, shows one. It never guesses the plant. @param {ChecklistRunner[]} runners */
function chooseEdition(runners) {
  const linked = document.getElementById(hashName())?.closest(".edition");
  const onePlant = new Set(runners.map((it) => it.section.dataset.plant)).size === 1;
  const chosen =
    runners.find((it) => it.section === linked) ??
    runners.find((it) => it.run) ??
    runners.findLast((it) => onePlant || it.section.dataset.plant === remembered("place"));
  for (const { section } of runners) {
    section.hidden = section !== chosen?.section;
    document.querySelector(`.edition-tabs a[href="#${section.id}"]`)?.setAttribute("aria-current", String(!section.hidden));
  }
  document.querySelector(".which-plant")?.toggleAttribute("hidden", Boolean(chosen));
  if (chosen) {
    const { title, plant, edition, revision, modelled } = chosen.procedure;
    const mark = modelled ? "" : `${WORDS.untested} · `;
    runningTitle([capital(title), plant, edition].filter(Boolean).join(" · "), `${mark}${WORDS.revision} ${revision} · ${WORDS.issue} ${SITE.issue}`);
  }
  return chosen;
}

/** @param {HTMLElement[]} editions */
function startChecklists(editions) {
  const runners = editions.map((it) => new ChecklistRunner(it));
  const chosen = chooseEdition(runners);
  addEventListener("hashchange", () => chooseEdition(runners));
  if (!chosen?.run) return;
  history.scrollRestoration = "manual";
  chosen.hold();
  chosen.show();
  // The browser goes to the address's anchor once the page has loaded.
  addEventListener("load", () => requestAnimationFrame(() => chosen.show()));
}
