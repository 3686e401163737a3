import { UsageError } from "../../core/errors.js";
import { speakingTimer } from "../../core/rules/syllables.js";
import { choose } from "./choose.js";
import type { Coverage } from "./coverage.js";
import { checkSelectSettings, type SelectSettings } from "./options.js";
import { type PoolInputs, readPool } from "./pool.js";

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
  /** @internal Where each sentence is from, for the card. */
  sources: (string | undefined)[];
}

/** Chooses a balanced script from sentences that are extracted already. It never reads articles. */
export async function selectScript(inputs: PoolInputs, settings: SelectSettings): Promise<Selection> {
  checkSelectSettings(settings);
  const { language, size, minutes, onNotice } = settings;
  const pool = await readPool(inputs, settings);
  const texts = pool.sentences.map(({ text }) => text);
  const { chosen, coverage } = await choose(texts, pool.had, settings);
  if (chosen.length === 0)
    throw new UsageError(`No sentence can be spoken in ${minutes} minutes. Give --minutes a larger number.`);
  if (chosen.length === texts.length && size !== texts.length)
    onNotice?.(`The pool has only ${texts.length} distinct sentences, so this is the whole pool.`);

  const taken = chosen.map((index) => pool.sentences[index]!);
  const sentences = taken.map(({ text }) => text);
  return {
    sentences,
    text: pool.header + taken.map(({ row }) => row).join(""),
    poolSize: texts.length,
    seconds: sentences.map(speakingTimer(language)).reduce((sum, seconds) => sum + seconds),
    coverage,
    sources: taken.map(({ source }) => source),
  };
}
