import { UsageError } from "../../core/errors.js";
import type { HttpClient } from "../../node/http/client.js";
import { ActionApi, type ApiTarget, BATCH_SIZE } from "./api.js";
import { parseDate } from "./dates.js";

export interface TitlesQuery extends ApiTarget {
  /** A date or time, year first; UTC unless it says otherwise. */
  since: string;
  /** Default: now. */
  until?: string;
}

/**
 * The present titles of the articles created since a date, oldest first. The log has the title that a
 * page was born with, which may by now be a redirect or an older article's, so pages are followed by id.
 */
export async function* newTitles(client: HttpClient, query: TitlesQuery): AsyncGenerator<string> {
  const api = new ActionApi(client, query);
  const lestart = parseDate(query.since);
  const leend = query.until === undefined ? undefined : parseDate(query.until);
  if (leend ? lestart > leend : Date.parse(lestart) > Date.now()) {
    throw new UsageError(`${query.since} is later than ${query.until ?? "now"}. Give an earlier date.`);
  }
  const log = api.query({
    list: "logevents",
    letype: "create",
    lenamespace: 0,
    leprop: "ids|title",
    ledir: "newer",
    lelimit: "max",
    lestart,
    ...(leend && { leend }),
  });
  const seen = new Set<number>();
  for await (const { logevents = [] } of log) {
    // `logpage` is the page that was created; `pageid` is whichever has its title now.
    const created = logevents.map((event) => event.logpage || event.pageid || 0);
    const ids = created.filter((id) => id > 0 && !seen.has(id) && seen.add(id));
    for (let at = 0; at < ids.length; at += BATCH_SIZE) yield* titlesOf(api, ids.slice(at, at + BATCH_SIZE));
  }
}

async function* titlesOf(api: ActionApi, ids: number[]): AsyncGenerator<string> {
  for await (const { pages = {} } of api.query({ prop: "info", pageids: ids.join("|") })) {
    for (const id of ids) {
      const page = pages[id];
      if (page?.ns === 0 && !("missing" in page || "redirect" in page)) yield page.title;
    }
  }
}
