/** How an article's text is written. `plain` has one paragraph a line. */
export type Markup = "plain" | "wikiextractor" | "wikitext" | "proofread" | "html";

/** What is known of the wiki that an article comes from. */
export interface Site {
  /** A database name or a host: `enwiki`, `en.wikipedia.org`. */
  wiki?: string;
  language?: string;
  /** Local namespace names by number. */
  namespaces?: Record<number, string>;
}

/** Which article something comes from. The `id` or the `title` ties it to the cap. */
export interface Origin {
  id?: string;
  title?: string;
  url?: string;
  revision?: string;
  /** A document's own. */
  author?: string;
  /** A table's own Source cell. */
  source?: string;
  /** The input's name, for formats that are not under the cap. */
  file?: string;
  legalNotes?: LegalNote[];
}

/** What a sentence was before it was spelt out, or its speech was closed. */
export interface Rewriting {
  original: string;
  /** The sentence is only what is said in `original`. */
  closed?: true;
}

export interface Sentence extends Origin, Partial<Rewriting> {
  text: string;
}

/** One article, as a loader yields it. */
export interface Article extends Origin {
  /** Default: 0. */
  namespace?: number;
  site?: Site;
  /** Default: `plain`. */
  markup?: Markup;
  /** A string, or its UTF-8 bytes. */
  text: string | Uint8Array;
  /** Its blocks, where the loader has made them. They are read in place of `text`, which then only repeats them. */
  document?: Document;
}

/** What a file says of its own licence, for whoever writes a submission. */
export interface LegalNote {
  /** A whole sentence. It does not name the file. */
  text: string;
  /** No submission is made of this text, unless the user expressly overrules that. */
  forbidsSubmission?: boolean;
}

export interface Block {
  kind: "heading" | "paragraph" | "item";
  /** One trimmed, non-empty line, with a mark (see holes.ts) wherever visible text is missing. */
  text: string;
  /** A heading's rank (2 for `== A ==` and `<h2>`), or a list item's depth from 1. */
  level?: number;
  /** Part of a section such as "References" or "See also", which is not running prose. */
  apparatus?: boolean;
}

/** Text that a reader did not take as prose. It is counted and listed, and never judged. */
export interface LeftOut {
  /** One line, without hole marks. */
  text: string;
  /** In plain words: `verse`, `editor's note`. */
  reason: string;
}

/** An article without its markup. */
export interface Document {
  blocks: Block[];
  /** What left each hole, by the index in its mark: `{{convert}}`, `<math>`, `page break`. */
  holes: string[];
  leftOut?: LeftOut[];
  /** A redirect, a disambiguation page, or a page that holds an unwanted template: it gives nothing. */
  excluded?: boolean;
}

export interface Section {
  /** None for the lead. */
  title: string | null;
  level: number;
  text: string;
  /** With `sectionTree`, its subsections. */
  sections?: Section[];
}

/** An article as clean text. */
export interface ArticleText extends Origin {
  /** One paragraph, heading or list item a line. */
  text: string;
  /** With `headings`. */
  sections?: Section[];
}
