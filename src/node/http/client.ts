import type { Dispatcher } from "undici";
import { SayableError } from "../../core/errors.js";
import { Backoff, type BackoffOptions, MAX_ASKED_WAIT_MS } from "./backoff.js";
import { connectionFailure, neverConnected, retryAfterMs, TransientError } from "./failures.js";
import { Pacer, requestsPerMinute } from "./pacer.js";
import { refusalOf } from "./refusal.js";
import { HttpResponse } from "./response.js";
import { Routes } from "./routes.js";
import { parseHttpUrl, redactUrl } from "./url.js";
import { percentDecoded } from "../../formats/lists/titles.js";
import { doubtAbout, userAgent } from "./user-agent.js";

export interface HttpOptions extends BackoffOptions {
  /** The operator's e-mail address or URL, for the User-Agent. Default: SAYABLE_CONTACT. */
  contact?: string;
  /** How long a server may stay silent. Default: a minute. */
  timeoutMs?: number;
  /** For each host. Default: 3, which is what Wikimedia's dump server allows. */
  connections?: number;
  /** Of paced requests. Default: SAYABLE_REQUESTS_PER_MINUTE, or 180, which is also the most for Wikimedia. */
  requestsPerMinute?: number;
  /** Told what even a quiet run should show. Default: `onNotice`. */
  onWarning?: (message: string) => void;
}

export interface HttpRequest {
  method?: Dispatcher.HttpMethod;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
  /** Statuses besides 2xx that are a reply, not an HttpError. */
  allow?: number[];
  /** Whether sending it twice does no harm. Default: all but POST and PATCH. */
  repeatable?: boolean;
  /** For a wiki's APIs: it waits its turn among this client's other paced requests. */
  paced?: boolean;
  timeoutMs?: number;
}

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const MAX_REDIRECTS = 10;
/** The only headers that follow a redirect to another host. */
const HARMLESS_HEADER = /^(accept(-encoding)?|content-type|(if-)?range)$/;
/** A host that has never answered is more likely mistyped than down. */
const RETRIES_OF_UNKNOWN_HOST = 2;

const isRepeatable = ({ method, repeatable }: HttpRequest) =>
  repeatable ?? (method !== "POST" && method !== "PATCH");

/** A polite client: it names its operator, limits its connections and its pace, and backs off when asked to. */
export class HttpClient {
  readonly #options: HttpOptions;
  readonly #routes: Routes;
  readonly #pacer: Pacer;
  readonly #reached = new Set<string>();

  constructor(options: HttpOptions = {}) {
    this.#options = options;
    this.#routes = new Routes(options.connections ?? 3);
    this.#pacer = new Pacer(options.signal);
  }

  get signal(): AbortSignal | undefined {
    return this.#options.signal;
  }

  /** Tries until a reply starts. Throws an HttpError for a status that is not 2xx or allowed. */
  request(url: string | URL, request: HttpRequest = {}): Promise<HttpResponse> {
    return this.#retrying(() => this.attempt(url, request));
  }

