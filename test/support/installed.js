import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { folderWith, run } from "./command.js";
import { root } from "./needs.js";

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
}

/** A new folder with what the package ships and its declared dependencies, laid out as npm installs them. */
export function installedCopy(files) {
  const folder = folderWith({ "package.json": '{"type":"module"}', ...files });
  const manifest = readFileSync(join(root, "package.json"), "utf8");
  const { files: shipped, dependencies, bin } = JSON.parse(manifest);
  const home = join(folder, "node_modules/sayable");
  for (const name of shipped) cpSync(join(root, name), join(home, name), { recursive: true });
  writeFileSync(join(home, "package.json"), manifest);
  for (const name in dependencies) link(join(root, "node_modules", name), join(folder, "node_modules", name));
  link(join(home, bin.sayable), join(folder, "node_modules/.bin/sayable"));
  return folder;
}

/** Runs a line as a user types it. npm may not look for anything on the network. */
export const typed = (line, cwd, env) =>
  run("bash", ["-o", "pipefail", "-c", line], { cwd, env: { npm_config_offline: "true", ...env } });
