import type { WorkStep } from "../protocol.js";

const locale = "en";

export const number = (amount: number) => amount.toLocaleString(locale);
export const rounded = (amount: number) => amount.toLocaleString(locale, { maximumSignificantDigits: 2 });
export const percent = (share: number, digits = 0) =>
  share.toLocaleString(locale, { style: "percent", minimumFractionDigits: digits });
export const sentences = (amount: number) => `${number(amount)} ${amount === 1 ? "sentence" : "sentences"}`;
/** The isolates keep right-to-left text from reordering the words around it. */
export const quoted = (text: string) => `“\u2068${text}\u2069”`;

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
} as const;
