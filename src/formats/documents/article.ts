import { decodeHTML } from "entities";
import type { Article } from "../../core/types.js";
import type { WholeFile } from "../loader.js";
import { gutenbergLegalNotes } from "./gutenberg.js";
import type { ProseBuilder } from "./prose/builder.js";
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

export interface DocumentFacts {
  title?: string;
  author?: string;
  /** The file's text as it is stored, with its markup, links and metadata. */
  source?: string;
}

/** The article of all that a reader gave to the builder. A Wikipedia article stops a run that has no cap. */
export function articleOf(file: WholeFile, prose: ProseBuilder, facts: DocumentFacts = {}): Article {
  const { source = "" } = facts;
  const title = stated(facts.title);
  const author = stated(facts.author);
  const shown = prose.allText();
  if (showsWikipedia({ source, title, author }) || showsWikipedia({ source: shown }))
    file.requireCap("a Wikipedia article");
  const document = prose.finish();
  const text = document.blocks.map((block) => block.text).join("\n");
  return { title, author, text, document, legalNotes: gutenbergLegalNotes(`${source}\n${shown}`) };
}

export async function requiredMember(file: WholeFile, name: string): Promise<string> {
  const text = await file.member(name);
  if (text === undefined) throw new Error(`its part ${name} is missing`);
  return text;
}
