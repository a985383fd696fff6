// Keeps one language's site on the device. The build puts STOCK, the list of its files, above this.
// Each build is stored apart, and counts only once it is whole. Pages come from the copy that is held, and only a page
// can change which that is: a browser starts a new worker when it likes, even in the middle of a run.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SCOPE = worker.registration.scope;
const PREFIX = `bivio ${SCOPE} `;
const INDEX = `${PREFIX}index`;

/** @param {string} name */
function addressOf(name) {
  return SCOPE + name.split("/").map(encodeURIComponent).join("/");
}

/** @param {"held" | "newest"} which @returns {Promise<Copy | undefined>} */
async function copy(which) {
  const found = await (await caches.match(addressOf(which), { cacheName: INDEX }))?.json();
  return found && (await caches.has(PREFIX + found.id)) ? found : undefined;
}

/** @param {"held" | "newest"} which @param {Copy} it */
async function mark(which, it) {
  await (await caches.open(INDEX)).put(addressOf(which), new Response(JSON.stringify(it)));
}

/** As engine/bivio/publish/offline.py reckons it. @param {ArrayBuffer} content */
async function digestOf(content) {
  const digest = await crypto.subtle.digest("SHA-256", new Uint8Array(content).filter((byte) => byte !== 13));
  return [...new Uint8Array(digest, 0, 8)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** @param {string} name @param {string} digest */
async function downloaded(name, digest) {
  const reply = await fetch(`${addressOf(name)}?copy=${digest}`, { cache: "no-store" });
  const content = await reply.arrayBuffer();
  if (!reply.ok || (await digestOf(content)) !== digest) throw new Error(`${name} is missing, or is not this build's`);
  const packed = await new Response(new Blob([content]).stream().pipeThrough(new CompressionStream("gzip"))).blob();
  return new Response(packed, { headers: { "Content-Type": reply.headers.get("Content-Type") ?? "", Digest: digest } });
}

/** Fetches only the files that no copy has yet, so an interrupted download goes on where it stopped. */
async function store() {
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  const cache = await caches.open(PREFIX + STOCK.id);
  const wanted = Object.entries(STOCK.files);
  const work = async () => {
    for (let next = wanted.pop(); next; next = wanted.pop()) {
      const [name, digest] = next;
      const had = await Promise.all(names.map((cacheName) => caches.match(addressOf(name), { cacheName })));
      await cache.put(addressOf(name), had.find((it) => it?.headers.get("Digest") === digest) ?? (await downloaded(name, digest)));
    }
  };
  await Promise.all([work(), work(), work(), work()]);
  const whole = { id: STOCK.id, issue: STOCK.issue };
  const held = await copy("held");
  await mark("newest", whole);
  if (!held || STOCK.preview) await mark("held", whole);
  await discardOthers();
}

async function discardOthers() {
  const kept = [INDEX, PREFIX + (await copy("held"))?.id, PREFIX + (await copy("newest"))?.id];
  for (const name of await caches.keys()) if (name.startsWith(PREFIX) && !kept.includes(name)) await caches.delete(name);
}

/** @param {Request} request */
async function stored(request) {
  const held = await copy("held");
  const name = decodeURIComponent(new URL(request.url).pathname.slice(new URL(SCOPE).pathname.length));
  // Some hosts drop ".html" from addresses.
  for (const each of held ? [name, `${name}index.html`, `${name}.html`] : []) {
    const found = await caches.match(addressOf(each), { cacheName: PREFIX + held?.id });
    if (found?.body) return new Response(found.body.pipeThrough(new DecompressionStream("gzip")), { headers: { "Content-Type": found.headers.get("Content-Type") ?? "" } });
  }
  return undefined;
}

/** Under `bivio serve` the author must see the last save. @param {Request} request */
async function answer(request) {
  if (STOCK.preview) return fetch(request).catch(async () => (await stored(request)) ?? Response.error());
  return (await stored(request).catch(() => undefined)) ?? fetch(request);
}

/** @param {string} wish @returns {Promise<Holding>} */
async function holding(wish) {
  if (!(await copy("held"))) await store().catch(() => undefined); // the browser has cleared it
  const newest = await copy("newest");
  // What is left of the old copy goes with the next update: an open page may still be reading it.
  if (wish === "take" && newest) await mark("held", newest);
  const held = await copy("held");
  return { held, waiting: newest?.id === held?.id ? undefined : newest };
}

worker.addEventListener("install", (event) => event.waitUntil(store().then(() => worker.skipWaiting())));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => event.waitUntil(holding(event.data).then((it) => event.ports[0].postMessage(it))));
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(SCOPE)) event.respondWith(answer(event.request));
});
