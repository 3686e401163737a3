import type { Rules } from "../../core/rules/rules.js";
import { once } from "node:events";
import { PassThrough } from "node:stream";
import { deferred } from "../../formats/bytes/streams.js";
import type { Candidates } from "../../tasks/extract/candidates.js";
import { HOLE_MARKS } from "../../core/holes.js";
import { writeFileAtomic } from "../output/atomic-file.js";
import { separatorOfName, sheetRows, sheetText } from "../../formats/output/sheet.js";
import { oneLine } from "../../formats/output/tsv.js";
import { reasonFor } from "../../core/rules/reasons.js";

const HEADINGS = ["Sentence", "Reason", "Rule", "Cause", "File"];

/** Why a sentence that passed the rules is not in the output. */
const NOT_TAKEN: Record<string, string> = {
  duplicate: "Is a repeat, or is excluded",
  formula: "Would be run as a formula by a spreadsheet",
};

function rowsOf({ dropped = [], origin }: Candidates, rules?: Rules): string[][] {
  return dropped.map(({ text, rule, match = "" }) =>
    [
      text,
      NOT_TAKEN[rule] ?? reasonFor(rule, rules).title,
      rule,
      match === text ? "" : match,
      origin?.file ?? "",
    ].map((cell) => oneLine(cell).replace(HOLE_MARKS, "[…]")),
  );
}

/** A table of the sentences that a run dropped, and why. It appears when the run is complete. */
export class RejectedList {
  private readonly rows = new PassThrough();
  private readonly separator: string;
  private readonly written: Promise<void>;

  constructor(
    path: string,
    private readonly rules?: Rules,
  ) {
    this.separator = separatorOfName(path) ?? "\t";
    this.rows.write(sheetText([HEADINGS], this.separator));
    this.written = deferred(writeFileAtomic(path, this.rows));
  }

  async add(candidates: Candidates[]): Promise<void> {
    const hasRoom = this.rows.write(
      sheetRows(
        candidates.flatMap((one) => rowsOf(one, this.rules)),
        this.separator,
      ),
    );
    if (!hasRoom) await Promise.race([once(this.rows, "drain"), this.written]);
  }

  finish(): Promise<void> {
    this.rows.end();
    return this.written;
  }

  /** Leaves no file, unless it is finished. */
  async close(): Promise<void> {
    this.rows.destroy();
    await this.written.catch(() => undefined);
  }
}
