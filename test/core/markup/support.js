import { HOLE_MARKS, holesIn } from "../../../src/core/holes.js";

/** A document as lines: holes as `⟦cause⟧`, headings after `#`, items after `*`, apparatus after `~`. */
export function lines({ blocks, holes }) {
  return blocks.map(({ kind, level, text, apparatus }) => {
    const sign = { heading: "#", item: "*" }[kind];
    const shown = text.replace(HOLE_MARKS, (mark) => `⟦${holesIn(mark, holes)}⟧`);
    return (apparatus ? "~" : "") + (sign ? `${sign.repeat(level)} ` : "") + shown;
  });
}

export const REMNANT =
  /\{\{|\}\}|\[\[|\]\]|''|<\/?[a-z][^<>]*>|&(?:#\d+|#x[\da-f]+|[a-z][a-z\d]*);|\p{Cc}|\s\s|^\s|\s$|^$/iu;
