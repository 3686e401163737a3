import { basename } from "node:path";
import type { GivenSentences } from "../../tasks/cap.js";
import { compareRules, type RuleDiff } from "../../tasks/diff/diff.js";
import { withLearning } from "../../tasks/extract/prepare.js";
import { type ReadOptions, withInputs } from "../input/inputs.js";
import { loadRules, type RulesOption } from "./load.js";

export interface DiffOptions extends ReadOptions {
  /** Default: from the files' names. */
  language?: string;
  /** A folder that lacks the language stands for the default rules: the language is new. `shipped` is the package's. */
  before: RulesOption;
  after: RulesOption;
  /** With `false`, neither side learns from the inputs. Default: as each side's rules say. */
  learn?: false;
  /** For each rule. Default: 5. */
  examples?: number;
  /** The sentences that are published beside the diff, which count towards the cap. */
  given?: GivenSentences;
}

/** `old/de.toml` and `de-new.toml` name German; `old.toml` names nothing. */
function languageIn(sources: RulesOption[]): string | undefined {
  const names = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  const stems = sources.map(
    (source) => typeof source === "string" && /^([\w-]+)\.toml$/i.exec(basename(source))?.[1],
  );
  if (stems[0] && stems[0] === stems[1]) return stems[0];
  return sources
    .map((source) =>
      typeof source === "string" ? /^(?!new\b)[a-z]{2,3}(?![a-z])/.exec(basename(source))?.[0] : undefined,
    )
    .find((code) => code && names.of(code));
}

/** The sentences that a change of rule files gains and loses on these inputs, by rule. */
export async function diffRules(options: DiffOptions): Promise<RuleDiff> {
  const { examples, wikisource, plugins, onNotice } = options;
  const named = options.language ?? languageIn([options.after, options.before]);
  const language = named ?? "und";
  const after = await loadRules(language, options.after, { plugins });
  const before = await loadRules(language, options.before, { optional: true, plugins });
  if (!named)
    onNotice?.(
      "Warning: no language is named, so its word list and abbreviations are not used. Add -l, as in: -l en.",
    );
  for (const warning of [...before.warnings, ...after.warnings]) onNotice?.(`Warning: ${warning}`);
  return withInputs(options, async (inputs) => {
    // Each side is judged as its extraction would judge.
    const learning = { wikisource, learn: options.learn };
    const config = {
      before: await withLearning(before, { inputs }, learning),
      after: await withLearning(after, { inputs }, { ...learning, onInfo: options.onInfo }),
      wikisource,
    };
    return compareRules(inputs, config, examples, options.given);
  });
}
