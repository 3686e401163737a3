import { expect, it } from "vitest";
import { subtitles } from "../../../src/formats/documents/subtitles/loader.js";
import { LOADERS } from "../../../src/formats/index.js";
import { readWith, wholeSentences } from "./support.js";
import { expectWholeOrNothing } from "./unknown-element.js";

const time = (seconds) => `00:00:${String(seconds).padStart(2, "0")},000`;

/** A text is a cue of one second, and a number so many seconds of silence. */
function srt(cues) {
  let now = 0;
  return cues
    .map((cue, index) => {
      if (typeof cue === "number") return void (now += cue);
      return `${index + 1}\n${time(now)} --> ${time(++now)}\n${cue}\n\n`;
    })
    .join("");
}

it.each([
  ["joins lines and cues", ["The cat\nslept in", "the loft."], ["The cat slept in the loft."]],
  ["joins before a name", ["We gave it to", "Agnes today."], ["We gave it to Agnes today."]],
  ["joins after a title", ["We met Mr.", "Brown today."], ["We met Mr. Brown today."]],
  ["takes off tags", ['{\\an8}<font color="red">Salt &amp; <b>flour</b>.</font>'], ["Salt & flour."]],
  ["parts two speakers", ["- Who is it?\n-Only me.", ">> Come in."], ["Who is it?", "Only me.", "Come in."]],
  [
    "takes off names",
    ["AGNES: Come in.", "Old Man (softly):\nThank you.", "[Tom] Sit."],
    ["Come in.", "Thank you.", "Sit."],
  ],
  ["keeps a word before a colon", ["Listen: it has stopped."], ["Listen: it has stopped."]],
  [
    "drops sounds and songs",
    ["(sighs) Come in. [door]", "♪ Round it goes. ♪", "[wind\nhowls]", "Sit."],
    ["Come in.", "Sit."],
  ],
  ["drops a sentence with a sound in it", ["We gave it", "[coughs]", "to her. Sit."], ["Sit."]],
  ["drops one that is interrupted", ["- We gave it to\n- Sit down."], ["Sit down."]],
  ["does not join over a silence", ["We gave it to", 9, "the miller. Sit."], ["Sit."]],
  ["does not join a sign to speech", ["LEEDS STATION", "We are late. Sit."], ["We are late.", "Sit."]],
  ["does not join where a stop was forgotten", ["So we went", "We are late. Sit."], ["Sit."]],
  ["drops both sides of an ellipsis", ["We gave it to...", "...Agnes today. Sit."], ["Sit."]],
  ["reads a forced break as a space", ["We saw<br>the\\hsea\\Ntoday."], ["We saw the sea today."]],
  [
    "parts two speakers in one line",
    ["- Who is it? - Only me. TOM: Come in."],
    ["Who is it?", "Only me.", "Come in."],
  ],
  ["takes off a name in small letters", ["woman #2: Come in."], ["Come in."]],
  [
    "joins a speaker who is named in every cue",
    ["Ann Lee: We gave it", "Ann Lee: to her."],
    ["We gave it to her."],
  ],
  ["drops a word broken at a line's end", ["It is a nar-\nrow door. Sit."], ["Sit."]],
  ["drops both sides of two dashes", ["We went there -", "- Agnes and me. Sit."], ["Sit."]],
  [
    "joins captions that roll up",
    ["We sold\nthe boat", "We sold\nthe boat\nlast", "the boat\nlast\nwinter."],
    ["We sold the boat last winter."],
  ],
  ["joins captions that grow", ["We ran", "We ran all the", "We ran all the way."], ["We ran all the way."]],
  ["does not join cues that are out of order", [9, "We sold the", -5, "old man laughed. Sit."], ["Sit."]],
  ["does not join cues that show together", ["We bought a", -1, "no entry here. Sit."], ["Sit."]],
  ["drops credits", ["Subtitles by a friend.", "Sit."], ["Sit."]],
  ["drops a cut sentence", ["Sit.", "We gave"], ["Sit."]],
])("%s", async (_, cues, sentences) => {
  expect(await wholeSentences("subtitles", srt(["It rained.", ...cues]))).toEqual([
    "It rained.",
    ...sentences,
  ]);
});

