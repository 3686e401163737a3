import { Kernel } from "../../core/kernels/kernel.js";

const LONGEST_REFERENCE = "&#x0010FFFF;".length;
const NAMED: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** Only XML's own five entities and numbers: one from a DOCTYPE is never expanded. */
function referenced(name: string): string | undefined {
  if (!/^#(\d+|x[\da-f]+)$/i.test(name)) return Object.hasOwn(NAMED, name) ? NAMED[name] : undefined;
  const code = Number(`0${name.slice(1)}`);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

export function unescapeText(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(#?\w+);/g, (whole, name: string) => referenced(name) ?? whole);
}

interface Functions {
  unescape(at: number, limit: number, to: number): number;
  written(): number;
}

let kernel: Kernel<Functions> | undefined;

/** Unescapes element content in place and makes its line ends `\n`. Most of a dump's bytes pass through here. */
export function unescapeBytes(bytes: Buffer): Buffer {
  kernel ??= new Kernel("xml");
  const limit = kernel.free + bytes.length;
  const output = kernel.load(bytes);
  kernel.reserve(output + bytes.length);
  const { bytes: memory, exports } = kernel;
  let at = exports.unescape(kernel.free, limit, output);
  while (at < limit) {
    const name = /^&(#?\w+);/.exec(memory.toString("latin1", at, at + LONGEST_REFERENCE))?.[1] ?? "";
    const character = referenced(name);
    const to = exports.written() + memory.write(character ?? "&", exports.written());
    at = exports.unescape(at + (character ? name.length + 2 : 1), limit, to);
  }
  return bytes.subarray(0, memory.copy(bytes, 0, output, exports.written()));
}
