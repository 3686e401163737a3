import { expect, it } from "vitest";
import { wrapped } from "../../../src/formats/documents/wrapped/loader.js";
import { readWith, wholeSentences } from "./support.js";
import { expectWholeOrNothing } from "./unknown-element.js";

const OPENING = `The miller kept his sacks in a loft above the stream, and there
Agnes found the cat asleep. It did not stir when she climbed the
ladder with her lamp.`;
const OPENING_SENTENCES = [
  "The miller kept his sacks in a loft above the stream, and there Agnes found the cat asleep.",
  "It did not stir when she climbed the ladder with her lamp.",
];

/** What a passage gives after a paragraph that shows the margin. */
async function after(passage) {
  const sentences = await wholeSentences("wrapped", `${OPENING}\n\n${passage}\n`);
  expect(sentences.slice(0, 2)).toEqual(OPENING_SENTENCES);
  return sentences.slice(2);
}

it.each([
  ["emphasis", "She was _not at\nall_ afraid.", ["She was not at all afraid."]],
  ["a name left blank", "He came from ____shire. It rained.", ["It rained."]],
  [
    "a footnote's mark",
    "She paid the toll[1] at once.[A] It rained.",
    ["She paid the toll at once.", "It rained."],
  ],
  ["a footnote", "[1] A toll was a penny. It rose later.\n\nIt rained.", ["It rained."]],
  ["a long footnote", "[Footnote 2: It was dear.\n\nIt rose [sic] later.]\n\nIt rained.", ["It rained."]],
  ["a caption", "  [Illustration: She woke. The cat\n  had gone.]\n\nIt rained.", ["It rained."]],
  ["a note within a sentence", "He wrote [Greek: logos] on it. It rained.", ["It rained."]],
  ["a page's number", "She went [Pg 12] home.", ["She went home."]],
  ["indented verse", "    The wheel goes round.\n    The stream goes by.\n\nIt rained.", ["It rained."]],
  [
    "flush verse",
    "The wheel goes round,\nThe stream goes by.\nI watch them both.\n\nIt rained.",
    ["It rained."],
  ],
  ["a lead-in to verse", "She sang:\n\n    Round it goes,\n    Round again.\n\nIt rained.", ["It rained."]],
  ["headings", "IV.\n\nCHAPTER II.\n\nTHE LOFT.\n\nChapter 3. The Cat.\n\nIt rained.", ["It rained."]],
  [
    "a heading of two lines",
    "CHAPTER II. How the cat was lost and\nfound again.\n\nIt rained.",
    ["It rained."],
  ],
  ["a heading under its number", "CHAPTER II\n\nHow the cat was lost.\n\nIt rained.", ["It rained."]],
  ["a heading in capitalised words", "In Which We Meet the Miller.\n\nIt rained.", ["It rained."]],
  ["a short line that ends in a title", "It was Mr.\nBrown who came.", ["It was Mr. Brown who came."]],
  ["columns", "Tom went.        He is old.\n\nIt rained.", ["It rained."]],
  [
    "a page's header within a sentence",
    "She went down again and stood for a long while beside the low\nThe Loft\ndoor of the mill. It rained.",
    ["It rained."],
  ],
  [
    "notes at a chapter's end",
    "\nIt rained.\n\nFOOTNOTES:\n\n[1] A toll.\n\nIt was dear.\n\n\nIt snowed.",
    ["It rained.", "It snowed."],
  ],
  ["the contents", "\nCONTENTS\n\nThe cat is lost.\n\nThe cat is found.\n\n\nIt rained.", ["It rained."]],
  ["a chapter's summary", "\n\n\nII\n\nAgnes finds a friend.\n\n\nIt rained.", ["It rained."]],
  ["a row of stars", "* * * * *\n\nIt rained.", ["It rained."]],
  ["a transcriber's note", "\n\nTranscriber's Notes\n\nSome slips were mended.", []],
  ["a cut", "It rained. She went down to the", ["It rained."]],
  [
    "a word broken at the margin",
    "She went down again and stood for a long while beside the nar-\nrow door. It rained.",
    ["It rained."],
  ],
  [
    "a picture within a sentence",
    "She went down again, and in the yard she nearly fell over old\n\n[Illustration]\n\nThomas and his barrow. It rained.",
    ["It rained."],
  ],
  [
    "a heading with no space under it",
    "The Yard\nShe went down again and stood for a long while beside the low\ndoor. It rained.",
    ["She went down again and stood for a long while beside the low door.", "It rained."],
  ],
])("gives only whole prose of %s", async (_, passage, sentences) => {
  expect(await after(passage)).toEqual(sentences);
});

