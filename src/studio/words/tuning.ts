import type { ChangeCause, SentenceView, SliderKey, SwitchKey, TextFixKind } from "../protocol.js";
import { number, quoted, rounded, sentences } from "./common.js";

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

const switches: Record<SwitchKey, [title: string, example: string]> = {
  speech: ["Take speech out of its quotes", "“Come in.” → Come in."],
  close_speech: ["Take speech without its “she said”", "“It is late,” she said. → It is late."],
  spell_out: ["Spell out numbers and titles", "Only where they can be read in just one way."],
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
  redraft: "Drafted the rules again, with your fixes",
  dictionary: "Checks the spelling with your dictionary",
  nothing: "The rules say that already, so nothing was changed",
};

function describeChange(cause: ChangeCause): string {
  if (cause.kind === "set") return `${sliders[cause.key]}: ${number(cause.value)}`;
  if (cause.kind === "switch") return `${switches[cause.key][0]}: ${cause.value ? "on" : "off"}`;
  if (cause.kind === "turnOff") return "Turned a rule off";
  return "text" in cause ? fixesDone[cause.kind](quoted(cause.text)) : otherChanges[cause.kind];
}

export const TUNING_WORDS = {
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

  switches: { title: "More sentences", names: switches },

  sentences: {
    summary: "Summary and settings",
    reasons: "Why sentences are dropped",
    noReasons: "The rules drop nothing.",
    allReasons: (amount: number) => `Show all ${number(amount)} reasons`,
    fewerReasons: "Show fewer",
    turnOff: "Turn this rule off",
    toDropped: "Show the dropped ones",
    clearSearch: "Clear the search",
    anyReason: "Show every reason",
    which: "Which sentences",
    views: { kept: "Kept", dropped: "Dropped", gained: "Gained", lost: "Lost" } satisfies Record<
      SentenceView,
      string
    >,
    search: "Search",
    hint: "Point at a word or a mark to fix it.",
    keyboardHint: "Drag over a phrase. With the keyboard: Tab to a sentence, then ← → and Shift.",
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
    longer: "Add the next word",
    digits: "Digits are read in many ways, so they are not allowed one by one.",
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
    noEffect: "No sentence of the sample is changed by this",
    inTheWay: (title: string) => `Another rule still drops them: ${title}`,
    showInTheWay: "Show them",
    applying: "Applying…",
    title: "Your changes",
    none: "Nothing yet. Each change will be listed here, with what it gained and lost.",
  },

  deadEnds: {
    crossed: (least: number, most: number) =>
      `No sentence can pass: the least, ${number(least)}, is above the most, ${number(most)}.`,
    overruled: (most: number, isInWords: boolean) =>
      `Common Voice takes at most ${number(most)} ${isInWords ? "words" : "characters"}, so a higher limit lets no more through.`,
    noStops: (amount: number) =>
      `A closing mark is missing at the end of ${sentences(amount)}, so they are dropped.`,
    set: (key: SliderKey, value: number) => `${sliders[key]}: make it ${number(value)}`,
    liftLimit: "This is not for Common Voice",
    takeWithoutStops: "Take them without one",
  },

  redraft: {
    offer: "These rules were drafted from another text.",
    about:
      "Its letters and marks may differ from this one’s. A new draft keeps your own fixes, and can be undone.",
    again: "Draft again from this text",
    keep: "Keep these rules",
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
      about: "Sayable cannot tell which words a reader sees at the marked place, or where the sentence ends.",
    },
    hard_word: {
      about: `The marked word is rare and spelt unlike the language, as foreign names and misprints are. ${ALLOW_IT} To let more through, lower the strictness.`,
    },
    learnt_abbreviation: { about: `In this text, the marked word mostly has a dot after it. ${ALLOW_IT}` },
    reject_abbreviations: { about: `People read an abbreviation in different ways. ${ALLOW_IT}` },
    reject_initials: { about: `This is mostly an initial, a label or a unit. ${ALLOW_IT}` },
    reject_sex_and_violence: { about: `Some speakers do not want to read such sentences. ${ALLOW_IT}` },
    reject_swearing: { about: `Nobody should be asked to say this aloud. ${ALLOW_IT}` },
    needs_uppercase_start: {
      about:
        "The text was probably split in mid-sentence. If that was after an abbreviation, click that and say so.",
    },
    vowels: { about: `This is mostly a unit or an abbreviation. ${ALLOW_IT}` },
    rewritten_or_split: {
      title: "No longer found in this form",
      about: "The text is now split or rewritten in another way.",
    },
  } as Record<string, { title?: string; about: string } | undefined>,
} as const;
