import { decodeHTML } from "entities";
import type { Article } from "../../core/types.js";
import type { WholeFile } from "../loader.js";
import { showsWikipedia } from "./wikipedia.js";

/** What programs fill in when nobody has. */
const PLACEHOLDER =
  /^(?:unknown|untitled(?: document)?|(?:word )?document|(?:microsoft office |windows )?user|admin(?:istrator)?|author|python-docx)?$/i;

function stated(value = ""): string | undefined {
  const text = value.replace(/\s+/g, " ").trim();
  return PLACEHOLDER.test(text) ? undefined : text;
}

/** The text of each element of this name, in a document's metadata. */
export function textsOfElement(xml: string, name: string): string[] {
  const elements = xml.matchAll(new RegExp(String.raw`<${name}(?:\s[^<>]*)?>([^<]*)</`, "gi"));
  return [...elements].map(([, text]) => decodeHTML(text!));
}

/** A document as an article. `metadata` is whatever else the file says of itself, such as its links. */
export function documentOf(file: WholeFile, found: Article & { text: string }, metadata = ""): Article {
  const title = stated(found.title);
  const author = stated(found.author);
  if (showsWikipedia({ source: `${found.text}\n${metadata}`, title, author }))
    file.requireCap("a Wikipedia article");
  return { ...found, title, author };
}

export async function requiredMember(file: WholeFile, name: string): Promise<string> {
  const text = await file.member(name);
  if (text === undefined) throw new Error(`its part ${name} is missing`);
  return text;
}
