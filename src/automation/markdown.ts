const MAX_QUOTED = 4000;

/** Others' text, shown as it is. Escaping alone would leave mentions and addresses alive. */
export function codeBlock(text: string): string {
  const shown = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
  const longestRun = Math.max(2, ...(shown.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longestRun + 1);
  return `${fence}text\n${shown}\n${fence}`;
}

export const paragraphs = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join("\n\n");

export type Figure = [name: string, value: string | number];

export function figures(rows: Figure[]): string {
  const lines = rows.map(([name, value]) => `| ${name} | ${value.toLocaleString("en")} |`);
  return ["| | |", "| --- | --- |", ...lines].join("\n");
}
