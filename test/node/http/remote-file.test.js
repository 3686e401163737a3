import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { readRemote, statRemote } from "../../../src/node/http/remote-file.js";
import { cutAfter, refuse, stallAfter, startServer, startWikimedia } from "../../support/wikimedia-server.js";
import { collect, patterned, quickClient } from "./support.js";

const content = patterned(300_000);
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const checksum = { algorithm: "sha256", hex: sha256(content) };
const digestOf = async (chunks) => sha256(Buffer.concat(await collect(chunks)));

async function serve(settings, options) {
  const server = await startWikimedia({ files: new Map([["/file", content]]), ...settings });
  const client = quickClient(options);
  const file = await statRemote(client, `${server.url}/file`);
  return { server, client, file };
}

describe("statRemote", () => {
  it.each([{}, { refuseHead: true }, { refuseHead: true, ignoreRange: true }])(
    "works with %o",
    async (settings) => {
      const { file } = await serve(settings);
      expect(file).toMatchObject({ size: content.length, validator: expect.stringMatching(/^"\w+"$/) });
    },
  );

  it("knows an empty file without HEAD", async () => {
    const { client, file } = await serve({ refuseHead: true, files: new Map([["/file", ""]]) });
    expect(file.size).toBe(0);
    expect(await collect(readRemote(client, file))).toEqual([]);
  });

  it("prefers a date to a weak ETag, which If-Range cannot use", async () => {
    const date = "Wed, 01 Jul 2020 10:00:00 GMT";
    const server = await startServer((_, response) =>
      response.writeHead(200, { etag: 'W/"a"', "last-modified": date }).end(),
    );
    expect((await statRemote(quickClient(), server.url)).validator).toBe(date);
  });
});

describe.each([false, true])("readRemote, where the server ignores Range: %s", (ignoreRange) => {
  it("goes on after cuts and refusals", async () => {
    const { server, client, file } = await serve({ ignoreRange });
    server.fail(/GET/, cutAfter(1000), refuse(503), cutAfter(70_000), refuse(429), cutAfter(100_000));
    expect(await digestOf(readRemote(client, file, { checksum }))).toBe(checksum.hex);
    expect(server.requests[2].headers).toMatchObject({ range: "bytes=1000-", "if-range": file.validator });
  });

  it("gives just the range asked for", async () => {
    const { server, client, file } = await serve({ ignoreRange });
    server.fail(/GET/, cutAfter(50));
    const chunks = readRemote(client, file, { start: 70_001, end: 200_003, checksum });
    expect(await digestOf(chunks)).toBe(sha256(content.subarray(70_001, 200_003)));
  });

  it.each([true, false])("fails if the file changes between requests (known before: %s)", async (isKnown) => {
    const { server, client, file } = await serve({ ignoreRange });
    server.fail(/GET/, cutAfter(1000), (_, answer) => {
      server.files.set("/file", patterned(content.length, 1));
      answer();
    });
    await expect(collect(readRemote(client, isKnown ? file : { url: file.url }))).rejects.toThrow(
      /file changed/,
    );
  });
});

describe("readRemote", () => {
  it("survives more cuts than it has retries, as long as each connection brings something", async () => {
    const { server, client, file } = await serve();
    server.fail(/GET/, ...Array(20).fill(cutAfter(999)));
    expect(await digestOf(readRemote(client, file))).toBe(checksum.hex);
  });

  it("gives up when no connection brings anything new", async () => {
    const { server, client, file } = await serve({ ignoreRange: true });
    server.fail(/GET/, ...Array(20).fill(cutAfter(999)));
    await expect(collect(readRemote(client, file))).rejects.toThrow(/connection was cut \(tried 4 times\)/);
  });

  it("picks up a stalled connection", async () => {
    const { server, client, file } = await serve({}, { timeoutMs: 1000 });
    server.fail(/GET/, stallAfter(5000));
    expect(await digestOf(readRemote(client, file))).toBe(checksum.hex);
    expect(client.notices[0]).toContain("stopped sending");
  });

  it("rejects a wrong checksum", async () => {
    const { client, file } = await serve();
    const wrong = { algorithm: "md5", hex: "0".repeat(32) };
    await expect(collect(readRemote(client, file, { checksum: wrong }))).rejects.toThrow(/md5 checksum/);
  });

  it("holds the server back for a slow consumer, and takes that for no timeout", async () => {
    const size = 64 * 2 ** 20;
    let isSent = false;
    const server = await startServer((_, response) =>
      response.end(Buffer.alloc(size), () => (isSent = true)),
    );
    const client = quickClient({ timeoutMs: 1000 });
    const chunks = readRemote(client, { url: server.url });
    let received = (await chunks.next()).value.length;
    await sleep(2200);
    expect(isSent).toBe(false);
    for await (const chunk of chunks) received += chunk.length;
    expect([received, client.notices]).toEqual([size, []]);
  });

  it.each([
    ["a length", { "content-length": content.length }],
    ["no length", {}],
  ])("reads slowly from a server that closes after a reply with %s", async (_, headers) => {
    const server = await startServer((_, response) => {
      response.useChunkedEncodingByDefault = false;
      response.writeHead(200, { connection: "close", ...headers }).end(content);
    });
    const chunks = [];
    for await (const chunk of readRemote(quickClient(), { url: server.url }))
      chunks.push(await sleep(30, chunk));
    expect(await digestOf(chunks)).toBe(checksum.hex);
  });

  it("frees the connection when the consumer stops early", async () => {
    const { server, client, file } = await serve({}, { connections: 1 });
    server.fail(/GET/, stallAfter(10));
    const chunks = readRemote(client, file);
    await chunks.next();
    await chunks.return();
    expect(await digestOf(readRemote(client, file))).toBe(checksum.hex);
    expect(client.notices).toEqual([]);
  });
});
