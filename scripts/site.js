// @ts-check
// Writes site/: the studio as files that any static host can serve. With --serve it then serves them.
import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { WORDING } from "../dist/studio/wording.js";
import { noticesOf } from "./licences.js";
import { BROWSERS } from "./studio.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const BROWSER = "src/studio/browser";
const [MAIN, STYLES, ICON] = [
  `${BROWSER}/main.ts`,
  "src/studio/page/styles/main.css",
  "src/studio/page/icon.svg",
];
const WORKERS = {
  engineWorker: `${BROWSER}/engine-worker.ts`,
  taskWorker: `${BROWSER}/task-worker.ts`,
  judgingWorker: `${BROWSER}/judging-worker.ts`,
};
/** What the first screen loads. */
const FIRST = [MAIN, STYLES, ICON, WORKERS.engineWorker];

/**
 * The nonce lets the editor add its styles, and no script. Workers start from Blobs, so that this binds them too.
 * @param {string} nonce
 */
const policyOf = (nonce) =>
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; " +
  `style-src 'self' 'nonce-${nonce}'; img-src 'self'; base-uri 'none'; form-action 'none'`;

/** @param {(source: string) => string} fileOf @param {string} nonce */
const pageOf = (fileOf, nonce) => `<!doctype html>
<html lang="${WORDING.locale}" dir="${WORDING.direction}">
  <head>
    <meta charset="utf-8" />
    <meta http-equiv="Content-Security-Policy" content="${policyOf(nonce)}" />
    <meta name="referrer" content="no-referrer" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="description" content="${WORDING.setup.title}" />
    <title>${WORDING.product}</title>
    <link rel="icon" href="${fileOf(ICON)}" />
    <link rel="stylesheet" href="${fileOf(STYLES)}" />
    <script type="module" src="${fileOf(MAIN)}" nonce="${nonce}"></script>
  </head>
  <body>
    <noscript>${WORDING.needsScripts}</noscript>
  </body>
</html>
`;

/**
 * It needs the package's own build. `edition` makes every script differ, as a release may. `readme` is the address at
 * which a visitor learns how to install Sayable.
 * @param {string} target
 */
export async function buildSite(target, { edition = "", readme = "README.txt" } = {}) {
  /** For each module that can be loaded, its own file and then those that it imports. @type {Record<string, string[]>} */
  const modules = {};
  /** @type {string[]} */
  const sources = [];
  const nameOf = (/** @type {string} */ path) => relative(target, resolve(ROOT, path)).replaceAll(sep, "/");
  const fileOf = (/** @type {string} */ source) => modules[source][0];

  /** @param {string[]} entryPoints @param {import("esbuild").BuildOptions} options */
  async function bundle(entryPoints, options) {
    const { metafile } = await build({
      ...{ entryPoints, absWorkingDir: ROOT, outdir: resolve(target), target: BROWSERS },
      ...{ bundle: true, minify: true, format: "esm", charset: "utf8" },
      ...{ entryNames: "files/[name]-[hash]", chunkNames: "files/[name]-[hash]" },
      alias: { "#host": "./src/core/host" },
      loader: { ".svg": "copy" },
      banner: { js: `/* The licences of the libraries in this file are in LICENCES.txt. ${edition}*/` },
      ...options,
      metafile: true,
    });
    for (const [path, { entryPoint, inputs }] of Object.entries(metafile.outputs)) {
      const files = new Set([path]);
      for (const file of files)
        for (const { kind, path } of metafile.outputs[file].imports)
          if (kind === "import-statement") files.add(path);
      const source = entryPoint ?? Object.keys(inputs).find((input) => entryPoints.includes(input));
      if (source) modules[source] = [...files].map(nameOf);
    }
    sources.push(...Object.keys(metafile.inputs).filter((path) => !path.startsWith("(disabled)")));
  }

  await bundle(Object.values(WORKERS), { splitting: true });
  const workers = Object.fromEntries(Object.entries(WORKERS).map(([name, source]) => [name, fileOf(source)]));
  // An engine's name has the digest of all that it can load.
  const version = createHash("sha256").update(JSON.stringify(workers)).digest("hex").slice(0, 16);
  await bundle([MAIN, STYLES, ICON], { define: { SITE: JSON.stringify({ ...workers, version, readme }) } });
  const define = { SITE: JSON.stringify({ modules, first: FIRST }) };
  await bundle([`${BROWSER}/offline/service-worker.ts`], {
    define,
    format: "iife",
    entryNames: "[name]",
    banner: {},
  });

  const licences = [
    readFileSync(join(ROOT, "LICENSE"), "utf8"),
    noticesOf(sources.map((source) => resolve(ROOT, source).replaceAll(sep, "/"))),
    readFileSync(join(ROOT, "dist/packed/LICENCES.txt"), "utf8"),
    "unpdf holds PDF.js, by the Mozilla Foundation, under the Apache License 2.0.\n",
  ];
  // The byte order mark tells a browser the encoding, which not every host does.
  writeFileSync(join(target, "README.txt"), `\ufeff${readFileSync(join(ROOT, "README.md"), "utf8")}`);
  writeFileSync(join(target, "LICENCES.txt"), licences.join("\n----\n\n"));
  writeFileSync(join(target, "index.html"), pageOf(fileOf, version));
}

/** @param {string} folder @param {number} port */
async function serveSite(folder, port) {
  const { serve } = await import("@hono/node-server");
  const { serveStatic } = await import("@hono/node-server/serve-static");
  const { Hono } = await import("hono");
  const { fetch } = new Hono().use(serveStatic({ root: folder }));
  serve({ fetch, port, hostname: "127.0.0.1" }, (address) =>
    console.log(`The site is at http://127.0.0.1:${address.port}/. Ctrl-C ends it.`),
  ).on("error", ({ message }) => {
    console.error(
      `Cannot serve the site: ${message}. Give another port: npm run site -- --serve --port 8401`,
    );
    process.exitCode = 1;
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { values } = parseArgs({
    // A browser keeps the work by address, so the port must be the same each time.
    options: {
      readme: { type: "string" },
      serve: { type: "boolean" },
      port: { type: "string", default: "8400" },
    },
  });
  const target = join(ROOT, "site");
  rmSync(target, { recursive: true, force: true });
  await buildSite(target, { readme: values.readme });
  console.log("Wrote site/.");
  if (values.serve) await serveSite(target, Number(values.port));
}
