// Works the search box: checklists first, each with its plant, and then the other pages.

/** A page opened from a file may load a script, but may not fetch. @param {string} name */
function loadScript(name) {
  return new Promise((resolve, reject) => document.head.append(Object.assign(element("script", { src: homeAddress() + name }), { onload: resolve, onerror: reject })));
}

/** mkdocs keeps some HTML in its index. @param {string} html */
function textOf(html) {
  return new DOMParser().parseFromString(html.replaceAll("<", " <"), "text/html").body.textContent?.replace(/\s+/g, " ").trim() ?? "";
}

class Search {
  /** @param {SearchData} data @param {IndexedPage[]} pages */
  constructor(data, pages) {
    this.ranking = new Ranking(data.synonyms);
    this.checklists = data.checklists;
    this.pages = pages;
    this.checklistWeights = data.checklists.map((it) => {
      const plants = Object.values(it.plants).map(([name]) => name).join(" | ");
      return this.ranking.weigh([[it.title, 10], [it.signs, 4], [it.causes, 2.5], [plants, 3], [it.about, 2], [it.steps, 1]]);
    });
    this.pageWeights = pages.map((it) => this.ranking.weigh([[it.title, 10], [it.text.replace(/<[^>]*>/g, " "), 2]]));
  }

  /** @param {string} query @returns {Found[]} */
  find(query) {
    const [here, troubled] = [remembered("place"), this.ranking.troubled(query)];
    const checklists = best(this.checklists, this.ranking.scores(query, this.checklistWeights), 8, (it) => (here in it.plants ? 1.25 : 1) * (it.called ? 0.75 : 1) * (troubled && (it.trouble || this.ranking.troubled(it.title)) ? 1.3 : 1));
    const pages = best(this.pages, this.ranking.scores(query, this.pageWeights), 12, (it) => it.boost ?? 1);
    const titleAt = (/** @type {string} */ address) => this.pages.find((it) => it.location === address)?.title ?? "";
    return [
      ...checklists.map(({ address, title, plants }) => {
        const served = here in plants ? [plants[here]] : Object.values(plants);
        const names = served.map(([name]) => capital(name));
        const where = (names.length > 4 ? [...names.slice(0, 3), `+${names.length - 3}`] : names).join(" · ");
        // With several plants, the page asks which.
        return { href: `${address}.html${served.length === 1 ? `#${served[0][1]}` : ""}`, title, where, text: "" };
      }),
      ...pages.map(({ location, title, text }) => ({ href: location, title: textOf(title), where: location.includes("#") ? textOf(titleAt(location.split("#")[0])) : "", text: textOf(text).replace(/(?<=.{140}) .*/, "…") })),
    ];
  }
}

/** Best first, leaving out those far behind. @template T @param {T[]} things @param {{score: number}[]} scores @param {number} count @param {(it: T) => number} boost */
function best(things, scores, count, boost) {
  const ranked = things.map((it, number) => ({ it, score: scores[number].score * boost(it) })).sort((a, b) => b.score - a.score);
  return ranked.filter(({ score }) => score > ranked[0].score / 4).slice(0, count).map(({ it }) => it);
}

/** @param {Element} box */
function startSearch(box) {
  const [input, toggle] = /** @type {HTMLInputElement[]} */ ([box.querySelector("input"), document.getElementById("__search")]);
  const [meta, list] = /** @type {Element[]} */ ([box.querySelector(".md-search-result__meta"), box.querySelector("ol")]);
  /** @type {Promise<Search> | undefined} */
  let loading;
  const load = () => (loading ??= Promise.all(["assets/checklists.js", "search/search_index.js"].map(loadScript)).then(() => new Search(window.BIVIO_SEARCH, window.__index.docs)));
  const show = async () => {
    const search = await load().catch(() => (loading = undefined));
    const found = search?.find(input.value) ?? [];
    meta.textContent = !search ? WORDS.search_failed : found.length ? `${WORDS.search_found} ${found.length}` : input.value.trim() ? WORDS.search_nothing : WORDS.search_hint;
    const rows = found.map(({ href, title, where, text }) => {
      const parts = [element("b", {}, title), where && element("span", {}, where), text && element("small", {}, text)];
      return element("li", { class: "md-search-result__item" }, element("a", { class: "md-search-result__link found", href: homeAddress() + href }, ...parts));
    });
    fill(list, ...rows);
  };
  const close = () => {
    toggle.checked = false;
    input.blur();
  };
  toggle.addEventListener("change", () => toggle.checked && input.focus());
  input.addEventListener("focus", () => ((toggle.checked = true), show()));
  input.addEventListener("input", show);
  input.form?.addEventListener("reset", () => setTimeout(() => (input.focus(), show())));
  // Enter shows the results, under a phone's keyboard too. It picks none: the first may be for another plant.
  input.form?.addEventListener("submit", (event) => (event.preventDefault(), show().then(() => list.querySelector("a")?.focus())));
  list.addEventListener("click", close);
  box.addEventListener("focusout", (event) => event instanceof FocusEvent && event.relatedTarget instanceof Element && event.relatedTarget.matches("a, button, summary") && !box.contains(event.relatedTarget) && (toggle.checked = false));
  addEventListener("keydown", (event) => {
    const stops = [input, ...list.querySelectorAll("a")];
    const move = toggle.checked ? { ArrowDown: 1, ArrowUp: -1 }[event.key] : 0;
    if (event.key === "Escape" && toggle.checked) close();
    else if (move) stops[stops.findIndex((it) => it === document.activeElement) + move]?.focus();
    else if (event.key === "/" && !document.activeElement?.matches("input, textarea, select")) input.focus();
    else return;
    event.preventDefault();
  });
}
