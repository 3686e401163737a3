import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { KEYS } from "../dist/core/rules/settings.js";
import { madeUpArticles } from "./core/lexicon/made-up.js";
import { run, sayable } from "./support/command.js";
import { asDump, bzip2 } from "./support/corpus.js";
import { installedCopy, typed } from "./support/installed.js";
import { describeWithShared, root, shared } from "./support/needs.js";
import { startWikimedia } from "./support/wikimedia-server.js";

const PAGES = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);
const textOf = (page) => readFileSync(join(root, page), "utf8");
const blocks = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))].map(([, code]) => code);
/** Without --no, npx would fetch a stranger's package of that name. Without --, it would keep a first flag for itself. */
const START = "npx --no -- sayable ";
const commandsOf = (page) =>
  blocks(page, "sh")
    .flatMap((code) => code.split("\n"))
    .filter((line) => line.includes(START))
    .map((line) => line.replace(/^npm ci && /, ""));

/** These wait for a stream, a queue, requests, SQL dumps or reviewers. Their own tests run them; here only their flags are checked. */
const NEEDS_MORE = /fetch (events|batches)|sv changes|sayable (serve|studio|sql)|--redis|--sql|review score/;
const LATGALIAN_PAGES = ["docs/new-language.md", "docs/blocklists.md", "docs/learning.md"];

async function follow(page, files) {
  const dump = bzip2(textOf("examples/wiki.xml"));
  const cwd = installedCopy({ "enwiki.xml.bz2": dump, "bad.txt": "Pull the weeds.\n", ...files });
  cpSync(join(root, "examples"), join(cwd, "examples"), { recursive: true });
  const server = await startWikimedia({
    pages: ["Chess", "Go (game)"].map((title, at) => ({ id: at + 1, title, text: "It is a game." })),
  });
  server.addExport({ database: "svwiki", parts: [dump] });
  server.addExport({ database: "furwiki", parts: [bzip2(asDump(madeUpArticles()))] });
  for (const line of commandsOf(page).filter((command) => !NEEDS_MORE.test(command))) {
    const { status, stderr } = await typed(line, cwd, server.env);
    expect(status, `${line}\n${stderr}`).toBe(0);
  }
  return cwd;
}

describe("in a new folder with the package installed", () => {
  it.each(PAGES.filter((page) => commandsOf(page).length > 0 && !LATGALIAN_PAGES.includes(page)))(
    "the commands of %s work",
    (page) => follow(page),
  );

  it("the README shows what its first command prints", async () => {
    const { lines } = await sayable(commandsOf("README.md")[0].replace(START, ""), { cwd: root });
    expect(blocks("README.md", "text")[0]).toContain(lines.slice(0, 3).join("\n"));
  });

  it("the library's examples run", async () => {
    const cwd = installedCopy({ "examples/wiki.xml": textOf("examples/wiki.xml") });
    const outputs = [];
    for (const code of blocks("docs/library.md", "js")) {
      writeFileSync(join(cwd, "example.js"), code);
      outputs.push((await run(process.execPath, ["example.js"], { cwd })).stdout);
    }
    expect(outputs).toEqual([
      expect.stringContaining("Windmill: "),
      expect.stringContaining("Otters swim well. They eat fish."),
      expect.stringContaining("yes The ferry leaves at noon."),
    ]);
  });
});

describe("the way that the command is started", () => {
  const FETCHES =
    /\b(?:npx|bunx|dlx|npm (?:exec|x|i|install|add|update)|(?:yarn|pnpm|bun) add)(?:\s+-\S*)*\s+sayable(?![\w-])/g;
  const fetching = (text) => (text.match(FETCHES) ?? []).filter((command) => command !== START.trim());

  it("is told from the ways that would fetch a package", () => {
    for (const start of ["npx", "npx -y", "npx\n", "npm exec --", "npm install -g", "pnpm dlx"])
      expect(fetching(`Run ${start} sayable@latest`), start).toHaveLength(1);
  });

  it("fetches nothing, in any page, example, workflow, help or message", () => {
    const inFolders = ["docs", "examples", ".github", "src", "rules", "languages"].flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
    );
    for (const file of ["README.md", "CHANGELOG.md", "package.json", ...inFolders])
      if (statSync(join(root, file)).isFile()) expect(fetching(textOf(file)), file).toEqual([]);
  });

  it("passes even a first flag on", async () => {
    expect((await typed(`${START}--help`, installedCopy({}))).stdout).toContain("Usage: sayable");
  });
});

describeWithShared("for a language without rules", () => {
  it.each(LATGALIAN_PAGES)("the commands of %s work", async (page) => {
    const cwd = await follow(page, { "ltgwiki.xml.bz2": readFileSync(shared("data/dumps/ltgwiki.xml.bz2")) });
    const made =
      page === "docs/blocklists.md" ? "rules/disallowed_words/ltg.txt" : "rules/lexicons/ltg.lexicon";
    expect(statSync(join(cwd, made)).size).toBeGreaterThan(8000);
  });
});

/** Each command's help, by its words. */
async function helps(words = []) {
  const { stdout } = await sayable([...words, "--help"]);
  const found = new Map([[words.join(" "), stdout]]);
  for (const [, name] of stdout
    .replace(/^(Arguments|Examples?):\n(.+\n)*/gm, "")
    .matchAll(/^ {2}(?!help)([a-z][a-z-]*)/gm)) {
    for (const entry of await helps([...words, name])) found.set(...entry);
  }
  return found;
}

it("has an example in every command's help, and no flag in the docs that the command lacks", async () => {
  const all = await helps();
  expect(all.size).toBeGreaterThan(20);
  for (const [name, help] of all)
    expect(help, name).toMatch(new RegExp(`Examples?:\\n(.*\\n)*?.*sayable ${name}`));
  for (const command of PAGES.flatMap(commandsOf).flatMap((line) => line.split(START).slice(1))) {
    const words = command.split(" ");
    const help = all.get(words.slice(0, 2).join(" ")) ?? all.get(words[0]);
    for (const flag of words.filter((word) => /^--?[a-z]/.test(word)))
      expect(help, command).toMatch(new RegExp(` ${flag}[ ,\\n]`));
  }
});

it("documents every key of a rule file and every export", async () => {
  const manual = PAGES.map(textOf).join("\n");
  for (const key in KEYS) expect(manual).toMatch(new RegExp(`\\b${key}\\b`));
  for (const name in await import("../dist/index.js"))
    expect(textOf("docs/library.md")).toContain(`\`${name}`);
});

const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

it("links only to pages and headings that exist", () => {
  for (const page of PAGES) {
    const withoutCode = textOf(page).replace(/`[^`\n]*`/g, "");
    for (const [link, file, anchor] of withoutCode.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      expect(existsSync(join(root, target)), `${page}: ${link}`).toBe(true);
      if (anchor) expect(anchorsOf(target), `${page}: ${link}`).toContain(anchor);
    }
  }
});
