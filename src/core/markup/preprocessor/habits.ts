import type { Language } from "../../languages/index.js";
import type { Site } from "../../types.js";
import { nameKey } from "../names.js";
import { giveUp } from "./unknowable.js";

/** What parser functions must know of a wiki. */
export class WikiHabits {
  readonly numbers: NumberStyle;
  private readonly defaults: Set<string>;

  constructor(
    private readonly language: Language,
    private readonly site: Site | undefined,
  ) {
    this.numbers = new NumberStyle(language.locale, language.writing.four_digits_ungrouped);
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

const NUMBER = /-?\d+(?:\.\d+)?/g;
/** An exponent, or a dot that may be a full stop. */
const UNCLEAR = /\de[+-]?\d|(?<!\d)\.\d/i;
const MAX_DIGITS = 15;

/** `formatnum`, with the marks and digits that `Intl` knows for a locale. */
class NumberStyle {
  /** None for a locale that `Intl` does not know, where only whole numbers are sure to be right. */
  private readonly locale: string | undefined;
  private readonly formats = new Map<string, Intl.NumberFormat>();

  constructor(
    locale: string,
    private readonly leavesFourDigits = false,
  ) {
    try {
      this.locale = Intl.NumberFormat.supportedLocalesOf(locale)[0];
    } catch {
      this.locale = undefined;
    }
  }

  /** Formats each number in a text. */
  format(text: string, useGrouping: boolean): string {
    if (UNCLEAR.test(text)) giveUp();
    return text.replace(NUMBER, (number) => {
      const [whole = "", fraction = ""] = number.replace("-", "").split(".");
      if (whole.length + fraction.length > MAX_DIGITS) giveUp();
      if (!this.locale) return fraction ? giveUp() : number;
      const options = {
        // `true` would overrule a locale that writes 1234 but 12 345.
        useGrouping: useGrouping && !(this.leavesFourDigits && whole.length <= 4) && undefined,
        minimumIntegerDigits: whole.length,
        minimumFractionDigits: fraction.length,
      };
      return this.formatWith(options).format(Number(number));
    });
  }

  /** Back to the plain form that `#expr` reads. */
  unformat(text: string): string {
    if (/^-?\d*$/.test(text)) return text;
    if (!this.locale || /(?!\d)\p{Nd}/u.test(text)) giveUp();
    const parts = this.formatWith({}).formatToParts(1234567.8);
    const [group, decimal] = ["group", "decimal"].map(
      (type) => parts.find((part) => part.type === type)!.value,
    );
    const ungrouped = group!.trim() ? text.replaceAll(group!, "") : text.replace(/[\xa0\u202f]/g, "");
    return ungrouped.replaceAll(decimal!, ".");
  }

  private formatWith(options: Intl.NumberFormatOptions): Intl.NumberFormat {
    const key = JSON.stringify(options);
    if (!this.formats.has(key)) this.formats.set(key, new Intl.NumberFormat(this.locale, options));
    return this.formats.get(key)!;
  }
}
