import { number, quoted, sentences } from "./common.js";

export const SETUP_WORDS = {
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
    earlier: "Or go on with an earlier text",
    earlierRun: (amount?: number) => (amount === undefined ? "Not run yet" : sentences(amount)),
    misfit: {
      title: (language: string) => `Is this text in ${language}?`,
      script: (script: string) => `Most of its letters are of the ${script} script.`,
      openedAs: (other: string) => `You opened it as ${other} before.`,
      words: "Few of its words stand in your other texts of that language.",
      sure: (language: string) => `Yes, it is ${language}`,
      otherText: "Choose another text",
      otherLanguage: "Choose another language",
    },
  },
} as const;
