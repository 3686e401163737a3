import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { acquireLock, whileLocked } from "../../../dist/node/output/lock.js";
import { folderWith, run } from "../../support/command.js";

const MODULE = new URL("../../../dist/node/output/lock.js", import.meta.url).href;

/** A process that tries to lock each path that it is sent, answers, and never releases one. */
function startContender() {
  const code = `
    import { createInterface } from "node:readline";
    import { acquireLock } from "${MODULE}";
    const held = [];
    for await (const path of createInterface({ input: process.stdin }))
      console.log(await acquireLock(path).then((release) => held.push(release) && "locked", (error) => error.message));`;
  const running = run(process.execPath, ["--input-type=module", "-e", code], { input: null });
  const { child } = running;
  onTestFinished(() => void child.kill("SIGKILL"));
  return {
    async lock(path) {
      child.stdin.write(`${path}\n`);
      return String(await once(child.stdout, "data")).trim();
    },
    kill: () => child.kill("SIGKILL") && running,
  };
}

it("gives a killed run's lock to exactly one of two that ask together, 200 times over", async () => {
  const folder = folderWith();
  const paths = Array.from({ length: 200 }, (_, number) => join(folder, String(number)));
  const doomed = startContender();
  for (const path of paths) await doomed.lock(path);
  await expect(acquireLock(paths[0])).rejects.toThrow("another run is using it");
  await doomed.kill();
  const pair = [startContender(), startContender()];
  for (const path of paths) {
    const answers = await Promise.all(pair.map((contender) => contender.lock(path)));
    expect(answers.filter((answer) => answer === "locked")).toHaveLength(1);
  }
  await Promise.all(pair.map((contender) => contender.kill()));
});

it("admits one at a time while holders come and go, and leaves no file", async () => {
  const folder = folderWith();
  const holders = [];
  let inside = 0;
  async function contend() {
    for (let round = 0; round < 100; round++) {
      await whileLocked(join(folder, "out"), async () => {
        holders.push(++inside);
        await new Promise(setImmediate);
        inside--;
      }).catch(() => undefined);
    }
  }
  await Promise.all([contend(), contend(), contend()]);
  expect([new Set(holders), readdirSync(folder)]).toEqual([new Set([1]), []]);
});

it("goes by the system's lock, whatever process the file names", async () => {
  const claim = JSON.stringify({ pid: process.ppid, host: "elsewhere" });
  expect(await whileLocked(join(folderWith({ "out.lock": claim }), "out"), async () => "done")).toBe("done");
});

it("respects the lock of a machine on which the file is the lock", async () => {
  const claim = JSON.stringify({ pid: 1, host: "elsewhere", byExistence: true });
  const path = join(folderWith({ "out.lock": claim }), "out");
  await expect(acquireLock(path)).rejects.toThrow(/another run.*delete/);
});
