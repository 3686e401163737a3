import { listInputs, requireSize, requireWhole } from "../run/inputs.js";
import type { ReadOptions } from "../run/options.js";
import { KeySet } from "../../core/base/key-set.js";
import type { Rules } from "../../core/rules/rules.js";
import { countInputs } from "./count.js";
import { curveOf } from "./curve.js";
import { lacksSpaces, NO_SPACES_WARNING } from "./figures.js";
import { chooseThreshold } from "./threshold.js";

/**
 * The rules, with the words that the inputs hold fewer than `minFrequency` times kept out. All inputs
 * are counted, whatever the shard or the titles. `output` is passed over in an input folder.
 */
export async function withoutRareWords(
  rules: Rules,
  minFrequency: number | "auto",
  reading: ReadOptions & { output?: string },
): Promise<{ rules: Rules; threshold: number; reason: string }> {
  const auto = minFrequency === "auto";
  if (!auto) requireWhole("minWordFrequency", minFrequency, 0);
  // The extraction meets the same damaged records, and reports them.
  const whole = { ...reading, shard: undefined, titles: undefined, onNotice: undefined };
  const inputs = await listInputs(whole, reading.output);
  try {
    for (const source of inputs.sources) {
      if (!("articles" in source && Array.isArray(source.articles)))
        requireSize(source, "--min-word-frequency");
    }
    const counts = await countInputs(inputs, whole, {
      rules,
      stems: false,
      sampled: auto ? "full" : undefined,
    });
    if (lacksSpaces(counts.figures)) reading.onNotice?.(NO_SPACES_WARNING);
    const { threshold: most, reason } = auto
      ? chooseThreshold(curveOf(counts))
      : { threshold: minFrequency - 1 };
    const { table } = counts;
    const rare = table.between(1, most);
    const set = new KeySet(rare.length);
    for (const id of rare) set.add(table.keys[id]!);
    const outcome = `${rare.length} of ${table.size} distinct words are kept out as rare.`;
    return {
      rules: { ...rules, rareWords: set.table, minWordFrequency: minFrequency },
      threshold: most + 1,
      reason: reason ? `Chose --min-word-frequency ${most + 1} (auto): ${reason}. ${outcome}` : outcome,
    };
  } finally {
    await inputs.close();
  }
}
