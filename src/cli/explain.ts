import type { Command } from "commander";
import type { Verdict } from "../node/rule-files/explainer.js";
import type { Reason } from "../core/rules/checks/check.js";
import {
  dictionaryOption,
  formatOption,
  type GlobalFlags,
  lexiconOption,
  rulesOption,
  setOption,
  spellOutOption,
  withExample,
} from "./options.js";
import { announceRules } from "./reading.js";
import { print } from "./terminal.js";

interface Flags extends GlobalFlags {
  rules?: string;
  set?: string[];
  spellOut?: boolean;
  format: "txt" | "jsonl";
  why?: boolean;
  lines?: boolean;
}

const ARTICLES_ONLY =
  "  This holds for articles only. In a book or a sheet it is accepted, as --lines shows.\n";

function inWords(
  { text, ok, failures }: Verdict,
  reasonFor: (rule: string) => Reason,
  why?: boolean,
): string {
  const lines = failures.map(({ rule, match }) => {
    const { title, about } = reasonFor(rule);
    const name = title === rule ? rule : `${title} (${rule})`;
    return `  ${name}${match === text ? "" : `: ${JSON.stringify(match)}`}\n${why ? `    ${about}\n` : ""}`;
  });
  if (!ok && failures.every(({ rule }) => rule.startsWith("article_"))) lines.push(ARTICLES_ONLY);
  return `${ok ? "accepted" : "rejected"}  ${text}\n${lines.join("")}`;
}

export function register(program: Command): void {
  const command = program
    .command("explain")
    .description("say whether the rules accept a sentence, and name every rule that it fails")
    .argument("[sentence...]", "default: one a line from standard input")
    .addOption(rulesOption())
    .addOption(setOption())
    .addOption(spellOutOption())
    .addOption(lexiconOption())
    .addOption(dictionaryOption())
    .option("--lines", "judge as in a book or a sheet, without the rules for articles only")
    .option("--why", "say in plain words what each failed rule does")
    .addOption(formatOption(["txt", "jsonl"]));
  withExample(command, 'sayable explain -l en "The bridge opened in 1932."').action(
    async (sentences: string[]) => {
      const flags = command.optsWithGlobals<Flags>();
      const rules = await announceRules(flags);
      const { createExplainer } = await import("../node/rule-files/explainer.js");
      const explain = await createExplainer(rules.language, rules, { lines: flags.lines });
      const { reasonFor } = await import("../core/rules/reasons.js");
      const show = (verdict: Verdict) =>
        flags.format === "jsonl"
          ? `${JSON.stringify(verdict)}\n`
          : inWords(verdict, (rule) => reasonFor(rule, rules), flags.why);
      const groups =
        sentences.length > 0 ? [sentences] : (await import("../node/input/lists.js")).linesOfFiles([]);
      for await (const lines of groups) await print(lines.map((line) => show(explain(line))).join(""));
    },
  );
}
