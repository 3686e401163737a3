import { UsageError } from "../../core/errors.js";
import { loadLanguage } from "../../core/languages/index.js";
import { speakingTimer } from "../../core/rules/syllables.js";
import type { FormatWarning } from "../../formats/output/sentence-format.js";
import { withExactColumns } from "../../formats/output/submission.js";
import { CAP } from "../cap.js";
import { choose } from "./choose.js";
import type { Coverage } from "./coverage.js";
import { type Mood, moodOf, MOODS } from "./moods.js";
import { checkSelectSettings, type SelectSettings } from "./options.js";
import { type SentencePool, type PoolInputs, readPool } from "./pool.js";
import { writeRows } from "./rows.js";

export interface Selection {
  /** The most useful first. */
  sentences: string[];
  /** The same as a file's content, with their columns. */
  text: string;
  /** The number of distinct sentences that there were to choose from. */
  poolSize: number;
  /** Estimated from the spelling. */
  seconds: number;
  coverage: Coverage[];
  /** How many of the sentences are questions, and how many exclamations. */
  moods: Record<Mood, number>;
  /** What stands in the way of submitting it. */
  warnings: FormatWarning[];
  /** @internal Where each sentence is from, for the card. */
  sources: (string | undefined)[];
}

const UNFIT: Partial<Record<SentencePool["format"], string>> = {
  tsv: "a spreadsheet would run them as formulas",
  csv: "a spreadsheet would run them as formulas",
  piper: "they open a quotation mark and do not close it",
  ljspeech: "they hold a |, or open a quotation mark and do not close it",
};

function poolNotices({ leftOut, format }: SentencePool, { maxPerArticle = CAP }: SelectSettings): string[] {
  return [
    maxPerArticle > CAP &&
      "Warning: this takes more than three sentences an article, so the result is not for Common Voice.",
    leftOut.overCap > 0 &&
      `Sentences left out, as an article may give only ${maxPerArticle}: ${leftOut.overCap}.`,
    leftOut.unfit > 0 && `Sentences left out, as ${UNFIT[format]}: ${leftOut.unfit}.`,
  ].filter((notice) => notice !== false);
}

const countMood = (texts: string[], mood: Mood) => texts.filter((text) => moodOf(text) === mood).length;

/** Of each share that the pool could not meet. */
function shareNotices({ sentences, moods }: Selection, texts: string[], settings: SelectSettings): string[] {
  return MOODS.flatMap((mood) => {
    const share = settings[mood];
    if (share === undefined) return [];
    const wanted = Math.round((share * sentences.length) / 100);
    const got = `they are ${Math.round((100 * moods[mood]) / sentences.length)}% of the script, not ${share}%`;
    if (moods[mood] < wanted && moods[mood] === countMood(texts, mood))
      return `The pool has too few ${mood} (only ${moods[mood]}), so ${got}.`;
    // By time, a share is met only roughly.
    const isOver = moods[mood] > wanted + (settings.minutes === undefined ? 0 : 1 + wanted / 2);
    return isOver ? `The pool has too few sentences besides its ${mood}, so ${got}.` : [];
  });
}

/** Chooses a balanced script from sentences that are extracted already. It never reads articles. */
export async function selectScript(inputs: PoolInputs, settings: SelectSettings): Promise<Selection> {
  checkSelectSettings(settings);
  const { language, size, minutes, onNotice } = settings;
  await loadLanguage(language);
  const pool = await readPool(inputs, settings);
  // A wrong Domain or Variant is refused before the choice takes its time.
  if (pool.format === "tsv") await withExactColumns(settings, language);
  for (const notice of poolNotices(pool, settings)) onNotice?.(notice);
  const texts = pool.rows.map(({ text }) => text);
  const { chosen, coverage } = await choose(texts, pool.had, settings);
  if (chosen.length === 0) {
    throw new UsageError(
      texts.every((text) => MOODS.some((mood) => settings[mood] === 0 && moodOf(text) === mood))
        ? "Every sentence of the pool is of a kind whose share is 0. Leave out that share."
        : `No sentence can be spoken in ${minutes} minutes. Give --minutes a larger number.`,
    );
  }
  if (chosen.length === texts.length && size !== texts.length)
    onNotice?.(`The pool has only ${texts.length} distinct sentences, so this is the whole pool.`);

  const rows = chosen.map((index) => pool.rows[index]!);
  const sentences = rows.map(({ text }) => text);
  const selection = {
    sentences,
    ...(await writeRows(rows, pool.format, settings)),
    poolSize: texts.length,
    seconds: sentences.map(speakingTimer(language)).reduce((sum, seconds) => sum + seconds),
    coverage,
    moods: {
      questions: countMood(sentences, "questions"),
      exclamations: countMood(sentences, "exclamations"),
    },
    sources: rows.map(({ source }) => source),
  };
  for (const notice of shareNotices(selection, texts, settings)) onNotice?.(notice);
  return selection;
}
