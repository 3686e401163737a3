import { CHECKS } from "./checks/index.js";
import type { Given, Keys } from "./keys.js";
import { REWRITE_KEYS } from "./rewrite.js";

/** The keys that other stages read, and the examples. */
const OTHER_KEYS = {
  extends: { type: "text" },
  learn: { type: "flag" },
  speech: { type: "flag" },
  distinct: { type: "flag" },
  spell_out: { type: "flag" },
  close_speech: { type: "flag" },

  segmenter: { type: "choice", choices: ["scanner", "sentence-splitter", "python"] },
  terminators: { type: "list" },
  closers: { type: "list" },
  ordinals: { type: "flag" },
  initials: { type: "flag" },
  lowercase_starts: { type: "flag" },

  hidden_templates: { type: "list" },
  text_templates: { type: "table" },
  hole_templates: { type: "list" },
  excluding_templates: { type: "list" },
  apparatus_sections: { type: "list" },

  examples: { type: "examples" },
} as const satisfies Keys;

type AllOf<Union> = (Union extends unknown ? (one: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

type AllKeys = typeof REWRITE_KEYS & AllOf<(typeof CHECKS)[number]["keys"]> & typeof OTHER_KEYS;

/** Every key of a rule file, with its type and default. */
export const KEYS = Object.assign({}, REWRITE_KEYS, ...CHECKS.map(({ keys }) => keys), OTHER_KEYS) as AllKeys;

/** The content of a rule file, as an object. Every key is optional. */
export type RuleSettings = Given<AllKeys>;

/** The keys that rules may have: ours, and those of their plugins. */
export const keysOf = ({ plugins = [] }: { plugins?: { keys: Keys }[] }): Keys =>
  Object.assign({}, KEYS, ...plugins.map(({ keys }) => keys)) as Keys;
