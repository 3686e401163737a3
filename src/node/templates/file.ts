import { createHash } from "node:crypto";
import { TEMPLATE_FILE_START } from "../../formats/bytes/source.js";
import { UsageError } from "../../core/errors.js";
import { templatePageKey, type TemplateStore } from "../../core/markup/preprocessor/store.js";
import type { TemplateTally } from "./collect.js";

/** The first line is the `Opening`. A line for each template follows, and then the `Closing`. */
const VERSION = 1;
const NEWLINE = 0x0a;
const TITLE = /^\[("(?:[^"\\]|\\.)*")/;
/** MediaWiki allows 255 bytes, which JSON may double. */
const LONGEST_TITLE = 1024;
const LONGEST_OUTER_LINE = 256 * 1024;

/** An input that the file was made from. */
export interface NotedInput {
  name: string;
  size: number;
  /** A digest of some of its bytes. */
  sample?: string;
}

interface Opening {
  version: number;
  inputs?: NotedInput[];
}

interface Closing {
  wiki?: string;
  /** Of the templates' lines. */
  sha256: string;
}

/** The content of a template file. */
export async function* templateFileOf(
  lines: AsyncIterable<string>,
  tally: TemplateTally,
  inputs?: NotedInput[],
): AsyncGenerator<string> {
  const hash = createHash("sha256");
  yield `${TEMPLATE_FILE_START},${JSON.stringify({ version: VERSION, inputs } satisfies Opening).slice(1)}\n`;
  for await (const text of lines) {
    hash.update(text);
    yield text;
  }
  yield `${JSON.stringify({ wiki: tally.wiki, sha256: hash.digest("hex") } satisfies Closing)}\n`;
}

function parsedLine<Fields>(line: Buffer): Partial<Fields> {
  try {
    return (JSON.parse(line.toString("utf8", 0, LONGEST_OUTER_LINE)) as Partial<Fields> | null) ?? {};
  } catch {
    return {};
  }
}

function sharedNumbers(numbers: number[]): Float64Array {
  const shared = new Float64Array(new SharedArrayBuffer(numbers.length * Float64Array.BYTES_PER_ELEMENT));
  shared.set(numbers);
  return shared;
}

/** Of two pages with one title, the later counts. */
function indexOf(lines: Buffer): Pick<TemplateStore, "prefixes" | "keys" | "starts"> {
  const prefixes = new Set<string>();
  const starts = new Map<number, number>();
  for (let start = 0, end; (end = lines.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
    const quoted = TITLE.exec(lines.toString("utf8", start, Math.min(end, start + LONGEST_TITLE)))?.[1];
    if (quoted === undefined) continue;
    const [prefix = "", ...name] = (JSON.parse(quoted) as string).split(":");
    prefixes.add(prefix);
    starts.set(templatePageKey(prefix, name.join(":")), start);
  }
  const keys = sharedNumbers([...starts.keys()]).sort();
  return { prefixes: [...prefixes], keys, starts: sharedNumbers([...keys].map((key) => starts.get(key)!)) };
}

/** Checks and indexes a template file's content, which stays where it is. */
export function storeOfFile(path: string, content: Uint8Array): TemplateStore & { inputs?: NotedInput[] } {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const start = bytes.indexOf(NEWLINE) + 1;
  const end = bytes.lastIndexOf(NEWLINE, -2) + 1;
  const { version = VERSION, inputs } = parsedLine<Opening>(bytes.subarray(0, start));
  if (version !== VERSION) {
    throw new UsageError(`${path}: this template file is from a newer Sayable. Update, or name a new file.`);
  }
  const lines = bytes.subarray(start, end);
  const { wiki, sha256 } = parsedLine<Closing>(bytes.subarray(end));
  if (sha256 !== createHash("sha256").update(lines).digest("hex")) {
    throw new UsageError(
      `${path}: this template file is cut short, or was edited or saved with other line ends. ` +
        "Delete it, and the next run makes it again.",
    );
  }
  return {
    path,
    wiki,
    inputs: Array.isArray(inputs) ? inputs : undefined,
    digest: sha256,
    lines,
    ...indexOf(lines),
  };
}
