import { languageOf } from "./index.js";

/** NFC. Text below the combining marks is in that form already, and testing for it is cheaper. */
export function composed(text: string): string {
  return /[\u0300-\uffff]/.test(text) ? text.normalize() : text;
}

/** The form in which word lists are compared: composed, and in the language's lower case. */
export function wordFolder(language: string): (word: string) => string {
  if (!languageOf(language).writing.dotless_i) return (word) => composed(word.toLowerCase());
  // Lists that another program lower-cased hold İ as i with a second dot.
  return (word) => composed(word).replaceAll("I", "ı").toLowerCase().replaceAll("i\u0307", "i");
}