  /** Like `request`, and also tries again if `read` throws a TransientError, as a cut body does. */
  read<T>(url: string | URL, request: HttpRequest, read: (reply: HttpResponse) => Promise<T>): Promise<T> {
    const headers = { "accept-encoding": "gzip", ...request.headers };
    return this.#retrying(async () => {
      const response = await this.attempt(url, { ...request, headers });
      try {
        return await read(response);
      } catch (error) {
        const isFinal = error instanceof TransientError && !isRepeatable(request);
        throw isFinal ? new SayableError(`${error.message}.`) : error;
      } finally {
        response.discard();
      }
    });
  }

  text(url: string | URL, request: HttpRequest = {}): Promise<string> {
    return this.read(url, request, (response) => response.text());
  }

  json<T = unknown>(url: string | URL, request: HttpRequest = {}): Promise<T> {
    return this.read(url, request, (response) => response.json<T>());
  }

  /** One try, with its redirects. Pass what it throws to a `backoff()`. */
  async attempt(address: string | URL, request: HttpRequest): Promise<HttpResponse> {
    const first = parseHttpUrl(address);
    const given = { ...basicAuthorization(first), ...request.headers };
    let headers = Object.entries(given).map(([name, value]) => [name.toLowerCase(), value] as const);
    const secret = Object.fromEntries(headers).authorization?.split(" ").at(-1);
    let url = first;
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      const hop = { ...request, headers: Object.fromEntries(headers) };
      const response = await (request.paced ? this.#sendInTurn(url, hop) : this.#send(url, hop));
      const { status } = response;
      const { location } = response.headers;
      if (status < 300 || request.allow?.includes(status)) return response;
      if (!REDIRECTS.has(status) || !location) throw await refusalOf(response, isRepeatable(request), secret);
      response.discard();
      const next = parseHttpUrl(location, url);
      if (next.origin !== url.origin) headers = headers.filter(([name]) => HARMLESS_HEADER.test(name));
      if (status === 303 && request.method !== "HEAD")
        request = { ...request, method: "GET", body: undefined };
      url = next;
    }
    throw new SayableError(`${redactUrl(first)}: the redirects never end. Check the address.`);
  }

  /** Throws if the host needs a contact and there is none, and warns of a useless one. */
  userAgentFor(url: URL): string {
    const { contact = process.env.SAYABLE_CONTACT, onNotice, onWarning = onNotice } = this.#options;
    const doubt = onWarning && doubtAbout(contact);
    if (doubt) onWarning(doubt);
    return userAgent(url.hostname, contact);
  }

  /** This client's waits, for a task that picks itself up after a broken connection. */
  backoff(): Backoff {
    return new Backoff(this.#options);
  }

  /** Ends every connection. */
  close(): Promise<void> {
    return this.#routes.close();
  }

  async #retrying<T>(attempt: () => Promise<T>): Promise<T> {
    const backoff = this.backoff();
    for (;;) {
      try {
        return await attempt();
      } catch (error) {
        await backoff.after(error);
      }
    }
  }

  #sendInTurn(url: URL, request: HttpRequest): Promise<HttpResponse> {
    return this.#pacer.inTurn(requestsPerMinute(url, this.#options.requestsPerMinute), async () => {
      const response = await this.#send(url, request);
      // A pause that one request is asked for holds for those behind it too.
      this.#pacer.rest(Math.min(retryAfterMs(response.headers) ?? 0, MAX_ASKED_WAIT_MS));
      return response;
    });
  }

  async #send(url: URL, request: HttpRequest): Promise<HttpResponse> {
    const { signal } = this.#options;
    const headers = { ...request.headers, "user-agent": this.userAgentFor(url) };
    const timeout = request.timeoutMs ?? this.#options.timeoutMs ?? 60_000;
    const route = await this.#routes.to(url);
    signal?.throwIfAborted();
    try {
      const reply = await route.request({
        origin: url.origin,
        path: url.pathname + url.search,
        method: request.method ?? "GET",
        headers,
        body: request.body,
        signal,
        headersTimeout: timeout,
        bodyTimeout: timeout,
      });
      this.#reached.add(url.origin);
      const received = Object.entries(reply.headers).map(([name, value]) => [name, String(value)] as const);
      return new HttpResponse(url, reply.statusCode, Object.fromEntries(received), reply.body);
    } catch (error) {
      if (!neverConnected(error)) throw connectionFailure(url, error, isRepeatable(request) ? undefined : 0);
      throw connectionFailure(
        url,
        error,
        this.#reached.has(url.origin) ? undefined : RETRIES_OF_UNKNOWN_HOST,
      );
    }
  }
}

function basicAuthorization({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {};
  const pair = `${percentDecoded(username)}:${percentDecoded(password)}`;
  return { authorization: `Basic ${Buffer.from(pair).toString("base64")}` };
}
