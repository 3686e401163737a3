// @ts-check
// With --quick, nothing is type-checked and no declarations are written: enough to run the code and its tests.
// With --data, only what the source itself reads from dist/ is made: enough for the tests that run from source.
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const COMMAND = "dist/cli/main.js";
/** Each has a compiler of its own. */
const NOT_MODULES = /^(?:core.kernels.assembly|studio.page|studio.browser)\b|\.d\.ts$/;

async function compileModules() {
  const sources = readdirSync("src", { recursive: true, encoding: "utf8" });
  const modules = sources.filter((path) => path.endsWith(".ts") && !NOT_MODULES.test(path));
  const { build } = await import("esbuild");
  await build({
    entryPoints: modules.map((path) => join("src", path)),
    outbase: "src",
    outdir: "dist",
    target: "node20",
    charset: "utf8",
  });
}

function writeDeclarations() {
  const compiler = createRequire(import.meta.url).resolve("typescript/lib/tsc.js");
  const { status } = spawnSync(process.execPath, [compiler, "--emitDeclarationOnly"], { stdio: "inherit" });
  if (status !== 0) process.exit(1);
}

async function makeData() {
  await (await import("./kernels.js")).compileKernels();
  (await import("./cldr.js")).extractCldr();
}

// npx runs the prepare script again when it first links a checkout, which would hold up the user's command.
if (process.argv.includes("--data")) await makeData();
else if (process.env.npm_command !== "exec" || !existsSync(COMMAND)) {
  rmSync("dist", { recursive: true, force: true });
  await compileModules();
  if (!process.argv.includes("--quick")) writeDeclarations();
  await makeData();
  await (await import("./pack.js")).pack();
  await (await import("./studio.js")).bundleStudio();
  chmodSync(COMMAND, 0o755);
}
