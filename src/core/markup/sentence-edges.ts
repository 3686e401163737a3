/** Georgian has only letters that Unicode calls lower case. The kana are particles. */
const CONTINUATION = /^(?:(?!\p{Script=Georgian})\p{Ll}|[,;:.)、，。）はをがのと])/u;
const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\u3001-\u303fー・\uff01-\uff65]/u;

/** Whether a text surely starts in the middle of a sentence. */
export function continuesSentence(text: string): boolean {
  return CONTINUATION.test(text);
}

export function startsWithCapital(text: string): boolean {
  return /^[\p{Pi}\p{Ps}"'¿¡ ]{0,3}\p{Lu}/u.test(text);
}

export const takesNoSpace = (character: string) => character > "\u2e7f" && UNSPACED.test(character);

/** What a line break between two characters reads as: a space, but nothing within Chinese and Japanese. */
export function lineBreakBetween(before: string, after: string): string {
  return takesNoSpace(before) && takesNoSpace(after) ? "" : " ";
}
