import { number } from "./common.js";

export const RULE_FILE_WORDS = {
  editor: {
    label: "The rule file",
    about: "This file is the truth: the studio and the command both read it. Text after # is a comment.",
    save: "Save and apply",
    discard: "Discard my edits",
    saved: "Saved",
    unsaved: "Not saved yet",
    line: (line: number) => `Line ${number(line)}`,
    conflict: "The file has changed since you began to edit. Saving keeps both those changes and yours.",
    command: "The same from the command line",
  },
} as const;
