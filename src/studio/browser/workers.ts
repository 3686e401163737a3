import { randomName } from "../engine/stored/json-file.js";

const ALIVE = "alive";

/**
 * What each worker begins with. It is made into a Blob, since only such a worker has the page's content security
 * policy. It loads its module by `import()`, since Firefox lets a Blob's other imports bypass the service worker.
 */
function begin(url: string, alive: string): void {
  // No event tells of a worker's end, but a lock that it holds comes free. Not every page is allowed locks.
  navigator.locks?.request(self.name, () => new Promise(() => postMessage(alive))).catch(() => undefined);
  const early: unknown[] = [];
  function hold(event: MessageEvent): void {
    event.stopImmediatePropagation();
    early.push(event.data);
  }
  addEventListener("message", hold);
  import(url).then(() => {
    removeEventListener("message", hold);
    for (const data of early.splice(0)) dispatchEvent(new MessageEvent("message", { data }));
  }, reportError);
}

const starters = new Map<string, string>();

function starterOf(url: string): string {
  const code = `(${String(begin)})(...${JSON.stringify([url, ALIVE])});`;
  if (!starters.has(url))
    starters.set(url, URL.createObjectURL(new Blob([code], { type: "text/javascript" })));
  return starters.get(url)!;
}

/** However the worker ends, an `error` event tells of it. */
export function startWebWorker(url: string): Worker {
  const name = `${url} ${randomName()}`;
  const worker = new Worker(starterOf(url), { type: "module", name });
  const onEnd = () =>
    worker.dispatchEvent(new ErrorEvent("error", { message: "the browser ended a worker" }));
  worker.addEventListener("message", (event) => {
    // pdf.js greets the parent of any worker that loads it.
    const isGreeting = Boolean((event.data as { targetName?: string }).targetName);
    if (isGreeting || event.data === ALIVE) event.stopImmediatePropagation();
    if (event.data === ALIVE) void navigator.locks.request(name, onEnd);
  });
  // Whoever started it deals with its errors, so they are none of the page's.
  worker.addEventListener("error", (event) => event.preventDefault());
  return worker;
}