const framed = (body, edition = "THE") =>
  `The Project Gutenberg eBook of The Loft\n\nGive it away.\n\n*** START OF ${edition} PROJECT GUTENBERG EBOOK THE LOFT ***\n\n` +
  `Produced by two friends.\n\n\n\nThe Loft.\n\nFirst printed at Leeds.\n\n\n\n\n${body}\n\n` +
  `*** END OF ${edition} PROJECT GUTENBERG EBOOK THE LOFT ***\n\nGifts are welcome.\n`;

it("reads each book of a file without its header, title page and licence", async () => {
  const sentences = await wholeSentences("wrapped", framed(OPENING) + framed(OPENING, "THIS"));
  expect(sentences).toEqual([...OPENING_SENTENCES, ...OPENING_SENTENCES]);
});

it.each(["*END*THE SMALL PRINT!", "*** END THE SMALL PRINT!"])(
  "starts an old edition after %s",
  async (line) => {
    const text = `Please read this before you give the file to anybody else, and\nkeep it.\n\n${line}\n\n${OPENING}\n`;
    expect(await wholeSentences("wrapped", text)).toEqual(OPENING_SENTENCES);
  },
);

it("reads paragraphs that only an indent parts, and a text that is indented as a whole", async () => {
  const text = `   ${OPENING}\n   It rained.\n   ${OPENING}\n`;
  const sentences = [...OPENING_SENTENCES, "It rained.", ...OPENING_SENTENCES];
  expect(await wholeSentences("wrapped", text)).toEqual(sentences);
  expect(await wholeSentences("wrapped", text.replace(/^/gm, "     "))).toEqual(sentences);
});

it("joins Chinese lines with no space, and does not guess in Thai", async () => {
  const chinese =
    "磨坊主人把袋子放在小河上面的阁楼里，猫就\n睡在那里。她提着灯爬上梯子，猫也没有动一\n下。\n";
  expect(await wholeSentences("wrapped", chinese, "zh")).toEqual([
    "磨坊主人把袋子放在小河上面的阁楼里，猫就睡在那里。",
    "她提着灯爬上梯子，猫也没有动一下。",
  ]);
  expect(await wholeSentences("wrapped", "แมวนอนอยู่บนกระสอบข้าวใน\nโรงสีริมลำธารทั้งวัน\n", "th")).toEqual([]);
});

it.each([
  [
    "a broken word that is spelt elsewhere",
    "She went down again and stood for a long while beside the lad-\nder in the yard.",
    ["She went down again and stood for a long while beside the ladder in the yard."],
  ],
  ["a first letter on its own line", "W\nhen it was dark she went down. It rained.", ["It rained."]],
  ["a footnote with a star", "She paid the toll* at once. It rained.\n\n* It was dear.", ["It rained."]],
  ["a note in the margin", "[Sidenote: The storm.] It rained.", ["It rained."]],
  ["a chapter called Notes", "NOTES\n\nShe kept them in a box.", ["She kept them in a box."]],
  ["speakers", "Ann: Who is it?\n\nTom: Only me.\n\nAnn: Come in.", ["Who is it?", "Only me.", "Come in."]],
  ["a table of contents", "The cat is lost         12\n\nAgnes woke early.", ["Agnes woke early."]],
])("gives the text of %s", async (_, passage, sentences) => {
  expect(await after(passage)).toEqual(sentences);
});

