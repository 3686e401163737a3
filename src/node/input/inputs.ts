import { type Inputs, listInputs } from "../../tasks/run/inputs.js";
import type { ReadOptions } from "../../tasks/run/options.js";

export type { ReadOptions };

/** Opens the inputs for as long as `use` takes. `output` is passed over in an input folder. */
export async function withInputs<T>(
  options: ReadOptions & { output?: string },
  use: (inputs: Inputs) => Promise<T>,
): Promise<T> {
  const inputs = await listInputs(options, options.output);
  try {
    return await use(inputs);
  } finally {
    await inputs.close();
  }
}
