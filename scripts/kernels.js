// @ts-check
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";

const SOURCE = "src/core/kernels/assembly";
const CACHE = "node_modules/.cache/kernels";
const KERNELS = { bzip2: "bzip2/index.ts", units: "units.ts", wikitext: "wikitext/index.ts", xml: "xml.ts" };
// Warning 112 is about vectors passed to JavaScript, which never gets one.
const FLAGS = "-O3 --enable simd --runtime stub --noAssert --use abort= --disableWarning 112".split(" ");

function digestOfSources() {
  const hash = createHash("sha256").update(JSON.stringify([KERNELS, FLAGS]));
  for (const name of readdirSync(SOURCE, { recursive: true, encoding: "utf8" }).sort())
    if (name.endsWith(".ts")) hash.update(name).update(readFileSync(join(SOURCE, name)));
  return hash.digest("hex").slice(0, 16);
}

/** @param {string} folder */
async function compileInto(folder) {
  const { default: asc } = await import("assemblyscript/asc");
  for (const [name, entry] of Object.entries(KERNELS)) {
    const output = ["--outFile", join(folder, `${name}.wasm`)];
    const { error } = await asc.main([`${SOURCE}/${entry}`, ...output, ...FLAGS], { stderr: process.stderr });
    if (error) throw error;
  }
}

/** Compiles the kernels' AssemblyScript to WebAssembly. That is slow, so it is done once for the same sources. */
export async function compileKernels() {
  const compiled = join(CACHE, digestOfSources());
  if (!existsSync(compiled)) {
    mkdirSync(CACHE, { recursive: true });
    const unfinished = mkdtempSync(`${compiled}-`);
    await compileInto(unfinished);
    renameSync(unfinished, compiled);
  }
  cpSync(compiled, "dist/kernels", { recursive: true });
}
