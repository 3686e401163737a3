import { publicPath } from "../core/base/file-name.js";
import { type Command, Option } from "commander";
import { redactUrl } from "../node/http/url.js";

/** These name a person or a server, and change no sentence. */
const LEFT_OUT = ["contact", "redis", "shards", "dumpsUrl", "threads", "quiet", "verbose"];

export const cardOption = () =>
  new Option(
    "--card <file>",
    "write a data card for Hugging Face: how the sentences were made, and their figures",
  );

const URLS = /\b[a-z][a-z\d+.-]*:\/\/\S+/gi;

/** The value of `--set`, for a key that names a file. */
const SET_PATH = /(?<=^\s*(?:extends|allowed_words|dictionary)\s*=\s*["']?)[^"'\s][^"']*/;

export function publicWord(word: string): string {
  if (SET_PATH.test(word)) return word.replace(SET_PATH, publicPath);
  return publicPath(word.replace(/^file:\/\//i, "/").replace(URLS, (url) => redactUrl(url)));
}

function wordsOf(option: Option, value: unknown): string[] {
  const flag = option.long!;
  if (typeof value === "boolean") return value === !option.negate ? [flag] : [];
  return [value].flat().flatMap((entry) => [flag, String(entry)]);
}

/** The words after `sayable` that repeat this run. "The newest dump" is pinned to the one of `dumpDate`. */
export function commandForCard(command: Command, dumpDate?: string): string[] {
  if (dumpDate) command.setOptionValueWithSource("dumpDate", dumpDate, "cli");
  const options = [command.parent!, command].flatMap((level) =>
    level.options.flatMap((option) => {
      const name = option.attributeName();
      if (level.getOptionValueSource(name) !== "cli" || LEFT_OUT.includes(name)) return [];
      return wordsOf(option, level.getOptionValue(name));
    }),
  );
  return [command.name(), ...command.args, ...options].map(publicWord);
}
