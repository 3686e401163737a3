// Keeps the site's files as they are used, so that the page works offline. All but the page have a digest in their name.
declare const self: ServiceWorkerGlobalScope;

/** For each module that can be loaded, its own file and then those that it imports. */
type Modules = Record<string, string[]>;

/** From scripts/site.js. `first` are the modules of the first screen. */
declare const SITE: { modules: Modules; first: string[] };

const PAGE = "./";
/** No file of the site: under this name the cache holds the `Modules` of the version that filled it. */
const MODULES = "modules.json";
/** On a connection that gives nothing for so long, the page that is kept is shown. */
const PATIENCE_MILLISECONDS = 4000;

const { scope } = self.registration;
const openCache = () => caches.open(`sayable ${scope}`);

/** A new version fetches its own files for all that was used. The last one's stay, for a tab that still shows it. */
async function install(): Promise<void> {
  const cache = await openCache();
  const earlier = ((await (await cache.match(MODULES))?.json()) ?? {}) as Modules;
  const kept = new Set((await cache.keys()).map(({ url }) => url.slice(scope.length)));
  const used = Object.keys(earlier).filter((name) => kept.has(earlier[name]![0]!));
  const wanted = new Set([...SITE.first, ...used].flatMap((name) => SITE.modules[name] ?? []));
  await cache.addAll([...wanted].filter((file) => !kept.has(file)));
  await cache.add(new Request(PAGE, { cache: "no-cache" }));
  await cache.put(MODULES, Response.json(SITE.modules));
  const known = new Set(["", MODULES, ...[earlier, SITE.modules].flatMap(Object.values<string[]>).flat()]);
  for (const file of kept) if (!known.has(file)) await cache.delete(file);
  await self.skipWaiting();
}

const cached = (request: RequestInfo) =>
  openCache()
    .then((cache) => cache.match(request, { ignoreVary: true }))
    .catch(() => undefined);

/** The newest, where it can be had. */
async function page(request: Request): Promise<Response> {
  const fresh = fetch(request.url, { cache: "no-cache", redirect: "manual" });
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const response = await Promise.race([fresh.catch(() => undefined), late]);
  return response && response.status < 400 ? response : ((await cached(PAGE)) ?? fresh);
}

async function file(event: FetchEvent): Promise<Response> {
  const found = await cached(event.request);
  if (found) return found;
  const response = await fetch(event.request);
  // Some hosts answer with their front page where they have no file.
  if (response.ok && !response.headers.get("Content-Type")?.includes("html")) {
    const copy = response.clone();
    event.waitUntil(openCache().then((cache) => cache.put(event.request, copy)));
  }
  return response;
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("fetch", (event) => {
  const { url } = event.request;
  const name = url.startsWith(scope) ? url.slice(scope.length).replace(/[?#].*/, "") : undefined;
  if (name === "" || name === "index.html") event.respondWith(page(event.request));
  else if (name?.startsWith("files/")) event.respondWith(file(event));
});

export {};
