import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { folderWith, main, run } from "../support/command.js";
import { articles, asDump } from "../support/corpus.js";

export const RULES = `# My own rules.

max_word_count = 14 # one breath
allowed_letters = "a-z ü"
allowed_punctuation = ".,"

# Words that I dislike.
disallowed_words = [
  "ugly", # really
]
`;

export const TALES = [
  "The miller sang all day.",
  "The ugly duck swam away.",
  "The café opens at noon.",
  "We met Capt. Reed at the harbour.",
  "The old mill (now a museum) stands by the river.",
  "The miller sold his flour in the little town beyond the hill.",
  "Was the river cold?",
].join("\n");

export const WITH_TALES = { "rules/en.toml": RULES, "tales.txt": TALES };
export const withWiki = (count = 40) => ({ "rules/en.toml": RULES, "wiki.xml": asDump(articles(count)) });

/**
 * Starts the built command in `cwd`, and ends it with the test. With `fileLimit`, in KB, a larger file cannot be
 * written, as on a full disk.
 */
export async function startStudioIn(cwd, args = "", { env, fileLimit = "unlimited", command = main } = {}) {
  const line = `ulimit -f ${fileLimit}; exec "$0" "$1" studio --no-open ${args}`;
  const ended = run("bash", ["-c", line, process.execPath, command], { cwd, env });
  const stop = (signal = "SIGTERM") => (ended.child.kill(signal), ended);
  onTestFinished(() => stop());
  const failed = ended.then(({ stderr }) => Promise.reject(new Error(stderr)));
  const url = new URL(String(await Promise.race([once(ended.child.stdout, "data"), failed])));
  const addressOf = (path, query) => `${url.origin}/${path}${url.search}&${new URLSearchParams(query)}`;

  async function send(address, request) {
    const response = await fetch(address, request);
    if (!response.ok) throw new Error(await response.text());
    return response;
  }
  const call = async (name, fields = {}) =>
    (await send(addressOf(`api/${name}`), { method: "POST", body: JSON.stringify(fields) })).json();

  /** The state, once no work is under way. */
  async function settled() {
    await expect.poll(async () => (await call("state")).work, { timeout: 100_000 }).toBeUndefined();
    return call("state");
  }

  return {
    ...{ cwd, url, stop, addressOf, call, settled },
    read: (path) => readFileSync(join(cwd, path), "utf8"),
    project: async () => (await call("state")).project,
    upload: (name, body) => send(addressOf("upload", { name }), { method: "PUT", body }),
    /** A call about the run that the page would show. */
    onRun: async (name, fields) => call(name, { run: (await call("state")).project.run.folder, ...fields }),
    async finish(fields) {
      await call("run", fields);
      const { project, problem } = await settled();
      expect(problem).toBeUndefined();
      return project.run;
    },
    fix: (kind, text) => call("fix", { kind, text }),
    async texts(view = "kept", query = {}) {
      const { sentences } = await call("sentences", { view, count: 2000, ...query });
      return sentences.map(({ text }) => text).sort();
    },
    async download(request) {
      const { id, run } = (await call("state")).project;
      const { source, rationale, ...rest } = request;
      await call("describe", { text: id, source, rationale });
      const { files } = await call("make", { run: run.folder, ...rest });
      return (await send(addressOf("download", { name: files[0] }))).text();
    },
  };
}

/** A studio in a new folder with these files, with its first work done. */
export async function studioWith(files, args, options) {
  const studio = await startStudioIn(folderWith(files), args, options);
  await studio.settled();
  return studio;
}

export const studioOnTales = (files, options) =>
  studioWith({ ...WITH_TALES, ...files }, "-l en tales.txt", options);
