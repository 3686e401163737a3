import type { Command } from "commander";
import type { FormatOptions } from "../formats/output/formats.js";
import type { GlobalFlags } from "./options.js";

/** Before any text is read or learnt. `merge` has its language from its parts, and checks the variant then. */
async function checkColumns(command: Command): Promise<void> {
  const { language, format, domain, variant } = command.optsWithGlobals<GlobalFlags & FormatOptions>();
  if (format !== "tsv") return;
  const { withExactColumns } = await import("../formats/output/submission.js");
  await withExactColumns({ domain, variant: language && variant }, language ?? "");
}

/** The columns of a submission that the user fills. */
export function addSubmissionOptions(command: Command): Command {
  return command
    .optionsGroup("A submission (tsv):")
    .option(
      "--source <text>",
      "the Source column of tsv (default: the document's title and author, or address)",
    )
    .option("--rationale <text>", "the licence column of tsv (default: blank)")
    .option("--domain <name>", "the Domain column of tsv: one of Common Voice's, such as General")
    .option("--variant <tag>", "the Variant column of tsv: one of Common Voice's, such as pt-BR")
    .option("--allow-copyrighted", "make a tsv even of a book that says it is copyrighted")
    .hook("preAction", checkColumns);
}
