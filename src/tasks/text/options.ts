import type { ArticleLayout } from "../../formats/output/article-formats.js";
import type { RulesOption } from "../../core/rules/files/read.js";

export const HOLE_MODES = ["drop", "mark", "keep"] as const;

/** How an article's text is shaped. */
export interface TextStyle extends ArticleLayout {
  /** A sentence with a hole is dropped (default), has U+FFFC there, or is kept with nothing there. */
  holes?: (typeof HOLE_MODES)[number];
  lists?: boolean;
  /** Sections to leave out, by heading, beside references and the like. */
  dropSections?: string[];
  /** A page that holds one of these templates is left out. */
  dropTemplates?: string[];
  /** One sentence a line. */
  sentences?: boolean;
  lowercase?: boolean;
  stripPunctuation?: boolean;
  /** Words to take out: a list, or the path of a file with one a line. */
  stopwords?: string[] | string;
  /** Default: each article's own. */
  language?: string;
  /** For its template and splitting keys. */
  rules?: RulesOption;
  /** Apply the rules' replacements too. Default: when `rules` is given. */
  replacements?: boolean;
}
