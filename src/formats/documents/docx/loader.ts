import type { FileLoader } from "../../loader.js";

export const docx: FileLoader = {
  name: "docx",
  capped: false,
  detect: (_, { members }) => members?.some((name) => /^word\/document\d?\.xml$/.test(name)) ?? false,
  read: async (file) => [await (await import("./read.js")).readDocx(file)],
};
