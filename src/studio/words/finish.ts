import { number, sentences } from "./common.js";

export const FINISH_WORDS = {
  finish: {
    ready: "Ready to hand in",
    needsRun: [
      "Ready for the whole text?",
      "Sayable goes through all of it with your rules. You can cancel at any time.",
    ],
    run: "Run the whole text",
    runAgain: "Run again",
    waiting: "This can start when the present step is done.",
    result: sentences,
    savedIn: "Saved in",
    seen: (seen: number, all: number) =>
      seen === all
        ? "Every one has been seen."
        : `${number(seen)} of them ${seen === 1 ? "has" : "have"} been seen.`,
    verdicts: (leftOut: number, corrected: number) =>
      `${number(leftOut)} rejected and left out, ${number(corrected)} corrected.`,
    readOn: "Read the rest",
    onlySeen: "Hand in only those that were seen",
    earlierRuns: "Earlier runs of this text",
    discard: {
      title: "The earlier run’s files must be discarded",
      about:
        "Wikipedia allows three sentences of an article, once. Two runs together may hold more. So delete all that you downloaded from the earlier run, and hand none of it in. Your verdicts are kept.",
      confirm: "I will discard them: run again",
    },
    stale: "The rules or the text have changed since this run.",
    staleAbout:
      "The sentences here are still from before. A new run keeps your verdicts, and draws a new sample.",
    oneRun:
      "Hand in the files of one run only: together, two runs may hold more than three sentences of an article.",
    nothing: ["The run gave no sentences", "See which rule drops them, and run again."],
    toSentences: "Look at the dropped sentences",
    download: "Download",
    downloadOf: (title: string) => `Download: ${title}`,
    preparing: "Preparing…",
    size: "Sentences",
    format: "Format",
    formats: { txt: "Plain text", piper: "Piper Recording Studio", ljspeech: "LJSpeech" },
    balance: "Covers",
    balances: { letters: "Letters", phonemes: "Sounds" },
    questions: "Questions, %",
    exclamations: "Exclamations, %",
    anyShare: "any",
    overrule: "I have the right to put this text in the public domain all the same",
    products: {
      sentences: ["All sentences", "A text file with one sentence a line."],
      selection: [
        "A balanced selection",
        "The sentences that best cover the language, also as a script to record a voice from.",
      ],
      submission: ["The submission", "Common Voice’s table for a bulk submission of public-domain text."],
      review: ["The review sheet", "With the answers so far. Other reviewers can fill it in a spreadsheet."],
      report: ["The report", "A web page that shows what each rule did."],
      pullRequest: ["Text for a pull request", "The run and its review, to send with your rule file."],
    },
    columns: {
      source: "Source",
      rationale: "Why it is in the public domain",
      domain: "Domain (optional)",
      variant: "Variant (optional)",
    },
    none: "None",
    sourceDefault: "The text’s own title",
    /** By their kind. These name a field, where the library's own would name a flag. */
    warnings: {
      noRationale:
        "A submission must say why its text is in the public domain. Fill that in, and download it again.",
      noSource: "A submission must name its source. Fill that in, and download it again.",
      fileAsSource: "The text names no title, so its source is only a file’s name. Say more under Source.",
    },
    formulas: (amount: number) =>
      `Left out, as a spreadsheet would take them for formulas: ${sentences(amount)}.`,
    notPublicDomain: "Wikipedia’s text is not in the public domain: only Mozilla may import it.",
  },
} as const;
