import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { GitHub } from "../../../src/services/automation/github.js";
import { RuleTree } from "../../../src/services/automation/rule-tree.js";
import { WorkflowRun } from "../../../src/services/automation/workflow-run.js";
import { loadRules } from "../../../src/node/rule-files/load.js";
import { folderWith } from "../../support/command.js";
import { REPOSITORY, startGitHub, tokenFor } from "../../support/github-server.js";

/** Fetches a language from a commit with these files in rules/, and returns the folder. */
async function fetched(files, language = "en") {
  const server = await startGitHub();
  const run = new WorkflowRun({
    GITHUB_API_URL: server.url,
    GITHUB_REPOSITORY: REPOSITORY,
    GITHUB_TOKEN: tokenFor({ contents: "read" }),
    SAYABLE_CONTACT: "tests@example.org",
  });
  onTestFinished(() => run.client.close());
  const commit = server.commit(
    Object.fromEntries(Object.entries(files).map(([path, file]) => [`rules/${path}`, file])),
  );
  const tree = await RuleTree.open(new GitHub(run), commit, join(folderWith(), "rules"));
  await tree.fetchLanguage(language);
  return tree.folder;
}

it("fetches what a locale's rules refer to, and no more", async () => {
  const needed = {
    "SV.toml": 'allowed_words = "./lists/namn.txt"\ndictionary = "spelling/sv.dic"',
    "disallowed_words/sv_se.txt": "älg",
    "lists/namn.txt": "Åsa",
    "spelling/sv.aff": "SET UTF-8\n",
    "spelling/sv.dic": "1\nhus\n",
  };
  const folder = await fetched({ ...needed, "en.toml": { link: "SV.toml" }, "run.js": "" }, "sv-SE");
  expect((await loadRules("sv-SE", folder)).files).toHaveLength(4);
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.includes("."));
  expect(names.map((name) => name.replaceAll(sep, "/")).sort()).toEqual(Object.keys(needed));
});

it("fetches the language's lexicon, and no other's", async () => {
  const folder = await fetched(
    { "sv.toml": "", "lexicons/sv.lexicon": "a", "lexicons/en.lexicon": "b" },
    "sv-SE",
  );
  expect(readdirSync(join(folder, "lexicons"))).toEqual(["sv.lexicon"]);
});

it("lets rules use an installed dictionary", async () => {
  const folder = await fetched({ "en.toml": 'dictionary = "dictionary-en"' });
  expect((await loadRules("en", folder)).dictionary).toBeDefined();
});

it("fetches the files that a rule file extends, and what those name", async () => {
  const needed = {
    "sv.toml": 'extends = "common/north.toml"',
    "common/north.toml": 'extends = "../all.toml"\nallowed_words = "names.txt"',
    "all.toml": 'dictionary = "auto"',
    "common/names.txt": "Åsa",
    "common/disallowed_words/sv.txt": "älg",
    "dictionaries/sv_SE.aff": "SET UTF-8\n",
    "dictionaries/sv_SE.dic": "1\nhus\n",
  };
  const folder = await fetched({ ...needed, "dictionaries/da.dic": "" }, "sv");
  expect((await loadRules("sv", folder)).files).toHaveLength(6);
  expect(readdirSync(join(folder, "dictionaries"))).toEqual(["sv_SE.aff", "sv_SE.dic"]);
});

it.each([
  ['extends = "../../outside.toml"', /extends must name a file inside/],
  ['allowed_words = "../../outside.txt"', /allowed_words must name a file inside/],
  [{ link: "../../outside.toml" }, /this is a link/],
])("keeps an extended file inside the folder too: %j", (base, message) =>
  expect(fetched({ "en.toml": 'extends = "common/base.toml"', "common/base.toml": base })).rejects.toThrow(
    message,
  ),
);

const OUTSIDE = [
  "../words.txt",
  "lists/../../words.txt",
  "/srv/words.txt",
  "..",
  ".",
  "lists/",
  "..\\words.txt",
];

it.each(
  ["allowed_words", "dictionary", "extends", "Allowed_Words"].flatMap((key) =>
    OUTSIDE.map((path) => [key, path]),
  ),
)("refuses %s = '%s'", (key, path) =>
  expect(fetched({ "en.toml": `${key} = '${path}'` })).rejects.toThrow(
    `en.toml:1: ${key.toLowerCase()} must name a file inside the rules folder`,
  ),
);

it.each([
  [{ "en.toml": { link: "../other.toml" } }, "rules/en.toml: this is a link"],
  [{ "disallowed_words/en.txt": { link: "../../words.txt" } }, "en.txt: this is a link"],
  [{ disallowed_words: { link: "../lists" } }, "rules/disallowed_words: this is a link"],
  [{ "en.toml": 'allowed_words = "package.json"', "package.json": "{}" }, "not a data file"],
  [{ "en.toml": { text: "", size: 2e6 } }, "over 1 MB"],
  [{ "disallowed_words/en.txt": { text: "", size: 101e6 } }, "over 100 MB"],
])("refuses %j", (files, message) => expect(fetched({ "en.toml": "", ...files })).rejects.toThrow(message));
