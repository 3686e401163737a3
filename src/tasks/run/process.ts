// Until every task is handed its inputs.
import type { ReadOptions } from "../../node/input/inputs.js";
import type { Inputs } from "./inputs.js";
import type { InputKind, Position } from "./options.js";

type OldJob = { module?: URL; step?: string; config: unknown };
export const threadCount = ({ threads }: ReadOptions) =>
  threads ?? process.getBuiltinModule("node:os").availableParallelism();

export function processInputs<Result>(
  inputs: Inputs,
  job: OldJob,
  kind: InputKind,
  options: ReadOptions,
  resumed?: Position,
) {
  return inputs.run<Result>(
    { step: job.step ?? job.module!.href, config: job.config },
    { kind, resumed, sample: options.sample },
  );
}

export async function* processArticles<Result>(job: OldJob, _kind: "any", options: ReadOptions) {
  const { runOverInputs } = await import("../../node/input/inputs.js");
  yield* runOverInputs<Result>({ step: job.step ?? job.module!.href, config: job.config }, options);
}
