// A made-up language: open syllables, a few particles, endings, and a verb that ends many sentences.
import { articlesJson } from "../../cli/blocklist/support.js";

const SYLLABLES = [..."klmnprstv"].flatMap((consonant) => [..."aeiou"].map((vowel) => consonant + vowel));
const PARTICLES = ["na", "ki", "se", "lo", "mu", "te"];
const ENDINGS = ["", "", "n", "lla"];
const FOREIGN_PARTICLES = ["the", "of", "and", "with", "by"];
const FOREIGN_WORDS = "church bridge growth which would fought daughter field through shy wheat judge".split(
  " ",
);

export const ABBREVIATION = "vrt";
export const FINAL_VERB = "oni";
export const FRAME = "pieni kula meren rannalla";

const capital = (text) => text[0].toUpperCase() + text.slice(1);

export function madeUpLanguage(seed = 1) {
  let state = seed;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const any = (list) => list[Math.floor(random() * list.length)];
  const times = (count, make) => Array.from({ length: count }, make);
  /** Low numbers are the common stems. */
  const stem = (number) =>
    SYLLABLES[number % 45] + SYLLABLES[(number * 7 + Math.floor(number / 45)) % 45] + "ta";
  const word = () => stem(Math.floor(2000 ** random())) + any(ENDINGS);
  const phrase = () => `${word()} ${any(PARTICLES)} ${word()}`;
  const sentence = () => `${capital(phrase())} ${phrase()} ${random() < 0.3 ? FINAL_VERB : word()}.`;
  const abbreviated = () => `${capital(phrase())} ${ABBREVIATION}. ${capital(phrase())} ${word()}.`;
  const foreign = () =>
    `${capital(times(4, () => `${any(FOREIGN_PARTICLES)} ${any(FOREIGN_WORDS)}`).join(" "))}.`;
  const formula = () => `${capital(times(4, () => any(SYLLABLES)).join(""))} ${FRAME}.`;
  return { stem, sentence, abbreviated, foreign, formula };
}

/** Articles of three paragraphs. Each second one has a formula, each tenth an abbreviation or foreign text. */
export function madeUpArticles(count = 300, seed = 1) {
  const { sentence, abbreviated, foreign, formula } = madeUpLanguage(seed);
  return Array.from({ length: count }, (_, index) => {
    const paragraphs = [
      [index % 2 === 0 ? formula() : sentence(), sentence()],
      [index % 10 === 1 ? abbreviated() : sentence(), sentence()],
      index % 10 === 2 ? [foreign(), foreign(), foreign()] : [sentence(), sentence()],
    ];
    return {
      id: String(index + 1),
      title: `Page ${index}`,
      text: paragraphs.map((one) => one.join(" ")).join("\n"),
    };
  });
}

export const madeUpWikiJson = (count, seed) =>
  articlesJson(Object.fromEntries(madeUpArticles(count, seed).map(({ title, text }) => [title, [text]])));
