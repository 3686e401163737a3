import { gzipSync } from "node:zlib";
import { afterEach, describe, expect, it, vi } from "vitest";
import { UsageError } from "../../../src/core/errors.js";
import { retryAfterMs } from "../../../src/node/http/failures.js";
import { proxyFor } from "../../../src/node/http/routes.js";
import { redactUrl } from "../../../src/node/http/url.js";
import { userAgent } from "../../../src/node/http/user-agent.js";
import {
  cutAfter,
  hang,
  refuse,
  sendJson,
  startServer,
  startWikimedia,
} from "../../support/wikimedia-server.js";
import { quickClient } from "./support.js";

afterEach(() => vi.unstubAllEnvs());

const serving = (text) => startWikimedia({ files: new Map([["/file", text]]) });

describe("the User-Agent", () => {
  it("names the tool and the contact, on one line of ASCII", async () => {
    const server = await serving("text");
    await quickClient({ contact: " Zoë\r\nzoe@example.org " }).text(`${server.url}/file`);
    expect(server.requests[0].headers["user-agent"]).toMatch(
      /^Sayable\/[\d.]+ \(Zo%C3%AB zoe@example.org\)$/,
    );
  });

  it("takes the contact from the environment", async () => {
    vi.stubEnv("SAYABLE_CONTACT", "env@example.org");
    const server = await serving("text");
    await quickClient().text(`${server.url}/file`);
    expect(server.requests[0].headers["user-agent"]).toContain("(env@example.org)");
  });

  it.each(["dumps.wikimedia.org", "eu.wikipedia.org", "de.wikisource.org"])(
    "needs a contact for %s",
    (host) => {
      expect(() => userAgent(host, " ")).toThrow(UsageError);
      expect(() => userAgent(host, undefined)).toThrow(/--contact.*SAYABLE_CONTACT/);
    },
  );

  it("needs none for other hosts", () => {
    expect(userAgent("notwikipedia.org", undefined)).toMatch(/^Sayable\/[\d.]+$/);
  });
});

describe("retries", () => {
  it("get past 429, 503, a cut body and a silent server", async () => {
    const server = await serving('{"words": "some text"}');
    server.fail(/file/, refuse(429), refuse(503), cutAfter(5), hang);
    const client = quickClient({ retries: 4, timeoutMs: 1000 });
    expect(await client.json(`${server.url}/file`)).toEqual({ words: "some text" });
    expect(client.notices.join("\n")).toMatch(/429 Too Many.*\n.*503.*\n.*was cut.*\n.*did not answer/);
  });

  it("end with the cause and the number of tries", async () => {
    const server = await startServer((_, response) => response.writeHead(502).end());
    await expect(quickClient().text(server.url)).rejects.toThrow(/502 Bad Gateway \(tried 4 times\)/);
    expect(server.requests).toHaveLength(4);
  });

  it("are not spent on a refusal that will last", async () => {
    const server = await serving("text");
    await expect(quickClient().text(`${server.url}/other`)).rejects.toMatchObject({ status: 404 });
    expect(server.requests).toHaveLength(1);
  });

  it("repeat a POST only if the server says that it did nothing", async () => {
    const server = await serving("text");
    server.fail(/POST/, refuse(429), refuse(500));
    const post = () => quickClient().text(`${server.url}/file`, { method: "POST", body: "once" });
    await expect(post()).rejects.toMatchObject({ status: 500 });
    server.fail(/POST/, cutAfter(1));
    await expect(post()).rejects.toThrow(/was cut/);
    expect(server.requests.map(({ body }) => body)).toEqual(["once", "once", "once"]);
  });

  it("read Retry-After as seconds, or as a date by the server's clock", () => {
    const date = "Wed, 01 Jul 2020 10:00:00 GMT";
    expect(retryAfterMs({ "retry-after": "120" })).toBe(120_000);
    expect(retryAfterMs({ "retry-after": "Wed, 01 Jul 2020 10:00:30 GMT", date })).toBe(30_000);
    expect(retryAfterMs({ "retry-after": date })).toBe(0);
    expect(retryAfterMs({ "retry-after": "soon" })).toBeUndefined();
  });

  it("wait as long as they are asked to, unless the run is stopped", async () => {
    const server = await serving("text");
    server.fail(/file/, refuse(429, { "retry-after": "600" }));
    const stop = new AbortController();
    const client = quickClient({ signal: stop.signal, onNotice: (text) => stop.abort(new Error(text)) });
    await expect(client.text(`${server.url}/file`)).rejects.toThrow(/trying again in 600 s/);
    expect(server.requests).toHaveLength(1);
  });

  it("do not sit out a pause of a day", async () => {
    const server = await serving("text");
    server.fail(/file/, refuse(503, { "retry-after": "86400" }));
    await expect(quickClient().text(`${server.url}/file`)).rejects.toThrow(/try again in 1440 minutes/);
  });
});

