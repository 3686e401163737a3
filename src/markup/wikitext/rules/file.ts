import { FLOATING_IMAGE_OPTIONS } from "../../data/namespaces.js";
import { listed } from "../../names.js";
import type { Scanner } from "../scanner.js";

const MEDIA_EXTENSION =
  /\.(?:jpe?g|png|gif|svg|tiff?|webp|xcf|bmp|pdf|djvu|og[gav]|opus|webm|mp[34g]|mpeg|wav|flac|midi?|stl) *$/i;

const floatingOptions = Buffer.from(listed(FLOATING_IMAGE_OPTIONS).join("|")).toString("latin1");
/** A frame, a side, or a width of 100 pixels or more. */
const STANDS_APART = new RegExp(String.raw`\| *(?:(?:${floatingOptions}) *[|\]=]|\d{3,4}(?:x\d+)? ?px)`, "i");

export function isMediaFile(target: string): boolean {
  return MEDIA_EXTENSION.test(target.slice(-12));
}

/** A picture beside the text leaves no trace. One within a line may stand for a word. */
export function showFile(scanner: Scanner, options: string): void {
  if (STANDS_APART.test(options)) scanner.out.gap();
  else scanner.holeOrBlock("inline image");
}
