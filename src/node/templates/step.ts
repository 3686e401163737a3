import { decodeUtf8 } from "../../core/base/bytes.js";
import { wikiName } from "../../core/languages/wikis.js";
import { includedText } from "../../core/markup/preprocessor/inclusion.js";
import type { TemplatePage } from "../../core/markup/preprocessor/store.js";
import type { Step } from "../../tasks/run/task.js";

export interface TemplateBatch {
  /** A line for each template, as in the file. */
  lines: string;
  count: number;
  wikis: Set<string>;
}

/** The per-page step of collecting templates. */
export function createStep(): Step<TemplateBatch> {
  return () => {
    const batch: TemplateBatch = { lines: "", count: 0, wikis: new Set() };
    return {
      add({ title, text, markup, site }) {
        if (markup !== "wikitext" || !title?.includes(":")) return;
        const page: TemplatePage = [title, includedText(typeof text === "string" ? text : decodeUtf8(text))];
        batch.lines += `${JSON.stringify(page)}\n`;
        batch.count++;
        const wiki = wikiName(site?.wiki);
        if (wiki) batch.wikis.add(wiki);
      },
      finish: () => batch,
    };
  };
}
