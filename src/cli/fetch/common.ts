import { type Command, Option } from "commander";
import { UsageError } from "../../core/errors.js";
import type { HttpClient } from "../../node/http/client.js";
import type { Wiki } from "../../services/wikimedia/wiki.js";
import { Progress } from "../terminal.js";

interface SharedFlags {
  language?: string;
  wikisource?: boolean;
  contact?: string;
  quiet?: boolean;
}

export interface FetchSession {
  client: HttpClient;
  progress: Progress;
  /** A line on stderr, unless the run is quiet. */
  tell: (message: string) => void;
}

export const LANGUAGE_ARGUMENT = [
  "[language]",
  "the wiki's code or a Common Voice locale; or give -l",
] as const;

export const wikisourceOption = () => new Option("--wikisource", "from Wikisource instead of Wikipedia");

export const apiUrlOption = () =>
  new Option("--api-url <url>", "the address of another api.php").env("SAYABLE_API_URL");

/** `-o -` means stdout, like no `-o`. */
export const fileOf = (output: string | undefined) => (output === "-" ? undefined : output);

/** The wiki that the command line names. `implied` is that of a page's URL. */
export function wikiOf(command: Command, argument?: string, implied?: Wiki): Wiki {
  const flags = command.optsWithGlobals<SharedFlags>();
  if (argument && flags.language && argument !== flags.language) {
    throw new UsageError(`Two languages are given, ${argument} and ${flags.language}. Keep one.`);
  }
  const language = argument ?? flags.language ?? implied?.language;
  if (!language)
    throw new UsageError(`Which language? Add it like this: sayable fetch ${command.name()} -l en`);
  return { language, project: flags.wikisource ? "wikisource" : implied?.project };
}

/** Runs a task with a client and a progress display, and closes both. */
export async function inSession(
  command: Command,
  task: (session: FetchSession) => Promise<void>,
  signal?: AbortSignal,
) {
  const { contact, quiet = false } = command.optsWithGlobals<SharedFlags>();
  const { HttpClient } = await import("../../node/http/client.js");
  const progress = new Progress(quiet);
  const tell = (message: string) => (quiet ? undefined : progress.say(message));
  const client = new HttpClient({ contact, signal, onNotice: tell, onWarning: (text) => progress.say(text) });
  try {
    await task({ client, progress, tell });
  } finally {
    progress.close();
    await client.close();
  }
}
