// @ts-check
import { readFile, writeFile } from "node:fs/promises";
import { dirname, relative, resolve, sep } from "node:path";
import { build } from "esbuild";

/** What a run and its threads load. Node takes about a millisecond for each file. */
const ENTRIES = [
  "cli/main.js",
  "cli/extract.js",
  "cli/text.js",
  "unit-set.js",
  "rules/load.js",
  "extract/extract.js",
  "markup/wikitext/index.js",
  "input/bzip2/decode.js",
  "extract/pool/worker.js",
  "extract/harvest.js",
  "extract/text/step.js",
  "workbench/words/count-step.js",
].map((path) => resolve("dist", path));

/** There must be one copy of these: errors are told apart by their class, and the others hold state. */
const SHARED = ["errors.js", "cli/status.js", "cli/engine.js", "rules/patterns.js", "unit-set.js"].map(
  (path) => resolve("dist", path),
);

/** @param {string} entry */
async function bundled(entry) {
  const fromEntry = (/** @type {string} */ path) =>
    `./${relative(dirname(entry), path).replaceAll(sep, "/")}`;
  /** @type {import("esbuild").Plugin} */
  const keepPlaces = {
    name: "keep places",
    setup(hooks) {
      hooks.onResolve({ filter: /^\./ }, ({ resolveDir, path, kind }) => {
        const target = resolve(resolveDir, path);
        const staysApart = kind === "dynamic-import" || SHARED.includes(target);
        return staysApart ? { path: fromEntry(target), external: true } : undefined;
      });
      // Importing a built-in module would also load all that it otherwise loads on demand.
      hooks.onResolve({ filter: /^node:/ }, ({ path, kind }) =>
        kind === "dynamic-import" ? undefined : { path, namespace: "built-in" },
      );
      hooks.onLoad({ filter: /./, namespace: "built-in" }, ({ path }) => ({
        contents: `module.exports = process.getBuiltinModule("${path}");`,
      }));
      hooks.onLoad({ filter: /\.js$/ }, async ({ path }) => {
        const ownUrl = `new URL("${fromEntry(path)}", import.meta.url).href`;
        return { contents: (await readFile(path, "utf8")).replaceAll("import.meta.url", `(${ownUrl})`) };
      });
    },
  };
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    plugins: [keepPlaces],
    write: false,
  });
  return outputFiles[0].contents;
}

/** Replaces each entry by one file that holds its static imports. */
export async function bundle() {
  const contents = await Promise.all(ENTRIES.map(bundled));
  await Promise.all(ENTRIES.map((entry, index) => writeFile(entry, contents[index])));
}
