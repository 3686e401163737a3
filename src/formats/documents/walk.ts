import { Parser, type ParserOptions } from "htmlparser2";

/** The parser's time for a tag grows with the depth. */
const MAX_DEPTH = 500;

/** What to do with an element: pass over its content, read it, or read it and then call this. */
export type Visit = "skip" | undefined | (() => void);

export interface Visitor {
  element(tag: string, attributes: Record<string, string | undefined>): Visit;
  text(text: string): void;
}

/** Visits the elements of HTML or XML in order, without building a tree. */
export function walkElements(markup: string, options: ParserOptions, visitor: Visitor): void {
  const open: Visit[] = [];
  const isSkipping = () => open.at(-1) === "skip";
  new Parser(
    {
      onopentag(tag, attributes) {
        if (open.length === MAX_DEPTH) throw new Error(`its elements are nested over ${MAX_DEPTH} deep`);
        open.push(isSkipping() ? "skip" : visitor.element(tag, attributes));
      },
      onclosetag() {
        const visit = open.pop();
        if (typeof visit === "function") visit();
      },
      ontext(text) {
        if (!isSkipping()) visitor.text(text);
      },
    },
    options,
  ).end(markup);
}
