// The choice of a language and a text.

export interface LanguageName {
  code: string;
  name: string;
  ownName?: string;
}

/** How the user's own files are read. */
export interface ReadingChoice {
  speech?: boolean;
  encoding?: string;
  column?: string;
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
export interface SetupState extends ReadingChoice {
  language?: string;
  files: { id: string; name: string }[];
  /** The newest first. */
  earlier: EarlierText[];
  /** The last try to open the files ended with this question. */
  misfit?: Misfit;
  contact?: string;
  uploadLimit: number;
}

export interface OpenRequest extends ReadingChoice {
  language: string;
  /** Download the language's Wikipedia, in place of the files. */
  wikipedia?: { contact: string };
  /** The user has answered a `Misfit`: the text is in this language. */
  isSure?: boolean;
}

export interface SetupCalls {
  languages: [object, LanguageName[]];
  removeFile: [{ id: string }, null];
  open: [OpenRequest, null];
  reopen: [{ id: string }, null];
}
