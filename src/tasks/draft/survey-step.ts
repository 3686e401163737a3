import type { Step } from "../run/task.js";
import { createPipeline } from "../../core/pipeline/index.js";
import { count, type Counts } from "../extract/stats.js";
import { HOLE_MARKS } from "../../core/holes.js";
import { spacedWords } from "../../core/words/index.js";
import { CLOSERS, INVISIBLES } from "../../core/segment/punctuation.js";

const TABLES = ["characters", "endings", "undotted", "dotted", "dottedInside"] as const;

/**
 * How often a text has each character, each last character of a sentence, and each short word: without a
 * dot, with one, and with one after which the sentence plainly goes on.
 */
export type Survey = Record<(typeof TABLES)[number], Counts> & {
  sentences: number;
  withInnerCapital: number;
};

export const emptySurvey = () =>
  ({
    sentences: 0,
    withInnerCapital: 0,
    ...Object.fromEntries(TABLES.map((table) => [table, Object.create(null) as Counts])),
  }) as Survey;

export function addSurvey(into: Survey, more: Survey): void {
  into.sentences += more.sentences;
  into.withInnerCapital += more.withInnerCapital;
  for (const table of TABLES) for (const name in more[table]) count(into[table], name, more[table][name]);
}

const SHORT_WORD = /^\p{P}*((?:\p{L}\p{M}*){1,6})(\.?)(\p{P}*)$/u;

function noteWords(survey: Survey, words: string[]): void {
  words.forEach((written, index) => {
    const [, word, dot, after] = SHORT_WORD.exec(written) ?? [];
    if (!word || after!.startsWith(".")) return;
    // A letter after a number is a unit, however often it stands there.
    if (!dot && word.length === 1 && /\d$/.test(words[index - 1] ?? "")) return;
    count(dot ? survey.dotted : survey.undotted, word);
    if (dot && (/^[,;:]/.test(after!) || (!after && /^\p{Ll}/u.test(words[index + 1] ?? ""))))
      count(survey.dottedInside, word);
  });
}

/** The per-article step of looking at how a language is written. */
export async function createStep(config: { language: string; wikisource?: boolean }): Promise<Step<Survey>> {
  const { language, wikisource } = config;
  const pipeline = await createPipeline({ language, rules: {}, wikisource, checks: "none" });
  return () => {
    const survey = emptySurvey();
    return {
      async add(article) {
        const sentences = (await pipeline.judge(article)).sentences.map(({ text }) => text);
        survey.sentences += sentences.length;
        for (const sentence of sentences) {
          let last = "";
          for (const character of sentence.replace(HOLE_MARKS, "")) {
            count(survey.characters, character);
            if (character !== " " && !CLOSERS.includes(character) && !INVISIBLES.includes(character))
              last = character;
          }
          count(survey.endings, last);
          if (/(?<!\p{L})\p{Ll}+\p{Lu}/u.test(sentence)) survey.withInnerCapital++;
        }
        noteWords(survey, spacedWords(sentences.join(" ")));
      },
      finish: () => survey,
    };
  };
}
