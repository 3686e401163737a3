import { STATUS_CODES } from "node:http";
import type { SayableError } from "../../core/errors.js";
import { HttpError, retryAfterMs, TransientError } from "./failures.js";
import type { HttpResponse } from "./response.js";
import { redactUrl } from "./url.js";
import { REFUSAL_CURE } from "./user-agent.js";

const PASSING_STATUSES = new Set([408, 500, 502, 503, 504]);

/** The error for a reply that is no success. `secret` is the request's password or token. */
export async function refusalOf(
  response: HttpResponse,
  isRepeatable: boolean,
  secret?: string,
): Promise<SayableError> {
  const { status, headers, url } = response;
  const message = `${redactUrl(url)}: the server answered ${status} ${STATUS_CODES[status] ?? ""}`.trim();
  const reason = await statedReason(response, secret);
  const waitMs = retryAfterMs(headers);
  const isThrottled = status === 429 || (waitMs !== undefined && (status === 403 || status === 503));
  if (isThrottled || (PASSING_STATUSES.has(status) && isRepeatable)) {
    return new TransientError(message, { waitMs });
  }
  const sentences = [`${message}${reason}.`];
  if (status === 404) sentences.push("Check the address.");
  if (status === 403 && !secret) sentences.push(REFUSAL_CURE);
  return new HttpError(sentences.join(" "), status, headers);
}

/** The `message` of a JSON error, without the secret that a server may quote in it. */
async function statedReason(response: HttpResponse, secret?: string): Promise<string> {
  const isJson = response.headers["content-type"]?.includes("json");
  const body = isJson ? await response.json<{ message?: unknown } | null>().catch(() => null) : null;
  response.discard();
  if (typeof body?.message !== "string") return "";
  const reason = secret ? body.message.replaceAll(secret, "…") : body.message;
  return ` (${reason.replace(/\p{Cc}+/gu, " ").slice(0, 300)})`;
}
