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

/** Only a wiki has these, so its inputs need not be looked into. */
const asksForWiki = ({ templates, wikisource }: RulesOfRunOptions) => templates !== undefined || wikisource;

/**
 * Opens the inputs, and finds the rules for them. `output` is passed over in an input folder.
 * With a function for `kind`, the inputs decide it, and the function may refuse it before any is read.
 */
export async function openRun(
  kind: InputKind | ((found: "articles" | "lines") => void),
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
      text = { templates, inputs: await openInputs(options, output) };
      if (typeof kind === "string") text.kind = kind;
      else kind((text.kind = asksForWiki(options) ? "articles" : await text.inputs.findKind()));
      return text;
    });
    return { ...text!, rules };
  } catch (error) {
    await text?.inputs.close();
    throw error;
  }
}
