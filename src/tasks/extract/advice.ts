// What would make the next run better, in the command's words.
import { shellWord } from "../../core/base/file-name.js";
import { languageOf } from "../../core/languages/index.js";
import { LEFT_OUT } from "../../core/rules/checks/holes.js";
import { AUTOMATIC, dictionaryPackageOf } from "../../core/rules/files/dictionary.js";
import { reasonFor } from "../../core/rules/reasons.js";
import type { Rules } from "../../core/rules/rules.js";
import type { BestChange } from "./best-change.js";
import { ranked, type Stats } from "./stats.js";

/** Fewer sentences say little about a rule. */
const LEAST_SENTENCES = 5;
/** Any book loses many sentences to these, before another rule sees them. */
const USUAL_LOSSES = ["hole", LEFT_OUT, "max_word_count", "max_seconds", "max_characters", "allow_digits"];
const SIGNS_OF_ANOTHER_LANGUAGE = [
  "dictionary",
  "allowed_letters",
  "allowed_symbols_regex",
  "other_language",
];
const OWN_FLAGS: Record<string, string> = { speech: "--speech", spell_out: "--spell-out" };

export interface RunToAdvise {
  stats: Stats;
  rules: Rules;
  isLines?: boolean;
  best?: BestChange;
}

const sumOf = ({ rejected }: Stats, rules: string[]) =>
  rules.reduce((sum, rule) => sum + (rejected[rule] ?? 0), 0);

function spellingHint({ language, dictionary, settings }: Rules): string | undefined {
  const name = dictionary ? undefined : dictionaryPackageOf(language);
  if (!name) return undefined;
  // This one comes with Sayable.
  if (name === "dictionary-en") return `For a spelling check, add --dictionary ${name}.`;
  const flag = settings.dictionary === AUTOMATIC ? "" : ` and add --dictionary ${name}`;
  return `For a spelling check, run \`npm install ${name}\`${flag}.`;
}

function learningHint({ lexicon, dictionary, rareWords, settings }: Rules): string | undefined {
  if (lexicon || dictionary || rareWords || settings.allowed_words || settings.learn) return undefined;
  return "No rule judges the words, so hard names and misprints pass. Add --learn to keep them out.";
}

/** What is wrong with the input, where little or nothing came of it. */
function inputHint({ stats, rules, isLines }: RunToAdvise): string | undefined {
  const { articles, documents = 0, sentences, emitted, rejected, skipped } = stats;
  if (articles === 0 && skipped === 0)
    return `No text was found. Check that this is the right file${isLines ? ", and that it has text in the language after -l" : ""}.`;
  if (documents > 0 && sentences === (rejected[LEFT_OUT] ?? 0))
    return "No prose was found. Tables, text boxes, headings and verse are left out: to read those, save the file as plain text or as a sheet.";
  const judged = sentences - sumOf(stats, USUAL_LOSSES) - (stats.unused.unchecked ?? 0);
  if (
    judged >= LEAST_SENTENCES &&
    emitted < judged / 10 &&
    sumOf(stats, SIGNS_OF_ANOTHER_LANGUAGE) > judged / 2
  ) {
    const { name = `"${rules.language}"` } = languageOf(rules.language);
    return `This does not look like ${name}. Check the code after -l.`;
  }
  if (!isLines || documents === 0 || (rejected.hole ?? 0) <= sentences / 2) return undefined;
  return "Most sentences may not be whole, as where full stops are missing or lines are broken. --rejected FILE shows each. If every line is a sentence, save the file as plain text and add --from lines.";
}

function dominantRuleHint({ stats: { sentences, rejected }, rules }: RunToAdvise): string | undefined {
  const [rule = "", count = 0] = ranked(rejected, 1)[0] ?? [];
  const most = rule.startsWith("max_") ? 0.9 : 0.5;
  if (sentences < LEAST_SENTENCES || count <= sentences * most) return undefined;
  const share = Math.floor((100 * count) / sentences);
  return `One reason dropped ${share}% of the sentences: ${reasonFor(rule, rules).title} (${rule}). --rejected FILE lists them.`;
}

function changeHint({ settings, about, gain }: BestChange): string {
  const flags = Object.entries(settings).map(
    ([key, value]) =>
      OWN_FLAGS[key] ??
      `--set ${shellWord(`${key}=${typeof value === "string" ? value : JSON.stringify(value)}`)}`,
  );
  const amount = gain === 1 ? "1 more sentence" : `about ${gain.toLocaleString("en")} more sentences`;
  return `The change of the rules that would gain most, ${amount}: ${flags.join(" ")}\n  It ${about}.`;
}

export function adviceOn(run: RunToAdvise): string[] {
  const { stats, rules, isLines, best } = run;
  const ofInput = inputHint(run);
  if (ofInput) return [ofInput];
  // A small gain does not explain a great loss.
  const isExplained = best !== undefined && best.gain >= stats.sentences / 4;
  const hints = [
    isLines && !isExplained ? dominantRuleHint(run) : undefined,
    best && changeHint(best),
    ...(stats.emitted > 0 ? [learningHint(rules), spellingHint(rules)] : []),
  ];
  return hints.filter((hint) => hint !== undefined);
}
