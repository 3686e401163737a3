// The choice of a language and a text.

export interface LanguageName {
  code: string;
  name: string;
  ownName?: string;
}

export interface ListedLanguage extends LanguageName {
  otherNames: string[];
  hasWikipedia: boolean;
}

export interface CommonVoiceFacts {
  /** Whether it has a locale of the language. */
  isListed: boolean;
  /** None where it has several. */
  goal?: { isOpen: boolean; opensAt: number };
  domains: string[];
  variants: string[];
}

/** A file from which the next text is made. */
export interface ShelfFile {
  id: string;
  name: string;
  encoding?: string;
  column?: string;
  /** These two are known once it is checked. */
  isCapped?: boolean;
  isFaulty?: boolean;
  isDictionary: boolean;
  dictionaryFault?: string;
}

export interface FileCheck {
  /** Its loader's name. */
  format?: string;
  isCapped: boolean;
  /** The first few. */
  sentences: string[];
  direction: "ltr" | "rtl";
  /** Whether it is plain text, whose encoding can be chosen. */
  hasEncoding: boolean;
  encoding?: string;
  /** Those of a sheet or a table, or the tiers of a transcription. Each starts with its number. */
  columns?: string[];
  warning?: string;
  /** Why it gives nothing. */
  problem?: string;
}

/** A text that was opened before, with its runs and reviews. */
export interface EarlierText {
  id: string;
  language: LanguageName;
  names: string[];
  /** Of its newest run. */
  sentences?: number;
}

/** Why a text seems not to be in the chosen language. */
export type Misfit =
  | { kind: "script"; language: string; script: string }
  | { kind: "openedAs"; language: string; other: string }
  | { kind: "words"; language: string };

/** What the first screen asks for. */
export interface SetupState {
  language?: string;
  files: ShelfFile[];
  /** The newest first. */
  earlier: EarlierText[];
  /** The last try to open the files ended with this question. */
  misfit?: Misfit;
  contact?: string;
  uploadLimit: number;
}

export interface OpenRequest {
  language: string;
  /** Download the language's Wikipedia, in place of the files. */
  wikipedia?: { contact: string };
  /** The user has answered a `Misfit`: the text is in this language. */
  isSure?: boolean;
}

export interface SetupCalls {
  languages: [object, ListedLanguage[]];
  checkFile: [{ id: string; language?: string }, FileCheck];
  /** An empty column is found anew. */
  readFileAs: [{ id: string; encoding?: string; column?: string }, null];
  removeFile: [{ id: string }, null];
  open: [OpenRequest, null];
  reopen: [{ id: string }, null];
}
