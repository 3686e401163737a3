import { WikitextSource } from "../wikitext/source.js";

const ONLY_INCLUDED = /<onlyinclude>([^]*?)(?:<\/onlyinclude>|$)/g;
const INCLUSION_TAGS = new Set(["noinclude", "includeonly", "onlyinclude"]);
const BEFORE_COMMENT = /[ \t]*(?=<!--)/y;
const REST_OF_LINE = /[ \t]*\n/y;

/** What other pages get of a template's page. */
export function includedText(page: string): string {
  const isLimited = page.includes("<onlyinclude>") && page.includes("</onlyinclude>");
  const parts = isLimited ? [...page.matchAll(ONLY_INCLUDED)].map(([, part]) => part!) : [page];
  return parts.map((part) => without("noinclude", part)).join("");
}

/** What counts of a call that stands in an article. */
export const viewedText = (call: string) => without("includeonly", call);

/** Takes out comments, the elements of one kind, and the bare tags of the other kinds of inclusion. */
function without(element: string, text: string): string {
  if (!text.includes("<")) return text;
  const source = new WikitextSource(text);
  const { chars } = source;
  let kept = "";
  let done = 0;
  for (let at = chars.indexOf("<"); at >= 0;) {
    const [start, end] = ignoredAt(source, at, element) ?? [];
    if (start !== undefined && end !== undefined) {
      kept += source.decode(done, Math.max(done, start));
      done = end;
    }
    at = chars.indexOf("<", end ?? source.skipAngle(at));
  }
  return kept + source.decode(done, chars.length);
}

type Stretch = [start: number, end: number];

function ignoredAt(source: WikitextSource, at: number, element: string): Stretch | undefined {
  if (source.chars.startsWith("<!--", at)) return commentAt(source, at);
  const tag = source.tagAt(at);
  if (!tag || !INCLUSION_TAGS.has(tag.name)) return undefined;
  if (tag.name !== element || tag.closing) return [at, tag.end];
  const end = source.endOfElement(tag);
  return [at, end < 0 ? source.chars.length : end];
}

/** Comments that are alone on their line take the line with them. */
function commentAt(source: WikitextSource, at: number): Stretch {
  const { chars } = source;
  const end = source.endOfComment(at);
  if (end < 0) return [at, chars.length];
  let start = at;
  while (chars[start - 1] === " " || chars[start - 1] === "\t") start--;
  if (chars[start - 1] !== "\n") return [at, end];
  let last = end;
  for (let next; last >= 0 && (next = source.match(BEFORE_COMMENT, last)) >= 0;)
    last = source.endOfComment(next);
  const lineEnd = last < 0 ? -1 : source.match(REST_OF_LINE, last);
  return lineEnd < 0 ? [at, end] : [start, lineEnd];
}
