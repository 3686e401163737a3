import type { Command } from "commander";
import { type GlobalFlags, requireLanguage, rulesOption, withExample } from "./options.js";
import { print } from "./terminal.js";

export function register(program: Command): void {
  const rules = withExample(program.command("rules"), "sayable rules check -l en").description(
    "list and check rule files",
  );
  const list = rules
    .command("list")
    .description("the languages that have rules, and their files")
    .addOption(rulesOption());
  withExample(list, "sayable rules list").action(async (flags: { rules?: string }) => {
    const files = await (await import("../rules/locate.js")).listRuleFiles(flags.rules);
    await print(files.map(({ language, path }) => `${language}\t${path}\n`).join(""));
  });
  const check = rules.command("check").description("check a rule file").addOption(rulesOption());
  withExample(check, "sayable rules check -l en").action(async () => {
    const flags = check.optsWithGlobals<GlobalFlags & { rules?: string }>();
    const { loadRules } = await import("../rules/load.js");
    const { files } = await loadRules(requireLanguage(flags), flags.rules, { strict: true });
    await print(`${files[0]}: ok\n`);
  });
}
