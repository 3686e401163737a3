import { compile } from "../patterns.js";
import { CharacterTest } from "./character-test.js";
import type { CheckFactory } from "./check.js";

export const symbols: CheckFactory = ({ settings }) => {
  if (settings.allowed_symbols_regex) {
    const allowed = compile(settings.allowed_symbols_regex);
    return [
      {
        rule: "allowed_symbols_regex",
        find: new CharacterTest((character) => !allowed.isMatch(character)).find,
      },
    ];
  }
  const banned = new Set(settings.disallowed_symbols);
  return [
    banned.size && {
      rule: "disallowed_symbols",
      find: new CharacterTest((character) => banned.has(character)).find,
    },
  ];
};
