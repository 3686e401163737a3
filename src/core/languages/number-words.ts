// Numbers in words, by Unicode's spell-out rules (UTS #35, "Rule-Based Number Formatting"). The build copies them.
import { readPackageFile } from "#host/package";
import { decodeUtf8 } from "../base/bytes.js";

/** Each rule is the first number that it holds for, as `20` or with a radix as `1100/100`, and its text. */
type RuleSets = Record<string, [from: string, text: string][]>;

/** The words of a whole number in a form such as `numbering`, `numbering-year` or `ordinal`. */
export type NumberWriter = (number: number, form: string) => string;

/** `←←` is the quotient, `→→` the remainder and `==` the number itself, each by the rule set named inside. */
const SUBSTITUTION = /([←→=])(%[^←→=]+)?\1/g;

function divisorOf(from: string): number {
  const [first, radix = 10] = from.split("/").map(Number) as [number, number?];
  let divisor = 1;
  while (divisor * radix <= first) divisor *= radix;
  return divisor;
}

export async function createNumberWriter(locale: string): Promise<NumberWriter> {
  const sets = JSON.parse(decodeUtf8(await readPackageFile(`dist/cldr/numbers/${locale}.json`))) as RuleSets;

  function write(number: number, set: string): string {
    const [from, text] = sets[set]?.findLast(([first]) => parseInt(first) <= number) ?? [];
    if (from === undefined || text === undefined) return "#";
    const divisor = divisorOf(from);
    const values = { "←": Math.floor(number / divisor), "→": number % divisor, "=": number };
    return text
      .replace(/^'|;$/g, "")
      .replace(/\[([^|\]]*)\|?(.*?)\]/, values["→"] > 0 ? "$1" : "$2")
      .replace(SUBSTITUTION, (_, sign: keyof typeof values, other = set) =>
        write(values[sign], other as string),
      );
  }

  return (number, form) => {
    const words = write(number, `%spellout-${form}`).replaceAll("\u00ad", "");
    // Where the rules give up, or choose a plural, the digits stay.
    return /[#$←→=]|ERROR/.test(words) ? String(number) : words;
  };
}