describe("credentials", () => {
  it("follow a redirect within a host, but not to another", async () => {
    const other = await serving("moved");
    const first = await startServer(({ url }, response) =>
      response.writeHead(302, { location: url.pathname === "/" ? "/next" : `${other.url}/file` }).end(),
    );
    const headers = { Authorization: "Bearer hush", Cookie: "hush", "X-Api-Key": "hush" };
    expect(await quickClient().text(first.url, { headers })).toBe("moved");
    await quickClient().text(first.url.replace("//", "//me:hush@"));
    const [bearer, basic] = ["Bearer hush", `Basic ${btoa("me:hush")}`];
    expect(first.requests.map((request) => request.headers.authorization)).toEqual([
      bearer,
      bearer,
      basic,
      basic,
    ]);
    expect(JSON.stringify(other.requests)).not.toMatch(/hush|authorization/);
  });

  it("stay out of messages, even if the server quotes them", async () => {
    const server = await startServer(({ headers }, response) =>
      sendJson(response, { message: `Bad ${headers.authorization}` }, 401),
    );
    const url = `${server.url.replace("//", "//me:hush@")}/a?key=hush`;
    await expect(quickClient().text(url, { headers: { authorization: "Bearer hush" } })).rejects.toThrow(
      `${server.url}/a?…: the server answered 401 Unauthorized (Bad Bearer …).`,
    );
  });

  it.each(["me:hush@example.org/a", "http://me:hush@exa mple.org/?b=hush"])("are taken out of %s", (url) => {
    expect(redactUrl(url)).not.toContain("hush");
  });
});

describe("proxies", () => {
  it("carry a request, with their own credentials", async () => {
    const target = await serving("direct");
    const proxy = await startServer((_, response) => response.end("proxied"));
    vi.stubEnv("http_proxy", proxy.url.replace("//", "//me:hush@"));
    vi.stubEnv("no_proxy", "example.org");
    expect(await quickClient().text(`${target.url}/file`)).toBe("proxied");
    expect(proxy.requests[0].url.href).toBe(`${target.url}/file`);
    expect(proxy.requests[0].headers["proxy-authorization"]).toBe(`Basic ${btoa("me:hush")}`);
    vi.stubEnv("no_proxy", "example.org, 127.0.0.1");
    expect(await quickClient().text(`${target.url}/file`)).toBe("direct");
  });

  it.each([
    ["example.org", false],
    [".example.org", false],
    ["*.example.org", false],
    ["a.example.org:443", false],
    ["*", false],
    ["a.example.org:8443", true],
    ["ample.org", true],
    ["", true],
  ])("with NO_PROXY=%s, are used: %s", (NO_PROXY, isUsed) => {
    const proxy = proxyFor(new URL("https://a.example.org/"), { HTTPS_PROXY: "proxy.test:3128", NO_PROXY });
    expect(proxy).toBe(isUsed ? "http://proxy.test:3128" : undefined);
  });

  it("of an unsupported kind are named without their password", () => {
    const choose = () =>
      proxyFor(new URL("https://example.org/"), { ALL_PROXY: "socks5://me:hush@proxy.test" });
    expect(choose).toThrow("The proxy socks5://proxy.test cannot be used");
  });
});

describe("the client", () => {
  it("opens at most three connections to a host", async () => {
    const sockets = new Set();
    const server = await startServer((_, response) => {
      sockets.add(response.socket);
      setTimeout(() => response.end("text"), 10);
    });
    const client = quickClient();
    await Promise.all(Array.from({ length: 12 }, () => client.text(server.url)));
    expect(sockets.size).toBeLessThanOrEqual(3);
  });

  it("unpacks a compressed reply", async () => {
    const server = await startServer((_, response) =>
      response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync("[1]")),
    );
    expect(await quickClient().json(server.url)).toEqual([1]);
  });

  it("tells a log-in page from JSON", async () => {
    const server = await serving("<html>Log in</html>");
    await expect(quickClient().json(`${server.url}/file`)).rejects.toThrow(/not JSON.*log in/);
  });

  it("gives up on a circle of redirects", async () => {
    const server = await startServer((_, response) => response.writeHead(301, { location: "/" }).end());
    await expect(quickClient().text(server.url)).rejects.toThrow(/redirects never end/);
  });

  it("refuses what is no web address", async () => {
    await expect(quickClient().text("dumps/file")).rejects.toThrow(/must start with https/);
  });
});