it("reads WebVTT without its header, notes, voices and repeated lines", async () => {
  const vtt = `WEBVTT The loft.\nKind: captions\n\nNOTE Check this.\nAnd this.\n\nSTYLE\n::cue { color: red }\n
first\n00:01.000 --> 00:02.000 align:start\n<v Agnes>The cat <00:01.500><c>slept</c>\n
00:02.000 --> 00:03.000\n<v Agnes>The cat <00:01.500><c>slept</c>\nthere. It\n
00:03.000 --> 00:04.000\n<v Tom>Sit down.\n`;
  expect(await wholeSentences("subtitles", vtt)).toEqual(["The cat slept there.", "Sit down."]);
});

it("reads automatic captions, which show each line with its words' times and then without", async () => {
  const vtt = `WEBVTT\n
00:00.000 --> 00:02.000\n \nWe<00:00.500><c> sold</c><c> the boat</c>\n
00:02.000 --> 00:02.010\nWe sold the boat\n \n
00:02.010 --> 00:04.000\nWe sold the boat\nlast<00:02.500><c> winter.</c>\n
00:04.000 --> 00:04.010\nlast winter.\n \n`;
  expect(await wholeSentences("subtitles", vtt)).toEqual(["We sold the boat last winter."]);
});

it("joins nothing over a cue whose timing is damaged", async () => {
  const damaged = srt(["Sit.", "We gave", "nothing at", "all to her.", "Go."]).replace("02,000 -->", "02 >");
  expect(await wholeSentences("subtitles", damaged)).toEqual(["Sit.", "Go."]);
});

it("does not guess where the sentences of subtitles without full stops end", async () => {
  expect(await wholeSentences("subtitles", srt(["猫在阁楼里", "睡觉", "我们走吧"]), "zh")).toEqual([]);
});

const CAREFUL = Array.from({ length: 12 }, (_, at) => `The cat woke ${"so ".repeat(at)}early.`);

it.each([
  ["en", CAREFUL, ["It is cold today", "Agnes has the key."]],
  ["ja", CAREFUL.map((_, at) => `猫が${"と".repeat(at)}寝た。`), ["少し寒いです", "明日また来ます。"]],
  ["hi", ["बिल्ली सो गई।", "कुत्ता जाग गया।", "हम घर गए।"], ["आज ठंड है\nचाबी मेरे पास है।"]],
])("glues nothing where careful subtitles in %s forget one stop", async (language, whole, cues) => {
  const spaced = whole.flatMap((cue) => [cue, 3]);
  expect(await wholeSentences("subtitles", srt([...spaced, ...cues]), language)).toEqual(whole);
});

it.each([
  ["a title", ["Leeds\nThe train is late."], ["The train is late."]],
  ["a sign within a sentence", ["We have to go", "{\\an8}Leeds", "before it rains."], []],
  ["labels", ["TOM - Come in.", "Man on the stairs: Who is it?"], ["Come in."]],
  ["a credit of two lines", ["See www.example.org\nHelp us to make more."], []],
  ["a second voice in one line", ["<v Ann>No way <v Tom>It is true."], ["It is true."]],
  ["hidden words", ['It is <span style="display:none">not</span> safe.'], []],
  ["misread letters", ["lt is late.", "He Ioves it.", "We are in ltaly.", "Sit."], ["Sit."]],
])("gives only what is said of %s", async (_, cues, sentences) => {
  expect(await wholeSentences("subtitles", srt(["It rained.", ...cues]))).toEqual([
    "It rained.",
    ...sentences,
  ]);
});

it("reads no text that a WebVTT style strikes out", async () => {
  const vtt = `WEBVTT\n\nSTYLE\n::cue(.old) { text-decoration: line-through }\n
00:01.000 --> 00:02.000\nIt is <c.old>not</c> safe.\n\n00:02.000 --> 00:03.000\nIt is <c.red>very</c> old.\n`;
  expect(await wholeSentences("subtitles", vtt)).toEqual(["It is very old."]);
});

