import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { requestsPerMinute } from "../../../src/node/http/pacer.js";
import { doubtAbout } from "../../../src/node/http/user-agent.js";
import { findDump } from "../../../src/services/wikimedia/dumps.js";
import { sayable } from "../../support/command.js";
import { refuse, startServer, startWikimedia } from "../../support/wikimedia-server.js";
import { quickClient } from "./support.js";

describe("the pace", () => {
  it("of a command is under 200 requests a minute, over both APIs and a retry", async () => {
    const server = await startWikimedia({
      pages: ["A", "B", "C"].map((title, at) => ({ id: at + 1, title })),
    });
    server.fail(/page\/B/, refuse(502));
    const env = { ...server.env, SAYABLE_REQUESTS_PER_MINUTE: "" };
    expect((await sayable("fetch pages -l en A B C --html", { env })).lines).toHaveLength(3);
    const times = server.requests.map(({ at }) => at);
    expect(times).toHaveLength(5);
    // The first arrives late by the time that connecting takes.
    expect(times[4] - times[1]).toBeGreaterThan(3 * 300);
  });

  it("holds for requests that are made together", async () => {
    const server = await startServer((_, response) => response.end());
    const client = quickClient({ requestsPerMinute: 600 });
    const began = performance.now();
    await Promise.all([1, 2, 3, 4].map(() => client.text(server.url, { paced: true })));
    expect(server.requests[3].at - began).toBeGreaterThanOrEqual(300);
  });

  it.each([
    ["a slow reply", (response) => setTimeout(() => response.end(), 1100)],
    ["a call for a pause", (response) => response.writeHead(200, { "retry-after": "30" }).end()],
  ])("rests after %s, until it is told to stop", async (_, answer) => {
    const server = await startServer((_, response) => answer(response));
    const stop = new AbortController();
    const client = quickClient({ signal: stop.signal });
    await client.text(server.url, { paced: true });
    const second = client.text(server.url, { paced: true });
    await sleep(300);
    stop.abort(new Error("enough"));
    await expect(second).rejects.toThrow("enough");
    expect(server.requests).toHaveLength(1);
  });

  it("can be lowered for Wikimedia, and raised only for others", () => {
    const [wikimedia, own] = ["https://sv.wikipedia.org", "https://wiki.example"].map((url) => new URL(url));
    expect([30, 6000, 0, NaN].map((pace) => requestsPerMinute(wikimedia, pace))).toEqual([30, 180, 180, 180]);
    expect(requestsPerMinute(own, 6000)).toBe(6000);
  });
});

describe("a contact", () => {
  it.each([
    "zoë@example.org",
    "Corpus group <corpus@example.org>",
    "https://example.org",
    "example.org/about",
    "wikipedia:de; User:Example",
    "Участник:Пример",
    "सदस्य:उदाहरण",
  ])("%s passes", (contact) => expect(doubtAbout(contact)).toBeUndefined());

  it.each(["me", "first.last", "@handle", "me@home", "https://", "mailto:me", "my name: none"])(
    "%s is warned of, once",
    (contact) =>
      expect([doubtAbout(contact), doubtAbout(contact)]).toEqual([
        expect.stringContaining(contact),
        undefined,
      ]),
  );

  it("is warned of in a quiet run, which goes on", async () => {
    const server = await startWikimedia();
    server.addDump({ parts: ["bytes"] });
    const { status, stderr } = await sayable("fetch dump en --list -q --contact me", { env: server.env });
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^Warning: the contact "me".*\n$/)]);
  });
});

describe("a 403", () => {
  it.each([undefined, "2026-11-01"])("of the dump server is a refusal, with the date %s", async (date) => {
    const server = await startServer((_, response) => refuse(403)(response));
    const error = await findDump(quickClient(), { language: "en", date, dumpsUrl: server.url }).catch(
      (e) => e,
    );
    expect(error.message).toMatch(/403 Forbidden.*--contact/);
    expect(error.message).not.toMatch(/code|Leave out the date/);
  });

  it("of any other names the contact, unless a token was sent", async () => {
    const server = await startServer((_, response) => refuse(403)(response));
    await expect(quickClient().text(server.url)).rejects.toThrow(/403.*--contact/);
    const headers = { authorization: "Bearer word" };
    await expect(quickClient().text(server.url, { headers })).rejects.toThrow(/403 Forbidden\.$/);
  });
});
