// @ts-check
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { noticesOf } from "./licences.js";

const SOURCE = "src/studio/page";
const TARGET = "dist/studio/page";

export const BROWSERS = ["chrome111", "firefox121", "safari16.4"];

/** Bundles the studio's page, and puts the licences of the libraries in it beside it. */
export async function bundleStudio() {
  const { metafile } = await build({
    entryPoints: [
      { in: `${SOURCE}/served.ts`, out: "main" },
      { in: `${SOURCE}/styles/main.css`, out: "main" },
      { in: `${SOURCE}/icon.svg`, out: "icon" },
    ],
    outdir: TARGET,
    bundle: true,
    minify: true,
    format: "esm",
    target: BROWSERS,
    loader: { ".svg": "copy" },
    banner: { js: "/* The licences of the libraries in this file are in LICENCES.txt. */" },
    metafile: true,
  });
  writeFileSync(join(TARGET, "LICENCES.txt"), noticesOf(Object.keys(metafile.inputs)));
}
