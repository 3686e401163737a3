import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { looksLikeMarkdown } from "../../../../dist/formats/documents/markdown/loader.js";
import { looksWrapped } from "../../../../dist/formats/documents/wrapped/loader.js";
import { folderWith, sayable } from "../../../support/command.js";
import { zipOf } from "../../../support/formats.js";
import { root } from "../../../support/needs.js";
import { articles, read, sentencesOf } from "../support.js";
import { AUTHOR, DOCUMENT_FORMATS, docxMembers, epubMembers, TITLE } from "./formats.js";

const readAll = (bytes, options) => read({ input: bytes }, { lines: true, ...options });
const TOWNS = articles(12);

/** The title and the author that a format gives, where it does not give both. */
const NAMES = {
  subtitles: [],
  docx: [],
  odt: [],
  pdf: [],
  elan: [],
  usfm: [TITLE],
  usx: [TITLE],
  flex: [TITLE],
};
const HAS_NO_END = ["markdown", "subtitles", "usfm"];

describe.each(Object.entries(DOCUMENT_FORMATS))("%s", (name, { file, write, loader = name }) => {
  it("gives every sentence in order, with the document's title and author", async () => {
    const { found, texts } = await readAll(await write(TOWNS));
    expect(texts).toEqual(sentencesOf(TOWNS));
    const { title, author } = found[0];
    expect([title, author].filter(Boolean)).toEqual(NAMES[loader] ?? [TITLE, AUTHOR]);
  });

  it("gives no broken sentence wherever it is cut, and says so where the format shows a cut", async () => {
    const bytes = await write(TOWNS);
    const whole = new Set(sentencesOf(TOWNS));
    for (const share of [0.5, 0.61, 0.72, 0.83]) {
      const { texts, stats } = await readAll(bytes.subarray(0, Math.floor(bytes.length * share)));
      expect(texts.filter((text) => !whole.has(text))).toEqual([]);
      if (!HAS_NO_END.includes(loader)) expect(stats.skipped).toBe(1);
    }
  });

  it("is named and skipped if some of its bytes are zeroed", async () => {
    const bytes = await write(TOWNS);
    const at = Math.floor(bytes.length * 0.4);
    const { texts, stats, notices } = await readAll(bytes.fill(0, at, at + 100));
    expect([texts, stats.skipped, notices]).toEqual([[], 1, expect.stringContaining("input")]);
  });

  it("reads the same when compressed, and with a BOM, CRLF or UTF-16", async () => {
    const bytes = await write(TOWNS);
    const windows = `\uFEFF${bytes.toString().replaceAll("\n", "\r\n")}`;
    const isBinary = /^(?:PK|%PDF)/.test(bytes.toString("latin1", 0, 4));
    for (const variant of [gzipSync(bytes), ...(isBinary ? [] : [windows, Buffer.from(windows, "utf16le")])])
      expect(await readAll(variant)).toMatchObject({ texts: sentencesOf(TOWNS), notices: "" });
  });

  it("gives nothing if it is empty", async () => {
    expect(await readAll(await write([]), { from: loader })).toMatchObject({ texts: [], notices: "" });
  });

  if (loader !== "subtitles")
    it("is refused if it shows that it is a Wikipedia article, but `text` reads it", async () => {
      const tagline = { title: "Owl", paragraphs: ["From Wikipedia, the free encyclopedia"] };
      const bytes = await write([tagline, ...TOWNS]);
      const cwd = folderWith({ [file]: bytes });
      await expect(readAll(bytes)).rejects.toThrow("Wikipedia");
      expect((await sayable(["text", file], { cwd })).stdout).toContain(sentencesOf(TOWNS)[7]);
    });
});

