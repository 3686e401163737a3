// Questions and exclamations, which a voice must hear to learn their tunes.
export const MOODS = ["questions", "exclamations"] as const;
export type Mood = (typeof MOODS)[number];

/** What follows a sentence's last word. */
const ENDING = /[^\p{L}\p{M}\p{N}]{0,12}$/u;
const QUESTION_MARK = /[?？﹖︖؟⸮፧\u037e⁇⁈⁉‽꘏꛷⳺⳻᥅\u{11143}]/u;
const EXCLAMATION_MARK = /[!！﹗︕‼߹᥄]/u;
/** Greek's is mostly typed as a semicolon. Armenian's stands on a word, and Adlam's before the first. */
const OTHER_QUESTION = /\p{sc=Greek}\p{M}*\P{L}*;\P{L}*$|՞|\u{1e95f}/u;
const OTHER_EXCLAMATION = /՜|\u{1e95e}/u;

/** None for a statement, even one that quotes a question. */
export function moodOf(sentence: string): Mood | undefined {
  const ending = ENDING.exec(sentence.slice(-12))![0];
  if (QUESTION_MARK.test(ending) || OTHER_QUESTION.test(sentence)) return "questions";
  return EXCLAMATION_MARK.test(ending) || OTHER_EXCLAMATION.test(sentence) ? "exclamations" : undefined;
}
