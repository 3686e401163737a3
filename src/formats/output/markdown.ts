export const paragraphs = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join("\n\n");

/** Backticks that the text cannot close. */
function fenceFor(text: string, least: number): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  return "`".repeat(Math.max(least, longestRun + 1));
}

/** Others' text, shown as it is. Escaping alone would leave mentions and addresses alive. */
export function codeBlock(text: string, language = "text"): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** The same within a line. */
export function inlineCode(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = fence.length > 1 ? " " : "";
  return fence + padding + text.replace(/\s+/g, " ") + padding + fence;
}

export function markdownTable(headings: string[], rows: string[][]): string {
  const line = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [headings, headings.map(() => "---"), ...rows].map(line).join("\n");
}

/** What every data card says of itself. A user who fills one in may delete or reformat some of it. */
const CARD_SIGNS =
  /^(?:tags: *\[.*\bsayable\b.*\]| *- ["']?sayable["']?|The sentences were .*, by the program Sayable\.)\r?$/m;

/** A card describes sentences, and holds none to read aloud. */
export const isDataCard = (text: string) => /^\W*(---|# )/.test(text) && CARD_SIGNS.test(text);
