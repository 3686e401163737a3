import type { Stats } from "./stats.js";
import { AUTOMATIC, dictionaryPackageOf } from "../../core/rules/files/dictionary.js";
import { LEFT_OUT } from "../../core/rules/checks/holes.js";
import { dominantRuleHint } from "../../core/rules/reasons.js";
import type { Rules } from "../../core/rules/rules.js";

function wordCheckHint({ language, lexicon, dictionary, rareWords, settings }: Rules): string | undefined {
  if (dictionary) return undefined;
  const name = dictionaryPackageOf(language);
  const flag = settings.dictionary === AUTOMATIC ? "" : ` and add --dictionary ${name}`;
  const speller = name && `For a spelling check, run \`npm install ${name}\`${flag}.`;
  if (lexicon || rareWords || settings.allowed_words) return speller;
  const learning =
    "No rule judges the words, so hard names and misprints pass. Add --learn to keep them out.";
  return speller ? `${learning}\n${speller}` : learning;
}

/** The advice for holes elsewhere is about a wiki's templates. */
function inputHint({ documents = 0, sentences, rejected }: Stats): string | undefined {
  if (documents === 0) return undefined;
  if (sentences === (rejected[LEFT_OUT] ?? 0))
    return "No prose was found. Tables, text boxes, headings and verse are left out: to read those, save the file as plain text or as a sheet.";
  if ((rejected.hole ?? 0) <= sentences / 2) return undefined;
  return "Most sentences may not be whole, as where full stops are missing or lines are broken. --rejected FILE shows each. If every line is a sentence, save the file as plain text and add --from lines.";
}

/** What would make the next run better. */
export function adviceOn(stats: Stats, rules: Rules, isDocuments = false): string[] {
  const hints = [
    isDocuments ? (inputHint(stats) ?? dominantRuleHint(stats, rules)) : undefined,
    stats.emitted > 0 ? wordCheckHint(rules) : undefined,
  ];
  return hints.filter((hint) => hint !== undefined);
}
