import { appendFileSync, cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { fetchEvents } from "../../../src/services/wikimedia/events/fetch-events.js";
import { quickClient } from "../../node/http/support.js";
import { folderWith } from "../../support/command.js";
import { describeWithShared, root, shared } from "../../support/needs.js";
import { refuse, startWikimedia } from "../../support/wikimedia-server.js";
import { namesIn, updates } from "./support.js";

const follow = ({ realtimeUrl, token }, query, options, client = quickClient()) =>
  fetchEvents(client, { language: "en", realtimeUrl, token, ...query }, options);

async function followed(server, query, options) {
  let text = "";
  const totals = await follow(server, query, { output: async (line) => (text += line), ...options });
  return { ...totals, text, names: namesIn(text) };
}

const events = updates(9);
const names = events.map(({ name }) => name);

describe.each([false, true])("fetchEvents (server-sent events: %s)", (sse) => {
  it("loses and doubles nothing over cuts and refusals, also in partitions that were silent so far", async () => {
    const server = await startWikimedia({ events, sse, eventsPerConnection: 2 });
    server.fail(/articles/, null, refuse(503), refuse(429, { "retry-after": "0" }));
    expect(await followed(server, { limit: 9 })).toMatchObject({ names, damaged: 0 });
    expect(JSON.parse(server.requests[1].body)).toMatchObject({
      filters: expect.arrayContaining([{ field: "is_part_of.identifier", value: "enwiki" }]),
      offsets: { 0: 1, 1: 1 },
    });
  });

  it("leaves out what is deleted, hidden, repeated or from elsewhere", async () => {
    const changed = (index, fields, type = "update") => ({
      ...events[index],
      ...fields,
      event: { ...events[index].event, type },
    });
    const mixed = [
      events[0],
      events[0],
      changed(1, {}, "delete"),
      changed(2, {}, "visibility-change"),
      changed(3, { visibility: { text: false } }),
      changed(4, { is_part_of: { identifier: "dewiki" } }),
      changed(5, { namespace: { identifier: 6 } }),
      changed(6, { article_body: undefined }),
      changed(7, { visibility: { text: true, editor: false } }),
    ];
    const server = await startWikimedia({ events: mixed, sse });
    expect((await followed(server, { limit: 2 })).names).toEqual([names[0], names[7]]);
  });

  it("skips a damaged event and counts it once", async () => {
    const server = await startWikimedia({
      events: ['{"name": "Bro', ...events],
      sse,
      eventsPerConnection: 4,
    });
    expect(await followed(server, { limit: 9 })).toMatchObject({ names, damaged: 1 });
  });
});

describe("fetchEvents", () => {
  it("adds to its file, dropping what a killed run wrote after its last position", async () => {
    const server = await startWikimedia({ events });
    const output = join(folderWith(), "out");
    await follow(server, { limit: 4 }, { output });
    appendFileSync(output, `${JSON.stringify(events[4])}\n{"half`);
    await follow(server, { limit: 5 }, { output });
    expect(namesIn(readFileSync(output, "utf8"))).toEqual(names);
  });

  it("goes on in a new file when the old one was moved away", async () => {
    const server = await startWikimedia({ events });
    const output = join(folderWith(), "out");
    await follow(server, { limit: 4 }, { output });
    rmSync(output);
    await follow(server, { limit: 5 }, { output });
    expect(namesIn(readFileSync(output, "utf8"))).toEqual(names.slice(4));
  });

  it("does not move past an event whose line could not be written", async () => {
    const server = await startWikimedia({ events });
    const stateFile = join(folderWith(), "state");
    const output = async (line) => line.includes(names[2]) && Promise.reject(new Error("closed pipe"));
    await expect(follow(server, {}, { output, stateFile })).rejects.toThrow("closed pipe");
    expect((await followed(server, { limit: 7 }, { stateFile })).names).toEqual(names.slice(2));
  });

  it("goes on from a stored state of version 1, and says that it is old", async () => {
    const server = await startWikimedia({ events });
    const stateFile = join(folderWith(), "state");
    cpSync(join(root, "test/fixtures/fetch/events-v1.state"), stateFile);
    const warnings = [];
    const result = await followed(
      server,
      { limit: 5 },
      { stateFile, onWarning: (text) => warnings.push(text) },
    );
    expect(result.names).toEqual(names.slice(4));
    expect(warnings).toEqual([expect.stringContaining("48 hours")]);
  });

  it("starts at the service's time when this machine's clock is fast", async () => {
    const server = await startWikimedia({ events, lagMs: 7_200_000, eventsPerConnection: 2 });
    const warnings = [];
    const result = await followed(server, { limit: 9 }, { onWarning: (text) => warnings.push(text) });
    expect(result.names).toEqual(names);
    const [refused, accepted] = server.requests.map(({ body }) => Date.parse(JSON.parse(body).since));
    expect((refused - accepted) / 3_600_000).toBeCloseTo(2, 1);
    expect(warnings).toEqual([expect.stringContaining("this computer's clock")]);
  });

  it("does not take another 422 for a matter of clocks", async () => {
    const server = await startWikimedia({ events });
    server.fail(/articles/, refuse(422));
    await expect(followed(server)).rejects.toThrow(/422/);
  });

  it.each([
    [49, 1],
    [47, 0],
  ])(
    "going on from an event of %i hours ago warns %i times, however fresh the state",
    async (hours, count) => {
      const date_published = new Date(Date.now() - hours * 3_600_000).toISOString();
      const server = await startWikimedia({
        events: events.map((each) => ({ ...each, event: { ...each.event, date_published } })),
      });
      const stateFile = join(folderWith(), "state");
      await followed(server, { limit: 2 }, { stateFile });
      await expect(followed(server, { token: "expired" }, { stateFile })).rejects.toThrow(/401/);
      const warnings = [];
      server.eventsPerConnection = 2;
      await followed(server, { limit: 7 }, { stateFile, onWarning: (text) => warnings.push(text) });
      expect(warnings).toEqual(Array(count).fill(expect.stringContaining("48 hours")));
    },
  );

  const header = { format: "sayable-fetch-events", version: 1, request: { wiki: "enwiki", output: "file" } };
  it.each([
    [undefined, /exists, but .*out.state does not/],
    ["{", /is damaged/],
    [JSON.stringify(header), /is damaged/],
    [JSON.stringify({ ...header, version: 2 }), /another version/],
    [JSON.stringify({ ...header, request: { wiki: "dewiki", output: "file" } }), /other settings \(wiki\)/],
  ])("leaves a file alone whose state is %s", async (state, message) => {
    const output = join(folderWith({ out: "precious", ...(state && { "out.state": state }) }), "out");
    await expect(follow(await startWikimedia({ events }), {}, { output })).rejects.toThrow(message);
    expect(readFileSync(output, "utf8")).toBe("precious");
  });

  it("says what to do about a missing or refused token, without showing it", async () => {
    const server = await startWikimedia({ events });
    await expect(followed(server, { token: "" })).rejects.toThrow(/Set SAYABLE_ENTERPRISE_TOKEN/);
    const { message } = await followed(server, { token: "hush" }).catch((error) => error);
    expect(message).toMatch(/401.*Set SAYABLE_ENTERPRISE_TOKEN to a new one/);
    expect(message).not.toContain("hush");
  });

  it("gives up on a stream that keeps ending empty", async () => {
    const server = await startWikimedia();
    server.fail(/articles/, ...Array(4).fill(refuse(200)));
    await expect(followed(server)).rejects.toThrow(/the stream ended \(tried 4 times\)/);
  });
});

describeWithShared("fetchEvents on Enterprise's samples", () => {
  it("passes real articles on whole and once, and nothing of the mock's bodiless events", async () => {
    const linesOf = (name) =>
      readFileSync(shared("data/formats/enterprise", name), "utf8").split("\n").filter(Boolean);
    const real = linesOf("articles.ndjson");
    const mock = linesOf("realtime-mock.ndjson").filter((line) => !line.includes("article_body"));
    const english = real
      .map((line) => JSON.parse(line))
      .filter((article) => article.is_part_of.identifier === "enwiki");
    const server = await startWikimedia({ events: [...mock, real[0], ...real], sse: true });
    const { text } = await followed(server, { limit: english.length });
    expect(text).toBe(english.map((article) => `${JSON.stringify(article)}\n`).join(""));
  });
});
