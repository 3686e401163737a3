import { UsageError } from "../errors.js";
import { type LanguageFile, type LanguageSource, readLanguageFile } from "./file.js";
import type { TableName } from "./schema.js";

/** The file of what holds in every language. No code has an underscore once it is normal. */
export const COMMON = "_common";

/** A code as files are named: `ZH_cn` → `zh-cn`. */
export const normalCode = (code: string) => code.trim().toLowerCase().replaceAll("_", "-");

/** `zh-hant-tw`, `zh-hant`, `zh`. */
export function shorterCodes(code: string): string[] {
  const parts = code.split("-");
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join("-"));
}

/** A folder of language files, each read when it is first needed. */
export class LanguageFolder {
  /** The name of each code's file. */
  private readonly names = new Map<string, string>();
  private readonly files = new Map<string, LanguageFile>();

  constructor(
    names: string[],
    private readonly read: (name: string) => LanguageSource,
  ) {
    for (const name of names) {
      const code = /^([^.]+)\.toml$/i.exec(name)?.[1];
      if (code) this.names.set(code === COMMON ? code : normalCode(code), name);
    }
  }

  /** Puts a code's whole file in the place of its outline. */
  async complete(code: string, readWhole: (name: string) => Promise<Uint8Array>): Promise<void> {
    const bytes = await readWhole(this.names.get(code)!);
    this.files.set(code, readLanguageFile({ path: this.file(code)!.path, bytes }));
  }

  codes(): string[] {
    return [...this.names.keys()].filter((code) => code !== COMMON).sort();
  }

  file(code: string): LanguageFile | undefined {
    const name = this.names.get(code);
    if (name && !this.files.has(code)) this.files.set(code, readLanguageFile(this.read(name)));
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
    if (!this.names.has(parent)) {
      throw new UsageError(`${file.path}: it inherits "${named}", but there is no ${parent}.toml beside it.`);
    }
    if (heirs.includes(parent)) {
      const circle = [...heirs, parent].join(" → ");
      throw new UsageError(`${file.path}: inherits goes round in a circle (${circle}). Remove one of them.`);
    }
    return parent;
  }
}
