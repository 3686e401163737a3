import { randomName } from "../engine/stored/json-file.js";

const ALIVE = "alive";

const starters = new Map<string, string>();

/**
 * A worker that is loaded from an address is bound only by that file's headers. One that is loaded from a Blob has the
 * page's content security policy.
 */
function starterOf(url: string): string {
  const code = `import ${JSON.stringify(url)};`;
  if (!starters.has(url))
    starters.set(url, URL.createObjectURL(new Blob([code], { type: "text/javascript" })));
  return starters.get(url)!;
}

/** Starts a worker that calls `showLife`. However it ends, an `error` event tells of it. */
export function startWebWorker(url: string): Worker {
  const name = `${url} ${randomName()}`;
  const worker = new Worker(starterOf(url), { type: "module", name });
  const onEnd = () =>
    worker.dispatchEvent(new ErrorEvent("error", { message: "the browser ended a worker" }));
  worker.addEventListener("message", (event) => {
    // pdf.js greets the parent of any worker that loads it.
    if ((event.data as { targetName?: string }).targetName) event.stopImmediatePropagation();
    if (event.data !== ALIVE) return;
    event.stopImmediatePropagation();
    void navigator.locks.request(name, onEnd);
  });
  // Whoever started it deals with its errors, so they must not end that one too.
  worker.addEventListener("error", (event) => event.preventDefault());
  return worker;
}

/** No event tells of a worker's end, but a lock that it holds comes free. Not every page is allowed locks. */
export function showLife(): void {
  const hold = () => new Promise(() => postMessage(ALIVE));
  navigator.locks?.request(self.name, hold).catch(() => undefined);
}
