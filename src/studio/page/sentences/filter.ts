import { signal } from "@preact/signals";
import type { SentenceQuery, SentenceView } from "../../protocol.js";
import { isNarrow } from "../parts/panel.js";

export const SENTENCES_A_PAGE = 30;

/** Which sentences the list shows. */
export const sentenceFilter = signal<SentenceQuery>({ view: "kept", search: "", count: SENTENCES_A_PAGE });

export function changeFilter(changed: Partial<SentenceQuery>): void {
  sentenceFilter.value = { ...sentenceFilter.value, count: SENTENCES_A_PAGE, ...changed };
}

/** Goes to the top of the list, from wherever the user is, with no earlier search in the way. */
export function showSentences(view: SentenceView, rule?: string, search = ""): void {
  changeFilter({ view, rule, search });
  location.hash = "sentences";
  const list = isNarrow() ? document.querySelector("#sentence-list") : null;
  if (list) list.scrollIntoView();
  else scrollTo({ top: 0 });
}
