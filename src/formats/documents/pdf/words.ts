// A PDF has no words, only glyphs in places. Gaps and sizes here are in ems: multiples of the font's size.
import type { Drawing, Glyph } from "./drawing.js";
import type { TextTrust } from "./trust.js";
import { type Box, holds } from "./geometry.js";

/** Glyphs that follow each other without a gap. */
export interface PrintedWord extends Omit<Glyph, "unseen"> {
  /** Its place in the order of drawing, which is most often that of reading. */
  order: number;
  /** A space is drawn before it. Some typesetters only leave a gap. */
  followsSpace: boolean;
}

/** Gives the mark of a hole with this cause. */
export type MarkHole = (cause: string) => string;

/** Kerning stays below this. */
export const WIDEST_KERN = 0.11;

/** TeX sets an accent as a glyph of its own, over or under its letter. */
const ACCENTS = new Map(
  [..."`´ˆ˜¯˘˙¨˚˝ˇ¸˛^~"].map((accent, at) => [
    accent,
    "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328\u0302\u0303"[at]!,
  ]),
);
const LOWERED_ACCENTS = new Map([
  [".", "\u0323"],
  ["¯", "\u0331"],
]);
export const MATH_FONT =
  /^(?:CM(?:MI|SY|EX|BSY)|MS[AB]M|EU[FSER]|rsfs|stmary|wasy|LINE|LCIRCLE|r?[tp]x(?:mi|sy|ex)|MT[-_ ]?Extra|Symbol$)|Math/i;
const PICTURE_FONT = /dings|dingbat|emoji|awesome|icons/i;
/** Typesetters take these from a font of symbols in plain text too. */
const PLAIN_SIGN = /^[•·◦▪‣–—*∗†‡]$/;
/** Word's bullets, from the fonts Symbol and Wingdings. */
const PRIVATE_BULLET = /^[\uF0A7\uF0B7\uF0D8\uF0FC]$/;

const middleOf = ({ left, right }: Glyph | PrintedWord) => (left + right) / 2;
const isLetter = (glyph?: Glyph): glyph is Glyph => glyph !== undefined && /^\p{L}\p{M}*$/u.test(glyph.text);

function standsOver(accent: Glyph, letter: Glyph): boolean {
  const middle = middleOf(accent);
  return (
    middle > letter.left &&
    middle < letter.right &&
    Math.abs(accent.baseline - letter.baseline) < letter.size / 2
  );
}

/** Makes each accent part of its letter, and empties the accent's own glyph. */
function attachAccents(glyphs: Glyph[]): void {
  glyphs.forEach((glyph, at) => {
    if (glyph.text !== "." && !ACCENTS.has(glyph.text)) return;
    const letter = [glyphs[at + 1], glyphs[at - 1]].filter(isLetter).find((near) => standsOver(glyph, near));
    if (!letter) return;
    const isLowered = glyph.baseline - letter.baseline > letter.size / 10;
    const accent = (isLowered ? LOWERED_ACCENTS : ACCENTS).get(glyph.text);
    if (!accent) return;
    letter.text = (letter.text.replace("ı", "i").replace("ȷ", "j") + accent).normalize();
    glyph.text = "";
  });
}

type Shape = Drawing["shapes"][number];

function strikesOut({ left, top, right, bottom }: Box, word: PrintedWord): boolean {
  const height = (word.baseline - (top + bottom) / 2) / word.size;
  const shared = Math.min(right, word.right) - Math.max(left, word.left);
  return height > 0.15 && height < 0.45 && bottom - top < 0.2 * word.size && shared > word.size / 5;
}

/** Only a shape of a few lines counts: of a larger one, the box says too little of what it fills. */
function covers(shape: Shape, word: PrintedWord, firstGlyph: number): boolean {
  const lines = (shape.bottom - shape.top) / word.size;
  const isOver = shape.isFilled && shape.glyphsBefore > firstGlyph;
  return isOver && lines > 0.5 && lines < 6 && holds(shape, middleOf(word), word.baseline - word.size / 4);
}

