import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const fromRoot = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export type Command = string[];

/** The command of the build in this folder. */
export const sayableIn = (folder: string, ...args: string[]): Command => [
  process.execPath,
  "--require",
  fromRoot("bench/dist/probe.cjs"),
  resolve(folder, "dist/cli/main.js"),
  ...args,
  "-q",
];

export const sayable = (...args: string[]) => sayableIn(fromRoot(""), ...args);

export interface Measurement {
  seconds: number;
  megabytes?: number;
  /** Of all processor time. */
  mainShare?: number;
}

export function runOnce([program, ...args]: Command): Measurement {
  const start = performance.now();
  // Where there is no rules/ folder, each build uses its own.
  const cwd = fromRoot("bench");
  const done = spawnSync(program!, args, {
    cwd,
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    encoding: "utf8",
  });
  const seconds = (performance.now() - start) / 1000;
  if (done.status !== 0)
    throw new Error(`${[program, ...args].join(" ")}\n${done.error?.message ?? done.stderr}`);
  return { ...(JSON.parse(done.output[3] || "{}") as object), seconds };
}

/** Runs the commands in turn, `rounds` times, so that a slow spell of the machine hits all alike. Gives medians. */
export function alternate(commands: Command[], rounds: number): Measurement[] {
  const all = Array.from({ length: rounds }, () => commands.map(runOnce));
  return commands.map((_, index) => {
    const runs = all.map((round) => round[index]!).sort((a, b) => a.seconds - b.seconds);
    const peak = Math.max(...runs.map(({ megabytes }) => megabytes ?? 0));
    return { ...runs[runs.length >> 1]!, megabytes: peak || undefined };
  });
}
