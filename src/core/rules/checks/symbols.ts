import { compile } from "../patterns.js";
import { CharacterTest } from "./character-test.js";
import { defineCheck } from "./check.js";

export const symbols = defineCheck({
  keys: {
    allowed_symbols_regex: { type: "pattern" },
    disallowed_symbols: { type: "list", default: [] },
  },
  reasons: {
    allowed_symbols_regex: {
      title: "A character that is not allowed",
      about: "Every character must be on the allowed list. If a marked one belongs to your language, add it.",
      offence: "characters",
    },
    disallowed_symbols: {
      title: "A forbidden character",
      about: "The marked character is on the list of forbidden ones.",
      offence: "characters",
    },
  },
  create(settings) {
    if (settings.allowed_symbols_regex) {
      const allowed = compile(settings.allowed_symbols_regex);
      return [new CharacterTest((character) => !allowed.isMatch(character)).testFor("allowed_symbols_regex")];
    }
    const banned = new Set(settings.disallowed_symbols);
    return [
      banned.size && new CharacterTest((character) => banned.has(character)).testFor("disallowed_symbols"),
    ];
  },
});
