import { number } from "./common.js";

const limits = (bytes: number, files: number) => `${number(bytes / 1e9)} GB or ${number(files)} files`;

export const PROJECT_WORDS = {
  project: {
    title: "Your project",
    about: "One zip with your texts, rules, runs and verdicts: to keep, to pass on, or to go on elsewhere.",
    save: "Save the project",
    open: "Open a saved project",
    withoutArticles: (name: string) =>
      `${name} is not in the zip. Of a wiki’s articles it holds only the sentences of one run.`,
    withoutEarlierRuns: "Earlier runs of articles, and the verdicts on their sentences, are not in the zip.",
    withoutLarge: (name: string) => `${name} is too large for the zip. Keep it beside it.`,
    withoutRuleFile: (path: string) =>
      `The rules use ${path}, which is outside their folder and so not in the zip. Move it into that folder.`,
    tooLargeToSave: (bytes: number, files: number) =>
      `The project has more than ${limits(bytes, files)}, which one zip cannot hold. Download each text’s sentences instead.`,
    tooLarge: (name: string, bytes: number, files: number) =>
      `Unpacked, ${name} has more than ${limits(bytes, files)}, so it was not opened.`,
    noProject: (name: string) => `${name} is no saved project. If it holds texts, add it as a text.`,
    newer: (name: string) => `${name} was saved by a newer Sayable. Update this one, and open it again.`,
    damaged: (name: string) =>
      `${name} is damaged or cut short, so nothing of it was opened. Get the file again.`,
    empty: (name: string) => `${name} holds no text, or none that is new here.`,
    addAgain: (names: string) => `The project’s rules are here. To go on, add its text again: ${names}`,
    beside:
      "The project was added to your work. Your own is unchanged, and is listed among the earlier texts.",
  },

  /** Of the studio as a web page. */
  site: {
    private: "Your text stays on this device, and your work is kept in this browser.",
    needsCommand: "Downloading a Wikipedia, selecting by sounds and plugins need Sayable on your computer.",
    howToInstall: "How to install it",
    savedHere: "Kept in this browser.",
    unreadable: (name: string) =>
      `${name} is not in this browser’s storage, or cannot be read. Add it again.`,
    notLoaded:
      "A part of this page could not be loaded. Connect to the internet and reload the page: your work is kept.",
    engineEnded: "The work was broken off, and has started again from your last step. Try once more.",
    storage: {
      full: "This browser’s storage is full, so your newest work lasts only until this tab closes. Save the project to keep it.",
      refused:
        "This browser stores nothing for this page, as in some private windows. Your work lasts only until this tab closes. Save the project to keep it.",
      taken:
        "Another tab has taken over the stored work, so what you do here lasts only until this tab closes. Save the project to keep it.",
      newer:
        "Your stored work is from a newer version of this page, and is left as it is. Reload to get that version. What you do here lasts only until this tab closes.",
    },
  },
} as const;
