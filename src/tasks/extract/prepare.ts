// The rules of an extraction: read, or drafted from its inputs, and with what is learnt from those.
import { UsageError } from "../../core/errors.js";
import type { TemplateStore } from "../../core/markup/preprocessor/store.js";
import type { RuleFiles } from "../../core/rules/files/files.js";
import { withLexicon } from "../../core/rules/files/lexicon.js";
import { findRuleFile } from "../../core/rules/files/locate.js";
import { type LoadOptions, readRules, type RulesOption } from "../../core/rules/files/read.js";
import { parseRuleText } from "../../core/rules/files/toml.js";
import type { Rules } from "../../core/rules/rules.js";
import { blobSource, type Source } from "../../formats/bytes/source.js";
import { type Inputs, isRereadable, type ListedInput } from "../run/inputs.js";
import type { InputKind } from "../run/options.js";

/** So much of a pipe is held back, where a run cannot do without a look at its text. */
const START_OF_A_PIPE = 4_000_000;

export interface RuleOptions extends Pick<LoadOptions, "dictionary" | "plugins" | "spellOut"> {
  language: string;
  /** Default: the language's rule file. If it has none, rules are drafted from the inputs. */
  rules?: RulesOption;
  /** The path of what `learn` wrote. Default: `lexicons/LANG.lexicon` beside the rules, if it is there; `false`: none. */
  lexicon?: string | false;
  /** @internal What `--set` says. The library says it with `extends`. */
  set?: string[];
  /**
   * Learn the language from the inputs first, and disregard a stored lexicon. Nothing is stored.
   * Default: as the rules' key `learn` says, unless there is a lexicon.
   */
  learn?: boolean;
  /** Count the inputs' words first, and keep out those seen fewer times. */
  minWordFrequency?: number | "auto";
  /** With `false`, every sentence comes out: unchecked, uncapped, repeats kept. */
  check?: boolean;
  /** Also read Wikisource's scanned pages. */
  wikisource?: boolean;
  onNotice?: (message: string) => void;
  onInfo?: (message: string) => void;
  /** @internal A pass over the inputs begins; without a name, the extraction itself. */
  onPass?: (name?: string) => void;
  /** @internal The rules are read or drafted. Or, with `areLearnt`, they now have the inputs' lexicon. */
  onRules?: (rules: Rules, areLearnt: boolean) => void;
}

/** What the passes before an extraction read. */
export interface RunText {
  inputs: Inputs;
  kind?: InputKind;
  templates?: TemplateStore;
}

function loadOptionsOf({ learn, lexicon, dictionary, set, spellOut, plugins }: RuleOptions): LoadOptions {
  if (learn && lexicon)
    throw new UsageError("--learn makes a lexicon of its own. Leave out --lexicon, or --learn.");
  return { lexicon: learn ? false : lexicon, dictionary, set, spellOut, plugins };
}

/** The inputs as far as they can be read twice: of a pipe its start, and of a program's generator nothing. */
async function startsOf(sources: ListedInput[]): Promise<ListedInput[]> {
  async function startOf(pipe: Source): Promise<Source> {
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    let bytes = 0;
    for await (const chunk of pipe.preview!()) {
      chunks.push(new Uint8Array(chunk));
      if ((bytes += chunk.length) >= START_OF_A_PIPE) break;
    }
    return blobSource(pipe.name, new Blob(chunks).slice(0, START_OF_A_PIPE));
  }
  const starts: ListedInput[] = [];
  for (const source of sources) {
    if (isRereadable(source)) starts.push(source);
    else if ("preview" in source) starts.push(await startOf(source));
  }
  return starts;
}

async function draftedRules(
  files: RuleFiles,
  { inputs, kind }: RunText,
  options: RuleOptions,
): Promise<Rules> {
  const { language, wikisource, onNotice } = options;
  options.onPass?.("drafting rules");
  const { draftRuleFile } = await import("../draft/index.js");
  const pass = { kind, quiet: true, sources: await startsOf(inputs.sources) };
  const { text } = await draftRuleFile(inputs, { language, wikisource, onNotice, ...pass });
  const { values } = parseRuleText(text, "the draft");
  return { ...(await readRules(files, language, values, loadOptionsOf(options))), drafted: true };
}

/** The rules with a lexicon of the inputs, if they or the options ask for one, and the inputs allow it. */
export async function withLearning(
  rules: Rules,
  { inputs, kind, templates }: RunText,
  options: Omit<RuleOptions, "language">,
): Promise<Rules> {
  const { learn, lexicon, check, wikisource, onInfo } = options;
  const isDefault = rules.settings.learn && !rules.lexicon && lexicon !== false && check !== false;
  if (!(learn ?? isDefault)) return rules;
  // A live stream must not be held up, unless its start was needed anyway.
  const hasPipe = !inputs.sources.every(isRereadable);
  const sources =
    learn || rules.drafted ? await startsOf(inputs.sources) : inputs.sources.filter(isRereadable);
  if (hasPipe) {
    const what =
      sources.length === inputs.sources.length
        ? "only its start is learnt from"
        : "nothing is learnt from it";
    onInfo?.(
      `A pipe can be read only once, so ${what}. Name a file, or store a lexicon with \`sayable learn\`.`,
    );
    if (sources.length === 0) return rules;
  }
  options.onPass?.("learning");
  const { learnLexicon, TooLittleText } = await import("../learn/index.js");
  try {
    const pass = { kind, sources, quiet: true };
    const learnt = await learnLexicon(inputs, { rules, wikisource, templates, isForOneRun: true, ...pass });
    return { ...withLexicon(rules, learnt.lexicon), ...(!learn && { learntByDefault: true }) };
  } catch (error) {
    if (!(error instanceof TooLittleText)) throw error;
    if (error.tokens > 0)
      onInfo?.("There is too little text to learn from, so hard and foreign words are not looked for.");
    return rules;
  }
}

async function withoutRareWords(rules: Rules, { inputs, templates }: RunText, options: RuleOptions) {
  if (options.minWordFrequency === undefined) return rules;
  options.onPass?.("counting words");
  const rareWords = await import("../blocklist/rare-words.js");
  return rareWords.withoutRareWords(inputs, options.minWordFrequency, { ...options, rules, templates });
}

/** The rules of a run. `open` is called once, and not before a rule file has shown itself free of faults. */
export async function prepareRules(
  files: RuleFiles,
  options: RuleOptions,
  open: () => Promise<RunText>,
): Promise<Rules> {
  const { language, rules: source, learn, onRules } = options;
  const mayDraft = source === undefined || (learn && typeof source === "string");
  const isToDraft = mayDraft && (await findRuleFile(files, language, source)) === undefined;
  const read = await readRules(files, language, isToDraft ? {} : source, loadOptionsOf(options));
  if (!isToDraft) onRules?.(read, false);
  if (read !== source) for (const warning of read.warnings) options.onNotice?.(`Warning: ${warning}`);
  const text = await open();
  const written = isToDraft ? await draftedRules(files, text, options) : read;
  if (isToDraft) onRules?.(written, false);
  const learnt = await withLearning(written, text, options);
  if (learnt !== written) onRules?.(learnt, true);
  const rules = await withoutRareWords(learnt, text, options);
  options.onPass?.();
  return rules;
}
