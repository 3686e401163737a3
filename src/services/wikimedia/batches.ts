import { SayableError, UsageError } from "../../core/errors.js";
import type { HttpClient } from "../../node/http/client.js";
import { HttpError } from "../../node/http/failures.js";
import { statRemote } from "../../node/http/remote-file.js";
import { parseHttpUrl, redactUrl } from "../../node/http/url.js";
import { parseDate } from "./dates.js";
import { downloadDump, type DownloadOptions } from "./download.js";
import type { DumpFile } from "./dumps.js";
import { authorizationOf, type EnterpriseAccount, withTokenAdvice } from "./enterprise.js";
import { type Wiki, wikiDatabase } from "./wiki.js";

export interface BatchesQuery extends Wiki, EnterpriseAccount {
  /** Default: SAYABLE_ENTERPRISE_URL, or Wikimedia Enterprise's. */
  enterpriseUrl?: string;
  /** A date or time in the first hour. Default: a day before `until`. */
  since?: string;
  /** No hour that begins at this moment or later. Default: now. */
  until?: string;
}

const HOUR_MS = 3_600_000;
/** Each hour costs a request, whether or not it has a file. */
const MAX_DAYS = 7;

/** The hours in UTC, as `2026-03-01T09`. */
function hoursOf({ since, until }: BatchesQuery): string[] {
  const end = Math.min(Date.now(), until === undefined ? Infinity : Date.parse(parseDate(until)));
  const start = since === undefined ? end - 24 * HOUR_MS : Date.parse(parseDate(since));
  if (start >= end) throw new UsageError(`${since} is not before ${until ?? "now"}. Give an earlier date.`);
  if (end - start > MAX_DAYS * 24 * HOUR_MS) {
    throw new UsageError(
      `Hourly batches are fetched for at most ${MAX_DAYS} days at a time. Give a later --since, or use \`sayable fetch dump\`.`,
    );
  }
  const hours: string[] = [];
  for (let at = start - (start % HOUR_MS); at < end; at += HOUR_MS)
    hours.push(new Date(at).toISOString().slice(0, 13));
  return hours;
}

/** Names `some` of the hours, and those that follow each other by their first and last. */
function asSpans(some: string[], hours: string[]): string {
  const isAmong = (at: number) => some.includes(hours[at]!);
  const parts = hours.map((hour, at) => {
    if (!isAmong(at)) return "";
    if (!isAmong(at - 1)) return `, ${hour}`;
    return isAmong(at + 1) ? "" : ` to ${hour}`;
  });
  return parts.join("").slice(", ".length);
}

async function exists(client: HttpClient, url: string, headers: Record<string, string>): Promise<boolean> {
  try {
    await statRemote(client, url, headers);
    return true;
  } catch (error) {
    if (error instanceof HttpError && error.status === 404) return false;
    throw error;
  }
}

/** Downloads Wikimedia Enterprise's hourly files of a wiki's changed articles, and yields their paths. */
export async function* fetchBatches(
  client: HttpClient,
  query: BatchesQuery,
  folder: string,
  options: DownloadOptions = {},
): AsyncGenerator<string> {
  const database = wikiDatabase(query);
  const hours = hoursOf(query);
  const headers = authorizationOf(query);
  const base = parseHttpUrl(
    query.enterpriseUrl || process.env.SAYABLE_ENTERPRISE_URL || "https://api.enterprise.wikimedia.com",
  );
  base.pathname = base.pathname.replace(/(\/v2(\/batches)?)?\/*$/, "/v2/batches/");
  try {
    const files: DumpFile[] = [];
    const absent: string[] = [];
    for (const hour of hours) {
      const url = new URL(`${hour.replace("T", "/")}/${database}_namespace_0/download`, base).href;
      if (await exists(client, url, headers)) files.push({ name: `${database}-${hour}.tar.gz`, url });
      else absent.push(hour);
    }
    if (files.length === 0) {
      throw new SayableError(
        `${redactUrl(base)} has no batch of ${database} from ${hours[0]} to ${hours.at(-1)}. Check the dates and the language.`,
      );
    }
    if (absent.length > 0)
      options.onNotice?.(
        `These hours have no batch (no edit, not made yet, or no longer kept): ${asSpans(absent, hours)}.`,
      );
    yield* downloadDump(client, { database, files }, folder, { ...options, headers });
  } catch (error) {
    throw withTokenAdvice(error);
  }
}
