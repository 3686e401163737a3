import type { Site } from "../../types.js";
import type { WikiDialect } from "../wikitext/wiki.js";
import { Definitions } from "./definitions.js";
import { type CallContext, Expansion, MAX_WORK } from "./expansion.js";
import { WikiHabits } from "./habits.js";
import { viewedText } from "./inclusion.js";
import { type CallingPage, MagicWords } from "./magic-words.js";
import type { TemplateStore } from "./store.js";
import { parseTree } from "./tree.js";
import { UNKNOWABLE } from "./unknowable.js";

/** Each call has its own limit, so that a runaway costs only its sentence. This one bounds a page's time. */
const MAX_PAGE_WORK = 10 * MAX_WORK;

/** The wikitext that a call stands for; none where only MediaWiki could tell. */
export type CallExpander = (call: string) => string | undefined;

/** Expands templates and parser functions from a wiki's own definitions. */
export class Preprocessor {
  private readonly wikiContext: Pick<CallContext, "definitions" | "magicWords" | "habits">;

  constructor(store: TemplateStore, wiki: WikiDialect, site: Site | undefined) {
    this.wikiContext = {
      definitions: new Definitions(store, wiki),
      magicWords: new MagicWords(wiki.language),
      habits: new WikiHabits(wiki.language, site),
    };
  }

  forPage(page: CallingPage, treatmentOf: CallContext["treatmentOf"]): CallExpander {
    const context = { ...this.wikiContext, page, treatmentOf };
    let work = 0;
    return (call) => {
      if (work > MAX_PAGE_WORK) return undefined;
      const expansion = new Expansion(context);
      try {
        return expansion.wikitextOf(parseTree(viewedText(call)));
      } catch (error) {
        if (error === UNKNOWABLE) return undefined;
        throw error;
      } finally {
        work += expansion.work;
      }
    };
  }
}
