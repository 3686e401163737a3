// The names before the turns of an interview, a play or a chat.
import { isFinished } from "./clues.js";

export const AFTER_NAME = String.raw`(?: ?\([^()]{0,80}\))? ?(?::(?:\s+|$|(?=\p{Lu}))|：\s*)`;
/** `JOHN:`, `Old Man (softly):`, or one word in a script without capitals. */
export const SPEAKER = new RegExp(
  String.raw`^(\p{Lu}[\p{L}\p{M}.'’-]{0,20}(?: [\p{Lu}#\d][\p{L}\p{M}\d.'’-]{0,20}){0,3}|[\p{Lo}\p{M}ー]{1,12}(?: ?#?\p{Nd})?)${AFTER_NAME}`,
  "u",
);

/** "Listen:" and "Note:" look the same, but speakers take turns, and one of two speaks again. */
export function speakersAmong(paragraphs: string[]): Set<string> {
  const names = paragraphs.map((text) => (isFinished(text) ? SPEAKER.exec(text)?.[1] : undefined));
  const speakers = new Set<string>();
  names.forEach((name, at) => {
    const [next, ...later] = names.slice(at + 1, at + 4);
    if (name && next && next !== name && (later.includes(name) || speakers.has(name)))
      speakers.add(name).add(next);
  });
  return speakers;
}

export function withoutSpeaker(paragraph: string, speakers: Set<string>): string {
  const label = speakers.size > 0 ? SPEAKER.exec(paragraph) : null;
  return label && speakers.has(label[1]!) ? paragraph.slice(label[0].length) || paragraph : paragraph;
}
