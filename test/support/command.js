import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { root } from "./needs.js";

export const main = join(root, "dist/cli/main.js");

/** A folder with these files, removed when the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "sayable-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs a program. The promise has the process as `child`, for tests that signal it. */
export function run(program, args, { cwd, input = "", env } = {}) {
  const child = spawn(program, args.map(String), { cwd, env: { ...process.env, ...env } });
  const out = [];
  const err = [];
  child.stdout.on("data", (data) => out.push(data));
  child.stderr.on("data", (data) => err.push(data));
  child.stdin.on("error", () => {});
  if (input !== null) child.stdin.end(input);
  const done = new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (status, signal) => {
      const [stdout, stderr] = [out, err].map((parts) => Buffer.concat(parts).toString());
      resolve({ status, signal, stdout, stderr, lines: stdout.split("\n").slice(0, -1) });
    });
  });
  return Object.assign(done, { child });
}

/** Runs the built command. `args` is an array, or a string of words. */
export const sayable = (args, options) =>
  run(process.execPath, [main, ...(Array.isArray(args) ? args : args.split(" "))], options);
