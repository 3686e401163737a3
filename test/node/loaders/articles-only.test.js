import { describe, expect, it } from "vitest";
import { keyOf } from "../../../dist/core/base/hash.js";
import { guessNamespace } from "../../../dist/formats/wiki/namespaces.js";
import { articleKeys } from "../../../dist/tasks/run/identity.js";
import {
  cirrusRecords,
  enterpriseRecord,
  FORMATS,
  huggingfaceParquet,
  huggingfaceRow,
  jsonLines,
  xmlDump,
  xmlPage,
} from "../../support/formats.js";
import { articles, read, sentencesOf } from "./support.js";

const [first, second] = articles(2);

describe("pages of other namespaces", () => {
  it.each(["wikiextractor-json", "wikiextractor-doc", "megawika"])("give nothing in %s", async (format) => {
    const input = FORMATS[format].write([first, { ...second, title: "Vorlage:Fluss" }]);
    expect((await read({ input })).titles).toEqual([first.title]);
  });

  it.each([
    "MediaWiki:Common",
    "Vikipedi:Köy",
    "Benutzer Diskussion:Ada",
    "Шаблон:Река",
    "قالب:نهر",
    "ファイル:川.jpg",
  ])("are known by a title such as %s", (title) =>
    expect(guessNamespace(title, undefined, "ja")).not.toBe(0),
  );

  it.each([
    "Alien: Covenant",
    "Re:Zero",
    "S:t Eriks gata",
    "NieR:Automata",
    "3:10 to Yuma",
    "ミッション:インポッシブル",
    "Seite:Buch.djvu/7",
  ])("do not include %s", (title) => expect(guessNamespace(title, undefined, "ja")).toBe(0));

  it("give nothing in a search dump", async () => {
    const [action, page] = cirrusRecords(second);
    const input = jsonLines([
      ...cirrusRecords(first),
      action,
      { ...page, namespace: 1, namespace_text: "Talk" },
    ]);
    expect((await read({ input })).texts).toEqual(sentencesOf([first]));
  });
});

it("names Structured Contents", async () => {
  const input = jsonLines([{ ...enterpriseRecord(first), article_body: undefined, sections: [] }]);
  await expect(read({ input })).rejects.toThrow(/input: this is Wikimedia Enterprise's Structured Contents/);
});

describe("a wiki whose database does not follow from its host", () => {
  const page = { title: "Owl", id: "1", text: "", url: "https://meta.wikimedia.org/wiki?curid=1" };

  it("has the keys that ledgers hold from its dump and from its text, whichever is read", () => {
    const stored = [keyOf("metawiki title Owl"), keyOf("metawikimedia title Owl")];
    const ofDump = articleKeys({ ...page, site: { wiki: "metawiki" } }, "enwiki");
    const ofText = articleKeys(page, "enwiki");
    expect([ofDump[0], ofText[0]]).toEqual(stored);
    for (const keys of [ofDump, ofText]) expect(keys).toEqual(expect.arrayContaining(stored));
  });

  it("gives three sentences from a dump and its text together", async () => {
    const dump = FORMATS["mediawiki-xml"].write([first]).toString().replace("enwiki", "tales");
    const text = FORMATS["wikiextractor-json"].write(articles(1, "new"));
    expect((await read({ dump, text }, { check: true })).texts).toHaveLength(3);
  });
});

it("skips a row of Parquet that is over the record limit", async () => {
  const rows = [{ ...huggingfaceRow(first), text: "a".repeat(20_000_001) }, huggingfaceRow(second)];
  const { texts, notices } = await read({ input: huggingfaceParquet(rows) });
  expect(texts).toEqual(sentencesOf([second]));
  expect(notices).toMatch(/skipped "Town a.*over the limit of 20 MB/);
});

it("says why a Wikisource dump gives nothing", async () => {
  const dumpOf = (page) => xmlDump([page]).toString().replace("enwiki", "enwikisource");
  const scan = xmlPage(first).replace("<ns>0", "<ns>104").replace(">wikitext", ">proofread-page");
  const shell = xmlPage({ ...first, paragraphs: ['<pages index="Book.djvu" from=1 to=2 />'] });
  expect((await read({ input: dumpOf(scan) })).notices).toContain("extract-wikisource");
  expect((await read({ input: dumpOf(scan) }, { wikisource: true })).notices).toBe("");
  expect((await read({ input: dumpOf(shell) }, { wikisource: true })).notices).toContain(
    "holds none of those",
  );
  const older = xmlPage({ ...first, paragraphs: ["{{Seite:Buch.djvu/7}}"] });
  expect((await read({ input: dumpOf(older) })).notices).toContain("holds none of those");
});
