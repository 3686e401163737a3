import { expect, it } from "vitest";
import { lines } from "../../src/formats/lines.js";

/** The lines that have no hole. */
function read(written, language = "en", lineEnd = "\n") {
  const text = written.join(lineEnd) + lineEnd;
  const file = lines.prepare(text, "list.txt", { language });
  const records = text.split(/(?<=\n)/).map((line) => Buffer.from(line));
  return records
    .flatMap((record, at) => [...lines.parse(record, file, false, (back) => records[at - back])])
    .flatMap(({ text, document }) => (document ? [] : text));
}

const LIST = ["The cat slept.", "Agnes woke it.", "It ran off.", "The dog barked.", "It rained."];

it.each([
  ["numbers", (at) => `${at + 1}. `],
  ["numbers in brackets", (at) => `(${at + 7}) `],
  ["bare numbers", (at) => `${at + 1} `],
  ["numbers with a dash", (at) => `${at + 1} - `],
  ["numbers with gaps", (at) => `${[1, 2, 5, 9, 10][at]}: `],
  ["numbers of sections", (at) => `2.${at + 1} `],
  ["Persian digits", (at) => `${"۱۲۳۴۵"[at]}- `],
  ["letters", (at) => `${"ABCDE"[at]}. `],
  ["bullets", () => "•\t"],
  ["dashes", () => "- "],
])("takes off %s", (_, markOf) => {
  for (const language of ["en", "de"])
    expect(
      read(
        LIST.map((line, at) => markOf(at) + line),
        language,
      ),
    ).toEqual(LIST);
});

it.each([
  ["en", ["3 men came.", "12 Angry Men is a film.", "J. Smith saw it."]],
  ["de", ["3. Oktober ist ein Feiertag.", "Es regnet.", "1. Mai ist auch frei."]],
  ["zh", ["我读了《红楼梦》。"]],
  ["ja", ["映画《ロッキー》を見た。"]],
])("leaves what belongs to a sentence in %s", (language, written) => {
  expect(read(written, language)).toEqual(written);
});

it("mends soft hyphens, ligatures and readings", () => {
  const written = ["The ﬁre was nar\xadrow.", "小さな｜岸辺《きしべ》で煙草《タバコ》を吸った。"];
  expect(read(written)).toEqual(["The fire was narrow.", "小さな岸辺で煙草を吸った。"]);
});

it("makes a no-break space between words an ordinary one, and leaves it beside a mark", () => {
  expect(read(["Šli jsme k\xa0řece,\xa0kde bylo ticho."], "cs")).toEqual([
    "Šli jsme k řece, kde bylo ticho.",
  ]);
  expect(read(["«\xa0Qui est là\xa0?\xa0»"], "fr")).toEqual(["«\xa0Qui est là\xa0?\xa0»"]);
});

it("takes off the names of speakers who take turns, and no other label", () => {
  expect(read(["Ann: Who is it?", "Tom: Only me.", "Ann: Come in.", "He sat.", "Listen: It rains."])).toEqual(
    ["Who is it?", "Only me.", "Come in.", "He sat.", "Listen: It rains."],
  );
});

it.each([
  ["a word that needs more", ["Nobody thought that"]],
  ["a comma", ["When night came,"]],
  ["a hyphen", ["They said that Mary-"]],
  [
    "a line that is far longer than the others",
    ["None of the people in our street ever thought the old miller"],
  ],
  ["a page's number and header", ["Nobody thought that", "", "12", "THE LOFT", ""]],
])("drops the rest of a sentence after %s", (_, before) => {
  for (const lineEnd of ["\n", "\r\n", "\r"]) {
    const found = read([...LIST, ...before, "Tom would sell it.", "He did."], "en", lineEnd);
    expect(found.filter((line) => line.endsWith("."))).toEqual([...LIST, "He did."]);
  }
});

it.each(["My Sentences", "The cat slept by the stove", "Say these aloud:"])(
  "loses nothing after %j",
  (line) => {
    const written = [...LIST, line, "Tom sold the boat."];
    expect(read(written)).toEqual(written);
  },
);

it("gives no half of a rhymed sentence", () => {
  const verse = [
    "I walked along beside the mill",
    "Where all the waters flow.",
    "The wheel was standing still",
    "And covered up with snow.",
  ];
  expect(read(verse).filter((line) => line.endsWith("."))).toEqual([]);
});

it("loses nothing of a list in which many lines lack their stop", () => {
  const written = Array.from({ length: 12 }, (_, at) => [
    `it was ${"very ".repeat(at)}cold`,
    "Tom came.",
  ]).flat();
  expect(read([...written, ...written.map((line) => `So ${line}`)])).toHaveLength(48);
});

it("drops the end of a wrapped sentence in a list of long ones", () => {
  const long = LIST.map((line) => `When the sun had gone down behind the mill and all was still, ${line}`);
  const broken = [
    "Nobody who had lived in our street for as long as we had thought",
    "Agnes would ever be able to sell the old mill to a miller called",
  ];
  expect(read([...long, ...broken, "Tom from Leeds."])).toEqual([...long, ...broken]);
});
