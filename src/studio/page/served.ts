// The page as `sayable studio` serves it: the engine is at the other end of HTTP.
import { WORDING } from "../wording.js";
import { StudioStopped } from "./api.js";
import { startPage } from "./start.js";

/** A call of this length is finished although the page closes. Browsers allow 64 KB for all such calls together. */
const LONGEST_KEPT_ALIVE = 16_000;

const token = new URLSearchParams(location.search).get("token") ?? "";

const addressOf = (path: string, query: Record<string, string> = {}) =>
  `${path}?${new URLSearchParams({ ...query, token })}`;

async function send(address: string, request: RequestInit): Promise<unknown> {
  const response = await fetch(address, request).catch(() => undefined);
  // Another studio may have taken the port.
  if (!response || response.status === 403) throw new StudioStopped(WORDING.stopped);
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

startPage({
  call(name, fields) {
    const body = JSON.stringify(fields);
    const headers = { "Content-Type": "application/json" };
    const keepalive = body.length < LONGEST_KEPT_ALIVE;
    return send(addressOf(`api/${name}`), { method: "POST", headers, body, keepalive });
  },
  async upload(file, target) {
    await send(addressOf("upload", { ...target, name: file.name }), { method: "PUT", body: file });
  },
  download(name) {
    Object.assign(document.createElement("a"), {
      href: addressOf("download", { name }),
      download: "",
    }).click();
    return Promise.resolve();
  },
});
