import { decodeUtf8, indexOfBytes } from "../../base/bytes.js";
import { keyOf } from "../../base/hash.js";
import { normalTitle } from "../../languages/wikis.js";

const NEWLINE = 0x0a;

/** A wiki's templates. It lies in shared memory, so sending it to a thread copies nothing. */
export interface TemplateStore {
  /** The file that it was read from, for messages. */
  path: string;
  /** The wiki's name, where the file gives it. */
  wiki?: string;
  /** Differs when the templates do. */
  digest: string;
  /** What stands before the colon in their titles. */
  prefixes: string[];
  /** A line for each template: its `TemplatePage` as JSON. */
  lines: Uint8Array;
  /** The `templatePageKey` of each, ascending, and where its line starts. */
  keys: Float64Array;
  starts: Float64Array;
}

/** The title has the namespace's prefix, and the text is what other pages get. */
export type TemplatePage = [title: string, text: string];

export const templatePageKey = (prefix: string, name: string) => keyOf(`${prefix}:${normalTitle(name)}`);

export function storedText({ lines, keys, starts }: TemplateStore, key: number): string | undefined {
  let low = 0;
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (keys[middle]! < key) low = middle + 1;
    else high = middle;
  }
  if (keys[low] !== key) return undefined;
  const start = starts[low]!;
  return (JSON.parse(decodeUtf8(lines, start, indexOfBytes(lines, NEWLINE, start))) as TemplatePage)[1];
}
