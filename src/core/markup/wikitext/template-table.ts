import type { LanguageTable } from "../../languages/index.js";
import { nameKey, NameTable } from "../names.js";
import { type Namespace, templateKey } from "../namespaces.js";
import type { MarkupSettings } from "../settings.js";

/** What a template shows. */
export interface Pattern {
  /** Literal text at even places, and the names of arguments at odd ones. */
  parts: string[];
  names: string[];
  /** The highest of the names, if they are all numbers. */
  lastNumber: number;
}

type Treatment =
  | { kind: "hidden" | "label" | "citation" | "hole" | "block" | "excluding" | "unknown" }
  | {
      kind: "text";
      /** The first one whose arguments are all given is shown. */
      patterns: Pattern[];
      /** Which of the arguments that a pattern leaves out are known to show nothing. */
      ignores: "none" | "numbered" | "all";
    };

export type Template = Treatment & {
  cause: string;
  /** The rule file names it. */
  isOwn: boolean;
};

const NAMES_WITH_KINDS = ["hidden", "label", "citation", "hole", "block", "excluding"] as const;

/** How each template of a wiki is treated. */
export class TemplateTable {
  private readonly builtIn = new NameTable<Treatment>();
  private readonly own = new NameTable<Treatment>();

  constructor(
    tables: LanguageTable<"templates">[],
    private readonly namespaces: Map<string, Namespace>,
    settings: MarkupSettings,
  ) {
    for (const names of tables) this.addBuiltIn(names);
    const keys = (names: string[] = []) => names.map((name) => templateKey(name, namespaces));
    this.own.add(keys(settings.hidden_templates), { kind: "hidden" });
    for (const [name, shows] of Object.entries(settings.text_templates ?? {})) {
      this.own.add(keys([name]), { kind: "text", patterns: [patternOf(shows)], ignores: "all" });
    }
    this.own.add(keys(settings.hole_templates), { kind: "hole" });
    this.own.add(keys(settings.excluding_templates), { kind: "excluding" });
  }

  get(name: string): Template {
    const key = templateKey(name.replace(/<!--.*?(?:-->|$)/gs, ""), this.namespaces);
    // What follows a colon is the first argument of a parser function, such as {{formatnum:1000}}.
    const shortKey = key.replace(/ ?[:{<].*/, "");
    const own = this.own.get(key) ?? this.own.get(shortKey);
    const treatment = own ?? this.builtIn.get(key) ?? { kind: "unknown" };
    return { ...treatment, cause: `{{${shortKey}}}`, isOwn: own !== undefined };
  }

  private addBuiltIn(names: LanguageTable<"templates">): void {
    for (const kind of NAMES_WITH_KINDS) this.builtIn.add(names[kind].map(nameKey), { kind });
    for (const [shows, list] of Object.entries(names.text)) {
      const patterns = shows.replace(/ \.\.\.$/, "").split(" || ");
      const ignores = shows.endsWith(" ...") ? "numbered" : "none";
      this.builtIn.add(list.map(nameKey), { kind: "text", patterns: patterns.map(patternOf), ignores });
    }
  }
}

function patternOf(shows: string): Pattern {
  const parts = shows
    .replace(/\s/g, " ")
    .split(/\$(\d+|\{[^{}]+\})/)
    .map((part, index) => (index % 2 ? part.replace(/[{}]/g, "").trim() : part));
  const names = parts.filter((_, index) => index % 2);
  const numbers = names.map(Number);
  return { parts, names, lastNumber: numbers.some(Number.isNaN) ? Infinity : Math.max(0, ...numbers) };
}
