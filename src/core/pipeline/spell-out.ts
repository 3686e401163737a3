// Writes numbers and titles as they are said. A language's file lists the contexts that settle a reading.
import { messageOf, UsageError } from "../errors.js";
import { languageOf } from "../languages/index.js";
import { createNumberWriter } from "../languages/number-words.js";

/** Contexts may look at all of a sentence, and nobody reads a longer one aloud. */
const LONGEST_SENTENCE = 500;
const WORD_START = /(?<![^ "“„«‘(¿¡])/.source;
/** Not a hyphen or a slash, and no mark with more of the word after it. */
const WORD_END = /(?=[,;:.?!"”“»’)]*(?: |$))/.source;
/** A round bracket that opens a group, or what may hide one. */
const GROUP = /\\.|\[(?:\\.|[^\]\\])*\]|\((?!\?)/g;
/** A small word in a pattern, as against a part of one or the name of a list. */
const PLAIN_WORD = /(?<![^\s(|}])\p{Ll}+(?![^\s)|])/gu;
/** French sets these before % and between thousands. */
const FIXED_SPACES = /[\u00a0\u2009\u202f]/g;

const withoutGroups = (pattern: string) => pattern.replace(GROUP, (found) => (found === "(" ? "(?:" : found));

/** An entry of a list is a pattern, with `~` for a space. After `=` it may have its spoken form. */
function entriesOf(list: string): { written: string; said: string }[] {
  return (list.match(/\S+/g) ?? []).map((entry) => {
    const [written = "", said = ""] = entry.replaceAll("~", " ").split(/(?<!\?<?)=/);
    return { written, said };
  });
}

/** Makes a function that spells out a sentence. If any of its numbers is in doubt, it comes back as it was. */
export async function createSpellOut(language: string): Promise<(sentence: string) => string> {
  const { numberWords, readSpellingOut, sentences, locale } = languageOf(language);
  const spellingOut = readSpellingOut!();
  const writeNumber = await createNumberWriter(numberWords!);
  const lists = new Map(Object.entries(spellingOut.lists).map(([name, list]) => [name, entriesOf(list)]));
  lists.set("starters", entriesOf(sentences.starters.join(" ")));

  function listNamed(name: string) {
    const list = lists.get(name);
    if (list) return list;
    throw new UsageError(
      `languages/${language}.toml: "${name}" is not under [spelling_out.lists]. Add it there.`,
    );
  }

  function compile(pattern: string, flags: string): RegExp {
    try {
      return new RegExp(pattern, flags);
    } catch (error) {
      const fault = messageOf(error).slice(-160);
      throw new UsageError(`languages/${language}.toml: mend this pattern under [spelling_out]: …${fault}`);
    }
  }

  function expand(pattern: string): string {
    return pattern.replace(/(?<!\\[pPu])\{([a-z_]+)\}/g, (_, name: string) => {
      const entries = listNamed(name).map(({ written }) => written);
      return `(?:${withoutGroups(expand(entries.join("|")))})`;
    });
  }

  const context = (pattern = "") => withoutGroups(expand(pattern));
  const readings = spellingOut.readings.map(({ before, written, after, unless, say }) => ({
    pattern: compile(`(?<=${context(before)})(?:${expand(written)})${WORD_END}(?=${context(after)})`, "uy"),
    unless: unless === undefined ? undefined : compile(context(unless), "u"),
    say,
  }));
  const anyWritten = spellingOut.readings.map(({ written }) => context(written)).join("|");
  const starts = compile(`${WORD_START}(?=${anyWritten})`, "gu");
  const never = spellingOut.never && compile(context(spellingOut.never), "iu");
  const contexts = [...Object.values(spellingOut.lists), ...spellingOut.readings.map(({ before }) => before)];
  const knownWords = new Set(contexts.join(" ").match(PLAIN_WORD));
  const capitalised = (text: string) => text.charAt(0).toLocaleUpperCase(locale) + text.slice(1);

  /** The capital of a listed first word does not make it a name, so the patterns get it small. */
  function asMatched(sentence: string): string {
    return sentence.replace(FIXED_SPACES, " ").replace(/(?<=^\P{L}?)\p{Lu}\p{Ll}*/u, (word) => {
      const small = word.toLocaleLowerCase(locale);
      return knownWords.has(small) ? small : word;
    });
  }

  function said(written: string, form: string): string {
    if (/^[A-Z]/.test(form)) return capitalised(said(written, form.toLowerCase()));
    if (form === "") return written;
    if (form === "digits")
      return Array.from(written, (digit) => writeNumber(Number(digit), "numbering")).join(" ");
    if (/^numbering|^cardinal|^ordinal/.test(form))
      return writeNumber(Number(written.replace(/\D/g, "")), form);
    if (form === "amount") {
      const [whole, fraction] = written.split(spellingOut.decimal_mark!) as [string, string?];
      const words = said(whole, "numbering");
      return fraction ? `${words} ${spellingOut.decimal_word} ${said(fraction, "digits")}` : words;
    }
    return listNamed(form).find((entry) => compile(`^(?:${entry.written})$`, "u").test(written))!.said;
  }

  /** The words for what starts at a place, and its end. The first reading that fits counts. */
  function readAt(text: string, start: number): { words: string; end: number } | undefined {
    for (const { pattern, unless, say } of readings) {
      pattern.lastIndex = start;
      const found = pattern.exec(text);
      if (!found || unless?.test(text)) continue;
      const words = say.replace(/\{(\d)(?::([\w-]+))?\}/g, (_, group: string, form: string = "") =>
        said(found[Number(group)] ?? "", form),
      );
      const isFirst = !/[\p{L}\p{N}]/u.test(text.slice(0, start));
      return { words: isFirst ? capitalised(words) : words, end: pattern.lastIndex };
    }
    return undefined;
  }

  return (sentence) => {
    if (sentence.length > LONGEST_SENTENCE || sentence.replace(FIXED_SPACES, " ").search(starts) < 0)
      return sentence;
    const text = asMatched(sentence);
    let spelt = "";
    let done = 0;
    for (const { index } of text.matchAll(starts)) {
      const reading = index < done ? undefined : readAt(text, index);
      if (!reading) continue;
      spelt += sentence.slice(done, index) + reading.words;
      done = reading.end;
    }
    spelt += sentence.slice(done);
    return /\p{N}/u.test(spelt) || (never && never.test(spelt)) ? sentence : spelt;
  };
}