/** The shapes at the height of a word's line. A chart may have thousands elsewhere. */
function shapesByLine(shapes: Shape[]): (word: PrintedWord) => Shape[] {
  const lines = new Map<number, Shape[]>();
  return ({ baseline, size }) => {
    const key = Math.round(baseline);
    if (!lines.has(key))
      lines.set(
        key,
        shapes.filter(({ top, bottom }) => top < key + 1 && bottom > key - 2 * size),
      );
    return lines.get(key)!;
  };
}

/** Kerning may tuck half of a comma under a letter. */
function overprints(glyph: Glyph, before: Glyph): boolean {
  const edge = before.right + glyph.size / 100;
  return middleOf(glyph) <= edge && (glyph.right <= edge || !/\p{P}/u.test(before.text + glyph.text));
}

function continues(word: PrintedWord, glyph: Glyph): boolean {
  const gap = (glyph.left - word.right) / word.size;
  const isLevel = Math.abs(glyph.baseline - word.baseline) < word.size / 8;
  return gap < WIDEST_KERN && gap > -1 && isLevel && Math.abs(glyph.size - word.size) < word.size / 4;
}

/** The words of a page, with a hole for whatever may not be what a reader sees. `struck` is what a reviewer struck out. */
export function wordsOf(
  { glyphs, shapes }: Drawing,
  struck: Box[],
  trust: TextTrust,
  mark: MarkHole,
): PrintedWord[] {
  attachAccents(glyphs);
  const words: PrintedWord[] = [];
  const firstGlyphs: number[] = [];
  let word: PrintedWord | undefined;
  let last: Glyph | undefined;
  let followsSpace = false;

  function shownBy(glyph: Glyph): string {
    const { text, font, unseen } = glyph;
    if (!unseen) {
      if (PRIVATE_BULLET.test(text)) return "•";
      if (PLAIN_SIGN.test(text)) return text;
      if (MATH_FONT.test(font)) return mark("formula");
      if (PICTURE_FONT.test(font)) return mark("symbol");
    }
    return trust.read(glyph) ?? mark(unseen ? "hidden text" : "unreadable character");
  }

  for (const [at, glyph] of glyphs.entries()) {
    if (glyph.text === "") continue;
    if (glyph.text.trim() === "") {
      word = undefined;
      followsSpace = true;
      continue;
    }
    let text = shownBy(glyph);
    if (glyph.unseen === "sideways") continue;
    if (/^\p{M}/u.test(text)) {
      if (word && Math.abs(glyph.left - word.right) < 1.5 * word.size) {
        word.text += text;
        continue;
      }
      text = mark("stray accent");
    }
    if (word && last && continues(word, glyph)) {
      // Bold is imitated by drawing a glyph twice.
      if (glyph.text === last.text && Math.abs(glyph.left - last.left) < word.size / 12) continue;
      // The font may name a part of a letter wrongly, and the overlay may make another letter of the two.
      if (overprints(glyph, last)) text = mark("overprinted letter");
      if (!word.text.endsWith(text) || text === glyph.text) word.text += text;
      word.right = Math.max(word.right, glyph.right);
    } else {
      const { left, right, baseline, size, font } = glyph;
      words.push((word = { text, left, right, baseline, size, font, order: words.length, followsSpace }));
      firstGlyphs.push(at);
    }
    last = glyph;
    followsSpace = false;
  }

  const shapesAt = shapesByLine(shapes);
  for (const each of words) {
    trust.noteWord(each);
    const near = shapesAt(each);
    const isStruck =
      near.some((shape) => strikesOut(shape, each)) ||
      struck.some((box) => holds(box, middleOf(each), each.baseline - each.size / 4));
    // Its full stop stays, so that the next sentence is not lost with it.
    if (isStruck) each.text = mark("struck out") + each.text.replace(/[\p{L}\p{M}\p{N}]+/gu, "");
    else if (near.some((shape) => covers(shape, each, firstGlyphs[each.order]!)))
      each.text = mark("hidden text");
  }
  return words;
}
