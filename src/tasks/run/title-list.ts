import { keyOf } from "../../core/base/hash.js";
import { hasKey, KeySet, type SharedKeys } from "../../core/base/key-set.js";
import { countedEntries } from "../../formats/lists/list.js";
import { soleCell } from "../../formats/tables/table.js";
import { linkTarget, pageOfAddress } from "../../formats/lists/titles.js";
import type { Article } from "../../core/types.js";
import { titleKey } from "./identity.js";

const TITLES_NAMED = 10;

/** No title has a `#`. */
const idKey = (id: string) => keyOf(`#${id}`);

/** A title counts as written and as a spreadsheet's cell, since real titles have quotes too. */
function keysOfEntry(entry: string): number[] {
  const cell = /^"|[,;]$/.test(entry) ? soleCell(entry) : entry;
  const page = pageOfAddress(cell);
  if (page?.id) return [idKey(page.id)];
  return page?.title ? [titleKey(page.title)] : [titleKey(entry), titleKey(linkTarget(cell))];
}

/** The keys under which a list has this article. */
export function listedKeys(titles: SharedKeys, { title = "", id }: Article): number[] {
  return [titleKey(title), idKey(id ?? "")].filter((key) => hasKey(titles, key));
}

/** The titles that a run is to read, and which of them it has met. */
export class TitleList {
  readonly keys: SharedKeys;
  private readonly met = new KeySet();

  constructor(
    private readonly entries: string[],
    private readonly name: string,
  ) {
    this.keys = KeySet.of(entries.flatMap(keysOfEntry)).table;
  }

  get summary(): string {
    return `Titles: ${countedEntries(this.entries.length, "title")} of ${this.name}`;
  }

  noteMet(keys: number[]): void {
    for (const key of keys) this.met.add(key);
  }

  /** For a run that has read all of its inputs. */
  describeUnmet(): string | undefined {
    const unmet = this.entries.filter((entry) => !keysOfEntry(entry).some((key) => this.met.has(key)));
    if (unmet.length === 0) return undefined;
    const named = unmet.slice(0, TITLES_NAMED).map((title) => `"${title.slice(0, 100)}"`);
    const more = unmet.length > TITLES_NAMED ? " and others" : "";
    return (
      `${this.name}: ${countedEntries(unmet.length, "title")} matched no article: ${named.join(", ")}${more}. ` +
      "Check the spelling and the capitals; a redirect matches nothing."
    );
  }
}
