import { HOLE, HOLE_MARKS } from "../../../holes.js";
import { endsSentence } from "../../../languages/sentence-end.js";
import { GAP, TIGHT_NOTE } from "../../gaps.js";
import { continuesSentence, startsWithCapital, takesNoSpace } from "../../sentence-edges.js";
import { BLOCK, CALL, MAYBE_BLOCK } from "../output.js";
import { type Shown, visibleText } from "./shown.js";

/** What the next call of the page shows. It is asked once for each, but works only if `isNeeded`. */
export type NextCall = (isNeeded: boolean) => Shown | undefined;

const BLOCKS = new RegExp(`(${CALL}?${BLOCK}..)`);
const CALLS = new RegExp(`${CALL}(${MAYBE_BLOCK}?..)`);
const CALL_SIGNS = new RegExp(`[${CALL}${MAYBE_BLOCK}]`, "g");
const LETTER = /[\p{L}\p{N}]/u;
const CONTEXT = 16;

const isWhole = ({ text }: Shown) => endsSentence(text) && !continuesSentence(text);

/** Whether the text can stand here and leave the sentences around it as they are. */
function fitsBetween(before: string, shown: Shown, after: string): boolean {
  const { text, paragraphs, isBlank, ownWords, hasGiven } = shown;
  const startsSentence = before.trim() === "" || endsSentence(before);
  const rest = after.trimStart();
  // A word that comes out empty is a missing word, so nothing at all fits only between sentences.
  if (!text && isBlank && paragraphs.length === 0)
    return startsSentence && (rest === "" || startsWithCapital(rest) || /\S$/.test(before));
  if (!text) return true;
  if (paragraphs.length > 1) return false;
  if (!startsSentence) return true;
  const isSpaced =
    !/\S$/.test(before) || /^\s/.test(visibleText(paragraphs[0]!)) || takesNoSpace(before.at(-1)!);
  if (!isSpaced || continuesSentence(text)) return false;
  if (continuesSentence(rest) || isWhole(shown)) return true;
  // What follows may be a sentence by itself, and this a label before it.
  return (
    rest !== "" && !rest.startsWith(HOLE) && !startsWithCapital(rest) && (hasGiven || ownWords.size === 0)
  );
}

/** Whole sentences become paragraphs of their own, between the edges that the hole had. */
function asBlock(hole: string, shown: Shown | undefined): string {
  if (!shown?.text || !isWhole(shown)) return hole;
  const edge = BLOCK + hole.slice(-2);
  return edge + shown.paragraphs.join(edge) + edge;
}

const inline = ({ paragraphs, text }: Shown) =>
  text ? paragraphs[0]! : (paragraphs[0] ?? "") + GAP + TIGHT_NOTE;

/** `pieces` has text at its even places, and the holes of calls at its odd ones. */
function placeInProse(pieces: string[], nextCall: NextCall): string {
  const seen = pieces.map((piece) => visibleText(piece).replace(CALL_SIGNS, ""));
  const ownText = seen.join("").replace(HOLE_MARKS, "").trim();
  const isProse = LETTER.test(ownText) || endsSentence(ownText);
  let before = "";
  const placed = pieces.map((piece, index) => {
    let result = piece;
    if (index % 2 && !ownText) result = asBlock(piece, nextCall(true));
    else if (index % 2) {
      const shown = nextCall(isProse);
      const after = seen[index + 1]!.slice(0, CONTEXT) + (seen[index + 2] ?? "");
      if (shown && fitsBetween(before, shown, after)) result = inline(shown);
    }
    before = (before + visibleText(result)).slice(-CONTEXT);
    return result;
  });
  return placed.join("");
}

/** Headings and list items need not be sentences. */
function placeInPhrase(line: string, nextCall: NextCall, isNeeded: boolean): string {
  return line.replace(new RegExp(`${CALL}([${MAYBE_BLOCK}${BLOCK}]?..)`, "g"), (_, hole: string) => {
    const shown = nextCall(isNeeded);
    return shown && shown.paragraphs.length <= 1 && !shown.isBlank ? inline(shown) : hole;
  });
}

/** Fills the holes of a line's calls with what they show, wherever that is sure to be right. */
export function placeExpansions(line: string, nextCall: NextCall, needsItems: boolean): string {
  if (!line.includes(CALL)) return line;
  const start = visibleText(line).trimStart();
  if (/^[*#:;=|!]/.test(start)) return placeInPhrase(line, nextCall, needsItems || start.startsWith("="));
  const placed = line.split(BLOCKS).map((run, index) => {
    if (index % 2 === 0) return placeInProse(run.split(CALLS), nextCall);
    return run.startsWith(CALL) ? asBlock(run.slice(1), nextCall(true)) : run;
  });
  return placed.join("");
}
