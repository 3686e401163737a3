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

export interface DocumentFacts {
  title?: string;
  author?: string;
  /** The file's text as it is stored, with its markup, links and metadata. */
  source?: string;
  /** The title and the author are an office file's properties, often a login name. No result shows them. */
  isPrivate?: boolean;
}

/** Whether this names a word processor, which puts a file's properties into the pages and e-books that it saves. */
export const isWordProcessor = (generator: string) =>
  /^(?:Microsoft|LibreOffice|OpenOffice|http:\/\/xml\.openoffice)/i.test(generator);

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
  return {
    ...(!facts.isPrivate && { title, author }),
    text,
    document,
    legalNotes: gutenbergLegalNotes(`${source}\n${shown}`),
  };
}
