import type { Scanner } from "../scanner.js";

const MEDIA_EXTENSION =
  /\.(?:jpe?g|png|gif|svg|tiff?|webp|xcf|bmp|pdf|djvu|og[gav]|opus|webm|mp[34g]|mpeg|wav|flac|midi?|stl) *$/i;

/** A width of 100 pixels or more: perhaps a picture whose frame has a name that we do not know. */
const WIDE = /\| *\d{3,4}(?:x\d+)? ?px/i;

export function isMediaFile(target: string): boolean {
  return MEDIA_EXTENSION.test(target.slice(-12));
}

/** A picture beside the text leaves no trace. One within a line may stand for a word. */
export function showFile(scanner: Scanner, optionsStart: number, end: number): void {
  const options = scanner.source.chars.slice(optionsStart, end);
  const floats = scanner.wiki.floatingImage.test(options);
  if (floats || (WIDE.test(options) && scanner.isOutsideSentence(end))) scanner.out.gap();
  else scanner.holeOrBlock("inline image");
}
