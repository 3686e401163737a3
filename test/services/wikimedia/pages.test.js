import { appendFileSync, cpSync, readdirSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { fetchPages } from "../../../src/services/wikimedia/pages/fetch-pages.js";
import { quickClient } from "../../node/http/support.js";
import { folderWith } from "../../support/command.js";
import { describeWithShared, root, shared } from "../../support/needs.js";
import { refuse, sendJson, startWikimedia } from "../../support/wikimedia-server.js";
import { namesIn, parseLines } from "./support.js";

const pages = [
  {
    id: 1,
    title: "Tea",
    links: ["Green tea", "Cuppa", "Kettle", "Unwritten", "Brew"],
    categories: ["Category:Drinks"],
  },
  { id: 2, title: "Green tea", links: ["Tea", "Matcha tea"], categories: ["Category:Teas"] },
  { id: 3, title: "Cuppa", redirect: "Tea" },
  { id: 4, title: "Kettle", links: ["Steam"] },
  { id: 5, title: "Matcha tea", categories: ["Category:Powders", "Category:Teas"] },
  { id: 6, title: "Steam", categories: ["Category:Powders"] },
  { id: 7, title: "Brew", disambiguation: true, categories: ["Category:Drinks"] },
  { id: 8, title: "Category:Teas", ns: 14, categories: ["Category:Drinks"] },
  { id: 9, title: "Category:Powders", ns: 14, categories: ["Category:Teas"] },
  { id: 10, title: "Category:Drinks", ns: 14, categories: ["Category:Powders"] },
  { id: 11, title: "Talk:Tea", ns: 1, categories: ["Category:Drinks"] },
  { id: 12, title: "Secret", hidden: true },
  { id: 13, title: "Thé & 100% C++/CLI?" },
];

const fetchTo = (output, { apiUrl }, query, onOmission) =>
  fetchPages(quickClient(), { language: "en", apiUrl, ...query }, { output, onOmission });

async function fetched(query, settings) {
  const server = await startWikimedia({ pages, pageSize: 2, ...settings });
  let text = "";
  const omissions = [];
  await fetchTo(
    async (lines) => (text += lines),
    server,
    query,
    ({ title, reason }) => omissions.push(`${title} ${reason}`),
  );
  return { server, articles: parseLines(text), names: namesIn(text), omissions };
}

describe("fetchPages", () => {
  it("writes Enterprise's shape", async () => {
    expect((await fetched({ language: "sv-SE", pages: ["Green tea"] })).articles).toEqual([
      {
        name: "Green tea",
        identifier: 2,
        url: "https://sv.wikipedia.org/wiki/Green_tea",
        namespace: { identifier: 0 },
        is_part_of: { identifier: "svwiki" },
        in_language: { identifier: "sv" },
        version: { identifier: 1002 },
        article_body: { wikitext: "This is about Green tea." },
      },
    ]);
  });

  it("takes HTML from the REST API by title, with the revision that it shows", async () => {
    const server = await startWikimedia({ pages });
    const edited = (response) => response.writeHead(200, { etag: 'W/"77/render"' }).end("<p>Edited.</p>");
    server.fail(/page\/Kettle/, edited);
    server.fail(/page\/Steam/, refuse(307, { location: "/w/rest.php/v1/page/Tea/html" }));
    let text = "";
    const query = { language: "en", apiUrl: server.apiUrl, html: true };
    const asked = ["Cuppa", "Thé & 100% C++/CLI?", "Kettle", "Steam", "Secret"];
    await fetchPages(quickClient(), { ...query, pages: asked }, { output: async (lines) => (text += lines) });
    expect(parseLines(text).map(({ version, article_body }) => [version.identifier, article_body])).toEqual([
      [1001, { html: expect.stringContaining("<p>This is about Tea.</p>") }],
      [1013, { html: expect.stringContaining("C++/CLI?") }],
      [77, { html: "<p>Edited.</p>" }],
    ]);
    expect(server.requests.map(({ params }) => params.action)).not.toContain("parse");
  });

  it("takes what a search finds, over its continuations and up to the search's own end", async () => {
    const server = await startWikimedia({ pages, pageSize: 1 });
    const omitted = [];
    async function found(search) {
      let text = "";
      const options = {
        output: async (lines) => (text += lines),
        onOmission: ({ reason }) => omitted.push(reason),
      };
      await fetchPages(quickClient(), { language: "en", apiUrl: server.apiUrl, search }, options);
      return namesIn(text);
    }
    expect(await found("tea.")).toEqual(["Green tea", "Matcha tea"]);
    expect(await found("& 100% C++")).toEqual(["Thé & 100% C++/CLI?"]);
    await expect(found("coffee")).rejects.toThrow(/No article was found/);
    const last = {
      continue: { sroffset: 10_000, continue: "-||" },
      query: { search: [{ ns: 0, title: "Tea" }] },
    };
    server.fail(/srsearch/, (response) => sendJson(response, last));
    expect(await found("the")).toEqual(["Tea"]);
    expect(omitted).toEqual(["is found in no article", expect.stringContaining("more than the 10000")]);
  });

  it("says so when a wiki has no REST API", async () => {
    const server = await startWikimedia({ pages });
    server.fail(/rest\.php/, refuse(404));
    const query = { language: "en", apiUrl: server.apiUrl, html: true, pages: ["Tea"] };
    await expect(fetchPages(quickClient(), query, { output: async () => {} })).rejects.toThrow(/no REST API/);
  });

  it("counts a page once, under whatever name, and reports what gives nothing", async () => {
    const asked = [
      "cuppa",
      "Tea",
      "Kettle#Spout",
      "green_tea",
      "Nope",
      "Tea|Steam",
      "Talk:Tea",
      "Secret",
      "Brew",
    ];
    const { names, omissions } = await fetched({ pages: asked });
    expect(names).toEqual(["Tea", "Kettle", "Green tea"]);
    expect(omissions).toEqual([
      "Nope does not exist",
      "Tea|Steam does not exist",
      "Talk:Tea is not an article",
      "Secret has no visible text",
      "Brew is a disambiguation page",
    ]);
  });

  it("takes the titles out of URLs", async () => {
    const urls = [
      "https://en.m.wikipedia.org/wiki/Green_tea#History",
      "https://en.wikipedia.org/w/index.php?title=Kettle&action=history",
      "https://en.wikipedia.org/wiki/Th%C3%A9_%26_100%25_C++/CLI%3F",
    ];
    expect((await fetched({ pages: urls })).names).toEqual(["Green tea", "Kettle", "Thé & 100% C++/CLI?"]);
  });

  it("asks for fifty titles at a time, by POST if they are long", async () => {
    const many = Array.from({ length: 101 }, (_, index) => ({
      id: index + 1,
      title: `${"ก".repeat(40)} ${index}`,
    }));
    const { server, names } = await fetched(
      { pages: many.map(({ title }) => title) },
      { pages: many, pageSize: 50 },
    );
    expect(names).toHaveLength(101);
    expect(server.requests.map(({ method }) => method)).toEqual(["POST", "POST", "GET"]);
  });

  it.each([
    [{ categories: ["Drinks"] }, ["Tea"]],
    [{ categories: ["Category:Drinks"], depth: 1 }, ["Tea", "Green tea", "Matcha tea"]],
    [{ categories: ["Drinks"], depth: 99 }, ["Tea", "Green tea", "Matcha tea", "Steam"]],
    [
      { categories: ["https://en.wikipedia.org/wiki/Category:Teas"], pages: ["Steam"], limit: 2 },
      ["Steam", "Green tea"],
    ],
    [{ pages: ["Tea"], crawl: true, depth: 1 }, ["Tea", "Green tea", "Kettle"]],
    [{ pages: ["Tea"], crawl: true, limit: 99 }, ["Tea", "Green tea", "Kettle", "Matcha tea", "Steam"]],
    [{ pages: ["Tea"], crawl: true, limit: 4 }, ["Tea", "Green tea", "Kettle", "Matcha tea"]],
    [{ pages: ["Cuppa"], crawl: true, limit: 99, match: " TEA$" }, ["Tea", "Green tea", "Matcha tea"]],
    [{ random: 3 }, ["Thé & 100% C++/CLI?", "Steam", "Matcha tea"]],
    [{ random: 99, match: "^(tea|steam)$" }, ["Steam", "Tea"]],
    [{ pages: [] }, []],
  ])("%j gives %j", async (query, expected) => {
    const { names, omissions } = await fetched(query);
    expect([names, omissions]).toEqual([expected, []]);
  });

  it.each([
    [{ pages: ["Nope"] }, /No article was found in enwiki/],
    [{ categories: ["Nope: the film"] }, /No article was found/],
    [{ pages: ["https://de.wikipedia.org/wiki/Tee"] }, /not a page of enwiki/],
    [{ pages: ["https://en.wikipedia.org/?curid=1"] }, /does not name a page/],
    [{ pages: ["Tea"], crawl: true }, /Add --limit or --depth/],
    [{ pages: ["Tea"], random: 1 }, /cannot be combined/],
    [{ random: 1, match: "(" }, /--match/],
  ])("%j fails with %s", (query, message) => expect(fetched(query)).rejects.toThrow(message));
});

describe("fetchPages to a file", () => {
  const crawl = { pages: ["Tea"], crawl: true, limit: 99 };
  const all = ["Tea", "Green tea", "Kettle", "Matcha tea", "Steam"];

  async function interrupted(after) {
    const server = await startWikimedia({ pages, pageSize: 2 });
    const folder = folderWith({ out: "an earlier result\n" });
    const output = join(folder, "out");
    server.fail(/api/, ...Array(after).fill(null), refuse(400));
    await expect(fetchTo(output, server, crawl)).rejects.toThrow(/400/);
    return { server, folder, output };
  }

  it.each([0, 1, 3, 5, 7, 9])("finishes a crawl that failed after %i requests", async (after) => {
    const { server, folder, output } = await interrupted(after);
    expect(readFileSync(output, "utf8")).toBe("an earlier result\n");
    await fetchTo(output, server, crawl);
    expect(namesIn(readFileSync(output, "utf8"))).toEqual(all);
    expect(readdirSync(folder)).toEqual(["out"]);
    const unbroken = await fetched(crawl);
    expect(server.requests.length).toBeLessThanOrEqual(unbroken.server.requests.length + 2);
  });

  it("drops the half lines that a kill leaves", async () => {
    const { server, output } = await interrupted(7);
    for (const ending of ["partial", "state"]) appendFileSync(`${output}.${ending}`, '{"half');
    await fetchTo(output, server, crawl);
    expect(namesIn(readFileSync(output, "utf8"))).toEqual(all);
  });

  it("refuses to go on with other settings, or with an output that was cut", async () => {
    const { server, output } = await interrupted(7);
    await expect(fetchTo(output, server, { ...crawl, html: true })).rejects.toThrow(
      /other settings \(html\)/,
    );
    truncateSync(`${output}.partial`, 10);
    await expect(fetchTo(output, server, crawl)).rejects.toThrow(/has been cut/);
  });

  it("goes on from a stored state of version 1", async () => {
    const server = await startWikimedia({ pages, pageSize: 2 });
    const folder = folderWith();
    cpSync(join(root, "test/fixtures/fetch/pages-v1"), folder, { recursive: true });
    await fetchTo(join(folder, "out"), server, crawl);
    expect(namesIn(readFileSync(join(folder, "out"), "utf8"))).toEqual(all);
    expect(server.requests[0].params).toMatchObject({ prop: "links", titles: "Tea", plcontinue: "2" });
  });
});

describeWithShared("fetchPages on real replies", () => {
  const recorded = (name) =>
    parseLines(readFileSync(shared("data/formats/action-api", `${name}.jsonl`), "utf8"));
  const pagesFor = (members) => members.map(({ title, ns }, index) => ({ id: index + 1, title, ns }));

  it("follows a category through its continuations", async () => {
    const replies = recorded("categorymembers").filter(({ params }) => params.cmlimit === 5000);
    const members = replies.flatMap(({ response }) => response.query.categorymembers);
    const last = members.find(({ title }) => title === "Category:Salto");
    const query = { categories: ["Disambiguation categories"], depth: 1 };
    const inLast = { id: 1, title: "Found", categories: [last.title] };
    const { server, names } = await fetched(query, { replies, pages: [inLast] });
    expect(names).toEqual(["Found"]);
    const listed = new Set(server.requests.map(({ params }) => params.cmtitle));
    expect(members.filter(({ ns, title }) => ns === 14 && !listed.has(title))).toEqual([]);
  });

  it("leaves out a category's portal", async () => {
    const replies = recorded("categorymembers").filter(({ params }) => params.cmtitle === "Category:Chess");
    const wiki = pagesFor(replies[0].response.query.categorymembers);
    const { names } = await fetched({ categories: ["Chess"], limit: 4 }, { replies, pages: wiki });
    expect(names).toEqual(["Chess", "Outline of chess", "Chess aesthetics", "International Chess Day"]);
  });

  it("crawls all 41 replies of one page's links", async () => {
    const replies = recorded("links");
    const seed = replies[0].params.titles;
    const links = replies.flatMap(({ response }) => Object.values(response.query.pages)[0].links);
    const matching = links.filter(({ title }) => /berg$/i.test(title));
    const wiki = pagesFor([{ title: seed }, ...matching]);
    const query = { pages: [seed], crawl: true, depth: 1, match: "berg$" };
    const { server, names } = await fetched(query, { replies, pages: wiki, pageSize: 50 });
    expect(names.sort()).toEqual(wiki.map(({ title }) => title).sort());
    expect(server.requests.filter(({ params }) => params.prop === "links")).toHaveLength(41);
  });

  it("draws at random", async () => {
    const replies = recorded("random").slice(0, 1);
    const wiki = pagesFor(replies[0].response.query.random);
    const { names } = await fetched({ random: 10 }, { replies, pages: wiki });
    expect(names).toEqual(wiki.map(({ title }) => title));
  });
});
