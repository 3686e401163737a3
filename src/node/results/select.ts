import { PACKAGE_VERSION } from "../version.js";
import { checkOptions } from "../../core/base/options.js";
import { UsageError } from "../../core/errors.js";
import { groupsOf, type Sentences } from "../../formats/output/stored.js";
import { type Selection, selectScript } from "../../tasks/select/index.js";
import type { SelectSettings } from "../../tasks/select/options.js";
import { localSources } from "../input/files.js";
import { isAmong, readSentenceFiles } from "../input/sentence-files.js";
import { writeFileAtomic } from "../output/atomic-file.js";
import type { RunPath } from "../output/claims.js";
import { guardPaths } from "../output/guard.js";
import { isLarge, setAsideStaleParts, SUBMISSION_START } from "../output/split-file.js";

export interface SelectOptions extends SelectSettings {
  /** Files or folders of extracted sentences, in any of our formats; `-` for standard input. */
  inputs?: string[];
  /** In place of `inputs`: texts, or sentences with their origins, as an extraction gives them. */
  sentences?: Sentences;
  /** Files of sentences that a corpus already has: their units count as covered. */
  have?: string[];
  /** Of inputs without a byte order mark. Default: UTF-8. */
  encoding?: string;
  /** Write a data card to this file. */
  card?: string;
  /** @internal The words after `sayable`, for the card. */
  command?: string[];
}

function checkInputs(options: SelectOptions): void {
  // Elsewhere `sentences` is a flag.
  checkOptions({ ...options, sentences: undefined }, "language");
  const { inputs = [], sentences } = options;
  if (inputs.some((input) => typeof input !== "string"))
    throw new UsageError("inputs is a list of paths. Give the sentences themselves as `sentences`.");
  if (inputs.length === 0 && sentences === undefined)
    throw new UsageError("There is no input. Name a file of sentences, or - for standard input.");
  if (inputs.length > 0 && sentences !== undefined)
    throw new UsageError("Give inputs or sentences, not both.");
}

function pathsOf({ inputs = [], have = [], output, card }: SelectOptions): RunPath[] {
  const read = [...inputs, ...have].map((path): RunPath => ({ path, role: "read", label: "an input" }));
  const written = Object.entries({ output, card }).flatMap(([name, path]): RunPath[] =>
    path === undefined ? [] : [{ path, role: "result", label: `the ${name}` }],
  );
  return [...read, ...written];
}

async function saveCard(path: string, selection: Selection, options: SelectOptions, except: string[]) {
  const { language, inputs = [], seed = 0, onNotice } = options;
  const { selectionCard } = await import("../../tasks/card/index.js");
  const { inputFacts } = await import("../../tasks/extract/facts.js");
  const found = (await Promise.all(inputs.map(localSources))).flat();
  const facts = {
    language,
    seed,
    version: PACKAGE_VERSION,
    ...inputFacts(found.filter(({ name }) => !isAmong(name, except))),
  };
  await (await import("./card.js")).writeCard(path, await selectionCard(selection, facts, options), onNotice);
}

/** Chooses a balanced script from sentences that are extracted already. It never reads articles. */
export async function select(options: SelectOptions): Promise<Selection> {
  checkInputs(options);
  const { inputs, sentences, have = [], encoding, balance, output, card, onNotice } = options;
  await guardPaths(pathsOf(options), onNotice);
  const except = [output, card].filter((path) => path !== undefined);
  const pronounce =
    balance === "phonemes" ? await (await import("./espeak.js")).espeakPronouncer(options) : undefined;
  const selection = await selectScript(
    {
      name: inputs?.join(", "),
      groups:
        sentences === undefined ? readSentenceFiles(inputs!, { encoding, except }) : groupsOf(sentences),
      have: readSentenceFiles(have, { encoding, except }),
    },
    { ...options, pronounce },
  );
  if (output) {
    const wasSplit = isLarge(output);
    await writeFileAtomic(output, selection.text);
    if (selection.text.startsWith(SUBMISSION_START)) await setAsideStaleParts(output, 1, wasSplit, onNotice);
  }
  if (card) await saveCard(card, selection, options, except);
  return selection;
}
