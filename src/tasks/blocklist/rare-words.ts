import { KeySet } from "../../core/base/key-set.js";
import { type Inputs, requireRereadable, requireWhole } from "../run/inputs.js";
import { countInputs, type CountOptions } from "./count.js";
import { curveOf } from "./curve.js";
import { lacksSpaces, NO_SPACES_WARNING } from "./figures.js";
import { chooseThreshold } from "./threshold.js";

interface RareWordOptions extends Pick<CountOptions, "rules" | "wikisource" | "templates"> {
  onNotice?: (message: string) => void;
  onInfo?: (message: string) => void;
}

/**
 * The rules, with the words that the inputs hold fewer than `minFrequency` times kept out. All inputs
 * are counted, whatever the shard or the titles.
 */
export async function withoutRareWords(
  inputs: Inputs,
  minFrequency: number | "auto",
  { rules, wikisource, templates, onNotice, onInfo }: RareWordOptions,
): Promise<RareWordOptions["rules"]> {
  const auto = minFrequency === "auto";
  if (!auto) requireWhole("minWordFrequency", minFrequency, 0);
  requireRereadable(inputs, "--min-word-frequency");
  const counts = await countInputs(
    inputs,
    { rules, wikisource, templates, stems: false, sampled: auto ? "full" : undefined },
    { whole: true, quiet: true },
  );
  if (lacksSpaces(counts.figures)) onNotice?.(NO_SPACES_WARNING);
  const { threshold: most, reason } = auto
    ? chooseThreshold(curveOf(counts))
    : { threshold: minFrequency - 1 };
  const { table } = counts;
  const rare = table.between(1, most);
  const set = new KeySet(rare.length);
  for (const id of rare) set.add(table.keys[id]!);
  const outcome = `${rare.length} of ${table.size} distinct words are kept out as rare.`;
  onInfo?.(reason ? `Chose --min-word-frequency ${most + 1} (auto): ${reason}. ${outcome}` : outcome);
  return { ...rules, rareWords: set.table, minWordFrequency: minFrequency };
}
