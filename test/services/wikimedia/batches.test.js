import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { patterned } from "../../node/http/support.js";
import { folderWith, sayable } from "../../support/command.js";
import { cutAfter, sendJson, startServer, startWikimedia } from "../../support/wikimedia-server.js";

const PATH = /^\/v2\/batches\/(\d{4}-\d\d-\d\d\/\d\d)\/svwiki_namespace_0\/download$/;

/** As the service does, it answers HEAD itself and sends GET on to a store that wants no token. */
async function setUp(batches) {
  const store = await startWikimedia({
    files: new Map(Object.entries(batches).map(([hour, bytes]) => [`/${hour}`, bytes])),
  });
  const service = await startServer(({ method, url, headers }, response) => {
    if (headers.authorization !== `Bearer ${store.token}`)
      return sendJson(response, { message: "Unauthorized" }, 401);
    const hour = PATH.exec(url.pathname)?.[1];
    if (method === "GET") return response.writeHead(307, { location: `${store.url}/${hour}` }).end();
    const bytes = store.files.get(`/${hour}`);
    response.writeHead(bytes ? 200 : 404, { "content-length": bytes?.length ?? 0 }).end();
  });
  const cwd = folderWith();
  const env = { ...store.env, SAYABLE_ENTERPRISE_URL: service.url };
  const fetch = (args, more) => sayable(`fetch batches sv-SE ${args}`, { cwd, env: { ...env, ...more } });
  return { store, service, cwd, fetch };
}

const NIGHT = "--since 2026-03-01T23:30 --until 2026-03-02T02:00";

it("downloads each hour that has a batch, over a cut, and keeps them in a second run", async () => {
  const batches = {
    "2026-03-01/23": patterned(9000),
    "2026-03-02/01": patterned(50, 1),
    "2026-03-02/02": "later",
  };
  const { store, cwd, fetch } = await setUp(batches);
  store.fail(/GET.*23/, cutAfter(4000));
  const { status, lines, stderr } = await fetch(NIGHT);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/no batch.*: 2026-03-02T00\.\n/)]);
  const names = ["svwiki-2026-03-01T23.tar.gz", "svwiki-2026-03-02T01.tar.gz"];
  expect(lines).toEqual(names.map((name) => join("svwiki-batches", name)));
  expect(lines.map((path) => readFileSync(join(cwd, path)))).toEqual(Object.values(batches).slice(0, 2));
  expect(store.requests.filter(({ headers }) => headers.authorization)).toEqual([]);

  store.requests.length = 0;
  expect((await fetch(NIGHT)).lines).toEqual(lines);
  expect(store.requests.map(({ url }) => url.pathname)).toEqual(["/2026-03-02/00"]);
});

it("names a stretch of hours without a batch by its ends", async () => {
  const { fetch } = await setUp({ "2026-03-01/01": "one" });
  expect((await fetch("--since 2026-03-01 --until 2026-03-01T06:00")).stderr).toContain(
    ": 2026-03-01T00, 2026-03-01T02 to 2026-03-01T05.\n",
  );
});

it("looks at the last day unless told otherwise, and fails if it has no batch", async () => {
  const { service, cwd, fetch } = await setUp({});
  expect(await fetch("-o out")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("has no batch of svwiki"),
  });
  expect(service.requests.filter(({ method }) => method === "HEAD")).toHaveLength(25);
  expect(readdirSync(cwd)).toEqual([]);
});

it.each(["", "expired"])("says what to do about the token %j", async (token) => {
  const { fetch } = await setUp({});
  expect((await fetch(NIGHT, { SAYABLE_ENTERPRISE_TOKEN: token })).stderr).toContain(
    "Set SAYABLE_ENTERPRISE_TOKEN",
  );
});
