import { BoundaryJudge, NO_BOUNDARY } from "./boundary.js";
import { DoubtJudge } from "./doubts.js";
import { OrdinaryWords } from "./ordinary-words.js";
import type { Profile } from "./profile.js";

/** Decides what each terminator does: nothing, a sure cut, or a doubtful one. */
export class TerminatorReader {
  private readonly boundaries: BoundaryJudge;
  private readonly doubter: DoubtJudge;
  private readonly ordinary: OrdinaryWords;

  constructor(
    private readonly profile: Profile,
    isRejected: (word: string) => boolean,
  ) {
    this.boundaries = new BoundaryJudge(profile);
    this.doubter = new DoubtJudge(profile, isRejected);
    this.ordinary = new OrdinaryWords(profile);
  }

  /** Where the sentence that starts at `from` ends, if the terminator at `mark` ends it. */
  cutAfter(text: string, units: Uint16Array, mark: number, from: number, doubtful?: Set<number>): number {
    // That pattern may look beyond the word.
    const word = this.profile.innerMarks ? 0 : this.ordinary.keyAt(text, units, mark);
    if (word && this.ordinary.has(word)) return mark + 1;
    const end = this.boundaries.endAfter(text, mark, from);
    if (end === NO_BOUNDARY) return end;
    if (word && this.doubter.followsOrdinaryWord(text, mark, from)) this.ordinary.add(word);
    else if (doubtful && this.doubter.doubts(text, mark, end, from)) doubtful.add(end);
    return end;
  }
}
