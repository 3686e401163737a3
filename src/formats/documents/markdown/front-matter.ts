import { parseToml } from "#host/package";

const FENCED = /^\s*(---|\+\+\+)[ \t]*\n([^]*?\n)(?:\1|\.\.\.)[ \t]*(?:\n|$)/;
/** JSON, which is YAML too, needs no fence. */
const BRACED = /^\s*()(\{\s*\n\s*"[^]*?\n\})[ \t]*(?:\n|$)/;
/** Its first line after any comments. Without one, the fences are rules around a part of the text. */
const FIRST_KEY = /^(?:(?:#.*)?\n){0,20}["']?[\p{L}\p{N}_-]+["']? ?[:=]/u;
/** In characters, and in signs that may open a further level. The parsers run out of stack in a deep one. */
const LONGEST = 20_000;
const MOST_LEVELS = 300;

export interface FrontMatter {
  /** In characters, with its fences. */
  length: number;
  title?: string;
  author?: string;
  /** Each as `name: text` on a line. One may name the source. */
  fields: string;
}

/** A name, a list of names, or a record that has one. */
function textOf(value: unknown, mayNest = true): string | undefined {
  if (typeof value === "string" || typeof value === "number") return String(value);
  if (Array.isArray(value) && mayNest) return value.flatMap((one) => textOf(one, false) ?? []).join(", ");
  const name = (value as { name?: unknown } | null | undefined)?.name;
  return typeof name === "string" ? name : undefined;
}

/** Front matter that does not parse is left out all the same, and only its title and author are lost. */
async function valuesOf(fence: string, text: string): Promise<object> {
  if (text.length > LONGEST || text.split(/[[{]|[-?:]\s/).length > MOST_LEVELS) return {};
  const { parse } = await import("yaml");
  try {
    return Object(
      fence === "+++" ? parseToml(text) : parse(text, { logLevel: "error", uniqueKeys: false }),
    ) as object;
  } catch {
    return {};
  }
}

/** The YAML, TOML or JSON at the top of a Markdown file. */
export async function frontMatterOf(markdown: string): Promise<FrontMatter> {
  const [whole, fence, text] = FENCED.exec(markdown) ?? BRACED.exec(markdown) ?? [];
  if (!whole || (fence && !FIRST_KEY.test(text!))) return { length: 0, fields: "" };
  const values = Object.entries(await valuesOf(fence!, text!));
  const texts = new Map(values.map(([name, value]) => [name.toLowerCase(), textOf(value)]));
  return {
    length: whole.length,
    title: texts.get("title"),
    author: texts.get("author") ?? texts.get("authors"),
    fields: [...texts].map(([name, value]) => `${name}: ${value ?? ""}`).join("\n"),
  };
}
