import { once } from "node:events";
import { PassThrough } from "node:stream";
import { deferred } from "../../formats/bytes/streams.js";
import type { Candidates } from "../../tasks/extract/candidates.js";
import { HOLE_MARKS } from "../../core/holes.js";
import { writeFileAtomic } from "../output/atomic-file.js";
import { inertCell } from "../../formats/output/tsv.js";
import { reasonFor } from "../../core/rules/reasons.js";

const HEADINGS = ["Sentence", "Reason", "Rule", "Cause", "File"];

/** Why a sentence that passed the rules is not in the output. */
const NOT_TAKEN: Record<string, string> = {
  duplicate: "Is a repeat, or is excluded",
  formula: "Would be run as a formula by a spreadsheet",
};

const row = (cells: string[]) =>
  `${cells.map((cell) => inertCell(cell.replace(HOLE_MARKS, "[…]"))).join("\t")}\n`;

function rowsOf({ dropped = [], origin }: Candidates): string[] {
  return dropped.map(({ text, rule, match = "" }) =>
    row([
      text,
      NOT_TAKEN[rule] ?? reasonFor(rule).title,
      rule,
      match === text ? "" : match,
      origin?.file ?? "",
    ]),
  );
}

/** A table of the sentences that a run dropped, and why. It appears when the run is complete. */
export class RejectedList {
  private readonly rows = new PassThrough();
  private readonly written: Promise<void>;

  constructor(path: string) {
    this.rows.write(row(HEADINGS));
    this.written = deferred(writeFileAtomic(path, this.rows));
  }

  async add(candidates: Candidates[]): Promise<void> {
    const hasRoom = this.rows.write(candidates.flatMap(rowsOf).join(""));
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
