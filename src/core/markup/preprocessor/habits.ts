import type { Language } from "../../languages/index.js";
import type { Site } from "../../types.js";
import { nameKey } from "../names.js";
import { NumberStyle } from "./numbers.js";

/** What parser functions must know of a wiki. */
export class WikiHabits {
  readonly numbers: NumberStyle;
  private readonly defaults: Set<string>;

  constructor(
    private readonly language: Language,
    private readonly site: Site | undefined,
  ) {
    this.numbers = new NumberStyle(language.locale);
    this.defaults = new Set(["default", ...language.magicWords.default].map((name) => `#${nameKey(name)}`));
  }

  /** Whether a case of `#switch` is the one for all other values. */
  isDefault(label: string): boolean {
    return label.startsWith("#") && this.defaults.has(nameKey(label));
  }

  lowerCase(text: string): string {
    const { dotless_i } = this.language.writing;
    return (dotless_i ? text.replaceAll("I", "ı").replaceAll("İ", "i") : text).toLowerCase();
  }

  upperCase(text: string): string {
    return (this.language.writing.dotless_i ? text.replaceAll("i", "İ") : text).toUpperCase();
  }

  /** A namespace's local name, by its number or that name. */
  namespaceName(given: string): string | undefined {
    if (given === "0" || given === "") return "";
    const names = Object.entries(this.site?.namespaces ?? {});
    return names.find(([number, name]) => number === given || nameKey(name) === nameKey(given))?.[1];
  }
}
