import { SayableError } from "../../../core/errors.js";
import type { HttpClient } from "../../../node/http/client.js";
import { TransientError } from "../../../node/http/failures.js";
import { redactUrl } from "../../../node/http/url.js";
import { timestamp } from "../dates.js";
import { withTokenAdvice } from "../enterprise.js";
import { TimeKeeper } from "./clock.js";
import { messagesOf } from "./messages.js";
import { type StreamPosition, resumption } from "./position.js";

/** The fields of an event's article that decide what becomes of it. */
export interface RealtimeArticle {
  event?: {
    identifier?: string;
    type?: string;
    partition?: number;
    offset?: number;
    date_published?: string;
    date_created?: string;
  };
  is_part_of?: { identifier?: string };
  namespace?: { identifier?: number };
  visibility?: { text?: boolean };
  article_body?: { html?: string; wikitext?: string };
}

export interface Subscription {
  url: URL;
  account: { authorization: string };
  database: string;
  /** Read at each connection. */
  position: StreamPosition;
  onDamage: (message: string) => void;
  onWarning: (message: string) => void;
  /** The position has changed without an event. */
  onMove: () => Promise<void>;
}

/** The service sends nothing, not even headers, until a wiki is edited. */
const SILENCE_MS = 600_000;
/** A connection that lasted so long was sound, even if no event came. */
const SOUND_CONNECTION_MS = 60_000;
const REMEMBERED_EVENTS = 10_000;

/** Moves a position past an event. */
export function advance(position: StreamPosition, { event }: RealtimeArticle): void {
  const published = Date.parse(event?.date_published ?? event?.date_created ?? "");
  position.reached = timestamp(new Date(published || Date.now()));
  if (typeof event?.partition === "number" && typeof event.offset === "number") {
    position.offsets[event.partition] = event.offset;
  }
}

/** A wiki's events, each once, over as many connections as it takes. The consumer calls `advance`. */
export async function* subscribe(
  client: HttpClient,
  subscription: Subscription,
): AsyncGenerator<RealtimeArticle> {
  const { url, position, onDamage, onWarning, onMove } = subscription;
  const time = new TimeKeeper(position, onWarning);
  const backoff = client.backoff();
  const isRepeat = repeatFinder(position);
  const damaged = new Set<string>();
  for (;;) {
    const began = Date.now();
    let isSilent = true;
    time.warnIfExpired();
    try {
      for await (const message of connect(client, subscription)) {
        isSilent = false;
        const article = parse(message);
        if (!article) {
          // A reconnection can bring the same one again.
          const mark = `${message.length} ${message.slice(0, 200)}`;
          if (!damaged.has(mark)) onDamage(`${redactUrl(url)}: skipped an event that is not valid JSON.`);
          damaged.add(mark);
        } else if (article.event && !isRepeat(article.event)) {
          backoff.reset();
          yield article;
        }
      }
      throw new TransientError(`${redactUrl(url)}: the stream ended`);
    } catch (error) {
      if (time.moveBackAfter(error)) {
        await onMove();
        continue;
      }
      if (Date.now() - began > SOUND_CONNECTION_MS) {
        backoff.reset();
        // Events that were waiting when it began would have come by now.
        if (isSilent) position.reached = timestamp(new Date(began));
        await onMove();
      }
      await backoff.after(withTokenAdvice(error));
    }
  }
}

async function* connect(client: HttpClient, { url, account, database, position }: Subscription) {
  const filters = [
    { field: "is_part_of.identifier", value: database },
    { field: "namespace.identifier", value: 0 },
  ];
  const response = await client.attempt(url, {
    method: "POST",
    repeatable: true,
    timeoutMs: SILENCE_MS,
    headers: {
      ...account,
      accept: "application/x-ndjson, text/event-stream",
      "content-type": "application/json",
    },
    body: JSON.stringify({ filters, ...resumption(position) }),
  });
  try {
    if (response.headers["content-type"]?.includes("html")) {
      throw new SayableError(`${redactUrl(url)} is a web page, not a stream of events. Check the address.`);
    }
    yield* messagesOf(response);
  } finally {
    response.discard();
  }
}

function parse(message: string): RealtimeArticle | undefined {
  try {
    return (JSON.parse(message) ?? undefined) as RealtimeArticle | undefined;
  } catch {
    return undefined;
  }
}

/** Knows an event by its offset or, if it has none, by the identifiers of the latest ones. */
function repeatFinder({ offsets }: StreamPosition) {
  const recent = new Set<string>();
  return ({ partition, offset, identifier }: NonNullable<RealtimeArticle["event"]>): boolean => {
    if (typeof partition === "number" && typeof offset === "number")
      return offset <= (offsets[partition] ?? -1);
    if (identifier === undefined) return false;
    if (recent.has(identifier)) return true;
    if (recent.add(identifier).size > REMEMBERED_EVENTS) recent.delete(recent.values().next().value!);
    return false;
  };
}