it.each([
  "A Project Gutenberg of Australia eBook\n\nThis eBook is free. Give it away.",
  "Copyright laws are changing all the time.\n\nKeep this header as it is. Read it.",
  "This etext was typed by a friend. She lives in Leeds.\n\nThe old spelling is kept.",
])("leaves out the header %j", async (header) => {
  expect(await wholeSentences("wrapped", `${header}\n\n${OPENING}\n`)).toEqual(OPENING_SENTENCES);
});

it("reads a book of Aozora Bunko without its key, readings and credits", async () => {
  const rule = "-".repeat(40);
  const book = `${rule}\n【テキスト中に現れる記号について】\n記号の説明です。\n${rule}\n\n猫《ねこ》が寝た。※［＃魚へん］が来た。\n\n底本：猫の本\n皆で作りました。\n`;
  expect(wrapped.detect(book, { name: "book.txt", language: "ja" })).toBe(true);
  expect(await wholeSentences("wrapped", book, "ja")).toEqual(["猫が寝た。"]);
});

it("counts verse and notes, with the reason", async () => {
  const { leftOut } = await readWith(
    wrapped,
    `${OPENING}\n\n    Round it goes,\n    Round again.\n\n[1] It is a song.\n`,
  );
  expect(leftOut).toEqual(["verse: Round it goes, Round again.", "editor's note: [1] It is a song."]);
});

it("notes that a book is copyrighted", async () => {
  const notesOf = async (text) => (await readWith(wrapped, text)).articles[0].legalNotes;
  const header = "** This is a COPYRIGHTED Project Gutenberg eBook **\n\n";
  expect(await notesOf(header + framed(OPENING))).toMatchObject([{ forbidsSubmission: true }]);
  expect(await notesOf(framed(OPENING))).toBeUndefined();
});

it.each([
  "Text is available under the Creative Commons Attribution-ShareAlike License.",
  "Die Lizenz ist Creative Commons Namensnennung; zusätzliche Bedingungen können gelten.",
  "Leseni ni Creative Commons Attribution-ShareAlike; kuna masharti mengine. Soma masharti ya matumizi.",
  "Wikipedia® is a trademark of the Wikimedia Foundation.",
])("refuses an article with the footer %j", async (footer) => {
  const text = `A loft is a room.\n${footer}\n`;
  expect(wrapped.detect(text, { name: "loft.txt" })).toBe(true);
  await expect(readWith(wrapped, text)).rejects.toThrow("a Wikipedia article");
});

it("reads a text that only has a free licence", async () => {
  const licence = "It has a Creative Commons licence; you may share it freely. Please name its author.";
  expect((await readWith(wrapped, `${OPENING}\n\n${licence}\n`)).sentences).toContain(OPENING_SENTENCES[0]);
});

it("gives a sentence with an editor's mark whole or not at all", async () => {
  const shapes = ["[Greek: X]", "[X]", "=X=", "~X~", "^{X}", "<X>", "_X_", "X*", "[Footnote 1: X]"];
  await expectWholeOrNothing({
    read: (paragraphs) =>
      wholeSentences(
        "wrapped",
        paragraphs.map((text) => text.replace(/(.{1,70})(?: |$)/g, "$1\n")).join("\n"),
      ),
    unknown: shapes.map((shape) => (word) => shape.replace("X", word)),
  });
});

it.each([
  ["ka", "კატა სხვენში იწვა და მთელი დღე მშვიდად ეძინა. "],
  ["hi", "बिल्ली दिन भर अटारी में बोरियों के ऊपर चुपचाप सोती रही। "],
])("sees the margin of a narrow text in %s, which has no capitals", (language, sentence) => {
  const text = `${sentence.repeat(5).replace(/(.{1,36})(?: |$)/g, "$1\n")}\n`.repeat(6);
  expect(wrapped.detect(text, { name: "book.txt", language })).toBe(true);
});
