import type { ReadOptions } from "../tasks/run/options.js";
import type { ReadingChoice } from "./protocol.js";

/** What the user chose to work on. The next start goes on with it. */
export interface ProjectChoice extends Pick<ReadOptions, "from">, ReadingChoice {
  language: string;
  inputs: string[];

  /** The rule folder or file, if it is not the usual one. */
  rules?: string;
}

const quoted = (word: string) => (/^[\p{L}\p{N}_./\\:@=+-]+$/u.test(word) ? word : `"${word}"`);

/** The command that gives the studio's sentences, to be read and copied. Nothing here runs it. */
export function commandFor(choice: ProjectChoice, isCapped: boolean): string {
  const { language, inputs, speech, rules, from, encoding, column } = choice;
  const flags = Object.entries({ rules, from, encoding, column }).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}`, String(value)],
  );
  if (speech && !isCapped) flags.push("--speech");
  const words = [isCapped ? "extract" : "extract-file", "-l", language, ...inputs, ...flags];
  return `npx --no -- sayable ${words.map(quoted).join(" ")} -o sentences.txt`;
}
