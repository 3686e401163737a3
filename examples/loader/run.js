import { fileURLToPath } from "node:url";
import { extract } from "sayable";

const sentences = extract({
  language: "en",
  inputs: [fileURLToPath(new URL("tales.tsv", import.meta.url))],
  loaders: [new URL("tab-separated.js", import.meta.url)],
});
for await (const { title, text } of sentences) console.log(`${title}: ${text}`);
