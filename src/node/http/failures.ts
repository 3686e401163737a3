import { codeOf, messageOf, SayableError } from "../../core/errors.js";
import { redactUrl } from "./url.js";

/** A refusal that asking again will not change. */
export class HttpError extends SayableError {
  override name = "HttpError";

  constructor(
    message: string,
    readonly status: number,
    /** By lower-case name. */
    readonly headers: Record<string, string | undefined> = {},
  ) {
    super(message);
  }
}

/** A failure that may pass. `Backoff` turns it into a wait, or in the end into a plain SayableError. */
export class TransientError extends SayableError {
  override name = "TransientError";

  constructor(
    message: string,
    readonly hints: { waitMs?: number; maxRetries?: number } = {},
  ) {
    super(message);
  }
}

const NEVER_CONNECTED: Record<string, string> = {
  ENOTFOUND: "there is no host of this name",
  EAI_AGAIN: "the host's name could not be looked up",
  ECONNREFUSED: "the connection was refused",
  ENETUNREACH: "the network is unreachable",
  EHOSTUNREACH: "the host is unreachable",
  UND_ERR_CONNECT_TIMEOUT: "connecting took too long",
};

const BROKEN: Record<string, string> = {
  ECONNRESET: "the connection was cut",
  EPIPE: "the connection was cut",
  UND_ERR_SOCKET: "the connection was cut",
  UND_ERR_RES_CONTENT_LENGTH_MISMATCH: "the connection was cut",
  UND_ERR_HEADERS_TIMEOUT: "the server did not answer in time",
  UND_ERR_BODY_TIMEOUT: "the server stopped sending",
};

/** Certificates, proxies that refuse, and requests that cannot be sent. */
const LASTING = /CERT|TLS|SSL|SIGNATURE|^UND_ERR_(INVALID_ARG|ABORTED|DESTROYED|CLOSED)$/;

export const neverConnected = (error: unknown): boolean => (codeOf(error) ?? "") in NEVER_CONNECTED;

export function connectionFailure(url: URL, error: unknown, maxRetries?: number): SayableError {
  const code = codeOf(error) ?? "";
  const message = `${redactUrl(url)}: ${NEVER_CONNECTED[code] ?? BROKEN[code] ?? messageOf(error).trim()}`;
  return LASTING.test(code)
    ? new SayableError(`${message}. Check the address and your proxy settings.`)
    : new TransientError(message, { maxRetries });
}

/** `Retry-After` is a number of seconds or a date, which is by the server's clock. */
export function retryAfterMs(headers: Record<string, string | undefined>): number | undefined {
  const value = headers["retry-after"]?.trim() ?? "";
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  const wait = Date.parse(value) - (Date.parse(headers.date ?? "") || Date.now());
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}
