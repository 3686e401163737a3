import { inputFacts } from "../../node/extract/facts.js";
import { localSources } from "../../node/input/files.js";
import { DataCard } from "../card/index.js";
import type { Coverage } from "./coverage.js";
import type { SelectOptions } from "./options.js";
import type { PoolSentence } from "./pool.js";

export async function writeSelectionCard(
  path: string,
  taken: PoolSentence[],
  { poolSize, coverage }: { poolSize: number; coverage: Coverage[] },
  { language, inputs, seed = 0, balance = "letters", command }: SelectOptions,
): Promise<void> {
  const card = new DataCard(language);
  for (const { text, source } of taken) {
    card.addSentence(text);
    card.addSource(source);
  }
  const sources = (await Promise.all(inputs.map(localSources))).flat();
  await card.write(path, {
    facts: { language, seed, ...inputFacts(sources) },
    command,
    method: balance === "random" ? "chosen at random" : `chosen to cover the ${balance}`,
    counts: [["Sentences to choose from", poolSize]],
    coverage,
  });
}
