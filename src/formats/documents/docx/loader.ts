import type { FileLoader } from "../../loader.js";

export const docx: FileLoader = {
  name: "docx",
  capped: false,
  // Its parts may have any path, but nearly all programs keep them in word/.
  detect: (_, { name, members = [] }) =>
    members.includes("word/document.xml") ||
    (members.includes("_rels/.rels") &&
      (/\.do[ct][xm]$/i.test(name) || members.some((part) => /^word\/.*\.xml$/i.test(part)))),
  async *read(file) {
    yield* (await import("./read.js")).readDocx(file);
  },
};
