import { number, sentences } from "./common.js";

export const ENGINE_WORDS = {
  /** What the studio writes into files. */
  files: {
    addedKeys: "Added in the studio.",
    pullRequest: {
      title: (name: string, code: string) => `Rules for ${name} (${code})`,
      summary: (amount: number, texts: string, isCapped: boolean) =>
        `These rules give ${sentences(amount)} from ${texts}${isCapped ? ", at most three of each article" : ""}.`,
      leftOut: (amount: number) => `Readers have taken out ${number(amount)} of them.`,
      notReviewed: "The sentences have not been reviewed yet.",
    },
  },

  server: {
    noToken: "This address lacks the studio’s token. Open the whole address that the command printed.",
    foreignRequest: "The studio answers only its own page.",
    badRequest: (field: string) => `The studio cannot use this request’s ${field}.`,
    callTooLarge: (limit: number) =>
      `This is more than the ${number(limit / 1e6)} MB that the studio takes here.`,
    unexpected: (details: string) => `An unexpected error. Please report it with this text:\n${details}`,
    busy: "Another step is still running. Wait for it, or cancel it.",
    noProject: "Choose a language and a text first.",
    leftOut: (name: string) => `${name} cannot be read, and is left out.`,
    noText: "Add a text first.",
    notOnDisk: "The studio reads files and folders, not pipes or addresses. Save the text to a file first.",
    holdsStudio: (input: string) =>
      `${input}: the studio’s own files would be read as text. Move the texts into a folder of their own, and name that.`,
    shippedFolder: (folder: string) =>
      `${folder}: these are the shipped rules, which the studio does not edit. Name another place for a copy.`,
    mixed: "A wiki’s articles give three sentences each, and other texts give all. Open the two kinds apart.",
    noSentences: "No sentences were found in this text. Check that it is the right file.",
    tooLittleText:
      "There is too little text to learn the language’s words from. All other rules work without that.",
    tooSlow: (seconds: number) =>
      `These rules took over ${number(seconds)} seconds, so they were not used. Look for a pattern that repeats a repetition, such as (a+)+.`,
    workerLost: (cause: string) =>
      `This step was broken off (${cause}), and nothing was changed. Try it again.`,
    ruleFileGone: (path: string) => `${path} is gone. Put it back, or save it again here.`,
    changedOutside: "The rule file was changed outside the studio, so nothing was written.",
    cannotEdit:
      "The studio cannot make this change safely, so nothing was written. Make it in the rule file.",
    mendFirst: (problem: string) => `Mend the rule files first. ${problem}`,
    notDrafted: "These rules are not a draft, so they are not drafted again.",
    cannotUndo: "There is nothing to undo, or the file has been changed outside the studio since.",
    earlierLexicon: (path: string) => `The words that were learnt before are kept in ${path}.`,
    damaged: (path: string) =>
      `${path} is damaged. Delete it and try again: your rules and results are in other files.`,
    otherVersion: (path: string) =>
      `${path} is from another version of Sayable. Use that version, or delete the file: your rules and results are in other files.`,
    otherRun: "Another tab has moved on to another run or text. This page now shows that one.",
    sheetChanged: "The review sheet was changed outside the studio. Reload the page.",
    sheetTooLarge: (name: string) =>
      `${name} is too large for a review sheet. Check that it is the right file.`,
    sheetEmpty: (name: string) => `${name} has no answers yet. Write yes or no beside each sentence.`,
    sheetOfOther: (name: string) =>
      `${name} has none of this run’s sentences. Check that it is the right file.`,
    noCorrection: "An article’s sentence can be rejected, but not changed.",
    discardFirst: "The files of the earlier run must be discarded before another run of articles.",
    staleRun: "The rules have changed since this run, so its figures would be wrong. Run again first.",
    nothingLeft: "No sentence is left to hand out. Read some, or take back a rejection.",
    textGone: "This text’s files are no longer there. Add them again to run it.",
    noPhonemes: "This computer cannot tell the sounds of this language. Choose letters instead.",
    noWikipedia: "Wikipedia cannot be downloaded from here.",
    noSuchResult: (name: string) => `${name} is not ready. Ask for the download again.`,
  },
} as const;