describe("an EPUB", () => {
  const changed = (change) => {
    const members = epubMembers(articles(3));
    change(members);
    return zipOf(members);
  };

  it("passes over what is outside the reading order, and reads a repeated chapter once", async () => {
    const bytes = await changed((members) => {
      members["book/book.opf"] = members["book/book.opf"]
        .replace('idref="c0"', 'idref="c0" linear="no"')
        .replace('id="c1"', 'id="c1" properties="nav"')
        .replace("</spine>", '<itemref idref="c2"/></spine>');
    });
    expect((await readAll(bytes)).texts).toEqual(sentencesOf(articles(3).slice(2)));
  });

  it("gives the other chapters if one is missing, and names it", async () => {
    const { texts, notices } = await readAll(await changed((members) => delete members["book/part 0.xhtml"]));
    expect(texts).toEqual(sentencesOf(articles(3).slice(1)));
    expect(notices).toContain("part 0.xhtml is missing");
  });

  it("drops a sentence with words that its style sheet strikes out", async () => {
    const bytes = await changed((members) => {
      members["book/style.css"] = ".gone { text-decoration: line-through }";
      members["book/part 0.xhtml"] = '<p>It is <span class="gone">not</span> red. It rained.</p>';
    });
    expect((await readAll(bytes)).texts).toEqual(["It rained.", ...sentencesOf(articles(3).slice(1))]);
  });

  it("is named as locked if its chapters are", async () => {
    const lock = '<encryption><enc:CipherReference URI="book/part%201.xhtml"/></encryption>';
    const { notices } = await readAll(
      await changed((members) => (members["META-INF/encryption.xml"] = lock)),
    );
    expect(notices).toContain("locked");
  });

  it("is held to the record limit by all its chapters together", async () => {
    const bytes = await changed((members) => {
      for (const index of [0, 1, 2]) members[`book/part ${index}.xhtml`] += " ".repeat(8e6);
    });
    expect(await readAll(bytes)).toMatchObject({ texts: [], notices: expect.stringContaining("20 MB") });
  });
});

it("skips a DOCX whose text is cut short within a whole archive", async () => {
  const members = docxMembers(TOWNS);
  members["word/document.xml"] = members["word/document.xml"].slice(0, 500);
  expect(await readAll(await zipOf(members))).toMatchObject({
    texts: [],
    notices: expect.stringContaining("cut short"),
  });
});

it("names the line of a damaged subtitle", async () => {
  const srt = "1\n00:00:01,000 --> 00:00:02,000\nSit down.\n\n2\n00:00:0";
  expect(await readAll(srt)).toMatchObject({
    texts: ["Sit down."],
    notices: expect.stringContaining("line 5"),
  });
});

describe("Wikipedia's marks", () => {
  const PROSE = "<p>Owls hunt at dusk. They nest in walls.</p>";
  const page = (head, body = "") =>
    `<!doctype html><html><head>${head}</head><body>${PROSE}${body}</body></html>`;
  const link = (name) => `[${name}](https://de.wikipedia.org/wiki/${name})`;

  it.each([
    ["a bare fragment", PROSE],
    ["a wiki's page", page("", '<div class="mw-parser-output"></div>')],
    [
      "a wiki's page with a long head",
      page(`<style>${" ".repeat(70_000)}</style>`, '<div id="mw-content-text"></div>'),
    ],
    ["a title", page("<title>Chouette — Wikipédia</title>")],
    ["an own address", page('<link rel="canonical" href="https://cy.wikipedia.org/wiki/Tylluan">')],
    ["a link to its footnote", page("", '<a href="https://en.wikipedia.org/wiki/Owl#cite_note-1">[1]</a>')],
    ["front matter", "---\nsource: https://en.wikipedia.org/wiki/Owl\n---\n\n# Owl\n\nOwls hunt at dusk.\n"],
    [
      "links everywhere",
      `# Eulen\n\n${[..."abcdefghijkl"].map((name) => `Sie jagt ${link(name)}.`).join(" ")}\n`,
    ],
    [
      "a wiki's own links",
      `# Eulen\n\n${[..."abcdefghijkl"].map((name) => `Sie jagt [sie](/wiki/${name}).`).join(" ")}\n`,
    ],
    ["Markdown made of its page", '<div id="content" class="mw-body">\n\nOwls hunt at dusk.\n'],
    ["a pasted body", "Food[edit]\nOwls hunt at dusk.\nNests[edit]\nThey nest in walls.\n"],
    ["a Russian line", "Совы\nМатериал из Википедии — свободной энциклопедии\nСовы охотятся ночью.\n"],
    ["a French line", "Un article de Wikipédia, l'encyclopédie libre.\nElle chasse la nuit.\n"],
    ["a Chinese line", "维基百科，自由的百科全书\n猫头鹰在夜里捕食。\n"],
  ])("refuse %s", async (_, text) => {
    await expect(readAll(text)).rejects.toThrow(/three sentences/);
  });

  it("refuse an e-book by its author", async () => {
    const bytes = await zipOf(epubMembers(TOWNS, "<dc:creator>Wikipedia contributors</dc:creator>"));
    await expect(readAll(bytes)).rejects.toThrow("Wikipedia");
  });

  it.each([
    page(
      "<title>Why I read Wikipedia</title>",
      '<p>See <a href="https://en.wikipedia.org/wiki/Owl">this</a>.</p>',
    ),
    page("", '<a href="https://en.wikipedia.org/w/index.php?title=Owl&amp;oldid=12">Owl</a>'),
    "Owls hunt at dusk.\nWikipedia is a free encyclopedia.\nI read it in Wikipedia, the free encyclopedia, last night.\n",
  ])("are not in a text that mentions it: %s", async (text) => {
    expect((await readAll(text)).texts).toContain("Owls hunt at dusk.");
  });
});

