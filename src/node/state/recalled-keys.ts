import { UsedKeys } from "../../tasks/extract/picker.js";

/** Used keys that are filled from ledgers and key logs. Those hold each sentence's loose key too. */
export class RecalledKeys extends UsedKeys {
  /** How many sentences have been read in. */
  recalledSentences = 0;

  /** Without `distinct`, loose keys would only take room. */
  constructor(private readonly distinct: boolean) {
    super();
  }

  override addEntries(entries: Float64Array): void {
    const wanted = new Float64Array(entries.length);
    let count = 0;
    for (let at = 0; at < entries.length; at++) {
      const entry = entries[at]!;
      const isLoose = !Number.isInteger(entry);
      if (entry > 0 && !isLoose) this.recalledSentences++;
      if (this.distinct || !isLoose) wanted[count++] = entry;
    }
    super.addEntries(wanted.subarray(0, count));
  }
}
