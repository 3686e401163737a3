import type { FileLoader } from "../../loader.js";

export const pdf: FileLoader = {
  name: "pdf",
  capped: false,
  detect: (head) => /^\s*%PDF-\d/.test(head),
  async *read(file) {
    yield* (await import("./read.js")).readPdf(file);
  },
};
