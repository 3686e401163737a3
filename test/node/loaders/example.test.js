import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import loader from "../../../examples/loader/tab-separated.js";
import { run } from "../../support/command.js";
import { root } from "../../support/needs.js";
import { read } from "./support.js";

const example = (name) => join(root, "examples/loader", name);

it("runs the example", async () => {
  const { status, lines } = await run(process.execPath, [example("run.js")]);
  expect(status).toBe(0);
  expect(lines.map((line) => line.split(":")[0])).toEqual([
    ...Array(3).fill("The ferry"),
    ...Array(3).fill("The mill"),
  ]);
});

it("gives the same as an object and as a module's URL, and skips a damaged line", async () => {
  const files = { "tales.tsv": `${readFileSync(example("tales.tsv"))}3\tno text\n` };
  const asObject = await read(files, { loaders: [loader], check: true, threads: 2 });
  const asModule = await read(files, {
    loaders: [pathToFileURL(example("tab-separated.js"))],
    check: true,
    threads: 2,
  });
  expect(asObject.texts).toHaveLength(6);
  expect(asModule.found).toEqual(asObject.found);
  expect(asModule.notices).toContain("tales.tsv:4: skipped this line: it does not have three columns.");
});

it("is shown in the docs as it is", () => {
  expect(readFileSync(join(root, "docs/plugins.md"), "utf8")).toContain(
    readFileSync(example("tab-separated.js"), "utf8"),
  );
});
