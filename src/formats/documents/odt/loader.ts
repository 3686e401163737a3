import type { FileLoader } from "../../loader.js";

export const odt: FileLoader = {
  name: "odt",
  capped: false,
  // Sheets and slides have the same members. The type stands first in the file, unpacked.
  detect: (head, { name, members }) =>
    (members?.includes("content.xml") ?? false) &&
    (head.slice(0, 200).includes("opendocument.text") || /\.o[dt]t$/i.test(name)),
  read: async (file) => [await (await import("./read.js")).readOdt(file)],
};
