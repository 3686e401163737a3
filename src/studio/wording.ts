// Every word that the studio shows, the server's too. To translate the studio, translate this file.
// The library words its own errors and its reasons for dropping a sentence; `reasons` can replace the latter.
import type { ChangeCause, SentenceView, SliderKey, TextFixKind, WorkStep } from "./protocol.js";

const locale = "en";

const number = (amount: number) => amount.toLocaleString(locale);
const rounded = (amount: number) => amount.toLocaleString(locale, { maximumSignificantDigits: 2 });
const percent = (share: number, digits = 0) =>
  share.toLocaleString(locale, { style: "percent", minimumFractionDigits: digits });
const sentences = (amount: number) => `${number(amount)} ${amount === 1 ? "sentence" : "sentences"}`;
/** The isolates keep right-to-left text from reordering the words around it. */
const quoted = (text: string) => `“\u2068${text}\u2069”`;

const sliders: Record<SliderKey, string> = {
  min_word_count: "Fewest words",
  max_word_count: "Most words",
  min_characters: "Fewest letters",
  max_characters: "Most letters",
  min_seconds: "Fewest seconds",
  max_seconds: "Most seconds",
  max_syllables: "Most syllables",
  strictness: "Strictness",
};

const fixesDone: Record<TextFixKind, (text: string) => string> = {
  blockWord: (text) => `Blocked the word ${text}`,
  allowWord: (text) => `Allowed the word ${text}`,
  abbreviation: (text) => `Made ${text} an abbreviation`,
  blockPhrase: (text) => `Blocked the phrase ${text}`,
  allowPhrase: (text) => `Allowed the phrase ${text}`,
  blockCharacter: (text) => `Blocked the character ${text}`,
  allowCharacter: (text) => `Allowed the character ${text}`,
  removeAsides: () => "Removed asides in brackets",
};

const ALLOW_IT = "If it is a good word, click it and allow it.";

const otherChanges = {
  edit: "Edited the rule file",
  undo: "Undid the last change",
  outside: "Took in a change made outside the studio",
  learnt: "Learnt the language’s words",
  nothing: "The rules say that already, so nothing was changed",
};

function describeChange(cause: ChangeCause): string {
  if (cause.kind === "set") return `${sliders[cause.key]}: ${number(cause.value)}`;
  return "text" in cause ? fixesDone[cause.kind](quoted(cause.text)) : otherChanges[cause.kind];
}

