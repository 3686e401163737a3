import type { Language } from "../../languages/index.js";
import type { Article } from "../../types.js";
import { nameKey } from "../names.js";
import { BARE_FUNCTIONS, HASH_FUNCTIONS, type ParserFunction } from "./functions.js";
import { giveUp } from "./unknowable.js";

/** The page that a call stands on. */
export type CallingPage = Pick<Article, "title" | "namespace">;

type Variable = (page: CallingPage) => string;

/** As entities, so that a title's signs are not taken for markup. */
const asText = (title: string) => title.replace(/["&'=]|^[*;:]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const prefixLength = ({ title, namespace }: CallingPage) => (namespace && title ? title.indexOf(":") + 1 : 0);

const VARIABLES = {
  pagename: (page) => asText(page.title?.slice(prefixLength(page)) ?? giveUp()),
  fullpagename: ({ title }) => asText(title ?? giveUp()),
  namespace: (page) => page.title?.slice(0, Math.max(0, prefixLength(page) - 1)) ?? "",
} satisfies Record<string, Variable>;

/** The parser functions and variables, under their English names and the wiki's own. */
export class MagicWords {
  private readonly functions = new Map<string, ParserFunction>();
  private readonly variables = new Map<string, Variable>([
    ["!", () => "|"],
    ["=", () => "="],
  ]);

  constructor({ magicWords }: Language) {
    const localNames = (name: string) => magicWords[name as keyof typeof magicWords];
    for (const [sign, functions] of [["#", HASH_FUNCTIONS] as const, ["", BARE_FUNCTIONS] as const]) {
      for (const [name, run] of Object.entries(functions)) {
        for (const alias of [name, ...localNames(name)]) this.functions.set(sign + nameKey(alias), run);
      }
    }
    for (const [name, variable] of Object.entries(VARIABLES)) {
      for (const alias of [name.toUpperCase(), ...localNames(name)]) this.variables.set(alias, variable);
    }
  }

  functionNamed(name: string): ParserFunction | undefined {
    return this.functions.get(nameKey(name));
  }

  /** Letter case counts: `{{Pagename}}` is a template. */
  variableNamed(name: string): Variable | undefined {
    return this.variables.get(name);
  }
}
