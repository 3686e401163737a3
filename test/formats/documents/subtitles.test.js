import { expect, it } from "vitest";
import { wholeSentences } from "./support.js";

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
