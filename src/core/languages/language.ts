import type { LanguageFile } from "./file.js";
import { COMMON, type LanguageFolder, normalCode, shorterCodes } from "./folder.js";
import { type LanguageTable, TABLE_KEYS, type TableName } from "./schema.js";
import { isTomlTable } from "./values.js";

type Validator = LanguageTable<"validator">;

/** The facts of a language, with all that it inherits. Lists that no file sets are empty. */
export interface Language {
  /** The code that was asked for, in lower case and with hyphens. */
  readonly code: string;
  /** That code, then the wider ones that mean the same language: `nb-no`, `nb`, `no`. */
  readonly codes: string[];
  /** In English. None if no file knows the code. */
  readonly name: string | undefined;
  readonly ownName: string | undefined;
  /** Whether a native speaker has read the file. */
  readonly reviewed: boolean;
  /** The tag for `Intl`, which may not be a valid one if the code is unknown. */
  readonly locale: string;
  /** The wiki's code, as in the name of its database. */
  readonly wiki: string;
  /** What stands before `.wikipedia.org`. */
  readonly wikiHost: string;
  /** The wiki's code in stored article keys, which stays when `wiki` is corrected. */
  readonly ledgerWiki: string;
  readonly commonVoiceLocales: string[];
  /** The voice of espeak-ng, where none of `codes` names the right one. */
  readonly voice: string | undefined;
  /** The locale of Unicode's rules for numbers in words. None if the language cannot be spelt out. */
  readonly numberWords: string | undefined;
  /** Its wikis' names for the namespaces that change how markup reads. */
  readonly namespaces: Record<"file" | "template" | "category", string[]>;
  readonly writing: LanguageTable<"writing">;
  readonly sentences: LanguageTable<"sentences">;
  readonly speech: LanguageTable<"speech">;
  /** Of the file that sets `numberWords`. */
  readonly readSpellingOut: LanguageFile["readSpellingOut"] | undefined;
  readonly markup: LanguageTable<"markup">;
  readonly magicWords: LanguageTable<"magic_words">;
  readonly articles: LanguageTable<"articles">;
  readonly offensive: LanguageTable<"offensive">;
  /** What Common Voice asks of a sentence. `_common.toml` sets every key. */
  readonly validator: { readonly [Key in keyof Validator]: NonNullable<Validator[Key]> };
  /** A table from each file. Where they class one entry differently, the later one wins. */
  readonly abbreviations: LanguageTable<"abbreviations">[];
  readonly templates: LanguageTable<"templates">[];
  /** What holds after `templates` on transcribed pages. */
  readonly wikisourceTemplates: LanguageTable<"templates">[];
}

/** Lists add up, the heir's entries first, and so do named entries, of which "" removes one. */
function inherited(own: unknown, earlier: unknown): unknown {
  if (Array.isArray(own)) return own.concat(earlier ?? []);
  if (!isTomlTable(own)) return own ?? earlier;
  const entries = Object.entries({ ...(earlier as object), ...own });
  return Object.fromEntries(entries.filter(([, value]) => value !== ""));
}

function merged<Table extends object>(tables: Table[]): Table {
  const values: Record<string, unknown> = {};
  for (const table of tables) {
    for (const [key, value] of Object.entries(table)) {
      if (key !== "inherits") values[key] = inherited(value, values[key]);
    }
  }
  return values as Table;
}

/** The codes of the files that a language is made of, as far as they are still outlines. */
export function outlinesOf(folder: LanguageFolder, asked: string): string[] {
  const code = normalCode(asked);
  const tables = Object.keys(TABLE_KEYS) as TableName[];
  const codes = [
    COMMON,
    ...folder.ancestry(code),
    ...tables.flatMap((table) => folder.ancestry(code, table)),
  ];
  const copied = folder.filesOf(codes).flatMap((file) => file.tables.markup.templates_copied_from ?? []);
  const all = new Set([...codes, ...copied.flatMap((other) => folder.ancestry(other, "templates"))]);
  return [...all].filter((one) => folder.file(one)?.isOutline);
}

/** Reading a table that is not there must fail, or the language would be judged without its facts. */
function withoutTables<Tables extends object>(language: Tables, tables: object, code: string): Tables {
  const get = () => {
    throw new Error(`The data of the language "${code}" is not loaded. Await loadLanguage("${code}") first.`);
  };
  for (const key of Object.keys(tables)) Object.defineProperty(language, key, { get, enumerable: false });
  return language;
}

export function resolveLanguage(folder: LanguageFolder, asked: string): Language {
  const code = normalCode(asked);
  const codes = folder.ancestry(code);
  const filesFor = (table: TableName, heir = code) => folder.filesOf(folder.ancestry(heir, table)).reverse();
  const tables = <Name extends TableName>(table: Name, files = filesFor(table)) =>
    [...folder.common(), ...files].map((file) => file.tables[table]);
  const first = <Key extends keyof LanguageFile["top"]>(key: Key, among: string[]) =>
    folder.filesOf(among).find((file) => file.top[key] !== undefined)?.top[key];

  // A wiki is never inherited: Simple English is English, but has its own.
  const ownCodes = shorterCodes(code);
  const shortest = ownCodes.at(-1)!;
  const markup = merged(tables("markup"));
  const copied = markup.templates_copied_from ? filesFor("templates", markup.templates_copied_from) : [];
  const facts = {
    writing: merged(tables("writing")),
    sentences: merged(tables("sentences")),
    speech: merged(tables("speech")),
    readSpellingOut: folder.filesOf(codes).find(({ top }) => top.number_words)?.readSpellingOut,
    markup,
    magicWords: merged(tables("magic_words")),
    articles: merged(tables("articles")),
    offensive: merged(tables("offensive")),
    validator: merged(tables("validator")) as Language["validator"],
    abbreviations: tables("abbreviations"),
    templates: tables("templates", [...new Set([...copied, ...filesFor("templates")])]),
    wikisourceTemplates: tables("wikisource_templates"),
  };
  const language = {
    code,
    codes,
    name: first("name", codes),
    ownName: first("own_name", codes),
    reviewed: first("reviewed", codes) ?? false,
    locale: folder.file(code)?.top.locale ?? code,
    wiki: first("wiki", ownCodes) ?? shortest,
    wikiHost: first("wiki_host", ownCodes) ?? first("wiki", ownCodes) ?? shortest,
    ledgerWiki: first("ledger_wiki", ownCodes) ?? shortest,
    commonVoiceLocales: folder.filesOf(codes).find(({ top }) => top.common_voice[0])?.top.common_voice ?? [],
    voice: first("voice", codes),
    numberWords: first("number_words", codes),
    namespaces: {
      file: markup.file_namespace,
      template: markup.template_namespace,
      category: markup.category_namespace,
    },
    ...facts,
  };
  return outlinesOf(folder, code).length > 0 ? withoutTables(language, facts, code) : language;
}
