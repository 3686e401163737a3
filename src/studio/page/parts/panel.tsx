import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

/** As in the style sheets. */
export const isNarrow = () => matchMedia("(width < 44rem)").matches;

/** A part of the side column. On a phone, where that stands above the sentences, it starts folded. */
export function Panel({ title, children }: { title: string; children: ComponentChildren }) {
  const [startsOpen] = useState(!isNarrow());
  return (
    <details class="panel" open={startsOpen}>
      <summary class="label">{title}</summary>
      <div class="stack">{children}</div>
    </details>
  );
}
