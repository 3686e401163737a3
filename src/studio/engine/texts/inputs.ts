import { digest } from "../../../core/rules/digest.js";
import type { Source } from "../../../formats/bytes/source.js";
import type { Inputs } from "../../../tasks/run/inputs.js";
import { inputsOf } from "../../../tasks/run/run.js";
import type { WorkHooks } from "../background.js";
import type { StudioHost } from "../host.js";
import { ownPath } from "../stored/json-file.js";
import type { StoredText, TextChoice, TextFile } from "../stored/model.js";

export async function sourcesOfFile(
  { files }: StudioHost,
  { path, encoding, column }: TextFile,
): Promise<Source[]> {
  return (await files.sources(path)).map((source) => ({ ...source, encoding, column }));
}

export async function inputsOfText(host: StudioHost, text: TextChoice, hooks: WorkHooks): Promise<Inputs> {
  const { language, from, files } = text;
  const sources = await Promise.all(files.map((file) => sourcesOfFile(host, file)));
  return inputsOf(sources.flat(), { ...hooks, language, from }, host.runner);
}

/** Changes with the files, and with how they are read. A dropped file’s date does not count, so its project can be moved. */
export async function stampOfText({ files }: StudioHost, text: TextChoice, asCopy = false): Promise<string> {
  const found = await Promise.all(
    text.files.map(async ({ path, encoding, column }) => {
      const isOwnCopy = asCopy || path.startsWith(ownPath("texts/"));
      const sources = await files.sources(path).catch(() => []);
      return [encoding, column, sources.map(({ size, stamp }) => [size, isOwnCopy || stamp])];
    }),
  );
  return digest(found, text.speech, text.from).slice(0, 16);
}

const quoted = (word: string) => (/^[\p{L}\p{N}_./\\:@=+-]+$/u.test(word) ? word : `"${word}"`);

/** The command that gives the studio's sentences, to be read and copied. Nothing here runs it.
 * None if the files are read in different ways, which one command cannot do. */
export function commandFor(text: StoredText, isCapped: boolean, verdicts?: string): string | undefined {
  const { language, files, speech, rules, from } = text;
  const { encoding, column } = files[0] ?? {};
  if (files.some((file) => file.encoding !== encoding || file.column !== column)) return undefined;
  const flags = Object.entries({ rules, from, encoding, column, verdicts }).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}`, value],
  );
  if (speech !== undefined && !isCapped) flags.push(speech ? "--speech" : "--no-speech");
  if (verdicts && text.onlySeen) flags.push("--only-seen");
  const words = [
    isCapped ? "extract" : "extract-file",
    "-l",
    language,
    ...files.map(({ path }) => path),
    ...flags,
  ];
  return `npx --no -- sayable ${words.map(quoted).join(" ")} -o sentences.txt`;
}
