import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, it } from "vitest";
import { root } from "./support/needs.js";

const STAGES = ["http", "input", "loaders", "markup", "segment", "rules", "output"];

/** What each folder of src/ may import, beside the files at its top. */
const MAY_IMPORT = {
  "": [],
  kernels: [],
  http: [],
  input: ["http"],
  loaders: ["input"],
  markup: [],
  segment: [],
  rules: ["input"],
  output: [],
  extract: STAGES,
  workbench: [...STAGES, "extract"],
  wikimedia: ["http", "input", "output"],
  distribute: [...STAGES, "extract", "workbench", "wikimedia"],
  automation: [...STAGES, "extract", "workbench", "wikimedia", "distribute"],
  cli: [...STAGES, "extract", "workbench", "wikimedia", "distribute", "automation"],
};

const folderOf = (path) => (path.includes(sep) ? path.split(sep)[0] : "");

it("imports in one direction", () => {
  const files = readdirSync(join(root, "src"), { recursive: true }).filter(
    (path) => path.endsWith(".ts") && path !== "index.ts",
  );
  const wrong = files.flatMap((path) =>
    [...readFileSync(join(root, "src", path), "utf8").matchAll(/(?:from |import\()"(\.[^"]+)"/g)]
      .map(([, target]) => join(dirname(path), target))
      .filter((target) => !["", folderOf(path), ...MAY_IMPORT[folderOf(path)]].includes(folderOf(target)))
      .map((target) => `${path} → ${target}`),
  );
  expect([files.length > 100, wrong]).toEqual([true, []]);
});
