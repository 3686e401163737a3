import { describe, expect, it } from "vitest";
import { htmlFragment, parsoidPage, tarOf } from "../../support/formats.js";
import { describeWithShared, shared } from "../../support/needs.js";
import { articles, read, sentencesOf } from "./support.js";

const TEXT = "<p>The gate is shut.</p>";
const page = (head, body = "") =>
  `<!doctype html>\n<html>\n<head>${head}</head>\n<body>${body}${TEXT}</body>\n</html>\n`;

describe("a page's identity", () => {
  it.each([
    [
      "the skin's settings",
      page(
        '<script>RLCONF={"wgPageName":"Caf\\u00e9_Gate","wgArticleId":7,"wgCurRevisionId":9,"wgRevisionId":8};</script>',
      ),
      { title: "Café Gate", id: "7", revision: "8" },
    ],
    [
      "the canonical link",
      page("<link href='https://en.wikipedia.org/wiki/AC/DC_%26_Co' rel='canonical'><title>Other</title>"),
      { title: "AC/DC & Co", url: "https://en.wikipedia.org/wiki/AC/DC_%26_Co" },
    ],
    [
      "the first heading",
      page("", '<h1 id="firstHeading">\n <i>Old</i>\n Gate </h1>'),
      { title: "Old Gate" },
    ],
    ["the window's title", page("<title>\n Gate - West – Wikipedia\n</title>"), { title: "Gate - West" }],
    [
      "the parser's comment",
      `${TEXT}<!-- Saved in parser cache with key enwiki:pcache:12:|#|:idhash:canonical and timestamp 1 and revision id 34. -->`,
      { id: "12", revision: "34" },
    ],
    ["the file's name", TEXT, { title: "Town Gate" }],
  ])("comes from %s", async (_, html, origin) => {
    expect((await read({ "Town_Gate.html": html })).found).toMatchObject([origin]);
  });

  it("includes its wiki", async () => {
    const [[first], [second]] = [articles(1), articles(1, "new")];
    const files = { a: parsoidPage(first), b: parsoidPage(second).replaceAll("//en.", "//simple.") };
    expect((await read(files, { check: true })).texts).toHaveLength(6);
  });
});

it.each([
  '<meta property="mw:pageNamespace" content="1"/>',
  '<script>RLCONF={"wgNamespaceNumber":-1}</script>',
  '<script>RLCONF={"wgAction":"edit"}</script>',
  '<script>RLCONF={"wgPageContentModel":"css"}</script>',
  "<title>Talk:Gate - Wikipedia</title>",
])("gives nothing of a page with %s", async (head) => {
  expect(await read({ input: page(head) })).toMatchObject({ texts: [], notices: "" });
});

it("tells fragments in an archive apart by their files' names", async () => {
  const list = articles(3);
  const input = await tarOf(
    Object.fromEntries(list.map((article) => [`pages/${article.title}.html`, htmlFragment(article)])),
  );
  expect(await read({ input })).toMatchObject({
    titles: list.map(({ title }) => title),
    texts: sentencesOf(list),
  });
});

it("keeps the cap for fragments that nothing tells apart", async () => {
  expect(
    (await read({ "all.html": articles(3).map(htmlFragment).join("") }, { check: true })).texts,
  ).toHaveLength(3);
});

it("tells fragments in one file apart by the parser's comments", async () => {
  const comment = ({ id }) =>
    `<!-- Saved in parser cache with key enwiki:pcache:idhash:${id}-0!canonical -->\n`;
  const input = articles(3)
    .map((article) => htmlFragment(article) + comment(article))
    .join("");
  expect((await read({ input }, { check: true })).texts).toHaveLength(9);
});

it("does not take an example in an attribute for a second page", async () => {
  const input = page("<title>Gate</title>", `<span data-mw='{"body":"<html>"}'></span>`);
  expect(await read({ input })).toMatchObject({ titles: ["Gate"], notices: "" });
});

describeWithShared("real pages", () => {
  it("are known by id, title, revision and URL", async () => {
    const { found } = await read({}, { inputs: [shared("data/formats/html")], check: true });
    expect(found).toHaveLength(6);
    expect([found[0], found[5]]).toMatchObject([
      {
        id: "36754915",
        title: "Mozilla",
        revision: "746574460",
        url: "https://en.wikipedia.org/wiki/Mozilla",
      },
      { id: "189682", title: "Hermitian matrix", revision: "942460710" },
    ]);
  });
});
