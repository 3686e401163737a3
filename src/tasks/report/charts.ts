import { CHARACTERS_A_STEP, LENGTH_STEPS, type Lengths } from "./findings.js";
import { type HtmlContent, extent, figure, type Html, markup, percentOf } from "./html.js";

interface Bar {
  label: HtmlContent;
  amount: number;
  /** The amount that fills the width. */
  scale: number;
  /** Shows the amount as a share of this too. */
  whole?: number;
}

export function bar({ label, amount, scale, whole }: Bar): Html {
  const share = whole !== undefined && markup` <small>${percentOf(amount, whole)}</small>`;
  const fill = amount > 0 && markup`<span style="width:${extent(amount, scale)}"></span>`;
  return markup`<span class="bar"><span class="label">${label}</span> <span class="amount">${figure(amount)}${share}</span><span class="track">${fill}</span></span>`;
}

const sum = (amounts: number[]) => amounts.reduce((total, amount) => total + amount, 0);

function medianStep(amounts: number[]): number {
  let left = sum(amounts) / 2;
  return amounts.findIndex((amount) => (left -= amount) <= 0);
}

function histogram(title: string, unit: keyof Lengths, lengths: Lengths): HtmlContent {
  const amounts = lengths[unit];
  if (sum(amounts) === 0) return false;
  const width = unit === "words" ? 1 : CHARACTERS_A_STEP;
  const range = (step: number) => {
    if (step === LENGTH_STEPS - 1) return `${step * width} or more`;
    return width === 1 ? step : `${step * width}–${(step + 1) * width - 1}`;
  };
  const tallest = Math.max(...amounts);
  const columns = amounts.map((amount, step) => {
    const tick = step % 5 === 0 && markup`<small>${step * width}${step === LENGTH_STEPS - 1 && "+"}</small>`;
    const fill = amount > 0 && markup`<span style="height:${extent(amount, tallest)}"></span>`;
    return markup`<span title="${range(step)} ${unit}: ${figure(amount)}">${fill}${tick}</span>`;
  });
  const median = `median ${range(medianStep(amounts))}`;
  return markup`<figure><figcaption>${title}, in ${unit} <small>${median}</small></figcaption>
<div class="histogram" role="img" aria-label="${title} by length in ${unit}, ${median}">${columns}</div></figure>\n`;
}

export function lengthCharts(found: Lengths, output: Lengths): Html {
  const charts = (["words", "characters"] as const).map((unit) => [
    histogram("All sentences", unit, found),
    markup`<div class="kept">${histogram("The output", unit, output)}</div>`,
  ]);
  return markup`<div class="columns">${charts}</div>`;
}
