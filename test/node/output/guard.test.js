import { chmodSync, existsSync, linkSync, lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { pathRoleOf } from "../../../dist/cli/paths.js";
import { createProgram } from "../../../dist/cli/program.js";
import { extract, extractLines, merge } from "../../../dist/index.js";
import { folderWith, main, run, sayable } from "../../support/command.js";
import { articles, asDump, asJsonLines, PLAIN, PLAIN_RULES } from "../../support/corpus.js";

const onWindows = process.platform === "win32";
const FILES = {
  "words.dic": "1\ncat\n",
  "words.aff": "SET UTF-8\n",
  ...PLAIN_RULES,
  "in.xml": asDump(articles(2)),
  "old.txt": "Rain fell all week.\n",
  "b-2.tsv": "Snow came after it.\n",
  "out.partial": "Hail is rare.\n",
  "we/AA/wiki_00": asJsonLines(articles(2)),
  "r/en.toml": 'allowed_words = "fine.txt"',
  "r/fine.txt": "rain\n",
  "r/disallowed_words/en.txt": "sleet\n",
};
const EXTRACT = `extract ${PLAIN} in.xml`;
const read = (cwd, name) => readFileSync(join(cwd, name), "latin1");

const contentsOf = (cwd) =>
  readdirSync(cwd, { recursive: true })
    .sort()
    .map((name) => [name, lstatSync(join(cwd, name)).isFile() && read(cwd, name)]);

async function expectRefusal(cwd, start, message = /would be lost/) {
  const before = contentsOf(cwd);
  expect(await start()).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(contentsOf(cwd)).toEqual(before);
}

it("knows the role of every argument and path option of every command", async () => {
  const withSubcommands = (command) => [command, ...command.commands.flatMap(withSubcommands)];
  const names = withSubcommands(await createProgram([])).flatMap((command) =>
    [
      ...command.registeredArguments.map((argument) => argument.name()),
      ...command.options
        .filter(({ flags }) => /[<[][^>\]]*(file|path|folder|dir)/i.test(flags))
        .map(({ long }) => long),
    ].map((name) => ({ command, name })),
  );
  expect(names.length).toBeGreaterThan(50);
  const unknown = names.filter(({ command, name }) => !pathRoleOf(command, name));
  expect(unknown.map(({ command, name }) => `${command.name()} ${name}: add it to cli/paths.ts`)).toEqual([]);
});

describe("a command that would destroy a file", () => {
  it.each([
    "text in.xml -o in.xml",
    "text we -o we",
    "text we/AA/wiki_00 -o we",
    "text we/AA -o we",
    `${EXTRACT} --stats ./we/../in.xml`,
    `${EXTRACT} -o new --stats new`,
    `${EXTRACT} -o new --report new.partial`,
    `${EXTRACT} --ledger new --report new`,
    `${EXTRACT} --ledger new -o new.next`,
    `${EXTRACT} --exclude old.txt -o old.txt`,
    `${EXTRACT} -t old.txt -o old.txt`,
    `${EXTRACT} --exclude out.partial -o out`,
    `${EXTRACT} -o plain.toml`,
    `extract-file ${PLAIN} b-2.tsv --format tsv -o b.tsv`,
    "extract -l en --rules r in.xml -o r/disallowed_words/en.txt",
    "extract -l en --rules r in.xml --stats r/fine.txt",
    "-d in.xml blocklist -l en -o in.xml",
    "rules diff -l en plain.toml r in.xml -o r/en.toml",
    "rules init -l en in.xml --force -o in.xml",
    "review sample old.txt -o old.txt",
    "review score old.txt --bad old.txt",
    "review score old.txt --good new --bad new",
    "learn -l en in.xml --force -o in.xml",
    "select -l en b-2.tsv --size 1 --have old.txt -o old.txt",
    "sql old.txt -o old.txt",
    `${EXTRACT} --card in.xml`,
    `${EXTRACT} --templates new -o new`,
    `${EXTRACT} --dictionary words.dic -o words.aff`,
    `extract-file ${PLAIN} old.txt --rejected old.txt`,
  ])("is refused: %s", async (args) => {
    const cwd = folderWith(FILES);
    await expectRefusal(cwd, () => sayable(args, { cwd }));
  });

  it
    .skipIf(onWindows)
    .each([
      `${EXTRACT} --stats soft`,
      `${EXTRACT} --stats hard`,
      `extract ${PLAIN} soft -o in.xml`,
      `${EXTRACT} -o we/new --stats door/new`,
      `${EXTRACT} -o new --ledger ahead`,
    ])("is refused through a link: %s", async (args) => {
    const cwd = folderWith(FILES);
    symlinkSync("in.xml", join(cwd, "soft"));
    symlinkSync("new", join(cwd, "ahead"));
    symlinkSync("we", join(cwd, "door"));
    linkSync(join(cwd, "in.xml"), join(cwd, "hard"));
    await expectRefusal(cwd, () => sayable(args, { cwd }));
  });

  it
    .skipIf(onWindows)
    .each([`extract ${PLAIN} - -o in.xml < in.xml`, `${EXTRACT} --stats old.txt >> old.txt`])(
    "is refused behind a redirection: %s",
    async (args) => {
      const cwd = folderWith(FILES);
      await expectRefusal(cwd, () => run("sh", ["-c", `"$0" "$1" ${args}`, process.execPath, main], { cwd }));
    },
  );

  it("is refused if that file is a ledger, whatever its name", async () => {
    const cwd = folderWith(FILES);
    await sayable(`${EXTRACT} --ledger used.txt`, { cwd });
    for (const args of [`${EXTRACT} -o used.txt`, "text in.xml -o used.txt"])
      await expectRefusal(cwd, () => sayable(args, { cwd }), /used\.txt: this is a ledger/);
  });

  it.each(["new.keys", "new.lock"])("is refused if %s is the user's own", async (name) => {
    const cwd = folderWith({ ...FILES, [name]: "My notes." });
    await expectRefusal(cwd, () => sayable(`${EXTRACT} -o new`, { cwd }), /Sayable needs this name/);
  });
});

it("lets blocklist write the list beside the rules, and all results go to one device", async () => {
  const cwd = folderWith(FILES);
  const list = "r/disallowed_words/en.txt";
  expect(
    (await sayable(`blocklist -l en --rules r in.xml --max-frequency 1 -o ${list}`, { cwd })).status,
  ).toBe(0);
  expect(read(cwd, list)).not.toContain("sleet");
  if (!onWindows)
    expect((await sayable(`${EXTRACT} -o /dev/null --stats /dev/null`, { cwd })).status).toBe(0);
});

describe("a result in an input folder", () => {
  const TEXTS = { ...PLAIN_RULES, "texts/a.txt": "Rain fell all week.\n", "texts/b.txt": "Hail is rare.\n" };

  it("keeps the earlier file once, says so, and does not read it", async () => {
    const cwd = folderWith(TEXTS);
    const again = () => sayable(`extract-file ${PLAIN} texts -o texts/a.txt`, { cwd });
    expect((await again()).stderr.match(/kept as .*a\.txt\.earlier-1/g)).toHaveLength(1);
    await again();
    await again();
    expect(contentsOf(join(cwd, "texts"))).toEqual([
      ["a.txt", "Hail is rare.\n"],
      ["a.txt.earlier-1", "Rain fell all week.\n"],
      ["a.txt.earlier-2", "Hail is rare.\n"],
      ["b.txt", "Hail is rare.\n"],
    ]);
  });

  it.skipIf(onWindows)("keeps a file that a link in the folder leads to", async () => {
    const cwd = folderWith({ ...TEXTS, "far.txt": "Snow came after it.\n" });
    symlinkSync("../far.txt", join(cwd, "texts/c.txt"));
    await sayable(`extract-file ${PLAIN} texts -o far.txt`, { cwd });
    expect(read(cwd, "far.txt.earlier-1")).toBe("Snow came after it.\n");
  });
});

describe("a destination that cannot be written", () => {
  // The input never ends, so only a refusal before the run can end the command.
  it.each(["--stats old.txt/new", "--report we", `-o ${"x".repeat(250)}`])(
    "is refused before the run: %s",
    async (flag) => {
      const cwd = folderWith(FILES);
      expect((await sayable(`extract ${PLAIN} - ${flag}`, { cwd, input: null })).status).toBe(1);
    },
  );

  it.skipIf(onWindows || process.getuid() === 0)("is refused in a read-only folder", async () => {
    const cwd = folderWith(FILES);
    chmodSync(join(cwd, "we"), 0o555);
    const { stderr } = await sayable(`extract ${PLAIN} - --stats we/new`, { cwd, input: null });
    chmodSync(join(cwd, "we"), 0o755);
    expect(stderr).toContain("we/new: permission denied");
  });
});

it("guards the library too", async () => {
  const cwd = folderWith(FILES);
  const at = (name) => join(cwd, name);
  const options = { language: "en", rules: at("r"), inputs: [at("in.xml")] };
  await extract({ ...options, shard: { index: 1, count: 1 } }).save(at("part"));
  await extract({ ...options, ledger: at("used") }).save(at("first"));
  const before = contentsOf(cwd);
  for (const [extraction, name] of [
    [extract(options), "r/fine.txt"],
    [extract(options), "used"],
    [extract({ ...options, exclude: [at("old.txt")] }), "old.txt"],
    [extract({ ...options, ledger: at("new.keys") }), "new"],
    [extractLines({ ...options, inputs: [at("out.partial")] }), "out"],
    [merge({ parts: [at("part")] }), "part"],
  ]) {
    await expect(extraction.save(at(name))).rejects.toMatchObject({ name: "UsageError" });
  }
  expect([contentsOf(cwd), existsSync(at("new"))]).toEqual([before, false]);
});
