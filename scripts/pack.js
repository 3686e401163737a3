// @ts-check
// Writes dist/packed: the package's files and some libraries as modules, for hosts without a disk. Bundlers
// reach it through src/core/host/package.ts, and Node never reads it.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, sep } from "node:path";
import { gzipSync } from "node:zlib";
import toml from "@iarna/toml";
import { build } from "esbuild";
import { noticesOf } from "./licences.js";

const TARGET = "dist/packed";
const require = createRequire(import.meta.url);
const folderOf = (/** @type {string} */ name) => dirname(require.resolve(name));

/** @param {string} folder */
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => `${folder}/${name.replaceAll(sep, "/")}`)
    .filter((path) => statSync(path).isFile())
    .sort();

/** Where each file lies, by the path that the program asks for. */
const sources = () => ({
  ...Object.fromEntries(
    [...filesIn("languages"), ...filesIn("rules"), "dist/cldr/writing.json", ...filesIn("dist/cldr/numbers")]
      // What a user has put into a checkout is no part of the package.
      .filter((path) => !/^rules\/(lexicons|dictionaries)\//.test(path))
      .map((path) => [path, path]),
  ),
  "dictionary-en/index.aff": join(folderOf("dictionary-en"), "index.aff"),
  "dictionary-en/index.dic": join(folderOf("dictionary-en"), "index.dic"),
  "rregex/rregex.wasm": join(folderOf("rregex"), "rregex.wasm"),
});

/** Gives the module's name. @param {string} path @param {string} source */
function packFile(path, source) {
  const name = `${path.replaceAll("/", "-")}.js`;
  const bytes = readFileSync(source);
  const content = /\.(toml|json)$/.test(path)
    ? `text = ${JSON.stringify(bytes.toString())}`
    : `gzipped = "${gzipSync(bytes).toString("base64")}"`;
  writeFileSync(join(TARGET, name), `export const ${content};\n`);
  return name;
}

/** What may be asked about any language that a text names: all keys at the top, and the namespaces. @param {string} path */
function outlineOf(path) {
  const file = toml.parse(readFileSync(path, "utf8"));
  const top = Object.entries(file).filter(([, value]) => typeof value !== "object" || Array.isArray(value));
  const markup = Object.entries(file.markup ?? {}).filter(([key]) => /^inherits$|_namespace$/.test(key));
  const lines = (/** @type {[string, unknown][]} */ entries) =>
    entries.map(([key, value]) => `${key}=${JSON.stringify(value)}\n`).join("");
  return lines(top) + (markup.length > 0 ? `[markup]\n${lines(markup)}` : "");
}

/** As they are published, these need Node's `global`, or do what a strict content security policy forbids. */
async function packLibraries() {
  const { metafile } = await build({
    entryPoints: {
      toml: require.resolve("@iarna/toml/parse-string.js"),
      rregex: join(folderOf("rregex"), "web.js"),
      hunspell: require.resolve("hunspell-asm/dist/cjs/lib/browser/hunspell.js"),
    },
    outdir: TARGET,
    bundle: true,
    format: "esm",
    platform: "browser",
    minifyWhitespace: true,
    define: { global: "globalThis", eval: "undefined", fetch: "undefined", "import.meta.url": '""' },
    metafile: true,
  });
  writeFileSync(
    join(TARGET, "LICENCES.txt"),
    noticesOf([...Object.keys(metafile.inputs), "node_modules/dictionary-en"]),
  );
}

export async function pack() {
  mkdirSync(TARGET, { recursive: true });
  const files = Object.entries(sources()).map(
    ([path, source]) => `  "${path}": () => import("./${packFile(path, source)}"),`,
  );
  const kernels = filesIn("dist/kernels").map((path) => [
    basename(path, ".wasm"),
    readFileSync(path, "base64"),
  ]);
  const outlines = filesIn("languages")
    .filter((path) => dirname(path) === "languages")
    .map((path) => [basename(path), outlineOf(path)]);
  const index = [
    'export { default as parseToml } from "./toml.js";',
    'export const importRegex = () => import("./rregex.js");',
    'export const importHunspell = () => import("./hunspell.js");',
    `export const KERNELS = ${JSON.stringify(Object.fromEntries(kernels))};`,
    `export const OUTLINES = ${JSON.stringify(Object.fromEntries(outlines))};`,
    `export const FILES = {\n${files.join("\n")}\n};\n`,
  ];
  writeFileSync(join(TARGET, "index.js"), index.join("\n"));
  await packLibraries();
}
