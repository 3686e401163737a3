import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, it } from "vitest";
import { root } from "./support/needs.js";

/** Each layer of src/ may import those before it. */
const LAYERS = ["core", "formats", "tasks", "node", "services", "studio", "cli"];

/** Each means one thing, which several modules supply to whoever loads them by name. */
const ENTRY_POINTS = ["register", "createStep"];

const layerOf = (path) => LAYERS.indexOf(path.split(sep)[0]);
const serviceOf = (path) => (path.startsWith("services") ? path.split(sep)[1] : undefined);
const isSource = (path) => /\.tsx?$/.test(path) && path !== "index.ts";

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

it("has no service that imports another", () => {
  const areTwoServices = (path, target) =>
    serviceOf(path) && serviceOf(target) && serviceOf(path) !== serviceOf(target);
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
    // Each kernel is a program of its own.
    if (path.startsWith(join("core", "kernels", "assembly"))) continue;
    for (const [, name] of text.matchAll(
      /^export (?:async )?(?:function\*?|const|class|interface|type) (\w+)/gm,
    ))
      homes.set(name, new Set(homes.get(name)).add(path));
  }
  const repeated = [...homes].filter(([name, paths]) => paths.size > 1 && !ENTRY_POINTS.includes(name));
  expect(repeated.map(([name, paths]) => `${name}: ${[...paths].join(", ")}`)).toEqual([]);
});

it.each(["core", "formats", "tasks"])("uses nothing of Node in %s/", (layer) => {
  const inLayer = [...sources].filter(([path]) => path.startsWith(layer + sep));
  const users = inLayer.filter(([, text]) => /"node:|\bBuffer\b|\bprocess\.[a-z]|\bNodeJS\./.test(text));
  expect(inLayer.length).toBeGreaterThan(10);
  expect(users.map(([path]) => path)).toEqual([]);
});
