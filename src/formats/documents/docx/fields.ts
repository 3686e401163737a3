// A field has a code, and after it perhaps the result that was last shown. Fields nest, and span paragraphs.
import { NOTE_MARK, type Run, textOfRuns } from "../../runs.js";
import { tooDeep } from "../../xml.js";
import { CONTENTS, FIELD, isFieldResult } from "../office/body.js";

/** Entries for an index, and settings. */
const SHOWS_NOTHING = /^\s*(?:XE|TC|TA|RD|PRIVATE|SET|ASK|ADVANCE|ADDIN (?:EN\.CITE\.DATA|EN\.REFLIST))\b/i;
const LIST = /^\s*(?:TOC|TOA|INDEX|BIBLIOGRAPHY|ADDIN (?:ZOTERO_BIBL|EN\.REFLIST|Mendeley Bibliography))\b/i;
/** These draw what they show from their code, whatever result a program has stored. */
const DRAWN = /^\s*(?:EQ|SYMBOL|MACROBUTTON|GOTOBUTTON|FORMCHECKBOX)\b/i;
const MAX_NESTING = 20;

interface Field {
  code: string;
  isInResult: boolean;
  /** Those of its code, and then those of its result. */
  runs: Run[];
}

export class Fields {
  private readonly open: Field[] = [];

  constructor(private readonly links: string[]) {}

  begin(code = ""): void {
    if (this.open.push({ code, isInResult: false, runs: [] }) > MAX_NESTING) throw tooDeep(MAX_NESTING);
  }

  addCode(code: string): void {
    const field = this.open.at(-1);
    if (field) field.code += code;
  }

  /** Notes a run, whose look changes when more is known of its field. Text within a code stays a hole till then. */
  add(run: Run): void {
    for (const field of this.open) {
      field.runs.push(run);
      if (!field.isInResult) run.look = FIELD;
    }
  }

  separate(): void {
    const field = this.open.at(-1);
    if (!field || field.isInResult) return;
    for (const run of field.runs.splice(0)) Object.assign(run, { text: "", look: undefined });
    field.isInResult = true;
  }

  /** Whether the field leaves a hole, as it shows something that the file does not hold. */
  end(): boolean {
    this.separate();
    const { code, runs } = this.open.pop() ?? {};
    if (code === undefined || !runs) return false;
    const link = /^\s*HYPERLINK\s+"([^"]*)"(?:\s*\\l\s*"([^"]*)")?/i.exec(code);
    if (link) this.links.push(link[2] ? `${link[1]}#${link[2]}` : link[1]!);
    const result = textOfRuns(runs);
    if (result.trim() === "" && !LIST.test(code))
      return !SHOWS_NOTHING.test(code) && !(link && runs.length > 0);
    const isWords = link || (isFieldResult(result) && !DRAWN.test(code));
    const look = LIST.test(code)
      ? CONTENTS
      : !isWords
        ? FIELD
        : /^\s*NOTEREF\b.*\\f/i.test(code)
          ? NOTE_MARK
          : undefined;
    if (look) for (const run of runs) run.look = look;
    return false;
  }
}
