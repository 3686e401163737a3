import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { describe, expect, it, onTestFinished } from "vitest";
import { articleRoutes } from "../../../dist/services/serve/routes.js";
import { serveArticles } from "../../../dist/services/serve/server.js";
import { sayable } from "../../support/command.js";
import { refuse, startWikimedia } from "../../support/wikimedia-server.js";

const pages = [
  { id: 1, title: "Tea", text: "'''Tea''' is a [[drink]].<ref>A book.</ref>\n== Use ==\nIt is served hot." },
  { id: 2, title: "Cuppa", redirect: "Tea" },
  { id: 3, title: "Thé/Vol. 2.txt?", text: "A name can hold much." },
  { id: 4, title: "Brew", disambiguation: true },
  { id: 5, title: "Table", text: "{|\n| A cell\n|}" },
];

/** Sends the path exactly as it is written. */
async function ask(url, path, method = "GET") {
  const [response] = await once(request(url, { path, method }).end(), "response");
  return { status: response.statusCode, type: response.headers["content-type"], body: await text(response) };
}

async function start(options) {
  const wiki = await startWikimedia({ pages });
  const server = await serveArticles({
    port: 0,
    apiUrl: wiki.apiUrl,
    requestsPerMinute: Infinity,
    retryDelayMs: 1,
    ...options,
  });
  onTestFinished(() => server.close());
  return { wiki, url: server.url, get: (...given) => ask(server.url, ...given) };
}

describe("serveArticles", () => {
  it("gives an article in three formats, after redirects", async () => {
    const { get } = await start();
    expect(await get("/en/Tea.txt")).toEqual({
      status: 200,
      type: "text/plain; charset=utf-8",
      body: "Tea is a drink.\nIt is served hot.\n\n",
    });
    expect((await get("/en/cuppa.md?x=1")).body).toBe(
      "# Tea\n\nTea is a drink.\n\n## Use\n\nIt is served hot.\n\n",
    );
    const json = await get(`/sv-SE/${encodeURI("Thé/Vol._2.txt")}%3F.json`);
    expect(json.type).toContain("application/json");
    expect(JSON.parse(json.body)).toMatchObject({
      id: "3",
      revid: "1003",
      title: pages[2].title,
      text: pages[2].text,
    });
  });

  it("can start from rendered HTML", async () => {
    const { wiki, get } = await start({ html: true });
    wiki.pages = [{ id: 1, title: "Tea", text: "Tea is <b>hot</b>." }];
    expect((await get("/en/Tea.txt")).body).toBe("Tea is hot.\n\n");
    expect(wiki.requests[1].url.pathname).toBe("/w/rest.php/v1/page/Tea/html");
  });

  it("answers 404 for what has no text, and 502 while the wiki fails", async () => {
    const { wiki, get } = await start();
    for (const title of ["Nope", "Brew", "Table", "Tea|Brew", "100%", "https://wiki.example/Tea"])
      expect([title, (await get(`/en/${title}.txt`)).status]).toEqual([title, 404]);
    wiki.fail(/api/, refuse(503), refuse(503), refuse(503));
    expect((await get("/en/Tea.txt")).status).toBe(502);
    expect((await get("/en/Tea.txt")).status).toBe(200);
  });

  it("asks no wiki for a path that is not a language and a title", async () => {
    const { wiki, get } = await start();
    for (const language of [
      "wiki.example",
      "en.wiki.example%2F",
      "en@wiki.example",
      "en:81",
      "en%23",
      "e",
      `en${"-a".repeat(200)}`,
    ])
      expect([language, (await get(`/${language}/Tea.txt`)).status]).toEqual([language, 400]);
    const others = [
      get("/healthz"),
      get("/en/Tea"),
      get("//Tea.txt"),
      get("/../Tea.txt"),
      get("/en/Tea.txt", "POST"),
      get(`/en/${"a".repeat(256)}.txt`),
    ];
    expect((await Promise.all(others)).map(({ status }) => status)).toEqual([200, 404, 404, 404, 405, 400]);
    expect(wiki.requests).toEqual([]);
  });

  it("keeps one pace for all languages and callers", async () => {
    const { wiki, get } = await start({ requestsPerMinute: 600 });
    const began = performance.now();
    await Promise.all(["en", "de", "fr", "sv"].map((language) => get(`/${language}/Nope.txt`)));
    expect(wiki.requests[3].at - began).toBeGreaterThanOrEqual(300);
  });

  it("names a port that is taken", async () => {
    const { wiki, url } = await start();
    const port = Number(new URL(url).port);
    await expect(serveArticles({ port, apiUrl: wiki.apiUrl })).rejects.toThrow(/another program.*--port/);
    await expect(serveArticles({ port: 99999, apiUrl: wiki.apiUrl })).rejects.toThrow("ports end at 65535");
  });
});

it("turns callers away when too many are waiting", async () => {
  const routes = articleRoutes(() => new Promise(() => {}));
  for (let count = 0; count < 60; count++) void routes.request("/en/Tea.txt");
  const answers = await Promise.all([routes.request("/en/Tea.txt"), routes.request("/healthz")]);
  expect(answers.map(({ status }) => status)).toEqual([503, 200]);
});

it("decodes a title once, and tells its own fault only to the log", async () => {
  const echo = await articleRoutes(async ({ title }) => title).request("/en/A%2541%2FB_%C3%A9.md");
  expect([await echo.text(), echo.headers.get("x-content-type-options")]).toEqual(["A%41/B é", "nosniff"]);
  const logged = [];
  const failing = articleRoutes(
    () => Promise.reject(new TypeError("secret")),
    (line) => logged.push(line),
  );
  const answer = await failing.request("/en/Tea.txt");
  expect([answer.status, answer.headers.get("x-content-type-options")]).toEqual([500, "nosniff"]);
  expect(await answer.text()).not.toContain("secret");
  expect(logged[0]).toContain("secret");
});

it("the command prints its address on loopback, and names its operator to the wiki", async () => {
  const wiki = await startWikimedia({ pages });
  const running = sayable("serve --port 0 --contact me@example.org", { env: wiki.env });
  onTestFinished(() => running.child.kill());
  const url = String(await once(running.child.stdout, "data")).trim();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect((await ask(url, "/en/Tea.txt")).body).toContain("Tea is a drink.");
  expect(wiki.requests[0].headers["user-agent"]).toContain("me@example.org");
  running.child.kill("SIGINT");
  if (process.platform !== "win32") expect((await running).status).toBe(0);
});
