import { win32 } from "node:path";
import { redactUrl } from "../../node/http/url.js";

const URLS = /\b[a-z][a-z\d+.-]*:\/\/\S+/gi;

/** A path that leads out of the folder of the run tells of the machine and its user. */
const isPrivatePath = (word: string) => win32.isAbsolute(word) || /^~|(^|[/\\])\.\.([/\\]|$)/.test(word);

function publicWord(word: string): string {
  // Windows' rules take both kinds of slash.
  return isPrivatePath(word) ? win32.basename(word) : word.replace(URLS, (url) => redactUrl(url));
}

const quoted = (word: string) =>
  /^[\p{L}\p{M}\p{N}_./:=,@%+-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** A command line that may be published. */
export const publicCommand = (words: string[]) => ["sayable", ...words.map(publicWord).map(quoted)].join(" ");
