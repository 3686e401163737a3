import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { elan, flex } from "../../../src/formats/documents/field-texts/loader.js";
import { eafOf, flextextOf } from "../../support/field-texts.js";
import { readWith } from "./support.js";

const SAID = ["Mama anapika wali.", "Mbwa amelala nje."];
const ANSWERED = ["Chakula kiko tayari.", "Karibuni nyote."];
const MEANT = ["Mother is cooking rice.", "The dog sleeps outside."];

const sentencesIn = async (loader, text, column) =>
  (await readWith(loader, text, { language: "sw", column })).sentences;
const readTiers = (tiers, column) => sentencesIn(elan, eafOf(tiers), column);

describe("ELAN", () => {
  const TOOLBOX = [
    { name: "ref@A", texts: ["tale.001", "tale.002"] },
    { name: "ft@A", parent: "ref@A", texts: MEANT },
    { name: "tx@A", parent: "ref@A", texts: SAID },
    { name: "mb@A", parent: "tx@A", texts: ["a-na-pik-a", "a-me-lal-a"] },
    { name: "ref@B", texts: ["tale.003", "tale.004"], first: 2 },
    { name: "tx@B", parent: "ref@B", texts: ANSWERED },
  ];

  it.each([
    ["under a tier of numbers", TOOLBOX],
    [
      "named after its speakers",
      [
        { name: "Asha", texts: SAID },
        { name: "Juma", texts: ANSWERED, first: 2 },
        { name: "Kiingereza", parent: "Asha", texts: MEANT },
      ],
    ],
    [
      "as FLEx names it",
      [
        { name: "A_phrase-gls-en", texts: MEANT },
        { name: "A_phrase-txt-swh", texts: [...SAID, ...ANSWERED] },
      ],
    ],
    [
      "by its language",
      [
        { name: "one", language: "eng", texts: MEANT },
        { name: "two", language: "sw", texts: [...SAID, ...ANSWERED] },
      ],
    ],
  ])("finds the transcription %s", async (_, tiers) => {
    expect(await readTiers(tiers)).toEqual([...SAID, ...ANSWERED]);
  });

  it("takes the tier that is named, numbered, or the same for each speaker", async () => {
    expect(await readTiers(TOOLBOX, "FT@a")).toEqual(MEANT);
    expect(await readTiers(TOOLBOX, 6)).toEqual(ANSWERED);
    expect(await readTiers(TOOLBOX, "tx")).toEqual([...SAID, ...ANSWERED]);
  });

  it.each([
    [
      "two run side by side",
      [
        { name: "one", texts: SAID },
        { name: "two", texts: MEANT },
      ],
      undefined,
    ],
    ["there is only a translation", [{ name: "Free Translation", texts: MEANT }], undefined],
    ["the named one is not there", [{ name: "one", texts: MEANT }], "three"],
  ])("lists the tiers where %s", async (_, tiers, column) => {
    await expect(readTiers(tiers, column)).rejects.toThrow(/Its tiers are 1 ".*Mother is cooking.*--column/);
  });

  it("joins the parts of a sentence only where that is plain", async () => {
    const texts = [
      SAID[0],
      "Mvua ilipokwisha,",
      "watoto walitoka.",
      "Hakuna aliyejua kwamba",
      "Juma amefika.",
      SAID[1],
    ];
    expect(await readTiers([{ name: "tx", texts }])).toEqual([
      SAID[0],
      "Mvua ilipokwisha, watoto walitoka.",
      SAID[1],
    ]);
  });

  it("gives each utterance of a text without stops and capitals", async () => {
    const texts = ["mama anapika wali", "mbwa amelala nje", "karibuni nyote sasa"];
    expect(await readTiers([{ name: "tx", texts }])).toEqual(texts);
  });

  it.each(["xxx", "XX", "(?)", "((kicheko))", "[unclear]", "&lt;sijui&gt;", "***", "???", "wa-", "?wali"])(
    "drops the sentence with %s",
    async (mark) => {
      const texts = [SAID[0], `Watoto wanakula ${mark} leo.`, SAID[1]];
      expect(await readTiers([{ name: "tx", texts }])).toEqual(SAID);
    },
  );
});

describe("FLEx", () => {
  const item = (type, lang, text) => `<item type="${type}" lang="${lang}">${text}</item>`;
  const words = (text) =>
    `<words>${text
      .split(" ")
      .map(
        (word) =>
          `<word>${item(/\p{L}/u.test(word) ? "txt" : "punct", "swh", word)}${item("gls", "en", "gloss")}</word>`,
      )
      .join("")}</words>`;
  const read = (phrases, column) => sentencesIn(flex, flextextOf(phrases), column);

  it("prefers a phrase's own text to its words, and spelling to sounds", async () => {
    const phrase =
      item("txt", "swh-fonipa", "ŋombe amelala") +
      item("txt", "swh", "Ng'ombe amelala.") +
      words("Ng ' ombe amelala .");
    expect(await read([phrase + item("gls", "en", MEANT[1])])).toEqual(["Ng'ombe amelala."]);
    expect(await read([phrase + item("gls", "en", MEANT[1])], "gls-en")).toEqual([MEANT[1]]);
  });

  it("sets the marks between words as they were written", async () => {
    expect(await read([words('Alisema , " Njoo hapa !"'), words("Je , “ umefika ” salama ?")])).toEqual([
      'Alisema, "Njoo hapa!"',
      "Je, “umefika” salama?",
    ]);
  });

  it("does not guess at the spaces around an apostrophe", async () => {
    expect(await read([words("Ng ' ombe amelala ."), words("Karibuni nyote .")])).toEqual([
      "Karibuni nyote.",
    ]);
  });
});

it("a sentence with an unknown element in it does not come out", async () => {
  const words = "Watoto wote wanacheza mpira uwanjani leo.".split(" ");
  const forms = fc.constantFrom(
    (text) => readTiers([{ name: "tx", texts: [SAID[0], text, SAID[1]] }]),
    (text) =>
      sentencesIn(
        flex,
        flextextOf([SAID[0], text, SAID[1]].map((said) => `<item type="txt" lang="swh">${said}</item>`)),
      ),
  );
  const holds = fc.asyncProperty(
    fc.integer({ min: 1, max: words.length - 1 }),
    fc.stringMatching(/^z[a-z]{1,6}$/),
    forms,
    async (at, name, read) => {
      expect(await read(words.toSpliced(at, 0, `<${name}>si</${name}>`).join(" "))).toEqual(SAID);
    },
  );
  await fc.assert(holds, { seed: 5, numRuns: 40 });
});
