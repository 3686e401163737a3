import type { DocumentBuilder } from "../document-builder.js";
import { GAP, TIGHT_NOTE } from "../gaps.js";
import { BLOCK, CALL, LINK_END, LINK_START, MAYBE_BLOCK, Output } from "./output.js";
import { carriageReturn, entity, reservedCharacter } from "./rules/characters.js";
import { externalLink, link } from "./rules/link.js";
import { comment, magicWord, table } from "./rules/no-prose.js";
import { tag } from "./rules/tag.js";
import { template } from "./rules/template.js";
import { variant } from "./rules/variant.js";
import { Grammar, type PageOptions, Scanner } from "./scanner.js";
import type { WikitextSource } from "./source.js";
import type { WikiDialect } from "./wiki.js";

const GRAMMAR = new Grammar([
  ["{", template],
  ["{", table],
  ["{", variant],
  ["[", link],
  ["[", externalLink],
  ["<", comment],
  ["<", tag],
  ["&", entity],
  ["_", magicWord],
  ["\r", carriageReturn],
  [GAP + MAYBE_BLOCK + BLOCK + CALL + LINK_START + LINK_END + TIGHT_NOTE, reservedCharacter],
]);

const out = new Output(GRAMMAR.starts);

export type PageScanner = (
  source: WikitextSource,
  options: PageOptions,
  document: DocumentBuilder,
) => string[];

/** What wikitext shows, still in its lines and with the scanner's marks. */
export function scanLines(
  source: WikitextSource,
  wiki: WikiDialect,
  options: PageOptions,
  document: DocumentBuilder,
  calls?: Scanner["calls"],
): string[] {
  out.beginPage(source.bytes);
  new Scanner(GRAMMAR, wiki, options, source, out, document, calls).scan(0, source.bytes.length);
  out.endEmphasis();
  return out.lines();
}
