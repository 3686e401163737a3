// The page as a static site: the engine is in a worker, and no server has a part in it.
import { startPage } from "../page/start.js";
import { actionProblem, storageProblem, studioState } from "../page/store.js";
import { WORDING } from "../wording.js";
import type { EngineRequest } from "./engine-worker.js";
import { SharedEngine } from "./shared-engine.js";

/** From scripts/site.js. */
declare const SITE: Record<"version" | "readme" | "engineWorker" | "taskWorker" | "judgingWorker", string>;

/** Calls that only note what the user said, so that one can be made twice. */
const NOTES = ["judge", "correct", "answer", "chooseReviewer", "describe", "draft"];
const LONGEST_INSTALLATION = 15_000;
const DOWNLOAD_MILLISECONDS = 60_000;

const addressOf = (name: string) => new URL(name, location.href).href;

/** Several copies of the site may share a host. */
const storageName = `sayable ${new URL(".", location.href).pathname}`;

/** At the first visit it waits for the service worker, which keeps only the files that pass through it. */
async function keepForOffline(): Promise<void> {
  const { serviceWorker } = navigator;
  const isInControl = new Promise((resolve) => serviceWorker.addEventListener("controllerchange", resolve));
  const registered = serviceWorker.register("service-worker.js", { updateViaCache: "none" });
  if (serviceWorker.controller) return void registered.catch(() => undefined);
  const { installing } = await registered;
  if (!installing) return;
  const hasFailed = new Promise((resolve) => {
    installing.onstatechange = () => installing.state === "redundant" && resolve(undefined);
    setTimeout(resolve, LONGEST_INSTALLATION);
  });
  await Promise.race([isInControl, hasFailed]);
}

let holdsUnstored = false;

const engine = new SharedEngine({
  storageName,
  version: SITE.version,
  engineWorker: addressOf(SITE.engineWorker),
  taskWorker: addressOf(SITE.taskWorker),
  judgingWorker: addressOf(SITE.judgingWorker),
  ready: keepForOffline().catch(() => undefined),
  onUnstored({ fault, files }) {
    holdsUnstored = files.size > 0;
    storageProblem.value = fault && WORDING.site.storage[fault];
  },
  onProblem: (message) => (actionProblem.value = message),
});

/** The engine ends with its tab, so the notes that it has not taken yet are left for the next one. */
function passNotesOn(): void {
  const key = `${storageName} notes 1`;
  const left = () => JSON.parse(localStorage.getItem(key) ?? "[]") as EngineRequest[];
  function take(): void {
    const notes = left();
    localStorage.removeItem(key);
    for (const note of notes) engine.ask(note).catch(() => undefined);
  }
  take();
  addEventListener("storage", (event) => event.key === key && event.newValue && take());
  addEventListener("pagehide", () => {
    const notes = engine.unanswered.filter((request) => "call" in request && NOTES.includes(request.call));
    if (notes.length > 0) localStorage.setItem(key, JSON.stringify([...left(), ...notes]));
  });
}

addEventListener("beforeunload", (event) => {
  if (engine.isLeading && (holdsUnstored || studioState.value?.work?.step === "run")) event.preventDefault();
});

startPage({
  site: { readme: SITE.readme },
  call: (call, fields) => engine.ask({ call, fields }),
  async upload(upload, target) {
    await engine.ask({ upload, target });
    // Otherwise a browser that is short of room may delete the work.
    navigator.storage?.persist().catch(() => undefined);
  },
  async download(download) {
    const href = URL.createObjectURL((await engine.ask({ download })) as Blob);
    Object.assign(document.createElement("a"), { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
  },
});

try {
  // After the page has started, which hands over its own waiting calls when it closes.
  passNotesOn();
} catch {
  // The browser refuses storage, which the engine reports.
}
