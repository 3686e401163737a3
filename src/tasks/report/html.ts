const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Text that is markup already. */
export class Html {
  constructor(readonly source: string) {}
}

export type HtmlContent = Html | string | number | false | undefined | HtmlContent[];

function render(content: HtmlContent): string {
  if (content instanceof Html) return content.source;
  if (Array.isArray(content)) return content.map(render).join("");
  if (content === false || content === undefined) return "";
  return String(content)
    .replace(/[&<>"']/g, (character) => ENTITIES[character]!)
    .replace(/[^\P{Cc}\t\n]|\p{Cs}/gu, "\uFFFD");
}

/** A template whose values stay text, unless they are `Html` themselves. */
export function markup(strings: TemplateStringsArray, ...values: HtmlContent[]): Html {
  return new Html(strings.map((literal, index) => literal + render(values[index])).join(""));
}

export const figure = (number: number) => number.toLocaleString("en-US");

export function percentOf(part: number, whole: number): string {
  const share = whole > 0 ? (100 * part) / whole : 0;
  return share > 0 && share < 0.1 ? "<0.1%" : `${share.toFixed(share < 10 ? 1 : 0)}%`;
}

/** A size in a chart, for CSS. */
export const extent = (part: number, whole: number) =>
  `${(whole > 0 ? (100 * part) / whole : 0).toFixed(1)}%`;
