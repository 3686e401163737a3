// Whether a new text is in the language that was chosen for it. Rules drafted from a wrong one would stay for good.
import { wordFolder } from "../../../core/languages/case.js";
import { isSameLanguage } from "../../../core/languages/index.js";
import { createPipeline } from "../../../core/pipeline/index.js";
import { findWords } from "../../../core/words/index.js";
import { mainScriptsOf, usualScriptsOf } from "../../../tasks/draft/alphabet.js";
import { loadCldr } from "../../../tasks/draft/cldr.js";
import { count, type Counts } from "../../../tasks/extract/stats.js";
import type { Misfit } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { haveSameFiles, type StoredText, type TextChoice } from "../stored/model.js";
import { languageNameOf } from "./language-names.js";
import type { TextSample } from "./sample.js";

const WORDS_LOOKED_AT = 20_000;
/** So that one long article does not speak for all. */
const WORDS_AN_ARTICLE = 2000;
/** A shorter text has no commonest words to speak of. */
const FEWEST_WORDS = 500;
const COMMONEST = 40;
/** How many of their commonest words two texts share. */
const SHARED = { inOtherLanguages: 3, inOneLanguage: 16 };

export interface Traits {
  letters: Counts;
  commonWords?: string[];
}

export async function traitsOf({ language, articles }: TextSample): Promise<Traits> {
  const { read } = await createPipeline({ language, rules: {}, checks: "none" });
  const fold = wordFolder(language);
  const words = new Map<string, number>();
  const letters: Counts = {};
  let total = 0;
  for (const article of articles) {
    const { blocks } = await read(article);
    const prose = blocks.flatMap(({ kind, text, apparatus }) =>
      kind === "paragraph" && !apparatus ? text : [],
    );
    for (const word of findWords(prose.join("\n").slice(0, 10 * WORDS_AN_ARTICLE))
      .slice(0, WORDS_AN_ARTICLE)
      .map(fold)) {
      words.set(word, (words.get(word) ?? 0) + 1);
      for (const letter of word) count(letters, letter);
      total++;
    }
    if (total >= WORDS_LOOKED_AT) break;
  }
  const commonest = [...words].sort(([, a], [, b]) => b - a).slice(0, COMMONEST);
  return { letters, commonWords: total >= FEWEST_WORDS ? commonest.map(([word]) => word) : undefined };
}

export async function misfitOf(
  choice: TextChoice,
  traits: Traits,
  earlier: StoredText[],
): Promise<Misfit | undefined> {
  const { name: language } = await languageNameOf(choice.language);
  const shared = ({ commonWords }: StoredText) =>
    commonWords && traits.commonWords?.filter((word) => commonWords.includes(word)).length;
  const own = earlier.filter((text) => isSameLanguage(text.language, choice.language));
  const overlaps = own.flatMap((text) => shared(text) ?? []);
  if (overlaps.some((amount) => amount >= SHARED.inOneLanguage)) return undefined;

  await loadCldr();
  const usual = usualScriptsOf(choice.language);
  const [found] = mainScriptsOf(new Map(Object.entries(traits.letters)));
  if (found && usual.length > 0 && !usual.includes(found)) {
    const script = new Intl.DisplayNames(WORDING.locale, { type: "script" }).of(found)!;
    return { kind: "script", language, script };
  }
  const other = earlier.find(
    (text) =>
      !own.includes(text) && (haveSameFiles(text, choice) || (shared(text) ?? 0) >= SHARED.inOneLanguage),
  );
  if (other) return { kind: "openedAs", language, other: (await languageNameOf(other.language)).name };
  const isUnlike = overlaps.length > 0 && overlaps.every((amount) => amount <= SHARED.inOtherLanguages);
  return isUnlike ? { kind: "words", language } : undefined;
}
