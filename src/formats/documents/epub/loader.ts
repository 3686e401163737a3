import type { FileLoader } from "../../loader.js";

export const epub: FileLoader = {
  name: "epub",
  capped: false,
  detect: (_, { members }) => members?.includes("META-INF/container.xml") ?? false,
  async *read(file) {
    yield* (await import("./read.js")).readEpub(file);
  },
};
