import { CharacterTest } from "./character-test.js";
import type { CheckFactory } from "./check.js";

export const digits: CheckFactory = ({ settings }) => [
  !settings.allow_digits && {
    rule: "allow_digits",
    find: new CharacterTest((character) => /\p{N}/u.test(character)).find,
  },
];
