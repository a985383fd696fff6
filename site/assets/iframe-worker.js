// A page opened from a file may not start a worker, and Material's search needs one.
// This runs the worker's script in a hidden frame. Material looks for the name IFrameWorker.
(() => {
  if (location.protocol !== "file:") return;

  class IFrameWorker extends EventTarget {
    /** @param {string} url */
    constructor(url) {
      super();
      const frame = document.body.appendChild(document.createElement("iframe"));
      frame.hidden = true;
      /** @type {any} */
      this.inner = frame.contentWindow;
      /** @param {string} source */
      const load = (source) =>
        new Promise((resolve, reject) => {
          const script = Object.assign(this.inner.document.createElement("script"), { src: source });
          script.addEventListener("load", resolve);
          script.addEventListener("error", reject);
          this.inner.document.head.append(script);
        });
      /** @param {string[]} sources */
      this.inner.importScripts = (...sources) =>
        sources.reduce((/** @type {Promise<unknown>} */ done, source) => done.then(() => load(source)), Promise.resolve());
      /** @param {unknown} data */
      this.inner.postMessage = (data) => this.dispatchEvent(new MessageEvent("message", { data }));
      this.ready = load(new URL(url, location.href).href);
    }

    /** @param {unknown} data */
    postMessage(data) {
      this.ready.then(() => this.inner.dispatchEvent(new MessageEvent("message", { data })));
    }
  }

  Object.assign(window, { IFrameWorker, Worker: IFrameWorker });
})();