export const WORDING = {
  locale,
  direction: "ltr",
  number,
  percent,
  product: "Sayable studio",
  brand: ["Sayable", "studio"],
  needsScripts: "The studio needs JavaScript. Turn it on for this page.",
  loading: "Loading…",
  cancel: "Cancel",
  close: "Close",
  dismiss: "Dismiss",
  stopped:
    "The studio has stopped. Your work is saved: start it again in the same folder, and open the new address.",
  notices: (amount: number) => `${number(amount)} ${amount === 1 ? "note" : "notes"} from the last step`,
  fileProblem: "The rule files have a fault, so the last good rules are in use.",
  mendFile: "Open the rule file",
  navigation: "Steps",
  screens: { sentences: "Sentences", rules: "Rule file", review: "Review", finish: "Finish" },
  changeProject: "Change the language or the text",
  moreTexts: (first: string, others: number) => (others > 0 ? `${first} and ${number(others)} more` : first),

  work: {
    steps: {
      download: "Downloading Wikipedia",
      read: "Reading the text",
      draft: "Preparing the rules",
      learn: "Learning the language’s words",
      run: "Going through the whole text",
    } satisfies Record<WorkStep, string>,
    opening: "Getting your sentences ready",
    openingAbout: "A large text is sampled, so that each change shows at once.",
    soFar: (amount: number) => `${sentences(amount)} so far`,
  },

  setup: {
    title: "Find sentences that people can read aloud",
    about: "Choose a language and some text. Then look at the sentences, and point at whatever is wrong.",
    language: "Which language?",
    searchLanguages: "Type its name",
    foundLanguages: "Languages",
    otherLanguage: "Change",
    useCode: (code: string) => `Use the code ${quoted(code)}`,
    noLanguage: "No language of that name is listed. Type its code instead, such as ltg.",
    text: "Which text?",
    ownFiles: "My own files",
    wikipedia: "Its Wikipedia",
    drop: "Drop files here, or",
    browse: "choose them",
    formats: (limit: number) =>
      `Books, subtitles, spreadsheets, web pages, lists or wiki dumps, of up to ${number(limit / 1e9)} GB each. They stay on this computer.`,
    tooLarge: (name: string, limit: number) =>
      `${name} is larger than ${number(limit / 1e9)} GB. Name it after the command instead: sayable studio FILE`,
    unreadable: (name: string) => `${name} cannot be read. If it is a folder, open it and drop its files.`,
    copying: (name: string) => `Copying ${name}…`,
    remove: (name: string) => `Remove ${name}`,
    speech: "In books, also take what people say out of its quotes",
    more: "If a file is not read well",
    fields: {
      encoding: ["Its encoding", "UTF-8, or for example windows-1251"],
      column: ["A spreadsheet’s column", "Its heading or number"],
    },
    contact: "Your e-mail address or user page",
    contactAbout:
      "Wikimedia asks this of everyone who downloads. A small Wikipedia is a few megabytes, the largest over 20 GB. A stopped download goes on where it was.",
    start: "Show me the sentences",
    back: "Back to my work",
  },

  funnel: {
    title: "What you will get",
    about: (amount: number) => `about ${rounded(amount)}`,
    fromWhole: "sentences from the whole text",
    found: (isSample: boolean) => (isSample ? "In the sample" : "In the text"),
    kept: "Pass the rules",
    taken: (isCapped: boolean) => (isCapped ? "At most three an article" : "Without repeats"),
  },

  tuning: {
    title: "Length and strictness",
    sliders,
    noLimit: "no limit",
    strictnessAbout: "Stricter rules drop more hard words and names.",
    learn: "Learn from this text",
    learnAgain: "Learn again from this text",
    notLearnt: "Strictness needs the language’s words to be learnt.",
  },

  sentences: {
    summary: "Summary and settings",
    reasons: "Why sentences are dropped",
    noReasons: "The rules drop nothing.",
    allReasons: (amount: number) => `Show all ${number(amount)} reasons`,
    fewerReasons: "Show fewer",
    anyReason: "Show every reason",
    which: "Which sentences",
    views: { kept: "Kept", dropped: "Dropped", gained: "Gained", lost: "Lost" } satisfies Record<
      SentenceView,
      string
    >,
    search: "Search",
    hint: "Click a word to fix it, or drag over a phrase. With the keyboard: Tab to a sentence, then ← → and Shift.",
    found: (amount: number) => `${sentences(amount)} found`,
    more: "Show more",
    kept: "Kept",
    also: (titles: string[]) => `Also: ${titles.join(" · ")}`,
    gap: (cause: string) => (cause === "unknown" ? "missing text" : cause),
    empty: {
      search: ["Nothing found", "Try fewer letters, or look among the other sentences."],
      kept: ["No sentence passes yet", "Look at the dropped ones to see which rule is in the way."],
      dropped: ["Nothing is dropped", "Every sentence passes the rules."],
      gained: ["Nothing gained", "The last change let no new sentence through."],
      lost: ["Nothing lost", "The last change dropped no sentence."],
    },
    tryLabel: "Try a sentence of your own",
    tryEmpty: "The rules leave nothing of this text.",
  },

  fixing: {
    title: "Fix",
    word: "Word",
    phrase: "Phrase",
    character: "Character",
    letters: "Its letters",
    digits: "Digits are read in many ways, so only the rule file can allow them.",
    actions: {
      blockWord: "Block this word",
      allowWord: "Allow this word",
      abbreviation: "It is an abbreviation",
      blockPhrase: "Block this phrase",
      allowPhrase: "Allow this phrase",
      blockCharacter: "Block this character",
      allowCharacter: "Allow this character",
      removeAsides: "Remove asides in brackets",
    } satisfies Record<TextFixKind, string>,
  },

  changes: {
    describe: describeChange,
    gained: (amount: number) => `+${number(amount)} gained`,
    lost: (amount: number) => `−${number(amount)} lost`,
    undo: "Undo",
    noEffect: "No sentence gained or lost",
    applying: "Applying…",
    title: "Your changes",
    none: "Nothing yet. Each change will be listed here, with what it gained and lost.",
  },

  editor: {
    label: "The rule file",
    about: "This file is the truth: the studio and the command both read it. Text after # is a comment.",
    save: "Save and apply",
    discard: "Discard my edits",
    saved: "Saved",
    unsaved: "Not saved yet",
    line: (line: number) => `Line ${number(line)}`,
    conflict: "The file has changed since you began to edit. Copy what you want to keep, then load it again.",
    reload: "Load the file",
    command: "The same from the command line",
  },

  review: {
    needsRun: [
      "First, the whole text",
      "The review is a random sample of the sentences that you will hand in.",
    ],
    question: "Is this a correct sentence that is easy to read aloud?",
    position: (at: number, all: number) => `${number(at)} of ${number(all)}`,
    reviewer: "Reviewer",
    good: "It is good",
    goodKey: "Y",
    wrong: "Or what is wrong with it?",
    previous: "Previous",
    next: "Next",
    /** The keys are written into the sheet, where `review score` reads them. */
    kinds: {
      grammar: "Grammar",
      spelling: "Spelling",
      fragment: "Incomplete",
      pronunciation: "Hard to say",
      foreign: "Another language",
      abbreviation: "Abbreviation",
      meaning: "Makes no sense",
      offensive: "Offensive",
      other: "Something else",
    },
    done: ["That was the last one", "Another reviewer can go on here, or you can hand in the results."],
    toFinish: "Go to the results",
    rate: "Error rate",
    noRate: "It shows after the first answer.",
    interval: (low: number, high: number, judged: number) =>
      `Between ${percent(low, 1)} and ${percent(high, 1)}, with 95% confidence, from ${sentences(judged)}.`,
    aim: (share: number) => `aim: under ${percent(share)}`,
    advice: "Common Voice asks for three reviewers and at least 100 sentences.",
    savedIn: "Each answer is saved in",
  },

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
    stale: "The rules or the text have changed since this run.",
    staleAbout: "A new run starts a new review. The present files stay in their folder.",
    oneRun:
      "Hand in the files of one run only: together, two runs may hold more than three sentences of an article.",
    nothing: ["The run gave no sentences", "See which rule drops them, and run again."],
    download: "Download",
    downloadOf: (title: string) => `Download: ${title}`,
    preparing: "Preparing…",
    size: "Sentences",
    products: {
      sentences: ["All sentences", "A text file with one sentence a line."],
      selection: ["A balanced selection", "The sentences that best cover the language’s letters."],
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
    sourceDefault: "The text’s own title",
    noRationale:
      "A submission must say why its text is in the public domain. Fill that in, and download it again.",
    notPublicDomain: "Wikipedia’s text is not in the public domain: only Mozilla may import it.",
  },

  /** By the rule's name. These tell what to do in the page, where the library's own would name a key. */
  reasons: {
    allowed_letters: {
      about:
        "Foreign letters mark words that readers stumble on. If this one belongs to your language, click it and allow it.",
    },
    allowed_punctuation: {
      about:
        "Not every mark can be read aloud. If this one is common in your language, click it and allow it.",
    },
    dictionary: { about: `These are mostly names, foreign words and typos. ${ALLOW_IT}` },
    disallowed_words: { about: `The marked word is on the list of blocked words. ${ALLOW_IT}` },
    hole: {
      about:
        "Sayable cannot tell which words a reader sees at the marked place, or where the sentence ends. For a wiki’s template, the rule file can say so: see hidden_templates and text_templates.",
    },
    hard_word: {
      about: `The marked word is rare and spelt unlike the language, as foreign names and misprints are. ${ALLOW_IT} To let more through, lower the strictness.`,
    },
    learnt_abbreviation: { about: `In this text, the marked word mostly has a dot after it. ${ALLOW_IT}` },
    reject_abbreviations: { about: `People read an abbreviation in different ways. ${ALLOW_IT}` },
    reject_initials: { about: `This is mostly an initial, a label or a unit. ${ALLOW_IT}` },
    reject_sex_and_violence: { about: `Some speakers do not want to read such sentences. ${ALLOW_IT}` },
    reject_swearing: { about: `Nobody should be asked to say this aloud. ${ALLOW_IT}` },
    vowels: { about: `This is mostly a unit or an abbreviation. ${ALLOW_IT}` },
    rewritten_or_split: {
      title: "No longer found in this form",
      about: "The text is now split or rewritten in another way.",
    },
  } as Record<string, { title?: string; about: string } | undefined>,

  /** What the studio writes into files. */
  files: {
    addedKeys: "Added in the studio.",
    pullRequest: {
      title: (name: string, code: string) => `Rules for ${name} (${code})`,
      summary: (amount: number, texts: string, isCapped: boolean) =>
        `These rules give ${sentences(amount)} from ${texts}${isCapped ? ", at most three of each article" : ""}.`,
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
    ruleFileGone: (path: string) => `${path} is gone. Put it back, or save it again here.`,
    changedOutside: "The rule file was changed outside the studio, so nothing was written.",
    cannotEdit:
      "The studio cannot make this change safely, so nothing was written. Make it in the rule file.",
    mendFirst: (problem: string) => `Mend the rule files first. ${problem}`,
    cannotUndo: "There is nothing to undo, or the file has been changed outside the studio since.",
    earlierLexicon: (path: string) => `The words that were learnt before are kept in ${path}.`,
    damaged: (path: string) =>
      `${path} is damaged. Delete it and try again: your rules and results are in other files.`,
    otherVersion: (path: string) =>
      `${path} is from another version of Sayable. Use that version, or delete the file: your rules and results are in other files.`,
    runFirst: "Run the whole text first.",
    sheetChanged: "The review sheet was changed outside the studio. Reload the page.",
    noSuchResult: (name: string) => `${name} is not among this run’s files. Run the whole text again.`,
  },
} as const;
