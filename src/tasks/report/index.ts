import { CAP, type GivenSentences } from "../cap.js";
import type { Candidates } from "../extract/candidates.js";
import type { Observer } from "../extract/session.js";
import { count, type Stats } from "../extract/stats.js";
import { keyOf } from "../../core/base/hash.js";
import { OFFENCE_KINDS, type OffenceKind } from "../../core/rules/checks/check.js";
import { markedExcerpt } from "../../core/rules/marking.js";
import type { Rules } from "../../core/rules/rules.js";
import { keepLowest } from "../../core/base/reservoir.js";
import {
  creditOf,
  emptyFindings,
  emptyLengths,
  type ReportExample,
  EXAMPLES_KEPT,
  measure,
  type Notes,
} from "./findings.js";
import { page, type ReportedRun } from "./page.js";
import { type SavedTally, Tally } from "./tally.js";

const OUTPUT_KEPT = 60;
const VERSION = 1;

interface Saved extends Pick<ReportedRun, "findings" | "output"> {
  version: number;
  offences: Record<OffenceKind, SavedTally>;
}

const byKind = <T>(make: (kind: OffenceKind) => T) =>
  Object.fromEntries(OFFENCE_KINDS.map((kind) => [kind, make(kind)])) as Record<OffenceKind, T>;

/** Follows an extraction as its `observer`, and then describes it on one self-contained page. */
export class Report implements Observer<Notes> {
  readonly step = "report";
  private readonly rules: Rules;
  private readonly seed: number;
  private readonly given?: GivenSentences;
  private findings = emptyFindings();
  private output = { sample: [] as ReportExample[], lengths: emptyLengths() };
  private offences = byKind(() => new Tally());

  /** `given` hears of the output and of the page's examples, for what else is published beside them. */
  constructor({ rules, seed = 0, given }: { rules: Rules; seed?: number; given?: GivenSentences }) {
    this.given = given;
    this.rules = rules;
    this.seed = seed;
  }

  /** `isUsed` tells the keys of the articles that have given sentences, in this run or by its ledger. */
  add(notes: Notes, taken: Candidates[], isUsed: (key: number) => boolean = () => false): void {
    const { findings } = this;
    findings.articles += notes.articles;
    for (const unit of ["words", "characters"] as const) {
      notes.lengths[unit].forEach((amount, step) => (findings.lengths[unit][step]! += amount));
    }
    // An article may be met twice, with other sentences, or have given its share to an earlier run.
    const gave = new Map(taken.flatMap(({ keys, sentences }) => keys.map((key) => [key, sentences.length])));
    for (const table of ["rejected", "sole"] as const) {
      for (const [rule, examples] of Object.entries(notes[table])) {
        for (const example of examples) {
          if (example.keys.some(isUsed) && !example.keys.some((key) => gave.has(key))) example.room = 0;
          keepLowest((findings[table][rule] ??= []), EXAMPLES_KEPT, example);
        }
      }
      for (const example of Object.values(findings[table]).flat())
        for (const key of example.keys)
          example.room = Math.min(example.room ?? 0, CAP - (gave.get(key) ?? 0));
    }
    for (const [rule, amount] of Object.entries(notes.soleCounts)) count(findings.soleCounts, rule, amount);
    for (const kind of OFFENCE_KINDS) for (const text of notes.offences[kind]) this.offences[kind].add(text);
    for (const offer of taken) this.addOutput(offer);
  }

  save(): Saved {
    const { findings, output } = this;
    return { version: VERSION, findings, output, offences: byKind((kind) => this.offences[kind].save()) };
  }

  /** A run that began without a report saved none. The page then says which part it covers. */
  restore(saved: unknown): void {
    const state = saved as Saved | undefined;
    if (state?.version !== VERSION) return;
    this.findings = state.findings;
    this.output = state.output;
    this.offences = byKind((kind) => new Tally(state.offences[kind]));
  }

  html(stats: Stats): string {
    const { rules, seed, findings, output, offences, given } = this;
    return page({ rules, seed, stats, findings, output, offences, given });
  }

  private addOutput(offer: Candidates): void {
    const salt = keyOf("output", this.seed);
    const credit = creditOf(offer);
    for (const sentence of offer.sentences) {
      measure(this.output.lengths, sentence);
      this.given?.give(credit.keys, sentence, Infinity);
      const example = { rank: keyOf(sentence, salt), ...credit, parts: markedExcerpt({ text: sentence }) };
      keepLowest(this.output.sample, OUTPUT_KEPT, example);
    }
  }
}
