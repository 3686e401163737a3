import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { root } from "./support/needs.js";

/** Each layer of src/ may import those before it. */
const LAYERS = ["core", "formats", "tasks", "node", "services", "studio", "cli"];

const WITHOUT_NODE = ["core", "formats", "tasks", join("studio", "engine")];

/** Each means one thing, which several modules supply to whoever loads them by name. */
const ENTRY_POINTS = ["register", "createStep"];

const layerOf = (path) => LAYERS.indexOf(path.split(sep)[0]);
const serviceOf = (path) => (path.startsWith("services") ? path.split(sep)[1] : undefined);
const isSource = (path) => /\.tsx?$/.test(path) && path !== "index.ts";
const isModule = (path) => !path.endsWith(".d.ts") && !path.includes(join("kernels", "assembly"));

const sources = new Map(
  readdirSync(join(root, "src"), { recursive: true })
    .filter(isSource)
    .map((path) => [path, readFileSync(join(root, "src", path), "utf8")]),
);

function importsOf(path) {
  return [...sources.get(path).matchAll(/(?:from |import\()"(\.[^"]+?)(?:\.js)?"/g)].map(([, target]) => {
    const stem = join(dirname(path), target);
    return [`${stem}.ts`, `${stem}.tsx`, join(stem, "index.ts")].find((name) => sources.has(name)) ?? stem;
  });
}

const importsWhere = (isWrong) =>
  [...sources.keys()].flatMap((path) =>
    importsOf(path)
      .filter((target) => isWrong(path, target))
      .map((target) => `${path} → ${target}`),
  );

it("imports in one direction", () => {
  expect(sources.size).toBeGreaterThan(100);
  expect([...sources.keys()].filter((path) => layerOf(path) < 0)).toEqual([]);
  expect(importsWhere((path, target) => layerOf(target) > layerOf(path))).toEqual([]);
});

it("has no service that imports another, other than Wikimedia's client", () => {
  const areTwoServices = (path, target) =>
    serviceOf(path) && serviceOf(target) && ![serviceOf(path), "wikimedia"].includes(serviceOf(target));
  expect(importsWhere(areTwoServices)).toEqual([]);
});

it("has no import cycle, not even of types", () => {
  const cycles = [];
  const done = new Set();
  function visit(path, trail) {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(" → "));
    if (trail.includes(path) || done.has(path) || !sources.has(path)) return;
    for (const target of new Set(importsOf(path))) visit(target, [...trail, path]);
    done.add(path);
  }
  for (const path of sources.keys()) visit(path, []);
  expect(cycles).toEqual([]);
});

it("exports each name from one file", () => {
  const homes = new Map();
  for (const [path, text] of sources) {
    // Each kernel is a program of its own, and node/host stands in for core/host.
    if ([join("core", "kernels", "assembly"), join("node", "host")].some((folder) => path.startsWith(folder)))
      continue;
    for (const [, name] of text.matchAll(
      /^export (?:async )?(?:function\*?|const|class|interface|type) (\w+)/gm,
    ))
      homes.set(name, new Set(homes.get(name)).add(path));
  }
  const repeated = [...homes].filter(([name, paths]) => paths.size > 1 && !ENTRY_POINTS.includes(name));
  expect(repeated.map(([name, paths]) => `${name}: ${[...paths].join(", ")}`)).toEqual([]);
});

// A bundler follows every import, also into libraries, and finds no module of Node for a browser.
it.each(WITHOUT_NODE)("reaches nothing of Node from %s/", async (folder) => {
  const inFolder = [...sources.keys()].filter((path) => path.startsWith(folder + sep) && isModule(path));
  expect(inFolder.length).toBeGreaterThan(10);
  const { errors } = await build({
    entryPoints: inFolder.map((path) => join(root, "src", path)),
    alias: { "#host": join(root, "src", "core", "host") },
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "browser",
    outdir: "unwritten",
    write: false,
    logLevel: "silent",
  }).catch((failure) => failure);
  expect(errors.map(({ text, location }) => `${location?.file}: ${text}`)).toEqual([]);
});

it.each(["core", "formats", "tasks"])("tests %s/ from source, as `npm run test:quick` promises", (layer) => {
  const folder = join(root, "test", layer);
  const tests = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".js"));
  const needsBuild = (path) => /\/dist\/|\bsayable\(/.test(readFileSync(join(folder, path), "utf8"));
  expect(tests.length).toBeGreaterThan(3);
  expect(tests.filter(needsBuild)).toEqual([]);
});
