import type { Rules } from "../../core/rules/rules.js";
import { prepareRules, type RuleOptions, type RunText } from "../../tasks/extract/prepare.js";
import type { InputKind } from "../../tasks/run/options.js";
import { openInputs, type ReadOptions } from "../input/inputs.js";
import { DISK } from "../rule-files/load.js";
import type { TemplateOptions } from "../templates/open.js";

export interface RulesOfRunOptions
  extends Omit<ReadOptions, "language" | "plugins">, TemplateOptions, RuleOptions {
  plugins?: ReadOptions["plugins"];
}

/** All that an extraction starts from. The caller closes `inputs`. */
export interface OpenRun extends RunText {
  rules: Rules;
  inputs: Awaited<ReturnType<typeof openInputs>>;
}

/** Opens the inputs, and finds the rules for them. `output` is passed over in an input folder. */
export async function openRun(
  kind: InputKind,
  options: RulesOfRunOptions,
  output?: string,
): Promise<OpenRun> {
  let text: Omit<OpenRun, "rules"> | undefined;
  try {
    const rules = await prepareRules(DISK, options, async () => {
      const hasTemplates = kind !== "lines" && options.templates !== undefined;
      const templates = hasTemplates
        ? await (await import("../templates/open.js")).openTemplates(options)
        : undefined;
      return (text = { kind, templates, inputs: await openInputs(options, output) });
    });
    return { ...text!, rules };
  } catch (error) {
    await text?.inputs.close();
    throw error;
  }
}
