/**
 * The last mark of a sentence in any script, then closing quotes and brackets, spaces and invisible marks.
 * Greek's question mark is typed as a semicolon, and Armenian's full stop as a colon.
 */
const SENTENCE_END =
  /(?:[\p{Sentence_Terminal}…།༎។៕\u037E]|\p{sc=Greek}{2};|\p{sc=Armenian}:)[\p{Pe}\p{Pf}\p{Pi}"'\s\u200B\u200C\u200E\u200F\u202C\u2069]*$/u;
const LONGEST_END = 16;

/** Whether the text ends in any script's terminator, closing quotes and brackets aside. */
export function endsSentence(text: string): boolean {
  return text.endsWith(".") || SENTENCE_END.test(text.slice(-LONGEST_END));
}