const SAID = {
  en: ["We have a cat.", "It is in the loft.", "I am not tired."],
  fr: ["Nous avons un chat.", "Il est dans le grenier.", "Je ne suis pas las."],
  sw: ["Tuna paka.", "Yuko darini.", "Sijachoka."],
  ru: ["У нас есть кошка.", "Она на чердаке.", "Я не устал."],
};

it.each(["en fr", "fr en", "sw fr", "ru en", "en ru"])("takes the first language of %s", async (pair) => {
  const [own, other] = pair.split(" ");
  for (const [upper, lower] of [
    [own, other],
    [other, own],
  ]) {
    const cues = SAID[upper].map((text, at) => `${text}\n${SAID[lower][at]}`);
    expect(await wholeSentences("subtitles", srt(cues), own)).toEqual(SAID[own]);
  }
});

it("counts the other language", async () => {
  const { leftOut } = await readWith(subtitles, srt(SAID.en.map((text, at) => `${text}\n${SAID.fr[at]}`)));
  expect(leftOut).toEqual(SAID.fr.map((text) => `another language: ${text}`));
});

/** A cue is a text, or a style and a text. */
const ass = (cues) =>
  "[Script Info]\nTitle: It is a film.\n\n[V4+ Styles]\nFormat: Name, StrikeOut\nStyle: Old,-1\n\n" +
  "[Events]\nFormat: Start, End, Style, Text\nComment: 0:00:00.00,0:00:01.00,Main,Check this.\n" +
  cues
    .map((cue, at) => `Dialogue: 0:00:${at + 10}.00,0:00:${at + 11}.00,${["Main", cue].flat().slice(-2)}\n`)
    .join("");

it.each([
  ["tags, breaks and commas", ["{\\fad(9,9)\\i1}Come in,\\Nmy\\hdear{too soft}."], ["Come in, my dear."]],
  ["a sentence in two events", ["We sold the", "boat."], ["We sold the boat."]],
  ["a style that strikes out", [["Old", "We sold it."], "It is {\\rOld}not{\\r} safe."], []],
  ["unseen words", ["Sit. It is {\\alpha&HFF&}not{\\alpha&H00&} safe."], ["Sit."]],
  ["a song", ["{\\k20}Round {\\k30}it goes."], []],
  ["a sign", ["We sold the", ["Sign", "no entry"], "boat."], []],
])("reads SubStation with %s", async (_, cues, sentences) => {
  expect(await wholeSentences("subtitles", ass(["It rained.", ...cues]))).toEqual([
    "It rained.",
    ...sentences,
  ]);
});

it("is chosen for SubStation, whose rows look like a sheet's, and below a title", () => {
  for (const head of [ass(CAREFUL), `The Loft\n\n${srt(CAREFUL)}`])
    expect(LOADERS.find((loader) => loader.detect(head, { name: "film" }))).toBe(subtitles);
});

it("keeps a Wikipedia article in SubStation under the cap", async () => {
  const file = ass(["{\\i1}From Wikipedia,\\Nthe free encyclopedia", "A loft is a room."]);
  await expect(readWith(subtitles, file)).rejects.toThrow("a Wikipedia article");
});

it.each([
  ["SRT", srt, "<X> <x>X</x> <s>X</s> {X} {\\x}X [X] &xX;"],
  ["WebVTT", (cues) => `WEBVTT\n\n${srt(cues).replaceAll(",000", ".000")}`, "<X> <x.y>X</x> &lt;X&gt;"],
  ["SubStation", ass, "<X> {X} {\\x}X {\\s1}X{\\s0} {\\p1}X{\\p0} {\\fs0}X{\\fs9} {\\fnWingdings}X"],
])("gives a sentence with an unknown tag in %s whole or not at all", async (_, fileOf, shapes) => {
  await expectWholeOrNothing({
    read: (paragraphs) => wholeSentences("subtitles", fileOf(paragraphs.join(" ").split(/(?<=\.) /))),
    unknown: shapes.split(" ").map((shape) => (word) => shape.replace("X", word)),
  });
});
