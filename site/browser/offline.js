// Has site/worker/service-worker.js keep the site on the device, and says what it holds.

/** The folder of this language. */
function homeAddress() {
  return new URL(document.querySelector(".masthead")?.getAttribute("data-home") ?? "", location.href).href;
}

/** @param {ServiceWorker} worker @param {"tell" | "take"} wish @returns {Promise<Holding>} */
function askWorker(worker, wish) {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(wish, [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
}

/** @param {string} state */
function sayHolding(state) {
  document.querySelector(".holding")?.replaceChildren(`${WORDS.issue} ${SITE.issue} · ${state}`);
}

/** A run that could not be saved is known only to its page. */
function runUnderWay() {
  return openRuns().length > 0 || Boolean(document.querySelector(".runner .current"));
}

/** @param {Copy | undefined} waiting @param {() => void} take */
function announce(waiting, take) {
  const place = /** @type {Element} */ (document.getElementById("update"));
  const busy = runUnderWay();
  const notice = waiting && element("div", { class: "notice" }, element("b", {}, `${WORDS.new_issue} ${waiting.issue}. `), busy ? WORDS.update_waits : button(WORDS.update_now, take, "primary"));
  if (notice && !document.querySelector("#open-runs, .runner .current")) notice.append(...openRuns().map(linkTo));
  if ((notice?.textContent ?? "") === place.textContent) return;
  // Nothing may move under a finger that is about to tap.
  const step = document.querySelector(".runner .current");
  const before = step?.getBoundingClientRect().top ?? 0;
  fill(place, notice);
  scrollBy(0, (step?.getBoundingClientRect().top ?? 0) - before);
}

async function keepOffline() {
  if (location.protocol === "file:") return sayHolding(WORDS.ready_offline);
  document.head.append(element("link", { rel: "manifest", href: `${homeAddress()}app.webmanifest` }));
  if (!navigator.serviceWorker) return sayHolding(isSecureContext ? WORDS.not_stored : WORDS.needs_https);
  sayHolding(WORDS.storing);
  const tabs = new BroadcastChannel(`bivio ${homeAddress()}`);
  tabs.addEventListener("message", () => document.querySelector(".runner .current") || location.reload());
  const register = () => navigator.serviceWorker.register(`${homeAddress()}service-worker.js`).catch(() => undefined);
  const known = await navigator.serviceWorker.getRegistration(homeAddress()).catch(() => undefined);
  let registration = known?.scope === homeAddress() && known.active ? known : await register();
  /** @type {Holding} */
  let holding = {};

  const take = async () => {
    if (runUnderWay() || !registration?.active) return announce(holding.waiting, take);
    await askWorker(registration.active, "take");
    tabs.postMessage("taken");
    location.reload();
  };
  const look = async () => {
    const { active, installing, waiting } = registration ?? {};
    (installing ?? waiting)?.addEventListener("statechange", look, { once: true });
    if (active) holding = await askWorker(active, "tell");
    sayHolding(holding.held ? WORDS.ready_offline : installing || waiting ? WORDS.storing : WORDS.not_stored);
    announce(holding.waiting, take);
  };
  const refresh = async () => {
    if (document.hidden) return;
    // With no network this fails, and the copy that is held goes on serving.
    if (registration?.active) await registration.update().catch(() => undefined);
    else registration = await register();
    await look();
  };
  registration?.addEventListener("updatefound", look);
  for (const kind of ["online", "visibilitychange"]) addEventListener(kind, refresh);
  for (const kind of ["storage", "bivio-saved"]) addEventListener(kind, () => setTimeout(() => announce(holding.waiting, take)));
  setInterval(refresh, 60 * 60 * 1000); // a page in a signal box may stay open for weeks
  // Or the browser may clear the copy, and the runs, when it is short of room. Firefox asks, so only an installed app does.
  if (matchMedia("(display-mode: standalone)").matches) navigator.storage?.persist?.();
  await look();
  if (known?.active) await refresh();
}
