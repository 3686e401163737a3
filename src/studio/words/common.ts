import type { WorkStep } from "../protocol.js";

const locale = "en";

export const number = (amount: number) => amount.toLocaleString(locale);
export const rounded = (amount: number) => amount.toLocaleString(locale, { maximumSignificantDigits: 2 });
export const percent = (share: number, digits = 0) =>
  share.toLocaleString(locale, { style: "percent", minimumFractionDigits: digits });
export const sentences = (amount: number) => `${number(amount)} ${amount === 1 ? "sentence" : "sentences"}`;
/** The isolates keep right-to-left text from reordering the words around it. */
export const quoted = (text: string) => `“\u2068${text}\u2069”`;

const megabytes = (bytes: number) => (bytes / 1e6).toLocaleString(locale, { maximumFractionDigits: 1 });

export const COMMON_WORDS = {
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

  goal: {
    opensAt: (language: string) => `Common Voice opens ${language} at`,
    missing: (amount: number) => `${number(amount)} to go.`,
    reached: "That is reached.",
    others: (amount: number) => `Your other texts count with ${number(amount)}.`,
    addText: "Add more text",
    isOpen: (language: string) =>
      `${language} is open in Common Voice already, so every good sentence helps.`,
    notListed: (language: string) =>
      `Common Voice did not list ${language} in June 2026. You can ask for it on its site.`,
  },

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
    downloaded: (bytes: number, all?: number) =>
      `${megabytes(bytes)}${all ? ` of ${megabytes(all)}` : ""} MB`,
    retries: (amount: number) => `tried again ${amount === 1 ? "once" : `${number(amount)} times`}`,
    soFar: (amount: number) => `${sentences(amount)} so far`,
  },
} as const;
