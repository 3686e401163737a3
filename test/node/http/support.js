import { onTestFinished } from "vitest";
import { HttpClient } from "../../../src/node/http/client.js";

/** A client that hardly waits between tries. Its `notices` are what it told the user. */
export function quickClient(options) {
  const notices = [];
  const client = new HttpClient({
    retries: 3,
    retryDelayMs: 1,
    requestsPerMinute: Infinity,
    onNotice: (text) => notices.push(text),
    ...options,
  });
  onTestFinished(() => client.close());
  return Object.assign(client, { notices });
}

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

/** Bytes that show any slip of an offset. */
export const patterned = (length, seed = 0) =>
  Buffer.from(Uint8Array.from({ length }, (_, index) => (index % 251) + (index >> 8) + seed));
