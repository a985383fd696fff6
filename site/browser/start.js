// Brings to life whatever the page holds.

function start() {
  startChecklists([...document.querySelectorAll("section")].filter((it) => it.classList.contains("edition")));
  document.querySelectorAll(".finder").forEach(startFinder);
  document.querySelectorAll(".records").forEach(listRecords);
  document.querySelectorAll(".md-search").forEach(startSearch);
  document.querySelectorAll("[data-print]").forEach((it) => it.replaceWith(button(WORDS.print, () => print())));
  keepOffline();

  const panel = document.getElementById("panel");
  if (panel && window.BIVIO_PLANT) new Panel(window.BIVIO_PLANT, panel);
  // For the tests that hold them to the Python engine.
  window.BivioInterlocking = Interlocking;
  window.BivioProgress = Progress;
  for (const shape of document.querySelectorAll("[data-look] .glyph")) shape.textContent = glyph(shape.parentElement?.dataset.look ?? "");

  document.addEventListener("click", ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    // A phone has no hover, so a tap spells an abbreviation out.
    if (target.matches("abbr") && !target.closest("a, summary")) target.classList.toggle("spelt");
    if (target instanceof HTMLAnchorElement && target.matches(".language")) target.hash = location.hash;
  });
}
