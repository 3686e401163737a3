import { readdirSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../errors.js";
import { type LanguageFile, readLanguageFile } from "./file.js";
import type { TableName } from "./schema.js";

/** The file of what holds in every language. No code has an underscore once it is normal. */
const COMMON = "_common";

/** A code as files are named: `ZH_cn` → `zh-cn`. */
export const normalCode = (code: string) => code.trim().toLowerCase().replaceAll("_", "-");

/** `zh-hant-tw`, `zh-hant`, `zh`. */
export function shorterCodes(code: string): string[] {
  const parts = code.split("-");
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join("-"));
}

/** A folder of language files, each read when it is first needed. */
export class LanguageFolder {
  private readonly paths = new Map<string, string>();
  private readonly files = new Map<string, LanguageFile>();

  constructor(folder: string) {
    for (const name of readdirSync(folder)) {
      const code = /^([^.]+)\.toml$/i.exec(name)?.[1];
      if (code) this.paths.set(code === COMMON ? code : normalCode(code), join(folder, name));
    }
  }

  codes(): string[] {
    return [...this.paths.keys()].filter((code) => code !== COMMON).sort();
  }

  file(code: string): LanguageFile | undefined {
    const path = this.paths.get(code);
    if (path && !this.files.has(code)) this.files.set(code, readLanguageFile(path));
    return this.files.get(code);
  }

  common(): LanguageFile[] {
    return this.filesOf([COMMON]);
  }

  filesOf(codes: string[]): LanguageFile[] {
    return codes.flatMap((code) => this.file(code) ?? []);
  }

  /** A code, then each that it inherits from: the one that its file names, or else its shorter form. */
  ancestry(code: string, table?: TableName): string[] {
    const codes: string[] = [];
    for (let next: string | undefined = code; next !== undefined;) {
      codes.push(next);
      next = this.namedParent(next, table, codes) ?? shorterCodes(next)[1];
    }
    return codes;
  }

  private namedParent(code: string, table: TableName | undefined, heirs: string[]): string | undefined {
    const file = this.file(code);
    const named = (table && file?.tables[table].inherits) ?? file?.top.inherits;
    if (!file || named === undefined) return undefined;
    const parent = normalCode(named);
    if (!this.paths.has(parent)) {
      throw new UsageError(`${file.path}: it inherits "${named}", but there is no ${parent}.toml beside it.`);
    }
    if (heirs.includes(parent)) {
      const circle = [...heirs, parent].join(" → ");
      throw new UsageError(`${file.path}: inherits goes round in a circle (${circle}). Remove one of them.`);
    }
    return parent;
  }
}
