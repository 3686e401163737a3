import type { Rules } from "../../core/rules/rules.js";
import { once } from "node:events";
import { PassThrough } from "node:stream";
import { deferred } from "../../formats/bytes/streams.js";
import type { Candidates } from "../../tasks/extract/candidates.js";
import { UNUSED_TITLES } from "../../tasks/extract/stats.js";
import { HOLE_MARKS } from "../../core/holes.js";
import { writeFileAtomic } from "../output/atomic-file.js";
import { separatorOfName, sheetRows, sheetText } from "../../formats/output/sheet.js";
import { oneLine } from "../../formats/output/tsv.js";
import { reasonFor } from "../../core/rules/reasons.js";

const HEADINGS = ["Sentence", "Reason", "Rule", "Cause", "File"];

/** `formula` is also a rule, which always has a match. */
const titleOf = (rule: string, match: string, rules?: Rules) =>
  (match === "" && UNUSED_TITLES[rule]) || reasonFor(rule, rules).title;

function rowsOf({ dropped = [], origin }: Candidates, rules?: Rules): string[][] {
  return dropped.map(({ text, rule, match = "" }) =>
    [text, titleOf(rule, match, rules), rule, match === text ? "" : match, origin?.file ?? ""].map((cell) =>
      oneLine(cell).replace(HOLE_MARKS, "[…]"),
    ),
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
