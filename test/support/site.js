import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSite } from "../../scripts/site.js";

const BASE = "/volunteers/sayable/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** Gives a new folder with the site, and a way to remove it. */
export async function temporarySite(edition) {
  const folder = mkdtempSync(join(tmpdir(), "sayable-site-"));
  await buildSite(folder, { edition });
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

/**
 * The plainest host: a sub-path, and no header but the type. Set `isDown` to cut each connection.
 * `requests` holds each one's method and path, and `strays` those that were anything but a GET of one of the site's files.
 */
export async function hostSite(folder) {
  const host = { isDown: false, requests: [], strays: [] };
  const sent = [];
  const fileAt = (path) => path.startsWith(BASE) && join(folder, path.slice(BASE.length) || "index.html");
  const server = createServer((request, response) => {
    if (host.isDown) return request.socket.destroy();
    host.requests.push(`${request.method} ${request.url}`);
    const file = fileAt(request.url);
    if (request.method !== "GET" || !file || !existsSync(file)) {
      host.strays.push(host.requests.at(-1));
      return response.writeHead(404).end();
    }
    sent.push(file);
    response.writeHead(200, { "Content-Type": TYPES[extname(file)] ?? "text/plain" }).end(readFileSync(file));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return Object.assign(host, {
    url: new URL(`http://127.0.0.1:${server.address().port}${BASE}`),
    /** Puts another version in the place of this one. */
    publish: (next) => (folder = next),
    /** Of all that was sent, as often as it was. */
    gzippedBytes: () => sent.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0),
    close: () => server.close().closeAllConnections(),
  });
}

/** Runs in a page: fills its storage with these files, given in base64, as version 1 of the storage has them. */
export async function fillStorage({ files, version = 1 }) {
  const request = globalThis.indexedDB.open(
    `sayable ${new URL(".", globalThis.location.href).pathname}`,
    version,
  );
  request.onupgradeneeded = () => {
    const store = request.result.createObjectStore("files");
    request.result.createObjectStore("pieces", { autoIncrement: true });
    request.result.createObjectStore("writer");
    for (const [path, content] of Object.entries(files)) {
      const bytes = Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0));
      store.put({ content: new Blob([bytes]), modified: 1 }, path);
    }
  };
  await new Promise((resolve, reject) => Object.assign(request, { onsuccess: resolve, onerror: reject }));
  request.result.close();
}
