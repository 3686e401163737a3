import type { FileLoader } from "../../loader.js";

const opensWith = (root: string) => new RegExp(String.raw`^\s*(?:<[?!][^>]*>\s*)*<${root}`);
const ELAN = opensWith(String.raw`ANNOTATION_DOCUMENT[\s>]`);
const FLEX = opensWith(String.raw`document(?:\s[^>]*)?>\s*(?:<!--[^>]*>\s*)*<interlinear-text[\s>]`);

export const elan: FileLoader = {
  name: "elan",
  capped: false,
  detect: (head) => ELAN.test(head),
  read: async (file) => [(await import("./elan.js")).readElan(file)],
};

export const flex: FileLoader = {
  name: "flex",
  capped: false,
  detect: (head) => FLEX.test(head),
  read: async (file) => (await import("./flex.js")).readFlex(file),
};
