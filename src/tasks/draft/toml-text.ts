/** Marks and invisible characters are spelt out, so that an editor shows them. */
function spelt(character: string): string {
  const code = character.codePointAt(0)!.toString(16).toUpperCase();
  return code.length > 4 ? `\\U${code.padStart(8, "0")}` : `\\u${code.padStart(4, "0")}`;
}

export const withVisibleMarks = (text: string) =>
  text.replace(/(?<![\p{L}\p{M}])\p{M}+|\p{C}/gu, (marks) => [...marks].map(spelt).join(""));

type Value = string | Value[];

const LINE = 80;

function tomlList(entries: string[]): string {
  if (entries.join(", ").length <= LINE) return `[${entries.join(", ")}]`;
  const rows = [" "];
  for (const entry of entries) rows.push(`${rows.at(-1)!.length < LINE ? rows.pop()! : " "} ${entry},`);
  return `[\n${rows.join("\n")}\n]`;
}

export function tomlValue(value: Value): string {
  if (Array.isArray(value)) return tomlList(value.map(tomlValue));
  return value === '"' ? `'"'` : withVisibleMarks(JSON.stringify(value));
}

const SHORTEST_RANGE = 4;

/** The value of `allowed_letters`: small letters, with ranges such as `a-z`. */
export function lettersText(letters: string[]): string {
  const isImplied = (letter: string) => {
    const small = letter.toLowerCase();
    return small !== letter && small.toUpperCase() === letter && letters.includes(small);
  };
  const codes = letters.filter((letter) => !isImplied(letter)).map((letter) => letter.codePointAt(0)!);
  const runs: string[][] = [];
  codes
    .sort((a, b) => a - b)
    .forEach((code, at) => {
      if (codes[at - 1] !== code - 1) runs.push([]);
      runs.at(-1)!.push(String.fromCodePoint(code));
    });
  return runs.flatMap((run) => (run.length < SHORTEST_RANGE ? run : `${run[0]}-${run.at(-1)}`)).join(" ");
}
