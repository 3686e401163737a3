import { SayableError } from "../../core/errors.js";
import type { HttpClient } from "../../node/http/client.js";
import { retryAfterMs, TransientError } from "../../node/http/failures.js";
import { parseHttpUrl, redactUrl } from "../../node/http/url.js";
import { type Wiki, wikiOrigin } from "./wiki.js";

export interface ApiTarget extends Wiki {
  /** The address of api.php. Default: SAYABLE_API_URL, or the wiki's own. */
  apiUrl?: string;
}

export type ApiParameters = Record<string, string | number>;

/** A page in a reply. Flags such as `missing` are there, with an empty value, or absent. */
export interface ApiPage {
  pageid?: number;
  ns?: number;
  title: string;
  fullurl?: string;
  missing?: unknown;
  redirect?: unknown;
  pageprops?: { disambiguation?: unknown };
  links?: ApiPage[];
  revisions?: { revid?: number; slots?: { main?: { contentmodel?: string; "*"?: string } } }[];
}

interface Renaming {
  from: string;
  to: string;
}

export interface QueryResult {
  pages?: Record<string, ApiPage>;
  normalized?: Renaming[];
  converted?: Renaming[];
  redirects?: Renaming[];
  categorymembers?: ApiPage[];
  random?: ApiPage[];
  search?: ApiPage[];
  logevents?: (Partial<ApiPage> & { logpage?: number })[];
}

interface Reply {
  error?: { code?: string; info?: string };
  batchcomplete?: unknown;
  continue?: ApiParameters;
  query?: QueryResult;
}

/** How many titles or page ids one request may name. */
export const BATCH_SIZE = 50;

/** A page that was deleted, or made a redirect, since it was looked up. */
const GONE = [307, 404, 410];
const PASSING_ERROR = /^(maxlag|ratelimited|readonly|internal_api_error_DB.*)$/;
/** Fifty titles in a script of three bytes a letter can exceed what servers take in an address. */
const MAX_QUERY_LENGTH = 4000;

/** An error that the API states in a reply of status 200. */
export class ApiError extends SayableError {
  override name = "ApiError";

  constructor(
    message: string,
    readonly code: string,
  ) {
    super(message);
  }
}

export function apiAddress(target: ApiTarget): URL {
  const url = parseHttpUrl(target.apiUrl || process.env.SAYABLE_API_URL || wikiOrigin(target));
  if (url.pathname === "/") url.pathname = "/w/api.php";
  return url;
}

/** One wiki's Action API and, for HTML, its REST API, at the pace of Wikimedia's robot policy. */
export class ActionApi {
  readonly url: URL;

  constructor(
    private readonly client: HttpClient,
    target: ApiTarget,
  ) {
    this.url = apiAddress(target);
  }

  call(parameters: ApiParameters): Promise<Reply> {
    const url = new URL(this.url);
    const query = new URLSearchParams(url.search);
    const all = { ...parameters, format: "json", maxlag: 5 };
    for (const [name, value] of Object.entries(all)) query.set(name, String(value));
    const body = query.toString();
    const fits = body.length <= MAX_QUERY_LENGTH;
    url.search = fits ? body : "";
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    const request = fits ? {} : { method: "POST" as const, headers, body, repeatable: true };

    return this.client.read(url, { ...request, paced: true }, async (response) => {
      const reply = await response.json<Reply | null | undefined>();
      const place = redactUrl(this.url);
      if (!reply) throw new TransientError(`${place}: the reply is empty`);
      if (!reply.error) return reply;
      const { code = "unknown", info = "" } = reply.error;
      const message = `${place}: the wiki answered "${info.trim()}" (${code})`;
      if (!PASSING_ERROR.test(code)) throw new ApiError(`${message}.`, code);
      throw new TransientError(message, { waitMs: retryAfterMs(response.headers) ?? 5000 });
    });
  }

  /** A page's present HTML, which the REST API serves from its cache. None if the page is gone. */
  html(title: string): Promise<{ text: string; revision?: number } | undefined> {
    const url = new URL(`rest.php/v1/page/${encodeURIComponent(title.replaceAll(" ", "_"))}/html`, this.url);
    return this.client.read(url, { allow: GONE, paced: true }, async (response) => {
      const { status, headers } = response;
      // The API words its own 404 in JSON. Any other is the web server's, and would hit every page.
      if (status === 404 && !headers["content-type"]?.includes("json")) {
        throw new SayableError(`${redactUrl(url)}: this wiki has no REST API. Leave out --html.`);
      }
      if (GONE.includes(status)) return undefined;
      const revision = /^(?:W\/)?"(\d+)\//.exec(headers.etag ?? "")?.[1];
      return { text: await response.text(), revision: revision ? Number(revision) : undefined };
    });
  }

  /** One part of a query's result, and what to pass as `from` for the next, if there is one. */
  async queryPart(
    parameters: ApiParameters,
    from?: ApiParameters,
  ): Promise<{ result: QueryResult; next?: ApiParameters }> {
    const reply = await this.call({ action: "query", ...parameters, ...from });
    if (!(reply.query || reply.continue || reply.batchcomplete !== undefined)) {
      throw new SayableError(`${redactUrl(this.url)} is not a wiki's API, whose address ends in api.php.`);
    }
    if (from && JSON.stringify(reply.continue) === JSON.stringify(from)) {
      throw new SayableError(`${redactUrl(this.url)}: the wiki repeats one reply. Try again later.`);
    }
    return { result: reply.query ?? {}, next: reply.continue };
  }

  /** Every part of a query's result. */
  async *query(parameters: ApiParameters): AsyncGenerator<QueryResult> {
    let from: ApiParameters | undefined;
    do {
      const { result, next } = await this.queryPart(parameters, from);
      yield result;
      from = next;
    } while (from);
  }
}