describe("wrapped text", () => {
  const sentences = sentencesOf(TOWNS);
  const wrap = (width) => sentences.join(" ").replace(new RegExp(`(.{1,${width}})(?: |$)`, "g"), "$1\n");

  it.each([
    ["at a wide margin", wrap(160)],
    ["with a blank line after each line", wrap(60).replaceAll("\n", "\r\n\r\n")],
  ])("is found and joined %s", async (_, text) => {
    expect((await readAll(text)).texts).toEqual(sentences);
  });

  it("is found where wide and narrow letters fill the same columns", () => {
    const paragraph = [
      "水車小屋の主人は袋を川の上の屋根裏に置いていた。そこで",
      "は Agnes Brown and Thomas Miller の猫が寝ていた。彼女が",
      "ランプを持ってはしごを登っても、猫は少しも動かないでい",
      "た。",
    ];
    expect(looksWrapped(`${paragraph.join("\n")}\n\n`.repeat(4), "input")).toBe(true);
  });
});

it("reads YouTube's SBV as subtitles", async () => {
  const sbv = "0:00:01.000,0:00:02.000\nWe sold the boat to\n\n0:00:02.000,0:00:03.000\nThomas today.\n";
  expect((await readAll(sbv)).texts).toEqual(["We sold the boat to Thomas today."]);
});

it.each([
  ["a web archive", "From: <Saved by Blink>\r\nContent-Type: multipart/related;\r\n\r\nIt rained.\r\n"],
  ["a flat OpenDocument file", '<?xml version="1.0"?>\n<office:document xmlns:office="urn:x"/>'],
])("refuses %s by name", async (what, text) => {
  await expect(readAll(text)).rejects.toThrow(what);
});

describe("a file of lines", () => {
  it.each([
    ["without full stops", "The ferry leaves the landing long before the sun is up each day\n".repeat(30)],
    ["with blank lines", "The ferry leaves the landing long before the sun is up each day\n\n".repeat(30)],
    ["in small letters", "the ferry leaves the landing long before the sun is up each day\n".repeat(30)],
    ["in a script without capitals", "नाव सूरज निकलने से पहले घाट से चल देती है\n".repeat(30)],
    ["with comments and dashes", "# Greetings\nGood morning.\n\n- Good night.\n# Farewells\nSee you.\n"],
  ])("%s is no document", (_, text) => {
    expect([looksWrapped(text, "input"), looksLikeMarkdown(text, "input")]).toEqual([false, false]);
  });

  it("is what --from makes of wrapped text, and the run says which it chose", async () => {
    const first = "The miller kept his sacks in a loft above the stream, and";
    const cwd = folderWith({ "in.txt": `${first}\nthere he found the cat.\n` });
    const run = (...flags) =>
      sayable(["extract-file", "-l", "en", "--no-check", "in.txt", ...flags], { cwd });
    expect(await run()).toMatchObject({
      lines: [`${first} there he found the cat.`],
      stderr: expect.stringContaining("--from lines"),
    });
    expect((await run("--from", "lines")).lines).toEqual([first, "there he found the cat."]);
  });
});

it("takes three sentences of an ordinary page under `extract`", async () => {
  const { texts } = await read({ input: await DOCUMENT_FORMATS["web-page"].write(TOWNS) }, { check: true });
  expect(texts).toHaveLength(3);
});

it("takes the speech of the example book, and no half", async () => {
  const { lines } = await sayable(["extract-file", "-l", "en", "examples/books", "--speech"], { cwd: root });
  expect(lines).toEqual(
    expect.arrayContaining(["Is this the road to the harbour?", "How much are the pears today?"]),
  );
  expect(lines).not.toContain("I must go down again.");
});
