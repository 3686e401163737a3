import type { HttpClient, HttpRequest } from "../../node/http/client.js";
import type { HttpResponse } from "../../node/http/response.js";

const FORBIDDEN = 403;
const ABSENT = [FORBIDDEN, 404, 410];

/** Looks for files that may not be there. */
export class DumpServer {
  /** Some mirrors answer 403 for what they lack, so it counts as a refusal only if no dump is found. */
  hasRefused = false;

  constructor(private readonly client: HttpClient) {}

  async text(url: URL): Promise<string> {
    return (await this.#ifPresent(url, {}, (reply) => reply.text())) ?? "";
  }

  json<T>(url: URL): Promise<T | undefined> {
    return this.#ifPresent(url, {}, (reply) => reply.json<T | undefined>());
  }

  async has(url: URL): Promise<boolean> {
    const headers = { range: "bytes=0-0", "accept-encoding": "identity" };
    return (await this.#ifPresent(url, { headers }, () => Promise.resolve(true))) ?? false;
  }

  #ifPresent<T>(url: URL, request: HttpRequest, read: (reply: HttpResponse) => Promise<T>) {
    return this.client.read(url, { ...request, allow: ABSENT }, async (reply) => {
      this.hasRefused ||= reply.status === FORBIDDEN;
      return ABSENT.includes(reply.status) ? undefined : read(reply);
    });
  }
}
