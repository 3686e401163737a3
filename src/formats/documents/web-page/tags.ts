// What an element is to the prose of a page, by its tag alone.
import { HIDDEN, LOWERED, PICTURE, STRUCK } from "../../runs.js";

export type ElementRole =
  | { kind: "inline" | "link" | "raised" | "break" | "block" | "heading" | "item" }
  /** Within a block, but on a line of its own. */
  | { kind: "line" }
  /** Known to show nothing that is read out. A `mark` is such as the number of a page or a note. */
  | { kind: "nothing" | "mark" }
  /** Out of the line: a large first letter, a page's number, or a note in the margin. */
  | { kind: "moved" }
  | { kind: "unknown" }
  /** A `hole` is a part of its sentence that cannot be read. A `box` stands between blocks, and is left out. */
  | { kind: "hole" | "box"; reason: string };

export const box = (reason: string): ElementRole => ({ kind: "box", reason });
export const hole = (reason: string): ElementRole => ({ kind: "hole", reason });

const TAGS: [ElementRole, string][] = [
  [
    { kind: "block" },
    "html body main article section div p blockquote center details form hr ul ol dl hgroup header marquee",
  ],
  [{ kind: "heading" }, "h1 h2 h3 h4 h5 h6"],
  [{ kind: "item" }, "li dd"],
  [{ kind: "break" }, "br"],
  [{ kind: "raised" }, "sup"],
  [{ kind: "link" }, "a"],
  [
    { kind: "inline" },
    "span b i u em strong small big font cite dfn abbr acronym time data var mark ins bdi bdo",
  ],
  [{ kind: "inline" }, "ruby rb nobr wbr blink o:p tbody thead tfoot"],
  [{ kind: "nothing" }, "head title meta link base basefont style template rt rp rtc map area mbp:pagebreak"],
  [hole(PICTURE), "img image svg picture"],
  [hole(STRUCK), "s strike del"],
  [hole(HIDDEN), "noscript"],
  [box(HIDDEN), "noframes noembed"],
  [hole(LOWERED), "sub"],
  [hole("code"), "code tt kbd samp"],
  [box("table"), "table tr td th caption"],
  [box("code"), "pre xmp"],
  [box("menu"), "nav menu search"],
  [box("header or footer"), "footer address"],
  [box("note"), "aside"],
  [box("caption"), "figure figcaption summary dt legend"],
  [box("form"), "dialog fieldset"],
  ...["math", "q", "button", "input", "select", "textarea", "label", "output", "meter", "progress", "script"]
    .concat(
      "object",
      "embed",
      "iframe",
      "audio",
      "video",
      "canvas",
      "epub:switch",
      "m:math",
      "mml:math",
      "svg:svg",
    )
    .map((tag): [ElementRole, string] => [hole(`<${tag.replace(/^m\w*:|^svg:/, "")}>`), tag]),
];
export const ROLE_OF_TAG = new Map(
  TAGS.flatMap(([role, tags]) => tags.split(" ").map((tag) => [tag, role] as const)),
);

export const isBlock = (role: ElementRole | undefined) =>
  ["block", "heading", "item", "box"].includes(role?.kind ?? "");
export const isBlockTag = (tag: string) => isBlock(ROLE_OF_TAG.get(tag));
