import {
  chmodSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { extract } from "../../../dist/index.js";
import { folderWith, sayable } from "../../support/command.js";
import { articles, asDump, PLAIN, PLAIN_RULES } from "../../support/corpus.js";

const EXTRACT = `extract ${PLAIN} in`;
const linesIn = (...path) =>
  readFileSync(join(...path), "utf8")
    .trim()
    .split("\n");

/** Makes renames to the name in REFUSED fail TIMES times, as Windows does while a spreadsheet has it open. */
const REFUSER = `
  import files from "node:fs/promises";
  import { syncBuiltinESMExports } from "node:module";
  import { basename } from "node:path";
  const { rename } = files;
  let times = Number(process.env.TIMES);
  files.rename = async (from, to) => {
    if (basename(to) !== process.env.REFUSED || times-- <= 0) return rename(from, to);
    throw Object.assign(new Error("refused"), { code: "EPERM", syscall: "rename" });
  };
  syncBuiltinESMExports();`;

const prepared = () =>
  folderWith({ ...PLAIN_RULES, in: asDump(articles(2)), "out.txt": "Earlier.", "refuser.mjs": REFUSER });

function refusing(cwd, name, args, times = Infinity) {
  const NODE_OPTIONS = `--import ${pathToFileURL(join(cwd, "refuser.mjs"))}`;
  return sayable(args, { cwd, env: { NODE_OPTIONS, REFUSED: name, TIMES: String(times) } });
}

describe("a refused last rename", () => {
  it("is tried again", async () => {
    const cwd = prepared();
    expect((await refusing(cwd, "out.txt", `${EXTRACT} -o out.txt`, 2)).status).toBe(0);
    expect(linesIn(cwd, "out.txt")).toHaveLength(6);
  });

  it.each([EXTRACT, `${EXTRACT} --resume --ledger used`, "text in"])(
    "keeps the work of: %s",
    async (args) => {
      const cwd = prepared();
      const { status, stderr } = await refusing(cwd, "out.txt", `${args} -o out.txt`);
      expect([status, linesIn(cwd, "out.txt")]).toEqual([1, ["Earlier."]]);
      expect(stderr).toMatch(/could not be replaced.*kept as .*out\.finished-1\.txt/);
      expect(linesIn(cwd, "out.finished-1.txt").length).toBeGreaterThanOrEqual(6);
      expect(readdirSync(cwd).filter((name) => /partial|keys|commit|checkpoint|lock/.test(name))).toEqual([]);
    },
  );

  it("hands out nothing that the ledger could not record, until a later run completes both", async () => {
    const cwd = prepared();
    const { stderr } = await refusing(cwd, "used", `${EXTRACT} --ledger used -o out.txt`);
    expect(stderr).toMatch(/kept as .*out\.txt\.partial/);
    expect(linesIn(cwd, "out.txt")).toEqual(["Earlier."]);
    expect(await sayable(`${EXTRACT} --ledger used`, { cwd })).toMatchObject({
      stdout: "",
      stderr: expect.stringMatching(/now in .*out\.txt/),
    });
    expect(linesIn(cwd, "out.txt")).toHaveLength(6);
  });
});

it.skipIf(process.platform === "win32")("keeps the mode of each file that it replaces", async () => {
  const cwd = prepared();
  const again = () => sayable(`${EXTRACT} -o out.txt --ledger used --stats stats`, { cwd });
  const paths = ["out.txt", "used", "stats"].map((name) => join(cwd, name));
  await again();
  for (const path of paths) chmodSync(path, 0o640);
  await again();
  expect(paths.map((path) => statSync(path).mode & 0o777)).toEqual([0o640, 0o640, 0o640]);
});

describe("a commit that was cut short", () => {
  async function cutShort(root, output) {
    function* blocking() {
      yield* articles(2);
      // Nothing can be renamed over a folder.
      mkdirSync(join(root, output));
    }
    const options = { language: "en", rules: {}, inputs: [blocking()], ledger: join(root, "job/used") };
    await expect(extract(options).save(join(root, output))).rejects.toThrow("finished work");
    rmSync(join(root, output), { recursive: true });
  }

  it.each([
    ["moved", renameSync, "job/out", "deep/later/out"],
    ["copied", (from, to) => cpSync(from, to, { recursive: true }), "job/out", "deep/later/out"],
    ["moved without the output", renameSync, "out", "out"],
  ])("is finished after its folder was %s", async (_, move, output, finished) => {
    const cwd = folderWith({ ...PLAIN_RULES, in: asDump(articles(2)), "deep/other": "" });
    await cutShort(cwd, output);
    move(join(cwd, "job"), join(cwd, "deep/later"));
    expect(await sayable(`${EXTRACT} --ledger deep/later/used`, { cwd })).toMatchObject({
      status: 0,
      stdout: "",
    });
    expect(linesIn(cwd, finished)).toHaveLength(6);
  });
});

it("says whether a ledger is new, or how much it holds", async () => {
  const cwd = folderWith({ ...PLAIN_RULES, in: asDump(articles(2)), emptied: "" });
  const said = async (flags) => (await sayable(`${EXTRACT} -q --ledger ${flags}`, { cwd })).stderr;
  expect(await said("used")).toMatch(/used does not exist yet.*new ledger/);
  expect(await said("used")).toContain("holds 6 sentences");
  expect(await said("used --shard 1/2")).toContain("holds 6 sentences");
  expect(await said("emptied")).toMatch(/emptied is empty.*new ledger/);
});
