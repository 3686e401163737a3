import { describe, expect, it } from "vitest";
import { parseDate } from "../../../src/services/wikimedia/dates.js";
import { newTitles } from "../../../src/services/wikimedia/titles.js";
import { wikiOrigin } from "../../../src/services/wikimedia/wiki.js";
import { collect, quickClient } from "../../node/http/support.js";
import { cutAfter, refuse, sendJson, startWikimedia } from "../../support/wikimedia-server.js";

const created = (id, title, day = "02-01") => ({ id, title, timestamp: `2026-${day}T00:00:00Z` });
const titlesFrom = ({ apiUrl }, query, client = quickClient()) =>
  collect(newTitles(client, { language: "en", apiUrl, since: "2026-01-15", ...query }));

describe("newTitles", () => {
  it("gives present titles, and no redirect, deleted page or older article", async () => {
    const server = await startWikimedia({
      creations: [
        created(1, "Old", "01-01"),
        created(2, "Kept"),
        created(3, "Misspeled"),
        created(4, "Shortcut"),
        created(5, "Deleted"),
        created(6, "Unready"),
        created(7, "Taken over"),
        created(2, "Kept"),
        created(9, "Late", "03-01"),
      ],
      pages: [
        { id: 1, title: "Taken over" },
        { id: 2, title: "Kept" },
        { id: 3, title: "Misspelled" },
        { id: 4, title: "Shortcut", redirect: "Taken over" },
        { id: 6, title: "Draft:Unready", ns: 118 },
        { id: 8, title: "Misspeled", redirect: "Misspelled" },
        { id: 9, title: "Late" },
      ],
    });
    expect(await titlesFrom(server)).toEqual(["Kept", "Misspelled", "Late"]);
    expect(await titlesFrom(server, { until: "2026-02-15" })).toEqual(["Kept", "Misspelled"]);
    expect(await titlesFrom(server, { since: "2026-04-01" })).toEqual([]);
  });

  it("reads every page of the log, through maxlag, 429 and a cut", async () => {
    const pages = Array.from({ length: 130 }, (_, index) => ({ id: index + 1, title: `Page ${index}` }));
    const server = await startWikimedia({
      pages,
      creations: pages.map(({ id, title }) => created(id, title)),
      pageSize: 60,
    });
    const lagged = (response) =>
      sendJson(response, { error: { code: "maxlag", info: "Waiting for a replica" } }, 200, {
        "retry-after": "0",
      });
    server.fail(/lecontinue/, lagged, refuse(429, { "retry-after": "0" }), cutAfter(100));
    const client = quickClient();
    expect(await titlesFrom(server, {}, client)).toEqual(pages.map(({ title }) => title));
    expect(client.notices[0]).toContain("(maxlag)");
    expect(server.requests.every(({ params }) => params.maxlag === "5")).toBe(true);
  });

  it.each([
    [{ error: { code: "readapidenied", info: "No entry" } }, /"No entry" \(readapidenied\)/],
    [{ something: "else" }, /is not a wiki's API/],
    [{ continue: { lecontinue: "1", continue: "-||" } }, /repeats one reply/],
  ])("fails on the reply %j", async (reply, message) => {
    const server = await startWikimedia();
    server.fail(/api/, ...Array(2).fill((response) => sendJson(response, reply)));
    await expect(titlesFrom(server)).rejects.toThrow(message);
  });

  it("refuses a date in the future", async () => {
    await expect(titlesFrom(await startWikimedia(), { since: "2999-01-01" })).rejects.toThrow(
      /later than now/,
    );
  });
});

describe("parseDate", () => {
  it.each([
    ["2026-03-01", "2026-03-01T00:00:00Z"],
    ["20260301", "2026-03-01T00:00:00Z"],
    ["2026-03-01 12:30", "2026-03-01T12:30:00Z"],
    ["2026-03-01T01:00:05.250+02:00", "2026-02-28T23:00:05Z"],
  ])("reads %s", (text, expected) => expect(parseDate(text)).toBe(expected));

  it.each(["01/02/2026", "2026-02-30", "2026-13-01", "2026-03-01T25:00", "yesterday", ""])(
    "refuses %j",
    (text) => {
      expect(() => parseDate(text)).toThrow(/year first/);
    },
  );
});

it.each([
  [{ language: "sv-SE" }, "https://sv.wikipedia.org"],
  [{ language: "be-tarask" }, "https://be-tarask.wikipedia.org"],
  [{ language: "de", project: "wikisource" }, "https://de.wikisource.org"],
])("the site of %j is %s", (wiki, origin) => expect(wikiOrigin(wiki)).toBe(origin));
