import { HOLE, holeMark } from "../holes.js";
import { endsSentence } from "../languages/sentence-end.js";
import type { Block, Document } from "../types.js";
import type { CitedSourceMarker } from "./cited-sources.js";
import { continuesSentence, startsWithCapital } from "./sentence-edges.js";
import { tidy } from "./tidy.js";

const ONLY_HOLES = /^\uFFFC[\uFFFC\uE000-\uF8FF\s.,;]*$/;

/** How the text before a block construct ended. */
type LeadIn = "finished" | "colon" | "unfinished";

/** Collects a page's blocks, and marks the sentences that a list, table or other block cuts in two. */
export class DocumentBuilder {
  readonly blocks: Block[] = [];
  excluded = false;
  private readonly marks = new Map<string, string>();
  private readonly strayMark = () => this.mark("stray markup");
  private readonly citedMark = () => this.mark("footnote as a word");
  /** The rank of the heading that opened the apparatus, while in it. */
  private apparatusLevel: number | undefined;
  /** The paragraph just added, while nothing has followed it. */
  private lastParagraph: Block | undefined;
  private interruption: { mark: string; leadIn: LeadIn } | undefined;

  constructor(
    private readonly isApparatus: (heading: string) => boolean,
    private readonly markCitedSources: CitedSourceMarker,
  ) {}

  mark(cause: string): string {
    let mark = this.marks.get(cause);
    if (!mark) this.marks.set(cause, (mark = holeMark(this.marks.size)));
    return mark;
  }

  heading(raw: string, level: number): void {
    const text = tidy(raw, this.strayMark);
    if (level <= (this.apparatusLevel ?? Infinity)) {
      this.apparatusLevel = this.isApparatus(text) ? level : undefined;
    }
    this.lastParagraph = this.interruption = undefined;
    if (text) this.add({ kind: "heading", text, level });
  }

  item(raw: string, level: number): void {
    const text = tidy(raw, this.strayMark);
    this.interrupt(text.startsWith(HOLE) ? text.slice(0, 2) : this.mark("list"), text);
    if (text) this.add({ kind: "item", text, level });
  }

  paragraph(raw: string): void {
    let text = tidy(this.markCitedSources(raw, this.citedMark), this.strayMark);
    if (!text) return;
    if (ONLY_HOLES.test(text)) return this.interrupt(text.slice(0, 2), text);
    if (this.lastParagraph && !endsSentence(this.lastParagraph.text)) {
      if (text.startsWith(HOLE)) this.interrupt(text.slice(0, 2));
      else if (continuesSentence(text)) this.interrupt(this.mark("paragraph break"));
    }
    if (this.interruption && !text.startsWith(HOLE) && resumes(text, this.interruption.leadIn))
      text = this.interruption.mark + text;
    this.interruption = undefined;
    this.add((this.lastParagraph = { kind: "paragraph", text }));
  }

  /** Notes a block that is no paragraph. What it `shows`, if known, may finish the sentence that leads to it. */
  interrupt(mark: string, shows = ""): void {
    if (this.lastParagraph) {
      const { text } = this.lastParagraph;
      const leadIn = endsSentence(text) ? "finished" : /[:：]$/.test(text.slice(-1)) ? "colon" : "unfinished";
      if (leadIn !== "finished" && text.at(-2) !== HOLE) this.lastParagraph.text += mark;
      this.interruption = { mark, leadIn };
      this.lastParagraph = undefined;
    }
    this.interruption ??= { mark, leadIn: "finished" };
    if (this.interruption.leadIn !== "finished" && endsSentence(shows)) this.interruption.leadIn = "finished";
  }

  /** Whether a further list item could change no paragraph. */
  get isSettled(): boolean {
    return !this.lastParagraph && this.interruption?.leadIn === "finished";
  }

  finish(): Document {
    if (this.excluded) return { blocks: [], holes: [], excluded: true };
    return { blocks: this.blocks, holes: [...this.marks.keys()] };
  }

  private add(block: Block): void {
    if (this.apparatusLevel !== undefined) block.apparatus = true;
    this.blocks.push(block);
  }
}

function resumes(text: string, leadIn: LeadIn): boolean {
  return (
    leadIn === "unfinished" || continuesSentence(text) || (leadIn === "colon" && !startsWithCapital(text))
  );
}
