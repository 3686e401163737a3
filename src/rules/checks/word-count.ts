import { isSpace } from "../words.js";
import { type CheckFactory, failing } from "./check.js";

const LAST_SPACE = 0x3000;
const IN_WORD = new Uint8Array(0x10000).fill(1);
for (let code = 0; code <= LAST_SPACE; code++) if (isSpace(code)) IN_WORD[code] = 0;

/** Every sentence is asked, so this counts without a branch that could be guessed wrong at each word. */
function hasMoreWords(sentence: string, than: number): boolean {
  const inWord = IN_WORD;
  const { length } = sentence;
  if (length <= 2 * than) return false;
  for (let at = 0, words = 0, before = 0; at < length; at++) {
    const here = inWord[sentence.charCodeAt(at)]!;
    words += here & ~before;
    if (words > than) return true;
    before = here;
  }
  return false;
}

export const wordCount: CheckFactory = ({
  settings: { min_word_count: min = 1, max_word_count: max = 14 },
}) => [
  failing("max_word_count", (sentence) => hasMoreWords(sentence, max)),
  min > 0 && failing("min_word_count", (sentence) => !hasMoreWords(sentence, min - 1)),
];
