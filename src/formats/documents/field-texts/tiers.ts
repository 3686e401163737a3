// A linguist's text has tiers: what was said, and beside it words, glosses, translations and notes.
import { UsageError } from "../../../core/errors.js";
import { isSameLanguage } from "../../../core/languages/index.js";
import { endsSentence } from "../../../core/languages/sentence-end.js";
import { continuesSentence, startsWithCapital } from "../../../core/markup/sentence-edges.js";
import type { WholeFile } from "../../loader.js";
import type { ProseBuilder } from "../prose/builder.js";

export interface TierUtterance {
  text: string;
  /** It comes right after the one before, so it may go on with its sentence. */
  followsOn: boolean;
}

export interface Tier {
  name: string;
  /** What it shares with the same tier of other speakers: `tx` for `tx@Ama`. */
  role: string;
  /** A language's tag, where the file gives one. */
  language?: string;
  utterances: TierUtterance[];
}

const MOST_LISTED = 20;
const PHONETIC = /fonipa|fonxsamp|x-[ep]tic|x-emic|audio/i;
/** Unclear speech, a comment or a noise in brackets, and a word that was broken off. */
const UNCLEAR =
  /\(+[^()]*\)+|\[+[^[\]]*\]+|<+[^<>]*>+|\{[^{}]*\}|(?<![\p{L}\p{M}])(?:x{2,}|y{3}|w{3})(?![\p{L}\p{M}])|\?{2,}|(?<!\S)\?(?=\p{L})|\*+|#+|(?<=\p{L})[-–=]+(?!\S)/giu;

function doubt({ name }: WholeFile, tiers: Tier[], why: string): UsageError {
  const listed = tiers
    .slice(0, MOST_LISTED)
    .map(
      ({ name, utterances }, at) => `${at + 1} "${name}" (${utterances[0]?.text.slice(0, 30) ?? "empty"})`,
    );
  return new UsageError(
    `${name}: ${why}. Its tiers are ${listed.join(", ")}. Choose one with --column NAME or --column NUMBER.`,
  );
}

function namedTiers(file: WholeFile, tiers: Tier[]): Tier[] {
  const wanted = String(file.column).trim().toLowerCase();
  const byName = tiers.filter(({ name }) => name.toLowerCase() === wanted);
  const byRole = tiers.filter(({ role }, at) => role.toLowerCase() === wanted || String(at + 1) === wanted);
  if (byName.length + byRole.length === 0) throw doubt(file, tiers, `there is no tier "${file.column}"`);
  return byName.length > 0 ? byName : byRole;
}

/** The user's choice, or else the likely tiers if those are one for each speaker. */
export function chooseTiers(file: WholeFile, tiers: Tier[], likely: Tier[]): Tier[] {
  if (file.column !== undefined) return namedTiers(file, tiers);
  if (tiers.every(({ utterances }) => utterances.length === 0)) return [];
  const narrowed = (some: Tier[], test: (tier: Tier) => boolean) =>
    some.some(test) ? some.filter(test) : some;
  const spelt = narrowed(likely, ({ name, language = "" }) => !PHONETIC.test(name + language));
  const chosen = narrowed(spelt, ({ language }) =>
    Boolean(language && file.language && isSameLanguage(language, file.language)),
  );
  const roles = new Set(chosen.map(({ role }) => role)).size;
  if (roles === 1) return chosen;
  throw doubt(file, tiers, `${roles === 0 ? "no" : "more than one"} tier looks like the transcription`);
}

/** Each utterance is a paragraph, unless its small first letter shows that it goes on with a sentence. */
export function writeUtterances(utterances: TierUtterance[], prose: ProseBuilder): void {
  const starts = utterances.filter((_, at) => at === 0 || endsSentence(utterances[at - 1]!.text));
  const usesCapitals =
    starts.length > 1 && starts.filter(({ text }) => startsWithCapital(text)).length > 0.8 * starts.length;
  for (const { text, followsOn } of utterances) {
    const goesOn = usesCapitals && followsOn && continuesSentence(text) && !endsSentence(prose.tail);
    if (goesOn) prose.write(" ");
    else prose.end();
    prose.write(text.replace(UNCLEAR, () => prose.mark("unclear speech")));
  }
  prose.endNotes();
}
