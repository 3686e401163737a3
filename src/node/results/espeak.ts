import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";
import { promisify } from "node:util";
import { codeOf, messageOf, SayableError, UsageError } from "../../core/errors.js";
import { languageOf } from "../../core/languages/index.js";
import { mapAhead } from "../../formats/bytes/streams.js";
import type { Pronouncer, SelectSettings } from "../../tasks/select/options.js";

const USE_LETTERS = "--balance letters, which needs no other program and works for any language";

/** Even when quiet it makes the sound, so the fastest speech without pauses takes half the time. */
const FLAGS = ["-q", "-z", "-s", "449", "-b", "1", "--ipa", "--sep=_"];

/** It gives a line for each clause, so phonemes that no word has mark where a sentence ends. */
const END = "[[pppp]]\n";

/** It would obey `[[…]]` and control characters, and spell out the brackets of a tag. */
const MARKUP = /[[\]<>\p{Cc}]/gu;

const SENTENCES_A_CALL = { least: 1000, most: 20_000 };

const STRESS = /[ˈˌ]/g;
const OTHER_LANGUAGE = /\([a-z-]+\)/g;

/** A voice spells out in another language what it cannot read, such as Japanese kanji. */
const ALARMING_FOREIGN_SHARE = 0.3;

async function espeak(args: string[], input: string, signal?: AbortSignal): Promise<string> {
  const running = promisify(execFile)("espeak-ng", args, { maxBuffer: Infinity, signal });
  // If it ends early, its status tells why.
  running.child.stdin!.on("error", () => undefined).end(input);
  try {
    return (await running).stdout;
  } catch (error) {
    signal?.throwIfAborted();
    if (codeOf(error) !== "ENOENT")
      throw new SayableError(`espeak-ng failed (${messageOf(error).trim()}). Use ${USE_LETTERS}.`);
    throw new UsageError(`Phonemes need the program espeak-ng. Install it, or use ${USE_LETTERS}.`);
  }
}

/** The name of espeak-ng's voice for a language. */
async function findVoice(language: string): Promise<string> {
  const rows = (await espeak(["--voices"], "")).toLowerCase().split("\n").slice(1);
  // A row has the voice's own code second, and those that it also serves last: `(zh 5)`.
  const known = rows.flatMap((row) => [
    row.trim().split(/\s+/)[1],
    ...(row.match(/(?<=\()[\w-]+(?= \d+\))/g) ?? []),
  ]);
  const facts = languageOf(language);
  const voice = (facts.voice ? [facts.voice] : facts.codes).find((code) => known.includes(code));
  if (voice) return voice;
  throw new UsageError(`espeak-ng has no voice for the language "${language}". Use ${USE_LETTERS}.`);
}

/** Each sentence in IPA: a line for each clause, `_` between phonemes, and `(en)` where the language changes. */
async function speak(sentences: string[], voice: string, signal?: AbortSignal): Promise<string[]> {
  const input = sentences.map((sentence) => `${sentence.replace(MARKUP, " ")}\n${END}`).join("");
  const bare = (line: string) => line.replace(/^_+|[_\r]+$/g, "");
  // Voices differ in how they read the mark, so it is also said first, alone.
  const [first = "", ...lines] = (await espeak([...FLAGS, "-v", voice], END + input, signal)).split("\n");
  const end = bare(first);
  const spoken: string[] = [];
  let clauses = "";
  for (const line of lines) {
    if (bare(line) === end) spoken.push(clauses);
    clauses = bare(line) === end ? "" : `${clauses}${line}\n`;
  }
  if (spoken.length === sentences.length) return spoken;
  throw new SayableError(
    `espeak-ng gave phonemes for ${spoken.length} of ${sentences.length} sentences. Use ${USE_LETTERS}.`,
  );
}

function* batchesOf(sentences: string[], cores: number): Generator<string[]> {
  const { least, most } = SENTENCES_A_CALL;
  const size = Math.min(most, Math.max(least, Math.ceil(sentences.length / cores)));
  for (let start = 0; start < sentences.length; start += size) yield sentences.slice(start, start + size);
}

function clausesOf(spoken: string): string[][] {
  const lines = spoken.replace(STRESS, "").replace(OTHER_LANGUAGE, "").split("\n");
  return lines.map((clause) => clause.match(/[^_\s]+/g) ?? []);
}

export async function espeakPronouncer({ language, signal, onNotice }: SelectSettings): Promise<Pronouncer> {
  const voice = await findVoice(language);
  const cores = availableParallelism();
  return async function* (sentences) {
    const batches = mapAhead(batchesOf(sentences, cores), cores, (batch) => speak(batch, voice, signal));
    let foreign = 0;
    for await (const batch of batches) {
      for (const spoken of batch) {
        if (spoken.search(OTHER_LANGUAGE) >= 0) foreign++;
        yield clausesOf(spoken);
      }
    }
    if (foreign > sentences.length * ALARMING_FOREIGN_SHARE) {
      onNotice?.(
        `Warning: espeak-ng's voice "${voice}" cannot read all of ${foreign} sentences. --balance letters may serve better.`,
      );
    }
  };
}
