import type { HttpClient } from "../../../node/http/client.js";
import { parseHttpUrl } from "../../../node/http/url.js";
import { parseDate, timestamp } from "../dates.js";
import { authorizationOf, type EnterpriseAccount } from "../enterprise.js";
import { type Wiki, wikiDatabase } from "../wiki.js";
import { type Destination, EventStore } from "./store.js";
import { advance, type RealtimeArticle, subscribe } from "./stream.js";

export interface EventsQuery extends Wiki, EnterpriseAccount {
  /** Default: SAYABLE_REALTIME_URL, or Wikimedia Enterprise's. */
  realtimeUrl?: string;
  /** Where a first run starts. Default: now. A stored position comes before it. */
  since?: string;
  /** Stop after this many articles. Otherwise only the client's signal ends the run. */
  limit?: number;
}

export interface EventsOptions extends Destination {
  onWarning?: (message: string) => void;
  onProgress?: (totals: EventTotals) => void;
}

export interface EventTotals {
  articles: number;
  bytes: number;
  /** Events that could not be read. */
  damaged: number;
}

/** Follows Wikimedia Enterprise's realtime stream and writes a wiki's changed articles as NDJSON. */
export async function fetchEvents(
  client: HttpClient,
  query: EventsQuery,
  options: EventsOptions,
): Promise<EventTotals> {
  const { onWarning = () => {}, onProgress } = options;
  const database = wikiDatabase(query);
  const since = query.since === undefined ? timestamp(new Date()) : parseDate(query.since);
  const service = { url: streamUrl(query), account: authorizationOf(query), database };
  const totals = { articles: 0, bytes: 0, damaged: 0 };
  const onDamage = (message: string) => {
    totals.damaged++;
    onWarning(message);
  };
  const store = new EventStore(options, database);
  try {
    await store.open();
    const { stored } = store;
    // Until an event has come, a run with a corrected date may start anew.
    const isResumed = stored && (query.since === undefined || Object.keys(stored.offsets).length > 0);
    const position = isResumed ? stored : { since, offsets: {}, reached: since };
    const onMove = () => store.save(position);
    await store.save(position);
    for await (const article of subscribe(client, { ...service, position, onDamage, onWarning, onMove })) {
      if (isVisibleArticle(article, database)) {
        const line = `${JSON.stringify(article)}\n`;
        await store.write(line);
        totals.articles++;
        totals.bytes += Buffer.byteLength(line);
      }
      advance(position, article);
      await store.save(position);
      onProgress?.(totals);
      if (totals.articles >= (query.limit ?? Infinity)) break;
    }
  } catch (error) {
    if (!client.signal?.aborted || error !== client.signal.reason) throw error;
  } finally {
    await store.close();
  }
  return totals;
}

function streamUrl({ realtimeUrl }: EventsQuery): URL {
  const url = parseHttpUrl(
    realtimeUrl || process.env.SAYABLE_REALTIME_URL || "https://realtime.enterprise.wikimedia.com",
  );
  if (url.pathname === "/") url.pathname = "/v2/articles";
  return url;
}

function isVisibleArticle(article: RealtimeArticle, database: string): boolean {
  const { event, visibility, is_part_of, namespace, article_body } = article;
  if (event?.type === "delete" || event?.type === "visibility-change" || visibility?.text === false)
    return false;
  if ((is_part_of?.identifier ?? database) !== database || (namespace?.identifier ?? 0) !== 0) return false;
  return Boolean(article_body?.html || article_body?.wikitext);
}
