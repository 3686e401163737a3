import { UsageError } from "../../core/errors.js";
import { writeFileAtomic } from "../../node/output/atomic-file.js";
import type { RunPath } from "../../node/output/claims.js";
import { guardPaths } from "../../node/output/guard.js";
import { speakingTimer } from "../../core/rules/syllables.js";
import { choose } from "./choose.js";
import type { Coverage } from "./coverage.js";
import { checkSelectOptions, type SelectOptions } from "./options.js";
import { readPool } from "./pool.js";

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
}

function pathsOf({ inputs, have = [], output, card }: SelectOptions): RunPath[] {
  const read = [...inputs, ...have].map((path): RunPath => ({ path, role: "read", label: "an input" }));
  const written = Object.entries({ output, card }).flatMap(([name, path]): RunPath[] =>
    path === undefined ? [] : [{ path, role: "result", label: `the ${name}` }],
  );
  return [...read, ...written];
}

/** Chooses a balanced script from sentences that are extracted already. It never reads articles. */
export async function select(options: SelectOptions): Promise<Selection> {
  checkSelectOptions(options);
  const { language, size, minutes, output, card, onNotice } = options;
  await guardPaths(pathsOf(options), onNotice);
  const pool = await readPool(options);
  const texts = pool.sentences.map(({ text }) => text);
  const { chosen, coverage } = await choose(texts, pool.had, options);
  if (chosen.length === 0)
    throw new UsageError(`No sentence can be spoken in ${minutes} minutes. Give --minutes a larger number.`);
  if (chosen.length === texts.length && size !== texts.length)
    onNotice?.(`The pool has only ${texts.length} distinct sentences, so this is the whole pool.`);

  const taken = chosen.map((index) => pool.sentences[index]!);
  const sentences = taken.map(({ text }) => text);
  const selection = {
    sentences,
    text: pool.header + taken.map(({ row }) => row).join(""),
    poolSize: texts.length,
    seconds: sentences.map(speakingTimer(language)).reduce((sum, seconds) => sum + seconds),
    coverage,
  };
  if (output) await writeFileAtomic(output, selection.text);
  if (card) await (await import("./card.js")).writeSelectionCard(card, taken, selection, options);
  return selection;
}
